#include "core/analyses/budget/budget.h"
#include "core/records/study_file.h"
#include "core/records/study_json.h"
#include "core/study/editing.h"
#include "tests/support/driver.h"
#include "tests/support/staff.h"
#include "ui/plot/plot_view.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QContextMenuEvent>
#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QSettings>
#include <QTabBar>
#include <QTextBrowser>

namespace miara::test {

class ResultsWindowTest : public QObject {
    Q_OBJECT

    static void openCopy(Driver& driver, const Study& study, const QString& page) {
        static int copies = 0;
        driver.window.openPath(writeScratch(QString("results-%1.miara").arg(++copies), studyToJson(study)));
        driver.goTo(page);
        driver.settle();
    }

    static Study example(const QString& name) { return loadStudy(":/examples/" + name + ".miara"); }

    /// The level means lie on y = 1000x.
    static Study tenReplicates() {
        QStringList rows;
        for (int level = 1; level <= 6; ++level) {
            QStringList cells{QString::number(level)};
            for (const int off : {-9, 9, -7, 7, -5, 5, -3, 3, -1, 1})
                cells << QString::number(1000 * level + off);
            rows << cells.join(u'|');
        }
        return newStudy(testStamp(), contentWith("calibration", rows));
    }

    static void chooseAtPoint(PlotView* view, const QPoint& place, const QString& words) {
        QTimer::singleShot(0, view, [words] {
            auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
            QAction* first = menu->actions().front();
            menu->close();
            QCOMPARE(first->text(), words);
            first->trigger();
        });
        QContextMenuEvent event(QContextMenuEvent::Mouse, place, view->mapToGlobal(place));
        QApplication::sendEvent(view, &event);
    }

    /// Each as "name: part; part".
    static QStringList bonesOf(const Content& content) {
        Evaluator evaluator(Inputs(content, 0), {.monteCarlo = false});
        QStringList bones;
        for (const Block& block : describeStep(evaluator, "budget", Medium::Paper))
            for (const Cause& cause :
                 std::holds_alternative<Plot>(block) ? std::get<Plot>(block).causes : QList<Cause>())
                bones << Text::join({cause.name, Text::join(cause.parts, "; ")}, ": ").plain(Language::English);
        return bones;
    }

private slots:
    void cleanup() { QSettings().clear(); }

    void aLaptopShowsTenReplicatesThePlotAndTheResults() {
        Driver driver;
        openCopy(driver, tenReplicates(), "linearity");
        const TableView* table = driver.table();
        const QRect last = table->visualRect(table->model()->index(5, 10));
        QVERIFY(last.isValid());
        QCOMPARE_LT(last.right(), table->viewport()->width());
        QCOMPARE_LT(last.bottom(), table->viewport()->height());
        QCOMPARE_GT(driver.visible<QTextBrowser>("results")->height(), 400);
        QCOMPARE_GT(driver.visible<PlotView>("plot")->height(), 250);
        const QString equation =
            driver.find<PlotView>("plot")->chart().plot().series.front().name.plain(Language::English);
        CHECK_CONTAINS(equation, QRegularExpression(R"(^y.=.1000(\.0+)?·x)"));
        QCOMPARE(driver.find<QTabBar>("plotTabs")->tabText(2), "eᵢ–eᵢ₋₁");
    }

    void theEquationComesBeforeTheAdvice() {
        Driver driver;
        openCopy(driver, example("metals-in-water"), "linearity");
        CHECK_CONTAINS(driver.results().simplified(), QRegularExpression("y = .*Advice, which does not decide"));
    }

    void fourPlotsStandTogetherAndFollowAnEdit() {
        Driver driver;
        openCopy(driver, tenReplicates(), "linearity");
        driver.click("plotsTogether");
        const QList<PlotView*> views = driver.find<QDialog>("largePlots")->findChildren<PlotView*>();
        QStringList names;
        for (const PlotView* view : views)
            names << view->chart().plot().name.plain(Language::English);
        QCOMPARE(names, (QStringList{"Curve", "Residuals", "eᵢ–eᵢ₋₁", "Normal plot"}));
        QTest::mouseClick(views[1], Qt::LeftButton, {}, views[1]->chart().placeOf(4, 9).toPoint());
        QCOMPARE(driver.table()->currentCell(), (CellRef{"calibration", 3, 2}));
        QCOMPARE(views[3]->chart().highlightedPlaces().size(), 1);
        driver.table()->model()->setData(driver.table()->currentIndex(), "4010");
        QCOMPARE(views[0]->chart().plot().series.last().points[31].y, 4010);
        driver.click("enlargePlot");
        QCOMPARE(std::ranges::count_if(views, &QWidget::isVisible), 1);
    }

    void aPointIsExcludedFromThePlotAndTakenBack() {
        Driver driver;
        openCopy(driver, tenReplicates(), "linearity");
        driver.type(2, 1, "3900");
        auto* view = driver.find<PlotView>("plot");
        const auto reason = [&] { return driver.study().content.table(0, "calibration").cell(2, 1).exclusion; };
        driver.expectText("air bubble");
        chooseAtPoint(view, view->chart().placeOf(3, 3900).toPoint(), "Exclude this point…");
        QCOMPARE(reason(), "air bubble");
        chooseAtPoint(view, view->chart().placeOf(3, 3900).toPoint(), "Take this point back");
        QCOMPARE(reason(), "");
    }

