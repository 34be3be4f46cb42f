#include "core/dossier/presets.h"
#include "core/records/study_file.h"
#include "tests/support/driver.h"
#include "tests/support/importing.h"
#include "tests/support/simulated_runs.h"
#include "ui/common/dialogs.h"
#include "ui/import/sequence_model.h"

#include <QClipboard>
#include <QComboBox>
#include <QDropEvent>
#include <QLineEdit>
#include <QListWidget>
#include <QMimeData>
#include <QPushButton>
#include <QSettings>
#include <QTableWidget>

namespace miara::test {

class RunDialogTest : public QObject {
    Q_OBJECT

    static QTableView* sequenceIn(QWidget* dialog) { return dialog->findChild<QTableView*>("sequence"); }

    static QString columnOf(QWidget* dialog, SequenceModel::Column column) {
        const QAbstractItemModel* model = sequenceIn(dialog)->model();
        QStringList texts;
        for (int row = 0; row < model->rowCount(); ++row)
            texts << model->index(row, column).data().toString();
        return texts.join(u'|');
    }

    static void selectRows(QWidget* dialog, const QString& text) {
        auto* search = dialog->findChild<QLineEdit*>("selectRows");
        search->clear();
        QTest::keyClicks(search, text);
    }

    static void pick(QWidget* dialog, const char* name, const QString& id) {
        auto* list = dialog->findChild<QComboBox*>(name);
        list->setCurrentIndex(list->findData(id));
        emit list->activated(list->currentIndex());
    }

    static void typeLevel(QWidget* dialog, const QString& name, const QString& level) {
        selectRows(dialog, name);
        auto* field = dialog->findChild<QLineEdit*>("level");
        field->clear();
        QTest::keyClicks(field, level);
        QTest::keyClick(field, Qt::Key_Return);
    }

    static bool isReady(QWidget* dialog) { return dynamic_cast<FormDialog*>(dialog)->ok->isEnabled(); }

    static QString tableIn(const Content& study, const QString& id, qsizetype analyte = 0) {
        Content content;
        content.setTable(0, id, study.table(analyte, id));
        return valuesIn(content);
    }

    static QString batchOf(int day) {
        return writeScratch(QString("batch-%1.csv").arg(day), simulated::icpMsBatch(day));
    }

    static QString standardsByNumber() {
        return writeScratch("sulfate.txt", tabbed(R"(
            Inj.|Injection Name|Type|Area
            No.|Selected Peak:||µS*min
            |||CD
            |||Sulfate
            1|Standard 1|Calibration Standard|0.36
            2|Standard 2|Calibration Standard|0.81
            3|Standard 3|Calibration Standard|1.7
            4|River|Unknown|0.5
        )"));
    }

private slots:
    void cleanup() { QSettings().remove("runs"); }

    // The slope is scipy's, from the file's CPS and the levels in its names.
    void aRealBatchGivesCalibrationsAndBlanksInSixClicks() {
        if (sharedPath("lab-files").isEmpty())
            QSKIP("../shared is absent");
        Driver driver;
        driver.expectFile(sharedPath("lab-files/agilent_icpms_batch.csv"));
        driver.expectDialog([](QWidget* dialog) { pressButton(dialog, "Import"); });
        driver.command("import");
        QVERIFY2(driver.clicks <= 6, qPrintable(QString::number(driver.clicks)));
        Content content = driver.study().content;
        QCOMPARE(content.analytes.size(), 22);
        for (qsizetype analyte = 0; analyte < content.analytes.size(); ++analyte) {
            QCOMPARE(content.table(analyte, "calibration").rows.size(), 8);
            QCOMPARE(content.table(analyte, "blanks").rows.size(), 13);
        }
        QCOMPARE(content.analytes.front().name, "52 Cr No Gas");
        content.setSetting(allAnalytes, "linearity.weights", "none");
        CHECK_NEAR(findingsOf(content, "linearity").value("slope"), 93154029.321, 0.01);
    }

    void severalDroppedFilesAreSeveralDaysAndOneUndoStep() {
        Driver driver;
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(batchOf(2)), QUrl::fromLocalFile(batchOf(3))});
        driver.expectDialog([](QWidget* dialog) { pressButton(dialog, "Import"); });
        QDragEnterEvent enter({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&driver.window, &enter);
        QCoreApplication::sendEvent(&driver.window, &drop);
        driver.settle();
        CHECK_CONTAINS(tableIn(driver.study().content, "precision"),
                       "5 ug/L=2026-03-02=5.12 5 ug/L=2026-03-03=4.93");
        driver.command("undo");
        QVERIFY(driver.study().content == startingContent());
    }

