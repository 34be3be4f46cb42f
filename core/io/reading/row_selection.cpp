#include "core/io/reading/row_selection.h"

#include "core/stats/summary.h"
#include "core/study/cell_number.h"

#include <QRegularExpression>

#include <cmath>

namespace miara {
namespace {

qsizetype firstFilled(const RawRow& row) {
    return std::ranges::find_if(row.cells, [](const RawCell& cell) { return !cell.text.isEmpty(); }) -
           row.cells.begin();
}

QString excerptOf(const RawRow& row) {
    QStringList cells;
    for (const RawCell& cell : row.cells.mid(0, 50))
        if (!cell.text.isEmpty())
            cells << cell.text.left(80);
    return cells.join("; ").left(120);
}

/// "K1_2" continues "K1_1", and "Std 1b" continues "Std 1a".
bool continuesSample(const QString& standard, const QString& name) {
    static const QRegularExpression ending(R"((?:[ _.-]\d+|(?<=\d)[ _.-]?[a-z])$)",
                                           QRegularExpression::CaseInsensitiveOption);
    const QString stem = QString(name).remove(ending);
    return name == standard || stem == standard || stem == QString(standard).remove(ending);
}

class RowSelector {
public:
    RowSelector(const Sheet& sheet, const Layout& layout, const Mapping& mapping, const TableKind& kind)
        : m_sheet(sheet), m_rows(sheet.rows), m_layout(layout), m_mapping(mapping) {
        for (qsizetype column = 0; column < mapping.columns.size(); ++column) {
            const ColumnKind* role = kind.find(mapping.columns[column].role);
            if (role != nullptr && role->isNumeric())
                m_numeric << column;
            if (role != nullptr && role->type == ColumnKind::Measured)
                m_measured << column;
        }
        for (const QString& value : mapping.filter.split(u';', Qt::SkipEmptyParts))
            m_filters << QRegularExpression(QRegularExpression::anchoredPattern(
                                                QRegularExpression::escape(value.trimmed()).replace("\\*", ".*")),
                                            QRegularExpression::CaseInsensitiveOption);
    }

    SelectedRows select() {
        checkAbove();
        const qsizetype end = endOfData();
        bool inSummary = false;
        for (qsizetype row = m_layout.firstRow; row < m_rows.size(); ++row) {
            if (repeatsHeader(m_rows[row]))
                continue;
            // In one column, a label and its value take two rows.
            const bool labelledAbove = inSummary && m_rows[row].cells.size() == 1 && !hasValue(m_rows[row - 1]);
            inSummary = labelledAbove || isSummary(row, inSummary);
            if (inSummary)
                m_selected.notes << Text::tr("Row %1 is a summary, and was not taken for data: %2")
                                        .arg(m_rows[row].line, excerptOf(m_rows[row]));
            else if (row >= end)
                m_selected.notes << Text::tr("Row %1 is under the table, and was not read: %2")
                                        .arg(m_rows[row].line, excerptOf(m_rows[row]));
            else
                m_selected.rows << &m_rows[row];
        }
        dropUnlabelledSummary();
        filter();
        if (m_selected.notes.size() > 60)
            m_selected.notes = m_selected.notes.first(50)
                               << Text::tr("%n more row(s) of this kind.", nullptr, m_selected.notes.size() - 50);
        return m_selected;
    }

private:
    [[nodiscard]] bool hasValue(const RawRow& row) const {
        return std::ranges::any_of(m_numeric, [&](qsizetype column) {
            return holdsValue(row.text(column)) || isMistypedNumber(row.text(column));
        });
    }
    [[nodiscard]] bool followsGap(qsizetype row) const {
        return row > 0 && m_rows[row].line > m_rows[row - 1].line + 1;
    }

    [[nodiscard]] bool repeatsHeader(const RawRow& row) const {
        return m_layout.hasHeader() && !m_numeric.isEmpty() && !hasValue(row) &&
               std::ranges::all_of(m_numeric, [&](qsizetype column) {
                   return row.text(column) == m_rows[m_layout.headerRow].text(column);
               });
    }

