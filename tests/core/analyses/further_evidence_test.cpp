#include "core/study/steps.h"
#include "tests/support/importing.h"

#include <QRegularExpression>

// The optional steps, where results share a day or the quantity has no true zero. Expected values are scipy's.
namespace miara::test {

class FurtherEvidenceTest : public QObject {
    Q_OBJECT

    static QString notesOf(const Findings& found) { return Text::join(found.allNotes()).plain(Language::English); }
    static QString adviceOf(const Findings& found) { return Text::join(found.advice).plain(Language::English); }

    /// The mean differences of the days are 0.30, −0.14 and 0.24.
    static QByteArray pairsOfThreeDays() {
        return R"(Date,Reference,Result
2026-03-02,8,8.31
2026-03-02,9,9.25
2026-03-02,11,11.36
2026-03-02,12,12.28
2026-03-03,8,7.88
2026-03-03,9,8.80
2026-03-03,11,10.91
2026-03-03,12,11.85
2026-03-04,8,8.22
2026-03-04,9,9.30
2026-03-04,11,11.19
2026-03-04,12,12.25)";
    }

    /// s_r = 0.1 and s_L² = 1 − 0.01/3, at a level of 100.
    static Content withDaysThatDiffer() {
        return contentWith("precision", {"100|1|98.9|99|99.1", "100|2|99.9|100|100.1", "100|3|100.9|101|101.1"});
    }

    static QStringList coldTargets() {
        QStringList rows;
        for (int i = 0; i < 8; ++i)
            for (const int side : {-1, 1})
                rows << QString("T%1|%2|%3|%4")
                            .arg(i)
                            .arg(side + 2)
                            .arg(-3.0 * i + side - 0.1)
                            .arg(-3.0 * i + side + 0.1);
        return rows;
    }

private slots:
    void pairsOfOneDayShareItsError() {
        const Run run = runMiara({"compare", writeScratch("pairs.csv", pairsOfThreeDays()), "--json"});
        // Taken as independent they give t = 2.22, which is significant.
        CHECK_NEAR(run.value("difference.u"), 0.1377598554651455, 1e-12);
        CHECK_NEAR(run.value("difference.t"), 0.9678678369916546, 1e-11);
        QCOMPARE(run.value("difference.dof"), 2);
        QCOMPARE(run.status, 0);
    }

    void oneDaysCalibrationIsNoSlope() {
        Table table{{"date", "reference", "result"}};
        for (int i = 0; i < 10; ++i)
            table.rows << Row{{{"2026-03-02"},
                               {cellText(55 + 10 * i)},
                               {cellText((55 + 10 * i) * 1.01 + (i % 2 == 0 ? 0.02 : -0.02))}}};
        Content content = withDaysThatDiffer();
        content.setTable(0, "comparison", table);
        const Findings found = findingsOf(content, "compare");
        CHECK_NEAR(found.value("days.sd"), std::sqrt(1 - 0.01 / 3), 1e-12);
        QCOMPARE(found.verdict, Outcome::Pass);
        content.setTable(0, "precision", {});
        CHECK_CONTAINS(notesOf(findingsOf(content, "compare")), "All pairs are of one day");
    }

    void twoTimesOfStorageHaveTheScatterOfDays() {
        const QStringList rows{"|0|99.9|100|100.1", "|7 d|99.4|99.5|99.6"};
        const Content content = contentWith("stability", rows, {{"stability.change", "2 %"}}, withDaysThatDiffer());
        const Findings found = findingsOf(content, "stability");
        // t(4) = 2.776445
        const double ofReplicates = 2.776445 * 0.1 * std::sqrt(2.0 / 3);
        CHECK_NEAR(found.value("time.2.change.high"),
                   -0.5 + std::hypot(ofReplicates, 1.959964 * std::sqrt(2 * (1 - 0.01 / 3))), 1e-5);
        QCOMPARE(found.verdict, Outcome::Inconclusive);
        CHECK_CONTAINS(adviceOf(found), "Analyse all times in one run");
        const Findings oneRun =
            findingsOf(contentWith("stability", rows, {{"stability.one_run", "yes"}}, content), "stability");
        CHECK_NEAR(oneRun.value("time.2.change.high"), -0.5 + ofReplicates, 1e-6);
        QCOMPARE(oneRun.verdict, Outcome::Pass);
    }

