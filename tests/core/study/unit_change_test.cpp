#include "core/analyses/plan/unit_change.h"
#include "core/study/criteria.h"
#include "core/study/layout.h"
#include "core/study/legal_limit.h"
#include "core/study/scale.h"
#include "core/study/steps.h"
#include "core/study/unit_conversion.h"
#include "core/text/units.h"
#include "tests/support/simulated.h"
#include "tests/support/suite.h"

#include <numeric>

namespace miara::test {

class UnitChangeTest : public QObject {
    Q_OBJECT

    static UnitConversion between(const QString& from, const QString& to) {
        return {from, to, rescalingBetween(from, to).value()};
    }

    static UnitChange ofAll(const Content& content, const QString& unit) {
        UnitChange change{QList<qsizetype>(content.analytes.size()), unit};
        std::iota(change.analytes.begin(), change.analytes.end(), 0);
        return change;
    }

    static QStringList columnOf(const Content& content, const QString& id, const QString& role) {
        const Table table = content.table(0, id);
        QStringList texts;
        for (qsizetype row = 0; row < table.rows.size(); ++row)
            texts << table.cell(row, table.columns.indexOf(role)).text;
        return texts;
    }

    /// No verdict or check of any step may depend on the unit, and U must follow it.
    static void compareStudies(const Content& before, const Content& after, qsizetype analyte, double factor) {
        Evaluator was(Inputs(before, analyte), {.monteCarlo = false});
        Evaluator is(Inputs(after, analyte), {.monteCarlo = false});
        for (const Step& each : steps()) {
            const QList<Findings> old = was.ifPlanned(each.id).levels;
            const QList<Findings> now = is.ifPlanned(each.id).levels;
            QCOMPARE(now.size(), old.size());
            for (qsizetype i = 0; i < old.size(); ++i) {
                QVERIFY2(now[i].verdict == old[i].verdict, qPrintable(each.id));
                QVERIFY2(now[i].checks == old[i].checks, qPrintable(each.id));
            }
        }
        const double expanded = was.of("uncertainty").first().value("point.1.expanded");
        CHECK_NEAR(is.of("uncertainty").first().value("point.1.expanded") / expanded, factor, 1e-9 * factor);
    }

private slots:
    void aCellKeepsItsDigits_data() {
        QTest::addColumn<QString>("from");
        QTest::addColumn<QString>("to");
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("level");
        QTest::addColumn<QString>("difference");
        const auto row = [](const char* from, const char* to, const char* typed, const char* level,
                            const char* difference = nullptr) {
            QTest::addRow("%s %s to %s", typed, from, to)
                << from << to << typed << level << (difference == nullptr ? level : difference);
        };
        row("mg/L", "µg/L", "0,0280", "28,0");
        row("mg/L", "µg/L", "0.07", "70"); // 70.00000000000001 in binary
        row("mg/L", "µg/L", "1.2e-4", "0.12");
        row("mg/L", "µg/L", "<0.05", "<50");
        row("mg/L", "µg/L", "<LOQ", "<LOQ");
        row("mg/L", "µg/L", "O.21", "O.21");
        row("mg/L", "µg/L", "2 %", "2 %");
        row("µg/L", "mg/L", "1500", "1.500");
        row("µg/L", "mg/L", "-0.0", "0.0000");
        row("%", "mg/kg", "0.12345678901234567890", "1234.5678901234567890");
        row("kg/m3", "g/cm³", "835.4", "0.8354");
        row("µS/cm", "mS/m", "1413", "141.3");
        row("mmol/L", "µM", "0.25", "250");
        row("kPa", "bar", "60.0", "0.600");
        row("°C", "K", "55", "328.15", "55");
        row("K", "°C", "252.15", "-21.00", "252.15");
        row("°C", "°F", "-21,5", "-6,7", "-38,7");
        row("°C", "°F", "-40", "-40", "-72");
        row("°F", "°C", "131", "55", "72.778");
        row("°F", "°C", "100.0", "37.7778", "55.5556");
        row("°F", "K", "32", "273.15", "17.778");
        row("K", "°F", "300", "80.33", "540");
    }

