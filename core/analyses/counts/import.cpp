#include "core/analyses/chart/import.h"
#include "core/analyses/common/organism_import.h"
#include "core/analyses/counts/amounts.h"
#include "core/analyses/counts/tables.h"
#include "core/import/assembly/row_plan.h"
#include "core/import/columns/groups.h"

#include <QRegularExpression>

#include <cmath>

namespace miara::counts {
namespace {

/// "Colonies (CFU)" says nothing of the result's unit, and "Volume (µL)" has one that no concentration has.
void settleBenchUnits(TableReading& reading) {
    for (ColumnHeading& heading : reading.found.headings) {
        if (heading.match.role == result)
            continue;
        heading.unit.clear();
        if (heading.match.role == volume || heading.match.role == mpn::amount)
            heading.unit = unitOfAmountIn(heading.parts.join(u' '));
    }
}

/// Volumes are kept in mL, and masses in g.
void convertAmounts(const MadeRow& made) {
    for (qsizetype i = 0; i < made.plan.sources.size(); ++i) {
        const CellSource& source = made.plan.sources[i];
        if (source.column < 0 || (source.kind->role != volume && source.kind->role != mpn::amount))
            continue;
        if (const double factor = inMillilitresOrGrams(source.unitAt(made.reading.data, made.index)); factor > 0)
            made.row.cells[i].text =
                shiftedNumber(made.row.cells[i].text, static_cast<int>(std::lround(std::log10(factor))));
    }
}

/// A logarithm keeps its digits, and says what it is.
void markLogarithms(const MadeRow& made) {
    static const QRegularExpression logarithm(R"(\b(?:log|lg)(?:10|arithm|arytm)?\b)");
    for (qsizetype i = 0; i < made.plan.sources.size(); ++i) {
        const CellSource& source = made.plan.sources[i];
        QString& text = made.row.cells[i].text;
        if (source.column < 0 || (source.kind->role != result && source.kind->role != inoculum::added) ||
            !folded(made.reading.heading(source.column).parts.join(u' ')).contains(logarithm))
            continue;
        const qsizetype sign = text.startsWith(u'<') || text.startsWith(u'>') ? 1 : 0;
        if (std::abs(parseCell(text.mid(sign)).value) <= largestLogarithm)
            text = text.left(sign) + "10^" + text.mid(sign).trimmed();
    }
}

void dropLogarithmsFromUnits(TableReading& reading) {
    for (ColumnHeading& heading : reading.found.headings)
        heading.unit = withoutLogarithm(heading.unit);
}

struct BenchImport : ImportRules {
    BenchImport() {
        treatmentRole = portion;
        treatmentAnswer = Text::tr("The portions of each sample");
        nameRole = sample;
    }

    void checkHeadings(TableReading& reading) const override {
        findOrganisms(reading);
        settleBenchUnits(reading);
        // With no column of portions, two analysts each have one.
        const Columns analysts = reading.meaningAnyOf({column::analyst});
        if (reading.meaningAnyOf({portion}).isEmpty() && !analysts.isEmpty() &&
            !reading.toldRoles.contains(portion))
            reading.infer(analysts.front(), portion);
    }

    [[nodiscard]] bool namesTreatment(const QStringList& names) const override {
        static const QRegularExpression ofPortion(
            R"(^(?:(?:colonies|count|kolonie|liczba kolonii) )?[a-d]$|\b(?:portion|porcja|analyst|analityk|operator)\b)");
        return std::ranges::all_of(names, [](const QString& name) { return folded(name).contains(ofPortion); });
    }

    void finishRow(const MadeRow& made) const override { convertAmounts(made); }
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
            return matchHeading(reading.heading(i).name, tableKind(plates)).role == dilution &&
                   !isReplicateHeading(reading.heading(i).name) && !reading.told.contains(i);
        });
        if (diluted >= 0)
            throw Problem(Text::tr("%1 holds dilutions, so these are plates or tubes, and not finished results.")
                              .arg(reading.labelOf(diluted)));
    }

    void finishRow(const MadeRow& made) const override { markLogarithms(made); }
};

struct RoutineImport : DailyImport {
    RoutineImport() {
        dateRole = column::date;
        nameRole = sample;
        rowsStandAlone = true;
        anyNameIsASample = true;
    }

    void checkHeadings(TableReading& reading) const override {
        findOrganisms(reading);
        settleBenchUnits(reading);
        dropLogarithmsFromUnits(reading);
    }

    void finishRow(const MadeRow& made) const override {
        convertAmounts(made);
        markLogarithms(made);
    }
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
