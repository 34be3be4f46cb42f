#pragma once

#include "core/dossier/presets.h"
#include "core/dossier/rule_sets.h"
#include "tests/support/suite.h"

// Data with exactly the mean and the CV that a test of a limit needs.
namespace miara::test {

inline Content underRules(const QString& id, const QMap<QString, QString>& settings, const QString& analyte = "X") {
    Content content = withRules(startingContent(), loadRules(id));
    content.analytes[0].name = analyte;
    for (const auto& [key, value] : settings.asKeyValueRange())
        content.setSetting(key == u"rules.group" ? 0 : allAnalytes, key, value);
    return content;
}

inline QString asCell(double value) {
    return QString::number(value, 'g', 15);
}

/// `n` values of that mean and standard deviation: two at either side, and the rest at the mean.
inline QStringList valuesWith(int n, double mean, double sd) {
    const double away = sd * std::sqrt((n - 1) / 2.0);
    return QStringList{asCell(mean - away), asCell(mean + away)} + QStringList(n - 2, asCell(mean));
}

/// Rows of the table of trueness.
inline QStringList spikeRows(double level, double recoveryPercent, double cvPercent, int n = 6,
                             const QString& name = {}) {
    QStringList rows;
    const double mean = level * recoveryPercent / 100;
    for (const QString& value : valuesWith(n, mean, mean * cvPercent / 100))
        rows << QStringList{name, asCell(level), "", value}.join(u'|');
    return rows;
}

/// Rows of the table of precision: three series with that CV within them, whose means lie `apartPercent` apart.
inline QStringList seriesRows(double level, double cvPercent, double apartPercent = 0, int n = 6,
                              double recoveryPercent = 100) {
    QStringList rows;
    const double mean = level * recoveryPercent / 100;
    for (const int day : {-1, 0, 1})
        rows << (QStringList{asCell(level), QString::number(day + 2)} +
                 valuesWith(n, mean * (1 + day * apartPercent / 100), mean * cvPercent / 100))
                    .join(u'|');
    return rows;
}

} // namespace miara::test
