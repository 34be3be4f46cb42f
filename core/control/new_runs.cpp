#include "core/control/new_runs.h"

#include "core/analyses/chart/dates.h"
#include "core/control/record.h"

#include <QRegularExpression>
#include <QSet>

#include <cmath>
#include <map>

namespace miara {
namespace {

/// Whether the first is a chart of the ranges of such results as the second has.
bool plotsRangesOf(const Content& record, qsizetype index, qsizetype other) {
    const chart::Kind kind = Inputs(record, index).choice(chart::kind);
    const chart::Kind ofOther = Inputs(record, other).choice(chart::kind);
    return chart::plotsRanges(kind) && chart::hasLimits(ofOther) &&
           chart::takesLogarithms(kind) == chart::takesLogarithms(ofOther);
}

bool sameResults(const QList<Cell>& stored, const QList<Cell>& offered) {
    return std::ranges::equal(stored, offered, [](const Cell& first, const Cell& second) {
        return first.text == second.text || parseCell(first.text).value == parseCell(second.text).value;
    });
}

/// Equal for runs of one day whose results are the same, however they are written.
QString keyOfRun(QDate day, const QList<Cell>& results) {
    QString key = QString::number(day.toJulianDay());
    for (const Cell& cell : results) {
        const double value = parseCell(cell.text).value;
        key += u';' + (std::isnan(value) ? cell.text : cellText(value));
    }
    return key;
}

std::pair<QString, QString> dateAndLabelOf(const Row& row) {
    return {row.cells.value(0).text, row.cells.value(1).text};
}

/// The lot of the latest run that names one under those limits; else theirs.
QString lotInUse(const Table& runs, const Table& makers, const Period& period) {
    for (auto run = runs.rows.crbegin(); run != runs.rows.crend() && !makers.rows.isEmpty(); ++run) {
        const auto key = dateAndLabelOf(*run);
        if (key.first < isoDate(period.from) && !period.reason.isEmpty())
            break;
        const auto row = std::ranges::lower_bound(makers.rows, key, {}, dateAndLabelOf);
        if (row != makers.rows.end() && dateAndLabelOf(*row) == key && row->cells.size() > chart::MakersLot)
            return row->cells[chart::MakersLot].text;
    }
    return period.lot;
}

/// Appends to one chart's tables.
class RunWriter {
public:
    RunWriter(const Content& record, qsizetype index, QDate earliest, const RunOptions& options)
        : table(record.table(index, chart::runs)), m_makers(record.table(index, chart::makers)),
          m_remarks(record.table(index, chart::remarks)), m_options(options),
          m_kind(Inputs(record, index).choice(chart::kind)), m_period(periodsOf(Inputs(record, index)).last()) {
        for (qsizetype row = table.rows.size() - 1; row >= 0; --row) {
            if (table.rows.at(row).cells.isEmpty())
                continue;
            const QDate day = readDateAndTime(table.cell(row, chart::RunDate).text).day;
            // A run that a wrong clock dated ahead must not stop those of today.
            if (!m_last.isValid() && (!options.today.isValid() || day <= options.today))
                m_last = day;
            if (day < earliest)
                break;
            m_unmatched[keyOfRun(day, table.rows.at(row).cells.mid(chart::FirstResult))] << row;
            m_labels[day] << table.cell(row, chart::RunLabel).text;
        }
    }

    /// Whether it equals a run on record that no other has been taken for.
    bool isKnown(const NewRun& run) {
        QList<qsizetype>& rows = m_unmatched[keyOfRun(run.date, run.results)];
        const auto same = std::ranges::find_if(rows, [&](qsizetype row) {
            const QString& stored = table.cell(row, chart::RunLabel).text;
            return run.label.isEmpty() || stored.isEmpty() || stored == run.label;
        });
        if (m_options.again || same == rows.end())
            return false;
        rows.erase(same);
        return true;
    }

    [[nodiscard]] bool hasRunOn(QDate day) const { return m_labels.contains(day); }

