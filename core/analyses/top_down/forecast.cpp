#include "core/analyses/precision/precision.h"
#include "core/analyses/top_down/top_down.h"
#include "core/analyses/trueness/trueness.h"

#include <cmath>

// What a design does to U, before anything is measured. Days are taken to differ as much as replicates do.
namespace miara {
namespace {

struct Design {
    double days = 0;
    double results = 0; ///< in a series, and of a material
    double levels = 0;
    double materials = 0;
    double truenessDays = 0;
};

struct Expected {
    double k = 2;
    double timesPrecision = 2; ///< U/s_I
};

Expected expectedOf(const Design& design, const Inputs& inputs) {
    const uncertainty::Scatter scatter{0.5, 0.5, design.levels * design.days * std::max(1.0, design.results - 1),
                                       design.days - 1, design.results};
    uncertainty::Variance variance(scatter);
    if (hasTrueZero(inputs))
        variance.add(scatter, 1 / (design.results * design.materials), 1 / design.truenessDays);
    else // Each bias holds these errors, and counts as exact.
        variance.add(scatter.within / design.results + scatter.between / design.truenessDays);
    const double k = topDown::options(inputs).coverage == uncertainty::Coverage::Two
                         ? 2
                         : uncertainty::coverageFactor(variance.dof());
    return {k, k * variance.sd()};
}

} // namespace

QList<Text> forecastOfUncertainty(const Inputs& inputs) {
    const double days = inputs.planned(precision::days);
    const bool together = inputs.flag(trueness::fromPrecision);
    const Design planned{days, inputs.planned(plan::results),
                         std::max(1.0, stats::count(inputs.plannedList(precision::levels))),
                         std::max(1.0, stats::count(inputs.plannedList(trueness::levels))),
                         together ? days : std::fmax(1, inputs.number(trueness::days))};
    if (!inputs.plans(precision::step) || !inputs.plans(trueness::step) || !(planned.results >= 1))
        return {};
    if (!(days >= 2))
        return {Text::tr("One day gives no intermediate precision, and so no U of the laboratory's own.")};
    const Expected expected = expectedOf(planned, inputs);
    QList<Text> sentences{Text::tr("If days differ as much as replicates do, this design gives a k of about %1, "
                                   "and a U of about %2·s_I. An endless study would give 2·s_I.")
                              .arg(Text::digits(expected.k, 2), Text::digits(expected.timesPrecision, 2))};
    const auto after = [&](const FurtherWork& work) {
        Design more = planned;
        more.days += work.precisionDays;
        more.truenessDays += together ? work.precisionDays : work.truenessDays;
        return expectedOf(more, inputs).timesPrecision;
    };
    // Within a quarter of the best there is, further days buy little.
    constexpr double goodEnough = 2.5;
    if (const auto work = cheapestWork([&](const FurtherWork& each) { return after(each) <= goodEnough; });
        work && expected.timesPrecision > 1.04 * goodEnough)
        sentences << Text::tr("With %1, U would be about %2·s_I.").arg(work->text(), Text::digits(after(*work), 2));
    return sentences;
}

} // namespace miara
