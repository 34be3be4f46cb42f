#include "core/analyses/chart/dates.h"
#include "core/analyses/chart/wording.h"
#include "tests/support/simulated.h"
#include "tests/support/suite.h"

#include <QJsonArray>

#include <numbers>

namespace miara::test {

class ChartTest : public QObject {
    Q_OBJECT

    static Run chartOfFile(const QByteArray& table, const QStringList& options = {}) {
        return runMiara(QStringList{"chart", writeScratch("chart.csv", table), "--json"} + options);
    }

    static QString notesOf(const Run& run) { return run.result()["notes"].toVariant().toStringList().join(u'\n'); }

    /// The places, from 1, at which the rule holds on a chart with centre 0 and s = 1.
    static QList<int> placesOf(stats::ChartRule rule, const QList<double>& values) {
        stats::RuleChecker walk(stats::limitsOfMeans(0, 1),
                                rule < stats::Nelson1 ? stats::RuleFamily::Nordtest : stats::RuleFamily::Nelson);
        QList<int> places;
        for (int i = 0; i < values.size(); ++i)
            if (walk.take({values[i]})[rule])
                places << i + 1;
        return places;
    }

private slots:
    // P(|z| > 3) + 2·P(2 < z ≤ 3)·(1 − Φ(2)²) = 0.0027 + 0.00193. A million runs give it to ±0.0002 (3σ).
    void stopsOneGoodRunInTwoHundred() {
        simulated::Noise noise(569);
        stats::RuleChecker nordtest(stats::limitsOfMeans(25, 0.6), stats::RuleFamily::Nordtest);
        stats::RuleChecker nelson(stats::limitsOfMeans(25, 0.6), stats::RuleFamily::Nelson);
        constexpr int runs = 1'000'000;
        double stopped = 0;
        double flagged = 0;
        for (int i = 0; i < runs; ++i) {
            const stats::ChartValue point{noise.normal(25, 0.6)};
            stopped += stats::verdictOf(nordtest.take(point)) == stats::RunVerdict::OutOfControl ? 1 : 0;
            flagged += nelson.take(point).any() ? 1 : 0;
        }
        CHECK_NEAR(stopped / runs, 0.00463, 0.0002);
        CHECK_NEAR(flagged / runs, 0.02, 0.005);
    }

    void rulesHoldWhereTheirDefinitionsSay() {
        QCOMPARE(placesOf(stats::ActionLimit, {3, -3, 3.01, -3.01}), (QList{3, 4}));
        QCOMPARE(placesOf(stats::TwoOfThree, {2.5, 0, 2.5, -2.5, 0, 2.5, 3.5, 0, 2.1, 2}), (QList{3, 9}));
        QCOMPARE(placesOf(stats::Nelson5, {2.5, 3.5, 0}), QList{2});
        QCOMPARE(placesOf(stats::Trend, {1, 2, 3, 4, 5, 6, 7, 7, 6, 5, 4, 3, 2, 1, 0}), (QList{7, 14, 15}));
        QCOMPARE(placesOf(stats::TenOfEleven, {1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0, 0}), QList{11});
        QCOMPARE(placesOf(stats::Nelson4, {1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 1}), (QList{14, 15}));
        QCOMPARE(placesOf(stats::Nelson6, {2, 2, 2, 2, 0, 2, 0, 2}), (QList{4, 6}));
        QCOMPARE(placesOf(stats::Nelson7, QList<double>(15, 1) << 1.1), QList{15});
        QCOMPARE(placesOf(stats::Nelson8, QList<double>(8, 2) << -2), QList{9});
    }

    void rangeFactorsHaveTheirClosedForms() {
        CHECK_NEAR(stats::rangeFactors(2).d2, 2 / std::sqrt(std::numbers::pi), 1e-10);
        CHECK_NEAR(stats::rangeFactors(2).d3, std::sqrt(2 - 4 / std::numbers::pi), 1e-10);
        CHECK_NEAR(stats::rangeFactors(3).d2, 3 / std::sqrt(std::numbers::pi), 1e-10);
        QVERIFY(std::isnan(stats::rangeFactors(26).d2));
    }

