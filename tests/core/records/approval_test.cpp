#include "core/control/laboratory_status.h"
#include "core/dossier/protocol.h"
#include "core/export/exports.h"
#include "core/files/files.h"
#include "core/records/laboratory_file.h"
#include "core/records/study_file.h"
#include "core/records/study_json.h"
#include "core/records/verification.h"
#include "core/study/digest.h"
#include "tests/support/suite.h"

#include <QJsonDocument>

namespace miara::test {

class ApprovalTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Signer> m_analyst;
    std::unique_ptr<Signer> m_manager;
    std::unique_ptr<Signer> m_stranger;
    Laboratory m_laboratory;
    Study m_approved;

    static Study draft() {
        return newStudy(testStamp(), contentWith("calibration", {"1|0.11|0.12", "2|0.21|0.20", "3|0.31|0.32"},
                                                 {{"method", "Simulated method"},
                                                  {"linearity.least_r", "0.98"},
                                                  {"equipment", "Balance W-2"}}));
    }

    static QString sign(Study& study, const Signer& signer, const QString& meaning,
                        const Laboratory* laboratory = nullptr, const QString& comment = {}) {
        return problemOf([&] {
            signStudy(study, signer, {meaning, comment, testStamp().when, laboratory}, calculateAll(study.content));
        });
    }

    [[nodiscard]] Study approve(Study study) const {
        sign(study, *m_analyst, "prepared", &m_laboratory);
        sign(study, *m_manager, "approved", &m_laboratory);
        return study;
    }

    static QString faults(const Study& study, const Laboratory* laboratory = nullptr) {
        return Text::join(verifyStudy(study, laboratory).faults).plain(Language::English);
    }

    /// As a forger would leave it: with every hash that needs no key made right again.
    static Study rehashed(Study study) {
        for (qsizetype i = 0; i < study.history.size(); ++i)
            study.history[i].hash = entryHash(study.history[i], hashBefore(study, i));
        study.sealIntact = true;
        return study;
    }

    /// Every document that differs from `value` in one value, one removed member or item, or two swapped items.
    static void forEachTampering(const QJsonValue& value, const QString& place,
                                 const std::function<void(const QJsonValue&, const QString&)>& visit) {
        if (value.isObject()) {
            for (const QString& key : value.toObject().keys()) {
                QJsonObject changed = value.toObject();
                changed.remove(key);
                if (value[key] != QJsonValue(""))
                    visit(changed, place + "/-" + key);
                forEachTampering(value[key], place + "/" + key, [&](const QJsonValue& inner, const QString& at) {
                    changed[key] = inner;
                    visit(changed, at);
                });
            }
        } else if (value.isArray()) {
            const QJsonArray items = value.toArray();
            for (qsizetype i = 0; i < items.size(); ++i) {
                QJsonArray changed = items;
                changed.removeAt(i);
                visit(changed, place + "/-" + QString::number(i));
                changed.insert(i == 0 ? changed.size() : i - 1, items[i]);
                if (changed != items)
                    visit(changed, place + "/moved");
                changed = items;
                forEachTampering(items[i], place + "/" + QString::number(i),
                                 [&](const QJsonValue& inner, const QString& at) {
                                     changed[i] = inner;
                                     visit(changed, at);
                                 });
            }
        } else {
            visit(value.isString() ? QJsonValue(value.toString() + "1") : QJsonValue(value.toDouble() + 1), place);
        }
    }

private slots:
    void initTestCase() {
        const auto signer = [](const char* name) {
            return std::make_unique<Signer>(makeKey(name, "simulated password"), "simulated password");
        };
        m_analyst = signer("Analyst A");
        m_manager = signer("Manager B");
        m_stranger = signer("Manager B");
        m_laboratory = {
            {{"laboratory.name", "Example laboratory"}},
            {{"Analyst A", "analyst", m_analyst->publicKey()}, {"Manager B", "manager", m_manager->publicKey()}}};
        signLaboratory(m_laboratory, *m_manager, testStamp().when);
        m_approved = approve(draft());
        QCOMPARE(workflowOf(m_approved).state, State::Approved);
        QCOMPARE(faults(m_approved, &m_laboratory), "");
    }

