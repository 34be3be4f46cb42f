#include "core/control/laboratory_status.h"
#include "core/dossier/protocol.h"
#include "core/export/exports.h"
#include "core/files/files.h"
#include "core/records/errata_review.h"
#include "core/records/laboratory_file.h"
#include "core/records/study_file.h"
#include "core/records/study_json.h"
#include "core/records/verification.h"
#include "core/report/signed_words.h"
#include "core/study/digest.h"
#include "tests/support/driver.h"
#include "tests/support/simulated_method.h"

#include <QJsonArray>
#include <QJsonDocument>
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

    /// The steps that each step takes figures from.
    static QStringList sourcesOf(const QString& step) {
        static const QString ofUncertainty = "linearity limits range precision trueness";
        static const QMap<QString, QString> sources{
            {"limits", "linearity precision trueness profile"},
            {"range", "linearity limits precision trueness profile"},
            {"trueness", "precision"},
            {"profile", "precision trueness"},
            {"robustness", "precision"},
            {"budget", ofUncertainty},
            {"budget2", ofUncertainty},
            {"top-down", ofUncertainty},
            {"nordtest", ofUncertainty},
            {"uncertainty",
             ofUncertainty +
                 " budget budget2 top-down nordtest sampling compare interlaboratory stability matrix"}};
        return sources.value(step).split(u' ');
    }

    static bool isNamed(const QStringList& keys, const ResultDifference& difference) {
        return std::ranges::any_of(keys, [&](const QString& key) {
            return QRegularExpression::fromWildcard(key.contains(u':') ? key : key + ":*")
                .match(difference.analysis + u':' + difference.key)
                .hasMatch();
        });
    }

    /// The differences that neither lie in those keys, nor follow from one that does.
    static QStringList strays(const QStringList& keys, const QList<ResultDifference>& differences) {
        QSet<QString> moved;
        for (const ResultDifference& each : differences)
            if (isNamed(keys, each))
                moved << each.analysis;
        const auto follows = [&](const QString& step) {
            return step == "report" ? !(moved - QSet<QString>{step}).isEmpty()
                                    : std::ranges::any_of(sourcesOf(step), [&](const QString& source) {
                                          return moved.contains(source);
                                      });
        };
        QStringList places;
        for (const ResultDifference& each : differences)
            if (!isNamed(keys, each) && !follows(each.analysis))
                places << each.analysis + u':' + each.key;
        places.removeDuplicates();
        return places;
    }

    /// A step that an error stops has no figures; its key is "problem".
    static QList<ResultDifference> differencesBetween(const QList<Result>& earlier, const QList<Result>& later) {
        const auto stops = [](const QList<Result>& results, const QString& step) {
            return std::ranges::any_of(
                results, [&](const Result& result) { return result.analysis == step && isStopped(result); });
        };
        QList<ResultDifference> all = resultDifferences(earlier, later);
        for (const Result& each : earlier)
            if (stops(earlier, each.analysis) && !stops(later, each.analysis)) {
                all.removeIf([&](const ResultDifference& one) { return one.analysis == each.analysis; });
                all << ResultDifference{.analysis = each.analysis, .key = "problem"};
            }
        return all;
    }

    static QList<Content> studiesThatErrataActOn() {
        simulated::Noise noise(710);
        const QList<QMap<QString, QString>> oddities{
            {},
            {{"unit", "mg/m3"}},
            {{"unit", "°C"}},
            {{"linearity.unit", "mg/L"}},
            {{"linearity.unit", "mol/L"}},
            {{"intended_use", ""}},
            {{"matrix", "M1.5; M80"}},
            {{"include.nordtest", "yes"}, {"uncertainty.approach", "nordtest"}},
            {{"conformity.result", "9"}, {"conformity.upper", "10"}},
            {{"uncertainty.target", "15"}},
            {{"trueness.bias", "0.3 µg/L"}},
            {{"include.linearity", "no"}, {"include.limits", "no"}},
            {{"precision.standard_r", "10 %"}, {"precision.standard_reproducibility", "20 %"}},
            {{"limits.method", "blank"}, {"linearity.curve", "through-origin"}}};
        QList<Content> all;
        for (int trial = 0; trial < 2 * oddities.size(); ++trial) {
            const double recovery = noise.uniform(0.8, 1.05);
            all << validationOf({.recovery = [=](double level) { return level < 5 ? recovery : 0.95; },
                                 .readings = 1 + trial % 4,
                                 .duplicates = trial % 3},
                                noise);
            simulated::setAll(all.last(), oddities[trial % oddities.size()]);
        }
        for (const QString& name : secondReleaseStudies())
            all << loadStudy(ofSecondRelease(name + ".miara")).content;
        all << loadStudy(ofSecondRelease("simulated-residues.miara")).content;
        all << contentWith("stability", {"|0|9.9|10|10.1", "|7|8.7|8.8|8.9"}, {{"include.stability", "yes"}},
                           all.front());
        all << contentWith("stability", {"|0|9.9|10|10.1", "|1M|8.7|8.8|8.9"}, {{"include.stability", "yes"}});
        all << contentWith("sampling", {"A|1|9|10", "A|2|11", "B|1|19|21", "B|2|23"},
                           {{"include.sampling", "yes"}});
        for (const char* name : {"sulfur-in-diesel", "selenomethionine", "flash-point", "ph"})
            all << loadStudy(sourcePath(QString("resources/examples/%1.miara").arg(name))).content;
        all << contentWith("budget.inputs", {"m|2*5||normal|1 %"}, {{"budget.model", "y = m"}});
        return all << loadStudy(fixture()).content;
    }

    static QList<Result> calculated(const Content& content, ErratumSet withheld) {
        Evaluator evaluator(Inputs(content, 0, withheld), {.monteCarlo = false});
        return resultsOf(evaluator);
    }

    /// Made, signed and printed by Miara 0.2.0, through tests/fixtures/make.py.
    static QStringList secondReleaseStudies() {
        return {"trueness-on-one-day", "offset-in-degrees", "curves-of-three-days"};
    }
    static QString ofSecondRelease(const QString& file) { return sourcePath("tests/fixtures/format-2/" + file); }

    static QStringList verdictSigns(const QString& dossier) {
        QStringList signs;
        const QString report = dossier.section("== Form 29", 1).section("Prepared by", 0, 0);
        for (const QRegularExpressionMatch& match : QRegularExpression(R"([✓✗]\W\w+)").globalMatch(report))
            signs << match.captured().simplified();
        return signs;
    }

    /// The figures of Form 29's table that today's has neither as they were, nor in another rounding.
    static QStringList figuresLost(const QString& earlier, const QString& now) {
        const auto figuresIn = [](const QString& dossier) {
            QStringList found;
            const QString table = dossier.section("  Characteristic  ", 1).section("Prepared by", 0, 0);
            for (const QRegularExpressionMatch& match : QRegularExpression(R"(\d+(\.\d+)?)").globalMatch(table))
                found << match.captured();
            return found;
        };
        const auto halfDigit = [](const QString& figure) {
            return 0.5 * std::pow(10.0, -static_cast<double>(figure.section(u'.', 1).size()));
        };
        QStringList lost = figuresIn(earlier).filter(".");
        const QStringList printed = figuresIn(now);
        lost.removeIf([&](const QString& was) {
            return std::ranges::any_of(printed, [&](const QString& is) {
                const double apart = std::abs(was.toDouble() - is.toDouble());
                return apart <= std::max(halfDigit(was), halfDigit(is)) && apart <= 0.05 * was.toDouble();
            });
        });
        return lost;
    }