    /// Returns its row.
    int add(const NewRun& run) {
        check(run);
        if (run.date < m_last)
            throw Problem(Text::tr("The date %1 is out of order: the chart already has a run of %2.")
                              .arg(isoDate(run.date), isoDate(m_last)));
        if (!run.label.isEmpty() && !m_options.again && m_labels.value(run.date).contains(run.label))
            throw Problem(Text::tr("Run %1 of %2 is already on record, with other results.")
                              .arg(run.label, isoDate(run.date)));
        const QString label = newLabel(run);
        m_last = run.date;
        addMakers(run, label);
        if (const QString note = m_options.note.simplified(); !note.isEmpty())
            m_remarks.rows << Row{{{isoDate(run.date)}, {label}, {note}}};
        table.rows << Row{QList<Cell>{{isoDate(run.date)}, {label}} + run.results};
        while (table.columns.size() < table.rows.constLast().cells.size())
            table.columns << table.columns.constLast();
        return static_cast<int>(table.rows.size() - 1);
    }

    void store(Content& record, qsizetype index) {
        record.setTable(index, chart::runs, std::move(table));
        if (!m_options.note.trimmed().isEmpty())
            record.setTable(index, chart::remarks, m_remarks);
        if (m_makersChanged)
            record.setTable(index, chart::makers, m_makers);
    }

    Table table;

private:
    /// A day's further runs of one name are numbered.
    QString newLabel(const NewRun& run) {
        QSet<QString>& taken = m_labels[run.date];
        int& number = m_numbers[{run.date, run.label}];
        QString label = run.label;
        while (taken.contains(label) || (label.isEmpty() && !taken.isEmpty())) {
            number = std::max(number, 1) + 1;
            label = (run.label.isEmpty() ? QString() : run.label + u'/') + QString::number(number);
        }
        taken << label;
        return label;
    }

    void checkLot(const NewRun& run, const QString& lot) {
        if (lot.isEmpty())
            return;
        if (m_lot.isEmpty())
            m_lot = lotInUse(table, m_makers, m_period);
        const auto is = [&](const QString& other) { return lot.compare(other, Qt::CaseInsensitive) == 0; };
        if (!m_options.keepsLimits && !m_lot.isEmpty() && !is(m_lot) && !is(m_period.lot))
            throw OtherLot(Text::tr("The run of %1 is of lot %2, but the limits have so far been for lot %3. A new "
                                    "lot starts a new period, which a manager signs.")
                               .arg(isoDate(run.date), lot, m_period.lot.isEmpty() ? m_lot : m_period.lot));
        m_lot = lot;
    }

    void addMakers(const NewRun& run, const QString& label) {
        Row row{{{isoDate(run.date)}, {label}}};
        for (const auto which : {&RunMakers::analyst, &RunMakers::instrument, &RunMakers::lot})
            row.cells << Cell{((run.makers.*which).isEmpty() ? m_options.makers : run.makers).*which};
        checkLot(run, row.cells.last().text);
        const bool names = std::ranges::any_of(row.cells.mid(chart::MakersAnalyst),
                                               [](const Cell& cell) { return !cell.text.isEmpty(); });
        const QList<Row>& rows = m_makers.rows;
        const qsizetype at = std::ranges::lower_bound(rows, dateAndLabelOf(row), {}, dateAndLabelOf) - rows.begin();
        // A run of that name may have been withdrawn, and have left its row.
        const bool stale = at < rows.size() && dateAndLabelOf(rows[at]) == dateAndLabelOf(row);
        if (stale)
            m_makers.rows.removeAt(at);
        if (names)
            m_makers.rows.insert(at, row);
        m_makersChanged |= stale || names;
    }

