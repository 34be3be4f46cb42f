#include "core/study/setting_kinds.h"

#include "core/text/duration.h"

#include "core/study/catalogue.h"
#include "core/study/rule_set.h"
#include "core/text/cell_number.h"

#include <QHash>
#include <QRegularExpression>
#include <QSet>

#include <cmath>
#include <stdexcept>

namespace miara {
namespace {

/// Lists and limits are checked and shown as they are in a table.
ColumnKind asColumn(const SettingKind& kind) {
    return {.type = kind.type == SettingKind::List ? ColumnKind::List : ColumnKind::Limit,
            .flags = kind.is(SettingKind::TakesFormula) ? ColumnKind::TakesFormula : 0};
}

Text faultOfNumber(SettingType type, const QString& text) {
    using enum SettingType;
    const CellNumber number = parseCell(text);
    if (number.kind != CellKind::Number)
        return Text::tr("“%1” is not a number.").arg(text);
    if (type == Positive && number.value <= 0)
        return Text::tr("“%1” must be above zero.").arg(text);
    if (type == Whole && (number.value < 0 || number.value > 9e15 || number.value != std::trunc(number.value)))
        return Text::tr("“%1” must be a whole number that is not negative.").arg(text);
    if (type == Fraction && (number.value <= 0 || number.value >= 1))
        return Text::tr("“%1” must lie between 0 and 1.").arg(text);
    if (type == Significance && (number.value < 1e-6 || number.value > 0.3))
        return Text::tr("“%1” is no significance level. Use a value such as 0.05, and at most 0.3.").arg(text);
    return {};
}

} // namespace

bool isSentence(const QString& text) {
    static const QRegularExpression word(R"(\p{L}{2,})");
    QSet<QString> words;
    qsizetype letters = 0;
    for (const QRegularExpressionMatch& match : word.globalMatch(text)) {
        words << match.captured().toCaseFolded();
        letters += match.capturedLength();
    }
    return words.size() >= 3 && letters >= 12;
}

SettingKind declare(SettingName name, SettingKind kind) {
    kind.key = name;
    kind.type = name.type;
    kind.inUnit = name.inUnit;
    if (kind.type == SettingKind::Flag) {
        kind.choices = yesOrNo();
        kind.defaultValue = kind.defaultValue.isEmpty() ? "no" : kind.defaultValue;
    }
    return kind;
}

const QList<SettingKind>& settingKinds() {
    return catalogue().settings;
}

Tolerance parseLimit(const SettingKind& kind, const QString& text) {
    return kind.is(SettingKind::TakesFormula) ? parseToleranceOrFormula(text) : parseTolerance(text);
}

bool isLacking(const SettingKind& kind, const Inputs& inputs) {
    try {
        return inputs.stored(kind.key).isEmpty() && (kind.isNeeded == nullptr || kind.isNeeded(inputs));
    } catch (const Problem&) {
        return true;
    }
}

QList<Choice> yesOrNo() {
    return {{"yes", Text::tr("yes")}, {"no", Text::tr("no")}};
}

Text SettingKind::fault(const QString& text) const {
    if (type == Sentence)
        return text.trimmed().isEmpty() || isSentence(text)
                   ? Text()
                   : Text::tr("“%1” is not accepted. Give the reason in a sentence.").arg(text.trimmed().left(80));
    if (type == Rules)
        return faultOfRules(text);
    if (type == Line || type == Paragraph || type == Formula || type == Picture)
        return {};
    if (type == List || type == Limit)
        return asColumn(*this).fault(text);
    if (type == Flag || type == Choose)
        return std::ranges::count(choices, text, &Choice::id) > 0 ? Text() : notAChoice(choices, text);
    if (text.isEmpty() && defaultValue.isEmpty())
        return {};
    return faultOfNumber(type, text);
}

Text SettingKind::shown(const QString& text) const {
    if (type == Flag || type == Choose)
        return labelOf(choices, text);
    if (type == List || type == Limit)
        return asColumn(*this).shown(text);
    if (type == Rules)
        return nameOfRules(text);
    if (is(TimeSpan))
        return typedDuration(text);
    if (type == Picture && !text.isEmpty())
        return Text::tr("(a picture)");
    return type == Line || isProse() || type == Formula ? Text(text) : Text::typed(text);
}

const SettingKind* findSettingKind(const QString& key) {
    static const QHash<QString, const SettingKind*> byKey = [] {
        QHash<QString, const SettingKind*> index;
        for (const QList<SettingKind>* list : {&settingKinds(), &catalogue().routineSettings})
            for (const SettingKind& kind : *list)
                index.insert(kind.key, &kind);
        return index;
    }();
    return byKey.value(key);
}

const SettingKind& settingKind(const QString& key) {
    if (const SettingKind* kind = findSettingKind(key))
        return *kind;
    throw std::logic_error("unknown setting " + key.toStdString());
}

} // namespace miara
