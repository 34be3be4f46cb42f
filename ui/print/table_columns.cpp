#include "ui/print/table_columns.h"

#include "core/report/block_layout.h"
#include "ui/print/text_box.h"

#include <numeric>

namespace miara {
namespace {

/// So that a panel is read to its end on one page.
constexpr qsizetype mostRowsInPanel = 45;

double total(const QList<double>& widths) {
    return std::accumulate(widths.begin(), widths.end(), 0.0);
}

/// Every column gets its longest word; what is left goes to the columns that still wrap, the shorter ones first.
QList<double> shareWidth(const QList<double>& least, const QList<double>& natural, double room) {
    QList<double> widths = natural;
    if (total(natural) <= room) {
        for (double& each : widths)
            each += (room - total(natural)) / stats::count(widths);
        return widths;
    }
    for (int step = 0; total(widths) > room && 10 * (step + 1) < room; ++step) {
        const double cap = room - 10 * step;
        for (qsizetype i = 0; i < widths.size(); ++i)
            widths[i] = std::min(natural[i], total(least) > room
                                                 ? std::min(least[i], cap)
                                                 : std::max(least[i], natural[i] > 2 * room ? 2 * cap : cap));
    }
    const double stretch = room / total(widths);
    for (double& each : widths)
        each *= stretch;
    return widths;
}

/// Each column's widths, without padding.
struct Measures {
    QList<double> least;   ///< of the longest word
    QList<double> natural; ///< of the longest line
    QList<double> body;    ///< the same, but the header may wrap
    QList<double> sum;     ///< of all cells
};

Measures measured(const TableBlock& table, const TableColumns& columns, const PageSetup& setup) {
    const QList<double> zeros(columns.perPanel);
    Measures made{zeros, zeros, zeros, zeros};
    const auto take = [&](qsizetype column, const Text& text, bool bold, double scale) {
        const auto [word, line] =
            setup.measurer->widthsOf(text.marked(setup.language), columns.fonts[bold ? 1 : 0]);
        made.least[column] = std::max(made.least[column], std::min(scale * word, bodyWidth / 3));
        made.natural[column] = std::max(made.natural[column], scale * line);
        made.sum[column] += scale * line;
    };
    for (const QList<TableCell>& row : table.rows)
        for (qsizetype column = 0; column < row.size() && row.size() == columns.perPanel; ++column) {
            const TableCell& cell = row[column];
            take(column, cell.showsPage ? Text(99999) : cell.text, cell.strong, 1);
            // The name that opens a row of an index stays on one line.
            if (column == 0 && !cell.link.isEmpty())
                made.least[0] = std::max(made.least[0], std::min(made.natural[0], 900.0));
            if (!cell.note.isEmpty())
                take(column, cell.note, false, static_cast<double>(noteSize(columns.size)) / columns.size + 0.01);
        }
    made.body = made.natural;
    for (qsizetype column = 0; column < table.header.size(); ++column) {
        take(column, table.header[column], true, 1);
        made.body[column] =
            std::max({made.body[column], made.least[column], std::min(made.natural[column], 350.0)});
    }
    return made;
}

double paddingFor(const PageSetup& setup) {
    return setup.dense ? sidePadding / 2 : sidePadding;
}

/// A few long cells must not make a column wide and all the other rows tall, in a long table or on a full page.
void narrowUnevenColumns(Measures& measures, const TableBlock& table, const PageSetup& setup) {
    if ((table.rows.size() <= 20 && !setup.dense) || total(measures.body) <= setup.width)
        return;
    const double beyondMean = setup.dense ? 1.2 : 2;
    for (qsizetype column = 0; column < measures.natural.size(); ++column)
        measures.natural[column] = std::min(
            measures.natural[column], std::max({900.0, measures.least[column],
                                                beyondMean * measures.sum[column] / stats::count(table.rows)}));
}

qsizetype panelsFor(const TableBlock& table, const Measures& measures, const PageSetup& setup) {
    const bool plain = !table.header.isEmpty() && std::ranges::all_of(table.rows, [&](const QList<TableCell>& row) {
        return row.size() == table.header.size() && std::ranges::all_of(row, &Text::isEmpty, &TableCell::note);
    });
    // Type of the usual size may shrink by a tenth for it.
    const double needed =
        (setup.dense ? 1 : 0.9) * total(measures.body) + 2 * paddingFor(setup) * stats::count(measures.body) + 50;
    const qsizetype filled = table.rows.size() / (setup.dense ? 2 : 4);
    return plain ? std::clamp<qsizetype>(std::min(static_cast<qsizetype>(setup.width / needed), filled), 1, 4) : 1;
}

void foldIntoPanels(TableBlock& table, qsizetype panels) {
    QList<QList<TableCell>> rows;
    for (qsizetype first = 0; first < table.rows.size(); first += panels * mostRowsInPanel) {
        const qsizetype count = std::min(panels * mostRowsInPanel, table.rows.size() - first);
        const qsizetype down = (count + panels - 1) / panels;
        for (qsizetype row = 0; row < down; ++row) {
            rows.emplace_back();
            for (qsizetype each = row; each < count; each += down)
                rows.last() += table.rows.at(first + each);
            rows.last().resize(panels * table.header.size());
        }
    }
    table.rows = rows;
}

template <class Item>
QList<Item> repeated(const QList<Item>& items, qsizetype times) {
    QList<Item> all;
    while (times-- > 0)
        all += items;
    return all;
}

TableColumns withType(TableColumns columns, int size) {
    columns.size = size;
    columns.fonts = {paperFont(size), paperFont(size, true)};
    return columns;
}

} // namespace

TableColumns fitColumns(TableBlock& table, const PageSetup& setup) {
    const qsizetype count = table.header.isEmpty() ? table.rows.front().size() : table.header.size();
    const int usualSize = setup.dense ? smallestType : 80;
    TableColumns columns = withType({.widths = QList<double>(count, setup.width / static_cast<double>(count)),
                                     .alignments = QList<Qt::Alignment>(count, Qt::AlignLeft),
                                     .perPanel = count,
                                     .padding = paddingFor(setup)},
                                    usualSize);
    if (table.style == TableBlock::Signatures)
        return columns;
    if (table.style == TableBlock::Facts) {
        columns.widths = {1500, setup.width - 1500};
        return withType(columns, setup.dense ? 76 : 86);
    }
    if (table.style == TableBlock::Contents) {
        columns.widths = {1100, setup.width - 1800, 700};
        columns.alignments.last() = Qt::AlignRight;
        return withType(columns, 92);
    }
    for (qsizetype column = 0; column < count; ++column)
        if (holdsNumbers(table, column))
            columns.alignments[column] = Qt::AlignRight;
    Measures measures = measured(table, columns, setup);
    narrowUnevenColumns(measures, table, setup);
    if (const qsizetype panels = panelsFor(table, measures, setup); panels > 1) {
        foldIntoPanels(table, panels);
        table.header = repeated(table.header, panels);
        columns.alignments = repeated(columns.alignments, panels);
        measures.least = repeated(measures.body, panels);
        measures.natural = repeated(measures.natural, panels);
    }
    double padding = 0;
    for (qsizetype column = 0; column < columns.alignments.size(); ++column)
        padding += columns.indent(column) + columns.padding;
    if (const double shrink = (setup.width - padding) / total(measures.least); shrink < 1)
        columns = withType(columns, std::max(smallestType, static_cast<int>(usualSize * shrink) - 1));
    for (qsizetype column = 0; column < columns.alignments.size(); ++column)
        for (double* width : {&measures.least[column], &measures.natural[column]})
            *width = *width * columns.size / usualSize + columns.indent(column) + columns.padding;
    columns.widths = shareWidth(measures.least, measures.natural, setup.width);
    return columns;
}

} // namespace miara
