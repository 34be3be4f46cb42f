#include "core/analyses/matrix/matrix.h"
#include "core/dossier/bench_sheet.h"
#include "core/import/formats/readers.h"
#include "core/import/sheet_choice.h"
#include "core/report/analysis.h"
#include "tests/support/importing.h"
#include "tests/support/table_cases.h"

namespace miara::test {

class MatrixTest : public QObject {
    Q_OBJECT

    static QStringList inSolvent() { return {"solvent|1|101", "|2|198", "|3|301"}; }
    /// The manual's example.
    static QStringList suppressed() { return inSolvent() + QStringList{"milk|1|71", "|2|138", "|3|211"}; }

    /// "name effect" of each level, or the refusal.
    static QString effectsInFile(const QByteArray& file, const QStringList& options) {
        QStringList levels;
        const QString refusal = problemOf([&] {
            const Content content = importPath("matrix", writeScratch("media", file), options).content;
            for (qsizetype i = 0; i < content.analytes.size(); ++i) {
                Evaluator evaluator(Inputs(content, i));
                for (const Findings& found : evaluator.of("matrix").levels)
                    levels << (found.problem.isEmpty() ? QString("%1 %2 %3")
                                                             .arg(found.analyte, found.level)
                                                             .arg(std::lround(found.value(keyOfEffect(found))))
                                                             .simplified()
                                                       : "refused: " + found.problem.plain(Language::English));
            }
        });
        return refusal.isEmpty() ? levels.join("; ") : "refused: " + refusal;
    }

private slots:
    void followsTheManualsExample() {
        const Findings found = findingsOf(contentWith("matrix_slopes", suppressed()), "matrix");
        CHECK_NEAR(found.value("effect.percent"), -30, 1e-10);
        // Each line leaves 1, −2 and 1, so s² = 12/2, and each Sxx is 2.
        CHECK_NEAR(found.value("difference.sd"), std::sqrt(6.0), 1e-10);
    }

    void judgesLevelByLevel() {
        // Duplicates 1 % apart, with that effect at the lowest of six levels only.
        const auto media = [](double lowest, double blank = 0) {
            QStringList rows;
            for (const double x : {0, 1, 2, 5, 10, 50, 100}) {
                const double y = x * (x == 1 ? 100 + lowest : 100);
                rows << QString("solvent|%1|%2|%3").arg(x).arg(99.5 * x).arg(100.5 * x)
                     << QString("milk|%1|%2|%3").arg(x).arg(0.995 * y + blank).arg(1.005 * y + blank);
            }
            return contentWith("matrix_slopes", rows);
        };
        // The ratio's s is 0.707 % of it, and t(12) = 2.178813, from R.
        const Findings found = findingsOf(media(-21.3), "matrix");
        CHECK_NEAR(found.value("ratio.percent"), -21.3 / 6, 1e-9);
        CHECK_NEAR(found.value("ratio.percent.high"), -21.3 / 6 * (1 - 2.570582), 1e-5);
        CHECK_NEAR(found.value("level.1.margin"), 2.178813 * 0.787 * std::sqrt(0.5), 1e-5);
        QCOMPARE(found.verdict, Outcome::Fail);
        QCOMPARE(findingsOf(media(-21.1), "matrix").verdict, Outcome::Pass);
        CHECK_CONTAINS(wordsOf(media(-21.1), "matrix"), "by no more than its scatter explains: 1.");
        QCOMPARE(findingsOf(media(-1, 300), "matrix").verdict, Outcome::Pass);
        QCOMPARE(Evaluator(Inputs(media(-45), 0, errataAfter("0.2.0"))).of("matrix").first().verdict,
                 Outcome::Pass);
    }

    void slopesOfSeveralLotsAreNeverPooledUnasked() {
        const QByteArray file = unindented(R"(
            medium,lot,concentration,response
            solvent,,1,101
            solvent,,2,198
            solvent,,3,301
            milk,L1,1,71
            milk,L1,2,138
            milk,L1,3,211
            milk,L2,1,111
            milk,L2,2,218
            milk,L2,3,331
        )");
        CHECK_CONTAINS(effectsInFile(file, {}), "What are they?");
        QCOMPARE(effectsInFile(file, {"--answer", "groups-lot=medium"}), "milk / L1 -30; milk / L2 10");
    }

