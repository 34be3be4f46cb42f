#include "core/analyses/limits/limits.h"
#include "core/analyses/linearity/linearity.h"
#include "core/analyses/plan/questions.h"
#include "core/analyses/report/report.h"
#include "core/analyses/report/reservations.h"
#include "core/study/citation.h"
#include "core/study/legal_limit.h"
#include "core/study/rule_set.h"

namespace miara {
namespace {

Text kindOfMethod(const Inputs& inputs) {
    if (methodKindOf(inputs.content()) != nullptr)
        return {};
    const bool calibrated = !isAbsentFromMethod(inputs, linearity::step);
    const Step& limits = step(limits::step);
    // A quantity with no true zero could have none, and needs no word on it.
    const bool hasLimit =
        !isAbsentFromMethod(inputs, limits.id) || (limits.applies != nullptr && !limits.applies(inputs));
    if (calibrated)
        return hasLimit ? Text() : Text::tr("The method has no detection limit.");
    return hasLimit ? Text::tr("The method has no calibration curve.")
                    : Text::tr("The method has no calibration curve and no detection limit.");
}

Text legalLimitStatement(const Inputs& inputs) {
    const Text limits = legalLimitText(inputs);
    return limits.isEmpty() ? Text() : Text::tr("The legal limit: %1.").arg(limits);
}

/// A study that follows its plan earns no reservation by it, but a reader should know.
QList<Text> smallerDesign(const Inputs& inputs) {
    static const QList<SettingKind> amounts = [] {
        QList<SettingKind> all = settingKinds();
        all.removeIf([](const SettingKind& kind) {
            return !kind.is(SettingKind::OfDesign) || !kind.isCriterion() || kind.fallback == nullptr;
        });
        return all;
    }();
    const RuleSet* rules = rulesOrNone(inputs.content());
    QList<Text> all;
    for (const SettingKind& kind : amounts)
        if (inputs.plans(kind.step) && (rules == nullptr || !rules->settings.contains(kind.key)) &&
            parseCell(inputs.stored(kind.key)).value < parseCell(kind.fallback(inputs)).value)
            all << Text::tr("The plan asks for less than is usual: “%1” is %2, not %3.")
                       .arg(kind.label, inputs.shown(kind), kind.fallback(inputs));
    return all;
}

} // namespace

QList<Text> factsOfReport(const Inputs& inputs) {
    QList<Text> facts{kindOfMethod(inputs), citationOf(inputs.content().analytes.front()).statement(),
                      legalLimitStatement(inputs)};
    facts.removeIf([](const Text& fact) { return fact.isEmpty(); });
    return facts + smallerDesign(inputs);
}

} // namespace miara
