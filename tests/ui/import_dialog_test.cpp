#include "core/dossier/presets.h"
#include "tests/support/driver.h"
#include "tests/support/importing.h"

#include "ui/common/dialogs.h"

#include <QClipboard>
#include <QComboBox>
#include <QDropEvent>
#include <QLabel>
#include <QLineEdit>
#include <QMimeData>
#include <QPushButton>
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

    static void answer(QWidget* dialog, const QString& name) {
        dialog->findChild<QAbstractButton*>(name)->click();
        QCoreApplication::sendPostedEvents(dialog, QEvent::MetaCall);
    }

    static QString wordsIn(QWidget* dialog) {
        QString words = dialog->findChild<QTextBrowser*>()->toPlainText();
        for (const QLabel* label : dialog->findChildren<QLabel*>())
            words += label->text();
        for (const QAbstractButton* button : dialog->findChildren<QAbstractButton*>())
            words += button->text();
        return words;
    }

    static bool isReady(QWidget* dialog) { return dynamic_cast<FormDialog*>(dialog)->ok->isEnabled(); }

    static void typeConcentrations(QWidget* dialog, const QMap<QString, QString>& typed) {
        auto* list = dialog->findChild<QTableWidget*>("concentrations");
        for (int row = 0; row < list->rowCount(); ++row)
            list->item(row, 1)->setText(typed.value(list->item(row, 0)->text()));
    }

    static QByteArray instrumentExport() {
        return unindented(R"(
            Name;Kind;Area;Ref
            S1;std;1,234;2
            S2;std;2,468;2
            river;sample;1,900;2
        )");
    }

