#include "core/dossier/bench_sheet.h"
#include "core/export/exports.h"
#include "core/files/files.h"
#include "core/records/study_file.h"
#include "core/records/study_json.h"
#include "core/report/analysis.h"
#include "tests/support/counted.h"
#include "tests/support/driver.h"
#include "tests/support/simulated.h"
#include "ui/common/block_view.h"
#include "ui/common/preferences.h"

#include <QCheckBox>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QScrollArea>
#include <QTabBar>
#include <QTabWidget>
#include <QTextDocumentFragment>

namespace miara::test {

// What the window asks for and shows, by the kind of method.
class KindsWindowTest : public QObject {
    Q_OBJECT

    static QStringList stepsOnView(const Driver& driver) {
        const auto* list = driver.find<QListWidget>("steps");
        QStringList pages;
        for (int row = 0; row < list->count(); ++row)
            if (!list->item(row)->isHidden() && list->item(row)->data(Qt::UserRole).isValid())
                pages << list->item(row)->data(Qt::UserRole).toString();
        return pages;
    }

    /// Every word in sight: labels, lists, headings, tabs, tiles and results.
    static QString wordsOnView(const Driver& driver) {
        QStringList words;
        for (QWidget* widget : driver.window.centralWidget()->findChildren<QWidget*>()) {
            if (!widget->isVisible())
                continue;
            words << widget->accessibleName() << widget->accessibleDescription();
            if (const auto* label = qobject_cast<QLabel*>(widget))
                words << QTextDocumentFragment::fromHtml(label->text()).toPlainText();
            if (const auto* button = qobject_cast<QAbstractButton*>(widget))
                words << button->text();
            if (const auto* list = qobject_cast<QComboBox*>(widget))
                words << list->currentText();
            if (auto* view = qobject_cast<BlockView*>(widget)) {
                view->redraw();
                words << view->toPlainText();
            }
            const auto* bar = qobject_cast<QTabBar*>(widget);
            for (int i = 0; bar != nullptr && i < bar->count(); ++i)
                words << bar->tabText(i) << bar->tabToolTip(i);
            const auto* header = qobject_cast<QHeaderView*>(widget);
            for (int i = 0; header != nullptr && i < header->count(); ++i)
                if (!header->isSectionHidden(i))
                    words << header->model()->headerData(i, header->orientation()).toString();
        }
        return words.join(u'\n');
    }

    /// Of every step, with each of its tabs and its settings unfolded.
    static QString wordsOfEveryPage(Driver& driver) {
        QString words;
        for (const QString& page : stepsOnView(driver).mid(0, stepsOnView(driver).indexOf("history"))) {
            driver.goTo(page);
            auto* fold = driver.visible<QAbstractButton>("fold");
            const bool unfolds = fold != nullptr && fold->parentWidget()->findChild<QScrollArea*>()->isHidden();
            if (unfolds)
                fold->click();
            auto* tabs = driver.visible<QTabWidget>("tabs");
            for (int tab = 0; tab < (tabs == nullptr ? 1 : tabs->count()); ++tab) {
                if (tabs != nullptr && tabs->isTabVisible(tab))
                    tabs->setCurrentIndex(tab);
                driver.settle();
                words += wordsOnView(driver);
            }
            if (unfolds)
                fold->click();
        }
        return words;
    }

    /// The lines with a per cent of the result, or a figure that needs a true zero. A probability is no such thing,
    /// nor is a share of the results.
    static QStringList senselessLines(const QString& words) {
        const QRegularExpression probability(
            "(95|99)(\\.\\d)?\\s?%|Probability of conformity\\s+[<>]?\\s?[\\d.]+\\s%|"
            "share of excluded results, %");
        const QRegularExpression senseless(
            "%|\\bCV|HorRat|Horwitz|AOAC|LOQ|LOD|CCβ|[Dd]ensity|[Rr]ecover|[Uu]nspiked|\\bblanks|[Pp]er cent");
        QStringList lines = QString(words).remove(probability).split(u'\n').filter(senseless);
        lines.removeDuplicates();
        return lines;
    }

