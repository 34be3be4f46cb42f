#include "core/analyses/budget/budget.h"
#include "core/stats/decimal.h"
#include "core/text/units.h"
#include "tests/support/simulated.h"
#include "tests/support/suite.h"
#include "ui/plot/scale.h"

namespace miara::test {

class NumbersTest : public QObject {
    Q_OBJECT

private slots:
    void readsEverySpelling() {
        const QList<std::pair<QString, double>> spellings{{"0,435", 0.435},
                                                          {"0.435", 0.435},
                                                          {".5", 0.5},
                                                          {"+2", 2},
                                                          {"−0,004", -0.004},
                                                          {"–3", -3},
                                                          {"1,234", 1.234},
                                                          {"1 234,5", 1234.5},
                                                          {"2\u00a0180,0", 2180},
                                                          {"1\u202f000", 1000},
                                                          {"1'234.5", 1234.5},
                                                          {"1,234.5", 1234.5},
                                                          {"1.234,5", 1234.5},
                                                          {"1,234,567", 1234567},
                                                          {"1,5E-03", 0.0015},
                                                          {"2e+3", 2000},
                                                          {" 7 ", 7}};
        for (const auto& [text, value] : spellings)
            QCOMPARE(parseCell(text).value, value);
        QCOMPARE(parseCell(u"0,0280").lastPlace, -4);
        QCOMPARE(parseCell(u"1.5e3").lastPlace, 2);
    }

    void takesNoTextForANumber() {
        for (const char* text : {"O.21", "1,2,3", "12 34", "1 2345", "0 123", "1e", "--5", "5%", "0x1F", "inf",
                                 "1e999", "1,23.4", "5 mg", ",", "1,", "TRUE", "١٢"})
            QVERIFY2(parseCell(QString(text)).kind == CellKind::Other, text);
        for (const char* text :
             {"<LOQ", "< 0,05", "n.d.", "n.a.", "N/A", "-----", "#DIV/0!", "#DZIEL/0!", "nie wykryto"})
            QVERIFY2(parseCell(QString(text)).kind == CellKind::Marker, text);
        for (const char* text : {"01.maj", "2-Jan", "sty.25", "2024-05-01", "01.05.2024", "5/1/2024"})
            QVERIFY2(parseCell(QString(text)).kind == CellKind::Date, text);
    }

    void roundsInDecimal() {
        QCOMPARE(stats::roundToPlaces(2.675, 2), "2.68");
        QCOMPARE(stats::roundToPlaces(-0.004, 2), "0.00");
        QCOMPARE(stats::roundToPlaces(0.005, 2), "0.01");
        QCOMPARE(stats::roundToPlaces(1250, -2), "1300");
        QCOMPARE(stats::roundToPlaces(49, -2), "0");
        const auto statement = [](double value, double expanded) {
            return roundedResult(value, expanded, {}).plain(Language::English);
        };
        QCOMPARE(statement(12.345, 0.996), "12.3 ± 1.0");
        QCOMPARE(statement(12.345, 0.994), "12.35 ± 0.99");
        QCOMPARE(statement(994.64, 50.22), "995 ± 50");
        QCOMPARE(statement(12345, 99.6), "12350 ± 100");
    }

    void roundsAcrossEveryDecade() {
        simulated::Noise noise(1);
        for (int decade = -12; decade <= 12; ++decade) {
            const double scale = std::pow(10.0, decade);
            QCOMPARE(stats::placesForDigits(QString("9.95e%1").arg(decade).toDouble(), 2), -decade);
            QCOMPARE(stats::placesForDigits(9.949 * scale, 2), 1 - decade);
            for (int trial = 0; trial < 200; ++trial) {
                const double expanded = noise.uniform(0.9, 1.1) * scale;
                const int places = stats::placesForDigits(expanded, 2);
                const double units = QString::fromStdString(stats::roundToPlaces(expanded, places)).toDouble() *
                                     std::pow(10.0, places);
                QCOMPARE_GE(qRound(units), 10);
                QCOMPARE_LE(qRound(units), 99);
                CHECK_NEAR(units, expanded * std::pow(10.0, places), 0.5);
            }
        }
    }

    void formatsForEachLanguage() {
        QCOMPARE(Text::digits(-0.0123456).plain(Language::Polish), "−0,012346");
        QCOMPARE(Text::digits(1.5e-8, 3).html(Language::English), "1.50·10<sup>−8</sup>");
        QCOMPARE(Text::digits(stats::missing).withUnit("g").plain(Language::English), "–");
        QCOMPARE(Text::typed("0,0280").plain(Language::English), "0.0280");
        QCOMPARE(Text::notation("s_r²·2.8").html(Language::Polish), "s<sub>r</sub>²·2,8");
        QCOMPARE(Text::notation("%1·%2").arg(QString("<b>a_b %2"), 3).html(Language::English), "&lt;b&gt;a_b %2·3");
    }

    void knowsMassFractions() {
        const QList<std::pair<QString, double>> units{
            {"%", 1e-2},      {"g/kg", 1e-3},  {"ppm", 1e-6},     {"µg/L", 1e-9},    {"μg/l", 1e-9},
            {"mg/dm³", 1e-6}, {"ng/mL", 1e-9}, {"g/100 g", 1e-2}, {"mg·kg⁻¹", 1e-6}, {"mg N/kg s.m.", 1e-6}};
        for (const auto& [unit, factor] : units)
            CHECK_NEAR(massFractionUnit(unit).factor, factor, factor * 1e-14);
        for (const char* unit : {"°C", "mm²/s", "mmol/L", "% (V/V)", ""})
            QVERIFY2(std::isnan(massFractionUnit(unit).factor), unit);
    }

    void choosesRoundTicks() {
        const auto labels = [](const PlotAxis& axis, const QList<double>& values) {
            QStringList texts;
            for (const Tick& tick : Scale(axis, values).ticks(0, 1, 5))
                texts << tick.label.plain(Language::Polish);
            return texts.join(u' ');
        };
        QCOMPARE(labels({}, {-0.0049, 0.0049}), "−0,004 −0,002 0,000 0,002 0,004");
        QCOMPARE(labels({{}, true}, {0.1, 1000}), "0,1 1 10 100 1000");
        QCOMPARE(labels({}, {0, 4e-14}), "0 1·10^−14 2·10^−14 3·10^−14 4·10^−14");
    }
};

const Register<NumbersTest> numbersTest;

} // namespace miara::test

#include "numbers_test.moc"
