#include "core/study/workflow.h"

namespace miara {
namespace {

/// These are about the approval in force, whatever draft is open beside it.
bool concernsApproval(const QString& action) {
    return action == "revalidation" || action == "revalidated" || action == "withdrawn";
}

} // namespace

Entry Workflow::signature(const QString& meaning) const {
    const auto found = std::ranges::find(signatures, meaning, &Entry::action);
    return found == signatures.end() ? Entry() : *found;
}

bool Workflow::approvedByPreparer() const {
    return state == State::Approved && isSamePerson(signature("prepared"), signature("approved"));
}

bool isSamePerson(const Entry& first, const Entry& second) {
    return first.exists() && second.exists() &&
           (first.signature.publicKey == second.signature.publicKey || first.who == second.who);
}

void WorkflowBuilder::take(const Entry& entry) {
    const QString& action = entry.action;
    RevisionState& latest = workflow;
    if (action == "revalidation") {
        workflow.revalidation = entry;
        workflow.revalidated = {};
    } else if (action == "revalidated") {
        workflow.revalidation = {};
        workflow.revalidated = entry;
    } else if (action == "withdrawn") {
        workflow.withdrawal = entry;
    } else if (action == "plan") {
        latest.plan = entry;
    } else if (action == "revision") {
        m_approved = std::exchange(latest, {.revision = latest.revision + 1, .opening = entry});
    } else if (action == "abandoned") {
        latest = m_approved;
    } else if (action == "prepared") {
        latest = {latest.revision, State::Prepared, {entry}, {}, {}, latest.opening, latest.plan};
    } else if (action == "checked" || action == "approved") {
        latest.signatures << entry;
        latest.state = action == "checked" ? State::Checked : State::Approved;
    } else {
        latest.voided += std::exchange(latest.signatures, {});
        latest.state = State::Draft;
        if (action == "returned")
            latest.returned = entry;
    }
    if (action != "approved")
        return;
    workflow.approval = entry;
    workflow.followsWithdrawal = std::exchange(workflow.withdrawal, {}).exists();
    // In Miara 0.1.0, which wrote no terms, any approval closed a recorded change.
    if (entry.terms.isEmpty())
        workflow.revalidation = {};
}

Workflow workflowOf(const Study& study) {
    WorkflowBuilder walk;
    for (const Entry& entry : study.history)
        walk.take(entry);
    return walk.workflow;
}

int revisionInForce(const Workflow& workflow, const QString& today) {
    const bool waiting = workflow.approval.terms.value("valid_from") > today && workflow.inForce() > 1 &&
                         !workflow.followsWithdrawal;
    return workflow.inForce() - (waiting ? 1 : 0);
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

const QStringList& signingMeanings() {
    static const QStringList all{"prepared", "checked",   "approved",     "returned",    "plan",
                                 "revision", "abandoned", "revalidation", "revalidated", "withdrawn"};
    return all;
}

bool isControlMeaning(const QString& action) {
    return action == u"period" || action == u"reviewed" || action == u"statement" || action == u"evaluated";
}

bool needsManager(const QString& meaning) {
    return meaning == "approved" || isControlMeaning(meaning) || meaning == "plan" || concernsApproval(meaning);
}

bool needsComment(const QString& meaning) {
    return meaning == "period" || meaning == "statement" || meaning == "returned" || meaning == "revision" ||
           meaning == "abandoned" || concernsApproval(meaning);
}

Text orderObjection(const Workflow& workflow, const QString& meaning) {
    const State state = workflow.state;
    const auto unless = [](bool allowed, const Text& objection) { return allowed ? Text() : objection; };

    if (meaning == "revalidation")
        return unless(workflow.inForce() > 0, Text::tr("Only an approved study can become due for revalidation."));
    if (meaning == "revalidated")
        return unless(workflow.revalidation.exists(), Text::tr("The study is not due for revalidation."));
    if (meaning == "withdrawn")
        return unless(workflow.inForce() > 0, Text::tr("Only an approved method can be withdrawn."));
    if (meaning == "revision")
        return unless(state == State::Approved, Text::tr("Only an approved study can get a new revision."));
    if (meaning == "abandoned")
        return unless(workflow.revision > 1 && state != State::Approved,
                      Text::tr("There is no draft revision to abandon."));
    if (state == State::Approved)
        return Text::tr("This revision is already approved. Changing it takes a new revision, with a reason.");
    if (meaning == "prepared" || meaning == "plan" || isControlMeaning(meaning))
        return unless(state == State::Draft, Text::tr("The study is already prepared."));
    if (state == State::Draft)
        return Text::tr("The study must be signed as prepared first.");
    return unless(meaning != "checked" || state != State::Checked, Text::tr("The study is already checked."));
}

QStringList scopeOf(const Entry& approval) {
    QStringList names;
    for (const auto& [key, name] : approval.terms.asKeyValueRange())
        if (key.startsWith("scope."))
            names << name;
    return names;
}

QList<Entry> withoutAbandoned(const QList<Entry>& history) {
    if (std::ranges::count(history, "abandoned", &Entry::action) == 0)
        return history;
    QList<Entry> kept;
    qsizetype opening = 0;
    for (const Entry& entry : history) {
        if (entry.action == "revision")
            opening = kept.size();
        kept << entry;
        if (entry.action == "abandoned")
            kept.erase(std::remove_if(kept.begin() + opening, kept.end(),
                                      [](const Entry& one) { return !concernsApproval(one.action); }),
                       kept.end());
    }
    return kept;
}

} // namespace miara
