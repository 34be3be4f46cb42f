#pragma once

#include "core/report/analysis.h"
#include "core/stats/control_chart.h"
#include "core/study/control_record.h"
#include "core/text/dates.h"

// Control charts (Nordtest TR 569): one table's, or one of a control record's.
namespace miara {

namespace chart {

inline constexpr TableName validated(u"validated");
inline constexpr TableName imports(u"imports");

inline constexpr LabelColumn run(u"run");
inline constexpr LabelColumn note(u"note");
inline constexpr LabelColumn cause(u"cause");
inline constexpr LabelColumn action(u"action");

inline constexpr LineSetting analyte(u"chart.analyte");
inline constexpr LineSetting material(u"chart.material");
inline constexpr PositiveSetting spike(u"chart.spike");
inline constexpr FlagSetting partial(u"chart.partial");
inline constexpr NumberSetting allowance(u"control.allowance");
inline constexpr WholeSetting interval(u"control.interval");

// For a table on its own. A record has these in its periods.
inline constexpr WholeSetting baseline(u"chart.baseline");
inline constexpr NumberSetting centre(u"chart.centre");
inline constexpr LimitSetting sd(u"chart.sd");
enum class Target { Sd, Expanded, RepeatabilityLimit };
inline constexpr ChoiceSetting<Target> target(u"chart.target");
inline constexpr ChoiceSetting<stats::RuleFamily> rules(u"chart.rules");
inline constexpr ChoiceSetting<DateOrder> dateOrder(u"chart.dates");
/// What a record has learnt of the files that it is given. Its own dates need no order.
inline constexpr ChoiceSetting<DateOrder> importedOrder(u"control.dates");
QList<Choice> dateOrderChoices();
Option kindOption();

inline constexpr Name form(u"control");

/// The key of a review's F test of the runs against the validation.
inline constexpr Name spreadCheck(u"precision");

/// TR 569 sets first limits from 25 runs, and fixes them from 60.
inline constexpr int fewestRuns = 25;
inline constexpr int settledRuns = 60;

inline bool plotsRanges(Kind ofChart) {
    return ofChart == Kind::Range || ofChart == Kind::RelativeRange || ofChart == Kind::LogRange;
}

/// Its results are counts, and its limits are in their decimal logarithms.
inline bool takesLogarithms(Kind ofChart) {
    return ofChart == Kind::Logarithm || ofChart == Kind::LogRange;
}

/// A positive or a negative control has none: it is right or wrong.
inline bool hasLimits(Kind ofChart) {
    return ofChart != Kind::Positive && ofChart != Kind::Negative;
}

/// Its material holds the analyte, so that a run with no value is a fault.
inline bool mustFindAnalyte(Kind ofChart) {
    return ofChart == Kind::X || ofChart == Kind::Recovery || ofChart == Kind::Logarithm;
}

/// Its material holds none, so that it cannot stand in for a control.
inline bool isOfBlanks(Kind ofChart) {
    return ofChart == Kind::Blank || ofChart == Kind::Negative;
}

/// What a result is on such a chart: itself, its logarithm, or 1 for detected and 0 for not, with ½ for
/// inconclusive. Missing where it has no value. Throws Problem, with no place.
double chartedValue(Kind ofChart, const QString& text);
/// What the table of runs takes besides numbers, for some kind of chart.
bool isChartNotation(const QString& text);

/// The places of the columns, which are all always there.
enum RunColumn { RunDate, RunLabel, FirstResult };
enum RemarkColumn { RemarkDate, RemarkRun, RemarkNote, RemarkCause, RemarkAction, RemarkClosedBy, RemarkClosedOn };
enum MakersColumn { MakersDate, MakersRun, MakersAnalyst, MakersInstrument, MakersLot };

/// How a review is calculated: as today, unless an earlier Miara signed it.
struct Options {
    bool daysAreShared = true;    ///< runs of one day have its error in common
    bool ownCoverage = true;      ///< k follows from the runs, and is not the signed one
    bool signedIsEstimate = true; ///< else the signed U is taken as exact
    bool limitsLeftOut = true;    ///< else U may hold however many runs are left out
};

Options options(const Inputs& inputs);

Analysis analysis();
AnalysisErrata errata();

} // namespace chart

/// One set of limits, and the stretch of runs that it judges.
struct Period {
    QDate from{};
    int earlier = 0; ///< runs of that day that were made before it began
    stats::ControlLimits limits{};
    int replicates = 1;
    stats::RuleFamily rules = stats::RuleFamily::Nordtest;
    QString origin{};                  ///< validation, target or runs
    double baseline = stats::infinite; ///< the number of values behind s; infinite for a target
    QString lot{};
    double reference = stats::missing; ///< the material's certified or assigned value
    double uReference = stats::missing;
    QString reason{};
};

/// In the columns of `chart::periods`.
Row periodRow(const Period& period);
/// Throws Problem.
QList<Period> periodsOf(const Inputs& inputs);

struct Run {
    QDate date{}; ///< not valid in a table that only numbers its runs
    int row = 0;  ///< its first
    int period = 0;
    int firstResult = 0; ///< among the chart's
    int results = 0;
    stats::ChartValue point{};
    stats::TriggeredRules held{};
    stats::RunVerdict verdict = stats::RunVerdict::NotJudged;
    bool excluded = false; ///< it counts in no statistic
    QDate place{};         ///< its date, unless that is out of order in a record: then its neighbour's
};

struct Remark {
    QString note{};
    QString cause{};
    QString action{};
    int row = -1;
    QString closedBy{}; ///< empty in what Miara 0.2.0 stored, where only the history tells
    QString closedOn{}; ///< as the history writes its times

