#include "core/analyses/report/report.h"
#include "core/control/laboratory_status.h"
#include "core/control/record.h"
#include "core/control/routine_result.h"
#include "core/dossier/next_steps.h"
#include "core/dossier/protocol.h"
#include "core/export/exports.h"
#include "core/files/files.h"
#include "core/records/scope.h"
#include "core/records/study_json.h"
#include "core/records/verification.h"
#include "core/study/editing.h"
#include "core/study/matrices.h"
#include "tests/support/driver.h"
#include "tests/support/simulated_method.h"
#include "tests/support/staff.h"
#include "ui/common/block_view.h"

#include <QCheckBox>
#include <QComboBox>
#include <QJsonArray>
#include <QJsonDocument>
#include <QLineEdit>
#include <QTextBrowser>

namespace miara::test {

class MatricesTest : public QObject {
    Q_OBJECT

    Staff m_staff;

    /// Its calibration and blanks are those of the water.
    static Content alone(const QString& matrix, double recovery) {
        simulated::Noise water(5);
        simulated::Noise own(static_cast<unsigned>(matrix.size()));
        Content content = validationOf({}, water);
        const Content measured = validationOf({.recovery = [=](double) { return recovery; }}, own);
        for (const char* id : {"precision", "trueness"})
            content.setTable(0, id, measured.table(0, id));
        content.setSetting(allAnalytes, "matrix", matrix);
        content.setSetting(allAnalytes, "trueness.bias", "15 %");
        return content;
    }

    static Content waterAndSludge(double recoveryFromSludge) {
        Content both = alone("Water", 1);
        both.analytes[0].name = "Pb";
        both.setSetting(allAnalytes, "matrix", "Water; Sludge");
        for (const char* id : {"precision", "trueness"}) {
            Table table{both.table(0, id).columns};
            for (const auto& [matrix, recovery] : {std::pair("Water", 1.0), {"Sludge", recoveryFromSludge}})
                for (Row row : alone(matrix, recovery).table(0, id).rows) {
                    row.cells[0].text.prepend(QString(matrix) + u' ');
                    table.rows << row;
                }
            both.setTable(0, id, table);
        }
        return both;
    }

    [[nodiscard]] Study approvedWherePassing(const Content& content) const {
        Study study = newStudy(testStamp(), content);
        Staff::sign(study, *m_staff.analyst, {.meaning = "prepared", .laboratory = &m_staff.laboratory});
        Staff::sign(study, *m_staff.manager,
                    {.meaning = "approved", .laboratory = &m_staff.laboratory, .passingOnly = true});
        return study;
    }

    static QString form29(const Study& study, Language language = Language::English) {
        return plainText(buildProtocol(study, {"29"}).sections[0].blocks, language).replace(QChar::Nbsp, u' ');
    }

private slots:
    void aMaterialOfNoMatrixVouchesForNone() {
        Content content = waterAndSludge(0.6);
        content.setTable(0, "trueness", alone("Water", 1).table(0, "trueness"));
        const Findings found = findingsOf(content, "report");
        QCOMPARE(found.checks["matrices.Sludge"], Outcome::Inconclusive);
        CHECK_CONTAINS(wordsOf(content, "report"), "Trueness and bias: Nothing was measured in this matrix.");
        CHECK_CONTAINS(wordsOf(content, "report"), "name none of the plan's matrices");
    }

