#include "core/control/method_state.h"

#include "core/analyses/chart/dates.h"
#include "core/control/record.h"
#include "core/control/record_reasons.h"
#include "core/report/history_text.h"

#include <QFileInfo>

namespace miara {
namespace {

constexpr qsizetype mostReasonsShown = 12;

QString fileNameOf(const QString& path) {
    return QFileInfo(path).fileName();
}

/// Works out one method's state, a kind of reason at a time.
class StateFinder {
public:
    StateFinder(const MethodFiles& files, const ApprovalContext& context)
        : m_files(files), m_study(files.study.study), m_context{context.laboratory, context.onDisk, context.today},
          m_today(QDate::fromString(context.day(), Qt::ISODate)), m_records(recordsThatCount(files)) {}

    MethodState find() {
        if (m_study.id.isEmpty())
            standWithoutStudy();
        else
            findApproval();
        for (const KnownFile& record : m_records)
            takeRecord(record);
        for (const UnreadableFile& file : m_files.mayBeRecords)
            m_state.reasons << StateReason{
                .cause = StateReason::Unreadable,
                .text = Text::tr("%1 cannot be read, and may be this method's control record. Put a sound copy "
                                 "back, or move it out of the laboratory's folder.")
                            .arg(fileNameOf(file.path)),
                .path = file.path};
        for (const UnreadableFile& file : m_files.unreadable)
            m_state.reasons << StateReason{
                .cause = StateReason::Unreadable, .text = file.problem, .path = file.path};
        if (m_state.approval.kind == ApprovalStatus::Approved) {
            findOldCopies();
            findReviewAndErrata();
        }
        if (m_state.standing() != Standing::NotApproved || !m_records.isEmpty())
            findGapsInRuns();
        std::ranges::stable_sort(m_state.reasons, std::greater(), &StateReason::standing);
        return m_state;
    }

private:
    void addOfStudy(StateReason::Cause cause, const Text& text, const Entry& entry = {}) {
        m_state.reasons << StateReason{
            .cause = cause, .text = text, .path = m_files.study.path, .since = dayOf(entry)};
    }

    void standWithoutStudy() {
        for (const KnownFile& record : m_records)
            m_state.analytes += analytesOfRecord(record.study.content);
        m_state.analytes.removeDuplicates();
        const QString id =
            m_records.isEmpty() ? QString() : m_records.front().study.content.setting(allAnalytes, chart::studyId);
        m_state.studyIsMissing = !id.isEmpty();
        if (m_state.studyIsMissing)
            m_state.reasons << StateReason{
                .text = Text::tr("Study %1 is not there. Put its file beside the control record.").arg(id),
                .path = m_records.front().path};
    }

    void findApproval() {
        const QList<Text>& faults = m_files.study.faults;
        const Workflow whole = workflowIn(m_study, m_context);
        const int inForce = faults.isEmpty() ? revisionInForce(whole, m_context.day()) : 0;
        m_state.revision = inForce > 0 ? inForce : m_study.revision();
        m_state.approval = approvalStatusOf(m_study, m_state.revision, m_context, faults);
        const ApprovalStatus& approval = m_state.approval;
        m_inForce = atRevision(m_study, m_state.revision);
        for (const Analyte& analyte : std::as_const(m_inForce.content.analytes))
            m_state.analytes << analyte.name;
        m_state.nextReview =
            QDate::fromString(approval.workflow.signature("approved").terms.value("next_review"), Qt::ISODate);
        if (approval.kind != ApprovalStatus::Approved)
            addOfStudy(StateReason::NotInForce,
                       Text::tr("No revision is in force. The state of the study is: %1.").arg(approval.name()),
                       whole.withdrawal);
        else if (!approval.validOnlyFrom.isEmpty())
            addOfStudy(StateReason::NotInForce,
                       Text::tr("The approval is valid only from %1.").arg(approval.validOnlyFrom));
        if (const Entry& due = whole.revalidation; due.exists())
            addOfStudy(StateReason::RevalidationDue,
                       Text::tr("Revalidation is due since %1 (%2). A manager must state what was done about it.")
                           .arg(due.when.left(10), due.reason),
                       due);
        QList<Entry> since = m_study.history;
        since.removeIf([&](const Entry& entry) { return entry.revision < m_state.revision; });
        if (const Text wrong = wronglyDatedSignature(since, m_today); !wrong.isEmpty())
            addOfStudy(StateReason::WrongDate, wrong);
    }

