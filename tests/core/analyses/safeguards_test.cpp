#include "core/study/setting_kinds.h"
#include "core/text/units.h"
#include "tests/support/simulated_method.h"
#include "tests/support/suite.h"

namespace miara::test {

/// Each floor and guard, on data that tempt a wrong verdict.
class SafeguardsTest : public QObject {
    Q_OBJECT

    using Settings = QMap<QString, QString>;

    static Content good(const Settings& settings = {}, const simulated::Method& method = {}) {
        simulated::Noise noise(1);
        Content content = validationOf(method, noise);
        simulated::setAll(content, settings);
        return content;
    }
    static Outcome verdict(const Content& content, const QString& step, qsizetype level = 0) {
        return findingsOf(content, step, level).verdict;
    }
    static Content budgetOf(const QString& model, const QStringList& inputs, Settings settings = {},
                            const Content& content = good()) {
        settings.insert({{"include.budget", "yes"}, {"budget.model", model}});
        return contentWith("budget.inputs", inputs, settings, content);
    }
    static Content withColumns(const QString& id, const QStringList& optional, const QStringList& rows,
                               Content content = {}) {
        Table table = content.table(0, id);
        for (const QString& role : optional)
            tableKind(id).addColumn(table, role);
        for (qsizetype row = 0; row < rows.size(); ++row)
            for (qsizetype column = 0; column < rows[row].split(u'|').size(); ++column)
                table.setCell(row, column, {rows[row].split(u'|')[column]});
        content.setTable(0, id, table);
        return content;
    }

private slots:
    void eachStopsAPassThatItsAbsenceGives_data() {
        QTest::addColumn<QString>("safeguard");
        QTest::addColumn<QString>("table");
        QTest::addColumn<QStringList>("rows");
        QTest::addColumn<Settings>("settings");
        QTest::addColumn<QString>("words");
        const auto row = [](const char* safeguard, const char* table, const QStringList& rows,
                            const Settings& settings, const char* words) {
            QTest::addRow("%s: %s", safeguard, words) << safeguard << table << rows << settings << words;
        };
        const Settings unweighted{{"linearity.weights", "none"}};
        row("level_error", "calibration", {"1|0.5", "10|10.4", "50|49.7", "100|100.3", "500|499.8", "1000|1000.1"},
            unweighted, "The standard at 1 µg/L is off by");
        row("centred_r", "calibration", {"95|100.1", "98|99.8", "100|100.2", "102|99.9", "105|100"},
            {{"linearity.curve", "through-origin"}}, "the centred r is");
        row("turning_curve", "calibration", {"1|17.01", "3|44.99", "5|65.01", "7|76.99", "9.3|80.9"},
            {{"linearity.curve", "quadratic"}, {"linearity.weights", "none"}}, "turns among the standards");
        row("enough_standards", "calibration", {"1|1.01|0.99|1.00", "100|100.2|99.8|100"}, unweighted,
            "cannot show a bend");
        row("blank_mean", "blanks", {"-1.5", "-1.1", "-0.7", "-1.9", "-1.3"}, {{"limits.method", "blank"}},
            "counts as zero");
        row("excluded", "trueness", {"|10|0.1|9.9", "|||10.1", "|||10", "|||<LOQ"}, {},
            "1 of 4. That is more than 2/9");
        row("trueness_power", "trueness", {"|100|0.5|45", "|||60", "|||85"}, {}, "wider than the ± 15 %");
        row("trueness_power", "trueness", {"|100|0.5|70", "|||90", "|||110"}, {{"aoac", "no"}},
            "could not show one of 10 %");
        row("bare_limit", "trueness", {"|2|0.01|1.1", "|||1.2"}, {{"trueness.bias", "10"}},
            "Write “10 %”, or “10 µg/L”");
        row("selectivity_power", "selectivity", {"Fe|10|12", "|10.1|14", "|9.9|17"}, {}, "scatter too much");
        row("selectivity_power", "selectivity", {"Fe|10|6", "|10.1|10.5", "|9.9|14.5"},
            {{"selectivity.difference", "5 %"}}, "an effect that would matter");
        row("robustness", "robustness", {"24", "24", "24", "24", "20", "20", "20", "20"},
            {{"robustness.sd", "4"}, {"robustness.dof", "9"}}, "scatter too much");
        row("comparison", "comparison", {"10|30.2", "30|39.8", "50|50.1", "70|60.2", "90|69.9"}, {},
            "agree at one level at most");
        row("comparison", "comparison", {"10|14", "11|9", "10.5|16", "9.5|11"}, {}, "reaches beyond ± 10 %");
        row("proficiency_power", "interlaboratory", {"A|6|10||3|0.2"}, {}, "passes on E_n alone");
    }

