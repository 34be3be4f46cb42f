#include "core/control/laboratory_status.h"
#include "core/control/nonconformity.h"
#include "core/control/record_verification.h"
#include "core/control/review_protocol.h"
#include "core/control/rounds.h"
#include "core/control/routine_result.h"
#include "core/export/exports.h"
#include "core/files/files.h"
#include "tests/support/method_in_use.h"
#include "tests/support/simulated_method.h"

namespace miara::test {

class MethodStateTest : public QObject {
    Q_OBJECT

    /// With a run of each analyte in the last three days.
    [[nodiscard]] MethodInUse sound() const {
        MethodInUse method(*m_staff, QTest::currentTestFunction());
        runAll(method);
        return method;
    }

    static void runAll(MethodInUse& method) {
        for (const char* chart : {"As", "Cd", "Pb"})
            method.addRunsAt(chart, {-0.3});
    }

    static QString causesOf(const MethodInUse& method, const QString& analyte = "Pb") {
        method.save();
        QStringList ids;
        for (const StateReason& reason : method.state().reasonsOf(analyte))
            ids << reason.id();
        return ids.join(u' ');
    }

    static RoutineResult leadFrom(const MethodInUse& method, const QString& path) {
        method.save();
        return ResultReporter(filesOfMethod(path, loadStudy(path)), method.context()).report("Pb", "20");
    }

    static QString summaryOf(const Study& record, const DateRange& days) {
        return plainText(reviewSummary(reviewOf(record.content, days), record, record.history.size()),
                         Language::English);
    }

    /// A record of 60 daily runs, against one simulated validation. The runs' scatter is such that their true U is
    /// `growth` times the signed one; at 0 it is the method's own.
    static Outcome simulatedReview(simulated::Noise& noise, double growth) {
        const simulated::Method truth;
        const Content study = simulated::validationOf(truth, noise);
        Evaluator evaluator(Inputs(study, 0), {.monteCarlo = false});
        const ValidatedLevels levels = validatedLevels(evaluator);
        const ValidatedLevel& level = *validatedNear(levels, chart::Kind::X, 12);
        const QDate first(2025, 1, 1);
        Period period{first};
        takeLimitsFrom(levels, chart::Kind::X, stats::missing, period);
        Content record = withChart(emptyRecord("Simulated method", {}),
                                   {.name = "Pb", .unit = "µg/L", .centre = 12, .sd = {1}, .period = {first}});
        record.setTable(0, chart::periods, {tableKind(chart::periods).usualColumns(), {periodRow(period)}});
        record.setTable(0, chart::validated, validatedTable(levels));
        const double rest =
            std::max(0.0, stats::square(level.expanded / level.k / level.correction) - stats::square(level.sI));
        const double sd = growth == 0
                              ? truth.sd(12)
                              : std::sqrt(stats::square(growth * level.expanded / 2 / level.correction) - rest);
        QList<NewRun> runs;
        for (int day = 0; day < 60; ++day)
            runs << NewRun{"Pb", first.addDays(day), {}, {{noise.text(12, sd, 4)}}};
        record = addRuns(record, runs, {.again = true}).content;
        const ControlChart chart = chartOf(Inputs(record, 0));
        for (const miara::Run& run : chart.runs)
            if (chart.isOpen(run))
                record = withRemark(record, 0, run.date, {}, {{}, "No cause was found", "Measured again"});
        return reviewOf(record, {}).outcome("uncertainty");
    }

    std::unique_ptr<Staff> m_staff;

private slots:
    void initTestCase() { m_staff = std::make_unique<Staff>(); }

    void needsARunEveryInterval() {
        MethodInUse method(*m_staff, "interval");
        QCOMPARE(causesOf(method), "no-recent-run");
        method.addRunsAt("Pb", {0.3});
        method.today = method.today.addDays(31);
        QCOMPARE(causesOf(method), "");
        QCOMPARE(causesOf(method, "Cd"), "no-recent-run");
        method.today = method.today.addDays(1);
        QCOMPARE(causesOf(method), "no-recent-run");
        CHECK_CONTAINS(Text::join(leadFrom(method, method.studyPath()).remarks).plain(Language::English),
                       "no control run since 2015-01-06");
        Content next = method.records[0].content;
        next.setSetting(allAnalytes, chart::interval, "90");
        applyEdit(method.records[0], next, method.stamp(), "edit", "The method is used once a quarter");
        QCOMPARE(causesOf(method), "");
    }

