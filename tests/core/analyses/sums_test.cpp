#include "core/analyses/plan/unit_change.h"
#include "core/analyses/report/sums.h"
#include "core/control/nonconformity.h"
#include "core/control/sum_result.h"
#include "core/dossier/presets.h"
#include "core/records/verification.h"
#include "core/study/analytes.h"
#include "core/uncertainty/sum.h"
#include "tests/support/summed.h"
#include "tests/support/watched.h"

#include <QJsonArray>

namespace miara::test {

class SumsTest : public QObject {
    Q_OBJECT

    static Findings judged(const Content& content) { return judgeSums({content}).value(0).whole; }
    static QString causes(const Content& content) { return linesOf(judged(content).cautions()); }
    static QString english(const Text& text) { return text.plain(Language::English).replace(u'\u00a0', u' '); }

    static void scaleTrueness(Content& content, qsizetype analyte, double factor, qsizetype from = 0) {
        Table table = content.table(analyte, "trueness");
        const qsizetype column = table.columns.indexOf("result");
        for (qsizetype row = from; row < table.rows.size(); ++row)
            table.setCell(row, column, {cellText(factor * parseCell(table.cell(row, column).text).value)});
        content.setTable(analyte, "trueness", table);
    }

    /// The same results in water and in sludge, but that lead is recovered from sludge to 70 %.
    static Content inTwoMatrices(Content content) {
        for (qsizetype analyte = 0; analyte < 3; ++analyte)
            for (const char* id : {"precision", "trueness"}) {
                Table table = content.table(analyte, id);
                const QList<Row> rows = std::exchange(table.rows, {});
                for (const char* matrix : {"Water ", "Sludge "})
                    for (const Row& row : rows)
                        if (QString& level = table.rows.emplace_back(row).cells[0].text; !level.isEmpty())
                            level.prepend(matrix);
                content.setTable(analyte, id, table);
            }
        scaleTrueness(content, 2, 0.7, 20);
        content.setSetting(allAnalytes, "matrix", "Water; Sludge");
        return content;
    }

    [[nodiscard]] Study approved(const Content& content) const {
        return m_staff->approved(newStudy(testStamp(), content));
    }

    [[nodiscard]] ResultReporter reporterOf(const Content& content) const {
        return ResultReporter(approvedStudy(approved(content), {}, {}));
    }

    /// Of As, Cd and Pb as measured; "4*10" is 4 in a sample diluted ten times.
    static RoutineResult sumOf(ResultReporter& reporter, const QStringList& measured, const QString& matrix = {},
                               bool saysNotDetected = false) {
        QList<RoutineResult> members;
        for (qsizetype i = 0; i < measured.size(); ++i)
            members << reporter.report(reporter.approved().study.content.analytes[i].name,
                                       measured[i].section(u'*', 0, 0), {}, matrix,
                                       {measured[i].section(u'*', 1), saysNotDetected});
        return withSums(reporter, members).last();
    }

    /// "sample status value" of each sum that the command gives for the table.
    static QStringList sumsIn(const Watched& method, const QByteArray& table, const QStringList& options = {}) {
        QStringList found;
        const QJsonArray results =
            method.json("result", QStringList{writeScratch("members.csv", table)} + options)["results"].toArray();
        for (const QJsonValue each : results)
            if (each.toObject().contains("members"))
                found << QString("%1 %2 %3")
                             .arg(each["sample"].toString(), each["status"].toString(),
                                  each["value"].isDouble() ? QString::number(each["value"].toDouble()) : QString())
                             .trimmed();
        return found;
    }

    std::unique_ptr<Staff> m_staff;
    Study m_total; ///< As + Cd + Pb, at most 30 µg/L

private slots:
    void initTestCase() {
        m_staff = std::make_unique<Staff>();
        m_total = approved(metalsWithSums(totalOfMetals("30")));
    }

