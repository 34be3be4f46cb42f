#include "core/analyses/common/replicates.h"
#include "core/analyses/common/statement.h"
#include "core/analyses/selectivity/selectivity.h"
#include "core/stats/comparison.h"

#include <QHash>
#include <cmath>

namespace miara {

void evaluateSelectivity(Evaluator& evaluator, Evaluation& evaluation) {
    const Inputs& inputs = evaluator.inputs();
    if (!beginWithStatement(inputs, evaluation, selectivity::written, selectivity::interferents))
        return;
    Findings& found = evaluation.levels.last();
    Rows rows(inputs, selectivity::interferents);
    Grouped<std::array<Readings, 2>> interferents;
    QHash<QString, Tally> tallies;
    while (rows.next()) {
        tallies[rows.label(selectivity::interferent)] += rows.tally(selectivity::without) +=
            rows.tally(selectivity::with);
        rows.collect(selectivity::without, interferents[rows.label(selectivity::interferent)][0]);
        rows.collect(selectivity::with, interferents[rows.label(selectivity::interferent)][1]);
    }
    found.notes = rows.takeNotes();
    const bool limited = inputs.tolerance(selectivity::difference).isSet();
    QList<Text> names;
    for (const auto& [name, readings] : interferents.items) {
        names << (name.isEmpty() ? Text(names.size() + 1) : name);
        const QString key = "interferent." + QString::number(names.size());
        const stats::Summary without = summariseReadings(rows.table(), readings[0]);
        const stats::Welch test =
            stats::welch(without, summariseReadings(rows.table(), readings[1]), inputs.alpha());
        const Tolerance allowed = limitAt(found, inputs, selectivity::difference, without.mean);
        judgeLeftOut(found, inputs, tallies[name], names.last());
        if (std::min(readings[0].size(), readings[1].size()) < 3)
            found.reserve(Text::tr("%1: there are fewer than 3 results with it, or without it.").arg(names.last()));
        found.set(key + ".without", without.mean);
        found.set(key + ".difference", test.difference);
        found.set(key + ".allowed", allowed.at(without.mean));
        found.set(key + ".dof", test.dof);
        found.setTest(key + ".t", test.t);
        // An effect matters when it is both significant and larger than allowed.
        const bool small = stats::atMost(std::abs(test.difference), allowed.at(without.mean));
        found.setCheck(key, small ? stats::Test{Outcome::Pass}
                            : test.t.outcome == Outcome::NotApplicable
                                ? stats::Test{Outcome::Inconclusive, test.t.reason}
                            : allowed.isSet() && test.t.outcome == Outcome::Pass
                                ? stats::Test{Outcome::Inconclusive, stats::Reason::NeedsReplicates}
                                : test.t);
        if (found.checks[key] != Outcome::Pass || !selectivity::options(inputs).needsPower)
            continue;
        if (limited) {
            if (test.t.critical * test.sd > 2 * allowed.at(without.mean))
                found.setCheck(key, {Outcome::Inconclusive, stats::Reason::NoPower});
            else if (std::abs(test.difference) + test.t.critical * test.sd > allowed.at(without.mean))
                found.reserve(
                    Text::tr("%1: the interval of its effect reaches beyond the allowed one.").arg(names.last()));
            continue;
        }
        found.set(key + ".farthest", std::abs(test.difference) + test.t.critical * test.sd);
        if (!stats::atMost(100 * found.value(key + ".farthest"),
                           inputs.number(selectivity::effectThatMatters) * std::abs(without.mean)))
            found.setCheck(key, {Outcome::Inconclusive, stats::Reason::NoPower});
    }
    found.verdict = combined(found.checks.values());
    evaluation.keep(selectivity::step, names);
}

} // namespace miara
