#include "core/analyses/budget/budget.h"
#include "core/report/analysis.h"
#include "tests/support/importing.h"

// Expected values are SciPy's least_squares and brentq, or follow from the test's own curves.
namespace miara::test {

class CurvedCalibrationTest : public QObject {
    Q_OBJECT

    using Settings = QMap<QString, QString>;

    static double assay(double x, double top = 2, double midpoint = 10) {
        return top + (0.05 - top) / (1 + std::pow(x / midpoint, 1.1));
    }

    /// Duplicates, of which the lowest and the highest read back 12 and −9.6 % off on the usual plate.
    static QStringList plate(const QString& name = "1", double top = 2, double midpoint = 10) {
        QStringList rows;
        for (const double x : {0.0, 0.25, 1.0, 2.0, 4.0, 8.0, 16.0, 32.0, 64.0, 512.0})
            for (int replicate = 0; replicate < 2; ++replicate) {
                const double error = 0.002 * static_cast<double>(7 * rows.size() % 5 - 2);
                rows << QString("%1|%2|%3").arg(name).arg(x).arg(assay(x, top, midpoint) + error, 0, 'f', 4);
            }
        return rows;
    }

    static QStringList threePlates() { return plate() + plate("2", 2.6, 12) + plate("3", 1.7, 9); }

    /// The slope is −58.04 mV for each decade.
    static QStringList electrode(const QString& day = "1", double offset = 0, double gain = 1) {
        QStringList rows;
        for (const auto& [x, potential] : {std::pair(0.1, 153.1), {1, 95.0}, {10, 37.2}, {100, -21.1}})
            rows << QString("%1|%2|%3").arg(day).arg(x).arg(offset + gain * potential);
        return rows;
    }

    static Content calibrated(const QString& curve, const QStringList& rows, Settings settings = {}) {
        Table table{{"series", "concentration", "response"}};
        for (const QString& row : rows) {
            const QStringList cells = row.split(u'|');
            table.rows << Row{{{cells[0]}, {cells[1]}, {cells[2]}}};
        }
        settings.insert("linearity.curve", curve);
        Content content = contentWith("calibration", {}, settings);
        content.setTable(0, "calibration", table);
        return content;
    }

    static Findings linearity(const QString& curve, const QStringList& rows, const Settings& settings = {}) {
        return findingsOf(calibrated(curve, rows, settings), "linearity");
    }

    static Remedy remedyFor(const QString& curve, const QStringList& rows) {
        return Evaluator(Inputs(calibrated(curve, rows), 0)).of("linearity").remedy;
    }

    static QString problemIn(const Findings& found) { return found.problem.plain(Language::English); }

    static QStringList withHook(QStringList rows) {
        const QString name = rows.last().section(u'|', 0, 0);
        return rows << name + "|5000|1.52" << name + "|5000|1.53";
    }

private slots:
    void aLogisticReadsASample() {
        const Findings found = linearity("4pl", plate(), {{"linearity.readings", "1"}});
        CHECK_NEAR(found.value("asymptote.infinite"), 2.00105797, 1e-8);
        CHECK_NEAR(found.value("half_response"), 10.00729173, 1e-7);
        CHECK_NEAR(found.value("prediction.x"), 9.546413455, 1e-7);
        CHECK_NEAR(found.value("prediction.u"), 0.06038147, 1e-7);
        QVERIFY(!found.values.contains("r"));
        QCOMPARE(found.verdict, Outcome::Pass);
        const Findings beyond = linearity("4pl", plate(), {{"linearity.readings", "2.002"}});
        QVERIFY(!beyond.has("prediction.x"));
        CHECK_CONTAINS(linesOf(beyond.warnings), "beyond an asymptote");
    }

    void theLowestAndTheHighestHaveTheirOwnLimit() {
        const auto verdictWith = [](const char* atEnds) {
            return linearity("4pl", plate(),
                             {{"linearity.standards.error", "3"}, {"linearity.standards.lowest_error", atEnds}})
                .verdict;
        };
        QCOMPARE(verdictWith("12.1"), Outcome::Pass);
        QCOMPARE(verdictWith("11.9"), Outcome::Fail);
    }