    // U = 3 + 4 over u = 3/2 + 4/3; and √(9 + 16) over √(9/4 + 16/9).
    void eachTermKeepsItsOwnK() {
        const uncertainty::ExpandedTerm correlated = uncertainty::sumOfTerms({{3, 2}, {4, 3}}, false);
        CHECK_NEAR(correlated.expanded, 7, 1e-12);
        CHECK_NEAR(correlated.k, 42.0 / 17, 1e-12);
        const uncertainty::ExpandedTerm independent = uncertainty::sumOfTerms({{3, 2}, {4, 3}}, true);
        CHECK_NEAR(independent.expanded, 5, 1e-12);
        CHECK_NEAR(independent.k, 30 / std::sqrt(145.0), 1e-12);
    }

    void sharesOfTheLimitKeepToTheRanges() {
        const std::vector<double> shares = uncertainty::equalShares(12, {{0, 1}, {6, 20}, {0, 20}, {13, 20}});
        const std::array expected{1.0, 6.0, 5.0, 0.0};
        for (std::size_t i = 0; i < expected.size(); ++i)
            CHECK_NEAR(shares[i], expected.at(i), 1e-12);
    }

    // Each member has 10 µg/L of the 30, with a U of 2, 3 and 2.5.
    void theReportGivesTheLoqAndUAtTheLimit() {
        const Findings found = judged(metalsWithSums(totalOfMetals("30")));
        QCOMPARE(linesOf(found.cautions()), QString());
        QCOMPARE(found.verdict, Outcome::Pass);
        CHECK_NEAR(found.value("loq"), 9 * (0.02 + 3 * std::sqrt(0.001 / 9)), 1e-12);
        CHECK_NEAR(found.value("low"), 1.5, 1e-12);
        CHECK_NEAR(found.value("expanded"), 7.5, 1e-9);
        CHECK_NEAR(judged(metalsWithSums(totalOfMetals("30|||independent"))).value("expanded"), std::sqrt(19.25),
                   1e-9);
    }

    void theLoqsMustLeaveRoomUnderTheLimit_data() {
        QTest::addColumn<QString>("columns");
        QTest::addColumn<QString>("verdict");
        QTest::addColumn<QString>("cause");
        QTest::newRow("upper bound, on the limit") << "1.5||loq"
                                                   << "pass"
                                                   << "";
        QTest::newRow("upper bound, over it") << "1.499||loq"
                                              << "fail"
                                              << "can add up to 1.50";
        QTest::newRow("lower bound, on the limit") << "1.5"
                                                   << "pass"
                                                   << "";
        QTest::newRow("lower bound, over it") << "1.499"
                                              << "pass"
                                              << "can add up to 1.50";
        QTest::newRow("one member, on the limit") << "0.5"
                                                  << "pass"
                                                  << "can add up to 1.50";
        QTest::newRow("one member, over it") << "0.499"
                                             << "fail"
                                             << "exceed the limit alone";
        QTest::newRow("the ranges reach the limit") << "150"
                                                    << "pass"
                                                    << "";
        QTest::newRow("they fall short") << "150.1"
                                         << "pass"
                                         << "add up to only 150";
        QTest::newRow("no limit") << ""
                                  << "pass"
                                  << "";
    }

    void theLoqsMustLeaveRoomUnderTheLimit() {
        QFETCH(const QString, columns);
        QFETCH(const QString, verdict);
        QFETCH(const QString, cause);
        const Findings found = judged(metalsWithSums(totalOfMetals(columns)));
        CHECK_CONTAINS(linesOf(found.cautions()), cause);
        QCOMPARE(found.cautions().isEmpty(), cause.isEmpty());
        QCOMPARE(outcomeName(found.verdict), verdict);
    }

    void aSumIsNoBetterThanItsMembers() {
        Content content = metalsWithSums(totalOfMetals("30"));
        content.setSetting(1, "uncertainty.target", "29 %");
        QCOMPARE(judged(content).verdict, Outcome::Fail);
        CHECK_CONTAINS(causes(content), "do not meet their criteria: Cd.");
        content.setSetting(1, "justification.uncertainty", "The customer accepts this wider uncertainty.");
        QCOMPARE(judged(content).verdict, Outcome::Pass);
        QVERIFY(judged(content).deviationAccepted);
        content.analytes[2].tables.remove("precision");
        QCOMPARE(judged(content).verdict, Outcome::Inconclusive);
        CHECK_CONTAINS(causes(content), "incomplete: Pb.");
    }

