#pragma once

#include <QString>

// The typed names of steps, tables, columns and settings. Each is spelled once, as a constant, and its type says
// how it can be read. The spelling is part of the study file's format and of the JSON.
namespace miara {

class Name {
public:
    constexpr explicit Name(QStringView spelling) : m_spelling(spelling) {}

    /// The spelling is a literal, so this copies nothing.
    // NOLINTNEXTLINE(google-explicit-constructor): a study stores names as strings
    operator QString() const { return QString::fromRawData(m_spelling.data(), m_spelling.size()); }

    [[nodiscard]] constexpr QStringView spelling() const { return m_spelling; }
    friend bool operator==(const QString& text, Name name) { return QStringView(text) == name.m_spelling; }

private:
    QStringView m_spelling;
};

struct NoDetail {};

/// `Detail` is what its evaluation keeps besides the findings.
template <class Detail = NoDetail>
struct StepName : Name {
    using Name::Name;
};

struct TableName : Name {
    using Name::Name;
};

/// How a number depends on the result's unit. From °C to K a level moves, and a difference does not.
enum class InUnit { No, Level, Difference };

enum class ColumnType { Label, Number, Measured, Choose, List, Limit };

struct ColumnName : Name {
    constexpr ColumnName(QStringView role, ColumnType ofType, InUnit measure)
        : Name(role), type(ofType), inUnit(measure) {}
    ColumnType type;
    InUnit inUnit;
};

template <ColumnType Type>
struct Column : ColumnName {
    constexpr explicit Column(QStringView role, InUnit measure = InUnit::No) : ColumnName(role, Type, measure) {}
};

using LabelColumn = Column<ColumnType::Label>;
using NumberColumn = Column<ColumnType::Number>;
/// Its values can be excluded, and are watched in the history.
using MeasuredColumn = Column<ColumnType::Measured>;
using ChoiceColumn = Column<ColumnType::Choose>;
using ListColumn = Column<ColumnType::List>;
using LimitColumn = Column<ColumnType::Limit>;

enum class SettingType {
    Line,
    Paragraph,
    Sentence,
    Formula,
    Number,
    Positive,
    Whole,
    Fraction,
    Significance,
    Limit,
    List,
    Flag,
    Choose,
    Picture,
    Rules
};

struct SettingName : Name {
    constexpr SettingName(QStringView key, SettingType ofType, InUnit measure)
        : Name(key), type(ofType), inUnit(measure) {}
    SettingType type;
    InUnit inUnit;
};

struct NumericSetting : SettingName {
    using SettingName::SettingName;
};

template <SettingType Type, class Base = SettingName>
struct Setting : Base {
    constexpr explicit Setting(QStringView key, InUnit measure = InUnit::No) : Base(key, Type, measure) {}
};

using LineSetting = Setting<SettingType::Line>;
using ParagraphSetting = Setting<SettingType::Paragraph>;
using SentenceSetting = Setting<SettingType::Sentence>;
using FormulaSetting = Setting<SettingType::Formula>;
using PictureSetting = Setting<SettingType::Picture>;
using RulesSetting = Setting<SettingType::Rules>;
using NumberSetting = Setting<SettingType::Number, NumericSetting>;
using PositiveSetting = Setting<SettingType::Positive, NumericSetting>;
using WholeSetting = Setting<SettingType::Whole, NumericSetting>;
using FractionSetting = Setting<SettingType::Fraction, NumericSetting>;
using SignificanceSetting = Setting<SettingType::Significance, NumericSetting>;
using LimitSetting = Setting<SettingType::Limit>;
using ListSetting = Setting<SettingType::List>;
using FlagSetting = Setting<SettingType::Flag>;

/// What only a rule set can limit.
struct CriterionName : Name {
    using Name::Name;
};

/// `Chosen` lists the choices in the order of their declaration.
template <class Chosen = int>
struct ChoiceSetting : Setting<SettingType::Choose> {
    using Setting::Setting;
};

} // namespace miara
