#include "core/analyses/common/evidence.h"
#include "core/analyses/precision/precision.h"
#include "core/analyses/trueness/correction.h"
#include "core/analyses/uncertainty/uncertainty.h"

#include <cmath>

namespace miara {
namespace {

/// The point that misses its target by most; else that with the largest U for its level.
QString weakestPoint(const Findings& found, bool trueZero) {
    QString weakest;
    std::pair<double, double> worst{0, 0};
    for (int i = 1; i <= found.value("points"); ++i) {
        const QString key = "point." + QString::number(i);
        const double expanded = found.value(key + ".expanded");
        const std::pair badness(found.fails(key) ? expanded / found.value(key + ".allowed") : 0,
                                trueZero ? expanded / found.value(key + ".level") : expanded);
        if (std::isfinite(badness.second) && badness > worst)
            std::tie(weakest, worst) = std::pair(key, badness);
    }
    return weakest;
}

} // namespace

std::optional<Outlook> adviseOnUncertainty(Findings& found, Evaluator& evaluator, const Approach& ofAnalysis) {
    const Inputs& inputs = evaluator.inputs();
    const QString point = weakestPoint(found, hasTrueZero(inputs));
    if (point.isEmpty() || !ofAnalysis.after)
        return {};
    const double level = found.value(point + ".level");
    const double now = ofAnalysis.at(level).expanded;
    const double best = ofAnalysis.after(level, mostFurtherWork);
    const double target = found.value(point + ".allowed");
    const Text place = Text::brief(level, 4).withUnit(inputs.unit());
    const auto shown = [&](double expanded) {
        return hasTrueZero(inputs) ? Text::digits(100 * expanded / level, 2).withUnit("%")
                                   : Text::digits(expanded, 2).withUnit(inputs.unit());
    };
    const bool misses = found.fails(point) && now > target;
    if (misses && best > target) {
        // A few days can make a good method look poor, so only the lower confidence limits condemn it.
        found.advice
            << (2 * std::hypot(leastSpreadAt(evaluator, level), biasLeftAt(evaluator, level)) > target
                    ? Text::tr("More days will not bring U at %1 to its target: even with %2 it would be about %3. "
                               "The method itself must scatter less, or be less biased.")
                    : Text::tr("If the days go on to differ as they have, U at %1 would be about %3 even with %2. "
                               "But they may have differed by chance; a few more days of precision would tell."))
                   .arg(place, mostFurtherWork.text(), shown(best));
        return {};
    }
    // A fifth is worth days of work. Two thirds of what can be gained come with the first few.
    if (!misses && !(best < 0.8 * now))
        return {};
    const double goal = misses ? std::max(best, 0.9 * target) : std::lerp(now, best, 2.0 / 3);
    const FurtherWork work = cheapestWork([&](const FurtherWork& each) {
                                 return ofAnalysis.after(level, each) <= goal;
                             }).value_or(mostFurtherWork);
    const Outlook outlook{work, level, now, ofAnalysis.after(level, work)};
    found.advice << (found.has(point + ".analysis")
                         ? Text::tr("With %1, U of the analysis alone at %2 would be about %3 in place of %4.")
                         : Text::tr("With %1, U at %2 would be about %3 in place of %4."))
                        .arg(work.text(), place, shown(outlook.then), shown(now));
    if (const uncertainty::ScatterByLevel* scatter = scatterOf(evaluator); scatter->pooled().dofBetween < 3)
        found.advice << Text::tr(
            "That holds if new days differ as those so far, which two or three days tell only roughly.");
    return outlook;
}

} // namespace miara
