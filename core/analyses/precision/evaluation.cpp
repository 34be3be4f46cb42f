#include "core/analyses/common/evidence.h"
#include "core/analyses/common/replicates.h"
#include "core/analyses/common/sector_limits.h"
#include "core/analyses/limits/limits.h"
#include "core/analyses/precision/precision.h"
#include "core/analyses/range/range.h"
#include "core/analyses/trueness/trueness.h"
#include "core/report/reasons.h"
#include "core/stats/precision.h"
#include "core/stats/trueness.h"

#include <cmath>

namespace miara {
namespace {

using stats::Reason;

struct LevelRows {
    Grouped<Grouped<Readings>> series;
    QList<Text> notes;
    Tally tally;
};

/// The number in a level's name, in the result's unit.
double statedLevel(const Inputs& inputs, const QString& name) {
    try {
        const Tolerance stated = parseTolerance(name);
        return stated.relative && inputs.unit() != "%" ? stats::missing : inputs.inResultUnit(stated).amount;
    } catch (const Problem&) {
        return stats::missing;
    }
}

/// A level's name is its nominal value where the results bear that out. Levels named 1, 2, 3 are mostly numbered.
void recordNominals(Evaluation& evaluation, const Inputs& inputs) {
    // Where the names are reference values, a poor recovery must fail, not go unnamed.
    const double farthest = inputs.flag(trueness::fromPrecision) ? 5 : 2;
    bool numbered = true;
    bool allClose = true;
    double number = 0;
    for (const Findings& level : std::as_const(evaluation.levels)) {
        numbered = numbered && parseCell(level.level).value == ++number;
        allClose = allClose && stats::factorApart(number, level.value("mean")) <= 1.25;
    }
    for (Findings& level : evaluation.levels) {
        const double stated = numbered && !allClose ? stats::missing : statedLevel(inputs, level.level);
        if (level.problem.isEmpty())
            level.set("nominal",
                      stats::factorApart(stated, level.value("mean")) <= farthest ? stated : stats::missing);
        else
            setAsideBelowRange(level, inputs, stated);
    }
}

void recordSpread(Findings& found, const QString& key, const stats::Spread& spread, Reason ifMissing) {
    found.set(key + ".sd", spread.sd, ifMissing);
    found.set(key + ".dof", spread.dof);
    found.set(key + ".low", spread.low);
    found.set(key + ".high", spread.high);
    found.set(key + ".limit", stats::limitFactor * spread.sd, ifMissing);
    found.set(key + ".cv", stats::coefficientOfVariation(spread.sd, found.value("mean")),
              std::isnan(spread.sd) ? ifMissing : Reason::MeanNotPositive);
}

void recordPrecision(Findings& found, const stats::Precision& result, double offset) {
    const Reason noParts = result.series.size() < 2 ? Reason::OneSeries : Reason::NeedsReplicates;
    found.set("n", result.n);
    found.set("series", stats::count(result.series));
    found.set("mean", offset + result.mean);
    found.set("anova.between", result.between);
    found.set("anova.within", result.within);
    found.setTest("anova.f", result.seriesEffect);
    found.set("n0", result.effectiveSize);
    recordSpread(found, "repeatability", result.repeatability, Reason::NeedsReplicates);
    recordSpread(found, "intermediate", result.intermediate, noParts);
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
        found.set(key + ".cv", stats::coefficientOfVariation(series.sd, offset + series.mean));
        found.set(key + ".limit", stats::limitFactor * series.sd);
    }
    if (result.betweenSetToZero)
        found.notes << Text::tr("The variance between series came out negative, and was set to zero.");
    if (result.subseriesSetToZero)
        found.notes << Text::tr("The variance between subseries came out negative, and was set to zero.");
    if (result.unequalSizes)
        found.notes << Text::tr(
            "The series differ in size; Cochran's critical value is that of the commonest size (ISO 5725-2).");
    if (result.series.size() < 2)
        found.warnAndReserve(Text::tr("A single series gives repeatability only. Add a series from another day or "
                                      "analyst for intermediate precision."));
    if (result.repeatability.sd == 0)
        found.warnings << Text::tr(
            "The replicates show zero spread, which hides the real repeatability. Record more digits.");
}

/// Rule sets judge the series together. One that would fail alone is still told of, as ICH M10 asks.
void reserveAboutSeries(Findings& found, const Inputs& inputs, double level) {
    Findings unused;
    const double cv = 100 * sectorLimit(unused, inputs, precision::repeatability, level).at(level) / level;
    const double bias = sectorLimit(unused, inputs, trueness::bias, level).at(found.value("nominal"));
    QList<Text> series;
    for (int i = 1; i <= found.value("series") && found.verdict == Outcome::Pass; ++i)
        if (const QString key = "series." + QString::number(i);
            found.value(key + ".cv") > cv || std::abs(found.value(key + ".mean") - found.value("nominal")) > bias)
            series << Text(i);
    if (!series.isEmpty())
        found.reserve(
            Text::tr("Series whose own CV or bias is outside the rule set's limit, in the table's order: %1.")
                .arg(Text::join(series, "; ")));
}

double nominalOrMean(const Findings& level) {
    return level.value(level.has("nominal") ? "nominal" : "mean");
}

/// Two matrices at one concentration are one level.
void requireLevels(Evaluation& evaluation, const Inputs& inputs) {
    std::vector<double> levels;
    for (const Findings& each : std::as_const(evaluation.levels))
        if (const double level = nominalOrMean(each);
            !each.setAside && !std::isnan(level) && std::ranges::none_of(levels, [&](double known) {
                return stats::atMost(stats::factorApart(known, level), strayOfAMean);
            }))
            levels.push_back(level);
    const double top = inputs.number(range::high);
    for (Findings& level : evaluation.levels) {
        if (!level.problem.isEmpty() || level.setAside)
            continue;
        requireCount(level, inputs, precision::leastLevels, stats::count(levels));
        Findings unused;
        if (const double least = sectorLimit(unused, inputs, precision::leastHighest, top).at(top);
            least > 0 && !stats::atMost(least, std::ranges::max(levels)))
            level.gaps << Text::tr("The rule set asks for a level of at least %1.")
                              .arg(Text::brief(least, 4).withUnit(inputs.unit()));
    }
}

void judgePrecision(Findings& found, const Inputs& inputs) {
    const double mean = found.value("mean");
    const double fraction = inputs.massFraction(mean);
    const bool nominal = found.has("nominal") && inputs.options().nearestBand;
    const double level = nominal ? found.value("nominal") : mean;
    const Reason noFraction = mean > 0 ? Reason::NoMassFraction : Reason::MeanNotPositive;
    found.set("horwitz.cv", horwitzCvAt(inputs, mean), noFraction);
    found.set("horrat", found.value("intermediate.cv") / found.value("horwitz.cv"));
    // Regulation 333/2007, C.3.1, takes r as 0.66 R.
    found.set("repeatability.horrat", found.value("repeatability.cv") / (0.66 * found.value("horwitz.cv")),
              found.reasons.value("horwitz.cv", Reason::NeedsReplicates));
    if (const Text assumption = inputs.densityAssumption(); !assumption.isEmpty())
        found.notes << assumption;
    QList<Outcome> outcomes;
    const auto judge = [&](const QString& check, double limit) {
        if (std::isnan(limit))
            return false;
        const QString figure = std::ranges::find(precisionCriteria(), check, &PrecisionCriterion::check)->figure;
        // Zero spread shows too few digits, not perfect precision.
        const bool blind = found.value(figure) == 0;
        judgeAtMost(found, check, blind ? stats::missing : found.value(figure), limit,
                    blind ? Reason::NoSpread : found.reasons.value(figure, Reason::OneSeries));
        outcomes << found.checks[check];
        return true;
    };
    const auto judgeOwn = [&](const QString& check, LimitSetting setting) {
        const qsizetype gaps = found.gaps.size();
        const Tolerance limit =
            limitAt(found, inputs, setting, level, nominal ? LevelKind::Nominal : LevelKind::Mean);
        // A level that the bands leave out is not handed to the looser defaults.
        return judge(check, limit.at(mean)) || found.gaps.size() > gaps;
    };
    const auto ofSet = [&](Name key) {
        return sectorLimit(found, inputs, key, level, nominal ? LevelKind::Nominal : LevelKind::Mean).at(mean);
    };
    const auto judgeHorRat = [&](const QString& check, const QString& figure, Name key) {
        const double limit = ofSet(key);
        if (!judge(check, limit))
            return false;
        if (found.has(figure) && stats::atMost(limit, found.value(figure)))
            outcomes.last() = found.checks[check] = Outcome::Fail;
        if (!found.has("horwitz.cv"))
            found.reasons[check] = noFraction;
        return true;
    };
    const bool setsWithin = judgeHorRat("horrat_r", "repeatability.horrat", precision::horratOfRepeatability);
    const bool setsHorRat = judgeHorRat("horrat_i", "horrat", precision::horrat);
    const bool setsOverall = judge("overall", 100 * ofSet(precision::overall) / mean);
    const std::array<bool, 4> set{judgeOwn("repeatability", precision::repeatability),
                                  judgeOwn("standard_r", precision::standardR),
                                  judgeOwn("intermediate", precision::intermediate),
                                  judgeOwn("standard_reproducibility", precision::standardReproducibility)};
    if (inputs.flag(plan::aoac) && !set[0] && !set[1] && !setsWithin)
        judge("aoac", stats::aoacLimits(nominal ? inputs.massFraction(level) : fraction).cv);
    // A lower HorRat than the usual one is the laboratory's own criterion, and holds beside the set's.
    const bool byDefault =
        !setsOverall && (!setsHorRat || inputs.number(precision::horrat) < found.value("horrat_i.allowed"));
    if (inputs.flag(plan::aoac) && !set[2] && !set[3] && byDefault && found.has("horwitz.cv"))
        judge("horwitz", inputs.number(precision::horrat));
    found.verdict = combined(outcomes);
    const auto judged = [&](const char* check) { return found.checks.contains(check); };
    if (found.verdict != Outcome::NotApplicable && found.has("intermediate.sd") && !judged("intermediate") &&
        !judged("standard_reproducibility") && !judged("horwitz") && !setsHorRat && !setsOverall)
        found.reserve(Text::tr("Intermediate precision has no criterion."));
    found.noteFailed({{"equal_variance", Text::tr("Cochran's test of the variances")}});
    if (rulesOf(inputs) != nullptr && (judged("aoac") || judged("horwitz")))
        found.sources << ownCriterion();
    reserveAboutSeries(found, inputs, level);
}

void evaluateLevel(Evaluator& evaluator, Evaluation& evaluation, const Rows& rows, const LevelRows& data,
                   PrecisionLevel& level) {
    Readings all;
    for (const auto& [name, subseries] : data.series.items)
        for (const auto& [subname, readings] : subseries.items)
            all.insert(all.end(), readings.begin(), readings.end());
    const Offset centred = withoutOffset(rows.table(), all);
    std::vector<stats::Series> series;
    std::vector<Readings> centredSeries;
    std::size_t next = 0;
    for (const auto& [name, subseries] : data.series.items) {
        series.emplace_back();
        centredSeries.emplace_back();
        level.series << PrecisionSeries{name};
        for (const auto& [subname, readings] : subseries.items) {
            series.back().emplace_back();
            for (const Reading& reading : readings) {
                level.series.last().readings.push_back(reading);
                centredSeries.back().push_back(centred.readings[next++]);
                series.back().back().push_back(centredSeries.back().back().value);
            }
        }
    }
    Findings& found = evaluation.levels.last();
    const stats::Precision result = stats::assessPrecision(series, evaluator.inputs().alpha());
    level.nested = result.nested;
    recordPrecision(found, result, centred.offset);
    const double overall = stats::summarise(valuesOf(centred.readings)).sd;
    found.set("overall.sd", overall, Reason::TooFewPoints);
    found.set("overall.cv", stats::coefficientOfVariation(overall, found.value("mean")),
              std::isnan(overall) ? Reason::TooFewPoints : Reason::MeanNotPositive);
    std::vector<stats::Grubbs> tests;
    for (const Readings& readings : centredSeries) {
        tests.push_back(grubbsOf(readings, evaluator.grubbsRule()));
        recordGrubbs(found, "series." + QString::number(tests.size()) + ".grubbs", tests.back());
        evaluation.propose(rows, precision::results, readings, tests.back());
    }
    const stats::Test worst = stats::worstGrubbs(tests);
    found.set("grubbs.statistic", worst.statistic);
    found.set("grubbs.critical", worst.critical);
    found.setCheck("outliers", worst);
    const double fewest = std::ranges::min(result.series, {}, &stats::Summary::n).n;
    warnIfFew(found, evaluator.inputs(), fewest);
    requireCount(found, evaluator.inputs(), precision::leastSeries, stats::count(result.series));
    requireCount(found, evaluator.inputs(), precision::leastResults, fewest);
    judgeLeftOut(found, evaluator.inputs(), data.tally);
}

} // namespace

