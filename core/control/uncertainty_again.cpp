#include "core/control/record.h"
#include "core/control/review.h"
#include "core/stats/distributions.h"

#include <cmath>

// U from the control runs (Nordtest TR 537), against the one that was signed.
namespace miara {
namespace {

struct Observed {
    double n = 0;
    double mean = stats::missing; ///< of the results
    double sdOfRuns = stats::missing;
    stats::WithinLab spread{};
};

Observed observe(const ControlChart& chart, const Stretch& stretch) {
    const std::vector<Run> runs = runsForPrecision(chart, stretch);
    const stats::Summary plotted = summariseRuns(chart, runs);
    if (!chart::plotsRanges(chart.kind))
        return {plotted.n, plotted.mean, plotted.sd, withinLabOf(chart, runs)};
    stats::Sum means;
    for (const Run& run : runs)
        means.add(stats::meanOfRun(chart.resultsOf(run)).value);
    return {plotted.n,
            means.value() / stats::count(runs),
            stats::missing,
            {plotted.sd, stats::dofOfMeanRange(plotted.n, chart.periods[stretch.period].replicates)}};
}

/// In per cent of `level`, from a range chart of other samples of the analyte; missing where there is none.
double repeatabilityOfSamples(const Content& record, qsizetype index, const QList<ChartReview>& charts,
                              const Days& days, double level) {
    for (qsizetype i = 0; i < charts.size(); ++i) {
        const ControlChart& other = charts[i].chart;
        if (!chart::plotsRanges(other.kind) || analyteOfChart(record, i) != analyteOfChart(record, index) ||
            (!record.setting(i, chart::material).isEmpty() &&
             record.setting(i, chart::material) == record.setting(index, chart::material)))
            continue;
        Observed most;
        for (const Stretch& stretch : charts[i].stretches)
            if (const Observed seen = observe(other, {.period = stretch.period, .days = days}); seen.n > most.n)
                most = seen;
        if (most.n >= 2)
            return most.spread.sd * (other.kind == chart::Kind::Range ? 100 / level : 1);
    }
    return stats::missing;
}

void compareSpread(Findings& found, const ControlChart& chart, const Observed& seen,
                   const ValidatedLevel& validated, double alpha) {
    const bool ranges = chart::plotsRanges(chart.kind);
    const double scale = chart.kind == chart::Kind::Blank
                             ? 1
                             : (chart.kind == chart::Kind::RelativeRange ? 100 : seen.mean) / validated.mean;
    found.set("validation.level", validated.mean);
    found.set("validation.sd", (ranges ? validated.sr : validated.sI) * scale);
    stats::Test test = stats::fisherTest(stats::square(seen.spread.sd / found.value("validation.sd")),
                                         seen.spread.dof, ranges ? validated.dofR : validated.dofI, alpha);
    if (test.outcome == Outcome::Pass && seen.n < chart::fewestRuns)
        test.outcome = Outcome::Inconclusive;
    found.setTest("precision.f", test);
    found.setCheck("precision", test);
}

/// Sets the bias, and returns u(b) with the least value that chance allows it; missing where nothing tells it.
std::pair<double, double> uncertaintyOfBias(Findings& found, const ControlChart& chart, const Period& period,
                                            const Observed& seen, const ValidatedLevel* validated, double alpha) {
    const double correction = validated == nullptr ? 1 : validated->correction;
    const double reference =
        chart.kind == chart::Kind::Recovery && std::isnan(period.reference) ? 100 : period.reference;
    // What the signed U holds besides precision. The control material cannot show that to be smaller.
    double rest = stats::missing;
    if (validated != nullptr && validated->expanded > 0)
        rest = 100 *
               std::sqrt(std::max(0.0, stats::square(validated->expanded / validated->k / correction) -
                                           stats::square(validated->sI))) /
               validated->mean;
    found.set("validation.rest", rest);
    const double error = 100 * seen.sdOfRuns / std::sqrt(seen.n) / seen.mean;
    const auto least = [&](double bias) {
        return std::max(0.0, std::abs(bias) - stats::studentQuantile(1 - alpha, seen.n - 1) * error);
    };
    if (reference > 0) {
        const double left = 100 * (seen.mean * correction / reference - 1);
        const double ofReference = std::isnan(period.uReference) ? 0 : 100 * period.uReference / reference;
        found.set("bias", 100 * (seen.mean / reference - 1));
        found.set("bias.left", left);
        found.set("bias.error", error);
        found.set("reference.u", ofReference);
        if (std::isnan(period.uReference))
            found.notes << Text::tr("The reference value has no uncertainty on record, and is taken as exact.");
        return {std::fmax(rest, std::hypot(left, error, ofReference)),
                std::fmax(rest, std::hypot(least(left), ofReference))};
    }
    const double shift = 100 * (seen.mean / period.limits.centre - 1);
    if (validated != nullptr && period.origin == u"validation" && period.limits.centre == validated->mean) {
        found.set("bias", (100 + validated->bias) * seen.mean / validated->mean - 100);
        found.notes << Text::tr("The control material has no reference value. Its bias is the validation's, moved "
                                "by as much as the mean has moved since.");
    }
    const double counted = found.fails("review.t") && period.limits.centre > 0 ? shift : 0;
    found.set("bias.shift", counted);
    return {std::hypot(rest, counted), std::hypot(rest, least(counted))};
}

void judgeUncertainty(Findings& found, double lowest, double allowance, bool complete) {
    const double again = found.value("expanded");
    const auto judge = [&](const char* check, double allowed, double certainlyAbove) {
        if (std::isnan(allowed))
            return;
        const bool within = stats::atMost(again, allowed);
        found.checks.insert(check, !within && lowest > certainlyAbove ? Outcome::Fail
                                   : within && complete               ? Outcome::Pass
                                                                      : Outcome::Inconclusive);
    };
    found.set("expanded.low", lowest);
    found.set("expanded.allowed", found.value("validation.expanded") * (1 + allowance / 100));
    judge("uncertainty", found.value("expanded.allowed"), found.value("validation.expanded"));
    // A target has no allowance; with enough runs, the estimate itself decides.
    judge("target", found.value("target"),
          found.value("observed.n") >= chart::fewestRuns ? 0 : found.value("target"));
}

} // namespace

void compareWithValidation(Findings& found, const Content& record, qsizetype index,
                           const QList<ChartReview>& charts, const Stretch& stretch) {
    const Inputs inputs(record, index);
    const ControlChart& chart = charts[index].chart;
    const Observed seen = observe(chart, stretch);
    const bool recovery = chart.kind == chart::Kind::Recovery;
    const bool givesU = recovery || chart.kind == chart::Kind::X;
    const double level = recovery ? inputs.number(chart::spike) * seen.mean / 100 : seen.mean;
    const ValidatedLevels levels = validatedLevels(inputs.table(chart::validated));
    const ValidatedLevel* validated = std::isnan(level) ? nullptr : validatedNear(levels, chart.kind, level);
    found.set("observed.n", seen.n);
    found.set("observed.mean", seen.mean);
    found.set("observed.sd", seen.spread.sd, stats::Reason::TooFewPoints);
    if (const double left = found.value("runs") - seen.n; left > 0)
        found.notes << Text::tr(
            "%n run(s) left out of the observed s: excluded, or beyond 4s with a cause and an action on record.",
            nullptr, std::lround(left));
    if (validated != nullptr)
        compareSpread(found, chart, seen, *validated, inputs.alpha());
    if (!levels.isEmpty() && givesU)
        found.checks.insert("uncertainty", Outcome::Inconclusive);
    if (!levels.isEmpty() && validated == nullptr && seen.n > 0)
        found.reserve(
            recovery && std::isnan(level)
                ? Text::tr(
                      "The level of the spike is not on record, so the runs cannot be set against the validation.")
                : Text::tr(
                      "The validation measured nothing near this level, so the runs cannot be set against it."));
    if (seen.spread.sd == 0)
        found.reserve(Text::tr("s = 0: the results do not vary. They have too few digits to show the precision."));
    if (!givesU || !(seen.mean > 0) || !(seen.spread.sd > 0))
        return;
    const double ofSamples =
        inputs.flag(chart::partial) ? repeatabilityOfSamples(record, index, charts, stretch.days, level) : 0;
    if (std::isnan(ofSamples))
        found.reserve(Text::tr("The control sample skips part of the method, and no range chart of real samples "
                               "makes up for it. U may be too small."));
    const double cv = 100 * seen.spread.sd / seen.mean;
    const double leastCv =
        cv * std::sqrt(seen.spread.dof / stats::chiSquaredQuantile(1 - inputs.alpha(), seen.spread.dof));
    const auto [ofBias, leastOfBias] =
        uncertaintyOfBias(found, chart, chart.periods[stretch.period], seen, validated, inputs.alpha());
    found.set("observed.cv", cv);
    found.set("samples.cv", ofSamples);
    found.set("within_lab.u", std::hypot(cv, std::fmax(ofSamples, 0)));
    found.set("bias.u", ofBias);
    // With the coverage factor that was signed, so that like is compared with like.
    found.set("k", validated != nullptr && validated->expanded > 0 ? validated->k : 2);
    found.set("expanded", found.value("k") * std::hypot(found.value("within_lab.u"), ofBias));
    if (validated == nullptr)
        return;
    const double reported = level * validated->correction;
    found.set("validation.bias", validated->bias);
    found.set("validation.expanded", 100 * validated->expanded / (validated->mean * validated->correction));
    found.set("target", 100 * validated->target.at(reported) / reported);
    if (!std::isnan(validated->withSampling))
        found.notes << Text::tr("Control runs show nothing of sampling, so U and its target are here those of the "
                                "analysis alone. The reported U, with sampling, is %1.")
                           .arg(Text::digits(
                                    100 * validated->withSampling / (validated->mean * validated->correction), 3)
                                    .withUnit("%"));
    if (!found.has("validation.expanded"))
        found.reserve(Text::tr("The study states no U at this level."));
    if (stats::factorApart(level, validated->mean) > 1.1)
        found.notes << Text::tr("The validation's figures are those at its level %1, scaled in proportion.")
                           .arg(Text::brief(validated->mean, 4));
    if (found.has("expanded"))
        judgeUncertainty(found, found.value("k") * std::hypot(leastCv, std::fmax(ofSamples, 0), leastOfBias),
                         inputs.number(chart::allowance), seen.n >= chart::fewestRuns && !std::isnan(ofSamples));
}

} // namespace miara
