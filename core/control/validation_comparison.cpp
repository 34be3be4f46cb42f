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
    stats::Summary days{};        ///< of the means of what is plotted
    stats::WithinLab spread{};
    bool meanMoved = false; ///< significantly, from the central line
};

Observed observe(const ControlChart& chart, const ReviewedPeriod& stretch) {
    const std::vector<Run> runs = runsForPrecision(chart, stretch);
    const stats::Summary plotted = summariseRuns(chart, runs);
    if (!chart::plotsRanges(chart.kind))
        return {plotted.n, plotted.mean, summariseDays(chart, runs), withinLabOf(chart, runs),
                stretch.proposal.tests.t.outcome == Outcome::Fail};
    stats::Sum means;
    for (const Run& run : runs)
        means.add(stats::meanOfRun(chart.resultsOf(run)).value);
    return {plotted.n,
            means.value() / stats::count(runs),
            {},
            {plotted.sd, stats::dofOfMeanRange(plotted.n, chart.periods[stretch.period].replicates)}};
}

/// What turns an amount at that level into a figure of the review: per cent of it or, with no true zero, itself.
double reviewScale(const ControlChart& chart, double level) {
    return chart.intervalScale ? 1 : 100 / level;
}

/// As a figure of the review at `level`, from a range chart of other samples of the analyte; missing where there is
/// none.
double repeatabilityOfSamples(const Content& record, qsizetype index, const QList<ChartReview>& charts,
                              const DateRange& days, double level) {
    for (qsizetype i = 0; i < charts.size(); ++i) {
        const ControlChart& other = charts[i].chart;
        if (!chart::plotsRanges(other.kind) || analyteOfChart(record, i) != analyteOfChart(record, index) ||
            (!record.setting(i, chart::material).isEmpty() &&
             record.setting(i, chart::material) == record.setting(index, chart::material)))
            continue;
        Observed most;
        for (const ReviewedPeriod& stretch : charts[i].stretches)
            if (const Observed seen = observe(other, {.period = stretch.period, .days = days}); seen.n > most.n)
                most = seen;
        if (most.n >= 2)
            return most.spread.sd *
                   (other.kind == chart::Kind::Range ? reviewScale(charts[index].chart, level) : 1);
    }
    return stats::missing;
}

void compareSpread(Findings& found, const ControlChart& chart, const Observed& seen,
                   const ValidatedLevel& validated, double alpha) {
    const bool ranges = chart::plotsRanges(chart.kind);
    const double scale = chart.kind == chart::Kind::Blank || chart.intervalScale
                             ? 1
                             : (chart.kind == chart::Kind::RelativeRange ? 100 : seen.mean) / validated.mean;
    found.set("validation.level", validated.mean);
    found.set("validation.sd", (ranges ? validated.sr : validated.sI) * scale);
    stats::Test test = stats::fisherTest(stats::square(seen.spread.sd / found.value("validation.sd")),
                                         seen.spread.dof, ranges ? validated.dofR : validated.dofI, alpha);
    if (test.outcome == Outcome::Pass && seen.n < chart::fewestRuns)
        test.outcome = Outcome::Inconclusive;
    found.setTest(chart::spreadCheck + ".f", test);
    found.setCheck(chart::spreadCheck, test);
}

/// What the signed U holds besides precision. The control material cannot show that to be smaller.
double restOfSignedU(const ControlChart& chart, const ValidatedLevel* validated) {
    if (validated == nullptr || !(validated->expanded > 0))
        return stats::missing;
    return reviewScale(chart, validated->mean) *
           std::sqrt(std::max(0.0, stats::square(validated->expanded / validated->k / validated->correction) -
                                       stats::square(validated->sI)));
}

/// u(b) and the least values that chance allows it; missing where nothing tells it.
struct UncertaintyOfBias {
    double found = stats::missing;
    double least = stats::missing;
    double leastAgainstSigned = stats::missing; ///< where the validation's mean is an estimate too
};

