#include "ui/study/to_do.h"

#include "core/analyses/plan/questions.h"
#include "core/analyses/report/report.h"
#include "core/dossier/next_steps.h"
#include "core/study/relevance.h"
#include "core/study/rule_set.h"
#include "core/study/steps.h"
#include "ui/common/notice.h"
#include "ui/common/preferences.h"

namespace miara {
namespace {

constexpr qsizetype mostNextSteps = 4;

QString signingHtml(Document& document) {
    const auto line = [](const Text& text, const QString& command, const Text& action) {
        return markup(text) + Notice::link("command:" + command, action);
    };
    switch (document.workflow().state) {
    case State::Draft:
        return line(document.evaluator().of(report::step).first().reservations.isEmpty()
                        ? Text::tr("The study is ready to be signed.")
                        : Text::tr("Read the reservations, then sign the study."),
                    "sign.prepared", Text::tr("Sign as prepared…"));
    case State::Approved:
        return line(Text::tr("The study is approved. Print its dossier for the records."), "protocols",
                    Text::tr("Dossier…"));
    default: return line(Text::tr("The study waits for a manager."), "sign.approved", Text::tr("Approve…"));
    }
}

QString emptyFieldsHtml(Document& document) {
    const Inputs& inputs = document.evaluator().inputs();
    for (const SettingKind& kind : settingKinds())
        if (kind.is(SettingKind::Essential) && inputs.plans(kind.step) && isLacking(kind, inputs))
            return Notice::link("setting:" + kind.key, Text::tr("Show"));
    // What a rule set asks for is entered beside the legal limit.
    return rulesOrNone(inputs.content()) != nullptr
               ? Notice::link("setting:" + QString(plan::legalLimit), Text::tr("Show"))
               : QString();
}

/// The first limit of a step that asks for its limits on the plan's first page, and has none.
const SettingKind* firstOfUnsetLimits(const Inputs& inputs) {
    QMap<QString, QList<const SettingKind*>> byStep;
    for (const SettingKind& kind : settingKinds())
        if (kind.is(SettingKind::AskedFirst) && kind.type == SettingKind::Positive && inputs.plans(kind.step) &&
            applies(kind, inputs))
            byStep[kind.step] << &kind;
    for (const QList<const SettingKind*>& limits : std::as_const(byStep))
        if (std::ranges::all_of(limits,
                                [&](const SettingKind* kind) { return inputs.stored(kind->key).isEmpty(); }))
            return limits.front();
    return nullptr;
}

} // namespace

QString toDoHtml(Document& document, bool othersAreOpen, bool sumsAreOpen) {
    Evaluator& evaluator = document.evaluator();
    const QList<NextStep> all =
        document.workflow().state == State::Draft ? nextSteps(evaluator) : QList<NextStep>();
    QStringList lines;
    for (const NextStep& next : all.mid(0, mostNextSteps)) {
        const bool failed = poorestState(evaluator, next.step) == StepState::NotMet &&
                            evaluator.inputs().stored(step(next.step).justification()).isEmpty();
        lines << Notice::link("step:" + next.step, step(next.step).title).trimmed() + ": " + markup(next.action) +
                     (failed ? Notice::link("setting:" + step(next.step).justification(), Text::tr("Justify…"))
                             : QString());
    }
    if (all.size() > mostNextSteps)
        lines << markup(Text::tr("and %n more", nullptr, all.size() - mostNextSteps));
    if (all.isEmpty() && othersAreOpen && document.workflow().state == State::Draft)
        lines << markup(Text::tr("This analyte is done, but others are not.")) +
                     Notice::link("step:overview", Text::tr("All analytes"));
    else if (all.isEmpty() && sumsAreOpen && document.workflow().state == State::Draft)
        lines << markup(Text::tr("The analytes are done, but a sum is not. See “Sums” in the plan.")) +
                     Notice::link("step:plan", Text::tr("Show"));
    else if (all.isEmpty())
        lines << signingHtml(document);
    return "<b>" + markup(Text::tr("What to do next")) + "</b><br>" + lines.join("<br>");
}

QString planToDoHtml(Document& document, Paragraph& verdict) {
    Evaluator& evaluator = document.evaluator();
    if (verdict.outcome != Outcome::Pass)
        return " " + markup(Text::join(evaluator.of(plan::step).first().cautions())) + emptyFieldsHtml(document);
    if (const SettingKind* unset = firstOfUnsetLimits(evaluator.inputs())) {
        verdict = {Text::tr("“%1” has no criterion yet.").arg(step(unset->step).title), Paragraph::Verdict,
                   Outcome::Inconclusive};
        return " " + markup(Text::tr("Fill in at least one before you measure.")) +
               Notice::link("setting:" + unset->key, Text::tr("Show"));
    }
    const SettingKind* lacking = lackingCriterion(evaluator.inputs());
    if (lacking == nullptr)
        return {};
    verdict = {Text::tr("Precision has no criterion yet."), Paragraph::Verdict, Outcome::Inconclusive};
    return " " + markup(Text::tr("Fill in “%1” before you measure.").arg(lacking->label)) +
           Notice::link("setting:" + lacking->key, Text::tr("Show"));
}

} // namespace miara
