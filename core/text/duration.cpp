#include "core/text/duration.h"

#include "core/text/cell_number.h"

#include <QRegularExpression>

#include <array>
#include <cmath>

namespace miara {
namespace {

struct TimeScale {
    const char* symbol; ///< where it is not written as a word
    double minutes;
    const char* words;
};

/// In the order of TimeUnit. A year has 365.25 days. A bare m could be minutes or months, so it is neither.
constexpr std::array<TimeScale, 8> timeScales{{{"", 0, ""},
                                               {"min", 1, R"(mins?|minut\w*)"},
                                               {"h", 60, R"(h|hrs?|hours?|godz\w*)"},
                                               {"", 1440, R"(d|days?|dni\w*|dzie[nń]|dob\w+|d[oó]b)"},
                                               {"", 10'080, R"(wks?|weeks?|tydz\w*|tyg\w*)"},
                                               {"", 43'830, R"(mos?|mths?|months?|mies\w*|mc)"},
                                               {"", 525'960, R"(yrs?|years?|rok\w*|lat\w*)"},
                                               {"", 0, R"(×|cycles?|cykl\w*)"}}};

const TimeScale& scaleOf(TimeUnit unit) {
    return timeScales[static_cast<std::size_t>(unit)];
}

QRegularExpression timePattern(const QString& pattern) {
    return QRegularExpression(QRegularExpression::anchoredPattern(pattern),
                              QRegularExpression::CaseInsensitiveOption |
                                  QRegularExpression::UseUnicodePropertiesOption);
}

TimeUnit timeUnitNamed(const QString& word) {
    static const QRegularExpression any = [] {
        QStringList groups;
        for (std::size_t i = 1; i < timeScales.size(); ++i)
            groups << QString("(%1)").arg(timeScales[i].words);
        return timePattern(groups.join(u'|'));
    }();
    return static_cast<TimeUnit>(std::max(0, any.match(word).lastCapturedIndex()));
}

Text inOwnUnit(const Duration& time, const Text& number) {
    if (time.unit < TimeUnit::Day)
        return number.withUnit(scaleOf(time.unit).symbol);
    // A fraction takes another grammatical case in Polish.
    const bool whole = time.amount == std::round(time.amount) && time.amount < 1e9;
    const auto count = static_cast<qsizetype>(whole ? time.amount : 0);
    switch (time.unit) {
    case TimeUnit::Day: return whole ? Text::tr("%n day(s)", nullptr, count) : Text::tr("%1 days").arg(number);
    case TimeUnit::Week: return whole ? Text::tr("%n week(s)", nullptr, count) : Text::tr("%1 weeks").arg(number);
    case TimeUnit::Month:
        return whole ? Text::tr("%n month(s)", nullptr, count) : Text::tr("%1 months").arg(number);
    case TimeUnit::Year: return whole ? Text::tr("%n year(s)", nullptr, count) : Text::tr("%1 years").arg(number);
    default: return whole ? Text::tr("%n cycle(s)", nullptr, count) : number.withUnit("×");
    }
}

} // namespace

double Duration::in(TimeUnit other) const {
    if (amount == 0 || unit == other || unit == TimeUnit::None)
        return amount;
    const double from = scaleOf(unit).minutes;
    const double to = scaleOf(other).minutes;
    return from > 0 && to > 0 ? amount * from / to : std::nan("");
}

Text Duration::text() const {
    // A series of mixed units is kept in the shortest, but nobody says 168 h.
    for (const TimeUnit longer : {TimeUnit::Month, TimeUnit::Day})
        if (const double converted = in(longer); unit != TimeUnit::None && unit < longer && in(TimeUnit::Day) > 4 &&
                                                 std::abs(converted - std::round(converted)) < 1e-9)
            return Duration{std::round(converted), longer}.text();
    return inOwnUnit(*this, Text::brief(amount, 5));
}

Text typedDuration(const QString& text) {
    const std::optional<Duration> time = parseDuration(text);
    if (!time || time->unit == TimeUnit::None || time->amount < 0)
        return Text::typed(text);
    // The symbol is the same in both languages.
    return text.endsWith(u" d") ? Text::exact(time->amount).withUnit("d")
                                : inOwnUnit(*time, Text::exact(time->amount));
}

std::optional<Duration> parseDuration(const QString& text) {
    static const QRegularExpression start =
        timePattern(R"(t ?=? ?0|start|initial|fresh|pocz[aą]t\w+|[sś]wie[zż]\w+|wyj[sś]ciow\w+)");
    static const QRegularExpression bare = timePattern(R"(t ?=? ?(\d{1,4}))");
    static const QRegularExpression stated = timePattern(
        R"((?:after |po |t ?= ?)?(?:(\p{L}+)\.? ?)?(-?\d(?:[\d., ]*\d)?(?:e[-+]?\d+)?)\.? ?([\p{L}×]*)\.?)");
    if (const CellNumber plain = parseCell(text); plain.kind == CellKind::Number)
        return Duration{plain.value};
    const QString words = text.left(80).simplified();
    if (words.contains(start))
        return Duration{};
    if (const QRegularExpressionMatch point = bare.match(words); point.hasMatch())
        return Duration{point.captured(1).toDouble()};
    const QRegularExpressionMatch match = stated.match(words);
    const TimeUnit unit = timeUnitNamed(match.captured(1) + match.captured(3));
    if (unit == TimeUnit::None || (match.capturedLength(1) > 0 && match.capturedLength(3) > 0))
        return {};
    const CellNumber amount = parseCell(match.captured(2));
    return amount.kind == CellKind::Number ? std::optional(Duration{amount.value, unit}) : std::nullopt;
}

QString withTimeUnit(const QString& number, const QString& heading) {
    static const QRegularExpression word(R"(\p{L}+)");
    static const QRegularExpression ordinal = timePattern("day|week|month|year|cycle|dzie[nń]|doba|tydzie[nń]|"
                                                          "miesi[aą]c|rok|cykl");
    QString unit;
    for (const QRegularExpressionMatch& match : word.globalMatch(heading.left(200)))
        if (timeUnitNamed(match.captured()) != TimeUnit::None)
            unit = match.captured();
    return unit.isEmpty() ? number : unit.contains(ordinal) ? unit + u' ' + number : number + u' ' + unit.toLower();
}

Text timeUnitName(TimeUnit unit) {
    switch (unit) {
    case TimeUnit::Day: return Text::tr("days");
    case TimeUnit::Week: return Text::tr("weeks");
    case TimeUnit::Month: return Text::tr("months");
    case TimeUnit::Year: return Text::tr("years");
    case TimeUnit::Cycle: return Text::tr("cycles");
    default: return unit == TimeUnit::None ? Text() : QString(scaleOf(unit).symbol);
    }
}

} // namespace miara
