#include "core/dossier/bench_sheet.h"
#include "core/export/exports.h"
#include "core/files/files.h"
#include "core/import/formats/readers.h"
#include "core/study/layout.h"
#include "tests/support/driver.h"
#include "tests/support/simulated.h"
#include "ui/common/preferences.h"
#include "ui/import/import_dialog.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QStatusBar>
#include <QTabBar>
#include <QTabWidget>
#include <QTableWidget>

namespace miara::test {

class PlanWindowTest : public QObject {
    Q_OBJECT

    static QString anions() {
        return tabbed(R"(
            Chloride|mg/L|1|50||25|20 %
            Nitrate|mg/L|0.5|20||10|20 %
            Sulfate|µg/L|200|10000||5000|25 %
        )");
    }

    /// The row's texts, with simulated readings of `scale` times its level. Those are added to `written`.
    static QStringList filledRow(const RawRow& header, const RawRow& row, double scale, simulated::Noise& noise,
                                 QMap<QString, QList<double>>& written) {
        const QRegularExpression level(
            "^(Concentration|Stężenie|Level|Poziom|Reference value|Wartość odniesienia)");
        const QRegularExpression reading("^(Response|Sygnał|Result|Wynik)");
        QStringList texts;
        double x = 0;
        for (qsizetype column = 0; column < header.cells.size(); ++column) {
            QString text = row.text(column);
            if (header.text(column).contains(level) && !text.isEmpty())
                x = text.toDouble();
            if (header.text(column).contains(reading)) {
                text = x > 0 ? noise.text(scale * x, 0.008 * scale * x, 4) : noise.text(0.02, 0.005, 4);
                written[row.text(0)] << text.toDouble();
            } else if (header.text(column).startsWith("u(")) {
                text = QString::number(x / 200);
            }
            texts << text;
        }
        return texts;
    }

    /// What an analyst would do in a spreadsheet, with simulated readings. Returns those, by analyte.
    static QMap<QString, QList<double>> fillIn(const QString& blank, const QString& filled, int sheets = 99) {
        simulated::Noise noise(14);
        QMap<QString, QList<double>> written;
        QList<std::pair<Text, TableBlock>> book;
        for (const Sheet& sheet : readSheets(readFile(blank), {})) {
            TableBlock& table = book.emplace_back(sheet.name, TableBlock()).second;
            const RawRow& header = sheet.rows.front();
            std::ranges::transform(header.cells, std::back_inserter(table.header), &RawCell::text);
            for (const RawRow& row : sheet.rows.mid(1)) {
                const QStringList texts = book.size() <= sheets
                                              ? filledRow(header, row, book.size() == 1 ? 1000 : 1, noise, written)
                                              : QStringList();
                QList<TableCell>& cells = table.rows.emplace_back();
                for (qsizetype column = 0; column < header.cells.size(); ++column) {
                    const QString text = texts.value(column, row.text(column));
                    cells << (text.isEmpty() ? Text() : Text::typed(text));
                }
            }
        }
        writeXlsx(filled, book, Language::English);
        return written;
    }

    static QList<double> measured(const Content& content, const QString& analyte) {
        QList<double> values;
        for (const char* id : {"calibration", "blanks", "precision", "trueness"}) {
            const Table table = content.table(content.indexOf(analyte), id);
            for (const Row& row : table.rows)
                for (qsizetype column = 0; column < row.cells.size(); ++column)
                    if (tableKind(id).find(table.columns[column])->type == ColumnKind::Measured &&
                        !row.cells[column].text.isEmpty())
                        values << row.cells[column].text.toDouble();
        }
        return values;
    }

    static void openTab(Driver& driver, int index) {
        QTabBar* bar = driver.visible<QTabWidget>("tabs")->tabBar();
        QTest::mouseClick(bar, Qt::LeftButton, {}, bar->tabRect(index).center());
        ++driver.clicks;
        driver.settle();
    }

    static void planAnions(Driver& driver) {
        driver.click("new.procedure");
        driver.setField("method", "Anions by ion chromatography, on simulated data");
        driver.setField("matrix", "Drinking water");
        driver.setField("intended_use", "Monitoring");
        openTab(driver, 1);
        driver.paste(anions());
    }