    // In binary, (26.6 − 25)/0.8 is above 2.
    void aValueOnALimitIsInsideIt() {
        const QByteArray onTheLimits = unindented(R"(
            run,result
            1,26.6
            2,23.4
            3,27.4
            4,22.6
        )");
        const Run run = chartOfFile(onTheLimits, {"--centre", "25", "--sd", "0.8"});
        QCOMPARE(run.value("signals.action"), 0);
        QCOMPARE(run.value("signals.outside_warning"), 2);
    }

    void takesTargetsInEveryForm() {
        const QByteArray table = unindented(R"(
            run,result
            1,50
            2,51
        )");
        QCOMPARE(chartOfFile(table, {"--centre", "50", "--sd", "4%"}).value("sd"), 2);
        QCOMPARE(chartOfFile(table, {"--centre", "50", "--sd", "6", "--sd-from", "expanded"}).value("sd"), 1.5);
        QCOMPARE(chartOfFile(table, {"--sd", "5.6", "--sd-from", "repeatability"}).value("sd"), 2);
    }

    void plotsNegativeBlanks() {
        const QByteArray blanks = unindented(R"(
            date;result
            02.03.2026;-0,02
            03.03.2026;0,01
            04.03.2026;-0,05
        )");
        const Run run = chartOfFile(blanks, {"--kind", "blank"});
        CHECK_NEAR(run.value("centre"), -0.02, 1e-15);
        CHECK_NEAR(run.value("sd"), 0.03, 1e-15);
    }