/// Sets the bias.
UncertaintyOfBias uncertaintyOfBias(Findings& found, const ControlChart& chart, const Period& period,
                                    const Observed& seen, const ValidatedLevel* validated, double alpha) {
    const double reference =
        chart.kind == chart::Kind::Recovery && std::isnan(period.reference) ? 100 : period.reference;
    const double rest = restOfSignedU(chart, validated);
    found.set("validation.rest", rest);
    const double error = reviewScale(chart, seen.mean) * seen.days.sd / std::sqrt(seen.days.n);
    const auto least = [&](double bias) {
        return std::max(0.0, std::abs(bias) - stats::studentQuantile(1 - alpha, seen.days.n - 1) * error);
    };
    const auto offFrom = [&](double value, double base) { return reviewScale(chart, base) * (value - base); };
    if (chart.intervalScale ? !std::isnan(reference) : reference > 0) {
        const double left = offFrom(validated == nullptr ? seen.mean : validated->corrected(seen.mean), reference);
        const double ofReference = std::fmax(0, reviewScale(chart, reference) * period.uReference);
        found.set("bias", offFrom(seen.mean, reference));
        found.set("bias.left", left);
        found.set("bias.error", error);
        found.set("reference.u", ofReference);
        if (std::isnan(period.uReference))
            found.notes << Text::tr("The reference value has no uncertainty on record, and is taken as exact.");
        const double lowest = std::fmax(rest, std::hypot(least(left), ofReference));
        return {std::fmax(rest, std::hypot(left, error, ofReference)), lowest, lowest};
    }
    const double shift = offFrom(seen.mean, period.limits.centre);
    if (validated != nullptr && period.origin == u"validation" && period.limits.centre == validated->mean) {
        found.set("bias", chart.intervalScale ? validated->biasInUnit + shift
                                              : (100 + validated->bias) * seen.mean / validated->mean - 100);
        found.notes << Text::tr("The control material has no reference value. Its bias is the study's, moved "
                                "by as much as the mean has moved since.");
    }
    const double counted = seen.meanMoved && (chart.intervalScale || period.limits.centre > 0) ? shift : 0;
    found.set("bias.shift", counted);
    double beyondChance = least(counted);
    if (validated != nullptr && period.origin == u"validation" && validated->dofI > 0) {
        const double ofCentre =
            reviewScale(chart, validated->mean) * validated->sI / std::sqrt(validated->dofI + 1);
        beyondChance = std::max(
            0.0, std::abs(counted) -
                     stats::studentQuantile(1 - alpha, std::min(validated->dofI, std::max(1.0, seen.days.n - 1))) *
                         std::hypot(error, ofCentre));
    }
    return {std::hypot(rest, counted), std::hypot(rest, least(counted)), std::hypot(rest, beyondChance)};
}

/// t for the degrees of freedom that the runs give u, between 2 and 3. What is taken over from the signed U is
/// known no better than it was, and keeps the signed k.
double coverageOfRuns(Findings& found, const Observed& seen, double signedK) {
    const double u = std::hypot(found.value("within_lab.u"), found.value("bias.u"));
    if (std::isnan(u))
        return stats::missing;
    const double dof = std::floor(seen.spread.dof * std::pow(u / found.value("observed.cv"), 4) + 1e-9);
    const double own = std::clamp(stats::studentCritical(0.05, std::max(1.0, dof)), 2.0, 3.0);
    const double rest = std::fmax(0, found.value("validation.rest"));
    const double k = std::sqrt(stats::square(own) + std::max(0.0, stats::square(signedK) - stats::square(own)) *
                                                        stats::square(rest / u));
    if (k > 2.005)
        found.notes << Text::tr("k is %1: the runs give %2, with ν = %3, and what the signed U holds besides "
                                "precision keeps at least its signed k.")
                           .arg(Text::digits(k, 3), Text::digits(own, 3), Text::exact(dof));
    return k;
}

/// `lowest` is the lower confidence limit of the U found. `againstSigned` also allows for the signed U's own error.
void judgeUncertainty(Findings& found, double lowest, double againstSigned, double allowance, bool complete) {
    const double again = found.value("expanded");
    const auto judge = [&](const char* check, double allowed, bool certainlyAbove) {
        if (std::isnan(allowed))
            return;
        const bool within = stats::atMost(again, allowed);
        found.checks.insert(check, !within && certainlyAbove ? Outcome::Fail
                                   : within && complete      ? Outcome::Pass
                                                             : Outcome::Inconclusive);
    };
    found.set("expanded.low", lowest);
    found.set("expanded.allowed", found.value("validation.expanded") * (1 + allowance / 100));
    judge("uncertainty", found.value("expanded.allowed"), againstSigned > found.value("validation.expanded"));
    // A target has no allowance; with enough runs, the estimate itself decides.
    judge("target", found.value("target"),
          lowest > (found.value("observed.n") >= chart::fewestRuns ? 0 : found.value("target")));
}

