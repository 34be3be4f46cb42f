#include "core/report/steps/evidence.h"

#include "core/report/steps/materials.h"
#include "core/report/steps/top_down.h"

#include <cmath>

namespace miara {

bool MeasuredLevel::isNear(double low, double high, double factor) const {
    return stats::atMost(stats::factorApart(level, std::clamp(level, low, std::max(low, high))),
                         factor * (nominal ? 1 : strayOfAMean));
}

QList<MeasuredLevel> precisionLevels(Evaluator& evaluator) {
    QList<MeasuredLevel> levels;
    for (const Findings& level : evaluator.ifPlanned("precision").levels)
        if (level.has("mean"))
            levels << MeasuredLevel{level.value(level.has("nominal") ? "nominal" : "mean"), level.has("nominal"),
                                    level.verdict};
    return levels;
}

QList<MeasuredLevel> truenessLevels(Evaluator& evaluator) {
    QList<MeasuredLevel> levels;
    for (const Findings& level : evaluator.ifPlanned("trueness").levels)
        if (level.has("level"))
            levels << MeasuredLevel{level.value("level"), true, level.verdict};
    const Findings& comparison = evaluator.ifPlanned("compare").first();
    for (const char* key : {"reference.low", "reference.mean", "reference.high"})
        if (comparison.has(key))
            levels << MeasuredLevel{comparison.value(key), true, comparison.verdict};
    const Findings& rounds = evaluator.ifPlanned("interlaboratory").first();
    for (int i = 1; i <= rounds.value("n"); ++i) {
        const QString key = "round." + QString::number(i);
        levels << MeasuredLevel{rounds.value(key + ".assigned"), true, rounds.checks.value(key)};
    }
    return levels;
}

QList<Text> evidenceGaps(Evaluator& evaluator, double low, double high) {
    const Inputs& inputs = evaluator.inputs();
    const auto amount = [&](double level) { return Text::brief(level, 4).withUnit(inputs.unit()); };
    const auto anyNear = [](const QList<MeasuredLevel>& levels, double from, double to, double factor) {
        return std::ranges::any_of(levels,
                                   [=](const MeasuredLevel& level) { return level.isNear(from, to, factor); });
    };
    QList<Text> gaps;
    if (!(low < high))
        return gaps;
    const double reach = inputs.number("safeguard.range_evidence.precision");
    // A ratio means nothing at zero or below, as on a scale of temperature.
    for (const double end : {low, high})
        if (end > 0 && inputs.plans("precision") && !anyNear(precisionLevels(evaluator), end, end, reach))
            gaps << Text::tr("Precision has not been measured within a factor of %1 of the range's end at %2.")
                        .arg(Text::exact(reach), amount(end));
    const double beside = inputs.number("safeguard.range_evidence.beside");
    const bool planned = inputs.plans("trueness") || inputs.plans("compare") || inputs.plans("interlaboratory");
    if (planned && !anyNear(truenessLevels(evaluator), low, high, beside))
        gaps << Text::tr("Trueness has not been measured between %1 and %2, or within a factor of %3 of them.")
                    .arg(Text::brief(low, 4), amount(high), Text::exact(beside));
    return gaps;
}

std::vector<uncertainty::SpreadAt> spreadsSeen(Evaluator& evaluator) {
    std::vector<uncertainty::SpreadAt> seen;
    for (const Findings& level : evaluator.ifPlanned("precision").levels)
        if (const QString key = level.has("intermediate.sd") ? "intermediate" : "repeatability";
            level.has(key + ".sd"))
            seen.push_back({level.value("mean"), level.value(key + ".sd"), level.value(key + ".dof")});
    for (const Material& material : materialsWithRecovery(evaluator))
        if (const stats::Summary& results = material.summary.results; results.n > 1)
            seen.push_back({results.mean, results.sd, results.n - 1});
    return seen;
}

std::vector<uncertainty::SpreadAt> everySpreadSeen(Evaluator& evaluator) {
    std::vector<uncertainty::SpreadAt> seen = spreadsSeen(evaluator);
    if (!evaluator.inputs().hasRows("top-down"))
        return seen;
    try {
        const uncertainty::TopDownData& data = topDownDataOf(evaluator).data;
        for (const std::vector<uncertainty::SpreadAt>& more : {data.intermediate, pooledDuplicates(data)})
            seen.insert(seen.end(), more.begin(), more.end());
    } catch (const Problem&) { // The top-down step reports it.
    }
    return seen;
}

uncertainty::SpreadAt spreadOfBlanks(Evaluator& evaluator) {
    const Findings& limits = evaluator.ifPlanned("limits").first();
    return {limits.value("mean"), limits.value("sd"), limits.value("n") - 1};
}

double leastSpreadAt(Evaluator& evaluator, double level) {
    const double alpha = evaluator.inputs().alpha();
    double least = std::fmax(0, lowerLimit(spreadOfBlanks(evaluator), alpha));
    for (const uncertainty::SpreadAt& seen : everySpreadSeen(evaluator)) {
        // Nearby, the CV is the same. Farther off, s does not fall as the level rises, and the CV does not rise.
        const double ratio = std::abs(level / seen.mean);
        least = std::fmax(least, lowerLimit(seen, alpha) * (ratio <= 2 ? ratio : 1));
    }
    return least;
}

std::vector<double> rangeEnds(Evaluator& evaluator) {
    const Findings& range = evaluator.ifPlanned("range").first();
    const double low = std::fmax(range.value("range.low"), range.value("declared.low"));
    const double high = std::fmin(range.value("range.high"), range.value("declared.high"));
    if (range.has("range.low") && low < high && evaluator.follows(Rule::TargetLevels))
        return {low, high};
    if (range.has("range.low"))
        return {range.value("range.low"), range.value("range.high")};
    const std::vector<double> declared{evaluator.inputs().number("range.low"),
                                       evaluator.inputs().number("range.high")};
    return declared[0] > 0 && declared[1] > 0 ? declared : std::vector<double>();
}

} // namespace miara
