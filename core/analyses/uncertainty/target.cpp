#include "core/analyses/common/evidence.h"
#include "core/analyses/common/replicates.h"
#include "core/analyses/common/rule_set_limits.h"
#include "core/analyses/uncertainty/uncertainty.h"

#include <cmath>

// Where U has a target.
namespace miara {
namespace {

using uncertainty::TargetHolds;

bool isLegalLimit(const Inputs& inputs, double level, LevelKind kind) {
    return std::ranges::any_of(std::array{plan::legalMinimum, plan::legalLimit}, [&](NumberSetting key) {
        const double limit = inputs.number(key);
        if (inputs.onIntervalScale())
            return std::abs(level - limit) <=
                   (kind == LevelKind::Mean ? reachOnScale(inputs) / 2 : 2e-9 * std::abs(limit));
        return stats::factorApart(level, limit) < (kind == LevelKind::Mean ? sameLevelFactor : 1 + 2e-9);
    });
}

bool hasLegalLimit(const Inputs& inputs) {
    const double highest = std::fmax(inputs.number(plan::legalMinimum), inputs.number(plan::legalLimit));
    return inputs.onIntervalScale() ? !std::isnan(highest) : highest > 0;
}

} // namespace

bool lacksTarget(const Inputs& inputs) {
    bool has =
        !inputs.text(uncertainty::target).isEmpty() || !ruleSetCriteria(inputs, uncertainty::target).isEmpty();
    for (RowReader rows(inputs, plan::criteria); rows.next();)
        has |= rows.label(plan::criterion) == uncertainty::target;
    return !has && inputs.choice(uncertainty::targetHolds) != TargetHolds::WhereSet;
}

FoundLimit targetOf(const Inputs& inputs, double level, LevelKind kind) {
    if (inputs.choice(uncertainty::targetHolds) == TargetHolds::AtLegalLimit && !isLegalLimit(inputs, level, kind))
        return {};
    return limitAt(inputs, uncertainty::target, level, kind);
}

void acceptWithoutTarget(Findings& found, const Inputs& inputs) {
    const TargetHolds holds = inputs.choice(uncertainty::targetHolds);
    if (holds == TargetHolds::AtLegalLimit && !hasLegalLimit(inputs))
        found.gaps << Text::tr("The target U is for the legal limit, and none is entered.");
    for (int i = 1; i <= found.value("points") && holds != TargetHolds::InRange; ++i) {
        const QString key = "point." + QString::number(i);
        const bool asked = holds == TargetHolds::AtLegalLimit &&
                           isLegalLimit(inputs, found.value(key + ".level"), LevelKind::Nominal);
        if (!asked && !found.has(key + ".allowed") && found.value(key + ".expanded") > 0) {
            found.checks[key] = Outcome::Pass;
            found.reasons.remove(key);
        }
    }
}

} // namespace miara