/// Sets how many runs, left out or not, lie within the signed U of the material's value.
void countWithinSignedU(Findings& found, const ControlChart& chart, const ReviewedPeriod& stretch,
                        const ValidatedLevel& validated) {
    const Period& period = chart.periods[stretch.period];
    const double reference =
        chart.kind == chart::Kind::Recovery && std::isnan(period.reference) ? 100 : period.reference;
    const double expected = std::isnan(reference) ? validated.corrected(period.limits.centre) : reference;
    const qsizetype within =
        std::ranges::count_if(chart.between(stretch.days.from, stretch.days.to), [&](const Run& run) {
            return run.period == stretch.period && run.verdict != stats::RunVerdict::NotJudged &&
                   std::abs(reviewScale(chart, expected) * (validated.corrected(run.point.value) - expected)) <=
                       found.value("validation.expanded");
        });
    found.set("within_signed", static_cast<double>(within));
    found.notes << Text::tr(
                       "Runs within the signed U of the control material's value: %1 of %2. About 95 % should be.")
                       .arg(within, stretch.runs);
}

/// Returns whether so many are left out that the rest cannot show U to hold.
bool reserveAboutLeftOut(Findings& found, const ReviewedPeriod& stretch, const chart::Options& options) {
    const qsizetype left = stretch.runs - std::lround(found.value("observed.n"));
    if (left <= 0)
        return false;
    const bool tooMany = options.limitsLeftOut && 20 * left > stretch.runs;
    found.set("left_out", static_cast<double>(left));
    found.addReservation(
        Text::join({Text::tr("Runs left out of the observed s, as excluded or as beyond 4s and closed: %1 of %2.")
                        .arg(left, stretch.runs),
                    tooMany ? Text::tr("That is over 5 %, so the rest cannot show that U holds.") : Text()}),
        Concern::LeftOut);
    return tooMany;
}

/// The CV below which chance would hardly have given the one seen, against a variance with those degrees of
/// freedom.
double leastCvAgainst(double cv, double dof, double otherDof, double alpha) {
    return cv / std::sqrt(otherDof > 0 && std::isfinite(otherDof)
                              ? stats::fisherCritical(alpha, dof, otherDof)
                              : stats::chiSquaredQuantile(1 - alpha, dof) / dof);
}

void recordSignedU(Findings& found, const ControlChart& chart, const ValidatedLevel& validated, double level) {
    const double reported = validated.corrected(level);
    const double scale = reviewScale(chart, validated.corrected(validated.mean));
    found.set("validation.bias", chart.intervalScale ? validated.biasInUnit : validated.bias);
    found.set("validation.expanded", scale * validated.expanded);
    found.set("target", reviewScale(chart, reported) * validated.target.at(reported));
    if (!std::isnan(validated.withSampling))
        found.notes << Text::tr("Control runs show nothing of sampling, so U and its target are here those of the "
                                "analysis alone. The reported U, with sampling, is %1.")
                           .arg(Text::digits(scale * validated.withSampling, 3)
                                    .withUnit(chart.intervalScale ? chart.unit() : QString("%")));
    if (!found.has("validation.expanded"))
        found.addReservation(Text::tr("The study states no U at this level."));
    if (chart.intervalScale && !validated.isOfLogarithms() && std::abs(level - validated.mean) > 3 * validated.sI)
        found.notes
            << Text::tr("The study's figures are those at its level %1.").arg(Text::brief(validated.mean, 4));
    else if (!chart.intervalScale && stats::factorApart(level, validated.mean) > 1.1)
        found.notes << Text::tr("The study's figures are those at its level %1, scaled in proportion.")
                           .arg(Text::brief(validated.mean, 4));
}

/// Those that are in per cent where there is a true zero.
const QStringList& relativeReviewKeys() {
    static const QStringList keys{"observed.cv", "samples.cv",      "within_lab.u",    "bias",
                                  "bias.left",   "bias.error",      "bias.shift",      "bias.u",
                                  "reference.u", "expanded",        "expanded.low",    "expanded.allowed",
                                  "target",      "validation.rest", "validation.bias", "validation.expanded"};
    return keys;
}

void reserveAboutRuns(Findings& found, const Observed& seen, bool givesU) {
    if (seen.spread.sd == 0)
        found.addReservation(
            Text::tr("s = 0: the results do not vary. They have too few digits to show the precision."));
    if (givesU && seen.days.n == 1 && seen.n > 1)
        found.addReservation(Text::tr("All runs are of one day, so they do not show how days differ."),
                             Concern::FewData);
}

