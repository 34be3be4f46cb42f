#pragma once

#include "core/analyses/common/replicates.h"
#include "core/analyses/stability/stability.h"

// The table of stored samples on its way to series.
namespace miara {

struct StoredRow {
    Duration when{}; ///< a date is its Julian day, with the time of day as the fraction
    bool dated = false;
    StoredResults results{};
    int row = 0;
    bool onlyStored = false; ///< for a time that it does not say
    QString untimed{};       ///< the words that stand for its time, such as "fresh plasma"
};

struct StoredCondition {
    std::vector<StoredRow> rows{};
    QString shelfLife{};
    QList<Text> notes{};
    QList<Text> gaps{};
    TimeUnit unit = TimeUnit::None;
    bool mixesUnits = false;
    bool inSolution = false;
    bool besideFresh = false;
    std::map<double, StoredResults> times{};
};

struct StoredLevel {
    Grouped<StoredCondition> conditions{};
    double nominal = stats::missing;
    bool dated = false;
};

/// How a table's times are written.
struct TimeNotation {
    DateOrder order = DateOrder::Unknown;
    bool everyForm = true;
    QStringList elapsed{}; ///< for each row, where h:mm are hours of storage

    [[nodiscard]] std::optional<Duration> parse(const QString& text) const {
        return everyForm ? parseStorageTime(text) : parseDuration(text);
    }
};

/// Throws Problem.
Grouped<StoredLevel> readStoredLevels(const Inputs& inputs);
Problem problemWithTime(const Table& table, int row, const Text& cause);
void joinResults(StoredResults& to, const StoredResults& more);

/// One date over fresh samples and others is that of the analysis, and says nothing of the storage.
void forgetSingleDate(StoredLevel& level);
/// Fresh samples of later days are no condition of storage, so they leave the level. Throws Problem.
std::optional<StoredCondition> takeFreshSamples(StoredLevel& level, const Table& table);
/// Those of each day stand in for the start, which takes the day's error out of the comparison. Throws Problem.
void pairWithFresh(StoredCondition& condition, const StoredCondition& fresh, const Table& table);
/// "Fresh" and "stored" were analysed together. How long the storage was, only the required shelf life can tell.
void placeStored(StorageSeries& series, const StoredCondition& condition, const QString& shelfLife,
                 const Table& table);

} // namespace miara
