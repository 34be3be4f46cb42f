#include "core/analyses/stability/stored_rows.h"
#include "core/text/option_hint.h"

#include <cmath>

// From the table's rows to series on a scale of time.
namespace miara {
namespace {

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

/// Throws Problem for a name that the table does not have, since a slip would set the real condition aside.
void markUsed(QList<StorageSeries>& all, const QString& listed) {
    QStringList used;
    for (const QString& item : listed.split(u';'))
        if (const QString name = item.simplified(); !name.isEmpty())
            used << name;
    for (const QString& name : std::as_const(used))
        if (std::ranges::none_of(all, [&](const StorageSeries& each) {
                return each.condition.simplified().compare(name, Qt::CaseInsensitive) == 0;
            }))
            throw Problem(Text::join({settingKind(stability::usedConditions).label,
                                      Text::tr("The table has no condition “%1”.").arg(name.left(80))},
                                     ": "));
    for (StorageSeries& series : all)
        series.isUsed = used.isEmpty() || series.condition.isEmpty() ||
                        used.contains(series.condition.simplified(), Qt::CaseInsensitive);
}

/// Returns the doubts about the start, by condition.
QMap<QString, QList<Text>> placeTimes(StoredLevel& level, const Inputs& inputs) {
    const TimeUnit chosen = inputs.choice(stability::timeUnit);
    const Table table = inputs.table(stability::results);
    if (stability::options(inputs).readsEveryTime)
        forgetSingleDate(level);
    if (level.dated)
        placeDates(level, chosen);
    else
        for (auto& [name, condition] : level.conditions.items)
            placeDurations(condition, chosen, table);
    const std::optional<StoredCondition> fresh =
        stability::options(inputs).readsEveryTime ? takeFreshSamples(level, table) : std::nullopt;
    const bool besideFresh = fresh && inputs.choice(stability::against) == stability::ComparedWith::First;
    QMap<QString, QList<Text>> doubts;
    // Dates must stay those of the fresh samples.
    if (!besideFresh || !level.dated)
        shareStart(level, doubts);
    for (auto& [name, condition] : level.conditions.items) {
        if (besideFresh)
            pairWithFresh(condition, *fresh, table);
        else if (fresh)
            condition.notes << Text::tr(
                "The stored samples are compared with the nominal value. The fresh samples are not judged.");
        if (mentionsFresh(name) && !namesFresh(name))
            condition.notes
                << Text::tr("“%1” is taken as a condition of storage, and not as fresh samples.").arg(name);
    }
    return doubts;
}

/// Missing where none is required of that series.
double requiredOf(const StorageSeries& series, const QString& text, bool oneUnit, const TimeNotation& notation) {
    if (text.trimmed().isEmpty())
        return stats::missing;
    const auto refusal = [](const Text& cause) {
        return Problem(Text::join({settingKind(stability::shelfLife).label, cause}, ": "));
    };
    const std::optional<Duration> life = notation.parse(text);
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
    const QString shelfLife = inputs.text(stability::shelfLife);
    const Table table = inputs.table(stability::results);
    QList<StorageSeries> all;
    QStringList shelfLives;
    QList<bool> mixed;
    Grouped<StoredLevel> levels = readStoredLevels(inputs);
    for (auto& [levelName, level] : levels.items) {
        const QMap<QString, QList<Text>> doubts = placeTimes(level, inputs);
        if (std::isnan(level.nominal) && levels.items.size() == 1)
            level.nominal = inputs.number(stability::nominal);
        for (auto& [name, condition] : level.conditions.items) {
            StorageSeries& series = all.emplace_back(StorageSeries{
                .name = levelName.isEmpty() || name.isEmpty() ? levelName + name : levelName + " / " + name,
                .unit = condition.unit,
                .nominal = level.nominal,
                .notes = condition.notes,
                .doubts = doubts.value(name),
                .gaps = condition.gaps,
                .condition = name,
                .inSolution = condition.inSolution,
                .besideFresh = condition.besideFresh,
                .inOneRun = condition.besideFresh || inputs.flag(stability::inOneRun)});
            for (auto& [time, results] : condition.times)
                series.times.emplace_back(std::move(results)).time = time;
            placeStored(series, condition, condition.shelfLife.isEmpty() ? shelfLife : condition.shelfLife, table);
            shelfLives << condition.shelfLife;
            mixed << condition.mixesUnits;
        }
    }
    const bool oneUnit = !mixed.contains(true) && std::ranges::all_of(all, [&](const StorageSeries& each) {
        return each.unit == all.front().unit;
    });
    const TimeNotation notation{.everyForm = stability::options(inputs).readsEveryTime};
    for (qsizetype i = 0; i < all.size(); ++i)
        all[i].required = shelfLives[i].isEmpty() ? requiredOf(all[i], shelfLife, oneUnit, notation)
                                                  : requiredOf(all[i], shelfLives[i], !mixed[i], notation);
    markUsed(all, inputs.text(stability::usedConditions));
    return all;
}

} // namespace miara
