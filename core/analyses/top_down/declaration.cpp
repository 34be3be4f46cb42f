#include "core/analyses/common/declarations.h"
#include "core/analyses/common/shared_settings.h"
#include "core/analyses/limits/limits.h"
#include "core/analyses/top_down/top_down.h"

// Choice ids and standard values are part of the study file's format.
namespace miara::topDown {
namespace {

QList<TableKind> tableDeclarations() {
    const QList<Choice> roles{{"duplicate", Text::tr("duplicate")},
                              {"repeatability", Text::tr("repeatability")},
                              {"intermediate", Text::tr("intermediate precision")},
                              {"recovery", Text::tr("recovery")},
                              {"native", Text::tr("unspiked")}};
    return {{.id = data,
             .title = Text::tr("Duplicates and further data"),
             .hint = Text::tr("Precision and trueness come from their own steps. You may add duplicates of real "
                              "samples, one group per sample, or further materials; rows of precision take the "
                              "step's place. Right-click to add columns for a mean, s and n."),
             .columns = ColumnKinds{declare(role, {.label = Text::tr("Role"),
                                                   .flags = ColumnKind::Required | ColumnKind::Carried,
                                                   .choices = roles,
                                                   .headings = {{Headings::Plain, "role|rola"},
                                                                {Headings::Weak, "type|typ|rodzaj"}},
                                                   .choiceAliases = {{"duplicates", "duplicate"},
                                                                     {"duplikat", "duplicate"},
                                                                     {"posrednia", "intermediate"},
                                                                     {"tlo", "native"}}}),
                                    declare(group, {.label = Text::tr("Group"),
                                                    .flags = ColumnKind::Required | ColumnKind::Carried,
                                                    .headings = {{Headings::Plain, "group|grupa"},
                                                                 {Headings::Weak, "sample|probka|material"}}}),
                                    referenceColumn(ColumnKind::Carried)} +
                        referenceUncertaintyColumns() + summaryColumns() +
                        ColumnKinds{resultColumn(ColumnKind::Repeating)}}};
}

QList<SettingKind> settingDeclarations() {
    return {
        declare(routineResult, {.label = Text::tr("A routine result"),
                                .role = SettingKind::Own,
                                .help = Text::tr("Enter a result as measured, to get its uncertainty.")}),
        declare(loq, {.label = Text::tr("LOQ"),
                      .help = Text::tr("This study's own if empty."),
                      .applies =
                          [](const Inputs& inputs) { return hasTrueZero(inputs) && inputs.plans(limits::step); }}),
        declare(addSpread,
                {.label = Text::tr("Add the spread of the recoveries even if they agree"), .applies = hasTrueZero}),
        declare(further, {.label = Text::tr("Further relative components, %"),
                          .help = Text::tr("Standard uncertainties, between semicolons."),
                          .applies = hasTrueZero})};
}

QList<SettingKind> safeguardDeclarations() {
    return {safeguard(precisionFloorGuard, Text::tr("The precision in U is at least what the study has seen")),
            declare(wantedPairs, {.label = Text::tr("Duplicate pairs asked for"),
                                  .role = SettingKind::Safeguard,
                                  .defaultValue = "8"}),
            safeguard(coverageGuard, Text::tr("k follows the degrees of freedom, and is not held at 2")),
            safeguard(blankFloorGuard, Text::tr("The scatter of the blanks counts in U"), hasTrueZero)};
}

} // namespace

Analysis analysis() {
    return withTopDownHooks(
        {.step = {.id = step,
                  .title = Text::tr("Top-down uncertainty", "of a verification too"),
                  .form = "27",
                  .parent = uncertainty::step,
                  .plannedByDefault = true,
                  .purpose = Text::tr("Uncertainty from this study's own precision and trueness.")},
         .tables = tableDeclarations(),
         .settings = settingDeclarations() + safeguardDeclarations(),
         .errata = errata(),
         .command = AnalysisCommand{{{"loq", "LOQ", Text::tr("LOQ"), loq},
                                     {"at", "Q", Text::tr("A routine result"), routineResult}}},
         .evaluate = evaluateFromValidation,
         .conclusion = topDownConclusion,
         .describe = describeTopDown,
         .keyFigures = topDownKeyFigures,
         .forecast = forecastOfUncertainty});
}

} // namespace miara::topDown
