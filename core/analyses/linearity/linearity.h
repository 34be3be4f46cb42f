#pragma once

#include "core/report/analysis.h"
#include "core/stats/linearity.h"

namespace miara {

struct LinearityDetail;

namespace linearity {

inline constexpr StepName<LinearityDetail> step(u"linearity");

inline constexpr TableName calibration(u"calibration");

inline constexpr WholeSetting levels(u"linearity.design.levels");
inline constexpr WholeSetting replicates(u"linearity.design.replicates");
inline constexpr ListSetting standards(u"linearity.design.standards", InUnit::Level);
inline constexpr ListSetting readings(u"linearity.readings");
inline constexpr ChoiceSetting<stats::Curve> curve(u"linearity.curve");
inline constexpr ChoiceSetting<stats::Weights> weights(u"linearity.weights");
inline constexpr LineSetting unit(u"linearity.unit");
inline constexpr LineSetting responseUnit(u"linearity.response_unit");
inline constexpr PositiveSetting sampleFactor(u"linearity.sample_factor");
inline constexpr PositiveSetting smallestDifference(u"linearity.smallest_difference", InUnit::Difference);
enum class Strictness { Full, Correlation, Standards };
inline constexpr ChoiceSetting<Strictness> rule(u"linearity.rule");
inline constexpr FractionSetting sufficientR(u"linearity.sufficient_r");
inline constexpr FractionSetting leastR(u"linearity.least_r");
inline constexpr PositiveSetting backCalculation(u"linearity.back_calculation");
inline constexpr PositiveSetting standardError(u"linearity.standards.error");
inline constexpr PositiveSetting lowestError(u"linearity.standards.lowest_error");
inline constexpr PositiveSetting shareWithin(u"linearity.standards.share");
inline constexpr PositiveSetting largestRse(u"linearity.rse");
inline constexpr PositiveSetting responseFactor(u"linearity.response_factor");
inline constexpr PositiveSetting largestError(u"safeguard.level_error.limit");

inline constexpr FlagSetting levelErrorGuard(u"safeguard.level_error");
inline constexpr FlagSetting centredRGuard(u"safeguard.centred_r");
inline constexpr FlagSetting turningCurveGuard(u"safeguard.turning_curve");
inline constexpr FlagSetting enoughStandardsGuard(u"safeguard.enough_standards");

/// How the step is calculated: as today, unless a safeguard is off or an earlier Miara signed the study.
struct Options {
    bool levelError = true; ///< a standard far off its curve fails it
    bool centredR = true;   ///< through the origin
    bool turningFails = true;
    bool needsLevelsForABend = true;
    bool weightsByErrors = true;
    bool convertsStandards = true; ///< to the unit of the result
};

Options options(const Inputs& inputs);

Analysis analysis();
AnalysisErrata errata();

} // namespace linearity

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
    stats::LinearityRules rules{};            ///< that it was judged by
};

/// The step's fitted calibration, or null.
const stats::Linearity* linearityOf(Evaluator& evaluator);

/// In the standards' unit; missing where there is none.
std::array<double, 2> linearRangeOf(Evaluator& evaluator);

QString standardsUnit(const Inputs& inputs);
/// From a standard's concentration to the result: as entered, else from the units. Missing where neither tells.
double sampleFactor(const Inputs& inputs);
/// Why standards cannot be turned into results, or nothing.
Text sampleFactorGap(const Inputs& inputs);
/// How they are turned, where their unit is not the result's.
Text sampleFactorNote(const Inputs& inputs);

/// In the order of stats::LinearityCheck.
const QList<Choice>& linearityChecks();
/// Whether the plan lets a check decide that only advises otherwise.
bool isDecisive(const Inputs& inputs, const Choice& check);
Text weightsName(stats::Weights weights);

void evaluateLinearity(Evaluator& evaluator, Evaluation& evaluation);
Text linearityConclusion(Page& page);
void describeLinearity(Page& page);
KeyFigures linearityKeyFigures(Page& page);
Requirements linearityRequirements(Page& page);
QList<Doubt> doubtsAboutStandards(const TableKind& kind, const Table& table);

bool isJudgedByStandards(const Inputs& inputs);
/// Under that rule: its line of Form 29, and what the standards show.
Text standardsRequirement(const Inputs& inputs);
Text standardsFound(Page& page);
/// For a calibration with a limit on its relative standard error; empty for others.
Text rseRequirement(const Inputs& inputs);
Text rseFound(Page& page);
void addRse(Page& page);
void addStandardsChecks(Page& page);
KeyFigure standardsKeyFigure(Page& page);

void addLinearityPlots(Page& page);
/// In per cent: the limit that decides for these data. Missing where none does.
double allowedStandardError(Page& page);

} // namespace miara
