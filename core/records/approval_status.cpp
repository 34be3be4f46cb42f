#include "core/records/approval_status.h"

#include "core/records/scope.h"
#include "core/report/history_text.h"
#include "core/study/common_names.h"
#include "core/study/digest.h"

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
Text objectionToAct(const Entry& entry, const ApprovalContext& approvalContext) {
    const bool act = entry.signature.isPresent() &&
                     (entry.action == "revision" || (needsManager(entry.action) && entry.action != "approved"));
    return act && approvalContext.laboratory ? approvalContext.laboratory->objection(entry) : Text();
}

/// Whether the file holds the approval, and nothing that the study in hand lacks.
bool isOnDisk(const Study& study, const Entry& approval, const QStringList& hashes) {
    return hashes.contains(approval.hash) && hashes.size() <= study.history.size() &&
           study.history[hashes.size() - 1].hash == hashes.last();
}

void addWorkflowNotices(ApprovalStatus& approvalStatus) {
    const Workflow& workflow = approvalStatus.workflow;
    if (workflow.returned.exists())
        approvalStatus.notices << Text::tr("Returned by %1 on %2: %3")
                                      .arg(workflow.returned.who, Text::time(workflow.returned.when),
                                           workflow.returned.reason);
    for (const Entry& entry : workflow.voided)
        approvalStatus.notices
            << Text::tr("The signature of %1 from %2 is void: the study was changed or returned after it.")
                   .arg(entry.who, Text::time(entry.when));
    const Entry checked = workflow.signature("checked");
    if (isSamePerson(checked, workflow.signature("prepared")))
        approvalStatus.notices << Text::tr("%1 both prepared and checked this study.").arg(checked.who);
    if (isSamePerson(checked, workflow.signature("approved")))
        approvalStatus.notices << Text::tr("%1 both checked and approved this study.").arg(checked.who);
}

/// Against the staff list at hand, or else as the approval recorded it.
void checkStaff(ApprovalStatus& approvalStatus, const Study& study, const ApprovalContext& approvalContext) {
    const Entry approval = approvalStatus.workflow.signature("approved");
    for (const Entry& entry : std::as_const(approvalStatus.workflow.signatures)) {
        const StaffMember* member = approvalContext.laboratory
                                        ? approvalContext.laboratory->member(entry.signature.publicKey, entry.when)
                                        : nullptr;
        approvalStatus.roles[entry.action] =
            approvalContext.laboratory ? (member == nullptr ? QString() : member->role)
                                       : entry.terms.value("role", approval.terms.value("role." + entry.action));
    }
    if (approvalStatus.workflow.signatures.isEmpty())
        return;
    if (approvalContext.laboratory) {
        const QList<Text> faults =
            staffFaults(study, approvalStatus.workflow.revision, *approvalContext.laboratory);
        approvalStatus.notices += faults.mid(0, 5);
        approvalStatus.staffChecked = faults.isEmpty();
        if (!faults.isEmpty() && approvalStatus.kind == ApprovalStatus::Approved)
            approvalStatus.kind = ApprovalStatus::Rejected;
    } else if (approval.exists()) {
        approvalStatus.staffChecked = approval.terms.value("staff") == "listed";
        if (!approvalStatus.staffChecked)
            approvalStatus.notices
                << (approval.terms.isEmpty()
                        ? Text::tr("It is not recorded that the signers were checked against a staff list.")
                        : Text::tr("The signers were not checked against a staff list: anybody can "
                                   "make a key in any name."));
    }
    const Entry prepared = approvalStatus.workflow.signature("prepared");
    if (approval.exists() && !approvalStatus.staffChecked && prepared.terms.contains("laboratory") &&
        !approval.terms.contains("laboratory"))
        approvalStatus.notices
            << Text::tr("The study was prepared in the laboratory “%1”, but approved without its laboratory file.")
                   .arg(prepared.terms["laboratory"]);
    if (prepared.terms.contains("earlier_laboratory"))
        approvalStatus.notices
            << Text::tr("The study was signed earlier under the file of another laboratory, named “%1”.")
                   .arg(prepared.terms["earlier_laboratory"]);
    if (approvalStatus.staffChecked && approval.exists()) {
        const QString name = approvalContext.laboratory
                                 ? approvalContext.laboratory->settings.value(laboratory::name)
                                 : approval.terms["laboratory"];
        // Anybody can give a laboratory file a name, so the key that signed the list is stated too.
        const QString key = approvalContext.laboratory ? approvalContext.laboratory->signerKey
                                                       : approval.terms.value("laboratory_key");
        approvalStatus.terms.emplace_back(
            Text::tr("Signers"),
            Text::join({!approvalContext.laboratory ? Text::tr("at signing, checked against the staff list of %1")
                                                          .arg(name.isEmpty() ? QString("–") : name)
                        : name.isEmpty() ? Text::tr("checked against the staff list")
                                         : Text::tr("checked against the staff list of %1").arg(name),
                        key.isEmpty() ? Text() : Text::tr("key %1").arg(shortFingerprint(key))},
                       ", "));
    }
}

