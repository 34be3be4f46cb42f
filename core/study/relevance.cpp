#include "core/study/relevance.h"

#include "core/study/columns.h"

namespace miara {
namespace {

/// While a setting that it reads is not valid, nothing is hidden.
bool holdsOrIsUnknown(bool (*condition)(const Inputs&), const Inputs& inputs) {
    try {
        return condition == nullptr || condition(inputs);
    } catch (const Problem&) {
        return true;
    }
}

bool stepIsOffered(const Step& asked, const Inputs& inputs) {
    return (asked.parent.isEmpty() || inputs.plans(asked.parent)) && applies(asked, inputs);
}

} // namespace

bool applies(const Step& asked, const Inputs& inputs) {
    return isOfKind(inputs.content(), asked.methods) && holdsOrIsUnknown(asked.applies, inputs) &&
           (asked.parent.isEmpty() || applies(step(asked.parent), inputs));
}

bool applies(const SettingKind& kind, const Inputs& inputs) {
    return isOfKind(inputs.content(), kind.methods) &&
           (kind.needs.isEmpty() || inputs.stored(kind.needs) != u"no") && holdsOrIsUnknown(kind.applies, inputs);
}

bool isOffered(const SettingKind& kind, const Inputs& inputs) {
    if (kind.is(SettingKind::Inclusion))
        return stepIsOffered(step(kind.step), inputs);
    if (!isOfKind(inputs.content(), kind.methods))
        return false;
    const bool changed = inputs.stored(kind.key) != kind.defaultValue;
    // A safeguard that was changed is a reservation, whatever it guards.
    if (kind.role == SettingKind::Safeguard)
        return changed || (applies(kind, inputs) && (kind.guards.isEmpty() || inputs.plans(kind.guards)));
    // The declared range and the legal limits bound routine results, with or without their steps.
    const bool alwaysActs = kind.is(SettingKind::PerAnalyte) && kind.type != SettingKind::Limit;
    if (!kind.step.isEmpty() && !inputs.plans(kind.step) && !alwaysActs)
        return false;
    // Presets make choices that a method may have no use for. What was typed stays in sight, to be cleared.
    return applies(kind, inputs) || (changed && kind.choices.isEmpty());
}

bool applies(const QString& role, const Inputs& inputs) {
    // Nothing can be added to a temperature, so there is no unspiked sample.
    return !role.startsWith(column::native.spelling()) || !inputs.onIntervalScale();
}

bool isInUse(const Table& table, qsizetype column, const Inputs& inputs) {
    return applies(table.columns[column], inputs) ||
           std::ranges::any_of(table.rows, [&](const Row& row) { return !row.cells.value(column).text.isEmpty(); });
}

} // namespace miara
