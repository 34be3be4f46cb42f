#include "core/records/standing.h"

#include "core/records/scope.h"
#include "core/report/history_text.h"
#include "core/study/digest.h"
#include "core/study/frame.h"

#include <QDate>

namespace miara {
namespace {

Text byWhom(const Text& sentence, const Entry& entry) {
    const Text who = entry.terms.value("staff") == "unchecked"
                         ? Text::tr("%1 (not checked against a staff list)").arg(entry.who)
                         : Text(entry.who);
    return sentence.arg(who, Text::time(entry.when), entry.reason);
}

/// Of a signed act other than preparing, checking and approving; empty where the staff list allows it.
Text objectionToAct(const Entry& entry, const Circumstances& circumstances) {
    const bool act = entry.signature.isPresent() &&
                     (entry.action == "revision" || (needsManager(entry.action) && entry.action != "approved"));
    return act && circumstances.laboratory ? circumstances.laboratory->objection(entry) : Text();
}

/// Whether the file holds the approval, and nothing that the study in hand lacks.
bool isOnDisk(const Study& study, const Entry& approval, const QStringList& hashes) {
    return hashes.contains(approval.hash) && hashes.size() <= study.history.size() &&
           study.history[hashes.size() - 1].hash == hashes.last();
}

void addWorkflowNotices(Standing& standing) {
    const Workflow& workflow = standing.workflow;
    if (workflow.returned.exists())
        standing.notices << Text::tr("Returned by %1 on %2: %3")
                                .arg(workflow.returned.who, Text::time(workflow.returned.when),
                                     workflow.returned.reason);
    for (const Entry& entry : workflow.voided)
        standing.notices << Text::tr(
                                "The signature of %1 from %2 is void: the study was changed or returned after it.")
                                .arg(entry.who, Text::time(entry.when));
    const Entry checked = workflow.signature("checked");
    if (isSamePerson(checked, workflow.signature("prepared")))
        standing.notices << Text::tr("%1 both prepared and checked this study.").arg(checked.who);
    if (isSamePerson(checked, workflow.signature("approved")))
        standing.notices << Text::tr("%1 both checked and approved this study.").arg(checked.who);
}

/// Against the staff list at hand, or else as the approval recorded it.
void checkStaff(Standing& standing, const Study& study, const Circumstances& circumstances) {
    const Entry approval = standing.workflow.signature("approved");
    for (const Entry& entry : std::as_const(standing.workflow.signatures)) {
        const StaffMember* member = circumstances.laboratory
                                        ? circumstances.laboratory->member(entry.signature.publicKey, entry.when)
                                        : nullptr;
        standing.roles[entry.action] =
            circumstances.laboratory ? (member == nullptr ? QString() : member->role)
                                     : entry.terms.value("role", approval.terms.value("role." + entry.action));
    }
    if (standing.workflow.signatures.isEmpty())
        return;
    if (circumstances.laboratory) {
        const QList<Text> faults = staffFaults(study, standing.workflow.revision, *circumstances.laboratory);
        standing.notices += faults.mid(0, 5);
        standing.staffChecked = faults.isEmpty();
        if (!faults.isEmpty() && standing.kind == Standing::Approved)
            standing.kind = Standing::Rejected;
    } else if (approval.exists()) {
        standing.staffChecked = approval.terms.value("staff") == "listed";
        if (!standing.staffChecked)
            standing.notices << (approval.terms.isEmpty()
                                     ? Text::tr(
                                           "It is not recorded that the signers were checked against a staff list.")
                                     : Text::tr("The signers were not checked against a staff list: anybody can "
                                                "make a key in any name."));
    }
    const Entry prepared = standing.workflow.signature("prepared");
    if (approval.exists() && !standing.staffChecked && prepared.terms.contains("laboratory") &&
        !approval.terms.contains("laboratory"))
        standing.notices
            << Text::tr("The study was prepared in the laboratory “%1”, but approved without its laboratory file.")
                   .arg(prepared.terms["laboratory"]);
    if (prepared.terms.contains("earlier_laboratory"))
        standing.notices << Text::tr(
                                "The study was signed earlier under the file of another laboratory, named “%1”.")
                                .arg(prepared.terms["earlier_laboratory"]);
    if (standing.staffChecked && approval.exists()) {
        const QString name = circumstances.laboratory ? circumstances.laboratory->settings.value(laboratory::name)
                                                      : approval.terms["laboratory"];
        // Anybody can give a laboratory file a name, so the key that signed the list is stated too.
        const QString key =
            circumstances.laboratory ? circumstances.laboratory->signerKey : approval.terms.value("laboratory_key");
        standing.terms.emplace_back(
            Text::tr("Signers"),
            Text::join({!circumstances.laboratory ? Text::tr("at signing, checked against the staff list of %1")
                                                        .arg(name.isEmpty() ? QString("–") : name)
                        : name.isEmpty() ? Text::tr("checked against the staff list")
                                         : Text::tr("checked against the staff list of %1").arg(name),
                        key.isEmpty() ? Text() : Text::tr("key %1").arg(shortFingerprint(key))},
                       ", "));
    }
}

void addTerms(Standing& standing, const Study& study, const Workflow& whole) {
    const Workflow& own = standing.workflow;
    const Entry approval = own.signature("approved");
    if (own.opening.exists() && own.revision > 1 && own.revision <= study.revision()) {
        const Study earlier = atRevision(study, own.revision - 1);
        standing.terms.emplace_back(
            approval.exists() ? Text::tr("Replaces") : Text::tr("Once approved, replaces"),
            Text::tr("revision %1, approved on %2, fingerprint %3")
                .arg(own.revision - 1, workflowOf(earlier).approval.when.left(10), fingerprintOf(earlier)));
        standing.terms.emplace_back(Text::tr("Reason for the revision"), own.opening.reason);
    }
    if (own.plan.exists())
        standing.terms.emplace_back(Text::tr("Plan approved"), byWhom(Text::notation("%1, %2"), own.plan));
    standing.scope = scopeOf(approval);
    if (approval.exists()) {
        const Study revision = atRevision(study, own.revision);
        standing.matrices = limitedMatrices(approval, revision.content);
        if (const ScopeWords words = scopeWords(revision, standing);
            !words.left.isEmpty() || !words.covered.isEmpty()) {
            standing.terms.emplace_back(Text::tr("Scope of the method"), words.covered);
            standing.notices << Text::tr("The approval does not cover: %1.").arg(words.left);
        }
    }
    if (approval.terms.contains("rules"))
        standing.terms.emplace_back(Text::tr("Checked against the text in force"),
                                    Text::join({approval.who, approval.when.left(10)}, ", "));
    if (approval.terms.contains("valid_from"))
        standing.terms.emplace_back(Text::tr("Valid from"), approval.terms["valid_from"]);
    if (approval.terms.contains("next_review"))
        standing.terms.emplace_back(Text::tr("Next review"), approval.terms["next_review"]);
    if (whole.revalidated.exists() && own.revision == whole.inForce())
        standing.terms.emplace_back(Text::tr("Revalidation"),
                                    byWhom(Text::notation("%1, %2: %3"), whole.revalidated));
}

} // namespace

QString Circumstances::day() const {
    return today.isEmpty() ? QDate::currentDate().toString(Qt::ISODate) : today;
}

Workflow workflowIn(const Study& study, const Circumstances& circumstances) {
    WorkflowWalk walk;
    for (const Entry& entry : study.history)
        if (entry.action == "revision" || objectionToAct(entry, circumstances).isEmpty())
            walk.take(entry);
    return walk.workflow;
}

Standing standingOf(const Study& study, int revision, const Circumstances& circumstances,
                    const QList<Text>& faults) {
    const Workflow whole = workflowIn(study, circumstances);
    const QString today = circumstances.day();
    Standing standing{.workflow = workflowIn(atRevision(study, revision), circumstances)};
    const Entry approval = standing.workflow.signature("approved");
    const bool latest = revision >= revisionInForce(whole, today);
    standing.kind = !faults.isEmpty()           ? Standing::Changed
                    : !approval.exists()        ? Standing::Unapproved
                    : !latest                   ? Standing::Superseded
                    : whole.withdrawal.exists() ? Standing::Withdrawn
                    : circumstances.onDisk && !isOnDisk(study, approval, *circumstances.onDisk)
                        ? Standing::Unsaved
                        : Standing::Approved;
    // The signatures of a changed file prove nothing.
    if (standing.kind == Standing::Changed)
        standing.workflow.signatures.clear();
    if (standing.kind == Standing::Withdrawn ||
        (standing.kind == Standing::Unapproved && whole.withdrawal.exists()))
        standing.notices << byWhom(Text::tr("The method was withdrawn by %1 on %2: %3"), whole.withdrawal);
    if (standing.kind == Standing::Unsaved)
        standing.notices << Text::tr("The study's file does not hold this approval, or has changed since it was "
                                     "opened. Save the study, or open it again.");
    if (standing.kind == Standing::Unapproved && whole.inForce() > 0 && !whole.withdrawal.exists())
        standing.notices << Text::tr("Revision %1 stays in force until this one is approved.").arg(whole.inForce());
    addWorkflowNotices(standing);
    if (const Entry& due = (revision < whole.inForce() ? standing.workflow : whole).revalidation; due.exists())
        standing.notices << byWhom(Text::tr("Due for revalidation and a new uncertainty, recorded by %1 on %2: %3"),
                                   due);
    if (standing.kind == Standing::Changed)
        return standing;
    for (const Entry& entry : withoutAbandoned(study.history))
        if (const Text objection = objectionToAct(entry, circumstances);
            !objection.isEmpty() && (entry.action != "revision" || entry.revision == revision))
            standing.notices << (entry.action == "revision"
                                     ? Text::join({actionName(entry.action), objection}, ": ")
                                     : Text::tr("An entry does not count (%1, %2). %3")
                                           .arg(actionName(entry.action), Text::time(entry.when), objection));
    if (standing.kind == Standing::Superseded && circumstances.laboratory &&
        !staffFaults(study, whole.inForce(), *circumstances.laboratory).isEmpty())
        standing.notices
            << Text::tr("The approval of revision %1, which replaces this one, does not agree with the staff list.")
                   .arg(whole.inForce());
    if (standing.kind == Standing::Approved && revision < whole.inForce())
        standing.notices << Text::tr("Revision %1 replaces this one from %2.")
                                .arg(whole.inForce(), whole.approval.terms["valid_from"]);
    if (standing.kind == Standing::Approved && approval.terms.value("valid_from") > today) {
        standing.validOnlyFrom = approval.terms["valid_from"];
        standing.notices << Text::tr("The approval is valid only from %1.").arg(standing.validOnlyFrom);
    }
    if (standing.workflow.followsWithdrawal && approval.exists() && !approval.terms.contains("managers"))
        standing.notices << Text::tr("The method had been withdrawn before this approval.");
    standing.reviewDue = standing.kind == Standing::Approved && approval.terms.value("next_review", "9") <= today;
    if (standing.reviewDue)
        standing.notices << Text::tr("The method's review was due on %1.").arg(approval.terms["next_review"]);
    addTerms(standing, study, whole);
    checkStaff(standing, study, circumstances);
    return standing;
}

bool Standing::covers(const QString& analyte, const QString& matrix) const {
    return (scope.isEmpty() || scope.contains(analyte)) &&
           (matrix.isEmpty() || matrices.value(analyte, {matrix}).contains(matrix));
}

QString Standing::id() const {
    return kind == Unapproved
               ? stateId(workflow.state)
               : QStringList{"changed", "", "unsaved", "rejected", "superseded", "withdrawn", "approved"}.at(kind);
}

Text Standing::name() const {
    switch (kind) {
    case Changed: return Text::tr("changed outside Miara");
    case Unsaved: return Text::tr("approval not saved");
    case Rejected: return Text::tr("approval not valid");
    case Superseded: return Text::tr("superseded");
    case Withdrawn: return Text::tr("withdrawn");
    default: return stateName(workflow.state);
    }
}

Text Standing::banner() const {
    switch (kind) {
    case Changed: return Text::tr("DRAFT. NOT VALID: THE FILE WAS CHANGED OUTSIDE MIARA");
    case Unapproved: return Text::tr("DRAFT");
    case Unsaved: return Text::tr("DRAFT. THE APPROVAL IS NOT SAVED");
    case Rejected: return Text::tr("NOT VALID: THE SIGNERS DO NOT AGREE WITH THE STAFF LIST");
    case Superseded: return Text::tr("SUPERSEDED");
    case Withdrawn: return Text::tr("WITHDRAWN");
    case Approved: break;
    }
    const Text forAnalytes = scope.isEmpty() ? Text::tr("APPROVED") : Text::tr("APPROVED FOR SOME ANALYTES");
    const Text forMatrices = scope.isEmpty() ? Text::tr("APPROVED FOR SOME MATRICES")
                                             : Text::tr("APPROVED FOR SOME ANALYTES AND MATRICES");
    return Text::join({matrices.isEmpty() ? forAnalytes : forMatrices,
                       validOnlyFrom.isEmpty() ? Text() : Text::tr("VALID FROM %1").arg(validOnlyFrom),
                       staffChecked ? Text() : Text::tr("SIGNERS NOT CHECKED")},
                      ". ");
}

TableBlock Standing::signatureTable() const {
    TableBlock table{
        {Text::tr("Prepared by"), Text::tr("Checked by"), Text::tr("Approved by")}, {{}}, TableBlock::Signatures};
    for (const State state : {State::Prepared, State::Checked, State::Approved}) {
        const Entry entry = workflow.signature(stateId(state));
        const QString role = roles.value(entry.action);
        const Text own = state == State::Approved && workflow.approvedByPreparer()
                             ? Text::tr("Approved by the person who prepared it, as this laboratory allows.")
                             : Text();
        const Text held = role.isEmpty()      ? Text::tr("role not checked")
                          : role == "manager" ? Text::tr("Manager")
                                              : Text::tr("Analyst");
        table.rows.last() << (entry.signature.isPresent()
                                  ? Text::join({Text::notation("%1 (%2)").arg(entry.who, held),
                                                Text::time(entry.when),
                                                Text::tr("signed electronically: %1").arg(stateName(state)),
                                                Text::tr("key %1").arg(shortFingerprint(entry.signature.publicKey)),
                                                entry.reason, own},
                                               "\n")
                                  : Text());
    }
    return table;
}

} // namespace miara
