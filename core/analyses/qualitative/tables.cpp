#include "core/analyses/common/declarations.h"
#include "core/analyses/common/organism_import.h"
#include "core/analyses/qualitative/qualitative.h"
#include "core/import/assembly/row_plan.h"
#include "core/import/import_rules.h"
#include "core/stats/rates.h"
#include "core/study/matrices.h"

#include <QRegularExpression>

#include <cmath>

// The two tables, and how much of them the criteria ask for. The order of columns is part of the file format.
namespace miara::qualitative {
namespace {

constexpr double usualSamples = 20;
/// More are easier to enter as one row with a count.
constexpr double mostRows = 300;

/// A level may well be in per cent, but the positive portions may not.
bool isDerived(const TableReading& reading, int column) {
    static const QRegularExpression derived(R"(%|\b(?:log|lg|log10|procent\w*|odsetek|per ?cent)\b)",
                                            QRegularExpression::CaseInsensitiveOption);
    QString words = reading.heading(column).parts.join(u' ');
    return (reading.uses[column].role == dose ? words.remove(u'%') : words).contains(derived);
}

struct TestsImport : ImportRules {
    TestsImport() { nameRole = sample; }

    void checkHeadings(TableReading& reading) const override { findOrganisms(reading); }

    void finishColumns(TableReading& reading) const override { askAboutSpareColumns(reading, {times, tested}); }

