#include "core/study/units.h"

#include <QHash>
#include <QRegularExpression>

#include <cmath>

namespace miara {
namespace {

QString simplifiedUnit(const QString& unit) {
    // Compatibility form: ³ becomes 3 and the micro sign a Greek mu.
    QString text = unit.normalized(QString::NormalizationForm_KC)
                       .toLower()
                       .replace(u'μ', u'u')
                       .replace(u'−', u'-')
                       .simplified();
    static const QRegularExpression inverse(R"([ ·*.]+(?:(kg|g|mg|l|ml)\^?-1|(dm|cm|m)\^?-3))");
    if (const auto match = inverse.match(text); match.hasMatch())
        text.replace(match.capturedStart(), match.capturedLength(),
                     "/" + (match.captured(1).isEmpty() ? match.captured(2) + "3" : match.captured(1)));
    return text.remove(u'^');
}

} // namespace

MassFractionUnit massFractionUnit(const QString& unit) {
    static const QHash<QString, double> ratios{{"%", 1e-2},    {"%(m/m)", 1e-2}, {"%m/m", 1e-2},  {"%(w/w)", 1e-2},
                                               {"%w/w", 1e-2}, {"wt%", 1e-2},    {"%wag.", 1e-2}, {"%mas.", 1e-2},
                                               {"‰", 1e-3},    {"ppm", 1e-6},    {"ppb", 1e-9},   {"ppt", 1e-12}};
    static const QHash<QString, double> masses{{"t", 1e3},   {"kg", 1},     {"g", 1e-3},   {"mg", 1e-6},
                                               {"ug", 1e-9}, {"mcg", 1e-9}, {"ng", 1e-12}, {"pg", 1e-15}};
    static const QHash<QString, double> volumes{{"l", 1},      {"dm3", 1},   {"dl", 0.1}, {"ml", 1e-3},
                                                {"cm3", 1e-3}, {"ul", 1e-6}, {"m3", 1e3}};
    // Room for what is weighed and on what basis: "mg N/kg s.m.".
    static const QRegularExpression quotient(R"(^([a-z]+)(?: [^/]*)?/ ?(100 ?)?([a-z]+3?)(?: [^/]*)?$)");
    const QString text = simplifiedUnit(unit);
    if (const double ratio = ratios.value(QString(text).remove(u' ')); ratio > 0)
        return {ratio};
    const auto match = quotient.match(text);
    const double above = masses.value(match.captured(1), std::nan("")) / (match.captured(2).isEmpty() ? 1 : 100);
    if (volumes.contains(match.captured(3)) && above > 0)
        return {above / volumes.value(match.captured(3)), true};
    return {above / masses.value(match.captured(3), std::nan(""))};
}

bool looksLikeUnit(const QString& text) {
    static const QRegularExpression other(
        R"(^(?:[munp]?mol ?/.+|[mun]m|m?au|a\.u\.|cps|counts?|m?v|min|mm2/s|°c|[um]s\b.*|\[.*\]|\(.*\))$)");
    return massFractionUnit(text).factor > 0 || other.match(simplifiedUnit(text)).hasMatch();
}

} // namespace miara
