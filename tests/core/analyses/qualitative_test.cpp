#include "tests/support/counted.h"
#include "tests/support/importing.h"

namespace miara::test {

// Agreement with R on whole data sets is the self-test's job; see tests/oracle.
class QualitativeTest : public QObject {
    Q_OBJECT

    using Settings = QMap<QString, QString>;

    static Outcome verdictOf(const Content& content) { return findingsOf(content, "report").verdict; }

    static Content spiked(const QStringList& rows, const Settings& settings = {{"qualitative.lod50", "1"}}) {
        return contentWith("spiked_levels", rows, {}, plannedAs("detection", settings));
    }

    static Findings imported(const QByteArray& table, const QStringList& options = {}, qsizetype matrix = 0) {
        return findingsOf(importPath("qualitative", writeScratch("tests.csv", table), options).content,
                          "qualitative", matrix);
    }

    static QList<double> crossTable(const Findings& found) {
        return {found.value("true_positive"), found.value("false_negative"), found.value("false_positive"),
                found.value("true_negative")};
    }

private slots:
    // With no error Wilson's limit is n/(n + z²), and z² is 3.841459 on both sides, or 2.705543 on one.
    void aClaimIsMetByItsOneSidedLimit() {
        const Settings claim{{"qualitative.sensitivity", "90"}};
        CHECK_NEAR(findingsOf(knownSamples({20, 0, 0, 20}, claim), "qualitative").value("sensitivity.low"),
                   20 / 23.841459, 1e-7);
        QCOMPARE(verdictOf(knownSamples({25, 0, 0, 20}, claim)), Outcome::Pass);
        QCOMPARE(verdictOf(knownSamples({24, 0, 0, 20}, claim)), Outcome::Inconclusive);
        CHECK_CONTAINS(said(knownSamples({20, 0, 0, 20}, claim), "qualitative"), "5 more samples would show it");
        QCOMPARE(verdictOf(knownSamples({14, 6, 0, 20}, claim)), Outcome::Fail);
    }

    void aTestThatAlwaysSaysTheSameDoesNotPass() {
        const Settings finds{{"qualitative.sensitivity", "90"}};
        QCOMPARE(verdictOf(knownSamples({60, 0, 0, 0}, finds)), Outcome::Inconclusive);
        QCOMPARE(verdictOf(knownSamples({60, 0, 20, 0}, finds)), Outcome::Inconclusive);
        QCOMPARE(verdictOf(knownSamples({0, 20, 0, 60}, {{"qualitative.specificity", "90"}})),
                 Outcome::Inconclusive);
        QCOMPARE(verdictOf(knownSamples({60, 0, 0, 60}, {})), Outcome::Inconclusive);
    }

    void refusesAClaimThatNoSamplesCanShow() {
        for (const char* claim : {"100", "0.9"})
            CHECK_CONTAINS(said(knownSamples({60, 0, 0, 60}, {{"qualitative.sensitivity", claim}}), "qualitative"),
                           "from 50 to under 100");
    }

    void screeningTakesMoreSpikesNearTheLimit_data() {
        QTest::addColumn<QString>("target");
        QTest::addColumn<int>("spikes");
        QTest::newRow("half") << "50" << 20;
        QTest::newRow("over half") << "51" << 40;
        QTest::newRow("nine tenths") << "90" << 40;
        QTest::newRow("the limit") << "100" << 60;
    }

    void screeningTakesMoreSpikesNearTheLimit() {
        QFETCH(QString, target);
        QFETCH(int, spikes);
        const Settings plan{
            {"qualitative.screening_target", target}, {"conformity.upper", "100"}, {"unit", "µg/kg"}};
        const int misses = spikes / 20;
        QCOMPARE(verdictOf(knownSamples({spikes - misses, misses, 0, 20}, plan)), Outcome::Pass);
        QCOMPARE(verdictOf(knownSamples({spikes - misses - 1, misses + 1, 0, 20}, plan)), Outcome::Fail);
        QCOMPARE(verdictOf(knownSamples({spikes - 1, 0, 0, 20}, plan)), Outcome::Inconclusive);
        // 0.9²⁰ + 20·0.1·0.9¹⁹.
        if (spikes == 20)
            CHECK_CONTAINS(said(knownSamples({20, 0, 0, 20}, plan), "qualitative"), "in 39 % of studies");
    }

    // Half of the portions at one level make that level the LOD50.
    void findsTheLimitOfDetection() {
        const Findings found = findingsOf(spiked({"0|4|0", "3|20|10"}), "qualitative");
        CHECK_NEAR(found.value("lod50"), 3, 1e-9);
        CHECK_NEAR(found.value("lod95"), 3 * std::log2(20), 1e-9);
        QCOMPARE(verdictOf(spiked({"0|4|0", "4|20|10"})), Outcome::Pass);
        QCOMPARE(verdictOf(spiked({"0|4|0", "4.1|20|10"})), Outcome::Fail);
        QCOMPARE(verdictOf(spiked({"0|4|0", "1|4|2"})), Outcome::Inconclusive);
        QCOMPARE(verdictOf(spiked({"1|20|10"})), Outcome::Inconclusive);
    }

