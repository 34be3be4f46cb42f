#pragma once

#include "core/report/steps/budget.h"

// The head of Form 27: which uncertainty is reported, how it compares with its target, and conformity.
namespace miara {

/// One way to U, as a function of the result as it is reported. It holds on to the evaluator that made it.
struct Approach {
    std::function<UncertaintyAt(double)> at{};
    std::vector<double> levels{}; ///< at which it is first compared with the target
    std::vector<double> peaks{};  ///< where U may be largest, if they are in the range
    QList<Text> objections{};     ///< why it cannot be reported
    QList<Reservation> reservations{};
    QList<Text> notes{};
};

/// Throws Problem where that approach gives no U.
Approach approachOf(Evaluator& evaluator, const QString& id);

/// The one that a person chose, else the first that covers the range; empty where none has been begun.
QString chosenApproach(Evaluator& evaluator);

bool coversTheRange(Evaluator& evaluator, const Approach& approach);
Text approachName(const Inputs& inputs, const QString& approach);

/// Holds U against the interlaboratory rounds and the comparison of methods.
void confrontWithComparisons(Evaluator& evaluator, const Approach& reported, Findings& found);

struct UncertaintyDetail {
    QString approach{};
    QList<Tolerance> targets{}; ///< one for each point
};

void recordConformity(Evaluator& evaluator, const Approach& reported, Findings& found);
Text conformityStatement(Page& page);
void addConformity(Page& page);

Text uncertaintyConclusion(Page& page);
void describeUncertainty(Page& page);
Requirements uncertaintyRequirements(Page& page);

} // namespace miara
