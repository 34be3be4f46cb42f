#include "core/dossier/bench_sheet.h"
#include "core/report/analysis.h"
#include "core/study/layout.h"
#include "tests/support/importing.h"
#include "tests/support/table_cases.h"

namespace miara::test {

using StoredSettings = QMap<QString, QString>;

class StabilityTest : public QObject {
    Q_OBJECT

    /// The manual's example.
    static QStringList fading() { return {"|0|2.98|3.00|3.02", "|7 d|2.88|2.90|2.92", "|14 d|2.38|2.40|2.42"}; }

    /// "name keeps verdict" of each series, or the refusal.
    static QString outcomeOfFile(const QByteArray& file, const QStringList& options) {
        QStringList series;
        const QString refusal = problemOf([&] {
            const Content content = importPath("stability", writeScratch("stored", file), options).content;
            for (qsizetype i = 0; i < content.analytes.size(); ++i) {
                Evaluator evaluator(Inputs(content, i));
                for (const Findings& found : evaluator.of("stability").levels)
                    series << (found.problem.isEmpty() ? QString("%1 %2 n=%3 keeps=%4")
                                                             .arg(found.analyte, found.level)
                                                             .arg(found.value("n"))
                                                             .arg(found.value("keeps"))
                                                             .simplified()
                                                       : found.problem.plain(Language::English));
            }
        });
        return refusal.isEmpty() ? series.join("; ") : "refused: " + refusal;
    }

private slots:
    void followsTheManualsExample() {
        const Findings found = findingsOf(contentWith("stability", fading()), "stability");
        CHECK_NEAR(found.value("time.2.change.percent"), -10.0 / 3, 1e-10);
        CHECK_NEAR(found.value("time.3.change.percent"), -20, 1e-10);
        // t(6) = 2.446912, from R.
        CHECK_NEAR(found.value("time.2.change.high"), -0.1 + 2.446912 * 0.02 * std::sqrt(2.0 / 3), 1e-7);
        CHECK_CONTAINS(wordsOf(contentWith("stability", fading()), "stability"), "shown to keep for 7 days.");
        CHECK_CONTAINS(wordsOf(contentWith("stability", fading()), "stability", Language::Polish),
                       "trwała przez 7 dni.");
    }

    void freshSamplesTakeOutTheDaysError() {
        const QStringList rows{"fresh|7 d|119|120|121", "fridge|7 d|113|114|115", "fresh|14 d|79|80|81",
                               "fridge|14 d|71|72|73"};
        const Findings found = findingsOf(contentWith("stability", rows), "stability");
        CHECK_NEAR(found.value("time.1.change.percent"), -5, 1e-10);
        CHECK_NEAR(found.value("time.2.change.percent"), -10, 1e-10);
        // t(8) = 2.306004, from R.
        CHECK_NEAR(found.value("time.1.change.high"), -6 + 2.306004 * std::sqrt(2.0 / 3), 1e-6);
        QCOMPARE(found.verdict, Outcome::Pass);
        CHECK_CONTAINS(wordsOf(contentWith("stability", rows), "stability"), "of the fresh samples");
        CHECK_CONTAINS(wordsOf(contentWith("stability", rows + QStringList{"fridge|21 d|70|71"}), "stability"),
                       "No fresh sample has a result at 21 days");
    }

    void anyNameWithTheWordFreshIsNoCondition() {
        for (const QString fresh :
             {"Fresh QC", "świeży wzorzec", "Fresh plasma", "osocze świeże", "QC (freshly spiked)"}) {
            const QStringList rows{fresh + "|0|99|100|101", "Stored QC|0|99|100|101", fresh + "|30 d|124|125|126",
                                   "Stored QC|30 d|99|100|101"};
            CHECK_NEAR(findingsOf(contentWith("stability", rows), "stability").value("time.2.change.percent"), -20,
                       1e-10);
        }
    }

