#include "core/report/reasons.h"
#include "core/report/steps/precision.h"
#include "core/report/steps/replicates.h"
#include "core/stats/comparison.h"
#include "core/stats/distributions.h"

#include <cmath>

// The two sections of Form 29 that may rest on an experiment, on a written statement, or on both.
namespace miara {
namespace {

using Names = QList<Text>;

/// Starts the findings, with the statement's conclusion among the outcomes. False where the step has nothing.
bool beginWithStatement(const Inputs& inputs, Evaluation& evaluation) {
    const QString key = evaluation.step + ".statement";
    const bool stated = !(inputs.follows(Rule::Sentences) ? inputs.text(key) : inputs.content().setting(0, key))
                             .trimmed()
                             .isEmpty();
    if (!stated && !inputs.hasRows(evaluation.step))
        return false;
    Findings& found = evaluation.levels.emplace_back();
    const QString conclusion = inputs.text(evaluation.step + ".conclusion");
    if (stated && (conclusion != "open" || !inputs.hasRows(evaluation.step)))
        found.checks.insert("statement",
                            conclusion == "open" ? Outcome::Inconclusive : stats::passIf(conclusion == "met"));
    if (found.checks.value("statement", Outcome::Pass) == Outcome::Inconclusive)
        found.warnings << Text::tr("Choose the statement's conclusion under Settings.");
    if (!inputs.hasRows(evaluation.step))
        found.reserveAlreadySaid(Text::tr("The conclusion rests on a written statement, with no experiment."));
    found.verdict = combined(found.checks.values());
    evaluation.detail = Names();
    return true;
}

void addStatement(Page& page) {
    const QString statement = page.inputs().content().setting(0, page.evaluation().step + ".statement");
    if (statement.isEmpty())
        return;
    page.heading(Text::tr("Written statement"));
    page.paragraph(statement);
}

void evaluateSelectivity(Evaluator& evaluator, Evaluation& evaluation) {
    const Inputs& inputs = evaluator.inputs();
    if (!beginWithStatement(inputs, evaluation))
        return;
    Findings& found = evaluation.levels.last();
    Rows rows(inputs, "selectivity");
    Grouped<std::array<Readings, 2>> interferents;
    QHash<QString, Tally> tallies;
    while (rows.next()) {
        tallies[rows.label("interferent")] += rows.tally("without") += rows.tally("with");
        rows.collect("without", interferents[rows.label("interferent")][0]);
        rows.collect("with", interferents[rows.label("interferent")][1]);
    }
    found.notes = rows.takeNotes();
    const bool limited = inputs.tolerance("selectivity.difference").isSet();
    Names names;
    for (const auto& [name, readings] : interferents.items) {
        names << (name.isEmpty() ? Text(names.size() + 1) : name);
        const QString key = "interferent." + QString::number(names.size());
        const stats::Summary without = summariseReadings(rows.table(), readings[0]);
        const stats::Welch test =
            stats::welch(without, summariseReadings(rows.table(), readings[1]), inputs.alpha());
        const Tolerance allowed = limitAt(found, inputs, "selectivity.difference", without.mean);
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
        if (found.checks[key] != Outcome::Pass || !inputs.follows(Rule::SelectivityPower))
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
                           inputs.number("safeguard.selectivity_power.effect") * std::abs(without.mean)))
            found.setCheck(key, {Outcome::Inconclusive, stats::Reason::NoPower});
    }
    found.verdict = combined(found.checks.values());
    evaluation.detail = names;
}

