#include "core/control/review.h"
#include "core/control/routine_result.h"
#include "tests/support/counted.h"
#include "tests/support/watched.h"

#include <QJsonArray>

#include <numbers>

namespace miara::test {

// Counts and detections after approval: their results, and their control charts.
class RoutineCountsTest : public QObject {
    Q_OBJECT

    [[nodiscard]] Study approved(const Content& content) const {
        return m_staff->approved(newStudy(testStamp(), content));
    }

    static RoutineResult stated(const Study& study, const QString& measured, double upper = stats::missing) {
        return ResultReporter(approvedStudy(study, {}, {})).report({}, measured, {.upper = upper});
    }

    static QString words(const RoutineResult& result) {
        return linesOf(QList{result.line} + result.remarks).replace(u'\u00a0', u' ');
    }

    static double expandedAt(double colonies, double confirmation = 0) {
        return 2 * std::sqrt(evenVariance + 0.01 + std::pow(std::numbers::log10e, 2) / colonies +
                             confirmation * confirmation);
    }

    static Content recordOf(const Study& study) {
        QList<Text> notes;
        return recordFromStudy(approvedStudy(study, {}, {}), {}, QDate(2026, 6, 1), notes);
    }

    /// One run a day; a run's results stand between semicolons.
    static Content withRuns(const Content& record, qsizetype chart, const QStringList& runs) {
        QList<NewRun> added;
        for (const QString& run : runs) {
            added << NewRun{.chart = record.analytes[chart].name, .date = QDate(2026, 6, 1).addDays(added.size())};
            for (const QString& result : run.split(u';'))
                added.last().results << Cell{result};
        }
        return addRuns(record, added, {.again = true}).content;
    }

    static QList<stats::RunVerdict> verdictsOn(const Content& record, qsizetype chart) {
        QList<stats::RunVerdict> verdicts;
        for (const miara::Run& run : chartOf(Inputs(record, chart)).runs)
            verdicts << run.verdict;
        return verdicts;
    }

    std::unique_ptr<Staff> m_staff;
    Study m_plates;
    Study m_tubes;
    Study m_detection;

private slots:
    void initTestCase() {
        m_staff = std::make_unique<Staff>();
        m_plates = approved(countedEvenly());
        Content tubes = plannedAs("tubes");
        simulated::Noise noise(7218);
        simulated::setRows(tubes, 0, "tubes", simulated::tubedSamples(noise, 14));
        m_tubes = approved(tubes);
        m_detection = approved(knownSamples({30, 0, 0, 30}, {{"qualitative.sensitivity", "90"}}));
    }

    void aCountHasTheUOfItsColonies() {
        for (const char* typed : {"102 @ 10^-3; 8 @ 10^-4", "102 @ 1:100 × 0.1 mL; 8 @ 0,0001", "1,0×10⁵ (110)"}) {
            const RoutineResult result = stated(m_plates, typed);
            CHECK_NEAR(result.value, 1e5, 1e-6);
            CHECK_NEAR(result.expanded, expandedAt(110), 1e-12);
            CHECK_CONTAINS(words(result), "1.0×10⁵ CFU/g, from 5.5×10⁴ to 1.8×10⁵; (5.00 ± 0.26) log₁₀, k = 2");
        }
        CHECK_LACKS(words(stated(m_plates, "0 @ 10^-1")), "plate by plate");
        CHECK_NEAR(stated(m_plates, "3 @ 10^-1").expanded, expandedAt(3), 1e-12);
        CHECK_NEAR(stated(m_plates, "310 @ 10^-2; 290 @ 10^-2").value, 3e4, 1e-6);
        CHECK_CONTAINS(words(stated(m_plates, "100 @ 10^-2 (5/5); 10 @ 10^-3 (1/5)")),
                       "plate by plate, it would give 9.3×10³");
        const RoutineResult confirmed = stated(m_plates, "50 @ 10^-1 (4/5)");
        CHECK_NEAR(confirmed.value, 400, 1e-9);
        CHECK_NEAR(confirmed.expanded, expandedAt(50, 0.0888), 1e-4);
    }

