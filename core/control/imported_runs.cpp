#include "core/control/imported_runs.h"

#include "core/analyses/chart/dates.h"
#include "core/control/record.h"
#include "core/import/words/labels.h"
#include "core/text/option_hint.h"

namespace miara {
namespace {

bool isSameName(const QString& first, const QString& second) {
    return first.simplified().compare(second.simplified(), Qt::CaseInsensitive) == 0;
}

QList<qsizetype> chartsFor(const Content& record, const Import& import, const QString& name,
                           const RunImportChoices& importChoices) {
    if (!importChoices.chart.isEmpty())
        if (const qsizetype chosen = chartNamed(record, importChoices.chart);
            name.isEmpty() || isSameName(analyteOfChart(record, chosen), name))
            return {chosen};
    QList<qsizetype> found;
    for (qsizetype i = 0; i < record.analytes.size(); ++i) {
        if (!importChoices.material.isEmpty() &&
            !isSameName(record.setting(i, chart::material), importChoices.material))
            continue;
        if (isSameName(record.analytes[i].name, name))
            return {i};
        // A positive or a negative control that has a column of its own takes no other.
        if ((name.isEmpty() || isSameName(analyteOfChart(record, i), name)) &&
            (chart::hasLimits(Inputs(record, i).choice(chart::kind)) ||
             std::ranges::count(import.analytes, record.analytes[i].name, &ImportedAnalyte::name) == 0))
            found << i;
    }
    QList<qsizetype> means = found;
    means.removeIf([&](qsizetype i) { return chart::plotsRanges(Inputs(record, i).choice(chart::kind)); });
    return means.isEmpty() ? found : means;
}

/// −1 where the record has none. Throws Problem.
qsizetype chartFor(const Content& record, const Import& import, const ImportedAnalyte& analyte,
                   const RunImportChoices& importChoices) {
    const QString& name = analyte.name;
    const QList<qsizetype> charts = chartsFor(record, import, name, importChoices);
    if (charts.size() > 1)
        throw Problem(Text::join(
            {name, withOptionHint(
                       Text::tr("Several charts would take these results. Name the chart or the control material."),
                       "--chart, --material")},
            ": "));
    if (import.analytes.size() == 1 && !importChoices.chart.isEmpty() &&
        charts != QList{chartNamed(record, importChoices.chart)})
        throw Problem(Text::tr("The table holds results of %1, not of %2.").arg(name, importChoices.chart));
    if (!charts.isEmpty() && (importChoices.chart + importChoices.material).isEmpty() &&
        typeOfSampleNamed(analyte.firstSample) == u"blank" &&
        !chart::isOfBlanks(Inputs(record, charts.front()).choice(chart::kind)))
        throw Problem(withOptionHint(
            Text::tr(
                "“%1” looks like a blank, and “%2” is no chart of blanks. Name the chart or the control material.")
                .arg(analyte.firstSample, record.analytes[charts.front()].name),
            "--chart, --material"));
    return charts.value(0, -1);
}

QDate lastRunOf(const Content& record, QDate today) {
    QDate last;
    for (qsizetype i = 0; i < record.analytes.size(); ++i) {
        const Table runs = record.table(i, chart::runs);
        last = std::max(last, std::min(today, dayIn(runs.cell(runs.rows.size() - 1, chart::RunDate).text,
                                                    DateOrder::DayFirst)));
    }
    return last;
}

/// For runs with no date of their own: today only if the file names no other day.
QDate dayOfFile(const Import& import, DateOrder order, const RunImportChoices& importChoices, QList<Text>& notes) {
    QList<QDate> days;
    for (const QString& text : import.otherDates)
        if (const QDate day = dayIn(text, order); day.isValid() && !days.contains(day))
            days << day;
    if (days.isEmpty())
        return importChoices.today;
    if (days.size() > 1)
        throw SeveralDays(
            withOptionHint(Text::tr("The runs have no dates, and the file names several: %1. Say which is theirs.")
                               .arg(import.otherDates.join(", ")),
                           "--date"),
            days);
    notes << Text::tr("The runs were given the date that stands in the file, %1.").arg(isoDate(days.front()));
    return days.front();
}

/// An empty cell takes the name above it, but the analyst and the instrument only within one day.
RunMakers makersInRow(const QStringList& cells, const RunMakers& above, bool sameDay) {
    const auto cell = [&](int column, const QString& otherwise) {
        return cells.value(column).isEmpty() ? otherwise : cells[column].simplified();
    };
    return {cell(0, sameDay ? above.analyst : QString()), cell(1, sameDay ? above.instrument : QString()),
            cell(2, above.lot)};
}

bool continuesRun(const NewRun& run, const NewRun& row, int replicates) {
    return run.date == row.date &&
           (row.label.isEmpty() ? run.makers == row.makers && run.results.size() + row.results.size() <= replicates
                                : run.label == row.label);
}

} // namespace

QList<NewRun> runsIn(const ImportedAnalyte& imported, const QString& chart, int replicates, QDate day,
                     DateOrder order) {
    const Table& table = imported.table;
    const QList<DateAndTime> moments = momentsOfRuns(table, order);
    const bool dated = std::ranges::any_of(moments, [](const DateAndTime& each) { return each.day.isValid(); });
    QList<NewRun> runs;
    NewRun read{chart, dated ? QDate() : day};
    QString time;
    for (qsizetype row = 0; row < table.rows.size(); ++row) {
        const QDate before = read.date;
        if (moments[row].day.isValid())
            std::tie(read.date, time) = std::pair(moments[row].day, moments[row].time);
        if (const QString own = table.cell(row, chart::RunLabel).text.simplified();
            !own.isEmpty() || read.date != before)
            read.label = own;
        read.makers = makersInRow(imported.makers.value(row), read.makers, read.date == before);
        read.results = table.rows[row].cells.mid(chart::FirstResult);
        read.results.removeIf([](const Cell& cell) { return cell.text.isEmpty(); });
        if (read.results.isEmpty())
            continue;
        if (!read.date.isValid())
            throw Problem(Text::join(
                {placeOf(tableKind(chart::runs), table, row, chart::RunDate), Text::tr("A value is needed here.")},
                ": "));
        if (!runs.isEmpty() && continuesRun(runs.last(), read, replicates))
            runs.last().results += read.results;
        else
            runs.emplace_back(read).label = read.label.isEmpty() ? time : read.label;
    }
    if (runsBackwards(moments))
        std::ranges::reverse(runs);
    return runs;
}

DateOrder orderForRecord(const Content& record, const QStringList& dates, const RunImportChoices& importChoices) {
    QList<DateOrder> orders =
        importChoices.order == DateOrder::Unknown ? possibleOrders(dates) : QList{importChoices.order};
    if (orders.size() < 2)
        return orders.value(0, DateOrder::Unknown);
    if (const DateOrder remembered = Inputs(record, 0).choice(chart::importedOrder); orders.contains(remembered))
        return remembered;
    // A record with no runs may be given its earlier years.
    const QDate last = lastRunOf(record, importChoices.today);
    const QDate earliest = last.isValid() ? last : importChoices.today.addYears(-5);
    orders.removeIf([&](DateOrder order) {
        QDate newest;
        for (const QString& text : dates)
            newest = std::max(newest, dayIn(text, order));
        return newest < earliest || newest > importChoices.today;
    });
    return orders.size() == 1 ? orders.front() : dateOrderOf(dates);
}

ImportedRuns runsOfImport(const Content& record, const Import& import, const RunImportChoices& importChoices) {
    ImportedRuns found;
    QStringList dates;
    for (const ImportedAnalyte& analyte : import.analytes)
        dates += textsOfColumn(analyte.table, chart::RunDate);
    dates.removeDuplicates();
    dates.removeAll({});
    const bool datedByFile = dates.isEmpty() && !importChoices.day.isValid();
    if (datedByFile)
        dates = import.otherDates;
    const DateOrder order = orderForRecord(record, dates, importChoices);
    const QDate day = datedByFile ? dayOfFile(import, order, importChoices, found.notes) : importChoices.day;
    if (const qsizetype open = possibleOrders(dates).size();
        open == 1 || (open > 1 && order == importChoices.order))
        found.order = order;
    QStringList strangers;
    for (const ImportedAnalyte& analyte : import.analytes) {
        if (const qsizetype index = chartFor(record, import, analyte, importChoices); index < 0)
            strangers << analyte.name;
        else
            found.runs += runsIn(analyte, record.analytes[index].name,
                                 periodsOf(Inputs(record, index)).last().replicates, day, order);
    }
    const Text left = Text::tr("The record has no chart for: %1.").arg(strangers.mid(0, 30).join(", "));
    if (strangers.size() == import.analytes.size())
        throw Problem(left);
    if (!strangers.isEmpty())
        found.notes << left;
    return found;
}

Content unitsForImport(Content record) {
    for (qsizetype i = 0, charts = record.analytes.size(); i < charts; ++i)
        if (const QString analyte = analyteOfChart(record, i); record.indexOf(analyte) < 0)
            record.analytes << Analyte{{{{plan::unit, record.setting(i, plan::unit)}}}, analyte};
    return record;
}

} // namespace miara