    /// As a spreadsheet would copy that table of the example.
    static QString blockOf(const QString& id, const QString& headings) {
        QStringList lines{headings};
        for (const Row& row : simulated::flashPoint().content.table(0, id).rows) {
            QStringList cells;
            std::ranges::transform(row.cells, std::back_inserter(cells), &Cell::text);
            lines << cells.join(u'\t');
        }
        return lines.join(u'\n');
    }

    static void planFlashPoint(Driver& driver) {
        driver.click("new.standard-no-curve");
        for (const auto& [key, text] : {std::pair("method", "Flash point, on simulated data"),
                                        {"matrix", "Diesel fuel"},
                                        {"intended_use", "Checking the minimum"},
                                        {"unit", "°C"},
                                        {"range.low", "45"},
                                        {"range.high", "110"},
                                        {"conformity.lower", "55"},
                                        {"precision.standard_r", "0,029*x"},
                                        {"precision.standard_reproducibility", "0,071X"},
                                        {"trueness.bias", "2"},
                                        {"uncertainty.target", "5"}})
            driver.setField(key, text);
    }

private slots:
    void newAsksForTheKindOfMethod_data() {
        QTest::addColumn<QString>("card");
        QTest::addColumn<QString>("steps");
        QTest::addColumn<bool>("asksForR");
        QTest::newRow("curve") << "new.procedure"
                               << "linearity limits range precision trueness budget top-down uncertainty" << false;
        QTest::newRow("no curve") << "new.no-curve"
                                  << "range precision trueness budget top-down uncertainty" << false;
        QTest::newRow("standard") << "new.standard"
                                  << "linearity limits range precision trueness top-down uncertainty" << true;
        QTest::newRow("standard, no curve") << "new.standard-no-curve"
                                            << "range precision trueness top-down uncertainty" << true;
        QTest::newRow("ICH") << "new.ich"
                             << "linearity limits range precision trueness selectivity robustness" << false;
    }

    void newAsksForTheKindOfMethod() {
        QFETCH(QString, card);
        QFETCH(QString, steps);
        Driver driver;
        driver.startStudy(card);
        QCOMPARE(stepsOnView(driver).join(u' '), "plan " + steps + " report history");
        QTEST(driver.visible<QLineEdit>("precision.standard_r") != nullptr, "asksForR");
        QTEST(driver.visible<QLineEdit>("precision.intermediate") == nullptr, "asksForR");
        QCOMPARE(driver.visible<QCheckBox>("no.linearity")->isChecked(), !steps.contains("linearity"));
        QCOMPARE(driver.visible<QLineEdit>("range.dilution") != nullptr, steps.contains("linearity"));
        QCOMPARE(driver.study().content.setting(0, "precision.standard_test"), "chi-squared");
        QCOMPARE(driver.study().content.setting(0, "uncertainty.approach"), "auto");
    }

    void newReachesRuleSetsAndCanBeCancelled() {
        Driver driver;
        driver.startStudy("Cancel");
        QVERIFY(driver.window.document() == nullptr);
        driver.startStudy("rules.pesticides");
        CHECK_CONTAINS(driver.study().content.setting(0, "rules"), "SANTE");
    }

    void thePlanSaysWhatTheMethodDoesNotHave() {
        Driver driver;
        driver.click("new.no-curve");
        CHECK_CONTAINS(wordsOf(driver.study().content, "plan"), "The method has no calibration.");
        CHECK_CONTAINS(wordsOf(driver.study().content, "plan"), "The method has no detection limit.");
        driver.click("no.limits");
        QVERIFY(stepsOnView(driver).contains("limits"));
        QVERIFY(!wordsOf(driver.study().content, "plan").contains("no detection limit"));
    }

    void whatWasTypedStaysInSight() {
        Driver driver;
        driver.click("new.procedure");
        driver.setField("unit", "mg/L");
        driver.setField("density", "0.84");
        driver.setField("trueness.bias", "5");
        driver.setField("unit", "°C");
        QVERIFY(driver.visible<QLineEdit>("density") != nullptr);
        QCOMPARE(driver.visible<QComboBox>("trueness.bias.switch")->currentText(), "%");
        QVERIFY(driver.visible<QComboBox>("uncertainty.target.switch") == nullptr);
        driver.setField("density", "");
        QVERIFY(driver.visible<QLineEdit>("density") == nullptr);
    }