    void eachStopsAPassThatItsAbsenceGives() {
        QFETCH(QString, safeguard);
        QFETCH(QString, table);
        QFETCH(QStringList, rows);
        QFETCH(Settings, settings);
        QFETCH(QString, words);
        Content content = contentWith(table, rows, settings, good());
        const QString step = tableKind(table).step;
        QVERIFY(verdict(content, step) == Outcome::Fail || verdict(content, step) == Outcome::Inconclusive);
        CHECK_CONTAINS(wordsOf(content, step), words);
        content.setSetting(allAnalytes, "safeguard." + safeguard, "no");
        QCOMPARE(verdict(content, step), Outcome::Pass);
        CHECK_CONTAINS(wordsOf(content, "report"), "A safeguard is switched off");
    }

    void unitsConvertOnlyWhereTheyTellEnough() {
        for (const auto& [from, to, factor] : {std::tuple("mg/L", "µg/l", 1e3),
                                               {"ng/mL", "ug/dm³", 1},
                                               {"%", "mg/kg", 1e4},
                                               {"mM", "µmol/L", 1e3},
                                               {"g/100 g", "ppm", 1e4},
                                               {"°C", "°C", 1},
                                               {"mg N/L", "µg N/L", 1e3}})
            QCOMPARE(conversionFactor(from, to), factor);
        for (const auto& [from, to] : {std::pair("mg/L", "mg/kg"),
                                       {"mg/L", "mg/m3"},
                                       {"mmol/L", "mg/L"},
                                       {"mg N/L", "mg NO3/L"},
                                       {"mM", "mm"},
                                       {"mg/kg", "mg/kg s.m."}})
            QVERIFY2(std::isnan(conversionFactor(from, to)), to);
        Content content = good({{"linearity.unit", "µmol/L"}});
        QCOMPARE(verdict(content, "limits"), Outcome::Inconclusive);
        CHECK_CONTAINS(wordsOf(content, "range"), "Enter the factor from standard to sample");
        QCOMPARE(verdict(content, "report"), Outcome::Inconclusive);
        content.setSetting(allAnalytes, "linearity.sample_factor", "1");
        QCOMPARE(verdict(content, "report"), Outcome::Pass);
    }

    void airIsAMassFractionOnlyWithADensity() {
        Content content = contentWith("trueness", {"|6|0.05|5.9", "|||6.1"}, {{"unit", "mg/m³"}});
        QVERIFY(!findingsOf(content, "trueness").has("aoac.low"));
        content.setSetting(allAnalytes, "density", "0.0012");
        QCOMPARE(findingsOf(content, "trueness").value("aoac.cv"), 11); // 5 mg/kg
    }

    void aRangeNeedsEvidenceAtBothEnds() {
        const Content content = good({}, {.precisionAt = {40, 100}});
        QCOMPARE(verdict(content, "range"), Outcome::Inconclusive);
        CHECK_CONTAINS(wordsOf(content, "report"), "within a factor of 10 of the range's end at 1 µg/L");
        CHECK_NEAR(findingsOf(content, "range").value("range.low"), 4, 0.1);
        CHECK_CONTAINS(wordsOf(good({{"include.range", "no"}}, {.materialsAt = {300}}), "report"),
                       "Trueness has not been measured between 1 and 100");
        QCOMPARE(verdict(good({}, {.materialsAt = {180}}), "report"), Outcome::Pass);
    }