    void aCellKeepsItsDigits() {
        QFETCH(QString, from);
        QFETCH(QString, to);
        QFETCH(QString, typed);
        QTEST(between(from, to).cell(typed, InUnit::Level), "level");
        QTEST(between(from, to).cell(typed, InUnit::Difference), "difference");
        QCOMPARE(between(from, to).cell(typed, InUnit::No), typed);
    }

    void unitsThatNeedMoreThanTheirNamesHaveNoConversion() {
        for (const auto& [from, to] : {std::pair("mg/L", "mg/kg"),
                                       {"mg/L", "mmol/L"},
                                       {"mg N/L", "mg/L"},
                                       {"°C", "pH"},
                                       {"mPa·s", "mm²/s"},
                                       {"mg/L", ""}})
            QVERIFY2(!rescalingBetween(from, to), to);
        QVERIFY(rescalingBetween("mg/l", "mg/dm³") == stats::Rescaling());
    }

    void aLimitIsADifference() {
        QCOMPARE(between("mg/L", "µg/L").limit("0,3 mg/l"), "300 µg/L");
        QCOMPARE(between("mg/L", "µg/L").limit("0.3"), "300");
        QCOMPARE(between("mg/L", "µg/L").limit("5 %"), "5 %");
        QCOMPARE(between("mg/L", "µg/L").limit("20 ng/L"), "20 ng/L");
        QCOMPARE(between("mg/kg", "%").limit("500 mg/kg"), "0.05 % abs.");
        QCOMPARE(between("%", "mg/kg").limit("0.05 % abs."), "500 mg/kg");
        QCOMPARE(between("°C", "°F").limit("2 °C"), "3.6 °F");
        CHECK_CONTAINS(problemOf([] { (void)between("K", "°C").limit("1 %"); }), "°C has another zero than K");
    }

    void aFormulaGivesTheSameLimitAtTheSameLevel() {
        const auto at = [](const char* from, const char* to, const char* formula, double level) {
            return parseToleranceOrFormula(between(from, to).limit(formula)).at(level);
        };
        QCOMPARE(between("mg/L", "µg/L").limit("0,029*x"), "0,029*x");
        // 0.0043·(9 + 1) mg/L; 0.1275·4^0.5 mg/L.
        CHECK_NEAR(at("mg/L", "µg/L", "0,0043(X+1)", 9000), 43, 1e-9);
        CHECK_NEAR(at("µg/L", "mg/L", "0.1275x^0.5", 0.004), 0.000255, 1e-15);
        // 0.029·60 °C = 1.74 °C, which is 3.132 °F; 60 °C is 140 °F and 333.15 K.
        CHECK_NEAR(at("°C", "K", "0.029*x", 333.15), 1.74, 1e-12);
        CHECK_NEAR(at("°C", "°F", "0.029X", 140), 3.132, 1e-12);
        CHECK_NEAR(at("°F", "°C", "0.09*x", 60), 7, 1e-12);
        CHECK_NEAR(at("°F", "K", "0.09*x", 333.15), 7, 1e-12);
    }

    void aWholeStudyKeepsItsVerdictsAndComesBack() {
        const Content before = simulated::sulfurInDiesel().content;
        const Content after = withUnitConverted(before, {{0}, "µg/kg"});
        QCOMPARE(after.setting(0, "range.high"), "50000");
        QCOMPARE(after.setting(0, "conformity.upper"), "10000");
        QCOMPARE(after.setting(0, "uncertainty.target"), "20 %");
        QCOMPARE(columnOf(after, "calibration", "concentration").first(), "2000");
        QCOMPARE(columnOf(after, "calibration", "response"), columnOf(before, "calibration", "response"));
        QCOMPARE(columnOf(after, "precision", "level").first(), "3000");
        QCOMPARE(after.table(0, "calibration").cell(3, 4).exclusion,
                 before.table(0, "calibration").cell(3, 4).exclusion);
        QVERIFY(after.analytes[0].settings.keys() == before.analytes[0].settings.keys());
        compareStudies(before, after, 0, 1000);
        const Content percent = withUnitConverted(before, {{0}, "%"});
        compareStudies(before, percent, 0, 1e-4);
        compareStudies(before, withUnitConverted(percent, {{0}, "mg/kg"}), 0, 1);
    }

