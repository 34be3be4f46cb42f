#pragma once

#include "core/io/reading/sheet.h"

#include <QHash>

#include <array>

namespace miara {

/// A number such as 1,234 that the file does not explain.
class AmbiguousNumber : public Problem {
public:
    using Problem::Problem;
};

/// Decides, column by column, whether the lone mark in 1,234 or 1.234 is decimal or groups digits.
class DecimalMarks {
public:
    /// `chosen` is the user's decimal mark, or null.
    DecimalMarks(const Sheet& sheet, const QList<const RawRow*>& rows, const QList<qsizetype>& columns,
                 QChar chosen);

    /// The cell's text as a study keeps it: as typed, less any mark that only groups. Throws AmbiguousNumber.
    [[nodiscard]] QString text(const RawRow& row, qsizetype column) const;
    [[nodiscard]] const QList<Text>& notes() const { return m_notes; }

private:
    enum Meaning { Decimal, Groups, Unknown };
    struct Evidence {
        std::array<bool, 2> decimal{}; ///< comma, point
        std::array<bool, 2> grouping{};
        std::array<bool, 2> doubtful{};
        bool hundreds = false; ///< plain whole numbers from 100 to 999
    };

    [[nodiscard]] Meaning decide(const Evidence& column, const Evidence& file, std::size_t mark) const;

    const Sheet& m_sheet;
    QChar m_chosen;
    QHash<qsizetype, std::array<Meaning, 2>> m_meanings;
    QList<Text> m_notes;
};

} // namespace miara
