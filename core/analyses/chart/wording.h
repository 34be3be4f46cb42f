#pragma once

#include "core/analyses/chart/chart.h"

// A chart in words, tables and plots, for the command, the window and the review alike.
namespace miara {

/// A run's analyst or its instrument.
using MakerOfRun = QString RunMakers::*;

/// In the order of stats::ChartRule. The ids are JSON keys.
const QList<Choice>& chartRules();

Outcome outcomeOf(stats::RunVerdict verdict);
/// "do not report".
Text verdictWords(stats::RunVerdict verdict);
/// For JSON.
QString verdictId(stats::RunVerdict verdict);
/// The rules that hold, and any gap.
Text reasonsFor(const ControlChart& chart, const Run& run);
/// The verdict with its reasons, in sentences.
Text answerFor(const ControlChart& chart, const Run& run);

/// To the decimal place that shows a hundredth of s, or near it.
Text onScale(double value, const stats::ControlLimits& limits);
/// As typed, or the mean or range that was worked out.
Text valueOf(const ControlChart& chart, const Run& run);

/// The runs that signal or have a remark, as the rows of `signalsTable`.
std::vector<const Run*> notableRuns(const ControlChart& chart, std::span<const Run> runs);
TableBlock signalsTable(const ControlChart& chart, const std::vector<const Run*>& runs);
TableBlock periodsTable(const ControlChart& chart, qsizetype first, qsizetype last);
/// The tests and the proposed limits, from the keys of `recordLimitsReview`.
QList<Block> limitsReviewBlocks(const Findings& found, const ControlChart& chart, const Period& period);

Plot chartPlot(const ControlChart& chart, std::span<const Run> runs, MakerOfRun colouring = nullptr);

/// The run's name, with its analyst and instrument where they are known.
Text nameWithMakers(const ControlChart& chart, const Run& run);

/// The different analysts or instruments of those runs, in the order in which they first appear.
QStringList namesOfMakers(const ControlChart& chart, std::span<const Run> runs, MakerOfRun which);

Text chartConclusion(Page& page);
void describeChart(Page& page);

} // namespace miara