    void aFaultOfTheTableNamesItsCell_data() {
        QTest::addColumn<QString>("rows");
        QTest::addColumn<QString>("cause");
        const auto add = [](const char* rows, const char* cause) { QTest::newRow(rows) << rows << cause; };
        add("T|As;|Zn", "Row 2, Analyte: The study has no analyte “Zn”.");
        add("T|As;|As", "Row 2, Analyte: “As” is in this sum already.");
        add("T|As", "at least two members");
        add("|As;|Cd", "Row 1, Sum: A value is needed");
        add("pb|As;|Cd", "already has an analyte named “pb”");
        add("T|As|0;|Cd", "Row 1, Factor: A number above zero");
        add("T|As|-1;|Cd", "Row 1, Factor: A number above zero");
        add("T|As|1/0;|Cd", "Row 1, Factor");
        add("T|As||<LOQ;|Cd", "Row 1, Legal maximum: A number above zero");
        add("T|As||30;|Cd||20", "Row 2, Legal maximum: An earlier row of this sum says otherwise.");
        add("T|As||30||half;|Cd", "“half” is none of: zero, loq.");
        add("T|As||30|mg/kg;|Cd", "Row 1, Factor: “As” is in µg/L, which does not convert");
    }

    void aFaultOfTheTableNamesItsCell() {
        QFETCH(const QString, rows);
        QFETCH(const QString, cause);
        const Content content = metalsWithSums(rows.split(u';'));
        CHECK_CONTAINS(causes(content), cause);
        QCOMPARE(judged(content).verdict, Outcome::Inconclusive);
        QCOMPARE(findingsOf(content, "report").verdict, Outcome::Pass);
    }

    void aFaultySumLeavesFormThreeIncomplete() {
        const Study study = newStudy(testStamp(), metalsWithSums({"T|As", "|Zn"}));
        const QString form =
            runMiara({"report", writeScratch("faulty-sum.miara", studyToJson(study)), "--form", "3"}).out;
        CHECK_CONTAINS(form, "The plan is not complete yet.");
        CHECK_CONTAINS(form, "no analyte “Zn”");
    }

    void membersNeedOneDecisionRuleAndATrueZero() {
        Content content = metalsWithSums(totalOfMetals("30"));
        content.setSetting(1, "conformity.rule", "guard-band");
        CHECK_CONTAINS(causes(content), "different decision rules");
        content.setSetting(1, "unit", "°C");
        CHECK_CONTAINS(causes(content), "“Cd” has no true zero");
    }

    void unitsAreNeverGuessed() {
        Content total = metalsWithSums(totalOfMetals("30"));
        total.setSetting(1, "unit", "mg/L");
        CHECK_CONTAINS(causes(total), "different units");
        Content index = metalsWithSums({"Index|As|1/50|1", "|Cd|1/3"});
        index.setSetting(1, "unit", "mg/L");
        CHECK_CONTAINS(causes(index), "which unit each factor is for");
        index.setSetting(0, "unit", "mg NO3/L");
        index.setSetting(1, "unit", "mg NO2/L");
        QCOMPARE(english(sumsOf(index).at(0).formula()), "1/50·As [mg NO3/L] + 1/3·Cd [mg NO2/L]");
        QCOMPARE(english(sumsOf(index).at(0).fault), QString());
    }

