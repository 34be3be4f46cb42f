#include "core/analyses/chart/wording.h"

#include "core/analyses/chart/dates.h"
#include "core/report/reasons.h"
#include "core/stats/decimal.h"
#include "core/text/detection.h"

#include <cmath>

namespace miara {
namespace {

Check reviewCheck(const Findings& found, const QString& key, const Text& label, const Text& advice,
                  const Text& formula) {
    const Outcome outcome = found.checks.value(key, Outcome::NotApplicable);
    if (outcome == Outcome::NotApplicable)
        return {key, label, {}, {}, outcome, reasonText(found.reasons.value(key, stats::Reason::TooFewPoints))};
    return {key,
            label,
            Text::notation("≤ %1").arg(Text::digits(found.value(key + ".critical"), 3)),
            Text::digits(found.value(key), 3),
            outcome,
            outcome == Outcome::Fail ? advice : Text(),
            formula};
}

Text proposalIn(const Findings& found, const ControlChart& chart, const Period& period) {
    if (found.checks.value("proposed.sd") == Outcome::Inconclusive)
        return Text::tr("Fewer than %1 runs cannot show whether the limits should change. They stay.")
            .arg(chart::fewestRuns);
    const auto amount = [&](const char* key) {
        return onScale(found.value(key), period.limits).withUnit(chart.unit());
    };
    QList<Text> sentences;
    if (found.fails("proposed.sd") || found.fails("proposed.centre"))
        sentences << Text::tr("Proposed limits: central line %1, s = %2.")
                         .arg(amount("proposed.centre"), amount("proposed.sd"));
    else
        sentences << Text::tr("The limits should stay as they are.");
    if (found.fails("proposed.centre"))
        sentences << Text::tr("Move the central line only if the cause of the shift is known.");
    else if (found.fails("review.t"))
        sentences << Text::tr("A shift under %1·s needs no action.").arg(Text::exact(stats::negligibleShift));
    if (found.fails("proposed.sd") && period.origin == u"target")
        sentences << Text::tr("These limits come from a target, which may stay whatever the runs show.");
    return Text::join(sentences);
}

TableBlock periodsOfControl(const ControlChart& chart, const QList<Period>& periods) {
    TableBlock table{{Text::tr("Valid from"), Text::tr("Required"), Text::tr("Lot of the control material")}};
    for (const Period& period : periods) {
        table.rows << QList<TableCell>{
            isoDate(period.from),
            detectionText(chart.kind == chart::Kind::Positive ? Detection::Positive : Detection::Negative),
            period.lot};
        if (!period.reason.isEmpty())
            table.rows << QList<TableCell>{Text::join({Text::tr("Reason:"), period.reason})};
    }
    return table;
}

} // namespace

const QList<Choice>& chartRules() {
    static const QList<Choice> all{
        {"action", Text::tr("beyond an action limit")},
        {"two_of_three", Text::tr("two of three runs beyond a warning limit, on one side")},
        {"outside_warning", Text::tr("beyond a warning limit")},
        {"trend", Text::tr("seven runs that all rise or all fall")},
        {"ten_of_eleven", Text::tr("ten of eleven runs on one side of the central line")},
        {"nelson1", Text::tr("Nelson 1: beyond 3s")},
        {"nelson2", Text::tr("Nelson 2: nine runs on one side")},
        {"nelson3", Text::tr("Nelson 3: six runs that rise or fall")},
        {"nelson4", Text::tr("Nelson 4: fourteen runs that alternate")},
        {"nelson5", Text::tr("Nelson 5: two of three beyond 2s, on one side")},
        {"nelson6", Text::tr("Nelson 6: four of five beyond 1s, on one side")},
        {"nelson7", Text::tr("Nelson 7: fifteen runs within 1s")},
        {"nelson8", Text::tr("Nelson 8: eight runs beyond 1s, on both sides")}};
    return all;
}

Outcome outcomeOf(stats::RunVerdict verdict) {
    return verdict == stats::RunVerdict::InControl      ? Outcome::Pass
           : verdict == stats::RunVerdict::OutOfControl ? Outcome::Fail
                                                        : Outcome::Inconclusive;
}

Text verdictWords(stats::RunVerdict verdict) {
    switch (verdict) {
    case stats::RunVerdict::InControl: return Text::tr("in control");
    case stats::RunVerdict::LookIntoIt: return Text::tr("look into it");
    case stats::RunVerdict::OutOfControl: return Text::tr("do not report");
    default: return Text::tr("not judged");
    }
}

QString verdictId(stats::RunVerdict verdict) {
    return QStringList{"not-judged", "in-control", "look-into-it", "out-of-control"}.at(static_cast<int>(verdict));
}

Text reasonsFor(const ControlChart& chart, const Run& run) {
    stats::TriggeredRules held = run.held;
    if (run.verdict == stats::RunVerdict::OutOfControl)
        held.reset(stats::OutsideWarning);
    QList<Text> rules;
    for (std::size_t rule = 0; rule < held.size(); ++rule)
        if (held[rule])
            rules << chartRules()[static_cast<qsizetype>(rule)].label;
    return Text::join({rules.isEmpty() ? Text() : Text::join(rules, "; "), gapIn(chart, run)}, ". ");
}

Text answerFor(const ControlChart& chart, const Run& run) {
    const Text reasons = reasonsFor(chart, run);
    const Text answer = run.verdict == stats::RunVerdict::OutOfControl ? Text::tr("Out of control, do not report")
                        : run.verdict == stats::RunVerdict::LookIntoIt ? Text::tr("Report, and look into it")
                        : run.verdict == stats::RunVerdict::InControl  ? Text::tr("In control")
                                                                       : Text::tr("Not judged");
    const Text sentence = Text::join({answer, run.held.any() ? reasons : Text()}, ": ");
    if (gapIn(chart, run).isEmpty())
        return Text::notation("%1.").arg(sentence);
    return run.held.any() ? sentence : Text::join({sentence, reasons}, ". ");
}

Text onScale(double value, const stats::ControlLimits& limits) {
    return limits.step > 0 ? Text::places(value, std::max(0, stats::placesForDigits(limits.step, 3)))
                           : Text::digits(value);
}

Text valueOf(const ControlChart& chart, const Run& run) {
    const QList<Cell>& cells = chart.table.rows[run.row].cells;
    if (!chart::hasLimits(chart.kind) && run.results > 0)
        return detectionText(run.point.value == 1   ? Detection::Positive
                             : run.point.value == 0 ? Detection::Negative
                                                    : Detection::Inconclusive);
    if (run.results <= (chart::takesLogarithms(chart.kind) ? 0 : 1) && cells.size() == chart::FirstResult + 1 &&
        !chart::plotsRanges(chart.kind))
        return Text::typed(cells.last().text);
    return onScale(run.point.value, chart.periods[run.period].limits);
}

Text nameWithMakers(const ControlChart& chart, const Run& run) {
    const RunMakers makers = chart.makersOf(run);
    return Text::join({chart.nameOf(run), makers.analyst, makers.instrument}, ", ");
}

std::vector<const Run*> notableRuns(const ControlChart& chart, std::span<const Run> runs) {
    std::vector<const Run*> found;
    for (const Run& run : runs)
        if (run.verdict != stats::RunVerdict::InControl || run.excluded || chart.remarkOn(run).row >= 0)
            found.push_back(&run);
    return found;
}

TableBlock signalsTable(const ControlChart& chart, const std::vector<const Run*>& runs) {
    TableBlock table{{Text::tr("Run"), Text::tr("Value"), Text::tr("Answer"), Text::tr("Rule")}};
    if (chart.ofRecord)
        table.header << Text::tr("Cause, action and notes");
    for (const Run* run : runs) {
        const Remark remark = chart.remarkOn(*run);
        table.rows << QList<TableCell>{
            nameWithMakers(chart, *run), TableCell(valueOf(chart, *run), run->excluded),
            Text::join({outcomeSign(outcomeOf(run->verdict)), verdictWords(run->verdict)}, "\u00a0"),
            reasonsFor(chart, *run)};
        if (!chart.ofRecord)
            continue;
        table.rows.last() << Text::join(
            {chart.isOpen(*run) ? Text::tr("OPEN: cause and action are not recorded.") : Text(),
             remark.cause.isEmpty() ? Text() : Text::tr("Cause: %1").arg(remark.cause),
             remark.action.isEmpty() ? Text() : Text::tr("Action: %1").arg(remark.action),
             remark.closedOn.isEmpty()
                 ? Text()
                 : Text::tr("Closed by %1 on %2").arg(remark.closedBy, Text::time(remark.closedOn)),
             remark.note},
            "\n");
        table.rows.last().last().strong = chart.isOpen(*run);
    }
    return table;
}

TableBlock periodsTable(const ControlChart& chart, qsizetype first, qsizetype last) {
    if (!chart::hasLimits(chart.kind))
        return periodsOfControl(chart, chart.periods.mid(first, last - first + 1));
    TableBlock table{{Text::tr("Central line"), Text::notation("s"), Text::tr("Warning limits"),
                      Text::tr("Action limits"), Text::tr("Basis")}};
    if (chart.ofRecord)
        table.header.prepend(Text::tr("Valid from"));
    for (const Period& period : chart.periods.mid(first, last - first + 1)) {
        const stats::ControlLimits& limits = period.limits;
        const auto both = [&](double steps) {
            return Text::join(
                {limits.upperOnly ? Text() : onScale(limits.at(-steps), limits), onScale(limits.at(steps), limits)},
                " … ");
        };
        const Text origin = period.origin == u"runs" ? Text::tr("%n run(s)", nullptr, std::lround(period.baseline))
                            : period.origin == u"target" ? Text::tr("a target")
                                                         : Text::tr("the study");
        const Text reference = std::isnan(period.reference)
                                   ? Text()
                                   : Text::tr("reference value %1").arg(Text::exact(period.reference));
        table.rows << QList<TableCell>{
            onScale(limits.centre, limits), onScale(limits.sd, limits), both(2), both(3),
            Text::join({origin,
                        period.replicates > 1 ? Text::tr("%n replicate(s)", nullptr, period.replicates) : Text(),
                        settingKind(chart::rules).choices[static_cast<int>(period.rules)].label,
                        period.lot.isEmpty() ? Text() : Text::tr("lot %1").arg(period.lot), reference},
                       "; ")};
        if (chart.ofRecord)
            table.rows.last().prepend(isoDate(period.from));
        if (!period.reason.isEmpty())
            table.rows << QList<TableCell>{Text::join({Text::tr("Reason:"), period.reason})};
    }
    return table;
}

QList<Block> limitsReviewBlocks(const Findings& found, const ControlChart& chart, const Period& period) {
    const auto line = [&](const Text& name, const QString& key) {
        return QList<TableCell>{name, Text::digits(found.value(key + ".n")),
                                onScale(found.value(key + ".mean"), period.limits),
                                onScale(found.value(key + ".sd"), period.limits)};
    };
    const TableBlock compared{
        {{},
         Text::notation("n"),
         axisTitle(Text::tr("Mean"), chart.unit()),
         axisTitle(Text::notation("s"), chart.unit())},
        {line(Text::tr("Behind the limits"), "baseline"), line(Text::tr("Runs under review"), "review")}};
    Checks checks{reviewCheck(found, "review.f", Text::tr("Spread unchanged (F test)"),
                              found.value("review.sd") > found.value("baseline.sd")
                                  ? Text::tr("The spread has grown.")
                                  : Text::tr("The spread has fallen."),
                              Text::notation("F = s_1²/s_2²; s_1 ≥ s_2"))};
    if (!period.limits.upperOnly)
        checks << reviewCheck(
            found, "review.t", Text::tr("Mean unchanged (t test)"),
            Text::tr("The mean has moved by %1·s.").arg(Text::digits(found.value("review.shift"), 2)),
            Text::notation(found.has("baseline.n") ? "t = |x̄_2 − x̄_1|/(s_p·√(1/n_1 + 1/n_2))"
                                                   : "t = |x̄ − CL|/(s/√n)"));
    QList<Block> blocks{compared, checks};
    if (found.value("review.left_out") > 0)
        blocks << Paragraph{Text::tr("%n run(s) beyond 4s left out of these tests.", nullptr,
                                     std::lround(found.value("review.left_out"))),
                            Paragraph::Note};
    return blocks << Paragraph{proposalIn(found, chart, period)};
}

Text chartConclusion(Page& page) {
    const ControlChart& chart = page.detail(chart::step);
    const qsizetype stopped = std::lround(page.value("out_of_control"));
    return Text::join({stopped == 0 ? Text::tr("No run is out of control.")
                                    : Text::tr("Runs out of control: %1 of %2.").arg(stopped, page.number("runs")),
                       Text::tr("The last run: %1.").arg(verdictWords(chart.runs.back().verdict))});
}

void describeChart(Page& page) {
    const ControlChart& chart = page.detail(chart::step);
    const Period& period = chart.periods.last();
    page.heading(axisTitle(page.inputs().shown(chart::kind), chart.unit()));
    page.add(periodsTable(chart, 0, chart.periods.size() - 1));
    if (page.findings().has("within_lab.sd"))
        page.figure("within_lab.sd", Text::tr("Within-laboratory reproducibility, u(R_w)"), chart.unit(),
                    page.findings().has("repeatability.sd") ? "√(s_r² + s_b²); s_r = {repeatability.sd}" : "s");
    page.add(chartPlot(chart, chart.runs));
    page.heading(Text::tr("Signals"));
    TableBlock counts{{Text::tr("Rule"), Text::tr("Control runs")}};
    for (const Choice& rule : chartRules())
        if (page.findings().has("signals." + rule.id))
            counts.rows << QList<TableCell>{rule.label, page.number("signals." + rule.id)};
    if (!counts.rows.isEmpty())
        page.add(counts);
    if (const std::vector<const Run*> notable = notableRuns(chart, chart.runs); !notable.empty())
        page.add(signalsTable(chart, notable));
    if (!page.findings().has("review.n"))
        return;
    page.heading(Text::tr("Review of the limits"));
    page.blocks += limitsReviewBlocks(page.findings(), chart, period);
}

} // namespace miara
