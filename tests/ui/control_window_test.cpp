#include "core/control/overview.h"
#include "core/control/record_verification.h"
#include "core/control/review.h"
#include "core/files/files.h"
#include "core/records/study_json.h"
#include "tests/support/driver.h"
#include "tests/support/simulated_control.h"
#include "tests/support/simulated_organisms.h"
#include "tests/support/staff.h"
#include "ui/approval/credentials.h"
#include "ui/common/preferences.h"
#include "ui/plot/plot_view.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QDateEdit>
#include <QLabel>
#include <QLineEdit>
#include <QTabWidget>
#include <QTableWidget>
#include <QTextBrowser>

namespace miara::test {

class ControlWindowTest : public QObject {
    Q_OBJECT

    static QString answerIn(const Driver& driver) {
        return driver.find<QLabel>("verdict")->text() + driver.find<QTextBrowser>("answer")->toPlainText();
    }

    static void typeRun(Driver& driver, const QStringList& results) {
        auto* table = driver.find<QTableWidget>("today");
        table->setCurrentCell(0, 0);
        table->setFocus();
        for (const QString& result : results) {
            for (const QChar key : result)
                QTest::keyClick(QApplication::focusWidget(), key.toLatin1());
            QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
            driver.settle();
        }
    }

    static void fill(QWidget* dialog, const QMap<QString, QString>& fields) {
        for (const auto& [name, text] : fields.asKeyValueRange())
            dialog->findChild<QLineEdit*>(name)->setText(text);
    }

    static void accept(QWidget* dialog) { QTimer::singleShot(0, qobject_cast<QDialog*>(dialog), &QDialog::accept); }

    /// Runs `then` once the dialogs that this one opens have been answered and closed.
    static void afterwards(QWidget* dialog, const std::function<bool()>& done, const std::function<void()>& then) {
        auto* timer = new QTimer(dialog);
        connect(timer, &QTimer::timeout, dialog, [=] {
            if (!done() || QApplication::activeModalWidget() != dialog)
                return;
            timer->stop();
            then();
        });
        timer->start(10);
    }

    /// Thirty days up to yesterday, in which lead scatters 2.5 times as much as in the validation, with no signal.
    static QByteArray instrumentFile(const Content& record) {
        const QDate today = QDate::fromString(testStamp().when.left(10), Qt::ISODate);
        const ChartStates states = chartStates(record);
        QByteArray text = "Data;As;Cd;Pb\n";
        for (int i = 0; i < 30; ++i) {
            text += today.addDays(i - 30).toString("dd.MM.yyyy").toUtf8();
            const double ofLead = i % 4 < 2 ? 2.9 : 1.95;
            for (const ChartState& state : states) {
                const stats::ControlLimits& limits = state.chart.periods.last().limits;
                text +=
                    ';' + QByteArray::number(
                              limits.at((i % 2 == 0 ? 1 : -1) * (state.chart.name == "Pb" ? ofLead : 0.9)), 'f', 2)
                              .replace('.', ',');
            }
            text += '\n';
        }
        return text;
    }

    std::unique_ptr<Staff> m_staff;

private slots:
    void savesALargeRecordBesideTheWindowAndLosesNoLaterRun() {
        const QString path = writeScratch("large.miara", studyToJson(simulated::manyCharts(10, 1500)));
        auto file = std::make_unique<StudyFile>(path, "Analyst A");
        const Study stored = file->load();
        Document document(stored, std::move(file), [] { return testStamp(); });
        const auto add = [&](int day) {
            const NewRun run{stored.content.analytes.front().name, QDate(2040, 1, day), {}, {{"10"}}};
            document.edit(addRuns(document.content(), {run}, {}).content);
        };
        const auto runsOnDisk = [&] { return loadStudy(path).content.table(0, chart::runs).rows.size(); };
        add(1);
        QVERIFY(document.saveInBackground());
        add(2);
        document.finishSaving();
        QCOMPARE(runsOnDisk(), 1501);
        QVERIFY(document.isModified());
        QVERIFY(document.saveInBackground());
        document.finishSaving();
        QCOMPARE(runsOnDisk(), 1502);
        QVERIFY(!document.isModified());
    }

