#pragma once

#include "core/analyses/common/approach.h"
#include "core/analyses/common/shared_settings.h"
#include "core/report/analysis.h"
#include "core/uncertainty/offset.h"
#include "core/uncertainty/top_down.h"

namespace miara {

struct TopDownDetail {
    uncertainty::TopDown result{};
    QList<Text> materials{};
    std::optional<uncertainty::OffsetUncertainty> offsets{}; ///< in place of `result`, where there is no true zero
};

namespace topDown {

inline constexpr StepName<TopDownDetail> step(u"top-down");

inline constexpr TableName data(u"top-down");

inline constexpr ChoiceColumn role(u"role");
using column::group;

inline constexpr NumberSetting routineResult(u"top-down.at", InUnit::Level);
inline constexpr PositiveSetting loq(u"top-down.loq", InUnit::Level);
inline constexpr ListSetting further(u"top-down.further");
inline constexpr PositiveSetting wantedPairs(u"safeguard.precision_floor.pairs");

/// How the step is calculated: as today, unless a safeguard is off or an earlier Miara signed the study.
struct Options {
    bool everyRecovery = true; ///< those of trueness join those of its own table
    bool floorsPrecision = true;
    bool countsBlanks = true;
    bool sharesDays = true;
    bool precisionByLevel = true; ///< else the CVs are always pooled
    bool alwaysNeedsLoq = false;  ///< even where the method has no detection limit
    uncertainty::Coverage coverage = uncertainty::Coverage::ByDof;
};

Options options(const Inputs& inputs);

Analysis analysis();
AnalysisErrata errata();

} // namespace topDown

struct TopDownSources {
    uncertainty::TopDownData data{};
    QList<Text> materials{}; ///< their names
    Findings remarks{};      ///< the notes, reservations and gaps that reading them raised
};

bool hasTopDownData(Evaluator& evaluator);

/// From the step's own table, and from the study's other steps. Throws Problem.
const TopDownSources& topDownDataOf(Evaluator& evaluator);

/// Once it was calculated.
Approach topDownApproach(Evaluator& evaluator, const QString& step);
Analysis withTopDownHooks(Analysis declared);

QString floorSymbol(uncertainty::Floor floor);
/// The keys of the results that U is given for: the routine one, the lowest and the highest; rising, and each once.
QStringList statedResults(const Findings& found);
/// The largest U that the plan allows at each level; no points where it sets none, or none that is valid.
PlotSeries targetLine(Page& page, double from, double to, bool logarithmic);
/// What the planned design will do to k and U.
QList<Text> forecastOfUncertainty(const Inputs& inputs);

/// For a quantity with no true zero.
void evaluateOffsets(Evaluator& evaluator, Evaluation& evaluation);
Approach offsetApproach(Evaluator& evaluator);
void describeOffsets(Page& page);
QString offsetWorkings(Evaluator& evaluator, double level);

/// See Approach::workings.
QString topDownWorkings(Evaluator& evaluator, double level);
Text topDownGuide(const Inputs& inputs);
/// The sources of uncertainty that it covers, and whose way it follows.
void addTopDownSources(Page& page);
/// Each level's scatter, and how it is pooled or interpolated.
void addLevelsOfPrecision(Page& page, const uncertainty::ScatterByLevel& scatter);
/// Each material's recovery, their mean, and u′.
void addRecoveries(Page& page, const uncertainty::TopDown& result);
/// The keys of the materials, by their reference values, each with its data and name.
struct ListedMaterial {
    QString key{};
    uncertainty::RecoveryMaterial data{};
    Text name{};
    std::size_t index = 0; ///< among the data's materials
};
QList<ListedMaterial> materialsByLevel(Page& page);
/// A column of their unspiked values before that one, if any has one.
void addUnspikedColumn(TableBlock& table, qsizetype column, const Text& heading,
                       const QList<ListedMaterial>& materials);

void evaluateFromValidation(Evaluator& evaluator, Evaluation& evaluation);
Text topDownConclusion(Page& page);
void describeTopDown(Page& page);
KeyFigures topDownKeyFigures(Page& page);

} // namespace miara
