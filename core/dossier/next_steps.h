#pragma once

#include "core/report/evaluation.h"

namespace miara {

struct NextStep {
    QString step{}; ///< where it is done
    Text action{};
};

/// What stands between this analyte and a verdict of "fit", in the order of the work.
QList<NextStep> nextSteps(Evaluator& evaluator);

} // namespace miara
