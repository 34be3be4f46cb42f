#include "core/analyses/profile/profile.h"
#include "core/dossier/bench_sheet.h"
#include "core/import/formats/readers.h"
#include "core/import/sheet_choice.h"
#include "core/study/layout.h"
#include "tests/support/importing.h"

namespace miara::test {

class ProfileTest : public QObject {
    Q_OBJECT

    /// R: the results x + d·(−2, −1, 0), (−1, 0, 1), (0, 1, 2) have s_r² = d², s_B² = ⅔d² and ν = 4.8387, so their
    /// interval is x ± d·qt(0.9, ν)·√2.
    static constexpr double halfWidth = 2.09771164264;

    static QStringList level(double reference, double d, double bias = 0, const QString& name = {}) {
        QStringList rows;
        for (int day = -1; day <= 1; ++day) {
            rows << name + "|" + cellText(reference) + "|" + QString::number(day + 2);
            for (int replicate = -1; replicate <= 1; ++replicate)
                rows.last() += "|" + QString::number(reference + bias + d * (day + replicate), 'f', 4);
        }
        return rows;
    }

    static Content profile(const QStringList& rows, QMap<QString, QString> settings = {},
                           const QString& table = "profile") {
        settings.insert("include.profile", "yes");
        settings.insert("profile.limit", settings.value("profile.limit", "10"));
        return contentWith(table, rows, settings);
    }

    static QMap<QString, QString> declared(const QString& low, const QString& high) {
        return {{"range.low", low}, {"range.high", high}};
    }

    static QString said(const Content& content) {
        return Text::join(findingsOf(content, "profile").allNotes()).plain(Language::English);
    }

    static QStringList good() { return level(1, 0.01) + level(5, 0.05) + level(10, 0.1); }

    /// y = 10x − `bend`·x² in every series.
    static QStringList responses(double bend = 0) {
        QStringList rows;
        for (int day = 1; day <= 3; ++day)
            for (const double x : {1, 2, 4}) {
                const double y = 10 * x - bend * x * x;
                rows << QString("calibration|%1|%2|%3").arg(day).arg(x).arg(y)
                     << QString("validation|%1|%2|%3|%4").arg(day).arg(x).arg(y - 0.1).arg(y + 0.1 * day);
            }
        return rows;
    }

private slots:
    void theSamplesOwnContentIsNoRecovery() {
        // A loss of a fifth, which a content of 2 would hide.
        const Findings spiked =
            findingsOf(profile(level(0, 0.01, 2) + level(10, 0.1, 0) + level(20, 0.1, -2)), "profile");
        CHECK_NEAR(spiked.value("level.1.bias.percent"), -20, 1e-9);
        QCOMPARE(spiked.verdict, Outcome::Fail);
        CHECK_NEAR(findingsOf(profile(level(0, 0.01, 0.01) + good()), "profile").value("level.1.mean"), 1, 1e-9);
        const QByteArray withNative = unindented(R"(
            series,native,added,result
            1,5,10,14.9
            1,5,10,15.1
            2,5,10,15.2
            2,5,10,14.8
        )");
        const Content stated = importPath("profile", writeScratch("native.csv", withNative), {}).content;
        CHECK_NEAR(findingsOf(stated, "profile").value("level.1.mean"), 10, 1e-9);
    }

    void standardsWeighedForEachSeriesMakeOneLevel() {
        const Findings found = findingsOf(profile({"|1.02|1|1.01|1.03", "|0.99|2|0.98|1.01", "|1.02|1|1.02",
                                                   "|10.1|1|10|10.2", "|9.9|2|9.8|10.1"}),
                                          "profile");
        QCOMPARE(found.value("levels"), 2);
        CHECK_NEAR(found.value("level.2.reference"), 10, 1e-9);
    }

    void findsWhereTheLinesCrossTheLimit() {
        const Content content = profile(level(10, 0.1) + level(1, 0.1) + level(5, 0.1));
        const Findings found = findingsOf(content, "profile");
        CHECK_NEAR(found.value("level.1.high"), 1 + 0.1 * halfWidth, 1e-9);
        // A constant half-width is 10 % of ten times itself.
        CHECK_NEAR(found.value("range.low"), halfWidth, 1e-9);
        QCOMPARE(found.value("range.high"), 10);
        Evaluator evaluator(Inputs(content, 0));
        QCOMPARE(profileOf(evaluator).loq, found.value("range.low"));
        QCOMPARE(profileOf(evaluator).verdict, Outcome::Pass);
        CHECK_CONTAINS(said(content), "only a part of the levels");
    }