    void aSecondRecordHoldsTheStudyAndTheFirst() {
        MethodInUse method = sound();
        const QDate good = method.addRunsAt("Pb", {0.3}, 1).to;
        method.addRunsAt("Pb", {5}, 1);
        QCOMPARE(leadFrom(method, method.studyPath()).statusId(), "do-not-report");
        QCOMPARE(leadFrom(method, method.recordPath()).statusId(), "do-not-report");
        QCOMPARE(method.state().reasons.front().lastGood, good);
        QCOMPARE(causesOf(method, "Cd"), "");
        // A copy from before the signal was closed holds nothing.
        MethodInUse::write(method.folder + "/backup.miara", studyToJson(method.records[1]));
        method.closeSignals("Pb", 1);
        method.addRunsAt("Pb", {0.3}, 1);
        QCOMPARE(causesOf(method), "");
    }

    void aRecordThatCannotBeReadHoldsTheMethod() {
        const MethodInUse method = sound();
        MethodInUse::write(method.folder + "/cut off.miara", studyToJson(method.records[0]).chopped(40));
        QCOMPARE(causesOf(method), "unreadable");
        QCOMPARE(leadFrom(method, method.studyPath()).statusId(), "do-not-report");
    }

    void whatIsLeftOfTheOnlyRecordHoldsTheMethod_data() {
        QTest::addColumn<int>("kept");
        QTest::addColumn<int>("zeros");
        QTest::newRow("empty") << 0 << 0;
        QTest::newRow("zeros") << 0 << 4096;
        QTest::newRow("the first line") << 12 << 0;
        QTest::newRow("the first chart") << 900 << 0;
        QTest::newRow("the first chart and zeros") << 900 << 4096;
    }

    void whatIsLeftOfTheOnlyRecordHoldsTheMethod() {
        QFETCH(const int, kept);
        QFETCH(const int, zeros);
        const MethodInUse method(*m_staff, QString("left of a record/") + QTest::currentDataTag());
        QVERIFY(QFile::copy(scratch("example.miara-lab"), method.folder + "/example.miara-lab"));
        const auto causes = [&] {
            return laboratoryStatus(method.folder, method.context(), Recheck::WhatChanged)
                .rows.value(0)
                .causes.join(u' ');
        };
        MethodInUse::write(method.recordPath(),
                           studyToJson(method.records[0]).left(kept) + QByteArray(zeros, '\0'));
        // With another record there, nothing points at this method.
        QCOMPARE(causes(), "no-recent-run");
        QVERIFY(QFile::remove(method.recordPath(1)));
        QCOMPARE(causes(), "unreadable no-recent-run");
        const RoutineResult result =
            ResultReporter(filesOfMethod(method.studyPath(), method.study), method.context()).report("Pb", "20");
        QCOMPARE(result.statusId(), "do-not-report");
        CHECK_CONTAINS(Text::join(result.remarks).plain(Language::English), "record.miara cannot be read");
        MethodInUse::write(method.recordPath(), "Notes that are none of Miara's");
        QCOMPARE(causes(), "no-recent-run");
    }

    void aWiderAllowanceDoesNotBringADisprovedUBack() {
        MethodInUse method = sound();
        const DateRange days = method.reviewMonth("Pb", 2.9);
        Content content = method.records[0].content;
        content.setSetting(allAnalytes, chart::allowance, "500");
        applyEdit(method.records[0], content, method.stamp(), "edit", "To see what happens");
        signReview(method.records[0], days, *m_staff->manager, method.signing());
        QCOMPARE(method.records[0].history.last().terms["uncertainty"], "pass");
        QCOMPARE(causesOf(method), "uncertainty-disproved");
    }

    void aRevisionWithTheSameULeavesItInDoubt() {
        MethodInUse method = sound();
        method.reviewMonth("Pb", 2.9);
        method.revise();
        QCOMPARE(causesOf(method), "uncertainty-in-doubt");
        QCOMPARE(leadFrom(method, method.studyPath()).statusId(), "reported");
        method.reviewMonth("Pb", 0.8);
        QCOMPARE(causesOf(method), "");
    }

    void aRevisionThatTakesTheRunsInAnswersTheReview() {
        MethodInUse method = sound();
        const DateRange days = method.reviewMonth("Pb", 2.9);
        reviseWithRuns(method.study, method.records[0], days, *m_staff->manager, method.signing());
        const QList<Result> results = calculateAll(method.study.content);
        signStudy(method.study, *m_staff->analyst, method.signing("prepared"), results);
        signStudy(method.study, *m_staff->manager, method.signing("approved"), results);
        QCOMPARE(causesOf(method), "");
    }