    void takeRecord(const KnownFile& record) {
        const RecordReasons found =
            reasonsOfRecord(record, {m_today, authorityOf(m_files, m_context),
                                     m_state.approval.workflow.signature("approved"), m_inForce});
        for (StateReason reason : found.reasons) {
            reason.analyte = m_state.analyteNamed(reason.analyte);
            reason.path = record.path;
            if (m_files.records.size() > 1)
                reason.text = Text::join({fileNameOf(record.path), reason.text}, ": ");
            m_state.reasons << reason;
        }
        for (const InterimUncertainty& each : found.interim)
            m_state.interim << InterimUncertainty{m_state.analyteNamed(each.analyte), each.factor, each.k};
        if (found.periodicReview.exists() && found.periodicReview.when >= m_periodicReview) {
            m_periodicReview = found.periodicReview.when;
            m_state.nextReview = QDate::fromString(found.periodicReview.terms["next_review"], Qt::ISODate);
        }
    }

    void findOldCopies() {
        const QList<Entry> own = actsOnApproval(m_study);
        for (const KnownFile& copy : m_files.copies)
            for (const Entry& act : actsOnApproval(copy.study))
                if (std::ranges::find(own, act.hash, &Entry::hash) == own.end())
                    return addOfStudy(
                        StateReason::OldCopy,
                        Text::tr(
                            "%1 is an old copy of the study: it lacks what %2 holds (%3, %4). Use the right file.")
                            .arg(fileNameOf(m_files.study.path), fileNameOf(copy.path), actionName(act.action),
                                 act.when.left(10)),
                        act);
        for (const KnownFile& record : m_records) {
            const Content& content = record.study.content;
            const int followed = content.setting(allAnalytes, chart::studyRevision).toInt();
            if (followed < 1 || followed > m_study.revision() ||
                fingerprintOf(atRevision(m_study, followed)) !=
                    content.setting(allAnalytes, chart::studyFingerprint))
                return addOfStudy(StateReason::OldCopy,
                                  Text::tr("%1 follows revision %2 of the study, which %3 does not hold as "
                                           "approved. Put the right file back.")
                                      .arg(fileNameOf(record.path), followed, fileNameOf(m_files.study.path)));
        }
    }

    void findReviewAndErrata() {
        // A periodic review may have moved the day that the approval names.
        if (!m_periodicReview.isEmpty()) {
            ApprovalContext context = m_context;
            context.nextReview = isoDate(m_state.nextReview);
            m_state.approval = approvalStatusOf(m_study, m_state.revision, context, {});
        }
        if (m_state.approval.reviewDue)
            addOfStudy(StateReason::ReviewOverdue,
                       Text::tr("The method's review was due on %1.").arg(isoDate(m_state.nextReview)));
        const ErrataReview& errata = m_files.study.errata;
        QStringList moved;
        std::ranges::transform(errata.moved, std::back_inserter(moved), &ResultDifference::analyte);
        moved.removeDuplicates();
        for (const QString& analyte : moved.size() == m_state.analytes.size() ? QStringList{QString()} : moved) {
            addOfStudy(StateReason::Erratum,
                       Text::join({analyte, Text::tr("Errata %1 would move signed figures. Verification lists "
                                                     "them; a new revision takes them in.")
                                                .arg(errata.numbers())},
                                  ": "));
            m_state.reasons.last().analyte = analyte;
        }
    }

    struct LastRun {
        QDate day{};
        QDate enoughUntil{};
        QString path{};
    };

