#pragma once

#include "core/stats/summary.h"

#include <array>

// Uncertainty from precision and recovery, after Bettencourt da Silva, and Nordtest TR 537.
namespace miara::uncertainty {

/// d₂ for ranges of two.
inline constexpr double rangeOfDuplicates = 1.128;

/// The range of one sample's duplicates, or the standard deviation of one material.
struct SpreadAt {
    double mean = 0;
    double spread = 0;
    double dof = 1;
};

struct RecoveryMaterial {
    stats::Summary results{};
    stats::Summary native{}; ///< empty without native analyte
    double reference = 0;
    double uReference = 0;
};

struct TopDownData {
    double loq = 0;
    std::vector<SpreadAt> duplicates{};
    std::vector<SpreadAt> repeatability{};
    std::vector<SpreadAt> intermediate{};
    std::vector<RecoveryMaterial> materials{};
    double alpha = 0.05;
    bool correct = true;             ///< for a recovery that differs significantly from 1
    bool biasFoundElsewhere = false; ///< Form 52 asks for a correction, whatever the test here says
    bool addRecoverySpread = false;
    double furtherRelative = 0;
};

struct Pooled {
    double value = stats::missing;
    double dof = 0;
    bool carriedOver = false; ///< from the other interval, at 2·LOQ
};

/// Absolute in interval I, relative in interval II.
struct IntervalPrecision {
    Pooled range{};
    Pooled repeatability{};
    Pooled intermediate{};
    double precision = stats::missing; ///< P
    bool negativeDifference = false;
};

struct ResultWithUncertainty {
    double value = stats::missing; ///< corrected, where results are
    double expanded = stats::missing;
    std::size_t interval = 0;
};

struct TopDown {
    double boundary = 0; ///< 2·LOQ
    std::array<IntervalPrecision, 2> intervals{};
    std::vector<stats::Estimate> recoveries{};
    stats::Estimate recovery{};
    double recoverySpread = stats::missing;
    stats::Test recoveryTest{};
    stats::Test compatibility{};
    bool corrected = false;
    double uncorrectedBias = 0;
    double relativeU = stats::missing; ///< u′

    [[nodiscard]] ResultWithUncertainty at(double measured) const;
};

/// Throws NotCalculable.
TopDown evaluateTopDown(const TopDownData& data);

struct Nordtest {
    std::vector<double> biases{}; ///< per reference; everything is in per cent
    double biasRms = stats::missing;
    double biasSd = stats::missing; ///< of the results of a single reference
    double uReference = stats::missing;
    double uBias = stats::missing;
    double u = stats::missing;
    double expanded = stats::missing;
};

/// Throws NotCalculable.
Nordtest evaluateNordtest(const std::vector<RecoveryMaterial>& references, double withinLabCv);

} // namespace miara::uncertainty