    void anyChangeFailsVerification() {
        Study study = m_approved;
        sign(study, *m_analyst, "revision", &m_laboratory, "A typing error");
        applyEdit(study, contentWith("blanks", {"0.1", "0.2"}, {}, study.content), testStamp());
        study = approve(study);
        int tried = 0;
        forEachTampering(QJsonDocument::fromJson(studyToJson(study)).object(), {},
                         [&](const QJsonValue& document, const QString& place) {
                             ++tried;
                             Study read;
                             if (!problemOf([&] {
                                      read = studyFromJson(QJsonDocument(document.toObject()).toJson());
                                  }).isEmpty())
                                 return;
                             QVERIFY2(!verifyStudy(read, nullptr).passed(), qPrintable(place));
                             // Without a key, a forger can at most cut the approval off the end.
                             const Study forged = rehashed(read);
                             const bool same = studyToJson(forged) == studyToJson(study);
                             QVERIFY2(same || workflowOf(forged).state != State::Approved ||
                                          !verifyStudy(forged, nullptr).passed(),
                                      qPrintable(place));
                         });
        QVERIFY(tried > 1000);
    }

    void layoutDoesNotMatter() {
        const QJsonDocument document = QJsonDocument::fromJson(studyToJson(m_approved));
        for (const QByteArray& bytes :
             {document.toJson(QJsonDocument::Compact), document.toJson().replace("\n", "\r\n")}) {
            QCOMPARE(faults(studyFromJson(bytes), &m_laboratory), "");
            QCOMPARE(fingerprintOf(studyFromJson(bytes)), fingerprintOf(m_approved));
        }
    }

    void eachRefusalHasItsOwnMessage() {
        Study moved = approve(draft());
        moved.history.last().signature = m_approved.history.last().signature;
        CHECK_CONTAINS(faults(rehashed(moved)), "was made for another study");
        CHECK_CONTAINS(
            problemOf([] { const Signer signer(makeKey("Analyst A", "simulated password"), "another password"); }),
            "Wrong password");

        Study study = draft();
        CHECK_CONTAINS(sign(study, *m_manager, "approved"), "prepared first");
        QCOMPARE(sign(study, *m_manager, "prepared"), "");
        CHECK_CONTAINS(sign(study, *m_analyst, "approved", &m_laboratory), "only a manager may approve");
        CHECK_CONTAINS(sign(study, *m_stranger, "approved", &m_laboratory), "not on the laboratory's staff list");
        CHECK_CONTAINS(sign(study, *m_manager, "approved", &m_laboratory), "their own work");
        CHECK_CONTAINS(sign(study, *m_stranger, "approved"), "their own work");
        // Without the list the analyst can approve, but not past an auditor who has it.
        QCOMPARE(sign(study, *m_analyst, "approved"), "");
        QCOMPARE(faults(study), "");
        CHECK_CONTAINS(faults(study, &m_laboratory), "only a manager may approve");
    }

    void aLaboratoryMayAllowSelfApproval() {
        Laboratory laboratory = m_laboratory;
        laboratory.selfApproval = true;
        Study study = draft();
        for (const char* meaning : {"prepared", "approved"})
            QCOMPARE(sign(study, *m_manager, meaning, &laboratory), "");
        CHECK_CONTAINS(plainText(buildProtocol(study, {}).sections[0].blocks, Language::English),
                       "Approved by the person who prepared it");
        CHECK_CONTAINS(faults(study, &m_laboratory), "their own work");
        laboratory.selfApproval = false;
        laboratory.selfApprovalUntil = testStamp().when;
        QCOMPARE(faults(study, &laboratory), "");
    }

    void peopleCanLeave() {
        Laboratory later = m_laboratory;
        later.staff[0].until = testStamp().when;
        QCOMPARE(faults(m_approved, &later), "");
        Study study = draft();
        CHECK_CONTAINS(sign(study, *m_analyst, "prepared", &later), "was not in use");
        saveLaboratory(scratch("forged.miara-lab"), later);
        CHECK_CONTAINS(problemOf([] { loadLaboratory(scratch("forged.miara-lab")); }),
                       "changed after its manager signed it");
        CHECK_CONTAINS(problemOf([&] { signLaboratory(later, *m_stranger, testStamp().when); }), "Only a manager");
    }

    void anEditVoidsASignatureEvenIfUndone() {
        Study study = draft();
        const Content before = study.content;
        sign(study, *m_analyst, "prepared");
        applyEdit(study, contentWith("blanks", {"1"}, {}, before), testStamp());
        applyEdit(study, before, testStamp(), "undo");
        QCOMPARE(workflowOf(study).state, State::Draft);
        CHECK_CONTAINS(plainText(buildProtocol(study, {}).sections[0].blocks, Language::English), "is void");
        Study approved = m_approved;
        CHECK_CONTAINS(problemOf([&] { applyEdit(approved, {}, testStamp(), "edit", "why not"); }),
                       "cannot be changed");
    }

