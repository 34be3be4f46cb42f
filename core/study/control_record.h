#pragma once

#include "core/study/names.h"
#include "core/study/study.h"

// A control record is a study whose analytes are control charts. It is never approved as a whole: runs are added
// every day, and signatures cover its limits and its reviews.
namespace miara {

struct ControlChart;

namespace chart {

inline constexpr StepName<ControlChart> step(u"chart");

inline constexpr TableName runs(u"runs");
inline constexpr TableName periods(u"periods");
inline constexpr TableName remarks(u"remarks");
inline constexpr TableName makers(u"makers");
/// Rows are only ever added to these two, so a row's number names it for good.
inline constexpr TableName rounds(u"rounds");
inline constexpr TableName issued(u"issued");

inline constexpr FlagSetting isRecord(u"control.record");
inline constexpr LineSetting studyId(u"control.study");
inline constexpr LineSetting studyRevision(u"control.study.revision");
inline constexpr LineSetting studyFingerprint(u"control.study.fingerprint");
inline constexpr LineSetting studyFile(u"control.study.file");
enum class Kind { X, Blank, Recovery, Range, RelativeRange, Logarithm, LogRange, Positive, Negative };
inline constexpr ChoiceSetting<Kind> kind(u"chart.kind");

/// The key of the figure that counts the out-of-control runs with no cause and action.
inline constexpr Name openRuns(u"open");
/// The term of a signed review that holds the outcome for the signed U.
inline constexpr Name reviewOutcome(u"uncertainty");

} // namespace chart

bool isControlRecord(const Content& content);

/// Throws Refusal where an edit without a signature would change what a chart's runs were judged by, or take back a
/// proficiency round or a logged result.
void requireFrozenLimits(const Content& before, const Content& after);

/// Whether a run, its makers or a remark that was on record is changed or removed.
bool correctsRuns(const QList<Change>& changes);

/// The content that the first `entries` of a control record's history make. Throws Refusal where they make none.
Content contentFromHistory(const Study& record, qsizetype entries);

} // namespace miara
