#pragma once

#include "core/report/analyses.h"
#include "core/stats/calibration.h"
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

/// An input that is read from the calibration.
struct CalibrationLink {
    QString input{};
    qsizetype component = 0;
    std::size_t readings = 1;
    QList<qsizetype> relativeComponents{}; ///< of the same input; they grow with it
};

struct BudgetDetail {
    uncertainty::Model model{};
    QMap<QString, InputSource> sources{};
    uncertainty::MonteCarlo monteCarlo{};
    QList<CalibrationLink> links{};
};

/// U at one level of the result; missing where nothing tells it.
struct UncertaintyAt {
    double expanded = stats::missing;
    double k = 2;
    bool extrapolated = false;
};

/// What a calculated budget says of a result at another level than its own.
UncertaintyAt budgetAt(const Inputs& inputs, const QString& step, const Findings& found, const BudgetDetail& detail,
                       const stats::Calibration* calibration, double level);

/// Adds a gap for each way in which the study's own precision and recovery contradict the budget.
void confrontWithStudy(Evaluator& evaluator, const QString& step, Findings& found, const BudgetDetail& detail);

/// The budget's inputs, with links resolved against the other steps.
std::vector<uncertainty::Input> readBudgetInputs(Evaluator& evaluator, const QString& step, Findings& found,
                                                 BudgetDetail& detail);

/// "(994 ± 50) mg/kg": U to two significant digits, and the value to the same place.
Text roundedResult(double value, double expanded, const QString& unit);

Text budgetConclusion(Page& page);
void describeBudget(Page& page);

} // namespace miara