    void aLabelNamesItsMatrixAsAWholeWord() {
        const Content content =
            contentWith("precision", {"B7 10|1|1", "B70-10|1|2", "apple juice 5|1|3", "Apple: 5|1|4", "20|1|5"},
                        {{"matrix", "B7; B70; Apple; Apple juice; Pear"}});
        QCOMPARE(matricesWithRows(content), (QStringList{"B7", "B70", "Apple", "Apple juice"}));
        const auto rowsOf = [&](const char* matrix) {
            QStringList rows;
            for (const Row& row : contentOfMatrix(content, matrix).table(0, "precision").rows)
                if (!row.cells.isEmpty())
                    rows << row.cells[0].text + u'=' + row.cells[2].text;
            return rows;
        };
        QCOMPARE(rowsOf("B7"), (QStringList{"10=1", "20=5"}));
        QCOMPARE(rowsOf("B70"), (QStringList{"10=2", "20=5"}));
        QCOMPARE(rowsOf("Apple"), (QStringList{"5=4", "20=5"}));
    }

    void eachIsJudgedAsAStudyOfItsOwnWouldBe() {
        Evaluator both(Inputs(waterAndSludge(0.55), 0));
        for (const auto& [matrix, recovery] : {std::pair("Water", 1.0), {"Sludge", 0.55}})
            for (const char* step : {"precision", "trueness", "top-down", "uncertainty", "report"}) {
                const Findings own = findingsOf(alone(matrix, recovery), step);
                QCOMPARE(both.inMatrix(matrix).of(step).first().verdict, own.verdict);
                for (const auto& [key, value] : own.values.asKeyValueRange())
                    QCOMPARE(both.inMatrix(matrix).of(step).first().value(key), value);
            }
        QCOMPARE(both.of("report").first().checks.value("matrices.Water"), Outcome::Pass);
        QCOMPARE(both.of("report").first().checks.value("matrices.Sludge"), Outcome::Fail);
        QCOMPARE(both.of("report").first().verdict, Outcome::Fail);
    }

    void form29GivesEachOnesVerdict() {
        const Study study = newStudy(testStamp(), waterAndSludge(0.55));
        for (const char* words :
             {"The method is fit for its intended use in: Water. The method is not fit in: Sludge.",
              "✓ Water: The method is fit", "✗ Sludge: The method is not fit"})
            CHECK_CONTAINS(form29(study), words);
        CHECK_CONTAINS(form29(study, Language::Polish), "Metoda nie jest właściwa dla matryc: Sludge.");
    }

    void aMatrixWithNoRowsCannotPassOnAnothers() {
        Content content = waterAndSludge(1);
        content.setSetting(allAnalytes, "matrix", "Water; Sludge; Soil");
        const Findings report = findingsOf(content, "report");
        QCOMPARE(report.checks.value("matrices.Soil"), Outcome::Inconclusive);
        QCOMPARE(report.verdict, Outcome::Inconclusive);
        CHECK_CONTAINS(wordsOf(content, "report"), "Soil: Nothing was measured in this matrix.");
    }

    void matricesThatNoRowNamesAreAReservation() {
        Content content = alone("Water", 1);
        content.setSetting(allAnalytes, "matrix", "Water; Sludge");
        CHECK_CONTAINS(wordsOf(content, "report"), "the data name none of them");
    }

    void theNextStepsNameTheMatrix() {
        Evaluator evaluator(Inputs(waterAndSludge(0.55), 0));
        const QList<NextStep> all = nextSteps(evaluator);
        QCOMPARE(std::ranges::count(all, "trueness", &NextStep::step), 1);
        for (const NextStep& each : all)
            QVERIFY2(each.action.plain(Language::English).startsWith("Sludge: "), qPrintable(each.step));
        QCOMPARE(poorestState(evaluator, "trueness"), StepState::NotMet);
        QCOMPARE(poorestState(evaluator, "linearity"), StepState::Met);
    }

    void theNextStepsSayWhatToMeasure() {
        Content content = alone("Water", 1);
        content.setSetting(allAnalytes, "range.high", "5000");
        Evaluator evaluator(Inputs(content, 0));
        int advised = 0;
        for (const NextStep& each : nextSteps(evaluator))
            for (const Text& advice : evaluator.of(each.step).first().advice.mid(0, 1)) {
                CHECK_CONTAINS(each.action.plain(Language::English), advice.plain(Language::English));
                ++advised;
            }
        QCOMPARE_GT(advised, 0);
    }

