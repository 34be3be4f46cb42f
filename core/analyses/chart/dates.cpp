#include "core/analyses/chart/dates.h"

#include <QRegularExpression>

namespace miara {
namespace {

/// Three parts, the mark after the first, and a time.
const QRegularExpression& datePattern() {
    static const QRegularExpression pattern(
        R"(^(\d{1,4}|\p{L}{3,})([-./, ])[-./, ]*(\d{1,2}|\p{L}+)[-./, ]+(\d{1,4})(?:\s?r\.?|\.)?(?:[T,\s]+(\d{1,2}:\d\d.{0,20}))?$)",
        QRegularExpression::UseUnicodePropertiesOption);
    return pattern;
}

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

} // namespace

chart::DateOrder dateOrderIn(const Table& table, qsizetype column, chart::DateOrder given) {
    for (qsizetype row = 0; row < table.rows.size() && given == chart::DateOrder::Unknown; ++row) {
        const QString& text = table.cell(row, column).text;
        const QRegularExpressionMatch match =
            text.contains(u'/') ? datePattern().match(text) : QRegularExpressionMatch();
        if (match.hasMatch() && match.capturedLength(1) <= 2)
            given = match.captured(1).toInt() > 12   ? chart::DateOrder::DayFirst
                    : match.captured(3).toInt() > 12 ? chart::DateOrder::MonthFirst
                                                     : given;
    }
    return given;
}

DateAndTime readDateAndTime(const QString& text, chart::DateOrder order) {
    constexpr int earliestYear = 1970;
    if (const QDate day = isoDay(text); day.year() >= earliestYear)
        return {day};
    const QRegularExpressionMatch match = datePattern().match(text.simplified());
    const int first = match.captured(1).toInt();
    const int second = match.captured(3).toInt();
    const int third = match.captured(4).toInt();
    const qsizetype yearDigits = match.capturedLength(4);
    const int year = yearDigits == 4 ? third : yearDigits == 2 ? third + (third < 70 ? 2000 : 1900) : 0;
    const bool slashed = match.captured(2) == u"/" && first > 0 && second > 0;
    QDate day;
    if (first >= earliestYear)
        day = QDate(first, second > 0 ? second : monthNamed(match.captured(3)), third);
    else if (first == 0)
        day = QDate(year, monthNamed(match.captured(1)), second);
    else if (slashed && order == chart::DateOrder::Unknown && first != second && std::max(first, second) <= 12)
        throw AmbiguousDate(
            Text::tr(
                "“%1” may have the day or the month first. Write it as 2027-01-31, or say which (--dates dmy|mdy).")
                .arg(text));
    else if (second > 0 && (order == chart::DateOrder::MonthFirst ||
                            (slashed && order == chart::DateOrder::Unknown && second > 12)))
        day = QDate(year, first, second);
    else
        day = QDate(year, second > 0 ? second : monthNamed(match.captured(3)), first);
    if (day.year() < earliestYear)
        throw Problem(Text::tr("“%1” is not a date of the form 2027-01-31.").arg(text.left(80)));
    // Spreadsheets give a bare date a time of midnight.
    static const QRegularExpression midnight(R"(^0?0:00(?::00(?:\.0+)?)?Z?$)");
    return {day, match.captured(5).contains(midnight) ? QString() : match.captured(5)};
}

QString dayKey(const QString& text) {
    // The time of day: after a colon, after eight digits of a date, or as the fraction of a spreadsheet's serial.
    static const QRegularExpression time(
        R"((?:(?<=\d)T|\b)\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?)?(?:\s*[ap]\.?m\.?|Z|[+-]\d\d:?\d\d)?|(?<=^\d{8})[_T -]?\d{4}(?:\d\d)?$|(?<=^[2-7]\d{4})[.,]\d+$)",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression ditto(R"(^(?:[^\p{L}\p{N}]*|j\.?w\.?|ditto|do\.)$)");
    const QString day = QString(text).remove(time).simplified().toCaseFolded();
    for (const QString& spelling : {text, day}) {
        try {
            return isoDate(readDateAndTime(spelling, chart::DateOrder::DayFirst).day);
        } catch (const Problem&) { // It may still name a day, as "Monday" or "2" does.
        }
    }
    return day.contains(ditto) ? QString() : day;
}

} // namespace miara
