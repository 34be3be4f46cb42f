#include "core/analyses/plan/plan.h"
#include "core/report/rules_text.h"
#include "core/study/legal_limit.h"
#include "core/study/relevance.h"

// Form 3.
namespace miara {
namespace {

bool isPlannedCount(const SettingKind& kind) {
    return kind.is(SettingKind::OfDesign) && kind.type == SettingKind::Whole && kind.fallback != nullptr;
}

bool isIdle(const SettingKind& kind, const Inputs& inputs) {
    const QString value = inputs.stored(kind.key);
    const bool usual =
        value == kind.defaultValue && (kind.is(SettingKind::Quiet) || kind.role == SettingKind::Safeguard);
    return value.isEmpty() || usual || (kind.role != SettingKind::Safeguard && !applies(kind, inputs));
}

Text plannedValue(const SettingKind& kind, const Inputs& inputs) {
    return kind.inUnit == InUnit::No || kind.type == SettingKind::Limit
               ? inputs.shown(kind)
               : inputs.shown(kind).withUnit(inputs.stored(plan::unit));
}

/// The levels that were measured stand in each form.
Text plannedCounts(const Inputs& inputs) {
    QList<Text> counts;
    for (const SettingKind& kind : settingKinds())
        if (const QString value = inputs.stored(kind.key);
            isPlannedCount(kind) && inputs.plans(kind.step) && isOfKind(inputs.content(), kind.methods))
            counts << Text::join({kind.label, kind.shown(value.isEmpty() ? kind.fallback(inputs) : value)}, ": ");
    return Text::join(counts, "; ");
}

TableBlock methodData(const Page& page) {
    const Inputs& inputs = page.inputs();
    TableBlock facts{.style = TableBlock::Facts};
    const auto add = [&](const Text& label, const Text& value) {
        if (!value.isEmpty())
            facts.rows << QList<TableCell>{label, value};
    };
    for (const SettingKind& kind : settingKinds()) {
        const bool alreadyAbove =
            page.onPaper() && (kind.key == plan::method || kind.key == plan::matrix || kind.key == plan::unit);
        if (kind.step == plan::step && kind.key != plan::simulated && kind.key != plan::group &&
            !isPlannedCount(kind) && !alreadyAbove && !isIdle(kind, inputs))
            add(kind.label, plannedValue(kind, inputs));
        if (kind.key == plan::intendedUse)
            add(Text::tr("Legal limit"), legalLimitText(inputs));
    }
    add(Text::tr("Design of the work"), plannedCounts(inputs));
    return facts;
}

Text plannedCriteria(const Inputs& inputs, const Step& step) {
    QList<Text> criteria;
    if (const RuleSet* rules = rulesOf(inputs);
        rules != nullptr &&
        std::ranges::count(rules->criteria, step.id, [](const auto& one) { return one.kind->step; }) > 0)
        criteria << Text::tr("Those of the rule set, below.");
    for (const SettingKind& kind : settingKinds())
        if (kind.step == step.id && kind.role == SettingKind::Criterion && !kind.is(SettingKind::Inclusion) &&
            inputs.stored(kind.key) != u"no" && !isIdle(kind, inputs))
            criteria << Text::join({kind.label, plannedValue(kind, inputs)}, ": ");
    if (const auto standing = analysisOf(step.id).defaultCriterion)
        criteria << standing(inputs);
    return Text::join(criteria, "\n");
}

} // namespace

void describePlan(Page& page) {
    const Inputs& inputs = page.inputs();
    page.heading(Text::tr("Method data"));
    page.add(methodData(page));
    TableBlock table{{Text::tr("Characteristic"), Text::tr("Criteria"), Text::tr("Form")}};
    for (const Step& step : steps())
        if (step.isCharacteristic() && inputs.plans(step.id))
            table.rows << QList<TableCell>{step.title, plannedCriteria(inputs, step),
                                           page.formReference({step.form})};
    page.heading(Text::tr("Characteristics to be determined"));
    page.add(table);
    if (const RuleSet* rules = rulesOf(inputs))
        page.blocks += describeRules(*rules, false);
}

Text planConclusion(Page& page) {
    return page.findings().verdict == Outcome::Pass ? Text::tr("The plan is complete.")
                                                    : Text::tr("The plan is not complete yet.");
}

} // namespace miara
