#include "core/analyses/trueness/materials.h"
#include "core/analyses/trueness/trueness.h"

#include <cmath>

// For other analyses.
namespace miara {
namespace {

QList<MeasuredLevel> measuredTrueness(Evaluator& evaluator) {
    QList<MeasuredLevel> levels;
    for (const TruenessAt& level : truenessOf(evaluator))
        if (!std::isnan(level.level))
            levels << MeasuredLevel{level.level, true, level.verdict};
    return levels;
}

} // namespace

QList<TruenessAt> everyTruenessOf(Evaluator& evaluator) {
    QList<TruenessAt> all;
    for (const Findings& level : evaluator.ifPlanned(trueness::step).levels)
        all << TruenessAt{.level = level.value("level"),
                          .n = level.value("n"),
                          .mean = level.value("mean"),
                          .sd = level.value("sd"),
                          .recovery = level.value("recovery"),
                          .uRecovery = level.value("recovery.u"),
                          .correction = level.value("correction"),
                          .significant = level.fails("recovery_t"),
                          .verdict = level.verdict,
                          .name = level.level,
                          .bias = level.value("bias"),
                          .biasPercent = level.value("bias.percent"),
                          .setAside = level.setAside};
    return all;
}

QList<TruenessAt> truenessOf(Evaluator& evaluator) {
    QList<TruenessAt> all = everyTruenessOf(evaluator);
    all.removeIf(std::mem_fn(&TruenessAt::setAside));
    return all;
}

std::vector<uncertainty::SpreadAt> spreadsOfMaterials(Evaluator& evaluator) {
    std::vector<uncertainty::SpreadAt> seen;
    for (const Material& material : materialsWithRecovery(evaluator))
        if (const stats::Summary& results = material.summary.results; results.n > 1)
            seen.push_back({results.mean, results.sd, results.n - 1});
    return seen;
}

Evidence evidenceOfTrueness() {
    return {.truenessLevels = measuredTrueness, .spreads = spreadsOfMaterials};
}

} // namespace miara
