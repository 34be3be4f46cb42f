#pragma once

#include "ui/print/boxes.h"

#include <QFont>

#include <array>

// How a table shares the page's width.
namespace miara {

inline constexpr double sidePadding = 40;

struct TableColumns {
    int size = 0;                 ///< of the type
    std::array<QFont, 2> fonts{}; ///< plain and bold
    QList<double> widths{};
    QList<Qt::Alignment> alignments{};
    qsizetype perPanel = 0;       ///< all of them, unless the table is folded
    double padding = sidePadding; ///< on either side of a cell

    /// Words that follow a column of numbers stand off from it.
    [[nodiscard]] double indent(qsizetype column) const {
        const bool afterNumbers =
            column > 0 && alignments[column - 1] == Qt::AlignRight && alignments[column] == Qt::AlignLeft;
        return padding * (afterNumbers ? 2.25 : 1);
    }
    [[nodiscard]] double room(qsizetype column) const { return widths[column] - indent(column) - padding; }
};

/// A long table that would leave half the width empty is first folded into panels side by side.
TableColumns fitColumns(TableBlock& table, const PageSetup& setup);

} // namespace miara
