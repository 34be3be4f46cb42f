#include "core/analyses/common/declarations.h"
#include "core/analyses/trueness/materials.h"
#include "core/analyses/trueness/trueness.h"

// Choice ids and standard values are part of the study file's format.
namespace miara::trueness {
namespace {

Text byAoacOrT(const Inputs& inputs) {
    return inputs.flag(plan::aoac) && hasTrueZero(inputs)
               ? Text::tr("Where no limit is set: the AOAC limits, then the t test.")
               : byTheTTest(inputs);
}

Table layOutMaterials(const Inputs& inputs, Language /*language*/) {
    Table table{tableKind(results).usualColumns()};
    if (inputs.flag(fromPrecision))
        return table;
    const int count = plannedCount(inputs, plan::results);
    const int dayCount = inputs.text(days).isEmpty() ? 1 : std::min(count, plannedCount(inputs, days));
    const qsizetype date = dayCount > 1 ? tableKind(results).addColumn(table, column::date) : -1;
    for (const QString& level : plannedLevels(inputs, levels))
        for (int i = 0; i < count; ++i) {
            table.rows << Row{{{}, {level}}};
            if (date < 0)
                continue;
            table.rows.last().cells.resize(date + 1);
            table.rows.last().cells[date].text = QString::number(1 + i * dayCount / count);
        }
    return table;
}

QList<TableKind> tableDeclarations() {
    return {
        {.id = results,
         .title = Text::tr("Reference materials and spikes"),
         .hint =
             Text::tr("For each material: the reference value or the amount added, its standard uncertainty, and "
                      "one result to a row. Right-click to add columns for U and k, or for a mean, s and n."),
         .columns =
             ColumnKinds{levelColumn(), referenceColumn(ColumnKind::Required | ColumnKind::Carried)} +
             referenceUncertaintyColumns() + summaryColumns() +
             ColumnKinds{
                 declare(nativeMean, {.label = Text::tr("Unspiked: mean"),
                                      .flags = ColumnKind::Optional | ColumnKind::Summary}),
                 declare(nativeSd, {.label = Text::tr("Unspiked: s"),
                                    .flags = ColumnKind::Optional | ColumnKind::Summary | ColumnKind::PerCent}),
                 declare(nativeN,
                         {.label = Text::tr("Unspiked: n"), .flags = ColumnKind::Optional | ColumnKind::Summary}),
                 declare(column::date, {.label = Text::tr("Date"),
                                        .flags = ColumnKind::Optional,
                                        .headings = {{Headings::Weak, "day|dzien|series|seria"}}}),
                 analystColumn(), resultColumn(),
                 declare(column::native,
                         {.label = Text::tr("Unspiked"),
                          .headings = {{Headings::Plain, "native|unspiked|background|tlo|bez "
                                                         "dodatku|niewzbogacona|probka niewzbogacona|natywna"}}})},
         .shape = Shape::Materials,
         .importRules = importRules,
         .sheetNames = R"(\b(trueness|poprawnos|recover|odzysk|accuracy(?! profile)|(?<!profil )dokladnos))",
         .demand = 3,
         .doubts = doubtsAboutRecoveries,
         .layOut = layOutMaterials,
         .tellsScale = true,
         .fromRun = materialsFromRun},
        {.id = materials,
         .title = Text::tr("Lots and certificates"),
         .hint = Text::tr(
             "List the reference materials and standards. Name the level that a material serves, unless it "
             "serves all. Write the expiry as 2027-06-30 or 30.06.2027."),
         .columns = {declare(material, {.label = Text::tr("Material"), .flags = ColumnKind::Required}),
                     declare(use, {.label = Text::tr("Used for"),
                                   .choices = {{"trueness", Text::tr("trueness")},
                                               {"calibration", Text::tr("calibration")}}}),
                     declare(column::level, {.label = Text::tr("Level"), .headings = levelHeadings()}),
                     declare(column::analyte, {.label = Text::tr("Analyte")}),
                     declare(column::lot, {.label = Text::tr("Lot")}),
                     declare(certificate, {.label = Text::tr("Certificate")}),
                     declare(expiry, {.label = Text::tr("Expiry")})},
         .shared = true}};
}

bool hasUndatedMaterial(Evaluator& evaluator) {
    try {
        return std::ranges::any_of(materialsOf(evaluator),
                                   [](const Material& each) { return !each.dated && !each.ofPrecision; });
    } catch (const Problem&) {
        return false; // The table is to be mended first.
    }
}

QList<SettingKind> settingDeclarations() {
    return {
        declare(levels,
                {.label = Text::tr("Reference values or amounts added"),
                 .help = Text::tr("Between semicolons."),
                 .traits = SettingKind::OfDesign,
                 .fallback = [](const Inputs& inputs) { return levelsOfDesign(inputs, leastLevels, askedLevel); }}),
        declare(fromPrecision, {.label = Text::tr("The results of precision count here too"),
                                .help = Text::tr("Each level's name there is then its reference value.")}),
        declare(days,
                {.label = Text::tr("Days on which trueness is measured"),
                 .help = Text::tr(
                     "Where the results have no dates; 1 if empty. The error of one day does not average out."),
                 .traits = SettingKind::OfDesign,
                 .isAskedWithData = hasUndatedMaterial}),
        declare(correction, {.label = Text::tr("Results with a significant bias"),
                             .defaultValue = "auto",
                             .choices = {{"auto", Text::tr("are corrected if the quantity has a true zero")},
                                         {"corrected", Text::tr("are corrected")},
                                         {"uncorrected", Text::tr("are not corrected")}}}),
        declare(relativeT, {.label = Text::tr("t divides by the relative u(RR), as in the procedure"),
                            .role = SettingKind::Criterion,
                            .traits = SettingKind::Quiet,
                            .applies = hasTrueZero}),
        declare(aoacAsComplete,
                {.label = Text::tr("A recovery within the AOAC limits counts as 100 %, as in the procedure"),
                 .role = SettingKind::Criterion,
                 .traits = SettingKind::Quiet,
                 .needs = plan::aoac,
                 .applies = hasTrueZero}),
        declare(bias, {.label = Text::tr("Largest bias"),
                       .role = SettingKind::Criterion,
                       .help = limitHelp(),
                       .traits = SettingKind::ByLevel})};
}

QList<CriterionKind> criterionDeclarations() {
    return {{biasBelow, Text::tr("Largest negative bias")},
            {biasAbove, Text::tr("Largest positive bias")},
            {spread, Text::tr("Largest s of a material's results")},
            {leastLevels, Text::tr("Levels of trueness"), CriterionKind::Count},
            {askedLevel, Text::tr("Trueness is measured at"), CriterionKind::Level},
            {leastResults, Text::tr("Results of a material"), CriterionKind::Count}};
}

QList<SettingKind> safeguardDeclarations() {
    return {
        safeguard(truenessPowerGuard, Text::tr("The t test passes trueness only if it could have shown a bias")),
        declare(biasThatMatters, {.label = Text::tr("Bias that matters where no limit is set, %"),
                                  .role = SettingKind::Safeguard,
                                  .defaultValue = "10",
                                  .applies = hasTrueZero}),
        safeguard(recoverySpreadGuard, Text::tr("The spread of recoveries that differ counts in U"), hasTrueZero)};
}

} // namespace

Analysis analysis() {
    return {
        .step = {.id = step,
                 .title = Text::tr("Trueness and bias"),
                 .form = "52",
                 .plannedByDefault = true,
                 .purpose = Text::tr("Whether results agree with a reference value, and whether to correct them.")},
        .forms = {{"52", Text::tr("Trueness and bias", "form")}},
        .tables = tableDeclarations(),
        .settings = settingDeclarations() + safeguardDeclarations(),
        .criteria = criterionDeclarations(),
        .errata = errata(),
        .command = AnalysisCommand(),
        .evaluate = evaluateTrueness,
        .conclusion = truenessConclusion,
        .describe = describeTrueness,
        .requirements = truenessRequirements,
        .keyFigures = truenessKeyFigures,
        .defaultCriterion = byAoacOrT,
        .evidence = evidenceOfTrueness()};
}

} // namespace miara::trueness
