#include "core/io/reading/layout.h"

#include "core/study/cell_number.h"
#include "core/study/units.h"

#include <QRegularExpression>

namespace miara {
namespace {

constexpr qsizetype searchedRows = 500;
constexpr qsizetype mostHeaderRows = 6;

qsizetype filledCells(const RawRow& row) {
    return std::ranges::count_if(row.cells, [](const RawCell& cell) { return !cell.text.isEmpty(); });
}
qsizetype valueCells(const RawRow& row) {
    return std::ranges::count_if(row.cells, [](const RawCell& cell) { return holdsValue(cell.text); });
}

/// "conc, 1, 2, 3": the columns are numbered.
bool numbersItsColumns(const RawRow& row) {
    int expected = 1;
    for (const RawCell& cell : row.cells)
        if (holdsValue(cell.text) && cell.text != QString::number(expected++))
            return false;
    return expected > (holdsValue(row.text(0)) ? 3 : 2);
}

class LayoutFinder {
public:
    LayoutFinder(const Sheet& sheet, const TableKind& kind, const QStringList& known)
        : m_rows(sheet.rows), m_width(sheet.width()), m_kind(kind), m_known(known) {}

    [[nodiscard]] Layout find() const {
        Layout best;
        qsizetype bestValues = 0;
        const qsizetype end = std::min(searchedRows, m_rows.size());
        for (qsizetype start = 0; start < end; ++start) {
            if (!isData(start) || (numbersItsColumns(m_rows[start]) && start + 1 < end &&
                                   !numbersItsColumns(m_rows[start + 1]) && isNumberedHeader(start)))
                continue;
            Layout layout = layoutFrom(start);
            if (layout.recognised)
                return layout;
            qsizetype values = 0;
            for (; start < end && isData(start); ++start)
                values += valueCells(m_rows[start]);
            if (values > bestValues || best.headings.isEmpty())
                std::tie(best, bestValues) = std::pair(layout, values);
        }
        if (best.headings.isEmpty())
            throw Problem(Text::tr("No table of numbers was found: the data are empty."));
        return best;
    }

private:
    [[nodiscard]] bool isData(qsizetype row) const {
        const RawRow& here = m_rows[row];
        // A line of dashes under a header is a rule, not a row of markers.
        if (row > 0 && valueCells(m_rows[row - 1]) == 0 &&
            std::ranges::all_of(here.cells,
                                [](const RawCell& cell) { return cell.text.count(u'-') == cell.text.size(); }) &&
            filledCells(here) > 1)
            return false;
        return valueCells(here) > 0 || (filledCells(here) == 1 && isMistypedNumber(here.cells.last().text));
    }

    /// Under a row that names every column, 1, 2, 3 are data.
    [[nodiscard]] bool isNumberedHeader(qsizetype row) const {
        return row == 0 || filledCells(m_rows[row - 1]) < filledCells(m_rows[row]) ||
               m_rows[row].text(0).isEmpty() || namesIn(m_rows[row]) > 0;
    }

    [[nodiscard]] NameMatch matchOf(const QString& text) const {
        if (text.isEmpty())
            return {};
        return m_known.contains(text, Qt::CaseInsensitive) ? NameMatch{"known"} : matchHeading(text, m_kind);
    }

    [[nodiscard]] qsizetype namesIn(const RawRow& row) const {
        QSet<QString> roles;
        for (const RawCell& cell : row.cells.mid(0, 256))
            roles << matchOf(cell.text).role;
        roles.remove({});
        return roles.size();
    }

    /// Units, replicate numbers, or an instrument's further rows. Anything else under the names is data.
    [[nodiscard]] bool continuesHeader(const RawRow& row, const RawRow& names, const RawRow& data) const {
        const auto belongs = [&](const RawCell& cell) {
            return cell.text.count(u'-') == cell.text.size() || looksLikeUnit(cell.text) ||
                   isReplicateHeading(cell.text) || !matchOf(cell.text).role.isEmpty();
        };
        // "A," under "series,result" is a row of data whose value is missing.
        bool overNumbers = false;
        for (qsizetype column = 0; column < row.cells.size(); ++column)
            overNumbers |= !row.text(column).isEmpty() && holdsValue(data.text(column));
        if (!overNumbers)
            return false;
        if (std::ranges::all_of(row.cells, belongs))
            return true;
        const bool mistyped =
            std::ranges::any_of(row.cells, [](const RawCell& cell) { return isMistypedNumber(cell.text); });
        return !mistyped &&
               (std::ranges::any_of(row.cells, [](const RawCell& cell) { return looksLikeUnit(cell.text); }) ||
                (filledCells(row) > 1 && filledCells(row) != filledCells(names)));
    }

