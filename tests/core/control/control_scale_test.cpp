#include "core/control/record.h"
#include "core/control/review_protocol.h"
#include "core/control/routine_result.h"
#include "core/export/exports.h"
#include "core/files/files.h"
#include "core/records/study_json.h"
#include "tests/support/simulated.h"
#include "tests/support/simulated_control.h"
#include "tests/support/staff.h"

// Control charts and routine results of a quantity with no true zero.
namespace miara::test {

class ControlScaleTest : public QObject {
    Q_OBJECT

    static QDate day(int number) { return QDate(2025, 1, 1).addDays(number); }

    static Study coldChart(double sd, double resolution = stats::missing) {
        return newStudy(testStamp(), withChart(emptyRecord("Simulated method", {}),
                                               {.name = "CFPP",
                                                .unit = "°C",
                                                .centre = -20,
                                                .sd = {sd},
                                                .period = {.from = day(0), .reference = -20, .uReference = 0.3},
                                                .resolution = resolution}));
    }

    static void add(Study& record, int number, double result) {
        applyEdit(record,
                  addRuns(record.content,
                          {{record.content.analytes[0].name, day(number), {}, typedResults(cellText(result))}}, {})
                      .content,
                  testStamp());
    }

    static Findings reviewed(const Study& record) {
        return reviewOf(record.content, daysToReview(record)).charts[0].stretches[0].found;
    }

    /// Every result is 1 °C too high.
    static Study coldMethod(const QMap<QString, QString>& settings = {}) {
        QStringList precision;
        Table trueness{{"level", "reference", "u_reference", "date", "result"}};
        for (const int level : {-22, -10, 3})
            for (int number = 0; number < 5; ++number) {
                const double mean = level + 1 + 0.2 * (number - 2);
                precision << QString("%1|%2|%3|%4|%5|%6")
                                 .arg(level)
                                 .arg(number + 1)
                                 .arg(mean - 0.3)
                                 .arg(mean - 0.1)
                                 .arg(mean + 0.1)
                                 .arg(mean + 0.3);
                for (const double error : {-0.2, 0.2})
                    trueness.rows << Row{{{cellText(level)},
                                          {cellText(level)},
                                          {"0.1"},
                                          {day(number).toString(Qt::ISODate)},
                                          {QString::number(mean + error)}}};
            }
        Content content = contentWith("precision", precision,
                                      {{"simulated", "yes"},
                                       {"method", "Simulated method"},
                                       {"matrix", "Diesel fuel"},
                                       {"intended_use", "A test of routine results"},
                                       {"unit", "°C"},
                                       {"range.low", "-25"},
                                       {"range.high", "5"},
                                       {"include.linearity", "no"},
                                       {"include.limits", "no"},
                                       {"include.budget", "no"},
                                       {"precision.repeatability", "1 °C"},
                                       {"precision.intermediate", "1 °C"},
                                       {"trueness.bias", "2.5 °C"},
                                       {"uncertainty.target", "5 °C"}});
        content.analytes[0].name = "CFPP";
        content.setTable(0, "trueness", trueness);
        simulated::setAll(content, settings);
        return newStudy(testStamp(), content);
    }

    ResultReporter reporterOf(const Study& study) {
        return ResultReporter(approvedStudy(m_staff->approved(study), {}, {}));
    }

    static QString described(const RoutineResult& result) {
        return (result.statusId() + u' ' + result.decisionId()).trimmed();
    }

    std::unique_ptr<Staff> m_staff;

    static QList<QStringList> spikedAt(const QList<double>& levels) {
        QList<QStringList> rows;
        for (const double level : levels)
            for (int i = 0; i < 10; ++i)
                rows << QStringList{"Spike " + cellText(level), cellText(level), "1 %",
                                    cellText(level * (i % 2 == 0 ? 0.98 : 1.02))};
        return rows;
    }

private slots:
    void initTestCase() { m_staff = std::make_unique<Staff>(); }

