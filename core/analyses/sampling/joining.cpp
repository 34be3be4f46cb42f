#include "core/analyses/sampling/sampling.h"
#include "core/analyses/trueness/correction.h"
#include "core/analyses/uncertainty/uncertainty.h"

#include <cmath>

// The one place where the sampling part joins a U.
namespace miara {

double samplingCv(Evaluator& evaluator) {
    return evaluator.ifPlanned(sampling::step).first().value("sampling.expanded.percent") / 2;
}

Approach withSampling(Evaluator& evaluator, Approach ofAnalysis) {
    const Inputs& inputs = evaluator.inputs();
    if (inputs.choice(uncertainty::samplingPart) == uncertainty::Sampling::Apart)
        return ofAnalysis;
    Approach whole = ofAnalysis;
    if (!ofAnalysis.at) {
        whole.objections << Text::tr(
            "U is to include sampling, but no U of the analysis is calculated to add it to.");
        return whole;
    }
    const Findings& found = evaluator.ifPlanned(sampling::step).first();
    if (!found.has("expanded.percent") || !found.gaps.isEmpty()) {
        whole.objections << Text::tr(
                                "U is to include sampling, but the step “%1” is not in the plan, or not complete.")
                                .arg(step(sampling::step).title);
        return whole;
    }
    const double ofSampling = samplingCv(evaluator) / 100;
    const double ofDuplicates = found.value("expanded.percent") / 200;
    const MeasuredSpan span{found.value("measured.low"), found.value("measured.high"), correctionFactor(evaluator)};
    const auto joined = [=](const UncertaintyAt& own, double level) {
        return std::hypot(own.expanded / own.k, ofSampling * level);
    };
    whole.at = [=, &inputs, analytical = ofAnalysis.at](double level) {
        const UncertaintyAt own = analytical(level);
        // More data never hide scatter: the duplicates may show more of it in the analysis than the validation did.
        const double u = std::max(joined(own, level), ofDuplicates * std::abs(level));
        UncertaintyAt both = withinReach(inputs, span, level, {own.k * u, own.k});
        both.extrapolated = std::isfinite(both.expanded) && (both.extrapolated || own.extrapolated);
        return both;
    };
    const auto amount = [&](double level) { return Text::digits(level, 3).withUnit(inputs.unit()); };
    whole.notes << Text::tr("U includes sampling: U = k·√(u_a² + (x·%1)²), where u_a is that of the analysis. The "
                            "sampling targets lay between %2 and %3.")
                       .arg(Text::digits(ofSampling, 3), Text::digits(span.low, 3), amount(span.high));
    std::vector<double> levels = rangeEndsOr(evaluator, ofAnalysis.levels);
    levels.insert(levels.end(), ofAnalysis.levels.begin(), ofAnalysis.levels.end());
    if (std::ranges::any_of(levels, [&](double level) {
            return joined(ofAnalysis.at(level), level) < ofDuplicates * std::abs(level);
        }))
        whole.reservations << Reservation{
            Text::tr(
                "The duplicate samples scatter more than this U would allow, so it is raised to their U′ of %1.")
                .arg(Text::digits(200 * ofDuplicates, 3).withUnit("%"))};
    return whole;
}

Text samplingRemark(const Inputs& inputs) {
    return inputs.choice(uncertainty::samplingPart) != uncertainty::Sampling::Apart ? Text::tr("with sampling")
           : inputs.plans(sampling::step)                                           ? Text::tr("without sampling")
                                                                                    : Text();
}

} // namespace miara
