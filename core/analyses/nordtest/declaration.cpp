#include "core/analyses/common/declarations.h"
#include "core/analyses/common/shared_settings.h"
#include "core/analyses/nordtest/nordtest.h"

// Choice ids and standard values are part of the study file's format.
namespace miara::nordtest {
namespace {

QList<TableKind> tableDeclarations() {
    return {{.id = references,
             .title = Text::tr("References"),
             .hint = Text::tr(
                 "Enter one row per proficiency test (at least 6), or several results of one reference material. "
                 "For equal spikes in different matrices, right-click to add the column “Matrix”. "
                 "While this is empty, the trueness step's data are used."),
             .columns = ColumnKinds{declare(column::level, {.label = Text::tr("Matrix"),
                                                            .flags = ColumnKind::Carried | ColumnKind::Optional,
                                                            .headings = levelHeadings()}),
                                    referenceColumn(ColumnKind::Required | ColumnKind::Carried)} +
                        referenceUncertaintyColumns() + ColumnKinds{resultColumn()}}};
}

QList<SettingKind> settingDeclarations() {
    return {
        declare(withinLabCv, {.label = Text::tr("Within-laboratory CV, %"),
                              .help = Text::tr("If empty, the largest CV_I of this study."),
                              .applies = hasTrueZero}),
        declare(withinLabSd, {.label = Text::tr("Within-laboratory s"),
                              .help = Text::tr("In the result's unit. If empty, the largest s_I of this study."),
                              .applies = [](const Inputs& inputs) { return inputs.onIntervalScale(); }})};
}

} // namespace

Analysis analysis() {
    return {
        .step = {.id = step,
                 .title = Text::tr("Nordtest TR 537"),
                 .form = "27",
                 .parent = uncertainty::step,
                 .purpose = Text::tr("Uncertainty from intermediate precision and the bias against references.")},
        .tables = tableDeclarations(),
        .settings = settingDeclarations(),
        .errata = errata(),
        .command = AnalysisCommand{{{"within-lab-cv", "CV", Text::tr("Within-laboratory CV, %"), withinLabCv},
                                    {"within-lab-sd", "S", Text::tr("Within-laboratory s"), withinLabSd}}},
        .evaluate = evaluateByNordtest,
        .conclusion = nordtestConclusion,
        .describe = describeNordtest,
        .keyFigures = nordtestKeyFigures,
        .approach = ApproachHook{nordtestApproach}};
}

} // namespace miara::nordtest
