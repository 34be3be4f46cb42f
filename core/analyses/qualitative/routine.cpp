#include "core/analyses/qualitative/qualitative.h"

#include <cmath>

// A routine result, with what the study says of its reliability.
namespace miara::qualitative {
namespace {

/// What speaks for a negative result is how well the method finds, and for a positive one how seldom it errs.
Text evidenceFor(Detection detection, const Findings& found, const Inputs& inputs) {
    const bool negative = detection == Detection::Negative;
    const Text rate = rateText(found, negative ? "sensitivity" : "specificity");
    const Text name = negative ? Text::tr("Sensitivity", "of a qualitative test") : Text::tr("Specificity");
    const Text figures = Text::join(
        {rate.isEmpty() ? Text() : Text::join({name, rate}), negative ? lodText(found, "lod50", inputs) : Text()},
        "; ");
    return figures.isEmpty() ? Text() : Text::tr("In the study: %1.").arg(Text::join({found.level, figures}, ", "));
}

/// "detected in 25 g", where the levels are in CFU/25 g.
Text withTestPortion(const Text& finding, const QString& unit) {
    const QString portion = unit.section(u'/', 1).trimmed();
    return !portion.isEmpty() && portion.front().isDigit()
               ? Text::tr("%1 in %2", "detected in 25 g").arg(finding, portion)
               : finding;
}

/// A test can speak only for absence, or for staying under the limit that it screens for.
void setAgainstLimit(StatedResult& stated, const ResultAsked& asked, const Inputs& inputs) {
    const bool detected = stated.status == StatedResult::Detected;
    const double target = inputs.number(screeningTarget);
    if (detected && target > 0)
        stated.remarks << Text::tr("A positive screening result is only suspect. Confirm it by another method.");
    else if (target > 0 ? stats::atMost(target, asked.upper) : asked.upper == 0)
        stated.decision = detected ? uncertainty::Decision::Fail : uncertainty::Decision::Pass;
    if (stated.decision)
        stated.rule = target > 0 ? Text::tr("screening at %1").arg(Text::exact(target).withUnit(inputs.unit()))
                                 : Text::tr("simple acceptance");
}

} // namespace

StatedResult stateDetection(Evaluator& evaluator, const ResultAsked& asked) {
    const Inputs& inputs = evaluator.inputs();
    if (asked.dilution != 1)
        return {.remarks = {Text::tr("A qualitative result has no dilution factor.")}};
    Detection detection = Detection::Inconclusive;
    try {
        detection = detectionIn(asked.measured, inputs);
    } catch (const Problem& problem) {
        return {.remarks = {problem.message}};
    }
    if (detection == Detection::Inconclusive)
        return {.status = StatedResult::Inconclusive,
                .remarks = {Text::tr("The result is inconclusive. Repeat the test.")}};
    StatedResult stated{.status =
                            detection == Detection::Positive ? StatedResult::Detected : StatedResult::NotDetected,
                        .line = withTestPortion(detectionText(detection), inputs.unit())};
    setAgainstLimit(stated, asked, inputs);
    for (const Findings& found : evaluator.ifPlanned(step).levels)
        if (const Text evidence = evidenceFor(detection, found, inputs); !evidence.isEmpty())
            stated.remarks << evidence;
    return stated;
}

} // namespace miara::qualitative