void evaluatePrecision(Evaluator& evaluator, Evaluation& evaluation) {
    Rows rows(evaluator.inputs(), precision::results);
    Grouped<LevelRows> levels;
    while (rows.next()) {
        LevelRows& level = levels[rows.label(column::level)];
        for (const Reading& reading : rows.readings(column::result))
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
            judgePrecision(level, evaluator.inputs());
            setAsideBelowRange(level, evaluator.inputs(), nominalOrMean(level),
                               level.has("nominal") ? LevelKind::Nominal : LevelKind::Mean);
        }
    requireLevels(evaluation, evaluator.inputs());
    evaluation.keep(precision::step, detail);
}

const QList<PrecisionCriterion>& precisionCriteria() {
    static const QList<PrecisionCriterion> all{
        {"repeatability", "repeatability.sd", Text::notation("s_r")},
        {"standard_r", "repeatability.limit", Text::notation("r")},
        {"aoac", "repeatability.cv", Text::notation("CV_r"), true},
        {"horrat_r", "repeatability.horrat", Text::notation("HorRat_r")},
        {"intermediate", "intermediate.sd", Text::notation("s_I")},
        {"standard_reproducibility", "intermediate.limit", Text::notation("2.8·s_I")},
        {"overall", "overall.cv", Text::tr("CV of all results"), true},
        {"horrat_i", "horrat", Text::notation("HorRat")},
        {"horwitz", "horrat", Text::notation("HorRat")}};
    return all;
}

double horwitzCvAt(const Inputs& inputs, double level) {
    const double cv = stats::horwitzCv(inputs.massFraction(level));
    // Thompson (2000): Horwitz's curve reaches 22 % at 120 µg/kg, and real laboratories do no worse below it.
    return cv > 22 && inputs.choice(precision::horwitz) == precision::Horwitz::Thompson ? 22 : cv;
}

} // namespace miara
