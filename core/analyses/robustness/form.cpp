#include "core/analyses/common/statement.h"
#include "core/analyses/robustness/robustness.h"
#include "core/stats/comparison.h"

#include <cmath>

// A section of Form 29.
namespace miara {

void describeRobustness(Page& page) {
    addStatement(page, robustness::written);
    const auto& names = page.detail(robustness::step);
    if (names.isEmpty())
        return;
    page.heading(Text::tr("Results"));
    page.figure("effect.critical", Text::tr("Smallest significant effect"), page.inputs().unit(),
                page.value("alpha") < page.inputs().alpha() ? "t·s/√2 = {t}·{sd}/√2; ν = {dof}; α/7 = {alpha:3}"
                                                            : "t·s/√2 = {t}·{sd}/√2; ν = {dof}",
                page.number("effect.critical", 3));
    const QString limit = page.findings().has("effect.allowed") ? "effect.allowed" : "effect.critical";
    Plot plot{Text::tr("Effects"),
              Text::tr("Size of each factor's effect"),
              {axisTitle(Text::tr("Effect"), page.inputs().unit())},
              {{}, false, names},
              {{PlotSeries::Bars}}};
    for (qsizetype i = 0; i < names.size(); ++i) {
        const QString key = "factor." + QString::number(i + 1);
        std::array<QStringList, 2> runs;
        for (std::size_t run = 0; run < 8; ++run)
            runs[stats::youdenNominal(static_cast<std::size_t>(i), run) ? 0 : 1] << "x_" + QString::number(run + 1);
        page.check(key, names[i], Text::notation("|E| ≤ %1").arg(page.amount(limit, 3)),
                   Text::notation("E = %1").arg(page.amount(key + ".effect", 3)),
                   Text::tr("This factor changes the result; the method must control it more tightly."),
                   "E = (" + runs[0].join(" + ") + ")/4 − (" + runs[1].join(" + ") + ")/4");
        plot.series[0].points << PlotPoint{std::abs(page.value(key + ".effect")), static_cast<double>(i)};
    }
    page.explain(Text::tr("In each formula, the first four runs have the factor at its nominal value, and the "
                          "other four at its altered one."));
    plot.series << PlotSeries{PlotSeries::Limit,
                              limit == "effect.allowed" ? Text::tr("allowed") : Text::tr("significant"),
                              {{page.value(limit), -0.5}, {page.value(limit), stats::count(names) - 0.5}}};
    plot.evidence = true;
    page.add(plot);
}

Requirements robustnessRequirements(Page& page) {
    return effectRequirements(page, page.detail(robustness::step), "factor.", robustness::effect);
}

} // namespace miara
