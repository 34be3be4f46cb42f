#pragma once

#include "core/control/routine_result.h"

// A routine result against its limits, by the study's decision rule.
namespace miara {

/// Sets the decision and its sentence, where there is a limit. Throws Problem for limits that make no sense.
void stateConformity(RoutineResult& result, Evaluator& evaluator, const UncertaintyAt& u,
                     const ResultLimits& given);

/// The same for any limits and rule; `rule` is its name.
void stateConformity(RoutineResult& result, const UncertaintyAt& u, uncertainty::Specification specification,
                     const Text& rule, bool intervalScale);

/// Only the sentence, for the result's decision or for its lack of one.
void wordConformity(RoutineResult& result, const uncertainty::Specification& specification, const Text& rule);

using ConformityStater = std::function<void(RoutineResult&, const UncertaintyAt&)>;

/// Whoever reads the line must come to the decision that stands beside it.
void addDigitsForDecision(RoutineResult& result, const ConformityStater& state);

} // namespace miara
