#include "core/control/new_runs.h"

#include "core/analyses/chart/dates.h"
#include "core/control/record.h"

#include <QRegularExpression>
#include <QSet>
#include <map>

namespace miara {
namespace {

bool plotsRangesIn(const Content& record, qsizetype index) {
    return chart::plotsRanges(Inputs(record, index).choice(chart::kind));
}

bool sameResults(const QList<Cell>& stored, const QList<Cell>& offered) {
    return std::ranges::equal(stored, offered, [](const Cell& first, const Cell& second) {
        return first.text == second.text || parseCell(first.text).value == parseCell(second.text).value;
    });
}

/// Appends to one chart's table.
class RunWriter {
public:
    RunWriter(const Content& record, qsizetype index, QDate earliest, const RunOptions& options)
        : table(record.table(index, chart::runs)), m_options(options),
          m_replicates(periodsOf(Inputs(record, index)).last().replicates) {
        for (qsizetype row = table.rows.size() - 1; row >= 0; --row) {
            if (table.rows.at(row).cells.isEmpty())
                continue;
            const QDate day = readDateAndTime(table.cell(row, chart::RunDate).text).day;
            m_last = std::max(m_last, day);
            if (day < earliest)
                break;
            m_unmatched.insert(day, row);
            m_labels.insert(day, table.cell(row, chart::RunLabel).text);
        }
    }

    /// Whether it equals a run on record that no other has been taken for.
    bool isKnown(const NewRun& run) {
        const QList<qsizetype> rows = m_unmatched.values(run.date);
        const auto same = std::ranges::find_if(rows, [&](qsizetype row) {
            const QString& stored = table.cell(row, chart::RunLabel).text;
            return (run.label.isEmpty() || stored.isEmpty() || stored == run.label) &&
                   sameResults(table.rows.at(row).cells.mid(chart::FirstResult), run.results);
        });
        return !m_options.again && same != rows.end() && m_unmatched.remove(run.date, *same) > 0;
    }

    [[nodiscard]] bool hasRunOn(QDate day) const { return m_labels.contains(day); }

    /// Returns its row.
    int add(const NewRun& run) {
        check(run);
        if (run.date < m_last)
            throw Problem(Text::tr("The date %1 is out of order: the chart already has a run of %2.")
                              .arg(isoDate(run.date), isoDate(m_last)));
        if (!run.label.isEmpty() && !m_options.again && m_labels.contains(run.date, run.label))
            throw Problem(Text::tr("Run %1 of %2 is already on record, with other results.")
                              .arg(run.label, isoDate(run.date)));
        QString label = run.label;
        for (int number = 2; m_labels.contains(run.date, label) || (label.isEmpty() && m_labels.contains(run.date));
             ++number)
            label = (run.label.isEmpty() ? QString() : run.label + u'/') + QString::number(number);
        m_labels.insert(m_last = run.date, label);
        table.rows << Row{QList<Cell>{{isoDate(run.date)}, {label}} + run.results};
        while (table.columns.size() < table.rows.constLast().cells.size())
            table.columns << table.columns.constLast();
        return static_cast<int>(table.rows.size() - 1);
    }

    Table table;

private:
    void check(const NewRun& run) const {
        if (m_options.today.isValid() && run.date > m_options.today)
            throw Problem(Text::tr("The date %1 is in the future.").arg(isoDate(run.date)));
        if (run.results.isEmpty() || !run.date.isValid())
            throw Problem(Text::tr("A value is needed here."));
        for (const Cell& cell : run.results)
            if (const Text fault = cellFault(cell.text); !fault.isEmpty())
                throw Problem(fault);
        if (run.results.size() > m_replicates)
            throw Problem(Text::tr("The run of %1 has %2 results, but the limits are for %3.")
                              .arg(isoDate(run.date), run.results.size(), m_replicates));
    }

