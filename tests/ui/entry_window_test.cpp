#include "core/files/files.h"
#include "core/records/study_file.h"
#include "core/report/analysis.h"
#include "core/study/groups.h"
#include "core/study/steps.h"
#include "tests/support/driver.h"
#include "tests/support/simulated.h"
#include "ui/common/preferences.h"

#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QStatusBar>
#include <QTableView>

namespace miara::test {

class EntryWindowTest : public QObject {
    Q_OBJECT

    static void open(Driver& driver, const QString& example, const QString& page) {
        driver.window.openPath(":/examples/" + example + ".miara");
        driver.goTo(page);
    }

    static QString keyFigures(const Driver& driver) {
        return driver.visible<QWidget>("keyFigures")->accessibleDescription();
    }

    /// Each result with the level and reference value that it is read under.
    static QStringList resultsByMaterial(const Table& table) {
        const TableKind& kind = tableKind("trueness");
        QStringList found;
        for (qsizetype row = 0; row < table.rows.size(); ++row)
            if (const QString result = table.cell(row, 3).text; !result.isEmpty())
                found << kind.carriedText(table, row, 0) + " " + kind.carriedText(table, row, 1) + " " + result;
        return found;
    }

private slots:
    void everyStepHasItsTitleAndKeyFigures() {
        Driver driver;
        open(driver, "sulfur-in-diesel", "limits");
        CHECK_CONTAINS(keyFigures(driver), "≤ 3");
        for (const char* id :
             {"linearity", "limits", "range", "precision", "trueness", "top-down", "uncertainty"}) {
            driver.goTo(id);
            const Step& own = analysisOf(id).step;
            CHECK_CONTAINS(driver.find<QLabel>("pageTitle")->text(), own.title.plain(Language::English));
            QVERIFY2(driver.visible<QWidget>("keyFigures")->height() > 30, id);
            QVERIFY2(!keyFigures(driver).isEmpty(), id);
        }
        for (const Step& each : steps())
            QVERIFY2(!each.purpose.isEmpty(), qPrintable(each.id));
    }

    void aBadCellLeavesFiguresButNoVerdict() {
        Driver driver;
        open(driver, "sulfur-in-diesel", "linearity");
        driver.type(1, 2, "6l24");
        CHECK_CONTAINS(driver.verdict(), "6l24");
        CHECK_CONTAINS(driver.verdict(), "provisional: they leave out 1 bad cell");
        CHECK_CONTAINS(keyFigures(driver), "0.9999");
        CHECK_LACKS(keyFigures(driver), "meets");
        CHECK_LACKS(driver.results(), "meets");
        QCOMPARE(driver.window.document()->evaluator().of("report").state(), StepState::Incomplete);
    }

    void deletingAnyRowsKeepsTheOthersInTheirGroups() {
        const Table table = simulated::sulfurInDiesel().content.table(0, "trueness");
        const QStringList all = resultsByMaterial(table);
        QCOMPARE(all.size(), table.rows.size());
        for (qsizetype first = 0; first < all.size(); ++first)
            for (qsizetype count = 1; first + count <= all.size(); ++count)
                QCOMPARE(resultsByMaterial(withoutRows(tableKind("trueness"), table, first, count)),
                         all.mid(0, first) + all.mid(first + count));
    }

    void deleteOnAGroupsFirstRowKeepsTheGroup() {
        Driver driver;
        open(driver, "sulfur-in-diesel", "trueness");
        QStringList expected = resultsByMaterial(driver.study().content.table(0, "trueness"));
        expected.removeAt(10);
        driver.table()->selectRow(10);
        driver.table()->setFocus();
        driver.expectQuestion("exclude it instead", "Delete");
        QTest::keyClick(driver.table(), Qt::Key_Delete);
        driver.settle();
        QCOMPARE(resultsByMaterial(driver.study().content.table(0, "trueness")), expected);
    }

    void deletingAMeasuredValueOffersToExcludeIt() {
        Driver driver;
        open(driver, "sulfur-in-diesel", "precision");
        const Cell before = driver.study().content.table(0, "precision").cell(0, 2);
        driver.table()->selectCell({"precision", 0, 2});
        driver.table()->setFocus();
        driver.expectQuestion("exclude it instead", "Exclude…");
        driver.expectText("The vial was not closed");
        QTest::keyClick(driver.table(), Qt::Key_Delete);
        driver.settle();
        QCOMPARE(driver.study().content.table(0, "precision").cell(0, 2),
                 Cell({before.text, "The vial was not closed"}));
    }

    void aBlockIsRenamedWhole() {
        Driver driver;
        open(driver, "sulfur-in-diesel", "precision");
        driver.type(3, 0, "9.9");
        QCOMPARE(driver.window.document()->evaluator().of("precision").levels.size(), 3);
        QCOMPARE(driver.study().content.table(0, "precision").cell(5, 0).text, "9.9");
    }