    void initTestCase() {
        m_staff = std::make_unique<Staff>();
        useLaboratory(scratch("example.miara-lab"), m_staff->laboratory);
    }

    void cleanupTestCase() { useLaboratory({}, {}); }

    void goesFromAnApprovedStudyToASignedReview() {
        const Study approved = m_staff->approved(simulated::threeMetals());
        const QString studyPath = writeScratch("watched.miara", studyToJson(approved));
        const QString recordPath = scratch("its charts.miara");
        Driver driver;
        driver.window.openPath(studyPath);
        driver.expectFile(recordPath);
        driver.command("control.start");
        QCOMPARE(driver.study().content.setting(allAnalytes, chart::studyFingerprint), fingerprintOf(approved));
        CHECK_CONTAINS(answerIn(driver), "no control run yet");

        const QString file = writeScratch("export.csv", instrumentFile(driver.study().content));
        driver.expectFile(file);
        driver.expectDialog(accept);
        driver.command("import");
        CHECK_CONTAINS(answerIn(driver), "74 new runs in control");
        driver.expectFile(file);
        driver.expectDialog([](QWidget* dialog) {
            afterwards(
                dialog, [] { return true; }, [dialog] { dialog->close(); });
            accept(dialog);
        });
        driver.expectQuestion("already imported", "Cancel");
        driver.command("import");

        typeRun(driver, {"25,1", "24.9", "31"});
        CHECK_CONTAINS(answerIn(driver), "Do not report: Pb");
        CHECK_CONTAINS(answerIn(driver), "beyond an action limit");
        QTRY_COMPARE(loadStudy(recordPath).content.table(2, chart::runs).rows.size(), 31);
        driver.expectDialog([](QWidget* dialog) {
            fill(dialog, {{"cause", "A contaminated vial"}, {"action", "Prepared and measured again"}});
            accept(dialog);
        });
        driver.command("control.remark");
        driver.find<QTableWidget>("today")->setFocus();
        QApplication::clipboard()->setText("25.2\n");
        driver.command("table.paste");
        driver.click("addRun");
        CHECK_CONTAINS(answerIn(driver), "In control, with no open signals");

        driver.expectDialog([&](QWidget* dialog) {
            afterwards(
                dialog, [&] { return !signedReviews(driver.study()).isEmpty(); },
                [dialog] { pressButton(dialog, "close"); });
            pressButton(dialog, "signReview");
            CHECK_CONTAINS(dialog->findChild<QTextBrowser*>("reviewSummary")->toPlainText(),
                           "The signed U no longer holds for: Pb.");
        });
        driver.expectSigning(scratch("manager.miara-key"), "Seen");
        driver.command("control.review");
        const Study record = loadStudy(recordPath);
        QCOMPARE(record.history.last().action, "reviewed");
        QVERIFY(verifyRecord(record, &m_staff->laboratory).passed());
        QCOMPARE(readFile(studyPath), studyToJson(approved));
        QCOMPARE(runMiara({"review", recordPath, "--signed", "last", "--pdf", scratch("review.pdf")}).status, 0);
        for (const QString& words :
             {QString("REVIEWED"), QString("Manager B"), QString("A contaminated vial"), fingerprintOf(approved)})
            CHECK_CONTAINS(pdfPages(scratch("review.pdf")).join(u' ').simplified(), words);

        driver.expectDialog([](QWidget* dialog) { pressButton(dialog, "revise"); });
        driver.expectSigning(scratch("analyst.miara-key"), "Lead scatters more in routine");
        driver.command("control.review");
        QCOMPARE(driver.study().id, approved.id);
        QCOMPARE(driver.study().revision(), 2);
    }

