#include "core/stats/colony_counts.h"
#include "core/stats/dilution_series.h"
#include "tests/support/counted.h"
#include "tests/support/importing.h"

#include <numbers>

namespace miara::test {

// Agreement with R on whole data sets is the self-test's job; see tests/oracle.
class CountsTest : public QObject {
    Q_OBJECT

    static constexpr double chance = std::numbers::log10e * std::numbers::log10e;

    static Outcome verdictOf(const Content& content) { return findingsOf(content, "report").verdict; }

    static Content tubes(const QStringList& rows) { return contentWith("tubes", rows, {}, plannedAs("tubes")); }

    static Content inoculated(const QStringList& rows) {
        return contentWith("inoculated_items", rows, {{"include.inoculum", "yes"}}, countedEvenly());
    }

    /// The first portion's count, as `miara counts` finds it in that table.
    static double firstCount(const QByteArray& table, const QStringList& options = {}) {
        return findingsOf(importPath("counts", writeScratch("counts.csv", table), options).content, "counts")
            .value("sample.1.portion.1.count");
    }

private slots:
    void findsReproducibilityAndTheUOfAResult() {
        const Content content = countedEvenly({}, {{"counts.colonies", "5"}});
        const Findings found = findingsOf(content, "counts");
        CHECK_NEAR(found.value("intralab.sd"), std::sqrt(evenVariance), 1e-12);
        CHECK_NEAR(found.value("at.expanded"), 2 * std::sqrt(evenVariance + 0.01 + chance / 5), 1e-12);
        QCOMPARE(verdictOf(content), Outcome::Pass);
        CHECK_CONTAINS(said(content, "counts"), "This U holds no bias");
    }

    void judgesByTheStricterCriterion() {
        QCOMPARE(verdictOf(countedEvenly({}, {{"counts.standard_sr", "0.035"}})), Outcome::Pass);
        QCOMPARE(verdictOf(countedEvenly({}, {{"counts.standard_sr", "0.034"}})), Outcome::Fail);
        QCOMPARE(verdictOf(countedEvenly({}, {{"counts.largest_sd", "0.06"}})), Outcome::Fail);
        QCOMPARE(verdictOf(countedEvenly({}, {{"counts.standard_sr", ""}})), Outcome::Inconclusive);
        QCOMPARE(verdictOf(contentWith("plates", evenPlates(9), {}, plannedAs("plates"))), Outcome::Inconclusive);
    }

    void leavesOutWhatTheStandardDoes_data() {
        QTest::addColumn<QString>("colonies");
        QTest::addColumn<QString>("cause");
        QTest::newRow("none") << "0"
                              << "it has no colonies";
        QTest::newRow("few") << "29"
                             << "29 colonies in all, where 30 are needed";
        QTest::newRow("censored") << ">300"
                                  << "a plate has “>300” colonies";
        QTest::newRow("too many") << "301"
                                  << "no more than 300 can be counted";
        QTest::newRow("in words") << "TNTC"
                                  << "a plate has “TNTC” colonies";
    }

    void leavesOutWhatTheStandardDoes() {
        QFETCH(QString, colonies);
        QFETCH(QString, cause);
        const Content content = countedEvenly({"11|A|10^-2|1|90", "|B|10^-2|1|" + colonies});
        QCOMPARE(findingsOf(content, "counts").value("samples"), 10);
        CHECK_NEAR(findingsOf(content, "counts").value("intralab.sd"), std::sqrt(evenVariance), 1e-12);
        CHECK_CONTAINS(said(content, "counts"), cause);
    }

    void refusesWhatIsNoPlate_data() {
        QTest::addColumn<QString>("row");
        QTest::addColumn<QString>("cause");
        QTest::newRow("a mean") << "11|A|10^-2|1|90.5"
                                << "is not a number of colonies";
        QTest::newRow("negative") << "11|A|10^-2|1|-90"
                                  << "is not a number of colonies";
        QTest::newRow("an exponent or a factor") << "11|A|3|1|90"
                                                 << "is not clear as a dilution";
        QTest::newRow("no dilution") << "11|A||1|90"
                                     << "A value is needed here";
        QTest::newRow("no volume") << "11|A|10^-2|0|90"
                                   << "is not a volume";
    }

