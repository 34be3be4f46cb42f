#include "core/analyses/trueness/trueness.h"
#include "core/study/plausibility.h"

namespace miara {
namespace {

Text doubtRecovery(const CheckedValues& entries, bool spiked) {
    Text found;
    forEachGroup(entries, [&](const CheckedValues& group) {
        const auto [low, high] = std::ranges::minmax(group, {}, &CheckedValue::value);
        if (const std::vector<Cluster> clusters = clustersOf(group, 3); !clusters.empty())
            found = clusterText(clusters);
        else if (low.beside > 0 && low.value > 0 &&
                 (50 * high.value < low.beside || (!spiked && low.value > 50 * low.beside)))
            found =
                Text::tr(
                    "A result of %1 stands against a reference value of %2, as if they were in different units.")
                    .arg(Text::brief(low.value, 4), Text::brief(low.beside, 4));
    });
    return found;
}

} // namespace

QList<Doubt> doubtsAboutRecoveries(const TableKind& kind, const Table& table) {
    return doubtsByLevel(kind, table, [&](const CheckedValues& entries) {
        const qsizetype native = table.columns.indexOf(column::native);
        return Doubt{
            doubtRecovery(entries, native >= 0 && !table.cell(entries.front().row, native).text.isEmpty())};
    });
}

} // namespace miara
