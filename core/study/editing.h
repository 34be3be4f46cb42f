#pragma once

#include "core/study/problem.h"
#include "core/study/study.h"

namespace miara {

enum class State { Draft, Prepared, Checked, Approved };

/// Where the current revision stands. It follows from the history alone.
struct Workflow {
    State state = State::Draft;
    QList<Entry> signatures{}; ///< in force, oldest first
    QList<Entry> voided{};     ///< by a later edit, or by a return
    Entry returned{};          ///< the return that still awaits correction, if any
    Entry revalidation{};      ///< the recorded change of method or equipment, if any

    [[nodiscard]] Entry signature(const QString& meaning) const;
    [[nodiscard]] bool approvedByPreparer() const;
};

Workflow workflowOf(const Study& study);
/// The state that an entry of that action leaves behind.
State stateAfter(const QString& action);
Text stateName(State state);
QString stateId(State state);

Study newStudy(const Stamp& stamp, const Content& content = {});

/// Whether the step from `before` to `after` changes a criterion that has data to judge.
bool needsReason(const Content& before, const Content& after);

/// The one door for edits: replaces the content, and records the differences in the history.
/// `action` is edit, import, undo, redo or laboratory. Returns false where nothing differs. Throws Refusal.
bool applyEdit(Study& study, const Content& next, const Stamp& stamp, const QString& action = "edit",
               const QString& reason = {});

/// Records for good that an unapproved study was changed outside Miara, so that work on it can go on as a draft.
void acknowledgeOutsideChange(Study& study, const Stamp& stamp);

/// Keeps the approved revision as superseded, and makes the study a draft again. Throws Refusal.
void openRevision(Study& study, const Stamp& stamp, const QString& reason);

/// Marks an approved study as due for revalidation and new uncertainty, and leaves its approval intact.
void recordMethodChange(Study& study, const Stamp& stamp, const QString& description);

/// Chains `entry` to the history.
void appendEntry(Study& study, Entry entry);

/// The study as it stood at the end of that revision.
Study atRevision(const Study& study, int revision);

} // namespace miara
