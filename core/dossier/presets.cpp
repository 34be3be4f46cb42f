#include "core/dossier/presets.h"

#include "core/analyses/budget/budget.h"
#include "core/analyses/limits/limits.h"
#include "core/analyses/linearity/linearity.h"
#include "core/analyses/precision/precision.h"
#include "core/analyses/robustness/robustness.h"
#include "core/analyses/selectivity/selectivity.h"
#include "core/analyses/top_down/top_down.h"
#include "core/analyses/uncertainty/uncertainty.h"
#include "core/dossier/rule_sets.h"
#include "core/study/steps.h"

namespace miara {

namespace {

QList<Preset> presetsForAmounts() {
    return {{.id = "procedure",
             .label = Text::tr("A method with a calibration curve"),
             .purpose = Text::tr("Validate a chromatographic or spectrometric method."),
             .icon = "graph-up"},
            {.id = "no-curve",
             .label = Text::tr("A method with no calibration"),
             .purpose = Text::tr("Validate a titration, gravimetry or a physical property."),
             .icon = "eyedropper",
             .calibrated = false},
            {.id = "standard",
             .label = Text::tr("A standard method with a calibration curve"),
             .purpose = Text::tr("Verify it against its r and R, as for sulfur in diesel."),
             .icon = "clipboard-check",
             .verifies = true},
            {.id = "standard-no-curve",
             .label = Text::tr("A standard method with no calibration"),
             .purpose = Text::tr("Verify it against its r and R, as for a flash point."),
             .icon = "clipboard-check",
             .calibrated = false,
             .verifies = true},
            {.id = "ich",
             .label = Text::tr("Validation by ICH Q2"),
             .purpose = Text::tr("For medicines: fewer replicates, with selectivity and robustness."),
             .icon = "capsule",
             .ich = true}};
}

/// Such methods are nearly always standard ones. What only other kinds have would stand in the history.
Content withMethodKind(Content content, const QString& id) {
    content.setSetting(allAnalytes, plan::kind, id);
    content.setSetting(allAnalytes, plan::purpose, "verification");
    content.setSetting(allAnalytes, plan::origin, "standard");
    const auto isForeign = [kind = content](const QMap<QString, QString>::iterator& setting) {
        return !isOfKind(kind, settingKind(setting.key()).methods);
    };
    content.shared.settings.removeIf(isForeign);
    for (Analyte& analyte : content.analytes)
        analyte.settings.removeIf(isForeign);
    return content;
}

} // namespace

const QList<Preset>& presets() {
    static const QList<Preset> all = [] {
        QList<Preset> found = presetsForAmounts();
        for (const MethodKind& kind : methodKinds())
            found << Preset{kind.id, kind.title, kind.purpose, kind.icon};
        return found;
    }();
    return all;
}

Content startingContent(const QMap<QString, QString>& laboratorySettings) {
    Content content{{{{linearity::weights, "auto"},
                      {precision::horwitz, "thompson"},
                      {precision::standardTest, "chi-squared"}}}};
    content.shared.settings.insert(laboratorySettings);
    return content;
}

Content withPreset(Content content, const QString& id) {
    content = withRules(content, {});
    if (std::ranges::count(methodKinds(), id, &MethodKind::id) > 0)
        return withMethodKind(content, id);
    if (methodKindOf(content) != nullptr) {
        content = withMethodKind(content, ofAmounts.toString());
        content.shared.settings.insert(startingContent().shared.settings);
    }
    const Preset& preset = *std::ranges::find(presets(), id, &Preset::id);
    const bool verifies = preset.verifies;
    const bool ich = preset.ich;
    const auto set = [&](const QString& key, bool special, const char* value) {
        content.setSetting(allAnalytes, key, special ? value : settingKind(key).defaultValue);
    };
    set(plan::purpose, verifies, "verification");
    set(plan::origin, verifies, "standard");
    set(step(linearity::step).inclusion(), !preset.calibrated, "no");
    set(step(limits::step).inclusion(), !preset.calibrated, "no");
    set(step(budget::first.step).inclusion(), verifies, "no");
    // The laboratory's own U comes first, and the standard's R serves where there is none.
    set(step(topDown::step).inclusion(), verifies, "yes");
    set(uncertainty::approach, verifies, "auto");
    set(plan::aoac, verifies || ich, "no");
    set(plan::design, ich, "ich");
    set(limits::method, ich, "residual");
    set(step(selectivity::step).inclusion(), ich, "yes");
    set(step(robustness::step).inclusion(), ich, "yes");
    set(step(uncertainty::step).inclusion(), ich, "no");
    return content;
}

Content planOf(const Content& other) {
    Content plan = other;
    const auto keepPlan = [](ContentPart& scope) {
        scope.tables.removeIf(
            [](const QMap<QString, Table>::iterator& table) { return !tableKind(table.key()).ofPlan; });
        scope.settings.removeIf([](const QMap<QString, QString>::iterator& setting) {
            const SettingKind& kind = settingKind(setting.key());
            return kind.role == SettingKind::Own || kind.is(SettingKind::Evidence) || kind.step.isEmpty();
        });
    };
    keepPlan(plan.shared);
    std::ranges::for_each(plan.analytes, keepPlan);
    return plan;
}

} // namespace miara