    /// Not with the columns, or the sheet would seem to suit the other table better.
    void finishRow(const MadeRow& made) const override {
        const TableReading& reading = made.reading;
        for (const int column :
             made.above.rows.isEmpty() ? reading.withRole(positive) + reading.withRole(dose) : Columns())
            if (!reading.told.contains(column) && isDerived(reading, column))
                throw Problem(Text::tr("%1 holds per cents or logarithms. Give the numbers themselves.")
                                  .arg(reading.labelOf(column)));
    }
};

/// Those that show the claim if none is wrong; missing where there is no claim.
double samplesForClaim(const Inputs& inputs, PositiveSetting claim) {
    return stats::moreToShowRate(0, 0, claimedRate(inputs, claim));
}

/// The same rows for each matrix that the plan lists.
Table forEachMatrix(const Inputs& inputs, const Table& rows) {
    const QStringList matrices = listedMatrices(inputs.content());
    if (matrices.isEmpty())
        return rows;
    Table all{QStringList{column::group} + rows.columns};
    for (const QString& matrix : matrices)
        for (const Row& row : rows.rows)
            all.rows << Row{QList<Cell>{{matrix}} + row.cells};
    return all;
}

Table layOutKnown(const Inputs& inputs, Language language) {
    const double positives = std::fmax(samplesForClaim(inputs, sensitivity), spikesForScreening(inputs));
    const double negatives = samplesForClaim(inputs, specificity);
    if (std::isnan(std::fmax(positives, negatives)) && !inputs.plannedList(plannedLevels).isEmpty())
        return {};
    Table table{tableKind(knownSamples).usualColumns()};
    for (const auto& [count, state] : {std::pair(positives, Text::tr("positive", "a sample")),
                                       std::pair(negatives, Text::tr("negative", "a sample"))})
        for (int i = 0; i < std::min(mostRows, std::isnan(count) ? usualSamples : count); ++i)
            table.rows << Row{{{QString::number(table.rows.size() + 1)}, {state.plain(language)}}};
    return forEachMatrix(inputs, table);
}

Table layOutLevels(const Inputs& inputs, Language /*language*/) {
    Table table{tableKind(spikedLevels).usualColumns()};
    for (const QString& level : inputs.plannedList(plannedLevels))
        table.rows << Row{{{level}, {QString::number(plannedCount(inputs, plannedPortions))}}};
    return forEachMatrix(inputs, table);
}

} // namespace

ColumnKind resultOfTest() {
    return declare(result,
                   {.label = Text::tr("Result"),
                    .flags = ColumnKind::Required,
                    .headings = {{Headings::Plain, "result|results|wynik|wyniki|found|test|test result|outcome|"
                                                   "alternative method|candidate|metoda badana|metoda "
                                                   "alternatywna|wynik testu"},
                                 {Headings::Loose, "signal|response|sygnal|od|ct|cq|absorbance|absorbancja"}},
                    .notation = {isResult, Text::tr("“%1” is no result. Write +, − or ?, or the signal.")}});
}

TableKind knownSamplesTable() {
    return {
        .id = knownSamples,
        .title = Text::tr("Samples of known state"),
        .hint = Text::tr("Enter a row for each sample: whether it is positive or negative, and its result as +, "
                         "− or ?, or as a signal. A count makes one row stand for several samples."),
        .columns = {matrixColumn(),
                    declare(sample, {.label = Text::tr("Sample"),
                                     .headings = {{Headings::Plain, "sample|probka|sample no|sample id|sample name|"
                                                                    "nr probki|strain|szczep"}}}),
                    declare(truth, {.label = Text::tr("Known state"),
                                    .flags = ColumnKind::Required,
                                    .headings = {{Headings::Plain,
                                                  "truth|true|true status|known|expected|expected result|reference|"
                                                  "reference method|reference result|ref|gold standard|stan|stan "
                                                  "probki|stan rzeczywisty|oczekiwany|wynik oczekiwany|metoda "
                                                  "odniesienia|metoda referencyjna|wynik referencyjny"},
                                                 {Headings::Weak, "status|type|sample type|typ|rodzaj probki"}},
                                    .notation = {isTruth, Text::tr("“%1” is neither positive nor negative.")}}),
                    resultOfTest(),
                    declare(times, {.label = Text::tr("Count", "of samples"),
                                    .headings = {{Headings::Plain,
                                                  "count|n|number of samples|samples|frequency|"
                                                  "liczba|liczba probek|liczba wynikow|ilosc|licznosc"}}})},
        .importRules = theRules<TestsImport>,
        .sheetNames = R"(\b(samples of known state|probki o znanym statusie))",
        .layOut = layOutKnown};
}

TableKind spikedLevelsTable() {
    return {.id = spikedLevels,
            .title = Text::tr("Spiked levels"),
            .hint = Text::tr("Spike portions at several levels around the limit of detection, and leave one blank. "
                             "Enter a row for each level, with the portions tested and those that were positive."),
            .columns = {matrixColumn(),
                        declare(dose,
                                {.label = Text::tr("Level"),
                                 .flags = ColumnKind::Required,
                                 .headings = {{Headings::Plain,
                                               "level|dose|concentration|conc|copies|cfu|inoculum|spike|spike "
                                               "level|poziom|dawka|stezenie|kopie|liczba kopii|jtk|inokulum|poziom "
                                               "zanieczyszczenia"}},
                                 .notation = {isBlankLevel}}),
                        declare(tested, {.label = Text::tr("Tested", "portions"),
                                         .headings = {{Headings::Plain, "tested|n|replicates|total|portions|tests|"
                                                                        "badane|liczba probek|powtorzenia|liczba "
                                                                        "powtorzen"}}}),
                        declare(positive,
                                {.label = Text::tr("Positive", "tubes or portions"),
                                 .flags = ColumnKind::Required,
                                 .headings = {{Headings::Plain, "positive|positives|pos|detected|hits|dodatnie|"
                                                                "wykryto|liczba dodatnich|pozytywne"},
                                              {Headings::Weak, "result|wynik|signal|sygnal|ct|cq"}},
                                 .notation = {isShareOrResult}})},
            .importRules = theRules<TestsImport>,
            .sheetNames = R"(^(spiked levels|poziomy dodatku)$)",
            .layOut = layOutLevels};
}

QList<Text> forecast(const Inputs& inputs) {
    QList<Text> sentences;
    for (const PositiveSetting claim : {sensitivity, specificity})
        if (const double rate = claimedRate(inputs, claim); !std::isnan(rate))
            sentences << Text::join({settingKind(claim).label,
                                     Text::tr("To show %1 % takes %2 samples if none is wrong, and %3 if one is.")
                                         .arg(inputs.shown(claim), Text::exact(stats::moreToShowRate(0, 0, rate)),
                                              Text::exact(1 + stats::moreToShowRate(0, 1, rate)))},
                                    ": ");
    if (const double spikes = spikesForScreening(inputs); spikes > 0)
        sentences << Text::tr("Screening at this target takes %1 spiked samples, and 20 blank ones.")
                         .arg(Text::exact(spikes));
    return sentences;
}

} // namespace miara::qualitative
