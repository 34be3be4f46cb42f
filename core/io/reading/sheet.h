#pragma once

#include "core/stats/progress.h"
#include "core/study/problem.h"

namespace miara {

inline constexpr qsizetype mostCells = 2'000'000;
inline constexpr qsizetype mostColumns = 16'384;
/// Excel's own limit.
inline constexpr qsizetype longestCell = 32'767;

struct RawCell {
    enum Kind {
        Typed,  ///< text, whose decimal mark is still to be decided
        Stored, ///< a workbook's own number, with a point; one shown as per cent is written so: "0.52%"
        Merged, ///< covered by the cell above, and empty
        Across, ///< covered by the cell to the left, and empty
    };
    QString text{};
    Kind kind = Typed;
};

struct RawRow {
    int line = 0; ///< from 1, as the user's program numbers it
    QList<RawCell> cells{};

    [[nodiscard]] const QString& text(qsizetype column) const;
};

/// Only rows with something in them are kept.
struct Sheet {
    QString name{};
    QList<RawRow> rows{};
    bool hidden = false;
    bool transposed = false;
    QChar delimiter{}; ///< of a text file
    QList<Text> notes{};
    QList<int> hiddenRows{};    ///< lines, rising
    QList<int> hiddenColumns{}; ///< from 0, rising

    [[nodiscard]] qsizetype width() const;
    /// "Row 3, column B", as in the file even after transposing.
    [[nodiscard]] Text place(const RawRow& row, qsizetype column) const;
    [[nodiscard]] Sheet transpose() const;
};

QString columnLetters(qsizetype column);
Problem damagedWorkbook();
Problem tooManyCells();

/// Collects the cells of a file's sheets, and refuses a file that is past the limits.
class SheetBuilder {
public:
    explicit SheetBuilder(Progress* progress = nullptr) : m_progress(progress) {}

    Sheet& startSheet(const QString& name = {}) { return sheets.emplace_back(Sheet{name}); }
    /// Rows must come in rising order.
    void put(qsizetype line, qsizetype column, RawCell cell);
    /// Marks the cells of that column under line `top`, down to `bottom`, as covered by it.
    void markMerged(qsizetype top, qsizetype bottom, qsizetype column);
    /// For progress through the file.
    void reached(qsizetype done, qsizetype total) const {
        advance(m_progress, static_cast<double>(done), static_cast<double>(total));
    }

    QList<Sheet> sheets;

private:
    Progress* m_progress;
    qsizetype m_cells = 0;
    qsizetype m_mergedCells = 0;
};

} // namespace miara
