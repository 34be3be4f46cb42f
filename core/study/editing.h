#pragma once

#include "core/study/workflow.h"
#include "core/text/problem.h"

namespace miara {

Study newStudy(const Stamp& stamp, const Content& content = {});

/// Whether the step from `before` to `after` changes a criterion that has data to judge.
bool needsReason(const Content& before, const Content& after);

/// The one door for edits: replaces the content, and records the differences in the history.
/// `action` is edit, import, layout, convert, take-over, undo, redo or laboratory. Returns false where nothing
/// differs. Throws Refusal.
bool applyEdit(Study& study, const Content& next, const Stamp& stamp, const QString& action = "edit",
               const QString& reason = {});

/// The term in which an edit keeps its stamp's `savedEntries`.
inline constexpr QLatin1StringView savedTerm("saved");

/// Records for good that an unapproved study was changed outside Miara, so that work on it can go on as a draft.
void acknowledgeOutsideChange(Study& study, const Stamp& stamp);

/// Chains `entry` to the history.
void appendEntry(Study& study, Entry entry);

/// The study as it stood at the end of that revision.
Study atRevision(const Study& study, int revision);

} // namespace miara