private slots:
    void theDocumentListsEachOne() {
        const QString document = readFile(sourcePath("docs/errata.md"));
        QCOMPARE(errata().size(), erratumCount);
        QStringList missing;
        for (qsizetype i = 0; i < errata().size(); ++i) {
            const Erratum& erratum = errata()[i];
            QCOMPARE(erratum.number(), i + 1);
            const QString keys = erratum.keys.isEmpty() ? "none" : "`" + erratum.keys.join("`, `") + "`";
            const QString row = QString("| %1 | %2 | %3 | %4 |")
                                    .arg(i + 1)
                                    .arg(erratum.version, erratum.wrong.plain(Language::English), keys);
            if (!document.contains(row)) {
                qInfo().noquote() << row;
                missing << QString::number(i + 1);
            }
        }
        QCOMPARE(missing.join(", "), "");
    }

    void aReleaseLacksTheErrataThatCameAfterIt() {
        QVERIFY(errataAfter("0.1.0").all());
        const ErratumSet afterSecond = errataAfter("0.2.0");
        for (std::size_t position = 0; position < erratumCount; ++position)
            QCOMPARE(afterSecond[position], position >= 35);
        QCOMPARE(errataAfter("0.2.1"), afterSecond);
        // As numbers, not as text; and a draft has no version.
        for (const QString& version : {programVersion(), QString("0.10.0"), QString()})
            QVERIFY2(errataAfter(version).none(), qPrintable(version));
    }

    void verifyPassesAndSaysWhatWouldChange() {
        const Run run = runMiara({"verify", fixture()});
        QCOMPARE(run.status, 0);
        for (const char* words : {"Erratum 22 (Miara 0.2.0)", "The verdict would change, from “fit” to “not fit”",
                                  "top-down, relative_u"})
            CHECK_CONTAINS(run.out, words);
        QVERIFY(!run.out.contains("Erratum 1 "));
        QVERIFY(!run.out.contains("Erratum 26"));
    }

    void itPrintsAsItWasSigned_data() {
        QTest::addColumn<QString>("stem");
        QTest::addColumn<QString>("version");
        QTest::newRow("called-fit") << fixture("called-fit") << "0.1.0";
        for (const QString& name : secondReleaseStudies())
            QTest::newRow(qPrintable(name)) << ofSecondRelease(name) << "0.2.0";
    }

    /// The wording, rounding and layout are today's; the figures and verdicts are not.
    void itPrintsAsItWasSigned() {
        QFETCH(QString, stem);
        QFETCH(QString, version);
        const QString earlier = readFile(stem + ".txt");
        const QString printed = runMiara({"report", stem + ".miara", "--form", "all"}).out;
        CHECK_CONTAINS(printed, "as it was signed with Miara " + version);
        CHECK_CONTAINS(printed, "✓ The method is fit for its intended use.");
        QVERIFY(!printed.contains(QRegularExpression(R"(Level +Quantity +Value)"))); // figures that are only listed
        QVERIFY(verdictSigns(earlier).size() > 5);
        QCOMPARE(verdictSigns(printed), verdictSigns(earlier));
        QCOMPARE(figuresLost(earlier, printed), QStringList());

        const Study study = loadStudy(stem + ".miara");
        const QList<Findings> findings = buildProtocol(study, {"all"}).findings;
        QVERIFY(resultDifferences(study.signedResults.results, {findings.begin(), findings.end()}).isEmpty());
        // The same comparison tells today's calculation from the signed one.
        QVERIFY(!resultDifferences(study.signedResults.results, calculateAll(study.content)).isEmpty());
    }

    void theSecondReleasesStudiesVerify_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QList<int>>("acting");
        QTest::addColumn<QList<int>>("idle");
        QTest::newRow("one day") << "trueness-on-one-day" << QList{36} << QList{22, 39, 43, 47};
        QTest::newRow("degrees") << "offset-in-degrees" << QList{39} << QList{22, 43, 44, 47};
        QTest::newRow("curves") << "curves-of-three-days" << QList{43, 44} << QList{22, 39, 47};
    }

    void theSecondReleasesStudiesVerify() {
        QFETCH(QString, name);
        QFETCH(QList<int>, acting);
        QFETCH(QList<int>, idle);
        const Run run = runMiara({"verify", ofSecondRelease(name + ".miara")});
        QCOMPARE(run.status, 0);
        CHECK_CONTAINS(run.out, "recalculated by the rules of Miara 0.2.0, with no difference");
        for (const int number : acting)
            CHECK_CONTAINS(run.out, QString("Erratum %1 (Miara 0.3.0)").arg(number));
        for (const int number : idle)
            QVERIFY2(!run.out.contains(QString("Erratum %1 ").arg(number)), qPrintable(run.out.left(1500)));
    }

    void routineResultsAreAsTheyWereSigned() {
        for (const QString& name : secondReleaseStudies()) {
            const QJsonArray earlier =
                QJsonDocument::fromJson(readFile(ofSecondRelease(name + ".results.json")))["results"].toArray();
            QStringList arguments{"result", ofSecondRelease(name + ".miara"), "--json"};
            for (const QJsonValue each : earlier)
                arguments << "--value" << each["measured"].toString();
            const Run run = runMiara(arguments);
            QCOMPARE(earlier.size(), 4);
            for (qsizetype i = 0; i < earlier.size(); ++i) {
                for (const char* key : {"status", "line", "decision", "limit"})
                    QCOMPARE(run.result(i).value(key), earlier[i][key]);
                for (const char* key : {"value", "expanded", "k"})
                    CHECK_NEAR(run.result(i).value(key).toDouble(), earlier[i][key].toDouble(), 1e-9);
            }
        }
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

    void everyDifferenceLiesInKeysThatAnErratumNames_data() {
        QTest::addColumn<QString>("version");
        QTest::addColumn<int>("leastActing");
        QTest::newRow("0.1.0") << "0.1.0" << 16;
        QTest::newRow("0.2.0") << "0.2.0" << 6;
    }

    /// Each erratum is added alone to the rules of that release, and held to its own keys.
    void everyDifferenceLiesInKeysThatAnErratumNames() {
        QFETCH(QString, version);
        QFETCH(int, leastActing);
        const ErratumSet later = errataAfter(version);
        ErratumSet acting;
        QStringList faults;
        for (const Content& content : studiesThatErrataActOn()) {
            const QList<Result> asSigned = calculated(content, later);
            for (const Erratum& erratum : errata()) {
                const auto position = static_cast<std::size_t>(erratum.id);
                if (!later[position])
                    continue;
                const QList<ResultDifference> moved =
                    differencesBetween(asSigned, calculated(content, ErratumSet(later).reset(position)));
                acting[position] = acting[position] || !moved.isEmpty();
                if (const QStringList places = strays(erratum.keys, moved); !places.isEmpty())
                    faults << QString("%1: %2").arg(erratum.number()).arg(places.mid(0, 4).join(", "));
            }
        }
        faults.removeDuplicates();
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join(u'\n')));
        QCOMPARE_GE(static_cast<int>(acting.count()), leastActing);
    }

    void aKeyOfAnotherAnalysisExplainsNothing() {
        const QList<ResultDifference> moved{{.analysis = "limits", .key = "loq"},
                                            {.analysis = "limits", .key = "lod"},
                                            {.analysis = "range", .key = "range.low"}};
        QCOMPARE(strays({"limits"}, moved), QStringList());
        QCOMPARE(strays({"limits:loq"}, moved), QStringList{"limits:lod"});
        QCOMPARE(strays({"range", "report"}, moved), (QStringList{"limits:loq", "limits:lod"}));
        for (const Erratum& erratum : errata())
            for (const QString& key : erratum.keys) {
                QVERIFY2(key != "*", qPrintable(QString::number(erratum.number())));
                QVERIFY2(key != "*:*", qPrintable(QString::number(erratum.number())));
            }
    }

    void anErratumOfRoutineResultsIsNamedThoughNoFigureMoves() {
        Study study = loadStudy(ofSecondRelease("curves-of-three-days.miara"));
        study.signedResults.results = calculateAll(study.content);
        const ErrataReview review = reviewErrata(study);
        QCOMPARE(review.numbers().plain(Language::English), "44");
        CHECK_CONTAINS(errataNotice(study, review).plain(Language::English), "routine results could differ");
    }

    void theHomePageAndTheWindowMarkIt() {
        QDir().mkpath(scratch("errata"));
        const QString path = writeScratch("errata/study.miara", readFile(fixture()));
        const StatusRow row = laboratoryStatus(scratch("errata"), {}, Recheck::Everything).rows.at(0);
        CHECK_CONTAINS(row.reasons.value(row.causes.indexOf("erratum")).plain(Language::English), "22");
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
        QCOMPARE(workflowOf(study).inForce(), 2);
        QVERIFY(verifyStudy(study, &laboratory).passed());
        QCOMPARE(workflowOf(study).approval.terms.value("next_review"), "2099-01-31");
    }

    /// It has signed words, two matrices of which one is approved, and data taken over from the study beside it.
    void formatThreeVerifies() {
        const Run run = runMiara({"verify", sourcePath("tests/fixtures/format-3/two-matrices.miara")});
        QVERIFY2(run.status == 0, qPrintable(run.out));
        CHECK_CONTAINS(run.out, "Scope of the method: X (Water)");
        CHECK_CONTAINS(run.out, "is as that study has it");
    }

    void formatThreeWithOrganismsVerifies() {
        for (const char* name : {"colony-count", "detection"}) {
            const Run run = runMiara({"verify", sourcePath(QString("tests/fixtures/format-3/%1.miara").arg(name))});
            QVERIFY2(run.status == 0, qPrintable(run.out));
            CHECK_CONTAINS(run.out, "with no difference");
        }
    }

    /// Its budget has an input of every distribution.
    void formatTwoWithMonteCarloVerifies() {
        const QString path = ofSecondRelease("monte-carlo.miara");
        QVERIFY(readFile(path).contains("monte_carlo.shortest.low"));
        const Run run = runMiara({"verify", path});
        QVERIFY2(run.status == 0, qPrintable(run.out));
        CHECK_CONTAINS(run.out, "recalculated by the rules of Miara 0.2.0, with no difference");
    }

    void formatTwoWithARuleSetVerifies() {
        const Study study = loadStudy(sourcePath("tests/fixtures/format-2/simulated-residues.miara"));
        QCOMPARE(workflowOf(study).inForce(), 1);
        QVERIFY(verifyStudy(study, nullptr).passed());
        QCOMPARE(workflowOf(study).approval.terms.value("rules"), "confirmed");
    }
};

const Register<ErrataTest> errataTest;

} // namespace miara::test

#include "errata_test.moc"
