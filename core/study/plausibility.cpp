#include "core/study/plausibility.h"
#include "core/text/cell_number.h"

#include <QHash>
#include <cmath>

namespace miara {
namespace {

/// The table's results by level, in the order of the rows.
QList<std::pair<QString, CheckedValues>> entriesOf(const TableKind& kind, const Table& table) {
    const auto at = [&](ColumnName role) { return table.columns.indexOf(role); };
    const qsizetype first = std::max(at(column::result), at(column::response));
    const qsizetype end =
        std::max(table.columns.lastIndexOf(column::result), table.columns.lastIndexOf(column::response)) + 1;
    const qsizetype level = at(column::level);
    const qsizetype series = at(column::series);
    const qsizetype reference = at(column::reference);
    const qsizetype concentration = at(column::concentration);
    const qsizetype standard = at(column::internalStandard);
    QList<std::pair<QString, CheckedValues>> levels;
    QHash<QString, qsizetype> indices;
    QHash<QString, qsizetype> seriesNumbers;
    QStringList carried;
    double stated = 0;
    for (qsizetype row = 0, index = 0; row < table.rows.size() && first >= 0; ++row) {
        const auto changes = [&](qsizetype column) {
            return column >= 0 && (row == 0 || table.cell(row, column).text != table.cell(row - 1, column).text);
        };
        const bool renamed = changes(level);
        if (renamed || changes(series) || changes(reference))
            kind.carryInto(table, row, carried);
        if (const QString name = carried.value(level); row == 0 || (level >= 0 && name != levels.at(index).first)) {
            index = indices.value(name, levels.size());
            indices.insert(name, index);
            if (index == levels.size())
                levels.emplace_back(name, CheckedValues());
            if (level < 0)
                levels.last().second.reserve(static_cast<std::size_t>(table.rows.size()));
        }
        if (series >= 0 && !seriesNumbers.contains(carried[series]))
            seriesNumbers.insert(carried[series], seriesNumbers.size());
        // Replicates repeat their concentration.
        if (const qsizetype known = reference >= 0 ? reference : concentration;
            known >= 0 && (renamed || changes(known)))
            stated = parseCell(reference >= 0 ? carried[reference] : table.cell(row, concentration).text).value;
        const double beside = series >= 0 ? static_cast<double>(seriesNumbers[carried[series]]) : stated;
        const double divisor = standard < 0 || table.cell(row, standard).text.isEmpty()
                                   ? 1
                                   : parseCell(table.cell(row, standard).text).value;
        for (qsizetype column = first; column < end; ++column) {
            const Cell& cell = table.cell(row, column);
            const CellNumber number = parseCell(cell.text);
            if (cell.exclusion.isEmpty() && std::isfinite(number.value / divisor + beside))
                levels[index].second.push_back(
                    {number.value / divisor, number.resolution() / divisor, beside, row});
        }
    }
    return levels;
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
