#include "core/control/laboratory_status.h"
#include "core/control/overview.h"
#include "core/control/record.h"
#include "core/control/record_verification.h"
#include "core/control/review_protocol.h"
#include "core/control/routine_result.h"
#include "core/export/exports.h"
#include "core/files/files.h"
#include "core/records/recovery.h"
#include "core/records/study_json.h"
#include "tests/support/simulated_control.h"
#include "tests/support/staff.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace miara::test {

class ControlRecordTest : public QObject {
    Q_OBJECT

    static QDate day(int number) { return QDate(2025, 1, 1).addDays(number); }

    /// One chart, with centre 100 and s = 2.
    static Study onItsOwn(int replicates = 1) {
        return newStudy(
            testStamp(),
            withChart(emptyRecord("Simulated method", {}),
                      {.name = "Zn",
                       .unit = "mg/L",
                       .centre = 100,
                       .sd = {2},
                       .period = {.from = day(0), .replicates = replicates, .reference = 100, .uReference = 1}}));
    }

    static void add(Study& record, int number, const QString& results, const QString& chart = "Zn") {
        applyEdit(record, addRuns(record.content, {{chart, day(number), {}, typedResults(results)}}, {}).content,
                  testStamp());
    }

    /// Thirty runs that lie in turn above and below the mean, so that s = distance·√(30/29).
    static void addThirty(Study& record, const QString& chart, double mean, double distance) {
        for (int i = 0; i < 30; ++i)
            add(record, i, cellText(mean + (i % 2 == 0 ? distance : -distance)), chart);
    }

    static QList<stats::RunVerdict> verdictsOf(const Study& record) {
        QList<stats::RunVerdict> verdicts;
        std::ranges::transform(chartOf(Inputs(record.content, 0)).runs, std::back_inserter(verdicts),
                               &miara::Run::verdict);
        return verdicts;
    }

    [[nodiscard]] SigningRequest signing(const QString& comment = {}) const {
        return {{}, comment, testStamp().when, &m_staff->laboratory};
    }

    [[nodiscard]] Study watching() const {
        QList<Text> notes;
        return newStudy(testStamp(), recordFromStudy(approvedStudy(m_study, scratch("metals.miara"), {}),
                                                     scratch("watch.miara"), day(0), notes));
    }

    [[nodiscard]] double signedValue(const QString& step, const QString& level, const QString& key) const {
        return std::ranges::find_if(m_study.signedResults.results,
                                    [&](const Result& result) {
                                        return result.analyte == "Pb" && result.analysis == step &&
                                               result.level == level;
                                    })
            ->values[key];
    }

    static QString textOf(const Report& report) {
        QString text;
        for (const Section& section : report.sections)
            text += plainText(section.blocks, Language::English);
        return text;
    }

    std::unique_ptr<Staff> m_staff;
    Study m_study;

private slots:
    void initTestCase() {
        m_staff = std::make_unique<Staff>();
        m_study = m_staff->approved(simulated::threeMetals());
        writeScratch("metals.miara", studyToJson(m_study));
    }

    void startsOnlyFromAnApprovedStudyAndLeavesItAlone() {
        const QByteArray before = readFile(scratch("metals.miara"));
        const Run run =
            runMiara({"control", scratch("started.miara"), "--study", scratch("metals.miara"), "--json"});
        QCOMPARE(run.status, 0);
        const QJsonDocument state = QJsonDocument::fromJson(run.out.toUtf8());
        QCOMPARE(state["fingerprint"], fingerprintOf(m_study));
        QCOMPARE(state["charts"][2]["sd"].toDouble(), signedValue("precision", "25", "intermediate.sd"));
        QCOMPARE(readFile(scratch("metals.miara")), before);
        const QString draft = writeScratch("draft.miara", studyToJson(simulated::threeMetals()));
        CHECK_CONTAINS(runMiara({"control", scratch("none.miara"), "--study", draft}).error,
                       "takes an approved study");
        QVERIFY(!QFile::exists(scratch("none.miara")));
        CHECK_CONTAINS(runMiara({"control", draft, "--study", scratch("metals.miara")}).error,
                       "not a control record");
        const QByteArray dated = unindented(R"(
            date,result
            2025-01-02,1
            2025-01-03,2
        )");
        CHECK_CONTAINS(
            runMiara({"chart", writeScratch("dated.csv", dated), "--save", scratch("started.miara")}).error,
            "is not replaced");
    }

