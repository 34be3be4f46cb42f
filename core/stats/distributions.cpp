#include "core/stats/distributions.h"

#include "core/threads/memo.h"

#include <boost/math/distributions/chi_squared.hpp>
#include <boost/math/distributions/fisher_f.hpp>
#include <boost/math/distributions/normal.hpp>
#include <boost/math/distributions/students_t.hpp>
#include <boost/math/tools/toms748_solve.hpp>

#include <array>

namespace miara::stats {
namespace {

namespace policies = boost::math::policies;
// No promotion to long double: its width differs between Windows and Linux.
using Policy = policies::policy<policies::promote_double<false>, policies::domain_error<policies::ignore_error>,
                                policies::overflow_error<policies::ignore_error>,
                                policies::evaluation_error<policies::ignore_error>>;
using Student = boost::math::students_t_distribution<double, Policy>;
using Fisher = boost::math::fisher_f_distribution<double, Policy>;
using ChiSquared = boost::math::chi_squared_distribution<double, Policy>;

Test upperTailTest(double statistic, double critical, double p) {
    return {passIf(statistic <= critical), Reason::None, statistic, critical, p};
}

} // namespace

double normalCdf(double z) {
    return std::erfc(-z / std::sqrt(2.0)) / 2;
}

double normalQuantile(double p) {
    return quantile(boost::math::normal_distribution<double, Policy>(), p);
}

double studentQuantile(double p, double dof) {
    if (!(dof > 0))
        return missing;
    return std::isinf(dof) ? normalQuantile(p) : quantile(Student(dof), p);
}

double studentCdf(double t, double dof) {
    if (!(dof > 0) || std::isnan(t))
        return missing;
    return std::isinf(dof) || std::isinf(t) ? normalCdf(t) : cdf(Student(dof), t);
}

double fisherCritical(double alpha, double dof1, double dof2) {
    if (!(dof1 > 0 && dof2 > 0))
        return missing;
    static Memo<std::array<double, 3>, double> known(10'000);
    return known.get({alpha, dof1, dof2}, [&] {
        double above = 0;
        const double below = boost::math::ibeta_inv(dof2 / 2, dof1 / 2, alpha, &above, Policy());
        return dof2 * above / (dof1 * below);
    });
}

double studentCritical(double alpha, double dof) {
    // t² is F(1, ν), which is remembered.
    return dof < 1e4 ? std::sqrt(fisherCritical(alpha, 1, dof)) : studentQuantile(1 - alpha / 2, dof);
}

double chiSquaredQuantile(double p, double dof) {
    return dof > 0 ? quantile(ChiSquared(dof), p) : missing;
}

Test studentTest(double t, double dof, double alpha) {
    if (!(dof > 0))
        return notApplicable(Reason::TooFewPoints);
    if (!std::isfinite(t))
        return notApplicable(Reason::NoSpread);
    const double critical = studentCritical(alpha, dof);
    return {passIf(std::abs(t) <= critical), Reason::None, t, critical, 2 * studentCdf(-std::abs(t), dof)};
}

Test fisherTest(double f, double dof1, double dof2, double alpha) {
    if (!(dof1 > 0 && dof2 > 0))
        return notApplicable(Reason::TooFewPoints);
    if (!std::isfinite(f))
        return notApplicable(Reason::NoSpread);
    return upperTailTest(f, fisherCritical(alpha, dof1, dof2), cdf(complement(Fisher(dof1, dof2), f)));
}

Test chiSquaredTest(double chiSquared, double dof, double alpha) {
    if (!(dof > 0))
        return notApplicable(Reason::TooFewPoints);
    if (!std::isfinite(chiSquared))
        return notApplicable(Reason::NoSpread);
    return upperTailTest(chiSquared, chiSquaredQuantile(1 - alpha, dof),
                         cdf(complement(ChiSquared(dof), chiSquared)));
}

double logOfChoices(double n, double k) {
    using boost::math::lgamma;
    return lgamma(n + 1, Policy()) - lgamma(k + 1, Policy()) - lgamma(n - k + 1, Policy());
}

double binomialCdf(double events, double trials, double probability) {
    return events >= trials ? 1 : boost::math::ibetac(events + 1, trials - events, probability, Policy());
}

Estimate withInterval(double value, double sd, double dof, double alpha) {
    const double halfWidth = studentCritical(alpha, dof) * sd;
    return {value, sd, value - halfWidth, value + halfWidth};
}

double findRoot(const std::function<double(double)>& function, double low, double high) {
    std::uintmax_t iterations = 200;
    const auto [left, right] = boost::math::tools::toms748_solve(
        function, low, high, boost::math::tools::eps_tolerance<double>(44), iterations, Policy());
    return (left + right) / 2;
}

} // namespace miara::stats
