#include "core/dossier/design_forecast.h"
#include "core/dossier/presets.h"
#include "tests/support/simulated_method.h"
#include "tests/support/suite.h"

// Few days, no calibration, and dilution. Expected values are numpy's and scipy's, by docs/methods/.
namespace miara::test {

class SmallStudyTest : public QObject {
    Q_OBJECT

    static QStringList rowsOf(const char* text) { return QString(text).split(u'\n'); }

    static QString said(const QList<Text>& sentences) {
        return Text::join(sentences).plain(Language::English).replace(u'\u00a0', u' ');
    }

    static Content withoutCalibration(const QStringList& precision, const QStringList& trueness,
                                      const QMap<QString, QString>& settings) {
        Content content = contentWith(
            "precision", precision,
            {{"unit", "mg/kg"}, {"include.linearity", "no"}, {"include.limits", "no"}, {"include.budget", "no"}});
        return contentWith("trueness", trueness, settings, content);
    }

    /// Its days differ by 4 %, and the day of trueness is 4.5 % high.
    static Content threeDays(const QMap<QString, QString>& settings = {}) {
        return withoutCalibration(rowsOf(R"(10|1|10.1|9.9|10.2
10|2|10.5|10.4|10.7
10|3|9.8|9.6|9.9
100|1|101|99|102
100|2|104|106|105
100|3|97|98|95)"),
                                  rowsOf(R"(A|10|0.05|10.4
A|10|0.05|10.5
A|10|0.05|10.3
A|10|0.05|10.6
B|100|0.5|104
B|100|0.5|105
B|100|0.5|103
B|100|0.5|106)"),
                                  settings);
    }

    static Content withDates(Content content, const QStringList& dates) {
        Table table = content.table(0, "trueness");
        const qsizetype column = tableKind("trueness").addColumn(table, "date");
        for (qsizetype row = 0; row < table.rows.size(); ++row)
            table.rows[row].cells[column].text = dates[row % dates.size()];
        content.setTable(0, "trueness", table);
        return content;
    }

    /// One series at 50 whose s is `sd`.
    static Findings againstStandard(int results, double sd, QMap<QString, QString> settings) {
        QString row = "50|1|50";
        for (int i = 1; i < results; ++i)
            row += QString("|%1").arg(50 + (i % 2 == 0 ? sd : -sd));
        settings.insert("unit", "mm2/s");
        return findingsOf(contentWith("precision", {row}, settings), "precision");
    }

    static Content densities(const QMap<QString, QString>& settings, const QString& top = "880.1|2|880.1|880.2") {
        Content content = withoutCalibration(
            {"750.2|1|750.2|750.1", "750.2|2|750.3|750.2", "835.4|1|835.4|835.3", "835.4|2|835.5|835.4",
             "880.1|1|880.1|880.0", top},
            {"A|835.4|0.02|835.4", "A|835.4|0.02|835.5", "A|835.4|0.02|835.3"},
            {{"unit", "kg/m3"}, {"precision.standard_r", "0.4"}, {"trueness.bias", "0.5 kg/m3"}});
        simulated::setAll(content, settings);
        return content;
    }

    static Findings dilutedRange(const simulated::Method& method, const QString& factor, const QString& high) {
        simulated::Noise noise(19);
        Content content = validationOf(method, noise);
        simulated::setAll(content, {{"range.dilution", factor}, {"range.high", high}, {"trueness.bias", "10 %"}});
        return findingsOf(content, "range");
    }

private slots:
    void theErrorOfOneDayIsNoBias() {
        const Content content = threeDays({{"top-down.at", "50"}});
        const Findings found = findingsOf(content, "top-down");
        CHECK_NEAR(found.value("interval2.intermediate"), 0.041490390462076025, 1e-13);
        CHECK_NEAR(found.value("recovery.u"), 0.04118084053458907, 1e-13);
        QCOMPARE(found.value("recovery.days"), 1);
        QCOMPARE(found.value("correction"), 1);
        CHECK_NEAR(found.value("at.dof"), 2.1278931705158057, 1e-9);
        QCOMPARE(found.value("at.k"), 3);
        CHECK_NEAR(found.value("at.expanded"), 8.768669675395044, 1e-10);
        CHECK_NEAR(findingsOf(content, "trueness").value("recovery.u"), 0.04168631400948819, 1e-13);
        CHECK_CONTAINS(wordsOf(content, "trueness"), "count as those of one day");
        CHECK_CONTAINS(wordsOf(content, "uncertainty"), "k is 3 and not 2");
    }