    void anchorPointsAreFittedAndNotJudged() {
        Settings settings{{"linearity.standards.error", "3"}, {"linearity.standards.lowest_error", "3"}};
        const Findings all = linearity("4pl", plate(), settings);
        QCOMPARE(all.verdict, Outcome::Fail);
        CHECK_CONTAINS(linesOf(all.warnings), "The standards from 1 to 64 read back well enough");
        settings.insert({{"range.low", "1"}, {"range.high", "64"}});
        const Findings anchored = linearity("4pl", plate(), settings);
        QCOMPARE(anchored.verdict, Outcome::Pass);
        QCOMPARE(anchored.value("standards.n"), 14);
        QCOMPARE(anchored.value("midpoint"), all.value("midpoint"));
        CHECK_CONTAINS(linesOf(anchored.notes), "not judged: 0.25; 512");
        settings["range.high"] = "487";
        QCOMPARE(linearity("4pl", plate(), settings).verdict, Outcome::Pass);
        settings["range.high"] = "488";
        QCOMPARE(linearity("4pl", plate(), settings).verdict, Outcome::Fail);
        settings["linearity.standards.top"] = "64";
        QCOMPARE(linearity("4pl", plate(), settings).verdict, Outcome::Pass);
    }

    void aRangeWithoutStandardsCannotPass() {
        const Content content = calibrated("4pl", plate(), {{"range.low", "100"}, {"range.high", "200"}});
        QCOMPARE(findingsOf(content, "linearity").verdict, Outcome::Inconclusive);
        CHECK_CONTAINS(wordsOf(content, "linearity"), "cannot be judged");
    }

    void theRangeEndsAtTheJudgedStandards() {
        const Findings found =
            findingsOf(calibrated("4pl", plate(), {{"range.low", "1"}, {"range.high", "64"}}), "range");
        QCOMPARE(found.value("range.low"), 1);
        QCOMPARE(found.value("range.high"), 64);
        CHECK_NEAR(found.value("level.1.error"), -0.596303, 1e-5);
        // An end between two standards needs the outer one.
        QCOMPARE(findingsOf(calibrated("4pl", plate(), {{"range.low", "0.5"}, {"range.high", "64"}}), "range")
                     .value("range.low"),
                 0.25);
    }

    void anAnchorCarriesTheRangeOnlyIfEachReadingIsGood() {
        const auto top = [](const QString& first, const QString& second) {
            const QStringList rows = plate().first(18) << "1|512|" + first << "1|512|" + second;
            return findingsOf(calibrated("4pl", rows, {{"range.low", "1"}, {"range.high", "400"}}), "range")
                .value("range.high");
        };
        // The curve gives 1.9746 there, and never reaches 2.
        QCOMPARE(top("1.9736", "1.9756"), 512);
        QCOMPARE(top("1.9446", "2.0046"), 64);
    }

    void everyReadingOfASampleNeedsAConcentration() {
        const auto read = [](const char* readings) {
            return linearity("4pl", plate(), {{"linearity.readings", readings}});
        };
        for (const char* readings : {"0.3; 3.5", "0.01; 1"}) {
            QVERIFY(!read(readings).has("prediction.x"));
            CHECK_CONTAINS(linesOf(read(readings).warnings), "beyond an asymptote");
        }
        CHECK_CONTAINS(linesOf(read("0.3; 1.5").warnings), "readings differ far more");
        CHECK_LACKS(linesOf(read("1; 1.004").warnings), "readings differ");
        const Content budget = contentWith("budget.inputs", {"x|||calibration"},
                                           {{"budget.model", "c = x"}, {"linearity.readings", "0.3; 3.5"}},
                                           calibrated("4pl", plate()));
        CHECK_CONTAINS(problemIn(findingsOf(budget, "budget")), "beyond an asymptote");
    }

