#pragma once

#include "core/control/method_state.h"
#include "core/control/review.h"

namespace miara {

struct ReviewRequest {
    DateRange days{};
    qsizetype signedAt = -1; ///< a signed review's place in the history: it prints as the record stood then
    ApprovalContext approvalContext{};
    QList<Text> notices{};
};

/// The conclusion, a line for each chart, and all that weakens it: what a manager signs.
QList<Block> reviewSummary(const Review& review, const Study& record, qsizetype entries);

/// What the history has taken in of changes outside Miara.
TableBlock changesFromOutside(const Study& record);

/// Throws Problem.
Report reviewProtocol(const Study& record, const ReviewRequest& request, Progress* progress = nullptr);

/// The header of any page that is printed from a record or its study.
Report letterheadOf(const Content& content);

/// Those blocks under the record's header and facts, and any sign that it was changed.
Report recordProtocol(const Study& record, const QString& form, const Text& title, const QList<Block>& blocks);

/// A record's state, and each chart's limits, runs and signals as they stand, with no review. It also prints what
/// `miara chart` has read, which has no state.
Report chartsProtocol(const Study& record, const DateRange& days, const QList<Text>& notes,
                      const MethodState& state);

} // namespace miara
