#include "core/study/unit_conversion.h"

#include "core/text/cell_number.h"
#include "core/text/problem.h"
#include "core/text/units.h"

#include <QRegularExpression>

namespace miara {
namespace {

/// Only a ninth, from °F, never ends. Three more places keep its rounding far below the last digit that was read.
constexpr int furtherPlaces = 3;

QString shortest(const std::string& number, const stats::Rescaling& rescaling) {
    return QString::fromStdString(stats::rescaled(number, rescaling, 0, 30));
}

/// "1000*(…)" or "(…)/1.8": by the factor or by its inverse, whichever is above one and so has an end.
QString timesFactor(const QString& operand, const stats::Rescaling& rescaling) {
    const stats::Rescaling factor = rescaling.ofDifferences();
    if (factor == stats::Rescaling())
        return operand;
    const bool grows = factor.exponent > 0 || factor.numerator > factor.denominator;
    return grows ? shortest("1", factor) + u'*' + operand : operand + u'/' + shortest("1", factor.inverse());
}

/// The old level in terms of the new one, x.
QString oldLevel(const stats::Rescaling& rescaling) {
    const auto minus = [](const QString& operand, int hundredths) {
        return hundredths == 0 ? operand
                               : u'(' + operand + (hundredths > 0 ? u'-' : u'+') +
                                     shortest(std::to_string(std::abs(hundredths)), {.exponent = -2}) + u')';
    };
    const QString level =
        minus(timesFactor(minus(QStringLiteral("x"), rescaling.after), rescaling.inverse()), rescaling.before);
    return rescaling.before != 0 || rescaling.ofDifferences() == stats::Rescaling() ? level : u'(' + level + u')';
}

/// The number that a text begins with, and the rest.
std::pair<QString, QString> numberAndRest(const QString& text) {
    static const QRegularExpression parts(R"(^\s*([-+−]?[\d.,]+(?:[eE][-+]?\d+)?)\s*(.*?)\s*$)");
    const QRegularExpressionMatch match = parts.match(text);
    return {match.captured(1), match.captured(2)};
}

} // namespace

QString UnitConversion::number(const QString& text, InUnit measure, bool keepsZeros) const {
    const stats::Rescaling rescaling = measure == InUnit::Level ? m_rescaling : m_rescaling.ofDifferences();
    if (measure != InUnit::No && shifts() && text.trimmed().endsWith(u'%'))
        throw Problem(Text::tr("“%1” is a percentage of the level, and %2 has another zero than %3.")
                          .arg(text.trimmed(), m_to, m_from));
    const CellNumber read = parseCell(text);
    if (measure == InUnit::No || read.kind != CellKind::Number || rescaling == stats::Rescaling())
        return text;
    const int places = -read.lastPlace - rescaling.exponent;
    QString converted = QString::fromStdString(stats::rescaled(
        decimalNotation(text), rescaling, keepsZeros ? places : 0, std::max(0, places) + furtherPlaces));
    const bool comma = read.evidence == MarkEvidence::Comma || read.evidence == MarkEvidence::CommaOrGroup;
    return comma ? converted.replace(u'.', u',') : converted;
}

QString UnitConversion::cell(const QString& text, InUnit measure) const {
    static const QRegularExpression censored(R"(^([<>≤≥]=?\s*)(.+)$)");
    if (parseCell(text).kind == CellKind::Marker)
        if (const QRegularExpressionMatch match = censored.match(text); match.hasMatch())
            return match.captured(1) + number(match.captured(2), measure, true);
    return number(text, measure, true);
}

QString UnitConversion::amounts(const QString& text, InUnit measure) const {
    if (measure == InUnit::No || keepsNumbers())
        return text;
    QStringList items;
    for (const QString& item : text.split(u';'))
        items << number(item.trimmed(), measure, false);
    return items.join("; ");
}

bool UnitConversion::namesOldUnit(const QString& unit) const {
    return !unit.isEmpty() &&
           (unit == absoluteSuffix(m_from) || unit == absoluteSuffix({}) || conversionFactor(unit, m_from) == 1);
}

QString UnitConversion::limit(const QString& text) const {
    static const QRegularExpression level(R"((?<![\p{L}_])[xX]\x{0304}?(?![\p{L}_]))");
    if (text.trimmed().endsWith(u'%') || parseCell(text).kind == CellKind::Number)
        return number(text, InUnit::Difference, false);
    if (const auto [amount, unit] = numberAndRest(text); namesOldUnit(unit))
        return number(amount, InUnit::Difference, false) + u' ' + absoluteSuffix(m_to);
    static const QRegularExpression proportional(R"(^\s*[\d.,]+\s*[*·×]?\s*[xX]\s*$)");
    if (!text.contains(level) || keepsNumbers() || (!shifts() && text.contains(proportional)))
        return text;
    return scaled(text.trimmed().replace(level, oldLevel(m_rescaling)));
}

QString UnitConversion::levelWithUnit(const QString& name) const {
    const auto [amount, unit] = numberAndRest(name);
    return namesOldUnit(unit) ? (number(amount, InUnit::Level, false) + u' ' + m_to).trimmed() : QString();
}

QString UnitConversion::scaled(const QString& expression) const {
    return m_rescaling.ofDifferences() == stats::Rescaling() ? expression
                                                             : timesFactor(u'(' + expression + u')', m_rescaling);
}

Text UnitConversion::rule() const {
    const auto example = [this](const QString& value) {
        return Text::join(
            {Text::typed(value).withUnit(m_from), Text::typed(amounts(value, InUnit::Level)).withUnit(m_to)},
            " = ");
    };
    return shifts() ? Text::join({example("0"), example("100")}, "; ") : example("1");
}

} // namespace miara