    void aReviewIsInTheUnit() {
        Study record = coldChart(0.5);
        for (int i = 0; i < 30; ++i)
            add(record, i, -19.8 + (i % 2 == 0 ? 0.4 : -0.4));
        const Findings found = reviewed(record);
        const double variance = 0.16 * 30 / 29;
        const double u = std::sqrt(variance + 0.04 + variance / 30 + 0.09);
        CHECK_NEAR(found.value("bias.amount"), 0.2, 1e-12);
        // ν = 29·(u/s)⁴ = 95.8, and t(95) is under 2.
        CHECK_NEAR(found.value("expanded.amount"), 2 * u, 1e-12);
        QCOMPARE(found.reasons.value("expanded"), stats::Reason::NoTrueZero);
        const QString path = writeScratch("cold-review.miara", studyToJson(record));
        const QString words = runMiara({"review", path}).out;
        CHECK_CONTAINS(words, "°C");
        QVERIFY2(!words.contains(u'%'), qPrintable(words));
    }

    void refusesWhatIsRelative() {
        const auto refusalOf = [](chart::Kind kind, const Tolerance& sd) {
            return problemOf([&] {
                withChart(emptyRecord("Simulated method", {}), {.name = "pH",
                                                                .kind = kind,
                                                                .unit = "pH",
                                                                .centre = 7,
                                                                .sd = sd,
                                                                .period = {.from = day(0), .replicates = 2}});
            });
        };
        CHECK_CONTAINS(refusalOf(chart::Kind::X, {1, true}), "cannot be a percentage");
        CHECK_CONTAINS(refusalOf(chart::Kind::RelativeRange, {1}), "no relative range");
        QCOMPARE(refusalOf(chart::Kind::X, {0.02}), "");
    }

    void equalReadingsHaveTheScatterOfRounding() {
        const Run run = runMiara({"chart", writeScratch("whole.csv", "Result\n" + QByteArray("-20\n").repeated(30)),
                                  "--resolution", "1", "--json"});
        CHECK_NEAR(run.value("sd"), std::sqrt(1.0 / 12), 1e-12);
        Study record = coldChart(0.3, 1);
        add(record, 0, -19);
        add(record, 1, -22);
        const ControlChart chart = chartOf(Inputs(record.content, 0));
        QCOMPARE(chart.runs[0].verdict, stats::RunVerdict::InControl);
        QCOMPARE(chart.runs[1].verdict, stats::RunVerdict::OutOfControl);
        Study wider = coldChart(0.6, 1);
        add(wider, 0, -18);
        QCOMPARE(chartOf(Inputs(wider.content, 0)).runs[0].verdict, stats::RunVerdict::OutOfControl);
    }

    void runsOfOneDayShareItsError() {
        Study record = coldChart(0.5);
        const std::array days{-19.4, -20.3, -19.6, -20.2, -19.5};
        for (std::size_t number = 0; number < days.size(); ++number)
            for (int i = 0; i < 6; ++i)
                add(record, static_cast<int>(number), days[number] + 0.01 * (2 * i - 5));
        const Findings found = reviewed(record);
        // The daily means have s² = 0.175.
        CHECK_NEAR(found.value("bias.error.amount"), std::sqrt(0.175 / 5), 1e-12);
        QVERIFY(!found.fails("review.t"));
    }

    /// Miara 0.2.0 took its three runs a day as independent, and gave per cents of a temperature.
    void anEarlierReviewVerifiesAndPrintsAsSigned() {
        const QString stem = sourcePath("tests/fixtures/format-2/control-record");
        QCOMPARE(runMiara({"verify", stem + ".miara"}).status, 0);
        QCOMPARE(
            numbersMissing(readFile(stem + ".txt"), runMiara({"review", stem + ".miara", "--signed", "1"}).out),
            QStringList());
    }

