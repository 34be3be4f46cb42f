#include "core/control/nonconformity.h"

#include "core/analyses/chart/dates.h"
#include "core/control/chart_signals.h"
#include "core/control/logged_sums.h"
#include "core/control/record.h"
#include "core/control/record_verification.h"
#include "core/control/review.h"
#include "core/control/rounds.h"
#include "core/control/statement.h"
#include "core/records/errata_review.h"
#include "core/records/study_file.h"

#include <QFileInfo>

#include <cmath>

namespace miara {
namespace {

using Suspicions = QList<Hindsight>;
using LoggedFilter = std::function<bool(const LoggedResult&)>;

/// That results were off as much as a known value was. Nothing where the two give no such figure.
Suspicions offAs(double found, double expected, bool byDifference) {
    if (byDifference)
        return std::isfinite(expected - found) ? Suspicions{{.offset = expected - found}} : Suspicions();
    return found > 0 && expected > 0 ? Suspicions{{.factor = expected / found}} : Suspicions();
}

Suspicions suspicionsOfRun(const ControlChart& chart, const Run& run) {
    const double centre = chart.periods[run.period].limits.centre;
    if (!chart::hasLimits(chart.kind))
        return {};
    if (chart.kind == chart::Kind::Logarithm)
        return offAs(std::pow(10.0, run.point.value), std::pow(10.0, centre), false);
    if (chart::plotsRanges(chart.kind))
        return {{.widening = std::max(1.0, run.point.value / centre)}};
    return offAs(run.point.value, centre, chart.kind == chart::Kind::Blank || chart.intervalScale);
}

Text assumptionOf(const Suspicions& suspicions) {
    if (suspicions.isEmpty())
        return Text::tr(
            "Nothing tells how far off the results were, so every statement of conformity is in doubt.");
    QList<Text> parts;
    for (const Hindsight& each : suspicions)
        parts << (each.widening != 1 ? Text::notation("U × %1").arg(Text::digits(each.widening, 3))
                  : each.offset != 0 ? Text::notation(each.offset > 0 ? "x + %1" : "x − %1")
                                           .arg(Text::digits(std::abs(each.offset), 3))
                                     : Text::notation("x × %1").arg(Text::digits(each.factor, 3)));
    return Text::tr("Each result x is worked out again as if it had the whole error that was seen: %1.")
        .arg(Text::join(parts, "; "));
}

/// The two that lie farthest to either side decide for all between them.
Suspicions extremesOf(const Suspicions& all) {
    if (all.size() <= 1)
        return all;
    const auto size = [](const Hindsight& each) { return each.factor + each.offset + each.widening; };
    const auto [least, most] = std::ranges::minmax(all, {}, size);
    const double none = size({});
    return size(least) >= none  ? Suspicions{most}
           : size(most) <= none ? Suspicions{least}
                                : Suspicions{least, most};
}

struct PastReview {
    qsizetype place = 0;
    Review review{};
};

/// The record's own results first, and then those that only the method's other records have.
QList<LoggedResult> logWithOthers(const KnownFile& own, const QList<KnownFile>& records) {
    const auto keyOf = [](const LoggedResult& each) {
        return QStringList{isoDate(each.date), each.sample, each.analyte, each.measured, each.line}.join(u'\t');
    };
    QList<LoggedResult> log = loggedResults(own.study.content);
    QSet<QString> known;
    for (const LoggedResult& each : std::as_const(log))
        known << keyOf(each);
    for (const KnownFile& other : records)
        for (const LoggedResult& each :
             other.path == own.path ? QList<LoggedResult>() : loggedResults(other.study.content))
            if (const qsizetype before = known.size(); (known << keyOf(each)).size() > before)
                log << each;
    return log;
}

/// Empty where no result is logged, since then none is worked out again. Throws Problem.
Study studyOfLoggedResults(const MethodFiles& files) {
    const auto logs = std::ranges::find_if(files.records, [](const KnownFile& record) {
        return !record.study.content.table(allAnalytes, chart::issued).rows.isEmpty();
    });
    if (logs == files.records.end())
        return {};
    // Where the study was not found, this says why.
    const KnownFile study = files.study.study.id.isEmpty()
                                ? knownFile({}, loadStudy(studyFileOf(logs->study.content, logs->path)))
                                : files.study;
    if (!study.faults.isEmpty())
        throw Refusal(study.faults.front());
    return study.study;
}

/// Looks for the events that one record shows.
class Inquiry {
public:
    Inquiry(const KnownFile& file, QList<LoggedResult> log, const Study& study, Authority authority)
        : m_record(file.study), m_authority(std::move(authority)), m_log(std::move(log)), m_states(file.charts),
          m_study(study), m_look(study), m_sums(m_log, study) {
        const Study& record = file.study;
        for (const qsizetype place : signedReviews(record)) {
            const Entry& entry = record.history[place];
            m_reviews << PastReview{place,
                                    reviewOf(contentFromHistory(record, place), daysOf(entry), nullptr, entry)};
        }
    }