    [[nodiscard]] QHash<QString, LastRun> lastRuns() const {
        QSet<QString> controlled;
        for (const KnownFile& record : m_records)
            for (qsizetype i = 0; i < record.charts.size(); ++i)
                if (!chart::isOfBlanks(record.charts[i].chart.kind))
                    controlled << m_state.analyteNamed(analyteOfChart(record.study.content, i));
        QHash<QString, LastRun> last;
        for (const KnownFile& record : m_records) {
            const Content& content = record.study.content;
            const int days = content.setting(allAnalytes, chart::interval).toInt();
            for (qsizetype i = 0; i < record.charts.size(); ++i) {
                const QString analyte = m_state.analyteNamed(analyteOfChart(content, i));
                // A blank does not stand in for the control of an analyte that has one.
                if (chart::isOfBlanks(record.charts[i].chart.kind) && controlled.contains(analyte))
                    continue;
                LastRun& known = last[analyte];
                if (const QDate day = lastJudgedDay(record.charts[i].chart, m_today); day >= known.day)
                    known = {day, day.addDays(days), record.path};
            }
        }
        return last;
    }

    void findGapsInRuns() {
        const QHash<QString, LastRun> last = lastRuns();
        const QString anyFile = m_records.isEmpty() ? m_files.study.path : m_records.front().path;
        QList<StateReason> gaps;
        qsizetype covered = 0;
        for (const QString& analyte : std::as_const(m_state.analytes)) {
            const LastRun run = last.value(analyte, {.path = anyFile});
            m_state.lastRun = std::max(m_state.lastRun, run.day);
            if (!m_state.approval.covers(analyte))
                continue;
            ++covered;
            if (run.enoughUntil < m_today)
                gaps << StateReason{StateReason::NoRecentRun,
                                    run.day.isValid()
                                        ? Text::tr("There has been no control run since %1.").arg(isoDate(run.day))
                                        : Text::tr("There is no control run yet."),
                                    analyte,
                                    run.path,
                                    {},
                                    run.day,
                                    run.day};
        }
        if (!gaps.isEmpty() && std::ranges::count(gaps, gaps.front().since, &StateReason::since) == covered) {
            gaps.resize(1);
            gaps.front().analyte.clear();
        }
        for (StateReason& gap : gaps)
            gap.text = Text::join({gap.analyte, gap.text}, ": ");
        m_state.reasons += gaps;
    }