    void daysComeFromDatesOrFromThePlan() {
        const QStringList four{"2026-03-02", "2026-03-03", "2026-03-04", "2026-03-05"};
        for (const Content& content :
             {threeDays({{"trueness.days", "4"}}), withDates(threeDays({{"trueness.days", "2"}}), four)}) {
            QCOMPARE(findingsOf(content, "top-down").value("recovery.days"), 4);
            CHECK_NEAR(findingsOf(content, "top-down").value("recovery.u"), 0.021339652485586814, 1e-13);
            CHECK_NEAR(findingsOf(content, "trueness").value("recovery.u"), 0.022299504854772195, 1e-13);
        }
    }

    void timesAndSpellingsMakeNoNewDay() {
        const Content content = withDates(threeDays(), {"2026-03-02 08:10", "2026-03-02 09:40", "02.03.2026", ""});
        QCOMPARE(findingsOf(content, "top-down").value("recovery.days"), 1);
        QCOMPARE(findingsOf(threeDays({{"trueness.days", "30"}}), "top-down").value("recovery.days"), 4);
    }

    void timesInOtherSpellingsMakeNoNewDay() {
        for (const QStringList& dates : {QStringList{"45748.401", "45748,52"},
                                         {"10:05", "11:40"},
                                         {"20250401_1005", "20250401_1140"},
                                         {"Tue Apr 1 10:05:00 2025", "Tue Apr 1 11:40:00 2025"},
                                         {"2025-04-01", "\""},
                                         {"1.04.2025", "jw."}})
            QVERIFY2(findingsOf(withDates(threeDays(), dates), "top-down").value("recovery.days") == 1,
                     qPrintable(dates.front()));
    }

    void seriesOfOneDayShowNoIntermediatePrecision() {
        const QMap<QString, QString> plan{{"unit", "mg/kg"}};
        const Content stamped =
            contentWith("precision", {"10|2025-03-01 8:00|10.1|9.9", "10|2025-03-01 9:00|10.2|10.0"}, plan);
        CHECK_CONTAINS(said(findingsOf(stamped, "precision").gaps), "All series are of one day");
        const Content numbered = contentWith("precision", {"10|1|10.1|9.9", "10|2|10.2|10.0"}, plan);
        const auto verdictWith = [&](const QString& second) {
            return findingsOf(contentWith("conditions", {"1|Analyst A|2025-03-01", second}, {}, numbered),
                              "precision")
                .verdict;
        };
        QCOMPARE(verdictWith("2|Analyst A|01.03.2025"), Outcome::Inconclusive);
        QCOMPARE(verdictWith("2|Analyst B|2025-03-01"), Outcome::Pass);
        QCOMPARE(verdictWith("2|Analyst A|2025-03-02"), Outcome::Pass);
    }

    void aBiasThatFewDaysCannotConfirmJoinsU() {
        const Content content = threeDays({{"trueness.days", "4"}, {"top-down.at", "50"}});
        QCOMPARE(findingsOf(content, "top-down").value("correction"), 1);
        CHECK_NEAR(findingsOf(content, "top-down").value("at.expanded"), 9.72323241264321 / 3 * 2.306004135204166,
                   1e-10);
        CHECK_CONTAINS(wordsOf(content, "uncertainty"), "too few days");
    }

    void theResultsOfPrecisionKeepTheirSeriesAsDays() {
        Content content = threeDays({{"trueness.from_precision", "yes"}});
        content.setTable(0, "trueness", {});
        QCOMPARE(findingsOf(content, "top-down").value("recovery.days"), 3);
    }

    void holdingKAtTwoIsAReservation() {
        const Content content = threeDays({{"safeguard.coverage_factor", "no"}, {"top-down.at", "50"}});
        CHECK_NEAR(findingsOf(content, "top-down").value("at.expanded"), 8.768669675395044 * 2 / 3, 1e-10);
        CHECK_CONTAINS(wordsOf(content, "report"), "held at 2");
    }

