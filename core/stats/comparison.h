#pragma once

#include "core/stats/summary.h"

#include <array>

namespace miara::stats {

struct ComparisonLine {
    Reason reason = Reason::None;
    Estimate slope{};
    Estimate intercept{};
};

struct MethodComparison {
    Summary differences{}; ///< result − reference
    Estimate meanDifference{};
    Test pairedT{};
    ComparisonLine deming{};
    ComparisonLine passingBablok{};
    bool rises = false; ///< more pairs of samples are in the same order by both methods than are not
};

/// `errorRatio` is Deming's: the reference method's variance over that of the results.
MethodComparison compareMethods(Values reference, Values result, double alpha, double errorRatio = 1);

/// The uncertainty of the mean of values whose day's error is shared.
struct MeanOverDays {
    double u = missing;
    double dof = missing;
    double betweenSd = 0;
};

/// s between days is the larger of what `days` show and `knownSd`.
MeanOverDays meanOverDays(std::span<const Summary> days, double knownSd, double knownDof);

struct Welch {
    double difference = missing;
    double dof = missing;
    Test t{};
    double sd = missing; ///< of the difference
};

/// Of `second` − `first`.
Welch welch(const Summary& first, const Summary& second, double alpha);

/// Whether `factor` (0 to 6) is at its nominal level in `run` (0 to 7) of Youden's design.
bool youdenNominal(std::size_t factor, std::size_t run);

/// For each factor, the mean at its nominal level less the mean at its altered one.
std::array<double, 7> youdenEffects(const std::array<double, 8>& results);

} // namespace miara::stats