    void whatIsNoCountGetsAPlainStatement_data() {
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("status");
        QTest::addColumn<QString>("statement");
        QTest::newRow("no colonies") << "0 @ 10^-1"
                                     << "below-range"
                                     << "< 10 CFU/g";
        QTest::newRow("none confirmed") << "20 @ 10^-1 (0/5)"
                                        << "below-range"
                                        << "< 40 CFU/g";
        QTest::newRow("too many") << ">300 @ 10^-2; >300 @ 10^-3"
                                  << "above-range"
                                  << "> 3.0×10⁵ CFU/g";
        QTest::newRow("no colonies given") << "12000"
                                           << "no-uncertainty"
                                           << "depends on what was counted";
        QTest::newRow("a slip") << "100 @ 10^-2; 90 @ 10^-3"
                                << "not-a-number"
                                << "not in proportion";
        QTest::newRow("a full plate beside an empty one") << ">300 @ 10^-2; 0 @ 10^-3"
                                                          << "not-a-number"
                                                          << "not in proportion";
        QTest::newRow("a logarithm") << "4,08 (120)"
                                     << "not-a-number"
                                     << "looks like a logarithm";
        QTest::newRow("two plates as one") << "45 150 @ 10^-2"
                                           << "not-a-number"
                                           << "cannot be read";
        QTest::newRow("dilution or volume") << "12 @ 100"
                                            << "not-a-number"
                                            << "is not clear";
        QTest::newRow("more confirmed than tested") << "12 @ 0.1 (6/5)"
                                                    << "not-a-number"
                                                    << "cannot be";
    }

    void whatIsNoCountGetsAPlainStatement() {
        QFETCH(QString, typed);
        QFETCH(QString, statement);
        const RoutineResult result = stated(m_plates, typed);
        QTEST(result.statusId(), "status");
        QVERIFY(std::isnan(result.expanded));
        CHECK_CONTAINS(words(result), statement);
    }

    void aLimitDecidesOnlyWhatHoldsBeyondIt() {
        QCOMPARE(stated(m_plates, "99 @ 10^-1", 1000).decisionId(), "pass");
        QCOMPARE(stated(m_plates, "101 @ 10^-1", 1000).decisionId(), "fail");
        CHECK_CONTAINS(words(stated(m_plates, "101 @ 10^-1", 1000)), "1.01×10³");
        QCOMPARE(stated(m_plates, "0 @ 10^-1", 100).decisionId(), "pass");
        QVERIFY(!stated(m_plates, "0 @ 10^-3", 100).decision);
        QCOMPARE(stated(m_plates, ">300 @ 10^-1", 1000).decisionId(), "fail");
        QVERIFY(!stated(m_plates, ">300 @ 10^-1", 1e4).decision);
    }

    // One amount has the closed form μ = −ln(1 − x/n)/m.
    void tubesGiveTheirOwnU() {
        const RoutineResult result = stated(m_tubes, "5/10 @ 0.1");
        CHECK_NEAR(result.value, 10 * std::numbers::ln2, 1e-9);
        const double intralab = findingsOf(m_tubes.content, "counts").value("intralab.sd");
        CHECK_NEAR(result.expanded,
                   2 * std::hypot(intralab, 0.1, std::numbers::log10e / std::numbers::ln2 / std::sqrt(10)), 1e-9);
        CHECK_CONTAINS(words(stated(m_tubes, "0/5 @ 0.1; 0/5 @ 0.01")), "No tube is positive");
        CHECK_CONTAINS(words(stated(m_tubes, "5/5 @ 0.1; 5/5 @ 0.01")), "All tubes are positive");
        CHECK_CONTAINS(words(stated(m_tubes, "0/5 @ 0.1; 5/5 @ 0.001")), "too improbable");
    }

