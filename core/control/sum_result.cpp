#include "core/control/sum_result.h"

#include "core/analyses/chart/dates.h"
#include "core/analyses/common/replicates.h"
#include "core/analyses/report/sums.h"
#include "core/control/result_conformity.h"
#include "core/uncertainty/sum.h"

#include <cmath>

namespace miara {
namespace {

using RoutineResults = QList<RoutineResult>;

/// Returns whether any member is missing, repeated or without a number. The status is that of the first such cause.
bool refusesMembers(RoutineResult& result, const Sum& sum, const RoutineResults& results) {
    QMap<RoutineResult::Status, QStringList> names;
    for (const SumMember& member : sum.members) {
        const auto own = std::ranges::find(results, member.name, &RoutineResult::analyte);
        if (own == results.end())
            names[RoutineResult::MemberMissing] << member.name;
        else if (std::ranges::count(results, member.name, &RoutineResult::analyte) > 1)
            names[RoutineResult::MemberRepeated] << member.name;
        else if (!own->isReportable() || own->status == RoutineResult::AboveRange)
            names[own->status] << member.name;
    }
    for (const auto& [status, sentence] :
         {std::pair(RoutineResult::DoNotReport, Text::tr("Members whose results are held back: %1.")),
          {RoutineResult::MemberRepeated, Text::tr("Members with more than one result for this sample: %1.")},
          {RoutineResult::MemberMissing, Text::tr("Members with no result for this sample: %1.")},
          {RoutineResult::NotInScope, Text::tr("Members outside the scope of the approval: %1.")},
          {RoutineResult::NotANumber, Text::tr("Members whose results cannot be read: %1.")},
          {RoutineResult::AboveRange, Text::tr("Members above their range: %1.")},
          {RoutineResult::NoUncertainty, Text::tr("Members with no U at their level: %1.")}}) {
        if (!names.contains(status))
            continue;
        if (result.remarks.isEmpty())
            result.status = status;
        result.remarks << sentence.arg(names[status].join(", "));
    }
    return !names.isEmpty();
}

/// A sum that lacks a member has no value, but the others may show already that it is too high.
void remarkOnKnownPart(RoutineResult& result, const Sum& sum, const RoutineResults& results) {
    if (result.status != RoutineResult::MemberMissing && result.status != RoutineResult::AboveRange)
        return;
    double known = 0;
    for (const SumMember& member : sum.members)
        if (const auto own = std::ranges::find(results, member.name, &RoutineResult::analyte);
            own != results.end() &&
            (own->status == RoutineResult::Reported || own->status == RoutineResult::AboveRange))
            known += member.weight * own->value;
    if (known > sum.limit && sum.fault.isEmpty())
        result.remarks << Text::tr(
                              "What is known of the members already adds up to %1, which is above the limit of %2.")
                              .arg(Text::brief(known, 4).withUnit(sum.unit),
                                   Text::exact(sum.limit).withUnit(sum.unit));
}

bool wasFoundFit(const ApprovedStudy& approved, const Sum& sum, const QString& matrix) {
    return std::ranges::any_of(approved.study.signedResults.results, [&](const Result& each) {
        return each.analysis == sums::analysis && each.analyte == sum.name && each.matrix == matrix &&
               each.verdict == Outcome::Pass;
    });
}

/// A sum whose members all have a result, in their order.
class Addition {
public:
    Addition(ResultReporter& reporter, const Sum& sum, RoutineResults members)
        : m_reporter(reporter), m_sum(sum), m_members(std::move(members)) {
        for (qsizetype i = 0; i < m_members.size(); ++i) {
            RoutineResult& member = m_members[i];
            // "Not detected" is the laboratory's wording. What the member may hide is still its LOQ.
            if (member.status == RoutineResult::NotDetected)
                member.value = reporter
                                   .report(member.analyte, "<LOQ", {}, member.matrix,
                                           {cellText(member.dilution), false, member.date})
                                   .value;
            const double weight = sum.members[i].weight;
            (isQuantified(member) ? m_quantified : m_hidden) += weight * member.value;
            if (isQuantified(member))
                m_terms.push_back({weight * member.expanded, member.k});
            if (share(i) > share(m_largest))
                m_largest = i;
        }
    }

