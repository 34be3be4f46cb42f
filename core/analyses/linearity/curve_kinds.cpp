#include "core/analyses/linearity/curve_kinds.h"

#include "core/report/reasons.h"

// Choice ids are part of the study file's format.
namespace miara {

QList<Choice> curveChoices() {
    return {{"line", Text::tr("straight line")},
            {"through-origin", Text::tr("line through the origin")},
            {"quadratic", Text::tr("quadratic")},
            {"log", Text::tr("logarithmic line")},
            {"4pl", Text::tr("four-parameter logistic (4PL)")},
            {"5pl", Text::tr("five-parameter logistic (5PL)")}};
}

QList<Choice> weightChoices() {
    return {{"none", Text::tr("none")},       {"1/x", Text::notation("1/x")}, {"1/x2", Text::notation("1/x²")},
            {"1/s2", Text::notation("1/s²")}, {"1/y", Text::notation("1/ŷ")}, {"1/y2", Text::notation("1/ŷ²")}};
}

Option curveOption(SettingName curve) {
    return {"curve", "line|log|4pl|5pl",
            Text::tr("A straight or logarithmic line, or a logistic with four or five parameters"), curve};
}

void chooseCurveByDegree(Content& content, const ParsedArguments& arguments, SettingName curve) {
    const QString degree = arguments.value("degree");
    const bool origin = arguments.has("through-origin");
    if (arguments.has("degree") && degree != "1" && degree != "2")
        throw badOption("degree", notAChoice({{"1"}, {"2"}}, degree));
    if (degree == "2" && origin)
        throw conflictingOptions("--degree 2", "--through-origin");
    if (degree != "2" && !origin)
        return;
    if (arguments.has("curve"))
        throw conflictingOptions("--curve", origin ? "--through-origin" : "--degree 2");
    content.setSetting(allAnalytes, curve, origin ? "through-origin" : "quadratic");
}

QList<Choice> parametersOf(stats::Curve curve) {
    const QList<Choice> polynomial{
        {"intercept", Text::notation("a")}, {"slope", Text::notation("b")}, {"quadratic", Text::notation("c")}};
    const QList<Choice> logistic{{"asymptote.zero", Text::notation("A")},
                                 {"asymptote.infinite", Text::notation("D")},
                                 {"midpoint", Text::notation("C")},
                                 {"steepness", Text::notation("B")},
                                 {"asymmetry", Text::notation("G")}};
    if (stats::isLogistic(curve))
        return logistic.first(curve == stats::Curve::Logistic5 ? 5 : 4);
    return polynomial.first(curve == stats::Curve::Quadratic ? 3 : 2);
}

Text curveFormula(stats::Curve curve) {
    if (curve == stats::Curve::Logarithmic)
        return Text::notation("y = a + b·log_10 x");
    if (!stats::isLogistic(curve))
        return Text::notation(curve == stats::Curve::Quadratic ? "y = a + b·x + c·x²" : "y = a + b·x");
    QList<Text> symbols;
    for (const Choice& parameter : parametersOf(curve))
        symbols << parameter.label;
    return logisticFormula(symbols);
}

Text logisticFormula(const QList<Text>& terms) {
    const auto raised = [](const char* term) {
        return QChar(Text::Superscript) + QString(term) + QChar(Text::Baseline);
    };
    return Text::notation("y = %2 + (%1 − %2)/(1 + (x/%3)" + raised("%4") + ")" +
                          (terms.size() > 4 ? raised("%5") : QString()))
        .withArguments(terms);
}

Text hookText(const stats::Hook& hook, const QString& unit) {
    return Text::tr("The response turns back between the standards at %1 and %2.")
        .arg(Text::exact(hook.from), Text::exact(hook.to).withUnit(unit));
}

Text disagreeingReadings() {
    return Text::tr(
        "The sample's readings differ far more than the standards scatter, and u does not cover that. Check them.");
}

Text whyNoCurve(const stats::NotCalculable& error, const QString& unit) {
    const auto* turning = dynamic_cast<const stats::TurnsBack*>(&error);
    if (turning == nullptr)
        return reasonText(error.reason);
    return Text::join(
        {hookText(turning->hook, unit),
         Text::tr("No logistic follows that, and two concentrations give the same response."),
         Text::tr("Check those standards. If this is a hook, exclude the standards beyond it, and end the "
                  "declared range below them.")
             .forScreen()});
}

} // namespace miara
