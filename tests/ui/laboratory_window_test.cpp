#include "core/control/result_log.h"
#include "core/control/rounds.h"

#include "tests/support/driver.h"
#include "tests/support/watched.h"
#include "ui/approval/credentials.h"

#include <QApplication>
#include <QClipboard>
#include <QLineEdit>
#include <QTableWidget>
#include <QTextBrowser>

namespace miara::test {

class LaboratoryWindowTest : public QObject {
    Q_OBJECT

    static void press(QWidget* dialog, const char* button) { dialog->findChild<QAbstractButton*>(button)->click(); }

    static void fill(QTableWidget* grid, int row, const QStringList& texts) {
        for (int column = 0; column < texts.size(); ++column)
            grid->setItem(row, column, new QTableWidgetItem(texts[column]));
    }

    /// Works the dialog once it is running, so that it can open others, and then closes it.
    static void work(Driver& driver, const Driver::Answer& steps) {
        driver.expectDialog([steps](QWidget* dialog) {
            QTimer::singleShot(0, [steps, dialog] {
                steps(dialog);
                dialog->close();
            });
        });
    }

private slots:
    void resultsAreLoggedAndAFailedRoundIsEvaluated() {
        const Staff staff;
        const Watched method("laboratory", staff.approved(simulated::threeMetals()));
        // The window's clock stands at 2026-05-04.
        method.run(static_cast<int>(QDate(2026, 5, 3).daysTo(QDate::currentDate())), 1, {"As", "Cd", "Pb"});
        Driver driver;
        useLaboratory(scratch("example.miara-lab"), staff.laboratory);
        driver.window.openPath(method.record);
        work(driver, [](QWidget* dialog) {
            QApplication::clipboard()->setText("Sample\tPb\tCd\nW1\t12\t3\nW2\t4\t2\n");
            press(dialog, "pasteResults");
            fill(dialog->findChild<QTableWidget*>("results"), 4, {"W3", "pb", {}, "5"});
            press(dialog, "logResults");
        });
        driver.command("control.log");
        QCOMPARE(loggedResults(loadStudy(method.record).content).size(), 5);

        work(driver, [&](QWidget* rounds) {
            driver.expectDialog([](QWidget* dialog) {
                dialog->findChild<QLineEdit*>("round")->setText("PT 1");
                fill(dialog->findChild<QTableWidget*>("scores"), 2, {"14", "10", "1"});
                qobject_cast<QDialog*>(dialog)->accept();
            });
            press(rounds, "addRound");
            CHECK_CONTAINS(rounds->findChild<QTextBrowser*>("rounds")->toPlainText(),
                           "unsatisfactory for Pb: z = 4.00");
        });
        driver.command("control.rounds");
        CHECK_CONTAINS(driver.verdict(), "Do not report: Pb");

        work(driver, [&](QWidget* affected) {
            CHECK_CONTAINS(affected->findChild<QTextBrowser*>("affected")->toPlainText(),
                           "affected: 3. Statements of conformity that would change: 1.");
            driver.expectDialog([](QWidget* dialog) {
                for (const char* answer : {"cause", "action", "decision", "customers"})
                    dialog->findChild<QLineEdit*>(answer)->setText("Simulated answer");
                dialog->findChild<QLineEdit*>("keyFile")->setText(scratch("manager.miara-key"));
                dialog->findChild<QLineEdit*>("password")->setText(Staff::password);
                QTimer::singleShot(0, qobject_cast<QDialog*>(dialog), &QDialog::accept);
            });
            press(affected, "evaluate");
        });
        driver.command("control.affected");
        QVERIFY(!recordedRounds(loadStudy(method.record)).at(0).isOpen());
        CHECK_CONTAINS(driver.verdict(), "In control");
        useLaboratory({}, {});
    }
};

const Register<LaboratoryWindowTest> laboratoryWindowTest;

} // namespace miara::test

#include "laboratory_window_test.moc"
