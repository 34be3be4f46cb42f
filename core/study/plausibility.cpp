#include "core/study/plausibility.h"
#include "core/text/cell_number.h"

#include <QHash>
#include <cmath>

namespace miara {
namespace {

/// Sorts a table's results by level, row after row. Labels are only looked at again where their cells change.
class ResultsByLevel {
public:
    ResultsByLevel(const TableKind& kind, const Table& table) : m_kind(kind), m_table(table) {
        for (qsizetype row = 0; row < table.rows.size() && m_first >= 0; ++row) {
            if (changes(row, m_level) || changes(row, m_series) || changes(row, m_reference))
                m_kind.carryInto(m_table, row, m_carried);
            turnToLevelOf(row);
            addResults(row, besideOf(row));
        }
    }

    QList<std::pair<QString, CheckedValues>> levels;

private:
    [[nodiscard]] qsizetype at(ColumnName role) const { return m_table.columns.indexOf(role); }

    [[nodiscard]] bool changes(qsizetype row, qsizetype column) const {
        return column >= 0 && (row == 0 || m_table.cell(row, column).text != m_table.cell(row - 1, column).text);
    }

    void turnToLevelOf(qsizetype row) {
        const QString name = m_carried.value(m_level);
        if (row > 0 && (m_level < 0 || name == levels.at(m_current).first))
            return;
        m_current = m_indices.value(name, levels.size());
        m_indices.insert(name, m_current);
        if (m_current == levels.size())
            levels.emplace_back(name, CheckedValues());
        if (m_level < 0)
            levels.last().second.reserve(static_cast<std::size_t>(m_table.rows.size()));
    }

    double besideOf(qsizetype row) {
        if (m_series >= 0) {
            if (!m_seriesNumbers.contains(m_carried[m_series]))
                m_seriesNumbers.insert(m_carried[m_series], m_seriesNumbers.size());
            return static_cast<double>(m_seriesNumbers[m_carried[m_series]]);
        }
        // Replicates repeat their concentration.
        const qsizetype known = m_reference >= 0 ? m_reference : m_concentration;
        if (known >= 0 && (changes(row, m_level) || changes(row, known)))
            m_stated = parseCell(m_reference >= 0 ? m_carried[known] : m_table.cell(row, known).text).value;
        return m_stated;
    }

    void addResults(qsizetype row, double beside) {
        const bool divided = m_internalStandard >= 0 && !m_table.cell(row, m_internalStandard).text.isEmpty();
        const double divisor = divided ? parseCell(m_table.cell(row, m_internalStandard).text).value : 1;
        for (qsizetype column = m_first; column <= m_last; ++column) {
            const Cell& cell = m_table.cell(row, column);
            const CellNumber number = parseCell(cell.text);
            if (cell.exclusion.isEmpty() && std::isfinite(number.value / divisor + beside))
                levels[m_current].second.push_back(
                    {number.value / divisor, number.resolution() / divisor, beside, row});
        }
    }

