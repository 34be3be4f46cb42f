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

Text levelsOfBand(const SectorCriterion& criterion) {
    const auto level = [](const Border& border) {
        return border.isLowest ? Text::tr("the range's lower end") : border.amount.text({});
    };
    const auto side = [&](const Border& border, const char* included, const char* excluded) {
        return border.isOpen() ? Text() : Text::notation(border.included ? included : excluded).arg(level(border));
    };
    return Text::join({side(criterion.from, "≥ %1", "> %1"), side(criterion.to, "≤ %1", "< %1")}, "; ");
}

/// "lead, ML ≥ 0.1 mg/kg".
Text scopeOf(const SectorRules& rules, const SectorCriterion& criterion) {
    const bool ofLimit = criterion.kind->measure == CriterionKind::OfLegalLimit && criterion.isBanded();
    const auto group = std::ranges::find(rules.groups, criterion.group, &AnalyteGroup::id);
    return Text::join({group == rules.groups.end() ? Text() : group->name,
                       Text::join({ofLimit ? rules.legalLimit : Text(), levelsOfBand(criterion)})},
                      ", ");
}

Text limitOf(const SectorRules& rules, const SectorCriterion& criterion) {
    switch (criterion.kind->measure) {
    case CriterionKind::OfLegalLimit:
        return criterion.limit.relative ? Text::notation("%1 × %2").arg(criterion.written, rules.legalLimit)
                                        : criterion.written;
    case CriterionKind::Ratio: return Text::notation("< %1").arg(criterion.written);
    case CriterionKind::Count: return Text::notation("≥ %1").arg(criterion.written);
    default: return Text::notation("%1").arg(criterion.written);
    }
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
        if (kind.step != step || kind.role != SettingKind::Criterion || kind.is(SettingKind::Inclusion))
            continue;
        if (!kind.fault(inputs.stored(key)).isEmpty() || !isAsInRules(inputs, kind, value))
            return {ownCriterion()};
        sources = {rules->source};
    }
    return sources;
}

void describeRules(Page& page) {
    const SectorRules* rules = rulesOf(page.inputs());
    if (rules == nullptr)
        return;
    page.heading(Text::join({settingKind(plan::rules).label, rules->title()}, ": "));
    TableBlock table{{Text::tr("Criterion"), Text::tr("Holds for"), Text::tr("Limit"), Text::tr("Source")}};
    const SectorCriterion* above = nullptr;
    for (const SectorCriterion& criterion : rules->criteria) {
        const bool continues =
            above != nullptr && above->kind == criterion.kind &&
            above->source.marked(Language::English) == criterion.source.marked(Language::English);
        table.rows << QList<TableCell>{continues ? Text() : criterion.kind->label, scopeOf(*rules, criterion),
                                       limitOf(*rules, criterion), continues ? Text() : criterion.source};
        above = &criterion;
    }
    if (!table.rows.isEmpty())
        page.add(table);
    page.paragraph(
        Text::join(
            {rules->remark, Text::tr("A limit of the laboratory's own holds where it is stricter. The study keeps "
                                     "its own copy of the set. Such rules are often amended, so the manager "
                                     "confirms it against the text in force when approving.")}),
        Paragraph::Note);
}

} // namespace miara
