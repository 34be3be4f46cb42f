#include "core/control/second_look.h"

#include <cmath>

namespace miara {
namespace {

/// "<LOQ" may have been anything up to the limit, which matters only where results were too low.
double measuredAtMost(const LoggedResult& result, const ApprovedStudy& approved) {
    Evaluator evaluator =
        evaluatorFor(approved.study, std::max<qsizetype>(0, approved.study.content.indexOf(result.analyte)),
                     {.matrix = result.matrix});
    const Correction correction = ValidatedMethod(evaluator).correction();
    return (result.value / result.dilution + correction.bias) / correction.factor;
}

/// The result as it would have been measured without the error. A bound, such as "<0.5", stays one.
QString withoutError(const LoggedResult& result, const Hindsight& hindsight, const ApprovedStudy& approved) {
    const auto moved = [&](double value) { return cellText(value * hindsight.factor + hindsight.offset); };
    const QString sign = QString("<≤>≥").contains(result.measured.left(1)) ? result.measured.left(1) : QString();
    if (const double value = parseCell(result.measured.mid(sign.size()).trimmed()).value; !std::isnan(value))
        return hindsight.factor == 1 && hindsight.offset == 0 ? result.measured : sign + moved(value);
    return hindsight.factor > 1 || hindsight.offset > 0 ? u'<' + moved(measuredAtMost(result, approved))
                                                        : result.measured;
}

} // namespace

ResultReporter& SecondLook::reporterFor(int revision, bool withErrata) {
    const std::pair key(revision, withErrata);
    if (!m_reporters.contains(key)) {
        // The question is what the figures give, not whether they may be reported today.
        ApprovedStudy approved{atRevision(m_study, revision), approvalStatusOf(m_study, revision, {}, {})};
        approved.approvalStatus.kind = ApprovalStatus::Approved;
        approved.approvalStatus.validOnlyFrom.clear();
        if (withErrata)
            approved.study.signedResults = {programVersion(), calculateAll(approved.study.content)};
        m_reporters.emplace(key, ResultReporter(approved));
    }
    return m_reporters.at(key);
}

RoutineResult SecondLook::at(const LoggedResult& result, const Hindsight& hindsight) {
    ResultReporter& reporter =
        reporterFor(hindsight.revision > 0 ? hindsight.revision : result.revision, hindsight.withErrata);
    const SampleHandling handling{cellText(result.dilution)};
    // A result that was issued with a review's wider U keeps at least that.
    const double signedU = reporterFor(result.revision, false)
                               .report(result.analyte, result.measured, result.limits, result.matrix, handling)
                               .expanded;
    const double asIssued =
        hindsight.revision == 0 && result.expanded > signedU * (1 + 1e-9) ? result.expanded / signedU : 1;
    ResultLimits limits = result.limits;
    limits.widening = std::max(hindsight.widening, asIssued);
    // A count keeps its colonies, and with them its U.
    if (methodKindOf(reporter.approved().study.content) != nullptr)
        return reporter.report(result.analyte, result.measured, limits, result.matrix,
                               {cellText(result.dilution * hindsight.factor)});
    return reporter.report(result.analyte, withoutError(result, hindsight, reporter.approved()), limits,
                           result.matrix, handling);
}

} // namespace miara
