#include "core/analyses/trueness/significance.h"

#include "core/analyses/trueness/correction.h"
#include "core/stats/distributions.h"

#include <cmath>

namespace miara {
namespace {

BiasTest fromOwnScatter(const Inputs& inputs, const uncertainty::RecoveryMaterial& material) {
    const stats::Summary& results = material.results;
    const stats::Summary& native = material.native;
    const double ofMeans =
        stats::square(results.sd) / results.n + (native.n > 1 ? stats::square(native.sd) / native.n : 0);
    if (inputs.onIntervalScale())
        return {std::sqrt(ofMeans + stats::square(material.uReference)), results.n - 1};
    const double recovery = material.net() / material.reference;
    return {std::sqrt(ofMeans + stats::square(recovery * material.uReference)) / material.reference, results.n - 1};
}

} // namespace

double BiasTest::halfWidth(double alpha) const {
    return stats::studentCritical(alpha, dof) * u;
}

double BiasTest::expanded() const {
    return uncertainty::coverageFactor(dof) * u;
}

BiasTest biasTestOf(Evaluator& evaluator, const uncertainty::RecoveryMaterial& material, const FurtherWork& work) {
    const Inputs& inputs = evaluator.inputs();
    const uncertainty::RecoveryMaterial measured = withMoreDays(material, work.truenessDays);
    const uncertainty::ScatterByLevel* known = scatterOfDays(evaluator);
    if (known == nullptr)
        return fromOwnScatter(inputs, measured);
    const uncertainty::ScatterByLevel scatter = known->withMoreSeries(work.precisionDays);
    const std::array errors{hasTrueZero(inputs) ? recoveryOf(measured, scatter, inputs.alpha())
                                                : biasOf(measured, scatter, inputs.alpha())};
    const uncertainty::Variance variance = varianceOfMean(errors);
    return {variance.sd(), variance.dof(), sharedVariance(errors).sd(), effectiveDays(errors)};
}

Text adviceOnPower(Evaluator& evaluator, const uncertainty::RecoveryMaterial& material, double allowed) {
    const Inputs& inputs = evaluator.inputs();
    const auto halfWidth = [&](const FurtherWork& work) {
        return biasTestOf(evaluator, material, work).halfWidth(inputs.alpha());
    };
    const auto shown = [&](double value) {
        return hasTrueZero(inputs) ? Text::digits(100 * value, 2).withUnit("%")
                                   : Text::digits(value, 2).withUnit(inputs.unit());
    };
    if (const auto work = cheapestWork([&](const FurtherWork& each) { return halfWidth(each) <= allowed; }))
        return Text::tr("With %1, t·u would be about %2 in place of %3, and the test could decide.")
            .arg(work->text(), shown(halfWidth(*work)), shown(halfWidth({})));
    return Text::tr("Even with %1, t·u would be about %2. Take a reference value with a smaller uncertainty, or "
                    "set the largest bias.")
        .arg(mostFurtherWork.text(), shown(halfWidth(mostFurtherWork)));
}

} // namespace miara
