#include "ui/print/boxes.h"
#include "ui/print/text_box.h"

#include <QPainter>

#include <numeric>

namespace miara {
namespace {

constexpr double sidePadding = 45;
constexpr double rowPadding = 20;
constexpr int usualSize = 82;
constexpr int smallestSize = 64;
/// A taller row, such as a long history entry, is the only kind that may run over a page break.
constexpr int mostLinesInBox = 30;

struct Columns {
    int size = usualSize;
    QList<double> widths;
    QList<Qt::Alignment> alignments;

    /// Words that follow a column of numbers stand off from it.
    [[nodiscard]] double indent(qsizetype column) const {
        return sidePadding +
               (column > 0 && alignments[column - 1] == Qt::AlignRight && alignments[column] == Qt::AlignLeft ? 60
                                                                                                              : 0);
    }
    [[nodiscard]] double room(qsizetype column) const { return widths[column] - indent(column) - sidePadding; }
};

double total(const QList<double>& widths) {
    return std::accumulate(widths.begin(), widths.end(), 0.0);
}

/// Every column gets its longest word; what is left goes to the columns that still wrap, the shorter ones first.
QList<double> shareWidth(const QList<double>& least, const QList<double>& natural) {
    QList<double> widths = natural;
    if (total(natural) <= bodyWidth) {
        for (double& width : widths)
            width += (bodyWidth - total(natural)) / stats::count(widths);
        return widths;
    }
    for (int step = 0; total(widths) > bodyWidth && 10 * (step + 1) < bodyWidth; ++step) {
        const double cap = bodyWidth - 10 * step;
        for (qsizetype i = 0; i < widths.size(); ++i)
            widths[i] = std::min(natural[i], total(least) > bodyWidth
                                                 ? std::min(least[i], cap)
                                                 : std::max(least[i], natural[i] > 2 * bodyWidth ? 2 * cap : cap));
    }
    const double stretch = bodyWidth / total(widths);
    for (double& width : widths)
        width *= stretch;
    return widths;
}

Columns measureColumns(const TableBlock& table, Language language) {
    const qsizetype count = table.header.isEmpty() ? table.rows.front().size() : table.header.size();
    Columns columns{usualSize, QList<double>(count, bodyWidth / static_cast<double>(count)),
                    QList<Qt::Alignment>(count, Qt::AlignLeft)};
    if (table.style == TableBlock::Facts)
        return {88, {1350, bodyWidth - 1350}, columns.alignments};
    if (table.style == TableBlock::Signatures)
        return columns;
    if (table.style == TableBlock::Contents)
        return {95, {1000, bodyWidth - 1500, 500}, {Qt::AlignLeft, Qt::AlignLeft, Qt::AlignRight}};
    QList<double> least(count);
    QList<double> natural(count);
    QList<int> numbers(count);
    const std::array<QFont, 2> fonts{paperFont(usualSize), paperFont(usualSize, true)};
    const auto measure = [&](qsizetype column, const Text& text, bool bold) {
        const auto [word, line] = TextBox::widthsOf(text.marked(language), fonts[bold ? 1 : 0]);
        least[column] = std::max(least[column], std::min(word, bodyWidth / 3) + 2 * sidePadding);
        natural[column] = std::max(natural[column], line + 2 * sidePadding);
    };
    for (qsizetype column = 0; column < table.header.size(); ++column)
        measure(column, table.header[column], true);
    for (const QList<TableCell>& row : table.rows)
        for (qsizetype column = 0; column < row.size() && row.size() == count; ++column) {
            measure(column, row[column].text, row[column].strong);
            numbers[column] += row[column].text.isNumber() ? 4 : row[column].text.isEmpty() ? 0 : -1;
        }
    columns.size =
        std::clamp(static_cast<int>(usualSize * bodyWidth / total(least)) - (total(least) > bodyWidth ? 2 : 0),
                   smallestSize, usualSize);
    for (qsizetype column = 0; column < count; ++column) {
        if (numbers[column] > 0 && column > 0)
            columns.alignments[column] = Qt::AlignRight;
        for (double* width : {&least[column], &natural[column]})
            *width = (*width - 2 * sidePadding) * columns.size / usualSize + columns.indent(column) + sidePadding;
    }
    columns.widths = shareWidth(least, natural);
    return columns;
}

/// A row's cells, broken into lines.
class RowText {
public:
    RowText(const QList<TableCell>& row, const Columns& columns, Language language, bool bold) {
        if (row.size() == 1 && columns.widths.size() > 1) {
            m_cells << std::pair(3 * sidePadding,
                                 TextBox(row.front().text.marked(language), paperFont(columns.size - 8),
                                         bodyWidth - 4 * sidePadding));
            return;
        }
        double x = 0;
        for (qsizetype column = 0; column < row.size(); ++column) {
            const double left = std::exchange(x, x + columns.widths[column]);
            if (row[column].text.isEmpty())
                continue;
            QFont font = paperFont(columns.size, bold || row[column].strong);
            font.setStrikeOut(row[column].struck);
            m_cells << std::pair(left + columns.indent(column),
                                 TextBox(row[column].text.marked(language), font, columns.room(column) + 3,
                                         columns.alignments[column]));
        }
    }

