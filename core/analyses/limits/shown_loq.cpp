#include "core/analyses/common/evidence.h"
#include "core/analyses/common/shared_settings.h"
#include "core/analyses/limits/limits.h"
#include "core/analyses/precision/precision.h"
#include "core/analyses/profile/profile.h"
#include "core/analyses/trueness/trueness.h"

namespace miara {
namespace {

/// Every material at that level must pass, and precision must not fail there.
ShownLoq lowestPassingSpike(Evaluator& evaluator) {
    QList<SpikeFound> spikes = spikesOf(evaluator);
    std::ranges::sort(spikes, {}, &SpikeFound::level);
    ShownLoq shown{.hasData = !spikes.isEmpty()};
    if (!shown.hasData)
        return shown;
    const QList<PrecisionAt> precision = everyPrecisionOf(evaluator);
    for (const SpikeFound& spike : std::as_const(spikes)) {
        QList<Outcome> outcomes;
        for (const SpikeFound& other : std::as_const(spikes))
            if (isSameLevel(other.level, spike.level))
                outcomes << other.verdict;
        const qsizetype materials = outcomes.size();
        for (const PrecisionAt& level : precision)
            if (level.verdict == Outcome::Fail && MeasuredLevel{level.level(), !std::isnan(level.nominal)}.isNear(
                                                      spike.level, spike.level, sameLevelFactor))
                outcomes << Outcome::Fail;
        if (combined(outcomes) == Outcome::Pass) {
            shown.loq = spike.level;
            shown.lacksMaterials = std::ranges::any_of(spikes, [&](const SpikeFound& other) {
                return std::ranges::count(spikes, other.level, &SpikeFound::level) > materials;
            });
            break;
        }
        shown.lowerIsUndecided |= combined(outcomes) != Outcome::Fail;
    }
    return shown;
}

} // namespace

ShownLoq shownLoq(Evaluator& evaluator) {
    switch (evaluator.inputs().choice(limits::loqFrom)) {
    case limits::LoqFrom::Spike: return lowestPassingSpike(evaluator);
    case limits::LoqFrom::Profile:
        if (!evaluator.inputs().plans(profile::step))
            throw Problem(Text::tr("The LOQ is to come from the accuracy profile, which the plan leaves out."));
        return {.loq = profileOf(evaluator).loq,
                .hasData = !evaluator.of(profile::step).levels.isEmpty(),
                .lowerIsUndecided = profileOf(evaluator).verdict == Outcome::Inconclusive};
    default: return {};
    }
}

} // namespace miara