    void checkAbove() {
        for (qsizetype row = 0; row < (m_layout.hasHeader() ? m_layout.headerRow : m_layout.firstRow); ++row) {
            const RawRow& above = m_rows[row];
            const bool onlyValues = std::ranges::all_of(
                above.cells, [](const RawCell& cell) { return cell.text.isEmpty() || holdsValue(cell.text); });
            if (onlyValues && hasValue(above) && !m_layout.recognised && row + 1 < m_rows.size()) {
                const RawRow& next = *std::find_if(m_rows.begin() + row, m_rows.end() - 1,
                                                   [&](const RawRow& other) { return !hasValue(other); });
                throw Problem(Text::join(
                    {m_sheet.place(next, firstFilled(next)), cellFault(next.text(firstFilled(next)))}, ": "));
            }
            if (hasValue(above) || !m_layout.hasHeader())
                m_selected.notes << Text::tr("Row %1 is above the table, and was not read: %2")
                                        .arg(above.line, excerptOf(above));
        }
    }

    [[nodiscard]] bool isSummary(qsizetype row, bool afterSummary) const {
        const RawRow& here = m_rows[row];
        for (qsizetype column = 0;
             column < here.cells.size() && (m_measured.isEmpty() ? column == 0 : column <= m_measured.front());
             ++column) {
            const QString& label = here.text(column);
            if (label.isEmpty() || label.front().isDigit() || (m_numeric.contains(column) && holdsValue(label)))
                continue;
            const QString role = m_mapping.columns.value(column).role;
            // A level may be called "średnia", and an input "sd": then it is a name.
            const bool repeated = (row > 0 && m_rows[row - 1].text(column) == label) ||
                                  (row + 1 < m_rows.size() && m_rows[row + 1].text(column) == label);
            if (role == "name" || repeated)
                continue;
            auto known = m_labels.constFind(label);
            if (known == m_labels.constEnd())
                known = m_labels.insert(label, {isSummaryLabel(label, false), isSummaryLabel(label, true)});
            const bool amongNumbers = m_numeric.contains(column) ||
                                      (role.isEmpty() && holdsValue(m_rows[m_layout.firstRow].text(column)));
            if ((afterSummary && role != "analyte") || amongNumbers ? known->second : known->first)
                return true;
        }
        return false;
    }

    /// "Temperature; 21.5" under the table: words where the table has numbers.
    [[nodiscard]] bool isLabelledRemark(const RawRow& row) const {
        const qsizetype column = firstFilled(row);
        const QString& label = row.text(column);
        const QString& first = m_rows[m_layout.firstRow].text(column);
        return !holdsValue(label) && !isMistypedNumber(label) && parseCell(label).kind != CellKind::Date &&
               (holdsValue(first) || first.isEmpty() || label.endsWith(u':'));
    }

    [[nodiscard]] qsizetype endOfData() const {
        qsizetype end = m_rows.size();
        for (qsizetype row = end - 1; row > m_layout.firstRow; --row) {
            const RawRow& here = m_rows[row];
            const QString& label = here.text(firstFilled(here));
            if (hasValue(here) && !isLabelledRemark(here))
                break;
            // A single word straight under a column of results is more likely a slip than a note.
            const bool slip = m_measured.contains(firstFilled(here)) && !label.contains(u' ');
            if (followsGap(row) ||
                (end == row + 1 && (label.endsWith(u':') || isSummary(row, true) || (!hasValue(here) && !slip))))
                end = row;
        }
        return end;
    }

