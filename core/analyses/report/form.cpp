#include "core/analyses/common/rule_set_limits.h"
#include "core/analyses/plan/plan.h"
#include "core/analyses/precision/precision.h"
#include "core/analyses/range/range.h"
#include "core/analyses/report/report.h"
#include "core/analyses/report/reservations.h"
#include "core/analyses/trueness/correction.h"
#include "core/report/level_name.h"

#include <cmath>
#include <numeric>

// Form 29, for one analyte.
namespace miara {
namespace {

QStringList formsOf(const Step& step) {
    QStringList ids{step.form};
    for (const Form& form : analysisOf(step.id).forms.mid(1))
        ids << form.id;
    return ids;
}

/// Where a step has a line for each level, each cites its own.
Text sourcesOfLine(Evaluator& evaluator, const QString& step, qsizetype line, qsizetype lines) {
    const QList<Findings>& levels = evaluator.of(step).levels;
    QList<Text> all;
    for (const Findings& level : levels.size() == lines ? levels.mid(line, 1) : levels)
        all += level.sources;
    all += sourcesOfSettings(evaluator.inputs(), step);
    QList<Text> sources;
    for (const Text& source : std::as_const(all))
        if (std::ranges::none_of(sources, [&](const Text& cited) {
                return cited.marked(Language::English).startsWith(source.marked(Language::English));
            }))
            sources << source;
    return sources.isEmpty() ? ownCriterion() : Text::join(sources, "; ");
}

/// The legal limit and the group, from which the criteria follow.
Text statusUnderRules(const Inputs& inputs, const RuleSet& rules) {
    const AnalyteGroup* group = rules.groupOf(inputs.content(), 0);
    const Text limit = inputs.shown(plan::legalLimit);
    return Text::join({rules.legalLimit.isEmpty() || limit.isEmpty()
                           ? Text()
                           : Text::join({rules.legalLimit, limit.withUnit(inputs.unit())}, ": "),
                       group == nullptr ? Text() : Text::join({settingKind(plan::group).label, group->name}, ": ")},
                      ". ");
}

void addReservations(Page& page) {
    page.heading(Text::tr("Reservations"));
    for (const Reservation& reservation : page.findings().reservations)
        page.paragraph(reservation.text, Paragraph::Warning);
    if (page.findings().reservations.isEmpty())
        page.paragraph(Text::tr("There are none."));
}

/// Only what the plan or the procedure asks of this method.
Text notDetermined(Evaluator& evaluator) {
    const Inputs& inputs = evaluator.inputs();
    QList<Text> names;
    for (const Step& step : steps()) {
        if (!step.isCharacteristic() || !(inputs.plans(step.id) || isAskedFor(inputs, step)))
            continue;
        if (!evaluator.ifPlanned(step.id).isCalculated())
            names << step.title;
        else if (step.id == precision::step &&
                 std::ranges::all_of(precisionOf(evaluator),
                                     [](const PrecisionAt& level) { return std::isnan(level.sI); }))
            names << Text::tr("Intermediate precision");
    }
    return names.isEmpty() ? Text() : Text::tr("Not determined: %1.").arg(Text::join(names, "; "));
}

Text whySetAside(const Findings& level) {
    return !level.setAside            ? Text()
           : level.whyAside.isEmpty() ? Text::tr("below the declared range")
                                      : level.whyAside;
}

/// `aside` is empty for a line that decides.
Text outcomeOfLine(Outcome outcome, const Text& aside, bool justified) {
    const bool setAside = !aside.isEmpty();
    const Text remark = setAside                                ? aside
                        : outcome == Outcome::Fail && justified ? Text::tr("accepted deviation")
                                                                : Text();
    if (outcome == Outcome::Pass || outcome == Outcome::Fail)
        return Text::join({outcomeText(outcome), remark}, ";\n");
    return setAside ? remark : stateText(StepState::Incomplete);
}

/// Their indices by level; lines with none come last.
QList<qsizetype> risingOrder(const Requirements& lines) {
    QList<qsizetype> order(lines.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](qsizetype i) { return std::fmin(lines[i].level, stats::infinite); });
    return order;
}

/// Two levels with one mean would give two lines of one name, so each of those gets its level's.
Requirements toldApart(const Requirements& lines, const QList<Findings>& levels) {
    const auto name = [](const Requirement& line) { return line.characteristic.plain(Language::English); };
    Requirements named = lines;
    for (qsizetype i = 0; i < lines.size() && lines.size() == levels.size() && lines.size() > 1; ++i)
        if (std::ranges::count(lines, name(lines[i]), name) > 1)
            named[i].characteristic = Text::join({lines[i].characteristic, nameOfLevel(levels[i])}, ", ");
    return named;
}

/// `evaluator` is the page's own, or that of one of its matrices.
void addRequiredAndFound(Page& page, Evaluator& evaluator) {
    const Inputs& inputs = evaluator.inputs();
    TableBlock table{{Text::tr("Characteristic"), Text::tr("Required"), Text::tr("Found"), Text::tr("Outcome"),
                      Text::tr("Form")}};
    const auto worded = [&](const Text& text) { return page.onPaper() ? text.forPaper() : text; };
    const bool citesSources = rulesOrNone(inputs.content()) != nullptr;
    for (const Step& step : plannedCharacteristics(inputs)) {
        const QList<Findings>& levels = evaluator.of(step.id).levels;
        const Requirements lines = toldApart(requirementsOf(evaluator, step.id), levels);
        for (const qsizetype i : risingOrder(lines)) {
            const Requirement& line = lines[i];
            const Text aside = levels.size() == lines.size() ? whySetAside(levels[i]) : Text();
            table.rows << QList<TableCell>{line.characteristic, worded(line.required), worded(line.found),
                                           outcomeOfLine(line.outcome, aside, isJustified(inputs, step.id)),
                                           page.formReference(formsOf(step))};
            table.rows.last()[3].strong = line.outcome != Outcome::Pass;
            if (citesSources && !line.required.isEmpty())
                table.rows.last()[1].note =
                    !line.source.isEmpty() ? line.source : sourcesOfLine(evaluator, step.id, i, lines.size());
        }
    }
    page.add(table);
    page.paragraph(correctionStatement(evaluator));
    page.paragraph(notDetermined(evaluator));
}

void addJustifications(Page& page) {
    const Inputs& inputs = page.inputs();
    for (const Step& step : plannedCharacteristics(inputs)) {
        if (!page.findings().fails(step.id))
            continue;
        if (isJustified(inputs, step.id))
            page.blocks << Heading{Text::tr("Justification: %1").arg(step.title)}
                        << Paragraph{justificationOf(inputs, step.id)};
        else if (!page.onPaper())
            page.paragraph(Text::tr("%1: to accept this failure, write a justification.").arg(step.title),
                           Paragraph::Warning);
    }
}

/// Empty where they all have the same verdict.
Text fitnessByMatrix(const QList<MatrixVerdict>& verdicts) {
    QList<Text> sentences;
    const auto say = [&](const Text& sentence, Outcome outcome, bool deviation) {
        QStringList names;
        for (const MatrixVerdict& each : verdicts)
            if (each.verdict == outcome && each.deviationAccepted == deviation)
                names << each.matrix;
        if (!names.isEmpty())
            sentences << sentence.arg(names.join("; "));
    };
    say(Text::tr("The method is fit for its intended use in: %1."), Outcome::Pass, false);
    say(Text::tr("The method is fit, with an accepted deviation, in: %1."), Outcome::Pass, true);
    say(Text::tr("The method is not fit in: %1."), Outcome::Fail, false);
    say(Text::tr("The study is incomplete for: %1."), Outcome::Inconclusive, false);
    return sentences.size() > 1 ? Text::join(sentences) : Text();
}

} // namespace