    /// Errata and revisions are the study's events, and so are listed with one record only.
    QList<Nonconformity> all(bool withStudys) {
        for (qsizetype chart = 0; chart < m_states.size(); ++chart)
            for (const ChartSignal& signal : signalsOf(m_states[chart].chart))
                addSignal(chart, signal);
        const QList<RecordedRound> rounds = recordedRounds(m_record, m_authority);
        for (const RecordedRound& round : rounds)
            if (round.scores.outcome == Outcome::Fail)
                addRound(round, rounds);
        for (const PastReview& past : std::as_const(m_reviews))
            for (const ChartReview& chart : past.review.charts)
                if (chart.outcome("uncertainty") == Outcome::Fail)
                    addReview(past, chart);
        for (int revision = 1; revision <= m_study.revision() && withStudys && !m_log.isEmpty(); ++revision) {
            addErrata(revision);
            QStringList analytes;
            std::ranges::transform(m_log, std::back_inserter(analytes), &LoggedResult::analyte);
            analytes.removeDuplicates();
            for (const QString& analyte : std::as_const(analytes))
                addRevision(revision, analyte);
        }
        return m_events;
    }

private:
    /// `suspects` are the rows of a sum's members that the event reaches.
    AffectedResult lookAgain(qsizetype row, const QList<qsizetype>& suspects, const Suspicions& suspicions) {
        const LoggedResult& result = m_log[row];
        AffectedResult affected{result, {}, !result.decision.isEmpty()};
        for (const Hindsight& each : suspicions) {
            affected.now =
                suspects.isEmpty() ? m_look.at(result, each) : m_sums.lookAgain(m_look, row, suspects, each);
            affected.changes = affected.now.decisionId() != result.decision;
            if (affected.changes)
                break;
        }
        return affected;
    }

    Nonconformity withResults(Nonconformity event, const Suspicions& suspicions, const LoggedFilter& reaches = {}) {
        event.evaluation = evaluationOf(m_record, event.id, m_authority);
        if (event.assumption.isEmpty())
            event.assumption = assumptionOf(suspicions);
        // As in the method's state, a chart of no analyte of the study speaks for them all.
        const bool forAll =
            std::ranges::none_of(m_study.content.analytes,
                                 [&](const Analyte& each) {
                                     return !each.name.isEmpty() &&
                                            each.name.compare(event.analyte, Qt::CaseInsensitive) == 0;
                                 }) &&
            std::ranges::count(m_log, event.analyte, &LoggedResult::analyte) == 0;
        const auto isReached = [&](qsizetype row) {
            const LoggedResult& result = m_log[row];
            return (forAll || result.analyte.compare(event.analyte, Qt::CaseInsensitive) == 0) &&
                   result.date >= event.from && (!event.to.isValid() || result.date <= event.to) &&
                   (!reaches || reaches(result));
        };
        // An error in measuring reaches a sum through its members. Other rules reach it as a whole.
        const bool ofRules = suspicions.value(0).revision > 0 || suspicions.value(0).withErrata;
        for (qsizetype row = 0; row < m_log.size(); ++row) {
            QList<qsizetype> suspects = m_sums.membersOf(row);
            if (suspects.isEmpty() || ofRules
                    ? isReached(row)
                    : suspects.removeIf(std::not_fn(isReached)) < m_sums.membersOf(row).size())
                event.results << lookAgain(row, suspects, suspicions);
        }
        return event;
    }

