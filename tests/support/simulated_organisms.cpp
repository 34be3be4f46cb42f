#include "tests/support/simulated_organisms.h"

#include "core/dossier/presets.h"
#include "core/text/cell_number.h"

#include <cmath>

namespace miara::simulated {
namespace {

Content planOfKind(const QString& kind, const QString& organism, const QMap<QString, QString>& settings) {
    Content plan = withPreset(startingContent(), kind);
    plan.analytes[0].name = organism;
    setAll(plan,
           {{"simulated", "yes"}, {"laboratory.name", "Example laboratory"}, {"people", "Analyst A, Analyst B"}});
    setAll(plan, settings);
    return plan;
}

Table tableOf(const QStringList& columns, const QList<QStringList>& rows) {
    Table table{columns};
    for (const QStringList& texts : rows) {
        Row& row = table.rows.emplace_back();
        for (const QString& text : texts)
            row.cells << Cell{text};
    }
    return table;
}

} // namespace

int poisson(Noise& noise, double mean) {
    const double least = std::exp(-mean);
    int count = 0;
    double product = noise.uniform();
    for (; product > least; ++count)
        product *= noise.uniform();
    return count;
}

int positives(Noise& noise, int tested, double probability) {
    int count = 0;
    for (int i = 0; i < tested; ++i)
        count += noise.uniform() < probability ? 1 : 0;
    return count;
}

QList<QStringList> platedSamples(Noise& noise, int samples, double technicalSd) {
    QList<QStringList> rows;
    for (int sample = 1; sample <= samples; ++sample) {
        const double colonies = noise.uniform(60, 130);
        for (const char* portion : {"A", "B"}) {
            const double mean = colonies * std::pow(10.0, noise.normal(0, technicalSd));
            for (const int step : {0, 1})
                rows << QStringList{QString::number(sample), portion, QString("10^-%1").arg(1 + sample % 4 + step),
                                    "1", QString::number(poisson(noise, step == 0 ? mean : mean / 10))};
        }
    }
    return rows;
}

QList<QStringList> tubedSamples(Noise& noise, int samples) {
    QList<QStringList> rows;
    for (int sample = 1; sample <= samples; ++sample) {
        const double perGram = noise.uniform(80, 200);
        for (const char* portion : {"A", "B"})
            for (const double amount : {0.1, 0.01, 0.001})
                rows << QStringList{QString::number(sample), portion, cellText(amount), "5",
                                    QString::number(positives(noise, 5, -std::expm1(-perGram * amount)))};
    }
    return rows;
}

Study colonyCount(Language language) {
    const Content plan = planOfKind("plates", "Aerobic colonies",
                                    {{"method", "Colony count at 30 °C by the pour plate technique"},
                                     {"method.document", "ISO 4833-1"},
                                     {"matrix", "Minced meat"},
                                     {"intended_use", "Checking the hygiene of production"},
                                     {"unit", "CFU/g"},
                                     {"conformity.upper", "500000"},
                                     {"counts.standard_sr", "0.12"},
                                     {"equipment", "Incubator IN-1"},
                                     {"materials", "Plate count agar"}});
    Content measured = plan;
    Noise noise(4833);
    setRows(measured, 0, "plates", platedSamples(noise, 12, 0.11));
    QList<QStringList> items;
    for (const double inoculum : {1.5e3, 4.2e4, 6.8e5}) {
        const auto found = [&] {
            return cellText(
                QString::number(inoculum * std::pow(10.0, noise.normal(-0.08, 0.12)), 'g', 2).toDouble());
        };
        items << QStringList{QString::number(items.size() + 1), cellText(inoculum), found(), found()};
    }
    setRows(measured, 0, "inoculated_items", items);
    return plannedThenMeasured(plan, measured, language);
}

Study salmonella(Language language) {
    const Content plan = planOfKind("detection", "Salmonella",
                                    {{"method", "Detection of Salmonella in 25 g"},
                                     {"method.document", "ISO 6579-1"},
                                     {"matrix", "Milk powder; Spices"},
                                     {"intended_use", "Checking that Salmonella is not detected"},
                                     {"unit", "CFU/25 g"},
                                     {"qualitative.lod50", "1"},
                                     {"qualitative.design.portions", "8"},
                                     {"qualitative.sensitivity", "90"},
                                     {"qualitative.specificity", "90"},
                                     {"equipment", "Incubator IN-1"},
                                     {"materials", "Buffered peptone water"}});
    Noise noise(6579);
    QList<QStringList> levels;
    QList<QStringList> known;
    for (const auto& [matrix, found, missed] : {std::tuple("Milk powder", 0.8, 0), {"Spices", 0.45, 1}}) {
        for (const double level : {0.0, 1.0, 3.0, 9.0})
            levels << QStringList{matrix, cellText(level), "8",
                                  QString::number(positives(noise, 8, -std::expm1(-found * level)))};
        known << QStringList{matrix, {}, "positive", "+", QString::number(45 - missed)};
        if (missed > 0)
            known << QStringList{matrix, {}, "positive", "−", QString::number(missed)};
        known << QStringList{matrix, {}, "negative", "−", "30"};
    }
    Content measured = plan;
    measured.setTable(0, "spiked_levels", tableOf({"group", "dose", "tested", "positive"}, levels));
    measured.setTable(0, "known_samples", tableOf({"group", "sample", "truth", "result", "count"}, known));
    return plannedThenMeasured(plan, measured, language);
}

} // namespace miara::simulated