    void takesLotsByTheirMeans() {
        const Findings found = findingsOf(
            contentWith("matrix_extracts", {"1|99|89|45", "|101|91|45", "|100|90", "2||100|50", "3||110|55"}),
            "matrix");
        CHECK_NEAR(found.value("factor"), 100, 1e-10);
        CHECK_NEAR(found.value("recovery"), 50, 1e-10);
        CHECK_NEAR(found.value("lots.cv"), 10, 1e-10);
    }

    void decides_data() {
        QTest::addColumn<QString>("table");
        QTest::addColumn<QStringList>("rows");
        QTest::addColumn<QString>("calibration");
        QTest::addColumn<QString>("verdict");
        QTest::addColumn<QString>("words");
        const auto slopes = [](const char* name, const QStringList& rows, const char* verdict, const char* words,
                               const char* calibration = "solvent") {
            QTest::newRow(name) << "matrix_slopes" << rows << calibration << verdict << words;
        };
        const auto extracts = [](const char* name, const QStringList& rows, const char* verdict, const char* words,
                                 const char* calibration = "solvent") {
            QTest::newRow(name) << "matrix_extracts" << rows << calibration << verdict << words;
        };
        slopes("large", suppressed(), "fail", "Calibrate in matrix");
        slopes("large, in matrix", suppressed(), "pass", "Results hold only with standards made in this matrix",
               "matrix");
        slopes("small but significant", inSolvent() + QStringList{"milk|1|87", "|2|174", "|3|261", "|4|348"},
               "pass", "slopes differ significantly");
        slopes("noisy", inSolvent() + QStringList{"milk|1|130", "|2|140", "|3|330"}, "inconclusive",
               "scatter too much");
        slopes("no spread", {"solvent|1|1", "|2|2", "|3|3", "milk|1|1", "|2|2", "|3|3"}, "inconclusive",
               "zero spread");
        slopes("two points each", {"solvent|1|1", "|2|2", "milk|1|1", "|2|2.1"}, "inconclusive", "too few values");
        slopes("other ranges", inSolvent() + QStringList{"milk|10|1001", "|20|1998", "|30|3001"}, "pass",
               "different ranges");
        slopes("no signal in matrix", inSolvent() + QStringList{"milk|1|5", "|2|3", "|3|6"}, "inconclusive",
               "not shown to follow", "matrix");
        slopes("flat in solvent", {"solvent|1|100", "|2|90", "|3|101", "milk|1|71", "|2|138", "|3|211"},
               "inconclusive", "cannot be told from zero");
        slopes("censored", inSolvent() + QStringList{"milk|0.5|<LOQ", "|1|101", "|2|198", "|3|301"}, "inconclusive",
               "1 of 4");
        slopes("one level", inSolvent() + QStringList{"milk|1|71|72"}, "not applicable",
               "“milk” has fewer than 2 concentrations");
        slopes("zero slope", {"solvent|1|5", "|2|5", "milk|1|71", "|2|138"}, "not applicable",
               "slope in solvent is zero");
        slopes("no matrix", inSolvent(), "not applicable", "at least one matrix");
        slopes("no solvent", {"water|1|1", "|2|2", "soil|1|1", "|2|2"}, "not applicable",
               "Which of the media is the solvent: water; soil?");
        const QStringList uneven{"1|100|40", "2|101|70", "3|99|55", "4|100|45", "5|102|65", "6|98|55"};
        extracts("even", {"1|100|95", "2|101|96", "3|99|94"}, "pass", "only 3 lots");
        extracts("uneven lots, in matrix", uneven, "fail", "differs from lot to lot", "matrix");
        extracts("uneven lots, by addition", uneven, "pass", "standard addition to each sample", "addition");
        extracts("internal standard", {"1|100|40||50|20", "2|101|70||50|35", "3|99|55||50|28"}, "pass",
                 "Without the internal standard the matrix effect is −45.0");
        extracts("internal standard lost", {"1|100|40||50|20", "2|101|70||50"}, "not applicable",
                 "Row 2, IS in B: A value is needed");
        extracts("two lots", {"1|100|95", "2|101|96"}, "inconclusive", "too few values");
        extracts("one injection", {"1|100|95"}, "inconclusive", "too few replicates");
        extracts("zero spread", {"|100|95", "|100|95"}, "inconclusive", "zero spread");
        extracts("a lot suppressed", {"1|100|95", "2|101|96", "3|99|94", "4|100|95", "5|100|96", "6|99|<LOQ"},
                 "inconclusive", "may have suppressed");
        extracts("no B", {"1|100", "2|101"}, "not applicable", "needed both in solvent");
        extracts("zero A", {"1|0|5", "2|0|6"}, "not applicable", "no ratio");
    }