    void addSignal(qsizetype index, const ChartSignal& signal) {
        const ControlChart& chart = m_states[index].chart;
        const std::span<const Run> after = signal.after;
        const Run& first = signal.out.front();
        Nonconformity event{
            .id = signal.id,
            .kind = "signal",
            .date = first.date,
            .analyte = analyteOfChart(m_record.content, index),
            .what = Text::tr("The control run %1 of the chart “%2” is out of control: %3.")
                        .arg(chart.nameOf(first), chart.name, valueOf(chart, first).withUnit(chart.unit())),
            .to = after.empty() ? QDate() : after.front().date,
            .remark = chart.remarkOn(first)};
        if (const Run* good = signal.lastGood(chart); good != nullptr) {
            event.from = good->date;
            event.lastGood = Text::tr("The control run %1, which was in control.").arg(chart.nameOf(*good));
        }
        Suspicions suspicions;
        bool measurable = true;
        for (const Run& run : signal.out)
            if (run.verdict == stats::RunVerdict::OutOfControl) {
                measurable = measurable && !suspicionsOfRun(chart, run).isEmpty();
                suspicions += suspicionsOfRun(chart, run);
            }
        // On the last day, what was issued under a later run is sound.
        m_events << withResults(
            event, measurable ? extremesOf(suspicions) : Suspicions(), [&](const LoggedResult& result) {
                return result.date != event.to || std::ranges::none_of(after, [&](const Run& run) {
                           return run.date == result.runDate && chart.labelOf(run) == result.runLabel;
                       });
            });
    }

    void addRound(const RecordedRound& round, const QList<RecordedRound>& rounds) {
        Nonconformity event{.id = round.eventId(),
                            .kind = "round",
                            .date = round.date,
                            .analyte = round.analyte,
                            .what = Text::join({round.sentence(),
                                                round.replaced ? Text::tr("Replaced by a later entry.") : Text()}),
                            .to = dayOf(round.evaluation)};
        for (const RecordedRound& good : rounds)
            if (good.analyte == round.analyte && good.date < round.date && !good.replaced &&
                good.scores.outcome == Outcome::Pass) {
                event.from = good.date;
                event.lastGood = Text::tr("The satisfactory round %1 of %2.").arg(good.name, isoDate(good.date));
            }
        bool intervalScale = false;
        for (qsizetype i = 0; i < m_states.size(); ++i)
            if (analyteOfChart(m_record.content, i) == round.analyte && m_states[i].chart.kind == chart::Kind::X)
                intervalScale = m_states[i].chart.intervalScale;
        // Results are held from the round's entry until the signature, so what is logged after that is sound.
        const qsizetype own = m_record.content.table(allAnalytes, chart::issued).rows.size();
        const qsizetype logged = round.evaluation.exists() ? round.evaluation.terms["logged"].toLongLong() : own;
        // A bound does not tell how far off the result was, and a round of counts may be in logarithms or not.
        const bool tells = round.bound.isEmpty() && methodKindOf(m_study.content) == nullptr;
        m_events << withResults(event, tells ? offAs(round.result, round.assigned, intervalScale) : Suspicions(),
                                [&](const LoggedResult& result) {
                                    const qsizetype row = &result - m_log.constData();
                                    return row < logged || row >= own;
                                });
    }

    [[nodiscard]] QString analyteOfReviewed(const ChartReview& chart) const {
        const qsizetype index = m_record.content.indexOf(chart.chart.name);
        return index < 0 ? chart.chart.name : analyteOfChart(m_record.content, index);
    }