    /// A mean put under the results with no label, set apart by an empty row or followed by their standard
    /// deviation.
    void dropUnlabelledSummary() {
        QList<const RawRow*>& rows = m_selected.rows;
        for (qsizetype start = rows.size() - 1;
             start >= std::max<qsizetype>(3, rows.size() - 4) && !m_measured.isEmpty() && rows.size() < 1000;
             --start) {
            const auto matches = [&](qsizetype row, bool spread) {
                return row < rows.size() && std::ranges::all_of(m_measured, [&](qsizetype column) {
                           std::vector<double> values;
                           for (const RawRow* above : rows.first(start))
                               if (const double value = parseCell(above->text(column)).value; !std::isnan(value))
                                   values.push_back(value);
                           const stats::Summary summary = stats::summarise(values);
                           const CellNumber cell = parseCell(rows[row]->text(column));
                           return summary.sd > 0 &&
                                  std::abs(cell.value - (spread ? summary.sd : summary.mean)) <=
                                      0.51 * std::pow(10.0, cell.lastPlace) + 1e-12 * std::abs(cell.value);
                       });
            };
            const bool setApart =
                rows[start]->line > rows[start - 1]->line + 1 && rows[1]->line == rows[0]->line + 1;
            if (!matches(start, false) || !(setApart || matches(start + 1, true)))
                continue;
            for (const RawRow* row : rows.mid(start))
                m_selected.notes << Text::tr("Row %1 is a summary, and was not taken for data: %2")
                                        .arg(row->line, excerptOf(*row));
            rows.resize(start);
            return;
        }
    }

    void filter() {
        const qsizetype sample = m_mapping.columnOf("sample");
        const bool typed =
            sample >= 0 && m_mapping.columnOf("concentration") < 0 && !m_mapping.concentrations.isEmpty();
        const bool filtered = m_mapping.filterColumn >= 0 && !m_filters.isEmpty();
        const RawRow* standard = nullptr;
        qsizetype replicates = 0;
        const qsizetype dropped = m_selected.rows.removeIf([&](const RawRow* row) {
            if (typed && m_mapping.concentrations.value(row->text(sample)).isEmpty())
                return true;
            const QString& value = row->text(m_mapping.filterColumn);
            if (!filtered || std::ranges::any_of(m_filters, [&](const QRegularExpression& wanted) {
                    return wanted.match(value).hasMatch();
                })) {
                standard = row;
                return false;
            }
            // Repeated injections of a standard are often typed as samples, with the concentration on the first
            // only.
            const bool continues =
                standard != nullptr && row->text(m_mapping.columnOf("concentration")).isEmpty() &&
                (value.isEmpty() || sample < 0 || continuesSample(standard->text(sample), row->text(sample)));
            if (!continues)
                standard = nullptr;
            replicates += continues && !m_mapping.fillDown ? 1 : 0;
            return !(continues && m_mapping.fillDown);
        });
        if (dropped > 0 && filtered)
            m_selected.notes << Text::tr("Only rows where “%1” is “%2” were read; %n other(s) left out.", nullptr,
                                         dropped)
                                    .arg(m_layout.headings[m_mapping.filterColumn].name, m_mapping.filter);
        else if (dropped > 0)
            m_selected.notes << Text::tr("%n row(s) with no concentration typed in left out.", nullptr, dropped);
        if (replicates > 0)
            m_selected.notes << Text::tr("Some rows look like repeated injections of the standard above them; fill "
                                         "down (--fill-down) to use them.");
    }

    const Sheet& m_sheet;
    const QList<RawRow>& m_rows;
    const Layout& m_layout;
    const Mapping& m_mapping;
    QList<qsizetype> m_numeric;
    QList<qsizetype> m_measured;
    QList<QRegularExpression> m_filters;
    mutable QHash<QString, std::pair<bool, bool>> m_labels; ///< an analyte's name comes back on every row
    SelectedRows m_selected;
};

} // namespace

SelectedRows selectRows(const Sheet& sheet, const Layout& layout, const Mapping& mapping, const TableKind& kind) {
    return RowSelector(sheet, layout, mapping, kind).select();
}

} // namespace miara
