#pragma once

#include "core/study/study.h"
#include "core/text/text.h"

// Where a study stands. It follows from the history alone.
namespace miara {

enum class State { Draft, Prepared, Checked, Approved };

/// Of the latest revision.
struct RevisionState {
    int revision = 1;
    State state = State::Draft;
    QList<Entry> signatures{}; ///< prepared, checked and approved, as far as they stand
    QList<Entry> voided{};     ///< by a later edit, or by a return
    Entry returned{};          ///< the return that still awaits correction, if any
    Entry opening{};           ///< of any revision but the first
    Entry plan{};              ///< the latest approval of its plan
};

struct Workflow : RevisionState {
    Entry approval{};               ///< the latest, which may be an earlier revision's
    Entry withdrawal{};             ///< of that approval
    bool followsWithdrawal = false; ///< that approval brought a withdrawn method back
    Entry revalidation{};           ///< the recorded change of method or equipment that is still open
    Entry revalidated{};            ///< the statement that closed the last one

    [[nodiscard]] Entry signature(const QString& meaning) const;
    [[nodiscard]] bool approvedByPreparer() const;
    /// The revision that was approved last; 0 where none was.
    [[nodiscard]] int inForce() const { return approval.exists() ? approval.revision : 0; }
};

class WorkflowBuilder {
public:
    void take(const Entry& entry);

    Workflow workflow;

private:
    RevisionState m_approved; ///< to which abandoning a draft returns
};

Workflow workflowOf(const Study& study);
/// The revision approved last, or the one before it until that is valid; 0 where none is approved.
int revisionInForce(const Workflow& workflow, const QString& today);
Text stateName(State state);
QString stateId(State state);

/// prepared, checked, approved, returned; plan; revision, abandoned; revalidation, revalidated; withdrawn.
const QStringList& signingMeanings();
/// Of a control record, which is never approved as a whole: limits, reviewed.
bool isControlMeaning(const QString& action);
inline bool isSigningMeaning(const QString& action) {
    return signingMeanings().contains(action) || isControlMeaning(action);
}
bool needsManager(const QString& meaning);
bool needsComment(const QString& meaning);

/// Why a study that stands so cannot be signed with that meaning, or nothing.
Text orderObjection(const Workflow& workflow, const QString& meaning);

bool isSamePerson(const Entry& first, const Entry& second);

/// The analytes to which an approval is limited; empty where it covers all.
QStringList scopeOf(const Entry& approval);

/// The history less the drafts that were abandoned.
QList<Entry> withoutAbandoned(const QList<Entry>& history);

} // namespace miara
