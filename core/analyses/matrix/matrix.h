#pragma once

#include "core/report/analysis.h"
#include "core/stats/matrix_effect.h"
#include "core/study/treatments.h"

namespace miara {

/// What one level's plot needs: the two calibrations, or the names of the lots.
struct MatrixEvidence {
    bool bySlopes = false;
    QList<PlotPoint> inSolvent{};
    QList<PlotPoint> inMatrix{};
    QStringList lots{};
    QString medium{};
    double level = stats::missing; ///< of the spike, in the result's unit
    /// The effects that a routine result would suffer, with margins that chance exceeds at that α for all of them
    /// together. Their concentration is in the standards' unit, and missing where the effect is of no one standard.
    std::function<std::vector<stats::EffectAtLevel>(double alpha)> effectsAt{};
};

namespace matrix {

inline constexpr StepName<QList<MatrixEvidence>> step(u"matrix");
inline constexpr Name form(u"M");

inline constexpr TableName slopes(u"matrix_slopes");
inline constexpr TableName extracts(u"matrix_extracts");

inline constexpr TableName controls(u"matrix_controls");

inline constexpr NumberColumn nominalOfControl(u"nominal", InUnit::Level);
inline constexpr MeasuredColumn neat(u"solvent");
inline constexpr MeasuredColumn spikedBefore(u"spiked_before");
inline constexpr NumberColumn standardInNeat(u"is_solvent");
inline constexpr NumberColumn standardAfter(u"is_spiked_after");

inline constexpr LimitSetting effect(u"matrix.effect");
inline constexpr LimitSetting lotCv(u"matrix.lot_cv");
enum class Calibration { Solvent, Matrix, Addition };
inline constexpr ChoiceSetting<Calibration> calibration(u"matrix.calibration");
inline constexpr LineSetting solvent(u"matrix.solvent");
inline constexpr LineSetting standardsUnit(u"matrix.unit");
enum class Design { Slopes, Extracts, Controls };
inline constexpr ChoiceSetting<Design> design(u"matrix.design");

inline constexpr CriterionName lotError(u"matrix.lot_error");
inline constexpr CriterionName lotSpread(u"matrix.lot_spread");
inline constexpr CriterionName leastLots(u"matrix.lots");
inline constexpr CriterionName leastLevels(u"matrix.levels");
inline constexpr CriterionName leastRecoveries(u"matrix.recovery_lots");

/// How the step is calculated: as today, unless an earlier Miara signed the study.
struct Options {
    bool judgesLevels = true; ///< else only the slopes
};

Options options(const Inputs& inputs);

/// "level.1" for the lowest that both media have.
inline QString keyOfLevel(qsizetype index) {
    return "level." + QString::number(index + 1);
}

/// "lot.1" for the first.
inline QString keyOfLot(qsizetype index) {
    return "lot." + QString::number(index + 1);
}

Analysis analysis();
AnalysisErrata errata();
const ImportRules& slopesImport();
const ImportRules& extractsImport();

} // namespace matrix

/// Each adds its levels, with their evidence. They throw Problem.
void evaluateMatrixSlopes(const Inputs& inputs, Evaluation& evaluation, QList<MatrixEvidence>& evidence);
void evaluateExtracts(const Inputs& inputs, Evaluation& evaluation, QList<MatrixEvidence>& evidence);

void evaluateControlsInLots(const Inputs& inputs, Evaluation& evaluation, QList<MatrixEvidence>& evidence);

struct MatrixLot {
    QString name{};
    double factor = stats::missing; ///< in per cent of the solvent's response, or of what a control should give
    stats::Summary replicates{};
};

/// Sets `lots`, `lots.cv` and what a rule set asks of each lot, and brings them into the verdict. Controls are held
/// to 100 %, and extracts to their own mean. Returns the lots' names.
QStringList judgeLots(Findings& found, const Inputs& inputs, const QList<MatrixLot>& lots, double level,
                      bool areControls);
/// What the rule set asks of all the tables together.
void requireLots(Evaluation& evaluation, const Inputs& inputs, const QList<MatrixEvidence>& evidence);
/// Whether the rule set has a limit on how lots differ.
bool rulesJudgeLots(const Inputs& inputs);
/// The amount that a level's name states, in the result's unit; missing where it states none.
double levelNamed(const Inputs& inputs, const QString& name);
/// The key of the effect that is judged.
QString keyOfEffect(const Findings& found);
/// The significant effects that neither the routine calibration nor a recovery takes up.
QList<Loss> lossesToMatrix(Evaluator& evaluator);

/// A limit that can only be a percentage; missing where none is set. Throws Problem.
double matrixLimit(const Inputs& inputs, LimitSetting setting);

/// Sets the check `effect` and the verdict. `noInterval` says why the effect has none. A level that is plainly
/// beyond the limit fails it, whatever the mean.
void judgeMatrixEffect(Findings& found, const Inputs& inputs, const stats::Estimate& effect,
                       stats::Reason noInterval, bool levelIsBeyond = false);

void evaluateMatrix(Evaluator& evaluator, Evaluation& evaluation);
Text matrixConclusion(Page& page);
void describeMatrix(Page& page);
Requirements matrixRequirements(Page& page);
KeyFigures matrixKeyFigures(Page& page);

} // namespace miara
