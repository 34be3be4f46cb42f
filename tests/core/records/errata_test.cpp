#include "core/dossier/protocol.h"
#include "core/export/exports.h"
#include "core/files/files.h"
#include "core/records/errata_review.h"
#include "core/records/laboratory_file.h"
#include "core/records/register.h"
#include "core/records/study_file.h"
#include "core/records/study_json.h"
#include "core/records/verification.h"
#include "core/study/digest.h"
#include "tests/support/driver.h"
#include "tests/support/simulated_method.h"

#include <QLabel>

namespace miara::test {

class ErrataTest : public QObject {
    Q_OBJECT

    /// Made, signed and printed by Miara 0.1.0, which called it fit.
    static QString fixture(const QString& name = "called-fit.miara") {
        return sourcePath("tests/fixtures/format-1/" + name);
    }

    /// Signed again as its keys' holder could, with other results.
    static Study resigned(Study study, const std::function<void(QList<Result>&)>& change) {
        const Signer signer(makeKey("Analyst A", "simulated password"), "simulated password");
        study.history.removeIf([](const Entry& entry) { return entry.signature.isPresent(); });
        change(study.signedResults.results);
        Entry entry{signer.name(),
                    testStamp().when,
                    "prepared",
                    {},
                    1,
                    {},
                    {study.id, revisionDigest(study), signer.publicKey()}};
        entry.signature.value = signer.sign(statementDigest(entry, hashBefore(study, study.history.size())));
        appendEntry(study, entry);
        return study;
    }

private slots:
    void theDocumentListsEachOne() {
        const QString document = readFile(sourcePath("docs/errata.md"));
        QCOMPARE(errata().size(), erratumCount);
        for (qsizetype i = 0; i < errata().size(); ++i) {
            const Erratum& erratum = errata()[i];
            QCOMPARE(erratum.number(), i + 1);
            const QString keys = erratum.keys.isEmpty() ? "none" : "`" + erratum.keys.join("`, `") + "`";
            CHECK_CONTAINS(document, QString("| %1 | %2 | %3 | %4 |")
                                         .arg(i + 1)
                                         .arg(erratum.version, erratum.wrong.plain(Language::English), keys));
        }
        QVERIFY(errataAfter("0.1.0").all() && errataAfter(programVersion()).none());
    }

    void verifyPassesAndSaysWhatWouldChange() {
        const Run run = runMiara({"verify", fixture()});
        QCOMPARE(run.status, 0);
        for (const char* words : {"Erratum 22 (Miara 0.2.0)", "The verdict would change, from “fit” to “not fit”",
                                  "top-down, relative_u"})
            CHECK_CONTAINS(run.out, words);
        QVERIFY(!run.out.contains("Erratum 1 ") && !run.out.contains("Erratum 26"));
    }

    void itPrintsAsItWasSigned() {
        const QString printed = runMiara({"report", fixture(), "--form", "all"}).out.simplified();
        CHECK_CONTAINS(printed,
                       QRegularExpression("as it was signed with Miara 0.1.0[^!]*Its verdict would change"));
        // The layout is today's, but each verdict, each line of Form 29 and each number is as Miara 0.1.0 printed
        // it.
        const QString earlier = readFile(fixture("called-fit.txt"));
        const QString report = earlier.section("== Form 29", 1).section("Prepared by", 0, 0);
        QVERIFY(report.count(u'\n') > 15);
        for (const QString& line : earlier.split(u'\n'))
            if (line.startsWith("✓") || report.contains(line))
                CHECK_CONTAINS(printed, line.simplified());
        QCOMPARE(numbersMissing(earlier.section("== Annex: History", 0, 0).section(u'\n', 1), printed),
                 QStringList());
    }

    void anyOtherDifferenceFails() {
        const Study study = loadStudy(fixture());
        QVERIFY(verifyStudy(resigned(study, [](QList<Result>&) {}), nullptr).passed());
        // The second is a key that an erratum names, with a figure that Miara 0.1.0 never gave.
        for (const auto& [analysis, key] : {std::pair("precision", "mean"), std::pair("top-down", "relative_u")}) {
            const Study forged = resigned(study, [&, analysis = analysis, key = key](QList<Result>& results) {
                std::ranges::find(results, analysis, &Result::analysis)->values[key] *= 1.01;
            });
            CHECK_CONTAINS(Text::join(verifyStudy(forged, nullptr).faults).plain(Language::English), key);
        }
    }