    const MethodFiles& m_files;
    const Study& m_study;
    ApprovalContext m_context;
    QDate m_today;
    const QList<KnownFile> m_records;
    Study m_inForce;
    QString m_periodicReview; ///< when the last one was signed
    MethodState m_state;
};

Standing gravestOf(const QList<StateReason>& reasons) {
    return reasons.isEmpty() ? Standing::InUse : std::ranges::max(reasons, {}, &StateReason::standing).standing();
}

/// Empty where one of them concerns the whole method.
QString concernedBy(const QList<StateReason>& reasons) {
    QStringList names;
    for (const StateReason& reason : reasons)
        names << (reason.chart.isEmpty() ? reason.analyte : reason.chart);
    names.removeDuplicates();
    return names.contains(QString())
               ? QString()
               : names.mid(0, mostReasonsShown).join(", ") + (names.size() > mostReasonsShown ? ", …" : "");
}

} // namespace

QString standingId(Standing standing) {
    return QStringList{"in-use", "attention", "on-hold", "not-approved"}.at(static_cast<int>(standing));
}

Outcome outcomeOf(Standing standing) {
    return standing == Standing::InUse       ? Outcome::Pass
           : standing == Standing::Attention ? Outcome::Inconclusive
                                             : Outcome::Fail;
}

Text standingName(Standing standing) {
    const QList<Text> names{Text::tr("in use"), Text::tr("needs attention"), Text::tr("on hold"),
                            Text::tr("not approved")};
    return Text::join({outcomeSign(outcomeOf(standing)), names[static_cast<int>(standing)]}, "\u00a0");
}

Standing StateReason::standing() const {
    return cause <= OutOfScope ? Standing::NotApproved : cause <= OldCopy ? Standing::OnHold : Standing::Attention;
}

QString StateReason::id() const {
    return QStringList{
        "not-in-force",          "out-of-scope",        "out-of-control", "not-judged",     "unreadable",
        "uncertainty-disproved", "revalidation-due",    "failed-round",   "edited-outside", "old-copy",
        "no-recent-run",         "look-into-it",        "review-overdue", "erratum",        "wrong-date",
        "interim-uncertainty",   "uncertainty-in-doubt"}
        .at(cause);
}

QString MethodState::analyteNamed(const QString& name) const {
    if (analytes.contains(name))
        return name;
    const auto found = std::ranges::find_if(
        analytes, [&](const QString& each) { return each.compare(name, Qt::CaseInsensitive) == 0; });
    return found == analytes.end() ? QString() : *found;
}

Standing MethodState::standing() const {
    return gravestOf(reasons);
}

Standing MethodState::standingOf(const QString& analyte) const {
    return gravestOf(reasonsOf(analyte));
}

QList<StateReason> MethodState::reasonsOf(const QString& analyte) const {
    QList<StateReason> own;
    if (!approval.covers(analyte) && analytes.contains(analyte))
        own << StateReason{StateReason::OutOfScope, Text::tr("The approval does not cover: %1.").arg(analyte),
                           analyte};
    std::ranges::copy_if(reasons, std::back_inserter(own), [&](const StateReason& reason) {
        return reason.analyte.isEmpty() || reason.analyte == analyte;
    });
    return own;
}

bool MethodState::has(StateReason::Cause cause, const QString& path) const {
    return std::ranges::any_of(
        reasons, [&](const StateReason& reason) { return reason.cause == cause && reason.path == path; });
}

Paragraph MethodState::statement() const {
    const Standing gravest = standing();
    QList<StateReason> deciding = reasons;
    deciding.removeIf([&](const StateReason& reason) { return reason.standing() != gravest; });
    const QString names = concernedBy(deciding);
    const auto allAre = [&](StateReason::Cause one, StateReason::Cause other) {
        return std::ranges::all_of(
            deciding, [&](const StateReason& each) { return each.cause == one || each.cause == other; });
    };
    Text words = Text::tr("In control, with no open signals.");
    if (gravest == Standing::NotApproved)
        words = Text::tr("Do not report: no approval is in force.");
    else if (gravest == Standing::OnHold && allAre(StateReason::OutOfControl, StateReason::Unjudged))
        words = Text::tr("Do not report: %1. Find the cause, record the action taken, and run the control again.")
                    .arg(names);
    else if (gravest == Standing::OnHold)
        words = names.isEmpty() ? Text::tr("Do not report: the method is on hold.")
                                : Text::tr("Do not report: %1. The method is on hold.").arg(names);
    else if (gravest == Standing::Attention)
        words = allAre(StateReason::LookIntoIt, StateReason::LookIntoIt)
                    ? Text::tr("Look into it: %1.").arg(names)
                    : Text::tr("Results may be reported, but the method needs attention.");
    return {words, Paragraph::Verdict, outcomeOf(gravest)};
}

QList<Block> MethodState::blocks() const {
    QList<Block> all{statement()};
    for (const StateReason& reason : reasons.mid(0, mostReasonsShown))
        all << Paragraph{reason.text, Paragraph::Warning};
    if (reasons.size() > mostReasonsShown)
        all << Paragraph{Text::tr("%n more reason(s).", nullptr, reasons.size() - mostReasonsShown),
                         Paragraph::Warning};
    return all;
}

ApprovalContext withRoutine(ApprovalContext context, const MethodState& state) {
    context.nextReview = isoDate(state.nextReview);
    for (const StateReason& reason : state.reasons.mid(0, mostReasonsShown))
        if (reason.standing() == Standing::OnHold && reason.cause != StateReason::RevalidationDue)
            context.holds << Text::join({Text::tr("On hold on %1").arg(context.day()), reason.text}, ": ");
    return context;
}

ChartStates withStanding(ChartStates charts, const Content& record, const MethodState& state) {
    for (qsizetype i = 0; i < charts.size(); ++i) {
        QList<StateReason> reasons = state.reasonsOf(state.analyteNamed(analyteOfChart(record, i)));
        // A record that travels without its study answers for its own runs alone.
        reasons.removeIf(
            [&](const StateReason& each) { return state.studyIsMissing && each.cause == StateReason::NotInForce; });
        charts[i].ofAnalyte = outcomeOf(gravestOf(reasons));
    }
    return charts;
}

MethodState methodState(const MethodFiles& files, const ApprovalContext& context) {
    return StateFinder(files, context).find();
}

} // namespace miara
