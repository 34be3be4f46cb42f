#include "core/analyses/report/sums.h"

#include "core/analyses/report/report.h"
#include "core/analyses/report/validated_method.h"
#include "core/analyses/uncertainty/uncertainty.h"
#include "core/report/reasons.h"
#include "core/report/signed_words.h"
#include "core/study/result_difference.h"
#include "core/uncertainty/sum.h"

#include <cmath>
#include <numeric>

namespace miara {
namespace {

using MemberEvaluators = QList<Evaluator*>;

QString memberKey(qsizetype member, const char* ending) {
    return QString("member.%1.%2").arg(member + 1).arg(ending);
}

void judgeMembers(Findings& found, const Sum& sum, const MemberEvaluators& members) {
    QMap<Outcome, QStringList> names;
    for (qsizetype i = 0; i < members.size(); ++i) {
        const Findings& own = members[i]->of(report::step).first();
        const bool decided = own.problem.isEmpty() && own.verdict != Outcome::NotApplicable;
        names[decided ? own.verdict : Outcome::Inconclusive] << sum.members[i].name;
        found.deviationAccepted |= own.deviationAccepted;
    }
    found.checks["members"] = combined(names.keys());
    if (names.contains(Outcome::Fail))
        found.warnings
            << Text::tr("Members that do not meet their criteria: %1.").arg(names[Outcome::Fail].join(", "));
    if (names.contains(Outcome::Inconclusive))
        found.gaps << Text::tr("Members that are incomplete: %1.").arg(names[Outcome::Inconclusive].join(", "));
}

/// Returns what each member can add as a number. The bounds are those of its routine results.
std::vector<uncertainty::TermRange> recordBounds(Findings& found, const Sum& sum, const MemberEvaluators& members) {
    std::vector<uncertainty::TermRange> ranges;
    double loqOfSum = 0;
    double lowOfSum = 0;
    for (qsizetype i = 0; i < members.size(); ++i) {
        const ValidatedMethod method(*members[i]);
        const MethodLimits limits = method.limits();
        const double own = limits.loq * (limits.loqIsTrue ? 1 : std::max(1.0, method.correction().factor));
        const double low = std::fmax(own, std::fmax(limits.low, limits.declaredLow));
        const double high = std::fmin(stats::infinite, std::fmin(limits.high, limits.declaredHigh));
        const double loq = own > 0 ? own : low;
        const double weight = sum.members[i].weight;
        found.set(memberKey(i, "weight"), weight);
        found.set(memberKey(i, "loq"), loq);
        found.set(memberKey(i, "low"), low);
        loqOfSum += weight * loq;
        lowOfSum += weight * low;
        ranges.push_back({weight * low, weight * high});
    }
    found.set("loq", loqOfSum, stats::Reason::NotDetermined);
    found.set("low", lowOfSum, stats::Reason::NotDetermined);
    return ranges;
}

/// Whether a sample in which members are not quantified can still be held to the limit.
void judgeLoq(Findings& found, const Sum& sum, const std::vector<uncertainty::TermRange>& ranges) {
    QStringList blind;
    for (qsizetype i = 0; i < sum.members.size(); ++i)
        if (!stats::atMost(ranges[static_cast<std::size_t>(i)].low, sum.limit))
            blind << sum.members[i].name;
    const bool allFit = stats::atMost(found.value("low"), sum.limit);
    const Text hidden =
        Text::tr("Members that are too low to be quantified can add up to %1, which is above the limit.")
            .arg(Text::digits(found.value("low"), 3).withUnit(sum.unit));
    found.checks["loq"] = stats::passIf(sum.upperBound ? allFit : blind.isEmpty());
    if (!blind.isEmpty())
        found.warnings << Text::tr("Members that can exceed the limit alone before they are quantified: %1.")
                              .arg(blind.join(", "));
    else if (!allFit && sum.upperBound)
        found.warnings << hidden;
    else if (!allFit)
        found.addReservation(hidden, Concern::Contradiction);
}

/// U depends on what the sum is made of, so it is stated for the sample that favours no member.
void recordUncertainty(Findings& found, const Sum& sum, const MemberEvaluators& members,
                       const std::vector<uncertainty::TermRange>& ranges) {
    const std::vector<double> shares = uncertainty::equalShares(sum.limit, ranges);
    const double reached = std::accumulate(shares.begin(), shares.end(), 0.0);
    const double dilution = stats::atMost(sum.limit, reached) ? 1 : sum.limit / reached;
    std::vector<uncertainty::ExpandedTerm> terms;
    QStringList unknown;
    QStringList extrapolated;
    for (qsizetype i = 0; i < members.size(); ++i) {
        const SumMember& member = sum.members[i];
        const double level = shares[static_cast<std::size_t>(i)] / member.weight;
        if (level == 0)
            continue;
        const Approach approach = ValidatedMethod(*members[i]).uncertainty();
        const UncertaintyAt u = approach.at ? approach.at(level) : UncertaintyAt();
        found.set(memberKey(i, "level"), level * dilution);
        found.set(memberKey(i, "expanded"), u.expanded * dilution);
        found.set(memberKey(i, "k"), u.k);
        terms.push_back({member.weight * u.expanded * dilution, u.k});
        if (!(u.expanded > 0))
            unknown << member.name;
        else if (u.extrapolated)
            extrapolated << member.name;
    }
    const bool known = unknown.isEmpty() && !terms.empty();
    const uncertainty::ExpandedTerm u = known ? uncertainty::sumOfTerms(terms, sum.independent)
                                              : uncertainty::ExpandedTerm{stats::missing, stats::missing};
    found.set("expanded", u.expanded, stats::Reason::NoUncertaintyHere);
    found.set("k", u.k);
    found.checks["expanded"] = known ? Outcome::Pass : Outcome::Inconclusive;
    if (!unknown.isEmpty())
        found.gaps << Text::tr("Members that have no U at their share of the limit: %1.").arg(unknown.join(", "));
    if (!extrapolated.isEmpty())
        found.addReservation(Text::tr("U at the limit is extrapolated for: %1.").arg(extrapolated.join(", ")),
                             Concern::Extrapolation);
    if (known && dilution > 1)
        found.addReservation(Text::tr("The members' ranges add up to only %1. U at the limit is that of a sample "
                                      "that is diluted into them.")
                                 .arg(Text::digits(reached, 3).withUnit(sum.unit)),
                             Concern::Extrapolation);
}

void judgeDecisionRule(Findings& found, const Sum& sum, const MemberEvaluators& members) {
    const auto ruleOf = [](const Evaluator* each) { return each->inputs().choice(uncertainty::conformityRule); };
    if (std::ranges::count(members, ruleOf(members.front()), ruleOf) < members.size()) {
        found.gaps << Text::tr("The members have different decision rules, and the sum needs one.");
        return;
    }
    // A fault in the rule's settings must show now, and not with the first routine result.
    for (Evaluator* member : members)
        static_cast<void>(ValidatedMethod(*member).specification(stats::missing, sum.limit, 0));
    for (qsizetype i = 0; i < members.size() && ruleOf(members[i]) == uncertainty::DecisionRule::DecisionLimit;
         ++i) {
        found.set(memberKey(i, "cc_alpha"), decisionLimitOfSum(sum, sum.members[i], *members[i]));
        if (!found.has(memberKey(i, "cc_alpha")))
            found.gaps << Text::tr("%1 has no CCα at the sum's limit.").arg(sum.members[i].name);
    }
}

void judgeFigures(Findings& found, const Sum& sum, const MemberEvaluators& members) {
    const std::vector<uncertainty::TermRange> ranges = recordBounds(found, sum, members);
    if (!found.has("low")) {
        found.gaps << Text::tr("Not every member has an LOQ or a range.");
    } else if (!std::isnan(sum.limit)) {
        judgeLoq(found, sum, ranges);
        recordUncertainty(found, sum, members, ranges);
        judgeDecisionRule(found, sum, members);
    }
}

Findings blankFindingsOf(const Sum& sum, const QString& matrix) {
    Findings found;
    found.analyte = sum.name;
    found.analysis = sums::analysis;
    found.matrix = matrix;
    found.set("members", stats::count(sum.members));
    found.set("legal_limit.maximum", sum.limit);
    return found;
}

/// A gap leaves it incomplete, unless it has failed already.
void concludeSum(Findings& found, QList<Outcome> outcomes) {
    found.verdict = combined(outcomes << (found.gaps.isEmpty() ? Outcome::Pass : Outcome::Inconclusive));
    found.deviationAccepted &= found.verdict == Outcome::Pass;
    found.words = {wordingOf(fitnessStatement(found.verdict, found.deviationAccepted))};
    for (const Reservation& reservation : std::as_const(found.reservations))
        found.words.reservations << wordingOf(reservation.text);
}

Findings judgeSumIn(const Sum& sum, const MemberEvaluators& members, const QString& matrix) {
    Findings found = blankFindingsOf(sum, matrix);
    judgeMembers(found, sum, members);
    try {
        judgeFigures(found, sum, members);
    } catch (const Problem& problem) {
        found.gaps << problem.message;
    } catch (const stats::NotCalculable& error) {
        found.gaps << reasonText(error.reason);
    }
    concludeSum(found, found.checks.values());
    return found;
}

JudgedSum judgeSum(const Sum& sum, const std::function<Evaluator&(qsizetype)>& evaluatorOf) {
    JudgedSum judged{sum, blankFindingsOf(sum, {})};
    if (!sum.fault.isEmpty()) {
        judged.whole.gaps << sum.fault;
        concludeSum(judged.whole, {});
        return judged;
    }
    MemberEvaluators members;
    QStringList matrices;
    for (const SumMember& member : sum.members) {
        members << &evaluatorOf(member.analyte);
        matrices += members.last()->matrices();
    }
    if (matrices.isEmpty())
        return {sum, judgeSumIn(sum, members, {})};
    matrices.removeDuplicates();
    QList<Outcome> outcomes;
    for (const QString& matrix : std::as_const(matrices)) {
        MemberEvaluators own;
        for (Evaluator* member : std::as_const(members))
            own << (member->matrices().isEmpty() ? member : &member->inMatrix(matrix));
        const Findings& found = judged.matrices.emplace_back(judgeSumIn(sum, own, matrix));
        outcomes << found.verdict;
        judged.whole.checks.insert("matrices." + matrix, found.verdict);
        judged.whole.deviationAccepted |= found.deviationAccepted;
        for (const Reservation& reservation : found.reservations)
            judged.whole.addReservation(Text::join({matrix, reservation.text}, ": "), reservation.concern);
    }
    concludeSum(judged.whole, outcomes);
    return judged;
}

JudgedSums judgeAllSums(const Content& content, ErratumSet withheld, const QList<Result>& signedResults) {
    std::map<qsizetype, Evaluator> evaluators;
    // Monte Carlo only checks a budget: it changes neither U nor a verdict.
    const auto evaluatorOf = [&](qsizetype analyte) -> Evaluator& {
        if (!evaluators.contains(analyte)) {
            EvaluationOptions options{.monteCarlo = false};
            std::ranges::copy_if(signedResults, std::back_inserter(options.signedResults), [&](const Result& each) {
                return each.analyte == content.analytes[analyte].name;
            });
            evaluators.try_emplace(analyte, Inputs(content, analyte, withheld), std::move(options));
        }
        return evaluators.at(analyte);
    };
    JudgedSums all;
    for (const Sum& sum : sumsOf(content))
        all << judgeSum(sum, evaluatorOf);
    return all;
}

/// Returns whether today's figures differ.
bool restoreSignedSum(Findings& found, const QList<Result>& signedResults) {
    const auto kept = std::ranges::find_if(signedResults, [&](const Result& each) {
        return std::tie(each.analysis, each.analyte, each.matrix) ==
               std::tie(found.analysis, found.analyte, found.matrix);
    });
    if (kept == signedResults.end())
        return false;
    const bool differs = !resultDifferences({*kept}, {found}).isEmpty();
    static_cast<Result&>(found) = *kept;
    const QList<Reservation> today = std::exchange(found.reservations, {});
    for (const SignedSentence& each : kept->words.reservations)
        found.addReservation(asSigned(each, today.value(found.reservations.size()).text));
    return differs;
}

} // namespace

JudgedSums judgeSums(const Revision& revision) {
    const QList<Result>& signedResults = revision.signedResults.results;
    JudgedSums all = judgeAllSums(revision.content, errataAfter(revision.signedResults.version), signedResults);
    for (JudgedSum& each : all) {
        each.differsFromSigned = restoreSignedSum(each.whole, signedResults);
        for (Findings& part : each.matrices)
            each.differsFromSigned |= restoreSignedSum(part, signedResults);
    }
    return all;
}

QList<Result> resultsOfSums(const Content& content, ErratumSet withheld) {
    QList<Result> results;
    for (const JudgedSum& each : judgeAllSums(content, withheld, {}))
        for (const Findings& found : each.findings())
            results << found;
    return results;
}

double decisionLimitOfSum(const Sum& sum, const SumMember& member, Evaluator& evaluator) {
    return member.weight *
           ValidatedMethod(evaluator).specification(stats::missing, sum.limit / member.weight, 0).decisionLimit;
}

} // namespace miara