    void everyDifferenceLiesInKeysThatAnErratumNames() {
        simulated::Noise noise(710);
        const QList<QMap<QString, QString>> oddities{
            {},
            {{"unit", "mg/m3"}},
            {{"linearity.unit", "mg/L"}},
            {{"linearity.unit", "mol/L"}},
            {{"intended_use", ""}},
            {{"include.nordtest", "yes"}, {"uncertainty.approach", "nordtest"}},
            {{"conformity.result", "9"}, {"conformity.upper", "10"}},
            {{"uncertainty.target", "15"}},
            {{"trueness.bias", "0.3 µg/L"}},
            {{"limits.method", "blank"}, {"linearity.curve", "through-origin"}}};
        int affected = 0;
        for (int trial = 0; trial < 90; ++trial) {
            const double recovery = noise.uniform(0.8, 1.05);
            Study study{{validationOf({.recovery = [=](double level) { return level < 5 ? recovery : 0.95; },
                                       .readings = 1 + trial % 4,
                                       .duplicates = trial % 2},
                                      noise)}};
            simulated::setAll(study.content, oddities[trial % oddities.size()]);
            study.signedResults = {"0.1.0", calculateAll(study.content, nullptr, errataAfter("0.1.0"))};
            const ErrataReview review = reviewErrata(study);
            QVERIFY(review.unexplained.isEmpty() && review.isAffected() == review.affecting.any());
            affected += review.isAffected() ? 1 : 0;
        }
        QVERIFY(affected > 45);
    }

    void theRegisterAndTheWindowMarkIt() {
        QDir().mkpath(scratch("errata"));
        const QString path = writeScratch("errata/study.miara", readFile(fixture()));
        const RegisterEntry entry = readRegister(scratch("errata")).at(0);
        QVERIFY(entry.verdictWouldChange && entry.fault.isEmpty());
        CHECK_CONTAINS(entry.errata.plain(Language::English), "22");
        Driver driver;
        driver.window.openPath(path);
        driver.goTo("report");
        CHECK_CONTAINS(driver.verdict(), "The method is fit");
        CHECK_CONTAINS(driver.find<QLabel>("banner")->text(), "Its verdict would change");
    }

    void aNewRevisionTakesTodaysRulesAndKeepsTheOld() {
        Study study = loadStudy(fixture());
        signStudy(study, Signer(makeKey("Analyst A", "simulated password"), "simulated password"),
                  {"revision", "Reviewed after the errata", testStamp().when}, {});
        study = studyFromJson(studyToJson(study));
        QVERIFY(integrityFaults(study).isEmpty());
        QCOMPARE(buildProtocol(study, {"29"}).findings.last().verdict, Outcome::Fail);
        QCOMPARE(buildProtocol(study, {.revision = 1}).findings.last().verdict, Outcome::Pass);
    }

    void theSharedStudyVerifies() {
        const QString path = sharedPath("reference/released/approved-as-fit-by-0.1.0.miara");
        if (path.isEmpty())
            QSKIP("The shared material is not beside the project.");
        const Run run = runMiara({"verify", path});
        QCOMPARE(run.status, 0);
        CHECK_CONTAINS(run.out, "Erratum 22");
        CHECK_CONTAINS(run.out, "The verdict would change");
    }

    void formatTwoVerifies() {
        const Study study = loadStudy(sourcePath("tests/fixtures/format-2/approved.miara"));
        QVERIFY(study.content.table(0, "trueness").columns.contains("expanded_reference"));
        const Laboratory laboratory = loadLaboratory(sourcePath("tests/fixtures/format-2/laboratory.miara-lab"));
        QVERIFY(workflowOf(study).inForce() == 2 && verifyStudy(study, &laboratory).passed());
        QCOMPARE(workflowOf(study).approval.terms.value("next_review"), "2099-01-31");
    }

    void formatTwoWithARuleSetVerifies() {
        const Study study = loadStudy(sourcePath("tests/fixtures/format-2/simulated-residues.miara"));
        QVERIFY(workflowOf(study).inForce() == 1 && verifyStudy(study, nullptr).passed());
        QCOMPARE(workflowOf(study).approval.terms.value("rules"), "confirmed");
    }
};

const Register<ErrataTest> errataTest;

} // namespace miara::test

#include "errata_test.moc"
