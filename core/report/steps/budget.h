#pragma once

#include "core/report/analyses.h"
#include "core/uncertainty/monte_carlo.h"

namespace miara {

struct ComponentSource {
    QString distribution{};
    Text description{};
    Text derivation{}; ///< how u came about, with the numbers
};

struct InputSource {
    QString unit{};
    QList<ComponentSource> components{};
};

struct BudgetDetail {
    uncertainty::Model model{};
    QMap<QString, InputSource> sources{};
    uncertainty::MonteCarlo monteCarlo{};
};

/// The budget's inputs, with links resolved against the other steps.
std::vector<uncertainty::Input> readBudgetInputs(Evaluator& evaluator, const QString& step, Findings& found,
                                                 BudgetDetail& detail);

/// "(994 ± 50) mg/kg": U to two significant digits, and the value to the same place.
Text roundedResult(double value, double expanded, const QString& unit);

Text budgetConclusion(Page& page);
void describeBudget(Page& page);

} // namespace miara