    void changesManyRowsAtOnceAndRemembersIt() {
        const Content first = importedInWindow(batchOf(2), [](QWidget* dialog) {
            selectRows(dialog, "tm-");
            pick(dialog, "kind", "control");
            typeLevel(dialog, "tm-", "7.2");
            dialog->findChild<QListWidget*>("runAnalytes")->item(0)->setText("Cd");
            dialog->findChild<QListWidget*>("runAnalytes")->item(1)->setCheckState(Qt::Unchecked);
            dialog->findChild<QAbstractButton*>("into-blanks")->click();
            CHECK_CONTAINS(columnOf(dialog, SequenceModel::Kind), "spike|sample|control|control|control");
        });
        QCOMPARE(first.analytes.size(), 1);
        QCOMPARE(tableIn(first, "blanks"), "");
        CHECK_CONTAINS(tableIn(first, "trueness"), "TM-28=7.2=2026-03-02=7.32");
        const Content next = importedInWindow(batchOf(3));
        QCOMPARE(next.analytes.front().name, "Cd");
        CHECK_CONTAINS(tableIn(next, "trueness"), "TM-28=7.2=2026-03-03=7.33");
        const Content afresh =
            importedInWindow(batchOf(4), [](QWidget* dialog) { dialog->findChild<QAction*>("afresh")->trigger(); });
        CHECK_LACKS(tableIn(afresh, "trueness"), "TM-28");
    }

    void asksForLevelsAndEnterMovesDown() {
        const Content content = importedInWindow(standardsByNumber(), [](QWidget* dialog) {
            const QString before = columnOf(dialog, SequenceModel::Level);
            const bool ready = isReady(dialog);
            QCoreApplication::processEvents();
            sequenceIn(dialog)->setFocus();
            sequenceIn(dialog)->setCurrentIndex(sequenceIn(dialog)->model()->index(0, SequenceModel::Level));
            for (const char* text : {"0.5", "1", "2"}) {
                for (const char* key = text; *key != 0; ++key)
                    QTest::keyClick(dialog->focusWidget(), *key);
                QTest::keyClick(dialog->focusWidget(), Qt::Key_Return);
                QCoreApplication::processEvents();
            }
            QCOMPARE(before, "?|?|?|");
            QVERIFY(!ready);
        });
        QCOMPARE(tableIn(content, "calibration"), "sulfate.txt=0.5=0.36 sulfate.txt=1=0.81 sulfate.txt=2=1.7");
    }

    void aColumnOfLevelsCanBePasted() {
        const Content content = importedInWindow(standardsByNumber(), [](QWidget* dialog) {
            QApplication::clipboard()->setText("0,5 mg/L\n1 mg/L\n2000 µg/L\n");
            sequenceIn(dialog)->selectRow(0);
            QTest::keySequence(sequenceIn(dialog), QKeySequence::Paste);
        });
        QCOMPARE(tableIn(content, "calibration").remove("sulfate.txt="), "0.5=0.36 1=0.81 2=1.7");
    }

