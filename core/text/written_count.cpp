#include "core/text/written_count.h"

#include "core/stats/decimal.h"
#include "core/text/cell_number.h"

#include <QHash>
#include <QRegularExpression>

#include <cmath>

namespace miara {
namespace {

constexpr QStringView raisedDigits = u"⁰¹²³⁴⁵⁶⁷⁸⁹";

/// "10^-3" for "10⁻³".
QString withCaret(const QString& text) {
    QString plain;
    bool raised = false;
    for (const QChar c : text) {
        const qsizetype digit = raisedDigits.indexOf(c);
        const bool isRaised = digit >= 0 || c == u'⁻';
        if (isRaised && !raised)
            plain += u'^';
        raised = isRaised;
        plain += digit >= 0 ? QChar(u'0' + static_cast<int>(digit)) : c == u'⁻' ? QChar(u'-') : c;
    }
    return plain;
}

/// "1,2 x 104" is what a text file keeps of a raised exponent.
double timesPowerOfTen(const QString& text) {
    static const QRegularExpression product(R"(^([\d.,]+)\s*[xX×*·∙⋅]\s*(10.+)$)");
    static const QRegularExpression flattened(R"(^10([1-9])$)");
    const QRegularExpressionMatch match = product.match(text);
    if (!match.hasMatch())
        return text.contains(u'^') ? powerOfTenIn(text) : std::nan("");
    return parseCell(match.captured(1)).value * powerOfTenIn(match.captured(2).replace(flattened, "10^\\1"));
}

} // namespace

QString asExponent(QString text) {
    for (QChar& c : text)
        c = c >= u'0' && c <= u'9'            ? raisedDigits[c.digitValue()]
            : QStringView(u"-−–").contains(c) ? QChar(u'⁻')
                                              : c;
    return text;
}

double powerOfTenIn(const QString& text) {
    static const QRegularExpression power(
        R"(^10\s*(?:(?:\^|\*\*)\s*\(?([-−–+]?\d\d?(?:[.,]\d+)?)\)?|([-−–]\d\d?))$)");
    const QRegularExpressionMatch match = power.match(withCaret(text.trimmed()));
    return match.hasMatch() ? std::pow(10.0, parseCell(match.captured(match.lastCapturedIndex())).value)
                            : std::nan("");
}

std::optional<WrittenCount> parseCount(const QString& text) {
    constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;
    static const QRegularExpression uncountable(
        R"(^(?:tntc|tmtc|too (?:numerous|many)(?: to count)?|uncountable|niepoliczaln[eya]|(?:wzrost )?zlewny)$)",
        anyCase);
    static const QRegularExpression parts(
        R"(^(?:([<≤>≥])=?\s*)?(\d.*?)\s*((?:cfu|jtk|j\.t\.k\.|mpn|npl|ufc|kbe|pfu)(?:\s*/.+)?)?$)", anyCase);
    const QString trimmed = text.trimmed();
    if (trimmed.contains(uncountable))
        return WrittenCount{std::nan(""), WrittenCount::Above};
    const QRegularExpressionMatch match = trimmed.size() > 60 ? QRegularExpressionMatch() : parts.match(trimmed);
    // By hand, 10E3 is written for 10³ more often than for 10⁴.
    if (!match.hasMatch() || match.captured(2).startsWith(u"10e", Qt::CaseInsensitive))
        return {};
    const CellNumber plain = parseCell(match.captured(2));
    const bool isPlain = plain.kind == CellKind::Number;
    WrittenCount count{isPlain ? plain.value : timesPowerOfTen(withCaret(match.captured(2)))};
    if (!(count.value >= 0 && count.value < 1e30))
        return {};
    if (match.capturedLength(1) > 0)
        count.side = QString("<≤").contains(match.captured(1)) ? WrittenCount::Below : WrittenCount::Above;
    count.unit = match.captured(3);
    count.bare = isPlain && count.unit.isEmpty() && !match.captured(2).contains(u'e', Qt::CaseInsensitive);
    count.ambiguous = plain.evidence >= MarkEvidence::CommaOrGroup;
    return count;
}

bool isCount(const QString& text) {
    return parseCount(text).has_value();
}

Text ambiguityOf(const QString& text) {
    return Text::tr("In “%1” the mark may group digits, or be the decimal one. Write it without the mark, or with "
                    "a power of ten.")
        .arg(text);
}

QString withPowerWrittenOut(const QString& text) {
    const std::optional<WrittenCount> count = withCaret(text).contains(u'^') ? parseCount(text) : std::nullopt;
    if (!count || count->side != WrittenCount::Exact || !count->unit.isEmpty())
        return text;
    return cellText(QString::number(count->value, 'g', 12).toDouble());
}

Text countText(double count, int digits) {
    if (!std::isfinite(count) || count <= 0)
        return Text::digits(count);
    const int places = stats::placesForDigits(count, digits);
    const int exponent = digits - 1 - places;
    if (exponent < 2)
        return Text::digits(count, digits);

    const double rounded = parseCell(QString::fromStdString(stats::roundToPlaces(count, places))).value;
    return Text::join({Text::places(rounded / std::pow(10.0, exponent), digits - 1),
                       "×10" + asExponent(QString::number(exponent))},
                      {});
}

QString withoutLogarithm(const QString& unit) {
    static const QRegularExpression logarithm(
        R"(^\s*(?:log|lg)(?:\s*_?(?:10|₁₀))?(?![\p{L}\d])\s*(?:\((.*)\)|(.*))$)",
        QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = logarithm.match(unit);
    return match.hasMatch() ? match.captured(match.lastCapturedIndex()).trimmed() : unit;
}

double inMillilitresOrGrams(const QString& unit) {
    static const QHash<QString, double> factors{{"ml", 1},    {"g", 1},     {"cm3", 1},   {"cm³", 1},
                                                {"l", 1e3},   {"dm3", 1e3}, {"dm³", 1e3}, {"kg", 1e3},
                                                {"µl", 1e-3}, {"μl", 1e-3}, {"ul", 1e-3}, {"mg", 1e-3}};
    return factors.value(unit.trimmed().toLower(), std::nan(""));
}

double amountInUnit(const QString& unit) {
    static const QRegularExpression per(R"((?:/|\b(?:per|in|w|na)\b)\s*(\d[\d.,]*)?\s*([\p{L}\d²³]+)\s*$)");
    const QRegularExpressionMatch match = per.match(withoutLogarithm(unit));
    const double number = parseCell(match.captured(1)).value;
    const double factor = inMillilitresOrGrams(match.captured(2));
    return (number > 0 ? number : 1) * (factor > 0 ? factor : 1);
}

} // namespace miara
