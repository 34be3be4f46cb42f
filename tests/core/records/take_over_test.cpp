#include "core/analyses/report/take_over.h"
#include "core/dossier/protocol.h"
#include "core/export/exports.h"
#include "core/files/files.h"
#include "core/records/study_file.h"
#include "core/records/study_json.h"
#include "core/study/editing.h"
#include "tests/support/driver.h"
#include "tests/support/simulated_method.h"
#include "tests/support/staff.h"

#include <QTextBrowser>

namespace miara::test {

class TakeOverTest : public QObject {
    Q_OBJECT

    Staff m_staff;
    Study m_source;

    static Content ofLead(unsigned seed, double scale = 1, const QString& unit = "µg/L") {
        simulated::Noise noise(seed);
        Content content = validationOf({}, noise, scale, unit);
        content.analytes[0].name = "Pb";
        return content;
    }

    /// With precision and trueness of its own, and no standards or blanks.
    static Study nextYears(double scale = 1, const QString& unit = "µg/L") {
        Content content = ofLead(2, scale, unit);
        content.setSetting(allAnalytes, "matrix", "Sea water");
        content.setSetting(allAnalytes, "limits.method", "blank");
        content.analytes[0].tables.remove("calibration");
        content.analytes[0].tables.remove("blanks");
        return newStudy(testStamp(), content);
    }

    [[nodiscard]] Study taken(Study study) const {
        applyEdit(study, takeOver(study, m_source, {}).content, testStamp(), takenOver::action);
        return study;
    }

    static QString saved(const QString& folder, const QString& name, const Study& study) {
        QDir().mkpath(scratch(folder));
        return writeScratch(folder + u'/' + name, studyToJson(study));
    }

private slots:
    void initTestCase() { m_source = m_staff.approved(newStudy(testStamp(), ofLead(1))); }

    void theFiguresAreThoseOfTheApprovedStudy() {
        const Study study = taken(nextYears());
        for (const auto& [step, key] : {std::pair("linearity", "slope"), {"limits", "lod"}, {"limits", "loq"}}) {
            QVERIFY2(findingsOf(m_source.content, step).has(key), key);
            QCOMPARE(findingsOf(study.content, step).value(key), findingsOf(m_source.content, step).value(key));
        }
        QCOMPARE(findingsOf(study.content, "report").verdict, Outcome::Pass);
        for (const char* form : {"29", "38", "18"})
            for (const Language language : {Language::English, Language::Polish})
                CHECK_CONTAINS(plainText(buildProtocol(study, {form}).sections[0].blocks, language),
                               fingerprintOf(m_source));
    }

    void theyAreConvertedToTheStudysUnit() {
        const Study study = taken(nextYears(0.001, "mg/L"));
        const double loq = findingsOf(m_source.content, "limits").value("loq");
        CHECK_NEAR(findingsOf(study.content, "limits").value("loq"), loq / 1000, 1e-12);
        QCOMPARE(findingsOf(study.content, "report").verdict, Outcome::Pass);
        saved("converted", "water.miara", m_source);
        CHECK_CONTAINS(runMiara({"verify", saved("converted", "sea.miara", m_staff.approved(study))}).out,
                       "is as that study has it");
    }

    void anotherPreparationKeepsItsFactorAndTakesNoLimits() {
        Study study = nextYears();
        study.content.setSetting(allAnalytes, "linearity.sample_factor", "50");
        study = newStudy(testStamp(), study.content);
        CHECK_CONTAINS(plainText(takeOver(study, m_source, {}).account, Language::English),
                       "The limits are not taken over");
        study = taken(study);
        QCOMPARE(findingsOf(study.content, "range").value("level.1.concentration"), 50);
        QCOMPARE(study.content.table(0, "blanks").rows.size(), 0);
        QCOMPARE(findingsOf(study.content, "report").verdict, Outcome::Fail);
    }

    void whatIsCitedCannotBeEdited() {
        Study study = taken(nextYears());
        const auto refusalOf = [&](const std::function<void(Content&)>& change) {
            Content next = study.content;
            change(next);
            return problemOf([&] { applyEdit(study, next, testStamp(), "edit", "A simulated reason"); });
        };
        const QList<std::function<void(Content&)>> changes{
            [](Content& next) { next.analytes[0].tables["blanks"].rows.removeLast(); },
            [](Content& next) { next.setSetting(0, "linearity.curve", "quadratic"); },
            [](Content& next) { next.setSetting(allAnalytes, "unit", "mg/L"); },
            [](Content& next) { next.setSetting(0, takenOver::fingerprint, "0000"); },
            [](Content& next) { next.setSetting(0, takenOver::study, ""); },
            [](Content& next) { next.analytes[0].name = "Cd"; }};
        for (const auto& change : changes)
            CHECK_CONTAINS(refusalOf(change), "cannot be changed");
        QCOMPARE(refusalOf([](Content& next) { next.setSetting(allAnalytes, "limits.loq", "0.9"); }), "");
    }

