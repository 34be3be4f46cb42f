#include "core/records/register.h"

#include "core/records/errata_review.h"
#include "core/records/scope.h"
#include "core/records/study_file.h"
#include "core/study/common_names.h"
#include "core/study/control_record.h"

#include <QDate>
#include <QDirIterator>

namespace miara {
namespace {

RegisterEntry entryForRecord(const QString& path, const Study& record, const QList<Text>& faults) {
    ControlRecordSummary controlRecord{path, record.content.setting(allAnalytes, chart::studyId)};
    for (qsizetype i = 0; i < record.content.analytes.size(); ++i) {
        Evaluator evaluator(Inputs(record.content, i));
        const Findings& found = evaluator.of(chart::step).first();
        controlRecord.openRuns += found.has(chart::openRuns) ? static_cast<int>(found.value(chart::openRuns)) : 0;
        controlRecord.unreadableCharts += found.problem.isEmpty() ? 0 : 1;
    }
    // A review of another revision's U says nothing of the one that is watched now.
    for (const Entry& entry : record.history)
        if (entry.action == u"reviewed" &&
            entry.terms.value(chart::reviewOutcome) != outcomeName(Outcome::Inconclusive))
            controlRecord.uncertaintyFails =
                entry.terms.value(chart::reviewOutcome) == outcomeName(Outcome::Fail) &&
                entry.terms.value(chart::studyFingerprint) ==
                    record.content.setting(allAnalytes, chart::studyFingerprint);
    return {.path = path,
            .id = record.id,
            .method = record.content.setting(allAnalytes, plan::method),
            .equipment = record.content.setting(allAnalytes, plan::equipment).replace(u'\n', "; "),
            .revision = 1,
            .date = record.history.value(record.history.size() - 1).when.left(10),
            .fault = faults.value(0),
            .controlRecord = controlRecord};
}

QList<Text> cautionsOf(const ControlRecordSummary& controlRecord) {
    QList<Text> cautions;
    if (controlRecord.openRuns > 0)
        cautions << Text::tr("%n open signal(s)", nullptr, controlRecord.openRuns);
    if (controlRecord.unreadableCharts > 0)
        cautions << Text::tr("a control chart cannot be read");
    if (controlRecord.uncertaintyFails)
        cautions << Text::tr("the signed U no longer holds");
    return cautions;
}

RegisterEntry entryFor(const QString& path, const ApprovalContext& context) {
    const Study whole = loadStudy(path);
    const QList<Text> faults = integrityFaults(whole);
    if (isControlRecord(whole.content))
        return entryForRecord(path, whole, faults);
    const Workflow latest = workflowIn(whole, context);
    const Study study =
        atRevision(whole, latest.inForce() > 0 && faults.isEmpty() ? revisionInForce(latest, context.day())
                                                                   : whole.revision());
    QStringList equipment = study.content.setting(allAnalytes, plan::equipment).split(u'\n');
    const Table conditions = study.content.table(0, tableOfShape(Shape::Conditions).id);
    for (qsizetype row = 0; row < conditions.rows.size(); ++row)
        equipment << conditions.cell(row, conditions.columns.indexOf(column::equipment)).text;
    equipment.removeAll(QString());
    equipment.removeDuplicates();
    const ApprovalStatus status = approvalStatusOf(whole, study.revision(), context, faults);

    const Entry approval = status.workflow.signature("approved");
    const ErrataReview review = faults.isEmpty() ? reviewErrata(study) : ErrataReview();
    return {.path = path,
            .id = study.id,
            .method = study.content.setting(allAnalytes, plan::method),
            .equipment = equipment.join("; "),
            .revision = study.revision(),
            .approvalStatus = status,
            .latest = latest,
            .verdict = faults.isEmpty() ? verdictInScope(study, status) : Outcome::NotApplicable,
            .date = (approval.exists() ? approval : whole.history.value(whole.history.size() - 1)).when.left(10),
            .fault = faults.value(0),
            .errata = review.numbers(),
            .verdictWouldChange = !review.verdicts.isEmpty()};
}

Text stateOfDraft(const Workflow& workflow) {
    if (workflow.state == State::Approved)
        return Text::join({Text::tr("Valid from"), workflow.approval.terms["valid_from"]});
    return workflow.state != State::Draft ? Text::tr("awaits approval")
           : workflow.returned.exists()   ? Text::tr("returned")
                                          : stateName(State::Draft);
}

Text stateInRegister(const RegisterEntry& entry, const QDir& folder) {
    const auto marked = [](Outcome outcome, const Text& text) {
        return Text::join({outcomeSign(outcome), text}, "\u00a0");
    };
    if (entry.revision == 0)
        return marked(Outcome::Fail, Text::tr("cannot be read"));
    if (entry.controlRecord) {
        QList<Text> cautions = cautionsOf(*entry.controlRecord);
        if (!entry.fault.isEmpty())
            cautions.prepend(Text::tr("changed outside Miara"));
        return marked(stats::passIf(cautions.isEmpty()),
                      Text::join(QList<Text>{Text::tr("control record")} +
                                     (cautions.isEmpty() ? QList<Text>{Text::tr("no open signals")} : cautions),
                                 ", "));
    }
    const ApprovalStatus& status = entry.approvalStatus;
    const bool approved = status.kind == ApprovalStatus::Approved;
    QList<Text> cautions;
    if (approved && !status.staffChecked)
        cautions << Text::tr("signers not checked");
    if (entry.latest.revalidation.exists() && status.kind != ApprovalStatus::Withdrawn)
        cautions << Text::tr("due for revalidation");
    if (status.reviewDue)
        cautions << Text::tr("review due");
    for (const ControlRecordSummary& controlRecord : entry.controlRecords)
        cautions += cautionsOf(controlRecord);
    if (!entry.errata.isEmpty())
        cautions << (entry.verdictWouldChange ? Text::tr("errata %1 would change the verdict")
                                              : Text::tr("affected by errata %1"))
                        .arg(entry.errata);
    for (const QString& other : entry.filesWithSameId.mid(0, 3))
        cautions << Text::tr("same identifier as %1").arg(folder.relativeFilePath(other));
    const Text draft = entry.latest.revision > entry.revision
                           ? Text::tr("revision %1: %2").arg(entry.latest.revision, stateOfDraft(entry.latest))
                           : Text();
    const Text text = Text::join(
        QList<Text>{status.kind == ApprovalStatus::Unapproved ? stateOfDraft(entry.latest) : status.name()} +
            cautions + QList<Text>{draft},
        ", ");
    if (status.kind == ApprovalStatus::Unapproved)
        return entry.latest.state == State::Draft && !entry.latest.returned.exists() && cautions.isEmpty()
                   ? text
                   : marked(Outcome::Inconclusive, text);
    return marked(!approved ? Outcome::Fail : cautions.isEmpty() ? Outcome::Pass : Outcome::Inconclusive, text);
}

Text fitnessInRegister(const ApprovalStatus& status) {
    if (status.matrices.isEmpty())
        return status.scope.isEmpty() ? Text::tr("fit") : Text::tr("fit, for some analytes");
    QStringList limited;
    for (const auto& [analyte, matrices] : status.matrices.asKeyValueRange())
        limited << (analyte.isEmpty() ? QString() : analyte + ": ") + matrices.join(", ");
    const QString named = limited.mid(0, 3).join("; ") + (limited.size() > 3 ? "; …" : "");
    return (status.scope.isEmpty() ? Text::tr("fit, for some matrices (%1)")
                                   : Text::tr("fit, for some analytes and matrices (%1)"))
        .arg(named);
}

Text verdictInRegister(const RegisterEntry& entry) {
    switch (entry.verdict) {
    case Outcome::Pass: return fitnessInRegister(entry.approvalStatus);
    case Outcome::Fail: return Text::tr("not fit");
    case Outcome::Inconclusive: return Text::tr("incomplete");
    default: return {};
    }
}

} // namespace

QList<RegisterEntry> readRegister(const QString& folder, const ApprovalContext& context, Progress* progress) {
    QStringList paths;
    for (QDirIterator files(folder, {"*.miara"}, QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
        advance(progress, 0, 1);
        paths << files.next();
    }
    paths.sort();
    QList<RegisterEntry> entries;
    QHash<QString, QStringList> byId;
    QMultiHash<QString, ControlRecordSummary> watches;
    for (const QString& path : paths) {
        advance(progress, stats::count(entries), stats::count(paths));
        try {
            entries << entryFor(path, context);
            byId[entries.last().id] << path;
            if (const std::optional<ControlRecordSummary>& controlRecord = entries.last().controlRecord)
                watches.insert(controlRecord->study, *controlRecord);
        } catch (const Problem& problem) {
            entries << RegisterEntry{.path = path, .fault = problem.message};
        }
    }
    for (RegisterEntry& entry : entries) {
        entry.filesWithSameId = byId.value(entry.id);
        entry.filesWithSameId.removeAll(entry.path);
        entry.controlRecords = entry.id.isEmpty() ? QList<ControlRecordSummary>() : watches.values(entry.id);
    }
    return entries;
}

TableBlock registerTable(const QList<RegisterEntry>& entries, const QString& folder) {
    TableBlock table{{Text::tr("File"), Text::tr("Test method"), Text::tr("State"), Text::tr("Outcome"),
                      Text::tr("Revision"), Text::tr("Approved by"), Text::tr("Date"), Text::tr("Next review"),
                      Text::tr("Study"), Text::tr("Equipment")}};
    for (const RegisterEntry& entry : entries) {
        const Entry approval = entry.approvalStatus.workflow.signature("approved");
        table.rows << QList<TableCell>{QDir(folder).relativeFilePath(entry.path),
                                       entry.revision == 0 ? entry.fault : entry.method,
                                       stateInRegister(entry, folder),
                                       verdictInRegister(entry),
                                       entry.revision == 0 || entry.controlRecord ? Text() : entry.revision,
                                       approval.who,
                                       entry.date,
                                       approval.terms.value("next_review"),
                                       entry.id,
                                       entry.equipment};
    }
    return table;
}

Report registerReport(const QList<RegisterEntry>& entries, const QString& folder, const ApprovalContext& context) {
    // Ten columns do not fit across A4.
    const TableBlock wide = registerTable(entries, folder);
    TableBlock table;
    const auto narrowed = [](const QList<Text>& cells) {
        return QList<Text>{Text::join({cells[1], cells[0], cells[8]}, "\n"), cells[4], cells[2], cells[3],
                           Text::join({cells[5], cells[6]}, "\n"),           cells[7]};
    };
    table.header = narrowed(wide.header);
    for (const QList<TableCell>& row : wide.rows) {
        QList<Text> cells;
        std::ranges::transform(row, std::back_inserter(cells), &TableCell::text);
        table.rows.emplace_back();
        for (const Text& cell : narrowed(cells))
            table.rows.last() << cell;
    }
    const QMap<QString, QString> header = context.laboratory.value_or(Laboratory()).settings;
    return {.laboratory = header.value(laboratory::name),
            .address = header.value(laboratory::address),
            .logo = QByteArray::fromBase64(header.value(laboratory::logo).toLatin1()),
            .date = QDate::currentDate().toString(Qt::ISODate),
            .identity = QDir::toNativeSeparators(folder),
            .fingerprint = "–",
            .sections = {{"register", {}, Text::tr("Register of studies"), {}, {table}}}};
}

} // namespace miara
