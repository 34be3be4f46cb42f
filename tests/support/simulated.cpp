#include "tests/support/simulated.h"

#include "core/analyses/budget/budget.h"
#include "core/dossier/presets.h"
#include "core/study/editing.h"
#include "core/text/cell_number.h"

#include <cmath>
#include <numbers>

namespace miara::simulated {
namespace {

Stamp analystOn(int day, Language language = Language::English) {
    return {wordedIn(language, "Analyst A"), QString("2026-03-%1T10:30:00.000+01:00").arg(day, 2, 10, QChar(u'0'))};
}

QStringList draws(Noise& noise, int count, double mean, double sd, int decimals) {
    QStringList texts;
    while (texts.size() < count)
        texts << noise.text(mean, sd, decimals);
    return texts;
}

/// Scatter that is constant near zero and proportional higher up.
struct Scatter {
    double floor;
    double relative;
    int decimals;

    [[nodiscard]] double at(double level) const { return std::hypot(floor, relative * level); }
};

QList<QStringList> calibrationRows(Noise& noise, const QList<double>& levels, int replicates, double slope,
                                   double intercept, Scatter scatter) {
    QList<QStringList> rows;
    for (const double x : levels)
        rows << QStringList{cellText(x)} +
                    draws(noise, replicates, intercept + slope * x, scatter.at(slope * x), scatter.decimals);
    return rows;
}

QList<QStringList> precisionRows(Noise& noise, const QList<double>& levels, Scatter scatter) {
    QList<QStringList> rows;
    for (const double level : levels)
        for (const char* series : {"A", "B", "C"})
            rows << QStringList{cellText(level), series} + draws(noise, 10,
                                                                 noise.normal(level, 0.7 * scatter.at(level)),
                                                                 scatter.at(level), scatter.decimals);
    return rows;
}

QList<QStringList> materialRows(Noise& noise, const QString& name, double reference, double u, double recovery,
                                double native, Scatter scatter) {
    QList<QStringList> rows;
    for (int i = 0; i < 10; ++i) {
        const double level = native + recovery * reference;
        rows << (i == 0 ? QStringList{name, cellText(reference), cellText(u)} : QStringList(3, QString()));
        rows.last() << noise.text(level, scatter.at(level), scatter.decimals)
                    << (native > 0 && i < 5 ? noise.text(native, scatter.at(native), scatter.decimals) : QString());
    }
    return rows;
}

QList<QStringList> column(const QStringList& texts) {
    QList<QStringList> rows;
    for (const QString& text : texts)
        rows << QStringList{text};
    return rows;
}

Content sulfurPlan() {
    Content content = startingContent();
    content.analytes[0].name = "S";
    setAll(content, {{"simulated", "yes"},
                     {"laboratory.name", "Example laboratory"},
                     {"method", "Sulfur in diesel fuel by ultraviolet fluorescence"},
                     {"method.document", "PB-12, issue 3"},
                     {"method.origin", "modified"},
                     {"matrix", "Diesel fuel"},
                     {"intended_use", "Checking the limit of 10 mg/kg"},
                     {"unit", "mg/kg"},
                     {"range.low", "3"},
                     {"range.high", "50"},
                     {"equipment", "UV fluorescence analyser UVF-1\nAnalytical balance W-2"},
                     {"materials", "Dibutyl sulfide in isooctane\nDiesel reference materials CRM-1 and CRM-2"},
                     {"people", "Analyst A, Analyst B"},
                     {"linearity.response_unit", "counts"},
                     {"linearity.weights", "1/x"},
                     {"limits.loq", "3"},
                     {"uncertainty.target", "20 %"},
                     {"uncertainty.measurand", "Mass fraction of total sulfur in the fuel"},
                     {"include.budget", "no"},
                     {"include.selectivity", "yes"},
                     {"include.robustness", "yes"},
                     {"include.interlaboratory", "yes"},
                     {"selectivity.difference", "5 %"},
                     {"conformity.upper", "10"},
                     {"conformity.rule", "four-outcomes"}});
    setRows(content, 0, "factors",
            {{"Furnace temperature", "1075 °C", "1050 °C"},
             {"Oxygen flow", "450 mL/min", "420 mL/min"},
             {"Injection rate", "1.0 µL/s", "1.2 µL/s"},
             {"Injected volume", "20 µL", "18 µL"}});
    return content;
}

void addMetal(Content& content, Noise& noise, qsizetype analyte, double recovery, double bend) {
    const double slope = std::round(noise.uniform(800, 9000));
    QList<QStringList> standards;
    for (const double x : {0.5, 1.0, 5.0, 10.0, 25.0, 50.0})
        standards +=
            calibrationRows(noise, {x}, 6, slope * (1 - bend * x), 0.004 * slope, {0.006 * slope, 0.012, 0});
    const Scatter scatter{0.015, 0.02, 3};
    setRows(content, analyte, "calibration", standards);
    setRows(content, analyte, "blanks", column(draws(noise, 10, 0.02, 0.015, 3)));
    setRows(content, analyte, "precision", precisionRows(noise, {1, 25}, scatter));
    setRows(content, analyte, "trueness",
            materialRows(noise, "Spike 1", 1, 0.01, recovery, 0, scatter) +
                materialRows(noise, "Spike 25", 25, 0.2, recovery, 0, scatter));
}

Content metalsPlan(const QStringList& names) {
    Content content = startingContent();
    setAll(content, {{"simulated", "yes"},
                     {"laboratory.name", "Example laboratory"},
                     {"method", "Metals in drinking water by ICP-MS"},
                     {"method.document", "PB-07, issue 1"},
                     {"matrix", "Drinking water"},
                     {"intended_use", "Monitoring drinking water against its parametric values"},
                     {"unit", "µg/L"},
                     {"density", "1"},
                     {"range.low", "0.5"},
                     {"range.high", "50"},
                     {"equipment", "ICP-MS spectrometer MS-1"},
                     {"people", "Analyst A"},
                     {"linearity.weights", "1/x2"},
                     {"linearity.response_unit", "cps"},
                     {"include.budget", "no"},
                     {"uncertainty.target", "25 %"}});
    content.analytes.clear();
    for (const QString& name : names)
        content.analytes << Analyte{{}, name};
    return content;
}

} // namespace

double Noise::uniform(double low, double high) {
    return std::lerp(low, high, (static_cast<double>(m_engine()) + 0.5) / 0x1p32);
}

double Noise::normal(double mean, double sd) {
    const double radius = std::sqrt(-2 * std::log(uniform()));
    return mean + sd * radius * std::cos(2 * std::numbers::pi * uniform());
}

void setRows(Content& content, qsizetype analyte, const QString& tableId, const QList<QStringList>& rows) {
    Table table = Content().table(0, tableId);
    for (qsizetype row = 0; row < rows.size(); ++row)
        for (qsizetype i = 0; i < rows[row].size(); ++i)
            table.setCell(row, i, {rows[row][i]});
    content.setTable(analyte, tableId, table);
}

void setAll(Content& content, const QMap<QString, QString>& settings) {
    for (const auto& [key, value] : settings.asKeyValueRange())
        content.setSetting(allAnalytes, key, value);
}

Study sulfurInDiesel(Language language) {
    Noise noise(20868);
    Content content = sulfurPlan();
    Study study = newStudy(analystOn(2, language), wordedIn(language, content));
    const Scatter scatter{0.09, 0.016, 2};
    QList<QStringList> standards;
    for (const double x : {2.0, 5.0, 10.0, 20.0, 35.0, 50.0})
        standards += calibrationRows(noise, {x}, 7, 1240, 15, {55 * std::sqrt(x), 0, 0});
    standards[3][4] = "26830";
    setRows(content, 0, "calibration", standards);
    setRows(content, 0, "blanks", column(draws(noise, 10, 0.25, 0.14, 2)));
    applyEdit(study, wordedIn(language, content), analystOn(3, language));

    Table calibration = content.table(0, "calibration");
    calibration.rows[3].cells[4].exclusion = "Outlier by Grubbs' test; the syringe dripped during this injection";
    content.setTable(0, "calibration", calibration);
    applyEdit(study, wordedIn(language, content), analystOn(4, language));

    setRows(content, 0, "precision", precisionRows(noise, {3, 10, 45}, scatter));
    setRows(content, 0, "conditions",
            {{"A", "Analyst A", "2026-03-05", "UVF-1", "L-41"},
             {"B", "Analyst B", "2026-03-09", "UVF-1", "L-41"},
             {"C", "Analyst A", "2026-03-12", "UVF-1", "L-42"}});
    setRows(content, 0, "trueness",
            materialRows(noise, "CRM-1", 8.6, 0.15, 0.993, 0, scatter) +
                materialRows(noise, "CRM-2", 42.1, 0.55, 1.004, 0, scatter) +
                materialRows(noise, "Spiked diesel", 15, 0.1, 0.99, 6.2, scatter));
    setRows(
        content, 0, "interlaboratory",
        {{"Round 1", "7.9", "8.15", "0.62", "0.25", "0.11"}, {"Round 2", "23.4", "22.9", "1.3", "0.6", "0.24"}});
    QList<QStringList> interferents;
    for (const char* name : {"Nitrogen, 100 mg/kg", "FAME, 7 %"})
        for (int i = 0; i < 4; ++i)
            interferents << QStringList{i == 0 ? name : "", noise.text(9.8, 0.18, 2), noise.text(9.9, 0.18, 2)};
    setRows(content, 0, "selectivity", interferents);
    setRows(content, 0, "robustness", column(draws(noise, 8, 10, 0.13, 2)));
    QList<QStringList> duplicates;
    for (const double level : {2.9, 3.2, 3.5, 5.1, 6.8, 7.5, 8.2, 8.9, 9.6, 12.5, 24.0, 38.0})
        duplicates << QStringList{"duplicate", "Sample " + QString::number(duplicates.size() + 1), "", ""} +
                          draws(noise, 2, level, 1.4 * scatter.at(level), 2);
    setRows(content, 0, "top-down", duplicates);
    content.setSetting(0, "conformity.result", "9.2");
    applyEdit(study, wordedIn(language, content), analystOn(13, language));
    return study;
}

Study selenomethionine(Language language) {
    Noise noise(7882);
    Content content = startingContent();
    content.analytes[0].name = "SeMet";
    setAll(content, {{"simulated", "yes"},
                     {"laboratory.name", "Example laboratory"},
                     {"method", "Selenomethionine in yeast by HPLC-ICP-MS"},
                     {"method.document", "PB-21, issue 1"},
                     {"matrix", "Selenised yeast"},
                     {"intended_use", "Checking the content declared for feed additives"},
                     {"range.low", "1500"},
                     {"range.high", "6000"},
                     {"linearity.sample_factor", "6270"},
                     {"materials", "Selenised yeast reference material CRM-3"},
                     {"unit", "mg/kg"},
                     {"linearity.response_unit", "counts"},
                     {"equipment", "HPLC-ICP-MS system MS-2\nAnalytical balance W-1"},
                     {"people", "Analyst A"},
                     {"uncertainty.target", "10 %"},
                     {"uncertainty.measurand", "Mass fraction of selenomethionine, on a dry basis"},
                     {"include.budget2", "yes"},
                     {"include.top-down", "no"},
                     {"budget.repeatability", "no"},
                     {"budget.trials", "1000000"}});
    content = withBudgetTemplate(withBudgetTemplate(content, 0, "budget", "multipoint", 2, language), 0, "budget2",
                                 "single-point", 0, language);
    Study study = newStudy(analystOn(16, language), wordedIn(language, content));
    setRows(content, 0, "calibration",
            calibrationRows(noise, {0.2, 0.4, 0.6, 0.8, 1.0}, 6, 118000, 60, {620, 0, 0}));
    const auto readings = [&](int count, double mean, double sd, int decimals) {
        return draws(noise, count, mean, sd, decimals).join("; ");
    };
    // Value, unit, U, k and readings, for the template's rows in their order.
    const auto fill = [&](const QString& id, const QList<QStringList>& rows) {
        Table table = content.table(0, id);
        const QStringList roles{"value", "unit", "uncertainty", "k", "readings"};
        for (qsizetype row = 0; row < rows.size(); ++row)
            for (qsizetype i = 0; i < rows[row].size(); ++i)
                table.setCell(row, table.columns.indexOf(roles[i]), {rows[row][i]});
        content.setTable(0, id, table);
    };
    const auto mass = [](const char* grams) { return QStringList{grams, "g", "0.0002", "2"}; };
    const auto read = [](const char* unit, const QString& list) { return QStringList{"", unit, "", "", list}; };
    const QStringList moisture = read("", readings(4, 1.049, 0.003, 4));
    fill("budget.inputs", {read("mg/kg", readings(3, 61200, 620, 0)), mass("10.0412"), mass("0.0503"),
                           mass("15.0218"), mass("0.5011"), read("", readings(6, 3250, 45, 0)),
                           read("", readings(5, 3250, 90, 0)), mass("1.0012"), mass("0.9544"), moisture});
    fill("budget2.inputs", {read("counts", readings(5, 61200, 620, 0)),
                            mass("0.0503"),
                            {"163.4", "µg", "6.9", "2"},
                            {"", "", "0.65", "2"},
                            read("counts", readings(5, 63900, 650, 0)),
                            read("", readings(6, 3250, 45, 0)),
                            mass("1.0012"),
                            mass("0.9544"),
                            moisture});
    // Intermediate precision takes the place of the template's repeatability, and the study's recovery joins it.
    content.setSetting(allAnalytes, "budget.model", content.setting(0, "budget.model") + " * f_I / R");
    Table inputs = content.table(0, "budget.inputs");
    for (const auto& [name, link, description] :
         {std::tuple("f_I", "precision", "Intermediate precision"), std::tuple("R", "recovery", "Recovery")}) {
        const qsizetype row = inputs.rows.size();
        for (const auto& [role, text] :
             {std::pair("name", name), std::pair("distribution", link), std::pair("description", description)})
            inputs.setCell(row, inputs.columns.indexOf(role), {text});
    }
    content.setTable(0, "budget.inputs", inputs);
    const Scatter scatter{15, 0.012, 0};
    setRows(content, 0, "precision", precisionRows(noise, {1600, 3250, 5600}, scatter));
    setRows(content, 0, "trueness", materialRows(noise, "CRM-3", 3190, 45, 0.995, 0, scatter));
    applyEdit(study, wordedIn(language, content), analystOn(18, language));
    return study;
}

Study metalsInWater(Language language) {
    Noise noise(17294);
    const QStringList names{"As", "Cd", "Co", "Cr", "Cu", "Mn", "Ni", "Pb", "Sb", "Se"};
    Content content = metalsPlan(names);
    content.setSetting(names.indexOf("Cd"), "limits.loq", "0.3");
    content.setSetting(allAnalytes, "trueness.bias", "10 %");
    Study study = newStudy(analystOn(23, language), wordedIn(language, content));
    // Copper's curve bends and selenium is recovered poorly, so that the overview has something to show.
    for (qsizetype i = 0; i < names.size(); ++i)
        addMetal(content, noise, i, names[i] == "Se" ? 0.84 : noise.normal(1, 0.006), names[i] == "Cu" ? 0.004 : 0);
    applyEdit(study, wordedIn(language, content), analystOn(27, language));
    return study;
}

Study manyAnalytes(int count) {
    Noise noise(500);
    QStringList names;
    while (names.size() < count)
        names << "Compound " + QString::number(names.size() + 1);
    Content content = metalsPlan(names);
    Study study = newStudy(analystOn(2), content);
    for (int i = 0; i < count; ++i)
        addMetal(content, noise, i, noise.normal(1, 0.01), 0);
    applyEdit(study, content, analystOn(3), "import");
    return study;
}

} // namespace miara::simulated