    void noTrueZeroMeansNoPerCent_data() {
        QTest::addColumn<QString>("step");
        QTest::addColumn<QString>("table");
        QTest::addColumn<QStringList>("rows");
        QTest::addColumn<QString>("limit");
        QTest::newRow("compare") << "compare"
                                 << "comparison"
                                 << QStringList{"-20|-20.1", "-10|-9.8", "-5|-5.1", "0|0.1", "5|4.9"}
                                 << "compare.difference";
        QTest::newRow("selectivity") << "selectivity"
                                     << "selectivity"
                                     << QStringList{"Water|-0.1|0.0", "Water|0.0|0.2", "Water|0.1|0.1"}
                                     << "selectivity.difference";
        QTest::newRow("robustness") << "robustness"
                                    << "robustness"
                                    << QStringList{"-0.1", "0.1", "0", "0.2", "-0.2", "0.1", "0", "-0.1"}
                                    << "robustness.effect";
        QTest::newRow("stability") << "stability"
                                   << "stability" << QStringList{"|0|-20.1|-20|-19.9", "|7 d|-19.9|-19.8|-19.7"}
                                   << "stability.change";
    }

    void noTrueZeroMeansNoPerCent() {
        QFETCH(QString, step);
        QFETCH(QString, table);
        QFETCH(QStringList, rows);
        QFETCH(QString, limit);
        const auto limitedTo = [&](const QString& value) {
            return contentWith(
                table, rows, {{"unit", "°C"}, {"robustness.sd", "0.2"}, {"robustness.dof", "10"}, {limit, value}});
        };
        const auto stateWith = [&](const QString& value) {
            return Evaluator(Inputs(limitedTo(value), 0)).of(step).state();
        };
        QCOMPARE(stateWith("1 °C"), StepState::Met);
        QCOMPARE(stateWith("5 %"), StepState::Incomplete);
        QVERIFY(stateWith("") != StepState::Met);
        const QString words = wordsOf(limitedTo("1 °C"), step).remove(QRegularExpression("95.%"));
        QVERIFY2(!words.contains(u'%'), qPrintable(words));
    }

    void halfTheTargetUStandsInForALimit() {
        const auto verdictWith = [](const QString& target) {
            return findingsOf(contentWith("selectivity", {"Water|-0.1|0.0", "Water|0.0|0.2", "Water|0.1|0.1"},
                                          {{"unit", "°C"}, {"uncertainty.target", target}}),
                              "selectivity")
                .verdict;
        };
        // The interval reaches 0.1 + 2.776·0.1·√(2/3) = 0.327.
        QCOMPARE(verdictWith("0.66 °C"), Outcome::Pass);
        QCOMPARE(verdictWith("0.64 °C"), Outcome::Inconclusive);
    }

    void samplingIsGivenInTheUnit() {
        const Content content =
            contentWith("sampling", coldTargets(), {{"unit", "°C"}, {"sampling.limit_in_unit", "3"}});
        const Findings found = findingsOf(content, "sampling");
        CHECK_NEAR(found.value("expanded.amount"), 2 * std::sqrt(1.99 + 0.02), 1e-12);
        QCOMPARE(found.reasons.value("expanded.percent"), stats::Reason::NoTrueZero);
        QCOMPARE(found.verdict, Outcome::Pass);
        QVERIFY(!wordsOf(content, "sampling").contains("U′"));
    }

    void stepsOfRatiosDoNotApply() {
        const Inputs degrees(contentWith("blanks", {"0.1", "0.2", "0.3"}, {{"unit", "°C"}}), 0);
        for (const char* id : {"limits", "matrix", "profile"})
            QVERIFY2(!step(id).applies(degrees), id);
        CHECK_CONTAINS(Evaluator(degrees).of("limits").first().problem.plain(Language::English), "no true zero");
        const Inputs titration(contentWith("blanks", {}, {{"unit", "mg/L"}, {"include.linearity", "no"}}), 0);
        QVERIFY(!step("matrix").applies(titration));
        QVERIFY(step("profile").applies(titration));
    }

    void adviceOnReplicatesIsTheLeastThatDecides() {
        const Findings found =
            findingsOf(contentWith("selectivity", {"Iron|9|9", "Iron|10|10", "Iron|11|11"}), "selectivity");
        QCOMPARE(found.verdict, Outcome::Inconclusive);
        // t(2n − 2)·√(2/n) is 1.072 for 8 and 0.999 for 9, where 1 matters.
        CHECK_CONTAINS(adviceOf(found), "Have 9 results");
    }

    void adviceNamesTheTimeAndTheTargets() {
        CHECK_CONTAINS(adviceOf(findingsOf(contentWith("stability", {"|0|9.9|10|10.1", "|7 d|9.8|9.9|10"},
                                                       {{"stability.shelf_life", "14 d"}}),
                                           "stability")),
                       "3 results at 14 days");
        CHECK_CONTAINS(
            adviceOf(findingsOf(contentWith("sampling", coldTargets().mid(0, 4), {{"unit", "°C"}}), "sampling")),
            "2 more targets");
    }
};

const Register<FurtherEvidenceTest> furtherEvidenceTest;

} // namespace miara::test

#include "further_evidence_test.moc"
