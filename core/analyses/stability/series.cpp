#include "core/analyses/chart/dates.h"
#include "core/analyses/common/replicates.h"
#include "core/analyses/stability/stability.h"
#include "core/text/option_hint.h"

#include <QTime>

#include <cmath>

// From the table's rows to series on a scale of time.
namespace miara {
namespace {

struct StoredRow {
    Duration when{}; ///< a date is its Julian day, with the time of day as the fraction
    bool dated = false;
    StoredResults results{};
    int row = 0;
};

struct StoredCondition {
    std::vector<StoredRow> rows{};
    QString shelfLife{};
    QList<Text> notes{};
    TimeUnit unit = TimeUnit::None;
    bool mixesUnits = false;
    std::map<double, StoredResults> times{};
};

struct StoredLevel {
    Grouped<StoredCondition> conditions{};
    double nominal = stats::missing;
    bool dated = false;
};

StoredRow readTime(const RowReader& rows, DateOrder order) {
    const QString text = rows.label(column::time);
    if (text.isEmpty())
        throw rows.problem(column::time, Text::tr("A value is needed here."));
    const bool bare = parseCell(text).kind == CellKind::Number;
    if (const std::optional<Duration> duration =
            parseDuration(bare ? text + u' ' + rows.label(column::timeUnit) : text)) {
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

void joinResults(StoredResults& to, const StoredResults& more) {
    to.readings.insert(to.readings.end(), more.readings.begin(), more.readings.end());
    to.tally += more.tally;
    to.censored += more.censored;
    to.bound = std::fmax(to.bound, more.bound);
}

Problem problemWithTime(const Table& table, int row, const Text& cause) {
    const qsizetype column = table.columns.indexOf(column::time);
    return Problem(Text::join({placeOf(tableKind(stability::results), table, row, column), cause}, ": "),
                   {stability::results, row, static_cast<int>(column)});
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

Grouped<StoredLevel> readLevels(const Inputs& inputs) {
    RowReader rows(inputs, stability::results);
    const Table& table = rows.table();
    const DateOrder order = orderOfTimes(table, inputs);
    Grouped<StoredLevel> levels;
    while (rows.next()) {
        const Tally tally = rows.tally(column::result);
        const MeasuredValues readings = rows.measuredValues(column::result);
        if (tally.measured == 0)
            continue;
        StoredRow row = readTime(rows, order);
        row.results = {.readings = readings, .tally = tally};
        readCensored(rows, row.results);
        const double nominal = rows.number(stability::nominalOfLevel);
        const QString name = rows.label(column::level);
        // Where no level is named, the nominal values tell them apart.
        StoredLevel& level = levels[name.isEmpty() ? rows.label(stability::nominalOfLevel) : name];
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
        condition.notes += rows.takeNotes();
        if (const QString life = rows.label(stability::shelfLifeOfCondition); !life.isEmpty())
            condition.shelfLife = life;
    }
    return levels;
}

/// In the unit that was set, else in the shortest that its times name.
void placeDurations(StoredCondition& condition, TimeUnit chosen, const Table& table) {
    TimeUnit shortest = TimeUnit::None;
    for (const StoredRow& row : condition.rows)
        if (row.when.amount > 0 && row.when.unit != TimeUnit::None)
            shortest = shortest == TimeUnit::None ? row.when.unit : std::min(shortest, row.when.unit);
    condition.unit = chosen == TimeUnit::None || shortest == TimeUnit::Cycle ? shortest : chosen;
    for (const StoredRow& row : condition.rows) {
        const Duration when{row.when.amount, row.when.unit == TimeUnit::None ? chosen : row.when.unit};
        const double time = when.in(condition.unit);
        if (std::isnan(time) || (time > 0 && when.unit == TimeUnit::None && shortest != TimeUnit::None))
            throw problemWithTime(table, row.row, Text::tr("This time lacks a unit that agrees with the others."));
        condition.mixesUnits |= chosen == TimeUnit::None && time > 0 && when.unit != condition.unit;
        joinResults(condition.times[time], row.results);
    }
}

/// As days since the level's first date. The time of day counts only in a study of less than three days, since
/// replicates of one day are measured minutes apart.
void placeDates(StoredLevel& level, TimeUnit chosen) {
    double first = stats::infinite;
    double last = 0;
    bool clocked = false;
    for (const auto& [name, condition] : level.conditions.items)
        for (const StoredRow& row : condition.rows) {
            first = std::min(first, row.when.amount);
            last = std::max(last, row.when.amount);
            clocked = clocked || row.when.amount != std::floor(row.when.amount);
        }
    const bool hours = clocked && last - first < 3;
    for (auto& [name, condition] : level.conditions.items) {
        condition.unit = chosen != TimeUnit::None && chosen != TimeUnit::Cycle ? chosen
                         : hours                                               ? TimeUnit::Hour
                                                                               : TimeUnit::Day;
        for (const StoredRow& row : condition.rows) {
            const Duration since = hours ? Duration{std::round((row.when.amount - first) * 1440), TimeUnit::Minute}
                                         : Duration{std::floor(row.when.amount) - std::floor(first), TimeUnit::Day};
            joinResults(condition.times[since.in(condition.unit)], row.results);
        }
    }
}

/// Gives the results at time zero to the conditions that have none. A name that has no others is no condition.
void shareStart(StoredLevel& level, QMap<QString, QList<Text>>& doubts) {
    auto& conditions = level.conditions.items;
    const auto starts = [](const auto& each) { return each.second.times.contains(0); };
    const auto onlyStarts = [&](const auto& each) { return starts(each) && each.second.times.size() == 1; };
    const bool apart = std::ranges::count_if(conditions, onlyStarts) == 1;
    const auto giver =
        apart ? std::ranges::find_if(conditions, onlyStarts) : std::ranges::find_if(conditions, starts);
    if (giver == conditions.end())
        return;
    const bool clear = apart || std::ranges::count_if(conditions, starts) == 1;
    bool shared = false;
    for (auto& [name, condition] : conditions) {
        if (condition.times.contains(0))
            continue;
        const double own = condition.times.begin()->first;
        // A date on which nothing else was measured may as well be the day on which this condition began.
        if (clear && (apart || !level.dated || giver->second.times.contains(own))) {
            condition.times[0] = giver->second.times[0];
            condition.notes << Text::tr("The results at time zero are shared between the conditions.");
            condition.notes += apart ? giver->second.notes : QList<Text>();
            shared = true;
        } else if (level.dated) {
            doubts[name] << Text::tr(
                "Its first date is later than that of another condition, and was taken as its own time zero.");
            for (auto& [time, results] : std::exchange(condition.times, {}))
                condition.times[time - own] = results;
        }
    }
    if (shared && apart)
        conditions.erase(giver);
}

/// Missing where none is required of that series.
double requiredOf(const StorageSeries& series, const QString& text, bool oneUnit) {
    if (text.trimmed().isEmpty())
        return stats::missing;
    const auto refusal = [](const Text& cause) {
        return Problem(Text::join({settingKind(stability::shelfLife).label, cause}, ": "));
    };
    const std::optional<Duration> life = parseDuration(text);
    if (!life || !(life->amount > 0))
        throw refusal(Text::tr("“%1” is not a time above zero, such as 14 or “14 days”.").arg(text.left(80)));
    if (life->unit == TimeUnit::None && !oneUnit)
        throw refusal(Text::tr("The table has several units of time, so “%1” needs its own.").arg(text));
    if (life->unit != TimeUnit::None && series.unit == TimeUnit::None && series.times.back().time > 0)
        throw refusal(withOptionHint(
            Text::tr("The table's times have no unit to compare with “%1”. Set the unit of time.").arg(text),
            "--time-unit"));
    return life->in(series.unit);
}

} // namespace

QList<StorageSeries> readStorageSeries(const Inputs& inputs) {
    const TimeUnit chosen = inputs.choice(stability::timeUnit);
    const Table table = inputs.table(stability::results);
    QList<StorageSeries> all;
    QStringList shelfLives;
    QList<bool> mixed;
    Grouped<StoredLevel> levels = readLevels(inputs);
    for (auto& [levelName, level] : levels.items) {
        if (level.dated)
            placeDates(level, chosen);
        else
            for (auto& [name, condition] : level.conditions.items)
                placeDurations(condition, chosen, table);
        QMap<QString, QList<Text>> doubts;
        shareStart(level, doubts);
        if (std::isnan(level.nominal) && levels.items.size() == 1)
            level.nominal = inputs.number(stability::nominal);
        for (auto& [name, condition] : level.conditions.items) {
            StorageSeries& series = all.emplace_back(StorageSeries{
                .name = levelName.isEmpty() || name.isEmpty() ? levelName + name : levelName + " / " + name,
                .unit = condition.unit,
                .nominal = level.nominal,
                .notes = condition.notes,
                .doubts = doubts.value(name)});
            for (auto& [time, results] : condition.times)
                series.times.emplace_back(std::move(results)).time = time;
            shelfLives << condition.shelfLife;
            mixed << condition.mixesUnits;
        }
    }
    const bool oneUnit = !mixed.contains(true) && std::ranges::all_of(all, [&](const StorageSeries& each) {
        return each.unit == all.front().unit;
    });
    for (qsizetype i = 0; i < all.size(); ++i)
        all[i].required = shelfLives[i].isEmpty() ? requiredOf(all[i], inputs.text(stability::shelfLife), oneUnit)
                                                  : requiredOf(all[i], shelfLives[i], !mixed[i]);
    return all;
}

} // namespace miara