    void theFormNamesOnlyWhatTheCurveHas() {
        const QString words = wordsOf(calibrated("4pl", plate()), "linearity");
        CHECK_CONTAINS(words, "Those of C and B are taken");
        CHECK_CONTAINS(words, "Each level has only 2 replicates");
        CHECK_CONTAINS(wordsOf(calibrated("4pl", plate().mid(1)), "linearity"),
                       "Several levels have too few replicates, down to 1");
        CHECK_CONTAINS(
            wordsOf(calibrated("4pl", plate().mid(1), {{"linearity.design.replicates", "2"}}), "linearity"),
            "A level has only 1 replicate;");
    }

    void aBudgetReadsDilutedSamplesAmongTheStandards() {
        const Content content = contentWith("budget.inputs", {"x|||calibration"},
                                            {{"budget.model", "c = x"},
                                             {"linearity.readings", "1"},
                                             {"range.low", "1"},
                                             {"range.high", "640"},
                                             {"range.dilution", "10"},
                                             {"linearity.standards.top", "64"}},
                                            calibrated("4pl", plate()));
        Evaluator evaluator(Inputs(content, 0));
        const Approach approach = budgetApproach(evaluator, "budget");
        CHECK_NEAR(approach.at(40).expanded / approach.at(40).k, 0.4312311, 1e-6);
        CHECK_NEAR(approach.at(640).expanded, 10 * approach.at(64).expanded, 1e-8);
        QVERIFY(!approach.at(640).extrapolated);
        QVERIFY(approach.at(1000).extrapolated);
    }

    void aHookIsRefusedWithItsPlace() {
        CHECK_CONTAINS(problemIn(linearity("4pl", withHook(plate()))),
                       "turns back between the standards at 512 and 5000");
        CHECK_CONTAINS(problemIn(linearity("4pl", plate() + withHook(plate("B")))),
                       "Curve B: The response turns back");
        Content content = calibrated("4pl", withHook(plate()), {{"range.low", "1"}, {"range.high", "64"}});
        Table table = content.table(0, "calibration");
        for (const int row : {20, 21})
            table.rows[row].cells[2].exclusion = "hook";
        content.setTable(0, "calibration", table);
        QCOMPARE(findingsOf(content, "linearity").verdict, Outcome::Pass);
    }

    void standardsWithoutAPlateauGetAWarning() {
        const Findings found = linearity("4pl", plate("1", 20, 300).first(18));
        CHECK_CONTAINS(linesOf(found.warnings), "do not come near a plateau");
        QVERIFY(!found.has("half_response"));
        CHECK_LACKS(linesOf(linearity("4pl", plate()).warnings), "plateau");
    }

    void badStandardsAreRefused() {
        CHECK_CONTAINS(problemIn(linearity("5pl", plate().first(12))), "five-parameter one at 7");
        for (const char* curve : {"log", "4pl"}) {
            CHECK_CONTAINS(problemIn(linearity(curve, plate() << "1|-1|0.04")), "Row 21");
            CHECK_CONTAINS(problemIn(linearity(curve, plate(), {{"unit", "pH"}})), "no true zero");
        }
        CHECK_CONTAINS(problemIn(linearity("4pl", plate() << "1|0|-0.2", {{"linearity.weights", "1/y"}})),
                       "responses above zero");
    }