    void theRunsAnalystIsCorrectedWithAReason() {
        const MethodInUse method(*m_staff, "makers");
        const auto runs = [&](const QStringList& options) {
            return runMiara(QStringList{"runs", method.recordPath(), "--date", "2016-03-01"} + options);
        };
        runs({"--value", "Pb=10", "--analyst", "Analyst A", "--instrument", "ICP 1"});
        CHECK_CONTAINS(runs({"--analyst", "Analyst B"}).error, "takes a reason");
        QCOMPARE(runs({"--analyst", "Analyst B", "--reason", "The wrong name was typed"}).status, 0);
        const Study record = loadStudy(method.recordPath());
        const ControlChart chart = chartOf(Inputs(record.content, record.content.indexOf("Pb")));
        QCOMPARE(chart.makersOf(chart.runs.back()), (RunMakers{"Analyst B", "ICP 1"}));
        QVERIFY(verifyRecord(record, nullptr).passed());
    }

    void noChartLooksBetterThanItsAnalyteStands() {
        MethodInUse method = sound();
        method.reviewMonth("Pb", 2.9);
        runAll(method);
        method.save();
        const Content& content = method.records[0].content;
        QStringList briefs;
        for (const ChartState& each : withStanding(chartStates(content), content, method.state()))
            briefs << each.brief().plain(Language::English).mid(2);
        QCOMPARE(briefs.join("; "), "in control; in control; results are held back");
    }

    void onlyAReviewOfLaterDaysInWhichUHoldsReleasesIt() {
        MethodInUse method = sound();
        const DateRange calm = method.reviewMonth("Pb", 0.8);
        method.reviewMonth("Pb", 2.9);
        QCOMPARE(causesOf(method), "uncertainty-disproved");
        const DateRange few = method.addRunsAt("Pb", {0.2, -0.2, 0.3});
        signReview(method.records[0], few, *m_staff->manager, method.signing());
        QCOMPARE(method.records[0].history.last().terms["uncertainty"], "inconclusive");
        QCOMPARE(causesOf(method), "uncertainty-disproved");
        signReview(method.records[0], calm, *m_staff->manager, method.signing());
        QCOMPARE(causesOf(method), "uncertainty-disproved");
        method.reviewMonth("Pb", 0.8);
        QCOMPARE(causesOf(method), "");
        QVERIFY(verifyRecord(method.records[0], &m_staff->laboratory).passed());
    }

    void aManagerSignsTheReviewsUForUse() {
        MethodInUse method = sound();
        const double signedU = leadFrom(method, method.studyPath()).expanded;
        const DateRange days = method.reviewMonth("Pb", 2.9);
        const Findings found = reviewOf(method.records[0].content, days).charts[2].stretches[0].found;
        method.save();
        const auto refusal = [&](const Signer& signer, const Laboratory* laboratory) {
            SigningRequest request = method.signing();
            request.laboratory = laboratory;
            return problemOf([&] {
                signStatement(method.records[0], method.recordPath(), "uncertainty", method.state(), signer,
                              request);
            });
        };
        CHECK_CONTAINS(refusal(*m_staff->analyst, &m_staff->laboratory), "manager");
        CHECK_CONTAINS(refusal(*m_staff->analyst, nullptr), "takes its laboratory file");
        QCOMPARE(refusal(*m_staff->manager, &m_staff->laboratory), "");
        const RoutineResult result = leadFrom(method, method.studyPath());
        CHECK_NEAR(result.expanded / signedU, found.value("expanded") / found.value("validation.expanded"), 1e-6);
        CHECK_CONTAINS(Text::join(result.remarks).plain(Language::English), "U is that of the review");
        method.revise();
        QCOMPARE(leadFrom(method, method.studyPath()).expanded, signedU);
        QCOMPARE(causesOf(method), "uncertainty-in-doubt");
    }

    void anUncheckedSignatureClosesNoRound() {
        MethodInUse method = sound();
        Study& record = method.records[0];
        const RecordedRound round{
            .date = method.today, .name = "PT 1", .analyte = "Pb", .result = 6, .assigned = 10, .sigma = 1};
        QVERIFY(applyEdit(record, withRounds(record.content, {round}, method.today), method.stamp()));
        const auto evaluate = [&](const Signer& signer, const Laboratory* laboratory, const QString& path) {
            signEvaluation(record, path, {.id = "round-1"}, {"A wrong standard", "A new one was made"}, signer,
                           {"evaluated", {}, method.stamp().when, laboratory});
        };
        CHECK_CONTAINS(problemOf([&] { evaluate(*m_staff->analyst, nullptr, method.recordPath()); }),
                       "takes its laboratory file");
        // Away from its study, nothing tells that the record is a laboratory's.
        evaluate(*m_staff->analyst, nullptr, {});
        method.save();
        const MethodState unlisted =
            methodState(readFolder(method.folder).methods.value(0), {.today = method.context().today});
        QVERIFY(unlisted.has(StateReason::FailedRound, method.recordPath()));
        QCOMPARE(runMiara({"rounds", method.recordPath()}).status, 1);
        evaluate(*m_staff->manager, &m_staff->laboratory, method.recordPath());
        QCOMPARE(causesOf(method), "");
    }

