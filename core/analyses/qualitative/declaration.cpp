#include "core/analyses/chart/import.h"
#include "core/analyses/common/organism_import.h"
#include "core/analyses/qualitative/qualitative.h"
#include "core/import/import_request.h"
#include "core/import/sheet_choice.h"

#include <cmath>

// Choice ids and standard values are part of the study file's format.
namespace miara::qualitative {
namespace {

/// A blank, and the 1, 3 and 9 times LOD50 of ISO 16140-3. For LOD95, levels down from its limit.
QString levelsAroundLimit(const Inputs& inputs) {
    const double published = inputs.number(publishedLod);
    const double base = std::isnan(published) ? inputs.number(largestLod) : published;
    if (std::isnan(base))
        return {};
    QStringList levels{"0"};
    for (const double factor : std::isnan(published) ? QList{0.0625, 0.125, 0.25, 0.5, 1.0} : QList{1.0, 3.0, 9.0})
        levels << cellText(QString::number(base * factor, 'g', 3).toDouble());
    return levels.join("; ");
}

SettingKind criterion(PositiveSetting name, const Text& label, const Text& help) {
    return declare(name, {.label = label,
                          .role = SettingKind::Criterion,
                          .help = help,
                          .traits = SettingKind::AskedFirst | SettingKind::OfMethod});
}

QList<SettingKind> settingDeclarations() {
    return {
        criterion(publishedLod, Text::tr("Published LOD₅₀"),
                  Text::tr("Of the standard method or the kit, in the unit of the levels.")),
        declare(lodFactor,
                {.label = Text::tr("LOD₅₀ may exceed it by a factor of"),
                 .role = SettingKind::Criterion,
                 .defaultValue = "4",
                 .applies = [](const Inputs& inputs) { return !inputs.stored(publishedLod).isEmpty(); }}),
        criterion(largestLod, Text::tr("Largest LOD₉₅"), Text::tr("The laboratory's own limit.")),
        criterion(sensitivity, Text::tr("Claimed sensitivity, %"), Text::tr("Such as 90.")),
        criterion(specificity, Text::tr("Claimed specificity, %"), Text::tr("Such as 90.")),
        criterion(screeningTarget, Text::tr("Screening target"),
                  Text::tr("For residues: the level of the spiked samples.")),
        declare(model, {.label = Text::tr("The test detects"),
                        .role = SettingKind::Criterion,
                        .defaultValue = "organisms",
                        .choices = {{"organisms", Text::tr("organisms or DNA copies")},
                                    {"chemical", Text::tr("a chemical substance (logit)")}},
                        .traits = SettingKind::OfMethod | SettingKind::AskedFirst}),
        declare(cutoff, {.label = Text::tr("Cut-off"),
                         .role = SettingKind::Criterion,
                         .help = Text::tr("Where the results are signals."),
                         .traits = SettingKind::OfMethod | SettingKind::AskedFirst}),
        declare(positiveSide, {.label = Text::tr("A positive signal is"),
                               .role = SettingKind::Criterion,
                               .defaultValue = "above",
                               .choices = {{"above", Text::tr("at or above")}, {"below", Text::tr("at or below")}},
                               .traits = SettingKind::OfMethod | SettingKind::AskedFirst,
                               .applies = [](const Inputs& inputs) { return !inputs.stored(cutoff).isEmpty(); }}),
        declare(
            plannedLevels,
            {.label = Text::tr("Spiked levels"), .traits = SettingKind::OfDesign, .fallback = levelsAroundLimit}),
        declare(plannedPortions,
                {.label = Text::tr("Portions at each level"),
                 .traits = SettingKind::OfDesign,
                 .fallback =
                     [](const Inputs& inputs) { return QString(inputs.stored(largestLod).isEmpty() ? "4" : "12"); },
                 .applies = [](const Inputs& inputs) { return !inputs.plannedList(plannedLevels).isEmpty(); }})};
}

QList<Option> commandOptions() {
    return {{"sensitivity", "PERCENT", Text::tr("Claimed sensitivity, %"), sensitivity},
            {"specificity", "PERCENT", Text::tr("Claimed specificity, %"), specificity},
            {"lod50", "LEVEL", Text::tr("Published LOD₅₀"), publishedLod},
            {"lod95", "LEVEL", Text::tr("Largest LOD₉₅"), largestLod},
            {"target", "LEVEL", Text::tr("Screening target"), screeningTarget},
            {"limit", "LEVEL", Text::tr("Legal maximum"), plan::legalLimit},
            {"model", "organisms|chemical", Text::tr("The test detects"), model},
            {"cutoff", "SIGNAL", Text::tr("Cut-off"), cutoff},
            {"positive", "above|below", Text::tr("A positive signal is"), positiveSide}};
}

TableChoice tablesOfTests(const Content& settings) {
    QList<const TableKind*> kinds{&tableKind(knownSamples), &tableKind(spikedLevels)};
    // Where a table has both states and levels, screening must go by the levels.
    if (!Inputs(settings, 0).stored(screeningTarget).isEmpty())
        std::ranges::reverse(kinds);
    return {.kinds = kinds, .ofSheet = [kinds](const Sheet& sheet, const ImportChoices& importChoices) {
                return bestNamedTable(sheet, kinds, importChoices);
            }};
}

struct RoutineImport : DailyImport {
    RoutineImport() {
        dateRole = column::date;
        rowsStandAlone = true;
        anyNameIsASample = true;
    }

    void checkHeadings(TableReading& reading) const override { findOrganisms(reading); }
};

OwnResults qualitativeMethod() {
    return {.kind = {methodKind,
                     Text::tr("detected or not detected"),
                     Text::tr("A qualitative or screening method"),
                     Text::tr("Verify a test whose result is “detected” or not."),
                     "patch-check",
                     "qualitative",
                     {plan::unit, plan::legalLimit, plan::excludedGuard, plan::mostExcluded, plan::planGuard},
                     false},
            .columns = {resultOfTest()},
            .importRules = theRules<RoutineImport>,
            .hint = Text::tr("Type + or −, or the signal where the study has a cut-off."),
            .state = stateDetection,
            .charts = {chart::Kind::Positive, chart::Kind::Negative}};
}

} // namespace

Analysis analysis() {
    return {.step = {.id = step,
                     .title = Text::tr("Qualitative performance"),
                     .form = "QLT",
                     .plannedByDefault = true,
                     .purpose = Text::tr("How often the test is right, and how little it can detect."),
                     .methods = {methodKind}},
            .forms = {{"QLT", Text::tr("Qualitative performance")}},
            .tables = {knownSamplesTable(), spikedLevelsTable()},
            .settings = settingDeclarations(),
            .command = AnalysisCommand{.options = commandOptions(), .tables = tablesOfTests},
            .evaluate = evaluate,
            .conclusion = conclusion,
            .describe = describe,
            .requirements = requirements,
            .keyFigures = keyFigures,
            .forecast = forecast,
            .methods = {qualitativeMethod()},
            .keyWords = {{"sensitivity", Text::tr("Sensitivity", "of a qualitative test")},
                         {"specificity", Text::tr("Specificity")},
                         {"lod50", Text::notation("LOD₅₀")},
                         {"lod95", Text::notation("LOD₉₅")},
                         {"bracket", Text::tr("bracket")},
                         {"screening", Text::tr("screening")},
                         {"passes", Text::tr("chance of passing")}}};
}

} // namespace miara::qualitative