    void youdensDesignStandsBesideTheRuns() {
        Driver driver;
        open(driver, "sulfur-in-diesel", "robustness");
        const QAbstractItemModel* design = driver.visible<QTableView>("beside")->model();
        // Run 2 is ABcD, and run 5 is aBCd (Youden and Steiner, 1975).
        QCOMPARE(design->index(1, 2).data().toString(), "1.2 µL/s");
        QCOMPARE(design->index(4, 0).data().toString(), "1050 °C");
        QCOMPARE(design->index(4, 1).data().toString(), "450 mL/min");
    }

    void anInputShowsItsOwnFieldsAndAllFaults() {
        Driver driver;
        driver.click("new.procedure");
        driver.goTo("budget");
        driver.setField("budget.model", "c = m / V");
        const QString faults = driver.visible<QLabel>("inputFaults")->text();
        CHECK_CONTAINS(faults, "m");
        CHECK_CONTAINS(faults, "V");
        QVERIFY(driver.visible<QLineEdit>("input.unit")->height() > 10);
        driver.setField("input.value", "10");
        driver.setField("input.uncertainty", "0.03");
        QVERIFY(driver.visible<QLineEdit>("input.k") != nullptr);
        QVERIFY(driver.visible<QLineEdit>("input.readings") == nullptr);
        driver.find<QListWidget>("inputs")->setCurrentRow(1);
        driver.choose("inputKind", driver.find<QComboBox>("inputKind")->findData("rectangular"));
        QVERIFY(driver.visible<QLineEdit>("input.k") == nullptr);
        driver.setField("input.value", "1");
        driver.setField("input.uncertainty", "0.006");
        // u = 10·√(0.003² + 0.006²/3)
        CHECK_NEAR(findingsOf(driver.study().content, "budget").value("u"), std::sqrt(0.0021), 1e-9);
        // The row of V stays, and is passed over.
        driver.setField("budget.model", "c = m / 2");
        CHECK_NEAR(findingsOf(driver.study().content, "budget").value("u"), 0.015, 1e-9);
    }

    void aBudgetIsCopiedWithoutItsReadings() {
        Content content = simulated::selenomethionine().content;
        content.analytes << Analyte{{}, "SeCys"};
        QCOMPARE(Evaluator(Inputs(content, 1)).of("budget").state(), StepState::NoData);
        const Content copied = analysisOf("budget").model->copiedTo(content, 0, {1}, "budget");
        const Table from = content.table(0, "budget.inputs");
        const Table to = copied.table(1, "budget.inputs");
        const qsizetype readings = to.columns.indexOf("readings");
        QVERIFY(!from.cell(0, readings).text.isEmpty());
        QVERIFY(to.cell(0, readings).text.isEmpty());
        QCOMPARE(to.rows[1], from.rows[1]);
        QCOMPARE(copied.analytes[0], content.analytes[0]);
    }

    void saveDoesNotOfferTheFolderOfTheLastImport() {
        QVERIFY(QDir().mkpath(scratch("instrument")));
        Driver driver;
        driver.click("new.procedure");
        driver.goTo("linearity");
        driver.expectFile(writeScratch("instrument/run.csv", unindented(R"(
            x,y
            1,2.1
            2,4.0
            3,6.1
        )")));
        driver.expectDialog([](QWidget* dialog) { pressButton(dialog, "Import"); });
        driver.command("import");
        driver.expectDialog([](QWidget* dialog) {
            pressButton(dialog, "Cancel");
            QVERIFY(qobject_cast<QFileDialog*>(dialog)->directory().dirName() != "instrument");
        });
        driver.command("save");
    }

    void manyAnalytesAreOfferedTheCompactDossierAndExportsAreConfirmed() {
        Driver driver;
        open(driver, "metals-in-water", "report");
        driver.expectDialog([&](QWidget* dialog) {
            QTimer::singleShot(0, [&, dialog] {
                driver.expectFile(scratch("compact.docx"));
                dialog->findChild<QAbstractButton*>("docx")->click();
                pressButton(dialog, "Close");
                QCOMPARE(dialog->findChild<QComboBox*>("form")->currentData().toString(), "compact");
            });
        });
        driver.command("protocols");
        CHECK_CONTAINS(driver.window.statusBar()->currentMessage(), "compact.docx");
        QVERIFY(readFile(scratch("compact.docx")).contains("word/document.xml"));
    }

    void thePolishExamplesHoldTheSameNumbers() {
        for (const QString name : {"sulfur-in-diesel", "selenomethionine", "metals-in-water"}) {
            const Content polish = loadStudy(":/examples/pl/" + name + ".miara").content;
            const Content english = loadStudy(":/examples/" + name + ".miara").content;
            QVERIFY(polish.setting(0, "method") != english.setting(0, "method"));
            for (const auto& [step, key] :
                 {std::pair("linearity", "slope"), {"precision", "mean"}, {"limits", "loq"}})
                if (const double expected = findingsOf(english, step).value(key); std::isfinite(expected))
                    QCOMPARE(findingsOf(polish, step).value(key), expected);
            QCOMPARE(Evaluator(Inputs(polish, 0)).of("report").state(),
                     Evaluator(Inputs(english, 0)).of("report").state());
        }
    }
};

const Register<EntryWindowTest> entryWindowTest;

} // namespace miara::test

#include "entry_window_test.moc"
