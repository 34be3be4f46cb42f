#include "core/analyses/common/effects.h"

#include "core/analyses/common/shared_settings.h"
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

int leastCount(double present, const std::function<bool(double)>& enough) {
    constexpr int most = 200;
    for (int count = std::max(2, static_cast<int>(present) + 1); count <= most; ++count)
        if (enough(count))
            return count;
    return 0;
}

} // namespace miara