    [[nodiscard]] bool closes() const;
};

/// Who made a run, on what, and of which lot of the control material. Each may be unknown.
struct RunMakers {
    QString analyst{};
    QString instrument{};
    QString lot{};

    bool operator==(const RunMakers&) const = default;
};

struct ControlChart {
    QString name{};
    chart::Kind kind = chart::Kind::X;
    QString resultUnit{};
    bool ofRecord = false;
    Table table{};
    std::vector<Run> runs{};
    std::vector<double> results{};
    QList<Period> periods{};
    QMap<std::pair<QDate, QString>, Remark> remarks{};
    QList<Text> notes{}; ///< on how a table's rows were put together
    bool intervalScale = false;
    double resolution = stats::missing; ///< of what is plotted
    bool daysAreShared = false;
    Table makers{};                           ///< sorted by date and run
    QMap<int, std::vector<int>> rowsOfRuns{}; ///< by their first; not in a record, where a run is one row

    /// Of what is plotted.
    [[nodiscard]] QString unit() const;
    [[nodiscard]] stats::Values resultsOf(const Run& run) const;
    [[nodiscard]] const QString& labelOf(const Run& run) const { return table.cell(run.row, chart::RunLabel).text; }
    /// "2026-03-02", with the run's label if it has one.
    [[nodiscard]] Text nameOf(const Run& run) const;
    [[nodiscard]] Remark remarkOn(const Run& run) const;
    [[nodiscard]] RunMakers makersOf(const Run& run) const;
    /// Out of control, with no cause and action on record.
    [[nodiscard]] bool isOpen(const Run& run) const;
    [[nodiscard]] qsizetype openRuns() const;
    /// Those of that span of days; a date that is not valid leaves its end open.
    [[nodiscard]] std::span<const Run> between(QDate from, QDate to) const;
};

/// Reads the runs, finds the limits, and judges each run. Where `known` is the same chart of a record with fewer
/// runs, those are not read again. Throws Problem.
ControlChart chartOf(const Inputs& inputs, const ControlChart* known = nullptr);

/// Fills in the runs and their results. Throws Problem.
void readRuns(ControlChart& chart, DateOrder order, const ControlChart* known);

/// From a centre and a target for s, either of which may be missing. Throws Problem where they give no limits.
stats::ControlLimits limitsFromTarget(chart::Kind kind, int replicates, double centre, const Tolerance& sd,
                                      chart::Target target);

/// Whether the chart's quantity has no true zero. One that is set against a validation has that study's scale.
bool isChartOnIntervalScale(const Inputs& inputs, double centre);

/// Throws Problem where that kind of chart, or that target, is relative to a quantity with no true zero.
void requireSuitedToScale(bool intervalScale, chart::Kind kind, const Tolerance& sd);

/// A spread that the readings are too coarse to show gets the variance of their rounding.
double withRoundingOf(const ControlChart& chart, double sd);

/// The mean of what the runs plot, day by day. Its n is that of the runs where each has a day of its own.
stats::Summary summariseDays(const ControlChart& chart, std::span<const Run> runs, double steps = stats::infinite);

/// What the runs plot, less those beyond `steps` from the centre. Of ranges, `sd` is the mean range over d₂.
stats::Summary summariseRuns(const ControlChart& chart, std::span<const Run> runs, double steps = stats::infinite);

/// Later runs against the baseline of their limits, and the limits that they call for.
struct LimitsProposal {
    stats::Summary baseline{};
    stats::Summary later{};
    double leftOut = 0; ///< beyond 4s
    stats::LimitsReview tests{};
    Text note{};
    bool newSd = false;
    bool newCentre = false;
    stats::ControlLimits limits{};

    [[nodiscard]] bool hasEnoughRuns() const { return later.n >= chart::fewestRuns; }
};

LimitsProposal proposeLimits(const ControlChart& chart, const Period& period, const stats::Summary& baseline,
                             std::span<const Run> later, double alpha);
/// Sets `baseline.*`, `review.*` and `proposed.*`.
void recordLimitsReview(Findings& found, const LimitsProposal& proposal);
/// Sets the limits and `signals.*`.
void recordLimitsAndSignals(Findings& found, const Period& period, std::span<const Run> runs);
stats::WithinLab withinLabOf(const ControlChart& chart, const std::vector<Run>& runs);

/// Empty unless a result of the run is missing, excluded or not a number.
Text gapIn(const ControlChart& chart, const Run& run);

void evaluateChart(Evaluator& evaluator, Evaluation& evaluation);

} // namespace miara
