#pragma once

#include "core/stats/rescaling.h"
#include "core/study/names.h"
#include "core/text/text.h"

namespace miara {

/// Rewrites what was typed in one unit for another, in exact decimals. Text that it cannot read stays as it is.
class UnitConversion {
public:
    /// With no rescaling the numbers are kept, and only the unit's name changes.
    UnitConversion(QString from, QString to, stats::Rescaling rescaling = {})
        : m_from(std::move(from)), m_to(std::move(to)), m_rescaling(rescaling) {}

    [[nodiscard]] const QString& from() const { return m_from; }
    [[nodiscard]] const QString& to() const { return m_to; }
    [[nodiscard]] bool keepsNumbers() const { return m_rescaling == stats::Rescaling(); }
    /// Whether the two units have different zeros.
    [[nodiscard]] bool shifts() const { return m_rescaling.shifts(); }

    /// It keeps its significant digits, and <0.05 its sign. These three throw Problem for a percentage of a level
    /// whose zero moves.
    [[nodiscard]] QString cell(const QString& text, InUnit measure) const;
    /// Stated numbers between semicolons, which need no zeros at their ends.
    [[nodiscard]] QString amounts(const QString& text, InUnit measure) const;
    /// A number with or without its unit, or a formula in the level x.
    [[nodiscard]] QString limit(const QString& text) const;

    /// A name such as "10 mg/L"; null where it is not a number followed by the old unit.
    [[nodiscard]] QString levelWithUnit(const QString& name) const;
    /// An expression that gives a difference in the old unit, made to give it in the new.
    [[nodiscard]] QString scaled(const QString& expression) const;
    /// "1 mg/L = 1000 µg/L".
    [[nodiscard]] Text rule() const;

private:
    [[nodiscard]] QString number(const QString& text, InUnit measure, bool keepsZeros) const;
    [[nodiscard]] bool namesOldUnit(const QString& unit) const;

    QString m_from;
    QString m_to;
    stats::Rescaling m_rescaling;
};

} // namespace miara
