#include "core/analyses/common/replicates.h"
#include "core/analyses/common/stated_data.h"
#include "core/analyses/interlaboratory/interlaboratory.h"

#include "core/analyses/common/shared_settings.h"
#include "core/stats/trueness.h"

#include <cmath>

namespace miara {
namespace {

/// E_n passes any difference if the uncertainties are only claimed large enough.
void questionUncertainties(Findings& found, const Inputs& inputs, const QString& round, double result,
                           double assigned) {
    const Tolerance target = criterionAt(inputs, uncertainty::target, assigned).limit;
    const bool interval = inputs.onIntervalScale();
    if (interval && (!target.isSet() || target.relative)) {
        found.gaps << Text::tr("Round %1 passes on E_n alone. With no true zero, that takes σ_pt, or a target U in "
                               "the result's unit.")
                          .arg(round);
        return;
    }
    const Tolerance matters = target.isSet() ? target : Tolerance{inputs.number(trueness::biasThatMatters), true};
    if ((assigned != 0 || interval) && !stats::atMost(std::abs(result - assigned), matters.at(assigned)))
        found.gaps << Text::join(
            {Text::tr("Round %1 passes on E_n alone, yet differs from the assigned value by more than %2.")
                 .arg(round, matters.text(inputs.unit())),
             Text::tr("Give σ_pt.").forScreen()});
}

} // namespace

void evaluateRounds(Evaluator& evaluator, Evaluation& evaluation) {
    if (!evaluator.inputs().hasRows(interlaboratory::rounds))
        return;
    RowReader rows(evaluator.inputs(), interlaboratory::rounds);
    Findings& found = evaluation.levels.emplace_back();
    QList<Round> rounds;
    QList<Outcome> outcomes;
    Tally tally;
    while (rows.next()) {
        tally += rows.tally(column::result);
        const MeasuredValues result = rows.measuredValues(column::result);
        const double assigned = rows.required(column::reference);
        if (result.empty() || std::isnan(assigned)) {
            rows.note(column::result, Text::tr("The row is not complete, and is left out."));
            continue;
        }
        const stats::StatedValue own =
            readStated(rows, {interlaboratory::uResult, interlaboratory::expandedResult, interlaboratory::kResult},
                       result.front().value);
        const stats::StatedValue theirs = readStated(rows, statedReference, assigned);
        const double sigma = rows.spread(interlaboratory::sigma, assigned);
        const stats::ProficiencyScores scores = stats::scoreProficiency(
            own, theirs, sigma,
            evaluator.inputs().choice(interlaboratory::score) == interlaboratory::Score::ZPrime);
        rounds << Round{rows.label(interlaboratory::round).isEmpty() ? QString::number(rounds.size() + 1)
                                                                     : rows.label(interlaboratory::round),
                        {interlaboratory::rounds, result.front().row, result.front().column}};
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
        if (std::isnan(scores.z) && scores.outcome == Outcome::Pass &&
            interlaboratory::options(evaluator.inputs()).needsPower)
            questionUncertainties(found, evaluator.inputs(), rounds.last().name, own.value, assigned);
        found.set(key + ".zeta", scores.zeta);
        found.set(key + ".en", scores.en);
        found.checks.insert(key, scores.outcome);
        if (scores.outcome == Outcome::NotApplicable)
            found.warnings << rows.problem(
                                      interlaboratory::sigma,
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
    evaluation.keep(interlaboratory::step, rounds);
}

QList<RoundFound> roundsOf(Evaluator& evaluator) {
    const Findings& found = evaluator.ifPlanned(interlaboratory::step).first();
    QList<RoundFound> all;
    for (int i = 1; i <= found.value("n"); ++i) {
        const QString key = "round." + QString::number(i);
        all << RoundFound{.result = found.value(key + ".result"),
                          .assigned = found.value(key + ".assigned"),
                          .uAssigned = found.value(key + ".assigned.u"),
                          .outcome = found.checks.value(key)};
    }
    return all;
}

QList<MeasuredLevel> levelsOfRounds(Evaluator& evaluator) {
    QList<MeasuredLevel> levels;
    for (const RoundFound& round : roundsOf(evaluator))
        levels << MeasuredLevel{round.assigned, true, round.outcome};
    return levels;
}

} // namespace miara
