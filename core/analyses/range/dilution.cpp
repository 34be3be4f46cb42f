#include "core/analyses/common/evidence.h"
#include "core/analyses/range/range.h"

#include <cmath>

// How far dilution takes the range above the top standard.
namespace miara {
namespace {

/// Below `bound`; zero where there is none.
double highestPassing(const QList<MeasuredLevel>& levels, double bound) {
    double highest = 0;
    for (const MeasuredLevel& level : levels)
        if (level.verdict == Outcome::Pass && level.level < bound)
            highest = std::max(highest, level.level * (level.nominal ? 1 : sameLevelFactor));
    return highest;
}

} // namespace

DilutedTop dilutedTop(Evaluator& evaluator, double top) {
    const Inputs& inputs = evaluator.inputs();
    const double factor = inputs.number(range::dilution);
    if (factor < 1)
        throw Problem(Text::tr("%1: it is at least 1. For 1 mL made up to 50 mL, enter 50.")
                          .arg(settingKind(range::dilution).label));
    if (!(factor > 1))
        return {top, top};
    const QList<MeasuredLevel> precision = precisionLevels(evaluator);
    const QList<MeasuredLevel> trueness = truenessLevels(evaluator);
    double failing = stats::infinite;
    for (const MeasuredLevel& level : precision + trueness)
        if (level.verdict == Outcome::Fail && level.level > top)
            failing = std::min(failing, level.level);

    const double precise = highestPassing(precision, failing);
    const double unbiased = highestPassing(trueness, failing);
    const double possible =
        std::clamp(failing > factor * top ? stats::infinite : std::max(precise, unbiased), top, factor * top);
    // Only a material above the top standard shows that diluting loses nothing.
    if (!(unbiased > top))
        return {possible, top};
    return {possible, std::clamp(std::min(precise * inputs.number(range::reachOfPrecision),
                                          unbiased * inputs.number(range::beside)),
                                 top, possible)};
}

Text adviceOnDilution(Evaluator& evaluator, double top) {
    const Inputs& inputs = evaluator.inputs();
    const double end = inputs.number(range::high);
    const auto amount = [&](double level) { return Text::brief(level, 3).withUnit(inputs.unit()); };
    QList<Text> work;
    if (const double least = end / inputs.number(range::reachOfPrecision);
        highestPassing(precisionLevels(evaluator), stats::infinite) < least)
        work << Text::tr("Measure precision on a diluted sample of at least %1.").arg(amount(std::max(least, top)));
    const double unbiased = highestPassing(truenessLevels(evaluator), stats::infinite);
    if (const double least = end / inputs.number(range::beside); unbiased < least || !(unbiased > top))
        work << Text::tr("Measure trueness on a diluted material between %1 and %2.")
                    .arg(amount(std::max(least, top)), amount(end));
    return Text::join(work);
}

} // namespace miara
