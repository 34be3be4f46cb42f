#include "core/analyses/common/replicates.h"
#include "core/analyses/counts/portions.h"
#include "core/stats/distributions.h"

#include <cmath>

// The reproducibility of counts within the laboratory, and the U that it gives each result.
namespace miara::counts {
namespace {

/// Between these the form states U, and between u_MPN like these where no pattern of tubes tells it.
constexpr double fewColonies = 10;
constexpr double manyColonies = 100;
constexpr double widestSeries = 0.4;
constexpr double narrowestSeries = 0.2;

/// The probabilities under which one sample differs too much, and all of them too little.
constexpr double outlyingPair = 0.01;
constexpr double tooAlike = 0.001;

/// A per cent typed in its place would pass any method.
double spreadOfLogarithms(const Inputs& inputs, PositiveSetting key) {
    if (inputs.number(key) > 1.5)
        throw Problem(
            Text::join({settingKind(key).label, Text::tr("Give it in decimal logarithms, such as 0.25.")}, ": "));
    return inputs.number(key);
}

Portions portionsOf(Evaluator& evaluator, Findings& found) {
    const Inputs& inputs = evaluator.inputs();
    const Evaluation& tubes = evaluator.ifPlanned(mpn::step);
    if (!tubes.first().problem.isEmpty())
        throw Problem(tubes.first().problem, tubes.first().problemCell);
    Portions all = isOfPlates(inputs) ? portionsOnPlates(inputs, found) : Portions();
    if (const Portions* series = tubes.detail(mpn::step))
        all += *series;
    return all + portionsInResults(inputs, results, found);
}

/// What chance alone gives one of the sample's portions: 0.1886/c̄ for plates (ISO 29201). Missing for finished
/// results.
double chanceVarianceOf(const CountedSample& counted) {
    double meanColonies = 0;
    double variance = 0;
    for (const Portion& each : counted.portions) {
        meanColonies += each.colonies / stats::count(counted.portions);
        variance += stats::square(each.ofDistribution) / stats::count(counted.portions);
    }
    return meanColonies > 0 ? stats::square(stats::poissonUncertainty(meanColonies)) : variance;
}

double squaresOf(const Findings& found, qsizetype index) {
    return found.value("sample." + QString::number(index + 1) + ".squares");
}

void questionAgreement(const QList<CountedSample>& counted, Findings& found) {
    std::vector<double> variances;
    double chiSquared = 0;
    for (qsizetype i = 0; i < counted.size(); ++i) {
        variances.push_back(squaresOf(found, i) / (stats::count(counted[i].portions) - 1));
        chiSquared += squaresOf(found, i) / chanceVarianceOf(counted[i]);
    }
    if (!(found.value("intralab.sd") > 1e-12))
        found.gaps << Text::tr("The portions of each sample have the very same result, which counts do not give.");
    else if (chiSquared < stats::chiSquaredQuantile(tooAlike, found.value("dof")))
        found.warnWithReservation(Text::tr("The portions agree far better than chance allows counts to. Were they "
                                           "tested independently?"),
                                  Concern::Contradiction);
    const double portions = std::round(1 + found.value("dof") / stats::count(counted));
    if (counted.size() > 2 && stats::cochran(variances, portions, outlyingPair).outcome == Outcome::Fail)
        found.warnWithReservation(
            Text::tr("The portions of sample %1 differ far more than the others (Cochran's test). Check its "
                     "dilutions.")
                .arg(counted[std::ranges::max_element(variances) - variances.begin()].name),
            Concern::Outlier);
}

void judgeDesign(const Inputs& inputs, Findings& found) {
    const auto usable = static_cast<qsizetype>(found.value("samples"));
    const double planned = inputs.planned(samples);
    if (usable < fewestSamples) {
        // Why samples were left out is now the first thing to know.
        found.warnings += std::exchange(found.notes, {});
        found.gaps << Text::tr("Only %n sample(s) can be used, where at least %1 are needed.", nullptr, usable)
                          .arg(fewestSamples);
        found.advice << Text::tr("Test %n more sample(s), each in two portions.", nullptr, fewestSamples - usable);
    } else if (static_cast<double>(usable) < planned) {
        found.warnWithReservation(
            Text::tr("Only %n sample(s), where the plan asks for %1.", nullptr, usable).arg(Text::exact(planned)),
            Concern::FewData);
    }
}

/// Sets u_o, which is what remains of s_IR without the scatter of chance.
void recordOperational(const QList<CountedSample>& counted, Findings& found) {
    double chance = 0;
    for (const CountedSample& each : counted)
        chance += std::fmax(0, chanceVarianceOf(each)) * (stats::count(each.portions) - 1) / found.value("dof");
    const double variance = stats::square(found.value("intralab.sd")) - chance;
    found.set("distribution.variance", chance);
    found.set("operational.sd", std::sqrt(std::max(0.0, variance)));
    if (variance < 0)
        found.notes << Text::tr("The portions differ no more than chance alone makes counts differ, so u_o is 0.");
    if (std::ranges::any_of(counted, [](const CountedSample& each) { return std::isnan(chanceVarianceOf(each)); }))
        found.notes << Text::tr("Finished results do not tell their share of chance, so it stays in u_o.");
}

void recordMatrix(Evaluator& evaluator, Findings& found) {
    const Inputs& inputs = evaluator.inputs();
    const bool measured = inputs.plans(heterogeneity::step);
    found.set("matrix.u",
              measured ? heterogeneity::matrixUncertainty(evaluator) : spreadOfLogarithms(inputs, matrixU),
              stats::Reason::NotDetermined);
    if (measured && !found.has("matrix.u"))
        found.gaps << Text::tr("U needs the matrix uncertainty, which the plan says is measured.");
    if (!measured && found.value("matrix.u") < homogeneous)
        found.warnWithReservation(
            Text::tr("The matrix uncertainty is set below that of a homogeneous sample, %1, and was not measured.")
                .arg(Text::exact(homogeneous)),
            Concern::LateChange);
}

void recordExpanded(const Inputs& inputs, const QList<CountedSample>& counted, Findings& found) {
    std::vector<double> seen;
    for (const CountedSample& each : counted)
        for (const Portion& one : each.portions)
            if (one.ofDistribution > 0)
                seen.push_back(one.ofDistribution);
    double few = stats::poissonUncertainty(fewColonies);
    double many = stats::poissonUncertainty(manyColonies);
    if (!isOfPlates(inputs)) {
        few = seen.empty() ? widestSeries : std::ranges::max(seen);
        many = seen.empty() ? narrowestSeries : std::ranges::min(seen);
    }
    const stats::CountUncertainty model = uncertaintyIn(found);
    const auto record = [&](const QString& key, double ofDistribution) {
        found.set(key + ".distribution", ofDistribution);
        found.set(key + ".k", model.coverage(model.combined(ofDistribution)));
        found.set(key + ".expanded", model.expanded(ofDistribution), stats::Reason::NotDetermined);
    };
    record("few", few);
    record("many", many);
    record("usual", seen.empty() ? many : stats::median(seen));
    if (const double asked = inputs.number(routineColonies); !std::isnan(asked) && isOfPlates(inputs)) {
        found.set("at.colonies", asked);
        record("at", stats::poissonUncertainty(asked));
        if (asked == 0)
            found.notes << Text::tr(
                "No colonies is reported as less than the result of one, and has the U of one.");
    }
}

} // namespace

bool isOfPlates(const Inputs& inputs) {
    return inputs.stored(plan::kind) == onPlates;
}

bool isOfWater(const Inputs& inputs) {
    return inputs.choice(guide) == Guide::Water;
}

stats::CountUncertainty uncertaintyIn(const Findings& found) {
    if (found.has("operational.sd"))
        return {found.value("operational.sd"), 0, found.value("intralab.sd"), found.value("dof")};
    return {found.value("intralab.sd"), found.value("matrix.u")};
}

void evaluate(Evaluator& evaluator, Evaluation& evaluation) {
    const Inputs& inputs = evaluator.inputs();
    if (!inputs.hasRows(results) && !inputs.hasRows(isOfPlates(inputs) ? plates : mpn::series))
        return;
    Findings& found = evaluation.levels.emplace_back();
    const QList<CountedSample> counted = samplesOf(portionsOf(evaluator, found), inputs, found);
    found.set("intralab.sd", std::sqrt(recordSamples(counted, found).ms()));
    if (isOfWater(inputs))
        recordOperational(counted, found);
    else
        recordMatrix(evaluator, found);
    recordExpanded(inputs, counted, found);
    judgeDesign(inputs, found);
    questionAgreement(counted, found);
    const double ofStandard =
        isOfWater(inputs) ? stats::missing : inputs.number(standardFactor) * spreadOfLogarithms(inputs, standardSd);
    judgeAtMost(found, "intralab", uncertaintyIn(found).technical,
                std::fmin(ofStandard, spreadOfLogarithms(inputs, largestSd)));
    // So few samples cannot show that the criterion is missed either.
    found.verdict = counted.size() < fewestSamples ? Outcome::Inconclusive : found.checks.value("intralab");
    evaluation.keep(step, counted);
}

} // namespace miara::counts
