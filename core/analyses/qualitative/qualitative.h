#pragma once

#include "core/report/analysis.h"
#include "core/stats/dilution_series.h"
#include "core/text/detection.h"

// Methods whose result is "detected" or "not detected".
namespace miara {

/// The results of samples that are known to be positive, or known to be negative.
struct KnownResults {
    double right = 0;
    double wrong = 0;
    double inconclusive = 0;
    MeasuredValues signalsRead{};

    [[nodiscard]] double tested() const { return right + wrong; }
};

/// All that was tested in one matrix.
struct MatrixTests {
    QString matrix{};
    KnownResults positives{};
    KnownResults negatives{};
    std::vector<stats::Trials> levels{}; ///< above zero, rising
    stats::Trials blanks{};
    double inconclusiveSpikes = 0;
    double withoutResult = 0; ///< rows that name a sample or a level
    Tally tally{};
    stats::DetectionCurve curve{};
};

namespace qualitative {

inline constexpr StepName<QList<MatrixTests>> step(u"qualitative");

inline constexpr Name methodKind(u"detection");

inline constexpr TableName knownSamples(u"known_samples");
inline constexpr TableName spikedLevels(u"spiked_levels");

inline constexpr LabelColumn sample(u"sample");
inline constexpr NumberColumn truth(u"truth");
inline constexpr MeasuredColumn result(u"result");
inline constexpr NumberColumn times(u"count");
inline constexpr NumberColumn dose(u"dose", InUnit::Level);
inline constexpr NumberColumn tested(u"tested");
inline constexpr MeasuredColumn positive(u"positive");

inline constexpr PositiveSetting sensitivity(u"qualitative.sensitivity");
inline constexpr PositiveSetting specificity(u"qualitative.specificity");
inline constexpr PositiveSetting publishedLod(u"qualitative.lod50", InUnit::Level);
inline constexpr PositiveSetting lodFactor(u"qualitative.lod50.factor");
inline constexpr PositiveSetting largestLod(u"qualitative.lod95", InUnit::Level);
inline constexpr PositiveSetting screeningTarget(u"qualitative.screening_target", InUnit::Level);
enum class Model { Organisms, Chemical };
inline constexpr ChoiceSetting<Model> model(u"qualitative.model");
inline constexpr NumberSetting cutoff(u"qualitative.cutoff");
enum class Side { Above, Below };
inline constexpr ChoiceSetting<Side> positiveSide(u"qualitative.positive");
inline constexpr ListSetting plannedLevels(u"qualitative.design.levels", InUnit::Level);
inline constexpr WholeSetting plannedPortions(u"qualitative.design.portions");

/// A result in words or signs, or a signal against the cut-off. Throws Problem, with no place.
Detection detectionIn(const QString& text, const Inputs& inputs);
/// What the columns take besides numbers.
bool isResult(const QString& text);
bool isTruth(const QString& text);
bool isBlankLevel(const QString& text);
bool isShareOrResult(const QString& text);

/// In the order in which the matrices first appear. Throws Problem.
QList<MatrixTests> readTests(const Inputs& inputs, QList<Text>& notes);

/// From 0 to 1; missing where none is claimed. Throws Problem.
double claimedRate(const Inputs& inputs, PositiveSetting claim);
/// The spiked samples that screening at the plan's target takes; missing without a target and a legal limit.
double spikesForScreening(const Inputs& inputs);

/// Each sets its figures, and its checks where the plan has their criteria.
void judgeRates(const MatrixTests& tests, const Inputs& inputs, Findings& found);
void judgeScreening(const MatrixTests& tests, const Inputs& inputs, Findings& found);
void judgeDetection(MatrixTests& tests, const Inputs& inputs, Findings& found);

/// "97.0 % (97 of 100)", and "LOD₅₀ = 0.86 CFU" or its bracket. Empty where the findings have none.
Text rateText(const Findings& found, const QString& rate);
Text lodText(const Findings& found, const QString& lod, const Inputs& inputs);

TableKind knownSamplesTable();
TableKind spikedLevelsTable();
ColumnKind resultOfTest();
QList<Text> forecast(const Inputs& inputs);
QList<Plot> plotsOf(const Page& page, const MatrixTests& tests);

StatedResult stateDetection(Evaluator& evaluator, const ResultAsked& asked);

Analysis analysis();
void evaluate(Evaluator& evaluator, Evaluation& evaluation);
Text conclusion(Page& page);
void describe(Page& page);
Requirements requirements(Page& page);
KeyFigures keyFigures(Page& page);

} // namespace qualitative
} // namespace miara
