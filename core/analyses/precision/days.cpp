#include "core/analyses/chart/dates.h"
#include "core/analyses/precision/precision.h"

#include <QDate>
#include <QSet>

// Series give an intermediate precision only if something changed between them.
namespace miara {
namespace {

/// The day, analyst, equipment and lot of a series; empty where its day is not known.
QString conditionsOf(const Inputs& inputs, const QString& series) {
    for (RowReader rows(inputs, precision::conditions); rows.next();) {
        if (rows.label(column::series) != series)
            continue;
        const QString day = dayKey(rows.label(column::date));
        const QStringList others{rows.label(column::analyst), rows.label(column::equipment),
                                 rows.label(column::lot)};
        if (!day.isEmpty() || !others.join(QString()).isEmpty())
            return day.isEmpty() ? QString() : day + u'\n' + others.join(u'\n').toCaseFolded();
    }
    // Only a time of day makes a name differ from another of the same day.
    if (!series.contains(u':'))
        return {};
    const QString day = dayKey(series);
    return day.isEmpty() || QDate::fromString(day, Qt::ISODate).isValid() ? day + u'\n' : QString();
}

} // namespace

void judgeDaysOfSeries(Findings& found, const Inputs& inputs, const PrecisionLevel& level) {
    if (level.series.size() < 2 || !precision::options(inputs).looksAtDays)
        return;
    QSet<QString> known;
    qsizetype different = 0;
    for (const PrecisionSeries& series : level.series) {
        const QString conditions = conditionsOf(inputs, series.name);
        different += conditions.isEmpty() || !known.contains(conditions) ? 1 : 0;
        known << conditions;
    }
    if (different == 1) {
        found.gaps << Text::join(
            {Text::tr("All series are of one day, and nothing else is recorded to differ between them, so they "
                      "show no intermediate precision."),
             Text::tr("If the analyst or the equipment differed, record that under “What changed”.").forScreen()});
        found.advice << Text::tr("A series of %n result(s) on another day, or by another analyst, would give the "
                                 "intermediate precision.",
                                 nullptr, std::ssize(level.series.front().readings));
    } else if (different < level.series.size()) {
        found.addReservation(
            Text::tr("Only %1 of the %2 series differ in day, analyst, equipment or lot, so s_I may be too small.")
                .arg(different, level.series.size()),
            Concern::FewData);
    }
}

} // namespace miara
