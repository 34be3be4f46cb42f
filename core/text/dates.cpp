#include "core/text/dates.h"

#include "core/text/option_hint.h"

#include <QRegularExpression>
#include <QSet>

#include <array>
#include <cmath>

namespace miara {
namespace {

constexpr int earliestYear = 1970;
constexpr std::array everyOrder{DateOrder::DayFirst, DateOrder::MonthFirst, DateOrder::YearFirst};

/// 0 where it is no month's name in English or Polish, and no Roman number.
int monthNamed(const QString& word) {
    static const QStringList starts =
        QString("jan feb mar apr may jun jul aug sep oct nov dec sty lut mar kwi maj cze lip sie wrz paź lis gru")
            .split(u' ');
    static const QStringList roman = QString("I II III IV V VI VII VIII IX X XI XII").split(u' ');
    const qsizetype index =
        std::max(starts.indexOf(word.left(3).toLower().replace("paz", "paź")), roman.indexOf(word));
    return static_cast<int>(index % 12 + 1);
}

/// Every date of a record is written so, and there are very many.
QDate isoDay(const QString& text) {
    if (text.size() != 10 || text[4] != u'-' || text[7] != u'-')
        return {};
    int digits = 0;
    for (const qsizetype i : {0, 1, 2, 3, 5, 6, 8, 9}) {
        if (text[i] < u'0' || text[i] > u'9')
            return {};
        digits = 10 * digits + (text[i].unicode() - u'0');
    }
    return {digits / 10'000, digits / 100 % 100, digits % 100};
}

/// A spreadsheet counts days from the end of 1899, with the time of day as the fraction.
QString serialSpelledOut(const QString& text) {
    const double serial = QString(text).replace(u',', u'.').toDouble();
    const QDateTime moment = QDate(1899, 12, 30).startOfDay(Qt::UTC).addSecs(std::llround(serial * 1440) * 60);
    return moment.toString("yyyy-MM-dd HH:mm");
}

/// Without its weekday, and with marks between its parts.
QString spelledOut(const QString& text) {
    constexpr auto options =
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption;
    static const QRegularExpression weekday(
        R"(\(?(?<!\p{L})(?:(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?|pon(?:iedzia[lł]ek)?|pn|)"
        R"(wt(?:orek)?|[sś]r(?:oda)?|cz(?:w|wartek)?|pt|pi[aą]tek|sob?(?:ota)?|sb|nd|niedz(?:iela)?)(?!\p{L})\.?\)?,?)",
        options);
    static const QRegularExpression ordinal(R"((?<=\d)(?:st|nd|rd|th)\b)", options);
    static const QRegularExpression serial(R"(^[2-7]\d{4}(?:[.,]\d+)?$)");
    static const QRegularExpression compact(R"(^((?:19|20)\d\d)(\d\d)(\d\d)(?=$|[ T_]))");
    static const QRegularExpression compactTime(R"((?<=^\d{4}-\d\d-\d\d)[ T_](\d\d)(\d\d)(?:\d\d)?$)");
    static const QRegularExpression named(R"(^(\d{1,2})(\p{L}{3})(\d{4}|\d\d)(?:[: ](?=\d)|$))");
    static const QRegularExpression ending(R"([, ]+$)");
    QString plain = text.left(80).remove(ordinal).remove(weekday).simplified().remove(ending);
    if (plain.contains(serial))
        return serialSpelledOut(plain);
    return plain.replace(compact, R"(\1-\2-\3)")
        .replace(compactTime, R"( \1:\2)")
        .replace(named, R"(\1 \2 \3 )")
        .trimmed();
}

int fullYear(const QString& digits) {
    const int year = digits.toInt();
    return digits.size() == 4 ? year : digits.size() == 2 ? year + (year < 70 ? 2000 : 1900) : 0;
}

/// A date's three parts and its time, before the order is chosen.
class DateParts {
public:
    explicit DateParts(const QString& text) {
        static const QRegularExpression pattern(
            R"(^(\d{1,4}|\p{L}{3,})([-./, ])[-./, ]*(\d{1,2}|\p{L}+)[-./, ]+(\d{1,4})(?:\s?r\.?|\.)?)"
            R"((?:[T,\s]+(?:godz\.? ?|at )?(\d{1,2}:\d\d.{0,20}|\d{1,2}\.\d\d(?:\.\d\d)?))?$)",
            QRegularExpression::UseUnicodePropertiesOption);
        const QRegularExpressionMatch match = pattern.match(spelledOut(text));
        m_first = match.captured(1);
        m_mark = match.captured(2);
        m_second = match.captured(3);
        m_third = match.captured(4);
        m_time = match.captured(5);
    }

    [[nodiscard]] bool isSlashed() const { return m_mark == u"/"; }
    /// Dots with a year of four digits are day first.
    [[nodiscard]] bool needsOrder() const { return isAllNumbers() && !(m_mark == u"." && m_third.size() == 4); }

    [[nodiscard]] QDate in(DateOrder order) const {
        const int first = m_first.toInt();
        const int second = m_second.toInt();
        const int month = second > 0 ? second : monthNamed(m_second);
        QDate day(fullYear(m_third), month, first);
        if (first >= earliestYear || (order == DateOrder::YearFirst && needsOrder()))
            day = QDate(fullYear(m_first), month, m_third.toInt());
        else if (first == 0 && !m_first.startsWith(u'0'))
            day = QDate(fullYear(m_third), monthNamed(m_first), second);
        else if (order == DateOrder::MonthFirst && isAllNumbers())
            day = QDate(fullYear(m_third), first, second);
        return day.year() >= earliestYear ? day : QDate();
    }

    [[nodiscard]] QString time() const {
        // Spreadsheets give a bare date a time of midnight.
        static const QRegularExpression midnight(R"(^0?0:00(?::00(?:\.0+)?)?Z?$)");
        const QString time = m_time.contains(u':') ? m_time : QString(m_time).replace(u'.', u':');
        return time.contains(midnight) ? QString() : time;
    }

private:
    [[nodiscard]] bool isAllNumbers() const {
        return !m_first.isEmpty() && m_first.size() <= 2 && m_first.front().isDigit() && m_second.toInt() > 0;
    }

    QString m_first;
    QString m_mark;
    QString m_second;
    QString m_third;
    QString m_time;
};

/// What a column of dates comes to in one order.
struct ColumnInOrder {
    DateOrder order{};
    qsizetype valid = 0;
    QSet<int> years{};

    /// 14.03.26 and 15.03.26 are two days of one year, and not one day of 2014 and of 2015.
    [[nodiscard]] bool takesDaysForYears(const ColumnInOrder& other) const {
        return other.valid == valid && years.size() > other.years.size() &&
               (std::ranges::max(years) < std::ranges::max(other.years) ||
                years.size() > 2 * other.years.size() + 3);
    }
};

Text doubtAbout(const QString& text, const QList<DateOrder>& possible) {
    const QStringList ids{"", "dmy", "mdy", "ymd"};
    QList<Text> readings;
    for (const DateOrder order : possible)
        readings << withOptionHint(isoDate(dayIn(text, order)), QString("--dates ") + ids[static_cast<int>(order)]);
    return Text::tr("“%1” can be read in more than one way: %2. Say which, or write it as 2027-01-31.")
        .arg(text, Text::join(readings, ", "));
}

} // namespace

AmbiguousDate::AmbiguousDate(const QString& text, const QList<DateOrder>& possible)
    : Problem(doubtAbout(text, possible)), written(text) {
    for (const DateOrder order : possible)
        readings.emplace_back(order, dayIn(text, order));
}

DateAndTime readDateAndTime(const QString& text, DateOrder order) {
    if (const QDate day = isoDay(text); day.year() >= earliestYear)
        return {day};
    const DateParts parts(text);
    QDate day = parts.in(order);
    if (order == DateOrder::Unknown && parts.isSlashed()) {
        const QDate monthFirst = parts.in(DateOrder::MonthFirst);
        if (day.isValid() && monthFirst.isValid() && day != monthFirst)
            throw AmbiguousDate(text, {DateOrder::DayFirst, DateOrder::MonthFirst});
        day = day.isValid() ? day : monthFirst;
    }
    if (!day.isValid())
        throw Problem(Text::tr("“%1” is not a date of the form 2027-01-31.").arg(text.left(80)));
    return {day, parts.time()};
}

QDate dayIn(const QString& text, DateOrder order) {
    const QDate day = isoDay(text);
    return day.year() >= earliestYear ? day : DateParts(text).in(order);
}

bool isWrittenDate(const QString& text) {
    static const QRegularExpression number(R"(^\d+(?:[.,]\d+)?$)");
    if (text.size() < 6 || text.contains(number))
        return false;
    return isoDay(text).isValid() || std::ranges::any_of(everyOrder, [parts = DateParts(text)](DateOrder order) {
               return parts.in(order).isValid();
           });
}

QString dateWithin(const QString& text) {
    static const QRegularExpression likeDate(
        R"((?<![\p{L}\d./-])(?=(\d{1,4}([-./])(?:\d{1,2}|[IVX]+)\2\d{1,4}|\d{1,2}[-. ]?\p{L}{3,12}[-., ]{0,2}\d{4}|)"
        R"(\d{1,2}-\p{L}{3}-\d\d|\p{L}{3,9}\.? \d{1,2},? \d{4})(?!\d|[-./]\d)))",
        QRegularExpression::UseUnicodePropertiesOption);
    if (isWrittenDate(text))
        return text;
    for (const QRegularExpressionMatch& match : likeDate.globalMatch(text.left(300)))
        if (isWrittenDate(match.captured(1)))
            return match.captured(1);
    return {};
}

QList<DateOrder> possibleOrders(const QStringList& dates) {
    QList<ColumnInOrder> columns;
    for (const DateOrder order : everyOrder)
        columns << ColumnInOrder{order};
    for (const QString& text : QSet(dates.begin(), dates.end())) {
        if (text.isEmpty() || isoDay(text).isValid())
            continue;
        const DateParts parts(text);
        for (ColumnInOrder& column : columns)
            if (const QDate day = parts.in(column.order); parts.needsOrder() && day.isValid()) {
                ++column.valid;
                column.years << day.year();
            }
    }
    // A slip in one cell suits no order, and is named when that cell is read.
    const qsizetype most = std::ranges::max(columns, {}, &ColumnInOrder::valid).valid;
    QList<DateOrder> orders;
    for (const ColumnInOrder& column : std::as_const(columns))
        if (most > 0 && column.valid == most &&
            std::ranges::none_of(columns, [&](const auto& other) { return column.takesDaysForYears(other); }))
            orders << column.order;
    return orders;
}

DateOrder dateOrderOf(const QStringList& dates, DateOrder given) {
    const QList<DateOrder> orders = given == DateOrder::Unknown ? possibleOrders(dates) : QList{given};
    for (const QString& text : orders.size() > 1 ? dates : QStringList()) {
        const DateParts parts(text);
        if (parts.needsOrder() && std::ranges::any_of(orders, [&](DateOrder order) {
                return parts.in(order) != parts.in(orders.front());
            }))
            throw AmbiguousDate(text, orders);
    }
    // Where several orders agree, any will do.
    return orders.value(0, DateOrder::Unknown);
}

QTime clockIn(const QString& text) {
    static const QRegularExpression pattern(
        R"(^(\d{1,2})[:.](\d\d)(?:[:.](\d\d)(?:[.,]\d+)?)? ?(?:([ap])\.?m\.?)?(?:Z|[+-]\d\d:?\d\d)?$)",
        QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = pattern.match(text);
    if (!match.hasMatch())
        return {};
    const int hour = match.captured(1).toInt();
    const QString half = match.captured(4).toLower();
    return {half.isEmpty() ? hour : hour % 12 + (half == u"p" ? 12 : 0), match.captured(2).toInt(),
            match.captured(3).toInt()};
}

bool runsBackwards(const QList<DateAndTime>& moments) {
    QList<QDate> days;
    QList<QTime> times;
    for (const DateAndTime& moment : moments)
        if (moment.day.isValid()) {
            days << moment.day;
            times << (moment.day == days.front() ? clockIn(moment.time) : QTime());
        }
    const auto falls = [](const auto& list) {
        return list.last().isValid() && list.last() < list.front() && std::is_sorted(list.rbegin(), list.rend());
    };
    return !days.isEmpty() && (falls(days) || falls(times));
}

} // namespace miara
