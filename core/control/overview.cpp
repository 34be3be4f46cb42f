#include "core/control/overview.h"

#include "core/threads/in_order.h"

namespace miara {
namespace {

constexpr qsizetype mostAnswers = 60;

/// A result such as >100, or <LOQ where the material holds the analyte.
QString beyondRange(const ControlChart& chart, const Run& run) {
    const bool holdsAnalyte = chart::mustFindAnalyte(chart.kind);
    // Real samples in duplicate may well have too many colonies.
    if (chart.kind == chart::Kind::LogRange)
        return {};
    for (const Cell& cell : chart.table.rows[run.row].cells.mid(chart::FirstResult))
        if (parseCell(cell.text).kind == CellKind::Marker &&
            (cell.text.startsWith(u'>') || cell.text.startsWith(u'≥') || (holdsAnalyte && run.results > 0)))
            return cell.text;
    return {};
}

} // namespace

Text ChartState::hold() const {
    if (!problem.isEmpty())
        return problem;
    // Only a run that can be judged shows that the method is back in control.
    if (const auto judged =
            std::find_if(chart.runs.rbegin(), chart.runs.rend(),
                         [](const Run& run) { return run.verdict != stats::RunVerdict::NotJudged; });
        judged != chart.runs.rend() && judged->verdict == stats::RunVerdict::OutOfControl)
        return Text::tr("The last control run, %1, is out of control.").arg(chart.nameOf(*judged));
    if (const QString result = lastRun() == nullptr ? QString() : beyondRange(chart, *lastRun()); !result.isEmpty())
        return Text::tr("The last control run, %1, has the result “%2”.").arg(chart.nameOf(*lastRun()), result);
    if (lastRun() != nullptr && lastRun()->results == 0 && chart::mustFindAnalyte(chart.kind))
        return Text::tr("The last control run, %1, gave no measured value.").arg(chart.nameOf(*lastRun()));
    if (open == 0)
        return {};
    return Text::tr("The run of %1 is out of control, and its cause and the action taken are not recorded.")
        .arg(chart.nameOf(*std::ranges::find_if(chart.runs, [&](const Run& run) { return chart.isOpen(run); })));
}

Outcome ChartState::outcome() const {
    if (!hold().isEmpty() || ofAnalyte == Outcome::Fail)
        return Outcome::Fail;
    const Outcome own = lastRun() == nullptr ? Outcome::NotApplicable : outcomeOf(lastRun()->verdict);
    return own == Outcome::Pass ? ofAnalyte : own;
}

Text ChartState::brief() const {
    const stats::RunVerdict last = lastRun() == nullptr ? stats::RunVerdict::NotJudged : lastRun()->verdict;
    Text words = lastRun() == nullptr ? Text::tr("no runs yet") : verdictWords(last);
    if (!problem.isEmpty())
        words = Text::tr("cannot be read");
    else if (open > 0)
        words = Text::tr("%n open signal(s)", nullptr, open);
    else if (outcome() == Outcome::Fail && last != stats::RunVerdict::OutOfControl)
        words = Text::tr("results are held back");
    else if (outcome() == Outcome::Inconclusive && last == stats::RunVerdict::InControl)
        words = Text::tr("needs attention");
    return Text::join({outcomeSign(outcome()), words}, "\u00a0");
}

ChartStates chartStates(const Content& record, const ChartStates& known) {
    const auto stateOf = [&](qsizetype i) {
        ChartState state{{record.analytes[i].name}};
        try {
            state.chart = chartOf(Inputs(record, i),
                                  i < known.size() && known[i].problem.isEmpty() ? &known[i].chart : nullptr);
            state.open = state.chart.openRuns();
        } catch (const Problem& problem) {
            state.problem = problem.message;
            state.problemCell = problem.cell;
        }
        return state;
    };
    ChartStates states;
    inOrder(record.analytes.size(), stateOf, [&](ChartState state) { states << std::move(state); });
    return states;
}

TableBlock overviewTable(const ChartStates& states) {
    TableBlock table{{Text::tr("Chart"), Text::tr("State"), Text::tr("Last run"), Text::tr("Value"),
                      Text::tr("Central line"), Text::notation("s"), Text::tr("Control runs")}};
    for (const ChartState& state : states) {
        const ControlChart& chart = state.chart;
        table.rows << QList<TableCell>{chart.name, state.brief(), state.problem, {}, {}, {}, {}};
        if (!state.problem.isEmpty())
            continue;
        const stats::ControlLimits& limits = chart.periods.last().limits;
        const Run* last = state.lastRun();
        table.rows.last() = {chart.name,
                             state.brief(),
                             last == nullptr ? Text() : chart.nameOf(*last),
                             last == nullptr ? Text() : valueOf(chart, *last),
                             onScale(limits.centre, limits).withUnit(chart.unit()),
                             onScale(limits.sd, limits),
                             chart.runs.size()};
    }
    return table;
}

const Run& runInRow(const ControlChart& chart, int row) {
    return *std::ranges::lower_bound(chart.runs, row, {}, &Run::row);
}

QList<Block> answerBlocks(const ChartStates& states, const AddedRuns& addition) {
    QList<Paragraph> answers;
    qsizetype plain = 0;
    for (const auto& [index, row] : addition.added) {
        const ChartState& state = states[index];
        if (!state.problem.isEmpty()) {
            answers << Paragraph{Text::join({state.chart.name, state.problem}, ": "), Paragraph::Warning,
                                 Outcome::Fail};
            continue;
        }
        const Run& run = runInRow(state.chart, row);
        if (&run == state.lastRun() && !beyondRange(state.chart, run).isEmpty())
            answers << Paragraph{Text::join({state.chart.name, state.hold()}, ": "), Paragraph::Warning,
                                 Outcome::Fail};
        else if (run.verdict == stats::RunVerdict::InControl && reasonsFor(state.chart, run).isEmpty())
            ++plain;
        else
            answers << Paragraph{
                Text::notation("%1, %2: %3. %4")
                    .arg(state.chart.name, state.chart.nameOf(run),
                         valueOf(state.chart, run)
                             .withUnit(run.results > 0 ? state.chart.unit() : state.chart.resultUnit),
                         answerFor(state.chart, run)),
                run.verdict == stats::RunVerdict::InControl ? Paragraph::Plain : Paragraph::Warning,
                outcomeOf(run.verdict)};
    }
    std::ranges::stable_sort(answers, {}, [](const Paragraph& answer) { return answer.outcome != Outcome::Fail; });
    QList<Block> blocks;
    std::ranges::copy(answers.mid(0, mostAnswers), std::back_inserter(blocks));
    if (answers.size() > mostAnswers)
        blocks << Paragraph{Text::tr("%n more run(s) with a signal.", nullptr, answers.size() - mostAnswers),
                            Paragraph::Warning};
    if (plain > 0)
        blocks << Paragraph{Text::tr("%n new run(s) in control.", nullptr, plain)};
    for (const Text& note : addition.notes)
        blocks << Paragraph{note, Paragraph::Note};
    return blocks;
}

} // namespace miara
