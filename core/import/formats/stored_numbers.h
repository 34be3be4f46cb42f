#pragma once

#include "core/import/formats/sheet.h"

#include <QDate>
#include <QHash>

namespace miara {

inline QDate usualEpoch() {
    return {1899, 12, 30};
}

/// Excel stores dates and per cents as plain numbers, and only the cell's format tells them apart.
class NumberFormat {
public:
    NumberFormat() = default;
    /// A code such as 0.00%, or a name such as "Short Date" from Excel's XML and HTML.
    explicit NumberFormat(const QString& code);
    /// For a number whose format is known only by the text that it gave.
    static NumberFormat showing(double value, const QString& shown);

    [[nodiscard]] RawCell cell(double value, QDate epoch = usualEpoch()) const;

private:
    enum Look {
        Plain,
        Date,
        Clock,       ///< a time of day, with no date
        Elapsed,     ///< hours that run on past 24
        PerCent,     ///< a hundred times the number
        PerCentSign, ///< the number itself, with a sign that is only text
        Wording,     ///< no digits, as in a dash for zero
    };
    /// A code has parts between semicolons, and the first whose condition holds is used.
    struct Part {
        Look look = Plain;
        QString comparison{};
        double bound = 0;
    };

    static Look lookOfSymbols(const QString& symbols, bool sign, bool elapsed);
    [[nodiscard]] Look lookOf(double value) const;

    QList<Part> m_parts;
};

/// A workbook's numbered formats, and the styles that use them.
struct NumberStyles {
    QHash<int, NumberFormat> formats{}; ///< the workbook's own
    QList<NumberFormat> styles{};
    QDate epoch = usualEpoch();

    [[nodiscard]] NumberFormat format(int id) const;
    void addStyle(int id) { styles << format(id); }
    void useEpochOf1904() { epoch = QDate(1904, 1, 1); }
    [[nodiscard]] RawCell cell(double value, qsizetype style) const {
        return styles.value(style).cell(value, epoch);
    }
};

} // namespace miara