    void aFactorToNitrogenDoesNotChangeTheScale() {
        Content content = metalsWithSums({"N|As|0.226|10|mg N/L", "|Cd|0.304"});
        CHECK_CONTAINS(causes(content), "“As” is in µg/L, and the sum in mg N/L");
        Table table = content.table(0, "sums");
        tableKind(sums::table).addColumn(table, sums::factorUnit);
        for (const int row : {0, 1})
            table.setCell(row, table.columns.indexOf(sums::factorUnit), {"mg/L"});
        content.setTable(0, "sums", table);
        CHECK_NEAR(sumsOf(content).at(0).members[0].weight, 0.000226, 1e-12);
        QCOMPARE(english(sumsOf(content).at(0).fault), QString());
        QCOMPARE(english(sumsOf(metalsWithSums({"N|As|0.226|10|µg N/L", "|Cd|0.304"})).at(0).fault), QString());
    }

    void aGuardBandThatCannotBeReadShowsBeforeSigning() {
        const Content content = metalsWithSums(
            totalOfMetals("30"), {{"conformity.rule", "guard-band"}, {"conformity.guard_band", "1 %"}});
        CHECK_CONTAINS(causes(content), "Guard band w");
    }

    void theKnownMembersMayBeTooMuchAlready() {
        ResultReporter reporter = reporterOf(metalsWithSums(totalOfMetals("30")));
        CHECK_CONTAINS(linesOf(sumOf(reporter, {"1", "2", "51"}).remarks), "already adds up to 53");
        CHECK_CONTAINS(linesOf(sumOf(reporter, {"20", "11"}).remarks), "already adds up to 31");
        CHECK_LACKS(linesOf(sumOf(reporter, {"20", "9"}).remarks), "already adds up");
    }

    // 10 µg/L + 0.008 mg/L + 12 µg/L, and 25/50 + 1.5/3.
    void aSumOutlivesTheConversionOfAUnit() {
        const UnitChange cadmium{{1}, "mg/L"};
        ResultReporter total = reporterOf(withUnitConverted(metalsWithSums(totalOfMetals("30")), cadmium));
        QCOMPARE(english(sumOf(total, {"10", "0.008", "12"}).line), "(30.0 ± 7.4) µg/L, k = 2");
        ResultReporter index =
            reporterOf(withUnitConverted(metalsWithSums({"Index|As|1/50|1", "|Cd|1/3"}), {{0, 1, 2}, "mg/L"}));
        QCOMPARE(english(sumOf(index, {"0.025", "0.0015"}).line), "1.00 ± 0.25, k = 2");
        QCOMPARE(sumOf(index, {"0.025", "0.0015"}).decisionId(), "pass");
        QCOMPARE(sumOf(index, {"0.025", "0.001501"}).decisionId(), "fail");
    }

    void aMemberCanBeRenamedButNotLost() {
        const Content content = metalsWithSums(totalOfMetals("30"));
        Content next = withAnalyteRenamed(content, 1, "Cadmium");
        QCOMPARE(judged(next).verdict, Outcome::Pass);
        QVERIFY(!needsReason(content, next));
        next.analytes.removeAt(1);
        CHECK_CONTAINS(causes(next), "no analyte “Cadmium”");
        QVERIFY(!judged(next).has("loq"));
        ResultReporter reporter = reporterOf(next);
        QVERIFY(!sumOf(reporter, {"10", "12"}).isReportable());
    }

    void aChangedSumTakesAReasonAndLeavesTheApprovedPlan() {
        const Content content = metalsWithSums(totalOfMetals("30"));
        QVERIFY(!needsReason(metalsWithSums({}), content));
        QVERIFY(needsReason(content, metalsWithSums(totalOfMetals("35"))));
        QVERIFY(needsReason(content, metalsWithSums({"Total|As||30", "|Cd"})));
        QCOMPARE(sumsOf(planOf(content)).size(), 1);
        Study study = newStudy(testStamp(), content);
        QCOMPARE(Staff::sign(study, *m_staff->manager, {.meaning = "plan", .laboratory = &m_staff->laboratory}),
                 QString());
        applyEdit(study, metalsWithSums(totalOfMetals("35")), testStamp(), "edit", "The limit was amended");
        CHECK_CONTAINS(english(evaluatorFor(study, 0).of("report").first().reservations.value(0).text),
                       "from 30 to 35");
    }