    void showsEveryStretchAndJudgesByTheDeclaredRange() {
        const QStringList rows =
            level(1, 0.01) + level(2, 0.02) + level(4, 0.04, 1) + level(8, 0.08) + level(16, 0.16);
        const Content low = profile(rows, declared("1", "2"));
        QCOMPARE(findingsOf(low, "profile").value("stretches"), 2);
        QCOMPARE(findingsOf(low, "profile").value("loq"), 1);
        QCOMPARE(findingsOf(low, "profile").verdict, Outcome::Pass);
        CHECK_CONTAINS(wordsOf(low, "profile"), QRegularExpression(R"(1 to 2\.\d+; 6\.\d+ to 16)"));
        QCOMPARE(findingsOf(profile(rows), "profile").value("range.high"), 16);
        QCOMPARE(findingsOf(profile(rows, declared("1", "16")), "profile").verdict, Outcome::Fail);
    }

    void findsAStretchBetweenTwoLevelsThatFail() {
        const Findings found = findingsOf(profile(level(10, 0.1, 1.5) + level(20, 0.1, -3)), "profile");
        // 1.5 − 0.45(x − 10) + h = 0.1x, and 1.5 − 0.45(x − 10) − h = −0.1x.
        CHECK_NEAR(found.value("range.low"), (6 + 0.1 * halfWidth) / 0.55, 1e-9);
        CHECK_NEAR(found.value("range.high"), (6 - 0.1 * halfWidth) / 0.35, 1e-9);
    }

    void neverExtrapolates() {
        QCOMPARE(findingsOf(profile(good(), declared("1", "10")), "profile").verdict, Outcome::Pass);
        for (const auto& range : {declared("0.9", "10"), declared("1", "11")}) {
            QCOMPARE(findingsOf(profile(good(), range), "profile").verdict, Outcome::Inconclusive);
            CHECK_CONTAINS(said(profile(good(), range)), "never extrapolated");
        }
    }

    void thePoorerOfTwoMatricesDecides() {
        const Content content = profile(good() + level(5, 0.05, 1, "sludge"), declared("1", "10"));
        QCOMPARE(findingsOf(content, "profile").verdict, Outcome::Fail);
        CHECK_CONTAINS(wordsOf(content, "profile"), "5 (sludge)");
    }

    void saysWhatTheDesignLacks() {
        const auto expect = [](const QStringList& rows, Outcome verdict, const char* words) {
            QCOMPARE(findingsOf(profile(rows), "profile").verdict, verdict);
            CHECK_CONTAINS(said(profile(rows)), words);
            QVERIFY(!wordsOf(profile(rows), "profile", Language::Polish).isEmpty());
        };
        expect(level(1, 0.01), Outcome::Inconclusive, "one level only");
        expect(level(1, 0.01) + level(5, 0.05), Outcome::Pass, "only two levels");
        expect(good().first(8), Outcome::Pass, "At 10 there are only two series");
        expect(good().first(7), Outcome::Inconclusive, "Level 10: There is a single series");
        expect(good() + level(20, 0), Outcome::Inconclusive, "Level 20: The values show zero spread");
        expect(good() << "|10|4|10.1", Outcome::Pass, "At 10 the design is unbalanced");
        expect(good() << "|20|1|20.1"
                      << "|20|2|20.2"
                      << "|20|3|19.9",
               Outcome::Pass, "each series has one result");
        CHECK_CONTAINS(said(profile({"|1|1|1.01|0.99", "|2|1|2.01|1.98"})),
                       "single series; at least two are needed. Name each row's series");
        CHECK_CONTAINS(said(profile({"|0|1|0.01|0.02"})), "no results with a reference value above zero");
        QCOMPARE(findingsOf(profile(good(), {{"profile.limit", ""}}), "profile").verdict, Outcome::NotApplicable);
    }

    void drawsNoLineThroughALevelThatIsNotKnown() {
        const Findings found = findingsOf(profile(good() + level(7, 0), declared("1", "10")), "profile");
        QCOMPARE(found.value("range.high"), 5);
        QCOMPARE(found.verdict, Outcome::Inconclusive);
    }