void addTerms(ApprovalStatus& approvalStatus, const Study& study, const Workflow& whole) {
    const Workflow& own = approvalStatus.workflow;
    const Entry approval = own.signature("approved");
    if (own.opening.exists() && own.revision > 1 && own.revision <= study.revision()) {
        const Study earlier = atRevision(study, own.revision - 1);
        approvalStatus.terms.emplace_back(
            approval.exists() ? Text::tr("Replaces") : Text::tr("Once approved, replaces"),
            Text::tr("revision %1, approved on %2, fingerprint %3")
                .arg(own.revision - 1, workflowOf(earlier).approval.when.left(10), fingerprintOf(earlier)));
        approvalStatus.terms.emplace_back(Text::tr("Reason for the revision"), own.opening.reason);
    }
    if (own.plan.exists())
        approvalStatus.terms.emplace_back(Text::tr("Plan approved"), byWhom(Text::notation("%1, %2"), own.plan));
    approvalStatus.scope = scopeOf(approval);
    if (approval.exists()) {
        const Study revision = atRevision(study, own.revision);
        approvalStatus.matrices = limitedMatrices(approval, revision.content);
        if (const ScopeWords words = scopeWords(revision, approvalStatus);
            !words.left.isEmpty() || !words.covered.isEmpty()) {
            approvalStatus.terms.emplace_back(Text::tr("Scope of the method"), words.covered);
            approvalStatus.notices << Text::tr("The approval does not cover: %1.").arg(words.left);
        }
    }
    if (approval.terms.contains("rules"))
        approvalStatus.terms.emplace_back(Text::tr("Checked against the text in force"),
                                          Text::join({approval.who, approval.when.left(10)}, ", "));
    if (approval.terms.contains("valid_from"))
        approvalStatus.terms.emplace_back(Text::tr("Valid from"), approval.terms["valid_from"]);
    if (approval.terms.contains("next_review"))
        approvalStatus.terms.emplace_back(Text::tr("Next review"), approval.terms["next_review"]);
    if (whole.revalidated.exists() && own.revision == whole.inForce())
        approvalStatus.terms.emplace_back(Text::tr("Revalidation"),
                                          byWhom(Text::notation("%1, %2: %3"), whole.revalidated));
}

} // namespace

QString ApprovalContext::day() const {
    return today.isEmpty() ? QDate::currentDate().toString(Qt::ISODate) : today;
}

Workflow workflowIn(const Study& study, const ApprovalContext& approvalContext) {
    WorkflowBuilder walk;
    for (const Entry& entry : study.history)
        if (entry.action == "revision" || objectionToAct(entry, approvalContext).isEmpty())
            walk.take(entry);
    return walk.workflow;
}

