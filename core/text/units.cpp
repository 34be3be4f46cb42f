#include "core/text/units.h"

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

/// To mol/L; NaN for any other unit.
double molarFactor(const QString& unit) {
    static const QHash<QString, double> prefixes{{"", 1},     {"d", 0.1},  {"m", 1e-3},
                                                 {"u", 1e-6}, {"n", 1e-9}, {"p", 1e-12}};
    static const QRegularExpression molar(R"(^([munp]?)mol ?/ ?(?:([dmu]?)l|dm3)$)");
    // mM is not mm, so this one is read before the case is lost.
    static const QRegularExpression brief("^([munp]?)M$");
    if (const auto match =
            brief.match(unit.normalized(QString::NormalizationForm_KC).trimmed().replace(u'μ', u'u'));
        match.hasMatch())
        return prefixes.value(match.captured(1));
    const auto match = molar.match(simplifiedUnit(unit));
    return match.hasMatch() ? prefixes.value(match.captured(1)) / prefixes.value(match.captured(2)) : std::nan("");
}

/// Of a physical property, with the way from it to the first unit of its kind.
struct PropertyUnit {
    enum Kind { None, Temperature, Conductivity, Pressure, KinematicViscosity, DynamicViscosity };

    Kind kind = None;
    stats::Rescaling toBase{};
};

PropertyUnit propertyUnit(const QString& unit) {
    using enum PropertyUnit::Kind;
    // The case counts: mPa is not MPa.
    static const QHash<QString, PropertyUnit> known{
        {"K", {Temperature}},
        {"°C", {Temperature, {.before = 27315}}},
        {"°F", {Temperature, {.numerator = 5, .denominator = 9, .before = 45967}}},
        {"S/m", {Conductivity}},
        {"dS/m", {Conductivity, {-1}}},
        {"mS/m", {Conductivity, {-3}}},
        {"S/cm", {Conductivity, {2}}},
        {"mS/cm", {Conductivity, {-1}}},
        {"uS/cm", {Conductivity, {-4}}},
        {"uS/m", {Conductivity, {-6}}},
        {"pS/m", {Conductivity, {-12}}},
        {"Pa", {Pressure}},
        {"hPa", {Pressure, {2}}},
        {"kPa", {Pressure, {3}}},
        {"MPa", {Pressure, {6}}},
        {"mbar", {Pressure, {2}}},
        {"bar", {Pressure, {5}}},
        {"m2/s", {KinematicViscosity}},
        {"mm2/s", {KinematicViscosity, {-6}}},
        {"cSt", {KinematicViscosity, {-6}}},
        {"Pas", {DynamicViscosity}},
        {"mPas", {DynamicViscosity, {-3}}},
        {"cP", {DynamicViscosity, {-3}}}};
    static const QRegularExpression filler(R"([\s·⋅*.^])");
    return known.value(QString(unit)
                           .replace(u'º', u'°')
                           .normalized(QString::NormalizationForm_KC)
                           .replace(u'μ', u'u')
                           .remove(filler));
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
    static const QRegularExpression quotient(R"(^([a-z]+)( [^/]*)?/ ?(100 ?)?([a-z]+3?)( [^/]*)?$)");
    const QString text = simplifiedUnit(unit);
    if (const double ratio = ratios.value(QString(text).remove(u' ')); ratio > 0)
        return {ratio};
    const auto match = quotient.match(text);
    const double above = masses.value(match.captured(1), std::nan("")) / (match.captured(3).isEmpty() ? 1 : 100);
    const QString below = match.captured(4);
    const QString basis = (match.captured(2) + match.captured(5)).simplified();
    if (volumes.contains(below) && above > 0)
        return {above / volumes.value(below), true, below == "m3", basis};
    return {.factor = above / masses.value(below, std::nan("")), .basis = basis};
}

double conversionFactor(const QString& from, const QString& to) {
    if (from.trimmed() == to.trimmed())
        return 1;
    const MassFractionUnit first = massFractionUnit(from);
    const MassFractionUnit second = massFractionUnit(to);
    const bool alike = first.byVolume == second.byVolume && first.perCubicMetre == second.perCubicMetre &&
                       first.basis == second.basis;
    const double ratio =
        std::fmax(alike ? first.factor / second.factor : std::nan(""), molarFactor(from) / molarFactor(to));
    // Every such ratio is a power of ten, which the division has only come near.
    if (!std::isnan(ratio))
        return std::pow(10.0, std::round(std::log10(ratio)));
    const bool molar = !std::isnan(std::fmax(molarFactor(from), molarFactor(to)));
    return !molar && simplifiedUnit(from).remove(u' ') == simplifiedUnit(to).remove(u' ') ? 1 : std::nan("");
}

std::optional<stats::Rescaling> rescalingBetween(const QString& from, const QString& to) {
    const PropertyUnit source = propertyUnit(from);
    const PropertyUnit target = propertyUnit(to);
    if (source.kind != target.kind)
        return std::nullopt;
    if (source.kind != PropertyUnit::None)
        return source.toBase == target.toBase
                   ? stats::Rescaling()
                   : stats::Rescaling{.exponent = source.toBase.exponent - target.toBase.exponent,
                                      .numerator = source.toBase.numerator * target.toBase.denominator,
                                      .denominator = source.toBase.denominator * target.toBase.numerator,
                                      .before = source.toBase.before,
                                      .after = -target.toBase.before};
    const MassFractionUnit first = massFractionUnit(from);
    const MassFractionUnit second = massFractionUnit(to);
    const double factor = first.byVolume && second.byVolume && first.basis == second.basis
                              ? first.factor / second.factor
                              : conversionFactor(from, to);
    if (std::isnan(factor))
        return std::nullopt;
    return stats::Rescaling{static_cast<int>(std::lround(std::log10(factor)))};
}

bool looksLikeUnit(const QString& text) {
    static const QRegularExpression other(
        R"(^(?:[munp]?mol ?/.+|[mun]m|m?au|a\.u\.|cps|counts?|m?v|min|mm2/s|°c|[um]s\b.*|\[.*\]|\(.*\))$)");
    static const QRegularExpression ofOrganisms(R"(^(?:(?:log|lg)(?:10)? ?)?(?:cfu|jtk|mpn|npl|pfu) ?/.+$)");
    return massFractionUnit(text).factor > 0 || simplifiedUnit(text).contains(other) ||
           simplifiedUnit(text).contains(ofOrganisms);
}

} // namespace miara
