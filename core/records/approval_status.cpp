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
Text objectionToAct(const Entry& entry, const ApprovalContext& context) {
    const bool act = entry.signature.isPresent() &&
                     (entry.action == "revision" || (needsManager(entry.action) && entry.action != "approved"));
    return act && context.laboratory ? context.laboratory->objection(entry) : Text();
}

/// Whether the file holds the approval, and nothing that the study in hand lacks.
bool isOnDisk(const Study& study, const Entry& approval, const QStringList& hashes) {
    return hashes.contains(approval.hash) && hashes.size() <= study.history.size() &&
           study.history[hashes.size() - 1].hash == hashes.last();
}

void addWorkflowNotices(ApprovalStatus& status) {
    const Workflow& workflow = status.workflow;
    if (workflow.returned.exists())
        status.notices << Text::tr("Returned by %1 on %2: %3")
                              .arg(workflow.returned.who, Text::time(workflow.returned.when),
                                   workflow.returned.reason);
    for (const Entry& entry : workflow.voided)
        status.notices << Text::tr(
                              "The signature of %1 from %2 is void: the study was changed or returned after it.")
                              .arg(entry.who, Text::time(entry.when));
    const Entry checked = workflow.signature("checked");
    if (isSamePerson(checked, workflow.signature("prepared")))
        status.notices << Text::tr("%1 both prepared and checked this study.").arg(checked.who);
    if (isSamePerson(checked, workflow.signature("approved")))
        status.notices << Text::tr("%1 both checked and approved this study.").arg(checked.who);
}

void findRoles(ApprovalStatus& status, const std::optional<Laboratory>& laboratory) {
    const Entry approval = status.workflow.signature("approved");
    for (const Entry& entry : std::as_const(status.workflow.signatures)) {
        if (!laboratory) {
            status.roles[entry.action] = entry.terms.value("role", approval.terms.value("role." + entry.action));
            continue;
        }
        const StaffMember* member = laboratory->member(entry.signature.publicKey, entry.when);
        status.roles[entry.action] = member == nullptr ? QString() : member->role;
    }
}

/// Which staff list the signers were checked against: the one at hand, or else the one at signing.
Text staffListUsed(const Entry& approval, const std::optional<Laboratory>& atHand) {
    const QString name = atHand ? atHand->settings.value(laboratory::name) : approval.terms["laboratory"];
    // Anybody can give a laboratory file a name, so the key that signed the list is stated too.
    const QString key = atHand ? atHand->signerKey : approval.terms.value("laboratory_key");
    const Text signedBy = key.isEmpty() ? Text() : Text::tr("key %1").arg(shortFingerprint(key));
    if (!atHand)
        return Text::join(
            {Text::tr("at signing, checked against the staff list of %1").arg(name.isEmpty() ? QString("–") : name),
             signedBy},
            ", ");
    return Text::join({name.isEmpty() ? Text::tr("checked against the staff list")
                                      : Text::tr("checked against the staff list of %1").arg(name),
                       signedBy},
                      ", ");
}

/// Against the staff list at hand, or else as the approval recorded it.
void checkStaff(ApprovalStatus& status, const Study& study, const ApprovalContext& context) {
    const Entry approval = status.workflow.signature("approved");
    findRoles(status, context.laboratory);
    if (status.workflow.signatures.isEmpty())
        return;
    if (context.laboratory) {
        const QList<Text> faults = staffFaults(study, status.workflow.revision, *context.laboratory);
        status.notices += faults.mid(0, 5);
        status.staffChecked = faults.isEmpty();
        if (!faults.isEmpty() && status.kind == ApprovalStatus::Approved)
            status.kind = ApprovalStatus::Rejected;
    } else if (approval.exists()) {
        status.staffChecked = approval.terms.value("staff") == "listed";
        if (!status.staffChecked)
            status.notices << (approval.terms.isEmpty()
                                   ? Text::tr(
                                         "It is not recorded that the signers were checked against a staff list.")
                                   : Text::tr("The signers were not checked against a staff list: anybody can "
                                              "make a key in any name."));
    }
    const Entry prepared = status.workflow.signature("prepared");
    if (approval.exists() && !status.staffChecked && prepared.terms.contains("laboratory") &&
        !approval.terms.contains("laboratory"))
        status.notices
            << Text::tr("The study was prepared in the laboratory “%1”, but approved without its laboratory file.")
                   .arg(prepared.terms["laboratory"]);
    if (prepared.terms.contains("earlier_laboratory"))
        status.notices << Text::tr("The study was signed earlier under the file of another laboratory, named “%1”.")
                              .arg(prepared.terms["earlier_laboratory"]);
    if (status.staffChecked && approval.exists())
        status.terms.emplace_back(Text::tr("Signers"), staffListUsed(approval, context.laboratory));
}

