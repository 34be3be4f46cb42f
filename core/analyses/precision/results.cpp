#include "core/analyses/precision/precision.h"
#include "core/stats/precision.h"
#include "core/stats/trueness.h"

#include <cmath>

// For other analyses.
namespace miara {

QList<PrecisionAt> everyPrecisionOf(Evaluator& evaluator) {
    QList<PrecisionAt> all;
    for (const Findings& level : evaluator.ifPlanned(precision::step).levels)
        all << PrecisionAt{.name = level.level,
                           .n = level.value("n"),
                           .mean = level.value("mean"),
                           .nominal = level.value("nominal"),
                           .sr = level.value("repeatability.sd"),
                           .dofR = level.value("repeatability.dof"),
                           .cvR = level.value("repeatability.cv"),
                           .sI = level.value("intermediate.sd"),
                           .dofI = level.value("intermediate.dof"),
                           .cvI = level.value("intermediate.cv"),
                           .sOverall = level.value("overall.sd"),
                           .verdict = level.verdict,
                           .byStandardsR = level.checks.value("standard_r", Outcome::Inconclusive),
                           .setAside = level.setAside};
    return all;
}

namespace {

QList<PrecisionAt> gatherPrecision(Evaluator& evaluator) {
    QList<PrecisionAt> all = everyPrecisionOf(evaluator);
    all.removeIf(std::mem_fn(&PrecisionAt::setAside));
    return all;
}

PrecisionAt bestPrecision(Evaluator& evaluator, double PrecisionAt::*figure,
                          const std::function<double(const PrecisionAt&)>& cost) {
    const PrecisionAt* best = nullptr;
    for (const PrecisionAt& level : precisionOf(evaluator))
        if (level.*figure > 0 && (best == nullptr || cost(level) < cost(*best)))
            best = &level;
    return best == nullptr ? PrecisionAt() : *best;
}

} // namespace

const QList<PrecisionAt>& precisionOf(Evaluator& evaluator) {
    return evaluator.once(gatherPrecision);
}

PrecisionAt nearestPrecision(Evaluator& evaluator, double at, double PrecisionAt::*figure, bool byRatio) {
    return bestPrecision(evaluator, figure, [=](const PrecisionAt& level) {
        return byRatio ? stats::factorApart(level.mean, at) : std::abs(level.mean - at);
    });
}

PrecisionAt poorestPrecision(Evaluator& evaluator) {
    return bestPrecision(evaluator, &PrecisionAt::cvI, [](const PrecisionAt& level) { return -level.cvI; });
}

} // namespace miara
