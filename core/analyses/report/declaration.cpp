#include "core/analyses/common/declarations.h"
#include "core/analyses/report/report.h"

// Choice ids and standard values are part of the study file's format.
namespace miara::report {
namespace {

QList<SettingKind> settingDeclarations() {
    return {declare(remarks,
                    {.label = Text::tr("Remarks"), .role = SettingKind::Common, .traits = SettingKind::Evidence})};
}

} // namespace

Analysis analysis() {
    return {
        .step = {.id = step,
                 .title = Text::tr("Report"),
                 .form = form,
                 .purpose = Text::tr("Whether the method is fit for its intended use, and what is left to do.")},
        .forms = {{form, Text::tr("Validation or verification report")}},
        .settings = settingDeclarations(),
        .errata = errata(),
        .evaluate = evaluateValidation,
        .conclusion = validationConclusion,
        .describe = describeValidation};
}

} // namespace miara::report