    void startsOnItsOwnAndSignsANewLot() {
        Driver driver;
        driver.expectDialog([](QWidget* dialog) {
            fill(dialog, {{"name", "pH 7"}, {"centre", "7,00"}, {"sd", "0,02"}});
            accept(dialog);
        });
        driver.expectFile(scratch("buffer.miara"));
        driver.click("new.control");
        driver.settle();
        driver.expectQuestion("“7,O1” is not a number", "OK");
        typeRun(driver, {"7,O1"});
        QCOMPARE(driver.find<QTableWidget>("today")->item(0, 1)->text(), "7,O1");
        typeRun(driver, {"7,01"});
        driver.expectDialog([](QWidget* dialog) {
            fill(dialog, {{"lot", "B-2"}});
            dialog->findChild<QTableWidget*>("period")->item(0, 1)->setText("7,1");
            accept(dialog);
        });
        driver.expectSigning(scratch("manager.miara-key"), "A new bottle of buffer");
        driver.command("control.limits");
        typeRun(driver, {"7,11"});
        const ControlChart chart = chartOf(Inputs(driver.study().content, 0));
        QCOMPARE(chart.periods.last().lot, "B-2");
        QCOMPARE(chart.runs.size(), 2);
        QCOMPARE(std::ranges::count(chart.runs, stats::RunVerdict::InControl, &miara::Run::verdict), 2);
    }

    void theExampleLinksPointsToCellsAndGivesAResult() {
        Driver driver;
        driver.click("example.a-year-of-control");
        auto* plot = driver.find<PlotView>("plot");
        plot->repaint();
        const ControlChart chart = chartOf(Inputs(driver.study().content, 0));
        const miara::Run& highest =
            *std::ranges::max_element(chart.runs, {}, [](const miara::Run& run) { return run.point.value; });
        QTest::mouseClick(
            plot, Qt::LeftButton, {},
            plot->chart().placeOf(static_cast<double>(highest.date.toJulianDay()), highest.point.value).toPoint());
        QCOMPARE(driver.find<TableView>("runs")->currentCell(),
                 (CellRef{chart::runs, highest.row, chart::FirstResult}));
        QCOMPARE(plot->chart().highlightedPlaces().isEmpty(), false);
        driver.expectDialog([](QWidget* dialog) {
            dialog->findChild<QComboBox*>("analyte")->setCurrentText("Cd");
            fill(dialog, {{"measured", "6,2"}});
            pressButton(dialog, "close");
            CHECK_CONTAINS(dialog->findChild<QTextBrowser*>("resultLine")->toPlainText(),
                           "Does not conform to ≤ 5");
        });
        driver.command("control.result");
    }

    void aCountIsChartedAndStatedFromItsPlates() {
        Driver driver;
        driver.window.openPath(
            writeScratch("counted.miara", studyToJson(m_staff->approved(simulated::colonyCount()))));
        driver.expectFile(scratch("charts of counts.miara"));
        driver.command("control.start");
        typeRun(driver, {"1.2e4; 1.5e4", "+", "-"});
        CHECK_CONTAINS(answerIn(driver), "3 new runs in control");
        driver.expectDialog([](QWidget* dialog) {
            auto* plates = dialog->findChild<QTableWidget*>("benchRows");
            const QStringList cells{"10^-3", "1", "102", "10^-4", "1", "8"};
            for (int i = 0; i < cells.size(); ++i)
                plates->setItem(i / 3, i % 3, new QTableWidgetItem(cells[i]));
            pressButton(dialog, "close");
            QCOMPARE(dialog->findChild<QLineEdit*>("measured")->text(), "102 @ 10^-3 × 1 mL; 8 @ 10^-4 × 1 mL");
            CHECK_CONTAINS(dialog->findChild<QTextBrowser*>("resultLine")->toPlainText(), "1.0×10⁵");
        });
        driver.command("control.result");
    }

    void fitsASmallScreenInPolish() {
        setWindowLanguage(Language::Polish);
        Driver driver;
        driver.click("example.a-year-of-control");
        const QSize least = driver.window.minimumSizeHint();
        setWindowLanguage(Language::English);
        QCOMPARE_LE(least.width(), 1366);
        QCOMPARE_LE(least.height(), 738);
    }
};

const Register<ControlWindowTest> controlWindowTest;

} // namespace miara::test

#include "control_window_test.moc"
