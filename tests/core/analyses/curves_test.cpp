#include "core/report/analysis.h"
#include "tests/support/importing.h"

// Expected values are numpy's and scipy's.
namespace miara::test {

class CurvesTest : public QObject {
    Q_OBJECT

    /// Slopes of 10, 12 and 8.5.
    static QStringList threeDays() {
        return QString(R"(2026-03-02|1|10.3
2026-03-02|2|20.1
2026-03-02|5|50.9
2026-03-02|10|99.6
2026-03-02|20|200.8
2026-03-03|1|12.6
2026-03-03|2|24.9
2026-03-03|5|60.2
2026-03-03|10|121.5
2026-03-03|20|240.3
2026-03-04|1|8.3
2026-03-04|2|16.9
2026-03-04|5|42.0
2026-03-04|10|85.4
2026-03-04|20|169.6)")
            .split(u'\n');
    }

    static Content calibrated(const QStringList& rows, const QMap<QString, QString>& settings = {}) {
        Table table{{"date", "concentration", "response"}};
        for (const QString& row : rows) {
            const QStringList cells = row.split(u'|');
            table.rows << Row{{{cells[0]}, {cells[1]}, {cells[2]}}};
        }
        Content content = contentWith("calibration", {}, settings);
        content.setTable(0, "calibration", table);
        return content;
    }

    /// Three days of slopes 10, 12 and 8.5, each with its own bend.
    static Content bent(const std::array<double, 3>& bends) {
        const std::array slopes{10.0, 12.0, 8.5};
        QStringList rows;
        for (std::size_t day = 0; day < 3; ++day)
            for (const int x : {1, 2, 5, 10, 15, 20})
                rows << QString("2026-03-0%1|%2|%3")
                            .arg(day + 1)
                            .arg(x)
                            .arg(slopes[day] * x * (1 - bends[day] * x) + (x % 2 == 0 ? 0.05 : -0.05));
        return calibrated(rows);
    }

    static QString notesOf(const Findings& found) { return Text::join(found.allNotes()).plain(Language::English); }

private slots:
    void eachDayHasItsOwnLine() {
        const Findings found = findingsOf(calibrated(threeDays(), {{"linearity.readings", "60"}}), "linearity");
        QCOMPARE(found.value("series"), 3);
        CHECK_NEAR(found.value("series.1.intercept"), 0.211442786069673, 1e-11);
        CHECK_NEAR(found.value("series.2.slope"), 11.990878938640133, 1e-11);
        CHECK_NEAR(found.value("series.2.r"), 0.9999844303947663, 1e-13);
        CHECK_NEAR(found.value("series.3.residual_sd"), 0.40382020420540066, 1e-11);
        CHECK_NEAR(found.value("series.3.prediction.x"), 7.077438054435975, 1e-11);
        CHECK_NEAR(found.value("series.3.prediction.u"), 0.0520880677318771, 1e-11);
        CHECK_NEAR(found.value("series.residual_sd"), 0.5407947866703667, 1e-11);
        CHECK_NEAR(found.value("series.slope.cv"), 17.23070130544128, 1e-10);
        CHECK_NEAR(found.value("series.together.level.1.error"), -0.45188516, 1e-7);
        CHECK_NEAR(found.value("series.together.lack_of_fit.f"), 0.13094855561441576, 1e-9);
        QCOMPARE(found.verdict, Outcome::Pass);
    }

    void theOlderKeysStayThoseOfAllPoints() {
        const Findings found = findingsOf(calibrated(threeDays()), "linearity");
        QCOMPARE(found.value("n"), 15);
        CHECK_NEAR(found.value("slope"), 10.16813156440022, 1e-11);
        CHECK_NEAR(found.value("r"), 0.9781499878425047, 1e-13);
    }

    void aStudySignedEarlierKeepsItsOneLine() {
        Evaluator evaluator(Inputs(calibrated(threeDays()), 0, errataAfter("0.2.0")));
        QVERIFY(!evaluator.of("linearity").first().has("series"));
        QCOMPARE(evaluator.of("linearity").first().verdict, Outcome::Fail);
    }

    void limitsTakeTheScatterWithinCurves() {
        const Findings found = findingsOf(calibrated(threeDays(), {{"limits.method", "residual"}}), "limits");
        CHECK_NEAR(found.value("lod"), 0.17551137932364846, 1e-12);
        CHECK_NEAR(found.value("intercept.lod"), 0.11635084995569443, 1e-12);
        CHECK_NEAR(found.value("iso11843.lod"), 0.23394392013673818, 1e-9);
    }

    void aBudgetTakesTheUncertaintyOfOneCurve() {
        const Content content =
            contentWith("budget.inputs", {"x|||calibration"},
                        {{"budget.model", "c = x"}, {"linearity.readings", "60"}}, calibrated(threeDays()));
        const Findings found = findingsOf(content, "budget");
        CHECK_NEAR(found.value("value"), 5.873035720595947, 1e-10);
        CHECK_NEAR(found.value("u"), 0.05789396824299184, 1e-10);
        CHECK_CONTAINS(notesOf(found), "read from their mean");
    }

