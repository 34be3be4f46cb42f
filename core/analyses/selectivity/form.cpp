#include "core/analyses/common/statement.h"
#include "core/analyses/selectivity/selectivity.h"
#include "core/stats/comparison.h"

#include <cmath>

// A section of Form 29.
namespace miara {

void describeSelectivity(Page& page) {
    addStatement(page, selectivity::written);
    const auto& names = page.detail(selectivity::step);
    if (names.isEmpty())
        return;
    page.heading(Text::tr("Required and found"));
    Plot plot{Text::tr("Effects"),
              Text::tr("Effect of each interferent, with its interval"),
              {Text::tr("Interferent"), false, names},
              {axisTitle(Text::tr("Difference"), page.inputs().unit())},
              {horizontalLine(PlotSeries::Dotted, 0, -0.4, stats::count(names) - 0.6), {}}};
    for (qsizetype i = 0; i < names.size(); ++i) {
        const QString key = "interferent." + QString::number(i + 1);
        Text required = page.findings().has(key + ".allowed")
                            ? Text::notation("|Δ| ≤ %1").arg(page.amount(key + ".allowed", 3))
                            : page.formula("|t| ≤ {" + key + ".critical:4}");
        if (page.findings().has(key + ".matters"))
            required =
                Text::tr("%1, and the interval of Δ within ± %2").arg(required, page.amount(key + ".matters", 3));
        else if (page.findings().has(key + ".farthest") && hasTrueZero(page.inputs()))
            required = Text::tr("%1, and the interval of Δ within ± %2 %")
                           .arg(required, page.inputs().shown(selectivity::effectThatMatters));
        page.check(
            key, names[i], required,
            Text::notation("Δ = %1; t = %2; p: %3")
                .arg(page.amount(key + ".difference", 3), page.number(key + ".t", 3), page.probability(key + ".p")),
            Text::tr("This substance changes the result; remove it, correct for it, or exclude such samples from "
                     "the scope."),
            QString("Δ = x̄_2 − x̄_1; x̄_1 = {%1.without}; t = Δ/√(s_1²/n_1 + s_2²/n_2); ν = {%1.dof:3} (Welch)")
                .arg(key));
        const double difference = page.value(key + ".difference");
        const double halfWidth = std::abs(difference / page.value(key + ".t")) * page.value(key + ".critical");
        plot.series[1].points << PlotPoint{
            static_cast<double>(i), difference, {}, difference - halfWidth, difference + halfWidth};
        // Without a limit of its own, the interval must hold zero.
        addLimits(plot, 0, std::fmax(page.findings().value(key + ".allowed"), 0), static_cast<double>(i) - 0.4,
                  static_cast<double>(i) + 0.4);
    }
    plot.evidence = true;
    page.add(plot);
}

Requirements selectivityRequirements(Page& page) {
    return effectRequirements(page, page.detail(selectivity::step), "interferent.", selectivity::difference);
}

} // namespace miara