    void aRunStaysOpenUntilCauseAndActionAreRecorded() {
        const QString path = writeScratch("own.miara", studyToJson(onItsOwn()));
        QCOMPARE(runMiara({"runs", path, "--value", "Zn=101", "--date", "2025-01-02"}).status, 0);
        const Run stopped = runMiara({"runs", path, "--value", "Zn=106,5", "--date", "2025-01-03"});
        QCOMPARE(stopped.status, 1);
        CHECK_CONTAINS(stopped.out, "do not report: beyond an action limit");
        const char* stillOpen = "is out of control, and its cause and the action taken are not recorded";
        const Run repeated = runMiara({"runs", path, "--value", "Zn=100", "--date", "2025-01-03"});
        QCOMPARE(repeated.status, 1);
        CHECK_CONTAINS(repeated.out, stillOpen);
        CHECK_EXIT(runMiara({"runs", path, "--cause", "Air in the tubing"}), 2,
                   "both what the cause was and what was done");
        const Run overview = runMiara({"control", path});
        QCOMPARE(overview.status, 1);
        CHECK_CONTAINS(overview.out, stillOpen);
        QCOMPARE(
            runMiara({"runs", path, "--cause", "Air in the tubing", "--action", "Purged, measured again"}).status,
            0);
        QCOMPARE(runMiara({"control", path}).status, 0);
    }

