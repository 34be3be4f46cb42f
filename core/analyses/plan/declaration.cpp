#include "core/analyses/common/declarations.h"
#include "core/analyses/plan/plan.h"
#include "core/study/sums.h"
#include "core/text/units.h"

// Choice ids and standard values are part of the study file's format.
namespace miara::plan {
namespace {

QList<TableKind> tableDeclarations() {
    return {{.id = criteria,
             .title = Text::tr("Criteria by level"),
             .hint = Text::tr(
                 "Only for limits that differ by level. Write each limit with its unit; a standard's r and R may "
                 "be formulas in the level, x. An empty analyte means all."),
             .columns = {declare(criterion, {.label = Text::tr("Criterion"), .flags = ColumnKind::Required}),
                         declare(from, {.label = Text::tr("From")}), declare(to, {.label = Text::tr("Up to")}),
                         declare(limit, {.label = Text::tr("Limit"),
                                         .flags = ColumnKind::Required | ColumnKind::TakesFormula}),
                         declare(column::analyte, {.label = Text::tr("Analyte")})},
             .shared = true,
             .ofPlan = true,
             .methods = {ofAmounts.toString()}},
            sums::tableDeclaration(),
            {.id = attachments,
             .title = Text::tr("Attachments"),
             .hint = Text::tr(
                 "File > Attach files lists certificates and chromatograms here. The study keeps each one's name "
                 "and SHA-256 under the signature; keep the files in its folder."),
             .columns = {declare(file, {.label = Text::tr("File"), .flags = ColumnKind::Required}),
                         declare(description, {.label = Text::tr("Description")}),
                         declare(sha256, {.label = Text::notation("SHA-256"), .flags = ColumnKind::Required})},
             .shared = true}};
}

bool needsUnit(const Inputs& inputs) {
    const MethodKind* own = methodKindOf(inputs.content());
    return own == nullptr || own->needsUnit;
}

QList<SettingKind> settingDeclarations() {
    return {
        declare(method,
                {.label = Text::tr("Test method"), .role = SettingKind::Common, .traits = SettingKind::Essential}),
        declare(document, {.label = Text::tr("Method's document"), .role = SettingKind::Common}),
        declare(origin, {.label = Text::tr("Kind of method"),
                         .role = SettingKind::Common,
                         .defaultValue = "in-house",
                         .choices = {{"in-house", Text::tr("developed in-house")},
                                     {"non-standard", Text::tr("non-standard")},
                                     {"modified", Text::tr("standard, modified")},
                                     {"outside-scope", Text::tr("standard, used outside its scope")},
                                     {"standard", Text::tr("standard, as written")}}}),
        declare(purpose,
                {.label = Text::tr("Kind of study"),
                 .role = SettingKind::Common,
                 .defaultValue = "validation",
                 .choices = {{"validation", Text::tr("validation")}, {"verification", Text::tr("verification")}},
                 .help = Text::tr("Verify a standard method that is used as written. Validate any other.")}),
        declare(kind, {.label = Text::tr("Results of the method"),
                       .role = SettingKind::Common,
                       .defaultValue = ofAmounts.toString(),
                       .choices = {{ofAmounts.toString(), Text::tr("measured amounts")}},
                       .traits = SettingKind::OfRules | SettingKind::Quiet}),
        declare(matrix,
                {.label = Text::tr("Product or matrix"),
                 .role = SettingKind::Common,
                 .help = Text::tr("For a verdict on each of several: Water; Sludge. Name them in the data too."),
                 .traits = SettingKind::Essential}),
        declare(intendedUse,
                {.label = Text::tr("Intended use"), .role = SettingKind::Common, .traits = SettingKind::Essential}),
        declare(unit, {.label = Text::tr("Unit of the result"),
                       .traits = SettingKind::PerAnalyte | SettingKind::Essential,
                       .columnLabel = Text::tr("Unit"),
                       .isNeeded = needsUnit}),
        declare(scale, {.label = Text::tr("Scale of the result"),
                        .role = SettingKind::Criterion,
                        .defaultValue = "auto",
                        .choices = {{"auto", Text::tr("automatic")},
                                    {"ratio", Text::tr("with a true zero, as a concentration")},
                                    {"interval", Text::tr("with no true zero, as °C or pH")}},
                        .help = Text::tr("°C, °F, pH and negative levels have no true zero."),
                        .traits = SettingKind::OfMethod | SettingKind::Quiet}),
        declare(resolution, {.label = Text::tr("Resolution"),
                             .role = SettingKind::Criterion,
                             .help = Text::tr("The step in which results are read, such as 1 for whole degrees."),
                             .traits = SettingKind::OfMethod}),
        declare(density,
                {.label = Text::tr("Density, kg/L"),
                 .help = Text::tr("Turns a unit such as mg/L into a mass fraction. 1 if empty, except per m³."),
                 .applies =
                     [](const Inputs& inputs) {
                         return hasTrueZero(inputs) && massFractionUnit(inputs.unit()).byVolume;
                     }}),
        declare(equipment, {.label = Text::tr("Equipment"), .role = SettingKind::Common}),
        declare(materials, {.label = Text::tr("Reference materials"), .role = SettingKind::Common}),
        declare(people, {.label = Text::tr("People assigned"), .role = SettingKind::Common}),
        declare(simulated, {.label = Text::tr("The data are simulated"),
                            .role = SettingKind::Common,
                            .traits = SettingKind::Evidence}),
        declare(rules, {.label = Text::tr("Rule set"),
                        .role = SettingKind::Criterion,
                        .traits = SettingKind::OfRules | SettingKind::OfMethod}),
        declare(group, {.label = Text::tr("Group in the rule set"),
                        .role = SettingKind::Criterion,
                        .traits = SettingKind::OfRules | SettingKind::OfMethod}),
        declare(design, {.label = Text::tr("Design of the experiments"),
                         .role = SettingKind::Common,
                         .defaultValue = "procedure",
                         .choices = {{"procedure", Text::tr("usual")}, {"ich", Text::notation("ICH Q2")}},
                         .traits = SettingKind::OfDesign}),
        declare(results, {.label = Text::tr("Results in a series, or of one sample"),
                          .role = SettingKind::Criterion,
                          .traits = SettingKind::OfDesign | SettingKind::AtLeast,
                          .fallback =
                              [](const Inputs& inputs) {
                                  return QString(inputs.choice(design) == Design::Ich ? "3" : "10");
                              }}),
        declare(
            alpha,
            {.label = Text::tr("Significance level α"), .role = SettingKind::Criterion, .defaultValue = "0.05"}),
        declare(grubbs, {.label = Text::tr("Grubbs' test"),
                         .role = SettingKind::Criterion,
                         .defaultValue = "two-sided",
                         .choices = {{"two-sided", Text::tr("two-sided")}, {"one-sided", Text::tr("one-sided")}}}),
        declare(aoac, {.label = Text::tr("AOAC and Horwitz limits where no other is set"),
                       .role = SettingKind::Criterion,
                       .defaultValue = "yes",
                       .traits = SettingKind::StrictestByDefault,
                       .applies = hasTrueZero})};
}

bool hasBands(const Inputs& inputs) {
    return inputs.hasRows(criteria);
}

QList<SettingKind> safeguardDeclarations() {
    return {
        safeguard(bandsGuard, Text::tr("A level outside every band takes the nearest, or is incomplete"), hasBands),
        declare(reachOfBands, {.label = Text::tr("Largest distance to the nearest band, %"),
                               .role = SettingKind::Safeguard,
                               .defaultValue = "20",
                               .applies = hasBands}),
        safeguard(bareLimitGuard, Text::tr("A bare number that may be a percentage is asked about"), hasTrueZero),
        safeguard(excludedGuard, Text::tr("Too many excluded results make a level incomplete")),
        declare(mostExcluded, {.label = Text::tr("Largest share of excluded results, %"),
                               .role = SettingKind::Safeguard,
                               .help = Text::tr("2/9 if empty, as in IUPAC's harmonised protocol.")}),
        safeguard(planGuard, Text::tr("An incomplete or contradictory plan makes the report incomplete"))};
}

} // namespace

Analysis analysis() {
    return {.step = {.id = step,
                     .title = Text::tr("Plan and method data"),
                     .form = form,
                     .purpose = Text::tr(
                         "What is measured, what will be determined, and the criteria that it must meet.")},
            .forms = {{form, Text::tr("Method data")}},
            .tables = tableDeclarations(),
            .settings = settingDeclarations() + safeguardDeclarations(),
            .errata = errata(),
            .evaluate = evaluatePlan,
            .conclusion = planConclusion,
            .describe = describePlan};
}

} // namespace miara::plan