    void freshInAnotherSenseIsToldOrAskedAbout() {
        const auto beside = [](const QString& first, const QString& second, const QStringList& more = {}) {
            QStringList rows = more;
            for (const QString& name : {first, second})
                rows << name + "|0|99|100|101" << name + "|30 d|79|80|81";
            return contentWith("stability", rows);
        };
        QCOMPARE(findingsOf(beside("Fresh frozen plasma", "4 °C"), "stability").verdict, Outcome::Fail);
        CHECK_CONTAINS(wordsOf(beside("Fresh frozen plasma", "4 °C"), "stability"),
                       "is taken as a condition of storage");
        QCOMPARE(findingsOf(beside("Fresh water", "Sea water"), "stability").verdict, Outcome::Inconclusive);
        CHECK_CONTAINS(wordsOf(beside("Fresh water", "Sea water"), "stability"), "If they are another matrix");
        QCOMPARE(findingsOf(beside("fresh", "Sea water"), "stability").verdict, Outcome::Pass);
        CHECK_CONTAINS(wordsOf(beside("Fresh plasma", "Fresh serum", {"frozen|30 d|79|80|81"}), "stability"),
                       "Both “Fresh plasma” and “Fresh serum”");
        CHECK_CONTAINS(wordsOf(contentWith("stability", {"|Fresh plasma|99|100", "|Stored plasma|99|100",
                                                         "|Stored serum|79|80"}),
                               "stability"),
                       "would count as the same samples");
        CHECK_CONTAINS(
            wordsOf(contentWith("stability", {"|0|99|100", "|fresh, day 7|99|100", "|7 d|79|80"}), "stability"),
            "is not a time");
    }

    void timeZeroIsJudgedBesideFreshSamples() {
        const auto startingAt = [](const QString& start) {
            return contentWith("stability", {"fresh|0|99|100|101", "fresh|30 d|99|100|101", "stored|0|" + start,
                                             "stored|30 d|98|99|100"});
        };
        const Findings low = findingsOf(startingAt("79|80|81"), "stability");
        CHECK_NEAR(low.value("time.1.change.percent"), -20, 1e-10);
        QCOMPARE(low.verdict, Outcome::Fail);
        CHECK_CONTAINS(wordsOf(startingAt("79|80|81"), "stability"), "before any storage");
        QCOMPARE(findingsOf(startingAt("109|110|111"), "stability").verdict, Outcome::Pass);
        CHECK_CONTAINS(wordsOf(startingAt("109|110|111"), "stability"), "already differ from the fresh ones");
        CHECK_LACKS(wordsOf(startingAt("100|101|102"), "stability"), "already differ");
    }

    // The means are 1, 0.98 and 0.9 of the fresh ones, whose mean is 100. Slope and its sd are from R's lm.
    void theTrendBesideFreshSamplesBeginsAtTimeZero() {
        const QStringList later{"fresh|10 d|79|80|81", "fresh|20 d|119|120|121", "stored|0|99|100|101",
                                "stored|10 d|77.4|78.4|79.4", "stored|20 d|107|108|109"};
        for (const QStringList& rows : {later, later + QStringList{"fresh|0|99|100|101"}}) {
            const Content content = contentWith("stability", rows);
            const Findings found = findingsOf(content, "stability");
            CHECK_NEAR(found.value("slope"), -0.5, 1e-10);
            CHECK_NEAR(found.value("u"), 20 * 0.1732050808, 1e-8);
            QCOMPARE(found.value("keeps"), 20);
            QCOMPARE(wordsOf(content, "stability").contains("Time zero has no fresh samples"), rows == later);
            CHECK_CONTAINS(wordsOf(content, "stability"), "without each day's error");
        }
    }

    void timesAreShownInTheReadersLanguage() {
        const ColumnKind& times = *tableKind("stability").find("time");
        for (const auto& [typed, polish] : {std::pair("7 days", "7 dni"),
                                            {"Day 1", "1 dzień"},
                                            {"0.5 h", "0,5 h"},
                                            {"168 h", "168 h"},
                                            {"7 d", "7 d"},
                                            {"1.5", "1,5"},
                                            {"1M", "1M"}})
            QCOMPARE(times.shown(typed).plain(Language::Polish).simplified(), polish);
        QCOMPARE(settingKind("stability.shelf_life").shown("2 weeks").plain(Language::Polish).simplified(),
                 "2 tygodnie");
    }

