#include "core/study/inputs.h"

#include "core/study/rows.h"
#include "core/study/setting_kinds.h"
#include "core/study/steps.h"
#include "core/study/units.h"

#include <cmath>

namespace miara {

Inputs::Inputs(const Content& content, qsizetype analyte)
    : m_content{content.shared, {content.analytes[analyte]}} {}

bool Inputs::plans(const QString& step) const {
    return isPlanned(m_content, 0, step);
}

QString Inputs::text(const QString& key) const {
    const SettingKind& kind = settingKind(key);
    QString value = m_content.setting(0, key);
    if (value == kind.standard)
        return value;
    if (const Text fault = kind.fault(value); !fault.isEmpty())
        throw Problem(Text::join({kind.label, fault}, ": "));
    return value;
}

Text Inputs::shown(const QString& key) const {
    return settingKind(key).shown(m_content.setting(0, key));
}

int Inputs::choice(const QString& key) const {
    const QList<Choice>& choices = settingKind(key).choices;
    return static_cast<int>(std::ranges::find(choices, text(key), &Choice::id) - choices.begin());
}

Tolerance Inputs::tolerance(const QString& key, double level) const {
    Rows rows(*this, "criteria");
    Tolerance forAll;
    while (rows.next()) {
        // Comparisons with a missing bound are false, which leaves that end open.
        if (rows.label("criterion") != key || level < rows.number("from") || level > rows.number("to"))
            continue;
        const Tolerance limit = parseTolerance(rows.label("limit"));
        if (rows.label("analyte") == analyte() && !analyte().isEmpty())
            return limit;
        if (rows.label("analyte").isEmpty() && !forAll.isSet())
            forAll = limit;
    }
    const bool isException = m_content.analytes.front().settings.contains(key);
    return forAll.isSet() && !isException ? forAll : parseTolerance(text(key));
}

QString Inputs::standardsUnit() const {
    return text("linearity.unit").isEmpty() ? unit() : text("linearity.unit");
}

double Inputs::massFraction(double level) const {
    const MassFractionUnit scale = massFractionUnit(unit());
    const double density = scale.byVolume && !std::isnan(number("density")) ? number("density") : 1;
    return level > 0 ? level * scale.factor / density : std::nan("");
}

Text Inputs::densityAssumption() const {
    return massFractionUnit(unit()).byVolume && text("density").isEmpty()
               ? Text::tr("A density of 1 kg/L is assumed to turn %1 into a mass fraction.").arg(unit())
               : Text();
}

} // namespace miara
