#include "core/dossier/presets.h"
#include "core/dossier/rule_sets.h"
#include "core/study/editing.h"
#include "tests/support/simulated.h"

#include <cmath>

namespace miara::simulated {
namespace {

QStringList pesticideNames(Language language) {
    return QString(
               language == Language::English
                   ? "Acetamiprid Azoxystrobin Boscalid Buprofezin Carbendazim Chlorantraniliprole Cyprodinil "
                     "Difenoconazole Dimethoate Dimethomorph Fenhexamid Fludioxonil Fluopyram Imazalil "
                     "Imidacloprid "
                     "Indoxacarb Metalaxyl Methoxyfenozide Myclobutanil Pirimicarb Propiconazole Pymetrozine "
                     "Pyraclostrobin Pyrimethanil Spinosad Tebuconazole Thiabendazole Thiacloprid Thiamethoxam "
                     "Trifloxystrobin"
                   : "Acetamipryd Azoksystrobina Boskalid Buprofezyna Karbendazym Chlorantraniliprol Cyprodynil "
                     "Difenokonazol Dimetoat Dimetomorf Fenheksamid Fludioksonil Fluopyram Imazalil Imidachlopryd "
                     "Indoksakarb Metalaksyl Metoksyfenozyd Mychlobutanil Pirymikarb Propikonazol Pimetrozyna "
                     "Piraklostrobina Pirymetanil Spinosad Tebukonazol Tiabendazol Tiachlopryd Tiametoksam "
                     "Trifloksystrobina")
        .split(u' ');
}

struct Commodity {
    const char* name;
    double recovery;
    double cv;
    double signal; ///< in its extract, against that in solvent
};

void addPesticide(Content& content, Noise& noise, qsizetype analyte, const QList<Commodity>& commodities) {
    const double slope = 1000 * std::round(noise.uniform(400, 9000));
    const auto response = [&](double level, double signal) {
        return noise.text(slope * level * signal, 0.025 * slope * level * signal, 0);
    };
    QList<QStringList> standards;
    QList<QStringList> media;
    QList<QStringList> spikes;
    QList<QStringList> series;
    const QList<double> levels{0.005, 0.01, 0.02, 0.05, 0.1, 0.2};
    for (const double level : levels) {
        standards << QStringList{cellText(level), response(level, 1), response(level, 1)};
        media << QStringList{"solvent", cellText(level), response(level, 1), response(level, 1)};
    }
    for (const Commodity& commodity : commodities) {
        for (const double level : levels)
            media << QStringList{commodity.name, cellText(level), response(level, commodity.signal),
                                 response(level, commodity.signal)};
        for (const double level : {0.01, 0.1})
            for (int i = 0; i < 5; ++i)
                spikes << QStringList{commodity.name, cellText(level), "1 %",
                                      noise.text(level * commodity.recovery,
                                                 level * commodity.recovery * commodity.cv, level < 0.05 ? 5 : 4)};
    }
    const Commodity& first = commodities.front();
    for (const double level : {0.01, 0.1})
        for (const char* day : {"1", "2", "3"}) {
            const double mean = noise.normal(level * first.recovery, 0.02 * level);
            series << QStringList{cellText(level), day};
            for (int i = 0; i < 5; ++i)
                series.last() << noise.text(mean, mean * first.cv, level < 0.05 ? 5 : 4);
        }
    setRows(content, analyte, "calibration", standards);
    setRows(content, analyte, "matrix_slopes", media);
    setRows(content, analyte, "trueness", spikes);
    setRows(content, analyte, "precision", series);
}

} // namespace

Study pesticides(Language language) {
    Noise noise(11312);
    Content content = withRules(startingContent(), loadRules("pesticides"));
    setAll(content, {{"simulated", "yes"},
                     {"laboratory.name", "Example laboratory"},
                     {"method", "Pesticide residues by QuEChERS and LC-MS/MS"},
                     {"method.document", "PB-31, issue 1"},
                     {"matrix", "Apple and wheat"},
                     {"intended_use", "Checking residues against MRLs, which are invented here"},
                     {"unit", "mg/kg"},
                     {"range.low", "0.01"},
                     {"range.high", "0.2"},
                     {"equipment", "LC-MS/MS system MS-3"},
                     {"people", "Analyst A"},
                     {"linearity.response_unit", "counts"},
                     {"linearity.weights", "1/x2"},
                     {"trueness.correction", "uncorrected"},
                     {"include.budget", "no"}});
    const QStringList names = pesticideNames(Language::English);
    content.analytes.clear();
    for (const QString& name : pesticideNames(language)) {
        content.analytes << Analyte{{}, name};
        content.setSetting(content.analytes.size() - 1, "conformity.upper",
                           QStringList{"0.01", "0.05", "0.1", "0.02", "0.2"}[content.analytes.size() % 5]);
    }
    Study study =
        newStudy({wordedIn(language, "Analyst A"), "2026-04-07T10:30:00.000+02:00"}, wordedIn(language, content));
    for (qsizetype i = 0; i < names.size(); ++i) {
        const double recovery = noise.uniform(0.9, 1.02);
        // One is lost in the extraction of wheat, and the other's results scatter there.
        addPesticide(content, noise, i,
                     {{"Apple", recovery, 0.05, noise.uniform(0.94, 1.04)},
                      {"Wheat", names[i] == "Pymetrozine" ? 0.58 : recovery - 0.03,
                       names[i] == "Spinosad" ? 0.33 : 0.06, noise.uniform(0.89, 0.98)}});
    }
    applyEdit(study, wordedIn(language, content),
              {wordedIn(language, "Analyst A"), "2026-04-14T10:30:00.000+02:00"}, "import");
    return study;
}

} // namespace miara::simulated