    void theSumIsSignedAndPrinted() {
        const QString path = writeScratch("summed.miara", studyToJson(m_total));
        QCOMPARE(runMiara({"verify", path}).status, 0);
        QCOMPARE(m_total.signedResults.results.last().analyte, "Total");
        CHECK_NEAR(m_total.signedResults.results.last().values["expanded"], 7.5, 1e-9);
        const QString report = runMiara({"report", path}).out.simplified();
        CHECK_CONTAINS(report, "Sums that meet the criteria: 1;");
        CHECK_CONTAINS(report, "7.5 µg/L (25 %), k = 2");
        CHECK_CONTAINS(runMiara({"report", path, "--form", "3"}).out, "= As + Cd + Pb");
        CHECK_LACKS(runMiara({"report", path, "--analyte", "Pb"}).out, "Total");
        Revision other = m_total;
        other.signedResults.results.last().values["expanded"] = 7;
        QVERIFY(judgeSums(other).at(0).differsFromSigned);
        QCOMPARE(judgeSums(other).at(0).whole.value("expanded"), 7);
    }

    void aSumThatFailsFailsTheStudyAndIsNotReported() {
        const Study study = approved(metalsWithSums(totalOfMetals("1||loq")));
        const QString path = writeScratch("unfit-sum.miara", studyToJson(study));
        CHECK_CONTAINS(runMiara({"report", path}).out, "For some of its sums, the method is not fit");
        QCOMPARE(QJsonDocument::fromJson(runMiara({"report", path, "--json"}).out.toUtf8())["verdict"].toString(),
                 "fail");
        ResultReporter reporter(approvedStudy(study, {}, {}));
        QCOMPARE(sumOf(reporter, {"1", "1", "1"}).statusId(), "not-in-scope");
        QVERIFY(reporter.report("As", "1").isReportable());
    }

    void aStudyWithNoSumsSaysNothingOfThem() {
        const Study study = approved(metalsWithSums({}));
        QCOMPARE(study.signedResults.results.last().analysis, "report");
        const QString path = writeScratch("no-sums.miara", studyToJson(study));
        CHECK_LACKS(runMiara({"report", path, "--form", "all"}).out, QRegularExpression("\\b[Ss]ums\\b"));
    }

    // With U, x + U = 1.2·As + 1.3·Cd + 1.25·Pb, and x − U = 0.8·As + 0.7·Cd + 0.75·Pb. Independent, 15, 13.33… and
    // 48 have U = √(3² + 4² + 12²) = 13.
    void theDecisionTurnsAtTheLimit_data() {
        QTest::addColumn<QString>("rule");
        QTest::addColumn<QString>("columns");
        QTest::addColumn<QString>("inside");
        QTest::addColumn<QString>("outside");
        QTest::newRow("simple") << "simple"
                                << "30"
                                << "10 8 12"
                                << "10 8 12.001";
        QTest::newRow("guard band") << "guard-band"
                                    << "30"
                                    << "10 10 4"
                                    << "10 10 4.001";
        QTest::newRow("beyond doubt") << "beyond-doubt"
                                      << "30"
                                      << "10 10 20"
                                      << "10 10 20.001";
        QTest::newRow("independent") << "guard-band"
                                     << "89.3334|||independent"
                                     << "15 13.33333 48"
                                     << "15 13.3335 48";
        QTest::newRow("lower bound") << "simple"
                                     << "30"
                                     << "10 0.1 20"
                                     << "10 0.1 20.001";
        QTest::newRow("upper bound") << "simple"
                                     << "30||loq"
                                     << "10 <LOQ 19.84"
                                     << "10 <LOQ 19.841";
        QTest::newRow("under the range") << "simple"
                                         << "30||loq"
                                         << "10 0.3 19.5"
                                         << "10 0.3 19.501";
        QTest::newRow("a diluted LOQ") << "simple"
                                       << "30||loq"
                                       << "10 0.1*10 18.4"
                                       << "10 0.1*10 18.401";
        QTest::newRow("diluted") << "simple"
                                 << "30"
                                 << "2*5 8 6*2"
                                 << "2*5 8 6.001*2";
    }

