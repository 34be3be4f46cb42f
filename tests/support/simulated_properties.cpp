#include "core/dossier/presets.h"
#include "core/study/editing.h"
#include "core/text/cell_number.h"
#include "tests/support/simulated.h"

#include <QDate>

#include <cmath>

// Two methods with no calibration and no true zero. Each day has one error, which all of its results share.
namespace miara::simulated {
namespace {

/// A standard deviation that is a constant plus a share of the level.
struct LinearSpread {
    double constant = 0;
    double share = 0;

    [[nodiscard]] double at(double level) const { return constant + share * level; }
};

struct CertifiedMaterial {
    QString name;
    double value = 0;
    double u = 0;
};

class SimulatedBench {
public:
    SimulatedBench(unsigned seed, LinearSpread within, LinearSpread between, double step, int decimals)
        : m_noise(seed), m_within(within), m_between(between), m_step(step), m_decimals(decimals) {}

    /// Ten results at each level on each day, by two analysts in turn.
    void measurePrecision(Content& content, const QList<double>& levels, int count, const QString& equipment) {
        const QList<Day> days = nextDays(count);
        QList<QStringList> rows;
        for (const double level : levels)
            for (const Day& day : days) {
                rows << QStringList{cellText(level), QString::number(&day - days.constData() + 1)};
                for (int i = 0; i < 10; ++i)
                    rows.last() << read(level, day);
            }
        setRows(content, 0, "precision", rows);
        QList<QStringList> conditions;
        for (qsizetype i = 0; i < days.size(); ++i)
            conditions << QStringList{QString::number(i + 1), i % 2 == 0 ? "Analyst A" : "Analyst B", days[i].date,
                                      equipment};
        setRows(content, 0, "conditions", conditions);
    }

    /// Each material twice a day for five days.
    void measureTrueness(Content& content, const QList<CertifiedMaterial>& materials) {
        const QList<Day> days = nextDays(5);
        Table table{{"level", "reference", "u_reference", "date", "result", "native"}};
        for (const CertifiedMaterial& material : materials) {
            const double truth = m_noise.normal(material.value, material.u);
            for (const Day& day : days)
                for (int i = 0; i < 2; ++i)
                    table.rows << Row{{{material.name},
                                       {cellText(material.value)},
                                       {cellText(material.u)},
                                       {day.date},
                                       {read(truth, day)}}};
        }
        content.setTable(0, "trueness", table);
    }

private:
    struct Day {
        QString date;
        double error = 0; ///< in standard deviations
    };

    QList<Day> nextDays(int count) {
        QList<Day> days;
        for (; days.size() < count; m_today = m_today.addDays(m_today.dayOfWeek() == Qt::Friday ? 3 : 1))
            days << Day{m_today.toString(Qt::ISODate), m_noise.normal()};
        return days;
    }

    QString read(double level, const Day& day) {
        const double value = m_noise.normal(level + day.error * m_between.at(level), m_within.at(level));
        return QString::number(std::round(value / m_step) * m_step, 'f', m_decimals);
    }

    Noise m_noise;
    LinearSpread m_within;
    LinearSpread m_between;
    double m_step;
    int m_decimals;
    QDate m_today{2026, 4, 13};
};

} // namespace

Study plannedThenMeasured(const Content& plan, const Content& measured, Language language) {
    const QString who = wordedIn(language, "Analyst A");
    Study study = newStudy({who, "2026-04-09T10:30:00.000+02:00"}, wordedIn(language, plan));
    applyEdit(study, wordedIn(language, measured), {who, "2026-04-28T10:30:00.000+02:00"});
    return study;
}

Study flashPoint(Language language) {
    Content plan = withPreset(startingContent(), "standard-no-curve");
    plan.analytes[0].name = "Flash point";
    setAll(plan, {{"simulated", "yes"},
                  {"laboratory.name", "Example laboratory"},
                  {"method", "Flash point in a closed cup, by Pensky-Martens"},
                  {"method.document", "ISO 2719, procedure A"},
                  {"matrix", "Diesel fuel"},
                  {"intended_use", "Checking the minimum of 55 °C"},
                  {"unit", "°C"},
                  {"range.low", "45"},
                  {"range.high", "110"},
                  {"conformity.lower", "55"},
                  {"conformity.rule", "guard-band"},
                  {"resolution", "0.5"},
                  {"precision.standard_r", "0.029*x"},
                  {"precision.standard_reproducibility", "0.071*x"},
                  {"precision.design.levels", "45; 60; 110"},
                  {"precision.design.series", "2"},
                  {"trueness.design.levels", "53.2; 68.9"},
                  {"trueness.days", "5"},
                  {"trueness.bias", "2 °C"},
                  {"uncertainty.target", "5 °C"},
                  {"equipment", "Flash point tester FP-1"},
                  {"materials", "Flash point reference materials CRM-4 and CRM-5"},
                  {"people", "Analyst A, Analyst B"}});
    Content measured = plan;
    SimulatedBench bench(2720, {.share = 0.0075}, {.share = 0.005}, 0.5, 1);
    bench.measurePrecision(measured, {45, 60, 110}, 2, "FP-1");
    bench.measureTrueness(measured, {{"CRM-4", 53.2, 0.4}, {"CRM-5", 68.9, 0.4}});
    measured.setSetting(0, "conformity.result", "58.5");
    return plannedThenMeasured(plan, measured, language);
}

Study phOfWater(Language language) {
    Content plan = withPreset(startingContent(), "no-curve");
    plan.analytes[0].name = "pH";
    setAll(plan, {{"simulated", "yes"},
                  {"laboratory.name", "Example laboratory"},
                  {"method", "pH of water with a glass electrode"},
                  {"method.document", "PB-03, issue 2"},
                  {"matrix", "Drinking water"},
                  {"intended_use", "Checking that the pH lies between 6.5 and 9.5"},
                  {"unit", "pH"},
                  {"range.low", "4"},
                  {"range.high", "10"},
                  {"conformity.lower", "6.5"},
                  {"conformity.upper", "9.5"},
                  {"resolution", "0.01"},
                  {"precision.repeatability", "0.03 pH"},
                  {"precision.intermediate", "0.05 pH"},
                  {"precision.design.series", "5"},
                  {"trueness.design.levels", "4.01; 6.87; 9.18"},
                  {"trueness.days", "5"},
                  {"trueness.bias", "0.1 pH"},
                  {"uncertainty.target", "0.2 pH"},
                  {"include.budget", "no"},
                  {"equipment", "pH meter PH-1"},
                  {"materials", "Certified buffers B-4, B-7 and B-9"},
                  {"people", "Analyst A, Analyst B"}});
    Content measured = plan;
    SimulatedBench bench(10523, {.constant = 0.018}, {.constant = 0.014}, 0.01, 2);
    bench.measurePrecision(measured, {4, 7, 10}, 5, "PH-1");
    bench.measureTrueness(measured, {{"B-4", 4.01, 0.01}, {"B-7", 6.87, 0.01}, {"B-9", 9.18, 0.01}});
    measured.setSetting(0, "conformity.result", "7.42");
    return plannedThenMeasured(plan, measured, language);
}

} // namespace miara::simulated
