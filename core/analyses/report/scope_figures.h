#pragma once

#include "core/analyses/common/shared_settings.h"
#include "core/analyses/range/range.h"

// The two figures by which a method is known, for whoever signs it. Each is empty where its step is not planned.
namespace miara {

inline KeyFigures figuresOfRange(Evaluator& evaluator) {
    return evaluator.inputs().plans(range::step) ? keyFiguresOf(evaluator, range::step) : KeyFigures();
}

inline KeyFigures figuresOfUncertainty(Evaluator& evaluator) {
    return evaluator.inputs().plans(uncertainty::step) ? keyFiguresOf(evaluator, uncertainty::step) : KeyFigures();
}

} // namespace miara