    void theDecisionTurnsAtTheLimit() {
        QFETCH(const QString, rule);
        QFETCH(const QString, columns);
        QFETCH(const QString, inside);
        QFETCH(const QString, outside);
        ResultReporter reporter = reporterOf(metalsWithSums(totalOfMetals(columns), {{"conformity.rule", rule}}));
        QCOMPARE(sumOf(reporter, inside.split(u' ')).decisionId(), "pass");
        QCOMPARE(sumOf(reporter, outside.split(u' ')).decisionId(), "fail");
    }

    void theLineShowsItsDecisionAndItsBound() {
        ResultReporter reporter(approvedStudy(m_total, {}, {}));
        QCOMPARE(english(sumOf(reporter, {"10", "8", "12.001"}).line), "(30.001 ± 7.400) µg/L, k = 2");
        const RoutineResult lower = sumOf(reporter, {"10", "<LOQ", "20"});
        QCOMPARE(english(lower.line), "(30.0 ± 7.0) µg/L, k = 2, lower bound");
        QCOMPARE(english(lower.conformity), "Conforms to ≤ 30 µg/L (simple acceptance).");
        CHECK_CONTAINS(linesOf(lower.remarks), "counted as zero: Cd. The upper bound is 30.16");
        CHECK_CONTAINS(linesOf(lower.remarks), "another decision");
        CHECK_LACKS(linesOf(sumOf(reporter, {"10", "<LOQ", "19.84"}).remarks), "another decision");
    }

    void aSampleWithNothingQuantified() {
        ResultReporter lower = reporterOf(metalsWithSums(totalOfMetals("2")));
        ResultReporter upper = reporterOf(metalsWithSums(totalOfMetals("2||loq")));
        for (ResultReporter* reporter : {&lower, &upper}) {
            const RoutineResult sum = sumOf(*reporter, {"0.01", "<LOQ", "0"}, {}, true);
            QCOMPARE(english(sum.line), "< 0.48 µg/L (LOQ)");
            QCOMPARE(sum.decisionId(), "pass");
        }
        // Diluted, the LOQs add up to 4.8.
        const QStringList diluted(3, "0.1*10");
        QCOMPARE(english(sumOf(lower, diluted).line), "0 µg/L, lower bound: no member is quantified");
        QCOMPARE(sumOf(lower, diluted).decisionId(), "pass");
        QCOMPARE(english(sumOf(upper, diluted).line), "< 4.8 µg/L (LOQ)");
        CHECK_CONTAINS(english(sumOf(upper, diluted).conformity), "cannot be stated");
    }

    void membersAreCorrectedBeforeTheyAreAdded() {
        Content content = metalsWithSums(totalOfMetals("30"), {{"trueness.bias", "20 %"}});
        QList<QStringList> rows;
        for (const double level : {1.0, 25.0})
            for (int i = 0; i < 10; ++i)
                rows << QStringList{"Spike " + cellText(level), cellText(level), "1 %",
                                    QString::number(level * (i % 2 == 0 ? 0.86 : 0.9))};
        simulated::setRows(content, 1, "trueness", rows);
        content.setSetting(1, "trueness.correction", "corrected");
        ResultReporter reporter = reporterOf(content);
        // The recovery of cadmium is 88 %.
        const RoutineResult sum = sumOf(reporter, {"10", "8.8", "4"});
        CHECK_NEAR(sum.value, 24, 1e-9);
        CHECK_NEAR(sum.expanded, 6, 1e-9);
        CHECK_CONTAINS(linesOf(sum.remarks), "before adding: Cd.");
        CHECK_NEAR(judged(content).value("loq"), 0.15486832980505 * (2 + 1 / 0.88), 1e-9);
    }

