#include "core/analyses/common/declarations.h"
#include "core/analyses/common/rule_set_limits.h"
#include "core/analyses/linearity/linearity.h"
#include "core/analyses/matrix/matrix.h"
#include "core/import/import_request.h"

// Choice ids and standard values are part of the study file's format.
namespace miara::matrix {
namespace {

/// A set's letter and its names, alone and together, and those with each of the words before and after.
QByteArray headingsOfSet(const QString& letter, const QString& names, const QString& words, bool alsoBare) {
    QStringList sets{letter, "set " + letter, "zestaw " + letter, "seria " + letter};
    for (const QString& name : names.split(u'|'))
        sets << name << letter + u' ' + name << name + u' ' + letter;
    QStringList all = alsoBare ? sets : QStringList();
    for (const QString& word : words.split(u'|'))
        for (const QString& set : std::as_const(sets))
            all << word + u' ' + set << set + u' ' + word;
    return all.join(u'|').toLatin1();
}

/// Of A, B and C, then of the internal standard in A and in B.
QList<QByteArray> headingsOfSets() {
    const QString analyte = "area|peak area|response|analyte|analyte area|pole|pole piku|sygnal|analit";
    const QString standard =
        "is|istd|is area|istd area|area is|internal standard|ww|pole ww|pole is|wzorzec wewnetrzny";
    const QString a =
        "solvent|in solvent|neat|neat solution|neat standard|standard|rozpuszczalnik|w rozpuszczalniku|wzorzec|"
        "wzorzec w rozpuszczalniku";
    const QString b = "post spike|post spiked|post extraction|post extraction spike|spiked after|after extraction|"
                      "spiked after extraction|post|after|po ekstrakcji|dodatek po ekstrakcji|fortyfikowana po "
                      "ekstrakcji|wzbogacona po ekstrakcji|po";
    const QString c = "pre spike|pre spiked|pre extraction|pre extraction spike|spiked before|before extraction|"
                      "spiked before extraction|pre|before|przed ekstrakcja|dodatek przed ekstrakcja|"
                      "fortyfikowana przed ekstrakcja|wzbogacona przed ekstrakcja|przed";
    return QList<QByteArray>{headingsOfSet("a", a, analyte, true), headingsOfSet("b", b, analyte, true),
                             headingsOfSet("c", c, analyte, true), headingsOfSet("a", a, standard, false),
                             headingsOfSet("b", b, standard, false)};
}

template <int Index>
QList<Headings> headingsOfColumn() {
    return {{.combined = [] { return headingsOfSets()[Index]; }}};
}

ColumnKinds setColumns() {
    return {declare(neat, {.label = Text::tr("A: in solvent"),
                           .flags = ColumnKind::Required,
                           .headings = headingsOfColumn<0>()}),
            declare(column::spikedAfter, {.label = Text::tr("B: after extraction"),
                                          .flags = ColumnKind::Required,
                                          .headings = headingsOfColumn<1>()}),
            declare(spikedBefore, {.label = Text::tr("C: before extraction"), .headings = headingsOfColumn<2>()}),
            declare(standardInNeat, {.label = Text::tr("IS in A"), .headings = headingsOfColumn<3>()}),
            declare(standardAfter, {.label = Text::tr("IS in B"), .headings = headingsOfColumn<4>()})};
}

/// Headed as in a calibration.
ColumnKinds slopeColumns() {
    const ColumnKinds calibrated = linearity::analysis().tables.front().columns;
    const auto like = [&](ColumnName role) {
        return *std::ranges::find(calibrated, QString(role), &ColumnKind::role);
    };
    return {
        declare(column::medium,
                {.label = Text::tr("Medium"),
                 .flags = ColumnKind::Carried,
                 .headings = {{Headings::Plain, "medium|matrix|matryca|osrodek|srodowisko|calibration|kalibracja"},
                              {Headings::Loose, "curve|krzywa|type|typ|rodzaj"}}}),
        concentrationColumn(), like(column::internalStandard), like(column::response)};
}

Table layOutSlopes(const Inputs& inputs, Language language) {
    Table table{{column::medium, column::concentration, column::response, column::response}};
    if (inputs.choice(design) != Design::Slopes)
        return table;
    QStringList levels = levelsAcrossRange(inputs, 5).split("; ");
    levels.resize(levels.size() > 1 ? levels.size() : 5);
    const QString ownMatrix = inputs.text(plan::matrix);
    const QString ownSolvent = inputs.text(solvent);
    for (const QString& medium : {ownSolvent.isEmpty() ? Text::tr("solvent").plain(language) : ownSolvent,
                                  ownMatrix.isEmpty() ? Text::tr("matrix").plain(language) : ownMatrix})
        for (const QString& level : std::as_const(levels))
            table.rows << Row{{{medium}, {level}}};
    return table;
}

int plannedLots(const Inputs& inputs) {
    return std::clamp(ruleSetCount(inputs, leastLots), 6, 100);
}

/// At a low and a high control, as ICH M10 places them.
Table layOutControls(const Inputs& inputs, Language /*language*/) {
    Table table{QStringList{nominalOfControl, column::lot} + QStringList(3, column::result)};
    const auto nominal = [](double level) {
        return level > 0 ? cellText(QString::number(level, 'g', 10).toDouble()) : QString();
    };
    QStringList levels{nominal(3 * inputs.number(range::low)), nominal(0.75 * inputs.number(range::high))};
    levels.removeDuplicates();
    for (const QString& level : std::as_const(levels))
        for (int lot = 1; lot <= plannedLots(inputs) && inputs.choice(design) == Design::Controls; ++lot)
            table.rows << Row{{{level}, {QString::number(lot)}}};
    return table;
}

ColumnKind lotColumn(int flags) {
    return declare(column::lot,
                   {.label = Text::tr("Matrix lot"),
                    .flags = ColumnKind::Carried | flags,
                    .headings = {{Headings::Plain, "lot|lot no|matrix lot|source|donor|batch|partia|nr "
                                                   "partii|partia matrycy|seria|zrodlo|dawca"}}});
}

ColumnKinds controlColumns() {
    ColumnKind result = resultColumn(ColumnKind::Repeating);
    result.headings << Headings{Headings::Weak, "response|area|peak area|ratio|area ratio|sygnal|pole"};
    return {declare(column::level, {.label = Text::tr("Level"),
                                    .flags = ColumnKind::Carried | ColumnKind::Optional,
                                    .headings = levelHeadings() << Headings{Headings::Loose, "qc"}}),
            declare(nominalOfControl,
                    {.label = Text::tr("Nominal value"),
                     .flags = ColumnKind::Carried,
                     .headings = {{Headings::Plain,
                                   "nominal|nominal concentration|nominal conc|stezenie nominalne|nominalne|"
                                   "wartosc nominalna|expected|target|theoretical"}}}),
            lotColumn(ColumnKind::Required), result};
}

Table layOutLots(const Inputs& inputs, Language /*language*/) {
    Table table{tableKind(extracts).usualColumns()};
    for (int lot = 1; lot <= plannedLots(inputs) && inputs.choice(design) == Design::Extracts; ++lot)
        table.rows << Row{{{QString::number(lot)}}};
    return table;
}

QList<TableKind> tableDeclarations() {
    constexpr int ofGroup = ColumnKind::Carried | ColumnKind::Optional;
    const char* sheetNames = R"(\b(matrix effect|efekt\w* matryc))";
    return {
        {.id = slopes,
         .title = Text::tr("Slopes"),
         .hint = Text::tr(
             "Enter the same standards in solvent and in each matrix. Name the medium: “solvent”, or the matrix."),
         .columns = slopeColumns(),
         .importRules = slopesImport,
         .sheetNames = sheetNames,
         .ownUnit = standardsUnit,
         .layOut = layOutSlopes},
        {.id = extracts,
         .title = Text::tr("Spiked extracts"),
         .hint = Text::tr(
             "Or, at one level, enter the responses in solvent (A), and in each lot of the matrix (at least 6) "
             "spiked after (B) and before (C) extraction. C and the internal standard (IS) may be left out."),
         .columns =
             ColumnKinds{
                 declare(column::medium, {.label = Text::tr("Matrix"),
                                          .flags = ofGroup,
                                          .headings = {{Headings::Plain, "matrix|matryca|commodity|produkt"}}}),
                 declare(column::level,
                         {.label = Text::tr("Level"),
                          .flags = ofGroup,
                          .headings =
                              levelHeadings()
                              << Headings{Headings::Loose, "concentration|stezenie|conc|nominal|qc|spike level"}}),
                 lotColumn(0)} +
             setColumns(),
         .importRules = extractsImport,
         .sheetNames = sheetNames,
         .layOut = layOutLots},
        {.id = controls,
         .title = Text::tr("Controls in lots"),
         .hint = Text::tr("Or, where standards are made in matrix, enter 3 results of a low and of a high control "
                          "sample in each of 6 lots."),
         .columns = controlColumns(),
         .sheetNames = sheetNames,
         .layOut = layOutControls,
         .isWanted = [](const Inputs& inputs) { return inputs.stored(design) == u"controls"; }}};
}

QList<SettingKind> settingDeclarations() {
    return {
        declare(design, {.label = Text::tr("The matrix effect is measured"),
                         .defaultValue = "slopes",
                         .choices = {{"slopes", Text::tr("by slopes")},
                                     {"extracts", Text::tr("by spiked extracts")},
                                     {"controls", Text::tr("by control samples in lots")}},
                         .help = Text::tr("Chooses the table that is laid out. Any that has data is judged."),
                         .traits = SettingKind::OfDesign}),
        declare(effect, {.label = Text::tr("Allowed matrix effect"),
                         .role = SettingKind::Criterion,
                         .defaultValue = "20 %",
                         .help = Text::tr("In per cent.")}),
        declare(lotCv, {.label = Text::tr("Largest CV over lots"),
                        .role = SettingKind::Criterion,
                        .defaultValue = "15 %",
                        .help = Text::tr("In per cent.")}),
        declare(calibration,
                {.label = Text::tr("Routine calibration is"),
                 .role = SettingKind::Criterion,
                 .defaultValue = "solvent",
                 .choices = {{"solvent", Text::tr("in solvent")},
                             {"matrix", Text::tr("in matrix")},
                             {"addition", Text::tr("by standard addition")}},
                 .help = Text::tr(
                     "The last two compensate for the effect, whose size then only advises. The report says so."),
                 .traits = SettingKind::OfMethod}),
        declare(solvent, {.label = Text::tr("The medium that is the solvent"),
                          .help = Text::tr("Its name in the table, where Miara cannot tell it.")}),
        declare(standardsUnit,
                {.label = Text::tr("Unit of the standards"), .help = Text::tr("The result's unit if empty.")})};
}

QList<CriterionKind> criterionDeclarations() {
    return {{lotCv, Text::tr("Largest CV over lots")},
            {lotError, Text::tr("Largest error of a single lot")},
            {lotSpread, Text::tr("Largest CV within a lot")},
            {leastLots, Text::tr("Lots of the matrix"), CriterionKind::Count},
            {leastLevels, Text::tr("Levels measured in the lots"), CriterionKind::Count},
            {leastRecoveries, Text::tr("Lots with an absolute recovery"), CriterionKind::Count}};
}

/// Slopes, unless the columns of the extracts are there, or lots with no medium.
const TableKind* tableOfMatrixSheet(const Sheet& sheet, const ImportChoices& importChoices) {
    if (std::ranges::any_of(surveySheet(sheet, tableKind(extracts), importChoices).columns,
                            [](const ImportedColumn& each) {
                                return each.use.role == column::spikedAfter || each.use.role == spikedBefore;
                            }))
        return &tableKind(extracts);
    const QList<ImportedColumn> ofControls = surveySheet(sheet, tableKind(controls), importChoices).columns;
    const auto lots =
        std::ranges::find(ofControls, QString(column::lot), [](const auto& each) { return each.use.role; });
    if (lots == ofControls.end())
        return &tableKind(slopes);
    // For want of another, the slopes would offer the lots themselves as their media.
    const bool hasMedia = std::ranges::any_of(
        surveySheet(sheet, tableKind(slopes), importChoices).columns, [&](const ImportedColumn& each) {
            return each.position != lots->position &&
                   (each.use.role == column::medium || !each.use.series.isEmpty());
        });
    return &tableKind(hasMedia ? slopes : controls);
}

TableChoice matrixTables(const Content&) {
    return {.kinds = {&tableKind(slopes), &tableKind(extracts), &tableKind(controls)},
            .ofSheet = tableOfMatrixSheet};
}

/// A plan that has the step keeps it, even if it leaves the calibration to another study.
bool hasSignalToSuppress(const Inputs& inputs) {
    return hasTrueZero(inputs) && (inputs.plans(linearity::step) || isPlanned(inputs.content(), 0, step));
}

} // namespace

Analysis analysis() {
    return {.step = {.id = step,
                     .title = Text::tr("Matrix effect"),
                     .form = form,
                     .purpose = Text::tr("Whether the sample's matrix weakens or strengthens the signal."),
                     .applies = hasSignalToSuppress},
            .forms = {{.id = form, .title = Text::tr("Matrix effect")}},
            .tables = tableDeclarations(),
            .settings = settingDeclarations(),
            .criteria = criterionDeclarations(),
            .errata = errata(),
            .command = AnalysisCommand{.options = {{"solvent", "NAME", Text::tr("The medium that is the solvent"),
                                                    solvent},
                                                   {"calibration", "solvent|matrix|addition",
                                                    Text::tr("Routine calibration is"), calibration}},
                                       .tables = matrixTables},
            .evaluate = evaluateMatrix,
            .conclusion = matrixConclusion,
            .describe = describeMatrix,
            .requirements = matrixRequirements,
            .keyFigures = matrixKeyFigures,
            .evidence = {.losses = lossesToMatrix}};
}

} // namespace miara::matrix
