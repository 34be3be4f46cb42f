#include "core/analyses/trueness/correction.h"

#include "core/analyses/top_down/top_down.h"
#include "core/analyses/trueness/materials.h"
#include "core/analyses/trueness/trueness.h"
#include "core/stats/trueness.h"
#include "core/uncertainty/budget.h"

#include <cmath>
#include <optional>

namespace miara {
namespace {

using Decision = std::optional<uncertainty::MeanRecovery>;

Decision fromTopDown(Evaluator& evaluator) {
    try {
        if (evaluator.inputs().plans(topDown::step) && hasTopDownData(evaluator))
            return evaluateTopDown(topDownDataOf(evaluator).data).recovery;
    } catch (const Problem&) { // The top-down step reports both.
    } catch (const stats::NotCalculable&) {
    }
    return {};
}

Decision decide(Evaluator& evaluator) {
    if (Decision pooled = fromTopDown(evaluator))
        return pooled;
    std::vector<stats::Estimate> recoveries;
    uncertainty::Input mean;
    for (const Material& material : materialsWithRecovery(evaluator)) {
        const auto& [results, native, reference, uReference] = material.summary;
        recoveries.push_back(stats::assessRecovery(results, native, reference, uReference, stats::missing,
                                                   evaluator.inputs().alpha())
                                 .recovery);
        mean.components.push_back({.u = recoveries.back().sd, .dof = results.n - 1});
    }
    try {
        return meanRecovery(std::move(recoveries), mean.dof(), recoveryRules(evaluator));
    } catch (const stats::NotCalculable&) {
        return {};
    }
}

Text statementBeforeOneCorrection(Evaluator& evaluator) {
    if (!evaluator.ifPlanned(trueness::step).isCalculated() && !evaluator.ifPlanned(topDown::step).isCalculated())
        return {};
    if (resultsAreCorrected(evaluator))
        return Text::tr("Results are corrected for recovery, because the bias is significant.");
    return biasIsSignificant(evaluator)
               ? Text::tr(
                     "Results are not corrected for recovery; the significant bias is part of the uncertainty.")
               : Text::tr("Results are not corrected for recovery; no bias calls for it.");
}

Text asPercent(double recovery) {
    return Text::places(100 * recovery, 1).withUnit("%");
}

} // namespace

const uncertainty::MeanRecovery* meanRecoveryOf(Evaluator& evaluator) {
    const Decision& decision = evaluator.once(decide);
    return decision ? &*decision : nullptr;
}

uncertainty::RecoveryRules recoveryRules(Evaluator& evaluator) {
    const Inputs& inputs = evaluator.inputs();
    return {.alpha = inputs.alpha(),
            .correct = inputs.choice(trueness::correction) != trueness::Correction::Uncorrected,
            .spreadIfTheyDiffer = trueness::options(inputs).countsSpread,
            .spreadAlways = inputs.flag(topDown::addSpread),
            .biasFoundElsewhere = !trueness::options(inputs).oneCorrection && aLevelAsksForCorrection(evaluator)};
}

bool aLevelAsksForCorrection(Evaluator& evaluator) {
    return std::ranges::any_of(truenessOf(evaluator), [](const TruenessAt& level) {
        return !std::isnan(level.recovery) && level.correction != 1;
    });
}

bool biasIsSignificant(Evaluator& evaluator) {
    if (!trueness::options(evaluator.inputs()).oneCorrection)
        return aLevelAsksForCorrection(evaluator) || topDownFindsBias(evaluator);
    const uncertainty::MeanRecovery* mean = meanRecoveryOf(evaluator);
    return mean != nullptr && mean->significant;
}

bool resultsAreCorrected(Evaluator& evaluator) {
    return evaluator.inputs().choice(trueness::correction) != trueness::Correction::Uncorrected &&
           biasIsSignificant(evaluator);
}

Correction correctionOf(Evaluator& evaluator) {
    return {correctionFactor(evaluator)};
}

double correctionFactor(Evaluator& evaluator) {
    const uncertainty::MeanRecovery* mean = meanRecoveryOf(evaluator);
    return mean == nullptr ? 1 : 1 / mean->divisor();
}

Text correctionStatement(Evaluator& evaluator) {
    if (!trueness::options(evaluator.inputs()).oneCorrection)
        return statementBeforeOneCorrection(evaluator);
    const uncertainty::MeanRecovery* mean = meanRecoveryOf(evaluator);
    if (mean == nullptr)
        return {};
    const Text sentence =
        mean->corrected ? Text::tr("Results are corrected for recovery, by the factor %2: the mean recovery, %1, "
                                   "differs significantly from 100 %.")
        : mean->significant ? Text::tr("Results are not corrected for recovery (factor 1): the mean recovery, %1, "
                                       "differs significantly from 100 %, and the bias is part of U.")
        : std::isnan(mean->u) ? Text::tr("Results are not corrected for recovery (factor 1): the recovery, %1, "
                                         "rests on too few results to be tested.")
                              : Text::tr("Results are not corrected for recovery (factor 1): the mean recovery, "
                                         "%1, does not differ significantly from 100 %.");
    return sentence.arg(asPercent(mean->value), Text::places(1 / mean->value, 4));
}

Text recoveriesDiffer(Evaluator& evaluator) {
    const uncertainty::MeanRecovery* mean = meanRecoveryOf(evaluator);
    if (mean == nullptr || !mean->differ)
        return {};
    const auto [lowest, highest] = std::ranges::minmax(mean->each, {}, &stats::Estimate::value);
    return Text::tr("Recovery differs between levels or matrices, from %1 to %2, and that spread is part of U. "
                    "More materials, or a narrower scope, would lower U.")
        .arg(asPercent(lowest.value), asPercent(highest.value));
}

} // namespace miara
