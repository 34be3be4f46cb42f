#pragma once

#include "core/analyses/chart/chart.h"
#include "core/report/analysis.h"
#include "core/stats/stability.h"
#include "core/study/treatments.h"
#include "core/text/duration.h"

namespace miara {

struct StoredResults {
    double time = 0;
    MeasuredValues readings{};
    Tally tally{};
    qsizetype censored = 0;
    double bound = stats::missing; ///< the highest x of those that read "<x"; infinite where one names no number
    MeasuredValues fresh{};        ///< of fresh samples that were analysed beside them

    [[nodiscard]] bool hasResults() const { return !readings.empty() || censored > 0; }
};

/// One level under one condition.
struct StorageSeries {
    QString name{};
    TimeUnit unit = TimeUnit::None;
    std::vector<StoredResults> times{}; ///< in rising order
    double nominal = stats::missing;
    double required = stats::missing; ///< the shelf life, in `unit`
    QList<Text> notes{};
    QList<Text> doubts{}; ///< about its start and its times
    QList<Text> gaps{};
    QString condition{};
    bool inSolution = false;  ///< else in matrix
    bool isUsed = true;       ///< the laboratory will store its samples so
    bool besideFresh = false; ///< each time is compared with fresh samples of its own day
    bool inOneRun = false;
    bool timeIsKnown = true; ///< else the table says only "stored", and the one later time is a placeholder
    // Once it is judged.
    Tolerance limit{};
    stats::StorageScatter scatter{};
};

namespace stability {

inline constexpr StepName<QList<StorageSeries>> step(u"stability");
inline constexpr Name form(u"S");

inline constexpr TableName results(u"stability");

inline constexpr NumberColumn nominalOfLevel(u"nominal", InUnit::Level);
inline constexpr LabelColumn shelfLifeOfCondition(u"shelf_life");

inline constexpr ChoiceColumn storedIn(u"stored_in");

inline constexpr CriterionName changeInMatrix(u"stability.in_matrix");
inline constexpr CriterionName changeInSolution(u"stability.in_solution");
inline constexpr CriterionName leastResults(u"stability.results");

inline constexpr LineSetting usedConditions(u"stability.conditions");
enum class ComparedWith { First, Nominal };
inline constexpr ChoiceSetting<ComparedWith> against(u"stability.against");
inline constexpr LimitSetting change(u"stability.change", InUnit::Difference);
inline constexpr LineSetting shelfLife(u"stability.shelf_life");
inline constexpr NumberSetting nominal(u"stability.nominal", InUnit::Level);
inline constexpr FlagSetting inOneRun(u"stability.one_run");
inline constexpr ChoiceSetting<TimeUnit> timeUnit(u"stability.time_unit");
inline constexpr ChoiceSetting<DateOrder> dateOrder(u"stability.dates");
inline constexpr ListSetting plannedTimes(u"stability.times");

/// "time.1" for the earliest.
inline QString keyOfTime(std::size_t index) {
    return "time." + QString::number(index + 1);
}

/// How the step is calculated: as today, unless an earlier Miara signed the study.
struct Options {
    bool daysDiffer = true;     ///< by as much as the study's precision shows, where the times are too few to tell
    bool asksDateOrder = true;  ///< else only slashes leave it in doubt
    bool readsEveryTime = true; ///< 1M, 0:30 and "stored" too; and fresh samples at later times are no condition
    bool asksTimeUnit = true;
};

Options options(const Inputs& inputs);

Analysis analysis();
AnalysisErrata errata();
const ImportRules& importRules();

} // namespace stability

/// As `parseDuration`, and also "1M", "T3M", "2W" and "stored 7 d".
std::optional<Duration> parseStorageTime(const QString& text);
/// "0:30" as 0.5 h, for each cell of a column; others stay as they are. None where they may be times of day.
QStringList hoursElapsed(const QStringList& times);

/// Whether some time of storage is a number whose unit only the setting can tell.
bool hasBareTimes(const Table& table);

/// Whether the label has the word "fresh", in whatever sense.
bool mentionsFresh(const QString& label);
/// And names no storage, as "fresh frozen" does.
bool namesFresh(const QString& label);
/// And cannot be a matrix, as "fresh water" can.
bool surelyNamesFresh(const QString& label);
/// By a temperature, a place, or a word such as "stored".
bool namesStorage(const QString& label);
enum class Untimed { No, Fresh, Stored };
/// What stands in place of a time, and says of the storage only that there was none, or some.
Untimed untimedSamples(const QString& label);

/// The significant changes within the shelf life, under the conditions that are used.
QList<Loss> lossesInStorage(Evaluator& evaluator);

/// Throws Problem.
QList<StorageSeries> readStorageSeries(const Inputs& inputs);

void evaluateStability(Evaluator& evaluator, Evaluation& evaluation);
Text stabilityConclusion(Page& page);
void describeStability(Page& page);
Requirements stabilityRequirements(Page& page);
KeyFigures stabilityKeyFigures(Page& page);

} // namespace miara
