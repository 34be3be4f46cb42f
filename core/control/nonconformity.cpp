#include "core/control/nonconformity.h"

#include "core/analyses/chart/dates.h"
#include "core/control/overview.h"
#include "core/control/record.h"
#include "core/control/record_verification.h"
#include "core/control/review.h"
#include "core/control/rounds.h"
#include "core/control/statement.h"
#include "core/records/errata_review.h"
#include "core/records/study_file.h"

#include <cmath>

namespace miara {
namespace {

using Suspicions = QList<Hindsight>;
using LoggedFilter = std::function<bool(const LoggedResult&)>;

QDate dayOfEntry(const Entry& entry) {
    return QDate::fromString(entry.when.left(10), Qt::ISODate);
}

/// That results were off as much as a known value was. Nothing where the two give no such figure.
Suspicions offAs(double found, double expected, bool byDifference) {
    if (byDifference)
        return std::isfinite(expected - found) ? Suspicions{{.offset = expected - found}} : Suspicions();
    return found > 0 && expected > 0 ? Suspicions{{.factor = expected / found}} : Suspicions();
}

Suspicions suspicionsOfRun(const ControlChart& chart, const Run& run) {
    const double centre = chart.periods[run.period].limits.centre;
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

class Inquiry {
public:
    Inquiry(const Study& record, const QString& recordPath, const ApprovalContext& context)
        : m_record(record), m_laboratory(context.laboratory ? &*context.laboratory : nullptr),
          m_log(loggedResults(record.content)), m_states(chartStates(record.content)),
          m_study(m_log.isEmpty() ? Study() : loadStudy(studyFileOf(record.content, recordPath))), m_look(m_study) {
        if (const QList<Text> faults = m_log.isEmpty() ? QList<Text>() : integrityFaults(m_study);
            !faults.isEmpty())
            throw Refusal(faults.front());
        for (const qsizetype place : signedReviews(record)) {
            const Entry& entry = record.history[place];
            m_reviews << PastReview{place,
                                    reviewOf(contentFromHistory(record, place), daysOf(entry), nullptr, entry)};
        }
    }

    QList<Nonconformity> all() {
        for (qsizetype chart = 0; chart < m_states.size(); ++chart)
            addSignals(chart);
        const QList<RecordedRound> rounds = recordedRounds(m_record, m_laboratory);
        for (const RecordedRound& round : rounds)
            if (round.scores.outcome == Outcome::Fail)
                addRound(round, rounds);
        for (const PastReview& past : std::as_const(m_reviews))
            for (const ChartReview& chart : past.review.charts)
                if (chart.outcome("uncertainty") == Outcome::Fail)
                    addReview(past, chart);
        for (int revision = 1; revision <= m_study.revision() && !m_log.isEmpty(); ++revision) {
            addErrata(revision);
            for (const QString& analyte : analytesOfRecord(m_record.content))
                addRevision(revision, analyte);
        }
        std::ranges::stable_sort(m_events, std::greater(), &Nonconformity::date);
        return m_events;
    }

private:
    AffectedResult lookAgain(const LoggedResult& result, const Suspicions& suspicions) {
        AffectedResult affected{result, {}, !result.decision.isEmpty()};
        for (const Hindsight& each : suspicions) {
            affected.now = m_look.at(result, each);
            affected.changes = affected.now.decisionId() != result.decision;
            if (affected.changes)
                break;
        }
        return affected;
    }

    Nonconformity withResults(Nonconformity event, const Suspicions& suspicions, const LoggedFilter& reaches = {}) {
        event.evaluation = evaluationOf(m_record, event.id, m_laboratory);
        if (event.assumption.isEmpty())
            event.assumption = assumptionOf(suspicions);
        for (const LoggedResult& result : std::as_const(m_log))
            if ((event.analyte.isEmpty() || result.analyte == event.analyte) && result.date >= event.from &&
                (!event.to.isValid() || result.date <= event.to) && (!reaches || reaches(result)))
                event.results << lookAgain(result, suspicions);
        return event;
    }

    /// Runs that are out of control one after another are one event, which the next run that can be judged ends.
    void addSignals(qsizetype index) {
        const std::span<const Run> runs = m_states[index].chart.runs;
        const auto isOut = [](const Run& run) { return run.verdict == stats::RunVerdict::OutOfControl; };
        for (auto first = std::ranges::find_if(runs, isOut); first != runs.end();) {
            const auto end = std::find_if(first, runs.end(), [&](const Run& run) {
                return !isOut(run) && run.verdict != stats::RunVerdict::NotJudged;
            });
            addSignal(index, {runs.begin(), first}, {first, end}, {end, runs.end()});
            first = std::find_if(end, runs.end(), isOut);
        }
    }

    void addSignal(qsizetype index, std::span<const Run> before, std::span<const Run> out,
                   std::span<const Run> after) {
        const ControlChart& chart = m_states[index].chart;
        const Run& first = out.front();
        Nonconformity event{
            .id = QStringList{"signal", chart.name, isoDate(first.date), chart.labelOf(first)}
                      .join(u' ')
                      .simplified()
                      .replace(u' ', u'-'),
            .kind = "signal",
            .date = first.date,
            .analyte = analyteOfChart(m_record.content, index),
            .what = Text::tr("The control run %1 of the chart “%2” is out of control: %3.")
                        .arg(chart.nameOf(first), chart.name, valueOf(chart, first).withUnit(chart.unit())),
            .to = after.empty() ? QDate() : after.front().date,
            .remark = chart.remarkOn(first)};
        if (const auto good =
                std::find_if(before.rbegin(), before.rend(),
                             [](const Run& run) { return run.verdict == stats::RunVerdict::InControl; });
            good != before.rend()) {
            event.from = good->date;
            event.lastGood = Text::tr("The control run %1, which was in control.").arg(chart.nameOf(*good));
        }
        Suspicions suspicions;
        bool measurable = true;
        for (const Run& run : out)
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
                            .to = dayOfEntry(round.evaluation)};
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
        const qsizetype logged =
            round.evaluation.exists() ? round.evaluation.terms["logged"].toLongLong() : m_log.size();
        m_events << withResults(event, offAs(round.result, round.assigned, intervalScale),
                                [&](const LoggedResult& result) { return &result - m_log.constData() < logged; });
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
        const QDate day = dayOfEntry(m_record.history[past.place]);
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

    /// Where the next revision was approved with a larger U than results had been issued with.
    void addRevision(int revision, const QString& analyte) {
        const Entry approval = revision < m_study.revision()
                                   ? workflowOf(atRevision(m_study, revision + 1)).signature("approved")
                                   : Entry();
        if (!approval.exists())
            return;
        Nonconformity event{.id = QString("revision-%1-%2").arg(revision + 1).arg(analyte).replace(u' ', u'-'),
                            .kind = "uncertainty",
                            .date = dayOfEntry(approval),
                            .analyte = analyte,
                            .what = Text::tr("Revision %1 gives %2 a larger U than revision %3 did.")
                                        .arg(revision + 1, analyte, revision),
                            .assumption =
                                Text::tr("Each result is worked out again by revision %1.").arg(revision + 1)};
        beginAtSoundReview(event);
        event = withResults(event, {{.revision = revision + 1}},
                            [&](const LoggedResult& result) { return result.revision == revision; });
        if (std::ranges::any_of(event.results, [](const AffectedResult& each) {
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
    const Laboratory* m_laboratory;
    QList<LoggedResult> m_log;
    ChartStates m_states;
    Study m_study;
    SecondLook m_look;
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

QList<Nonconformity> nonconformitiesOf(const Study& record, const QString& recordPath,
                                       const ApprovalContext& context) {
    requireControlRecord(record);
    return Inquiry(record, recordPath, context).all();
}

void signEvaluation(Study& record, const QString& path, const Nonconformity& event,
                    const WorkEvaluation& evaluation, const Signer& signer, const SigningRequest& signing) {
    requireLaboratoryOf(methodState(filesOfMethod(path, record), {}).approval.workflow.signature("approved"),
                        signing);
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
