#pragma once

#include "core/stats/summary.h"

#include <bitset>
#include <cstdint>

// Shewhart charts as Nordtest TR 569 keeps them.
namespace miara::stats {

/// The mean and the standard deviation of the range of n normal values, in units of σ.
struct RangeFactors {
    double d2 = missing;
    double d3 = missing;
};

inline constexpr int mostReplicates = 25;

/// Missing unless n is from 2 to `mostReplicates`.
RangeFactors rangeFactors(int n);

struct ControlLimits {
    double centre = missing;
    double sd = missing;
    double step = missing; ///< the standard deviation of what is plotted: s, or d₃·s of a range
    bool upperOnly = false;

    /// A chart with no limits has the same as any other such.
    [[nodiscard]] bool differsFrom(const ControlLimits& other) const {
        return (sd > 0 || other.sd > 0) && (centre != other.centre || sd != other.sd);
    }
    /// 2 gives the upper warning limit, −3 the lower action limit. Missing where there is no such limit.
    [[nodiscard]] double at(double steps) const { return upperOnly && steps < 0 ? missing : centre + steps * step; }
};

ControlLimits limitsOfMeans(double centre, double sd);
ControlLimits limitsOfRanges(double sd, int replicates);

/// What a run plots. Decimal data that tie, or sit on a limit, may miss it in binary by up to `slack`.
struct ChartValue {
    double value = missing;
    double slack = 0;
};

ChartValue meanOfRun(Values results);
/// Missing for a single result, and in per cent unless the mean is positive.
ChartValue rangeOfRun(Values results, bool inPercent);

/// In steps from the centre; a value on the limit is inside it.
bool isBeyond(const ControlLimits& limits, const ChartValue& point, double steps);

enum class RuleFamily { Nordtest, Nelson };

enum ChartRule : std::uint8_t {
    ActionLimit,
    TwoOfThree,
    OutsideWarning,
    Trend,
    TenOfEleven,
    Nelson1,
    Nelson2,
    Nelson3,
    Nelson4,
    Nelson5,
    Nelson6,
    Nelson7,
    Nelson8,
    ChartRuleCount
};

using TriggeredRules = std::bitset<ChartRuleCount>;

enum class RunVerdict { NotJudged, InControl, LookIntoIt, OutOfControl };

TriggeredRules rulesOf(RuleFamily family);
RunVerdict verdictOf(const TriggeredRules& held);

/// Judges each run with the runs before it, in constant time.
class RuleChecker {
public:
    RuleChecker(const ControlLimits& limits, RuleFamily family) : m_limits(limits), m_family(rulesOf(family)) {}

    TriggeredRules take(const ChartValue& point);

private:
    /// Of the latest runs, the newest in the lowest bit.
    struct Side {
        std::uint32_t off = 0; ///< on this side of the centre
        std::uint32_t beyondOne = 0;
        std::uint32_t beyondTwo = 0;
        std::uint32_t moved = 0; ///< this way from the run before
    };

    TriggeredRules takeOn(Side& side, double sign, const ChartValue& point) const;

    ControlLimits m_limits;
    TriggeredRules m_family;
    Side m_upper;
    Side m_lower;
    ChartValue m_previous;
    std::size_t m_runs = 0;
};

/// A shift of the mean below this many s needs no action (TR 569, 6th edition).
inline constexpr double negligibleShift = 0.37;

struct LimitsReview {
    Test f{};               ///< the larger variance over the smaller, two-sided
    Test t{};               ///< pooled and unsigned
    double shift = missing; ///< of the mean, in the baseline's s
};

/// Only `n`, `mean` and `sd` are used. A baseline of infinite n is a target, which is known exactly.
LimitsReview reviewLimits(const Summary& baseline, const Summary& later, double alpha);

/// The degrees of freedom of an s that comes from the mean of that many ranges.
double dofOfMeanRange(double runs, int replicates);

/// √(s_r² + s_between²) by analysis of variance: the spread of single results over runs.
struct WithinLab {
    double sd = missing;
    double dof = missing;
    double repeatability = missing;
};

WithinLab withinLab(std::span<const Summary> runs);

} // namespace miara::stats