    /// The last review before the event in which U held on one of the analyte's charts, and failed on none.
    void beginAtSoundReview(Nonconformity& event) const {
        for (const PastReview& past : m_reviews) {
            QList<Outcome> outcomes;
            for (const ChartReview& chart : past.review.charts)
                if (analyteOfReviewed(chart) == event.analyte)
                    outcomes << chart.outcome("uncertainty");
            if (past.review.days.to >= event.date || !outcomes.contains(Outcome::Pass) ||
                outcomes.contains(Outcome::Fail))
                continue;
            event.from = past.review.days.to.addDays(1);
            event.lastGood =
                Text::tr("The review of the runs up to %1, in which U held.").arg(isoDate(past.review.days.to));
        }
    }

    void addReview(const PastReview& past, const ChartReview& chart) {
        const Findings& found = *chart.deciding("uncertainty");
        const QDate day = dayOf(m_record.history[past.place]);
        const double widening = found.value(reviewKey(chart.chart, "expanded")) /
                                found.value(reviewKey(chart.chart, "validation.expanded"));
        Nonconformity event{
            .id = QString("review-%1-%2").arg(past.place + 1).arg(chart.chart.name).replace(u' ', u'-'),
            .kind = "uncertainty",
            .date = past.review.days.to,
            .analyte = analyteOfReviewed(chart),
            .what = Text::tr("The review signed on %1 found on the chart “%2” a U that is %3 times the signed one.")
                        .arg(isoDate(day), chart.chart.name, Text::digits(widening, 3)),
            .to = day};
        beginAtSoundReview(event);
        event.date = day;
        m_events << withResults(event, {{.widening = widening}});
    }

    /// Where the next revision was approved with a larger U than results had been issued with, or would not allow
    /// them.
    void addRevision(int revision, const QString& analyte) {
        const Entry approval = revision < m_study.revision()
                                   ? workflowOf(atRevision(m_study, revision + 1)).signature("approved")
                                   : Entry();
        if (!approval.exists())
            return;
        Nonconformity event{.id = QString("revision-%1-%2").arg(revision + 1).arg(analyte).replace(u' ', u'-'),
                            .kind = "uncertainty",
                            .date = dayOf(approval),
                            .analyte = analyte,
                            .what = Text::tr("Revision %1 gives %2 a larger U than revision %3 did.")
                                        .arg(revision + 1, analyte, revision),
                            .assumption =
                                Text::tr("Each result is worked out again by revision %1.").arg(revision + 1)};
        beginAtSoundReview(event);
        event = withResults(event, {{.revision = revision + 1}},
                            [&](const LoggedResult& result) { return result.revision == revision; });
        const bool dropped = std::ranges::any_of(
            event.results, [](const AffectedResult& each) { return each.now.status == RoutineResult::NotInScope; });
        if (dropped)
            event.what = Text::tr("Revision %1 no longer finds the method fit for results of %2 that were issued "
                                  "under revision %3.")
                             .arg(revision + 1, analyte, revision);
        if (dropped || std::ranges::any_of(event.results, [](const AffectedResult& each) {
                return each.now.expanded > each.issued.expanded * (1 + 1e-6);
            }))
            m_events << event;
    }

    void addErrata(int revision) {
        if (std::ranges::count(m_log, revision, &LoggedResult::revision) == 0)
            return;
        const Study study = atRevision(m_study, revision);
        const ErrataReview errata = reviewErrata(study);
        if (!errata.isAffected())
            return;
        Nonconformity event = withResults(
            {.id = QString("errata-%1-%2").arg(revision).arg(errata.affecting.count()),
             .kind = "erratum",
             .what =
                 Text::join({Text::tr("Errata %1 affect revision %2 of the study.").arg(errata.numbers(), revision),
                             errata.verdicts.isEmpty() ? Text() : Text::tr("Its verdict would change.")}),
             .assumption = Text::tr("Each result is worked out again with the errata applied.")},
            {{.withErrata = true}}, [&](const LoggedResult& result) { return result.revision == revision; });
        for (const AffectedResult& each : std::as_const(event.results))
            event.date = std::max(event.date, each.issued.date);
        m_events << event;
    }