    void cleanWaterConformsToALimitOfZero() {
        Content water = m_tubes.content;
        water.setSetting(allAnalytes, "unit", "MPN/100 mL");
        const Study study = approved(water);
        QCOMPARE(stated(study, "0/51 @ 1.96", 0).decisionId(), "pass");
        QCOMPARE(stated(study, "1/51 @ 1.96", 0).decisionId(), "fail");
        QVERIFY(!stated(study, "0/5 @ 10", 0).decision);
    }

    void aDetectionIsStatedWithWhatTheStudyShowed() {
        QCOMPARE(stated(m_detection, "wykryto", 0).statusId(), "detected");
        QCOMPARE(stated(m_detection, "+", 0).decisionId(), "fail");
        QCOMPARE(stated(m_detection, "−", 0).decisionId(), "pass");
        CHECK_CONTAINS(words(stated(m_detection, "-")), "Sensitivity 100");
        QVERIFY(!stated(m_detection, "-", 100).decision);
        CHECK_CONTAINS(linesOf({stated(m_detection, "+", 0).conformity}), "Does not conform to “not detected”");
        CHECK_CONTAINS(words(stated(approved(knownSamples(
                                        {30, 0, 0, 30}, {{"qualitative.sensitivity", "90"}, {"unit", "CFU/25 g"}})),
                                    "-")),
                       "not detected in 25 g");
        QVERIFY(!stated(m_detection, "?").isReportable());
        QVERIFY(!stated(m_detection, "0.82").isReportable());
    }

    void theRowsOfASampleMakeOneResult() {
        const Watched method("plates", m_plates);
        const QString table =
            writeScratch("plates.csv", "sample,dilution,colonies\nS1,10^-3,102\n,10^-4,8\nS2,10^-1,0");
        const QJsonArray results =
            QJsonDocument::fromJson(
                runMiara({"result", method.folder + "/study.miara", table, "--json"}).out.toUtf8())["results"]
                .toArray();
        QCOMPARE(results.size(), 2);
        CHECK_NEAR(results[0]["log"]["expanded"].toDouble(), expandedAt(110), 1e-12);
        CHECK_NEAR(results[0]["high"].toDouble(), 1e5 * std::pow(10, expandedAt(110)), 1e-3);
        QVERIFY(results[0]["expanded"].isNull());
        QCOMPARE(results[1]["limit"].toDouble(), 10);
    }

    void aTableOfRoutineCountsIsReadAsItIsHeaded_data() {
        QTest::addColumn<QString>("table");
        QTest::addColumn<QString>("line");
        QTest::newRow("microlitres") << "Próbka;Rozcieńczenie;Objętość [µl];Kolonie\nS1;10^-3;100;100"
                                     << "1.0×10⁶";
        QTest::newRow("two plates") << "sample,dilution,plate 1,plate 2\nS1,10^-3,104,100\nS1,10^-4,9,7"
                                    << "1.0×10⁵";
        QTest::newRow("another unit") << "sample,result (CFU/100 g),colonies\nS1,52000,52"
                                      << "differs from “CFU/g”";
        QTest::newRow("as typed") << "Próbka\tWynik\nP1\t102 @ 10^-3; 8 @ 10^-4\nP2\t0 @ 10^-1\nP3\t>300 @ 10^-1"
                                  << "1.0×10⁵";
        QTest::newRow("row numbers") << "L.p.;Próbka;Rozcieńczenie;Kolonie\n1;S1;10^-2;50\n2;S2;10^-2;60"
                                     << "6.0×10³";
        QTest::newRow("the weighed mass") << "Próbka;Masa próbki [g];Rozcieńczenie;Kolonie\nS1;10;10^-2;50"
                                          << "5.0×10³";
        QTest::newRow("the diluent") << "Próbka;Objętość rozcieńczalnika [ml];Rozcieńczenie;Kolonie\nS1;90;10^-2;50"
                                     << "5.0×10³";
        QTest::newRow("no dilution") << "sample,colonies\nS1,52"
                                     << "depends on what was counted";
    }