ApprovalStatus approvalStatusOf(const Study& study, int revision, const ApprovalContext& approvalContext,
                                const QList<Text>& faults) {
    const Workflow whole = workflowIn(study, approvalContext);
    const QString today = approvalContext.day();
    ApprovalStatus approvalStatus{.workflow = workflowIn(atRevision(study, revision), approvalContext)};
    const Entry approval = approvalStatus.workflow.signature("approved");
    const bool latest = revision >= revisionInForce(whole, today);
    approvalStatus.kind = !faults.isEmpty()           ? ApprovalStatus::Changed
                          : !approval.exists()        ? ApprovalStatus::Unapproved
                          : !latest                   ? ApprovalStatus::Superseded
                          : whole.withdrawal.exists() ? ApprovalStatus::Withdrawn
                          : approvalContext.onDisk && !isOnDisk(study, approval, *approvalContext.onDisk)
                              ? ApprovalStatus::Unsaved
                              : ApprovalStatus::Approved;
    // The signatures of a changed file prove nothing.
    if (approvalStatus.kind == ApprovalStatus::Changed)
        approvalStatus.workflow.signatures.clear();
    if (approvalStatus.kind == ApprovalStatus::Withdrawn ||
        (approvalStatus.kind == ApprovalStatus::Unapproved && whole.withdrawal.exists()))
        approvalStatus.notices << byWhom(Text::tr("The method was withdrawn by %1 on %2: %3"), whole.withdrawal);
    if (approvalStatus.kind == ApprovalStatus::Unsaved)
        approvalStatus.notices << Text::tr(
            "The study's file does not hold this approval, or has changed since it was "
            "opened. Save the study, or open it again.");
    if (approvalStatus.kind == ApprovalStatus::Unapproved && whole.inForce() > 0 && !whole.withdrawal.exists())
        approvalStatus.notices
            << Text::tr("Revision %1 stays in force until this one is approved.").arg(whole.inForce());
    addWorkflowNotices(approvalStatus);
    if (const Entry& due = (revision < whole.inForce() ? approvalStatus.workflow : whole).revalidation;
        due.exists())
        approvalStatus.notices << byWhom(
            Text::tr("Due for revalidation and a new uncertainty, recorded by %1 on %2: %3"), due);
    if (approvalStatus.kind == ApprovalStatus::Changed)
        return approvalStatus;
    for (const Entry& entry : withoutAbandoned(study.history))
        if (const Text objection = objectionToAct(entry, approvalContext);
            !objection.isEmpty() && (entry.action != "revision" || entry.revision == revision))
            approvalStatus.notices << (entry.action == "revision"
                                           ? Text::join({actionName(entry.action), objection}, ": ")
                                           : Text::tr("An entry does not count (%1, %2). %3")
                                                 .arg(actionName(entry.action), Text::time(entry.when), objection));
    if (approvalStatus.kind == ApprovalStatus::Superseded && approvalContext.laboratory &&
        !staffFaults(study, whole.inForce(), *approvalContext.laboratory).isEmpty())
        approvalStatus.notices
            << Text::tr("The approval of revision %1, which replaces this one, does not agree with the staff list.")
                   .arg(whole.inForce());
    if (approvalStatus.kind == ApprovalStatus::Approved && revision < whole.inForce())
        approvalStatus.notices << Text::tr("Revision %1 replaces this one from %2.")
                                      .arg(whole.inForce(), whole.approval.terms["valid_from"]);
    if (approvalStatus.kind == ApprovalStatus::Approved && approval.terms.value("valid_from") > today) {
        approvalStatus.validOnlyFrom = approval.terms["valid_from"];
        approvalStatus.notices << Text::tr("The approval is valid only from %1.").arg(approvalStatus.validOnlyFrom);
    }
    if (approvalStatus.workflow.followsWithdrawal && approval.exists() && !approval.terms.contains("managers"))
        approvalStatus.notices << Text::tr("The method had been withdrawn before this approval.");
    approvalStatus.reviewDue =
        approvalStatus.kind == ApprovalStatus::Approved && approval.terms.value("next_review", "9") <= today;
    if (approvalStatus.reviewDue)
        approvalStatus.notices << Text::tr("The method's review was due on %1.").arg(approval.terms["next_review"]);
    addTerms(approvalStatus, study, whole);
    checkStaff(approvalStatus, study, approvalContext);
    return approvalStatus;
}

bool ApprovalStatus::covers(const QString& analyte, const QString& matrix) const {
    return (scope.isEmpty() || scope.contains(analyte)) &&
           (matrix.isEmpty() || matrices.value(analyte, {matrix}).contains(matrix));
}

QString ApprovalStatus::id() const {
    return kind == Unapproved
               ? stateId(workflow.state)
               : QStringList{"changed", "", "unsaved", "rejected", "superseded", "withdrawn", "approved"}.at(kind);
}

Text ApprovalStatus::name() const {
    switch (kind) {
    case Changed: return Text::tr("changed outside Miara");
    case Unsaved: return Text::tr("approval not saved");
    case Rejected: return Text::tr("approval not valid");
    case Superseded: return Text::tr("superseded");
    case Withdrawn: return Text::tr("withdrawn");
    default: return stateName(workflow.state);
    }
}

Text ApprovalStatus::banner() const {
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

TableBlock ApprovalStatus::signatureTable() const {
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
