#include "core/analyses/precision/precision.h"
#include "core/analyses/stability/stability.h"
#include "core/analyses/trueness/correction.h"

#include <cmath>

// What storage does to a routine sample by the end of its shelf life.
namespace miara {
namespace {

/// The scatter against which a change is significant. A sample that drops early lies far off any line, so the
/// scatter about that line counts as the days' only up to the study's own s_I.
stats::StorageScatter scatterOfChange(Evaluator& evaluator, const StorageSeries& series, double base) {
    stats::StorageScatter scatter = series.scatter;
    const double aboutLine = std::fmax(std::exchange(scatter.between, stats::missing), 0);
    const uncertainty::ScatterByLevel* known = scatterOf(evaluator);
    if (series.inOneRun || scatter.ofMeans)
        scatter.ofDays = 0;
    else if (known == nullptr)
        scatter.ofDays = aboutLine;
    else
        scatter.ofDays =
            std::max(std::sqrt(known->at(base).between), std::min(aboutLine, std::sqrt(known->at(base).total())));
    return scatter;
}

/// What the sample gave before it was stored. Against a nominal value, the method's own bias is no loss.
stats::Summary beforeStorage(Evaluator& evaluator, const StorageSeries& series, const Findings& found,
                             std::size_t i) {
    const StoredResults& first = series.times.front();
    if (!series.times[i].fresh.empty())
        return stats::summarise(valuesOf(series.times[i].fresh));
    if (!first.readings.empty() && (first.time == 0 || !found.checks.contains(stability::keyOfTime(0))))
        return stats::summarise(valuesOf(first.readings));
    const uncertainty::MeanRecovery* recovery = meanRecoveryOf(evaluator);
    const uncertainty::MeanBias* bias = meanBiasOf(evaluator);
    return {stats::infinite,
            series.nominal * (recovery == nullptr ? 1 : recovery->value) + (bias == nullptr ? 0 : bias->value)};
}

double timesTested(const StorageSeries& series, const Findings& found) {
    double tested = 0;
    for (std::size_t i = 0; i < series.times.size(); ++i)
        tested += series.times[i].time > 0 && found.checks.contains(stability::keyOfTime(i)) ? 1 : 0;
    return tested;
}

/// The largest that is significant, with α shared among `tests`.
double changeWithinShelfLife(Evaluator& evaluator, const StorageSeries& series, const Findings& found,
                             double tests) {
    const stats::StorageScatter scatter = scatterOfChange(evaluator, series, found.value("base"));
    const double start = found.checks.contains(stability::keyOfTime(0)) ? 0 : series.times.front().time;
    double largest = 0;
    double timeBefore = 0;
    double changeBefore = 0;
    for (std::size_t i = 0; i < series.times.size() && !stats::atMost(series.required, timeBefore); ++i) {
        const double time = series.times[i].time - start;
        const QString key = stability::keyOfTime(i);
        const stats::Summary before = beforeStorage(evaluator, series, found, i);
        const double difference = found.value(key + ".mean") - before.mean;
        const double change = hasTrueZero(evaluator.inputs()) ? difference / before.mean : difference;
        if (time == 0 || !std::isfinite(change))
            continue;
        // A shelf life between two times takes its share of the later change.
        const double within =
            time > series.required
                ? std::lerp(changeBefore, change, (series.required - timeBefore) / (time - timeBefore))
                : change;
        if (std::abs(difference) >
                scatter.halfWidth(found.value(key + ".n"), before.n, evaluator.inputs().alpha() / tests) &&
            std::abs(within) > std::abs(largest))
            largest = within;
        timeBefore = time;
        changeBefore = change;
    }
    return largest;
}

} // namespace

QList<Loss> lossesInStorage(Evaluator& evaluator) {
    const Evaluation& evaluation = evaluator.ifPlanned(stability::step);
    const QList<StorageSeries>* all = evaluation.detail(stability::step);
    if (all == nullptr)
        return {};
    double tests = 0;
    for (qsizetype i = 0; i < all->size(); ++i)
        tests += all->at(i).isUsed ? timesTested(all->at(i), evaluation.levels[i]) : 0;
    QList<Loss> losses;
    for (qsizetype i = 0; i < all->size(); ++i) {
        const StorageSeries& series = all->at(i);
        const Findings& found = evaluation.levels[i];
        // A stock solution's level says nothing of the results that its decay would move.
        if (series.isUsed && found.problem.isEmpty())
            losses << Loss{Text::join({Text::tr("storage"), series.name}, ", "), series.condition,
                           series.inSolution ? stats::missing : found.value("base"),
                           changeWithinShelfLife(evaluator, series, found, tests)};
    }
    return losses;
}

} // namespace miara