    void oneBentCurveFailsAndOppositeBendsDoNotCancel() {
        QCOMPARE(findingsOf(bent({0, 0, 0}), "linearity").verdict, Outcome::Pass);
        const Findings one = findingsOf(bent({0, 0.015, 0}), "linearity");
        QCOMPARE(one.verdict, Outcome::Fail);
        QCOMPARE(one.checks["series.1"], Outcome::Pass);
        QCOMPARE(one.checks["series.2"], Outcome::Fail);
        QCOMPARE(findingsOf(bent({0.012, -0.016, 0}), "linearity").verdict, Outcome::Fail);
    }

    void piecesOfTheRangeAreNoCurves() {
        const Findings found = findingsOf(
            calibrated({"A|1|10.1", "A|2|19.9", "A|3|30.2", "B|10|99", "B|20|201", "B|30|299"}), "linearity");
        QVERIFY(!found.has("series"));
        CHECK_CONTAINS(notesOf(found), "all points make one curve");
    }

    void aDateCountsByItsDayAndStandsOverEmptyCells() {
        QStringList rows = threeDays();
        rows[1] = "02.03.2026 14:10|2|20.1";
        QCOMPARE(findingsOf(calibrated(rows), "linearity").value("series.1.n"), 5);
        for (qsizetype i = 0; i < rows.size(); ++i)
            rows[i] = i % 5 == 0 ? rows[i] : rows[i].mid(rows[i].indexOf(u'|'));
        CHECK_NEAR(findingsOf(calibrated(rows), "linearity").value("series.residual_sd"), 0.5407947866703667,
                   1e-11);
    }

    void filesGiveTheSameCurves_data() {
        QTest::addColumn<QByteArray>("file");
        const QByteArray rows = threeDays().join(u'\n').replace(u'|', u',').toUtf8();
        QTest::newRow("dates") << "Date,Concentration,Response\n" + rows;
        QTest::newRow("series") << "Seria,Stężenie,Sygnał\n" + QByteArray(rows).replace("2026-03-0", "K");
        QTest::newRow("a column for each day") << QByteArray(R"(Concentration,Day 1,Day 2,Day 3
1,10.3,12.6,8.3
2,20.1,24.9,16.9
5,50.9,60.2,42.0
10,99.6,121.5,85.4
20,200.8,240.3,169.6)");
    }

    void filesGiveTheSameCurves() {
        QFETCH(QByteArray, file);
        const Run run = runMiara({"linearity", writeScratch("curves.csv", file), "--json"});
        QCOMPARE(run.status, 0);
        CHECK_NEAR(run.value("series.2.slope"), 11.990878938640133, 1e-11);
    }

    void theFormListsAndColoursEachCurve() {
        const Content content = calibrated(threeDays());
        CHECK_CONTAINS(wordsOf(content, "linearity"), "CV of the slopes");
        CHECK_CONTAINS(wordsOf(content, "linearity"), "2026-03-04");
        CHECK_CONTAINS(wordsOf(content, "linearity"), "(15 − 7)");
        Evaluator evaluator(Inputs(content, 0));
        QSet<int> groups;
        for (const Block& block : describeStep(evaluator, "linearity", Medium::Paper))
            if (const auto* plot = std::get_if<Plot>(&block))
                for (const PlotSeries& series : plot->series)
                    groups << series.group;
        QVERIFY(groups.contains({0, 1, 2}));
    }

    void anAdvisoryTestThatFailsIsNoReservation() {
        QStringList rows;
        // The scatter grows with the level, so Cochran's test fails.
        for (const int x : {1, 2, 5, 10, 30})
            for (const double error : {-0.01, 0.006, 0.01, -0.006, 0.002, -0.002})
                rows << QString("|%1|%2").arg(x).arg(100 * x * (1 + error));
        const Findings found = findingsOf(calibrated(rows), "linearity");
        QVERIFY(found.fails("equal_variance"));
        QCOMPARE(found.verdict, Outcome::Pass);
        QVERIFY(found.reservations.isEmpty());
    }

    void buffersAreJudgedInTheirUnit() {
        const QStringList rows{"|2|295.9", "|4|177.2", "|7|0.4", "|10|-177.9", "|12|-295.5"};
        const auto verdictWith = [&](const QString& allowed) {
            return findingsOf(calibrated(rows, {{"unit", "pH"}, {"linearity.allowed_error", allowed}}), "linearity")
                .verdict;
        };
        QCOMPARE(verdictWith("0.05"), Outcome::Pass);
        QCOMPARE(verdictWith("0.002"), Outcome::Fail);
        QCOMPARE(verdictWith(""), Outcome::Inconclusive);
    }

    void namesTheLevelsThatAreLacking() {
        const Findings found = findingsOf(calibrated({"|1|10.1", "|1|9.9", "|9|90.2", "|9|89.9"}), "linearity");
        QCOMPARE(found.verdict, Outcome::Inconclusive);
        CHECK_CONTAINS(Text::join(found.advice).plain(Language::English), "1 more level, such as 5");
    }
};

const Register<CurvesTest> curvesTest;

} // namespace miara::test

#include "curves_test.moc"
