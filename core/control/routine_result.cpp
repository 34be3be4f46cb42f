#include "core/control/routine_result.h"

#include "core/analyses/common/declarations.h"
#include "core/analyses/limits/limits.h"
#include "core/analyses/range/range.h"
#include "core/analyses/sampling/sampling.h"
#include "core/analyses/trueness/correction.h"
#include "core/analyses/uncertainty/uncertainty.h"
#include "core/control/overview.h"
#include "core/control/record.h"
#include "core/control/review_protocol.h"
#include "core/stats/decimal.h"

#include <QRegularExpression>

#include <cmath>

namespace miara {
namespace {

using uncertainty::Decision;

/// To two digits, and outwards, so that "less than" and "more than" stay true.
double statedBound(double limit, bool upper) {
    const double scale = std::pow(10.0, stats::placesForDigits(limit, upper ? 3 : 2));
    return (upper ? std::floor(limit * scale + 1e-9) : std::ceil(limit * scale - 1e-9)) / scale;
}

void placeInRange(RoutineResult& result, Evaluator& evaluator, double measured) {
    const RangeFound range = rangeOf(evaluator);
    const double loq = limitsOf(evaluator).loq;
    const double low = std::isnan(range.low) ? range.declaredLow : range.low;
    const double high = std::isnan(range.high) ? range.declaredHigh : range.high;
    const auto under = [&](double limit) { return limit > 0 && !stats::atMost(limit, result.value); };
    if (under(loq) || under(low)) {
        result.status = under(loq) ? RoutineResult::BelowLoq : RoutineResult::BelowRange;
        result.value = statedBound(under(loq) ? loq : low, false);
        result.line = (result.status == RoutineResult::BelowLoq ? Text::tr("< %1 (LOQ)")
                                                                : Text::tr("< %1 (lower end of the range)"))
                          .arg(Text::brief(result.value, 2).withUnit(result.unit));
    } else if (high > 0 && !stats::atMost(result.value, high)) {
        result.status = RoutineResult::AboveRange;
        result.value = statedBound(high, true);
        result.line =
            Text::tr("> %1 (upper end of the range)").arg(Text::brief(result.value, 3).withUnit(result.unit));
        result.remarks << Text::tr("Dilute the sample, and measure it again.");
    } else if (std::isinf(measured)) {
        result.status = RoutineResult::NotANumber;
        result.remarks << Text::tr("The study states no LOQ.");
    }
}

void stateConformity(RoutineResult& result, Evaluator& evaluator, const UncertaintyAt& u,
                     const ResultLimits& given) {
    const Inputs& inputs = evaluator.inputs();
    const bool own = std::isnan(given.lower) && std::isnan(given.upper);
    uncertainty::Specification specification =
        specificationOf(evaluator, own ? inputs.number(uncertainty::conformityLower) : given.lower,
                        own ? inputs.number(uncertainty::conformityUpper) : given.upper, u.expanded);
    const bool byDecisionLimit = specification.rule == uncertainty::DecisionRule::DecisionLimit;
    if (byDecisionLimit && std::isnan(specification.decisionLimit)) {
        result.conformity = Text::tr("Conformity cannot be stated: CCα is not known.");
        return;
    }
    if (byDecisionLimit)
        specification.upper = specification.decisionLimit;
    if (std::isnan(specification.lower) && std::isnan(specification.upper))
        return;
    if (specification.lower >= specification.upper)
        throw Problem(Text::tr(
            "A statement of conformity needs the result's U and at least one limit, the lower below the upper."));
    const auto decide = [&](double value) {
        return decideConformity(value, u.expanded / u.k, specification).decision;
    };
    const bool bounded = result.status != RoutineResult::Reported;
    const double farthest = result.status == RoutineResult::AboveRange ? stats::infinite : 0;
    const bool guardKnown =
        !specification.usesGuardBand() || specification.guardBand >= 0 ||
        (specification.rule == uncertainty::DecisionRule::BeyondDoubt && decide(result.value) == Decision::Pass);
    // Beyond a limit of the method only a decision that holds all the way out can be stated.
    const double nearest =
        bounded ? std::lerp(result.value, std::fmin(farthest, 2 * result.value), 1e-9) : result.value;
    const bool spans =
        std::min(nearest, farthest) < specification.lower && specification.upper < std::max(nearest, farthest);
    const bool entersLimits =
        decide(nearest) != Decision::Pass &&
        (farthest > nearest ? !(specification.upper < nearest) : !(specification.lower > nearest));
    if (!guardKnown || (bounded && (spans || (farthest < specification.upper && specification.upper < nearest) ||
                                    entersLimits || decide(nearest) != decide(std::fmin(farthest, 1e300))))) {
        result.conformity =
            Text::tr("Conformity cannot be stated: the limit lies where the method does not measure.");
        return;
    }
    result.decision = decide(nearest);
    const auto amount = [&](double value) { return Text::exact(value).withUnit(result.unit); };
    const Text limits =
        byDecisionLimit
            ? Text::join({std::isnan(specification.lower) ? Text()
                                                          : Text::notation("≥ %1").arg(amount(specification.lower)),
                          Text::notation("< %1").arg(Text::digits(specification.upper, 4).withUnit(result.unit))},
                         "; ")
        : std::isnan(specification.lower) ? Text::notation("≤ %1").arg(amount(specification.upper))
        : std::isnan(specification.upper)
            ? Text::notation("≥ %1").arg(amount(specification.lower))
            : Text::notation("%1 … %2").arg(Text::exact(specification.lower), amount(specification.upper));
    const QList<Text> statements{Text::tr("Conforms to %1 (%2)."), Text::tr("Conforms conditionally to %1 (%2)."),
                                 Text::tr("Fails conditionally to conform to %1 (%2)."),
                                 Text::tr("Does not conform to %1 (%2).")};
    result.conformity =
        statements[static_cast<int>(*result.decision)].arg(limits, inputs.shown(uncertainty::conformityRule));
}

/// "<LOQ" is as far below any limit as can be.
double measuredValue(const QString& text) {
    static const QRegularExpression belowLoq(R"(^(?:<|below|poniżej)\s*(?:lo[qd]|g[ow])$)",
                                             QRegularExpression::CaseInsensitiveOption);
    return text.trimmed().contains(belowLoq) ? -stats::infinite : parseCell(text).value;
}

} // namespace

QString RoutineResult::statusId() const {
    return QStringList{"reported",       "below-loq",    "below-range",  "above-range",
                       "no-uncertainty", "not-in-scope", "not-a-number", "do-not-report"}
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
    const int places = stats::placesForDigits(expanded, 2);
    return {Text::places(value, places), Text::places(expanded, places)};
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

ResultReporter::ResultReporter(ApprovedStudy approved, const Study* record)
    : m_approved(std::move(approved)), m_cautions(m_approved.standing.notices) {
    if (!m_approved.standing.validOnlyFrom.isEmpty())
        throw Refusal(Text::tr("The approval is valid only from %1.").arg(m_approved.standing.validOnlyFrom));
    if (record == nullptr)
        return;
    const ChartStates states = chartStates(record->content);
    const bool nameless = m_approved.study.content.analytes.front().name.isEmpty();
    for (qsizetype i = 0; i < states.size(); ++i)
        if (const Text hold = states[i].hold(); !hold.isEmpty())
            m_holds.insert(nameless ? QString() : analyteOfChart(record->content, i),
                           Text::join({states[i].chart.name, hold}, ": "));
    m_cautions += integrityFaults(*record).mid(0, 1);
    for (const qsizetype place : signedReviews(*record))
        if (const Entry& review = record->history[place];
            place == signedReviews(*record).last() &&
            review.terms.value(chart::reviewOutcome) == outcomeName(Outcome::Fail) &&
            review.terms.value(chart::studyFingerprint) == fingerprintOf(m_approved.study))
            m_cautions << Text::tr("The review of %1 found that a signed U of this study no longer holds.")
                              .arg(review.when.left(10));
}

ResultReporter::Method& ResultReporter::methodFor(qsizetype analyte) {
    if (!m_methods.contains(analyte)) {
        // The approach holds on to its evaluator, so that must be in its place first.
        Method& method = m_methods.emplace(analyte, Method{evaluatorFor(m_approved.study, analyte)}).first->second;
        method.approach = reportedApproach(method.evaluator);
    }
    return m_methods.at(analyte);
}

RoutineResult ResultReporter::report(const QString& analyte, const QString& measured, const ResultLimits& limits) {
    const QList<Analyte>& analytes = m_approved.study.content.analytes;
    const bool only = analytes.size() == 1 && (analyte.isEmpty() || analytes.front().name.isEmpty());
    qsizetype index = only ? 0 : m_approved.study.content.indexOf(analyte);
    // A LIMS may write PB for Pb.
    const auto alike = [&](const Analyte& each) { return each.name.compare(analyte, Qt::CaseInsensitive) == 0; };
    if (index < 0 && std::ranges::count_if(analytes, alike) == 1)
        index = std::ranges::find_if(analytes, alike) - analytes.begin();
    RoutineResult result{.analyte = index < 0 ? analyte : analytes[index].name, .measured = measured};
    const auto refused = [&](RoutineResult::Status status, const QList<Text>& reasons) {
        return RoutineResult{.analyte = result.analyte,
                             .measured = measured,
                             .status = status,
                             .unit = result.unit,
                             .remarks = reasons};
    };
    if (const Text objection = m_approved.objectionTo(result.analyte); !objection.isEmpty())
        return refused(RoutineResult::NotInScope, {objection});
    Method& method = methodFor(index);
    result.unit = method.evaluator.inputs().unit();
    const double value = measuredValue(measured);
    if (std::isnan(value))
        return refused(RoutineResult::NotANumber, {Text::tr("“%1” is not a number.").arg(measured.left(80))});
    if (m_holds.contains(result.analyte))
        return refused(RoutineResult::DoNotReport, m_holds.values(result.analyte));
    const double correction = correctionFactor(method.evaluator);
    result.value = value * correction;
    placeInRange(result, method.evaluator, value);
    if (result.status == RoutineResult::NotANumber)
        return refused(result.status, result.remarks);
    const UncertaintyAt u = method.approach.at ? method.approach.at(result.value) : UncertaintyAt();
    if (result.status == RoutineResult::Reported) {
        if (!(u.expanded > 0))
            return refused(RoutineResult::NoUncertainty, {Text::tr("The study states no U at this level.")});
        result.expanded = u.expanded;
        result.k = u.k;
        result.line = Text::notation("%1, k = %2")
                          .arg(roundedResult(result.value, u.expanded, result.unit), Text::brief(u.k, 3));
        result.line = Text::join({result.line, samplingRemark(method.evaluator.inputs())}, ", ");
        if (correction != 1)
            result.remarks << Text::tr("Corrected for recovery: %1 × %2.")
                                  .arg(Text::typed(measured.trimmed()), Text::digits(correction, 4));
        if (u.extrapolated)
            result.remarks
                << Text::tr("U is extrapolated to %1.").arg(Text::brief(result.value, 4).withUnit(result.unit));
    }
    stateConformity(result, method.evaluator, u, limits);
    result.remarks += m_cautions;
    return result;
}

const TableKind& routineResultsKind() {
    static const TableKind kind{
        .id = "routine_results",
        .step = chart::step,
        .title = Text::tr("Results"),
        .columns = {{.role = "sample",
                     .label = Text::tr("Sample name"),
                     .headings = {{Headings::Plain,
                                   "id|lims id|sample no|sample number|nr probki|numer probki|kod probki"}}},
                    resultColumn()},
        .shape = Shape::Runs};
    return kind;
}

TableBlock resultsForLims(const QList<RoutineResult>& results) {
    TableBlock table;
    for (const QString& heading :
         QString("sample analyte measured status result expanded k unit line decision conformity remarks")
             .split(u' '))
        table.header << heading;
    for (const RoutineResult& each : results)
        table.rows << QList<TableCell>{each.sample,
                                       each.analyte,
                                       Text::typed(each.measured),
                                       each.statusId(),
                                       each.rounded().first,
                                       each.rounded().second,
                                       std::isnan(each.k) ? Text() : Text::brief(each.k, 3),
                                       each.unit,
                                       each.line,
                                       each.decisionId(),
                                       each.conformity,
                                       Text::join(each.remarks)};
    return table;
}

Report resultsProtocol(const ApprovedStudy& approved, const QList<RoutineResult>& results) {
    TableBlock table{{Text::tr("Sample name"), Text::tr("Analyte"), Text::tr("As measured"),
                      Text::tr("For the test report"), Text::tr("Conformity")}};
    for (const RoutineResult& each : results) {
        table.rows << QList<TableCell>{each.sample, each.analyte, Text::typed(each.measured),
                                       each.isReportable() ? each.line : Text::tr("cannot be reported"),
                                       each.conformity};
        table.rows.last()[3].strong = true;
        if (!each.remarks.isEmpty())
            table.rows << QList<TableCell>{Text::join(each.remarks)};
    }
    const Study& study = approved.study;
    Report report = letterheadOf(study.content);
    report.identity =
        Text::tr("Study %1, revision %2, %3").arg(study.id, study.revision(), approved.standing.name());
    report.fingerprint = fingerprintOf(study);
    QList<Block> blocks{table};
    if (study.content.setting(allAnalytes, plan::simulated) == u"yes")
        blocks.prepend(Paragraph{Text::tr("The data in this study are simulated. They are not measurements."),
                                 Paragraph::Warning});
    report.sections = {{"results", {}, Text::tr("Routine results"), {}, blocks}};
    return report;
}

} // namespace miara
