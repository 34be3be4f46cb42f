#pragma once

#include "core/report/analysis.h"
#include "core/stats/colony_counts.h"
#include "core/text/written_count.h"

// Microbiological counts: colonies on plates, and the most probable number from tubes.
namespace miara {

/// One test portion of a sample, with its result.
struct Portion {
    QString sample{}; ///< with its matrix
    QString name{};
    CellRef cell{};
    double count = stats::missing;          ///< in the result's unit
    double colonies = stats::missing;       ///< on all its plates
    double ofDistribution = stats::missing; ///< u_Poisson or u_MPN, where the data tell it
    Text unusable{};                        ///< why it says nothing of the reproducibility
    bool hasExclusion = false;
    WrittenCount::Side side =
        WrittenCount::Exact; ///< of `count`, which an unusable portion may have only as a limit

    [[nodiscard]] Text title() const { return Text::join({sample, name}, ", "); }
};

using Portions = QList<Portion>;

struct CountedSample {
    QString name{};
    Portions portions{}; ///< those that are usable
};

struct InoculatedItem {
    QString name{};
    CellRef cell{};
};

namespace mpn {

inline constexpr StepName<Portions> step(u"mpn");

inline constexpr TableName series(u"tubes");

inline constexpr NumberColumn amount(u"amount");
inline constexpr NumberColumn tubes(u"tubes");
inline constexpr MeasuredColumn positive(u"positive");

inline constexpr ListSetting plannedAmounts(u"mpn.design.amounts");
inline constexpr WholeSetting plannedTubes(u"mpn.design.tubes");

Analysis analysis();
void evaluate(Evaluator& evaluator, Evaluation& evaluation);
Text conclusion(Page& page);
void describe(Page& page);
Requirements requirements(Page& page);

} // namespace mpn

namespace counts {

inline constexpr StepName<QList<CountedSample>> step(u"counts");

/// The two kinds of method.
inline constexpr Name onPlates(u"plates");
inline constexpr Name inTubes(u"tubes");

inline constexpr TableName plates(u"plates");
inline constexpr TableName results(u"count_results");

inline constexpr LabelColumn sample(u"sample");
inline constexpr LabelColumn portion(u"portion");
inline constexpr NumberColumn dilution(u"dilution");
inline constexpr NumberColumn volume(u"volume");
inline constexpr MeasuredColumn colonies(u"colonies");
inline constexpr NumberColumn tested(u"tested");
inline constexpr NumberColumn confirmed(u"confirmed");
inline constexpr MeasuredColumn result(u"result");

enum class Guide { Food, Water };
inline constexpr ChoiceSetting<Guide> guide(u"counts.guide");
inline constexpr PositiveSetting standardSd(u"counts.standard_sr");
inline constexpr PositiveSetting standardFactor(u"counts.standard_sr.factor");
inline constexpr PositiveSetting largestSd(u"counts.largest_sd");
inline constexpr PositiveSetting matrixU(u"counts.matrix_u");
inline constexpr PositiveSetting mostColonies(u"counts.most_colonies");
enum class Written { Unsaid, Counts, Logarithms };
inline constexpr ChoiceSetting<Written> written(u"counts.written");
inline constexpr WholeSetting routineColonies(u"counts.colonies");
inline constexpr ChoiceSetting<uncertainty::DecisionRule> rule(u"counts.rule");
inline constexpr WholeSetting samples(u"counts.design.samples");

/// ISO 19036 asks for no fewer.
inline constexpr int fewestSamples = 10;
/// Its u_matrix for a homogeneous sample.
inline constexpr double homogeneous = 0.1;
/// Plates that are further from proportion than this probability allows have a slip in them.
inline constexpr double leastAgreement = 0.001;

bool isOfPlates(const Inputs& inputs);
bool isOfWater(const Inputs& inputs);
/// Without any "log" before it.
QString unitOf(const Inputs& inputs);
/// "1.2×10⁴ CFU/g".
Text withItsUnit(const Inputs& inputs, double count, int digits = 2);
/// "0.26 log₁₀".
Text inLogs(double value, int decimals = 2);
QString logUnit();

/// From the step's own findings, so that a signed study gives the U that was signed.
stats::CountUncertainty uncertaintyIn(const Findings& found);

Analysis analysis();
void evaluate(Evaluator& evaluator, Evaluation& evaluation);
Text conclusion(Page& page);
void describe(Page& page);
Requirements requirements(Page& page);
KeyFigures keyFigures(Page& page);

} // namespace counts

/// The estimated bias of ISO 16140-3.
namespace inoculum {

inline constexpr StepName<QList<InoculatedItem>> step(u"inoculum");

inline constexpr TableName items(u"inoculated_items");

inline constexpr NumberColumn added(u"inoculum");

inline constexpr PositiveSetting limit(u"inoculum.bias");
inline constexpr WholeSetting levels(u"inoculum.design.levels");

Analysis analysis();
void evaluate(Evaluator& evaluator, Evaluation& evaluation);
void describe(Page& page);
Requirements requirements(Page& page);

} // namespace inoculum

/// The matrix uncertainty of ISO 19036, for samples that are not homogeneous.
namespace heterogeneity {

inline constexpr StepName<QList<CountedSample>> step(u"heterogeneity");

inline constexpr TableName portions(u"matrix_portions");

/// As many as eleven portions of one sample give.
inline constexpr int leastDof = 10;

/// Missing where the step has no result.
double matrixUncertainty(Evaluator& evaluator);

Analysis analysis();
void evaluate(Evaluator& evaluator, Evaluation& evaluation);
Text conclusion(Page& page);
void describe(Page& page);
Requirements requirements(Page& page);

} // namespace heterogeneity
} // namespace miara