    void aLevelFindsItsBand() {
        const QStringList bands{"precision.repeatability|1|10|3 %", "precision.repeatability|10.5|100|20 %"};
        const auto at = [&](const QString& level) {
            return findingsOf(
                contentWith("criteria", bands, {{"unit", "mg/kg"}}, contentWith("precision", {level})),
                "precision");
        };
        QCOMPARE(at("10|A|10|11|12").verdict, Outcome::Fail);                // By its nominal value.
        QCOMPARE(at("0.01 g/kg|A|10|11|12").verdict, Outcome::Fail);         // In another unit.
        QCOMPARE(at("low|A|0.8|0.9|1.0").verdict, Outcome::Fail);            // The nearest band.
        QCOMPARE(at("1|A|50|55|60").checks["repeatability"], Outcome::Pass); // Numbered, not nominal.
        const Findings outside = at("high|A|200|201|202");
        QCOMPARE(outside.verdict, Outcome::Inconclusive);
        QVERIFY(!outside.checks.contains("aoac"));
        QCOMPARE(outside.gaps.size(), 1);
        CHECK_CONTAINS(wordsOf(contentWith("criteria", {"trueness.bias|||1 %|Pb"}, {}, good()), "report"),
                       "no analyte “Pb”");
    }

    void theTargetIsCheckedWhereverItChanges() {
        QCOMPARE(verdict(good(), "uncertainty"), Outcome::Pass);
        QCOMPARE(verdict(contentWith("criteria", {"uncertainty.target|8|12|1 %"}, {}, good()), "uncertainty"),
                 Outcome::Fail);
        QCOMPARE(verdict(good({{"conformity.upper", "0.2"}}), "uncertainty"), Outcome::Fail);
        const Content holed = contentWith("criteria", {"uncertainty.target||5|30 %", "uncertainty.target|50||30 %"},
                                          {{"uncertainty.target", ""}}, good());
        QCOMPARE(verdict(holed, "uncertainty"), Outcome::Inconclusive);
        QCOMPARE(verdict(good({{"uncertainty.target", "15"}}), "report"), Outcome::Inconclusive);
        QCOMPARE(verdict(good({{"uncertainty.target", "0.015 mg/L"}}), "report"), Outcome::Pass);
        CHECK_CONTAINS(wordsOf(good({{"uncertainty.target", "15 mg/kg"}}), "uncertainty"), "cannot be converted");
    }

    void thePlanMustBeWhole() {
        for (const Settings& fault :
             {Settings{{"intended_use", "."}}, {{"purpose", "verification"}}, {{"matrix", ""}}})
            QCOMPARE(verdict(good(fault), "report"), Outcome::Inconclusive);
    }

    void robustnessTakesItsSAsACv() {
        // s_r is 2 at 100, so 0.04 at 2; t(1 − 0.05/14, 2) = 11.769 in R.
        Content content =
            contentWith("robustness", {"2.25", "2.25", "2.25", "2.25", "1.75", "1.75", "1.75", "1.75"}, {},
                        contentWith("precision", {"|A|98|100|102"}));
        CHECK_NEAR(findingsOf(content, "robustness").value("effect.critical"), 11.769 * 0.04 / std::sqrt(2), 1e-4);
        QCOMPARE(verdict(content, "robustness"), Outcome::Fail);
        content.setSetting(allAnalytes, "robustness.effect", "30 %");
        QCOMPARE(verdict(content, "robustness"), Outcome::Pass);
    }

