#include "core/dossier/protocol.h"
#include "core/files/files.h"
#include "core/records/study_json.h"
#include "core/records/verification.h"
#include "tests/support/staff.h"
#include "ui/approval/credentials.h"
#include "ui/document.h"

#include <QDir>

#include <random>

namespace miara::test {

/// Three people work on the same few files, each in a window of their own.
class RandomActionsTest : public QObject {
    Q_OBJECT

    struct Person {
        const Signer* signer;
        std::unique_ptr<Document> document{};
    };

    std::mt19937 m_random{12}; // NOLINT(cert-msc32-c,cert-msc51-cpp): the same actions every time
    std::unique_ptr<Staff> m_staff;
    QStringList m_paths;
    QList<QByteArray> m_backups;
    QMap<QString, QSet<QString>> m_approvals; ///< the hashes that each file has held since it was last replaced
    QMap<QString, QByteArray> m_checked;
    QMap<QString, int> m_done;

    qsizetype below(qsizetype count) { return static_cast<qsizetype>(m_random() % static_cast<unsigned>(count)); }

    void signAtRandom(Person& person) {
        Study study = person.document->study();
        QStringList possible = signingMeanings() + QStringList(4, "approved") + QStringList(3, "prepared") +
                               QStringList(2, "revision") + QStringList(4, "revalidated") +
                               QStringList(2, "revalidation");
        if (below(10) > 0)
            possible.removeIf(
                [&](const QString& meaning) { return !orderObjection(workflowOf(study), meaning).isEmpty(); });
        const QString meaning = possible[below(possible.size())];
        const Laboratory* laboratory =
            below(person.signer == m_staff->stranger.get() ? 2 : 8) == 0 ? nullptr : &m_staff->laboratory;
        if (!Staff::sign(study, *person.signer, {meaning, "This is the simulated reason", {}, laboratory})
                 .isEmpty())
            return;
        person.document->applySigned(study);
        ++m_done[meaning];
        if (below(6) > 0)
            person.document->save(below(2) == 0);
    }

    void act(Person& person) {
        const QString path = m_paths[below(m_paths.size())];
        const qsizetype choice = person.document ? below(20) : 0;
        if (choice < 5) {
            person.document.reset();
            // The lock only prevents accidents, and another computer's may be stale; the guard must hold without
            // it.
            QFile::remove(path + ".lock");
            auto file = std::make_unique<StudyFile>(path, person.signer->name());
            const Study study = file->load();
            person.document = std::make_unique<Document>(study, std::move(file), [] { return testStamp(); });
        } else if (choice < 7) {
            person.document->edit(
                contentWith("blanks", {QString::number(below(100)), "7"}, {}, person.document->content()));
        } else if (choice < 15) {
            signAtRandom(person);
        } else if (choice == 15) {
            person.document->save(true);
        } else if (choice < 18) {
            QFile::remove(path + ".lock");
            person.document->saveAs(path);
            ++m_done["save as"];
        } else if (choice == 18) {
            const QStringList targets =
                m_paths + QStringList{scratch("manager.miara-key"), scratch("example.miara-lab")};
            ++m_done["export"];
            writeFile(targets[below(targets.size())], "%PDF");
            QFAIL("an export replaced one of Miara's files");
        } else {
            const QByteArray backup = m_backups[below(m_backups.size())];
            writeScratch(QFileInfo(path).fileName(),
                         below(4) == 0 ? QByteArray(backup).replace("\"0.21\"", "\"0.29\"") : backup);
            m_approvals.remove(path);
            ++m_done["replace"];
        }
    }

    void checkFile(const QString& path) {
        if (const QByteArray bytes = readFile(path);
            std::exchange(m_checked[path], bytes) == bytes && m_approvals.contains(path))
            return;
        const Study study = loadStudy(path);
        const bool intact = integrityFaults(study).isEmpty();
        QSet<QString> held;
        for (int revision = 1; revision <= study.revision() && intact; ++revision)
            if (const Entry approval = workflowOf(atRevision(study, revision)).signature("approved");
                approval.exists())
                held << approval.hash;
        QVERIFY2(held.contains(m_approvals[path]), "an approved revision was lost");
        m_approvals[path] = held;
        if (study.history.size() < 20 && intact && below(10) == 0)
            m_backups << readFile(path);
    }

    void checkPrinting(const Document& document) {
        const int revision = document.workflow().inForce();
        if (revision == 0 || revision > document.study().revision() ||
            !buildProtocol(document.study(),
                           {.form = "annex-4", .revision = revision, .approvalContext = document.approvalContext()})
                 .inForce)
            return;
        ++m_done["printed as approved"];
        const Study onDisk = loadStudy(document.path());
        const Verification verified = verifyStudy(onDisk, &m_staff->laboratory);
        QVERIFY2(verified.passed(), qPrintable(Text::join(verified.faults).plain(Language::English)));
        QCOMPARE(verified.fingerprint, fingerprintOf(atRevision(document.study(), revision)));
        QVERIFY(!workflowIn(onDisk, {m_staff->laboratory}).withdrawal.exists());
    }

private slots:
    void noApprovalIsLostOrFaked() {
        m_staff = std::make_unique<Staff>();
        useLaboratory(scratch("example.miara-lab"), m_staff->laboratory);
        for (const char* name : {"a.miara", "b.miara", "c.miara"}) {
            m_backups << studyToJson(Staff::draft());
            m_paths << writeScratch(name, m_backups.last());
        }
        std::array<Person, 3> people{
            {{m_staff->analyst.get()}, {m_staff->manager.get()}, {m_staff->stranger.get()}}};
        for (int step = 0; step < 4000 && !QTest::currentTestFailed(); ++step) {
            Person& person = people[static_cast<std::size_t>(below(5) / 2)];
            problemOf([&] { act(person); });
            for (const QString& path : std::as_const(m_paths))
                checkFile(path);
            if (person.document)
                checkPrinting(*person.document);
        }
        qInfo() << m_done;
        for (const QString& action :
             signingMeanings() + QStringList{"save as", "export", "replace", "printed as approved"})
            QVERIFY2(m_done.value(action) >= 5, qPrintable(action));
    }
};

const Register<RandomActionsTest> randomActionsTest;

} // namespace miara::test

#include "random_actions_test.moc"