    void anApprovalCoversThoseThatPass() {
        const Study study = studyFromJson(studyToJson(approvedWherePassing(waterAndSludge(0.55))));
        const ApprovalStatus approvalStatus = approvalStatusOf(study, 1, {}, {});
        QCOMPARE(approvalStatus.banner().plain(Language::English), "APPROVED FOR SOME MATRICES");
        QCOMPARE(coveredMatrices(study, approvalStatus, "Pb"), QStringList{"Water"});
        CHECK_CONTAINS(form29(study), "The approval does not cover: Pb (Sludge).");
        const Verification verified = verifyStudy(study, &m_staff.laboratory);
        QVERIFY(verified.passed());
        CHECK_CONTAINS(plainText(verified.blocks(), Language::English), "Scope of the method: Pb (Water)");

        QDir().mkpath(scratch("matrices"));
        const QString path = writeScratch("matrices/study.miara", studyToJson(study));
        QCOMPARE(laboratoryStatus(scratch("matrices"), {}, Recheck::Everything)
                     .rows.at(0)
                     .scope.plain(Language::English),
                 "Pb (Water)");
        QStringList reports;
        for (const QJsonValue each :
             QJsonDocument::fromJson(runMiara({"report", path, "--json"}).out.toUtf8())["results"].toArray())
            if (each["analysis"] == "report")
                reports << each["matrix"].toString() + u'=' + each["verdict"].toString();
        QCOMPARE(reports, (QStringList{"=fail", "Water=pass", "Sludge=fail"}));
    }

    void theSignatureCoversEachResultsMatrixAndTheWords() {
        const QByteArray file = studyToJson(approvedWherePassing(waterAndSludge(0.55)));
        QVERIFY(integrityFaults(studyFromJson(file)).isEmpty());
        for (const auto& [was, is] : {std::pair(R"("matrix": "Sludge")", R"("matrix": "Water")"),
                                      {"The method is not fit in", "The method is fit in"},
                                      {"nie jest", "jest"}}) {
            QVERIFY2(file.contains(was), was);
            const QString faults = linesOf(integrityFaults(studyFromJson(QByteArray(file).replace(was, is))));
            QVERIFY2(faults.contains("are not those that were signed"), qPrintable(was + (": " + faults)));
        }
    }

    void routineResultsKeepToTheScope() {
        const QString path = writeScratch("scope.miara", studyToJson(approvedWherePassing(waterAndSludge(0.55))));
        const RoutineResult ofWater =
            ResultReporter(approvedStudy(approvedWherePassing(alone("Water", 1)), {}, {})).report({}, "20");
        const Run only = runMiara({"result", path, "--value", "20", "--json"});
        QCOMPARE(only.result().value("matrix"), "Water");
        CHECK_NEAR(only.result().value("expanded").toDouble(), ofWater.expanded, 1e-9);
        for (const auto& [matrix, cause] :
             {std::pair("sludge", "is outside the scope"), {"Soil", "has no matrix"}}) {
            const Run run = runMiara({"result", path, "--value", "20", "--matrix", matrix});
            QCOMPARE(run.status, 1);
            CHECK_CONTAINS(run.out, cause);
        }
        const QByteArray samples = unindented(R"(
            Sample,Matrix,Result
            S1,Water,20
            S2,Sludge,21
        )");
        const Run table = runMiara({"result", path, writeScratch("samples.csv", samples), "--json"});
        QCOMPARE(table.result(0).value("status"), "reported");
        QCOMPARE(table.result(1).value("status"), "not-in-scope");
    }