    void underCcAlphaTheLargestMemberDecides() {
        Content content = metalsWithSums(totalOfMetals("30"), {{"conformity.rule", "cc-alpha"}});
        CHECK_CONTAINS(causes(content), "As has no CCα");
        simulated::setAll(content, {{"uncertainty.approach", "auto"}});
        ResultReporter reporter = reporterOf(content);
        for (const qsizetype largest : {0, 2}) {
            const RoutineResult alone = reporter.report(content.analytes[largest].name, "30");
            const double ccAlpha = 30 + 1.64 * std::max(1.0, alone.k / 2) * alone.expanded / alone.k;
            QStringList measured(3, "1");
            measured[largest] = cellText(ccAlpha - 2.0001);
            QCOMPARE(sumOf(reporter, measured).decisionId(), "pass");
            measured[largest] = cellText(ccAlpha - 1.9999);
            QCOMPARE(sumOf(reporter, measured).decisionId(), "fail");
        }
    }

    void eachMatrixHasItsOwnVerdict() {
        const Content content = inTwoMatrices(metalsWithSums(totalOfMetals("30")));
        const JudgedSum sum = judgeSums({content}).at(0);
        QCOMPARE(sum.whole.verdict, Outcome::Fail);
        QCOMPARE(sum.whole.checks["matrices.Water"], Outcome::Pass);
        QCOMPARE(sum.whole.checks["matrices.Sludge"], Outcome::Fail);
        ResultReporter reporter = reporterOf(content);
        QCOMPARE(sumOf(reporter, {"1", "2", "3"}, "water").value, 6);
        CHECK_CONTAINS(linesOf(sumOf(reporter, {"1", "2", "3"}, "sludge").remarks), "scope of the approval: Pb.");
        QVERIFY(!sumOf(reporter, {"1", "2", "3"}, "sludge").isReportable());
    }

    void noSumUnlessEveryMemberHasANumber() {
        const Watched method("sum-members", m_total);
        const QStringList expected{"A reported 6", "B member-missing", "C above-range", "D not-a-number",
                                   "E reported 53"};
        QCOMPARE(sumsIn(method, "Sample,As,Cd,Pb\nA,1,2,3\nB,1,,3\nC,1,2,50.1\nD,1,n.a.,3\nE,1,2,50\n"), expected);
        QCOMPARE(method.miara("result", {writeScratch("two.csv", "Sample,As,Pb\nA,1,3\n")}).status, 0);
        QCOMPARE(method.miara("result", {writeScratch("over.csv", "Sample,As,Cd,Pb\nA,1,2,51\n")}).status, 1);
        QCOMPARE(sumsIn(method, "Sample,As\nA,1\n"), QStringList());
        CHECK_CONTAINS(method.miara("result", {"--analyte", "total", "--value", "5"}).out, "is a sum");
        method.run(0, 1.5, {"Cd"});
        QCOMPARE(sumsIn(method, "Sample,As,Cd,Pb\nA,1,2,3\n"), QStringList{"A do-not-report"});
    }

    void membersAreFoundBySample() {
        const Watched method("sum-samples", m_total);
        const QByteArray head = "sample,analyte,result,dilution\n";
        const QStringList mixed{"B reported 15", "A reported 6"};
        QCOMPARE(sumsIn(method, head + "A,As,1,1\nB,As,4,1\nA,Cd,2,1\nB,Cd,5,1\nB,Pb,6,1\nA,Pb,3,1\n"), mixed);
        QCOMPARE(sumsIn(method, head + "A,As,1,1\nA,Cd,2,1\nA,Pb,3,1\nA,Pb,4,1\n"),
                 QStringList{"A member-repeated"});
        QCOMPARE(sumsIn(method, head + "A,As,1,1\nA,Cd,2,1\nA,Pb,70,1\nA,Pb,7.2,10\n"),
                 QStringList{"A reported 75"});
        const QStringList halfNamed{"A member-missing", "member-missing"};
        QCOMPARE(sumsIn(method, head + "A,As,1,1\n,Cd,2,1\n,Pb,3,1\n,As,4,1\n"), halfNamed);
        const QStringList weekly{"Tap reported 6", "Tap reported 15"};
        QCOMPARE(sumsIn(method, "Sample,Date,As,Cd,Pb\nTap,2026-06-01,1,2,3\nTap,2026-06-08,4,5,6\n"), weekly);
        const QJsonValue typed = method.json(
            "result", QString("--analyte As --value 1 --analyte Cd --value 2 --analyte Pb --value 4 --sample S")
                          .split(u' '))["results"][3];
        QCOMPARE(typed["value"].toDouble(), 7);
        QCOMPARE(typed["members"][2]["share"].toDouble(), 4);
        CHECK_EXIT(
            method.miara("result", QString("--analyte As --analyte Cd --value 1 --value 2 --value 3").split(u' ')),
            2, "once for each --value");
    }