    void fill(RoutineResult& result) {
        const uncertainty::ExpandedTerm u = uncertainty::sumOfTerms(m_terms, m_sum.independent);
        result.value = m_quantified + (m_sum.upperBound ? m_hidden : 0);
        if (m_terms.empty()) {
            wordUnquantified(result);
        } else {
            std::tie(result.expanded, result.k) = std::pair(u.expanded, u.k);
            decide(result, {u.expanded, u.k});
            addDigitsForDecision(
                result, [this](RoutineResult& read, const UncertaintyAt& printed) { decide(read, printed); });
            result.line = Text::join({result.valueWithUncertainty(), boundName(), remarkOnSampling()}, ", ");
        }
        for (qsizetype i = 0; i < m_members.size(); ++i)
            result.terms << RoutineResult::Term{m_members[i].analyte, m_members[i].date, share(i)};
        result.remarks << workings(result);
        remarkOnOtherBound(result, {u.expanded, u.k});
        remarkOnMembers(result);
    }

private:
    static bool isQuantified(const RoutineResult& member) { return member.status == RoutineResult::Reported; }

    [[nodiscard]] double share(qsizetype i) const {
        return isQuantified(m_members[i]) || m_sum.upperBound ? m_sum.members[i].weight * m_members[i].value : 0;
    }

    [[nodiscard]] Text amount(double value) const { return Text::brief(value, 4).withUnit(m_sum.unit); }

    [[nodiscard]] Text boundName() const {
        return m_hidden == 0 ? Text() : m_sum.upperBound ? Text::tr("upper bound") : Text::tr("lower bound");
    }

    /// A member's own guard band is an amount of that member, so the sum's is always its U.
    void decide(RoutineResult& result, const UncertaintyAt& u) {
        if (std::isnan(m_sum.limit))
            return;
        Evaluator& evaluator = m_reporter.evaluatorOf(m_members[m_largest]);
        const ValidatedMethod method(evaluator);
        uncertainty::Specification specification = method.specification(stats::missing, m_sum.limit, u.expanded);
        specification.guardBand = u.expanded;
        specification.decisionLimit = decisionLimitOfSum(m_sum, m_sum.members[m_largest], evaluator);
        stateConformity(result, u, specification, method.decisionRule(), false);
    }

    void wordUnquantified(RoutineResult& result) {
        result.status = RoutineResult::BelowLoq;
        // "Less than" more than the limit would speak against the decision on a lower bound of zero.
        const bool saysZero = !m_sum.upperBound && m_hidden > m_sum.limit * (1 + 1e-12);
        RoutineResult judged = result;
        judged.status = m_sum.upperBound ? RoutineResult::BelowLoq : RoutineResult::Reported;
        decide(judged, {0});
        std::tie(result.decision, result.conformity) = std::pair(judged.decision, judged.conformity);
        result.value = m_hidden;
        // Upwards, so that it stays true, and with as many digits as keep it on its side of the limit.
        double stated = m_hidden;
        for (int digits = 3; digits <= 12; ++digits) {
            const double step = std::pow(10.0, std::floor(std::log10(m_hidden)) - digits + 1);
            stated = std::ceil(m_hidden / step - 1e-9) * step;
            if (stats::atMost(stated, m_sum.limit) == stats::atMost(m_hidden, m_sum.limit))
                break;
        }
        result.line = saysZero ? Text::tr("%1, lower bound: no member is quantified").arg(amount(0))
                               : Text::tr("< %1 (LOQ)").arg(Text::brief(stated, 12).withUnit(m_sum.unit));
    }

    /// What the members' lines say of sampling; where they differ, each one's with its name.
    Text remarkOnSampling() {
        Grouped<std::pair<Text, QStringList>> grouped;
        for (const RoutineResult& member : std::as_const(m_members)) {
            const Text remark = ValidatedMethod(m_reporter.evaluatorOf(member)).remarkOnSampling();
            auto& [text, names] = grouped[remark.plain(Language::English)];
            text = remark;
            names << member.analyte;
        }
        QList<Text> parts;
        for (const auto& [words, group] : grouped.items)
            if (!words.isEmpty())
                parts << (group.second.size() == m_members.size()
                              ? group.first
                              : Text::notation("%1 (%2)").arg(group.first, group.second.join(", ")));
        return Text::join(parts, ", ");
    }

