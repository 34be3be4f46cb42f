#include "core/import/formats/html_page.h"
#include "core/import/formats/readers.h"

#include <QSet>

// HTML tables, which LIMS write under the name .xls, laid out in a sheet as a spreadsheet opens them.
namespace miara {
namespace {

class HtmlStacker {
public:
    HtmlStacker(SheetBuilder& builder, bool titles) : m_builder(builder), m_titles(titles) {}

    void add(const HtmlTable& table) {
        leaveGap();
        for (const QString& title : m_titles ? table.titles : QStringList())
            put(m_line++, 0, {title}, false);
        // A table around other tables only lays out the page, and its spans would cover them.
        const bool frame = std::ranges::any_of(table.rows, [](const HtmlRow& row) { return !row.inner.empty(); });
        QList<qsizetype> freeFrom; // By column, the first line that no span from above covers.
        for (auto row = table.rows.begin(), groupEnd = row; row != table.rows.end(); ++row) {
            if (row == groupEnd)
                groupEnd = std::find_if(row, table.rows.end(),
                                        [&](const HtmlRow& next) { return next.group != row->group; });
            addRow(*row, table.hiddenColumns, frame ? 1 : groupEnd - row, freeFrom);
            for (const HtmlTable& inner : row->inner) {
                add(inner);
                leaveGap();
            }
        }
    }

    /// A column is hidden where nothing in it shows. Other hidden cells cannot be marked, and are left out here.
    void finish() {
        Sheet& sheet = m_builder.sheets.last();
        qsizetype dropped = 0;
        Text first;
        for (const auto& [line, column] : std::as_const(m_hiddenCells)) {
            if (!m_shownColumns.contains(column)) {
                m_hiddenColumns << column;
                continue;
            }
            RawRow& row = *std::ranges::lower_bound(sheet.rows, line, {}, &RawRow::line);
            row.cells[column] = {};
            while (!row.cells.isEmpty() && row.cells.last().text.isEmpty())
                row.cells.removeLast();
            if (dropped++ == 0)
                first = Sheet::place(row, column);
        }
        if (dropped > 0)
            sheet.notes << Text::tr("%1 is hidden, and is left out. Hidden cells in all: %2.").arg(first, dropped);
        sheet.rows.removeIf([](const RawRow& row) { return row.cells.isEmpty(); });
        for (const qsizetype column : std::as_const(m_hiddenColumns))
            m_builder.hideColumns(column);
        m_builder.finishSheet();
    }

private:
    void leaveGap() {
        if (const QList<RawRow>& rows = m_builder.sheets.last().rows; !rows.isEmpty())
            m_line = std::max(m_line, qsizetype{rows.last().line} + 2);
    }

    void put(qsizetype line, qsizetype column, const RawCell& cell, bool hidden) {
        m_builder.put(line, column, cell);
        if (hidden)
            m_hiddenCells.emplace_back(line, column);
        else
            m_shownColumns << column;
    }

    void addRow(const HtmlRow& row, const QList<bool>& hiddenColumns, qsizetype rowsLeft,
                QList<qsizetype>& freeFrom) {
        qsizetype column = 0;
        for (const HtmlCell& cell : row.cells) {
            while (freeFrom.value(column) > m_line)
                ++column;
            const qsizetype rows = std::min<qsizetype>(cell.rows, rowsLeft);
            const qsizetype end = column + cell.columns;
            if (!cell.content.text.isEmpty() && row.hidden)
                m_builder.put(m_line, column, cell.content);
            else if (!cell.content.text.isEmpty())
                put(m_line, column, cell.content,
                    cell.hidden || (cell.columns == 1 && hiddenColumns.value(column)));
            if (cell.merged)
                m_builder.merge(m_line, column, rows, cell.columns);
            if (rows > 1 && column < mostColumns) {
                freeFrom.resize(std::max(freeFrom.size(), end));
                std::fill(freeFrom.begin() + column, freeFrom.begin() + end, m_line + rows);
            }
            column = end;
        }
        if (m_slots += column; m_slots > 20 * mostCells)
            throw tooManyCells();
        m_builder.hideRows(m_line++, row.hidden ? 1 : 0);
    }

    SheetBuilder& m_builder;
    bool m_titles;
    qsizetype m_line = 1;
    qsizetype m_slots = 0;
    QList<std::pair<qsizetype, qsizetype>> m_hiddenCells;
    QSet<qsizetype> m_shownColumns;
    QSet<qsizetype> m_hiddenColumns;
};

} // namespace

void readHtml(const QString& text, SheetBuilder& builder, bool titles) {
    std::vector<HtmlTable> tables = parseHtmlPage(text, builder);
    if (tables.size() == 1)
        throw Problem(Text::tr(
            "The file is a web page with no table in it. If a spreadsheet opens it, save it there as xlsx."));
    builder.startSheet();
    HtmlStacker stacker(builder, titles);
    for (HtmlTable& table : tables)
        stacker.add(std::exchange(table, {}));
    stacker.finish();
    const auto lastOf = [&](QStringView tag) { return text.lastIndexOf(tag, -1, Qt::CaseInsensitive); };
    if (titles && std::max({lastOf(u"</table"), lastOf(u"</body"), lastOf(u"</html")}) < lastOf(u"<td"))
        builder.sheets.last().notes << Text::tr("The file ends inside a table, so it may have been cut short.");
}

} // namespace miara
