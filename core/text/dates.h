#pragma once

#include "core/text/problem.h"

#include <QDate>
#include <QStringList>

// Dates as people, spreadsheets and instruments write them. Every table's dates are read here.
namespace miara {

/// In the order of the choices of a setting that holds one.
enum class DateOrder { Unknown, DayFirst, MonthFirst, YearFirst };

struct DateAndTime {
    QDate day{};
    QString time{}; ///< as written; mostly empty
};

/// Thrown where nothing tells the order of a date such as 01/02/2026.
class AmbiguousDate : public Problem {
public:
    AmbiguousDate(const QString& text, const QList<DateOrder>& possible);

    QString written;
    QList<std::pair<DateOrder, QDate>> readings;
};

/// A column's order comes from `dateOrderOf`. With none, only slashes are in doubt, and the rest is day first.
/// Throws Problem, without a place.
DateAndTime readDateAndTime(const QString& text, DateOrder order = DateOrder::Unknown);

/// Not valid where the text is no date in that order.
QDate dayIn(const QString& text, DateOrder order);

/// Whether it is a date in any order. A bare number is not, though `readDateAndTime` takes 46086 and 20260305.
bool isWrittenDate(const QString& text);

/// The first whole date in a longer text, such as a title; empty where there is none.
QString dateWithin(const QString& text);

/// The orders that a column of dates leaves open. None where its dates have no order to choose.
QList<DateOrder> possibleOrders(const QStringList& dates);

/// `given` if it is known, else the order that the dates show. Throws AmbiguousDate.
DateOrder dateOrderOf(const QStringList& dates, DateOrder given = DateOrder::Unknown);

/// 8:30, 08:30:15, 8.30 or 8:30 PM. Not valid for anything else.
QTime clockIn(const QString& text);

/// Whether a log has its newest entry first. Entries with no date are passed over.
bool runsBackwards(const QList<DateAndTime>& moments);

inline QString isoDate(QDate day) {
    return day.toString(Qt::ISODate);
}

} // namespace miara
