#pragma once

#include "core/study/table_kinds.h"

#include <functional>
#include <optional>

// Numbers that are more likely a slip of entry or import than a measurement. docs/importing.md gives the
// thresholds.
namespace miara {

struct Doubt {
    Text text{};
    QString level{};
    bool aboutConcentrations = false;
};

struct CheckedValue {
    double value;
    double step;   ///< one in its last digit
    double beside; ///< its concentration or reference value, or its series' number
    qsizetype row;
};
using CheckedValues = std::vector<CheckedValue>;

struct Cluster {
    double low;
    double high;
    std::size_t count;
};

/// What `doubt` says of each level's results. Excluded values do not count.
QList<Doubt> doubtsByLevel(const TableKind& kind, const Table& table,
                           const std::function<Doubt(const CheckedValues&)>& doubt);
/// The tight groups, `factor` or more apart, into which most of the values fall; none where there are not two.
std::vector<Cluster> clustersOf(CheckedValues entries, double factor);
/// Empty for no clusters.
Text clusterText(const std::vector<Cluster>& clusters);
/// Calls `visit` with the entries that share their `beside`.
void forEachGroup(CheckedValues entries, const std::function<void(const CheckedValues&)>& visit);

/// For a table of series: several levels in one.
QList<Doubt> doubtsAboutSeries(const TableKind& kind, const Table& table);

/// Those that the table's kind declares.
QList<Doubt> doubtsAbout(const TableKind& kind, const Table& table);

/// The setting by which the user says that such numbers are as measured; empty where the table has no guard.
QString confirmationKey(const TableKind& kind);

/// The table with a level for each cluster of results; nothing where a row belongs to two, or doubts would remain.
std::optional<Table> splitIntoLevels(const TableKind& kind, Table table);

} // namespace miara