    void aRecordBehindALinkHoldsTheMethod() {
#ifdef Q_OS_WIN
        QSKIP("It needs symbolic links.");
#endif
        MethodInUse method = sound();
        method.addRunsAt("Pb", {5}, 1);
        method.save();
        const QString elsewhere = scratch("bench behind a link");
        QVERIFY(QDir().rename(method.folder + "/second bench", elsewhere));
        QVERIFY(QFile::link(elsewhere, method.folder + "/second bench"));
        QCOMPARE(leadFrom(method, method.studyPath()).statusId(), "do-not-report");
        QVERIFY(QFile::remove(method.folder + "/second bench"));
    }

    void limitsThatAnAnalystSignedHoldResults() {
        MethodInUse method = sound();
        const auto widen = [&](const Signer& signer, const Laboratory* laboratory) {
            Study& record = method.records[0];
            const qsizetype lead = record.content.indexOf("Pb");
            Period period = periodsOf(Inputs(record.content, lead)).last();
            method.today = method.today.addDays(1);
            period.from = method.today;
            period.limits = stats::limitsOfMeans(period.limits.centre, 2 * period.limits.sd);
            signNewLimits(record, {{lead, period}}, signer,
                          {"period", "The limits were too narrow", method.stamp().when, laboratory});
        };
        widen(*m_staff->analyst, nullptr);
        QCOMPARE(causesOf(method), "not-judged");
        QCOMPARE(causesOf(method, "Cd"), "");
        widen(*m_staff->manager, &m_staff->laboratory);
        QCOMPARE(causesOf(method), "");
    }

    void resultsOfAnotherDayAreNotLoggedAsTodays() {
        const MethodInUse method = sound();
        method.save();
        const QString table = writeScratch("dated.csv", "Dzień;Próbka;Analit;Wynik\n04.12.2025;W1;Pb;9,2\n");
        CHECK_CONTAINS(runMiara({"result", method.recordPath(), table, "--json"}).out, "2025-12-04");
        const QString titled =
            writeScratch("titled.csv", "04.12.2025\n05.12.2025\nPróbka;Analit;Wynik\nW1;Pb;9,2\n");
        CHECK_CONTAINS(runMiara({"result", method.recordPath(), titled, "--log"}).error,
                       "the file names: 04.12.2025");
    }

    void anEditByHandWaitsForAStatement() {
        MethodInUse method = sound();
        method.editByHand("Pb");
        QCOMPARE(causesOf(method, "Cd"), "edited-outside");
        method.addRunsAt("Pb", {0.3});
        QCOMPARE(causesOf(method, "Cd"), "edited-outside");
        QCOMPARE(runMiara({"verify", method.recordPath()}).status, 1);
        const Run run =
            runMiara({"control", method.recordPath(), "--statement", "edit", "--reason",
                      "A digit was added to agree with the printout", "--key", scratch("manager.miara-key"),
                      "--lab", scratch("example.miara-lab"), "--password-stdin"},
                     Staff::password);
        QVERIFY2(run.status == 0, qPrintable(run.error));
        QCOMPARE(runMiara({"verify", method.recordPath()}).status, 0);
        QCOMPARE(runMiara({"result", method.studyPath(), "--analyte", "Cd", "--value", "20"}).status, 0);
    }

    void anOldCopyOfTheStudyDoesNotReport() {
        MethodInUse method = sound();
        const QString copy = method.folder + "/copy.miara";
        const Study old = method.study;
        MethodInUse::write(copy, studyToJson(old));
        QCOMPARE(leadFrom(method, copy).statusId(), "reported");
        method.revise();
        QCOMPARE(leadFrom(method, copy).statusId(), "do-not-report");
        QCOMPARE(causesOf(method), "");
        applyEdit(method.records[0],
                  withApprovedStudy(method.records[0].content, method.approved(), method.recordPath()),
                  method.stamp());
        method.study = old;
        QCOMPARE(causesOf(method), "old-copy");
    }