    void censoredResultsCountAsLeftOut() {
        const QStringList rows = good() << "|0.5|1|<LOQ|0.5|0.51"
                                        << "|0.5|2|<LOQ|0.49|0.5"
                                        << "|0.5|3|<LOQ|0.5|0.5";
        QCOMPARE(findingsOf(profile(rows), "profile").verdict, Outcome::Inconclusive);
        CHECK_CONTAINS(said(profile(rows)), "Level 0.5: Results excluded or below a limit: 3 of 9");
        const Findings beside = findingsOf(profile(rows, declared("1", "10")), "profile");
        QCOMPARE(beside.verdict, Outcome::Pass);
        QCOMPARE(beside.value("loq"), 1);
        QCOMPARE(beside.reservations.size(), 1);
    }

    void alignsStandardsThatWereWeighedOneByOne() {
        const Findings found = findingsOf(
            profile({"low|0.9|1|0.88|0.89|0.90", "low|1|2|0.99|1.00|1.01", "low|1.1|3|1.10|1.11|1.12"}), "profile");
        CHECK_NEAR(found.value("level.1.high"), 1 + 0.01 * halfWidth, 1e-9);
    }

    void refusesResponsesThatCannotBeRead() {
        const auto with = [](const QStringList& rows, const QString& curve = "line") {
            return profile(rows, {{"profile.curve", curve}}, "profile.responses");
        };
        CHECK_NEAR(findingsOf(with(responses()), "profile").value("level.2.mean"), 2.005, 1e-9);
        CHECK_CONTAINS(said(with(responses() << "validation|4|2|20.1")),
                       "Row 19, Series: This series has no calibration");
        CHECK_CONTAINS(said(with(responses().filter("calibration"))), "needs validation standards");
        CHECK_CONTAINS(said(with(responses() << "calibration|4|2|20"
                                             << "validation|4|2|20.1")),
                       "Series 4: All standards are at one level");
        // 10x − x² never exceeds 25.
        const Content beyond = with(responses(1) << "validation|1|4|25.5", "quadratic");
        CHECK_CONTAINS(said(beyond), "Level 4: Row 19, Response 1: The response lies beyond the turn");
        QCOMPARE(findingsOf(beyond, "profile").verdict, Outcome::Inconclusive);
        QCOMPARE(findingsOf(beyond, "profile").value("range.high"), 2);
        CHECK_CONTAINS(said(with(responses(1.5), "quadratic")), "The quadratic turns among the standards");
    }

    void reusesPrecisionAndSaysSo() {
        QStringList rows = good();
        for (QString& row : rows)
            row.remove(0, 1);
        const Content content = profile(rows, {}, "precision");
        CHECK_NEAR(findingsOf(content, "profile").value("level.2.low"), 5 - 0.05 * halfWidth, 1e-9);
        CHECK_CONTAINS(wordsOf(content, "profile"), "uses the results of the step “Precision”");
        CHECK_CONTAINS(said(content), "taken as reference values");
        QVERIFY(findingsOf(profile(rows, {{"profile.source", "precision"}}, "precision"), "profile")
                    .reservations.isEmpty());
        // A level that is found at a third of its name is not passed over.
        const Content lost = profile(rows + QStringList{"7 mg/L|1|2.1|2.2", "7 mg/L|2|2.3|2.2"}, {}, "precision");
        QCOMPARE(findingsOf(lost, "profile").verdict, Outcome::Inconclusive);
        QVERIFY(Evaluator(Inputs(profile({"river|1|2.1|2.2", "river|2|2.3|2.2"}, {}, "precision"), 0))
                    .of("profile")
                    .levels.isEmpty());
    }

    void reusesDatedSpikesLessTheirUnspikedSample() {
        Table table{{"reference", "date", "result", "native"}};
        for (const double added : {1, 5})
            for (int i = 0; i < 9; ++i) {
                const int day = i / 3;
                table.rows << Row{{{cellText(added)},
                                   {i % 3 == 0 ? QString("2025-03-0%1").arg(day + 1) : QString()},
                                   {QString::number(2 + added + 0.01 * (day + i % 3 - 2))},
                                   {"2"}}};
            }
        Content content = profile({});
        content.setTable(0, "trueness", table);
        CHECK_NEAR(findingsOf(content, "profile").value("level.2.low"), 5 - 0.01 * halfWidth, 1e-9);
        CHECK_CONTAINS(wordsOf(content, "profile"), "uses the results of the step “Trueness");
    }

