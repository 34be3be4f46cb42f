#include "core/analyses/linearity/linearity.h"
#include "core/report/reasons.h"

#include <cmath>

// Form 38.
namespace miara {
namespace {

using stats::Curve;

/// Never rounded to 1 unless it is 1.
Text coefficientNearOne(double value) {
    const double gap = 1 - std::abs(value);
    return Text::places(value, gap > 0 ? std::clamp(static_cast<int>(-std::log10(gap)) + 2, 5, 15) : 5);
}

/// The r that the verdict rests on.
QString rKey(Page& page) {
    return page.findings().values.contains("r.centred") && page.detail(linearity::step).rules.centredThroughOrigin
               ? "r.centred"
               : "r";
}

/// To the last digit of its standard deviation.
Text coefficient(Page& page, const QString& key) {
    return page.estimate(key, key.section(u'.', 0, 0) + ".sd");
}

Text signedTerm(Page& page, const QString& key, const QString& power) {
    const double size = std::abs(page.value(key));
    return Text::notation((page.value(key) < 0 ? "− %1" : "+ %1") + power)
        .arg(toUncertainty(size, page.value(key + ".sd"), 3));
}

Text equation(Page& page, Curve curve) {
    const Text proportional = Text::notation("y = %1·x").arg(coefficient(page, "slope"));
    if (curve == Curve::ThroughOrigin)
        return proportional;
    if (curve == Curve::Line)
        return Text::join({proportional, signedTerm(page, "intercept", "")});
    return Text::join({Text::notation("y = %1·x²").arg(coefficient(page, "quadratic")),
                       signedTerm(page, "slope", "·x"), signedTerm(page, "intercept", "")});
}

QString slopeUnit(const Inputs& inputs) {
    const QString response = inputs.text(linearity::responseUnit);
    return standardsUnit(inputs).isEmpty()
               ? response
               : (response.isEmpty() ? "1" : response) + "/(" + standardsUnit(inputs) + ")";
}

Text decisiveChecks(const Inputs& inputs) {
    QList<Text> names;
    for (const Choice& check : linearityChecks().mid(2))
        if (isDecisive(inputs, check))
            names << check.label;
    if (const Text rse = rseRequirement(inputs); !rse.isEmpty())
        names << rse;
    return names.isEmpty() ? Text() : Text::tr("Also decisive: %1.").arg(Text::join(names, "; "));
}

Text ruleInUse(Page& page) {
    const Inputs& inputs = page.inputs();
    const Text rule =
        isJudgedByStandards(inputs) ? Text::tr("Rule in use: %1.").arg(standardsRequirement(inputs))
        : inputs.choice(linearity::rule) == linearity::Strictness::Correlation
            ? Text::tr("Rule in use: correlation alone decides.")
            : Text::tr("Rule in use: correlation and regression pass and |r| ≥ %1, unless lack of fit or curvature "
                       "fails and a level's back-calculated mean is off by more than %2 %.")
                  .arg(inputs.shown(linearity::leastR), inputs.shown(linearity::backCalculation));
    const Text guard =
        !std::isnan(page.detail(linearity::step).rules.largestErrorPercent)
            ? Text::tr("A standard that is off by more than %1 % fails the calibration, whatever the tests say.")
                  .arg(inputs.shown(linearity::largestError))
            : Text();
    return Text::join({rule, guard, decisiveChecks(inputs), Text::tr("The other checks only advise."),
                       Text::notation("α = %1.").arg(inputs.shown(plan::alpha)),
                       Text::tr("Grubbs' test is %1.").arg(inputs.shown(plan::grubbs))});
}

void addSample(Page& page, const stats::Calibration& calibration) {
    if (!page.findings().values.contains("prediction.x"))
        return;
    const Curve curve = calibration.fit.curve;
    const QString unit = standardsUnit(page.inputs());
    page.heading(Text::tr("Sample read from the calibration"));
    page.paragraph(Text::tr("Readings: %1").arg(page.inputs().shown(linearity::readings)), Paragraph::Note);
    page.figure("prediction.x", Text::tr("Concentration, x_0"), unit,
                curve == Curve::Line            ? "x_0 = (ȳ_0 − a)/b = ({prediction.y} − {intercept})/{slope}"
                : curve == Curve::ThroughOrigin ? "x_0 = ȳ_0/b = {prediction.y}/{slope}"
                                                : "c·x_0² + b·x_0 + a = ȳ_0 = {prediction.y}",
                page.estimate("prediction.x", "prediction.u"));
    page.figure(
        "prediction.u", Text::tr("Standard uncertainty, u(x_0)"), unit,
        curve == Curve::Line && calibration.weights == stats::Weights::None
            ? "u = (s/|b|)·√(1/m + 1/n + (x_0 − x̄)²/S_xx) = ({residual_sd}/|{slope}|)·√(1/{prediction.readings} + "
              "1/{n} + ({prediction.x} − {x.mean})²/{sxx})"
            : "u = √(s²/(m·w_0) + gᵀVg)/|f′(x_0)| = √({residual_sd}²/({prediction.readings}·{prediction.weight}) + "
              "{prediction.fit_variance})/|{prediction.slope}|",
        page.number("prediction.u", 3));
    page.figure("prediction.half_width", Text::tr("Half-width of the interval"), unit,
                "t({residual.dof})·u = " +
                    QString::number(page.value("prediction.half_width") / page.value("prediction.u"), 'g', 5) +
                    "·{prediction.u}",
                page.number("prediction.half_width", 3));
}

void addFit(Page& page, const stats::Calibration& calibration) {
    const Curve curve = calibration.fit.curve;
    const Inputs& inputs = page.inputs();
    const QString response = inputs.text(linearity::responseUnit);
    const bool quadratic = curve == Curve::Quadratic;
    const QString leastSquares = "(a, b, c) = (XᵀWX)⁻¹XᵀWy";
    page.heading(Text::tr("Calibration curve"));
    page.paragraph(equation(page, curve), Paragraph::Formula);
    page.paragraph(Text::tr("Least squares through all %1 points at %2 levels. Weights: %3.")
                       .arg(page.number("n"), page.number("levels"), weightsName(calibration.weights)),
                   Paragraph::Note);
    page.figure("slope", Text::tr("Slope (sensitivity), b"), slopeUnit(inputs),
                quadratic              ? leastSquares
                : curve == Curve::Line ? "b = Σw(x − x̄)(y − ȳ)/S_xx = {sxy}/{sxx}"
                                       : "b = Σwxy/Σwx² = {sxy}/{sxx}",
                coefficient(page, "slope"));
    if (curve != Curve::ThroughOrigin)
        page.figure("intercept", Text::tr("Intercept, a"), response,
                    quadratic ? leastSquares : "a = ȳ − b·x̄ = {y.mean} − {slope}·{x.mean}",
                    coefficient(page, "intercept"));
    if (quadratic)
        page.figure("quadratic", Text::tr("Quadratic coefficient, c"), {}, leastSquares,
                    coefficient(page, "quadratic"));
    page.figure("residual_sd", Text::tr("Residual standard deviation, s"), response,
                "s = √(SS_res/(n − p)) = √({residual.ss}/{residual.dof})", page.number("residual_sd", 4));
    page.figure("r", Text::tr("Correlation coefficient, r"), {},
                "r = ±√(1 − SS_res/SS_tot) = ±√(1 − {residual.ss}/{total.ss})",
                coefficientNearOne(page.value("r")));
    if (rKey(page) != "r")
        page.figure("r.centred", Text::tr("Centred r, which decides"), {}, "r = S_xy/√(S_xx·S_yy)",
                    coefficientNearOne(page.value("r.centred")));
    page.figure("r_squared", curve == Curve::ThroughOrigin ? Text::tr("R², uncentred") : Text::notation("R²"), {},
                "R² = 1 − SS_res/SS_tot = 1 − {residual.ss}/{total.ss}",
                coefficientNearOne(page.value("r_squared")));

    addRse(page);

    TableBlock table{{Text::tr("Coefficient"), Text::tr("Value"), Text::tr("Standard deviation"),
                      Text::tr("Lower limit"), Text::tr("Upper limit")}};
    for (const auto& [key, symbol] :
         {std::pair<QString, QString>{"slope", "b"}, {"intercept", "a"}, {"quadratic", "c"}})
        if (page.findings().has(key))
            table.rows << QList<TableCell>{symbol, coefficient(page, key), page.number(key + ".sd", 3),
                                           coefficient(page, key + ".low"), coefficient(page, key + ".high")};
    table.rows << QList<TableCell>{QString("r"), coefficientNearOne(page.value("r")), Text(),
                                   coefficientNearOne(page.value("r.low")),
                                   coefficientNearOne(page.value("r.high"))};
    page.add(table);
    page.explain(Text::tr("Limits at %1 % confidence: the value ± t·s for a coefficient, whose s comes from "
                          "s²(XᵀWX)⁻¹, and r ± t(1 − r²)/√n.")
                     .arg(Text::exact(100 * (1 - inputs.alpha()))));
}

void addAnova(Page& page) {
    page.heading(Text::tr("Analysis of variance"));
    TableBlock table{{Text::tr("Source"), Text::notation("SS"), Text::notation("ν"), Text::notation("MS"),
                      Text::notation("F"), Text::tr("F_crit"), Text::notation("p")}};
    const QList<Choice> sources{{"regression", Text::tr("Regression")},
                                {"residual", Text::tr("Residual")},
                                {"lack_of_fit", Text::tr("Lack of fit")},
                                {"pure_error", Text::tr("Pure error")},
                                {"total", Text::tr("Total")}};
    for (const auto& [key, label] : sources) {
        if (!page.findings().has(key + ".ss"))
            continue;
        QList<TableCell> row{label, page.number(key + ".ss"), page.number(key + ".dof"),
                             key == "total" ? Text() : page.number(key + ".ms")};
        if (page.findings().values.contains(key + ".f"))
            row += {page.number(key + ".f", 4), page.number(key + ".critical", 4), page.probability(key + ".p")};
        row.resize(table.header.size());
        table.rows << row;
    }
    page.add(table);
}

void addLevels(Page& page) {
    if (!page.findings().has("level.1.n"))
        return;
    page.heading(Text::tr("Levels"));
    TableBlock table{{Text::notation("x"), Text::notation("n"), Text::notation("ȳ"), Text::notation("s"),
                      Text::tr("Back-calculated"), Text::tr("Error, %"), Text::notation("ȳ/x"),
                      Text::notation("v_1"), Text::notation("v_2"), Text::tr("G_crit")}};
    for (int i = 1; i <= page.value("levels"); ++i) {
        const QString key = "level." + QString::number(i);
        table.rows << QList<TableCell>{Text::exact(page.value(key + ".concentration")),
                                       page.number(key + ".n"),
                                       page.mean(key + ".mean", key + ".sd"),
                                       page.number(key + ".sd", 3),
                                       page.number(key + ".back_calculated", 4),
                                       Text::places(page.value(key + ".error"), 1),
                                       page.number(key + ".response_factor", 4),
                                       Text::places(page.value(key + ".grubbs.low"), 3),
                                       Text::places(page.value(key + ".grubbs.high"), 3),
                                       Text::places(page.value(key + ".grubbs.critical"), 3)};
    }
    page.add(table);
    if (page.findings().has("linear_range.low"))
        page.paragraph(
            Text::tr("Linear range: %1 to %2.")
                .arg(Text::exact(page.value("linear_range.low")),
                     Text::exact(page.value("linear_range.high")).withUnit(standardsUnit(page.inputs()))));
}

void addChecks(Page& page, const stats::Linearity& result) {
    const Inputs& inputs = page.inputs();
    const auto check = [&](const QString& key, const Text& required, const Text& found, const Text& advice,
                           const QString& pattern) {
        page.check(key, labelOf(linearityChecks(), key), required, found, advice, pattern);
    };
    const auto f = [&](const QString& pattern) { return page.formula(pattern); };
    QStringList advisory;
    for (const Choice& each : linearityChecks().mid(2))
        if (!isDecisive(inputs, each))
            advisory << each.id;
    if (inputs.choice(linearity::rule) != linearity::Strictness::Full)
        advisory << "regression";
    if (isJudgedByStandards(inputs))
        advisory << "correlation";
    // A bend decides only together with a level that is too far off.
    if (result.cause == stats::VerdictCause::Bent)
        advisory.removeIf([](const QString& key) { return key == "lack_of_fit" || key == "curvature"; });
    page.onlyAdvise(advisory);
    page.heading(Text::tr("Required and found"));
    addStandardsChecks(page);
    check("correlation",
          Text::tr("|r| ≥ %1 or t_r > %2").arg(inputs.shown(linearity::sufficientR), page.number("r.critical", 4)),
          Text::notation("r = %1; t_r = %2").arg(coefficientNearOne(page.value("r")), page.number("r.t", 4)),
          Text::tr("The response does not follow the concentration; check the standards and the instrument."),
          "t_r = |r|·√((n − 2)/(1 − r²)); n = {n}");
    check("regression", f("F > {regression.critical:4}"), f("F = {regression.f:4}"),
          Text::tr("The curve explains no more than noise would; widen the range or check the standards."),
          "F = MS_reg/MS_res = {regression.ms}/{residual.ms}");
    check("lack_of_fit", f("F < {lack_of_fit.critical:4}"), f("F = {lack_of_fit.f:4}"),
          Text::tr("The level means miss the curve by more than the replicates scatter; check how the standards "
                   "were prepared, or narrow the range."),
          "F = MS_lof/MS_pe = {lack_of_fit.ms}/{pure_error.ms}");
    check("curvature", f("F < {mandel.critical:4}"),
          page.findings().has("mandel.f") ? f("F = {mandel.f:4}") : Text::notation("F = ∞"),
          Text::tr("A parabola fits significantly better than a line; narrow the range or use a quadratic curve."),
          "F = (SS_1 − SS_2)/(SS_2/(n − 3)) = ({mandel.line.ss} − "
          "{mandel.quadratic.ss})/({mandel.quadratic.ss}/({n} − 3))");
    const Text unequal =
        result.calibration.weights == stats::Weights::None
            ? Text::tr("The scatter differs between levels, which distorts the low end; weight the fit.")
            : Text::tr("The scatter still differs between levels after weighting; try other weights.");
    if (result.byBrownForsythe)
        check("equal_variance", f("F < {brown_forsythe.critical:4}"),
              f("F = {brown_forsythe.f:4} (Brown-Forsythe)"), unequal, {});
    else
        check("equal_variance", f("C < {cochran.critical:4}"), f("C = {cochran.weighted:4} (Cochran)"), unequal,
              "C = max(w·s²)/Σ(w·s²)");
    check(
        "normality", Text::notation("p ≥ %1").arg(inputs.shown(plan::alpha)),
        Text::notation("W = %1; p: %2")
            .arg(Text::places(page.value("shapiro_wilk.w"), 4), page.probability("shapiro_wilk.p")),
        Text::tr("The residuals are not normally distributed; look in the plots for an outlier, a bend or a fan."),
        {});
    check(
        "independence", f("min(d, 4 − d) > {durbin_watson.upper:4} (d_L = {durbin_watson.lower:4})"),
        Text::notation("d = %1; p(+): %2; p(−): %3")
            .arg(page.number("durbin_watson.d", 4), page.probability("durbin_watson.p"),
                 page.probability("durbin_watson.p_negative")),
        page.findings().fails("independence")
            ? Text::tr("Neighbouring residuals are related, as with drift or a bend; measure the standards in "
                       "random order.")
            : Text::tr("d lies between its two limits, where the test cannot decide; more points would settle it."),
        "d = Σ(e_i − e_j)²/Σe_i², j = i − 1");
    check("outliers", f("G ≤ {grubbs.critical:4}"), f("G = {grubbs.statistic:4}"),
          Text::tr("A response lies far from the others at its level; look for the cause, and exclude it only with "
                   "a reason."),
          "G = max(v_1, v_2); v_1 = (ȳ − y_min)/s; v_2 = (y_max − ȳ)/s");
    check("response_factor", Text::notation("± %1 %").arg(inputs.shown(linearity::responseFactor)),
          page.percent("response_factor.deviation", 2),
          page.findings().fails("intercept")
              ? Text::tr(
                    "y/x is not constant, as must be with an intercept that is not zero; judge by the residuals.")
              : Text::tr("y/x leaves its band at some level; keep to the range in which it stays inside."),
          "max |(ȳ/x)/{response_factor.mean} − 1|");
    check("intercept", f("t ≤ {intercept.critical:4}"), f("t = {intercept.t:4}"),
          Text::tr("The intercept differs from zero; check the blank, and do not calibrate with a single point."),
          "t = |a|/s_a = |{intercept}|/{intercept.sd}");
    page.explain(ruleInUse(page));
}

Text verdictCause(Page& page, const stats::Linearity& result) {
    const Text r = coefficientNearOne(page.value(rKey(page)));
    const Text error = page.percent("back_calculation.error");
    const bool bent = page.findings().fails("lack_of_fit") || page.findings().fails("curvature");
    switch (result.cause) {
    case stats::VerdictCause::StandardsOff:
    case stats::VerdictCause::TooFewStandards:
        return Text::tr("Required: %1. Found: %2.").arg(standardsRequirement(page.inputs()), standardsFound(page));
    case stats::VerdictCause::RseTooLarge:
        return Text::tr("Required: %1. Found: %2.").arg(rseRequirement(page.inputs()), rseFound(page));
    case stats::VerdictCause::Met:
        if (isJudgedByStandards(page.inputs()))
            return Text::join({standardsFound(page), QString(".")}, {});
        if (page.inputs().choice(linearity::rule) == linearity::Strictness::Correlation)
            return Text::tr("r = %1; the rule in use asks for correlation alone.").arg(r);
        if (std::isnan(result.mandelLineSs) &&
            result.test(stats::LinearityCheck::LackOfFit).outcome == Outcome::NotApplicable)
            return Text::tr("r = %1; these data allow no test for a bend.").arg(r);
        if (bent)
            return Text::tr("r = %1. The points depart from the curve significantly, but no level by more than %2.")
                .arg(r, error);
        return Text::tr("r = %1, and no test finds a bend or a lack of fit.").arg(r);
    case stats::VerdictCause::WeakCorrelation:
        if (rKey(page) == "r")
            return Text::tr("The correlation is too weak: r = %1.").arg(r);
        return Text::tr("The response does not follow the line through the origin: the centred r is %1.").arg(r);
    case stats::VerdictCause::LevelOff: {
        const Text standard = Text::exact(result.farthestLevel).withUnit(standardsUnit(page.inputs()));
        if (!result.reachesEveryLevel)
            return Text::tr("The curve never gives the response of the standard at %1.").arg(standard);
        return Text::tr("The standard at %1 is off by %2 (limit %3 %).")
            .arg(standard, error, page.inputs().shown(linearity::largestError));
    }
    case stats::VerdictCause::Turns: return reasonText(stats::Reason::TurningPoint);
    case stats::VerdictCause::TooFewLevels:
        return Text::join({Text::tr("So few levels cannot show a bend."), Text::tr("Add standards.").forScreen()});
    case stats::VerdictCause::NoRegression: return Text::tr("The regression is not significant.");
    case stats::VerdictCause::Bent:
        return Text::tr("The points depart from the curve significantly, and a level is off by %1 (limit %2 %).")
            .arg(error, page.inputs().shown(linearity::backCalculation));
    case stats::VerdictCause::DecisiveCheck:
        return Text::join({Text::tr("A decisive check fails."), decisiveChecks(page.inputs())});
    default:
        return result.verdict == Outcome::Inconclusive
                   ? Text::tr("A decisive check gives no answer.")
                   : reasonText(result.test(stats::LinearityCheck::Correlation).reason);
    }
}

} // namespace

Text linearityConclusion(Page& page) {
    const stats::Linearity* result = linearityOf(page.evaluator());
    if (result == nullptr)
        return Text::tr("The method has no calibration. Its sensitivity is the smallest detectable difference: %1.")
            .arg(page.inputs().shown(linearity::smallestDifference).withUnit(page.inputs().unit()));
    const Outcome verdict = page.findings().verdict;
    const bool quadratic = result->calibration.fit.curve == Curve::Quadratic;
    const Text headline = verdict == Outcome::Pass
                              ? (quadratic ? Text::tr("The quadratic calibration meets the criteria.")
                                           : Text::tr("The calibration is linear."))
                          : verdict == Outcome::Fail
                              ? (quadratic ? Text::tr("The quadratic calibration does not meet the criteria.")
                                           : Text::tr("The calibration does not meet the criteria of linearity."))
                              : Text::tr("Linearity cannot be judged.");
    return Text::join({headline, verdict == result->verdict ? verdictCause(page, *result) : Text()});
}

void describeLinearity(Page& page) {
    const stats::Linearity* result = linearityOf(page.evaluator());
    if (result == nullptr)
        return;
    addSample(page, result->calibration);
    addFit(page, result->calibration);
    addAnova(page);
    addLevels(page);
    addChecks(page, *result);
    addLinearityPlots(page);
}

Requirements linearityRequirements(Page& page) {
    const Inputs& inputs = page.inputs();
    const stats::Linearity* result = linearityOf(page.evaluator());
    if (result == nullptr)
        return {{Text::tr("Sensitivity"), Text::tr("stated"), page.amount("sensitivity"), page.findings().verdict}};
    const bool correlationOnly = inputs.choice(linearity::rule) == linearity::Strictness::Correlation;
    const Text leastR = inputs.shown(linearity::leastR);
    const Text ifBent = inputs.shown(linearity::backCalculation);
    const Text r = coefficientNearOne(page.value(rKey(page)));
    const Text error = page.percent("back_calculation.error");
    const Text sensitivity = coefficient(page, "slope").withUnit(slopeUnit(inputs));
    Text required = correlationOnly ? Text::tr("significant correlation")
                                    : Text::tr("|r| ≥ %1; no significant bend above %2 %").arg(leastR, ifBent);
    Text found = Text::tr("r = %1; largest error %2\nsensitivity %3").arg(r, error, sensitivity);
    if (!std::isnan(page.detail(linearity::step).rules.largestErrorPercent)) {
        const Text always = inputs.shown(linearity::largestError);
        required = correlationOnly ? Text::tr("significant correlation; largest error %1 %").arg(always)
                                   : Text::tr("|r| ≥ %1; largest error %2 % if a bend is significant, else %3 %")
                                         .arg(leastR, ifBent, always);
        const bool bent = page.findings().fails("lack_of_fit") || page.findings().fails("curvature");
        found = (bent ? Text::tr("r = %1; largest error %2; a significant bend\nsensitivity %3")
                      : Text::tr("r = %1; largest error %2; no significant bend\nsensitivity %3"))
                    .arg(r, error, sensitivity);
    }
    if (isJudgedByStandards(inputs)) {
        required = standardsRequirement(inputs);
        if (result->cause == stats::VerdictCause::LevelOff)
            required = Text::tr("%1; no level's mean off by more than %2 %")
                           .arg(required, inputs.shown(linearity::largestError));
        found = Text::join({standardsFound(page), Text::tr("sensitivity %1").arg(sensitivity)}, "\n");
    }
    if (page.findings().checks.contains("rse"))
        found = Text::join({found, rseFound(page)}, "\n");
    return {{Text::tr("Linearity and sensitivity"), Text::join({required, decisiveChecks(inputs)}, ". "), found,
             page.findings().verdict}};
}

double allowedStandardError(Page& page) {
    const Inputs& inputs = page.inputs();
    if (isJudgedByStandards(inputs))
        return inputs.number(linearity::standardError);
    const bool bent = inputs.choice(linearity::rule) == linearity::Strictness::Full &&
                      (page.findings().fails("lack_of_fit") || page.findings().fails("curvature"));
    return std::fmin(bent ? inputs.number(linearity::backCalculation) : stats::missing,
                     page.detail(linearity::step).rules.largestErrorPercent);
}

KeyFigures linearityKeyFigures(Page& page) {
    const Inputs& inputs = page.inputs();
    const stats::Linearity* result = linearityOf(page.evaluator());
    if (result == nullptr)
        return {{.label = Text::tr("Sensitivity"), .shown = page.amount("sensitivity")}};
    if (isJudgedByStandards(inputs))
        return {
            standardsKeyFigure(page),
            {.label = Text::notation("RSE"),
             .shown = page.number("rse", 3).withUnit("%"),
             .limit = rseRequirement(inputs),
             .outcome = page.findings().checks.value("rse", Outcome::NotApplicable)},
            {.label = Text::tr("Sensitivity"), .shown = coefficient(page, "slope").withUnit(slopeUnit(inputs))}};
    using enum stats::VerdictCause;
    const double r = page.value(rKey(page));
    const bool full = inputs.choice(linearity::rule) == linearity::Strictness::Full;
    const double allowed = allowedStandardError(page);
    const double error = page.value("back_calculation.error");
    const bool weak = result->cause == WeakCorrelation || page.findings().fails("correlation") ||
                      (full && std::abs(r) < inputs.number(linearity::leastR));
    return {{.label = Text::notation("r"),
             .shown = coefficientNearOne(r),
             .limit = full ? Text::notation("|r| ≥ %1").arg(inputs.shown(linearity::leastR))
                           : Text::tr("significant correlation"),
             .outcome = std::isnan(r) ? Outcome::NotApplicable : stats::passIf(!weak),
             .headline = true,
             .value = std::abs(r)},
            {.label = Text::tr("Largest error of a standard"),
             .shown = page.percent("back_calculation.error"),
             .limit = std::isnan(allowed) ? Text() : Text::notation("≤ %1").arg(Text::exact(allowed).withUnit("%")),
             .outcome = result->cause == LevelOff     ? Outcome::Fail
                        : std::isnan(allowed + error) ? Outcome::NotApplicable
                                                      : stats::passIf(stats::atMost(error, allowed))},
            {.label = Text::tr("Sensitivity"), .shown = coefficient(page, "slope").withUnit(slopeUnit(inputs))}};
}

} // namespace miara