Text validationConclusion(Page& page) {
    const Findings& found = page.findings();
    const Text byMatrix = fitnessByMatrix(matrixVerdicts(page.evaluator()));
    const bool accepted = found.verdict == Outcome::Pass && std::ranges::count(found.checks, Outcome::Fail) > 0;
    return Text::join(
        {byMatrix.isEmpty() ? fitnessStatement(found.verdict, found.deviationAccepted) : byMatrix,
         accepted ? Text::tr("A criterion that was not met is accepted, with the justification below.") : Text()});
}

void describeValidation(Page& page) {
    Evaluator& evaluator = page.evaluator();
    // What weakens the verdict stands straight under it.
    addJustifications(page);
    addReservations(page);
    page.heading(Text::tr("Required and found"));
    if (const RuleSet* rules = rulesOrNone(page.inputs().content()))
        page.paragraph(statusUnderRules(page.inputs(), *rules));
    for (const Text& fact : page.findings().notes)
        page.paragraph(fact);
    for (Evaluator* part : evaluator.parts()) {
        if (part != &evaluator)
            page.add(Paragraph{Text::join({part->options().matrix, conclusionOf(*part, report::step)}, ": "),
                               Paragraph::Verdict,
                               outcomeOf(part->of(report::step).state()),
                               {},
                               part->of(report::step).first().deviationAccepted});
        addRequiredAndFound(page, *part);
    }
}

TableBlock rangeAndUncertainty(Evaluator& evaluator) {
    TableBlock facts{.style = TableBlock::Facts};
    QStringList shown{range::step, uncertainty::step};
    for (const Analysis& analysis : analyses())
        if (!analysis.methods.isEmpty())
            shown << analysis.step.id;
    for (Evaluator* part : evaluator.parts())
        for (const QString& id : std::as_const(shown)) {
            const Requirements lines = part->inputs().plans(id) ? requirementsOf(*part, id) : Requirements();
            for (const qsizetype i : risingOrder(lines))
                facts.rows << QList<TableCell>{Text::join({part->options().matrix, lines[i].characteristic}, ": "),
                                               lines[i].found.forPaper()};
        }
    return facts;
}

Text fitnessStatement(Outcome verdict, bool deviationAccepted) {
    if (verdict == Outcome::Pass && deviationAccepted)
        return Text::tr("The method is fit, with an accepted deviation, for its intended use.");
    if (verdict == Outcome::Pass)
        return Text::tr("The method is fit for its intended use.");
    if (verdict == Outcome::Fail)
        return Text::tr("The method is not fit for its intended use.");
    return Text::tr(
        "The study is incomplete: data or criteria are missing, so the method's fitness cannot be stated.");
}

Text characteristicOutcome(Evaluator& evaluator, const QString& step) {
    const StepState state = poorestState(evaluator, step);
    const bool accepted =
        state == StepState::NotMet && step != report::step && isJustified(evaluator.inputs(), step);
    return accepted ? Text::join({deviationSign(), Text::tr("accepted")}, "\u00a0") : stateText(state);
}

} // namespace miara
