#include "core/records/study_json.h"
#include "tests/support/driver.h"
#include "tests/support/simulated.h"

#include <QCheckBox>
#include <QLabel>
#include <QLineEdit>
#include <QTabWidget>
#include <QTableWidget>

namespace miara::test {

// Units and legal limits, as they are entered in the plan.
class UnitWindowTest : public QObject {
    Q_OBJECT

    enum AnalyteColumn { Unit = 1, Minimum = 4, Maximum, Target };

    static void openPlan(Driver& driver, const Study& study, const QString& name) {
        driver.window.openPath(writeScratch(name + ".miara", studyToJson(study)));
        driver.goTo("plan");
    }

    static QTableWidget* analytesOf(Driver& driver) {
        driver.visible<QTabWidget>("tabs")->setCurrentIndex(1);
        driver.settle();
        return driver.visible<QTableWidget>("analytesTable");
    }

    static QStringList reservationsOf(Driver& driver) {
        QStringList texts;
        for (const Reservation& each : driver.window.document()->evaluator().of("report").first().reservations)
            texts << each.text.plain(Language::English);
        return texts;
    }

private slots:
    void aConversionIsOneEditAndNoReservation() {
        Driver driver;
        openPlan(driver, simulated::sulfurInDiesel(), "converted");
        const Study before = driver.study();
        const QStringList reservations = reservationsOf(driver);
        driver.expectQuestion("1 mg/kg = 1000 µg/kg", "Convert");
        driver.setField("unit", "µg/kg");
        QCOMPARE(driver.visible<QLineEdit>("range.high")->text(), "50000");
        QCOMPARE(driver.study().history.size(), before.history.size() + 1);
        QCOMPARE(driver.study().history.last().action, "convert");
        QCOMPARE(reservationsOf(driver).replaceInStrings("Level 20000", "Level 20"), reservations);
        QVERIFY(studyFromJson(studyToJson(driver.study())).content == driver.study().content);
        driver.command("undo");
        QVERIFY(driver.study().content == before.content);
        QCOMPARE(reservationsOf(driver), reservations);
    }

    void aMislabelledUnitKeepsTheNumbersAndCancelKeepsAll() {
        Driver driver;
        openPlan(driver, simulated::sulfurInDiesel(), "mislabelled");
        const Content before = driver.study().content;
        driver.expectQuestion("cannot convert mg/kg to mg/L", "Cancel");
        driver.setField("unit", "mg/L");
        QVERIFY(driver.study().content == before);
        QCOMPARE(driver.visible<QLineEdit>("unit")->text(), "mg/kg");
        driver.expectQuestion("only if the unit's name was wrong", "Keep the numbers");
        driver.setField("unit", "µg/kg");
        QCOMPARE(driver.study().content.setting(0, "unit"), "µg/kg");
        QCOMPARE(driver.study().content.analytes[0].tables, before.analytes[0].tables);
    }

    void theUnitChangesForOneAnalyteOrForAll() {
        Driver driver;
        openPlan(driver, simulated::metalsInWater(), "metals");
        QTableWidget* table = analytesOf(driver);
        driver.expectQuestion("Cd: Convert", "Convert");
        table->item(1, Unit)->setText("ng/L");
        driver.settle();
        QCOMPARE(table->item(1, 2)->text(), "500");
        QCOMPARE(table->item(0, 2)->text(), "0.5");
        driver.expectDialog([](QWidget* dialog) {
            pressButton(dialog, "Convert");
            dialog->findChild<QCheckBox*>()->click();
            CHECK_CONTAINS(dialog->findChild<QCheckBox*>()->text(), "the 8 other");
        });
        table->item(0, Unit)->setText("mg/L");
        driver.settle();
        QCOMPARE(table->item(9, Unit)->text(), "mg/L");
        QCOMPARE(table->item(9, 3)->text(), "0.05");
        QCOMPARE(table->item(1, Unit)->text(), "ng/L");
    }

    void aPastedUnitAsksTooAndItsRowIsInTheNewOne() {
        Driver driver;
        openPlan(driver, simulated::metalsInWater(), "pasted");
        const double mean = findingsOf(driver.study().content, "precision").value("mean");
        analytesOf(driver);
        driver.expectQuestion("1 µg/L = 0.001 mg/L", "Convert");
        driver.paste("As\tmg/L\t0.0005\t0.05\t\t0.01\n");
        CHECK_NEAR(findingsOf(driver.study().content, "precision").value("mean"), mean / 1000, 1e-15);
        QCOMPARE(driver.study().content.setting(0, "conformity.upper"), "0.01");
    }

    void aPastedLimitSaysItsSideOrIsAskedAbout() {
        Driver driver;
        driver.click("new.no-curve");
        QTableWidget* table = analytesOf(driver);
        QCOMPARE(table->horizontalHeaderItem(Minimum)->text(), "Legal minimum");
        QCOMPARE(table->horizontalHeaderItem(Maximum)->text(), "Legal maximum");
        driver.expectQuestion("Is “Limit” the most", "Legal minimum");
        driver.paste(tabbed(R"(
            Analyte|Unit|Limit|Target U
            Flash point|°C|55|4
            Density|kg/m3|820–845|0.5 kg/m3
            Water|mg/kg|max 200|30 %
        )"));
        QStringList limits;
        for (int row = 0; row < 3; ++row)
            limits << table->item(row, Minimum)->text() + "|" + table->item(row, Maximum)->text();
        QCOMPARE(limits, QStringList({"55|", "820|845", "|200"}));
        // Nobody is asked whether 4 degrees are a percentage.
        QCOMPARE(driver.study().content.setting(0, "uncertainty.target"), "4 °C");
        table->item(0, Maximum)->setText("50");
        driver.settle();
        CHECK_CONTAINS(table->item(0, Minimum)->toolTip(), "must lie below the legal maximum");
    }

    void aBareNumberIsAskedAbout() {
        Driver driver;
        driver.click("new.procedure");
        driver.setField("unit", "mg/L");
        for (const char* answer : {"15 %", "15 mg/L"}) {
            driver.expectQuestion("is 15 a percentage", answer);
            analytesOf(driver)->setCurrentCell(0, Target);
            driver.paste("15");
            QCOMPARE(driver.study().content.setting(0, "uncertainty.target"), answer);
        }
    }
};

const Register<UnitWindowTest> unitWindowTest;

} // namespace miara::test

#include "unit_window_test.moc"
