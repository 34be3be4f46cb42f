#include "core/report/analyses.h"
#include "core/report/steps/replicates.h"
#include "core/report/steps/stated_data.h"
#include "core/stats/trueness.h"

#include <cmath>

// Form 52: proficiency tests.
namespace miara {
namespace {

struct Round {
    QString name;
    CellRef cell;
};

/// E_n passes any difference if the uncertainties are only claimed large enough.
void questionUncertainties(Findings& found, const Inputs& inputs, const QString& round, double result,
                           double assigned) {
    const Tolerance target = criterionAt(inputs, "uncertainty.target", assigned).limit;
    const Tolerance matters =
        target.isSet() ? target : Tolerance{inputs.number("safeguard.trueness_power.bias"), true};
    if (assigned != 0 && !stats::atMost(std::abs(result - assigned), matters.at(assigned)))
        found.gaps
            << Text::tr(
                   "Round %1 passes on E_n alone, yet differs from the assigned value by more than %2. Give σ_pt.")
                   .arg(round, matters.text(inputs.unit()));
}

void evaluateRounds(Evaluator& evaluator, Evaluation& evaluation) {
    if (!evaluator.inputs().hasRows("interlaboratory"))
        return;
    Rows rows(evaluator.inputs(), "interlaboratory");
    Findings& found = evaluation.levels.emplace_back();
    QList<Round> rounds;
    QList<Outcome> outcomes;
    Tally tally;
    while (rows.next()) {
        tally += rows.tally("result");
        const Readings result = rows.readings("result");
        const double assigned = rows.required("reference");
        if (result.empty() || std::isnan(assigned)) {
            rows.note("result", Text::tr("The row is not complete, and is left out."));
            continue;
        }
        const stats::StatedValue own = readStated(rows, "result", result.front().value);
        const stats::StatedValue theirs = readStated(rows, "reference", assigned);
        const double sigma = rows.spread("sigma", assigned);
        const stats::ProficiencyScores scores = stats::scoreProficiency(
            own, theirs, sigma, evaluator.inputs().text("interlaboratory.score") == "z-prime");
        rounds << Round{rows.label("round").isEmpty() ? QString::number(rounds.size() + 1) : rows.label("round"),
                        {"interlaboratory", result.front().row, result.front().column}};
        const QString key = "round." + QString::number(rounds.size());
        found.set(key + ".result", own.value);
        found.set(key + ".assigned", assigned);
        // ISO 13528 lets u(assigned) go unstated up to 0.3·σ_pt.
        found.set(key + ".assigned.u",
                  std::isnan(theirs.u) ? std::fmax(theirs.expanded / 2, 0.3 * sigma) : theirs.u);
        found.set(key + ".z", scores.z);
        found.set(key + ".z_prime", scores.zPrime);
        if (scores.byZPrime)
            found.notes << Text::tr("Round %1 is judged by z′, since u(assigned) is above 0.3·σ_pt.")
                               .arg(rounds.last().name);
        if (std::isnan(scores.z) && scores.outcome == Outcome::Pass && evaluator.follows(Rule::ProficiencyPower))
            questionUncertainties(found, evaluator.inputs(), rounds.last().name, own.value, assigned);
        found.set(key + ".zeta", scores.zeta);
        found.set(key + ".en", scores.en);
        found.checks.insert(key, scores.outcome);
        if (scores.outcome == Outcome::NotApplicable)
            found.warnings << rows.problem(
                                      "sigma",
                                      Text::tr("No score can be calculated without σ_pt or both uncertainties."))
                                  .message;
        outcomes << (scores.outcome == Outcome::NotApplicable ? Outcome::Inconclusive : scores.outcome);
    }
    found.notes += rows.takeNotes();
    judgeLeftOut(found, evaluator.inputs(), tally);
    if (rounds.isEmpty())
        throw stats::NotCalculable(stats::Reason::NoData);
    found.set("n", stats::count(rounds));
    found.set("satisfactory", static_cast<double>(outcomes.count(Outcome::Pass)));
    // A questionable score is not satisfactory: accepting it takes a justification.
    found.verdict =
        std::ranges::count(found.checks, Outcome::Inconclusive) > 0 ? Outcome::Fail : combined(outcomes);
    evaluation.detail = rounds;
}

void describeRounds(Page& page) {
    page.heading(Text::tr("Results"));
    TableBlock table{
        {Text::tr("Round"), Text::notation("z"), Text::notation("ζ"), Text::notation("E_n"), Text::tr("Outcome")}};
    const bool full = page.follows(Rule::Reservations);
    if (full)
        table.header.insert(2, Text::notation("z′"));
    Plot plot{Text::tr("Scores"),
              Text::tr("Scores by round"),
              {Text::tr("Round")},
              {Text::tr("Score")},
              {{PlotSeries::Points, Text::notation("z")}, {PlotSeries::Points, Text::notation("ζ")}}};
    for (const Round& round : page.detail<QList<Round>>()) {
        const QString key = "round." + QString::number(table.rows.size() + 1);
        const Outcome outcome = page.findings().checks[key];
        table.rows << QList<TableCell>{
            round.name, Text::places(page.value(key + ".z"), 2), Text::places(page.value(key + ".zeta"), 2),
            Text::places(page.value(key + ".en"), 2),
            outcome == Outcome::Inconclusive ? Text::tr("? questionable") : outcomeText(outcome)};
        if (full)
            table.rows.last().insert(2, Text::places(page.value(key + ".z_prime"), 2));
        plot.series[0].points << PlotPoint{stats::count(plot.x.categories), page.value(key + ".z"), round.cell};
        plot.series[1].points << PlotPoint{stats::count(plot.x.categories), page.value(key + ".zeta"), round.cell};
        plot.x.categories << round.name;
    }
    page.add(table);
    page.paragraph(
        full ? Text::tr("z = (x − X)/σ_pt; z′ = (x − X)/√(σ_pt² + u_X²); ζ = (x − X)/√(u_x² + u_X²); E_n = (x − "
                        "X)/√(U_x² + U_X²), "
                        "with each party's own k, or 2. Satisfactory: |z| ≤ 2 and |E_n| ≤ 1. Unsatisfactory: |z| ≥ "
                        "3 or |E_n| > 1.")
             : Text::tr("z = (x − X)/σ_pt; ζ = (x − X)/√(u_x² + u_X²); E_n = (x − X)/√(U_x² + U_X²), with U = "
                        "2u. Satisfactory: |z| ≤ 2 and |E_n| ≤ 1. Unsatisfactory: |z| ≥ 3 or |E_n| > 1."),
        Paragraph::Note);
    for (const double limit : {-3.0, -2.0, 2.0, 3.0})
        plot.series << horizontalLine(std::abs(limit) == 2 ? PlotSeries::Dotted : PlotSeries::Dashed, limit, -0.4,
                                      page.value("n") - 0.6);
    page.add(plot);
}

Requirements roundRequirements(Page& page) {
    return {{Text::tr("Interlaboratory comparisons"),
             Text::notation(page.inputs().text("interlaboratory.score") == "z" ? "|z| ≤ 2; |E_n| ≤ 1"
                                                                               : "|z|, |z′| ≤ 2; |E_n| ≤ 1"),
             Text::tr("satisfactory: %1 of %2").arg(page.number("satisfactory"), page.number("n")),
             page.findings().verdict}};
}

} // namespace

const Analysis interlaboratoryAnalysis{evaluateRounds, plainConclusion, describeRounds, roundRequirements};

} // namespace miara