    void aSlopePassesWithinTheAllowedDifference() {
        Content content = contentWith("comparison", {"10|10.21", "30|30.59", "50|51.01", "70|71.39", "90|91.8"},
                                      {{"compare.difference", "5 %"}});
        QVERIFY(findingsOf(content, "compare").value("deming.slope.low") > 1);
        QCOMPARE(verdict(content, "compare"), Outcome::Pass);
        content.setSetting(allAnalytes, "compare.difference", "1.5 mg/L");
        QCOMPARE(verdict(content, "compare"), Outcome::Fail);
        CHECK_CONTAINS(wordsOf(contentWith("comparison", {"1|4", "2|3.4", "3|3.1", "4|2.5"}), "compare"),
                       "do not rise");
    }

    void theBlanksAndEachLevelFloorP() {
        const QStringList rows{"intermediate|a|||99|100|101", "recovery|c|100|0|100"};
        Content content = contentWith("top-down", rows, {{"top-down.loq", "1"}, {"top-down.at", "10"}},
                                      contentWith("blanks", {"-0.2", "0", "0.2"}));
        CHECK_NEAR(findingsOf(content, "top-down").value("at.precision"), std::hypot(0.2, 0.1), 1e-12);
        content = contentWith("top-down", rows + QStringList{"intermediate|b|||1.45|1.5|1.55"}, {}, content);
        CHECK_NEAR(findingsOf(content, "top-down").value("interval1.precision"), 0.2, 1e-12);
        CHECK_NEAR(findingsOf(content, "top-down").value("at.precision"), 0.2, 1e-12);
        // Pooled with a tight level, a CV of 10 % would shrink to 4.2 %.
        content =
            withColumns("top-down", {"mean", "sd", "n"},
                        {"intermediate|a|||5|10 %|21", "intermediate|b|||100|1|101", "recovery|c|100|0|100||1"});
        simulated::setAll(content, {{"top-down.loq", "1"}, {"top-down.at", "6"}});
        CHECK_NEAR(findingsOf(content, "top-down").value("at.precision"), 0.6, 1e-12);
        CHECK_NEAR(findingsOf(content, "top-down").value("at_top.precision"),
                   100 * std::sqrt((20 * 0.01 + 100 * 0.0001) / 120), 1e-9);
    }

    void aBudgetAnswersToTheStudy() {
        const Content tiny = budgetOf("c", {"c|12||normal|0.01"});
        CHECK_CONTAINS(wordsOf(tiny, "budget"), "The study contradicts this budget");
        QCOMPARE(findingsOf(tiny, "uncertainty").value("point.1.expanded"),
                 findingsOf(good(), "uncertainty").value("point.1.expanded"));
        CHECK_CONTAINS(wordsOf(tiny, "uncertainty"), "The approaches side by side");
        const Settings chosen{{"uncertainty.approach", "budget"},
                              {"justification.uncertainty", "The customer accepts this."}};
        QCOMPARE(verdict(budgetOf("c", {"c|12||normal|0.01"}, chosen), "report"), Outcome::Inconclusive);

        const Content biased = good({}, {.recovery = [](double) { return 0.85; }});
        CHECK_CONTAINS(wordsOf(budgetOf("c", {"c|12||normal|1"}, {}, biased), "budget"),
                       "no input of this budget is linked to recovery");
        CHECK_CONTAINS(wordsOf(budgetOf("c*R", {"c|12||normal|1", "R|||recovery"}, {}, biased), "budget"),
                       "must divide by the recovery");
        const Findings linked =
            findingsOf(budgetOf("c/R", {"c|12||normal|1", "R|||recovery"}, {}, biased), "budget");
        QVERIFY(linked.gaps.isEmpty());
        CHECK_NEAR(linked.value("value"), 12 * findingsOf(biased, "report").value("correction"), 1e-9);

        const Settings prescribed{{"uncertainty.approach", "regulation"},
                                  {"uncertainty.prescribed", "1 %"},
                                  {"uncertainty.regulation", "A simulated one"}};
        QCOMPARE(verdict(good(prescribed), "uncertainty"), Outcome::Inconclusive);
    }

