#include "core/report/rules_text.h"

#include "core/study/steps.h"

namespace miara {
namespace {

Text borderText(const RuleSet& rules, const BandEdge& border) {
    if (border.of == BandEdge::Nothing)
        return border.amount.text({});
    const Text whole = border.of == BandEdge::Lowest    ? Text::tr("the range's lower end")
                       : border.of == BandEdge::Highest ? Text::tr("the range's upper end")
                                                        : rules.legalLimit;
    return border.times == 1 ? whole : Text::notation("%1 × %2").arg(Text::exact(border.times), whole);
}

/// "lead, ML ≥ 0.1 mg/kg".
Text scopeOf(const RuleSet& rules, const RuleSetCriterion& criterion) {
    const bool ofLimit = criterion.kind->measure == CriterionKind::OfLegalLimit && criterion.isBanded();
    const auto group = std::ranges::find(rules.groups, criterion.group, &AnalyteGroup::id);
    const Text band = criterion.kind->measure == CriterionKind::Level ? Text() : levelsOfBand(rules, criterion);
    const Text entered = !criterion.withLegalLimit.has_value() ? Text()
                         : criterion.withLegalLimit == true    ? Text::tr("with a legal limit")
                                                               : Text::tr("with no legal limit");
    return Text::join({group == rules.groups.end() ? Text() : group->name, entered,
                       Text::join({ofLimit ? rules.legalLimit : Text(), band})},
                      ", ");
}

Text tiedLimit(const RuleSetCriterion& criterion) {
    const Text other =
        (criterion.asFound ? Text::tr("the figure found under “%1”") : Text::tr("the limit under “%1”"))
            .arg(criterion.tiedTo->label);
    return criterion.written.isEmpty() ? other : Text::notation("%1 × %2").arg(criterion.written, other);
}

Text limitOf(const RuleSet& rules, const RuleSetCriterion& criterion) {
    if (criterion.tiedTo != nullptr)
        return tiedLimit(criterion);
    switch (criterion.kind->measure) {
    case CriterionKind::OfLegalLimit:
        return criterion.limit.relative ? Text::notation("%1 × %2").arg(criterion.written, rules.legalLimit)
                                        : criterion.written;
    case CriterionKind::Ratio: return Text::notation("< %1").arg(criterion.written);
    case CriterionKind::Count: return Text::notation("≥ %1").arg(criterion.written);
    case CriterionKind::Level: return levelsOfBand(rules, criterion);
    default: return Text::notation("%1").arg(criterion.written);
    }
}

TableBlock criteriaOfRules(const RuleSet& rules) {
    TableBlock table{{Text::tr("Criterion"), Text::tr("Holds for"), Text::tr("Limit"), Text::tr("Source")}};
    const RuleSetCriterion* above = nullptr;
    for (const RuleSetCriterion& criterion : rules.criteria) {
        const bool continues =
            above != nullptr && above->kind == criterion.kind &&
            above->source.marked(Language::English) == criterion.source.marked(Language::English);
        if (continues && criterion.isPoint() && above->isPoint() && above->group == criterion.group &&
            above->withLegalLimit == criterion.withLegalLimit)
            table.rows.last()[2] = Text::join({table.rows.last()[2].text, limitOf(rules, criterion)}, ";\n");
        else
            table.rows << QList<TableCell>{continues ? Text() : criterion.kind->label, scopeOf(rules, criterion),
                                           limitOf(rules, criterion), continues ? Text() : criterion.source};
        above = &criterion;
    }
    if (std::ranges::all_of(table.rows, [](const QList<TableCell>& row) { return row[1].text.isEmpty(); })) {
        table.header.removeAt(1);
        for (QList<TableCell>& row : table.rows)
            row.removeAt(1);
    }
    return table;
}

TableBlock settingsOfRules(const RuleSet& rules) {
    TableBlock table{{Text::tr("Step"), Text::tr("Setting"), Text::tr("Value")}};
    for (const Step& each : steps())
        for (const SettingKind& kind : settingKinds())
            if (kind.step == each.id && rules.settings.contains(kind.key))
                table.rows << QList<TableCell>{
                    each.title, kind.is(SettingKind::Inclusion) ? Text::tr("In the plan") : kind.label,
                    rules.settings[kind.key].isEmpty()
                        ? Text::tr("not set")
                        : Text::notation("%1").arg(kind.shown(rules.settings[kind.key]))};
    return table;
}

Text uncheckedDemands(const RuleSet& rules) {
    QList<Text> all = rules.unchecked;
    for (const AnalyteGroup& group : rules.groups)
        all += group.unchecked;
    return all.isEmpty()
               ? Text()
               : Text::tr("Miara does not check these demands of the text: %1.").arg(Text::join(all, "; "));
}

} // namespace

Text levelsOfBand(const RuleSet& rules, const RuleSetCriterion& criterion) {

    const auto side = [&](const BandEdge& border, const char* included, const char* excluded) {
        return border.isOpen()
                   ? Text()
                   : Text::notation(border.included ? included : excluded).arg(borderText(rules, border));
    };
    const Text band = Text::join({side(criterion.from, "≥ %1", "> %1"), side(criterion.to, "≤ %1", "< %1")}, "; ");
    if (!criterion.isPoint())
        return band;
    const Text point = borderText(rules, criterion.at);
    return band.isEmpty() ? point : Text::tr("%1 (or else %2)").arg(point, band);
}

QList<Block> describeRules(const RuleSet& rules, bool withSettings) {
    QList<Block> blocks{Heading{Text::join({settingKind(plan::rules).label, rules.title()}, ": ")}};
    if (!rules.criteria.isEmpty())
        blocks << criteriaOfRules(rules);
    if (withSettings && !rules.settings.isEmpty())
        blocks << settingsOfRules(rules);
    if (const Text unchecked = uncheckedDemands(rules); !unchecked.isEmpty())
        blocks << Paragraph{unchecked};
    return blocks << Paragraph{
               Text::join({rules.remark,
                           Text::tr("A limit of the laboratory's own holds where it is stricter. The study keeps "
                                    "its own copy of the set. Such rules are often amended, so the manager "
                                    "confirms it against the text in force when approving.")}),
               Paragraph::Note};
}

} // namespace miara