    void aSupersededRevisionPrintsAsItWas() {
        Study study = m_approved;
        QCOMPARE(sign(study, *m_manager, "revalidation", &m_laboratory, "New balance"), "");
        QCOMPARE(faults(study) + fingerprintOf(study), fingerprintOf(m_approved));
        sign(study, *m_analyst, "revision", &m_laboratory, "Revalidation");
        applyEdit(study, contentWith("calibration", {"1|5", "2|9", "3|15"}, {}, study.content), testStamp());
        const Report old = buildProtocol(approve(study), {"38", allAnalytes, 1});
        QCOMPARE(old.banner.plain(Language::English) + old.fingerprint, "SUPERSEDED" + fingerprintOf(m_approved));
        CHECK_NEAR(old.findings[0].value("slope"), 0.1, 1e-12);
        QCOMPARE(buildProtocol(study, {"38"}).banner.plain(Language::Polish), "WERSJA ROBOCZA");
    }

    void reprintsWhatAnEarlierMiaraSigned() {
        Study study = draft();
        QList<Result> earlier = calculateAll(study.content);
        std::ranges::find(earlier, "linearity", &Result::analysis)->values["slope"] = 0.12345;
        signStudy(study, *m_analyst, {"prepared", {}, testStamp().when}, earlier);
        CHECK_CONTAINS(sign(study, *m_manager, "approved"), "calculates other results");
        signStudy(study, *m_manager, {"approved", {}, testStamp().when}, earlier);
        const Report report = buildProtocol(study, {"38"});
        const QString words = plainText(report.sections[0].blocks, Language::English);
        CHECK_CONTAINS(report.banner.plain(Language::English), "NOT VERIFIED");
        CHECK_CONTAINS(words, "y = 0.12345·x");
        CHECK_CONTAINS(words, "These are the figures as signed");
        CHECK_CONTAINS(faults(study), "slope: signed as 0.12345, calculated now as 0.1");
    }

    void aChangedStudyNeverPrintsAsApproved() {
        const Study changed = studyFromJson(studyToJson(m_approved).replace("\"0.21\"", "\"0.22\""));
        for (const Study& study : {changed, studyFromJson(studyToJson(changed)), rehashed(changed)}) {
            const Report report = buildProtocol(study, {});
            CHECK_CONTAINS(report.banner.plain(Language::English), "NOT VALID");
            QVERIFY(!plainText(report.sections[0].blocks, Language::English).contains("signed electronically"));
        }
    }

    void theHomePageListsAFolder() {
        QVERIFY(QDir().mkpath(scratch("folder/2026")));
        Study waiting = draft();
        sign(waiting, *m_analyst, "prepared");
        writeScratch("folder/2026/a.miara", studyToJson(m_approved));
        writeScratch("folder/b.miara", studyToJson(waiting));
        writeScratch("folder/c.miara", "{");
        const LaboratoryStatus status = laboratoryStatus(scratch("folder"), {}, Recheck::Everything);
        QCOMPARE(status.rows.size(), 2);
        QCOMPARE(status.rows[0].equipment, "Balance W-2");
        CHECK_CONTAINS(status.rows[1].approval.plain(Language::English), "revision 1: awaits approval");
        CHECK_CONTAINS(status.unreadable.at(0).problem.plain(Language::English), "is not valid JSON");
    }

    // These files stand for every released format. They are never written again.
    void releasedFormatsStillVerify() {
        const Laboratory laboratory = loadLaboratory(sourcePath("tests/fixtures/format-1/laboratory.miara-lab"));
        const Study study = loadStudy(sourcePath("tests/fixtures/format-1/approved.miara"));
        QCOMPARE(faults(study, &laboratory), "");
        QCOMPARE(study.revision(), 2);
        QCOMPARE(workflowOf(study).state, State::Approved);
        QCOMPARE(fingerprintOf(study), readFile(sourcePath("tests/fixtures/format-1/fingerprint.txt")).trimmed());
        QCOMPARE(Signer(loadKey(sourcePath("tests/fixtures/format-1/manager.miara-key")), "simulated password")
                     .publicKey(),
                 laboratory.signerKey);
    }
};

const Register<ApprovalTest> approvalTest;

} // namespace miara::test

#include "approval_test.moc"