    void aBudgetServesOnlyNearItsValue() {
        Content content = budgetOf("c", {"c|12||normal|1"},
                                   {{"uncertainty.approach", "budget"},
                                    {"budget.k", "2"},
                                    {"conformity.upper", "13"},
                                    {"conformity.result", "14"}});
        QCOMPARE(verdict(content, "uncertainty"), Outcome::Inconclusive);
        CHECK_NEAR(findingsOf(content, "uncertainty").value("conformity.expanded"), 2 * 14.0 / 12, 1e-12);
        content.setSetting(allAnalytes, "conformity.result", "60");
        QVERIFY(!findingsOf(content, "uncertainty").has("conformity.decision"));
        content.setSetting(allAnalytes, "budget.scope", "relative");
        QCOMPARE(verdict(content, "uncertainty"), Outcome::Pass);
        CHECK_NEAR(findingsOf(content, "uncertainty").value("conformity.expanded"), 10, 1e-12);
        CHECK_CONTAINS(wordsOf(content, "report"), "U is extrapolated to 1 µg/L; 100 µg/L");
    }

    void aLinkedBudgetIsEvaluatedAgain() {
        // b = 1 and s² = 0.04/4 by hand; a result of 6 is 10 times x = 0.6, with x̄ = 2 and S_xx = 4.
        const Content line = contentWith("calibration", {"1|0.9|1.1", "2|2|2", "3|2.9|3.1"});
        const Content content =
            budgetOf("10*c", {"c|||calibration||||2"},
                     {{"budget.k", "2"}, {"conformity.upper", "7"}, {"conformity.result", "6"}}, line);
        CHECK_NEAR(findingsOf(content, "uncertainty").value("conformity.expanded"),
                   20 * 0.1 * std::sqrt(1 + 1.0 / 6 + 1.4 * 1.4 / 4), 1e-9);
    }

    void conformityTakesTheCorrectedResult() {
        const Findings found = findingsOf(good({{"conformity.upper", "10"}, {"conformity.result", "9"}},
                                               {.recovery = [](double) { return 0.85; }}),
                                          "uncertainty");
        CHECK_NEAR(found.value("conformity.result"), 9 / 0.85, 0.2);
        QCOMPARE(found.value("conformity.decision"), 3);
    }

    void aCorrectedBiasLeavesNordtestsU() {
        Content content = good({{"include.nordtest", "yes"}}, {.recovery = [](double) { return 0.85; }});
        QVERIFY(findingsOf(content, "nordtest").value("bias.u") < 2);
        content.setSetting(allAnalytes, "trueness.correction", "uncorrected");
        CHECK_NEAR(findingsOf(content, "nordtest").value("bias.u"), 15, 1.5);
        // Proficiency tests that show no bias do not hide the one that the spikes show.
        CHECK_NEAR(findingsOf(contentWith("nordtest", {"10|0.1|10.1", "20|0.2|19.9"}, {}, content), "nordtest")
                       .value("bias.u"),
                   15, 1.5);
    }

    void certificatesAndSummariesGiveWhatRawResultsDo() {
        const Findings raw =
            findingsOf(contentWith("trueness", {"|10|0.1|11|1.9", "|||12|2", "|||13|2.1"}), "trueness");
        const QStringList optional{"expanded_reference", "k_reference", "mean",    "sd", "n",
                                   "native_mean",        "native_sd",   "native_n"};
        const Findings given =
            findingsOf(withColumns("trueness", optional, {"|10||2.5 %|2.5|12|1|3|2|5 %|3"}), "trueness");
        for (const char* key : {"recovery", "recovery.u", "recovery.t", "cv"})
            CHECK_NEAR(given.value(key), raw.value(key), 1e-12);
        for (const auto& [row, cause] : {std::pair("|10||0.2||12|1|3", "needs its coverage factor"),
                                         {"|10|0.1|0.2|2|12|1|3", "not both"},
                                         {"|10|0.1|||12||3", "needed together"},
                                         {"|10|0.1|||12|1|2.5", "whole number"},
                                         {"|10|0.1|||12|1|3||||12", "not both"}})
            CHECK_CONTAINS(wordsOf(withColumns("trueness", optional, {row}), "trueness"), cause);
    }

