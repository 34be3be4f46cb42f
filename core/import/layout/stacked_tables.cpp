#include "core/import/layout/found_tables.h"

#include "core/import/formats/amounts.h"
#include "core/import/layout/column_profile.h"
#include "core/import/words/labels.h"

namespace miara {
namespace {

/// The highest of a header's levels is at least this many times the lowest.
constexpr double leastSpanOfLevels = 1.2;
/// Lines such as "Temperature; 21.5" above a header.
constexpr int mostStatedLines = 20;

/// Finds the tables that stand one under another.
class StackFinder {
public:
    StackFinder(const GridView& view, const HeadingReader& reader, bool mayTurn, SheetLayout& found)
        : m_view(view), m_reader(reader), m_mayTurn(mayTurn), m_found(found) {}

    void find() {
        int pending = 0;
        for (int row = 0; row < m_view.height(); ++row) {
            const bool opening = row == 0 || m_data < 0 || pending < row || m_view.followsGap(row);
            if (const int end = opening && m_mayTurn ? endOfTurnedTable(m_view, row, m_reader) : row; end > row) {
                addTurned(pending, row, end);
                pending = end;
                row = end - 1;
            } else if (isData(row) && !(opening && isValueHeader(row, pending < row))) {
                takeData(pending, row);
                pending = row + 1;
            }
        }
        close(m_view.height());
        for (int row = m_top; m_data < 0 && row < m_view.height(); ++row)
            m_found.remarks << m_view.row(row);
    }

private:
    /// `pending` is the first of the rows with no data that stand before it.
    void takeData(int pending, int row) {
        if (m_data >= 0 && pending < row && startsTable(pending, row)) {
            const int top = topOfTitles(endOfRemarks(pending, row));
            close(top);
            m_top = top;
            m_data = -1;
        }
        if (m_data < 0)
            m_data = row;
    }

    [[nodiscard]] bool isData(int row) const {
        const int first = m_view.firstFilled(row);
        const GridCell& cell = m_view.at(row, first);
        const int values = m_view.valuesIn(row);
        // A dated run is no header, whatever stands in place of its result.
        if (cell.type == GridCell::Date && !m_reader.rules.dateRole.isEmpty() && m_view.filledIn(row) > 1 &&
            row > 0 && m_reader.namesIn(m_view, row - 1) > 0)
            return true;
        if (values == 0)
            return m_view.filledIn(row) == 1 && isMistypedNumber(cell.text());
        if (cell.type == GridCell::Number)
            return true;
        const bool alone = row + 1 < m_view.height() && m_view.at(row + 1, first).text() != cell.text() &&
                           (row == 0 || m_view.at(row - 1, first).text() != cell.text());
        if (alone && isKeyedTitle(m_view, row))
            return false;
        // "5 mg/L" over a header, or over plain numbers, is a title.
        if (cell.type == GridCell::Quantity && m_view.filledIn(row) == 1 && alone &&
            m_view.at(row + 1, first).type != GridCell::Quantity &&
            (m_data < 0 || m_view.at(m_data, first).type != GridCell::Quantity))
            return false;
        return !isRuleOrUnits(row) && !headsLimits(row);
    }

    /// Among headings, "LOD" and "LOQ" are headings too, and no results below those limits.
    [[nodiscard]] bool headsLimits(int row) const {
        const auto isOtherValue = [](const GridCell* cell) {
            return cell->isValue() && cell->text() != u"LOD" && cell->text() != u"LOQ";
        };
        return std::ranges::none_of(m_view.row(row), isOtherValue) && m_reader.namesIn(m_view, row) > 1;
    }

    /// Under a header, dashes are a rule, or stand for no unit among the units. They are no missing results.
    [[nodiscard]] bool isRuleOrUnits(int row) const {
        if (row == 0 || m_view.valuesIn(row - 1) > 0)
            return false;
        bool units = false;
        bool words = false;
        for (int column = 0; column < m_view.width(); ++column) {
            const GridCell& cell = m_view.at(row, column);
            if (isRuleLine(cell.text()) && cell.type != GridCell::Notation)
                continue;
            if (cell.isValue())
                return false;
            words = true;
            units |=
                row + 1 < m_view.height() && m_view.at(row + 1, column).isValue() && !isMistypedNumber(cell.text());
        }
        return words ? units : m_view.valuesIn(row) > 1;
    }

