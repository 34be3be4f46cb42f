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
        QVERIFY(coverage >= 0.93 && widest <= 1.5);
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
                for (qsizetype i = 0; i < original.size(); ++i)
                    QVERIFY2(restated[i].verdict == original[i].verdict && restated[i].checks == original[i].checks,
                             qPrintable(QString("%1 %2").arg(trial).arg(original[i].analysis)));
            }
        }
        QVERIFY(seen.contains(Outcome::Pass) && seen.contains(Outcome::Fail));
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
            QVERIFY(sentences["27"] == sentences["29"] && sentences["52"] == sentences["29"]);
            const double factor = dossier.findings.last().value("correction");
            QCOMPARE(factor == 1, sentences["29"].contains("not corrected"));
            for (const Findings& findings : dossier.findings)
                QCOMPARE(findings.values.value("correction", factor), factor);
            kinds << sentences["29"].remove(QRegularExpression("[\\d.]"));
        }
        QCOMPARE(kinds.size(), 3);
    }
};

const Register<SimulationTest> simulationTest;

} // namespace miara::test

#include "simulation_test.moc"