    const Study& m_record;
    Authority m_authority;
    const QList<LoggedResult> m_log;
    const ChartStates m_states;
    Study m_study;
    SecondLook m_look;
    LoggedSums m_sums;
    QList<PastReview> m_reviews;
    QList<Nonconformity> m_events;
};

} // namespace

QList<EvaluationQuestion> evaluationQuestions() {
    return {{"cause", Text::tr("Cause"), &WorkEvaluation::cause},
            {"action", Text::tr("Action taken"), &WorkEvaluation::action},
            {"decision", Text::tr("Is the work acceptable?"), &WorkEvaluation::decision},
            {"customers", Text::tr("Customers told, and reports recalled"), &WorkEvaluation::customers},
            {"recurrence", Text::tr("Could it recur? Corrective action"), &WorkEvaluation::recurrence}};
}

QList<Nonconformity> nonconformitiesOf(const MethodFiles& files, const ApprovalContext& context) {
    const Study study = studyOfLoggedResults(files);
    const QList<KnownFile> records = recordsThatCount(files);
    // The same record whichever is in hand, so that an evaluation is found again.
    const auto keeper = std::ranges::min_element(records, {}, [](const KnownFile& record) {
        return std::tuple(record.study.history.value(0).when, record.study.id, record.path);
    });
    QList<Nonconformity> events;
    for (const KnownFile& record : records)
        for (Nonconformity event :
             Inquiry(record, logWithOthers(record, records), study, authorityOf(files, context))
                 .all(&record == &*keeper)) {
            event.recordPath = record.path;
            event.ofOtherRecord = record.path != files.records.front().path;
            if (event.ofOtherRecord) {
                event.id.prepend(QFileInfo(record.path).completeBaseName().replace(u' ', u'-') + u'/');
                event.what = Text::join({QFileInfo(record.path).fileName(), event.what}, ": ");
            }
            events << event;
        }
    std::ranges::stable_sort(events, std::greater(), &Nonconformity::date);
    return events;
}

QList<Nonconformity> nonconformitiesOf(const Study& record, const QString& recordPath,
                                       const ApprovalContext& context) {
    requireControlRecord(record);
    const MethodFiles files = filesOfMethod(recordPath, record);
    // It may hold events or results, and the list would look complete without them.
    if (!files.unreadable.isEmpty())
        throw Refusal(files.unreadable.front().problem);
    return nonconformitiesOf(files, context);
}

void signEvaluation(Study& record, const QString& path, const Nonconformity& event,
                    const WorkEvaluation& evaluation, const Signer& signer, const SigningRequest& signing) {
    if (event.ofOtherRecord)
        throw Refusal(Text::tr("This event is on record in %1. Open that record to sign its evaluation.")
                          .arg(QFileInfo(event.recordPath).fileName()));
    requireLaboratoryOf(workflowOf(filesOfMethod(path, record).study.study).approval, signing.laboratory);
    QMap<QString, QString> terms{
        {"event", event.id},
        {"listed", QString::number(event.results.size())},
        {"changed", QString::number(event.changed())},
        {"logged", event.evaluation.terms.value(
                       "logged", QString::number(record.content.table(allAnalytes, chart::issued).rows.size()))}};
    for (const EvaluationQuestion& question : evaluationQuestions()) {
        const QString answer = (evaluation.*question.answer).simplified();
        const bool needed = question.answer == &WorkEvaluation::decision ? !event.results.isEmpty()
                            : question.answer == &WorkEvaluation::customers
                                ? event.changed() > 0
                                : question.answer != &WorkEvaluation::recurrence;
        if (needed && std::ranges::none_of(answer, [](QChar each) { return each.isLetter(); }))
            throw Problem(Text::tr("“%1” needs an answer in words.").arg(question.label));
        if (!answer.isEmpty())
            terms.insert(question.key, answer);
    }
    requireTrueToHistory(record);
    signControlRecord(record, signer, {"evaluated", signing.comment, signing.when, signing.laboratory},
                      Content(record.content), terms);
}

} // namespace miara
