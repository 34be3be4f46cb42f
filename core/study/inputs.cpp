#include "core/study/inputs.h"

#include "core/study/relevance.h"
#include "core/study/scale.h"
#include "core/study/setting_kinds.h"
#include "core/study/steps.h"
#include "core/study/table_kinds.h"
#include "core/text/units.h"

#include <cmath>

namespace miara {

Inputs::Inputs(const Content& content, qsizetype analyte, ErratumSet withheld)
    : m_content{content.shared, {content.analytes[analyte]}}, m_everyAnalyte(content.analytes),
      m_withheld(withheld), m_options(inputOptions(*this)) {}

Inputs Inputs::withContent(Content ofThisAnalyte) const {
    Inputs other = *this;
    // The scale is the quantity's, whichever of its rows are looked at.
    other.m_intervalScale = onIntervalScale();
    other.m_content = std::move(ofThisAnalyte);
    return other;
}

bool Inputs::operator==(const Inputs& other) const {
    return m_content == other.m_content && m_withheld == other.m_withheld &&
           (!hasRows(plan::criteria) ||
            std::ranges::equal(m_everyAnalyte, other.m_everyAnalyte, {}, &Analyte::name, &Analyte::name));
}

bool Inputs::keeps(FlagSetting safeguard) const {
    return m_content.analytes.front().settings.value(safeguard, m_content.shared.settings.value(safeguard)) !=
           u"no";
}

bool Inputs::onIntervalScale() const {
    if (!m_intervalScale)
        m_intervalScale = m_options.knowsScales && isOnIntervalScale(m_content, 0);
    return *m_intervalScale;
}

bool hasTrueZero(const Inputs& inputs) {
    return !inputs.onIntervalScale();
}

bool Inputs::studyHasAnalyte(const QString& name) const {
    return std::ranges::find(m_everyAnalyte, name, &Analyte::name) != m_everyAnalyte.end();
}

bool Inputs::plans(const QString& id) const {
    return isPlanned(m_content, 0, id) && applies(step(id), *this);
}

QString Inputs::text(const SettingKind& kind) const {
    QString value = m_content.analytes.front().settings.value(
        kind.key, m_content.shared.settings.value(kind.key, kind.defaultValue));
    if (value == kind.defaultValue)
        return value;
    if (const Text fault = kind.fault(value); !fault.isEmpty())
        throw Problem(Text::join({kind.label, fault}, ": "));
    try {
        if (kind.type == SettingKind::Limit && !m_options.writtenUnits)
            parseTolerance(value, false);
    } catch (const Problem& problem) {
        throw Problem(Text::join({kind.label, problem.message}, ": "));
    }
    return value;
}

Table Inputs::table(const QString& id) const {
    Table table = m_content.table(0, id);
    if (!table.rows.isEmpty() && !tableKind(id).holdsData(table) && m_options.passesOverIdleRows)
        table.rows.clear();
    return table;
}

QString Inputs::effective(const SettingKind& kind) const {
    const QString own = text(kind);
    return own.isEmpty() && kind.fallback != nullptr ? kind.fallback(*this) : own;
}

QStringList Inputs::plannedList(ListSetting name) const {
    QStringList items;
    for (const QString& item : effective(settingKind(name)).split(u';'))
        if (!item.trimmed().isEmpty())
            items << item.trimmed();
    return items;
}

qsizetype Inputs::positionOfChoice(SettingName name) const {
    const SettingKind& kind = settingKind(name);
    return std::ranges::find(kind.choices, text(kind), &Choice::id) - kind.choices.begin();
}

Tolerance Inputs::tolerance(LimitSetting name) const {
    const Tolerance limit = parseLimit(settingKind(name), text(name));
    try {
        return inResultUnit(limit);
    } catch (const Problem& problem) {
        throw Problem(Text::join({settingKind(name).label, problem.message}, ": "));
    }
}

Tolerance Inputs::inResultUnit(Tolerance limit) const {
    if (limit.unit.isEmpty() || unit().isEmpty() || limit.unit == absoluteSuffix(unit()) ||
        limit.unit == absoluteSuffix({}))
        return limit;
    const double factor = conversionFactor(limit.unit, unit());
    if (std::isnan(factor))
        throw Problem(Text::tr("The unit “%1” cannot be converted to the result's, “%2”.").arg(limit.unit, unit()));
    return {limit.amount * factor, false, unit()};
}

double Inputs::massFraction(double level) const {
    const MassFractionUnit scale = massFractionUnit(unit());
    if (onIntervalScale() || (scale.perCubicMetre && text(plan::density).isEmpty() && m_options.airNeedsDensity))
        return std::nan("");
    const double density = scale.byVolume && !std::isnan(number(plan::density)) ? number(plan::density) : 1;
    return level > 0 ? level * scale.factor / density : std::nan("");
}

Text Inputs::densityAssumption() const {
    const MassFractionUnit scale = massFractionUnit(unit());
    if (!scale.byVolume || onIntervalScale() || !text(plan::density).isEmpty())
        return {};
    return scale.perCubicMetre && m_options.airNeedsDensity
               ? Text::tr("%1 may be of air or of water, so it is a mass fraction only with a density given.")
                     .arg(unit())
               : Text::tr("A density of 1 kg/L is assumed to turn %1 into a mass fraction.").arg(unit());
}

} // namespace miara
