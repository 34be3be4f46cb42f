#include "core/analyses/chart/import.h"
#include "core/analyses/common/organism_import.h"
#include "core/analyses/counts/bench_headings.h"
#include "core/analyses/counts/tables.h"
#include "core/import/columns/groups.h"

#include <QRegularExpression>

namespace miara::counts {
namespace {

void dropLogarithmsFromUnits(TableReading& reading) {
    for (ColumnHeading& heading : reading.found.headings)
        heading.unit = withoutLogarithm(heading.unit);
}

bool namePortions(const QStringList& names) {
    static const QRegularExpression ofPortion(
        R"(^(?:(?:colonies|count|kolonie|liczba kolonii|log|log10|lg) )?[a-d](?: |$)|\b(?:portion|porcja|analyst|analityk|operator)\b)");
    return std::ranges::all_of(names, [](const QString& name) { return folded(name).contains(ofPortion); });
}

bool nameDilutions(const LabelledResults& labels) {
    return std::ranges::all_of(labels.names, isHeadedByDilution);
}

struct BenchImport : ImportRules {
    BenchImport() {
        treatmentRole = portion;
        treatmentAnswer = Text::tr("The portions of each sample");
        nameRole = sample;
        repeatsColumns = true;
    }

    void checkHeadings(TableReading& reading) const override {
        readBenchHeadings(reading);
        // With no column of portions, two analysts each have one.
        const Columns analysts = reading.meaningAnyOf({column::analyst});
        if (reading.meaningAnyOf({portion}).isEmpty() && !analysts.isEmpty() &&
            !reading.toldRoles.contains(portion))
            reading.infer(analysts.front(), portion);
    }

    void finishColumns(TableReading& reading) const override { checkBenchColumns(reading); }

    [[nodiscard]] QString roleOfLabels(const LabelledResults& labels) const override {
        return nameDilutions(labels) ? together : ImportRules::roleOfLabels(labels);
    }

    [[nodiscard]] bool namesTreatment(const QStringList& names) const override { return namePortions(names); }

    void finishRow(const MadeRow& made) const override { completeFromHeadings(made); }
};

struct FinishedImport : ImportRules {
    FinishedImport() { nameRole = sample; }

    void checkHeadings(TableReading& reading) const override {
        findOrganisms(reading);
        dropLogarithmsFromUnits(reading);
    }

    /// To pass the dilutions over would take colonies for results.
    void finishColumns(TableReading& reading) const override {
        const int diluted = reading.first([&](int i) {
            const QString& name = reading.heading(i).name;
            return !reading.told.contains(i) &&
                   (isHeadedByDilution(name) ||
                    (matchHeading(parseHeading(name).stem, tableKind(plates)).role == dilution &&
                     !isReplicateHeading(name)));
        });
        if (diluted >= 0)
            throw Problem(Text::tr("%1 holds dilutions, so these are plates or tubes, and not finished results.")
                              .arg(reading.labelOf(diluted)));
    }

    [[nodiscard]] QString roleOfLabels(const LabelledResults& labels) const override {
        return !labels.inTitle && namePortions(labels.names) ? together : ImportRules::roleOfLabels(labels);
    }

    void finishRow(const MadeRow& made) const override { completeFromHeadings(made); }
};

struct RoutineImport : DailyImport {
    RoutineImport() {
        dateRole = column::date;
        nameRole = sample;
        rowsStandAlone = true;
        anyNameIsASample = true;
        repeatsColumns = true;
    }

    void checkHeadings(TableReading& reading) const override {
        readBenchHeadings(reading);
        dropLogarithmsFromUnits(reading);
    }

    void finishColumns(TableReading& reading) const override { checkBenchColumns(reading); }

    void finishRow(const MadeRow& made) const override { completeFromHeadings(made); }
};

} // namespace

const ImportRules& benchImport() {
    return theRules<BenchImport>();
}

const ImportRules& resultsImport() {
    return theRules<FinishedImport>();
}

const ImportRules& routineImport() {
    return theRules<RoutineImport>();
}

} // namespace miara::counts
