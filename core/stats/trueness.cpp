#include "core/stats/trueness.h"

#include "core/stats/distributions.h"

#include <array>
#include <cmath>

namespace miara::stats {

AoacLimits aoacLimits(double massFraction) {
    static constexpr std::array<AoacLimits, 10> byDecade{{{98, 102, 1.3},
                                                          {98, 102, 1.9},
                                                          {97, 103, 2.7},
                                                          {95, 105, 3.7},
                                                          {90, 107, 5.3},
                                                          {80, 110, 7.3},
                                                          {80, 110, 11},
                                                          {80, 110, 15},
                                                          {60, 115, 21},
                                                          {40, 120, 30}}};
    if (!(massFraction > 0))
        return {};
    // The margin keeps 10 mg/kg in its own column when the product is a hair under 1e-5.
    const double decade = std::ceil(-std::log10(massFraction) - 1e-9);
    return byDecade[static_cast<std::size_t>(std::fmin(9, std::fmax(0, decade)))];
}

double horwitzCv(double massFraction) {
    return massFraction > 0 && atMost(massFraction, 1) ? std::exp2(1 - 0.5 * std::log10(massFraction)) : missing;
}

Recovery assessRecovery(const Summary& results, const Summary& native, double reference, double uReference,
                        double massFraction, double alpha) {
    if (results.n < 1)
        throw NotCalculable(Reason::NoData);
    Recovery found;
    const double net = results.mean - (native.n > 0 ? native.mean : 0);
    found.bias = net - reference;
    found.cv = coefficientOfVariation(results.sd, results.mean);
    if (!(reference > 0)) {
        found.t = found.aoac = notApplicable(Reason::ReferenceNotPositive);
        return found;
    }
    const double recovery = net / reference;
    found.biasPercent = 100 * found.bias / reference;
    // RR is multiplied in, so that a net result of zero divides nothing.
    const double ofMeans = square(results.sd) / results.n + (native.n > 1 ? square(native.sd) / native.n : 0);
    const double u = std::sqrt(ofMeans + square(recovery * uReference)) / reference;
    found.recovery = withInterval(recovery, u, results.n - 1, alpha);
    found.t = studentTest(std::abs(1 - recovery) / u, results.n - 1, alpha);
    found.limits = aoacLimits(massFraction);
    if (std::isnan(massFraction))
        found.aoac = notApplicable(Reason::NoMassFraction);
    else if (!atMost(found.limits.low, 100 * recovery) || !atMost(100 * recovery, found.limits.high))
        found.aoac = {Outcome::Fail};
    else if (std::isnan(found.cv))
        found.aoac = notApplicable(results.n < 2 ? Reason::TooFewPoints : Reason::MeanNotPositive);
    else
        found.aoac = {passIf(atMost(found.cv, found.limits.cv))};
    return found;
}

ProficiencyScores scoreProficiency(const StatedValue& result, const StatedValue& assigned, double sigma,
                                   bool allowZPrime) {
    const auto over = [difference = result.value - assigned.value](double spread) {
        return spread > 0 ? difference / spread : missing;
    };
    ProficiencyScores scores{over(sigma), sigma > 0 ? over(std::hypot(sigma, assigned.u)) : missing,
                             over(std::hypot(result.u, assigned.u)),
                             over(std::hypot(result.expanded, assigned.expanded))};
    scores.byZPrime = allowZPrime && !std::isnan(scores.zPrime) && !atMost(assigned.u, 0.3 * sigma);
    const double z = std::abs(scores.byZPrime ? scores.zPrime : scores.z);
    if (atMost(3, z) || atMost(1 + 1e-9, std::abs(scores.en)))
        scores.outcome = Outcome::Fail;
    else if (!std::isnan(z))
        scores.outcome = atMost(z, 2) ? Outcome::Pass : Outcome::Inconclusive;
    else if (!std::isnan(scores.en))
        scores.outcome = Outcome::Pass;
    return scores;
}

} // namespace miara::stats
