#include "core/analyses/common/statement.h"
#include "core/analyses/common/replicates.h"

namespace miara {

bool beginWithStatement(const Inputs& inputs, Evaluation& evaluation, const StatementNames& names,
                        TableName experiment) {
    const bool stated =
        !(inputs.options().sentences ? inputs.text(names.statement) : inputs.stored(names.statement))
             .trimmed()
             .isEmpty();
    if (!stated && !inputs.hasRows(experiment))
        return false;
    Findings& found = evaluation.levels.emplace_back();
    const StatedConclusion conclusion = inputs.choice(names.conclusion);
    if (stated && (conclusion != StatedConclusion::Open || !inputs.hasRows(experiment)))
        found.checks.insert("statement", conclusion == StatedConclusion::Open
                                             ? Outcome::Inconclusive
                                             : stats::passIf(conclusion == StatedConclusion::Met));
    if (found.checks.value("statement", Outcome::Pass) == Outcome::Inconclusive)
        found.warnings << Text::join({Text::tr("The statement has no conclusion."),
                                      Text::tr("Choose the statement's conclusion under Settings.").forScreen()});
    if (!inputs.hasRows(experiment))
        found.addReservationAlreadySaid(
            Text::tr("The conclusion rests on a written statement, with no experiment."));
    found.verdict = combined(found.checks.values());

    return true;
}

void addStatement(Page& page, const StatementNames& names) {
    const QString statement = page.inputs().stored(names.statement);
    if (statement.isEmpty())
        return;
    page.heading(Text::tr("Written statement"));
    page.explain(statement, Paragraph::Plain);
}

Requirements effectRequirements(Page& page, const QList<Text>& studied, const QString& prefix, LimitSetting limit) {
    QList<Text> failing;
    for (qsizetype i = 0; i < studied.size(); ++i)
        if (page.findings().fails(prefix + QString::number(i + 1)))
            failing << studied[i];
    const Text allowed = page.inputs().shown(limit);
    const Text found = studied.isEmpty()    ? Text::tr("written statement")
                       : !failing.isEmpty() ? Text::join(failing, "; ")
                       : page.findings().verdict == Outcome::Pass
                           ? Text::tr("none of the %1 studied").arg(studied.size())
                           : plainConclusion(page);
    return {{step(page.evaluation().step).title,
             allowed.isEmpty() ? Text::tr("no significant effect") : Text::tr("no effect above %1").arg(allowed),
             found, page.findings().verdict}};
}

QList<SettingKind> statementSettings(const StatementNames& names) {
    return {declare(names.statement, {.label = Text::tr("Written statement"), .traits = SettingKind::Evidence}),
            declare(names.conclusion, {.label = Text::tr("The statement's conclusion"),
                                       .defaultValue = "open",
                                       .choices = {{"open", Text::tr("none yet")},
                                                   {"met", Text::tr("meets")},
                                                   {"not-met", Text::tr("does not meet")}},
                                       .traits = SettingKind::Evidence})};
}

} // namespace miara