    void aTableOfRoutineCountsIsReadAsItIsHeaded() {
        QFETCH(QString, table);
        QFETCH(QString, line);
        const auto run = runMiara({"result", writeScratch("counted.miara", studyToJson(m_plates)),
                                   writeScratch("routine.csv", table.toUtf8())});
        CHECK_CONTAINS(run.out + run.error, line);
    }

    void aDaysSheetLosesNoControl() {
        const Watched method("controls", m_plates);
        const auto added = [&](const QByteArray& headings, int daysAgo, const QByteArray& results) {
            const auto run = method.miara(
                "runs", {writeScratch("day.csv", headings + "\n" + Watched::dayAgo(daysAgo).toUtf8() + results)});
            return run.out + run.error;
        };
        CHECK_CONTAINS(added("date,result A,result B,positive control,negative control", 2, ",50,60,+,-"),
                       "3 new runs in control");
        CHECK_CONTAINS(added("Data;Porcja A;Porcja B;Kontrola dodatnia;Kontrola ujemna", 1, ";40;45;+;3"),
                       "The negative control is not negative");
        CHECK_CONTAINS(added("date,Simulated method (+),Simulated method (-)", 0, ",-,0"),
                       "The positive control is not positive");
    }

    // The action limit of two results is 3.686·s, which is a ratio of 1.79.
    void duplicatesAreChartedAsLogarithms() {
        using enum stats::RunVerdict;
        const Content record = withRuns(recordOf(m_plates), 0,
                                        {"100;120", "1,0×10⁵;1,2×10⁵", "0;8", "100;185", "<10;15000", ">300;290"});
        QCOMPARE(verdictsOn(record, 0),
                 (QList{InControl, InControl, NotJudged, OutOfControl, OutOfControl, NotJudged}));
        CHECK_NEAR(chartOf(Inputs(record, 0)).runs[1].point.value, std::log10(1.2), 1e-12);
    }

    void aMaterialIsChartedAsLogarithms() {
        using enum stats::RunVerdict;
        const NewChart added{.name = "Material",
                             .kind = chart::Kind::Logarithm,
                             .centre = 4,
                             .sd = parseTolerance("0.1", false),
                             .period = {QDate(2026, 6, 1)}};
        const Content record = withChart(recordOf(m_plates), added);
        QCOMPARE(verdictsOn(withRuns(record, 3, {"12000", ">300", "10^4.1", "4900", "0"}), 3),
                 (QList{InControl, NotJudged, InControl, OutOfControl, OutOfControl}));
        CHECK_CONTAINS(problemOf([&] { verdictsOn(withRuns(record, 3, {"4.08"}), 3); }), "looks like a logarithm");
    }

    void controlsMustBeWhatTheyAre() {
        using enum stats::RunVerdict;
        const Content record = recordOf(m_detection);
        QCOMPARE(record.analytes.size(), 2);
        QCOMPARE(verdictsOn(withRuns(record, 0, {"+", "wykryto", "-", "?"}), 0),
                 (QList{InControl, InControl, OutOfControl, OutOfControl}));
        QCOMPARE(verdictsOn(withRuns(record, 1, {"−", "0", "3", "+"}), 1),
                 (QList{InControl, InControl, OutOfControl, OutOfControl}));
    }

    void aReviewCountsTheControlsThatWereRight() {
        const auto reviewed = [&](const QStringList& positives) {
            const Content record = withRuns(withRuns(recordOf(m_detection), 0, positives), 1, QStringList(30, "-"));
            return reviewOf(record, {QDate(2026, 6, 1), QDate(2026, 7, 31)});
        };
        QVERIFY(reviewed(QStringList(30, "+")).passes());
        QCOMPARE(reviewed(QStringList(10, "+")).outcome("controls"), Outcome::Inconclusive);
        QCOMPARE(reviewed(QStringList(24, "+") + QStringList(6, "-")).outcome("controls"), Outcome::Fail);
    }
};

const Register<RoutineCountsTest> routineCountsTest;

} // namespace miara::test

#include "routine_counts_test.moc"
