#include "core/dossier/presets.h"
#include "core/export/exports.h"
#include "core/records/study_file.h"
#include "core/report/analysis.h"
#include "core/stats/measuring_range.h"
#include "core/stats/trueness.h"
#include "core/study/steps.h"
#include "tests/support/simulated.h"
#include "tests/support/suite.h"

namespace miara::test {

class ValidationTest : public QObject {
    Q_OBJECT

    static Content sulfur() { return loadStudy(":/examples/sulfur-in-diesel.miara").content; }

    /// Up to nine rows of small numbers. With `extreme`, cells may also be huge, tiny, empty or no number.
    static QList<QStringList> oddRows(const TableKind& kind, simulated::Noise& noise, bool extreme) {
        const QStringList cells{"0", "1", "1", "2", "-1", "3.5", "1e60", "1e-60", "", "n.d.", "7", "0.001"};
        const auto pick = [&](qsizetype count) {
            return static_cast<qsizetype>(noise.uniform(0, static_cast<double>(count)));
        };
        const auto cellFor = [&](const ColumnKind& column) {
            if (column.isNumeric())
                return cells[pick(extreme ? cells.size() : 6)];
            if (column.type == ColumnKind::Choose)
                return column.choices[pick(column.choices.size())].id;
            return column.type == ColumnKind::Label ? QStringList{"a", "b"}[pick(2)] : QString();
        };
        QList<QStringList> rows(kind.shared ? 0 : pick(10));
        for (QStringList& row : rows)
            for (const QString& role : kind.usualColumns())
                row << cellFor(*kind.find(role));
        return rows;
    }

private slots:
    void keepsTwelveDigitsUnderALargeOffset() {
        // By hand: each series has s = 0.1 and the means are 0.2 apart, so F = 3·0.02/0.01.
        const Findings found =
            findingsOf(contentWith("precision", {"|A|1000000000000.4|1000000000000.3|1000000000000.5",
                                                 "|B|1000000000000.2|1000000000000.1|1000000000000.3"}),
                       "precision");
        CHECK_NEAR(found.value("repeatability.sd"), 0.1, 1e-14);
        CHECK_NEAR(found.value("anova.f"), 6, 1e-12);
    }

    void limitsOfAgreement() {
        const Content content = contentWith("comparison", {"1|1.1", "2|2", "3|2.9"});
        // By hand: the differences have a mean of 0 and s = 0.1.
        CHECK_NEAR(findingsOf(content, "compare").value("agreement.upper"), 0.196, 1e-12);
        CHECK_CONTAINS(wordsOf(content, "compare"), "Lower limit of agreement");

        QVERIFY(
            !findingsOf(contentWith("comparison", {"1|1.1", "2|2.1", "3|3.1"}), "compare").has("agreement.upper"));
    }

    void anOutlierThatChanceExplainsIsNamedOnItsOwnFormOnly() {
        Content content = sulfur();
        QVERIFY(!wordsOf(content, "report").contains("26830 is an outlier"));
        Table calibration = content.table(0, "calibration");
        calibration.setCell(3, 4, {calibration.cell(3, 4).text});
        content.setTable(0, "calibration", calibration);
        CHECK_CONTAINS(wordsOf(content, "linearity"), "Row 4, Response 4: 26830 is an outlier");
        QVERIFY(!wordsOf(content, "report").contains("26830 is an outlier"));
        calibration.setCell(3, 4, {"36830"});
        content.setTable(0, "calibration", calibration);
        CHECK_CONTAINS(wordsOf(content, "report"),
                       "Linearity and sensitivity: Row 4, Response 4: 36830 is an outlier");
    }

    void givesAPlainReason_data() {
        QTest::addColumn<QString>("table");
        QTest::addColumn<QStringList>("rows");
        QTest::addColumn<QString>("reason");
        QTest::newRow("too few") << "precision" << QStringList{"|A|1|2|3", "|B|2|3|4"}
                                 << "Only 3 results, where the plan asks for 10";
        QTest::newRow("one value") << "precision" << QStringList{"|A|1"} << "too few values";
        QTest::newRow("single series") << "precision" << QStringList{"|A|1|2|3"} << "There is a single series";
        QTest::newRow("zero spread") << "precision" << QStringList{"|A|2|2", "|B|2|2"} << "zero spread";
        QTest::newRow("negative mean") << "precision" << QStringList{"|A|-1|-2", "|B|-2|-4"}
                                       << "mean is zero or negative";
        QTest::newRow("empty") << "precision" << QStringList{} << "No data have been entered";
        QTest::newRow("zero reference")
            << "trueness" << QStringList{"|0||0.1", "|||0.2"} << "reference value is zero";
        QTest::newRow("one result") << "trueness" << QStringList{"|5|0.1|4.9"} << "too few values";
        QTest::newRow("equal blanks") << "blanks" << QStringList{"0", "0", "0"} << "Measure a low sample";
        QTest::newRow("negative blanks")
            << "blanks" << QStringList{"-5", "-5.1", "-4.9"} << "counts as zero in the LOD";
        QTest::newRow("one pair") << "comparison" << QStringList{"1|2"} << "too few values";
        QTest::newRow("seven runs") << "robustness" << QStringList(7, "1") << "exactly 8 runs";
    }

