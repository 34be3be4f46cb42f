#include "core/analyses/linearity/form.h"

// The part of Form 38 that describes one logistic curve.
namespace miara {
namespace {

void addLimitsOfParameters(const CurvePage& page) {
    const stats::Fit& fit = page.result().calibration.fit;
    if (fit.logistic.stopped)
        return page.whole().paragraph(Text::tr("Other values would fit equally well, so these have no limits. They "
                                               "serve to draw the curve and to read it."),
                                      Paragraph::Note);
    TableBlock table{{Text::tr("Coefficient"), Text::tr("Value"), Text::tr("Standard deviation"),
                      Text::tr("Lower limit"), Text::tr("Upper limit")}};
    for (const auto& [key, symbol] : parametersOf(fit.curve))
        table.rows << QList<TableCell>{symbol, page.number(key, 4), page.number(key + ".sd", 3),
                                       page.number(key + ".low", 4), page.number(key + ".high", 4)};
    page.whole().add(table);
    page.whole().explain(
        Text::tr("Limits at %1 % confidence: the value ± t·s, whose s comes from s²(JᵀWJ)⁻¹, with J the "
                 "gradient in the parameters. Those of %2 are taken on their logarithms.")
            .arg(Text::exact(100 * (1 - page.inputs().alpha())),
                 fit.curve == stats::Curve::Logistic5 ? Text::tr("C, B and G") : Text::tr("C and B")));
}

} // namespace

Text logisticEquation(const CurvePage& page, int digits) {
    QList<Text> terms;
    for (const Choice& parameter : parametersOf(page.detail().rules.curve))
        terms << Text::notation(page.value(parameter.id) < 0 ? "(%1)" : "%1")
                     .arg(Text::brief(page.value(parameter.id), digits));
    return logisticFormula(terms);
}

QString logisticInverse(stats::Curve curve) {
    const QString ratio = "({asymptote.zero} − {asymptote.infinite})/({prediction.y} − {asymptote.infinite})";
    return curve == stats::Curve::Logistic4
               ? "x_0 = C·((A − D)/(ȳ_0 − D) − 1)^(1/B) = {midpoint}·(" + ratio + " − 1)^(1/{steepness})"
               : "x_0 = C·(((A − D)/(ȳ_0 − D))^(1/G) − 1)^(1/B) = {midpoint}·((" + ratio +
                     ")^(1/{asymmetry}) − 1)^(1/{steepness})";
}

void addLogisticFit(Page& page) {
    const CurvePage only = CurvePage::ofAll(page);
    const stats::Calibration& calibration = only.result().calibration;
    const QString response = page.inputs().text(linearity::responseUnit);
    const QString unit = standardsUnit(page.inputs());
    page.heading(Text::tr("Calibration curve"));
    // The parameters are closely correlated, so each needs more digits than its standard deviation would give it.
    page.paragraph(logisticEquation(only, 6), Paragraph::Formula);
    page.paragraph(
        Text::join({Text::notation("%1.").arg(curveFormula(calibration.fit.curve)),
                    Text::tr("Least squares through all %1 points at %2 levels. Weights: %3.")
                        .arg(page.number("n"), page.number("levels"), weightsName(calibration.weights))}),
        Paragraph::Note);
    page.figure("asymptote.zero", Text::tr("Response at zero, A"), response, "A = y(0)");
    page.figure("asymptote.infinite", Text::tr("Response at infinity, D"), response, "D = y(∞)");
    const bool symmetric = calibration.fit.curve == stats::Curve::Logistic4;
    page.figure("midpoint", Text::tr("Midpoint, C"), unit,
                symmetric ? "y(C) = (A + D)/2" : "y(C) = D + (A − D)/2^G");
    page.figure("steepness", Text::tr("Steepness, B"), {}, "Σw(y − ŷ)² → min");
    if (!symmetric) {
        page.figure("asymmetry", Text::tr("Asymmetry, G"), {}, "Σw(y − ŷ)² → min");
        page.figure("half_response", Text::tr("Concentration at half response, x_50"), unit,
                    "x_50 = C·(2^(1/G) − 1)^(1/B) = {midpoint}·(2^(1/{asymmetry}) − 1)^(1/{steepness})",
                    page.number("half_response", 4));
    }
    page.figure("residual_sd", Text::tr("Residual standard deviation, s"), response,
                "s = √(SS_res/(n − p)) = √({residual.ss}/{residual.dof})", page.number("residual_sd", 4));
    addRse(only);
    addLimitsOfParameters(only);
}

} // namespace miara