    void readsTheLayoutsOfLaboratories() {
        const QString expected = "1=1=0.98 1=1=1.02 1=2=1.01 1=2=0.97 5=1=5.1 5=1=4.9 5=2=5.2 5=2=5.05";
        const QByteArray replicatesAcross = unindented(R"(
            Wartość odniesienia [mg/l];Dzień;Wynik 1;Wynik 2
            1;1;0,98;1,02
            ;2;1,01;0,97
            5;1;5,1;4,9
            ;2;5,2;5,05
        )");
        QCOMPARE(readAs("profile", replicatesAcross), expected);
        const QByteArray twoAnalytes = unindented(R"(
            Analyte,Nominal,Day,Found
            Cd,1,1,0.98
            Cd,1,2,1.02
            Pb,5,1,5.1
            Pb,5,2,4.9
        )");
        QCOMPARE(readAs("profile", twoAnalytes), "Cd: 1=1=0.98 1=2=1.02 Pb: 5=1=5.1 5=2=4.9");
        const QByteArray responses = unindented(R"(
            Typ;Seria;Stężenie;Pole 1;Pole 2
            wzorzec;1;1;10,1;10,2
            wzorzec;1;2;20,1;20,3
            walidacja;1;1,5;15,2;15,1
        )");
        QCOMPARE(readAs("profile", responses),
                 "calibration=1=1=10.1 calibration=1=1=10.2 calibration=1=2=20.1 calibration=1=2=20.3 "
                 "validation=1=1.5=15.2 validation=1=1.5=15.1");
        const QByteArray resultsDown = unindented(R"(
            Seria;Stężenie;Wynik
            1;1;0,98
            2;1;1,02
            1;5;5,1
            2;5;4,9
        )");
        QCOMPARE(readAs("profile", resultsDown), "1=1=0.98 1=2=1.02 5=1=5.1 5=2=4.9");
        const QByteArray unnamedColumns = unindented(R"(
            Reference,R1,R2
            1,0.98,1.02
            1,1.01,0.97
            5,5.1,4.9
            5,5.2,5.05
        )");
        CHECK_CONTAINS(readAs("profile", unnamedColumns), "What are they?");
        const QByteArray noReference = unindented(R"(
            series,result
            1,0.98
            1,1.02
            2,1.01
            2,0.97
        )");
        CHECK_REFUSED(readAs("profile", noReference), "No column was recognised as “Reference value”");
        const QByteArray noRole = unindented(R"(
            series,concentration,area
            1,1,10.1
            1,2,20.3
            2,1,10.2
            2,2,20.1
        )");
        CHECK_CONTAINS(readAs("profile", noRole), "“Role”");
    }

    void aSheetOfThatNameIsNotTakenForTrueness() {
        const auto tableOf = [](const QString& name, const QByteArray& text) {
            Sheet sheet = readSheets(text, {}).front();
            sheet.name = name;
            return tableForSheet(sheet, {})->id;
        };
        const QByteArray results = unindented(R"(
            reference,series,result
            1,1,0.98
            1,2,1.02
        )");
        QCOMPARE(tableOf("Profil dokładności", results), "profile");
        const QByteArray responses = unindented(R"(
            role,series,concentration,response
            calibration,1,1,10.1
            validation,1,2,20.2
        )");
        QCOMPARE(tableOf("Accuracy profile", responses), "profile.responses");
        const QByteArray recoveries = unindented(R"(
            reference,result
            1,0.98
            1,1.02
        )");
        QCOMPARE(tableOf("Accuracy", recoveries), "trueness");
    }

    void laysOutOnlyWorkThatIsNotDoneAnyway() {
        Content content = profile({}, declared("1", "10"));
        QVERIFY(withLayout(content).table(0, "profile").rows.isEmpty());
        content.setSetting(allAnalytes, "profile.source", "results");
        QCOMPARE(withLayout(content).table(0, "profile").rows.size(), 12);
        QCOMPARE(sheetsToFillIn(content).last().second.rows.size(), 12);
        content.setSetting(allAnalytes, "profile.source", "responses");
        QCOMPARE(withLayout(content).table(0, "profile.responses").rows.size(), 24);
        QVERIFY(Evaluator(Inputs(withLayout(content), 0)).of("profile").levels.isEmpty());
    }
};

const Register<ProfileTest> profileTest;

} // namespace miara::test

#include "profile_test.moc"