    void withNoPartlyPositiveLevelGivesTheBracket() {
        for (const char* model : {"organisms", "chemical"}) {
            const Content content =
                spiked({"0|6|0", "1|6|0", "2|6|0", "5|6|6", "10|6|6"}, {{"qualitative.model", model}});
            const Findings found = findingsOf(content, "qualitative");
            QVERIFY(!found.has("lod50"));
            QVERIFY(!found.has("lod95"));
            QCOMPARE(found.value("bracket.low"), 2);
            QCOMPARE(found.value("bracket.high"), 5);
            CHECK_CONTAINS(said(content, "qualitative"), "can only be bracketed");
        }
    }

    void aLogitTakesResultsThatOverlap() {
        const Settings chemical{{"qualitative.model", "chemical"}};
        QVERIFY(!findingsOf(spiked({"1|10|0", "2|10|4", "4|10|10"}, chemical), "qualitative").has("lod50"));
        CHECK_NEAR(findingsOf(spiked({"1|10|2", "4|10|8"}, chemical), "qualitative").value("lod50"), 2, 1e-9);
        CHECK_CONTAINS(said(spiked({"1|10|8", "4|10|2"}, chemical), "qualitative"), "do not rise with the level");
    }

    void aPositiveBlankVoidsTheExperiment() {
        const Content content = spiked({"0|4|1", "1|10|5", "3|10|9"});
        QVERIFY(!findingsOf(content, "qualitative").has("lod50"));
        QCOMPARE(verdictOf(content), Outcome::Inconclusive);
        CHECK_CONTAINS(said(content, "report"), "A blank is positive, so the experiment is void");
    }

    void resultsOffTheCurveGiveNoVerdict() {
        QCOMPARE(verdictOf(spiked({"0|4|0", "1|20|19", "3|20|20", "9|20|4"})), Outcome::Inconclusive);
    }

    void readsResultsInWordsAndSigns() {
        QCOMPARE(crossTable(imported("Próbka;Stan próbki;Wynik\n1;dodatnia;wykryto\n2;dodatnia;nie wykryto\n"
                                     "3;ujemna;nie wykryto\n4;ujemna;nie wykryto")),
                 (QList<double>{1, 1, 0, 2}));
        const Findings signs = imported("truth,result,count\n+,+,18\n+,−,1\n+,?,1\n-,+,2\n-,-,18");
        QCOMPARE(crossTable(signs), (QList<double>{18, 1, 2, 18}));
        QCOMPARE(signs.value("inconclusive"), 1);
        CHECK_REFUSED(readAs("qualitative", "truth,result\n+,+\n+,maybe so\n-,-"), "“maybe so” is no result");
    }

    void aSampleWithNoResultIsNotPassedOver() {
        const Content content = contentWith(
            "known_samples", QStringList(40, "|positive|31") + QStringList(30, "|negative|>40") << "|positive", {},
            plannedAs("detection", {{"qualitative.sensitivity", "90"},
                                    {"qualitative.cutoff", "38"},
                                    {"qualitative.positive", "below"}}));
        QCOMPARE(verdictOf(content), Outcome::Inconclusive);
        CHECK_CONTAINS(said(content, "report"), "Rows that have no result: 1.");
    }

    void screeningGoesByTheLevelOfTheSpikes() {
        const QStringList screening{"--target", "50", "--limit", "100"};
        QCOMPARE(imported("level,truth,result\n" + QByteArray("500,+,+\n0,-,-\n").repeated(20), screening).verdict,
                 Outcome::Inconclusive);
        QCOMPARE(imported("level,truth,result\n" + QByteArray("50,+,+\n0,-,-\n").repeated(20), screening).verdict,
                 Outcome::Pass);
        CHECK_CONTAINS(
            linesOf({imported("truth,result\n" + QByteArray("500,+\n0,-\n").repeated(20), screening).problem}),
            "says nothing of the screening target");
    }

    void refusesPerCentsAndLogarithms() {
        for (const char* table : {"level,tested,% positive\n0,60,0\n1,60,20\n3,60,50",
                                  "level (log CFU/g),tested,positive\n0.3,6,2\n1,6,5"})
            CHECK_REFUSED(readAs("qualitative", table), "holds per cents or logarithms");
    }

    void aSignalMayFall() {
        const QByteArray table =
            "truth,signal\npositive,0.2\npositive,0.5\npositive,0.6\nnegative,0.9\nnegative,0.8";
        QCOMPARE(crossTable(imported(table, {"--cutoff", "0.5", "--positive", "below"})),
                 (QList<double>{2, 1, 0, 2}));
        CHECK_CONTAINS(linesOf(imported(table, {"--cutoff", "0.5"}).gaps), "lie on the other side");
        CHECK_EXIT(runMiara({"qualitative", writeScratch("signals.csv", table)}), 2, "takes a cut-off");
    }

    void matricesAreNotPooled() {
        const QByteArray table =
            "matrix,truth,result,count\nMilk,+,+,200\nMilk,-,-,20\nSpice,+,+,5\nSpice,+,-,5\nSpice,-,-,20";
        QCOMPARE(imported(table, {"--sensitivity", "90"}, 0).verdict, Outcome::Pass);
        QCOMPARE(imported(table, {"--sensitivity", "90"}, 1).verdict, Outcome::Fail);
        QCOMPARE(
            verdictOf(knownSamples({60, 0, 0, 60}, {{"qualitative.sensitivity", "90"}, {"matrix", "Milk; Spice"}})),
            Outcome::Inconclusive);
    }
};

const Register<QualitativeTest> qualitativeTest;

} // namespace miara::test

#include "qualitative_test.moc"