    void noticesARunThatIsImportedTwice() {
        const QString path = writeScratch("twice.miara", studyToJson(watching()));
        const QByteArray first = unindented(R"(
            Date;As;Cd;Pb;Zn
            02.01.2025;25,1;24,9;25,0;3,1
        )");
        const Run run = runMiara({"runs", path, writeScratch("first.csv", first)});
        CHECK_CONTAINS(run.out, "3 new runs in control");
        CHECK_CONTAINS(run.out, "no chart for: Zn");
        CHECK_CONTAINS(runMiara({"runs", path, writeScratch("copy.csv", first)}).error, "already imported");
        CHECK_CONTAINS(
            runMiara({"runs", path, writeScratch("longer.csv", first + "03.01.2025;25,2;25;24,8;3\n")}).out,
            "3 runs are already on record");
        const QString undated = writeScratch("undated.csv", unindented(R"(
            Analyte,Result,Unit
            As,0.0251,mg/L
            Pb,0.0249,mg/L
        )"));
        QCOMPARE(runMiara({"runs", path, undated, "--date", "2025-01-06"}).status, 0);
        CHECK_CONTAINS(runMiara({"runs", path, undated, "--date", "2025-01-07"}).error, "already imported");
        const Table lead = loadStudy(path).content.table(2, chart::runs);
        QCOMPARE(lead.rows.size(), 3);
        QCOMPARE(lead.cell(2, chart::FirstResult).text, "24.9");
    }

    void aSecondRunMayRepeatOneOfItsResults() {
        Study record = watching();
        for (const char* lead : {"25.0", "25.3"})
            applyEdit(
                record,
                addRuns(record.content, {{"As", day(1), {}, {{"25.1"}}}, {"Pb", day(1), {}, {{lead}}}}, {}).content,
                testStamp());
        QCOMPARE(record.content.table(0, chart::runs).rows.size(), 2);
    }

    void aControlThatGaveNoValueHoldsResultsBack() {
        Study record = onItsOwn();
        add(record, 1, "n.d.");
        CHECK_CONTAINS(chartStates(record.content).front().hold().plain(Language::English), "no measured value");
    }

    void goesOnAfterAnOutsideChangeAndListsIt() {
        Study record = onItsOwn();
        add(record, 1, "110");
        record = studyFromJson(studyToJson(record).replace(R"("110"])", R"("101"])"));
        CHECK_CONTAINS(linesOf(recordFaults(record)), "changed outside Miara");
        add(record, 2, "100");
        QVERIFY(historyFaults(record).isEmpty());
        CHECK_CONTAINS(recordFaults(record).value(0).plain(Language::English), "A manager must check the change");
        QVERIFY(textOf(reviewProtocol(record, {daysToReview(record)}))
                    .contains(QRegularExpression("110 +101 +found changed outside Miara")));
    }

    void refusesBadRunsAndLosesNothing() {
        Study record = onItsOwn(2);
        add(record, 5, "100;101");
        const QString path = writeScratch("bad.miara", studyToJson(record));
        for (const auto& [value, date, words] :
             QList<std::array<QString, 3>>{{"Zn=99;100", "2025-01-02", "out of order"},
                                           {"Zn=99;1OO", "2025-01-07", "“1OO” is not a number"},
                                           {"Zn=99;100", "2999-01-01", "in the future"},
                                           {"Zn=1;2;3", "2025-01-07", "has 3 results"},
                                           {"Cu=1", "2025-01-07", "none of: Zn"}}) {
            CHECK_CONTAINS(runMiara({"runs", path, "--value", value, "--date", date}).error, words);
            QCOMPARE(readFile(path), studyToJson(record));
        }
        CHECK_CONTAINS(runMiara({"runs", path, "--value", "Zn=99", "--date", "2025-01-07"}).out,
                       "A replicate is missing");
        QCOMPARE(loadStudy(path).content.table(0, chart::runs).cell(1, chart::FirstResult).text, "99");
    }

    void earlierRunsKeepTheLimitsOfTheirDay() {
        using enum stats::RunVerdict;
        Study record = onItsOwn();
        add(record, 1, "100");
        add(record, 2, "110");
        Period period{.from = day(1), .limits = stats::limitsOfMeans(110, 2), .origin = "target", .lot = "L-2"};
        const auto sign = [&](const Signer& signer, const QString& reason) {
            return problemOf([&] { signNewLimits(record, {{0, period}}, signer, signing(reason)); });
        };
        CHECK_CONTAINS(sign(*m_staff->manager, "New lot"), "cannot begin before 2025-01-03");
        period.from = day(2);
        CHECK_CONTAINS(sign(*m_staff->manager, {}), "takes a reason");
        CHECK_CONTAINS(sign(*m_staff->analyst, "New lot"), "only a manager");
        QCOMPARE(sign(*m_staff->manager, "New lot"), "");
        add(record, 2, "110.1");
        add(record, 3, "100");
        QCOMPARE(verdictsOf(record), (QList{InControl, OutOfControl, InControl, OutOfControl}));
        QVERIFY(verifyRecord(record, &m_staff->laboratory).passed());
    }

    void whatIsOnRecordIsNotChangedQuietly() {
        Study record = onItsOwn();
        add(record, 1, "110");
        const auto changed = [&](const QString& id, int column, const Cell& cell, const QString& reason) {
            Content content = record.content;
            Table table = content.table(0, id);
            table.setCell(0, column, cell);
            content.setTable(0, id, table);
            return problemOf([&] { applyEdit(record, content, testStamp(), "edit", reason); });
        };
        CHECK_CONTAINS(changed(chart::periods, 3, {"5"}, "Too tight"), "frozen");
        CHECK_CONTAINS(changed(chart::runs, chart::FirstResult, {"101"}, {}), "takes a reason");
        QCOMPARE(changed(chart::runs, chart::FirstResult, {"110", "Looks wrong"}, {}), "");
        QCOMPARE(chartOf(Inputs(record.content, 0)).openRuns(), 1);
        QCOMPARE(changed(chart::runs, chart::FirstResult, {"101"}, "Digits swapped"), "");
        CHECK_CONTAINS(textOf(reviewProtocol(record, {daysToReview(record)})), "Digits swapped");
        Content slipped = record.content;
        slipped.analytes[0].tables[chart::runs].rows.prepend({{{"2025-01-01"}, {}, {"100"}}});
        QVERIFY(needsReason(record.content, slipped));
        QVERIFY(recordFaults(record).isEmpty());
        CHECK_CONTAINS(Staff::sign(record, *m_staff->analyst, {.meaning = "prepared"}),
                       "Only new limits and reviews");
    }

    // s = 1.5·√(30/29), b = 1 %: U = 2·√((100s/101)² + 1² + (100s/101)²/30 + 1²), by hand 4.17490 %.
    void worksOutUAgainOnItsOwn() {
        Study record = onItsOwn();
        addThirty(record, "Zn", 101, 1.5);
        const Findings found = reviewOf(record.content, daysToReview(record)).charts[0].stretches[0].found;
        CHECK_NEAR(found.value("observed.sd"), 1.5 * std::sqrt(30.0 / 29), 1e-12);
        CHECK_NEAR(found.value("expanded"), 2 * std::sqrt(stats::square(150.0 / 101) * 31 / 29 + 2), 1e-12);
        CHECK_NEAR(found.value("review.t"), std::sqrt(29.0) / 1.5, 1e-12);
        QCOMPARE(found.value("proposed.centre"), 101);
        QCOMPARE(found.verdict, Outcome::NotApplicable);
    }

    void saysWhetherTheSignedUHolds() {
        const double mean = signedValue("precision", "25", "mean");
        const double sd = signedValue("precision", "25", "intermediate.sd");
        const auto outcomes = [&](double shift, double spread, int last = 29) {
            Study record = watching();
            addThirty(record, "Pb", mean + shift * sd, spread * sd);
            const Review review = reviewOf(record.content, {day(0), day(last)});
            return std::pair(review.outcome("uncertainty"), review.outcome("target"));
        };
        QCOMPARE(outcomes(0, 0.95), std::pair(Outcome::Pass, Outcome::Pass));
        QCOMPARE(outcomes(0, 0.95, 9), std::pair(Outcome::Inconclusive, Outcome::Inconclusive));
        QCOMPARE(outcomes(0, 2.5), std::pair(Outcome::Fail, Outcome::Pass));
        QCOMPARE(outcomes(2.5, 0.4), std::pair(Outcome::Fail, Outcome::Pass));
        // Every run is beyond 4s, and with no cause on record none may be left out.
        QCOMPARE(outcomes(0, 8), std::pair(Outcome::Fail, Outcome::Fail));
    }

    void aSignedReviewPrintsAsItWasSignedAndShowsForgery() {
        Study record = watching();
        addThirty(record, "Pb", 25, 0.5);
        CHECK_CONTAINS(problemOf([&] { signReview(record, daysToReview(record), *m_staff->analyst, signing()); }),
                       "only a manager");
        signReview(record, daysToReview(record), *m_staff->manager, signing());
        const ReviewRequest request{.signedAt = signedReviews(record).last()};
        const Report signedThen = reviewProtocol(record, request);
        QCOMPARE(signedThen.state, "reviewed");
        add(record, 29, "40", "Pb");
        record = studyFromJson(studyToJson(record));
        QCOMPARE(textOf(reviewProtocol(record, request)), textOf(signedThen));
        QCOMPARE(verifyRecord(record, &m_staff->laboratory).fingerprint, signedThen.fingerprint);
        QVERIFY(verifyRecord(record, &m_staff->laboratory).passed());
        // Writing it again mends the seal, which has no key.
        record.content.analytes[2].tables[chart::runs].rows[3].cells[chart::FirstResult].text = "25";
        const QString forged = writeScratch("forged.miara", studyToJson(record));
        CHECK_CONTAINS(runMiara({"verify", forged}).error, "not those that its history gives");
        QCOMPARE(reviewProtocol(loadStudy(forged), request).state, "changed");
        // It would hold back the results of the other tests.
        QVERIFY(QFile::remove(forged));
    }

    void opensARevisionWithTheRunsAsItsPrecision() {
        Study record = watching();
        addThirty(record, "Pb", 25, 1.5);
        Study study = m_study;
        reviseWithRuns(study, record, daysToReview(record), *m_staff->analyst, signing("The spread has grown"));
        QCOMPARE(study.revision(), 2);
        QCOMPARE(fingerprintOf(atRevision(study, 1)), fingerprintOf(m_study));
        Evaluator lead(Inputs(study.content, 2));
        CHECK_NEAR(lead.of("precision").levels.last().value("intermediate.sd"), 1.5 * std::sqrt(30.0 / 29), 1e-12);
        QVERIFY(ValidatedMethod(lead).uncertainty().at(25).expanded > 2 * 1.5);
        QCOMPARE(study.content.analytes[0], m_study.content.analytes[0]);
    }

    void givesTheLineForTheTestReport() {
        ResultReporter reporter(approvedStudy(m_study, {}, {}));
        const double level = signedValue("uncertainty", {}, "point.1.level");
        CHECK_NEAR(reporter.report("Pb", cellText(level / signedValue("uncertainty", {}, "correction"))).expanded,
                   signedValue("uncertainty", {}, "point.1.expanded"), 1e-12);
        const auto described = [&](const QString& measured, const ResultLimits& limits = {}) {
            const RoutineResult result = reporter.report("Pb", measured, limits);
            return result.statusId() + u' ' + result.decisionId();
        };
        QCOMPARE(described("9"), "reported pass");
        QCOMPARE(described("11"), "reported fail");
        QCOMPARE(described("0.01"), "below-loq pass");
        QCOMPARE(described("<LOQ"), "below-loq pass");
        QCOMPARE(described("0.01", {.upper = 0.02}), "below-loq ");
        QCOMPARE(described("0.01", {.lower = 5}), "below-loq fail");
        QCOMPARE(described("80"), "above-range fail");
        QCOMPARE(described("80", {.upper = 100}), "above-range ");
        QCOMPARE(described("80", {.lower = 5}), "above-range pass");
        QCOMPARE(described("n.d."), "not-a-number ");
        QCOMPARE(reporter.report("Zn", "1").status, RoutineResult::NotInScope);
        // From the study's tables, in Python: u = 0.2746 with ν = 6.97, so k = t(6) = 2.447.
        const RoutineResult typed = reporter.report("Pb", "8,2");
        CHECK_NEAR(typed.k, 2.446912, 1e-6);
        QCOMPARE(typed.line.plain(Language::Polish).simplified(), "(8,20 ± 0,67) µg/L, k = 2,45");
    }

    void aRunThatCannotBeJudgedHoldsResultsBack() {
        for (const char* results : {"100; >500", "100; <LOQ", ">500; >500"}) {
            Study record = onItsOwn(2);
            add(record, 0, "100; 101");
            QVERIFY(chartStates(record.content).front().hold().isEmpty());
            add(record, 1, results);
            QVERIFY2(!chartStates(record.content).front().hold().isEmpty(), results);
        }
    }

    void aRunAddedAfterItsDayWasReviewedIsInTheNextReview() {
        Study record = onItsOwn();
        addThirty(record, "Zn", 100, 1);
        appendEntry(record, {.who = "Manager B",
                             .when = testStamp().when,
                             .action = "reviewed",
                             .revision = 1,
                             .terms = reviewOf(record.content, {day(0), day(29)}).terms()});
        Study late = record;
        add(record, 31, "100");
        QCOMPARE(daysToReview(record, {}).from, day(30));
        applyEdit(late, addRuns(late.content, {{"Zn", day(29), "2", typedResults("120")}}, {}).content,
                  testStamp());
        add(late, 31, "100");
        QCOMPARE(daysToReview(late, {}).from, day(29));
    }

    void correctsAResultAsTheStudyDecided() {
        Content content = simulated::threeMetals().content;
        content.analytes.resize(1);
        Table spikes = content.table(0, "trueness");
        for (Row& row : spikes.rows)
            row.cells[3].text = cellText(0.93 * parseCell(row.cells[3].text).value);
        content.setTable(0, "trueness", spikes);
        const Study study = m_staff->approved(newStudy(testStamp(), content));
        const RoutineResult result = ResultReporter(approvedStudy(study, {}, {})).report({}, "9.5");
        CHECK_NEAR(result.value, 9.5 / 0.93, 0.1);
        QCOMPARE(result.decisionId(), "fail");
    }

    void holdsResultsBackForALimsAndShowsItOnTheHomePage() {
        Study record = watching();
        add(record, 1, "40", "Pb");
        QDir().mkpath(scratch("register"));
        writeScratch("register/renamed.miara", studyToJson(m_study));
        const QString path = writeScratch("register/watch.miara", studyToJson(record));
        const QByteArray samples = unindented(R"(
            sample,analyte,result
            =1+1,Cd,2.04
            007,Pb,3.1
            008,Cd,
        )");
        const Run run =
            runMiara({"result", path, writeScratch("samples.csv", samples), "--csv", scratch("lims.csv")});
        QCOMPARE(run.status, 1);
        const QStringList lines = QString(readFile(scratch("lims.csv"))).split("\r\n");
        CHECK_CONTAINS(lines[1], "'=1+1,Cd,2.04,reported,2.0");
        CHECK_CONTAINS(lines[2], "007,Pb,3.1,do-not-report,,,");
        CHECK_CONTAINS(lines[3], "008,Cd,,not-a-number");
        const StatusRow listed = laboratoryStatus(scratch("register"), {}, Recheck::Everything).rows.at(0);
        QCOMPARE(listed.standing, Standing::OnHold);
        QCOMPARE(listed.actionPath, path);
    }

    void recoversRunsAfterACrash() {
        Study record = onItsOwn(2);
        add(record, 1, "100");
        RecoveryJournal journal(scratch("journal"));
        const QByteArray file = studyToJson(record);
        journal.prepare(file);
        for (int i = 2; i < 5; ++i) {
            const Study before = record;
            add(record, i, "101;99");
            journal.record(before, record, {}, file);
        }
        QDir().mkpath(scratch("crashed"));
        for (const QFileInfo& left : QDir(scratch("journal")).entryInfoList({"*.base", "*.journal"}))
            QFile::copy(left.filePath(), scratch("crashed/" + left.fileName()));
        QCOMPARE(studyToJson(findRecoveredWork(scratch("crashed")).front().study), studyToJson(record));
    }

    void theExampleHasAYearAndOneDrift() {
        const Study record = loadStudy(":/examples/a-year-of-control.miara");
        QVERIFY(verifyRecord(record, nullptr).passed());
        QVERIFY(verifyStudy(studyOf(record.content, {}, {}).study, nullptr).passed());
        QCOMPARE(methodState(filesOfMethod({}, record), {.today = "2025-12-31"}).statement().outcome,
                 Outcome::Pass);
        const QString printed = textOf(reviewProtocol(record, {daysToReview(record)}));
        QCOMPARE(printed.count("lost strength"), 1);
        CHECK_CONTAINS(printed, "2025-07-01 – 2025-12-31");
        CHECK_CONTAINS(printed, "simulated");
        const Study polish = loadStudy(":/examples/pl/a-year-of-control.miara");
        QVERIFY(verifyRecord(polish, nullptr).passed());
        QVERIFY(verifyStudy(studyOf(polish.content, {}, {}).study, nullptr).passed());
    }
};

const Register<ControlRecordTest> controlRecordTest;

} // namespace miara::test

#include "control_record_test.moc"
