#pragma once

#include "core/report/page.h"

// What the work was done with: reference materials, and the files that are attached (ISO/IEC 17025 7.5.1).
namespace miara {

/// Of the materials that this analyte's results were measured with after their expiry, or may have been; and of the
/// equipment in its budgets whose certificate had expired.
QList<Text> expiryReservations(Evaluator& evaluator);

/// Nothing where the study has none.
QList<Block> attachmentBlocks(const Content& content);

} // namespace miara
