#include "core/files/files.h"
#include "core/records/laboratory_file.h"
#include "core/records/study_json.h"
#include "core/records/verification.h"
#include "tests/support/driver.h"
#include "ui/common/preferences.h"

#include <QLabel>
#include <QLineEdit>
#include <QTextBrowser>

namespace miara::test {

class WorkflowWindowTest : public QObject {
    Q_OBJECT

    static QString banner(const Driver& driver) {
        return driver.find<QLabel>("banner")->isVisible() ? driver.find<QLabel>("banner")->text() : QString();
    }

    static void setUpLaboratory(Driver& driver) {
        QPointer<QWidget> dialog;
        const auto later = [](const std::function<void()>& step) { QTimer::singleShot(0, step); };
        driver.expectQuestion("The laboratory file", "Make a new one…");
        driver.expectDialog([&](QWidget* opened) {
            dialog = opened;
            later([&] {
                auto* name = dialog->findChild<QLineEdit*>("laboratory.name");
                name->insert("Example laboratory");
                emit name->editingFinished();
                for (const auto& [key, role] :
                     {std::pair("analyst.miara-key", "Analyst"), std::pair("manager.miara-key", "Manager")}) {
                    driver.expectFile(scratch(key));
                    driver.expectQuestion("What is the role", role);
                    dialog->findChild<QAbstractButton*>("addExisting")->click();
                }
                dialog->findChild<QLineEdit*>("password")->setText("simulated password");
                driver.expectFile(scratch("example.miara-lab"));
                pressButton(dialog, "Sign and save");
            });
        });
        driver.command("laboratory");
    }

private slots:
    void initTestCase() {
        saveNewKey(scratch("analyst.miara-key"), makeKey("Analyst A", "simulated password"));
        saveNewKey(scratch("manager.miara-key"), makeKey("Manager B", "simulated password"));
    }

    void prepareReturnCorrectApproveRevise() {
        Driver driver;
        setUpLaboratory(driver);
        driver.pasteTable(tabbed(R"(
            x|y
            1|2.1
            2|4.0
            3|6.1
            4|8.0
        )"));
        QCOMPARE(driver.study().content.setting(0, "laboratory.name"), "Example laboratory");
        const auto sign = [&](const char* action, const char* key, const QString& comment = {}) {
            driver.expectSigning(scratch(key), comment);
            driver.command(action);
        };
        driver.expectFile(scratch("study.miara"));
        driver.command("save");
        sign("sign.prepared", "analyst.miara-key");
        CHECK_CONTAINS(banner(driver), "signed as prepared by Analyst A");
        sign("sign.returned", "manager.miara-key", "Check the third standard");
        CHECK_CONTAINS(banner(driver), "Check the third standard");
        driver.type(2, 1, "6.0");
        sign("sign.prepared", "analyst.miara-key");
        driver.expectQuestion("voids the signature", "Change it");
        driver.type(2, 1, "6.05");
        CHECK_CONTAINS(banner(driver), "is void");
        sign("sign.prepared", "analyst.miara-key");
        sign("sign.checked", "manager.miara-key");
        sign("sign.approved", "manager.miara-key");
        CHECK_CONTAINS(driver.window.windowTitle(), "approved");

        const Laboratory laboratory = loadLaboratory(scratch("example.miara-lab"));
        QVERIFY(verifyStudy(loadStudy(scratch("study.miara")), &laboratory).passed());
        const QString fingerprint = fingerprintOf(driver.study());
        const auto expectPage = [&](const QString& words) {
            driver.expectDialog([words](QWidget* dialog) {
                pressButton(dialog, "Close");
                CHECK_CONTAINS(dialog->findChild<QTextBrowser*>()->toPlainText(), words);
            });
        };
        expectPage(fingerprint);
        driver.command("verify");

        driver.expectDialog([](QWidget* dialog) { pressButton(dialog, "Cancel"); });
        driver.type(0, 1, "9");
        QCOMPARE(fingerprintOf(driver.study()), fingerprint);
        driver.expectSigning(scratch("analyst.miara-key"), "A typing error was found");
        driver.type(0, 1, "2.05");
        QCOMPARE(driver.study().revision(), 2);
        QCOMPARE(driver.window.document()->workflow().state, State::Draft);
        QCOMPARE(fingerprintOf(atRevision(driver.study(), 1)), fingerprint);
        expectPage("2.05");
        driver.command("revisions");
        driver.table()->selectCell({"calibration", 2, 1});
        expectPage("6.05");
        driver.command("table.history");
    }

    void aChangedFileOpensWithAWarning() {
        Driver driver;
        driver.expectQuestion("CHANGED OUTSIDE MIARA", "OK");
        driver.window.openPath(writeScratch(
            "forged.miara",
            readFile(sourcePath("tests/fixtures/format-1/approved.miara")).replace("Diesel fuel", "Petrol")));
        driver.settle();
        CHECK_CONTAINS(banner(driver), "CHANGED OUTSIDE MIARA");
        CHECK_LACKS(driver.window.windowTitle(), "approved");
        QVERIFY(!driver.find<QAction>("sign.revision")->isEnabled());
    }

    void aSecondPersonSeesWhoHasIt() {
        const StudyFile first(writeScratch("busy.miara", readFile(":/examples/sulfur-in-diesel.miara")),
                              "Analyst B");
        Driver driver;
        driver.window.openPath(first.path());
        driver.goTo("linearity");
        CHECK_CONTAINS(banner(driver), "Read-only. Analyst B has this study open");
        driver.expectQuestion("Analyst B", "OK");
        driver.type(0, 1, "1");
        QVERIFY(!driver.window.document()->isModified());
    }

    void theHomePageMarksStudiesByTheirInstrument() {
        QVERIFY(QDir().mkpath(scratch("studies")));
        const QString path =
            writeScratch("studies/sulfur.miara", readFile(sourcePath("tests/fixtures/format-1/approved.miara")));
        writeScratch("studies/metals.miara", readFile(":/examples/metals-in-water.miara"));
        preferences::laboratoryFile.set({});
        Driver driver;
        preferences::registerFolder.set(scratch("studies"));
        const auto forget = qScopeGuard([] { preferences::registerFolder.set({}); });
        driver.command("home");
        auto* grid = driver.find<QWidget>("homePage")->findChild<QTableView*>();
        QTRY_COMPARE(grid->model()->rowCount(), 2);
        driver.find<QLineEdit>("search")->setText("uvf-1");
        QCOMPARE(grid->model()->rowCount(), 1);
        grid->selectAll();
        driver.expectSigning(scratch("manager.miara-key"), "New detector");
        driver.click("recordChange");
        CHECK_CONTAINS(grid->model()->index(0, 1).data().toString(), "on hold");
        driver.expectFile(scratch("status.pdf"));
        driver.click("home.pdf");
        CHECK_CONTAINS(pdfPages(scratch("status.pdf")).front(), "New detector");
        QTest::mouseClick(grid->viewport(), Qt::LeftButton, {},
                          grid->visualRect(grid->model()->index(0, 1)).center());
        QTRY_VERIFY(driver.window.document() != nullptr);
        driver.settle();
        QVERIFY(verifyStudy(loadStudy(path), nullptr).passed());
        CHECK_CONTAINS(banner(driver), "New detector");
    }
};

const Register<WorkflowWindowTest> workflowWindowTest;

} // namespace miara::test

#include "workflow_window_test.moc"
