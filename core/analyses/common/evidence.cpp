#include "core/analyses/common/evidence.h"
#include "core/analyses/common/shared_settings.h"

#include <cmath>

namespace miara {
namespace {

template <class Items>
Items gathered(Evaluator& evaluator, Items (*Evidence::*hook)(Evaluator&)) {
    Items all;
    for (const Analysis& analysis : analyses())
        if (const auto offer = analysis.evidence.*hook)
            std::ranges::copy(offer(evaluator), std::back_inserter(all));
    return all;
}

} // namespace

double reachOnScale(const Inputs& inputs, double low, double high) {
    const double declared = inputs.number(range::high) - inputs.number(range::low);
    return (declared > 0 ? declared : high - low) / 4;
}

QList<MeasuredLevel> precisionLevels(Evaluator& evaluator) {
    return gathered(evaluator, &Evidence::precisionLevels);
}

QList<MeasuredLevel> truenessLevels(Evaluator& evaluator) {
    return gathered(evaluator, &Evidence::truenessLevels);
}

std::vector<uncertainty::SpreadAt> everySpreadSeen(Evaluator& evaluator) {
    return gathered(evaluator, &Evidence::spreads);
}

double leastSpreadAt(Evaluator& evaluator, double level) {
    const double alpha = evaluator.inputs().alpha();
    if (evaluator.inputs().onIntervalScale()) {
        // Nothing tells how s changes along such a scale, so only the nearest level speaks.
        const std::vector<uncertainty::SpreadAt> all = everySpreadSeen(evaluator);
        const auto apart = [=](const uncertainty::SpreadAt& seen) { return std::abs(seen.mean - level); };
        const double nearest = all.empty() ? 0 : apart(std::ranges::min(all, {}, apart));
        double least = 0;
        for (const uncertainty::SpreadAt& seen : all)
            if (apart(seen) <= nearest + reachOnScale(evaluator.inputs()) / 2)
                least = std::fmax(least, lowerLimit(seen, alpha));
        return least;
    }
    double least = 0;
    for (const uncertainty::SpreadAt& blanks : gathered(evaluator, &Evidence::blanks))
        least = std::fmax(least, lowerLimit(blanks, alpha));
    for (const uncertainty::SpreadAt& seen : everySpreadSeen(evaluator)) {
        // Nearby, the CV is the same. Farther off, s does not fall as the level rises, and the CV does not rise.
        const double ratio = std::abs(level / seen.mean);
        least = std::fmax(least, lowerLimit(seen, alpha) * (ratio <= 2 ? ratio : 1));
    }
    return least;
}

} // namespace miara
