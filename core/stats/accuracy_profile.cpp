#include "core/stats/accuracy_profile.h"

#include "core/stats/distributions.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace miara::stats {
namespace {

/// How far each limit of the interval lies inside its acceptance limit; negative where it lies outside.
std::array<double, 2> marginsAt(const ProfilePoint& point, double limit) {
    const auto margin = [&](double error) {
        const double allowed = limit * point.reference;
        return atMost(error, allowed) ? std::max(0.0, allowed - error) : allowed - error;
    };
    return {margin(point.reference - point.low), margin(point.high - point.reference)};
}

/// The part of the way between two levels in which neither margin is negative; missing where there is none.
ProfileStretch validBetween(const ProfilePoint& left, const ProfilePoint& right, double limit) {
    ProfileStretch part{left.reference, right.reference};
    for (std::size_t side = 0; side < 2; ++side) {
        const double from = marginsAt(left, limit)[side];
        const double to = marginsAt(right, limit)[side];
        if (from < 0 && to < 0)
            return {};
        if (from < 0)
            part.low = std::max(part.low, std::lerp(left.reference, right.reference, from / (from - to)));
        if (to < 0)
            part.high = std::min(part.high, std::lerp(left.reference, right.reference, from / (from - to)));
    }
    return part.low < part.high ? part : ProfileStretch();
}

void extend(std::vector<ProfileStretch>& stretches, double low, double high) {
    if (!stretches.empty() && stretches.back().high == low)
        stretches.back().high = high;
    else
        stretches.push_back({low, high});
}

} // namespace

ToleranceInterval toleranceInterval(std::span<const Summary> series, double beta) {
    if (series.empty())
        return {Reason::NoData};
    const OneWayAnova anova = oneWayAnova(series);
    ToleranceInterval result{.n = anova.n, .series = count(series), .mean = anova.mean};
    const double total = anova.between.ss + anova.within.ss;
    if (series.size() < 2 || !(total > 0) || !std::isfinite(total)) {
        result.reason = series.size() < 2 ? Reason::OneSeries : total == 0 ? Reason::NoSpread : Reason::OutOfRange;
        return result;
    }
    double squares = 0;
    for (const Summary& one : series) {
        squares += square(one.n);
        result.unbalanced = result.unbalanced || one.n != series.front().n;
    }
    const double i = result.series;
    const double j = result.replicates = (anova.n - squares / anova.n) / (i - 1);
    // With one result in each series only the sum of the two variances counts, so either may stand for it.
    const bool single = anova.within.dof == 0;
    result.pooled = anova.between.ms() < anova.within.ms();
    const double within = single ? 0 : result.pooled ? total / (anova.n - 1) : anova.within.ms();
    const double between = result.pooled ? 0 : (anova.between.ms() - within) / j;
    if (!single) {
        result.repeatabilitySd = std::sqrt(within);
        result.betweenSd = std::sqrt(between);
    }
    result.intermediateSd = std::sqrt(within + between);
    result.u = std::sqrt(within + between + (j * between + within) / (i * j));
    const double share = within / (within + between);
    result.dof = 1 / (square(1 - share + share / j) / (i - 1) + (1 - 1 / j) * square(share) / (i * j));
    result.t = studentQuantile((1 + beta) / 2, result.dof);
    return result;
}

std::vector<ProfilePoint> envelopeOf(std::span<const ProfilePoint> points) {
    std::vector<ProfilePoint> joined;
    for (const ProfilePoint& point : points) {
        if (joined.empty() || joined.back().reference != point.reference)
            joined.push_back(point);
        else if (ProfilePoint& last = joined.back(); std::isnan(last.low + point.low))
            last = {point.reference};
        else
            last = {point.reference, std::min(last.low, point.low), std::max(last.high, point.high)};
    }
    return joined;
}

ProfileStretches stretchesOf(std::span<const ProfilePoint> points, double limit) {
    const std::vector<ProfilePoint> joined = envelopeOf(points);
    ProfileStretches found;
    for (std::size_t i = 0; i < joined.size(); ++i) {
        const ProfilePoint& left = joined[i];
        if (std::isnan(left.low))
            continue;
        if (std::ranges::min(marginsAt(left, limit)) < 0)
            extend(found.invalid, left.reference, left.reference);
        if (i + 1 == joined.size() || std::isnan(joined[i + 1].low))
            continue;
        const ProfilePoint& right = joined[i + 1];
        const ProfileStretch part = validBetween(left, right, limit);
        if (std::isnan(part.low)) {
            extend(found.invalid, left.reference, right.reference);
            continue;
        }
        if (part.low > left.reference)
            extend(found.invalid, left.reference, part.low);
        extend(found.valid, part.low, part.high);
        if (part.high < right.reference)
            extend(found.invalid, part.high, right.reference);
    }
    return found;
}

} // namespace miara::stats
