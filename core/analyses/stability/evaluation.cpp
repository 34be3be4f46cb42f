#include "core/analyses/common/replicates.h"
#include "core/analyses/stability/changes.h"

#include <set>

namespace miara {
namespace {

void judgeStoredSeries(Evaluator& evaluator, StorageSeries& series, Findings& found) {
    found.problem = whyNoChanges(evaluator.inputs(), series);
    if (!found.problem.isEmpty())
        return;
    const std::vector<StoredResults> all = series.times;
    std::erase_if(series.times, std::not_fn(&StoredResults::hasResults));
    judgeKeeping(evaluator.inputs(), series, measureChanges(evaluator, series, found), all, found);
}

/// What happens under a condition that nobody will use is shown, and decides nothing.
void setAsideUnused(Findings& found) {
    const bool passes = found.verdict == Outcome::Pass && found.gaps.isEmpty();
    found.notes << Text::tr("This condition is not used in routine work, and decides nothing.");
    found.reservations.clear();
    found.advice.clear();
    if (passes)
        return;
    found.setAside = true;
    found.whyAside = Text::tr("not used in routine work");
    found.notes += std::exchange(found.gaps, {});
    if (found.verdict == Outcome::Pass)
        found.verdict = Outcome::Inconclusive;
}

/// Offers the conditions under which every level keeps, where others fail.
void offerPassingConditions(Evaluation& evaluation, const QList<StorageSeries>& all) {
    QStringList passing;
    QStringList others;
    for (qsizetype i = 0; i < all.size(); ++i)
        (evaluation.levels[i].verdict == Outcome::Pass ? passing : others) << all[i].condition;
    passing.removeDuplicates();
    passing.removeIf([&](const QString& name) { return name.isEmpty() || others.contains(name); });
    if (!passing.isEmpty() && !others.contains(QString()) && evaluation.state() == StepState::NotMet)
        evaluation.remedy = {Text::tr("Use only: %1").arg(passing.join("; ")), stability::usedConditions,
                             passing.join("; ")};
}

} // namespace

void evaluateStability(Evaluator& evaluator, Evaluation& evaluation) {
    const Inputs& inputs = evaluator.inputs();
    if (!inputs.hasRows(stability::results))
        return;
    QList<StorageSeries> all = readStorageSeries(inputs);
    if (all.isEmpty())
        throw stats::NotCalculable(stats::Reason::NoData);
    const RowReader rows(inputs, stability::results);
    std::set<std::pair<int, int>> tested;
    for (StorageSeries& series : all) {
        Findings& found = evaluation.levels.emplace_back();
        found.level = series.name;
        found.notes = series.notes;
        judgeStoredSeries(evaluator, series, found);
        if (!series.isUsed)
            setAsideUnused(found);
        for (const StoredResults& stored : series.times)
            for (const MeasuredValues& readings : {stored.readings, stored.fresh})
                // Conditions share their fresh samples, and may share their start.
                if (!readings.empty() && tested.emplace(readings.front().row, readings.front().column).second)
                    evaluation.propose(rows, stability::results, readings,
                                       grubbsOf(readings, evaluator.grubbsRule()));
    }
    offerPassingConditions(evaluation, all);
    evaluation.keep(stability::step, all);
}

} // namespace miara
