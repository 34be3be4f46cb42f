#include "core/analyses/stability/stored_rows.h"

#include "core/import/words/column_names.h"

#include <QRegularExpression>

#include <cmath>

// Fresh samples that were analysed beside the stored ones.
namespace miara {
namespace {

using NamedCondition = std::pair<QString, StoredCondition>;

/// Those of time zero alone are the start of the others.
bool isFreshLater(const NamedCondition& each) {
    return namesFresh(each.first) && each.second.times.rbegin()->first > 0;
}

/// Beside "Sea water", "Fresh water" is a matrix, and a loss that both suffer would not show.
Text doubtAboutFresh(const QString& fresh, const QString& other) {
    static const QRegularExpression ofStorage(R"(\d|\b(?:stabil\w+|term|aged|\w*terminow\w+)\b)");
    if (surelyNamesFresh(fresh) || other.isEmpty() || namesStorage(other) || folded(other).contains(ofStorage))
        return {};
    return Text::tr("Are the samples “%1” fresh ones, analysed beside the stored “%2”? If so, call them just "
                    "“fresh”. If they are another matrix, name them under Level.")
        .arg(fresh, other);
}

/// Several names can be one set of fresh samples, as "Fresh, day 7" and "Fresh, day 14" are.
void addFreshTimes(NamedCondition& all, const NamedCondition& more, const Table& table) {
    StoredCondition& fresh = all.second;
    fresh.notes += more.second.notes;
    for (const auto& [time, results] : more.second.times) {
        const double own = Duration{time, more.second.unit}.in(fresh.unit);
        if (std::isnan(own) || !fresh.times.emplace(own, results).second)
            throw problemWithTime(table, more.second.rows.front().row,
                                  Text::tr("Both “%1” and “%2” are named as fresh samples. Tell under Level which "
                                           "stored ones each belongs to.")
                                      .arg(all.first, more.first));
    }
}

void refuseMixedNames(const StoredCondition& condition, const Table& table) {
    QMap<bool, QString> first;
    for (const StoredRow& row : condition.rows) {
        if (row.untimed.isEmpty())
            continue;
        if (const QString known = first.value(row.onlyStored, row.untimed); known != row.untimed)
            throw problemWithTime(
                table, row.row,
                Text::tr("“%1” and “%2” would count as the same samples. Tell them apart under Level or Condition.")
                    .arg(known, row.untimed));
        first.insert(row.onlyStored, row.untimed);
    }
}

} // namespace

void forgetSingleDate(StoredLevel& level) {
    auto& conditions = level.conditions.items;
    const double date = conditions.front().second.rows.front().when.amount;
    const auto isOfThatDate = [&](const auto& each) {
        return std::ranges::all_of(each.second.rows, [&](const StoredRow& row) { return row.when.amount == date; });
    };
    if (!level.dated || !std::ranges::all_of(conditions, isOfThatDate) ||
        std::ranges::none_of(conditions, [](const auto& each) { return namesFresh(each.first); }))
        return;
    level.dated = false;
    for (auto& [name, condition] : conditions)
        for (StoredRow& row : condition.rows) {
            row.onlyStored = !namesFresh(name);
            row.when = {row.onlyStored ? 1.0 : 0.0};
        }
}

std::optional<StoredCondition> takeFreshSamples(StoredLevel& level, const Table& table) {
    auto& conditions = level.conditions.items;
    if (std::ranges::all_of(conditions, isFreshLater))
        return {};
    std::optional<NamedCondition> fresh;
    for (const NamedCondition& each : conditions) {
        if (!isFreshLater(each))
            continue;
        if (fresh)
            addFreshTimes(*fresh, each, table);
        else
            fresh = each;
    }
    if (!fresh)
        return {};
    std::erase_if(conditions, isFreshLater);
    for (auto& [name, condition] : conditions)
        if (const Text doubt = doubtAboutFresh(fresh->first, name); !doubt.isEmpty())
            condition.gaps << doubt;
    return fresh->second;
}

void pairWithFresh(StoredCondition& condition, const StoredCondition& fresh, const Table& table) {
    condition.besideFresh = true;
    condition.notes += fresh.notes;
    condition.notes << Text::tr("Each time is compared with the fresh samples that were analysed beside it.");
    for (auto& [time, stored] : condition.times) {
        const Duration when{time, condition.unit};
        const auto same = std::ranges::find_if(fresh.times, [&](const auto& each) {
            return std::abs(Duration{each.first, fresh.unit}.in(when.unit) - when.amount) <= 1e-9 * when.amount;
        });
        if (same != fresh.times.end() && !same->second.readings.empty()) {
            stored.fresh = same->second.readings;
            stored.tally += same->second.tally;
        } else if (time == 0) {
            condition.notes << Text::tr(
                "Time zero has no fresh samples beside it. Nothing was stored yet, so it is the starting point.");
        } else {
            throw problemWithTime(
                table, stored.readings.empty() ? condition.rows.front().row : stored.readings.front().row,
                Text::tr("No fresh sample has a result at %1, as at the other times.").arg(when.text()));
        }
    }
}

void placeStored(StorageSeries& series, const StoredCondition& condition, const QString& shelfLife,
                 const Table& table) {
    refuseMixedNames(condition, table);
    if (std::ranges::none_of(condition.rows, &StoredRow::onlyStored))
        return;
    for (const StoredRow& row : condition.rows)
        if (!row.onlyStored && row.when.amount > 0)
            throw problemWithTime(table, row.row,
                                  Text::tr("Other results are only called “stored”. Give those their time too."));
    series.inOneRun = true;
    series.notes << Text::tr("The fresh and the stored samples are taken as analysed in one run.");
    const std::optional<Duration> life = parseStorageTime(shelfLife);
    series.timeIsKnown = life && life->amount > 0;
    if (!series.timeIsKnown)
        return;
    series.unit = life->unit == TimeUnit::None ? series.unit : life->unit;
    series.times.back().time = life->amount;
    series.doubts << Text::tr(
        "The table does not say how long the samples were stored. That is taken as the required shelf life.");
}

} // namespace miara
