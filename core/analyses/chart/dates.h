#pragma once

#include "core/analyses/chart/chart.h"

// The dates of runs, as people, spreadsheets and instruments write them.
namespace miara {

struct DateAndTime {
    QDate day{};
    QString time{}; ///< as written; mostly empty
};

/// Which of 01/02/2026 is the day, where any of the column's dates tells; else `given`.
chart::DateOrder dateOrderIn(const Table& table, qsizetype column, chart::DateOrder given);

/// Throws Problem, without a place.
DateAndTime readDateAndTime(const QString& text, chart::DateOrder order = chart::DateOrder::Unknown);

/// Equal for the same day, however it is written and whatever its time. Text that is no date stands for itself. A
/// time alone, or a ditto mark, names no day and gives nothing.
QString dayKey(const QString& text);

/// Thrown for 01/02/2026 where nothing tells the order.
class AmbiguousDate : public Problem {
public:
    using Problem::Problem;
};

inline QString isoDate(QDate day) {
    return day.toString(Qt::ISODate);
}

} // namespace miara
