#include "core/analyses/plan/plan.h"
#include "core/report/rules_text.h"

// Form 3.
namespace miara {
namespace {

bool isPlannedCount(const SettingKind& kind) {
    return kind.is(SettingKind::OfDesign) && kind.type == SettingKind::Whole && kind.fallback != nullptr;
}

} // namespace

void describePlan(Page& page) {
    const Inputs& inputs = page.inputs();
    TableBlock facts{.style = TableBlock::Facts};
    for (const SettingKind& kind : settingKinds()) {
        const bool alreadyAbove =
            page.onPaper() && (kind.key == plan::method || kind.key == plan::matrix || kind.key == plan::unit);
        const bool usualSafeguard =
            kind.role == SettingKind::Safeguard && inputs.content().setting(0, kind.key) == kind.standard;
        if (kind.step == plan::step && kind.key != plan::simulated && !isPlannedCount(kind) && !alreadyAbove &&
            !usualSafeguard && kind.key != plan::group && !inputs.shown(kind).isEmpty())
            facts.rows << QList<TableCell>{kind.label, inputs.shown(kind)};
    }
    QList<Text> design;
    for (const SettingKind& kind : settingKinds()) {
        const QString value = inputs.stored(kind.key);
        // The levels that were measured stand in each form.
        if (isPlannedCount(kind) && (kind.step == plan::step || inputs.plans(kind.step)))
            design << Text::join({kind.label, kind.shown(value.isEmpty() ? kind.fallback(inputs) : value)}, ": ");
    }
    if (!design.isEmpty())
        facts.rows << QList<TableCell>{Text::tr("Design of the work"), Text::join(design, "; ")};
    page.heading(Text::tr("Method data"));
    page.add(facts);
    TableBlock table{{Text::tr("Characteristic"), Text::tr("Criteria"), Text::tr("Form")}};
    for (const Step& step : steps()) {
        if (!step.isCharacteristic() || !inputs.plans(step.id))
            continue;
        QList<Text> criteria;
        for (const SettingKind& kind : settingKinds()) {
            const QString value = inputs.content().setting(0, kind.key);
            const bool idle = kind.is(SettingKind::Inclusion) || value.isEmpty() || value == "no" ||
                              (!kind.needs.isEmpty() && inputs.stored(kind.needs) == "no") ||
                              (kind.is(SettingKind::Quiet) && value == kind.standard) ||
                              (kind.applies != nullptr && !kind.applies(inputs));
            if (kind.step == step.id && kind.role == SettingKind::Criterion && !idle)
                criteria << Text::join({kind.label, kind.shown(value)}, ": ");
        }

        if (const SectorRules* rules = rulesOf(inputs);
            rules != nullptr &&
            std::ranges::count(rules->criteria, step.id, [](const auto& one) { return one.kind->step; }) > 0)
            criteria.prepend(Text::tr("Those of the rule set, below."));
        if (const auto standing = analysisOf(step.id).standingCriterion)
            criteria << standing(inputs);
        table.rows << QList<TableCell>{step.title, Text::join(criteria, "\n"), page.formReference({step.form})};
    }
    page.heading(Text::tr("Characteristics to be determined"));
    page.add(table);
    if (const SectorRules* rules = rulesOf(inputs))
        page.blocks += describeRules(*rules, false);
}

Text planConclusion(Page& page) {
    return page.findings().verdict == Outcome::Pass ? Text::tr("The plan is complete.")
                                                    : Text::tr("The plan is not complete yet.");
}

} // namespace miara