    void aBudgetTakesTheFactorAndItsStandardsStay() {
        const Content before = simulated::selenomethionine().content;
        const Content after = withUnitConverted(before, {{0}, "g/kg"});
        QCOMPARE(after.table(0, "calibration"), before.table(0, "calibration"));
        QCOMPARE(after.setting(0, "linearity.unit"), "mg/kg");
        QCOMPARE(after.setting(0, "linearity.sample_factor"), "6.27");
        compareStudies(before, after, 0, 0.001);

        Content model =
            contentWith("blanks", {}, {{"unit", "mg/L"}, {"budget.model", "m = a - b; c = m /\n V; V = 2*w"}});
        QCOMPARE(withUnitConverted(model, {{0}, "µg/L"}).setting(0, "budget.model"),
                 "m = a - b; c = 1000*(m /\n V); V = 2*w");
        model.setSetting(allAnalytes, "budget.model", "c = m /");
        CHECK_CONTAINS(problemOf([&] { withUnitConverted(model, {{0}, "µg/L"}); }), "model has an error");
    }

    void aRuleSetJudgesTheConvertedStudyAlike() {
        Content before = simulated::pesticides().content;
        before.analytes.resize(3);
        const Content after = withUnitConverted(before, ofAll(before, "µg/kg"));
        for (qsizetype analyte = 0; analyte < 3; ++analyte)
            compareStudies(before, after, analyte, 1000);
    }

    void oneAnalyteChangesAndTheOthersKeepTheirCriteria() {
        Content before = contentWith(
            "criteria", {"precision.repeatability|0.5|10|0.2 µg/L", "precision.repeatability|10|50|4 %"},
            {{"precision.repeatability", "3 µg/L"}}, simulated::metalsInWater().content);
        before.analytes.resize(3);
        before.setSetting(2, "precision.repeatability", "9 %");
        const Content after = withUnitConverted(before, {{1}, "mg/L"});
        QCOMPARE(after.analytes[0], before.analytes[0]);
        QCOMPARE(after.setting(0, "unit"), "µg/L");
        QCOMPARE(after.setting(1, "range.low"), "0.0005");
        const auto limit = [&](qsizetype analyte, double level) {
            return criterionAt(Inputs(after, analyte), LimitSetting(u"precision.repeatability"), level)
                .limit.at(level);
        };
        CHECK_NEAR(limit(0, 1), 0.2, 1e-12);
        CHECK_NEAR(limit(1, 0.001), 0.0002, 1e-15);
        CHECK_NEAR(limit(1, 0.025), 0.001, 1e-15);
        CHECK_NEAR(limit(1, 1), 0.003, 1e-15);
        CHECK_NEAR(limit(2, 1), 0.09, 1e-12);
        compareStudies(before, after, 0, 1);
        compareStudies(before, after, 1, 0.001);

        const Content all = withUnitConverted(before, ofAll(before, "mg/L"));
        QCOMPARE(columnOf(all, "criteria", "to"), QStringList({"0.01", "0.05"}));
        QVERIFY(all.analytes[0].settings.isEmpty());
    }

