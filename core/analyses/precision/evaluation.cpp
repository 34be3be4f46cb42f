
#include "core/analyses/common/replicates.h"
#include "core/analyses/common/rule_set_limits.h"
#include "core/analyses/precision/precision.h"

#include "core/analyses/common/shared_settings.h"
#include "core/report/reasons.h"
#include "core/stats/precision.h"

#include <cmath>

namespace miara {
namespace {

using stats::Reason;

struct LevelRows {
    Grouped<Grouped<MeasuredValues>> series;
    QList<Text> notes;
    Tally tally;
};

void recordSpread(Findings& found, const Inputs& inputs, const QString& key, const stats::Spread& spread,
                  Reason ifMissing) {
    found.set(key + ".sd", spread.sd, ifMissing);
    found.set(key + ".dof", spread.dof);
    found.set(key + ".low", spread.low);
    found.set(key + ".high", spread.high);
    found.set(key + ".limit", stats::limitFactor * spread.sd, ifMissing);
    recordCv(found, inputs, key + ".cv", spread.sd, found.value("mean"), ifMissing);
}

void recordPrecision(Findings& found, const Inputs& inputs, const stats::Precision& result, double offset) {
    const Reason noParts = result.series.size() < 2 ? Reason::OneSeries : Reason::NeedsReplicates;
    found.set("n", result.n);
    found.set("series", stats::count(result.series));
    found.set("mean", offset + result.mean);
    found.set("anova.between", result.between);
    found.set("anova.within", result.within);
    found.setTest("anova.f", result.seriesEffect);
    found.set("n0", result.effectiveSize);
    recordSpread(found, inputs, "repeatability", result.repeatability, Reason::NeedsReplicates);
    recordSpread(found, inputs, "intermediate", result.intermediate, noParts);
    found.set("between.sd", result.betweenSd, noParts);
    if (result.nested) {
        found.set("anova.subseries", result.subseries);
        found.set("subseries.sd", result.subseriesSd);
    }
    found.set("cochran.c", result.cochran.statistic);
    found.set("cochran.critical", result.cochran.critical);
    found.setCheck("equal_variance", result.cochran);
    for (std::size_t i = 0; i < result.series.size(); ++i) {
        const stats::Summary& series = result.series[i];
        const QString key = "series." + QString::number(i + 1);
        found.set(key + ".n", series.n);
        found.set(key + ".mean", offset + series.mean);
        found.set(key + ".sd", series.sd);
        found.set(key + ".cv", hasTrueZero(inputs) ? stats::coefficientOfVariation(series.sd, offset + series.mean)
                                                   : stats::missing);
        found.set(key + ".limit", stats::limitFactor * series.sd);
    }
}

void remarkOnPrecision(Findings& found, const Inputs& inputs, const stats::Precision& result) {
    if (result.roundingAdded) {
        found.set("resolution", inputs.number(plan::resolution));
        found.notes << Text::tr("The results scatter by less than half the resolution, d = %1, so the error of "
                                "rounding, d²/12, is added to their variance.")
                           .arg(Text::exact(found.value("resolution")).withUnit(inputs.unit()));
    }
    if (result.betweenSetToZero)
        found.notes << Text::tr("The variance between series came out negative, and was set to zero.");
    if (result.subseriesSetToZero)
        found.notes << Text::tr("The variance between subseries came out negative, and was set to zero.");
    if (result.unequalSizes)
        found.notes << Text::tr(
            "The series differ in size; Cochran's critical value is that of the commonest size (ISO 5725-2).");
    if (result.series.size() < 2) {
        found.warnWithReservation(Text::tr("A single series gives repeatability only."), Concern::FewData);
        found.advice << Text::tr("A series of %n result(s) on another day, or by another analyst, would give the "
                                 "intermediate precision.",
                                 nullptr, static_cast<qsizetype>(result.n));
    }
    if (result.repeatability.sd == 0)
        found.warnings << zeroSpreadWarning();
}

void evaluateLevel(Evaluator& evaluator, Evaluation& evaluation, const RowReader& rows, const LevelRows& data,
                   PrecisionLevel& level) {
    MeasuredValues all;
    for (const auto& [name, subseries] : data.series.items)
        for (const auto& [subname, readings] : subseries.items)
            all.insert(all.end(), readings.begin(), readings.end());
    const Offset centred = withoutOffset(rows.table(), all);
    std::vector<stats::Series> series;
    std::vector<MeasuredValues> centredSeries;
    std::size_t next = 0;
    for (const auto& [name, subseries] : data.series.items) {
        series.emplace_back();
        centredSeries.emplace_back();
        level.series << PrecisionSeries{name};
        for (const auto& [subname, readings] : subseries.items) {
            series.back().emplace_back();
            for (const MeasuredValue& reading : readings) {
                level.series.last().readings.push_back(reading);
                centredSeries.back().push_back(centred.readings[next++]);
                series.back().back().push_back(centredSeries.back().back().value);
            }
        }
    }
    Findings& found = evaluation.levels.last();
    const Inputs& inputs = evaluator.inputs();
    const double resolution = inputs.number(plan::resolution);
    const stats::Precision result = stats::assessPrecision(series, inputs.alpha(), resolution);
    level.nested = result.nested;
    recordPrecision(found, inputs, result, centred.offset);
    remarkOnPrecision(found, inputs, result);
    const double overall = stats::withRounding(stats::summarise(valuesOf(centred.readings)).sd, resolution);
    found.set("overall.sd", overall, Reason::TooFewPoints);
    recordCv(found, inputs, "overall.cv", overall, found.value("mean"));
    std::vector<stats::Grubbs> tests;
    for (const MeasuredValues& readings : centredSeries) {
        tests.push_back(grubbsOf(readings, evaluator.grubbsRule(), resolution));
        recordGrubbs(found, "series." + QString::number(tests.size()) + ".grubbs", tests.back());
        evaluation.propose(rows, precision::results, readings, tests.back());
    }
    const stats::Test worst = stats::worstGrubbs(tests);
    found.set("grubbs.statistic", worst.statistic);
    found.set("grubbs.critical", worst.critical);
    found.setCheck("outliers", worst);
    const double fewest = std::ranges::min(result.series, {}, &stats::Summary::n).n;
    const bool single = isOfSingleRuns(found, inputs);
    if (!single)
        warnIfFew(found, inputs, fewest, data.tally);
    requireCount(found, inputs, precision::leastSeries, stats::count(result.series));
    if (!single)
        requireCount(found, inputs, precision::leastResults, fewest);
    judgeLeftOut(found, inputs, data.tally);
    judgeDaysOfSeries(found, inputs, level);
}

} // namespace

void evaluatePrecision(Evaluator& evaluator, Evaluation& evaluation) {
    RowReader rows(evaluator.inputs(), precision::results);
    Grouped<LevelRows> levels;
    while (rows.next()) {
        LevelRows& level = levels[rows.label(column::level)];
        for (const MeasuredValue& reading : rows.measuredValues(column::result))
            level.series[rows.label(column::series)][rows.label(column::subseries)].push_back(reading);
        level.notes += rows.takeNotes();
        level.tally += rows.tally(column::result);
    }
    PrecisionDetail detail;
    for (const auto& [name, data] : levels.items) {
        evaluation.levels << Findings{{.level = name}, data.notes};
        try {
            evaluateLevel(evaluator, evaluation, rows, data, detail.emplace_back());
        } catch (const stats::NotCalculable& error) {
            evaluation.levels.last().problem = reasonText(error.reason);
        }
    }
    recordNominals(evaluation, evaluator.inputs());
    for (Findings& level : evaluation.levels)
        if (level.problem.isEmpty()) {
            judgePrecision(level, evaluator.inputs(), stats::count(evaluation.levels));
            setAsideBelowRange(level, evaluator.inputs(), nominalOrMean(level),
                               level.has("nominal") ? LevelKind::Nominal : LevelKind::Mean);
        }
    requireLevels(evaluation, evaluator.inputs());
    evaluation.keep(precision::step, detail);
}

} // namespace miara
