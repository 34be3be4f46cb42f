#include "core/analyses/chart/dates.h"

#include <QRegularExpression>

namespace miara {

QStringList textsOfColumn(const Table& table, qsizetype column) {
    QStringList texts;
    for (qsizetype row = 0; row < table.rows.size(); ++row)
        texts << table.cell(row, column).text;
    return texts;
}

QList<DateAndTime> momentsOfRuns(const Table& table, DateOrder given) {
    const QStringList texts = textsOfColumn(table, chart::RunDate);
    const DateOrder order = dateOrderOf(texts, given);
    QList<DateAndTime> moments;
    for (int row = 0; row < texts.size(); ++row) {
        try {
            moments << (texts[row].isEmpty() ? DateAndTime() : readDateAndTime(texts[row], order));
        } catch (const Problem& problem) {
            throw Problem(
                Text::join({placeOf(tableKind(chart::runs), table, row, chart::RunDate), problem.message}, ": "),
                {chart::runs, row, chart::RunDate});
        }
    }
    return moments;
}

QString dayKey(const QString& text) {
    // The time of day: after a colon, after eight digits of a date, or as the fraction of a spreadsheet's serial.
    static const QRegularExpression time(
        R"((?:(?<=\d)T|\b)\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?)?(?:\s*[ap]\.?m\.?|Z|[+-]\d\d:?\d\d)?|(?<=^\d{8})[_T -]?\d{4}(?:\d\d)?$|(?<=^[2-7]\d{4})[.,]\d+$)",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression ditto(R"(^(?:[^\p{L}\p{N}]*|j\.?w\.?|ditto|do\.)$)");
    const QString day = QString(text).remove(time).simplified().toCaseFolded();
    // What is no date may still name a day, as "Monday" or "2" does.
    for (const QString& spelling : {text, day})
        if (const QDate date = isWrittenDate(spelling) ? dayIn(spelling, DateOrder::DayFirst) : QDate();
            date.isValid())
            return isoDate(date);
    return day.contains(ditto) ? QString() : day;
}

} // namespace miara