    // Lead's control was read at 0.8 of its value, so 8 µg/L may have been 10. The others stay as they were.
    void aMembersErrorReachesTheLoggedSum() {
        const Watched method("sum-log", m_total);
        method.run(6, 1, {"As", "Cd", "Pb"});
        const QByteArray table = "sample,date,analyte,result,dilution\n"
                                 "In,@,As,15.99,1\nIn,@,Cd,4,1\nIn,@,Pb,4,2\n"
                                 "Out,@,As,16.01,1\nOut,@,Cd,4,1\nOut,@,Pb,8,1\n"
                                 "Early,@,As,16.01,1\nEarly,@,Cd,4,1\nEarly,#,Pb,8,1\n";
        const QByteArray dated =
            QByteArray(table).replace('@', Watched::dayAgo(5).toUtf8()).replace('#', Watched::dayAgo(8).toUtf8());
        QCOMPARE(sumsIn(method, dated, {"--log"}).size(), 3);
        QCOMPARE(sumsIn(method, dated, {"--log"}).size(), 3);
        const QList<LoggedResult> log = loggedResults(loadStudy(method.record).content);
        QCOMPARE(log.size(), 12);
        QCOMPARE(log[3].measured, "As: 15.99; Cd: 4; Pb: 4 × 2");
        QCOMPARE(log[3].runDate, Watched::ago(6));
        QCOMPARE(log[11].runDate, QDate());
        method.run(4, 0.8);
        QStringList listed;
        const Nonconformity event = nonconformitiesOf(loadStudy(method.record), method.record, {}).value(0);
        for (const AffectedResult& each : event.results)
            if (each.now.isSum)
                listed
                    << QString("%1 %2%3").arg(each.issued.sample).arg(each.now.value).arg(each.changes ? "*" : "");
        QCOMPARE(listed.join("; "), "In 29.99; Out 30.01*");
        QCOMPARE(event.results.size(), 4);
        QCOMPARE(method.miara("verify", {}).status, 0);
    }

    // Correlated, U is 0.2·15 + 0.3·10 + 0.25·4 = 7, and independent √19.
    void aRevisionThatWidensASumListsIt() {
        Study study =
            approved(metalsWithSums(totalOfMetals("35|||independent"), {{"conformity.rule", "guard-band"}}));
        const Watched method("sum-revision", study);
        QCOMPARE(sumsIn(method, "Sample,As,Cd,Pb\nA,15,10,4\n", {"--log"}), QStringList{"A reported 29"});
        Staff::sign(
            study, *m_staff->manager,
            {.meaning = "revision", .comment = "One calibration serves all", .laboratory = &m_staff->laboratory});
        applyEdit(study, contentWith("sums", totalOfMetals("35"), {}, study.content), testStamp(), "edit",
                  "As said");
        writeScratch("sum-revision/study.miara", studyToJson(m_staff->approved(study)));
        const QList<Nonconformity> events = nonconformitiesOf(loadStudy(method.record), method.record, {});
        QCOMPARE(events.size(), 1);
        QCOMPARE(events[0].analyte, "Total");
        CHECK_NEAR(events[0].results.at(0).issued.expanded, std::sqrt(19), 1e-9);
        CHECK_NEAR(events[0].results.at(0).now.expanded, 7, 1e-9);
        QCOMPARE(events[0].changed(), 1);
    }
};

const Register<SumsTest> sumsTest;

} // namespace miara::test

#include "sums_test.moc"