    [[nodiscard]] Layout layoutFrom(qsizetype start) const {
        Layout layout{-1, start, QList<ColumnHeading>(m_width)};
        qsizetype top = start;
        while (top > 0 && start - top < mostHeaderRows &&
               (!isData(top - 1) || numbersItsColumns(m_rows[top - 1])) &&
               (top == start || m_rows[top].line - m_rows[top - 1].line <= 2))
            --top;
        std::tuple<qsizetype, qsizetype> best{0, 0};
        const bool wideData = filledCells(m_rows[start]) > 1;
        for (qsizetype row = top; row < start; ++row) {
            const std::tuple score{namesIn(m_rows[row]), filledCells(m_rows[row])};
            const bool title = wideData && filledCells(m_rows[row]) == 1 && m_rows[row].cells.size() == 1 &&
                               (row + 1 < start || std::get<0>(score) == 0);
            const bool units = layout.hasHeader() &&
                               std::ranges::any_of(m_rows[row].cells,
                                                   [](const RawCell& cell) { return looksLikeUnit(cell.text); }) &&
                               score <= best;
            if (!title && !units && score >= best)
                std::tie(best, layout.headerRow) = std::pair(score, row);
        }
        if (!layout.hasHeader())
            return layout;
        layout.firstRow = layout.headerRow + 1;
        while (layout.firstRow < start &&
               continuesHeader(m_rows[layout.firstRow], m_rows[layout.headerRow], m_rows[start]))
            ++layout.firstRow;
        readHeadings(layout, top);
        return layout;
    }

    void readHeadings(Layout& layout, qsizetype top) const {
        const RawRow& names = m_rows[layout.headerRow];
        const bool hasAbove = layout.headerRow > top && m_rows[layout.headerRow - 1].line + 1 == names.line &&
                              m_rows[layout.headerRow - 1].cells.size() > 1;
        const RawRow above = hasAbove ? m_rows[layout.headerRow - 1] : RawRow();
        QString group;
        QString spanning;
        for (qsizetype column = 0; column < m_width; ++column) {
            ColumnHeading& heading = layout.headings[column];
            if (!above.text(column).isEmpty())
                group = above.text(column);
            if (!names.text(column).isEmpty())
                spanning = names.text(column);
            heading = {names.text(column).isEmpty() ? above.text(column) : names.text(column), group};
            heading.unit = parseHeading(heading.name).unit;
            for (qsizetype row = layout.headerRow + 1; row < layout.firstRow; ++row) {
                const QString& below = m_rows[row].text(column);
                if (looksLikeUnit(below))
                    heading.unit = parseHeading(below).unit.isEmpty() ? below : parseHeading(below).unit;
                else if (!below.isEmpty() && row == layout.headerRow + 1 &&
                         (heading.name.isEmpty() || isReplicateHeading(below) || isSummaryLabel(below, true)))
                    heading = {below, spanning, heading.unit};
            }
            heading.match = matchOf(heading.name);
            const ColumnKind* role = m_kind.find(heading.match.role);
            const bool needed =
                heading.match.role == "known" || (role != nullptr && role->is(ColumnKind::Required));
            layout.recognised |=
                needed && (holdsValue(m_rows[std::min(layout.firstRow, m_rows.size() - 1)].text(column)) ||
                           filledCells(names) > 1);
        }
    }

    const QList<RawRow>& m_rows;
    qsizetype m_width;
    const TableKind& m_kind;
    const QStringList& m_known;
};

} // namespace

bool holdsValue(const QString& text) {
    const CellKind kind = parseCell(text).kind;
    return kind == CellKind::Number || kind == CellKind::Marker;
}

bool isMistypedNumber(const QString& text) {
    static const QRegularExpression mistyped(
        R"(^[-+−~=]?(?:[\dOolI]*\d[\dOolI]*|[\dOolI]*[.,]+[\dOolI.,]*\d[\dOolI.,]*|\d+[.,]+[OolI]*)\s?\S{0,2}$)");
    return !holdsValue(text) &&
           (mistyped.match(text).hasMatch() || (parseCell(text).kind == CellKind::Date && text.size() < 8));
}

Layout findLayout(const Sheet& sheet, const TableKind& kind, const QStringList& known) {
    return LayoutFinder(sheet, kind, known).find();
}

bool looksTransposed(const Sheet& sheet, const TableKind& kind) {
    if (sheet.rows.size() > 200 || kind.find("concentration") == nullptr)
        return false;
    for (qsizetype i = 0; i + 1 < sheet.rows.size(); ++i) {
        const RawRow& row = sheet.rows[i];
        const auto first =
            std::ranges::find_if(row.cells, [](const RawCell& cell) { return !cell.text.isEmpty(); });
        if (first == row.cells.end() || valueCells(row) < 2 ||
            matchHeading(first->text, kind).role != "concentration")
            continue;
        const bool labelBelow = !holdsValue(sheet.rows[i + 1].text(first - row.cells.begin()));
        return labelBelow || !numbersItsColumns(row);
    }
    return false;
}

} // namespace miara