    [[nodiscard]] Text workings(const RoutineResult& result) const {
        QList<Text> parts;
        double total = 0;
        for (const RoutineResult::Term& term : result.terms) {
            parts << Text::notation("%1 (%2)").arg(Text::brief(term.share, 4), term.analyte);
            total += term.share;
        }
        const Text rule = m_terms.size() < 2  ? Text()
                          : m_sum.independent ? Text::tr("The members' uncertainties are taken as independent.")
                                              : Text::tr("The members' uncertainties are taken as correlated.");
        return Text::join({Text::notation("%1 = %2.").arg(Text::join(parts, " + "), amount(total)), rule});
    }

    void remarkOnOtherBound(RoutineResult& result, const UncertaintyAt& u) {
        QStringList names;
        for (const RoutineResult& member : std::as_const(m_members))
            if (!isQuantified(member))
                names << member.analyte;
        if (names.isEmpty())
            return;
        RoutineResult other{.unit = m_sum.unit, .value = m_quantified + (m_sum.upperBound ? 0 : m_hidden)};
        decide(other, u);
        result.remarks << (m_sum.upperBound
                               ? Text::tr("Not quantified, and counted at their limits: %1. The lower bound is %2.")
                               : Text::tr("Not quantified, and counted as zero: %1. The upper bound is %2."))
                              .arg(names.join(", "), amount(other.value));
        if (result.decision && other.decision != result.decision)
            result.remarks << Text::tr("That bound would lead to another decision.");
    }

    /// The sum may be handed on without its members, so it repeats what a reader must know of them.
    void remarkOnMembers(RoutineResult& result) {
        QStringList corrected;
        QList<Text> cautions;
        for (const RoutineResult& member : std::as_const(m_members)) {
            if (ValidatedMethod(m_reporter.evaluatorOf(member)).correction().factor != 1)
                corrected << member.analyte;
            cautions += m_reporter.cautionsOn(member);
        }
        if (!corrected.isEmpty())
            result.remarks << Text::tr("Corrected for recovery before adding: %1.").arg(corrected.join(", "));
        if (std::ranges::count(m_members, m_members.front().date, &RoutineResult::date) < m_members.size())
            result.remarks << Text::tr("The members were measured on different days.");
        QStringList said;
        for (const Text& caution : std::as_const(cautions))
            if (const QString words = caution.plain(Language::English); !said.contains(words)) {
                said << words;
                result.remarks << caution;
            }
    }

