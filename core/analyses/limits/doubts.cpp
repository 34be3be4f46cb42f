#include "core/analyses/limits/limits.h"
#include "core/study/plausibility.h"

#include <cmath>

namespace miara {
namespace {

bool risesInSteps(const CheckedValues& entries) {
    int steps = 0;
    double level = entries.front().value;
    for (const CheckedValue& entry : entries) {
        if (entry.value < level - 0.1 * std::abs(level))
            return false;
        steps += entry.value > 1.15 * level && entry.value - level > 3.5 * entry.step ? 1 : 0;
        level = std::max(level, entry.value);
    }
    return entries.size() >= 5 && steps >= 3 && level > 3.5 * std::abs(entries.front().value);
}

} // namespace

QList<Doubt> doubtsAboutBlanks(const TableKind& kind, const Table& table) {
    return doubtsByLevel(kind, table, [](const CheckedValues& entries) {
        if (!risesInSteps(entries))
            return Doubt{clusterText(clustersOf(entries, 3))};
        return Doubt{Text::tr("The results rise in steps from %1 to %2, as standards do and blanks do not.")
                         .arg(Text::brief(entries.front().value, 4), Text::brief(entries.back().value, 4))};
    });
}

} // namespace miara