void describeSelectivity(Page& page) {
    addStatement(page);
    const auto& names = page.detail<Names>();
    if (names.isEmpty())
        return;
    page.heading(Text::tr("Required and found"));
    Plot plot{Text::tr("Effects"),
              Text::tr("Effect of each interferent, with its interval"),
              {Text::tr("Interferent"), false, names},
              {axisTitle(Text::tr("Difference"), page.inputs().unit())},
              {horizontalLine(PlotSeries::Line, 0, -0.4, stats::count(names) - 0.6), {}}};
    for (qsizetype i = 0; i < names.size(); ++i) {
        const QString key = "interferent." + QString::number(i + 1);
        Text required = page.findings().has(key + ".allowed")
                            ? Text::notation("|Δ| ≤ %1").arg(page.amount(key + ".allowed", 3))
                            : page.formula("|t| ≤ {" + key + ".critical:4}");
        if (page.findings().has(key + ".farthest"))
            required = Text::tr("%1, and the interval of Δ within ± %2 %")
                           .arg(required, page.inputs().shown("safeguard.selectivity_power.effect"));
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
    }
    page.add(plot);
}

Names factorNames(const Inputs& inputs) {
    Rows factors(inputs, "factors");
    Names names;
    while (factors.next()) {
        if (names.size() == 7)
            throw factors.problem("factor", Text::tr("Youden's design has room for 7 factors."));
        names << Text::join({QString(QChar(u'A' + static_cast<int>(names.size()))), factors.label("factor")}, ": ");
    }
    if (names.isEmpty())
        for (const QChar letter : QString("ABCDEFG"))
            names << QString(letter);
    return names;
}

void recordRobustnessSpread(Findings& found, Evaluator& evaluator, double mean) {
    const Inputs& inputs = evaluator.inputs();
    const bool asCv = inputs.follows(Rule::RobustnessPower) && mean > 0 &&
                      nearestPrecision(evaluator, mean, "repeatability.cv").has("mean");
    const Findings& precision =
        nearestPrecision(evaluator, mean, asCv ? "repeatability.cv" : "repeatability.sd", asCv);
    const bool given = !inputs.text("robustness.sd").isEmpty();
    found.set("mean", mean);
    found.set("sd", given  ? inputs.number("robustness.sd")
                    : asCv ? precision.value("repeatability.cv") * mean / 100
                           : precision.value("repeatability.sd"));
    found.set("dof", given ? inputs.number("robustness.dof") : precision.value("repeatability.dof"));
    if (!found.has("sd") || !found.has("dof"))
        throw Problem(Text::tr("Enter the standard deviation of a result and its degrees of freedom under "
                               "Settings, or complete the precision step."));
    if (given || !asCv)
        return;
    const Text source = Text::tr("s is CV_r at %1, %2 %, of the runs' mean, %3.")
                            .arg(Text::digits(precision.value("mean"), 3).withUnit(inputs.unit()),
                                 Text::digits(precision.value("repeatability.cv"), 3),
                                 Text::digits(mean, 3).withUnit(inputs.unit()));
    if (stats::factorApart(mean, precision.value("mean")) > inputs.number("safeguard.range_evidence.precision"))
        found.reserve(Text::join({Text::tr("Precision was not measured near the level of the runs."), source}));
    else
        found.notes << source;
}

stats::Test judgeEffect(const Findings& found, const Inputs& inputs, double effect) {
    const bool limited = found.has("effect.allowed");
    if (limited ? !stats::atMost(effect, found.value("effect.allowed"))
                : !(effect <= found.value("effect.critical")))
        return {Outcome::Fail};
    const double matters = limited
                               ? found.value("effect.allowed")
                               : inputs.number("safeguard.robustness.effect") * std::abs(found.value("mean")) / 100;
    if (inputs.follows(Rule::RobustnessPower) &&
        !(stats::atMost(effect, matters) && stats::atMost(found.value("effect.critical"), 2 * matters)))
        return {Outcome::Inconclusive, stats::Reason::NoPower};
    return {Outcome::Pass};
}

