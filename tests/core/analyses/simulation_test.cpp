#include "core/analyses/uncertainty/uncertainty.h"
#include "core/dossier/design_forecast.h"
#include "core/dossier/protocol.h"
#include "core/export/exports.h"
#include "core/stats/distributions.h"
#include "core/study/editing.h"
#include "tests/support/simulated_method.h"
#include "tests/support/suite.h"

Q_DECLARE_METATYPE(miara::simulated::Method)

namespace miara::test {

/// Validates methods whose truth is known. docs/methods.md quotes the rates that this suite prints.
class SimulationTest : public QObject {
    Q_OBJECT

    using Method = simulated::Method;
    static constexpr int validations = 400;

    static Method anyMethod(simulated::Noise& noise) {
        const double low = noise.uniform(0.75, 1.1);
        const double high = noise.uniform() < 0.5 ? low : noise.uniform(0.85, 1.1);
        return {.noise = noise.uniform(0.005, 0.12),
                .withinRun = noise.uniform(0.01, 0.07),
                .betweenRuns = noise.uniform(0, 0.04),
                .recovery = [=](double level) { return level < 5 ? low : high; },
                .duplicates = static_cast<int>(noise.uniform(0, 3))};
    }

private slots:
    void judgesMethodsRightly_data() {
        QTest::addColumn<Method>("method");
        QTest::addColumn<QString>("truth");
        QTest::newRow("ordinary") << Method() << "good";
        QTest::newRow("single readings over three decades")
            << Method{.standards = {1, 2, 5, 10, 20, 50, 100, 200, 500, 1000}, .readings = 1} << "good";
        QTest::newRow("duplicate readings and a blank standard")
            << Method{.standards = {0, 1, 2.5, 5, 10, 25, 50, 100}, .readings = 2} << "good";
        QTest::newRow("a steady recovery of 87 %") << Method{.recovery = [](double) { return 0.87; }} << "good";
        QTest::newRow("two pairs of duplicates") << Method{.withinRun = 0.035, .duplicates = 2} << "good";
        QTest::newRow("small: two analysts, ten results each, trueness on one day")
            << Method{.days = 2, .replicates = 10, .truenessDays = 1} << "good";
        QTest::newRow("small: three days of three, one material") << Method{.withinRun = 0.012,
                                                                            .betweenRuns = 0.02,
                                                                            .materialsAt = {12},
                                                                            .days = 3,
                                                                            .replicates = 3,
                                                                            .truenessDays = 1}
                                                                  << "good";
        QTest::newRow("small: six days, trueness on one")
            << Method{.withinRun = 0.012, .betweenRuns = 0.025, .truenessDays = 1} << "good";
        QTest::newRow("recovery differs by matrix")
            << Method{.betweenMatrices = 0.05, .materialsAt = {4, 8, 15, 30, 50, 70, 90}} << "either";
        QTest::newRow("noisy blanks, precision high up")
            << Method{.noise = 0.08, .precisionAt = {7, 40, 100}, .materialsAt = {7, 40, 80}} << "either";
        QTest::newRow("recoveries of 82 and 109 %")
            << Method{.recovery = [](double level) { return level < 5 ? 0.82 : 1.09; }} << "bad";
        QTest::newRow("CV of 14 %, one pair of duplicates") << Method{.withinRun = 0.14, .duplicates = 1} << "bad";
        QTest::newRow("the detector saturates")
            << Method{.response = [](double level) { return level * (1 - 0.003 * level); }} << "bad";
        QTest::newRow("measured only at 5,000") << Method{.precisionAt = {5000}, .materialsAt = {5000}} << "bad";
    }

