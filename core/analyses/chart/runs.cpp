#include "core/analyses/chart/chart.h"
#include "core/analyses/chart/dates.h"

#include "core/text/written_count.h"

#include <QHash>
#include <QSet>

#include <cmath>

// From the table's rows to runs.
namespace miara {
namespace {

class RunReader {
public:
    RunReader(ControlChart& chart, DateOrder order) : m_chart(chart), m_table(chart.table), m_order(order) {}

    /// In a record each row is one run, and has a date.
    void readRecord(int start) {
        for (int row = start; row < m_table.rows.size(); ++row) {
            if (m_table.rows[row].cells.isEmpty())
                continue;
            if (m_table.cell(row, chart::RunDate).text.isEmpty())
                throw problemAt(row, chart::RunDate, Text::tr("A value is needed here."));
            const QDate day = momentAt(row).day;
            requireNewName(day, row);
            addRun(day, {&row, 1});
        }
    }

    /// Rows with the same date and run are replicates, and an empty cell means "as above".
    void readTable() {
        const QList<DateAndTime> moments = momentsOfRuns(m_table, m_order);
        const bool dated = std::ranges::any_of(moments, [](const DateAndTime& each) { return each.day.isValid(); });
        const bool backwards = runsBackwards(moments);
        QList<Group> groups;
        QHash<QString, qsizetype> known;
        DateAndTime moment;
        QString label;
        bool scattered = false;
        for (int row = 0; row < m_table.rows.size(); ++row) {
            if (m_table.rows[row].cells.isEmpty())
                continue;
            if (moments[row].day.isValid()) {
                const QDate before = std::exchange(moment, moments[row]).day;
                requireInOrder(row, moment.day, backwards ? QDate() : before);
                label = moment.day == before ? label : QString();
            } else if (dated && !moment.day.isValid()) {
                throw problemAt(row, chart::RunDate, Text::tr("A value is needed here."));
            }
            if (const QString& own = m_table.cell(row, chart::RunLabel).text; !own.isEmpty())
                label = own;
            const QString key = !dated && label.isEmpty()
                                    ? "\n" + QString::number(row)
                                    : isoDate(moment.day) + u' ' + (label.isEmpty() ? moment.time : label);
            const qsizetype index = known.value(key, groups.size());
            scattered |= index < groups.size() - 1;
            if (index == groups.size())
                known.insert(key, (groups << Group{moment.day, parseCell(label).value}).size() - 1);
            groups[index].rows.push_back(row);
        }
        if (scattered)
            m_chart.notes << Text::tr("Rows that stand apart but name the same run were taken as its replicates.");
        sortGroups(groups, dated, backwards);
        for (const Group& group : std::as_const(groups)) {
            addRun(group.day, group.rows);
            m_chart.rowsOfRuns.insert(group.rows.front(), group.rows);
        }
    }

private:
    struct Group {
        QDate day;
        double number;
        std::vector<int> rows{};
    };

    void sortGroups(QList<Group>& groups, bool dated, bool backwards) {
        if (backwards) {
            std::ranges::reverse(groups);
            m_chart.notes << Text::tr("The newest run stood first, so the runs were sorted from the oldest.");
        }
        if (!dated && std::ranges::all_of(groups, [](const Group& group) { return group.number >= 0; }) &&
            !std::ranges::is_sorted(groups, {}, &Group::number)) {
            std::ranges::stable_sort(groups, {}, &Group::number);
            m_chart.notes << Text::tr("The runs were not in order, and were sorted by their numbers.");
        }
    }

    void requireNewName(QDate day, int row) {
        if (m_chart.runs.empty() || m_chart.runs.back().date != day) {
            m_namesOfDay.clear();
            return;
        }
        if (m_namesOfDay.isEmpty())
            for (auto other = m_chart.runs.rbegin(); other != m_chart.runs.rend() && other->date == day; ++other)
                m_namesOfDay << m_chart.labelOf(*other);
        const QString& name = m_table.cell(row, chart::RunLabel).text;
        if (m_namesOfDay.contains(name))
            throw problemAt(row, chart::RunLabel, Text::tr("Two runs of one day need different names."));
        m_namesOfDay << name;
    }

