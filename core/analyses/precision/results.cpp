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
                           .setAside = level.setAside,
                           .series = level.value("series")};
    return all;
}

namespace {

QList<MeasuredLevel> measuredPrecision(Evaluator& evaluator) {
    QList<MeasuredLevel> levels;
    for (const PrecisionAt& level : precisionOf(evaluator))
        if (!std::isnan(level.mean))
            levels << MeasuredLevel{level.level(), !std::isnan(level.nominal), level.verdict};
    return levels;
}

QList<PrecisionAt> gatherPrecision(Evaluator& evaluator) {
    QList<PrecisionAt> all = everyPrecisionOf(evaluator);
    all.removeIf(std::mem_fn(&PrecisionAt::setAside));
    return all;
}

/// With subseries, their number and that of the series together decide how well the days' error is known. It gets
/// the degrees of freedom that give s_I its own.
void takeSubseriesAsDays(uncertainty::LevelScatter& level, const Findings& found) {
    const double days = found.value("n") - level.dofR;
    level.seriesSize = found.value("n") / days;
    const double ofReplicates = stats::square(level.sr) * (1 - 1 / level.seriesSize);
    const double whole = stats::square(level.sI);
    const double left =
        stats::square(whole) / found.value("intermediate.dof") - stats::square(ofReplicates) / level.dofR;
    level.dofBetween =
        left > 0 ? std::clamp(stats::square(whole - ofReplicates) / left, level.dofBetween, days - 1) : days - 1;
}

std::optional<uncertainty::ScatterByLevel> gatherScatter(Evaluator& evaluator) {
    const Evaluation& evaluation = evaluator.ifPlanned(precision::step);
    const PrecisionDetail* detail = evaluation.detail(precision::step);
    std::vector<uncertainty::LevelScatter> levels;
    for (qsizetype i = 0; detail != nullptr && i < evaluation.levels.size(); ++i) {
        const Findings& found = evaluation.levels[i];
        if (found.setAside || !found.has("mean"))
            continue;
        uncertainty::LevelScatter& level =
            levels.emplace_back(uncertainty::LevelScatter{.level = found.value("mean"),
                                                          .sr = found.value("repeatability.sd"),
                                                          .dofR = found.value("repeatability.dof"),
                                                          .sI = found.value("intermediate.sd"),
                                                          .dofBetween = found.value("series") - 1,
                                                          .seriesSize = std::fmax(1, found.value("n0"))});
        for (const PrecisionSeries& series : detail->at(i).series)
            level.series.insert(series.name.toStdString());
        if (detail->at(i).nested && level.sI > 0)
            takeSubseriesAsDays(level, found);
    }
    try {
        return uncertainty::ScatterByLevel(levels, hasTrueZero(evaluator.inputs()), evaluator.inputs().alpha());
    } catch (const stats::NotCalculable&) {
        return {};
    }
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

std::vector<uncertainty::SpreadAt> spreadsOfPrecision(Evaluator& evaluator) {
    std::vector<uncertainty::SpreadAt> seen;
    for (const PrecisionAt& level : precisionOf(evaluator))
        if (const uncertainty::SpreadAt spread =
                std::isnan(level.sI) ? level.repeatability() : level.intermediate();
            !std::isnan(spread.spread))
            seen.push_back(spread);
    return seen;
}

Evidence evidenceOfPrecision() {
    return {.precisionLevels = measuredPrecision, .spreads = spreadsOfPrecision};
}

const uncertainty::ScatterByLevel* scatterOf(Evaluator& evaluator) {
    const auto& scatter = evaluator.once(gatherScatter);
    return scatter ? &*scatter : nullptr;
}

PrecisionAt nearestPrecision(Evaluator& evaluator, double at, double PrecisionAt::*figure, bool byRatio) {
    return bestPrecision(evaluator, figure, [=](const PrecisionAt& level) {
        return byRatio ? stats::factorApart(level.mean, at) : std::abs(level.mean - at);
    });
}

PrecisionAt poorestPrecision(Evaluator& evaluator) {
    const auto figure = hasTrueZero(evaluator.inputs()) ? &PrecisionAt::cvI : &PrecisionAt::sI;
    return bestPrecision(evaluator, figure, [=](const PrecisionAt& level) { return -(level.*figure); });
}

DaysSpread spreadBetweenDays(Evaluator& evaluator, double level) {
    const bool relative = !evaluator.inputs().onIntervalScale() && level > 0;
    const PrecisionAt nearest = nearestPrecision(evaluator, level, &PrecisionAt::sI, relative);
    const double between = stats::square(nearest.sI) - stats::square(nearest.sr);
    if (!(between > 0))
        return {};
    // Satterthwaite, for s_L² = s_I² − s_r², would fall below one; the days behind s_I set its worth.
    return {std::sqrt(between) * (relative && nearest.mean > 0 ? level / nearest.mean : 1), nearest.dofI};
}

} // namespace miara
