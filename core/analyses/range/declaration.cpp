#include "core/analyses/common/declarations.h"
#include "core/analyses/linearity/linearity.h"
#include "core/analyses/precision/precision.h"
#include "core/analyses/range/range.h"
#include "core/analyses/trueness/trueness.h"

// Choice ids and standard values are part of the study file's format.
namespace miara::range {
namespace {

bool hasStandards(const Inputs& inputs) {
    return inputs.plans(linearity::step) && hasTrueZero(inputs);
}

QList<SettingKind> settingDeclarations() {
    return {declare(low, {.label = Text::tr("Declared range from"),
                          .role = SettingKind::Criterion,
                          .traits = SettingKind::PerAnalyte | SettingKind::Essential | SettingKind::OfMethod,
                          .columnLabel = Text::tr("Range from")}),
            declare(high, {.label = Text::tr("Declared range up to"),
                           .role = SettingKind::Criterion,
                           .traits = SettingKind::PerAnalyte | SettingKind::Essential | SettingKind::OfMethod,
                           .columnLabel = Text::tr("Range up to")}),
            declare(dilution, {.label = Text::tr("Largest dilution factor"),
                               .role = SettingKind::Criterion,
                               .help = Text::tr("Where samples above the top standard are diluted. Precision and "
                                                "trueness must be measured there too."),
                               .traits = SettingKind::OfMethod,
                               .applies = hasStandards}),
            declare(tolerance, {.label = Text::tr("Largest error of a standard, %"),
                                .role = SettingKind::Criterion,
                                .defaultValue = "10",
                                .applies = hasStandards}),
            declare(toleranceLowest, {.label = Text::tr("Largest error of the lowest standard, %"),
                                      .role = SettingKind::Criterion,
                                      .defaultValue = "20",
                                      .applies = hasStandards})};
}

QList<SettingKind> safeguardDeclarations() {
    return {safeguard(rangeEvidenceGuard, Text::tr("A range needs precision and trueness measured near it")),
            declare(reachOfPrecision, {.label = Text::tr("Precision speaks for levels within a factor of"),
                                       .role = SettingKind::Safeguard,
                                       .defaultValue = "10"}),
            declare(beside, {.label = Text::tr("A level is beside a range within a factor of"),
                             .role = SettingKind::Safeguard,
                             .defaultValue = "2"})};
}

} // namespace

Analysis analysis() {
    return {.step = {.id = step,
                     .title = Text::tr("Measuring range"),
                     .form = "19",
                     .judged = {linearity::step, precision::step, trueness::step},
                     .plannedByDefault = true,
                     .purpose = Text::tr("Between which levels the other steps show the method to work.")},
            .forms = {{"19", Text::tr("Measuring range", "form")}},
            .settings = settingDeclarations() + safeguardDeclarations(),
            .errata = errata(),
            .evaluate = evaluateRange,
            .conclusion = rangeConclusion,
            .describe = describeRange,
            .requirements = rangeRequirements,
            .keyFigures = rangeKeyFigures};
}

} // namespace miara::range