    void aMethodForOrganismsSaysNothingOfAmounts_data() {
        QTest::addColumn<QString>("card");
        QTest::addColumn<QString>("steps");
        QTest::newRow("plates") << "plates"
                                << "counts inoculum";
        QTest::newRow("tubes") << "tubes"
                               << "mpn counts inoculum";
        QTest::newRow("detection") << "detection"
                                   << "qualitative";
    }

    void aMethodForOrganismsSaysNothingOfAmounts() {
        QFETCH(QString, card);
        QFETCH(QString, steps);
        const QRegularExpression ofAmounts(
            "[Ll]inear|[Rr]ecover|Hor[wR]|[Cc]alibrat|LOQ|\\bCV|[Tt]rueness|[Dd]ensity");
        Driver driver;
        driver.startStudy("new." + card);
        QCOMPARE(stepsOnView(driver).join(u' '), "plan " + steps + " report history");
        QCOMPARE(wordsOfEveryPage(driver).split(u'\n').filter(ofAmounts), QStringList());

        Study study = card == u"detection" ? simulated::salmonella() : simulated::colonyCount();
        if (card == u"tubes") {
            simulated::Noise noise(7218);
            Content content = plannedAs(card);
            simulated::setRows(content, 0, "tubes", simulated::tubedSamples(noise, 12));
            study = newStudy(testStamp(), content);
        }
        Driver filled;
        const QString path = writeScratch(card + ".miara", studyToJson(study));
        filled.window.openPath(path);
        QCOMPARE(wordsOfEveryPage(filled).split(u'\n').filter(ofAmounts), QStringList());
        QCOMPARE(runMiara({"report", path, "--pdf", scratch(card + ".pdf")}).status, 0);
        QCOMPARE(pdfPages(scratch(card + ".pdf")).filter(ofAmounts), QStringList());
    }

    void aWorkbookForOrganismsComesBackWithNoQuestion_data() {
        QTest::addColumn<QString>("card");
        QTest::addColumn<Language>("language");
        for (const char* card : {"plates", "tubes", "detection"})
            for (const Language language : {Language::English, Language::Polish})
                QTest::addRow("%s, %s", card, qPrintable(languageCode(language))) << card << language;
    }

    void aWorkbookForOrganismsComesBackWithNoQuestion() {
        QFETCH(QString, card);
        QFETCH(Language, language);
        const Content plan = card == u"detection"
                                 ? plannedAs(card, {{"qualitative.lod50", "1"}, {"qualitative.sensitivity", "90"}})
                                 : plannedAs(card, {{"include.inoculum", "yes"}});
        const QMap<QString, QString> entries{
            {"^(Dilution|Rozcieńczenie)", "10^-2"}, {"^(Volume|Objętość)", "1"},
            {"^(Colonies|Kolonie)", "57"},          {"^(Positive|Dodatnie)", "3"},
            {"^(Inoculum|Inokulum)", "1200"},       {"^(Result|Wynik)", card == u"detection" ? "+" : "1500"}};
        auto sheets = sheetsToFillIn(plan, language);
        for (auto& [name, table] : sheets)
            for (qsizetype column = 0; column < table.header.size(); ++column)
                for (const auto& [heading, entry] : entries.asKeyValueRange())
                    for (QList<TableCell>& row : table.rows)
                        if (table.header[column].plain(language).contains(QRegularExpression(heading)))
                            row[column] = Text::typed(entry);
        const QString name = card + languageCode(language);
        writeXlsx(scratch(name + ".xlsx"), sheets, language);
        Driver driver;
        driver.window.openPath(writeScratch(name + ".miara", studyToJson(newStudy(testStamp(), plan))));
        driver.expectFile(scratch(name + ".xlsx"));
        driver.expectDialog([](QWidget* dialog) { pressButton(dialog, "Import"); });
        driver.command("import");
        QList<qsizetype> written;
        for (const auto& [title, table] : sheets)
            written << table.rows.size();
        QList<qsizetype> read;
        for (const char* id : {"plates", "tubes", "inoculated_items", "known_samples", "spiked_levels"})
            if (const qsizetype rows = driver.study().content.table(0, id).rows.size(); rows > 0)
                read << rows;
        QCOMPARE(read, written);
    }