    void judgesMethodsRightly() {
        QFETCH(Method, method);
        QFETCH(QString, truth);
        simulated::Noise noise(17025);
        const QList<double> levels{1, 8, 90};
        QList<double> covered(levels.size());
        QList<std::vector<double>> widths(levels.size());
        double fit = 0;
        for (int i = 0; i < validations; ++i) {
            Content content = validationOf(method, noise);
            fit += findingsOf(content, "report").verdict == Outcome::Pass ? 1 : 0;
            for (qsizetype k = 0; k < levels.size() && truth != "bad"; ++k) {
                const double measured = levels[k] * method.recovery(levels[k]);
                content.setSetting(0, "top-down.at", QString::number(measured));
                const Findings found = findingsOf(content, "top-down");
                const double sd = method.sd(measured) * found.value("at.value") / measured;
                const double error = found.value("at.value") - levels[k];
                const double expanded = found.value("at.expanded");
                covered[k] +=
                    stats::normalCdf((expanded - error) / sd) - stats::normalCdf((-expanded - error) / sd);
                widths[k].push_back(expanded / (2 * std::hypot(sd, error)));
            }
        }
        qInfo("fit in %.1f %%", 100 * fit / validations);
        QVERIFY(truth != "good" || fit >= 0.9 * validations);
        QVERIFY(truth != "bad" || fit <= 0.05 * validations);
        if (truth == "bad")
            return;
        double widest = 0;
        for (const std::vector<double>& each : widths)
            widest = std::max(widest, stats::median(each));
        const double coverage = std::ranges::min(covered) / validations;
        qInfo("coverage %.1f %%, width %.2f", 100 * coverage, widest);
        QCOMPARE_GE(coverage, 0.93);
        // With two or three days k is 3, which alone makes U half as wide again.
        QCOMPARE_LE(widest, QString(QTest::currentDataTag()).startsWith("small") ? 2 : 1.5);
    }

    void anUnbiasedMethodIsSeldomCorrected() {
        simulated::Noise noise(29);
        double corrected = 0;
        for (int i = 0; i < validations; ++i)
            if (findingsOf(validationOf({.withinRun = 0.015, .betweenRuns = 0.03, .truenessDays = 1}, noise),
                           "top-down")
                    .value("correction") != 1)
                ++corrected;
        qInfo("corrected in %.1f %%", 100 * corrected / validations);
        QCOMPARE_LE(corrected, 0.1 * validations);
    }

    /// Each study's advice is followed: the method is validated anew with that many more days.
    void theAdviceOnMoreDaysComesTrue() {
        simulated::Noise noise(7);
        const Method small{
            .withinRun = 0.02, .betweenRuns = 0.025, .days = 3, .truenessDays = 1, .resultsOfMaterial = 4};
        std::vector<double> foundOverForetold;
        std::vector<double> foundOverBefore;
        for (int i = 0; i < validations / 2; ++i) {
            Evaluator evaluator(Inputs(validationOf(small, noise), 0));
            const std::optional<Outlook> outlook = evaluator.of("uncertainty").detail(uncertainty::step)->outlook;
            if (!outlook)
                continue;
            Method larger = small;
            larger.days += outlook->work.precisionDays;
            larger.truenessDays += outlook->work.truenessDays;
            larger.resultsOfMaterial *= larger.truenessDays;
            Content content = validationOf(larger, noise);
            content.setSetting(0, "top-down.at", QString::number(outlook->level));
            const double found = findingsOf(content, "top-down").value("at.expanded");
            foundOverForetold.push_back(found / outlook->then);
            foundOverBefore.push_back(found / outlook->now);
        }
        qInfo("advised in %d; U found over U foretold %.2f, over U before %.2f",
              static_cast<int>(foundOverForetold.size()), stats::median(foundOverForetold),
              stats::median(foundOverBefore));
        QCOMPARE_GE(stats::count(foundOverForetold), validations / 8);
        CHECK_NEAR(stats::median(foundOverForetold), 1, 0.15);
        QCOMPARE_LE(stats::median(foundOverBefore), 0.85);
    }

    void theForecastOfADesignComesTrue_data() {
        QTest::addColumn<int>("days");
        QTest::addColumn<int>("truenessDays");
        QTest::newRow("three days and one") << 3 << 1;
        QTest::newRow("six days and five") << 6 << 5;
    }

    void theForecastOfADesignComesTrue() {
        QFETCH(int, days);
        QFETCH(int, truenessDays);
        simulated::Noise noise(3);
        const Method method{.noise = 0.003,
                            .withinRun = 0.03,
                            .betweenRuns = 0.03,
                            .days = days,
                            .replicates = 10,
                            .truenessDays = truenessDays};
        std::vector<double> found;
        Content content;
        for (int i = 0; i < validations / 2; ++i) {
            content = validationOf(method, noise);
            content.setSetting(0, "top-down.at", "50");
            const Findings topDown = findingsOf(content, "top-down");
            found.push_back(topDown.value("at.expanded") / topDown.value("at.precision"));
        }
        content.setSetting(0, "precision.design.series", QString::number(days));
        const QString forecast = Text::join(designForecast(Inputs(content, 0))).plain(Language::English);
        const double foretold = QRegularExpression(R"(U of about ([\d.]+))").match(forecast).captured(1).toDouble();
        qInfo("U foretold %.1f·s_I, found %.2f·s_I", foretold, stats::median(found));
        CHECK_NEAR(stats::median(found) / foretold, 1, 0.15);
    }

