#include "core/analyses/common/declarations.h"
#include "core/analyses/robustness/robustness.h"

// Choice ids and standard values are part of the study file's format.
namespace miara::robustness {
namespace {

QList<TableKind> tableDeclarations() {
    return {{.id = runs,
             .title = Text::tr("Runs"),
             .hint = Text::tr(
                 "Name up to 7 factors, then enter the results of the 8 runs of Youden's design, in order. Or "
                 "write a statement under Settings."),
             .columns = {resultColumn()},
             .shape = Shape::Runs},
            {.id = factors,
             .title = Text::tr("Factors"),
             .hint = Text::tr("Up to 7 factors, A to G, each with its nominal and its altered value."),
             .columns = {declare(factor, {.label = Text::tr("Factor"), .flags = ColumnKind::Required}),
                         declare(nominal, {.label = Text::tr("Nominal")}),
                         declare(altered, {.label = Text::tr("Altered")})},
             .shared = true,
             .ofPlan = true}};
}

QList<SettingKind> settingDeclarations() {
    return QList<SettingKind>{
               declare(sd, {.label = Text::tr("Standard deviation of a result"),
                            .help = Text::tr("If empty, from CV_r of the nearest precision level.")}),
               declare(dof, {.label = Text::tr("Its degrees of freedom")}),
               declare(effect, {.label = Text::tr("Allowed effect of a factor"),
                                .role = SettingKind::Criterion,
                                .help = limitHelp()})} +
           statementSettings(written);
}

QList<Erratum> errataDeclarations() {
    return {
        {.rule = Rule::FactorPower,
         .version = secondRelease,
         .wrong = Text::tr(
             "Robustness was judged by the s of another level, and each of its seven effects at the full α."),
         .safeguard = "safeguard.robustness",
         .safeguardLabel = Text::tr("Robustness takes s as a CV, tests at α/7, and must be able to show an effect"),
         .thresholds = {
             declare(effectThatMatters,
                     {.label = Text::tr("Effect that matters where no limit is set, %"), .standard = "10"})}}};
}

} // namespace

Analysis analysis() {
    return {.step = {.id = step, .title = Text::tr("Robustness"), .form = report::form},
            .tables = tableDeclarations(),
            .settings = settingDeclarations(),
            .errata = errataDeclarations(),
            .changedBy = {{Rule::FactorPower}, {Rule::Sentences}},
            .evaluate = evaluateRobustness,
            .conclusion = plainConclusion,
            .describe = describeRobustness,
            .requirements = robustnessRequirements,
            .standingCriterion = byTheTTest};
}

} // namespace miara::robustness