    void check(const NewRun& run) const {
        if (m_options.today.isValid() && run.date > m_options.today)
            throw Problem(Text::tr("The date %1 is in the future.").arg(isoDate(run.date)));
        if (run.results.isEmpty() || !run.date.isValid())
            throw Problem(Text::tr("A value is needed here."));
        for (const Cell& cell : run.results)
            chart::chartedValue(m_kind, cell.text);
        if (run.results.size() > m_period.replicates)
            throw Problem(Text::tr("The run of %1 has %2 results, but the limits are for %3.")
                              .arg(isoDate(run.date), run.results.size(), m_period.replicates));
    }

    Table m_makers;
    Table m_remarks;
    const RunOptions& m_options;
    chart::Kind m_kind;
    Period m_period;
    QString m_lot;
    bool m_makersChanged = false;
    QDate m_last;
    QHash<QString, QList<qsizetype>> m_unmatched; ///< rows, by `keyOfRun`
    QHash<QDate, QSet<QString>> m_labels;
    QHash<std::pair<QDate, QString>, int> m_numbers; ///< the last that was tried, by day and name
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
        if (!own.contains(index) && !sample(index).second.isEmpty())
            for (const auto& [other, its] : own.asKeyValueRange())
                if (sample(other) == sample(index) && its.front().results.size() > 1 &&
                    plotsRangesOf(record, index, other))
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
                addition.added.emplace_back(index, writer.add(offer.run));
            }
            writer.store(addition.content, index);
        });
    const Text known = Text::tr("%n run(s) already on record, with the same date and results, and not added again.",
                                nullptr, repeated);
    if (addition.added.isEmpty())
        throw AlreadyOnRecord(known);
    if (repeated > 0)
        addition.notes << known;
    if (!options.source.sha256.isEmpty())
        recordSource(addition.content, options);
    if (options.order != DateOrder::Unknown)
        addition.content.setSetting(allAnalytes, chart::importedOrder,
                                    chart::dateOrderChoices()[static_cast<int>(options.order)].id);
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

Content withMakers(Content record, qsizetype chart, QDate date, const QString& label, const RunMakers& makers) {
    Table table = record.table(chart, chart::makers);
    const std::pair key(isoDate(date), label);
    const qsizetype at =
        std::ranges::lower_bound(std::as_const(table.rows), key, {}, dateAndLabelOf) - table.rows.cbegin();
    if (at == table.rows.size() || dateAndLabelOf(table.rows.at(at)) != key) {
        if ((makers.analyst + makers.instrument).trimmed().isEmpty())
            return record;
        table.rows.insert(at, Row{{{key.first}, {label}}});
    }
    table.setCell(at, chart::MakersAnalyst, {makers.analyst.simplified()});
    table.setCell(at, chart::MakersInstrument, {makers.instrument.simplified()});
    record.setTable(chart, chart::makers, table);
    return record;
}

Content withRemark(Content record, qsizetype chart, QDate date, const QString& label, const Remark& remark,
                   const Stamp& stamp) {
    Table table = record.table(chart, chart::remarks);
    Row row{{{isoDate(date)},
             {label},
             {remark.note.simplified()},
             {remark.cause.simplified()},
             {remark.action.simplified()}}};
    const qsizetype at =
        std::ranges::find(std::as_const(table.rows), dateAndLabelOf(row), dateAndLabelOf) - table.rows.cbegin();
    const QList<Cell> before = table.rows.value(at).cells;
    if (before.mid(chart::RemarkCause, 2) == row.cells.mid(chart::RemarkCause, 2)) {
        row.cells += before.mid(chart::RemarkClosedBy);
    } else if (remark.closes() && !stamp.when.isEmpty()) {
        row.cells << Cell{stamp.who.simplified()} << Cell{stamp.when};
        for (const ColumnKind& column : tableKind(chart::remarks).columns.mid(table.columns.size()))
            table.columns << column.role;
    }
    if (at < table.rows.size())
        table.rows.removeAt(at);
    if (!(remark.note + remark.cause + remark.action).trimmed().isEmpty())
        table.rows.insert(at, row);
    record.setTable(chart, chart::remarks, table);
    return record;
}

} // namespace miara
