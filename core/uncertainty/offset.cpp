#include "core/uncertainty/offset.h"

#include "core/uncertainty/recovery.h"

#include <algorithm>
#include <cmath>

namespace miara::uncertainty {

double MeanBias::covering(double measured, double precision) const {
    if (differing.empty())
        return 0;
    const auto above = std::ranges::lower_bound(differing, measured, {}, &std::pair<double, double>::first);
    const auto& [high, atHigh] = above == differing.end() ? differing.back() : *above;
    const auto& [low, atLow] = above == differing.begin() ? differing.front() : *(above - 1);
    // With a bias this large, only one tail can miss.
    return std::abs(high > low ? std::lerp(atLow, atHigh, (measured - low) / (high - low)) : atHigh) +
           1.645 * precision;
}

double MeanBias::u() const {
    return std::hypot(rms, uReference, uMean);
}

MeanBias meanBias(std::span<const RecoveryMaterial> materials, const ScatterByLevel* scatter, bool subtract,
                  double alpha) {
    if (materials.empty())
        throw stats::NotCalculable(stats::Reason::NoData);
    MeanBias bias;
    std::vector<double> uncertainties;
    std::vector<MaterialError> errors;
    for (RecoveryMaterial material : materials) {
        bias.each.push_back(material.net() - material.reference);
        uncertainties.push_back(std::exchange(material.uReference, 0));
        const stats::Summary& results = material.results;
        errors.push_back(
            scatter != nullptr && !material.days.empty()
                ? biasOf(material, *scatter, alpha)
                : MaterialError{.own = Variance().add(results.n > 1 ? stats::square(results.sd) / results.n : 0)});
    }
    bias.value = stats::summarise(bias.each).mean;
    bias.subtracted = subtract ? bias.value : 0;
    std::vector<double> left = bias.each;
    for (double& each : left)
        each -= bias.subtracted;
    bias.rms = stats::rootMeanSquare(left);
    std::vector<stats::Estimate> apart = withoutSharedError(errors);
    for (std::size_t i = 0; i < apart.size(); ++i)
        apart[i] = {left[i], std::hypot(apart[i].sd, uncertainties[i])};
    if (testCompatibility(apart, alpha).outcome == stats::Outcome::Fail) {
        for (std::size_t i = 0; i < left.size(); ++i)
            bias.differing.emplace_back(materials[i].results.mean, left[i]);
        std::ranges::sort(bias.differing);
    }
    bias.uReference = stats::rootMeanSquare(uncertainties);
    // A bias that is left in holds the error of its days already. One that is subtracted hands it to every result.
    if (const stats::Summary& results = materials.front().results; subtract)
        bias.uMean = varianceOfMean(errors).sd();
    else if (materials.size() == 1 && results.n > 1)
        bias.uMean = results.sd / std::sqrt(results.n);
    else if (materials.size() == 1 && scatter != nullptr)
        bias.uMean = std::sqrt(scatter->at(results.mean).total());
    return bias;
}

OffsetAt OffsetUncertainty::at(double measured) const {
    const Scatter own = scatter.at(measured);
    const double heterogeneity = std::max(0.0, stats::square(duplicates) - own.within);
    OffsetAt result{measured - bias.subtracted, std::sqrt(own.total() + heterogeneity), Variance(own)};
    result.variance.add(stats::square(bias.u()));
    // Duplicates come after k is set, so that they never lower U.
    result.k = fixedK ? 2 : coverageFactor(result.variance.dof());
    result.expanded = result.k * std::hypot(result.precision, bias.u());
    if (const double least = 2 * scatter.intermediateNear(measured); least > result.expanded * (1 + 1e-12)) {
        result.expanded = least;
        result.raisedToLevel = true;
    }
    if (const double least = bias.covering(measured, result.precision); least > result.expanded) {
        result.expanded = least;
        result.raisedToBias = true;
    }
    return result;
}

} // namespace miara::uncertainty
