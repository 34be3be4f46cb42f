#include "core/analyses/plan/questions.h"

#include "core/analyses/limits/limits.h"
#include "core/analyses/linearity/linearity.h"
#include "core/analyses/precision/precision.h"
#include "core/analyses/range/range.h"

#include "core/analyses/trueness/trueness.h"
#include "core/analyses/uncertainty/uncertainty.h"
#include "core/study/criteria.h"
#include "core/study/rule_set.h"

namespace miara {
namespace {

AskedSettings askedSettings(std::initializer_list<SettingName> names) {
    AskedSettings kinds;
    for (const SettingName name : names)
        kinds << &settingKind(name);
    return kinds;
}

} // namespace

const AskedSettings& verdictSettings() {
    static const AskedSettings kinds = [] {
        AskedSettings all =
            askedSettings({plan::unit, range::low, range::high, plan::legalMinimum, plan::legalLimit,
                           precision::standardR, precision::standardReproducibility, precision::repeatability,
                           precision::intermediate, trueness::bias, uncertainty::target, uncertainty::approach});
        for (const SettingKind& kind : settingKinds())
            if (kind.is(SettingKind::AskedFirst))
                all << &kind;
        return all;
    }();
    return kinds;
}

const AskedSettings& resultSettings() {
    static const AskedSettings kinds = askedSettings({plan::scale, plan::resolution, range::dilution});
    return kinds;
}

bool isAskedFirst(const SettingKind& kind, const Inputs& inputs) {
    const bool verifies = inputs.stored(plan::purpose) == u"verification";
    const bool ofStandard = kind.key == precision::standardR || kind.key == precision::standardReproducibility;
    const bool ownSpread = kind.key == precision::repeatability || kind.key == precision::intermediate;
    return !inputs.stored(kind.key).isEmpty() || !(verifies ? ownSpread : ofStandard);
}

const SettingKind* lackingCriterion(const Inputs& inputs) {
    const auto isSet = [&](LimitSetting key) {
        return !inputs.stored(key).isEmpty() || !bandsOf(inputs, key).isEmpty();
    };
    const auto limits = {precision::repeatability, precision::intermediate, precision::standardR,
                         precision::standardReproducibility};
    try {
        if (!inputs.plans(precision::step) || rulesOf(inputs) != nullptr || std::ranges::any_of(limits, isSet) ||
            !analysisOf(precision::step).defaultCriterion(inputs).isEmpty())
            return nullptr;
    } catch (const Problem&) {
        return nullptr; // What is not valid says so itself.
    }
    const SettingKind& ofStandard = settingKind(precision::standardR);
    return isAskedFirst(ofStandard, inputs) ? &ofStandard : &settingKind(precision::repeatability);
}

QList<Choice> stepsAMethodMayLack() {
    return {{linearity::step, Text::tr("The method has no calibration")},
            {limits::step, Text::tr("The method has no detection limit")}};
}

bool holdsRows(const Inputs& inputs, const QString& step) {
    return std::ranges::any_of(tableKinds(), [&](const TableKind& kind) {
        return kind.step == step && !kind.shared && inputs.hasRows(kind.id);
    });
}

bool isAbsentFromMethod(const Inputs& inputs, const QString& step) {
    return (step == linearity::step || step == limits::step) && !inputs.plans(step) && !holdsRows(inputs, step);
}

} // namespace miara