    static void importWithNoQuestion(Driver& driver, const QString& path, const QString& beforeReplacing = {}) {
        driver.expectFile(path);
        driver.expectDialog([](QWidget* dialog) { pressButton(dialog, ImportDialog::tr("Import", "button")); });
        if (!beforeReplacing.isEmpty())
            driver.expectQuestion(beforeReplacing, "Replace them");
        driver.command("import");
    }

private slots:
    void cleanup() { preferences::protocolLanguage.set({}); }

    void threeAnalytesFromNewToForm29_data() {
        QTest::addColumn<QString>("language");
        QTest::newRow("English workbook") << "en";
        QTest::newRow("Polish workbook") << "pl";
    }

    void threeAnalytesFromNewToForm29() {
        QFETCH(QString, language);
        preferences::protocolLanguage.set(language);
        Driver driver;
        planAnions(driver);
        openTab(driver, 3);
        driver.expectFile(scratch(language + "-blank.xlsx"));
        driver.click("workbook");
        CHECK_CONTAINS(driver.window.statusBar()->currentMessage(), "-blank.xlsx");
        const auto written = fillIn(scratch(language + "-blank.xlsx"), scratch(language + "-filled.xlsx"));
        importWithNoQuestion(driver, scratch(language + "-filled.xlsx"));
        CHECK_CONTAINS(driver.window.statusBar()->currentMessage(), "Imported for 3 analytes");
        driver.goTo("report");
        QVERIFY(driver.window.statusBar()->currentMessage().isEmpty());
        CHECK_CONTAINS(driver.visible<QLabel>("studyVerdict")->text(), "fit for its intended use");
        CHECK_CONTAINS(driver.visible<QLabel>("toDo")->text(), "Sign as prepared");
        driver.expectFile(scratch(language + "-29.pdf"));
        driver.command("pdf");
        QVERIFY2(driver.clicks <= 25, qPrintable(QString::number(driver.clicks)));

        QCOMPARE(written.size(), 3);
        const QString form = pdfPages(scratch(language + "-29.pdf")).join(u' ');
        for (const auto& [analyte, values] : written.asKeyValueRange()) {
            QCOMPARE(measured(driver.study().content, analyte), values);
            CHECK_CONTAINS(form, analyte);
        }
        CHECK_CONTAINS(form, QRegularExpression("meet the criteria: 3|spełniające kryteria: 3"));
    }

    void aWorkbookThatIsHalfFilledLeavesTheOtherStepsEmpty() {
        Driver driver;
        planAnions(driver);
        writeXlsx(scratch("blank.xlsx"), sheetsToFillIn(driver.study().content), Language::English);
        const auto written = fillIn(scratch("blank.xlsx"), scratch("half.xlsx"), 2);
        importWithNoQuestion(driver, scratch("half.xlsx"));
        QCOMPARE(measured(driver.study().content, "Sulfate"), written["Sulfate"]);
        driver.goTo("report");
        CHECK_CONTAINS(driver.visible<QLabel>("toDo")->text(), "Precision");
    }

    void aWorkbookImportedAgainCountsOnceAndWipesNothing() {
        Driver driver;
        planAnions(driver);
        const auto blank = sheetsToFillIn(driver.study().content);
        writeXlsx(scratch("again.xlsx"), blank, Language::English);
        fillIn(scratch("again.xlsx"), scratch("first.xlsx"), 2);
        const auto written = fillIn(scratch("again.xlsx"), scratch("whole.xlsx"));
        importWithNoQuestion(driver, scratch("first.xlsx"));
        driver.table()->selectCell({"calibration", 1, 2});
        driver.expectText("A bubble in the loop");
        driver.command("table.exclude");
        importWithNoQuestion(driver, scratch("whole.xlsx"), "would count twice");
        QCOMPARE(driver.study().content.table(0, "calibration").cell(1, 2).exclusion, "A bubble in the loop");
        QCOMPARE(measured(driver.study().content, "Nitrate"), written["Nitrate"]);

        TableBlock standards = blank.front().second;
        for (qsizetype row = 0; row < 5; ++row)
            standards.rows[row][3] = Text(100 * (row + 1));
        writeXlsx(scratch("chloride.xlsx"), {{blank.front().first, standards}}, Language::English);
        importWithNoQuestion(driver, scratch("chloride.xlsx"), "already has data");
        QCOMPARE(driver.study().content.table(0, "calibration").cell(0, 1).text, "100");
        QCOMPARE(measured(driver.study().content, "Nitrate"), written["Nitrate"]);
    }