    void readsOneColumnForEachAnalyte() {
        const Run run = chartOfFile(unindented(R"(
            Date,Cd,Pb
            2026-03-02,1.0,20
            2026-03-03,1.2,24
            2026-03-04,1.1,22
        )"));
        QCOMPARE(run.result(1)["analyte"], "Pb");
        CHECK_NEAR(run.value("sd", 1), 2, 1e-14);
    }

    void namesADateOutOfOrder() {
        const Run run = chartOfFile(unindented(R"(
            date,result
            2026-03-02,1.0
            2026-03-04,1.2
            2026-03-03,1.1
        )"));
        QCOMPARE(run.status, 2);
        CHECK_CONTAINS(run.error, "Row 4, Date: The date 2026-03-03 is out of order: it follows 2026-03-04.");
    }

    void doesNotTakeABadFirstRunForAHeader() {
        const QByteArray badFirstRun = unindented(R"(
            date,result
            2026-03-02,about 1
            2026-03-03,1.2
            2026-03-04,1.1
        )");
        CHECK_CONTAINS(chartOfFile(badFirstRun).error, "“about 1” is not a number");
    }

    void keepsARunWithAReplicateMissing() {
        const QByteArray table = unindented(R"(
            run,result
            1,10
            1,11
            2,12
            3,10
            3,13
        )");
        const Run means = chartOfFile(table);
        QCOMPARE(means.value("runs"), 3);
        CHECK_CONTAINS(notesOf(means), "Run 2: A replicate is missing: 1 of 2 results.");
        const Run ranges = chartOfFile(table, {"--kind", "range"});
        QCOMPARE(ranges.value("centre"), 2);
        CHECK_CONTAINS(notesOf(ranges), "its range is not judged");
        const QByteArray singleResults = unindented(R"(
            run,result
            1,10
            2,11
        )");
        CHECK_CONTAINS(chartOfFile(singleResults, {"--kind", "range"}).error, "at least two results");
    }

    void setsNoLimitsWithoutSpread() {
        const QByteArray table = unindented(R"(
            run,result
            1,0.1
            1,0.2
            2,0.15
            2,0.15
            3,0.05
            3,0.25
        )");
        CHECK_CONTAINS(chartOfFile(table).error, "s = 0");
        CHECK_CONTAINS(chartOfFile(table, {"--sd", "0"}).error, "s = 0");
        QCOMPARE(chartOfFile(table, {"--sd", "0.01"}).status, 0);
    }

    void doesNotPassOnFewRuns() {
        const Run run = chartOfFile(unindented(R"(
            run,result
            1,10
            2,11
            3,12
        )"));
        QCOMPARE(run.result()["verdict"], "inconclusive");
        CHECK_CONTAINS(notesOf(run), "only 3 runs, where at least 25 are needed");
        const QByteArray twoRuns = unindented(R"(
            run,result
            1,10
            2,11
        )");
        CHECK_CONTAINS(chartOfFile(twoRuns, {"--baseline", "5"}).error, "baseline");
    }

    void readsDatesAsTheyAreWritten() {
        for (const char* text : {"2026-03-14",
                                 "14.03.2026",
                                 "14.03.26",
                                 "14-03-2026",
                                 "3/14/2026",
                                 "14/03/2026",
                                 "2026/3/14",
                                 "14 Mar 2026",
                                 "14-mar-26",
                                 "14 marca 2026 r.",
                                 "March 14, 2026",
                                 "14.III.2026",
                                 "2026-03-14T08:30:00",
                                 "46095",
                                 "46095.354",
                                 "20260314",
                                 "14MAR2026",
                                 "14MAR26:08:30:00",
                                 "Sat, 14 Mar 2026",
                                 "sobota, 14.03.2026",
                                 "14.03.2026 (sob.)",
                                 "Saturday, March 14th, 2026",
                                 "14.03.2026 8.30"})
            QCOMPARE(readDateAndTime(text).day, QDate(2026, 3, 14));
        for (const char* text : {"2026-02-30", "4609", "14.03", "14.13.2026", "soon", "1.5.3"})
            CHECK_CONTAINS(problemOf([&] { readDateAndTime(text); }), "is not a date");
        const QByteArray table = unindented(R"(
            date,result
            01/02/2026,1
            02/01/2026,2
        )");
        CHECK_CONTAINS(chartOfFile(table).error, "--dates");
        QCOMPARE(chartOfFile(table, {"--dates", "mdy"}).value("runs"), 2);
        CHECK_CONTAINS(notesOf(chartOfFile(table, {"--dates", "dmy"})), "The newest run stood first");
    }

    void takesTheOrderThatAColumnShowsAndAsksOtherwise() {
        QCOMPARE(dateOrderOf({"03-05-2026", "03-13-2026"}), DateOrder::MonthFirst);
        QCOMPARE(dateOrderOf({"14.03.26", "15.03.26"}), DateOrder::DayFirst);
        QCOMPARE(dateOrderOf({"26-03-05", "26-03-06"}), DateOrder::YearFirst);
        QCOMPARE(dayIn("03.05.2026", dateOrderOf({"03.05.2026"})), QDate(2026, 5, 3));
        for (const char* text : {"03-05-2026", "26-03-05", "03/05/2026", "03.05.26"})
            CHECK_CONTAINS(problemOf([&] { dateOrderOf({text}); }), "more than one way");
    }

    // Nine runs of 9.9 and nine of 10.1 have s = 0.1·√(18/17).
    void aWildRunSetsNoLimitsInSilence() {
        QByteArray table = "run,result\n";
        for (int run = 1; run <= 18; ++run)
            table += QByteArray::number(run) + (run % 2 == 0 ? ",9.9\n" : ",10.1\n");
        table += "19,13\n";
        CHECK_CONTAINS(notesOf(chartOfFile(table)), "Run 19: the limits rest on an outlying run");
        CHECK_NEAR(chartOfFile(table, {"--drop-outliers"}).value("sd"), 0.1 * std::sqrt(18.0 / 17), 1e-12);
    }

    void asksBeforePoolingLots() {
        const QByteArray table = "run,lot,result\n1,A,10.1\n2,A,9.9\n3,B,10.9\n4,B,11.1\n";
        CHECK_CONTAINS(chartOfFile(table).error, "several lots");
        CHECK_NEAR(chartOfFile(table, {"--rows", "lot=B"}).value("centre"), 11, 1e-12);
        CHECK_NEAR(chartOfFile(table, {"--answer", "lots=together"}).value("centre"), 10.5, 1e-12);
    }

    void isNoPartOfAValidation() {
        QCOMPARE(std::ranges::count(steps(), QString(chart::step), &Step::id), 0);
        QCOMPARE(std::ranges::count(tableKinds(), QString(chart::step), &TableKind::step), 0);
        QCOMPARE(std::ranges::count(settingKinds(), QString(chart::step), &SettingKind::step), 0);
    }
};

const Register<ChartTest> chartTest;

} // namespace miara::test

#include "chart_test.moc"