    const RunOptions& m_options;
    int m_replicates;
    QDate m_last;
    QMultiHash<QDate, qsizetype> m_unmatched;
    QMultiHash<QDate, QString> m_labels;
};

QMap<qsizetype, QList<NewRun>> runsByChart(const Content& record, const QList<NewRun>& runs) {
    QHash<QString, qsizetype> indices;
    QMap<qsizetype, QList<NewRun>> own;
    for (const NewRun& run : runs) {
        if (!indices.contains(run.chart))
            indices.insert(run.chart, chartNamed(record, run.chart));
        own[indices[run.chart]] << run;
    }
    QMap<qsizetype, QList<NewRun>> all = own;
    const auto sample = [&](qsizetype i) {
        return std::pair(analyteOfChart(record, i), record.setting(i, chart::material));
    };
    for (qsizetype index = 0; index < record.analytes.size(); ++index)
        if (!own.contains(index) && plotsRangesIn(record, index) && !sample(index).second.isEmpty())
            for (const auto& [other, its] : own.asKeyValueRange())
                if (sample(other) == sample(index) && its.front().results.size() > 1)
                    all[index] = its;
    return all;
}

/// The charts' runs that were made together: on one day, and as its first, second or later run.
using Occasion = std::pair<QDate, qsizetype>;

struct OfferedRun {
    NewRun run;
    Occasion occasion;
    bool known;
};

template <class Work>
void inChart(const Content& record, qsizetype index, Work work) {
    try {
        work();
    } catch (Problem& problem) {
        problem.message = Text::join({record.analytes[index].name, problem.message}, ": ");
        throw;
    }
}

void recordSource(Content& record, const RunOptions& options) {
    Table files = record.table(0, chart::imports);
    files.rows << Row{{{isoDate(options.today)}, {options.source.file.simplified()}, {options.source.sha256}}};
    record.setTable(0, chart::imports, files);
}

/// A file with no dates would else be taken for a new day's.
void refuseKnownFile(const Content& record, const QMap<qsizetype, QList<NewRun>>& runs, const RunOptions& options) {
    const Table files = record.table(0, chart::imports);
    const auto known = std::ranges::find(files.rows, options.source.sha256,
                                         [](const Row& row) { return row.cells.value(2).text; });
    if (options.again || options.source.sha256.isEmpty() || known == files.rows.end())
        return;
    // The same file may hold the runs of another material too.
    for (const auto& [index, its] : runs.asKeyValueRange())
        for (const Row& row : record.table(index, chart::runs).rows)
            if (sameResults(row.cells.mid(chart::FirstResult), its.last().results))
                throw AlreadyOnRecord(Text::tr("This file was already imported on %1, as “%2”.")
                                          .arg(known->cells[0].text, known->cells[1].text));
}

QList<qsizetype> chartsFor(const Content& record, const QString& name, const RunImportChoices& importChoices) {
    if (name.isEmpty() && !importChoices.chart.isEmpty())
        return {chartNamed(record, importChoices.chart)};
    const auto same = [](const QString& first, const QString& second) {
        return first.simplified().compare(second.simplified(), Qt::CaseInsensitive) == 0;
    };
    QList<qsizetype> found;
    for (qsizetype i = 0; i < record.analytes.size(); ++i) {
        if (!importChoices.material.isEmpty() && !same(record.setting(i, chart::material), importChoices.material))
            continue;
        if (same(record.analytes[i].name, name))
            return {i};
        if (name.isEmpty() || same(analyteOfChart(record, i), name))
            found << i;
    }
    QList<qsizetype> means = found;
    means.removeIf([&](qsizetype i) { return plotsRangesIn(record, i); });
    return means.isEmpty() ? found : means;
}

/// One chart's runs. `further` gains the occasions on which a run differs from those that its day has on record.
QList<OfferedRun> offersOf(const QList<NewRun>& runs, RunWriter& writer, QSet<Occasion>& further) {
    QList<OfferedRun> offers;
    QHash<QDate, qsizetype> ofDay;
    for (const NewRun& run : runs) {
        const OfferedRun& offer =
            offers.emplace_back(OfferedRun{run, {run.date, ofDay[run.date]++}, writer.isKnown(run)});
        if (!offer.known && writer.hasRunOn(run.date))
            further << offer.occasion;
    }
    return offers;
}

} // namespace

AddedRuns addRuns(const Content& record, const QList<NewRun>& runs, const RunOptions& options) {
    if (runs.isEmpty())
        throw Problem(Text::tr("There are no results to add."));
    const QMap<qsizetype, QList<NewRun>> byChart = runsByChart(record, runs);
    refuseKnownFile(record, byChart, options);
    AddedRuns addition{record};
    qsizetype repeated = 0;
    std::map<qsizetype, RunWriter> writers;
    QMap<qsizetype, QList<OfferedRun>> offers;
    // One result may equal an earlier run's by chance. Where another of the same occasion differs, all are new.
    QSet<Occasion> further;
    for (const qsizetype index : byChart.keys())
        inChart(record, index, [&] {
            const QList<NewRun> its = byChart[index];
            RunWriter& writer =
                writers.try_emplace(index, record, index, std::ranges::min(its, {}, &NewRun::date).date, options)
                    .first->second;
            offers[index] = offersOf(its, writer, further);
        });
    for (const qsizetype index : byChart.keys())
        inChart(record, index, [&] {
            RunWriter& writer = writers.at(index);
            for (const OfferedRun& offer : std::as_const(offers[index])) {
                if (offer.known && !further.contains(offer.occasion)) {
                    ++repeated;
                    continue;
                }
                const int row = addition.added.emplace_back(index, writer.add(offer.run)).second;
                if (!options.note.trimmed().isEmpty())
                    addition.content = withRemark(addition.content, index, offer.run.date,
                                                  writer.table.cell(row, chart::RunLabel).text, {options.note});
            }
            addition.content.setTable(index, chart::runs, std::move(writer.table));
        });
    const Text known = Text::tr("%n run(s) already on record, with the same date and results, and not added again.",
                                nullptr, repeated);
    if (addition.added.isEmpty())
        throw AlreadyOnRecord(known);
    if (repeated > 0)
        addition.notes << known;
    if (!options.source.sha256.isEmpty())
        recordSource(addition.content, options);
    return addition;
}

QList<Cell> typedResults(const QString& text) {
    static const QRegularExpression between("[;\\t]");
    QList<Cell> cells;
    for (const QString& part : text.split(between))
        if (!part.trimmed().isEmpty())
            cells << Cell{part.simplified()};
    return cells;
}

QList<NewRun> runsIn(const Table& table, const QString& chart, int replicates, QDate day, chart::DateOrder order) {
    order = dateOrderIn(table, chart::RunDate, order);
    QList<NewRun> runs;
    DateAndTime moment{day};
    QString label;
    for (qsizetype row = 0; row < table.rows.size(); ++row) {
        const QDate before = moment.day;
        try {
            if (const QString& text = table.cell(row, chart::RunDate).text; !text.isEmpty())
                moment = readDateAndTime(text, order);
        } catch (Problem& problem) {
            problem.message =
                Text::join({placeOf(tableKind(chart::runs), table, row, chart::RunDate), problem.message}, ": ");
            throw;
        }
        const QString own = table.cell(row, chart::RunLabel).text.simplified();
        label = own.isEmpty() && moment.day == before ? label : own;
        QList<Cell> results = table.rows[row].cells.mid(chart::FirstResult);
        results.removeIf([](const Cell& cell) { return cell.text.isEmpty(); });
        if (results.isEmpty())
            continue;
        const bool continues = !runs.isEmpty() && runs.last().date == moment.day &&
                               (label.isEmpty() ? runs.last().results.size() + results.size() <= replicates
                                                : runs.last().label == label);
        if (!continues)
            runs << NewRun{chart, moment.day, label.isEmpty() ? moment.time : label};
        runs.last().results += results;
    }
    return runs;
}

QList<NewRun> runsOfImport(const Content& record, const Import& import, const RunImportChoices& importChoices,
                           QList<Text>& notes) {
    QList<NewRun> runs;
    QStringList strangers;
    for (const ImportedAnalyte& analyte : import.analytes) {
        const QList<qsizetype> charts = chartsFor(record, analyte.name, importChoices);
        if (charts.size() > 1)
            throw Problem(
                Text::join({analyte.name, Text::tr("Several charts would take these results. Name the chart or the "
                                                   "control material (--chart, --material).")},
                           ": "));
        if (charts.isEmpty())
            strangers << analyte.name;
        else
            runs += runsIn(analyte.table, record.analytes[charts.front()].name,
                           periodsOf(Inputs(record, charts.front())).last().replicates, importChoices.day,
                           importChoices.order);
    }
    const Text left = Text::tr("The record has no chart for: %1.").arg(strangers.mid(0, 30).join(", "));
    if (strangers.size() == import.analytes.size())
        throw Problem(left);
    if (!strangers.isEmpty())
        notes << left;
    return runs;
}

Content unitsForImport(Content record) {
    for (qsizetype i = 0, charts = record.analytes.size(); i < charts; ++i)
        if (const QString analyte = analyteOfChart(record, i); record.indexOf(analyte) < 0)
            record.analytes << Analyte{{{{plan::unit, record.setting(i, plan::unit)}}}, analyte};
    return record;
}

Content withRemark(Content record, qsizetype chart, QDate date, const QString& label, const Remark& remark) {
    Table table = record.table(chart, chart::remarks);
    const Row row{{{isoDate(date)},
                   {label},
                   {remark.note.simplified()},
                   {remark.cause.simplified()},
                   {remark.action.simplified()}}};
    qsizetype at = 0;
    while (at < table.rows.size() && (table.cell(at, chart::RemarkDate).text != isoDate(date) ||
                                      table.cell(at, chart::RemarkRun).text != label))
        ++at;
    if (at < table.rows.size())
        table.rows.removeAt(at);
    if (!(remark.note + remark.cause + remark.action).trimmed().isEmpty())
        table.rows.insert(at, row);
    record.setTable(chart, chart::remarks, table);
    return record;
}

} // namespace miara
