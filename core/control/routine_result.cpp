#include "core/control/routine_result.h"

#include "core/control/own_result.h"
#include "core/control/result_conformity.h"
#include "core/control/result_range.h"
#include "core/control/results_import.h"
#include "core/stats/decimal.h"
#include "core/study/sums.h"

#include <cmath>

namespace miara {
namespace {

using uncertainty::Decision;

/// Missing where the text is no factor above zero.
double dilutionOf(const QString& text) {
    const QString typed = text.trimmed();
    const double factor =
        typed.isEmpty() || typed == u"-" || typed == u"–" ? 1 : parseCell(dilutionFactor(typed)).value;
    return factor > 0 ? factor : stats::missing;
}

Text correctionRemark(const Correction& correction, const QString& measured) {
    if (correction.factor != 1)
        return Text::tr("Corrected for recovery: %1 × %2.")
            .arg(Text::typed(measured), Text::digits(correction.factor, 4));
    if (correction.bias == 0)
        return {};
    return Text::tr("Corrected for bias: %1 %2 %3.")
        .arg(Text::typed(measured), Text::notation(correction.bias > 0 ? "−" : "+"),
             Text::digits(std::abs(correction.bias), 3));
}

/// The line of a result that lies within the range, and what was done to its number.
void wordResult(RoutineResult& result, Evaluator& evaluator, const UncertaintyAt& u) {
    result.line = Text::join({result.valueWithUncertainty(), ValidatedMethod(evaluator).remarkOnSampling()}, ", ");
    if (const Text remark = correctionRemark(ValidatedMethod(evaluator).correction(), result.measured.trimmed());
        !remark.isEmpty())
        result.remarks << remark;
    if (u.extrapolated)
        result.remarks << Text::tr("U is extrapolated to %1.")
                              .arg(Text::brief(result.value / result.dilution, 4).withUnit(result.unit));
}

/// Why the result cannot be calculated from what was entered; or nothing.
Text faultOfEntry(const RoutineResult& result, const QString& dilution, const Inputs& inputs) {
    if (std::isnan(enteredResultOf(result.measured).value) && methodKindOf(inputs.content()) == nullptr)
        return Text::tr("“%1” is not a number.").arg(result.measured.left(80));
    if (std::isnan(result.dilution))
        return Text::tr("“%1” is not a dilution factor. For 1 mL made up to 50 mL, enter 50.")
            .arg(dilution.left(80));
    return result.dilution != 1 && inputs.onIntervalScale()
               ? Text::tr("The quantity has no true zero, so it cannot be diluted.")
               : Text();
}

/// A LIMS may export its own sum beside the members.
Text objectionToSum(const Content& study, const QString& name) {
    return std::ranges::any_of(sumsOf(study),
                               [&](const Sum& sum) { return sum.name.compare(name, Qt::CaseInsensitive) == 0; })
               ? Text::tr("“%1” is a sum. Enter its members' results, and Miara adds them.").arg(name)
               : Text();
}

ApprovedStudy studyInForce(const MethodFiles& files, const ApprovalContext& context) {
    if (!files.study.study.id.isEmpty())
        return approvedStudy(files.study.study, files.study.path, context);
    // This says why there is none.
    return studyOf(files.records.front().study.content, files.records.front().path, context);
}

/// The reasons of that standing or a graver one.
QList<Text> reasonsFrom(Standing least, const MethodState& state, const QString& analyte) {
    QList<Text> texts;
    for (const StateReason& reason : state.reasonsOf(analyte))
        if (reason.standing() >= least)
            texts << reason.text;
    return texts;
}

/// What a reader must know of the approval and of the method's state, each thing once.
QList<Text> cautionsFor(const MethodState& state, const ApprovalStatus& approval, const QString& analyte) {
    QList<Text> cautions = state.revision > 0 ? state.approval.notices : approval.notices;
    for (const Text& reason : reasonsFrom(Standing::Attention, state, analyte))
        if (std::ranges::none_of(cautions, [&](const Text& said) {
                return said.plain(Language::English) == reason.plain(Language::English);
            }))
            cautions << reason;
    return cautions;
}

InterimUncertainty widestInterim(const MethodState& state, const QString& analyte) {
    InterimUncertainty widest;
    for (const InterimUncertainty& each : state.interim)
        if ((each.analyte.isEmpty() || each.analyte == analyte) && each.factor > widest.factor)
            widest = each;
    return widest;
}

/// With the review's U where a manager has signed that for use. Control runs show nothing of sampling, so its share
/// stays.
UncertaintyAt withInterim(UncertaintyAt u, const MethodState& state, Evaluator& evaluator, double level) {
    const InterimUncertainty widest = widestInterim(state, evaluator.inputs().analyte());
    if (widest.factor == 1 || !(u.expanded > 0))
        return u;
    const UncertaintyAt analysis = ValidatedMethod(evaluator).uncertaintyOfAnalysis().at(level);
    const double ofSampling =
        std::max(0.0, stats::square(u.expanded / u.k) - stats::square(analysis.expanded / analysis.k));
    u.expanded = widest.k * std::sqrt(stats::square(widest.factor * analysis.expanded / widest.k) + ofSampling);
    u.k = widest.k;
    return u;
}

} // namespace

QString RoutineResult::statusId() const {
    return QStringList{"reported",        "below-loq",    "below-range",   "above-range",  "no-uncertainty",
                       "not-in-scope",    "not-a-number", "do-not-report", "not-detected", "member-missing",
                       "member-repeated", "detected",     "inconclusive"}
        .at(status);
}

QString RoutineResult::decisionId() const {
    return decision
               ? QStringList{"pass", "conditional-pass", "conditional-fail", "fail"}.at(static_cast<int>(*decision))
               : QString();
}

std::pair<Text, Text> RoutineResult::rounded() const {
    if (status != Reported)
        return {};
    if (isCount)
        return {Text::brief(value, 6), {}};
    if (digitsOfLimit > 0 && value != 0) {
        const int ofValue = stats::placesForDigits(value, digitsOfLimit) + furtherDigits;
        // U must not be rounded away.
        return {Text::places(value, ofValue),
                Text::places(expanded, std::max(ofValue, stats::placesForDigits(expanded, 1)))};
    }
    const int places = stats::placesForDigits(expanded, 2) + furtherDigits;
    return {Text::places(value, places), Text::places(expanded, places)};
}

Text RoutineResult::valueWithUncertainty() const {
    const Text both = Text::notation("%1 ± %2").arg(rounded().first, rounded().second);
    return Text::notation("%1, k = %2")
        .arg(unit.isEmpty() ? both : Text::notation("(%1)").arg(both).withUnit(unit), Text::brief(k, 3));
}

QList<Block> RoutineResult::blocks() const {
    const Outcome outcome = !isReportable() ? Outcome::Fail : Outcome::NotApplicable;
    const Text words = Text::join(
        {Text::join({sample, analyte}, ", "), isReportable() ? line : Text::tr("cannot be reported")}, ": ");
    QList<Block> all{Paragraph{words, isReportable() ? Paragraph::Formula : Paragraph::Verdict, outcome}};
    if (!conformity.isEmpty())
        all << Paragraph{conformity, Paragraph::Verdict,
                         decision == Decision::Pass   ? Outcome::Pass
                         : decision == Decision::Fail ? Outcome::Fail
                                                      : Outcome::Inconclusive};
    for (const Text& remark : remarks)
        all << Paragraph{remark};
    return all;
}

ResultReporter::ResultReporter(const MethodFiles& files, const ApprovalContext& context)
    : ResultReporter(studyInForce(files, context), methodState(files, context)) {
    m_days = ControlledDays(files, m_state, context);
}

ResultReporter::ResultReporter(ApprovedStudy approved, MethodState state)
    : m_approved(std::move(approved)), m_state(std::move(state)) {
    if (!m_approved.approvalStatus.validOnlyFrom.isEmpty())
        throw Refusal(Text::tr("The approval is valid only from %1.").arg(m_approved.approvalStatus.validOnlyFrom));
}

ResultReporter::Method& ResultReporter::methodFor(qsizetype analyte, const QString& matrix) {
    const std::pair key(analyte, matrix);
    if (!m_methods.contains(key)) {
        // The approach holds on to its evaluator, so that must be in its place first.
        Method& method = m_methods.emplace(key, Method{evaluatorFor(m_approved.study, analyte, {.matrix = matrix})})
                             .first->second;
        method.approach = ValidatedMethod(method.evaluator).uncertainty();
    }
    return m_methods.at(key);
}

Evaluator& ResultReporter::evaluatorOf(const RoutineResult& result) {
    return methodFor(m_approved.study.content.indexOf(result.analyte), result.matrix).evaluator;
}

QList<Text> ResultReporter::cautionsOn(const RoutineResult& result) const {
    return m_days.of(result.analyte, result.date).remarks +
           cautionsFor(m_state, m_approved.approvalStatus, result.analyte);
}

void ResultReporter::stateAmount(RoutineResult& result, Method& method, const ResultLimits& limits,
                                 bool saysNotDetected) const {
    placeInRange(result, method.evaluator, enteredResultOf(result.measured), saysNotDetected);
    if (result.status == RoutineResult::NotANumber)
        return;
    UncertaintyAt u = method.approach.at ? method.approach.at(result.value / result.dilution) : UncertaintyAt();
    u = withInterim(u, m_state, method.evaluator, result.value / result.dilution);
    u.expanded *= result.dilution * limits.widening;
    if (result.status == RoutineResult::Reported && !(u.expanded > 0)) {
        result.status = RoutineResult::NoUncertainty;
        result.remarks = {Text::tr("The study states no U at this level.")};
        return;
    }
    if (result.status == RoutineResult::Reported) {
        result.expanded = u.expanded;
        result.k = u.k;
    }
    result.digitsOfLimit = ValidatedMethod(method.evaluator).digitsOfResults();
    stateConformity(result, method.evaluator, u, limits);
    addDigitsForDecision(result, [&](RoutineResult& read, const UncertaintyAt& printed) {
        stateConformity(read, method.evaluator, printed, limits);
    });
    if (result.status == RoutineResult::Reported)
        wordResult(result, method.evaluator, u);
}

RoutineResult ResultReporter::report(const QString& analyte, const QString& measured, const ResultLimits& limits,
                                     const QString& matrix, const SampleHandling& handling) {
    const QList<Analyte>& analytes = m_approved.study.content.analytes;
    const bool only = analytes.size() == 1 && (analyte.isEmpty() || analytes.front().name.isEmpty());
    qsizetype index = only ? 0 : m_approved.study.content.indexOf(analyte);
    // A LIMS may write PB for Pb.
    const auto alike = [&](const Analyte& each) { return each.name.compare(analyte, Qt::CaseInsensitive) == 0; };
    if (index < 0 && std::ranges::count_if(analytes, alike) == 1)
        index = std::ranges::find_if(analytes, alike) - analytes.begin();
    RoutineResult result{.analyte = index < 0 ? analyte : analytes[index].name, .measured = measured};
    result.dilution = dilutionOf(handling.dilution);
    result.date = handling.day;
    const auto refused = [&](RoutineResult::Status status, const QList<Text>& reasons) {
        return RoutineResult{.analyte = result.analyte,
                             .matrix = result.matrix,
                             .measured = measured,
                             .status = status,
                             .unit = result.unit,
                             .remarks = reasons,
                             .dilution = result.dilution,
                             .date = result.date};
    };
    if (const Text objection = index < 0 ? objectionToSum(m_approved.study.content, analyte) : Text();
        !objection.isEmpty())
        return refused(RoutineResult::NotInScope, {objection});
    const Coverage coverage = m_approved.coverage(result.analyte, matrix);
    result.matrix = coverage.objection.isEmpty() ? coverage.matrix : matrix;
    if (!coverage.objection.isEmpty())
        return refused(RoutineResult::NotInScope, {coverage.objection});
    Method& method = methodFor(index, coverage.matrix);
    if (!coverage.matrix.isEmpty())
        result.remarks << Text::join({Text::tr("Matrix: %1").arg(coverage.matrix), QString(".")}, {});
    result.unit = method.evaluator.inputs().unit();
    if (const Text fault = faultOfEntry(result, handling.dilution, method.evaluator.inputs()); !fault.isEmpty())
        return refused(RoutineResult::NotANumber, {fault});
    const ResultDay day = m_days.of(result.analyte, handling.day);
    if (const QList<Text> holds = reasonsFrom(Standing::OnHold, m_state, result.analyte) + day.holds;
        !holds.isEmpty())
        return refused(RoutineResult::DoNotReport, holds);
    if (const OwnResults* own = ownResultsOf(m_approved.study.content))
        stateOwnResult(
            result, *own, method.evaluator,
            {limits.lower, limits.upper, limits.widening * widestInterim(m_state, result.analyte).factor});
    else
        stateAmount(result, method, limits, handling.saysNotDetected);
    if (!result.isReportable())
        return refused(result.status, result.remarks);
    if (result.dilution != 1)
        result.remarks << Text::tr("Multiplied by the dilution factor, %1.").arg(Text::exact(result.dilution));
    result.remarks += day.remarks + cautionsFor(m_state, m_approved.approvalStatus, result.analyte);
    return result;
}

} // namespace miara