    [[nodiscard]] Problem problemAt(int row, int column, const Text& cause) const {
        return Problem(Text::join({placeOf(tableKind(chart::runs), m_table, row, column), cause}, ": "),
                       {chart::runs, row, column});
    }

    [[nodiscard]] DateAndTime momentAt(int row) const {
        try {
            return readDateAndTime(m_table.cell(row, chart::RunDate).text, m_order);
        } catch (const Problem& problem) {
            throw problemAt(row, chart::RunDate, problem.message);
        }
    }

    void requireInOrder(int row, QDate day, QDate before) const {
        if (day < before)
            throw problemAt(
                row, chart::RunDate,
                Text::tr(
                    "The date %1 is out of order: it follows %2. Correct it, or sort the runs from the oldest.")
                    .arg(isoDate(day), isoDate(before)));
    }

    [[nodiscard]] double valueAt(int row, int column, bool excluded) const {
        try {
            return chart::chartedValue(m_chart.kind, m_table.cell(row, column).text);
        } catch (const Problem& problem) {
            if (excluded)
                return stats::missing;
            throw problemAt(row, column, problem.message);
        }
    }

    void collect(std::span<const int> rows, bool excluded, Run& run) {
        for (const int row : rows) {
            const QList<Cell>& cells = m_table.rows[row].cells;
            for (int column = chart::FirstResult; column < cells.size(); ++column) {
                if (cells[column].exclusion.isEmpty() == excluded)
                    continue;
                if (const double value = valueAt(row, column, excluded); !std::isnan(value)) {
                    m_chart.results.push_back(value);
                    ++run.results;
                    run.excluded |= excluded;
                }
            }
        }
    }

    /// Zero and limits such as <10 have no logarithm. But one that lies over tenfold beyond the run's other result,
    /// or beyond the central line, shows a fault whatever its true value, and is charted at the limit.
    void collectGrossLimits(std::span<const int> rows, Run& run) {
        const auto period = std::find_if(m_chart.periods.crbegin(), m_chart.periods.crend(),
                                         [&](const Period& each) { return each.from <= run.date; });
        const double centre = period == m_chart.periods.crend() ? stats::missing : period->limits.centre;
        const double expected = !chart::plotsRanges(m_chart.kind) ? centre
                                : run.results > 0                 ? m_chart.results.back()
                                                                  : stats::missing;
        for (const int row : rows)
            for (const Cell& cell : m_table.rows[row].cells.mid(chart::FirstResult)) {
                const WrittenCount count = parseCount(cell.text).value_or(WrittenCount{stats::missing});
                const double limit = std::log10(count.value == 0 ? 1 : count.value);
                const bool below = count.side == WrittenCount::Below || count.value == 0;
                if (cell.exclusion.isEmpty() &&
                    (below ? expected - limit > 1 : count.side == WrittenCount::Above && limit - expected > 1)) {
                    m_chart.results.push_back(limit);
                    ++run.results;
                }
            }
    }

    void addRun(QDate day, std::span<const int> rows) {
        Run run{.date = day, .row = rows.front(), .firstResult = static_cast<int>(m_chart.results.size())};
        collect(rows, false, run);
        if (chart::takesLogarithms(m_chart.kind))
            collectGrossLimits(rows, run);
        // In a record, excluding a result takes its run out of the statistics, and leaves its verdict as it was.
        if (run.results == 0 || m_chart.ofRecord)
            collect(rows, true, run);
        const stats::Values results = m_chart.resultsOf(run);
        run.point = chart::plotsRanges(m_chart.kind)
                        ? stats::rangeOfRun(results, m_chart.kind == chart::Kind::RelativeRange)
                        : stats::meanOfRun(results);
        m_chart.runs.push_back(run);
    }

