#include "core/analyses/common/sector_limits.h"
#include "core/analyses/plan/plan.h"
#include "core/analyses/range/range.h"

#include <cmath>

// The plan against its rule set.
namespace miara {
namespace {

bool isAsInRules(const Inputs& inputs, const SettingKind& kind, const QString& value) {
    const auto bare = [](QString text) { return text.remove(u' ').replace(u',', u'.'); };
    return bare(inputs.effective(kind)) == bare(value);
}

} // namespace

void holdPlanToRules(const Inputs& inputs, QList<Text>& lacking, Findings& found) {
    const SectorRules* rules = rulesOf(inputs);
    if (rules == nullptr)
        return;
    const AnalyteGroup* group = rules->groupOf(inputs.content(), 0);
    if (group == nullptr && !rules->groups.isEmpty())
        lacking << settingKind(plan::group).label;
    const double legal = inputs.number(plan::legalLimit);
    const bool needed = !rules->legalLimit.isEmpty() && (group == nullptr || group->needsLegalLimit);
    if (needed && !(legal > 0))
        lacking << rules->legalLimit;
    if (!rules->legalLimit.isEmpty() && legal < inputs.number(range::low) && legal > 0)
        found.warnings << Text::tr("%1 is %2, below the declared range, so the method cannot check it.")
                              .arg(rules->legalLimit, Text::exact(legal).withUnit(inputs.unit()));
    for (const Step& each : steps()) {
        const bool asked =
            rules->settings.value(each.inclusion()) == u"yes" ||
            std::ranges::count(rules->criteria, each.id, [](const auto& one) { return one.kind->step; }) > 0;
        if (asked && each.isCharacteristic() && !inputs.plans(each.id))
            found.warnings << Text::tr("The rule set asks for “%1”, which the plan leaves out.").arg(each.title);
    }
}

QList<Text> departuresFromRules(const Inputs& inputs) {
    QList<Text> departures;
    const SectorRules* rules = rulesOrNone(inputs.content());
    if (rules == nullptr)
        return departures;
    for (const auto& [key, value] : rules->settings.asKeyValueRange()) {
        const SettingKind& kind = settingKind(key);
        const bool valid = kind.fault(inputs.stored(key)).isEmpty();
        if (valid && !kind.is(SettingKind::Inclusion) && inputs.plans(kind.step) &&
            !isAsInRules(inputs, kind, value))
            departures << Text::tr("The plan departs from its rule set: “%1” is %2, not %3.")
                              .arg(kind.label,
                                   inputs.shown(kind).isEmpty() ? Text::tr("not set") : inputs.shown(kind),
                                   kind.shown(value));
    }
    if (const double legal = parseCell(inputs.stored(plan::legalLimit)).value;
        !rules->legalLimit.isEmpty() && legal > parseCell(inputs.stored(range::high)).value)
        departures << Text::tr("%1 is %2, above the declared range.")
                          .arg(rules->legalLimit, Text::exact(legal).withUnit(inputs.unit()));
    return departures;
}

QList<Text> sourcesOfSettings(const Inputs& inputs, const QString& step) {
    QList<Text> sources;
    const SectorRules* rules = rulesOrNone(inputs.content());
    if (rules == nullptr)
        return sources;
    for (const auto& [key, value] : rules->settings.asKeyValueRange()) {
        const SettingKind& kind = settingKind(key);
        if (kind.step != step || kind.role != SettingKind::Criterion || kind.is(SettingKind::Inclusion) ||
            kind.is(SettingKind::OfDesign))
            continue;
        if (!kind.fault(inputs.stored(key)).isEmpty() || !isAsInRules(inputs, kind, value))
            return {ownCriterion()};
        sources = {rules->source};
    }
    return sources;
}

} // namespace miara