private slots:
    void aDroppedFileIsOneUndoStep() {
        Driver driver;
        QMimeData data;
        const QByteArray twoAnalytes = unindented(R"(
            analyte,x,y
            Cd,1,2
            Pb,1,3
            Cd,2,4
            Pb,2,6
        )");
        data.setUrls({QUrl::fromLocalFile(writeScratch("two.csv", twoAnalytes))});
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
        const QByteArray ambiguous = tabbed(R"(
            x|y
            1|1,234
            2|2,468
        )");
        const Content content = importedInWindow(writeScratch("ambiguous.txt", ambiguous), [](QWidget* dialog) {
            const QString before = wordsIn(dialog);
            const bool ready = isReady(dialog);
            answer(dialog, "decimal=point");
            CHECK_CONTAINS(before, "“1,234” is ambiguous");
            QVERIFY(!ready);
            CHECK_LACKS(before, "--");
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
                dialog->findChild<QLineEdit*>("filter")->clear();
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
        QCOMPARE(valuesIn(importedInWindow(scratch("export.csv"), [](QWidget*) {})), expected);
        QCOMPARE(readAs("linearity", instrumentExport(), {"--mapping", scratch("instrument.miara-map")}), expected);
    }

    void coloursEveryCellByItsUse() {
        const QByteArray withAMean = unindented(R"(
            Simulated;
            No;Result
            1;0,5
            2;0,7
            Mean;0,6
        )");
        importedInWindow(writeScratch("fates.csv", withAMean), [](QWidget* dialog) {
            choose(dialog, "target", "Blanks");
            const QAbstractItemModel* model = dialog->findChild<QTableView*>("preview")->model();
            QStringList cellUses;
            QSet<QString> colours;
            for (const QPoint cell : {QPoint(0, 0), {1, 1}, {0, 2}, {1, 2}, {1, 4}}) {
                cellUses << model->index(cell.y() + 2, cell.x()).data(Qt::ToolTipRole).toString();
                colours << model->index(cell.y() + 2, cell.x()).data(Qt::BackgroundRole).value<QColor>().name();
            }
            QCOMPARE(cellUses.join("|"), "Left out as titles or remarks|Heading|Left out as "
                                         "numbering|Read|Left out as summaries or limits");
            QCOMPARE(colours.size(), 3);
            CHECK_CONTAINS(wordsIn(dialog), QRegularExpression("read: 2.*headings: 2.*left out: 5"));
        });
    }

    void saysWhereTheDataGoAndGoesThere() {
        Driver driver;
        driver.expectDialog([](QWidget* dialog) { pressButton(dialog, "Import"); });
        driver.window.openPath(writeScratch("two.csv", unindented(R"(
            analyte,x,y
            Cd,1,2
            Pb,1,3
            Cd,2,4
            Pb,2,6
        )")));
        QString words;
        driver.expectDialog([&](QWidget* dialog) {
            choose(dialog, "target", "Precision: Results");
            dialog->findChild<QComboBox*>("analyte")->setCurrentText("Pb");
            words = wordsIn(dialog);
            pressButton(dialog, "Import");
        });
        driver.window.openPath(writeScratch("days.csv", unindented(R"(
            Day 1,Day 2
            5.1,5.2
            5.3,5.2
        )")));
        driver.settle();
        CHECK_CONTAINS(words, "4 rows → Pb › Precision › Results");
        QCOMPARE(driver.study().content.table(1, "precision").rows.size(), 2);
        QCOMPARE(driver.table()->model()->index(0, 2).data().toString(), "5.1");
    }

    void enterMovesDownTheConcentrations() {
        const QByteArray namesOnly = unindented(R"(
            Name,Area
            S1,11
            S2,22
            S3,44
        )");
        const Content content = importedInWindow(writeScratch("names.csv", namesOnly), [](QWidget* dialog) {
            auto* list = dialog->findChild<QTableWidget*>("concentrations");
            QCoreApplication::processEvents();
            list->setFocus();
            for (const char* text : {"0.5", "1", "2"}) {
                for (const char* key = text; *key != 0; ++key)
                    QTest::keyClick(dialog->focusWidget(), *key);
                QTest::keyClick(dialog->focusWidget(), Qt::Key_Return);
                QCoreApplication::processEvents();
            }
        });
        QCOMPARE(valuesIn(content), "0.5=11 1=22 2=44");
    }

    void fitsAScreenOf960By540() {
        const QByteArray amounts = unindented(R"(
            Name,RT,Amount,Area
            S1,2,1.1,11
            S2,2,2.1,22
        )");
        importedInWindow(writeScratch("small.csv", amounts), [](QWidget* dialog) {
            const QSize least = dialog->minimumSizeHint();
            typeConcentrations(dialog, {{"S1", "1"}});
            QCOMPARE_LE(least.width(), 900);
            QCOMPARE_LE(least.height(), 460);
        });
    }

    void takesAWorkbooksSheetsIntoTheirSteps() {
        const auto sheet = [](const char* name, const QString& rows) {
            QString xml;
            for (const QString& row : rows.split(u'|'))
                xml += "<Row><Cell><Data ss:Type='String'>" +
                       QString(row).replace(";", "</Data></Cell><Cell><Data ss:Type='String'>") +
                       "</Data></Cell></Row>";
            return QString("<Worksheet ss:Name='%1'><Table>%2</Table></Worksheet>").arg(name, xml);
        };
        const QString book = "<?xml version='1.0'?><Workbook xmlns='urn:schemas-microsoft-com:office:spreadsheet' "
                             "xmlns:ss='urn:schemas-microsoft-com:office:spreadsheet'>" +
                             sheet("Cover", "Simulated data") + sheet("Calibration Cd", "c;A|1;0.1|2;0.2") +
                             sheet("Calibration Pb", "c;A|1;0.5|2;0.9") + sheet("Blanks Pb", "Result|0.01|0.02") +
                             sheet("Day 1", "Level;Day;Result|low;1;5.1|low;2;5.2") + "</Workbook>";
        const Content content = importedInWindow(writeScratch("book.xls", book.toUtf8()), [](QWidget* dialog) {
            dialog->findChild<QAbstractButton*>("allSheets")->click();
            CHECK_CONTAINS(wordsIn(dialog), "Sheets that were not read: Cover.");
        });
        QCOMPARE(content.table(content.indexOf("Cd"), "calibration").cell(1, 1).text, "0.2");
        QCOMPARE(content.table(content.indexOf("Pb"), "calibration").cell(1, 1).text, "0.9");
        QCOMPARE(content.table(content.indexOf("Pb"), "blanks").rows.size(), 2);
        QCOMPARE(content.table(0, "precision").rows.size(), 2);
    }

    void aPastedBlockBecomesANewLevel() {
        Driver driver;
        driver.click("new.procedure");
        driver.goTo("precision");
        driver.expectDialog([](QWidget* dialog) { pressButton(dialog, "Import"); });
        driver.paste(tabbed(R"(
            Day 1|Day 2
            1.01|1.02
            1.03|1.00
        )"));
        driver.expectDialog([](QWidget* dialog) {
            dialog->findChild<QAbstractButton*>("transpose")->click();
            dialog->findChild<QAbstractButton*>("newLevel")->click();
            const bool ready = isReady(dialog);
            QTest::keyClicks(dialog->findChild<QLineEdit*>("levelName"), "high");
            pressButton(dialog, "Import");
            QVERIFY(!ready);
        });
        driver.paste(tabbed(R"(
            10.1|10.2|10.3
            10.4|10.5|10.6
        )"));
        QCOMPARE(valuesIn(driver.study().content), "Day 1=1.01 Day 1=1.03 Day 2=1.02 Day 2=1 high=1=10.1 "
                                                   "high=1=10.2 high=1=10.3 high=2=10.4 high=2=10.5 high=2=10.6");
    }

    void aPasteTakesTheDigitsThatAreNotShown() {
        Driver driver;
        driver.click("new.procedure");
        driver.goTo("limits");
        auto* data = new QMimeData;
        data->setText(unindented(R"(
            0.12
            0.35
        )"));
        data->setHtml(
            "<table><tr><td sdval='0.123456'>0.12</td></tr><tr><td sdval='0.345678'>0.35</td></tr></table>");
        QApplication::clipboard()->setMimeData(data);
        driver.command("table.paste");
        QCOMPARE(valuesIn(driver.study().content), "0.123456 0.345678");
    }

    // The expected values were read off the files.
    void theLaboratoriesPlainTablesComeIn() {
        if (sharedPath("lab-files").isEmpty())
            QSKIP("../shared is absent");
        const auto file = [](const char* name) { return sharedPath(QString("lab-files/") + name); };
        const auto nothing = [](QWidget*) {};

        QCOMPARE(
            findingsOf(importedInWindow(file("lrcfs_calibration_11_runs.csv"), nothing), "linearity").value("n"),
            109);

        const Content acids = importedInWindow(file("gallery_photometer_decimal_comma.tsv"), [](QWidget* dialog) {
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