    void decisionLimitsGrowWithK() {
        const Findings found =
            findingsOf(threeDays({{"conformity.rule", "cc-alpha"}, {"conformity.upper", "50"}}), "uncertainty");
        CHECK_NEAR(found.value("cc_alpha"), 50 + 1.64 * 8.768669675395044 / 2, 1e-9);
    }

    void theProceduresOwnRulesAreSettings() {
        const double plain = findingsOf(threeDays(), "trueness").value("recovery.t");
        CHECK_NEAR(plain, 0.045 / 0.04168631400948819, 1e-10);
        CHECK_NEAR(findingsOf(threeDays({{"trueness.relative_t", "yes"}}), "trueness").value("recovery.t"),
                   1.045 * plain, 1e-10);
        CHECK_CONTAINS(wordsOf(threeDays(), "trueness"), "Departures from the procedure");

        simulated::Noise noise(52);
        Content biased = validationOf({.recovery = [](double) { return 0.9; }}, noise);
        QCOMPARE_GT(findingsOf(biased, "top-down").value("correction"), 1.05);
        biased.setSetting(0, "trueness.aoac_as_100", "yes");
        QCOMPARE(findingsOf(biased, "top-down").value("correction"), 1);
        CHECK_NEAR(findingsOf(biased, "top-down").value("uncorrected_bias"), 0.1, 0.02);
    }

    void levelsThatDifferAreInterpolated() {
        Content content = withoutCalibration(rowsOf(R"(1|1|0.92|1.0|1.08
1|2|1.0|1.08|1.16
1|3|0.84|0.92|1.0
100|1|99|100|101
100|2|100|101|102
100|3|98|99|100)"),
                                             {"A|100|0.5|100", "A|100|0.5|101", "A|100|0.5|99"}, {});
        CHECK_NEAR(findingsOf(content, "top-down").value("bartlett.chi_squared"), 15.527614681726401, 1e-9);
        for (const auto& [level, precision] :
             {std::pair("10", 0.3651483716701108), {"0.5", 0.1032795558988645}, {"200", 2 * 1.2909944487358056}}) {
            content.setSetting(0, "top-down.at", level);
            CHECK_NEAR(findingsOf(content, "top-down").value("at.precision"), precision, 1e-10);
        }
    }

    void noApproachGivesLessThanTwiceALevelsOwnSd() {
        const Content content = threeDays({{"uncertainty.approach", "standard"},
                                           {"precision.standard_r", "6 %"},
                                           {"precision.standard_reproducibility", "9 %"}});
        const double sd = findingsOf(content, "precision", 1).value("intermediate.sd");
        QCOMPARE_GT(sd, 9 / 2.8);
        CHECK_NEAR(findingsOf(content, "uncertainty").value("point.2.expanded"), 2 * sd, 1e-12);
    }

    void theStandardsUServesUntilThereIsAnOwn() {
        Content content =
            threeDays({{"precision.standard_r", "0.06*x"}, {"precision.standard_reproducibility", "0.14*x"}});
        CHECK_CONTAINS(wordsOf(content, "uncertainty"), "Top-down");
        content.setTable(0, "trueness", {});
        CHECK_NEAR(findingsOf(content, "uncertainty").value("point.2.expanded"), 2 * 14 / 2.8, 1e-12);
    }

    void chiSquaredAllowsForChance() {
        const QMap<QString, QString> chance{{"precision.standard_r", "0.056*x"},
                                            {"precision.standard_test", "chi-squared"}};
        QCOMPARE(againstStandard(19, 0.99, chance).verdict, Outcome::Pass);
        const Findings above = againstStandard(19, 1.26, chance);
        CHECK_NEAR(above.value("standard_r.critical"), 1.6038499683551457, 1e-10);
        QCOMPARE(above.verdict, Outcome::Pass);
        CHECK_CONTAINS(said(above.cautions()), "no more than chance explains");
        QCOMPARE(againstStandard(19, 1.27, chance).verdict, Outcome::Fail);
        const Findings few = againstStandard(9, 1.2, chance);
        QCOMPARE(few.verdict, Outcome::Inconclusive);
        CHECK_CONTAINS(said(few.advice), "7 more results");
        QCOMPARE(againstStandard(19, 1.01, {{"precision.standard_r", "0.056*x"}}).verdict, Outcome::Fail);
    }