    void monthsAmongHoursAreAskedAbout() {
        const QStringList rows{"|0|99|100|101", "|30M|98|99|100", "|4 h|97|98|99"};
        CHECK_CONTAINS(wordsOf(contentWith("stability", rows), "stability"), "may be minutes or months");
    }

    void aTimeThatIsNotSaidIsAskedAbout() {
        for (const auto& [time, question] : {std::pair("stored", "How long were"), {"7", "Are they hours"}}) {
            const Content content =
                contentWith("stability", {"|fresh|99|100|101", QString("|%1|94|95|96").arg(time)});
            QCOMPARE(findingsOf(content, "stability").verdict, Outcome::Inconclusive);
            CHECK_NEAR(findingsOf(content, "stability").value("time.2.change.percent"), -5, 1e-10);
            CHECK_CONTAINS(wordsOf(content, "stability"), question);
        }
    }

    void aConditionThatIsNotUsedDecidesNothing() {
        Content content =
            contentWith("stability", {"fridge|0|99|100|101", "fridge|7 d|98|99|100", "room|7 d|59|60|61"},
                        {{"include.stability", "yes"}});
        const auto evaluated = [&] { return Evaluator(Inputs(content, 0)).of("stability"); };
        QCOMPARE(evaluated().state(), StepState::NotMet);
        QCOMPARE(evaluated().remedy.value, "fridge");
        content.setSetting(0, "stability.conditions", "Fridge");
        QCOMPARE(evaluated().state(), StepState::Met);
        CHECK_CONTAINS(wordsOf(content, "report"), "not used in routine work");
        content.setSetting(0, "stability.conditions", "fridge; room");
        QCOMPARE(evaluated().state(), StepState::NotMet);
        content.setSetting(0, "stability.conditions", "freezer");
        CHECK_CONTAINS(wordsOf(content, "stability"), "no condition “freezer”");
    }

    void batchesAreNeverPooledUnasked() {
        const QByteArray table = unindented(R"(
            Time,HEADING,Result
            0,A,10
            0,A,10.1
            0,B,10
            0,B,9.9
            7,A,10
            7,A,9.9
            7,B,8
            7,B,8.1
        )");
        for (const QByteArray heading : {"Batch", "Partia", "Seria"})
            CHECK_CONTAINS(outcomeOfFile(QByteArray(table).replace("HEADING", heading), {}), "What are they?");
    }

    void anOutlierThatHidesALossIsProposed() {
        const QByteArray file = unindented(R"(
            Time,Result
            0,100
            0,100.2
            0,99.8
            14,84
            14,84.2
            14,83.8
            14,84.1
            14,83.9
            14,99
        )");
        QCOMPARE(outcomeOfFile(file, {"--drop-outliers"}), "n=8 keeps=0");
    }

    void threeTimesThatScatterFromDayToDayDoNotPass() {
        QCOMPARE(
            findingsOf(contentWith("stability", {"|0|99.9|100|100.1", "|7|112.9|113|113.1", "|14|86.9|87|87.1"}),
                       "stability")
                .verdict,
            Outcome::Inconclusive);
    }

    void aTimeKeepsItsUnitOrSaysThatItHasNone() {
        const QStringList mixed{"|0|9.9|10|10.1", "|24 h|9.9|10|10.1", "|7 days|9.9|10|10.1"};
        CHECK_CONTAINS(wordsOf(contentWith("stability", mixed), "stability"), "keep for 7 days");
        CHECK_CONTAINS(wordsOf(contentWith("stability", mixed, {{"stability.shelf_life", "14"}}), "stability"),
                       "needs its own");
        CHECK_CONTAINS(wordsOf(contentWith("stability", {"|T0|9.9|10|10.1", "|T7|9.9|10|10.1"}), "stability"),
                       "The times have no unit.");
    }