void recordUAgain(Findings& found, const Inputs& inputs, const Content& record, qsizetype index,
                  const QList<ChartReview>& charts, const ReviewedPeriod& stretch) {
    const ControlChart& chart = charts[index].chart;
    const Observed seen = observe(chart, stretch);
    const bool recovery = chart.kind == chart::Kind::Recovery;
    // Duplicate counts are made as the study's were, so they show the very s that its U rests on.
    const bool givesU = recovery || chart.kind == chart::Kind::X || chart::takesLogarithms(chart.kind);
    const double level = recovery ? inputs.number(chart::spike) * seen.mean / 100 : seen.mean;
    const ValidatedLevels levels = validatedLevels(inputs.table(chart::validated));
    const ValidatedLevel* validated = std::isnan(level) ? nullptr : validatedNear(levels, chart.kind, level);
    found.set("observed.n", seen.n);
    found.set("observed.mean", seen.mean);
    found.set("observed.sd", seen.spread.sd, stats::Reason::TooFewPoints);
    const chart::Options options = chart::options(inputs);
    const bool tooFewKept = reserveAboutLeftOut(found, stretch, options);
    if (validated != nullptr)
        compareSpread(found, chart, seen, *validated, inputs.alpha());
    if (!levels.isEmpty() && givesU)
        found.checks.insert("uncertainty", Outcome::Inconclusive);
    reserveAboutRuns(found, seen, givesU);
    if (!levels.isEmpty() && validated == nullptr && seen.n > 0)
        found.addReservation(
            recovery && std::isnan(level)
                ? Text::tr("The level of the spike is not on record, so the runs cannot be set against the study.")
                : Text::tr("The study measured nothing near this level, so the runs cannot be set against it."));
    if (!givesU || !(seen.mean > 0 || chart.intervalScale) || !(seen.spread.sd > 0))
        return;
    const double ofSamples =
        inputs.flag(chart::partial) ? repeatabilityOfSamples(record, index, charts, stretch.days, level) : 0;
    if (std::isnan(ofSamples))
        found.addReservation(
            Text::tr("The control sample skips part of the method, and no range chart of real samples "
                     "makes up for it. U may be too small."));
    const double cv = reviewScale(chart, seen.mean) * seen.spread.sd;
    const UncertaintyOfBias ofBias =
        uncertaintyOfBias(found, chart, chart.periods[stretch.period], seen, validated, inputs.alpha());
    found.set("observed.cv", cv);
    found.set("samples.cv", ofSamples);
    found.set("within_lab.u", std::hypot(cv, std::fmax(ofSamples, 0)));
    found.set("bias.u", ofBias.found);
    const double signedK = validated != nullptr && validated->expanded > 0 ? validated->k : 2;
    found.set("k", options.ownCoverage ? coverageOfRuns(found, seen, signedK) : signedK);
    found.set("expanded", found.value("k") * std::hypot(found.value("within_lab.u"), ofBias.found));
    if (validated == nullptr)
        return;
    recordSignedU(found, chart, *validated, level);
    if (found.has("validation.expanded") && !chart::plotsRanges(chart.kind))
        countWithinSignedU(found, chart, stretch, *validated);
    if (!found.has("expanded"))
        return;
    const auto lowest = [&](double otherDof, double leastOfBias) {
        return found.value("k") * std::hypot(leastCvAgainst(cv, seen.spread.dof, otherDof, inputs.alpha()),
                                             std::fmax(ofSamples, 0), leastOfBias);
    };
    const double alone = lowest(stats::infinite, ofBias.least);
    judgeUncertainty(
        found, alone, options.signedIsEstimate ? lowest(validated->dofI, ofBias.leastAgainstSigned) : alone,
        inputs.number(chart::allowance), seen.n >= chart::fewestRuns && !std::isnan(ofSamples) && !tooFewKept);
}

} // namespace

QString reviewKey(const ControlChart& chart, const QString& key) {
    if (!chart.intervalScale || !relativeReviewKeys().contains(key))
        return key;
    return key.endsWith(".cv") ? key.chopped(2) + "sd" : key + ".amount";
}

void compareWithValidation(Findings& found, const Inputs& inputs, const Content& record, qsizetype index,
                           const QList<ChartReview>& charts, const ReviewedPeriod& stretch) {
    recordUAgain(found, inputs, record, index, charts, stretch);
    const ControlChart& chart = charts[index].chart;
    for (const QString& key : chart.intervalScale ? relativeReviewKeys() : QStringList())
        if (found.values.contains(key)) {
            found.set(reviewKey(chart, key), found.value(key));
            found.set(key, stats::missing, stats::Reason::NoTrueZero);
        }
}

} // namespace miara