    void givesAPlainReason() {
        QFETCH(QString, table);
        QFETCH(QStringList, rows);
        QFETCH(QString, reason);
        const Content content = contentWith(table, rows, {{"unit", "mg/kg"}});
        // Once on screen, and once on paper.
        QVERIFY2(wordsOf(content, tableKind(table).step).count(reason) >= 2,
                 qPrintable(wordsOf(content, tableKind(table).step)));
        QVERIFY(findingsOf(content, "report").verdict != Outcome::Pass);
    }

    void everyStepSurvivesOddData() {
        simulated::Noise noise(3);
        for (int trial = 0; trial < 150; ++trial) {
            Content content = contentWith("blanks", {},
                                          {{"unit", "mg/L"},
                                           {"budget.model", "a/b"},
                                           {"range.low", "1"},
                                           {"range.high", "2"},
                                           {"top-down.loq", "1"},
                                           {"linearity.readings", "1"},
                                           {"conformity.result", "1"},
                                           {"conformity.upper", "2"}});
            for (const TableKind& kind : tableKinds())
                simulated::setRows(content, 0, kind.id, oddRows(kind, noise, trial % 2 == 1));
            for (const Step& step : steps())
                content.shared.settings.insert("include." + step.id, "yes");
            for (const Step& step : steps()) {
                const QString words = wordsOf(content, step.id);
                QVERIFY2(!words.contains(QRegularExpression(R"(\b(nan|inf)\b)")), qPrintable(words));
            }
        }
    }

    void takesTheLowerMassFractionsLimits() {
        QCOMPARE(stats::aoacLimits(10 * 1e-6).cv, 7.3);
        QCOMPARE(stats::aoacLimits(99e-6).cv, 7.3);
        QCOMPARE(stats::aoacLimits(100 * 1e-6).cv, 5.3);
        QCOMPARE(stats::aoacLimits(1e-12).low, 40);
        QCOMPARE(findingsOf(contentWith("trueness", {"|5|0.1|4.9", "|||5.1"}, {{"unit", "°C"}}), "trueness")
                     .checks["aoac"],
                 Outcome::NotApplicable);
    }

    void theRangeStopsAtAFailingLevel() {
        const std::vector<stats::RangeLevel> levels{{1, false}, {2, true},   {5, true},
                                                    {10, true}, {20, false}, {50, true}};
        const stats::MeasuringRange range = stats::passingStretches(levels, 3).at(0);
        QCOMPARE_EQ(range.low, 3);
        QVERIFY(range.lowIsLoq);
        QCOMPARE_EQ(range.high, 10);
        QVERIFY(!range.highIsTopLevel);
        QCOMPARE(stats::passingStretches(levels, 0.5).at(0).low, 2);
        QVERIFY(stats::passingStretches(levels, 60).empty());
        const std::vector<stats::MeasuringRange> two{{1, 5}, {20, 100}};
        QCOMPARE(stats::bestStretch(two, 1, 21).low, 1);
        QCOMPARE(stats::bestStretch(two, stats::missing, stats::missing).low, 20);
    }

    void criteriaDifferByLevel() {
        // s_r is 0.1 at both levels: 10 % of the first, and 0.1 % of the second.
        Content content = contentWith("precision", {"low|A|0.9|1.0|1.1", "high|A|99.9|100|100.1"},
                                      {{"precision.repeatability", "5 %"}, {"aoac", "no"}});
        QCOMPARE(findingsOf(content, "precision", 0).verdict, Outcome::Fail);
        QCOMPARE(findingsOf(content, "precision", 1).verdict, Outcome::Pass);
        content = contentWith("criteria", {"precision.repeatability||2|0,1"}, {}, content);
        QCOMPARE(findingsOf(content, "precision", 0).verdict, Outcome::Pass);
        CHECK_NEAR(findingsOf(content, "precision", 1).value("repeatability.allowed"), 5, 1e-12);
    }

