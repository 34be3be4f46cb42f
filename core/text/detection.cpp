#include "core/text/detection.h"

#include <QRegularExpression>

namespace miara {

std::optional<Detection> parseDetection(const QString& text) {
    const auto anyOf = [](const char* words) {
        return QRegularExpression(QString(R"(^\(?(?:%1)\)?(?: (?:in|w) \d[\d.,]* ?(?:g|ml))?$)").arg(words),
                                  QRegularExpression::CaseInsensitiveOption |
                                      QRegularExpression::UseUnicodePropertiesOption);
    };
    static const QRegularExpression positive =
        anyOf(R"(\+{1,4}|pos\.?|positive|detected|present|reactive|suspect|wykryto|stwierdzono|obecn[aey]|)"
              R"(dodatni[ae]?|pozytywn[aey]|poz\.?|positiv|growth|wzrost)");
    // Nd is neodymium.
    static const QRegularExpression negative = anyOf(
        R"([-−–—]|neg\.?|negative|not detected|undetected|absent|non-? ?reactive|(?-i:ND|nd)|n\.\s?[dw]\.?|nw|)"
        R"(nie ?wykryto|nie stwierdzono|nieobecn[aey]|ujemn[aey]|negatywn[aey]|negativ|no growth|brak wzrostu)");
    static const QRegularExpression open =
        anyOf(R"(\?|±|\+ ?/ ?[-−]|inconclusive|equivocal|doubtful|indeterminate|invalid|inhibited|w[aą]tpliw[aey]|)"
              R"(niejednoznaczn[aey]|nierozstrzygaj[aą]c[aey]|niewa[zż]n[aey])");
    const QString words = text.size() > 40 ? QString() : text.simplified();
    if (words.contains(positive))
        return Detection::Positive;
    if (words.contains(negative))
        return Detection::Negative;
    return words.contains(open) ? std::optional(Detection::Inconclusive) : std::nullopt;
}

bool isDetection(const QString& text) {
    return parseDetection(text).has_value();
}

Text detectionText(Detection detection) {
    return detection == Detection::Positive   ? Text::tr("detected")
           : detection == Detection::Negative ? Text::tr("not detected")
                                              : Text::tr("inconclusive", "the result of a qualitative test");
}

} // namespace miara