    void refusesWhatIsNoPlate() {
        QFETCH(QString, row);
        QFETCH(QString, cause);
        CHECK_CONTAINS(linesOf({findingsOf(countedEvenly({row}), "counts").problem}), cause);
        QCOMPARE(verdictOf(countedEvenly({row})), Outcome::Inconclusive);
    }

    void questionsPortionsThatAreCopiesOrSlips() {
        QStringList copies = evenPlates();
        copies.replaceInStrings("125", "100");
        QCOMPARE(verdictOf(contentWith("plates", copies, {}, plannedAs("plates"))), Outcome::Inconclusive);
        CHECK_CONTAINS(said(countedEvenly({"11|A|10^-2|1|90", "|B|10^-3|1|90"}), "counts"),
                       "The portions of sample 11 differ far more");
        CHECK_CONTAINS(said(countedEvenly({"11|A|10^-2|1|90", "||10^-3|1|80", "|B|10^-2|1|140"}), "counts"),
                       "not in proportion to their dilutions");
    }

    void waterTakesChanceOutOfTheDuplicates() {
        const QMap<QString, QString> water{{"counts.guide", "water"}, {"counts.largest_sd", "0.1"}};
        CHECK_NEAR(findingsOf(countedEvenly({}, water), "counts").value("operational.sd"),
                   std::sqrt(evenVariance - chance / 112.5), 1e-12);
        CHECK_CONTAINS(said(countedEvenly({}, water), "report"), "Only 10 samples, where the plan asks for 30");
        QStringList close = evenPlates();
        close.replaceInStrings("125", "110");
        const Content content = contentWith("plates", close, {}, plannedAs("plates", water));
        QCOMPARE(findingsOf(content, "counts").value("operational.sd"), 0);
        CHECK_CONTAINS(said(content, "counts"), "so u_o is 0");
    }

    void aMeasuredMatrixUncertaintyJoinsU() {
        const QMap<QString, QString> settings{{"include.heterogeneity", "yes"}, {"counts.colonies", "100"}};
        QCOMPARE(verdictOf(countedEvenly({}, settings)), Outcome::Inconclusive);
        // The logarithms 3 and 4 five times each, and 3.5 once, have s = 0.5.
        const Content content =
            contentWith("matrix_portions", QStringList(5, "1|1000") + QStringList(5, "1|1×10⁴") << "1|10^3.5", {},
                        countedEvenly({}, settings));
        CHECK_NEAR(findingsOf(content, "counts").value("at.expanded"),
                   2 * std::sqrt(evenVariance + 0.25 + chance / 100), 1e-12);
        QCOMPARE(verdictOf(content), Outcome::Pass);
    }

    void judgesEachInoculatedItem() {
        const QStringList two{"1|1000|800|1250", "2|1×10⁴|5000"};
        CHECK_NEAR(findingsOf(inoculated(two), "inoculum").value("item.2.bias"), std::log10(0.5), 1e-12);
        QCOMPARE(verdictOf(inoculated(two + QStringList{"3|100000|32000"})), Outcome::Pass);
        QCOMPARE(verdictOf(inoculated(two + QStringList{"3|100000|31000"})), Outcome::Fail);
        QCOMPARE(verdictOf(inoculated(two + QStringList{"3|100000|<10"})), Outcome::Fail);
        QCOMPARE(verdictOf(inoculated(two + QStringList{"3|100000|>30000"})), Outcome::Inconclusive);
    }

    // ISO 19036, table 3.
    void confirmationHasItsOwnUncertainty() { CHECK_NEAR(stats::confirmationUncertainty(4, 5), 0.0888, 5e-5); }

    // From the R package MPN, by Ferguson and Ihrie. Its first root is found again with uniroot, to more digits.
    void findsTheMostProbableNumber() {
        using Series = std::vector<stats::Trials>;
        const auto ofTen = stats::mostProbableNumber(Series{{0.1, 10, 5}, {0.01, 10, 3}, {0.001, 10, 0}});
        CHECK_NEAR(ofTen.value, 9.95076554348, 1e-10);
        CHECK_NEAR(ofTen.rarity, 0.0924576, 1e-7);
        const auto ofWells = stats::mostProbableNumber(Series{{2, 50, 50}, {0.2, 49, 34}, {0.02, 49, 7}});
        CHECK_NEAR(ofWells.value, 6.2, 0.05);
        CHECK_NEAR(ofWells.low, 4.5, 0.05);
        CHECK_NEAR(ofWells.high, 8.6, 0.05);
        CHECK_NEAR(ofWells.rarity, 0.746, 5e-4);
    }