    void decides_data() {
        QTest::addColumn<QStringList>("rows");
        QTest::addColumn<StoredSettings>("settings");
        QTest::addColumn<QString>("verdict");
        QTest::addColumn<double>("keeps");
        QTest::addColumn<QString>("words");
        const auto life = [](const char* time) { return StoredSettings{{"stability.shelf_life", time}}; };
        const StoredSettings none{{"stability.time_unit", "days"}};
        const QString start = "|0|99|100|101";
        QTest::newRow("every time") << fading() << none << "fail" << 7.0 << "changes by more than is allowed";
        QTest::newRow("long enough") << fading() << life("1 week") << "pass" << 7.0
                                     << "At 14 days, after the required";
        QTest::newRow("between two times")
            << fading() << life("10") << "inconclusive" << 7.0 << "not measured at the required 10 days";
        QTest::newRow("fails at the required")
            << fading() << life("336 h") << "fail" << 7.0 << "for at least 14 days";
        QTest::newRow("never beyond the last")
            << fading().mid(0, 2) << life("8") << "inconclusive" << 7.0 << "longer than the storage";
        QTest::newRow("no recovery") << QStringList{start, "|1|79|80|81", "|2|99|100|101"} << none << "fail" << 0.0
                                     << "not shown to keep";
        QTest::newRow("on the limit") << QStringList{start, "|1|84|85|86"} << none << "pass" << 1.0
                                      << "reaches beyond";
        QTest::newRow("noisy replicates")
            << QStringList{"|0|80|100|120", "|7|78|99|121"} << none << "inconclusive" << 0.0 << "scatter too much";
        QTest::newRow("noisy days") << QStringList{start, "|1|112|113", "|2|87|88", "|3|111|112", "|4|88|89"}
                                    << none << "inconclusive" << 0.0 << "scatter too much";
        QTest::newRow("noisy singles") << QStringList{"|0|100", "|1|110", "|2|91", "|3|108"} << none
                                       << "inconclusive" << 0.0 << "scatter too much";
        QTest::newRow("close singles") << QStringList{"|0|100", "|1|101", "|2|99.5", "|3|100.2", "|9|50"}
                                       << life("3") << "pass" << 3.0 << "fewer than 3 results";
        QTest::newRow("two singles") << QStringList{"|0|100", "|1|101"} << none << "inconclusive" << 0.0
                                     << "too few replicates";
        QTest::newRow("unbalanced") << QStringList{start, "|1|100", "|2|99|100|101|100"} << none << "pass" << 2.0
                                    << "fewer than 3 results at: 1 day.";
        QTest::newRow("zero spread") << QStringList{"|0|5|5|5", "|1|5|5|5"} << none << "inconclusive" << 0.0
                                     << "zero spread";
        QTest::newRow("gone") << QStringList{start, "|1|99|100|101", "|2|<LOQ|<LOQ|<LOQ", "|3|99|100|101"} << none
                              << "inconclusive" << 1.0 << "may be lost";
        QTest::newRow("one censored") << QStringList{start, "|1|99|100|<LOQ"} << none << "inconclusive" << 0.0
                                      << "below a limit";
        QTest::newRow("below a number")
            << QStringList{start, "|1|<5|<5|<5"} << none << "fail" << 0.0 << "below a limit";
        QTest::newRow("late start") << QStringList{"|2|99|100|101", "|7|99|100|101"} << life("7") << "inconclusive"
                                    << 5.0 << "earlier change is unknown";
        QTest::newRow("own limit") << fading() << StoredSettings{{"stability.change", "25 %"}} << "pass" << 14.0
                                   << "± 25";
        const StoredSettings nominal{{"stability.against", "nominal"}, {"stability.nominal", "100"}};
        QTest::newRow("nominal, one time")
            << QStringList{"|24 h|89|90|91"} << nominal << "pass" << 24.0 << "of the nominal value";
        QTest::newRow("nominal, off from the start")
            << QStringList{"|0|79|80|81", "|7|79|80|81"} << nominal << "fail" << 0.0 << "not shown to keep";
    }

    void decides() {
        QFETCH(QStringList, rows);
        QFETCH(StoredSettings, settings);
        QFETCH(QString, verdict);
        QFETCH(double, keeps);
        QFETCH(QString, words);
        const Content content = contentWith("stability", rows, settings);
        QCOMPARE(outcomeName(findingsOf(content, "stability").verdict), verdict);
        QCOMPARE(findingsOf(content, "stability").value("keeps"), keeps);
        CHECK_CONTAINS(wordsOf(content, "stability").replace(u'\u00a0', u' '), words);
        Evaluator evaluator(Inputs(content, 0));
        QCOMPARE(outcomeName(requirementsOf(evaluator, "stability").front().outcome), verdict);
        QCOMPARE(outcomeName(keyFiguresOf(evaluator, "stability").front().outcome), verdict);
    }