    void aPlanForCountsAsksForACriterionAndTakesPowersOfTen() {
        Driver driver;
        driver.window.openPath(
            writeScratch("unjudged.miara",
                         studyToJson(newStudy(testStamp(), plannedAs("plates", {{"counts.standard_sr", ""}})))));
        driver.goTo("plan");
        CHECK_CONTAINS(driver.verdict(), "has no criterion yet");
        driver.setField("counts.largest_sd", "0,2");
        driver.setField("conformity.upper", "5×10^4");
        QCOMPARE(driver.study().content.setting(0, "conformity.upper"), "50000");
        CHECK_CONTAINS(driver.verdict(), "The plan is complete");
        driver.setField("conformity.upper", "5 times 10");
        CHECK_CONTAINS(driver.verdict(), "is not a number");
    }

    void aPlanThatWouldLeavePrecisionUnjudgedSaysSo() {
        Driver driver;
        planFlashPoint(driver);
        driver.setField("precision.standard_r", "");
        CHECK_CONTAINS(driver.verdict(), "The plan is complete");
        driver.setField("precision.standard_reproducibility", "");
        CHECK_CONTAINS(driver.verdict(), "Precision has no criterion yet. Fill in “The standard's r”");
        emit driver.find<QLabel>("verdict")->linkActivated("setting:precision.standard_r");
        driver.settle();
        QVERIFY(driver.visible<QLineEdit>("precision.standard_r")->hasFocus());
    }

    void aStandardsLimitsTakeFormulas() {
        Driver driver;
        driver.click("new.standard");
        driver.setField("unit", "mg/kg");
        for (const char* formula : {"0,029*x", "0.029x", "0,0043(X+1)"}) {
            driver.setField("precision.standard_r", formula);
            QCOMPARE(driver.study().content.setting(0, "precision.standard_r"), formula);
            QCOMPARE(driver.visible<QLineEdit>("precision.standard_r")->text(), formula);
            QVERIFY(driver.visible<QComboBox>("precision.standard_r.switch") == nullptr);
        }
        driver.setField("precision.standard_r", "0.029*x+");
        CHECK_CONTAINS(wordsOnView(driver), "is not a formula in x");
        driver.setField("precision.standard_r", "1.5");
        QCOMPARE(driver.study().content.setting(0, "precision.standard_r"), "1.5 mg/kg");
    }