    ControlChart& m_chart;
    const Table& m_table;
    DateOrder m_order;
    QSet<QString> m_namesOfDay; ///< filled only once a day has a second run
};

/// Runs are judged in the order in which they were entered, so that one wrong date stops no later run. Where dates
/// fall, the fewer runs give way.
void placeRuns(std::vector<Run>& runs) {
    for (auto run = runs.begin(); run != runs.end(); ++run) {
        run->place = run->date;
        const QDate before = run == runs.begin() ? QDate() : std::prev(run)->place;
        if (run->date >= before)
            continue;
        const auto ahead = std::ranges::upper_bound(runs.begin(), run, run->date, {}, &Run::place);
        const auto behind = std::find_if(run, runs.end(), [&](const Run& later) { return later.date >= before; });
        if (run - ahead > behind - run)
            run->place = before;
        else
            std::for_each(ahead, run, [&](Run& early) { early.place = run->date; });
    }
}

} // namespace

void readRuns(ControlChart& chart, DateOrder order, const ControlChart* known) {
    RunReader reader(chart, order);
    if (!chart.ofRecord) {
        reader.readTable();
        return placeRuns(chart.runs);
    }
    const QList<Row>& rows = chart.table.rows;
    const bool continues = known != nullptr && known->kind == chart.kind &&
                           known->table.rows.size() <= rows.size() &&
                           std::equal(known->table.rows.begin(), known->table.rows.end(), rows.begin());
    chart.runs.reserve(static_cast<std::size_t>(rows.size()));
    if (continues) {
        chart.runs.assign(known->runs.begin(), known->runs.end());
        // With room for the new runs, which would otherwise copy them all once more.
        chart.results.reserve(known->results.size() + 64);
        chart.results.assign(known->results.begin(), known->results.end());
    }
    reader.readRecord(continues ? static_cast<int>(known->table.rows.size()) : 0);
    placeRuns(chart.runs);
}

bool Remark::closes() const {
    const auto says = [](const QString& text) {
        return std::ranges::count_if(text, [](QChar c) { return c.isLetter(); }) >= 3;
    };
    return says(cause) && says(action);
}

stats::Values ControlChart::resultsOf(const Run& run) const {
    return stats::Values(results).subspan(static_cast<std::size_t>(run.firstResult),
                                          static_cast<std::size_t>(run.results));
}

Text ControlChart::nameOf(const Run& run) const {
    const QString& label = labelOf(run);
    if (run.date.isValid())
        return label.isEmpty() ? isoDate(run.date) : isoDate(run.date) + " (" + label + u')';
    return label.isEmpty() ? Text::tr("Row %1").arg(table.rowNumber(run.row)) : Text::tr("Run %1").arg(label);
}

Remark ControlChart::remarkOn(const Run& run) const {
    return remarks.isEmpty() ? Remark() : remarks.value({run.date, labelOf(run)});
}

RunMakers ControlChart::makersOf(const Run& run) const {
    if (makers.rows.isEmpty())
        return {};
    const auto keyOf = [](const Row& row) {
        return std::pair(row.cells.value(chart::MakersDate).text, row.cells.value(chart::MakersRun).text);
    };
    const std::pair key(isoDate(run.date), labelOf(run));
    const auto row = std::ranges::lower_bound(makers.rows, key, {}, keyOf);
    if (row == makers.rows.end() || keyOf(*row) != key)
        return {};
    return {row->cells.value(chart::MakersAnalyst).text, row->cells.value(chart::MakersInstrument).text,
            row->cells.value(chart::MakersLot).text};
}

bool ControlChart::isOpen(const Run& run) const {
    return run.verdict == stats::RunVerdict::OutOfControl && !remarkOn(run).closes();
}

qsizetype ControlChart::openRuns() const {
    return std::ranges::count_if(runs, [this](const Run& run) { return isOpen(run); });
}

std::span<const Run> ControlChart::between(QDate from, QDate to) const {
    const auto first = from.isValid() ? std::ranges::lower_bound(runs, from, {}, &Run::place) : runs.begin();
    return {first, to.isValid() ? std::ranges::upper_bound(first, runs.end(), to, {}, &Run::place) : runs.end()};
}

} // namespace miara