void evaluateRobustness(Evaluator& evaluator, Evaluation& evaluation) {
    const Inputs& inputs = evaluator.inputs();
    if (!beginWithStatement(inputs, evaluation) || !inputs.hasRows("robustness"))
        return;
    Findings& found = evaluation.levels.last();
    Rows rows(inputs, "robustness");
    Readings readings;
    while (rows.next())
        rows.collect("result", readings);
    found.notes = rows.takeNotes();
    std::array<double, 8> results{};
    if (readings.size() != results.size() || !found.notes.isEmpty())
        throw Problem(Text::tr("Youden's design needs the results of exactly 8 runs, with none left out."));
    std::ranges::copy(valuesOf(readings), results.begin());
    recordRobustnessSpread(found, evaluator, stats::summarise(results).mean);
    // Seven effects, each at 5 %, would fail a robust method three times in ten.
    found.set("alpha", inputs.alpha() / (inputs.follows(Rule::RobustnessPower) ? 7 : 1));
    found.set("t", stats::studentCritical(found.value("alpha"), found.value("dof")));
    if (const Tolerance allowed = limitAt(found, inputs, "robustness.effect", found.value("mean")); allowed.isSet())
        found.set("effect.allowed", allowed.at(found.value("mean")));
    found.set("effect.critical", found.value("t") * found.value("sd") / std::sqrt(2.0),
              stats::Reason::TooFewPoints);
    const Names names = factorNames(inputs);
    const std::array<double, 7> effects = stats::youdenEffects(results);
    for (qsizetype i = 0; i < names.size(); ++i) {
        const QString key = "factor." + QString::number(i + 1);
        found.set(key + ".effect", effects[static_cast<std::size_t>(i)]);
        const double effect = std::abs(found.value(key + ".effect"));
        found.setCheck(key, judgeEffect(found, inputs, effect));
        if (!found.fails(key) && effect > found.value("effect.critical"))
            found.reserve(Text::tr("%1: the effect is significant, though within the allowed one.").arg(names[i]));
    }
    found.verdict = combined(found.checks.values());
    evaluation.detail = names;
}

void describeRobustness(Page& page) {
    addStatement(page);
    const auto& names = page.detail<Names>();
    if (names.isEmpty())
        return;
    page.heading(Text::tr("Results"));
    page.figure("effect.critical", Text::tr("Smallest significant effect"), page.inputs().unit(),
                page.follows(Rule::RobustnessPower) ? "t·s/√2 = {t}·{sd}/√2; ν = {dof}; α/7 = {alpha:3}"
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
    page.paragraph(Text::tr("In each formula, the first four runs have the factor at its nominal value, and the "
                            "other four at its altered one."),
                   Paragraph::Note);
    plot.series << PlotSeries{PlotSeries::Dashed,
                              limit == "effect.allowed" ? Text::tr("allowed") : Text::tr("significant"),
                              {{page.value(limit), -0.5}, {page.value(limit), stats::count(names) - 0.5}}};
    page.add(plot);
}

Requirements effectRequirements(Page& page) {
    const bool selectivity = page.evaluation().step == "selectivity";
    const auto& names = page.detail<Names>();
    QList<Text> failing;
    for (qsizetype i = 0; i < names.size(); ++i)
        if (page.findings().fails((selectivity ? "interferent." : "factor.") + QString::number(i + 1)))
            failing << names[i];
    const Text allowed = page.inputs().shown(selectivity ? "selectivity.difference" : "robustness.effect");
    const Text found = names.isEmpty()      ? Text::tr("written statement")
                       : !failing.isEmpty() ? Text::join(failing, "; ")
                       : page.findings().verdict == Outcome::Pass
                           ? Text::tr("none of the %1 studied").arg(names.size())
                           : plainConclusion(page);
    return {{selectivity ? Text::tr("Selectivity") : Text::tr("Robustness"),
             allowed.isEmpty() ? Text::tr("no significant effect") : Text::tr("no effect above %1").arg(allowed),
             found, page.findings().verdict}};
}

} // namespace

const Analysis selectivityAnalysis{evaluateSelectivity, plainConclusion, describeSelectivity, effectRequirements};
const Analysis robustnessAnalysis{evaluateRobustness, plainConclusion, describeRobustness, effectRequirements};

} // namespace miara
