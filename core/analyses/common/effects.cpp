#include "core/analyses/common/effects.h"

#include "core/analyses/precision/precision.h"
#include "core/analyses/uncertainty/uncertainty.h"
#include "core/study/criteria.h"

#include <cmath>

namespace miara {

Tolerance halfOfTarget(const Inputs& inputs, double level) {
    const Tolerance target = criterionAt(inputs, uncertainty::target, level).limit;
    return target.isSet() && !target.relative ? Tolerance{target.at(level) / 2} : Tolerance();
}

Tolerance effectThatMatters(const Inputs& inputs, PositiveSetting percentage, double level) {
    return inputs.onIntervalScale() ? halfOfTarget(inputs, level) : Tolerance{inputs.number(percentage), true};
}

Text limitInUnitIsNeeded(const Inputs& inputs, SettingName limit) {
    return Text::join(
        {settingKind(limit).label,
         Text::tr("The quantity has no true zero, so this needs a limit in the result's unit, such as “%1”.")
             .arg(Text::exact(0.5).withUnit(inputs.unit()))},
        ": ");
}

DaysSpread spreadBetweenDays(Evaluator& evaluator, double level) {
    const bool relative = !evaluator.inputs().onIntervalScale() && level > 0;
    const PrecisionAt nearest = nearestPrecision(evaluator, level, &PrecisionAt::sI, relative);
    const double between = stats::square(nearest.sI) - stats::square(nearest.sr);
    if (!(between > 0))
        return {};
    // Satterthwaite, for s_L² = s_I² − s_r², would fall below one; the days behind s_I set its worth.
    return {std::sqrt(between) * (relative && nearest.mean > 0 ? level / nearest.mean : 1), nearest.dofI};
}

int leastCount(double present, const std::function<bool(double)>& enough) {
    constexpr int most = 200;
    for (int count = std::max(2, static_cast<int>(present) + 1); count <= most; ++count)
        if (enough(count))
            return count;
    return 0;
}

} // namespace miara