    void aBudgetShowsItsTableFirstAndDerivativesOnDemand() {
        Driver driver;
        openCopy(driver, example("selenomethionine"), "budget");
        auto* results = driver.visible<QTextBrowser>("results");
        QVERIFY(results != nullptr);
        CHECK_CONTAINS(driver.results().left(200), "Components");
        QVERIFY(!driver.results().contains(u'∂'));
        const QString link = QRegularExpression("open:rows[^\"]*").match(results->toHtml()).captured();
        emit results->anchorClicked(QUrl(link));
        CHECK_CONTAINS(driver.results(), "∂w/∂w0 = ");
    }

    void bonesAreNamedCauses() {
        const QStringList inputs{"m|2|g|normal|0.1||||Weighing: the sample", "t|1|g|normal|0.1||||weighing: tare",
                                 "V1|10|mL|normal|0.1||||Flask: tolerance", "V2|1|mL|normal|0.1",
                                 "P|1||normal|0.1||||Purity"};
        QCOMPARE(
            bonesOf(contentWith("budget.inputs", inputs,
                                {{"budget.model", "c = 100*all; all = (m - t)*dilution*P; dilution = V1/V2"}})),
            (QStringList{"Weighing: m: the sample; t: tare", "dilution: V1: Flask: tolerance; V2", "Purity: P"}));
        QStringList names;
        for (const QString& bone : bonesOf(example("selenomethionine").content))
            names << bone.section(u':', 0, 0);
        QCOMPARE(names, (QStringList{"Calibration", "Dilution", "Repeatability", "Extraction", "Moisture",
                                     "Precision", "Recovery"}));
    }

    void allAnalytesOpensWithTheVerdictAndThoseThatFail() {
        Driver driver;
        openCopy(driver, example("pesticides"), "overview");
        CHECK_CONTAINS(driver.visible<QLabel>("overviewVerdict")->text(), "that do not: 2");
        const QAbstractItemModel* model = driver.find<QWidget>("overview")->findChild<QTableView*>()->model();
        QCOMPARE(model->index(0, 0).data().toString().toLower(), "pymetrozine");
        QCOMPARE(model->index(1, 0).data().toString().toLower(), "spinosad");
    }

    void hiddenStepsAreNeitherTypedNorImportedInto() {
        Driver driver;
        openCopy(driver, example("flash-point"), "precision");
        QTest::keyClick(driver.find<QListWidget>("steps"), 'L');
        QCOMPARE(driver.window.findChild<Workbench*>()->page(), "precision");
        QStringList offered;
        driver.expectFile(writeScratch("flash.csv", "Series,Result\n1,60\n1,61\n2,60.5\n2,61.5\n"));
        driver.expectDialog([&](QWidget* dialog) {
            const auto* list = dialog->findChild<QComboBox*>("target");
            for (int i = 0; i < list->count(); ++i)
                offered << list->itemData(i).toString();
            dialog->close();
        });
        driver.command("import");
        QVERIFY(offered.contains("precision"));
        QVERIFY(!offered.contains("calibration"));
    }

    void onlyTheCommandLineNamesItsOptions() {

        const QString problem = findingsOf(contentWith("stability", {"|0|10|10.1|9.9", "|5|9.8|9.9|9.7"},
                                                       {{"stability.shelf_life", "3 days"}}),
                                           "stability")
                                    .problem.plain(Language::English);
        CHECK_CONTAINS(problem, "Set the unit of time.");
        QVERIFY(!problem.contains("--"));
        CHECK_CONTAINS(
            runMiara({"linearity", writeScratch("broken.csv", "x,y\n\xff,1\n"), "--encoding", "UTF-8"}).error,
            "(--encoding)");
    }

    void theApprovalNamesTheStudyItsFailuresAndTheLastReturn() {
        const Staff staff;
        Study study = example("sulfur-in-diesel");
        QCOMPARE(Staff::sign(study, *staff.analyst, {.meaning = "prepared"}), "");
        QCOMPARE(Staff::sign(study, *staff.manager, {.meaning = "returned", .comment = "Tighten the LOQ"}), "");

        Content next = study.content;
        next.setSetting(allAnalytes, "limits.loq", "0.001");
        applyEdit(study, next, testStamp(), "edit", "as returned");
        QCOMPARE(Staff::sign(study, *staff.analyst, {.meaning = "prepared"}), "");
        Driver driver;
        openCopy(driver, study, "report");
        QString seen;
        driver.expectDialog([&](QWidget* dialog) {
            seen = dialog->findChild<QTextBrowser*>("signedVerdict")->toPlainText().simplified();
            dialog->close();
        });
        driver.command("sign.approved");
        CHECK_CONTAINS(seen, QRegularExpression(
                                 "Test method .*ulfur.*, revision 1 Prepared by Analyst A.* Measuring range \\d.* "
                                 "Expanded uncertainty, U \\d.*is not fit.*✗ .*LOD and LOQ: .*Returned by Manager B"
                                 ".* Tighten the LOQ What changed since .*Largest LOQ.* 0.001.*Reservations"));
    }
};

const Register<ResultsWindowTest> resultsWindowTest;

} // namespace miara::test

#include "results_window_test.moc"