void addTerms(ApprovalStatus& status, const Study& study, const Workflow& whole) {
    const Workflow& own = status.workflow;
    const Entry approval = own.signature("approved");
    if (own.opening.exists() && own.revision > 1 && own.revision <= study.revision()) {
        const Study earlier = atRevision(study, own.revision - 1);
        status.terms.emplace_back(
            approval.exists() ? Text::tr("Replaces") : Text::tr("Once approved, replaces"),
            Text::tr("revision %1, approved on %2, fingerprint %3")
                .arg(own.revision - 1, workflowOf(earlier).approval.when.left(10), fingerprintOf(earlier)));
        status.terms.emplace_back(Text::tr("Reason for the revision"), own.opening.reason);
    }
    if (own.plan.exists())
        status.terms.emplace_back(Text::tr("Plan approved"), byWhom(Text::notation("%1, %2"), own.plan));
    status.scope = scopeOf(approval);
    if (approval.exists()) {
        const Study revision = atRevision(study, own.revision);
        status.matrices = limitedMatrices(approval, revision.content);
        if (const ScopeWords words = scopeWords(revision, status);
            !words.left.isEmpty() || !words.covered.isEmpty()) {
            status.terms.emplace_back(Text::tr("Scope of the method"), words.covered);
            status.notices << Text::tr("The approval does not cover: %1.").arg(words.left);
        }
    }
    if (approval.terms.contains("rules"))
        status.terms.emplace_back(Text::tr("Checked against the text in force"),
                                  Text::join({approval.who, approval.when.left(10)}, ", "));
    if (approval.terms.contains("valid_from"))
        status.terms.emplace_back(Text::tr("Valid from"), approval.terms["valid_from"]);
    if (approval.terms.contains("next_review"))
        status.terms.emplace_back(Text::tr("Next review"), approval.terms["next_review"]);
    if (whole.revalidated.exists() && own.revision == whole.inForce())
        status.terms.emplace_back(Text::tr("Revalidation"),
                                  byWhom(Text::notation("%1, %2: %3"), whole.revalidated));
}

/// Of a revision of a study that is intact. `whole` is the workflow of the whole study.
ApprovalStatus::Kind kindOfApproval(const Study& study, int revision, const Entry& approval, const Workflow& whole,
                                    const ApprovalContext& context) {
    if (!approval.exists())
        return ApprovalStatus::Unapproved;
    if (revision < revisionInForce(whole, context.day()))
        return ApprovalStatus::Superseded;
    if (whole.withdrawal.exists())
        return ApprovalStatus::Withdrawn;
    if (context.onDisk && !isOnDisk(study, approval, *context.onDisk))
        return ApprovalStatus::Unsaved;
    return ApprovalStatus::Approved;
}

void explainWhyNotInForce(ApprovalStatus& status, const Workflow& whole) {
    if (status.kind == ApprovalStatus::Withdrawn ||
        (status.kind == ApprovalStatus::Unapproved && whole.withdrawal.exists()))
        status.notices << byWhom(Text::tr("The method was withdrawn by %1 on %2: %3"), whole.withdrawal);
    if (status.kind == ApprovalStatus::Unsaved)
        status.notices << Text::tr("The study's file does not hold this approval, or has changed since it was "
                                   "opened. Save the study, or open it again.");
    if (status.kind == ApprovalStatus::Unapproved && whole.inForce() > 0 && !whole.withdrawal.exists())
        status.notices << Text::tr("Revision %1 stays in force until this one is approved.").arg(whole.inForce());
}