    void oneFurtherReplicateIsNoQuestion() {
        const QByteArray ragged = unindented(R"(
            Analyte,Level,Series,Result 1,Result 2,Result 3
            F,0.1,1,0.101,0.099,0.103
            F,0.1,2,0.098,0.102,
            Cl,50,1,50.2,49.5,
            Cl,50,2,49.1,50.6,
        )");
        const Run run = runMiara({"precision", writeScratch("ragged.csv", ragged), "--json"});
        QVERIFY2(run.status == 0, qPrintable(run.error));
        QCOMPARE(run.result(1)["analyte"], "Cl");
    }

    void eachAnalyteKeepsItsOwnRange() {
        Driver driver;
        planAnions(driver);
        driver.visible<QTableWidget>("analytesTable")->item(2, 3)->setText("8000");
        driver.settle();
        // Rows go by their names, wherever the block is pasted.
        driver.paste(tabbed(R"(
            Nitrate|mg/L|0.4|20
            Fluoride|mg/L|0.1|2
        )"));
        const Content& content = driver.study().content;
        QStringList ranges;
        for (qsizetype i = 0; i < content.analytes.size(); ++i)
            ranges << content.analytes[i].name + " " + content.setting(i, "range.low") + "-" +
                          content.setting(i, "range.high");
        QCOMPARE(ranges, QStringList({"Chloride 1-50", "Nitrate 0.4-20", "Sulfate 200-8000", "Fluoride 0.1-2"}));
    }

    void aSettingSaysWhoseItIsAndALimitHasASwitch() {
        Driver driver;
        planAnions(driver);
        driver.goTo("trueness");
        driver.setField("trueness.bias", "10 %");
        auto* scope = driver.visible<QComboBox>("trueness.bias.scope");
        QCOMPARE(scope->currentText(), "all analytes");
        driver.choose("trueness.bias.scope", 1);
        driver.choose("trueness.bias.switch", 1);
        QCOMPARE(scope->currentText(), "only Chloride");
        QCOMPARE(driver.study().content.setting(0, "trueness.bias"), "10 mg/L");
        QCOMPARE(driver.study().content.setting(1, "trueness.bias"), "10 %");
    }

    void theDesignLaysOutEmptyTablesThatAreNoError() {
        Driver driver;
        planAnions(driver);
        driver.setField("linearity.design.standards", "1; 5; 10; 20; 35; 50");
        driver.setField("precision.design.levels", "2; 40");
        driver.setField("precision.design.series", "4");
        driver.click("makeTables");
        const Content& content = driver.study().content;
        QCOMPARE(content.table(0, "calibration").rows.size(), 6);
        QCOMPARE(content.table(0, "precision").rows.size(), 8);
        // Levels that are typed are for the analyte on view.
        QCOMPARE(content.table(2, "calibration").cell(0, 0).text, "200");
        for (const char* step : {"linearity", "limits", "precision", "trueness"})
            QCOMPARE(driver.window.document()->evaluator().of(step).state(), StepState::NoData);
        driver.goTo("linearity");
        driver.type(0, 1, "1002");
        const Content typed = driver.study().content;
        QCOMPARE(withLayout(typed).table(0, "calibration"), typed.table(0, "calibration"));
    }

    void theBenchSheetGivesEachAnalyteItsUnit() {
        Driver driver;
        planAnions(driver);
        const QString sheet =
            plainText(benchSheet(driver.study().content).sections.front().blocks, Language::English);
        CHECK_CONTAINS(sheet, "Precision: Nitrate, mg/L");
        CHECK_CONTAINS(sheet, "Precision: Sulfate, µg/L");
    }

    void aPlanWithNoRangeSaysWhatItLacks() {
        Driver driver;
        driver.click("new.procedure");
        driver.expectQuestion("declare the range", "OK");
        driver.click("makeTables");
        QVERIFY(driver.study().content.table(0, "calibration").rows.isEmpty());
    }
};

const Register<PlanWindowTest> planWindowTest;

} // namespace miara::test

#include "plan_window_test.moc"
