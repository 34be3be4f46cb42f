#include "core/analyses/stability/stored_rows.h"

#include "core/analyses/chart/dates.h"
#include "core/import/words/column_names.h"

#include <QRegularExpression>
#include <QTime>

#include <cmath>

namespace miara {
namespace {

StoredRow readTime(const RowReader& rows, const TimeNotation& notation) {
    const DateOrder order = notation.order;
    const QString text = notation.elapsed.value(rows.row(), rows.label(column::time));
    if (text.isEmpty())
        throw rows.problem(column::time, Text::tr("A value is needed here."));
    if (const Untimed untimed = notation.everyForm ? untimedSamples(text) : Untimed::No; untimed != Untimed::No)
        return {.when = {untimed == Untimed::Stored ? 1.0 : 0.0},
                .row = rows.row(),
                .onlyStored = untimed == Untimed::Stored,
                .untimed = parseHeading(text).stem.toLower()};
    const bool bare = parseCell(text).kind == CellKind::Number;
    if (const std::optional<Duration> duration =
            notation.parse(bare ? text + u' ' + rows.label(column::timeUnit) : text)) {
        if (duration->amount < 0)
            throw rows.problem(column::time, Text::tr("A time of storage cannot be negative."));
        return {.when = *duration, .row = rows.row()};
    }
    try {
        const DateAndTime moment = readDateAndTime(text, order);
        const QTime read = clockIn(moment.time);
        const QTime clock = read.isValid()
                                ? QTime(read.hour(), read.minute())
                                : QTime::fromString(moment.time.section(u':', 0, 1).left(5).trimmed(), "H:mm");
        return {.when = {static_cast<double>(moment.day.toJulianDay()) + clock.msecsSinceStartOfDay() / 864e5},
                .dated = true,
                .row = rows.row()};
    } catch (const AmbiguousDate& problem) {
        throw rows.problem(column::time, problem.message);
    } catch (const Problem&) {
        throw rows.problem(column::time,
                           Text::tr("“%1” is not a time. Write it as 7, “24 h”, “7 days” or 2027-01-31.")
                               .arg(bare ? text + u' ' + rows.label(column::timeUnit) : text.left(80)));
    }
}

/// A result below a limit is not just missing: the analyte may be gone.
void readCensored(const RowReader& rows, StoredResults& results) {
    const Table& table = rows.table();
    for (qsizetype i = table.columns.indexOf(column::result); i >= 0 && i < table.columns.size(); ++i)
        if (const Cell& cell = table.cell(rows.row(), i); cell.exclusion.isEmpty() && isCensored(cell.text)) {
            const double bound =
                cell.text.startsWith(u'<') ? parseCell(cell.text.mid(1).trimmed()).value : stats::missing;
            ++results.censored;
            results.bound = std::fmax(results.bound, std::isnan(bound) ? stats::infinite : bound);
        }
}

DateOrder orderOfTimes(const Table& table, const Inputs& inputs) {
    QStringList dates = textsOfColumn(table, table.columns.indexOf(column::time));
    const DateOrder given = inputs.choice(stability::dateOrder);
    try {
        if (given != DateOrder::Unknown || stability::options(inputs).asksDateOrder)
            return dateOrderOf(dates, given);
    } catch (const AmbiguousDate& doubt) {
        throw problemWithTime(table, static_cast<int>(dates.indexOf(doubt.written)), doubt.message);
    }
    // Only slashes told an order, by the first date that had a number above 12.
    for (const QString& date : dates.filter("/")) {
        const bool dayFirst = dayIn(date, DateOrder::DayFirst).isValid();
        if (dayFirst != dayIn(date, DateOrder::MonthFirst).isValid())
            return dayFirst ? DateOrder::DayFirst : DateOrder::MonthFirst;
    }
    return given;
}

/// Among hours alone, 30M is more likely minutes than months.
void refuseDoubtfulMonths(const QStringList& times, const Table& table) {
    static const QRegularExpression coded(R"(\d ?M$)");
    const qsizetype row = times.indexOf(QRegularExpression(".*" + coded.pattern()));
    TimeUnit longest = TimeUnit::None;
    for (const QString& text : row < 0 ? QStringList() : times)
        if (const std::optional<Duration> time = parseStorageTime(text); time && !text.contains(coded))
            longest = std::max(longest, time->unit);
    if (longest == TimeUnit::Minute || longest == TimeUnit::Hour)
        throw problemWithTime(
            table, static_cast<int>(row),
            Text::tr("“%1” may be minutes or months. Write the unit out.").arg(times[row].left(80)));
}

TimeNotation notationOfTimes(const Inputs& inputs) {
    TimeNotation notation{orderOfTimes(inputs.table(stability::results), inputs),
                          stability::options(inputs).readsEveryTime};
    QStringList times;
    for (RowReader rows(inputs, stability::results); rows.next() && notation.everyForm;) {
        times.resize(rows.row());
        times << rows.label(column::time);
    }
    notation.elapsed = hoursElapsed(times);
    refuseDoubtfulMonths(notation.elapsed.isEmpty() ? times : notation.elapsed, inputs.table(stability::results));
    return notation;
}

} // namespace

Problem problemWithTime(const Table& table, int row, const Text& cause) {
    const qsizetype column = table.columns.indexOf(column::time);
    return Problem(Text::join({placeOf(tableKind(stability::results), table, row, column), cause}, ": "),
                   {stability::results, row, static_cast<int>(column)});
}

void joinResults(StoredResults& to, const StoredResults& more) {
    to.readings.insert(to.readings.end(), more.readings.begin(), more.readings.end());
    to.tally += more.tally;
    to.censored += more.censored;
    to.bound = std::fmax(to.bound, more.bound);
}

Grouped<StoredLevel> readStoredLevels(const Inputs& inputs) {
    RowReader rows(inputs, stability::results);
    const TimeNotation notation = notationOfTimes(inputs);
    Grouped<StoredLevel> levels;
    while (rows.next()) {
        const Tally tally = rows.tally(column::result);
        const MeasuredValues readings = rows.measuredValues(column::result);
        if (tally.measured == 0)
            continue;
        StoredRow row = readTime(rows, notation);
        row.results = {.readings = readings, .tally = tally};
        readCensored(rows, row.results);
        const double nominal = rows.number(stability::nominalOfLevel);
        const QString name = rows.label(column::level);
        // Where no level is named, the nominal values tell them apart.
        const bool inSolution = rows.label(stability::storedIn) == u"solution";
        const QString stem = name.isEmpty() ? rows.label(stability::nominalOfLevel) : name;
        // A solution shares no start with a matrix of the same level.
        StoredLevel& level = levels[inSolution ? (stem + u' ' + rows.text(stability::storedIn)).trimmed() : stem];
        if (std::abs(level.nominal - nominal) > 0)
            throw rows.problem(stability::nominalOfLevel,
                               Text::tr("This level already has another nominal value."));
        if (!level.conditions.items.empty() && level.dated != row.dated)
            throw rows.problem(column::time,
                               Text::tr("Dates and times of storage are mixed. Use one or the other."));
        level.nominal = std::fmax(level.nominal, nominal);
        level.dated = row.dated;
        StoredCondition& condition = level.conditions[rows.label(column::condition)];
        condition.rows.push_back(row);
        condition.inSolution = inSolution;
        condition.notes += rows.takeNotes();
        if (const QString life = rows.label(stability::shelfLifeOfCondition); !life.isEmpty())
            condition.shelfLife = life;
    }
    return levels;
}

} // namespace miara
