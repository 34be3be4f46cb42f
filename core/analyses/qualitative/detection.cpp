#include "core/analyses/qualitative/qualitative.h"
#include "core/stats/distributions.h"
#include "core/stats/rates.h"

#include <cmath>

// The levels that are detected half of the time, and 95 times in 100.
namespace miara::qualitative {
namespace {

/// The smallest design of ISO 16140-3 has so many spiked portions.
constexpr int fewestPortions = 8;
/// Results that are less probable than this on the curve do not follow it.
constexpr double leastFit = 0.001;
/// A limit this many times beyond the levels that were tested is extrapolated.
constexpr double reachOfLevels = 2;

void recordLevels(const MatrixTests& tests, Findings& found) {
    double portions = 0;
    int place = 0;
    for (const stats::Trials& level : tests.levels) {
        const QString key = "level." + QString::number(++place);
        found.set(key, level.amount);
        found.set(key + ".tested", level.tested);
        found.set(key + ".positive", level.positive);
        found.set(key + ".pod", tests.curve.exists() ? tests.curve.probabilityAt(level.amount) : stats::missing);
        portions += level.tested;
    }
    found.set("levels", stats::count(tests.levels));
    found.set("portions", portions);
    found.set("blanks", tests.blanks.tested);
    found.set("blanks.positive", tests.blanks.positive);
    for (const auto& [key, probability] : {std::pair<QString, double>("lod50", 0.5), {"lod95", 0.95}}) {
        const stats::Estimate level = tests.curve.exists() ? tests.curve.levelFor(probability) : stats::Estimate();
        found.set(key, level.value, stats::Reason::NotDetermined);
        found.set(key + ".low", level.low);
        found.set(key + ".high", level.high);
    }
}

/// The highest level up to which nothing was found, and the lowest from which everything was.
void recordBracket(const MatrixTests& tests, Findings& found) {
    const auto& levels = tests.levels;
    const auto first = std::ranges::find_if(levels, [](const stats::Trials& each) { return each.positive > 0; });
    const auto last = std::find_if(levels.rbegin(), levels.rend(),
                                   [](const stats::Trials& each) { return each.positive < each.tested; });
    found.set("bracket.low", first == levels.begin() ? stats::missing : std::prev(first)->amount);
    found.set("bracket.high", last == levels.rbegin() ? stats::missing : last.base()->amount);
    const bool partly = std::ranges::any_of(
        levels, [](const stats::Trials& each) { return each.positive > 0 && each.positive < each.tested; });
    if (last.base() - first > 1)
        found.gaps << Text::tr(
            "The positive results do not rise with the level, so they give no limit of detection.");
    else
        found.warnings << (partly ? Text::tr("Only one level is partly positive, so the slope is not known and the "
                                             "limit of detection can only be bracketed.")
                                  : Text::tr("No level is partly positive, so the limit of detection can only be "
                                             "bracketed."));
    found.advice << Text::tr("Test further levels, at which some portions are positive and some are not.");
}

void recordCurve(const MatrixTests& tests, Findings& found) {
    const stats::DetectionCurve& curve = tests.curve;
    if (curve.isLogit) {
        found.set("slope", curve.slope);
        found.set("intercept", curve.location - curve.slope * curve.centre);
    } else {
        found.set("factor", std::exp(curve.location));
    }
    found.set("deviance", curve.deviance);
    found.set("deviance.dof", curve.dof);
    if (curve.dof < 1)
        return;
    const stats::Test fit = stats::chiSquaredTest(curve.deviance, curve.dof, leastFit);
    found.set("deviance.critical", fit.critical);
    found.checks.insert("deviance", fit.outcome);
    if (fit.outcome == Outcome::Fail)
        found.gaps << Text::join(
            {Text::tr("The results do not follow the curve, so its limits of detection do not hold."),
             curve.isLogit ? Text() : Text::tr("For a chemical test, choose the logit.").forScreen()});
}

/// With no curve, the portions themselves must show it: detection only grows with the level.
Outcome outcomeWithoutCurve(const MatrixTests& tests, double allowed, double probability) {
    for (const bool within : {true, false}) {
        stats::Trials sum;
        // From the limit outwards, so that the farthest levels, which say least, come last.
        for (std::size_t i = 0; i < tests.levels.size(); ++i) {
            const stats::Trials& level = tests.levels[within ? tests.levels.size() - 1 - i : i];
            if (!(within ? stats::atMost(level.amount, allowed) : stats::atMost(allowed, level.amount)))
                continue;
            sum.tested += level.tested;
            sum.positive += level.positive;
            if (const Outcome wanted = stats::passIf(within);
                stats::judgeRate(sum.positive, sum.tested, probability) == wanted)
                return wanted;
        }
    }
    return Outcome::Inconclusive;
}

/// ISO 16140-3 judges the estimate of LOD50 itself, with a factor that allows for its scatter. A limit on LOD95 has
/// no such factor, so its interval decides.
Outcome outcomeOnCurve(const Findings& found, const QString& key, double allowed) {
    if (key == u"lod50")
        return stats::passIf(stats::atMost(found.value(key), allowed));
    return stats::atMost(found.value(key + ".high"), allowed) ? Outcome::Pass
           : found.value(key + ".low") > allowed              ? Outcome::Fail
                                                              : Outcome::Inconclusive;
}

void judgeLimit(const MatrixTests& tests, const QString& key, double allowed, Findings& found) {
    if (std::isnan(allowed))
        return;
    found.set(key + ".allowed", allowed);
    found.checks.insert(key, Outcome::Inconclusive);
    if (tests.blanks.positive > 0)
        return;
    const Text name = Text::notation(key == u"lod50" ? "LOD₅₀" : "LOD₉₅");
    if (found.value("portions") < fewestPortions) {
        found.gaps << Text::tr("%1 takes at least %2 spiked portions, and there are %3.")
                          .arg(name, fewestPortions, Text::exact(found.value("portions")));
        return;
    }
    const Outcome outcome = tests.curve.exists()
                                ? outcomeOnCurve(found, key, allowed)
                                : outcomeWithoutCurve(tests, allowed, key == u"lod50" ? 0.5 : 0.95);
    found.checks.insert(key, outcome);
    if (outcome == Outcome::Inconclusive)
        found.gaps << Text::join({name, Text::tr("The samples are too few to show it, or to refute it.")}, ": ");
    if (found.value(key) > reachOfLevels * tests.levels.back().amount)
        found.warnWithReservation(Text::tr("%1 lies far above the levels that were tested.").arg(name),
                                  Concern::Extrapolation);
}

} // namespace

void judgeDetection(MatrixTests& tests, const Inputs& inputs, Findings& found) {
    const bool voided = tests.blanks.positive > 0;
    if (!voided)
        tests.curve =
            (inputs.choice(model) == Model::Chemical ? stats::logitCurve : stats::poissonCurve)(tests.levels);
    recordLevels(tests, found);
    if (tests.blanks.tested > 0)
        found.checks.insert("blanks", stats::passIf(!voided));
    if (voided)
        found.gaps << Text::tr(
            "A blank is positive, so the experiment is void and gives no limit of detection. Find "
            "the cause, and repeat it.");
    else if (tests.curve.exists())
        recordCurve(tests, found);
    else if (!tests.levels.empty())
        recordBracket(tests, found);
    judgeLimit(tests, "lod50", inputs.number(lodFactor) * inputs.number(publishedLod), found);
    judgeLimit(tests, "lod95", inputs.number(largestLod), found);
}

} // namespace miara::qualitative