    void eachPlateHasItsOwnCurve() {
        const Findings found = linearity("4pl", threePlates(), {{"linearity.readings", "1"}});
        QCOMPARE(found.value("series"), 3);
        CHECK_NEAR(found.value("series.2.midpoint"), 12.00649113, 1e-7);
        CHECK_NEAR(found.value("series.3.prediction.x"), 11.88556743, 1e-7);
        CHECK_NEAR(found.value("series.half_response.cv"), 14.759864, 1e-5);
        CHECK_NEAR(found.value("series.together.level.3.error"), (-0.5963030 - 0.5296656 - 0.6856832) / 3, 1e-5);
        CHECK_NEAR(found.value("series.together.standards.error"), 12.79, 0.005);
        QCOMPARE(found.value("series.together.residual.dof"), 48);
        QCOMPARE(found.verdict, Outcome::Pass);
        const Findings strict = linearity("4pl", threePlates(), {{"linearity.standards.lowest_error", "12.5"}});
        QCOMPARE(strict.checks["series.2"], Outcome::Pass);
        QCOMPARE(strict.checks["series.3"], Outcome::Fail);
        QCOMPARE(strict.verdict, Outcome::Fail);
    }

    void theLodIsReadThroughTheCurve() {
        const Findings found = findingsOf(calibrated("4pl", plate()), "limits");
        CHECK_NEAR(found.value("lod"), 0.071211138, 1e-8);
        QVERIFY(!found.values.contains("residual.lod"));
        CHECK_NEAR(findingsOf(calibrated("4pl", threePlates()), "limits").value("lod"), 0.070927903, 1e-8);
        CHECK_CONTAINS(problemIn(findingsOf(calibrated("4pl", plate(), {{"limits.method", "residual"}}), "limits")),
                       "needs a straight line");
        CHECK_CONTAINS(wordsOf(calibrated("4pl", plate().mid(2)), "limits"), "two responses at concentration 0");
    }

    void aBudgetReadsTheCurveAtEveryLevel() {
        const Content content =
            contentWith("budget.inputs", {"x|||calibration"},
                        {{"budget.model", "c = x"}, {"linearity.readings", "1"}}, calibrated("4pl", plate()));
        const Findings found = findingsOf(content, "budget");
        CHECK_NEAR(found.value("value"), 9.546413455, 1e-7);
        CHECK_NEAR(found.value("u"), 0.06038147, 1e-7);
        Evaluator evaluator(Inputs(content, 0));
        const Approach approach = budgetApproach(evaluator, "budget");
        CHECK_NEAR(approach.at(40).expanded / approach.at(40).k, 0.4312311, 1e-6);
        QVERIFY(!approach.at(0.25).extrapolated);
        QVERIFY(approach.at(0.2).extrapolated);
    }

    void aProfileReadsEachSeriesFromItsLogistic() {
        QByteArray table = "role,series,concentration,response\n";
        for (const int day : {1, 2, 3}) {
            const auto add = [&](const char* role, double x, double found) {
                table += QString("%1,%2,%3,%4\n")
                             .arg(role)
                             .arg(day)
                             .arg(x)
                             .arg(assay(found, 1.5 + 0.3 * day, 8 + day), 0, 'f', 10)
                             .toUtf8();
            };
            for (const double x : {0, 1, 3, 10, 30, 100})
                add("calibration", x, x);
            for (const double x : {2, 10, 50})
                for (const double recovery : {1.01, 1.03})
                    add("validation", x, x * recovery);
        }
        const Content content =
            importPath("profile", writeScratch("plates.csv", table), {"--curve", "4pl", "--limit", "15"}).content;
        const Findings found = findingsOf(content, "profile");
        CHECK_NEAR(found.value("series.2.midpoint"), 10, 1e-6);
        CHECK_NEAR(found.value("level.3.bias.percent"), 2, 1e-5);
        QCOMPARE(found.verdict, Outcome::Pass);
        CHECK_CONTAINS(wordsOf(content, "profile"), "y = D + (A − D)/(1 + (x/C)^B)");
    }

    void aLogarithmicLineLeavesZeroOut() {
        const Findings found =
            linearity("log", electrode() << "1|0|Undetermined", {{"linearity.readings", "66.05"}});
        CHECK_NEAR(found.value("slope"), -58.04, 1e-10);
        CHECK_NEAR(found.value("prediction.x"), std::sqrt(10), 1e-10);
        CHECK_CONTAINS(linesOf(found.notes), "has no logarithm");
        QCOMPARE(found.verdict, Outcome::Pass);
        QVERIFY(!found.has("efficiency"));
        CHECK_NEAR(linearity("log", electrode("1", 25, std::log2(10) / 58.04)).value("efficiency"), 100, 0.01);
    }