    void anUnknownExportGetsTheSameView() {
        std::optional<Driver> first(std::in_place);
        Driver& driver = *first;
        driver.expectDialog([](QWidget* dialog) {
            QTimer::singleShot(0, dialog->findChild<QAbstractButton*>("asRun"), &QAbstractButton::click);
        });
        driver.expectDialog([](QWidget* dialog) {
            int column = 0;
            for (const char* role : {"sample", "response", "result"}) {
                auto* grid = dialog->findChild<QTableWidget*>("pointedColumns");
                grid->clearSelection();
                grid->selectColumn(column++);
                pick(dialog, "columnRole", role);
            }
            pressButton(dialog, isReady(dialog) ? "OK" : "Cancel");
        });
        driver.expectDialog([](QWidget* dialog) { pressButton(dialog, "Import"); });
        const QString path = writeScratch("unknown.csv", unindented(R"(
            Probe,E,c
            Std 1 mg/L,0.11,1.1
            Std 2 mg/L,0.2,1.9
            Std 5 mg/L,0.52,5
            Blank,0.002,0.02
        )"));
        driver.window.openPath(path);
        QCOMPARE(tableIn(driver.study().content, "calibration").remove("unknown.csv="), "1=0.11 2=0.2 5=0.52");
        QCOMPARE(tableIn(driver.study().content, "blanks"), "0.02");
        first.reset();
        // The next time, its columns are remembered.
        QCOMPARE(tableIn(importedInWindow(path), "blanks"), "0.02");
    }

    void aControlRecordTakesItsMaterialFromTheRun() {
        const QString record = scratch("daily-window.miara");
        runMiara({"control", record, "--method", "Metals", "--add", "Pb", "--unit", "mg/L", "--centre", "0.005",
                  "--sd", "0.0002"});
        Driver driver;
        driver.window.openPath(record);
        driver.expectDialog([](QWidget* dialog) {
            dialog->findChild<QAbstractButton*>("run-control=qc-5-ug-l")->click();
            QCoreApplication::sendPostedEvents(dialog, QEvent::MetaCall);
            pressButton(dialog, "Import");
        });
        driver.window.openPath(batchOf(1));
        QCOMPARE(tableIn(driver.study().content, "runs"), "2026-03-01=09:33=0.00491 2026-03-01=09:48=0.00511");
    }

    void fitsAScreenOf960By540() {
        importedInWindow(batchOf(2), [](QWidget* dialog) {
            QVERIFY2(dialog->minimumSizeHint().width() <= 944,
                     qPrintable(QString::number(dialog->minimumSizeHint().width())));
            QVERIFY(dialog->minimumSizeHint().height() <= 492);
        });
    }

    // The expected values were read off the files.
    void theLaboratoriesExportsComeIn() {
        if (sharedPath("lab-files").isEmpty())
            QSKIP("../shared is absent");
        const auto file = [](const char* name) { return sharedPath(QString("lab-files/") + name); };
        QCOMPARE(importedInWindow(file("masshunter_steroids_lcms.csv")).analytes.size(), 4);
        const Content pfas = importedInWindow(file("masshunter_pfas.xlsx"), [](QWidget* dialog) {
            dialog->findChild<QAbstractButton*>("fillDown")->click();
        });
        QCOMPARE(findingsOf(pfas, "linearity").value("n"), 80);
        const Content sulfate = importedInWindow(file("chromeleon_ic_sulfate.txt"), [](QWidget* dialog) {
            typeLevel(dialog, "Standard 1", "0.5");
            typeLevel(dialog, "Standard 5", "20");
        });
        QCOMPARE(tableIn(sulfate, "calibration").remove("chromeleon_ic_sulfate.txt="), "0.5=0.3637 20=18.1457");
        const Content carbon = importedInWindow(file("shimadzu_toc_tn.txt"), [](QWidget* dialog) {
            typeLevel(dialog, "S0_first", "0");
            typeLevel(dialog, "S30_first", "1");
        });
        QCOMPARE(tableIn(carbon, "calibration").remove("shimadzu_toc_tn.txt="),
                 "0=0.0404 0=0 0=0.1666 1=4.344 1=4.296 1=4.295");
        QVERIFY(!carbon.table(1, "calibration").cell(3, 2).exclusion.isEmpty());
    }
};

const Register<RunDialogTest> runDialogTest;

} // namespace miara::test

#include "run_dialog_test.moc"
