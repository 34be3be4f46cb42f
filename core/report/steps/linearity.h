#pragma once

#include "core/report/analyses.h"
#include "core/stats/linearity.h"

#include <optional>

namespace miara {

/// Above this many levels, figures per level are left out: they would only repeat the data.
inline constexpr std::size_t mostListedLevels = 200;

struct CalibrationData {
    std::vector<double> x{};
    Readings responses{}; ///< in run order, divided by the internal standard where there is one
    QList<PlotPoint> excluded{};
};

CalibrationData readCalibration(Rows& rows);

struct LinearityDetail {
    CalibrationData data{};
    std::optional<stats::Linearity> result{}; ///< none for a method without calibration
};

/// The step's fitted calibration, or null.
const stats::Linearity* linearityOf(Evaluator& evaluator);

/// Why standards cannot be turned into results, or nothing.
Text sampleFactorGap(const Inputs& inputs);
/// How they are turned, where their unit is not the result's.
Text sampleFactorNote(const Inputs& inputs);

Text weightsName(stats::Weights weights);

Text linearityConclusion(Page& page);
void describeLinearity(Page& page);
Requirements linearityRequirements(Page& page);
void addLinearityPlots(Page& page);

} // namespace miara