    void undatedResultsAreAskedForTheirDays() {
        Driver driver;
        planFlashPoint(driver);
        driver.goTo("trueness");
        QVERIFY(driver.visible<QLineEdit>("trueness.days") == nullptr);
        // One material has dates, and the other none.
        driver.pasteTable(tabbed(R"(
            reference|date|result
            53.2||53.5
            53.2||52.5
            53.2||53.0
            68.9|2026-04-15|69.0
            68.9|2026-04-16|68.5
        )"));
        QVERIFY(driver.visible<QLineEdit>("trueness.days") != nullptr);
        driver.setField("trueness.days", "3");
        QCOMPARE(driver.study().content.setting(0, "trueness.days"), "3");
    }

    void theWorkbookHasOnlyWhatTheMethodNeeds() {
        Driver driver;
        planFlashPoint(driver);
        driver.setField("precision.design.series", "2");
        const auto sheets = sheetsToFillIn(driver.study().content);
        QCOMPARE(sheets.size(), 2);
        QCOMPARE(sheets[0].second.rows.size(), 3 * 2);
        QCOMPARE(senselessLines(plainText({sheets[0].second, sheets[1].second}, Language::English)), QStringList());
    }

    void emptyTablesHideTheColumnsThatTheyStore() {
        Driver driver;
        planFlashPoint(driver);
        driver.click("makeTables");
        driver.goTo("trueness");
        QVERIFY(driver.table()->isColumnHidden(
            static_cast<int>(driver.study().content.table(0, "trueness").columns.indexOf("native"))));
        QVERIFY(studyFromJson(studyToJson(driver.study())).content == driver.study().content);
    }

    void aStepThatMeansNothingLeavesThePlanWithItsForm() {
        Driver driver;
        driver.click("new.procedure");
        QVERIFY(stepsOnView(driver).contains("limits"));
        driver.setField("unit", "pH");
        QVERIFY(!stepsOnView(driver).contains("limits"));
        QVERIFY(driver.visible<QCheckBox>("no.limits") == nullptr);
        driver.expectDialog([](QWidget* dialog) {
            pressButton(dialog, "Close");
            const auto* forms = dialog->findChild<QComboBox*>("form");
            QCOMPARE(forms->findData("18"), -1);
            QVERIFY(forms->findData("45") >= 0);
        });
        driver.command("protocols");
    }

    void aResultThatDoesNotConformStandsInNoGreenBanner() {
        Driver driver;
        driver.click("example.flash-point");
        driver.goTo("uncertainty");
        driver.setField("conformity.result", "56");
        CHECK_CONTAINS(driver.results(), "does not conform");
        QVERIFY(!driver.verdict().contains("conform"));
        driver.setField("conformity.result", "62");
        CHECK_CONTAINS(driver.results(), " conforms");
    }

    void theDesignSaysWhatItWillMakeOfU() {
        Driver driver;
        planFlashPoint(driver);
        driver.setField("precision.design.series", "2");
        const QString twoDays = driver.visible<QLabel>("forecast")->text();
        CHECK_CONTAINS(twoDays, "What to expect of this design");
        driver.setField("precision.design.series", "10");
        QVERIFY(driver.find<QLabel>("forecast")->text() != twoDays);
    }

    /// By the procedure's design: two analysts, with ten results each at every level.
    void aFlashPointFromNewToForm29() {
        Driver driver;
        planFlashPoint(driver);
        CHECK_CONTAINS(driver.verdict(), "The plan is complete");
        driver.goTo("precision");
        QString headings = "Level\tSeries";
        for (int i = 1; i <= 10; ++i)
            headings += "\tResult " + QString::number(i);
        driver.pasteTable(blockOf("precision", headings));
        driver.goTo("trueness");
        driver.pasteTable(blockOf("trueness", "Level\tReference value\tu(reference)\tDate\tResult"));
        driver.goTo("report");
        driver.expectFile(scratch("flash-29.pdf"));
        driver.command("pdf");
        QVERIFY2(driver.clicks <= 20, qPrintable(QString::number(driver.clicks)));

        const QString form = pdfPages(scratch("flash-29.pdf")).join(u'\n');
        CHECK_CONTAINS(form, "The method is fit for its intended use");
        const Findings& report = driver.window.document()->evaluator().of("report").first();
        QVERIFY2(report.reservations.isEmpty(),
                 qPrintable(report.reservations.value(0).text.plain(Language::English)));
        driver.goTo("trueness");
        QVERIFY(driver.visible<QLineEdit>("trueness.days") == nullptr);
        QStringList senseless = senselessLines(form + wordsOfEveryPage(driver));
        for (const QString& page : stepsOnView(driver).mid(0, stepsOnView(driver).indexOf("history")))
            senseless += senselessLines(wordsOf(driver.study().content, page));
        senseless.removeDuplicates();
        QVERIFY2(senseless.isEmpty(), qPrintable(senseless.join(u'\n')));
    }

    void theWalkThroughsGiveTheExamplesFigures() {
        for (const auto& [name, statement] :
             {std::pair("flash-point", "(58.5 ± 1.6) °C conforms"), {"ph", "(7.420 ± 0.044) pH conforms"}}) {
            CHECK_CONTAINS(readFile(":/manual/en/properties.md"), statement);
            CHECK_CONTAINS(wordsOf(loadStudy(QString(":/examples/%1.miara").arg(name)).content, "uncertainty"),
                           statement);
        }
    }

    void theExamplesAreFitWithNoReservation() {
        for (const QString path : {"flash-point", "ph", "pl/flash-point", "pl/ph"}) {
            Evaluator evaluator = evaluatorFor(loadStudy(":/examples/" + path + ".miara"), 0);
            const Findings& report = evaluator.of("report").first();
            QVERIFY2(report.verdict == Outcome::Pass, qPrintable(path));
            QVERIFY2(report.reservations.isEmpty(),
                     qPrintable(report.reservations.value(0).text.plain(Language::English)));
        }
        Driver driver;
        driver.click("example.ph");
        const QStringList senseless = senselessLines(wordsOfEveryPage(driver));
        QVERIFY2(senseless.isEmpty(), qPrintable(senseless.join(u'\n')));
    }
};

const Register<KindsWindowTest> kindsWindowTest;

} // namespace miara::test

#include "kinds_window_test.moc"