/// The signed acts that the staff list at hand does not allow.
void addObjections(ApprovalStatus& status, const Study& study, int revision, const Workflow& whole,
                   const ApprovalContext& context) {
    for (const Entry& entry : withoutAbandoned(study.history))
        if (const Text objection = objectionToAct(entry, context);
            !objection.isEmpty() && (entry.action != "revision" || entry.revision == revision))
            status.notices << (entry.action == "revision"
                                   ? Text::join({actionName(entry.action), objection}, ": ")
                                   : Text::tr("An entry does not count (%1, %2). %3")
                                         .arg(actionName(entry.action), Text::time(entry.when), objection));
    if (status.kind == ApprovalStatus::Superseded && context.laboratory &&
        !staffFaults(study, whole.inForce(), *context.laboratory).isEmpty())
        status.notices
            << Text::tr("The approval of revision %1, which replaces this one, does not agree with the staff list.")
                   .arg(whole.inForce());
}

/// When the approval begins and ends, and when the method is to be reviewed.
void addDates(ApprovalStatus& status, int revision, const Workflow& whole, const ApprovalContext& context) {
    const QString today = context.day();
    const Entry approval = status.workflow.signature("approved");
    if (status.kind == ApprovalStatus::Approved && revision < whole.inForce())
        status.notices << Text::tr("Revision %1 replaces this one from %2.")
                              .arg(whole.inForce(), whole.approval.terms["valid_from"]);
    if (status.kind == ApprovalStatus::Approved && approval.terms.value("valid_from") > today) {
        status.validOnlyFrom = approval.terms["valid_from"];
        status.notices << Text::tr("The approval is valid only from %1.").arg(status.validOnlyFrom);
    }
    if (status.workflow.followsWithdrawal && approval.exists() && !approval.terms.contains("managers"))
        status.notices << Text::tr("The method had been withdrawn before this approval.");
    const QString next = context.nextReview.isEmpty() ? approval.terms.value("next_review") : context.nextReview;
    status.reviewDue = status.kind == ApprovalStatus::Approved && !next.isEmpty() && next <= today;
    if (status.reviewDue)
        status.notices << Text::tr("The method's review was due on %1.").arg(next);
}

} // namespace

QString ApprovalContext::day() const {
    return today.isEmpty() ? QDate::currentDate().toString(Qt::ISODate) : today;
}

Workflow workflowIn(const Study& study, const ApprovalContext& context) {
    WorkflowBuilder walk;
    for (const Entry& entry : study.history)
        if (entry.action == "revision" || objectionToAct(entry, context).isEmpty())
            walk.take(entry);
    return walk.workflow;
}

ApprovalStatus approvalStatusOf(const Study& study, int revision, const ApprovalContext& context,
                                const QList<Text>& faults) {
    const Workflow whole = workflowIn(study, context);
    ApprovalStatus status{.workflow = workflowIn(atRevision(study, revision), context)};
    const Entry approval = status.workflow.signature("approved");
    status.kind =
        faults.isEmpty() ? kindOfApproval(study, revision, approval, whole, context) : ApprovalStatus::Changed;
    // The signatures of a changed file prove nothing.
    if (status.kind == ApprovalStatus::Changed)
        status.workflow.signatures.clear();
    explainWhyNotInForce(status, whole);
    addWorkflowNotices(status);
    if (const Entry& due = (revision < whole.inForce() ? status.workflow : whole).revalidation; due.exists())
        status.notices << byWhom(Text::tr("Due for revalidation and a new uncertainty, recorded by %1 on %2: %3"),
                                 due);
    if (status.kind == ApprovalStatus::Changed)
        return status;
    addObjections(status, study, revision, whole, context);
    addDates(status, revision, whole, context);
    if (status.kind == ApprovalStatus::Approved)
        status.notices += context.holds;
    addTerms(status, study, whole);
    checkStaff(status, study, context);
    return status;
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