    void theSlopeMayHaveLimits() {
        const auto verdictWith = [](const QString& setting, const QString& value) {
            return linearity("log", electrode(), {{"linearity." + setting, value}}).verdict;
        };
        QCOMPARE(verdictWith("least_slope", "58.04"), Outcome::Pass);
        QCOMPARE(verdictWith("least_slope", "58.05"), Outcome::Fail);
        QCOMPARE(verdictWith("largest_slope", "58.04"), Outcome::Pass);
        QCOMPARE(verdictWith("largest_slope", "58.03"), Outcome::Fail);
        // The mean slope, 55.1, would do.
        CHECK_CONTAINS(
            wordsOf(calibrated("log", electrode() + electrode("2", 0, 0.9), {{"linearity.least_slope", "54"}}),
                    "linearity"),
            QRegularExpression(R"(Curve 2: Required: \|b\|.≥.54\. Found: b.=.−52\.2)"));
    }

    void anElectrodesZeroMayMoveBetweenDays() {
        const Findings found = linearity("log", electrode("1", -60) + electrode("2", -125));
        QCOMPARE(linesOf(found.gaps), "");
        CHECK_NEAR(found.value("series.slope.mean"), -58.04, 1e-10);
        QCOMPARE(found.verdict, Outcome::Pass);
    }

    void aLineThatFailsIsToldWhichCurveFits() {
        QCOMPARE(remedyFor("line", electrode()).value, "log");
        QCOMPARE(remedyFor("line", plate()).value, "4pl");
        QCOMPARE(remedyFor("quadratic", threePlates()).value, "4pl");
        CHECK_CONTAINS(linesOf(linearity("line", plate()).warnings),
                       "four-parameter logistic (4PL), this calibration would meet");
        // One bad standard on a straight line calls for no curve.
        QCOMPARE(remedyFor("line", {"1|1|1.01", "1|2|1.98", "1|3|3.02", "1|4|5.4", "1|5|4.97", "1|6|6.03", "1|7|7"})
                     .value,
                 "");
    }

    void everyPageCanBeWritten() {
        const Settings settings{{"linearity.readings", "1"},
                                {"range.low", "1"},
                                {"range.high", "64"},
                                {"linearity.weights", "auto"},
                                {"linearity.rse", "10"},
                                {"linearity.least_slope", "54"},
                                {"linearity.decisive.intercept", "yes"}};
        for (const char* curve : {"log", "4pl", "5pl"})
            for (const QStringList& rows : {plate(), threePlates(), plate("1", 20, 300).first(18)}) {
                const Content content = calibrated(curve, rows, settings);
                Evaluator evaluator(Inputs(content, 0));
                for (const char* step : {"linearity", "limits", "range", "report"}) {
                    QCOMPARE(problemIn(findingsOf(content, step)), "");
                    CHECK_LACKS(wordsOf(content, step, Language::Polish), QRegularExpression(R"(%\d|\bnan\b|\{)"));
                }
                QVERIFY(!keyFiguresOf(evaluator, "linearity").isEmpty());
                CHECK_CONTAINS(requirementsOf(evaluator, "linearity").front().required.plain(Language::English),
                               "log");
            }
    }

    void aCurveExcludesADegree() {
        const QByteArray table = "concentration,response\n1,1\n2,2\n3,3\n";
        CHECK_REFUSED(readAs("linearity", table, {"--curve", "4pl", "--degree", "2"}), "--curve");
        CHECK_REFUSED(readAs("linearity", table, {"--curve", "3pl"}), "log, 4pl, 5pl");
    }
};

const Register<CurvedCalibrationTest> curvedCalibrationTest;

} // namespace miara::test

#include "curved_calibration_test.moc"