    void aStandardsLimitHoldsOnlyInItsBands() {
        Content content = contentWith("criteria", {"precision.standard_r|10|45|0.029*x"});
        content = contentWith("precision", {"50|1|50.1|49.9|50.0"}, {{"unit", "°C"}}, content);
        QCOMPARE(findingsOf(content, "precision").verdict, Outcome::Inconclusive);
        CHECK_CONTAINS(said(findingsOf(content, "precision").gaps), "in no band");
        const Findings negative = againstStandard(5, 0.1, {{"precision.standard_r", "0.1*(x-60)"}});
        CHECK_CONTAINS(said(negative.gaps), "gives nothing above zero");
    }

    void withNoCalibrationEachMaterialIsALevel() {
        const Findings found = findingsOf(densities({{"range.low", "750"}, {"range.high", "885"}}), "range");
        QCOMPARE(found.value("level.3.concentration"), 880.1);
        QCOMPARE(found.value("range.high"), 885);
        QCOMPARE(found.verdict, Outcome::Pass);
    }

    void anEndThatWasNotMeasuredIsIncompleteAndOneThatFailsIsNotMet() {
        const Findings far = findingsOf(densities({{"range.low", "750"}, {"range.high", "1000"}}), "range");
        QCOMPARE(far.verdict, Outcome::Inconclusive);
        CHECK_CONTAINS(said(far.advice), "between 937.5 and 1000 kg/m3");
        CHECK_CONTAINS(said(far.advice), "750 to 880.1 kg/m3");
        const Findings failing =
            findingsOf(densities({{"range.low", "750"}, {"range.high", "885"}}, "880.1|2|879|881"), "range");
        QCOMPARE(failing.verdict, Outcome::Fail);
    }

    void dilutionReachesAsFarAsItWasShown() {
        const simulated::Method shown{.precisionAt = {1, 12, 100, 1000}, .materialsAt = {12, 3000}};
        QCOMPARE(dilutedRange(shown, "50", "4000").value("range.high"), 5000);
        QCOMPARE(dilutedRange(shown, "50", "4000").verdict, Outcome::Pass);
        QCOMPARE(dilutedRange(shown, "20", "4000").verdict, Outcome::Fail);
        QCOMPARE(dilutedRange(shown, "", "4000").verdict, Outcome::Fail);
        CHECK_CONTAINS(said({dilutedRange(shown, "0.02", "4000").problem}), "at least 1");

        const Findings untried = dilutedRange({}, "50", "4000");
        QCOMPARE(untried.value("range.high"), 100);
        QCOMPARE(untried.verdict, Outcome::Inconclusive);
        CHECK_CONTAINS(said(untried.advice), "between 2000 µg/L and 4000");

        simulated::Method losing = shown;
        losing.recovery = [](double level) { return level > 2000 ? 0.7 : 1; };
        QCOMPARE(dilutedRange(losing, "50", "4000").verdict, Outcome::Fail);
    }

    void aTestWithoutPowerSaysWhatWouldGiveIt() {
        const Findings found = findingsOf(threeDays({{"unit", "mm2/s"}}), "trueness");
        QCOMPARE(found.verdict, Outcome::Inconclusive);
        CHECK_CONTAINS(said(found.advice), "and the test could decide");
    }

    void aUAboveItsTargetSaysWhetherDaysWouldHelp() {
        const auto advice = [](const QString& target) {
            return said(
                findingsOf(threeDays({{"uncertainty.target", target}, {"range.low", "10"}, {"range.high", "100"}}),
                           "uncertainty")
                    .advice);
        };
        CHECK_CONTAINS(advice("15 %"), "in place of 18 %");
        CHECK_CONTAINS(advice("6 %"), "may have differed by chance");
        CHECK_CONTAINS(advice("3 %"), "More days will not bring U");
    }

    void theDesignForetellsK() {
        Content content = startingContent();
        content.setSetting(0, "precision.design.series", "2");
        CHECK_CONTAINS(said(designForecast(Inputs(content, 0))), "a k of about 3");
        content.setSetting(0, "precision.design.series", "1");
        CHECK_CONTAINS(said(designForecast(Inputs(content, 0))), "no intermediate precision");
    }
};

const Register<SmallStudyTest> smallStudyTest;

} // namespace miara::test

#include "small_study_test.moc"
