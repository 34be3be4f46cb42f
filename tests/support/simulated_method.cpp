#include "tests/support/simulated_method.h"

#include "core/dossier/presets.h"

#include <cmath>

namespace miara::simulated {

double Method::sd(double measured) const {
    return std::hypot(noise, measured * std::hypot(withinRun, betweenRuns, betweenMatrices));
}

Content validationOf(const Method& method, Noise& noise, double scale, const QString& unit) {
    const auto written = [=](double value) {
        return QString::number(QString::number(value, 'g', 5).toDouble() * scale, 'g', 12);
    };
    const auto run = [&](double level, int count) {
        const double today = noise.normal(level, level * method.betweenRuns);
        QStringList results;
        while (results.size() < count)
            results << written(noise.normal(today, std::hypot(method.noise, level * method.withinRun)));
        return results;
    };
    Content content = startingContent();
    setAll(content, {{"simulated", "yes"},
                     {"method", "Simulated method"},
                     {"matrix", "Water"},
                     {"intended_use", "Monitoring"},
                     {"unit", unit},
                     {"range.low", written(1)},
                     {"range.high", written(100)},
                     {"limits.method", "eurachem"},
                     {"include.budget", "no"},
                     {"uncertainty.target", "20 %"}});
    QMap<QString, QList<QStringList>> tables;
    for (const double level : method.standards) {
        QStringList& row = tables["calibration"].emplace_back(QStringList{written(level)});
        while (row.size() <= method.readings)
            row << noise.text(500 * method.response(level), std::hypot(4, 8 * level), 2);
    }
    for (int i = 0; i < 10; ++i)
        tables["blanks"] << run(0, 1);
    for (const double level : method.precisionAt)
        for (int day = 1; day <= 6; ++day)
            tables["precision"] << QStringList{"P" + QString::number(level), QString::number(day)} +
                                       run(level * method.recovery(level), 4);
    for (const double level : method.materialsAt) {
        const double found =
            level * method.recovery(level) * noise.normal(1, std::hypot(0.004, method.betweenMatrices));
        for (int i = 0; i < 10; ++i)
            tables["trueness"] << QStringList{"M" + QString::number(level), written(level), "0.4 %"} +
                                      run(found, 1);
    }
    for (int i = 0; i < method.duplicates; ++i)
        tables["top-down"] << QStringList{"duplicate", QString::number(i), "", ""} + run(20, 2);
    for (const auto& [table, rows] : tables.asKeyValueRange())
        setRows(content, 0, table, rows);
    return content;
}

} // namespace miara::simulated