    void aPassingReviewSetsTheNextDate() {
        MethodInUse method = sound();
        method.revise("2015-02-01");
        const QDate first = method.addRunsAt("As", MethodInUse::scattered(0.8)).from;
        SigningRequest periodic = method.signing();
        periodic.nextReview = "2016-06-01";
        CHECK_CONTAINS(problemOf([&] {
                           signReview(method.records[0], {first, method.today}, *m_staff->manager, periodic);
                       }),
                       "hold for every chart");
        method.addRunsAt("Cd", MethodInUse::scattered(0.8));
        method.addRunsAt("Pb", MethodInUse::scattered(0.8));
        QCOMPARE(causesOf(method), "review-overdue");
        periodic.when = method.stamp().when;
        signReview(method.records[0], {first, method.today}, *m_staff->manager, periodic);
        QCOMPARE(causesOf(method), "");
        QCOMPARE(method.state().nextReview, QDate(2016, 6, 1));
        QVERIFY(
            !Text::join(leadFrom(method, method.studyPath()).remarks).plain(Language::English).contains("was due"));
    }

    void aSignatureFromTheFutureNeedsAttention() {
        MethodInUse method = sound();
        SigningRequest early = method.signing();
        early.when.replace(0, 4, "2051");
        signReview(method.records[0], {method.today.addDays(-2), method.today}, *m_staff->manager, early);
        QCOMPARE(causesOf(method), "wrong-date");
        method.stateOn("dates");
        QCOMPARE(causesOf(method), "");
    }

    void overOneRunInTwentyLeftOutCannotShowThatUHolds() {
        MethodInUse method = sound();
        const QDate first = method
                                .addRunsAt("Pb", MethodInUse::scattered(0.8) +
                                                     QList<double>{0.2, -0.2, 0.2, -0.2, 0.2, -0.2, 0.2, 9, 9})
                                .from;
        method.closeSignals("Pb");
        QCOMPARE(reviewOf(method.records[0].content, {first, method.today}).outcome("uncertainty"), Outcome::Pass);
        method.addRunsAt("Pb", {9});
        method.closeSignals("Pb");
        const Review review = reviewOf(method.records[0].content, {first, method.today});
        QCOMPARE(review.outcome("uncertainty"), Outcome::Inconclusive);
        QCOMPARE(review.charts[2].stretches[0].found.value("within_signed"), 38.0);
        CHECK_CONTAINS(summaryOf(method.records[0], review.days), "3 of 41. That is over 5 %");
    }

    void theReviewNamesWhatWasDoneToTheRecord() {
        MethodInUse method = sound();
        Study& record = method.records[0];
        method.addRunsAt("Pb", {5, 5, 5});
        method.today = method.today.addDays(40);
        method.closeSignals("Pb");
        const Content before = record.content;
        method.addRunsAt("Pb", {6});
        CHECK_CONTAINS(problemOf([&] { applyEdit(record, before, method.stamp(), "undo"); }), "takes a reason");
        applyEdit(record, before, method.stamp(), "undo", "It was a sample");
        method.addRunsAt("Pb", {0.1});
        Content next = record.content;
        next.setSetting(allAnalytes, chart::allowance, "80");
        applyEdit(record, next, method.stamp(), "edit", "The customer agrees");
        const QString summary = summaryOf(record, daysToReview(record)).simplified();
        for (const char* words : {"Signals closed at once by Analyst A",
                                  "The signal of 2015-01-09 was closed by Analyst A on 2015-02-20, after 42 day",
                                  "withdrawn by Analyst A", "It was a sample", "No run for more than 31 day",
                                  "2015-01-11 – 2015-02-22", "is 80 %, not 20 %"})
            CHECK_CONTAINS(summary, words);
    }

    /// docs/control-charts.md states these rates.
    void aReviewSeldomDisprovesASoundUAndSeldomPassesAGrownOne() {
        constexpr int reviews = 400;
        simulated::Noise noise(537);
        QList<Outcome> unchanged;
        QList<Outcome> grown;
        for (int i = 0; i < reviews; ++i) {
            unchanged << simulatedReview(noise, 0);
            grown << simulatedReview(noise, 1.5);
        }
        for (const QList<Outcome>& outcomes : {unchanged, grown})
            qInfo("Of %d reviews, U holds in %lld, and does not hold in %lld", reviews,
                  outcomes.count(Outcome::Pass), outcomes.count(Outcome::Fail));
        QVERIFY(unchanged.count(Outcome::Fail) <= reviews * 5 / 100);
        QVERIFY(grown.count(Outcome::Pass) <= reviews * 5 / 100);
    }
};

const Register<MethodStateTest> methodStateTest;

} // namespace miara::test

#include "method_state_test.moc"