    void tubesThatAreAllAlikeGiveOnlyALimit() {
        const Content none = tubes({"1|A|1|3|0", "||0.1|3|0", "||0.01|3|0"});
        QVERIFY(!findingsOf(none, "mpn").has("mpn"));
        CHECK_NEAR(findingsOf(none, "mpn").value("mpn.high"), -std::log(0.025) / 3.33, 1e-9);
        CHECK_CONTAINS(said(none, "mpn"), "No tube is positive, so there is no MPN");
        const Content all = tubes({"1|A|1|3|3"});
        QVERIFY(!findingsOf(all, "mpn").has("mpn"));
        CHECK_NEAR(findingsOf(all, "mpn").value("mpn.low"), -std::log1p(-std::cbrt(0.025)), 1e-9);
        CHECK_CONTAINS(said(all, "mpn"), "All tubes are positive, so there is no MPN");
    }

    void anImprobablePatternIsRepeated() {
        const Content content = tubes({"1|A|1|5|0", "||0.1|5|1", "||0.01|5|5"});
        CHECK_CONTAINS(said(content, "mpn"), "The pattern 0-1-5 is too improbable");
        QCOMPARE(findingsOf(content, "mpn").verdict, Outcome::Inconclusive);
        CHECK_CONTAINS(linesOf({findingsOf(tubes({"1|A|1|3|4"}), "mpn").problem}), "4 positive of 3 cannot be");
    }

    void readsCountsAsLaboratoriesWriteThem_data() {
        QTest::addColumn<QByteArray>("table");
        QTest::addColumn<double>("count");
        const auto row = [](const char* name, const char* table, double count) {
            QTest::newRow(name) << QByteArray(table) << count;
        };
        row("two dilutions", "sample,portion,dilution,volume,colonies\n1,A,1e-3,1,102\n1,A,1e-4,1,8\n1,B,1e-3,1,90",
            1e5);
        row("Polish", "Próbka;Porcja;Rozcieńczenie;Objętość [ml];Liczba kolonii\n1;A;10⁻³;0,1;45\n1;B;10⁻³;0,1;51",
            4.5e5);
        row("exponents", "sample,portion,dilution,colonies\n1,A,-2,45\n1,B,-2,51", 4500);
        row("ratios and microlitres",
            "sample,portion,dilution,volume (µL),colonies\n1,A,1:100,100,45\n1,B,1:100,100,51", 45000);
        row("confirmed", "sample,portion,dilution,colonies,tested,confirmed\n1,A,0.01,50,5,4\n1,B,0.01,60,5,5",
            4000);
        row("analysts", "sample,analyst,dilution,colonies\n1,Analyst A,0.1,45\n1,Analyst B,0.1,51", 450);
        row("a column for each portion", "sample,dilution,colonies A,colonies B\n1,0.1,45,51\n2,0.1,60,72", 450);
        row("litres", "Próbka;Porcja;Przesączono [l];Kolonie\n1;A;0,01;45\n1;B;0,01;51", 4.5);
        row("in other words",
            "Próbka;Porcja;Krotność;Inokulum [ml];Liczba kolonii;Liczba kolonii potwierdzanych;Liczba kolonii "
            "potwierdzonych\n"
            "1;A;100;0,1;50;5;4\n1;B;100;0,1;60;5;5",
            40000);
        row("dilutions side by side",
            "sample,portion,dilution 1,colonies 1,dilution 2,colonies 2\n"
            "1,A,10^-3,102,10^-4,8\n1,B,10^-3,90,10^-4,11",
            1e5);
        row("dilutions as headings", "sample,portion,10^-2,10^-3,10^-4\n1,A,,102,8\n,B,,90,11\n2,A,,80,9\n,B,,70,5",
            1e5);
        row("in thousands", "sample,A [10^3 CFU/g],B [10^3 CFU/g]\n1,134,120\n2,51,60", 134000);
        row("finished", "Próbka;Wynik A [jtk/g];Wynik B [jtk/g]\n1;1,2×10⁴;1,5×10⁴\n2;3,1×10³;2,6×10³", 12000);
        row("logarithms", "sample,log10 A,log10 B\n1,4.00,4.18\n2,3.49,3.41", 1e4);
    }

