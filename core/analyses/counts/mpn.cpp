#include "core/analyses/counts/portions.h"

#include <cmath>
#include <numbers>

// The most probable number of each portion, and Form MPN.
namespace miara::mpn {
namespace {

/// ISO 19036 takes no portion with fewer.
constexpr int leastPositive = 5;

/// Each amount's positive tubes, as in "3-1-1".
QString patternOf(const Findings& found) {
    QStringList positives;
    for (int i = 1; found.has("amount." + QString::number(i) + ".positive"); ++i)
        positives << cellText(found.value("amount." + QString::number(i) + ".positive"));
    return positives.join(u'-');
}

/// Empty where there is a number.
Text statementOfAlike(const Findings& found, const Inputs& inputs) {
    if (found.has("mpn"))
        return {};
    if (found.has("mpn.high"))
        return Text::tr("No tube is positive, so there is no MPN. The count is below %1 (one-sided, 97.5 %).")
            .arg(counts::withItsUnit(inputs, found.value("mpn.high")));
    return Text::tr("All tubes are positive, so there is no MPN. The count is above %1 (one-sided, 97.5 %).")
        .arg(counts::withItsUnit(inputs, found.value("mpn.low")));
}

Portion recordSeries(const counts::TubeSeries& tested, const Inputs& inputs, Findings& found) {
    const stats::MostProbableNumber number = stats::mostProbableNumber(tested.trials);
    const double perUnit = amountInUnit(inputs.unit());
    double positives = 0;
    int place = 0;
    for (const stats::Trials& each : tested.trials) {
        found.set("amount." + QString::number(++place) + ".positive", each.positive);
        positives += each.positive;
    }
    found.level = tested.portion.title().plain(Language::English);
    found.set("mpn", number.value * perUnit);
    found.set("mpn.low", number.low * perUnit);
    found.set("mpn.high", number.high * perUnit);
    found.set("mpn.u", number.sdOfLn * std::numbers::log10e);
    found.set("rarity", number.rarity);
    found.verdict = number.rarity < stats::leastRarity ? Outcome::Inconclusive : Outcome::Pass;
    found.checks.insert("rarity", stats::passIf(found.verdict == Outcome::Pass));
    Portion portion = tested.portion;
    portion.count = found.value("mpn");
    portion.ofDistribution = found.value("mpn.u");
    if (!found.has("mpn")) {
        found.notes << statementOfAlike(found, inputs);
        portion.unusable = Text::tr("its tubes are all alike.");
    } else if (found.fails("rarity")) {
        found.gaps
            << Text::tr("The pattern %1 is too improbable to be used. Repeat the test.").arg(patternOf(found));
        portion.unusable = Text::tr("its pattern of tubes is improbable.");
    } else if (positives < leastPositive) {
        portion.unusable =
            Text::tr("it has %n positive tube(s), where %1 are needed.", nullptr, std::lround(positives))
                .arg(leastPositive);
    }
    return portion;
}

Text shownNumber(const Findings& found) {
    if (found.fails("rarity"))
        return Text::tr("repeat the test");
    if (found.has("mpn"))
        return countText(found.value("mpn"));
    return found.has("mpn.high") ? Text::notation("< %1").arg(countText(found.value("mpn.high")))
                                 : Text::notation("> %1").arg(countText(found.value("mpn.low")));
}

Text shownInterval(const Findings& found) {
    return found.has("mpn") && !found.fails("rarity")
               ? Text::notation("%1 … %2").arg(countText(found.value("mpn.low")),
                                               countText(found.value("mpn.high")))
               : Text();
}

} // namespace

void evaluate(Evaluator& evaluator, Evaluation& evaluation) {
    const Inputs& inputs = evaluator.inputs();
    if (!inputs.hasRows(series))
        return;
    QList<Text> notes;
    Portions portions;
    for (const counts::TubeSeries& tested : counts::seriesOfTubes(inputs, notes))
        if (tested.trials.empty())
            portions.emplace_back(tested.portion).unusable = Text::tr("it has no result that counts.");
        else
            portions << recordSeries(tested, inputs, evaluation.levels.emplace_back());
    if (evaluation.levels.isEmpty())
        throw stats::NotCalculable(stats::Reason::NoData);
    for (Findings& level : evaluation.levels)
        level.notes += notes;
    evaluation.keep(step, portions);
}

Text conclusion(Page& page) {
    const QList<Findings>& levels = page.evaluation().levels;
    if (page.evaluation().state() != StepState::Met)
        return Text::tr("A pattern of tubes is improbable, and its test must be repeated.");
    if (levels.size() > 1)
        return Text::tr("The patterns of all %1 portions are probable.").arg(levels.size());
    const Findings& found = page.findings();
    if (!found.has("mpn"))
        return statementOfAlike(found, page.inputs());
    return Text::tr("The most probable number is %1, with the 95 % interval %2.")
        .arg(counts::withItsUnit(page.inputs(), found.value("mpn")), shownInterval(found));
}

void describe(Page& page) {
    TableBlock table{{Text::tr("Sample"), Text::tr("Positive tubes"),
                      axisTitle(Text::tr("Result"), counts::unitOf(page.inputs())), Text::tr("95 % interval"),
                      axisTitle(Text::notation("u_MPN"), counts::logUnit()), Text::tr("Rarity")}};
    Plot plot{Text::tr("MPN"),
              Text::tr("Most probable numbers, with their 95 % intervals"),
              {Text::tr("Sample")},
              {.title = axisTitle(Text::tr("Result"), counts::unitOf(page.inputs())), .logarithmic = true},
              {{PlotSeries::Points}}};
    for (const Findings& found : page.evaluation().levels) {
        const bool usable = found.has("mpn") && !found.fails("rarity");
        table.rows << QList<TableCell>{found.level,
                                       patternOf(found),
                                       shownNumber(found),
                                       shownInterval(found),
                                       usable ? Text::places(found.value("mpn.u"), 3) : Text(),
                                       Text::digits(found.value("rarity"), 3)};
        if (!usable)
            continue;
        plot.series.front().points << PlotPoint{stats::count(plot.x.categories),
                                                found.value("mpn"),
                                                {},
                                                found.value("mpn.low"),
                                                found.value("mpn.high")};
        plot.x.categories << found.level;
    }
    page.heading(Text::tr("Most probable number"));
    page.add(table);
    page.explain(Text::notation("Σx_i·m_i/(1 − exp(−μ·m_i)) = Σn_i·m_i"), Paragraph::Formula);
    page.explain(Text::tr("The MPN is μ, where x of n tubes with the amount m are positive. Its interval is "
                          "μ·exp(±2/(μ·√I)), and u_MPN = 0.4343/(μ·√I), with the information I (Jarvis, Wilrich "
                          "and Wilrich, 2010). The rarity is the pattern's likelihood over the likeliest one's."));
    if (plot.x.categories.size() > 1)
        page.add(plot);
}

Requirements requirements(Page& page) {
    const QList<Findings>& levels = page.evaluation().levels;
    page.selectPoorest([](const Findings& found) { return -found.value("rarity"); });
    return {{Text::tr("Patterns of tubes"), Text::tr("rarity ≥ %1").arg(Text::exact(stats::leastRarity)),
             Text::tr("the lowest rarity is %1, of %n portion(s)", nullptr, levels.size())
                 .arg(page.number("rarity", 2)),
             outcomeOf(page.evaluation().state())}};
}

} // namespace miara::mpn
