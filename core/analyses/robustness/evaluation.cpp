#include "core/analyses/common/effects.h"
#include "core/analyses/common/replicates.h"
#include "core/analyses/common/shared_settings.h"
#include "core/analyses/common/statement.h"
#include "core/analyses/precision/precision.h"
#include "core/analyses/robustness/robustness.h"
#include "core/stats/comparison.h"
#include "core/stats/distributions.h"

#include <cmath>

namespace miara {
namespace {

QList<Text> factorNames(const Inputs& inputs) {
    RowReader factors(inputs, robustness::factors);
    QList<Text> names;
    while (factors.next()) {
        if (names.size() == 7)
            throw factors.problem(robustness::factor, Text::tr("Youden's design has room for 7 factors."));
        names << Text::join(
            {QString(QChar(u'A' + static_cast<int>(names.size()))), factors.label(robustness::factor)}, ": ");
    }
    if (names.isEmpty())
        for (const QChar letter : QString("ABCDEFG"))
            names << QString(letter);
    return names;
}

void recordRobustnessSpread(Findings& found, Evaluator& evaluator, double mean) {
    const Inputs& inputs = evaluator.inputs();
    const bool asCv = robustness::options(inputs).needsPower && mean > 0 && hasTrueZero(inputs) &&
                      !std::isnan(nearestPrecision(evaluator, mean, &PrecisionAt::cvR).mean);
    const PrecisionAt precision =
        nearestPrecision(evaluator, mean, asCv ? &PrecisionAt::cvR : &PrecisionAt::sr, asCv);
    const bool given = !inputs.text(robustness::sd).isEmpty();
    found.set("mean", mean);
    found.set("sd", given ? inputs.number(robustness::sd) : asCv ? precision.cvR * mean / 100 : precision.sr);
    found.set("dof", given ? inputs.number(robustness::dof) : precision.dofR);
    if (!found.has("sd") || !found.has("dof"))
        throw Problem(Text::join({Text::tr("The standard deviation of a result is not known."),
                                  Text::tr("Enter the standard deviation of a result and its degrees of freedom "
                                           "under Settings, or complete the precision step.")
                                      .forScreen()}));
    if (!given && inputs.onIntervalScale())
        found.notes << Text::tr("s is s_r at %1.").arg(Text::digits(precision.mean, 3).withUnit(inputs.unit()));
    if (given || !asCv)
        return;
    const Text source = Text::tr("s is CV_r at %1, %2 %, of the runs' mean, %3.")
                            .arg(Text::digits(precision.mean, 3).withUnit(inputs.unit()),
                                 Text::digits(precision.cvR, 3), Text::digits(mean, 3).withUnit(inputs.unit()));
    if (stats::factorApart(mean, precision.mean) > inputs.number(range::reachOfPrecision))
        found.addReservation(
            Text::join({Text::tr("Precision was not measured near the level of the runs."), source}),
            Concern::Extrapolation);
    else
        found.notes << source;
}

stats::Test judgeEffect(const Findings& found, const Inputs& inputs, double effect, double matters) {
    const bool limited = found.has("effect.allowed");
    if (limited ? !stats::atMost(effect, found.value("effect.allowed"))
                : !(effect <= found.value("effect.critical")))
        return {Outcome::Fail};

    if (robustness::options(inputs).needsPower &&
        !(stats::atMost(effect, matters) && stats::atMost(found.value("effect.critical"), 2 * matters)))
        return {Outcome::Inconclusive, std::isnan(matters) ? stats::Reason::NoCriterion : stats::Reason::NoPower};
    return {Outcome::Pass};
}

/// `wanted` is the smallest significant effect that would decide every factor.
void adviseOnRuns(Findings& found, const Inputs& inputs, double wanted) {
    const int repeats =
        leastCount(1, [&](double n) { return found.value("effect.critical") / std::sqrt(n) <= wanted; });
    if (repeats > 0)
        found.advice
            << Text::tr(
                   "Make each run %n time(s) and enter the means, with %1 as the standard deviation of a result.",
                   nullptr, repeats)
                   .arg(Text::digits(found.value("sd") / std::sqrt(repeats), 3).withUnit(inputs.unit()));
}

void judgeFactors(Findings& found, const Inputs& inputs, const QList<Text>& names,
                  const std::array<double, 7>& effects) {
    const double mean = found.value("mean");
    const double matters = found.has("effect.allowed")
                               ? found.value("effect.allowed")
                               : effectThatMatters(inputs, robustness::effectThatMatters, mean).at(mean);
    double wanted = 2 * matters;
    for (qsizetype i = 0; i < names.size(); ++i) {
        const QString key = "factor." + QString::number(i + 1);
        found.set(key + ".effect", effects[static_cast<std::size_t>(i)]);
        const double effect = std::abs(found.value(key + ".effect"));
        found.setCheck(key, judgeEffect(found, inputs, effect, matters));
        if (!found.fails(key) && effect > found.value("effect.critical"))
            found.notes << Text::tr("%1: the effect is significant, though within the allowed one.").arg(names[i]);
        if (effect > matters)
            wanted = std::min(wanted, effect);
    }
    found.verdict = combined(found.checks.values());
    if (found.verdict != Outcome::Inconclusive)
        return;
    if (std::isnan(matters) && found.gaps.isEmpty())
        found.gaps << limitInUnitIsNeeded(inputs, robustness::effect);
    if (found.value("effect.critical") > wanted)
        adviseOnRuns(found, inputs, wanted);
}

} // namespace

void evaluateRobustness(Evaluator& evaluator, Evaluation& evaluation) {
    const Inputs& inputs = evaluator.inputs();
    if (!beginWithStatement(inputs, evaluation, robustness::written, robustness::runs))
        return;
    if (!inputs.hasRows(robustness::runs))
        return evaluation.keep(robustness::step);
    Findings& found = evaluation.levels.last();
    RowReader rows(inputs, robustness::runs);
    MeasuredValues readings;
    while (rows.next())
        rows.collect(column::result, readings);
    found.notes = rows.takeNotes();
    std::array<double, 8> results{};
    if (readings.size() != results.size() || !found.notes.isEmpty())
        throw Problem(Text::tr("Youden's design needs the results of exactly 8 runs, with none left out."));
    std::ranges::copy(valuesOf(readings), results.begin());
    recordRobustnessSpread(found, evaluator, stats::summarise(results).mean);
    // Seven effects, each at 5 %, would fail a robust method three times in ten.
    found.set("alpha", inputs.alpha() / (robustness::options(inputs).needsPower ? 7 : 1));
    found.set("t", stats::studentCritical(found.value("alpha"), found.value("dof")));
    if (const Tolerance allowed = limitAt(inputs, robustness::effect, found.value("mean")).recordIn(found);
        allowed.isSet())
        found.set("effect.allowed", allowed.at(found.value("mean")));
    found.set("effect.critical", found.value("t") * found.value("sd") / std::sqrt(2.0),
              stats::Reason::TooFewPoints);
    const QList<Text> names = factorNames(inputs);
    judgeFactors(found, inputs, names, stats::youdenEffects(results));
    evaluation.keep(robustness::step, names);
}

} // namespace miara
