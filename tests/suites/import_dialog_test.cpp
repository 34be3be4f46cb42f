#include "core/study/presets.h"
#include "tests/support/driver.h"
#include "tests/support/importing.h"

#include <QComboBox>
#include <QDropEvent>
#include <QLineEdit>
#include <QMimeData>
#include <QTableWidget>
#include <QTextBrowser>

namespace miara::test {

class ImportDialogTest : public QObject {
    Q_OBJECT

    static void choose(QWidget* dialog, const char* name, const QString& text) {
        auto* list = dialog->findChild<QComboBox*>(name);
        list->setCurrentIndex(list->findText(text, Qt::MatchContains));
        emit list->activated(list->currentIndex());
    }

    static void setRole(QWidget* dialog, int column, const QString& role) {
        QAbstractItemModel* model = dialog->findChild<QTableView*>("preview")->model();
        model->setData(model->index(0, column), role);
        QCoreApplication::sendPostedEvents(dialog, QEvent::MetaCall);
    }

    static void typeConcentrations(QWidget* dialog, const QMap<QString, QString>& typed) {
        auto* list = dialog->findChild<QTableWidget*>("concentrations");
        for (int row = 0; row < list->rowCount(); ++row)
            list->item(row, 1)->setText(typed.value(list->item(row, 0)->text()));
    }

    static Content imported(const QString& path, const Driver::Answer& arrange) {
        Driver driver;
        driver.expectDialog([&](QWidget* dialog) {
            arrange(dialog);
            pressButton(dialog, "Import");
        });
        driver.window.openPath(path);
        return driver.study().content;
    }

    static QByteArray instrumentExport() {
        return "Name;Kind;Area;Ref\nS1;std;1,234;2\nS2;std;2,468;2\nriver;sample;1,900;2\n";
    }

private slots:
    void aDroppedFileIsOneUndoStep() {
        Driver driver;
        QMimeData data;
        data.setUrls(
            {QUrl::fromLocalFile(writeScratch("two.csv", "analyte,x,y\nCd,1,2\nPb,1,3\nCd,2,4\nPb,2,6\n"))});
        driver.expectDialog([](QWidget* dialog) { pressButton(dialog, "Import"); });
        QDragEnterEvent enter({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&driver.window, &enter);
        QCoreApplication::sendEvent(&driver.window, &drop);
        driver.settle();
        QCOMPARE(valuesIn(driver.study().content), "Cd: 1=2 2=4 Pb: 1=3 2=6");
        CHECK_CONTAINS(wordsOf(driver.study().content, "linearity"), "Imported from two.csv, SHA-256 ");
        driver.command("undo");
        QVERIFY(driver.study().content == startingContent());
    }

    void asksAboutAnAmbiguousNumber() {
        const Content content =
            imported(writeScratch("ambiguous.txt", "x\ty\n1\t1,234\n2\t2,468\n"), [](QWidget* dialog) {
                const QString before = dialog->findChild<QTextBrowser*>()->toPlainText();
                choose(dialog, "decimal", "point");
                CHECK_CONTAINS(before, "“1,234” is ambiguous");
            });
        QCOMPARE(valuesIn(content), "1=1234 2=2468");
    }

    void aSavedMappingServesNextTime() {
        const QString expected = "10=2=1.234 20=2=2.468";
        {
            Driver driver;
            driver.expectDialog([&](QWidget* dialog) {
                setRole(dialog, 3, "internal_standard");
                choose(dialog, "filterColumn", "Kind");
                QTest::keyClicks(dialog->findChild<QLineEdit*>("filter"), "st*");
                typeConcentrations(dialog, {{"S1", "10"}, {"S2", "20"}});
                QTimer::singleShot(0, [&, dialog] {
                    driver.expectFile(scratch("instrument.miara-map"));
                    dialog->findChild<QAbstractButton*>("saveMapping")->click();
                    pressButton(dialog, "Import");
                });
            });
            driver.window.openPath(writeScratch("export.csv", instrumentExport()));
            QCOMPARE(valuesIn(driver.study().content), expected);
        }
        QCOMPARE(valuesIn(imported(scratch("export.csv"), [](QWidget*) {})), expected);
        QCOMPARE(readAs("linearity", instrumentExport(), {"--mapping", scratch("instrument.miara-map")}), expected);
    }

    // The expected values were read off the files.
    void everyLaboratoryFileComesIn() {
        if (sharedPath("lab-files").isEmpty())
            QSKIP("../shared is absent");
        const auto file = [](const char* name) { return sharedPath(QString("lab-files/") + name); };
        const auto nothing = [](QWidget*) {};
        QCOMPARE(imported(file("masshunter_steroids_lcms.csv"), nothing).analytes.size(), 4);
        QCOMPARE(findingsOf(imported(file("lrcfs_calibration_11_runs.csv"), nothing), "linearity").value("n"), 109);
        QCOMPARE(
            findingsOf(imported(file("masshunter_pfas.xlsx"),
                                [](QWidget* dialog) { dialog->findChild<QAbstractButton*>("fillDown")->click(); }),
                       "linearity")
                .value("n"),
            80);

        const Content sulfate = imported(file("chromeleon_ic_sulfate.txt"), [](QWidget* dialog) {
            typeConcentrations(dialog, {{"Standard 1", "0.5"}, {"Standard 2", "1"}, {"Standard 5", "20"}});
        });
        QCOMPARE(valuesIn(sulfate), "0.5=0.3637 1=0.8181 20=18.1457");

        const Content carbon = imported(file("shimadzu_toc_tn.txt"), [](QWidget* dialog) {
            typeConcentrations(dialog, {{"S0_first", "0"}, {"S30_first", "1"}});
        });
        CHECK_CONTAINS(valuesIn(carbon),
                       "NPOC: 0=0.0404 0=0 0=0.1666 1=4.344 1=4.296 1=4.295 TN: 0=0 0=0.0441 0=0.1192 1=6.534");
        QVERIFY(!carbon.table(1, "calibration").cell(3, 1).exclusion.isEmpty());

        const Content acids = imported(file("gallery_photometer_decimal_comma.tsv"), [](QWidget* dialog) {
            choose(dialog, "target", "Precision: Results");
            setRole(dialog, 0, "level");
            choose(dialog, "filterColumn", "Sample/ctrl ID");
            QTest::keyClicks(dialog->findChild<QLineEdit*>("filter"), "pienk*");
        });
        QCOMPARE(valuesIn(acids), "D Lac BBK: pienk QC=141.4722 pienk QC=134.9599 L-Malic: pienk QC=2.2527");
        QCOMPARE(acids.setting(0, "unit") + " " + acids.setting(1, "unit"), "mg/l g/l");
    }
};

const Register<ImportDialogTest> importDialogTest;

} // namespace miara::test

#include "import_dialog_test.moc"
