#include "core/analyses/common/replicates.h"
#include "core/analyses/counts/portions.h"

#include <cmath>

// The portions of each sample, and how their logarithms differ.
namespace miara::counts {
namespace {

/// Chance seldom sets a count so far from one that has enough colonies to be used.
constexpr double farApart = 5;

bool contradicts(const Portion& unusable, const Portion& usable) {
    const double ratio = unusable.count / usable.count;
    // A few tubes tell a count only within a factor of three.
    const double far = usable.ofDistribution > stats::poissonUncertainty(9) ? 4 * farApart : farApart;
    return (ratio > far && unusable.side != WrittenCount::Below) ||
           (ratio < 1 / far && unusable.side != WrittenCount::Above);
}

/// The rules for a usable portion must not take the worst pairs out of sight.
void questionLeftOut(const Portions& portions, const Grouped<CountedSample>& usable, Findings& found) {
    QStringList discordant;
    for (const auto& [key, counted] : usable.items)
        if (std::ranges::any_of(portions, [&, &first = counted.portions.front()](const Portion& each) {
                return !each.unusable.isEmpty() && each.sample == first.sample &&
                       each.cell.table == first.cell.table && contradicts(each, first);
            }))
            discordant << counted.name;
    const Text text = Text::tr("A portion that is not used differs many times over from the other, in these "
                               "samples: %1. The spread does not show it.")
                          .arg(discordant.join(", "));
    if (stats::count(discordant) > mostLeftOut * stats::count(usable.items))
        found.gaps << text;
    else if (!discordant.isEmpty())
        found.warnWithReservation(text, Concern::Contradiction);
}

} // namespace

QList<CountedSample> samplesOf(const Portions& portions, const Inputs& inputs, Findings& found) {
    Grouped<CountedSample> grouped;
    for (const Portion& each : portions) {
        if (!each.unusable.isEmpty()) {
            found.notes << Text::tr("Sample %1 is not used: %2").arg(each.title(), each.unusable);
            continue;
        }
        CountedSample& counted = grouped[each.cell.table + u'\t' + each.sample];
        counted.name = each.sample;
        counted.portions << each;
    }
    QList<CountedSample> all;
    for (const auto& [key, counted] : grouped.items)
        if (counted.portions.size() > 1)
            all << counted;
        else
            found.notes << Text::tr("Sample %1 has only one usable portion, and is left out.").arg(counted.name);
    questionLeftOut(portions, grouped, found);
    judgeLeftOut(found, inputs, {portions.size(), std::ranges::count(portions, true, &Portion::hasExclusion)});
    if (all.isEmpty())
        throw Problem(Text::tr("No sample has two usable portions."));
    return all;
}

stats::AnovaRow recordSamples(const QList<CountedSample>& counted, Findings& found) {
    stats::AnovaRow within{0, 0};
    std::vector<double> means;
    for (const CountedSample& each : counted) {
        const QString key = "sample." + QString::number(means.size() + 1);
        std::vector<double> logs;
        for (const Portion& one : each.portions) {
            logs.push_back(std::log10(one.count));
            const QString own = key + ".portion." + QString::number(logs.size());
            found.set(own + ".count", one.count);
            found.set(own + ".log", logs.back());
            if (!std::isnan(one.colonies))
                found.set(own + ".colonies", one.colonies);
        }
        const stats::Summary summary = stats::summarise(logs);
        found.set(key + ".squares", summary.sumOfSquares);
        within.ss += summary.sumOfSquares;
        within.dof += summary.n - 1;
        means.push_back(summary.mean);
    }
    found.set("samples", stats::count(counted));
    found.set("squares", within.ss);
    found.set("dof", within.dof);
    found.set("mean", stats::summarise(means).mean);
    found.set("lowest", std::ranges::min(means));
    found.set("highest", std::ranges::max(means));
    return within;
}

TableBlock samplesTable(const Page& page, const QList<CountedSample>& counted) {
    const bool plated = page.findings().has("sample.1.portion.1.colonies");
    TableBlock table{{Text::tr("Sample"), axisTitle(Text::tr("Results"), unitOf(page.inputs())),
                      Text::notation("y = log₁₀ x"), Text::notation("Σ(y − ȳ)²")}};
    if (plated)
        table.header.insert(1, Text::tr("Colonies"));
    for (const CountedSample& each : counted) {
        const QString key = "sample." + QString::number(table.rows.size() + 1);
        const auto listed = [&](const char* figure, Text (*shown)(double)) {
            QList<Text> all;
            for (qsizetype i = 1; i <= each.portions.size(); ++i)
                all << shown(page.findings().value(key + ".portion." + QString::number(i) + figure));
            return Text::join(all, "; ");
        };
        table.rows << QList<TableCell>{each.name, listed(".count", [](double x) { return countText(x, 3); }),
                                       listed(".log", [](double y) { return Text::places(y, 4); }),
                                       Text::places(page.value(key + ".squares"), 5)};
        if (plated)
            table.rows.last().insert(1, listed(".colonies", Text::exact));
    }
    return table;
}

} // namespace miara::counts
