#pragma once

#include "core/threads/progress.h"
#include "core/uncertainty/budget.h"

#include <cstdint>

namespace miara::uncertainty {

inline constexpr double mostTrials = 1e8;
inline constexpr double fewestTrials = 100;

struct Simulation {
    double trials = 1e6;
    std::uint64_t seed = 1;
    double coverage = 0.95;
    bool ordersNegatives = true; ///< off only to recalculate what Miara 0.1.0 signed
};

struct Interval {
    double low = stats::missing;
    double high = stats::missing;
};

struct MonteCarlo {
    double outsideDomain = 0;     ///< trials that gave no finite value, and were left out
    double mean = stats::missing; ///< missing, with u, where an input has no finite variance
    double u = stats::missing;
    Interval symmetric{};
    Interval shortest{};
    double endUncertainty = stats::missing; ///< sampling standard deviation of the symmetric interval's ends
    Interval histogramRange{};
    std::vector<double> density{};
};

/// The inputs drawn from t with ν ≤ 2.
std::vector<std::string> inputsWithoutVariance(const Model& model);

/// JCGM 101. Throws ModelError or Cancelled.
MonteCarlo simulate(const Model& model, const Simulation& simulation, Progress* progress = nullptr);

struct FirstOrderCheck {
    stats::Test test{}; ///< the larger distance between the ends, against the tolerance
    bool stable = true; ///< whether more trials could not change the outcome
};

/// JCGM 101 clause 8.
FirstOrderCheck checkFirstOrder(const Budget& budget, const MonteCarlo& monteCarlo);

} // namespace miara::uncertainty
