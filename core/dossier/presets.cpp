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

const QList<Choice>& presets() {
    static const QList<Choice> all{{"procedure", Text::tr("Validation, with AOAC limits")},
                                   {"standard", Text::tr("Verification against a standard's r and R")},
                                   {"ich", Text::tr("Validation by ICH Q2")}};
    return all;
}

Text presetPurpose(const QString& preset) {
    return preset == "standard" ? Text::tr("For a standard method, used as it is written.")
           : preset == "ich"    ? Text::tr("For medicines: fewer replicates, with selectivity and robustness.")
                                : Text::tr("For your own method, or a standard one that you have changed.");
}

Content startingContent(const QMap<QString, QString>& laboratorySettings) {
    Content content{{{{linearity::weights, "auto"}, {precision::horwitz, "thompson"}}}};
    content.shared.settings.insert(laboratorySettings);
    return content;
}

Content withPreset(Content content, const QString& preset) {
    content = withRules(content, {});
    const bool verifies = preset == "standard";
    const bool ich = preset == "ich";
    const auto set = [&](const QString& key, bool special, const char* value) {
        content.setSetting(allAnalytes, key, special ? value : settingKind(key).standard);
    };
    set(plan::purpose, verifies, "verification");
    set(plan::origin, verifies, "standard");
    set(uncertainty::approach, verifies, "standard");
    set(step(budget::first.step).inclusion(), verifies, "no");
    set(step(topDown::step).inclusion(), verifies, "no");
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
    const auto keepPlan = [](Scope& scope) {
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
