#pragma once

#include "core/analyses/budget/budget.h"

namespace miara {

/// Ishikawa's diagram. An input lies on the bone of the intermediate quantity that holds it, else of the words
/// before a colon in its description, else of the step that it is linked to, else on one of its own.
Plot causesPlot(const BudgetDetail& detail, const QString& measurand);

} // namespace miara
