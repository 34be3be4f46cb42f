#include "core/analyses/counts/bench_headings.h"
#include "core/analyses/counts/portions.h"
#include "core/analyses/counts/routine.h"
#include "core/analyses/counts/tables.h"
#include "core/import/import_request.h"
#include "core/import/sheet_choice.h"

// Choice ids and standard values are part of the study file's format.
namespace miara {
namespace counts {
namespace {

MethodKinds bothKinds() {
    return {onPlates, inTubes};
}

bool isOfFood(const Inputs& inputs) {
    return !isOfWater(inputs);
}

bool asksHowWritten(Evaluator& evaluator) {
    return std::ranges::any_of(std::array{results, inoculum::items, heterogeneity::portions},
                               [&](TableName table) { return leavesWritingOpen(evaluator.inputs(), table); });
}

QList<SettingKind> criterionDeclarations() {
    return {
        declare(guide, {.label = Text::tr("Uncertainty is found as for"),
                        .role = SettingKind::Criterion,
                        .defaultValue = "food",
                        .choices = {{"food", Text::tr("food and feed (ISO 19036)")},
                                    {"water", Text::tr("water (ISO 29201)")}},
                        .traits = SettingKind::OfMethod | SettingKind::AskedFirst}),
        declare(standardSd, {.label = Text::tr("The method's own s_R, log₁₀"),
                             .role = SettingKind::Criterion,
                             .help = Text::tr("The lowest in the validation of the standard method or of the kit."),
                             .traits = SettingKind::OfMethod | SettingKind::AskedFirst,
                             .applies = isOfFood}),
        declare(standardFactor, {.label = Text::tr("s_IR may exceed it by a factor of"),
                                 .role = SettingKind::Criterion,
                                 .defaultValue = "2",
                                 .applies =
                                     [](const Inputs& inputs) {
                                         return isOfFood(inputs) && !inputs.stored(standardSd).isEmpty();
                                     }}),
        declare(largestSd, {.label = Text::tr("Largest s_IR, or u_o for water, log₁₀"),
                            .role = SettingKind::Criterion,
                            .help = Text::tr("The laboratory's own limit."),
                            .traits = SettingKind::AskedFirst}),
        declare(matrixU,
                {.label = Text::tr("Matrix uncertainty, log₁₀"),
                 .role = SettingKind::Criterion,
                 .defaultValue = cellText(homogeneous),
                 .help = Text::tr("0.1 for a homogeneous sample. To measure it, add its step to the plan."),
                 .traits = SettingKind::OfMethod,
                 .applies =
                     [](const Inputs& inputs) { return isOfFood(inputs) && !inputs.plans(heterogeneity::step); }}),
        declare(mostColonies, {.label = Text::tr("Most colonies that are counted on a plate"),
                               .role = SettingKind::Criterion,
                               .defaultValue = "300",
                               .traits = SettingKind::OfMethod,
                               .methods = {onPlates}}),
        declare(samples, {.label = Text::tr("Samples, each in two portions"),
                          .role = SettingKind::Criterion,
                          .traits = SettingKind::OfDesign | SettingKind::AtLeast,
                          .fallback = [](const Inputs& inputs) {
                              return QString::number(isOfWater(inputs) ? 30 : fewestSamples);
                          }})};
}

QList<SettingKind> optionDeclarations() {
    return {
        declare(written, {.label = Text::tr("Finished results are written as"),
                          .defaultValue = "auto",
                          .choices = {{"auto", Text::tr("detect")},
                                      {"counts", Text::tr("counts")},
                                      {"logarithms", Text::tr("logarithms")}},
                          .isAskedWithData = asksHowWritten}),
        declare(routineColonies, {.label = Text::tr("Also show U for this many colonies"), .methods = {onPlates}}),
        declare(rule, {.label = Text::tr("Decision rule"),
                       .defaultValue = "simple",
                       .choices = {{"simple", Text::tr("simple acceptance")},
                                   {"guard-band", Text::tr("guard band")},
                                   {"four-outcomes", Text::tr("guard band, four outcomes")},
                                   {"beyond-doubt", Text::tr("rejection only beyond the uncertainty")}}})};
}

TableChoice tablesOfCounts(const Content& settings) {
    // Two bare columns are colonies in a water laboratory, and results anywhere else.
    QList<const TableKind*> kinds{&tableKind(results), &tableKind(mpn::series)};
    kinds.insert(isOfWater(Inputs(settings, 0)) ? 0 : 1, &tableKind(plates));
    return {.kinds = kinds, .ofSheet = [kinds](const Sheet& sheet, const ImportChoices& importChoices) {
                return isHeadedAsPlates(sheet) ? &tableKind(plates) : bestNamedTable(sheet, kinds, importChoices);
            }};
}

void followTable(Content& content, const ParsedArguments& /*arguments*/) {
    if (hasData(content, allAnalytes, mpn::step))
        content.setSetting(allAnalytes, plan::kind, inTubes);
}

QList<OwnResults> countMethods() {
    const QStringList borrowed{plan::unit,          plan::legalMinimum, plan::legalLimit,
                               plan::excludedGuard, plan::mostExcluded, plan::planGuard};
    const QList charts{chart::Kind::LogRange, chart::Kind::Positive, chart::Kind::Negative};
    return {{.kind = {onPlates, Text::tr("counts of colonies"), Text::tr("A colony count"),
                      Text::tr("Verify a plate count or a membrane filtration."), "dice-5", "counts", borrowed},
             .columns = routinePlateColumns(),
             .importRules = routineImport,
             .measured = platesAsText,
             .hint = hintForPlates(),
             .state = stateCount,
             .precision = precisionOfLogs,
             .charts = charts},
            {.kind = {inTubes, Text::tr("most probable numbers"), Text::tr("A most probable number"),
                      Text::tr("Verify a count from tubes or wells."), "grid-3x3-gap", "counts", borrowed},
             .columns = routineTubeColumns(),
             .importRules = routineImport,
             .measured = tubesAsText,
             .hint = hintForTubes(),
             .state = stateCount,
             .precision = precisionOfLogs,
             .charts = charts}};
}

} // namespace

Analysis analysis() {
    return {
        .step = {.id = step,
                 .title = Text::tr("Uncertainty of counts"),
                 .form = "CNT",
                 .judged = {mpn::step},
                 .plannedByDefault = true,
                 .purpose = Text::tr("How well two portions of a sample agree, and the U of each count."),
                 .methods = bothKinds()},
        .forms = {{"CNT", Text::tr("Reproducibility and uncertainty of counts")}},
        .tables = {platesTable(), resultsTable()},
        .settings = criterionDeclarations() + optionDeclarations(),
        .command =
            AnalysisCommand{
                .options = {{"colonies", "N", Text::tr("Also show U for this many colonies"), routineColonies},
                            {"guide", "food|water", Text::tr("Uncertainty is found as for"), guide},
                            {"standard-sr", "S", Text::tr("The method's own s_R, log₁₀"), standardSd},
                            {"largest-sd", "S", Text::tr("Largest s_IR, or u_o for water, log₁₀"), largestSd},
                            {"matrix-u", "U", Text::tr("Matrix uncertainty, log₁₀"), matrixU},
                            {"written", "counts|logarithms", Text::tr("Finished results are written as"), written}},
                .complete = followTable,
                .tables = tablesOfCounts},
        .evaluate = evaluate,
        .conclusion = conclusion,
        .describe = describe,
        .requirements = requirements,
        .keyFigures = keyFigures,
        .methods = countMethods(),
        .keyWords = {{"intralab", Text::tr("within the laboratory")},
                     {"operational", Text::tr("Operational uncertainty")},
                     {"samples", Text::tr("Samples that count")},
                     {"sample", Text::tr("Sample")},
                     {"portion", Text::tr("Portion")},
                     {"count", Text::tr("Result")},
                     {"item", Text::tr("Item")},
                     {"rarity", Text::tr("Rarity")}}};
}

} // namespace counts

Analysis mpn::analysis() {
    return {.step = {.id = step,
                     .title = Text::tr("Most probable number"),
                     .form = "MPN",
                     .plannedByDefault = true,
                     .purpose = Text::tr("The count that each pattern of positive tubes gives."),
                     .methods = {counts::inTubes}},
            .forms = {{"MPN", Text::tr("Most probable number")}},
            .tables = {counts::tubesTable()},
            .settings = {declare(plannedAmounts, {.label = Text::tr("Amounts of the sample in a tube, g or mL"),
                                                  .traits = SettingKind::OfDesign,
                                                  .fallback =
                                                      [](const Inputs& inputs) {
                                                          return QString(counts::isOfWater(inputs)
                                                                             ? "10; 1; 0.1"
                                                                             : "0.1; 0.01; 0.001");
                                                      }}),
                         declare(plannedTubes, {.label = Text::tr("Tubes of each amount"),
                                                .traits = SettingKind::OfDesign,
                                                .fallback = [](const Inputs&) { return QString("5"); }})},
            .command = AnalysisCommand{},
            .evaluate = evaluate,
            .conclusion = conclusion,
            .describe = describe,
            .requirements = requirements,
            .defaultCriterion = [](const Inputs&) {
                return Text::tr("rarity ≥ %1").arg(Text::exact(stats::leastRarity));
            }};
}

Analysis inoculum::analysis() {
    return {.step = {.id = step,
                     .title = Text::tr("Estimated bias"),
                     .form = "INO",
                     .plannedByDefault = true,
                     .purpose = Text::tr("Whether what is put into a product is counted in it."),
                     .methods = counts::bothKinds()},
            .forms = {{"INO", Text::tr("Estimated bias")}},
            .tables = {counts::itemsTable()},
            .settings = {declare(limit, {.label = Text::tr("Largest bias, log₁₀"),
                                         .role = SettingKind::Criterion,
                                         .defaultValue = "0.5",
                                         .traits = SettingKind::AskedFirst}),
                         declare(levels, {.label = Text::tr("Levels of inoculum"),
                                          .role = SettingKind::Criterion,
                                          .traits = SettingKind::OfDesign | SettingKind::AtLeast,
                                          .fallback = [](const Inputs&) { return QString("3"); }})},
            .evaluate = evaluate,
            .conclusion = plainConclusion,
            .describe = describe,
            .requirements = requirements};
}

Analysis heterogeneity::analysis() {
    return {
        .step = {.id = step,
                 .title = Text::tr("Matrix uncertainty"),
                 .form = "HET",
                 .purpose = Text::tr("How unevenly the organisms lie in a sample that is not made homogeneous."),
                 .applies = counts::isOfFood,
                 .methods = counts::bothKinds()},
        .forms = {{"HET", Text::tr("Matrix uncertainty")}},
        .tables = {counts::matrixPortionsTable()},
        .evaluate = evaluate,
        .conclusion = conclusion,
        .describe = describe,
        .requirements = requirements,
        .defaultCriterion = [](const Inputs&) { return Text::notation("ν ≥ %1").arg(leastDof); }};
}

} // namespace miara