    /// Amounts over plain numbers. Levels go up or down in steps, which results that have their unit do not.
    [[nodiscard]] bool statesLevels(int row) const {
        std::vector<double> levels;
        for (int column = 0; column < m_view.width(); ++column)
            if (m_view.at(row, column).type == GridCell::Quantity &&
                m_view.at(row + 1, column).type != GridCell::Quantity)
                levels.push_back(m_view.at(row, column).value);
        if (std::ssize(levels) != m_view.valuesIn(row))
            return false;
        // They start again for each analyte.
        levels.erase(std::unique(levels.begin(), levels.end()), levels.end());
        levels.erase(std::find(levels.begin() + 1, levels.end(), levels.front()), levels.end());
        return levels.size() > 1 && spreadOfSizes(levels) > leastSpanOfLevels &&
               (std::ranges::is_sorted(levels) || std::ranges::is_sorted(levels, std::greater()));
    }

    /// Headings that are numbers: of replicates, or the levels themselves.
    [[nodiscard]] bool isValueHeader(int row, bool underWords) const {
        if (row + 1 < m_view.height() && m_reader.rules.holdsHeadings(m_view, row))
            return true;
        if (row + 1 == m_view.height() || m_view.valuesIn(row) < 2)
            return false;
        if (statesLevels(row))
            return true;
        const int first = std::min(m_view.firstFilled(row), m_view.firstFilled(row + 1));
        const GridCell& corner = m_view.at(row, first);
        const GridCell& label = m_view.at(row + 1, first);
        const QString role = corner.type == GridCell::Word ? m_reader.match(corner.text()).role : QString();
        if (numbersItsColumns(m_view, row) && !numbersItsColumns(m_view, row + 1))
            return underWords ? m_view.filledIn(row - 1) < m_view.filledIn(row) || corner.isEmpty() ||
                                    m_view.firstFilled(row - 1) < m_view.firstFilled(row) ||
                                    (!role.isEmpty() && m_view.filledIn(row - 1) == 1)
                              : m_data < 0 || !role.isEmpty();
        const bool counted =
            label.text() == "1" || (label.type == GridCell::Word && isReplicateHeading(label.text()));
        if (corner.isEmpty())
            return counted && (!underWords || m_view.filledIn(row - 1) < m_view.filledIn(row + 1));
        const bool levels = role == column::concentration || role == column::level || role == column::reference;
        return (role == "index" && counted) || (levels && (counted || label.isEmpty()) &&
                                                (!underWords || m_view.filledIn(row - 1) < m_view.filledIn(row)));
    }

    void addTurned(int pending, int start, int end) {
        const int titles = m_data < 0 ? m_top : endOfRemarks(pending, start);
        close(titles);
        m_top = end;
        m_data = -1;
        GridView turned = m_view.withRows(start, end).turn();
        turned = turned.withColumns(0, turned.width());
        int lead = 1;
        while (lead + 1 < turned.height() && turned.valuesIn(lead) == 0)
            ++lead;
        FoundTable table = m_reader.read(turned, lead);
        for (int row = start - 1; row >= titles; --row)
            table.titles.prepend(m_view.row(row));
        m_found.tables << table;
    }

    /// Whether the row's words stand over the next row of data as its headings do.
    [[nodiscard]] bool headsData(int row, int first, int data) const {
        int over = 0;
        bool repeated = false;
        for (int i = 0; i < m_view.width(); ++i) {
            const GridCell& cell = m_view.at(row, i);
            over += cell.isLabel() && m_view.at(data, i).isValue() && !isMistypedNumber(cell.text()) ? 1 : 0;
            repeated |= m_data > m_top && !cell.isEmpty() && cell.text() == m_view.at(m_data - 1, i).text();
        }
        const bool apart = m_view.filledIn(row) > 1 && (m_view.followsGap(first) || row > first);
        return over > 0 && 2 * over >= m_view.valuesIn(data) &&
               (apart || repeated || m_reader.namesIn(m_view, row) > 0 ||
                splitLabel(m_view.row(row).last()->text()).isTelling());
    }

