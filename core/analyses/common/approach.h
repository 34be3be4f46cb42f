#pragma once

#include "core/analyses/common/further_work.h"
#include "core/report/evaluation.h"
#include "core/uncertainty/variance.h"

// What each way to an uncertainty hands to the step that reports one.
namespace miara {

/// U at one level of the result; missing where nothing tells it.
struct UncertaintyAt {
    double expanded = stats::missing;
    double k = 2;
    bool extrapolated = false;
};

/// One way to U, as a function of the result as it is reported. It holds on to the evaluator that made it.
struct Approach {
    std::function<UncertaintyAt(double)> at{};
    std::vector<double> levels{}; ///< at which it is first compared with the target
    std::vector<double> peaks{};  ///< where U may be largest, if they are in the range
    QList<Text> objections{};     ///< why it cannot be reported
    QList<Reservation> reservations{};
    QList<Text> notes{};
    /// U at a level after that work, if the new results scatter as these did. Empty where it cannot be told.
    std::function<double(double, const FurtherWork&)> after{};
};

/// The levels, as measured, at which a precision was found.
struct MeasuredSpan {
    double low = stats::missing;
    double high = stats::missing;
    double correction = 1;
    bool hasBlanks = false;
};

/// From the keys that every approach by precision records.
MeasuredSpan measuredSpanOf(const Findings& found);

/// A U from precision is extrapolated beside the levels that were measured, and unknown far from them.
UncertaintyAt withinReach(const Inputs& inputs, const MeasuredSpan& span, double level, UncertaintyAt found);

/// Why k is above 2, and how many days would bring it there; empty where it is 2.
Text coverageNote(const Text& place, double k, const uncertainty::Variance& variance);

std::vector<double> rangeEndsOr(Evaluator& evaluator, const std::vector<double>& fallback);

/// "(994 ± 50) mg/kg": U to two significant digits, and the value to the same place.
Text roundedResult(double value, double expanded, const QString& unit);

} // namespace miara
