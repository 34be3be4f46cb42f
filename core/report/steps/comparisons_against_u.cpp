#include "core/report/steps/correction.h"
#include "core/report/steps/uncertainty.h"

#include <cmath>

// A round can be satisfactory, and two methods close enough, by differences that the claimed U does not cover.
namespace miara {
namespace {

void confrontWithRounds(Evaluator& evaluator, const Approach& reported, Findings& found) {
    const Findings& rounds = evaluator.ifPlanned("interlaboratory").first();
    qsizetype compared = 0;
    qsizetype beyond = 0;
    qsizetype farBeyond = 0;
    for (int i = 1; i <= rounds.value("n"); ++i) {
        const QString key = "round." + QString::number(i);
        const UncertaintyAt at = reported.at(rounds.value(key + ".assigned"));
        // ζ, with this study's U in place of the one that was sent in.
        const double zeta = std::abs(rounds.value(key + ".result") - rounds.value(key + ".assigned")) /
                            std::hypot(at.expanded / 2, std::fmax(0, rounds.value(key + ".assigned.u")));
        compared += std::isnan(zeta) ? 0 : 1;
        beyond += zeta > 2 ? 1 : 0;
        farBeyond += zeta > 3 ? 1 : 0;
    }
    const Text remark =
        Text::tr(
            "Interlaboratory rounds that differ from the assigned value by more than this U explains: %1 of %2.")
            .arg(beyond, compared);
    if (farBeyond > 1 && 2 * farBeyond > compared)
        found.gaps << Text::join({remark, Text::tr("Add that bias to U, or find its cause.")});
    else if (beyond > 0)
        found.reserve(remark);
}

void confrontWithReferenceMethod(Evaluator& evaluator, const Approach& reported, Findings& found) {
    const Findings& comparison = evaluator.ifPlanned("compare").first();
    if (!comparison.has("difference.low"))
        return;
    const auto amount = [&](double value) { return Text::digits(value, 3).withUnit(evaluator.inputs().unit()); };
    const auto asReported = [&](double level, double difference) {
        return (level + difference) * correctionFactor(evaluator) - level;
    };
    const Text remark =
        Text::tr("At %1 the results differ from the reference method's by %2, which U does not cover.");
    const double mean = comparison.value("reference.mean");
    const double least = std::max(asReported(mean, comparison.value("difference.low")),
                                  -asReported(mean, comparison.value("difference.high")));
    if (least > reported.at(mean).expanded) {
        found.gaps << Text::join(
            {remark.arg(amount(mean), amount(asReported(mean, comparison.value("difference.mean")))),
             Text::tr("Add that bias to U, or find its cause.")});
        return;
    }
    for (const QString end : {".low", ".high"}) {
        const double level = comparison.value("reference" + end);
        const double difference = asReported(level, comparison.value("passing_bablok.intercept") +
                                                        (comparison.value("passing_bablok.slope") - 1) * level);
        if (comparison.fails("passing_bablok") && std::abs(difference) > reported.at(level).expanded)
            found.reserve(remark.arg(amount(level), amount(difference)));
    }
}

} // namespace

void confrontWithComparisons(Evaluator& evaluator, const Approach& reported, Findings& found) {
    confrontWithRounds(evaluator, reported, found);
    confrontWithReferenceMethod(evaluator, reported, found);
}

} // namespace miara
