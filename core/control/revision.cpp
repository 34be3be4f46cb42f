#include "core/analyses/chart/dates.h"
#include "core/control/record.h"
#include "core/control/record_verification.h"
#include "core/control/review.h"
#include "core/study/digest.h"

// From control runs back into the study.
namespace miara {
namespace {

/// One series for each run. A run that is left out comes too, excluded with its reason.
void addLevel(Table& table, const QString& level, const ControlChart& chart, const ReviewedPeriod& stretch) {
    const std::vector<Run> kept = runsForPrecision(chart, stretch);
    for (const Run& run : chart.between(stretch.days.from, stretch.days.to)) {
        if (run.period != stretch.period)
            continue;
        const qsizetype row = table.rows.size();
        const bool counts = std::ranges::binary_search(kept, run.row, {}, &Run::row);
        table.setCell(row, table.columns.indexOf(column::level), {level});
        table.setCell(row, table.columns.indexOf(column::series), {chart.nameOf(run).plain(Language::English)});
        qsizetype at = table.columns.indexOf(column::result);
        for (Cell cell : chart.table.rows[run.row].cells.mid(chart::FirstResult)) {
            if (!counts && !run.excluded && !cell.text.isEmpty())
                cell.exclusion = chart.remarkOn(run).cause;
            table.setCell(row, at++, cell);
        }
    }
}

QList<Row> resultsOfRuns(const ControlChart& chart, const ReviewedPeriod& stretch) {
    QList<Row> rows;
    for (const Run& run : runsForPrecision(chart, stretch))
        rows << Row{chart.table.rows[run.row].cells.mid(chart::FirstResult)};
    return rows;
}

} // namespace

QList<Text> reviseWithRuns(Study& study, const Study& record, const DateRange& days, const Signer& signer,
                           const SigningRequest& signing) {
    requireTrueToHistory(record);
    const QString id = record.content.setting(allAnalytes, chart::studyId);
    if (id != study.id)
        throw Refusal(Text::tr("This record watches study %1, not %2.").arg(id, study.id));
    const Review review = reviewOf(record.content, days);
    Content content = study.content;
    QList<Text> added;
    for (qsizetype i = 0; i < review.charts.size(); ++i) {
        const ControlChart& chart = review.charts[i].chart;
        const qsizetype analyte =
            content.analytes.front().name.isEmpty() ? 0 : content.indexOf(analyteOfChart(record.content, i));
        if (analyte < 0 || chart.kind != chart::Kind::X || chart.resultUnit != content.setting(analyte, plan::unit))
            continue;
        // A level that names no matrix would count for all of them.
        const QStringList matrices = evaluatorFor(study, analyte).matrices();
        const QString matrix = matrixOfChart(record.content, i, matrices);
        if (matrix.isEmpty() && !matrices.isEmpty())
            continue;
        const QString name = chart.name.contains(matrix) ? chart.name : matrix + u' ' + chart.name;
        for (const ReviewedPeriod& stretch : review.charts[i].stretches) {
            // Each period is a level of its own: another lot's other mean is no imprecision.
            const QString level =
                QString("%1, %2 – %3").arg(name, isoDate(stretch.days.from), isoDate(stretch.days.to));
            Table table = content.table(analyte, tableOfShape(Shape::Series).id);
            if (stretch.found.value("observed.n") < chart::fewestRuns ||
                std::ranges::any_of(table.rows, [&](const Row& row) { return row.cells.value(0).text == level; }))
                continue;
            addLevel(table, level, chart, stretch);
            if (const Source source{"control record " + record.id, sealOf(record)}; !table.sources.contains(source))
                table.sources << source;
            content.setTable(analyte, tableOfShape(Shape::Series).id, table);
            Evaluator approved = evaluatorFor(study, analyte, {.matrix = matrix});
            ValidatedMethod(approved).passOnControlRuns(content, analyte, level, resultsOfRuns(chart, stretch));
            added << Text::tr("Precision has the new level “%1”, with %n run(s).", nullptr,
                              static_cast<qsizetype>(stretch.found.value("observed.n")))
                         .arg(level);
        }
    }
    if (added.isEmpty())
        throw Refusal(Text::tr("No X chart has %1 runs under one set of limits in these days that the study does "
                               "not hold already.")
                          .arg(chart::fewestRuns));
    Study next = study;
    signStudy(next, signer, {"revision", signing.comment, signing.when, signing.laboratory}, {});
    applyEdit(next, content, {signer.name(), signing.when}, "import");
    study = next;
    return added;
}

} // namespace miara