    const TableKind& m_kind;
    const Table& m_table;
    const qsizetype m_first = std::max(at(column::result), at(column::response));
    const qsizetype m_last =
        std::max(m_table.columns.lastIndexOf(column::result), m_table.columns.lastIndexOf(column::response));
    const qsizetype m_level = at(column::level);
    const qsizetype m_series = at(column::series);
    const qsizetype m_reference = at(column::reference);
    const qsizetype m_concentration = at(column::concentration);
    const qsizetype m_internalStandard = at(column::internalStandard);
    QStringList m_carried;
    QHash<QString, qsizetype> m_indices; ///< in `levels`
    QHash<QString, qsizetype> m_seriesNumbers;
    qsizetype m_current = 0;
    double m_stated = 0;
};

/// The table's results by level, in the order of the rows.
QList<std::pair<QString, CheckedValues>> entriesOf(const TableKind& kind, const Table& table) {
    return ResultsByLevel(kind, table).levels;
}

std::vector<Cluster> levelsWithin(const CheckedValues& entries) {
    // Series of a poor method do differ twofold. Within one series, less than that is no scatter.
    std::vector<Cluster> found = clustersOf(entries, 3);
    if (found.empty())
        forEachGroup(entries, [&](const CheckedValues& group) {
            if (found.empty() && group.size() >= 4)
                found = clustersOf(group, 1.5);
        });
    return found;
}

} // namespace

std::vector<Cluster> clustersOf(CheckedValues entries, double factor) {
    std::ranges::sort(entries, {}, &CheckedValue::value);
    std::vector<Cluster> clusters;
    for (std::size_t i = 0; i < entries.size(); ++i) {
        const double value = entries[i].value;
        // Readings of 1 and 2 differ by a digit, not by a level.
        if (i == 0 ||
            (value >= factor * clusters.back().high && value - clusters.back().high > 3.5 * entries[i].step))
            clusters.push_back({value, value, 0});
        clusters.back().high = value;
        ++clusters.back().count;
    }
    std::erase_if(clusters,
                  [](const Cluster& one) { return one.count < 2 || one.low <= 0 || one.high > 1.35 * one.low; });
    std::size_t covered = 0;
    for (const Cluster& one : clusters)
        covered += one.count;
    return clusters.size() > 1 && 3 * covered >= 2 * entries.size() ? clusters : std::vector<Cluster>();
}

void forEachGroup(CheckedValues entries, const std::function<void(const CheckedValues&)>& visit) {
    if (!std::ranges::is_sorted(entries, {}, &CheckedValue::beside))
        std::ranges::stable_sort(entries, {}, &CheckedValue::beside);
    CheckedValues group;
    for (auto start = entries.begin(); start != entries.end(); start += std::ssize(group)) {
        group.assign(start, std::find_if(start, entries.end(),
                                         [&](const CheckedValue& entry) { return entry.beside != start->beside; }));
        visit(group);
    }
}

Text clusterText(const std::vector<Cluster>& clusters) {
    if (clusters.empty())
        return {};
    return Text::tr(
               "The results fall into groups, near %1 and near %2, as those of different levels or analytes do.")
        .arg(Text::brief(clusters.front().low, 3), Text::brief(clusters.back().high, 3));
}

QString confirmationKey(const TableKind& kind) {
    return kind.doubts == nullptr ? QString() : kind.step + ".as_measured";
}

QList<Doubt> doubtsByLevel(const TableKind& kind, const Table& table,
                           const std::function<Doubt(const CheckedValues&)>& doubt) {
    QList<Doubt> doubts;
    for (const auto& [level, entries] : entriesOf(kind, table))
        if (const Doubt found = entries.empty() ? Doubt() : doubt(entries); !found.text.isEmpty())
            doubts.emplace_back(found).level = level;
    return doubts;
}

QList<Doubt> doubtsAboutSeries(const TableKind& kind, const Table& table) {
    return doubtsByLevel(kind, table,
                         [](const CheckedValues& entries) { return Doubt{clusterText(levelsWithin(entries))}; });
}

QList<Doubt> doubtsAbout(const TableKind& kind, const Table& table) {
    return kind.doubts == nullptr ? QList<Doubt>() : kind.doubts(kind, table);
}

std::optional<Table> splitIntoLevels(const TableKind& kind, Table table) {
    if (kind.shape != Shape::Series)
        return {};
    const Table before = table;
    const qsizetype column = table.columns.indexOf(column::level);
    QStringList carried;
    for (qsizetype row = 0; row < table.rows.size(); ++row) {
        kind.carryInto(before, row, carried);
        for (qsizetype i = 0; i < carried.size(); ++i)
            if (!carried[i].isEmpty())
                table.setCell(row, i, {carried[i]});
    }
    for (const auto& [level, entries] : entriesOf(kind, before)) {
        if (levelsWithin(entries).empty())
            continue;
        const std::vector<Cluster> clusters = clustersOf(entries, 1.5);
        QHash<qsizetype, QString> names;
        for (const CheckedValue& entry : entries) {
            const auto own = std::ranges::find_if(clusters, [value = entry.value](const Cluster& one) {
                return value >= one.low && value <= one.high;
            });
            if (own == clusters.end())
                return {};
            const QString name =
                (level + " ≈" + cellText(QString::number((own->low + own->high) / 2, 'g', 2).toDouble())).trimmed();
            if (names.value(entry.row, name) != name)
                return {};
            names.insert(entry.row, name);
            table.setCell(entry.row, column, {name});
        }
    }
    return doubtsAbout(kind, table).isEmpty() ? std::optional(table) : std::nullopt;
}

} // namespace miara
