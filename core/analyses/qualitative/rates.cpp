#include "core/stats/rates.h"
#include "core/analyses/qualitative/qualitative.h"
#include "core/stats/distributions.h"

#include <cmath>

// Sensitivity, specificity, and the rule for screening.
namespace miara::qualitative {
namespace {

/// Errors that no criterion judges stand in the way once the right results are certainly fewer than this.
constexpr double leastUnjudged = 0.9;
/// Screening allows one miss in so many spiked samples, and takes as many blank ones.
constexpr double spikesPerMiss = 20;
/// The share of misses at which the form says how often the rule would pass a method.
constexpr double poorMethod = 0.1;

struct RateNames {
    QString key{};
    PositiveSetting claim;
    Text noSamples{};
    Text unjudged{};
    Text label{};
    const char* rightKey = "";
    const char* wrongKey = "";
};

void recordRate(const KnownResults& known, const RateNames& names, Findings& found) {
    const stats::Estimate rate = stats::wilsonInterval(known.right, known.tested(), 0.025);
    found.set(names.rightKey, known.right);
    found.set(names.wrongKey, known.wrong);
    found.set(names.key + ".n", known.tested());
    found.set(names.key + ".inconclusive", known.inconclusive);
    found.set(names.key, rate.value, stats::Reason::NoData);
    found.set(names.key + ".low", rate.low);
    found.set(names.key + ".high", rate.high);
    found.set(names.key + ".shown", stats::wilsonInterval(known.right, known.tested(), 0.05).low);
}

void judgeClaim(const KnownResults& known, const RateNames& names, double claimed, Findings& found) {
    const Outcome outcome = stats::judgeRate(known.right, known.tested(), claimed);
    found.set(names.key + ".allowed", claimed);
    found.checks.insert(names.key, outcome);
    if (outcome != Outcome::Inconclusive)
        return;
    const Text& label = names.label;
    found.gaps << Text::join({label, known.tested() == 0
                                         ? names.noSamples
                                         : Text::tr("The samples are too few to show it, or to refute it.")},
                             ": ");
    found.advice << Text::join(
        {label, Text::tr("%n more sample(s) would show it, if all are found as they are.", nullptr,
                         std::lround(stats::moreToShowRate(known.right, known.tested(), claimed)))},
        ": ");
}

void weighUnjudged(const KnownResults& known, const RateNames& names, Findings& found) {
    const Text errors = names.unjudged.arg(Text::exact(known.wrong), Text::exact(known.tested()));
    if (stats::judgeRate(known.right, known.tested(), leastUnjudged) == Outcome::Fail)
        found.gaps << errors;
    else if (known.wrong > 0)
        found.warnWithReservation(errors, Concern::Contradiction);
}

} // namespace

double claimedRate(const Inputs& inputs, PositiveSetting claim) {
    const double perCent = inputs.number(claim);
    if (perCent < 50 || perCent >= 100)
        throw Problem(
            Text::join({settingKind(claim).label,
                        Text::tr("Give it in per cent, from 50 to under 100. No number of samples shows 100 %.")},
                       ": "));
    return perCent / 100;
}

void judgeRates(const MatrixTests& tests, const Inputs& inputs, Findings& found) {
    const RateNames ofPositives{
        "sensitivity",
        sensitivity,
        Text::tr("No sample that is known to be positive was tested."),
        Text::tr("False negatives: %1 of %2, with no claimed sensitivity to judge them by."),
        Text::tr("Samples known to be positive"),
        "true_positive",
        "false_negative"};
    const RateNames ofNegatives{
        "specificity",
        specificity,
        Text::tr("No sample that is known to be negative was tested."),
        Text::tr("False positives: %1 of %2, with no claimed specificity to judge them by."),
        Text::tr("Samples known to be negative"),
        "true_negative",
        "false_positive"};
    const bool screens = !inputs.text(screeningTarget).isEmpty();
    const bool judges =
        screens || std::ranges::any_of(std::array{sensitivity, specificity, publishedLod, largestLod},
                                       [&](PositiveSetting key) { return !inputs.text(key).isEmpty(); });
    const auto judge = [&](const KnownResults& known, const RateNames& names, bool judgedOtherwise) {
        recordRate(known, names, found);
        if (const double claimed = claimedRate(inputs, names.claim); !std::isnan(claimed))
            judgeClaim(known, names, claimed, found);
        else if (judges && !judgedOtherwise)
            weighUnjudged(known, names, found);
    };
    judge(tests.positives, ofPositives, screens);
    judge(tests.negatives, ofNegatives, false);
    if (const double negatives = tests.negatives.tested() + tests.blanks.tested;
        negatives > 0 && negatives < spikesPerMiss && !found.checks.contains("specificity") &&
        (screens || found.checks.contains("sensitivity")))
        found.warnWithReservation(
            Text::tr("Only %n negative sample(s), where %1 are usual.", nullptr, std::lround(negatives))
                .arg(Text::exact(spikesPerMiss)),
            Concern::FewData);
}

double spikesForScreening(const Inputs& inputs) {
    const double share = inputs.number(screeningTarget) / inputs.number(plan::legalLimit);
    if (!(share > 0) || std::isinf(share))
        return stats::missing;
    return spikesPerMiss * (stats::atMost(share, 0.5) ? 1 : stats::atMost(share, 0.9) ? 2 : 3);
}

void judgeScreening(const MatrixTests& tests, const Inputs& inputs, Findings& found) {
    const double target = inputs.number(screeningTarget);
    if (std::isnan(target))
        return;
    double spikes = tests.positives.tested();
    double misses = tests.positives.wrong;
    for (const stats::Trials& level : tests.levels)
        if (stats::atMost(stats::factorApart(level.amount, target), 1)) {
            spikes += level.tested;
            misses += level.tested - level.positive;
        }
    const double needed = spikesForScreening(inputs);
    const double allowed = std::floor(std::fmax(spikes, needed) / spikesPerMiss);
    found.set("screening.target", target);
    found.set("screening.share", 100 * target / inputs.number(plan::legalLimit));
    found.set("screening.spikes", spikes);
    found.set("screening.misses", misses);
    found.set("screening.needed", needed);
    found.set("screening.allowed", allowed);
    found.set("screening.passes", stats::binomialCdf(allowed, std::fmax(spikes, needed), poorMethod));
    Outcome outcome = stats::passIf(misses <= allowed);
    if (std::isnan(needed)) {
        outcome = Outcome::Inconclusive;
        found.gaps << Text::tr("Screening is judged against a legal maximum above zero, and the plan has none.");
    } else if (!stats::atMost(found.value("screening.share"), 100)) {
        outcome = Outcome::Fail;
        found.warnings << Text::tr("The screening target lies above the legal maximum.");
    } else if (spikes < needed && outcome == Outcome::Pass) {
        outcome = Outcome::Inconclusive;
        found.gaps << Text::tr("Screening at this target takes %1 spiked samples, and there are %2.")
                          .arg(Text::exact(needed), Text::exact(spikes));
    }
    found.checks.insert("screening", outcome);
}

} // namespace miara::qualitative
