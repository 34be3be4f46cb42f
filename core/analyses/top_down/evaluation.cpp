#include "core/analyses/range/range.h"
#include "core/analyses/top_down/top_down.h"
#include "core/analyses/trueness/correction.h"

#include <cmath>

namespace miara {
namespace {

using uncertainty::Floor;

void recordIntervals(Findings& found, const uncertainty::TopDownData& data, const uncertainty::TopDown& result) {
    for (std::size_t i = 0; i < 2; ++i) {
        const uncertainty::IntervalPrecision& interval = result.intervals[i];
        const QString key = "interval" + QString::number(i + 1);
        const QString numeral = i == 0 ? "I" : "II";
        for (const auto& [name, symbol, pooled] : {std::tuple(".range", "Ā", interval.range),
                                                   std::tuple(".repeatability", "s_r", interval.repeatability),
                                                   std::tuple(".intermediate", "s_I", interval.intermediate)}) {
            found.set(key + name, pooled.value);
            found.set(key + name + ".dof", pooled.dof);
            if (pooled.carriedOver && !(i == 0 && result.blanksInQuadrature))
                found.notes << Text::tr(
                                   "Interval %1 has no data for %2; the other interval's is carried over at 2·LOQ.")
                                   .arg(numeral, Text::notation(symbol));
        }
        found.set(key + ".precision", interval.precision);
        found.set(key + ".formula", interval.byFormula);
        if (interval.floor != Floor::None && !(i == 0 && result.blanksInQuadrature)) {
            found.notes << Text::tr("In interval %1 the formula gives a P below %2, which the study has seen. P is "
                                    "raised to that.")
                               .arg(numeral, Text::notation(floorSymbol(interval.floor)));
            // Pooled by their own degrees of freedom, s_I and s_r of the same results can change places by a hair.
            if (interval.range.dof > 0 || interval.floor != Floor::Repeatability ||
                interval.precision > 1.05 * interval.byFormula)
                found.reserve(found.notes.takeLast());
        }
        if (interval.negativeDifference)
            found.notes << Text::tr("In interval %1, s_I² − s_r² is negative, and counts as zero.").arg(numeral);
    }
    if (data.duplicates.empty())
        found.notes << Text::tr(
            "There are no duplicates of real samples, so P is s_I alone and their heterogeneity is not covered.");
    else if (data.repeatability.empty())
        found.notes << Text::tr("There are no data on repeatability, so nothing is taken off s_I².");
}

void recordRecovery(Findings& found, const uncertainty::TopDownData& data, const uncertainty::TopDown& result) {
    const uncertainty::MeanRecovery& mean = result.recovery;
    for (std::size_t i = 0; i < mean.each.size(); ++i) {
        const QString key = "material." + QString::number(i + 1);
        found.set(key + ".reference", data.materials[i].reference);
        found.set(key + ".mean", data.materials[i].results.mean);
        found.set(key + ".n", data.materials[i].results.n);
        found.set(key + ".recovery", mean.each[i].value);
        found.set(key + ".u", mean.each[i].sd);
    }
    found.set("materials", stats::count(mean.each));
    found.set("recovery", mean.value);
    found.set("recovery.u", mean.u);
    found.set("recovery.dof", mean.dof);
    found.set("recovery.sd", mean.countedSpread);
    found.set("correction", 1 / mean.divisor());
    found.set("uncorrected_bias", mean.uncorrectedBias);
    found.set("further", data.furtherRelative);
    found.set("relative_u", result.relativeU);
    found.setTest("recovery.t", mean.test);
    found.setCheck("recovery_t", mean.test);
    found.setTest("compatibility.chi_squared", mean.compatibility);
    found.setCheck("compatibility", mean.compatibility);
    if (mean.corrected)
        found.notes << Text::tr("Results are corrected: divided by the mean recovery.");
}

void reserveAboutData(Findings& found, Evaluator& evaluator, const uncertainty::TopDownData& data,
                      const uncertainty::TopDown& result) {
    const Inputs& inputs = evaluator.inputs();
    const auto amount = [&](double value) { return Text::digits(value, 3).withUnit(inputs.unit()); };
    if (result.recovery.differ)
        found.reserve(recoveriesDiffer(evaluator));
    else
        found.noteFailed({{"compatibility", Text::tr("χ² test of the recoveries")}});
    if (const double wanted = inputs.number(topDown::wantedPairs);
        !data.duplicates.empty() && stats::count(data.duplicates) < wanted)
        found.reserve(
            Text::tr("Only %n pair(s) of duplicates, where %1 are asked for.", nullptr, std::ssize(data.duplicates))
                .arg(Text::exact(wanted)));
    for (const uncertainty::SpreadAt& level : result.scattered)
        found.reserve(
            Text::tr(
                "Results at %1 scatter more than the pooled P allows. Near that level, P is raised to their s, %2.")
                .arg(amount(level.mean), amount(level.spread)));
    for (const double level : result.materialLevels)
        if (result.at(level).raisedToBias)
            found.reserve(Text::tr("Near %1 a material's recovery is farther from the mean than U allows. U is "
                                   "raised there to cover it.")
                              .arg(amount(level)));
    if (result.blanksInQuadrature)
        found.notes << Text::tr("Interval I has no s_I of its own, so the blanks' s_0 joins P at every level: P = "
                                "√(s_0² + (q·P′)²) (QUAM, appendix E).");
}

} // namespace

void evaluateFromValidation(Evaluator& evaluator, Evaluation& evaluation) {
    const Inputs& inputs = evaluator.inputs();
    if (!hasTopDownData(evaluator))
        return;
    const auto& [data, materials, remarks] = topDownDataOf(evaluator);
    Findings& found = evaluation.levels.emplace_back(remarks);
    const uncertainty::TopDown result = evaluateTopDown(data);
    recordIntervals(found, data, result);
    recordRecovery(found, data, result);
    reserveAboutData(found, evaluator, data, result);

    const auto [lowest, highest] = std::ranges::minmax(data.intermediate, {}, &uncertainty::SpreadAt::mean);
    const double top = rangeOf(evaluator).high;
    found.set("measured.low", lowest.mean);
    found.set("measured.high", highest.mean);
    found.set("blanks.sd", result.blankSd);
    found.set("loq", data.loq);
    found.set("top", std::max(std::isnan(top) ? highest.mean : top, 2 * data.loq));
    const double asked = inputs.number(topDown::routineResult);
    for (const auto& [key, level] :
         {std::pair<QString, double>("at_loq", data.loq), {"at_top", found.value("top")}, {"at", asked}}) {
        if (std::isnan(level))
            continue;
        const uncertainty::ResultWithUncertainty at = result.at(level);
        found.set(key + ".measured", level);
        found.set(key + ".value", at.value);
        found.set(key + ".precision", at.precision);
        found.set(key + ".dof", at.dof);
        found.set(key + ".k", at.k);
        found.set(key + ".expanded", at.expanded);
    }
    if (asked < data.loq || asked > found.value("top"))
        found.warnAndReserve(
            Text::tr("The result lies outside the range that the data cover, so its U is an extrapolation."));
    evaluation.keep(topDown::step, TopDownDetail{result, materials});
}

bool topDownFindsBias(Evaluator& evaluator) {
    return evaluator.ifPlanned(topDown::step).first().fails("recovery_t");
}

Approach topDownApproach(Evaluator& evaluator) {
    const Inputs& inputs = evaluator.inputs();
    const Findings& found = evaluator.of(topDown::step).first();
    const uncertainty::TopDown& result = evaluator.of(topDown::step).detail(topDown::step)->result;
    std::vector<double> peaks = result.peaks();
    for (double& level : peaks)
        level /= result.recovery.divisor();
    return {[&inputs, &result, span = measuredSpanOf(found)](double level) {
                const uncertainty::ResultWithUncertainty at = result.at(level * result.recovery.divisor());
                return withinReach(inputs, span, level, {at.expanded, at.k});
            },
            rangeEndsOr(evaluator, {found.value("loq"), found.value("top")}), peaks};
}

} // namespace miara