    void duplicatesFloorEveryApproach() {
        QStringList pairs;
        for (int i = 1; i <= 8; ++i)
            pairs << QString("duplicate|%1|||%2|%3").arg(i).arg(8 * i).arg(11 * i);
        const Content uneven = contentWith("top-down", pairs, {}, good());
        QCOMPARE(verdict(budgetOf("c", {"c|12||normal|0.6"}, {{"budget.scope", "relative"}}, uneven), "report"),
                 Outcome::Fail);
        QCOMPARE(verdict(contentWith("nordtest", {},
                                     {{"include.nordtest", "yes"}, {"uncertainty.approach", "nordtest"}}, uneven),
                         "report"),
                 Outcome::Fail);
    }

    void uCoversTheOneMaterialThatIsOff() {
        const Content content =
            good({{"top-down.at", "84"}}, {.recovery = [](double level) { return level > 90 ? 0.84 : 1; },
                                           .materialsAt = {2, 3, 5, 8, 12, 15, 20, 25, 30, 100}});
        const Findings found = findingsOf(content, "top-down");
        QVERIFY(found.value("at.value") + found.value("at.expanded") > 100);
        QCOMPARE(verdict(content, "uncertainty"), Outcome::Fail);
    }

    void scatterIsNotTakenForABias() {
        QStringList rows;
        for (const int level : {2, 10, 50})
            for (const double recovery : {0.85, 0.94, 1.03, 1.12, 1.21})
                rows << QString("M|%1|0|%2").arg(level).arg(level * recovery);
        QCOMPARE(findingsOf(contentWith("trueness", rows, {}, good()), "report").value("correction"), 1);
    }

    void theTargetHoldsInsideTheDeclaredRangeOnly() {
        const Content content = good({{"range.low", "10"}, {"uncertainty.target", "8 %"}}, {.noise = 0.05});
        QCOMPARE(verdict(content, "report"), Outcome::Pass);
        CHECK_CONTAINS(wordsOf(content, "report"), "Outside the declared range, at 1 µg/L");
    }

    void comparisonsChallengeU() {
        const Content rounds = contentWith("interlaboratory", {"A|13|10|2", "B|26|20|4", "C|65|50|10"},
                                           {{"include.interlaboratory", "yes"}}, good());
        QCOMPARE(verdict(rounds, "interlaboratory"), Outcome::Pass);
        QCOMPARE(verdict(rounds, "report"), Outcome::Inconclusive);
        const Content pairs = contentWith("comparison", {"40|48.1", "45|53.9", "50|60.2", "55|65.8"},
                                          {{"include.compare", "yes"}, {"compare.difference", "25 %"}}, good());
        QCOMPARE(verdict(pairs, "compare"), Outcome::Pass);
        QCOMPARE(verdict(pairs, "report"), Outcome::Inconclusive);
    }

    void aCorrectionRaisesTheLoq() {
        const Content content = good({}, {.noise = 0.075,
                                          .recovery = [](double) { return 0.5; },
                                          .precisionAt = {2, 20},
                                          .materialsAt = {2, 5}});
        CHECK_NEAR(findingsOf(content, "range").value("loq") / findingsOf(content, "limits").value("loq"), 2, 0.1);
    }

    void zPrimeDecidesOnlyWhenAskedTo() {
        Content content = contentWith("interlaboratory", {"A|11.1|10|0.5||0.3"});
        QCOMPARE(verdict(content, "interlaboratory"), Outcome::Fail);
        content.setSetting(allAnalytes, "interlaboratory.score", "z-prime");
        QCOMPARE(verdict(content, "interlaboratory"), Outcome::Pass);
    }
};

const Register<SafeguardsTest> safeguardsTest;

} // namespace miara::test

#include "safeguards_test.moc"
