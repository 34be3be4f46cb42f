#include "core/analyses/linearity/form.h"
#include "core/report/reasons.h"

// The part of Form 38 for a calibration of several curves.
namespace miara {
namespace {

void addSampleByCurve(Page& page, const QList<Text>& names) {
    if (!page.findings().values.contains("prediction.x"))
        return;
    const QString unit = standardsUnit(page.inputs());
    page.heading(Text::tr("Sample read from the calibration"));
    page.paragraph(Text::tr("Readings: %1").arg(page.inputs().shown(linearity::readings)), Paragraph::Note);
    TableBlock table{{Text::tr("Curve"), axisTitle(Text::tr("Concentration, x_0"), unit),
                      axisTitle(Text::tr("Standard uncertainty, u(x_0)"), unit),
                      axisTitle(Text::tr("Half-width of the interval"), unit)}};
    for (qsizetype i = 0; i < names.size(); ++i) {
        const QString key = linearity::keyOfCurve(static_cast<std::size_t>(i)) + "prediction.";
        table.rows << QList<TableCell>{names[i], page.estimate(key + "x", key + "u"), page.number(key + "u", 3),
                                       page.number(key + "half_width", 3)};
        if (!page.findings().has(key + "u"))
            table.rows << QList<TableCell>{reasonText(page.findings().reasons.value(key + "u"))};
    }
    page.add(table);
    page.explain(Text::tr("A sample's concentration is the one from the curve that it was measured with."));
}

TableBlock tableOfCurves(Page& page, const QList<Text>& names) {
    const stats::Curve curve = page.detail(linearity::step).rules.curve;
    QList<Choice> coefficients{{"slope", Text::notation("b")}};
    if (curve != stats::Curve::ThroughOrigin)
        coefficients.prepend({"intercept", Text::notation("a")});
    if (curve == stats::Curve::Quadratic)
        coefficients << Choice{"quadratic", Text::notation("c")};
    TableBlock table{{Text::tr("Curve"), Text::notation("n")}};
    for (const Choice& coefficient : std::as_const(coefficients))
        table.header << coefficient.label;
    table.header << Text::notation("r") << Text::notation("s") << Text::tr("Largest error of level means")
                 << Text::tr("Outcome");
    for (qsizetype i = 0; i < names.size(); ++i) {
        const auto index = static_cast<std::size_t>(i);
        const CurvePage own = CurvePage::ofCurve(page, index);
        const Outcome outcome = page.findings().checks.value(linearity::keyOfCurve(index).chopped(1));
        QList<TableCell>& row = table.rows.emplace_back(QList<TableCell>{names[i], own.number("n")});
        for (const Choice& coefficient : std::as_const(coefficients))
            row << own.coefficient(coefficient.id);
        row << coefficientNearOne(own.value(own.rKey())) << own.number("residual_sd", 3) << own.largestError()
            << outcomeText(outcome);
        if (outcome != Outcome::Pass)
            table.rows << QList<TableCell>{causeOfVerdict(own)};
    }
    return table;
}

} // namespace

void addCurves(Page& page) {
    const LinearityDetail& detail = page.detail(linearity::step);
    const Inputs& inputs = page.inputs();
    addSampleByCurve(page, detail.data.layout.names);
    page.heading(Text::tr("Calibration curves"));
    page.add(tableOfCurves(page, detail.data.layout.names));
    page.paragraph(Text::tr("Each date or series is a curve of its own, fitted by least squares. Weights: %1.")
                       .arg(weightsName(detail.ofOwnCurves().calibration.weights)),
                   Paragraph::Note);
    page.figure("series.slope.mean", Text::tr("Mean slope (sensitivity), b̄"), slopeUnit(inputs),
                "b̄ = Σb/m; m = {series}", page.estimate("series.slope.mean", "series.slope.sd", 2));
    page.figure("series.slope.cv", Text::tr("CV of the slopes"), "%",
                "CV = 100·s(b)/|b̄| = 100·{series.slope.sd}/|{series.slope.mean}|",
                page.number("series.slope.cv", 3));
    page.figure("series.residual_sd", Text::tr("s pooled within the curves"), inputs.text(linearity::responseUnit),
                "s = √(ΣSS_res/Σ(n − p)) = √({series.residual.ss}/{series.residual.dof})",
                page.number("series.residual_sd", 4));
    addRse(CurvePage::ofAll(page));
    page.explain(Text::tr(
        "Slopes that differ are no fault of linearity, provided that samples are read from the curve of "
        "their own day. Each curve must meet the rule, with α shared among their tests for a bend. So must "
        "all points together: for the tables below, each is moved to where the mean curve reads it back "
        "as its own does."));
}

} // namespace miara
