#include "core/study/editing.h"

#include "core/study/difference.h"
#include "core/study/digest.h"
#include "core/study/setting_kinds.h"
#include "core/study/steps.h"

#include <QSet>
#include <QUuid>

namespace miara {
namespace {

bool changesCriterion(const Content& before, const QList<Change>& changes) {
    return std::ranges::any_of(changes, [&](const Change& change) {
        if (change.kind != "setting")
            return change.subject == "criteria" && hasData(before, allAnalytes, "plan");
        const SettingKind& kind = settingKind(change.subject);
        const bool widensPlan = change.subject.startsWith("include.") && change.after == "yes";
        return kind.isCriterion() && !widensPlan &&
               hasData(before, change.analyte.isEmpty() ? allAnalytes : before.indexOf(change.analyte), kind.step);
    });
}

void checkAnalytes(const Content& content) {
    if (content.analytes.isEmpty() || content.analytes.size() > mostAnalytes)
        throw Refusal(Text::tr("A study holds from 1 to %1 analytes.").arg(mostAnalytes));
    QSet<QString> names;
    for (const Analyte& analyte : content.analytes) {
        if (names.contains(analyte.name))
            throw Refusal(Text::tr("The study already has an analyte named “%1”.").arg(analyte.name));
        names << analyte.name;
    }
}

} // namespace

Entry Workflow::signature(const QString& meaning) const {
    const auto found = std::ranges::find(signatures, meaning, &Entry::action);
    return found == signatures.end() ? Entry() : *found;
}

bool Workflow::approvedByPreparer() const {
    const Entry prepared = signature("prepared");
    const Entry approved = signature("approved");
    return state == State::Approved &&
           (prepared.signature.publicKey == approved.signature.publicKey || prepared.who == approved.who);
}

State stateAfter(const QString& action) {
    if (action == "approved" || action == "revalidation")
        return State::Approved;
    return action == "prepared" ? State::Prepared : action == "checked" ? State::Checked : State::Draft;
}

Workflow workflowOf(const Study& study) {
    Workflow workflow;
    for (const Entry& entry : study.history) {
        if (entry.action == "revalidation") {
            workflow.revalidation = entry;
        } else if (entry.action == "revision") {
            workflow = {.revalidation = workflow.revalidation};
        } else if (stateAfter(entry.action) != State::Draft) {
            if (entry.action == "prepared")
                workflow = {.revalidation = workflow.revalidation};
            if (entry.action == "approved")
                workflow.revalidation = {};
            workflow.signatures << entry;
            workflow.state = stateAfter(entry.action);
        } else {
            workflow.voided += std::exchange(workflow.signatures, {});
            workflow.state = State::Draft;
            if (entry.action == "returned")
                workflow.returned = entry;
        }
    }
    return workflow;
}

Text stateName(State state) {
    switch (state) {
    case State::Prepared: return Text::tr("prepared");
    case State::Checked: return Text::tr("checked");
    case State::Approved: return Text::tr("approved");
    default: return Text::tr("draft");
    }
}

QString stateId(State state) {
    return QStringList{"draft", "prepared", "checked", "approved"}.at(static_cast<int>(state));
}

void appendEntry(Study& study, Entry entry) {
    entry.revision = study.revision();
    entry.hash = entryHash(entry, hashBefore(study, study.history.size()));
    study.history << entry;
}

Study newStudy(const Stamp& stamp, const Content& content) {
    checkAnalytes(content);
    Study study{{content},
                stamp.when.left(4) + "-" + QUuid::createUuid().toString(QUuid::Id128).left(12).toUpper()};
    appendEntry(study,
                {.who = stamp.who, .when = stamp.when, .action = "created", .changes = differences({}, content)});
    return study;
}

bool needsReason(const Content& before, const Content& after) {
    return changesCriterion(before, differences(before, after));
}

bool applyEdit(Study& study, const Content& next, const Stamp& stamp, const QString& action,
               const QString& reason) {
    checkAnalytes(next);
    const QList<Change> changes = differences(study.content, next);
    if (changes.isEmpty())
        return false;
    if (workflowOf(study).state == State::Approved)
        throw Refusal(Text::tr("An approved revision cannot be changed. Open a new revision first."));
    if (action == "edit" && reason.trimmed().isEmpty() && changesCriterion(study.content, changes))
        throw Refusal(Text::tr("Changing a criterion that has data to judge takes a reason."));
    acknowledgeOutsideChange(study, stamp);
    study.content = next;
    study.signedResults = {};
    appendEntry(study,
                {.who = stamp.who, .when = stamp.when, .action = action, .reason = reason, .changes = changes});
    return true;
}

void acknowledgeOutsideChange(Study& study, const Stamp& stamp) {
    if (study.sealIntact || workflowOf(study).state == State::Approved)
        return;
    study.sealIntact = true;
    study.signedResults = {};
    appendEntry(study, {stamp.who, stamp.when, "altered"});
}

void openRevision(Study& study, const Stamp& stamp, const QString& reason) {
    if (workflowOf(study).state != State::Approved)
        throw Refusal(Text::tr("Only an approved study can get a new revision."));
    if (reason.trimmed().isEmpty())
        throw Refusal(Text::tr("A new revision takes a reason."));
    study.superseded << Revision{study.content, std::exchange(study.signedResults, {})};
    appendEntry(study, {stamp.who, stamp.when, "revision", reason});
}

void recordMethodChange(Study& study, const Stamp& stamp, const QString& description) {
    if (workflowOf(study).state != State::Approved)
        throw Refusal(Text::tr("Only an approved study can become due for revalidation."));
    if (description.trimmed().isEmpty())
        throw Refusal(Text::tr("Say what changed in the method or the equipment."));
    appendEntry(study, {stamp.who, stamp.when, "revalidation", description});
}

Study atRevision(const Study& study, int revision) {
    if (revision < 1 || revision > study.revision())
        throw Problem(Text::tr("The study has no revision %1.").arg(revision));
    if (revision == study.revision())
        return study;
    Study old{study.superseded[revision - 1], study.id, study.history, study.superseded.first(revision - 1),
              study.sealIntact};
    old.history.removeIf([&](const Entry& entry) { return entry.revision > revision; });
    return old;
}

} // namespace miara