    void decides() {
        QFETCH(QString, table);
        QFETCH(QStringList, rows);
        QFETCH(QString, calibration);
        QFETCH(QString, verdict);
        QFETCH(QString, words);
        const Content content = contentWith(table, rows, {{"matrix.calibration", calibration}});
        CHECK_CONTAINS(wordsOf(content, "matrix"), words);
        QCOMPARE(outcomeName(findingsOf(content, "matrix").verdict).replace(u'-', u' ').replace(u'_', u' '),
                 verdict);
        Evaluator evaluator(Inputs(content, 0));
        QCOMPARE(requirementsOf(evaluator, "matrix").front().outcome, findingsOf(content, "matrix").verdict);
        QCOMPARE(keyFiguresOf(evaluator, "matrix").isEmpty(), !evaluator.of("matrix").isCalculated());
    }

    void theReportSaysThatTheEffectIsCompensated() {
        const QString report = wordsOf(contentWith("matrix_slopes", suppressed(),
                                                   {{"include.matrix", "yes"}, {"matrix.calibration", "matrix"}}),
                                       "report");
        CHECK_CONTAINS(report, "Matrix effect: The matrix effect is −30.0");
        CHECK_CONTAINS(report, "other lots of the matrix was not measured");
        CHECK_CONTAINS(report, "any, with calibration in matrix");
    }

    void readsLayouts_data() { addTableCases("matrix.txt"); }

    void readsLayouts() {
        QFETCH(QByteArray, table);
        QFETCH(QStringList, options);
        checkTableCase(effectsInFile(table, options));
    }

    void aSheetOfTheTemplateFindsItsTable() {
        const auto tableOf = [](const QByteArray& file) {
            Sheet sheet = readSheets(file, {}).front();
            sheet.name = "Efekt matrycy";
            return tableForSheet(sheet, {})->id;
        };
        const QByteArray slopes = unindented(R"(
            Ośrodek;Stężenie;Sygnał 1;Sygnał 2
            rozpuszczalnik;1;10;11
            matryca;1;7;8
        )");
        QCOMPARE(tableOf(slopes), "matrix_slopes");
        const QByteArray extracts = unindented(R"(
            Partia matrycy;A: w rozpuszczalniku;B: po ekstrakcji;C: przed ekstrakcją
            1;100;70;60
            2;101;71;61
        )");
        QCOMPARE(tableOf(extracts), "matrix_extracts");
    }

    void laysOutTheChosenDesign() {
        Content content;
        for (const char* step : {"linearity", "limits", "precision", "trueness"})
            content.setSetting(allAnalytes, QString("include.") + step, "no");
        content.setSetting(allAnalytes, "include.matrix", "yes");
        content.setSetting(allAnalytes, "linearity.design.standards", "1; 2; 3; 4; 5");
        QCOMPARE(sheetsToFillIn(content).size(), 1);
        QCOMPARE(sheetsToFillIn(content).back().second.rows.size(), 10);
        content.setSetting(allAnalytes, "matrix.design", "extracts");
        QCOMPARE(sheetsToFillIn(content).size(), 1);
        QCOMPARE(sheetsToFillIn(content).back().second.rows.size(), 6);
    }
};

const Register<MatrixTest> matrixTest;

} // namespace miara::test

#include "matrix_test.moc"