    void readsCountsAsLaboratoriesWriteThem() {
        QFETCH(QByteArray, table);
        QFETCH(double, count);
        CHECK_NEAR(firstCount(table), count, count * 1e-12);
    }

    void refusesWhatCouldBeMisread_data() {
        QTest::addColumn<QString>("command");
        QTest::addColumn<QString>("table");
        QTest::addColumn<QString>("cause");
        const QString ofPlates = "sample,portion,dilution,colonies\n1,A,%1,45\n1,B,%2,51";
        QTest::newRow("10E-3") << "counts" << ofPlates.arg("10E-3", "10E-3") << "is not clear as a dilution";
        QTest::newRow("10³ flattened") << "counts" << ofPlates.arg("103", "103") << "is not clear as a dilution";
        QTest::newRow("10⁰ flattened") << "counts" << ofPlates.arg("100", "10-1") << "is not clear as a dilution";
        QTest::newRow("an unknown column") << "counts"
                                           << "sample,portion,F,colonies\n1,A,1000,45\n1,B,100,251"
                                           << "What is in";
        QTest::newRow("an amount with no result") << "mpn"
                                                  << "amount,tubes,positive\n10,5,5\n1,5,\n0.1,5,1"
                                                  << "A value is needed here";
        QTest::newRow("two tests as one") << "mpn"
                                          << "amount,tubes,positive\n1,3,3\n0.1,3,1\n1,3,2\n0.1,3,0"
                                          << "already has that amount";
    }

    void refusesWhatCouldBeMisread() {
        QFETCH(QString, command);
        QFETCH(QString, table);
        QFETCH(QString, cause);
        CHECK_EXIT(runMiara({command, writeScratch("doubtful.csv", table.toUtf8())}), 2, cause);
    }

    void rowNumbersAndTotalsAreNoSamples() {
        for (const char* table :
             {"No,amount,tubes,positive\n1,0.1,10,5\n2,0.01,10,3\n3,0.001,10,0",
              "sample,amount,tubes,positive\nW,0.1,10,5\nW,0.01,10,3\nW,0.001,10,0\nTotal,0.111,30,8"}) {
            const Run run = runMiara({"mpn", writeScratch("tubes.csv", table), "--json"});
            CHECK_NEAR(run.value("mpn"), 9.95076554348, 1e-9);
            QVERIFY(run.result(1).isEmpty());
        }
    }

    void aPairThatIsLeftOutStillCountsAgainstTheMethod() {
        QStringList pairs{"11|A|10^-2|1|250", "|B|10^-2|1|5"};
        CHECK_CONTAINS(said(countedEvenly(pairs), "report"),
                       "differs many times over from the other, in these samples: 11.");
        QCOMPARE(verdictOf(countedEvenly(pairs)), Outcome::Pass);
        pairs << "12|A|10^-2|1|250"
              << "|B|10^-2|1|0"
              << "13|A|10^-2|1|40"
              << "|B|10^-2|1|>300";
        QCOMPARE(verdictOf(countedEvenly(pairs)), Outcome::Inconclusive);
        CHECK_LACKS(said(countedEvenly({"11|A|10^-2|1|35", "|B|10^-2|1|25"}), "report"), "many times over");
    }

    void refusesAPerCentForASpreadOfLogarithms() {
        CHECK_CONTAINS(said(countedEvenly({}, {{"counts.standard_sr", "15"}}), "counts"), "in decimal logarithms");
    }

    void asksWhetherResultsAreLogarithms() {
        const QByteArray table = "sample,result A,result B\n1,4.5,4.18\n2,3.49,3.41";
        CHECK_EXIT(runMiara({"counts", writeScratch("open.csv", table)}), 2, "may be counts or their logarithms");
        CHECK_NEAR(firstCount(table, {"--written", "logarithms"}), std::pow(10, 4.5), 1e-6);
        CHECK_NEAR(firstCount(table, {"--written", "counts"}), 4.5, 1e-12);
    }
};

const Register<CountsTest> countsTest;

} // namespace miara::test

#include "counts_test.moc"