    void anOffsetIsSubtractedOnlyIfThePlanSaysSo() {
        QCOMPARE(reporterOf(coldMethod()).report("CFPP", "-21").value, -21);
        const RoutineResult result =
            reporterOf(coldMethod({{"trueness.correction", "corrected"}})).report("CFPP", "-21");
        CHECK_NEAR(result.value, -22, 1e-9);
        CHECK_CONTAINS(Text::join(result.remarks).plain(Language::English), "Corrected for bias");
    }

    void aLimitIsAMinimumAMaximumOrBoth() {
        ResultReporter reporter = reporterOf(coldMethod({{"conformity.lower", "-15"}, {"conformity.upper", "0"}}));
        QCOMPARE(described(reporter.report("CFPP", "-16")), "reported fail");
        QCOMPARE(described(reporter.report("CFPP", "-5")), "reported pass");
        QCOMPARE(described(reporter.report("CFPP", "1")), "reported fail");
        QCOMPARE(described(reporter.report("CFPP", "1", {.lower = -15})), "reported pass");
        QCOMPARE(described(reporter.report("CFPP", "-40")), "below-range fail");
        QCOMPARE(described(reporter.report("CFPP", "-40", {.upper = -20})), "below-range pass");
        QCOMPARE(described(reporter.report("CFPP", "-40", {.upper = -30})), "below-range");
        QCOMPARE(described(reporter.report("CFPP", "<LOQ")), "not-a-number");
    }

    void theDeclaredEndsBoundResultsWithNoRangeInThePlan() {
        ResultReporter reporter = reporterOf(coldMethod({{"include.range", "no"}}));
        QCOMPARE(reporter.report("CFPP", "-25.5").value, -25);
        const RoutineResult above = reporter.report("CFPP", "6");
        QCOMPARE(above.status, RoutineResult::AboveRange);
        QVERIFY(!Text::join(above.remarks).plain(Language::English).contains("Dilute"));
    }

    void aRangeThatAllowsForDilutionAdvisesNoMore() {
        const auto adviceOf = [&](const Study& study) {
            return Text::join(reporterOf(study).report("Pb", "5000").remarks).plain(Language::English);
        };
        Content content = simulated::threeMetals().content;
        CHECK_CONTAINS(adviceOf(newStudy(testStamp(), content)), "Dilute the sample");
        simulated::setAll(content, {{"range.dilution", "10"}});
        CHECK_CONTAINS(adviceOf(newStudy(testStamp(), content)), "already allows for dilution");
        simulated::setAll(content, {{"range.high", "100"}});
        simulated::setRows(content, 2, "trueness", spikedAt({1, 25, 100}));
        const RoutineResult twice = reporterOf(newStudy(testStamp(), content)).report("Pb", "60", {}, {}, {"1.5"});
        CHECK_CONTAINS(linesOf(twice.remarks), "Dilute the sample further");
    }

    void aChartTakesItsScaleAndLimitsFromTheStudy() {
        QList<Text> notes;
        Study record = newStudy(
            testStamp(), recordFromStudy(approvedStudy(m_staff->approved(coldMethod()), scratch("cold.miara"), {}),
                                         scratch("cold-runs.miara"), day(0), notes));
        for (int i = 0; i < 30; ++i)
            add(record, i, -9 + (i % 2 == 0 ? 0.35 : -0.35));
        const Findings found = reviewed(record);
        // s_r² = 0.2/3, and the daily means have s² = 0.1.
        CHECK_NEAR(found.value("validation.sd"), std::sqrt(0.1 + 0.2 / 3 * 0.75), 1e-9);
        CHECK_NEAR(found.value("validation.bias.amount"), 1, 1e-9);
        QCOMPARE(found.checks["uncertainty"], Outcome::Pass);
    }
};

const Register<ControlScaleTest> controlScaleTest;

} // namespace miara::test

#include "control_scale_test.moc"
