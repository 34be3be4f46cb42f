#include "core/analyses/interlaboratory/interlaboratory.h"
#include "core/stats/trueness.h"

#include <cmath>

// Form 52: proficiency tests.
namespace miara {

void describeRounds(Page& page) {
    page.heading(Text::tr("Results"));
    TableBlock table{{Text::tr("Round"), Text::notation("z"), Text::notation("z′"), Text::notation("ζ"),
                      Text::notation("E_n"), Text::tr("Outcome")}};
    Plot plot{Text::tr("Scores"),
              Text::tr("Scores by round"),
              {Text::tr("Round")},
              {Text::tr("Score")},
              {{PlotSeries::Points, Text::notation("z")}, {PlotSeries::Points, Text::notation("ζ")}}};
    for (const Round& round : page.detail(interlaboratory::step)) {
        const QString key = "round." + QString::number(table.rows.size() + 1);
        const Outcome outcome = page.findings().checks[key];
        table.rows << QList<TableCell>{round.name,
                                       Text::places(page.value(key + ".z"), 2),
                                       Text::places(page.value(key + ".z_prime"), 2),
                                       Text::places(page.value(key + ".zeta"), 2),
                                       Text::places(page.value(key + ".en"), 2),
                                       outcome == Outcome::Inconclusive ? Text::tr("? questionable")
                                                                        : outcomeText(outcome)};

        plot.series[0].points << PlotPoint{stats::count(plot.x.categories), page.value(key + ".z"), round.cell};
        plot.series[1].points << PlotPoint{stats::count(plot.x.categories), page.value(key + ".zeta"), round.cell};
        plot.x.categories << round.name;
    }
    page.add(table);
    page.explain(Text::tr("z = (x − X)/σ_pt; z′ = (x − X)/√(σ_pt² + u_X²); ζ = (x − X)/√(u_x² + u_X²); E_n = (x − "
                          "X)/√(U_x² + U_X²), with each party's own k, or 2. Satisfactory: |z| ≤ 2 and |E_n| ≤ 1. "
                          "Unsatisfactory: |z| ≥ 3 or |E_n| > 1."));
    for (const double limit : {-3.0, -2.0, 2.0, 3.0})
        plot.series << horizontalLine(std::abs(limit) == 2 ? PlotSeries::Limit : PlotSeries::Dashed, limit, -0.4,
                                      page.value("n") - 0.6, limit == 2 ? Text::tr("limits") : Text());
    plot.evidence = true;
    page.add(plot);
}

Requirements roundRequirements(Page& page) {
    return {{Text::tr("Interlaboratory comparisons"),
             Text::notation(page.inputs().choice(interlaboratory::score) == interlaboratory::Score::Z
                                ? "|z| ≤ 2; |E_n| ≤ 1"
                                : "|z|, |z′| ≤ 2; |E_n| ≤ 1"),
             Text::tr("satisfactory: %1 of %2").arg(page.number("satisfactory"), page.number("n")),
             page.findings().verdict}};
}

} // namespace miara