    /// Whether the rows with no values between two rows of data are a new table's titles or header.
    [[nodiscard]] bool startsTable(int first, int data) const {
        for (int row = first; row < data; ++row) {
            if (isKeyedTitle(m_view, row) || isLoneTitle(m_view, row, data) || m_view.valuesIn(row) > 1)
                return true;
            const int column = m_view.firstFilled(row);
            const bool lone = m_view.filledIn(row) == 1;
            if (lone && isSummaryLabel(m_view.at(row, column).text(), true))
                continue;
            const bool besideTable = m_view.at(m_data, column).isEmpty() && column < m_view.firstFilled(m_data);
            if ((lone && besideTable) || headsData(row, first, data))
                return true;
        }
        return false;
    }

    /// Remarks straight under a table, with an empty row after them, are its own.
    [[nodiscard]] int endOfRemarks(int first, int data) const {
        for (int row = first; row + 1 < data && !m_view.followsGap(row); ++row) {
            if (m_view.filledIn(row) > 1 || splitLabel(titleText(m_view.row(row))).isTelling())
                break;
            if (m_view.followsGap(row + 1))
                return row + 1;
        }
        return first;
    }

    /// "Temperature; 21.5" and "Certified value; 50" before a header belong to it, not to the table above.
    [[nodiscard]] int topOfTitles(int header) const {
        const auto statesValue = [&](int row) {
            return m_view.at(row, m_view.firstFilled(row)).type == GridCell::Word &&
                   (m_view.valuesIn(row) <= 2 || m_view.filledIn(row) >= 2 * m_view.valuesIn(row)) &&
                   m_view.filledIn(row) <= 2 * std::max(m_view.valuesIn(row), 1) + 2;
        };
        int top = header;
        QSet<QString> keys;
        while (top > m_data && header - top < mostStatedLines && statesValue(top - 1))
            keys << m_view.row(--top).front()->text();
        const bool headed = m_data > m_top && m_view.filledIn(m_data - 1) == m_view.filledIn(m_data) &&
                            !m_view.followsGap(m_data) && m_view.row(m_data - 1).last()->type == GridCell::Word &&
                            m_reader.isRequired(m_reader.match(m_view.row(m_data - 1).last()->text()));
        if (top == m_data && keys.size() == header - top && !headed &&
            (keys.size() < 3 || kindOfLabels(keys.values()) == LabelKind::Unknown) && m_top == 0)
            return m_top;
        for (top = std::max(top, m_data + 1); top < header; ++top) {
            const int column = m_view.firstFilled(top);
            const QString& key = m_view.at(top, column).text();
            const bool strange = m_view.at(m_data, column).type != GridCell::Word || key.endsWith(u':') ||
                                 m_view.valuesIn(top) == 0 || m_reader.match(key).isStrong();
            if (m_view.followsGap(top) && strange && !isSummaryLabel(key, true))
                break;
        }
        return std::min(top, header);
    }

    void close(int end) {
        if (m_data < 0 || end <= m_data)
            return;
        const GridView band = m_view.withRows(m_top, end);
        FoundTable table = m_reader.read(band, m_data - m_top);
        const std::vector<int> cuts = cutsIn(table, m_reader);
        for (std::size_t i = 1; cuts.size() > 2 && i < cuts.size(); ++i) {
            const GridView part = band.withColumns(cuts[i - 1], cuts[i]);
            StackFinder(part, m_reader, false, m_found).find();
        }
        if (cuts.size() > 2)
            return;
        // Under a title alone, the header above still holds.
        if (const FoundTable* above = m_found.tables.isEmpty() ? nullptr : &m_found.tables.constLast();
            !table.headed && above != nullptr && above->body.columns == band.columns && !above->body.turned) {
            table.headings = above->headings;
            table.headed = above->headed;
        }
        m_found.tables << table;
    }

    const GridView& m_view;
    const HeadingReader& m_reader;
    bool m_mayTurn;
    SheetLayout& m_found;
    int m_top = 0;   ///< of the table that is being passed, with its titles
    int m_data = -1; ///< its first row with values
};

} // namespace

SheetLayout findTables(const GridView& view, const HeadingReader& reader, std::optional<bool> transposed) {
    SheetLayout found;
    for (const GridView& part : sideBySide(transposed.value_or(false) ? view.turn() : view))
        StackFinder(part, reader, !transposed.has_value(), found).find();
    return found;
}

} // namespace miara
