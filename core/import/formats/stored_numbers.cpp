#include "core/import/formats/stored_numbers.h"

#include "core/text/cell_number.h"

#include <QRegularExpression>

#include <cmath>

// Format codes: ECMA-376 part 1, numFmt and numFmts.
namespace miara {
namespace {

/// Excel allows 255 characters.
constexpr qsizetype longestFormatCode = 1024;

QString codeOfNamedFormat(const QString& name) {
    static const QRegularExpression moment("^(?:General|Long|Medium|Short) (?:Date|Time)$");
    static const QRegularExpression plain(
        "^(?:General Number|Fixed|Scientific|(?:Euro )?Currency|Yes/No|True/False)$");
    return name == "Percent" ? "0%" : name.contains(moment) ? "yyyy" : name.contains(plain) ? "0" : name;
}

/// Moves the point among the 15 digits that Excel keeps, since 0.0052 × 100 is not 0.52 in binary.
double hundredfold(double value) {
    const QString digits = QString::number(value, 'e', 14);
    return QString("%1e%2").arg(digits.section(u'e', 0, 0)).arg(digits.section(u'e', 1).toInt() + 2).toDouble();
}

} // namespace

NumberFormat::Look NumberFormat::lookOfSymbols(const QString& symbols, bool sign, bool elapsed) {
    static const QRegularExpression dayLetters("[dy]", QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression clockLetters("[hs]", QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression digits("[0#?]");
    if (elapsed)
        return Elapsed;
    if (symbols.contains(clockLetters) && !symbols.contains(dayLetters))
        return Clock;
    if (symbols.contains(dayLetters) || symbols.contains(u'm', Qt::CaseInsensitive))
        return Date;
    return !symbols.contains(digits) ? Wording : symbols.contains(u'%') ? PerCent : sign ? PerCentSign : Plain;
}

NumberFormat::NumberFormat(const QString& code) {
    static const QRegularExpression runsOn(R"(^\[(?:h+|m+|s+)\]$)", QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression token(
        R"("[^"]*"?|\[([<>=]+)([^\]]*)\]|\[[^\]]*\]|[\\_*].|general|standardowy|standard|e[-+]|.)",
        QRegularExpression::CaseInsensitiveOption);
    Part part;
    QString symbols;
    bool sign = false;
    bool elapsed = false;
    const auto endPart = [&] {
        part.look = lookOfSymbols(symbols, sign, std::exchange(elapsed, false));
        m_parts << std::exchange(part, {});
        symbols.clear();
        sign = false;
    };
    for (const QRegularExpressionMatch& match :
         token.globalMatch(codeOfNamedFormat(code.left(longestFormatCode)))) {
        const QString text = match.captured();
        if (text == u";") {
            endPart();
        } else if (match.capturedLength(1) > 0) {
            part.comparison = match.captured(1);
            part.bound = match.captured(2).replace(u',', u'.').toDouble();
        } else if (text.size() == 1 || text[0].isLetter()) {
            symbols += text.size() == 1 ? text : "0";
        } else if (text[0] != u'_' && text[0] != u'*') {
            sign |= text.contains(u'%');
            elapsed |= text.contains(runsOn);
        }
    }
    endPart();
    // With no conditions given, the parts are for positive numbers, negative ones and zero.
    if (m_parts.size() > 1 && m_parts[0].comparison.isEmpty())
        m_parts[0].comparison = m_parts.size() > 2 ? ">" : ">=";
    if (m_parts.size() > 2 && m_parts[1].comparison.isEmpty())
        m_parts[1].comparison = "<";
}

NumberFormat NumberFormat::showing(double value, const QString& shown) {
    static const QRegularExpression number(R"(\d[\d.,\s]*(?:[eE][-+]?\d+)?)",
                                           QRegularExpression::UseUnicodePropertiesOption);
    NumberFormat format;
    if (shown.contains(u'%')) {
        const double seen = parseCell(number.match(shown).captured()).value;
        // Ten times the number is halfway, on a scale of ratios. A shown zero tells nothing.
        format.m_parts << Part{seen > 0 && seen < 10 * std::abs(value) ? PerCentSign : PerCent};
    }
    return format;
}

NumberFormat::Look NumberFormat::lookOf(double value) const {
    const auto used = std::ranges::find_if(m_parts, [&](const Part& part) {
        return part.comparison.isEmpty() || part.comparison.contains(value < part.bound   ? u'<'
                                                                     : value > part.bound ? u'>'
                                                                                          : u'=');
    });
    if (used != m_parts.end() && used->look != Wording)
        return used->look;
    const auto other = std::ranges::find_if(m_parts, [](const Part& part) { return part.look != Wording; });
    return other == m_parts.end() ? Plain : other->look;
}

RawCell NumberFormat::cell(double value, QDate epoch) const {
    const Look look = lookOf(value);
    if (!std::isfinite(look == PerCent ? 100 * value : value))
        return {"#NUM!"};
    if (look == PerCent || look == PerCentSign)
        return {cellText(look == PerCent ? hundredfold(value) : value) + u'%', RawCell::Stored};
    if (look == Elapsed)
        return {cellText(std::round(value * 86400) / 3600) + " h"};
    if (look != Date && look != Clock)
        return {cellText(value), RawCell::Stored};
    const QDateTime moment = epoch.startOfDay(Qt::UTC).addSecs(std::llround(std::clamp(value, 0.0, 2.9e6) * 86400));
    if (look == Clock && value < 1)
        return {moment.toString("HH:mm:ss")};
    return {moment.toString(value == std::trunc(value) ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss")};
}

NumberFormat NumberStyles::format(int id) const {
    static const NumberFormat date("yyyy");
    static const NumberFormat perCent("0%");
    static const NumberFormat clock("h:mm");
    static const NumberFormat elapsed("[h]:mm:ss");
    if ((id >= 18 && id <= 21) || id == 46)
        return formats.value(id, id == 46 ? elapsed : clock);
    const bool isDate =
        (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
    return formats.value(id, isDate ? date : id == 9 || id == 10 ? perCent : NumberFormat());
}

} // namespace miara
