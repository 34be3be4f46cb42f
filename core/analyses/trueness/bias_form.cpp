#include "core/analyses/common/replicates.h"
#include "core/analyses/trueness/trueness.h"

#include <cmath>

// Form 52 for a quantity with no true zero: biases in the result's unit, and no recovery.
namespace miara {
namespace {

Text allowedBiasText(Page& page) {
    return Text::notation("± %1").arg(page.amount("bias.allowed", 3));
}

void addBiasOfMaterial(Page& page) {
    const QString unit = page.inputs().unit();
    const bool limited = page.findings().checks.contains("bias");
    page.onlyAdvise(limited ? QStringList{"bias_t", "outliers"} : QStringList{"outliers"});
    page.heading(Text::join({page.findings().level.isEmpty() ? Text() : Text::tr("Level %1").arg(page.levelName()),
                             Text::notation("μ = %1").arg(Text::exact(page.value("reference"))).withUnit(unit)},
                            ": "));
    page.figure("mean", Text::tr("Mean, x̄"), unit, "x̄ = Σx/n; n = {n}", page.mean("mean", "sd"));
    page.figure("sd", Text::notation("s"), unit, {}, page.number("sd", 3));
    page.figure("bias", Text::tr("Bias"), unit,
                page.value("native.n") > 0 ? "b = x̄ − x̄_0 − μ = {mean} − {native.mean} − {reference}"
                                           : "b = x̄ − μ = {mean} − {reference}",
                biasNumber(page));
    page.figure("bias.u", Text::notation("u(b)"), unit,
                page.findings().has("days") ? "√((s_r²/n + u(μ)²) + s_L²/D) = √({own.u}² + {days.sd}²/{days})"
                                            : "√(s²/n + u(μ)²) = √({sd}²/{n} + {reference.u}²)",
                page.number("bias.u", 3));
    if (limited)
        page.check("bias", Text::tr("Bias"), allowedBiasText(page), biasAmount(page),
                   Text::tr("The bias is larger than allowed; check the instrument's calibration."));
    page.check(
        "bias_t", Text::tr("t test of the bias"), page.formula("t ≤ {bias.critical:4}"),
        page.formula("t = {bias.t:4}"),
        limited
            ? Text::tr("The bias differs from zero, and is part of U.")
            : Text::tr("The bias differs from zero. Find its cause, or set the largest bias that the use allows."),
        "t = |b|/u(b) = |{bias}|/{bias.u}");
    addOutlierCheck(page);
}

} // namespace

Text biasNumber(Page& page) {
    const Findings& found = page.findings();
    const bool scatters = found.value("sd") > 1e-12 * std::abs(found.value("mean"));
    // A limit that is finer than the scatter still needs a figure that can be held against it.
    const double place = std::fmin(found.value("sd"),
                                   found.value("bias.allowed") > 0 ? found.value("bias.allowed") : stats::missing);
    return scatters ? toUncertainty(page.value("bias"), place, 2) : Text::brief(page.value("bias"), 3);
}

Text biasAmount(Page& page) {
    return biasNumber(page).withUnit(page.inputs().unit());
}

void describeBiases(Page& page) {
    Plot plot{Text::tr("Biases"),
              Text::tr("Biases with their intervals and limits"),
              {Text::tr("Level")},
              {axisTitle(Text::tr("Bias"), page.inputs().unit())}};
    plot.evidence = true;
    PlotSeries points;
    page.eachLevel([&](qsizetype) {
        addBiasOfMaterial(page);
        const double x = stats::count(plot.x.categories);
        points.points << PlotPoint{x, page.value("bias"), {}, page.value("bias.low"), page.value("bias.high")};
        addLimits(plot, 0, page.findings().value("bias.allowed"), x - 0.4, x + 0.4);
        plot.x.categories << (page.findings().level.isEmpty() ? Text::exact(page.value("reference"))
                                                              : page.levelName());
    });
    if (std::ranges::any_of(page.evaluation().levels, [](const Findings& level) { return level.has("days"); }))
        page.explain(Text::tr("s_r and s_L are from the study's precision, and D is the number of days: the error "
                              "of a day does not average out over its replicates."));
    plot.series += {horizontalLine(PlotSeries::Dotted, 0, -0.4, stats::count(plot.x.categories) - 0.6), points};
    page.add(plot);
}

Requirements biasRequirements(Page& page) {
    Requirements all;
    for (qsizetype i = 0; i < page.evaluation().levels.size(); ++i) {
        page.select(i);
        const Findings& found = page.findings();
        if (!found.problem.isEmpty()) {
            all << Requirement{Text::tr("Trueness at %1").arg(page.levelName()), {}, found.problem};
            continue;
        }
        const bool limited = found.checks.contains("bias");
        const bool twice = std::ranges::count(page.evaluation().levels, found.value("reference"),
                                              [](const Findings& level) { return level.value("reference"); }) > 1;
        all << Requirement{
            Text::join({Text::tr("Trueness at %1")
                            .arg(Text::exact(page.value("reference")).withUnit(page.inputs().unit())),
                        twice ? page.levelName() : Text()},
                       ", "),
            limited ? Text::tr("bias within ± %1").arg(page.amount("bias.allowed", 3))
                    : page.formula("t ≤ {bias.critical:4}"),
            Text::join(
                {Text::notation("b = %1").arg(biasAmount(page)), limited ? Text() : page.formula("t = {bias.t:4}")},
                "; "),
            found.verdict};
        all.last().level = found.value("reference");
    }
    return all;
}

KeyFigures biasKeyFigures(Page& page) {
    page.selectPoorest([](const Findings& level) { return std::abs(level.value("bias")); });
    return {{.label = Text::tr("Bias"),
             .shown = biasAmount(page),
             .limit = page.findings().checks.contains("bias")
                          ? allowedBiasText(page)
                          : page.formula("t = {bias.t:4}; t ≤ {bias.critical:4}"),
             .outcome = page.findings().verdict,
             .place = page.place(),
             .headline = true,
             .value = page.value("bias")}};
}

} // namespace miara
