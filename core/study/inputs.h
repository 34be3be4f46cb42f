#pragma once

#include "core/study/common_names.h"
#include "core/study/content.h"
#include "core/study/errata.h"
#include "core/study/setting_kinds.h"
#include "core/text/cell_number.h"
#include "core/text/problem.h"

#include <optional>

namespace miara {

/// One analyte's view of a study, with settings as numbers. A setting that is not valid throws Problem.
class Inputs {
public:
    /// `withheld` are the errata that came after the version of Miara that signed this content.
    Inputs(const Content& content, qsizetype analyte, ErratumSet withheld = {});

    /// The same errata and fellow analytes, with other data for this one.
    [[nodiscard]] Inputs withContent(Content ofThisAnalyte) const;

    /// A study of this analyte alone, at index 0.
    [[nodiscard]] const Content& content() const { return m_content; }
    [[nodiscard]] const QString& analyte() const { return m_content.analytes.front().name; }
    /// One that is only laid out, with nothing measured yet, is empty.
    [[nodiscard]] Table table(const QString& id) const;
    [[nodiscard]] bool hasRows(const QString& id) const { return !table(id).rows.isEmpty(); }
    [[nodiscard]] bool plans(const QString& step) const;
    /// Whether the erratum is in force. Only a file errata.cpp asks, and hands the answer on as an option.
    [[nodiscard]] bool follows(ErratumId erratum) const { return !m_withheld[static_cast<std::size_t>(erratum)]; }
    /// A safeguard holds unless it is plainly switched off.
    [[nodiscard]] bool keeps(FlagSetting safeguard) const;
    [[nodiscard]] const InputOptions& options() const { return m_options; }
    [[nodiscard]] bool studyHasAnalyte(const QString& name) const;

    [[nodiscard]] QString text(const SettingKind& kind) const;
    [[nodiscard]] QString text(SettingName name) const { return text(settingKind(name)); }
    /// With its fallback where it is empty.
    [[nodiscard]] QString effective(const SettingKind& kind) const;
    [[nodiscard]] double planned(NumericSetting name) const {
        return parseCell(effective(settingKind(name))).value;
    }
    [[nodiscard]] QStringList plannedList(ListSetting name) const;
    /// Whether or not it is valid.
    [[nodiscard]] QString stored(const QString& key) const { return m_content.setting(0, key); }
    [[nodiscard]] Text shown(const SettingKind& kind) const { return kind.shown(stored(kind.key)); }
    [[nodiscard]] Text shown(SettingName name) const { return shown(settingKind(name)); }
    [[nodiscard]] bool flag(FlagSetting name) const { return text(name) == u"yes"; }
    template <class Chosen>
    [[nodiscard]] Chosen choice(ChoiceSetting<Chosen> name) const {
        return static_cast<Chosen>(positionOfChoice(name));
    }
    /// Missing where it is empty.
    [[nodiscard]] double number(NumericSetting name) const { return parseCell(text(name)).value; }
    [[nodiscard]] QList<double> list(ListSetting name) const { return parseList(text(name)); }
    /// The general limit; criteria.h has those that differ by level.
    [[nodiscard]] Tolerance tolerance(LimitSetting name) const;
    /// A limit that names its unit, converted. Throws Problem where it cannot be.
    [[nodiscard]] Tolerance inResultUnit(Tolerance limit) const;

    [[nodiscard]] QString unit() const { return text(plan::unit); }

    /// Whether the quantity has no true zero, as °C and pH have none. Per cents of it then mean nothing.
    [[nodiscard]] bool onIntervalScale() const;

    [[nodiscard]] double alpha() const { return number(plan::alpha); }
    /// Missing where the unit is none, or the level not positive.
    [[nodiscard]] double massFraction(double level) const;
    /// A note where the unit is by volume and the density was not given.
    [[nodiscard]] Text densityAssumption() const;

    /// Whether both give the same results. The other analytes count only where criteria may name them.
    bool operator==(const Inputs& other) const;

private:
    [[nodiscard]] qsizetype positionOfChoice(SettingName name) const;

    Content m_content;
    QList<Analyte> m_everyAnalyte;
    ErratumSet m_withheld;
    InputOptions m_options;
    mutable std::optional<bool> m_intervalScale; ///< once it was asked for
};

/// For a setting or a step that applies only to a quantity with a true zero.
bool hasTrueZero(const Inputs& inputs);

} // namespace miara