    void theExampleIsFitWithOneExclusion() {
        Evaluator evaluator(Inputs(sulfur(), 0));
        QCOMPARE(evaluator.of("report").first().verdict, Outcome::Pass);
        for (const Step& step : steps())
            QVERIFY2(evaluator.of(step.id).proposals.isEmpty(), qPrintable(step.id));
        QCOMPARE(wordsOf(sulfur(), "linearity").count("is excluded"), 2);
        QCOMPARE(sulfur().setting(0, "simulated"), "yes");
    }

    void theOtherExamplesSayWhatTheyAre() {
        const Content yeast = loadStudy(":/examples/selenomethionine.miara").content;
        QCOMPARE(findingsOf(yeast, "report").verdict, Outcome::Pass);
        for (const char* step : {"plan", "range", "precision", "trueness"})
            QCOMPARE(findingsOf(yeast, "report").checks.value(step, Outcome::NotApplicable), Outcome::Pass);
        const Content metals = loadStudy(":/examples/metals-in-water.miara").content;
        QStringList failing;
        for (qsizetype i = 0; i < metals.analytes.size(); ++i)
            if (Evaluator(Inputs(metals, i)).of("report").first().verdict != Outcome::Pass)
                failing << metals.analytes[i].name;
        QCOMPARE(failing, (QStringList{"Cu", "Se"}));
        // Selenium's standards pass from 5 to 10, where nothing else was measured.
        QVERIFY(!Evaluator(Inputs(metals, metals.indexOf("Se"))).of("range").first().has("range.low"));
    }

    void missingDataAreNeverPassed() {
        Content content = contentWith("trueness", {}, {}, sulfur());
        content.setSetting(0, "justification.trueness", "No material was available.");
        QCOMPARE(findingsOf(content, "report").verdict, Outcome::Inconclusive);
        CHECK_CONTAINS(wordsOf(content, "report"), "The study is incomplete");
    }

    void aFailureTakesAJustification() {
        Content content = contentWith("factors", {}, {{"limits.loq", "0.01"}}, sulfur());
        content.setSetting(allAnalytes, "include.robustness", "no");
        CHECK_CONTAINS(wordsOf(content, "report"), "is not fit for its intended use");
        content.setSetting(0, "justification.limits", "The customer needs only 3 mg/kg.");
        QCOMPARE(findingsOf(content, "report").verdict, Outcome::Pass);
        CHECK_CONTAINS(wordsOf(content, "report"), "The customer needs only 3 mg/kg.");
    }

    void presetsAndPlans() {
        const Content ich =
            contentWith("calibration", {"1|1.1", "2|1.9", "3|3.2", "4|3.9", "5|5.0"}, {}, withPreset({}, "ich"));
        const Findings limits = findingsOf(ich, "limits");
        CHECK_NEAR(limits.value("loq") / limits.value("lod"), 10 / 3.3, 1e-12);
        // U = 2·R/2.8 with R = 1.4, once r is met.
        Content standard =
            contentWith("precision", {"|A|9.9|10|10.1", "|B|10|10.1|10.2"},
                        {{"precision.standard_r", "0.5"}, {"precision.standard_reproducibility", "1.4"}},
                        withPreset({}, "standard"));
        CHECK_NEAR(findingsOf(standard, "uncertainty").value("point.1.expanded"), 1, 1e-12);
        standard.setSetting(allAnalytes, "precision.standard_r", "0.2");
        CHECK_CONTAINS(wordsOf(standard, "uncertainty"), "may be used only once");
        const Content plan = planOf(sulfur());
        QVERIFY(plan.analytes[0].tables.isEmpty());
        QCOMPARE(plan.setting(0, "uncertainty.target"), "20 %");
        QCOMPARE(plan.setting(0, "simulated"), "no");
    }

    void aStatementCanStandForAnExperiment() {
        Content content =
            contentWith("selectivity", {}, {{"selectivity.statement", "No other element fluoresces here."}});
        QCOMPARE(findingsOf(content, "selectivity").verdict, Outcome::Inconclusive);
        content.setSetting(allAnalytes, "selectivity.conclusion", "met");
        QCOMPARE(findingsOf(content, "selectivity").verdict, Outcome::Pass);
    }
};

const Register<ValidationTest> validationTest;

} // namespace miara::test

#include "validation_test.moc"