    void aLevelsNameIsConvertedOnlyWhereItIsAValue() {
        const auto names = [](const QStringList& rows) {
            const Content content = contentWith("precision", rows, {{"unit", "mg/L"}});
            return columnOf(withUnitConverted(content, {{0}, "µg/L"}), "precision", "level");
        };
        QCOMPARE(
            names({"0,5|A|0.51|0.49", "|B|0.5|0.52", "20 mg/l|A|20.1|19.8", "QC 7|A|7.1|6.9", "104|A|3.0|3.1"}),
            QStringList({"500", "", "20000 µg/L", "QC 7", "104"}));
        QCOMPARE(names({"1|A|0.51|0.49", "2|A|5.1|4.9"}), QStringList({"1", "2"}));
        QCOMPARE(names({"1|A|1.02|0.99", "2|A|2.1|1.9"}), QStringList({"1000", "2000"}));
        const Content laidOut =
            withLayout(contentWith("precision", {}, {{"unit", "mg/L"}, {"range.low", "1"}, {"range.high", "3"}}));
        const Content converted = withUnitConverted(laidOut, {{0}, "µg/L"});
        QCOMPARE(converted, withLayout(converted));
    }

    void aTemperatureShiftsLevelsAndNotDifferences() {
        const Content before = simulated::flashPoint().content;
        const Content kelvins = withUnitConverted(before, {{0}, "K"});
        QCOMPARE(kelvins.setting(0, "conformity.lower"), "328.15");
        QCOMPARE(kelvins.setting(0, "trueness.bias"), "2 K");
        QCOMPARE(kelvins.setting(0, "resolution"), "0.5");
        QCOMPARE(columnOf(kelvins, "trueness", "u_reference").first(), "0.4");
        QVERIFY(isOnIntervalScale(kelvins, 0));
        compareStudies(before, kelvins, 0, 1);
        compareStudies(before, withUnitConverted(before, {{0}, "°F"}), 0, 1.8);
    }

    void aMislabelledUnitKeepsItsNumbers() {
        const Content before = contentWith("precision", {"2 mg/L|A|2.1|1.9"},
                                           {{"unit", "mg/L"}, {"range.low", "1"}, {"trueness.bias", "0.3 mg/L"}});
        const Content after = withUnitRenamed(before, {{0}, "mg/kg"});
        QCOMPARE(after.setting(0, "range.low"), "1");
        QCOMPARE(after.setting(0, "trueness.bias"), "0.3 mg/kg");
        QCOMPARE(after.table(0, "precision").rows[0].cells, QList<Cell>({{"2 mg/kg"}, {"A"}, {"2.1"}, {"1.9"}}));
        CHECK_CONTAINS(problemOf([&] {
                           withUnitConverted(before, {{0}, "mg/kg"});
                       }),
                       "cannot convert mg/L to mg/kg");
        QVERIFY(changesMeaning(before, {{0}, "mg/kg"}));
        QVERIFY(!changesMeaning(before, {{0}, "mg/l"}));
        QVERIFY(!changesMeaning(contentWith("blanks", {}, {{"unit", "mg/L"}, {"trueness.bias", "5 %"}}),
                                {{0}, "µg/L"}));
    }

    void aLegalLimitSaysItsSide() {
        const auto sides = [](const QString& text) {
            const LegalLimits limits = statedLimits(text).value_or(LegalLimits{"?", "?"});
            return limits.minimum + u'|' + limits.maximum;
        };
        QCOMPARE(sides("min. 55"), "55|");
        QCOMPARE(sides("≥55,0"), "55,0|");
        QCOMPARE(sides("maks. -20"), "|-20");
        QCOMPARE(sides("6,5 – 9,5"), "6,5|9,5");
        QCOMPARE(sides("820-845"), "820|845");
        QCOMPARE(sides("-20"), "?|?");
        QCOMPARE(sides("1e-3"), "?|?");
        Content content = contentWith("blanks", {}, {{"unit", "°C"}, {"conformity.lower", "55"}});
        CHECK_CONTAINS(wordsOf(content, "plan"), "at least 55 °C");
        content.setSetting(allAnalytes, "conformity.upper", "50");
        CHECK_CONTAINS(wordsOf(content, "plan"), "at least 55 °C; at most 50 °C");
        CHECK_CONTAINS(wordsOf(content, "plan"), "The legal minimum must lie below the legal maximum.");
    }
};

const Register<UnitChangeTest> unitChangeTest;

} // namespace miara::test

#include "unit_change_test.moc"
