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
    const auto drawDays = [&](int count) {
        QList<double> factors;
        while (factors.size() < count)
            factors << noise.normal(1, method.betweenRuns);
        return factors;
    };
    const auto run = [&](double level, double day, int count) {
        QStringList results;
        while (results.size() < count)
            results << written(noise.normal(level * day, std::hypot(method.noise, level * method.withinRun)));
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
        tables["blanks"] << run(0, 1, 1);
    const QList<double> days = drawDays(method.days);
    for (const double level : method.precisionAt)
        for (int day = 0; day < method.days; ++day)
            tables["precision"] << QStringList{"P" + QString::number(level), QString::number(day + 1)} +
                                       run(level * method.recovery(level), days[day], method.replicates);
    const QList<double> truenessDays = drawDays(method.truenessDays);
    for (const double level : method.materialsAt) {
        const double found =
            level * method.recovery(level) * noise.normal(1, std::hypot(0.004, method.betweenMatrices));
        for (int i = 0; i < method.resultsOfMaterial; ++i)
            tables["trueness"] << QStringList{"M" + QString::number(level), written(level), "0.4 %"} +
                                      run(found, truenessDays[i % method.truenessDays], 1);
    }
    content.setSetting(0, "trueness.days", QString::number(method.truenessDays));
    for (int i = 0; i < method.duplicates; ++i)
        tables["top-down"] << QStringList{"duplicate", QString::number(i), "", ""} +
                                  run(20, drawDays(1).front(), 2);
    for (const auto& [table, rows] : tables.asKeyValueRange())
        setRows(content, 0, table, rows);
    return content;
}

} // namespace miara::simulated