    void aDuplicatePairNeverTakesUBelowWhatIntermediatePrecisionGives() {
        simulated::Noise noise(5725);
        for (int trial = 0; trial < 600; ++trial) {
            Method method = anyMethod(noise);
            method.duplicates = 0;
            Content content = validationOf(method, noise);
            content.setSetting(0, "top-down.at", QString::number(std::exp(noise.uniform(-1.5, 4.6))));
            const double level = std::exp(noise.uniform(-2, 4.6));
            const QString pair = QString("duplicate|S|||%1|%2")
                                     .arg(level)
                                     .arg(level * noise.normal(1, trial % 2 == 0 ? 0.001 : 0.05));
            const Findings without = findingsOf(content, "top-down");
            const Findings with = findingsOf(contentWith("top-down", {pair}, {}, content), "top-down");
            QVERIFY2(with.value("at.expanded") >= without.value("at.expanded") * (1 - 1e-12),
                     qPrintable(QString::number(trial)));
        }
    }

    void anotherUnitChangesNoVerdict() {
        simulated::Noise methods(11843);
        QSet<Outcome> seen;
        for (unsigned trial = 0; trial < 100; ++trial) {
            const Method method = anyMethod(methods);
            const auto stated = [&](double scale, const QString& unit) {
                simulated::Noise noise(trial);
                return validationOf(method, noise, scale, unit);
            };
            // The third has only its standards in another unit.
            Content mixed = stated(1, "ng/mL");
            mixed.setTable(0, "calibration", stated(1e-3, "mg/L").table(0, "calibration"));
            mixed.setSetting(0, "linearity.unit", "mg/dm³");
            const QList<Result> original = calculateAll(stated(1, "µg/L"));
            seen << original.last().verdict;
            for (const Content& other : {stated(1e-3, "mg/L"), stated(1e3, "ng/L"), mixed}) {
                const QList<Result> restated = calculateAll(other);
                QCOMPARE(restated.size(), original.size());
                for (qsizetype i = 0; i < original.size(); ++i) {
                    QVERIFY2(restated[i].verdict == original[i].verdict,
                             qPrintable(QString("%1 %2").arg(trial).arg(original[i].analysis)));
                    QVERIFY2(restated[i].checks == original[i].checks,
                             qPrintable(QString("%1 %2").arg(trial).arg(original[i].analysis)));
                }
            }
        }
        QVERIFY(seen.contains(Outcome::Pass));
        QVERIFY(seen.contains(Outcome::Fail));
    }

    void allFormsAgreeOnTheCorrection() {
        simulated::Noise noise(537);
        QSet<QString> kinds;
        for (int trial = 0; trial < 60; ++trial) {
            Content content = validationOf(anyMethod(noise), noise);
            simulated::setAll(content, {{"include.nordtest", "yes"},
                                        {"include.top-down", trial % 3 == 0 ? "no" : "yes"},
                                        {"trueness.correction", trial % 4 == 0 ? "uncorrected" : "corrected"}});
            const Report dossier = buildProtocol(newStudy(testStamp(), content), {"all"});
            QMap<QString, QString> sentences;
            for (const Section& form : dossier.sections)
                for (const QRegularExpressionMatch& match :
                     QRegularExpression("Results are (not )?corrected for recovery.*")
                         .globalMatch(plainText(form.blocks, Language::English)))
                    sentences[form.form] += match.captured();
            QCOMPARE(sentences.keys(), (QStringList{"27", "29", "52"}));
            QCOMPARE(sentences["27"], sentences["29"]);
            QCOMPARE(sentences["52"], sentences["29"]);
            const double factor = dossier.findings.last().value("correction");
            QCOMPARE(factor == 1, sentences["29"].contains("not corrected"));
            for (const Findings& findings : dossier.findings)
                QCOMPARE(findings.values.value("correction", factor), factor);
            kinds << sentences["29"].remove(QRegularExpression("[\\d.]"));
        }
        QCOMPARE_GE(kinds.size(), 3);
    }
};

const Register<SimulationTest> simulationTest;

} // namespace miara::test

#include "simulation_test.moc"
