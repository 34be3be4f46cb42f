#include "core/files/files.h"
#include "core/records/study_json.h"
#include "tests/support/driver.h"
#include "tests/support/rules.h"
#include "tests/support/simulated.h"
#include "tests/support/staff.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QTabWidget>
#include <QTableWidget>
#include <QTextBrowser>

namespace miara::test {

class RulesWindowTest : public QObject {
    Q_OBJECT

    static void startWith(Driver& driver, const QString& card) {
        driver.find<QAbstractButton>(card)->click();
        driver.settle();
    }

private slots:
    void aSetFromTheStartPageAsksForLimitsAndGroups() {
        Driver driver;
        startWith(driver, "rules.metals-in-food");
        QTRY_VERIFY(driver.find<QTextBrowser>("ruleSet")->toPlainText().contains("Regulation (EC) 333/2007"));
        driver.find<QTabWidget>("tabs")->setCurrentIndex(1);
        auto* table = driver.find<QTableWidget>("analytesTable");
        const int group = table->columnCount() - 1;
        table->item(0, 0)->setText("Pb");
        driver.settle();
        QVERIFY(table->isColumnHidden(4));
        table->item(0, 1)->setText("mg/kg");
        driver.settle();
        table->item(0, 5)->setText("0.1");
        driver.settle();
        QCOMPARE(table->item(0, 2)->text(), "0.02");
        QCOMPARE(table->item(0, 3)->text(), "0.2");
        table->item(1, 0)->setText("Cr");
        driver.settle();
        QCOMPARE(table->item(0, 5)->text(), "0.1");
        QCOMPARE(table->item(1, 5)->text(), "");
        QVERIFY(!table->isColumnHidden(group));
        QCOMPARE(table->horizontalHeaderItem(5)->text(), "ML (maximum) *");
        QCOMPARE(table->item(0, group)->text(), "lead");
        QCOMPARE(table->item(1, group)->text(), "");
        table->item(1, group)->setText("another element");
        driver.settle();
        QCOMPARE(driver.study().content.setting(1, plan::group), "other");

        driver.command("apply.surface-water");
        QVERIFY(table->isColumnHidden(group));
        QCOMPARE(driver.study().content.setting(1, plan::group), "");
        QCOMPARE(driver.study().content.setting(0, "conformity.rule"), "simple");
    }

    void aLegalLimitOnTheFirstPageProposesTheRangeToo() {
        const Content content =
            underRules("veterinary-residues", {{"unit", "µg/kg"}, {"rules.group", "authorised"}});
        Driver driver;
        driver.window.openPath(writeScratch("residues.miara", studyToJson(newStudy(testStamp(), content))));
        driver.goTo("plan");
        driver.setField("conformity.upper", "100");
        QCOMPARE(driver.study().content.setting(0, "range.low"), "10");
        QCOMPARE(driver.study().content.setting(0, "range.high"), "150");
    }

    void timesWithNoUnitAreAskedAboutUnderTheirTable() {
        for (const auto& [time, asked] : {std::pair("7", true), {"7 d", false}}) {
            const Content content =
                contentWith("stability", {"|0|9.9|10|10.1", QString("|%1|9.8|9.9|10").arg(time)},
                            {{"include.stability", "yes"}});
            Driver driver;
            driver.window.openPath(
                writeScratch(asked ? "bare.miara" : "days.miara", studyToJson(newStudy(testStamp(), content))));
            driver.goTo("stability");
            QTRY_COMPARE(driver.verdict().contains("The criteria are met"), !asked);
            QCOMPARE(std::ranges::any_of(driver.window.findChildren<QWidget*>("aboutData"), &QWidget::isVisible),
                     asked);
        }
    }

    void aBadFileStartsNoStudy() {
        Driver driver;
        driver.expectFile(
            writeScratch("bad-rules.json", loadRules("ich-m10").replace("trueness.bias", "bias").toUtf8()));
        driver.expectQuestion("criteria[1]/criterion", "OK");
        startWith(driver, "rules.file");
        QVERIFY(driver.window.document() == nullptr);
    }

    void theManagerConfirmsTheSetWhenApproving() {
        const Staff staff;
        Content content = simulated::pesticides().content;
        content.analytes.resize(2);
        Study study = newStudy(testStamp(), content);
        QCOMPARE(Staff::sign(study, *staff.analyst, {.meaning = "prepared"}), "");
        Driver driver;
        driver.window.openPath(writeScratch("under-rules.miara", studyToJson(study)));
        driver.expectDialog([](QWidget* dialog) {
            dialog->findChild<QLineEdit*>("keyFile")->setText(scratch("manager.miara-key"));
            dialog->findChild<QLineEdit*>("password")->setText(Staff::password);
            auto* box = dialog->findChild<QCheckBox*>("rulesConfirmed");
            QVERIFY(box->isVisible());
            QVERIFY(!box->isChecked());
            box->click();
            QTimer::singleShot(0, qobject_cast<QDialog*>(dialog), &QDialog::accept);
        });
        driver.command("sign.approved");
        QCOMPARE(driver.study().history.last().terms.value("rules"), "confirmed");
    }
};

const Register<RulesWindowTest> rulesWindowTest;

} // namespace miara::test

#include "rules_window_test.moc"