    [[nodiscard]] int lines() const {
        int most = 1;
        for (const auto& [x, text] : m_cells)
            most = std::max(most, text.lines());
        return most;
    }

    void draw(QPainter& painter, double top, int first = 0) const {
        for (const auto& [x, text] : m_cells)
            text.draw(painter, {x, top}, first, mostLinesInBox);
    }

private:
    QList<std::pair<double, TextBox>> m_cells;
};

/// Most rows are one line, which can be told without laying them out.
int linesOf(const QList<TableCell>& row, const Columns& columns, Language language) {
    const std::array<QFont, 2> fonts{paperFont(columns.size), paperFont(columns.size, true)};
    for (qsizetype column = 0; column < row.size(); ++column) {
        const QString marked = row[column].text.marked(language);
        if (marked.contains(u'\n') ||
            TextBox::widthsOf(marked, fonts[row[column].strong ? 1 : 0]).second > 0.97 * columns.room(column))
            return RowText(row, columns, language, false).lines();
    }
    return 1;
}

Box headerBox(const TableBlock& table, const Columns& columns, Language language) {
    const RowText text({table.header.begin(), table.header.end()}, columns, language, true);
    const double height = std::min(text.lines(), mostLinesInBox) * 1.28 * columns.size + 3 * rowPadding;
    return {height, table.style == TableBlock::Signatures ? 260.0 : 80.0, true, [=](QPainter& painter) {
                drawRule(painter, 0, 8);
                text.draw(painter, 1.5 * rowPadding);
                drawRule(painter, height, 5);
            }};
}

void drawSignatureLines(QPainter& painter, const Columns& columns, double height, Language language) {
    for (qsizetype column = 0; column < columns.widths.size(); ++column) {
        const double x = static_cast<double>(column) * columns.widths[column] + sidePadding;
        painter.fillRect(QRectF(x, height - 120, columns.widths[column] - 200, 3), Qt::black);
        TextBox(Text::tr("date and signature").marked(language), paperFont(64), columns.widths[column])
            .draw(painter, {x, height - 105});
    }
}

} // namespace

QList<Box> tableBoxes(const TableBlock& table, Language language) {
    if (table.rows.isEmpty())
        return {};
    const auto columns = std::make_shared<const Columns>(measureColumns(table, language));
    const auto header =
        table.header.isEmpty() ? nullptr : std::make_shared<const Box>(headerBox(table, *columns, language));
    const TableBlock::Style style = table.style;
    QList<Box> boxes;
    if (header)
        boxes << *header;
    for (qsizetype i = 0; i < table.rows.size(); ++i) {
        QList<TableCell> row = table.rows[i];
        if (style == TableBlock::Facts)
            row.front().strong = true;
        const bool last = i + 1 == table.rows.size();
        const bool spans = row.size() < columns->widths.size();
        const bool continued = !last && table.rows[i + 1].size() < columns->widths.size();
        const int lines = linesOf(row, *columns, language);
        const auto kept =
            lines > mostLinesInBox ? std::make_shared<const RowText>(row, *columns, language, false) : nullptr;
        for (int first = 0; first < lines; first += mostLinesInBox) {
            const bool ends = first + mostLinesInBox >= lines;
            const double top = spans || first > 0 ? 0 : rowPadding;
            const double bottom = style == TableBlock::Signatures ? 420
                                  : continued || !ends            ? 0
                                  : style == TableBlock::Facts    ? 0
                                                                  : rowPadding;
            const double height =
                top + std::min(mostLinesInBox, lines - first) * 1.28 * (columns->size - (spans ? 8 : 0)) + bottom;
            const bool keep =
                lines < 8 &&
                (continued || (!last && (i == 0 || i + 2 == table.rows.size() || table.rows.size() <= 5)));
            boxes << Box{height, boxes.isEmpty() ? 60.0 : 0.0, keep,
                         [=](QPainter& painter) {
                             (kept ? *kept : RowText(row, *columns, language, false)).draw(painter, top, first);
                             if (style == TableBlock::Signatures)
                                 drawSignatureLines(painter, *columns, height, language);
                             if (style != TableBlock::Facts && ends && !continued)
                                 drawRule(painter, height, last ? 8 : 2, last ? 0 : 170);
                         },
                         header};
        }
    }
    return boxes;
}

} // namespace miara