    void givesAPlainReason_data() {
        QTest::addColumn<QStringList>("rows");
        QTest::addColumn<StoredSettings>("settings");
        QTest::addColumn<QString>("reason");
        const StoredSettings none;
        QTest::newRow("one time") << QStringList{"|0|1|2", "|0|3"} << none << "one time only";
        QTest::newRow("zero first mean")
            << QStringList{"|0|-1|1", "|7|1|2"} << none << "first time is zero or negative";
        QTest::newRow("censored start") << QStringList{"|0|<LOQ|1", "|7|1|2"} << none << "no mean to compare with";
        QTest::newRow("no nominal") << fading() << StoredSettings{{"stability.against", "nominal"}}
                                    << "one above zero is needed";
        QTest::newRow("no time") << QStringList{"|0|1|2", "|3 m|1|2"} << none << "Row 2, Time: “3 m” is not a time";
        QTest::newRow("negative") << QStringList{"|-1|1|2", "|3|1|2"} << none << "cannot be negative";
        QTest::newRow("lost unit") << QStringList{"|0|1|2", "|6 h|1|2", "|7|1|2"} << none
                                   << "Row 3, Time: This time lacks a unit";
        QTest::newRow("dates and times") << QStringList{"|0|1|2", "|2026-03-02|1|2"} << none << "are mixed";
        QTest::newRow("ambiguous date")
            << QStringList{"|01/02/2026|1|2", "|01/03/2026|1|2"} << none << "more than one way";
        QTest::newRow("shelf life in no unit")
            << QStringList{"|0|1|2", "|7|1|2"} << StoredSettings{{"stability.shelf_life", "7 d"}}
            << "no unit to compare";
        QTest::newRow("shelf life in two units")
            << QStringList{"A|0|1|2", "A|7 h|1|2", "B|7 d|1|2"} << StoredSettings{{"stability.shelf_life", "7"}}
            << "needs its own";
    }

    void givesAPlainReason() {
        QFETCH(QStringList, rows);
        QFETCH(StoredSettings, settings);
        QFETCH(QString, reason);
        const Findings found = findingsOf(contentWith("stability", rows, settings), "stability");
        CHECK_CONTAINS(found.problem.plain(Language::English), reason);
        QVERIFY(found.verdict != Outcome::Pass);
        QVERIFY(found.values.isEmpty());
    }

    void excludingAFailureDoesNotLengthenTheLife() {
        Content content = contentWith("stability", {"|0|99|100|101", "|1|69|70|71", "|2|99|100|101"});
        Table table = content.table(0, "stability");
        for (qsizetype column = 2; column < 5; ++column)
            table.rows[1].cells[column].exclusion = "Unwelcome";
        content.setTable(0, "stability", table);
        QCOMPARE(findingsOf(content, "stability").verdict, Outcome::Inconclusive);
        QCOMPARE(findingsOf(content, "stability").value("keeps"), 0);
        CHECK_CONTAINS(wordsOf(content, "stability"), "3 of 9. That is more than 2/9");
    }

    void readsLayouts_data() { addTableCases("stability.txt"); }

    void readsLayouts() {
        QFETCH(QByteArray, table);
        QFETCH(QStringList, options);
        checkTableCase(outcomeOfFile(table, options));
    }

    void isLaidOutOnlyWherePlanned() {
        Content content;
        for (const char* step : {"linearity", "limits", "precision", "trueness"})
            content.setSetting(allAnalytes, QString("include.") + step, "no");
        QVERIFY(sheetsToFillIn(content).isEmpty());
        content.setSetting(allAnalytes, "include.stability", "yes");
        QCOMPARE(sheetsToFillIn(content).front().second.rows.size(), 6);
        QVERIFY(findingsOf(withLayout(content), "stability").values.isEmpty());
    }
};

const Register<StabilityTest> stabilityTest;

} // namespace miara::test

#include "stability_test.moc"