    ResultReporter& m_reporter;
    const Sum& m_sum;
    RoutineResults m_members;
    std::vector<uncertainty::ExpandedTerm> m_terms; ///< a limit that stands in for a result has no uncertainty
    double m_quantified = 0;
    double m_hidden = 0; ///< the most that the other members can add
    qsizetype m_largest = 0;
};

using ResultPlaces = QList<qsizetype>;

/// A result above the range gives way to that of the diluted sample.
RoutineResults withoutRediluted(const RoutineResults& all, const ResultPlaces& places) {
    RoutineResults kept;
    for (const qsizetype place : places)
        if (all[place].status != RoutineResult::AboveRange || std::ranges::none_of(places, [&](qsizetype other) {
                return all[other].analyte == all[place].analyte && all[other].dilution > all[place].dilution;
            }))
            kept << all[place];
    return kept;
}

bool canBeOneSample(const RoutineResults& results) {
    QSet<QString> analytes;
    QSet<QString> matrices;
    QSet<int> namelessRows;
    for (const RoutineResult& each : results) {
        analytes << each.analyte;
        if (!each.matrix.isEmpty())
            matrices << each.matrix.toLower();
        if (each.sample.trimmed().isEmpty())
            namelessRows << each.row;
    }
    return analytes.size() == results.size() && matrices.size() <= 1 && namelessRows.size() <= 1;
}

/// The members' results, by sample. A name that comes again, as a tap's does each week, is told apart by its
/// matrix, its day and its row.
QList<ResultPlaces> samplesFor(const Sum& sum, const RoutineResults& results) {
    Grouped<ResultPlaces> byName;
    for (qsizetype i = 0; i < results.size(); ++i)
        if (sum.hasMember(results[i].analyte))
            byName[results[i].sample.trimmed()] << i;
    QList<ResultPlaces> samples;
    for (const auto& [name, places] : byName.items) {
        if (canBeOneSample(withoutRediluted(results, places))) {
            samples << places;
            continue;
        }
        Grouped<ResultPlaces> apart;
        for (const qsizetype i : places)
            apart[QString("%1 %2 ").arg(results[i].row).arg(isoDate(results[i].date)) + results[i].matrix.toLower()]
                << i;
        for (const auto& [key, part] : apart.items)
            samples << part;
    }
    return samples;
}

/// Among named samples, rows with no name may each belong to the one above.
RoutineResult sumOfNameless(const Sum& sum) {
    RoutineResult result{
        .analyte = sum.name, .status = RoutineResult::MemberMissing, .unit = sum.unit, .isSum = true};
    result.remarks << Text::tr("Some members have no sample name, so it is not known which belong together.");
    return result;
}

} // namespace

QString citedMember(const QString& analyte, const QString& measured, double dilution, QDate day) {
    return QString("%1: %2%3%4")
        .arg(analyte, measured.trimmed(), dilution == 1 ? QString() : " × " + cellText(dilution),
             day.isValid() ? QString(" (%1)").arg(isoDate(day)) : QString())
        .simplified();
}

RoutineResult reportSum(ResultReporter& reporter, const Sum& sum, const QList<RoutineResult>& results) {
    RoutineResult result{.sample = results.value(0).sample, .analyte = sum.name, .unit = sum.unit, .isSum = true};
    for (const RoutineResult& each : results) {
        result.matrix = each.matrix.isEmpty() ? result.matrix : each.matrix;
        result.date = std::max(result.date, each.date);
    }
    // A result with no day is today's, which no other is later than.
    if (std::ranges::count(results, QDate(), &RoutineResult::date) > 0)
        result.date = {};
    if (refusesMembers(result, sum, results)) {
        remarkOnKnownPart(result, sum, results);
        return result;
    }
    if (!sum.fault.isEmpty() || !wasFoundFit(reporter.approved(), sum, result.matrix)) {
        result.status = RoutineResult::NotInScope;
        result.remarks << Text::tr("The study did not find the method fit for this sum.");
        return result;
    }
    RoutineResults members;
    QStringList cited;
    for (const SumMember& member : sum.members) {
        const RoutineResult& own = *std::ranges::find(results, member.name, &RoutineResult::analyte);
        members << own;
        cited << citedMember(own.analyte, own.measured, own.dilution, own.date == result.date ? QDate() : own.date);
    }
    result.measured = cited.join("; ");
    Addition(reporter, sum, members).fill(result);
    return result;
}

QList<RoutineResult> withSums(ResultReporter& reporter, const QList<RoutineResult>& results) {
    if (std::ranges::adjacent_find(results, std::not_equal_to<>(), &RoutineResult::analyte) == results.end())
        return results;
    const auto isNameless = [](const RoutineResult& each) { return each.sample.trimmed().isEmpty(); };
    const bool othersAreNamed = !std::ranges::all_of(results, isNameless);
    QHash<qsizetype, RoutineResults> after;
    for (const Sum& sum : sumsOf(reporter.approved().study.content))
        for (const ResultPlaces& places : samplesFor(sum, results)) {
            const RoutineResult& first = results[places.front()];
            after[places.last()] << (othersAreNamed && isNameless(first) && first.row == 0
                                         ? sumOfNameless(sum)
                                         : reportSum(reporter, sum, withoutRediluted(results, places)));
        }
    RoutineResults all;
    for (qsizetype i = 0; i < results.size(); ++i)
        all << results[i] << after.value(i);
    return all;
}

} // namespace miara
