#include "core/analyses/common/declarations.h"
#include "core/analyses/report/report.h"

// Choice ids and standard values are part of the study file's format.
namespace miara::report {
namespace {

QList<SettingKind> settingDeclarations() {
    return {declare(remarks,
                    {.label = Text::tr("Remarks"), .role = SettingKind::Common, .traits = SettingKind::Evidence})};
}

QList<Erratum> errataDeclarations() {
    return {{.rule = Rule::Sentences,
             .version = secondRelease,
             .wrong = Text::tr("Any text, even a full stop, counted as a justification or a written statement.")},
            {.rule = Rule::Reservations,
             .version = secondRelease,
             .wrong = Text::tr(
                 "Form 29 did not list what weakens its verdict, and showed an accepted deviation as plain "
                 "fitness.")},
            {.rule = Rule::PlausibleData,
             .version = secondRelease,
             .wrong = Text::tr(
                 "Results of two levels or analytes in one series, blanks that rise in steps, and concentrations "
                 "calculated from the responses were judged like any others.")}};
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
        .errata = errataDeclarations(),
        .changedBy = {{Rule::RangeEvidence}, {Rule::CompletePlan, {"verdict"}}, {Rule::Sentences, {"verdict"}}},
        .evaluate = evaluateValidation,
        .conclusion = validationConclusion,
        .describe = describeValidation};
}

} // namespace miara::report
