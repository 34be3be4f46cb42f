#pragma once

#include "core/study/study.h"
#include "core/text/text.h"

#include <random>

// Simulated studies: the examples, and the large ones of the benchmarks.
namespace miara::simulated {

/// The same numbers with any standard library, which std::normal_distribution does not promise.
class Noise {
public:
    explicit Noise(unsigned seed) : m_engine(seed) {}

    double uniform(double low = 0, double high = 1);
    double normal(double mean = 0, double sd = 1);
    QString text(double mean, double sd, int decimals) { return QString::number(normal(mean, sd), 'f', decimals); }

private:
    std::mt19937 m_engine;
};

/// Rows in the order of the table's usual columns; further cells repeat the last.
void setRows(Content& content, qsizetype analyte, const QString& table, const QList<QStringList>& rows);
void setAll(Content& content, const QMap<QString, QString>& settings);

/// The examples' own words and decimal marks, as an analyst would have typed them in that language.
QString wordedIn(Language language, QString text);
Content wordedIn(Language language, Content content);

/// With a history in which the plan came first.
Study plannedThenMeasured(const Content& plan, const Content& measured, Language language);

Study sulfurInDiesel(Language language = Language::English);
Study selenomethionine(Language language = Language::English);
Study metalsInWater(Language language = Language::English);

/// Verified against r and R, with a legal minimum.
Study flashPoint(Language language = Language::English);
Study phOfWater(Language language = Language::English);

/// Thirty in two matrices under SANTE; pymetrozine and spinosad fail.
Study pesticides(Language language = Language::English);

/// As the metals, with that many analytes.
Study manyAnalytes(int count);

} // namespace miara::simulated