    void givingUpTakesTheDataAwayAndIsNoReservation() {
        Study study = taken(nextYears());
        applyEdit(study, withCitationsGivenUp(study.content), testStamp(), takenOver::action);
        QVERIFY(citationsIn(study.content).isEmpty());
        QVERIFY(!study.content.analytes[0].tables.contains("calibration"));
        QVERIFY(!plainText(buildProtocol(study, {"29"}).sections[0].blocks, Language::English).contains("deleted"));
        CHECK_CONTAINS(problemOf([&] { withCitationsGivenUp(study.content); }), "Nothing was taken over");
    }

    void eachRefusalGivesItsCause() {
        const auto refusalOf = [](const Study& study, const Study& source) {
            return problemOf([&] { takeOver(study, source, {}); });
        };
        CHECK_CONTAINS(refusalOf(nextYears(), newStudy(testStamp(), ofLead(1))), "This takes an approved study");
        CHECK_CONTAINS(refusalOf(newStudy(testStamp(), ofLead(2)), m_source), "has data of its own here");
        CHECK_CONTAINS(refusalOf(m_source, m_source), "from itself");
        CHECK_CONTAINS(refusalOf(nextYears(1, "mol/L"), m_source), "convert");
        Study other = nextYears();
        other.content.analytes[0].name = "Cd";
        CHECK_CONTAINS(refusalOf(other, m_source), "no analyte of this name");
        Content unfit = ofLead(1);
        unfit.setSetting(allAnalytes, "limits.loq", "0.001");
        CHECK_CONTAINS(refusalOf(nextYears(), m_staff.approved(newStudy(testStamp(), unfit))),
                       "did not find the method fit");
        Study changed = m_source;
        changed.content.analytes[0].tables["blanks"].rows.removeLast();
        CHECK_CONTAINS(refusalOf(nextYears(), changed), "This takes an approved study");
    }

    void theCommandTakesOverAndVerifyComparesWithTheSource() {
        const QString source = saved("cited", "water.miara", m_source);
        const QString path = saved("cited", "sea.miara", nextYears());
        const Run run = runMiara({"take-over", path, "--from", source});
        QCOMPARE(run.status, 0);
        CHECK_CONTAINS(run.out, fingerprintOf(m_source));
        const Study approved = m_staff.approved(loadStudy(path));
        CHECK_CONTAINS(runMiara({"verify", saved("cited", "sea.miara", approved)}).out, "is as that study has it");
        CHECK_EXIT(runMiara({"take-over", path, "--give-up"}), 1, "An approved revision cannot be changed");

        const QString apart = saved("apart", "sea.miara", approved);
        CHECK_CONTAINS(runMiara({"verify", apart}).out, "were not compared with it");
        CHECK_CONTAINS(runMiara({"verify", apart, "--cited", source}).out, "is as that study has it");
        CHECK_CONTAINS(runMiara({"verify", apart, "--cited", path}).error, "which is not cited");
    }

    void verifyFailsDataThatAreNotTheCitedOnes() {
        Content content = taken(nextYears()).content;
        content.analytes[0].tables["blanks"].rows.removeLast();
        saved("miscited", "water.miara", m_source);
        const Run run =
            runMiara({"verify", saved("miscited", "sea.miara", m_staff.approved(newStudy(testStamp(), content)))});
        QCOMPARE(run.status, 1);
        CHECK_CONTAINS(run.error, "are not those of that study");
    }

    void verifySaysThatTheSourceWasWithdrawn() {
        Study source = m_source;
        QCOMPARE(Staff::sign(source, *m_staff.manager,
                             {"withdrawn", "The instrument was sold", {}, &m_staff.laboratory}),
                 "");
        saved("withdrawn", "water.miara", source);
        const Run run = runMiara({"verify", saved("withdrawn", "sea.miara", m_staff.approved(taken(nextYears())))});
        QCOMPARE(run.status, 0);
        CHECK_CONTAINS(run.out, "is not in force today");
    }

    void theWindowTakesOverAndUndoes() {
        Driver driver;
        driver.window.openPath(saved("window", "sea.miara", nextYears()));
        driver.expectFile(saved("window", "water.miara", m_source));
        driver.expectDialog([&](QWidget* dialog) {
            CHECK_CONTAINS(dialog->findChild<QTextBrowser*>("takenOver")->toPlainText(), m_source.id);
            pressButton(dialog, "Take over");
        });
        driver.command("takeOver");
        driver.goTo("linearity");
        CHECK_CONTAINS(driver.verdict(), "The calibration is linear");
        CHECK_CONTAINS(driver.results(), "Taken over from study " + m_source.id);
        driver.command("undo");
        QVERIFY(citationsIn(driver.study().content).isEmpty());
    }
};

const Register<TakeOverTest> takeOverTest;

} // namespace miara::test

#include "take_over_test.moc"
