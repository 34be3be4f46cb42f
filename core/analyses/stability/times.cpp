#include "core/analyses/stability/stability.h"

#include <QRegularExpression>

// The notations of time that only studies of storage have.
namespace miara {

std::optional<Duration> parseStorageTime(const QString& text) {
    static const QRegularExpression stored(R"(^(?:stored(?: for)?|przechowywan\w+(?: przez)?)\s+(?=\d.*\p{L}))",
                                           QRegularExpression::CaseInsensitiveOption);
    // A capital M is months, as in every protocol of stability. A small one may as well be minutes.
    static const QRegularExpression coded(R"(^(?:[Tt] ?=? ?)?(\d+(?:[.,]\d+)?) ?([MWwYy])$|^([MW]) ?(\d+)$)");
    const QString time = text.left(80).trimmed().remove(stored);
    const QRegularExpressionMatch match = coded.match(time);
    if (!match.hasMatch())
        return parseDuration(time);
    const QString letter = (match.captured(2) + match.captured(3)).toUpper();
    return Duration{parseCell(match.captured(1) + match.captured(4)).value, letter == u"M"   ? TimeUnit::Month
                                                                            : letter == u"W" ? TimeUnit::Week
                                                                                             : TimeUnit::Year};
}

QStringList hoursElapsed(const QStringList& times) {
    static const QRegularExpression elapsed(R"(^(\d{1,4}):([0-5]\d)(?::([0-5]\d))?$)");
    QStringList hours;
    bool any = false;
    bool telling = false;
    for (const QString& text : times) {
        const QRegularExpressionMatch match = elapsed.match(text);
        const double amount =
            match.captured(1).toInt() + match.captured(2).toInt() / 60.0 + match.captured(3).toInt() / 3600.0;
        // Times of day end at 24, start after the first hour, and stand beside no "0" or "24 h".
        telling |= match.hasMatch() ? amount >= 24 || (amount < 1 && !any) : parseStorageTime(text).has_value();
        any |= match.hasMatch();
        hours << (match.hasMatch() ? cellText(amount) + " h" : text);
    }
    return any && telling ? hours : QStringList();
}

bool hasBareTimes(const Table& table) {
    const qsizetype times = table.columns.indexOf(column::time);
    if (table.columns.contains(QString(column::timeUnit)))
        return false;
    return std::ranges::any_of(table.rows, [&](const Row& row) {
        const std::optional<Duration> time = parseStorageTime(row.cells.value(times).text);
        return time && time->amount > 0 && time->unit == TimeUnit::None;
    });
}

} // namespace miara