    void eachMatrixHasItsOwnCorrection() {
        ResultReporter reporter(approvedStudy(approvedWherePassing(waterAndSludge(0.9)), {}, {}));
        CHECK_CONTAINS(Text::join(reporter.report("Pb", "18").remarks).plain(Language::English),
                       "Name the sample's: Water; Sludge.");
        CHECK_NEAR(reporter.report("Pb", "18", {}, "Water").value, 18, 0.3);
        CHECK_NEAR(reporter.report("Pb", "18", {}, "Sludge").value, 20, 0.3);
    }

    void aControlRecordWatchesThoseThatAreCovered() {
        QList<Text> notes;
        const ApprovedStudy partly = approvedStudy(approvedWherePassing(waterAndSludge(0.55)), {}, {});
        const Content one = recordFromStudy(partly, {}, QDate(2026, 5, 4), notes);
        QCOMPARE(one.analytes.size(), 1);
        QCOMPARE(one.analytes[0].name, "Pb (Water)");
        CHECK_CONTAINS(Text::join(notes).plain(Language::English), "Pb (Sludge) gets no chart.");

        const ApprovedStudy both = approvedStudy(approvedWherePassing(waterAndSludge(0.9)), {}, {});
        Content record = recordFromStudy(both, {}, QDate(2026, 5, 4), notes);
        QCOMPARE(record.analytes.size(), 2);
        NewChart added{.name = "Second", .analyte = "Pb", .period = {QDate(2026, 5, 4)}};
        CHECK_CONTAINS(problemOf([&] { withChart(record, added); }),
                       "Name one in the control material: Water; Sludge.");
        added.material = "Spiked sludge";
        record = withApprovedStudy(withChart(record, added), both, {});
        for (const auto& [chart, mean] : {std::pair(0, 12.0), {1, 10.8}, {2, 10.8}})
            CHECK_NEAR(validatedLevels(record.table(chart, "validated")).at(1).mean, mean, 0.3);
    }

    void theWindowAsksForTheSamplesMatrix() {
        Driver driver;
        driver.window.openPath(writeScratch("both.miara", studyToJson(approvedWherePassing(waterAndSludge(0.9)))));
        driver.expectDialog([](QWidget* dialog) {
            const auto line = [&] {
                dialog->findChild<BlockView*>("resultLine")->redraw();
                return dialog->findChild<BlockView*>("resultLine")->toPlainText();
            };
            dialog->findChild<QLineEdit*>("measured")->setText("18");
            const QString unnamed = line();
            dialog->findChild<QComboBox*>("matrix")->setCurrentText("Sludge");
            const QString named = line();
            dialog->close();
            CHECK_CONTAINS(unnamed, "cannot be reported");
            CHECK_CONTAINS(named, "Corrected for recovery");
        });
        driver.command("control.result");
    }

    void theManagerApprovesForThemInTheWindow() {
        Study study = newStudy(testStamp(), waterAndSludge(0.55));
        QCOMPARE(Staff::sign(study, *m_staff.analyst, {.meaning = "prepared"}), "");
        Driver driver;
        driver.window.openPath(writeScratch("two-matrices.miara", studyToJson(study)));
        driver.goTo("trueness");
        CHECK_CONTAINS(driver.results(), "The report judges each on its own rows");
        driver.expectDialog([](QWidget* dialog) {
            CHECK_CONTAINS(dialog->findChild<QTextBrowser*>("signedVerdict")->toPlainText(), "Pb, Sludge");
            dialog->findChild<QCheckBox*>("passingOnly")->setChecked(true);
            dialog->findChild<QLineEdit*>("keyFile")->setText(scratch("manager.miara-key"));
            dialog->findChild<QLineEdit*>("password")->setText(Staff::password);
            QTimer::singleShot(0, qobject_cast<QDialog*>(dialog), &QDialog::accept);
        });
        driver.command("sign.approved");
        QCOMPARE(approvalStatusOf(driver.study(), 1, {}, {}).matrices.value("Pb"), QStringList{"Water"});
    }
};

const Register<MatricesTest> matricesTest;

} // namespace miara::test

#include "matrices_test.moc"
