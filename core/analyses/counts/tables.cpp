#include "core/analyses/counts/tables.h"

#include "core/analyses/common/declarations.h"
#include "core/analyses/counts/amounts.h"

// The order of the columns is part of the study file's format.
namespace miara::counts {
namespace {

constexpr const char* countSheets = R"(\b(uncertainty of counts|niepewnosc oznaczania liczby|colony counts))";

ColumnKind sampleColumn(int flags, const Text& label = Text::tr("Sample")) {
    return declare(sample,
                   {.label = label,
                    .flags = flags,
                    .headings = {{Headings::Plain, "sample|probka|sample no|sample number|sample id|sample "
                                                   "name|nr probki|numer probki|kod probki|nazwa probki|item"},
                                 {Headings::Weak, "no|nr|lp|l p|id|pair|para|level|poziom"}}});
}

ColumnKind portionColumn(int flags) {
    return declare(
        portion,
        {.label = Text::tr("Portion"),
         .flags = flags,
         .headings = {{Headings::Plain, "portion|test portion|porcja|probka analityczna|nawazka|subsample"},
                      {Headings::Loose, "replicate|rep|duplicate|powtorzenie|condition|warunki"}}});
}

ColumnKind dilutionColumn(int flags = 0) {
    return declare(dilution, {.label = Text::tr("Dilution"),
                              .flags = flags,
                              .headings = {{Headings::Plain, "dilution|dilution factor|dil|d|rozcienczenie|rozc|"
                                                             "wspolczynnik rozcienczenia"}},
                              .notation = {isDilution, notADilution()}});
}

ColumnKind resultOfCount(int flags) {
    return declare(result,
                   {.label = Text::tr("Result"),
                    .flags = flags,
                    .headings = {{Headings::Plain, "result|results|wynik|wyniki|found|oznaczono"},
                                 {Headings::Loose, "count|counts|liczba|cfu|cfu g|cfu ml|jtk|jtk g|jtk ml|mpn|npl|"
                                                   "mpn g|npl g|log|log10|lg|log cfu|log cfu g|log jtk|log jtk g|"
                                                   "log10 cfu|log10 cfu g|log10 jtk|log10 jtk g"}},
                    .notation = {isCount, Text::tr("“%1” is not a count.")}});
}

ColumnKinds plateColumns(int ofConfirmation) {
    return {dilutionColumn(),
            declare(volume, {.label = Text::tr("Volume, mL"),
                             .headings = {{Headings::Plain, "volume|vol|v|inoculum volume|volume plated|volume "
                                                            "filtered|objetosc|objetosc posiewu|posiew"}},
                             .notation = {isAmount, notAnAmount()}}),
            declare(colonies, {.label = Text::tr("Colonies"),
                               .flags = ColumnKind::Required,
                               .headings = {{Headings::Plain,
                                             "colonies|colony count|number of colonies|colonies counted|plate|"
                                             "kolonie|liczba kolonii|plytka"},
                                            {Headings::Weak, "count|counts|liczba|c"}},
                               .notation = {isCount, Text::tr("“%1” is not a count.")}}),
            declare(tested, {.label = Text::tr("Tested", "colonies"),
                             .flags = ofConfirmation,
                             .headings = {{Headings::Plain, "tested|colonies tested|picked|badane|pobrane|"
                                                            "potwierdzane|do potwierdzenia"}}}),
            declare(confirmed, {.label = Text::tr("Confirmed", "colonies"),
                                .flags = ofConfirmation,
                                .headings = {{Headings::Plain, "confirmed|colonies confirmed|potwierdzone"}}})};
}

ColumnKinds tubeColumns() {
    return {
        declare(mpn::amount,
                {.label = Text::tr("Sample in a tube, g or mL"),
                 .flags = ColumnKind::Required,
                 .headings = {{Headings::Plain, "amount|volume|mass|inoculum|amount per tube|ilosc|objetosc|masa|"
                                                "ilosc probki|posiew"}},
                 .notation = {isAmount, notAnAmount()}}),
        dilutionColumn(ColumnKind::Optional),
        declare(mpn::tubes, {.label = Text::tr("Tubes"),
                             .flags = ColumnKind::Required,
                             .headings = {{Headings::Plain, "tubes|number of tubes|wells|tested|n|probowki|liczba "
                                                            "probowek|dolki|liczba dolkow|badane"}}}),
        declare(mpn::positive,
                {.label = Text::tr("Positive", "tubes or portions"),
                 .flags = ColumnKind::Required,
                 .headings = {{Headings::Plain, "positive|positives|positive tubes|positive wells|pos|dodatnie|"
                                                "probowki dodatnie|liczba dodatnich|pozytywne"}}})};
}

/// `rowsOfPortion` are the cells that follow the names.
Table layOutPortions(const Inputs& inputs, const TableKind& kind, const QList<QList<Cell>>& rowsOfPortion) {
    Table table{kind.usualColumns()};
    for (int number = 1; number <= plannedCount(inputs, samples); ++number)
        for (const QString name : {"A", "B"})
            for (const QList<Cell>& cells : rowsOfPortion)
                table.rows << Row{QList<Cell>{{QString::number(number)}, {name}} + cells};
    return table;
}

/// A count of food takes two dilutions, and one of water a single membrane.
Table layOutPlates(const Inputs& inputs, Language /*language*/) {
    return layOutPortions(inputs, tableKind(plates), QList<QList<Cell>>(isOfWater(inputs) ? 1 : 2));
}

Table layOutTubes(const Inputs& inputs, Language /*language*/) {
    QList<QList<Cell>> rows;
    for (const QString& amount : inputs.plannedList(mpn::plannedAmounts))
        rows << QList<Cell>{{amount}, {QString::number(plannedCount(inputs, mpn::plannedTubes))}};
    return layOutPortions(inputs, tableKind(mpn::series), rows);
}

Table layOutItems(const Inputs& inputs, Language /*language*/) {
    Table table{{sample, inoculum::added, result, result}};
    for (int number = 1; number <= plannedCount(inputs, inoculum::levels); ++number)
        table.rows << Row{{{QString::number(number)}}};
    return table;
}

Table layOutMatrixPortions(const Inputs& /*inputs*/, Language /*language*/) {
    return {{sample, result}, QList<Row>(heterogeneity::leastDof + 1, Row{{{"1"}}})};
}

/// It may hold a whole entry, as it would be typed.
ColumnKind routineResult() {
    ColumnKind column = resultOfCount(ColumnKind::Optional);
    column.notation.accepts = [](const QString& text) {
        return text.contains(u'@') || isCount(text.section(u'(', 0, 0));
    };
    return column;
}

ColumnKinds finishedColumns() {
    return {matrixColumn(), sampleColumn(0), portionColumn(ColumnKind::Optional),
            resultOfCount(ColumnKind::Required | ColumnKind::Repeating)};
}

} // namespace

TableKind platesTable() {
    return {
        .id = plates,
        .title = Text::tr("Plates"),
        .hint = Text::tr(
            "Test at least 10 samples, or 30 of water, each in two portions under conditions that differ. Enter a "
            "row for each plate that is counted, with its dilution as 10^-3. Right-click to add "
            "columns for confirmation."),
        .columns = ColumnKinds{matrixColumn(), sampleColumn(ColumnKind::Required | ColumnKind::Carried),
                               portionColumn(ColumnKind::Carried)} +
                   plateColumns(ColumnKind::Optional),
        .importRules = benchImport,
        .sheetNames = countSheets,
        .layOut = layOutPlates,
        .methods = {onPlates}};
}

TableKind tubesTable() {
    return {
        .id = mpn::series,
        .title = Text::tr("Tubes"),
        .hint = Text::tr(
            "Test at least 10 samples, or 30 of water, each in two portions under conditions that differ. Enter a "
            "row for each amount of the sample, with its tubes and how many were positive."),
        .columns =
            ColumnKinds{matrixColumn(), sampleColumn(ColumnKind::Carried), portionColumn(ColumnKind::Carried)} +
            tubeColumns(),
        .importRules = benchImport,
        .sheetNames = R"(\b(most probable number|najbardziej prawdopodobna))",
        .layOut = layOutTubes};
}

TableKind resultsTable() {
    return {.id = results,
            .title = Text::tr("Finished results"),
            .hint = Text::tr("Only where the plates or tubes are not on record. Enter a row for each sample, with "
                             "the results of its two portions: as 12000, 1.2×10^4, or their logarithms."),
            .columns = finishedColumns(),
            .importRules = resultsImport,
            .sheetNames = countSheets};
}

TableKind itemsTable() {
    return {.id = inoculum::items,
            .title = Text::tr("Inoculated items"),
            .hint = Text::tr("Inoculate the product at three levels. Enter a row for each, with the count that the "
                             "inoculum alone would give in the result's unit, and the results of the item."),
            .columns = {matrixColumn(), sampleColumn(ColumnKind::Carried, Text::tr("Item")),
                        declare(inoculum::added,
                                {.label = Text::tr("Inoculum"),
                                 .flags = ColumnKind::Required | ColumnKind::Carried,
                                 .headings = {{Headings::Plain, "inoculum|inoculum level|inoculated|added|spike|"
                                                                "reference|expected|inokulum|poziom "
                                                                "zanieczyszczenia|dodano|dodatek|oczekiwany"}},
                                 .notation = {isCount, Text::tr("“%1” is not a count.")}}),
                        resultOfCount(ColumnKind::Required | ColumnKind::Repeating)},
            .importRules = resultsImport,
            .sheetNames = R"(\b(estimated bias|ebias|szacowane obciazenie))",
            .layOut = layOutItems};
}

TableKind matrixPortionsTable() {
    return {.id = heterogeneity::portions,
            .title = Text::tr("Portions of a sample"),
            .hint = Text::tr("Test 11 portions of one naturally contaminated sample, or two each of 10, under the "
                             "same conditions and without mixing the sample first."),
            .columns = finishedColumns(),
            .importRules = resultsImport,
            .sheetNames = R"(\b(matrix uncertainty|niepewnosc matrycy))",
            .layOut = layOutMatrixPortions};
}

QList<ColumnKind> routinePlateColumns() {
    return plateColumns(0) << routineResult();
}

QList<ColumnKind> routineTubeColumns() {
    return tubeColumns() << routineResult();
}

} // namespace miara::counts
