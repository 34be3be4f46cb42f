#pragma once

#include "core/analyses/common/shared_settings.h"
#include "core/report/evaluation.h"

// What the steps share that look for an effect on the result.
namespace miara {

/// Half the target U, where that is in the result's unit: an effect of the size of the target standard uncertainty.
Tolerance halfOfTarget(const Inputs& inputs, double level);

/// Where a step has no limit of its own: that percentage of the level. With no true zero it is `halfOfTarget`,
/// and may be unset.
Tolerance effectThatMatters(const Inputs& inputs, PositiveSetting percentage, double level);

/// The gap of a step that has neither.
Text limitInUnitIsNeeded(const Inputs& inputs, SettingName limit);

/// The least count above `present` that is `enough`; 0 where no laboratory would measure so many.
int leastCount(double present, const std::function<bool(double)>& enough);

} // namespace miara
