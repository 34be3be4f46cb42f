#include "core/dossier/protocol.h"
#include "core/dossier/study_verdict.h"
#include "core/export/exports.h"
#include "core/files/files.h"
#include "core/records/study_json.h"
#include "core/study/editing.h"
#include "tests/support/driver.h"
#include "tests/support/simulated_method.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QLabel>
#include <QTextBrowser>

namespace miara::test {

class ReservationsTest : public QObject {
    Q_OBJECT

    static Study good() {
        simulated::Noise noise(1);
        return newStudy(testStamp(), validationOf({}, noise));
    }
    static QString reservations(const Study& study, qsizetype analyte = 0) {
        Evaluator evaluator = evaluatorFor(study, analyte);
        return Text::join(verdictOf(evaluator).reservations, "\n")
            .plain(Language::English)
            .replace(QChar::Nbsp, u' ');
    }
    static void edit(Study& study, const std::function<void(Content&)>& change, const QString& action = "edit") {
        Content next = study.content;
        change(next);
        applyEdit(study, next, testStamp(), action, "A simulated reason");
    }
    static void editTable(Study& study, const QString& id, const std::function<void(Table&)>& change,
                          const QString& action = "edit") {
        edit(
            study,
            [&](Content& content) {
                Table table = content.table(0, id);
                change(table);
                content.setTable(0, id, table);
            },
            action);
    }
    static QString open(Driver& driver, const Study& study) {
        QString path = writeScratch(study.id + ".miara", studyToJson(study));
        driver.window.openPath(path);
        driver.settle();
        return path;
    }

private slots:
    void namesValuesThatWereDeletedOrReplaced() {
        Study study = good();
        const Table blanks = study.content.table(0, "blanks");
        editTable(study, "blanks", [](Table& table) { std::swap(table.rows[0], table.rows[5]); });
        editTable(study, "blanks", [](Table& table) { table.setCell(10, 0, {"7"}); });
        editTable(
            study, "blanks", [](Table& table) { table.rows.removeLast(); }, "undo");
        QVERIFY(!reservations(study).contains("deleted"));
        editTable(study, "blanks", [](Table& table) { table.rows.removeAt(2); });
        edit(study, [](Content& content) { content.analytes[0].name = "Renamed"; });
        editTable(study, "blanks", [](Table& table) { table.setCell(1, 0, {"0"}); });
        CHECK_CONTAINS(reservations(study), "LOD and LOQ: 2 values deleted or replaced after entry");
        CHECK_CONTAINS(reservations(study), blanks.cell(2, 0).text);
        editTable(study, "blanks", [&](Table& table) { table = blanks; });
        CHECK_CONTAINS(reservations(study), "1 value deleted or replaced after entry: 0.");
    }

    void namesCriteriaChangedAfterTheData() {
        Study study = good();
        const auto set = [&](const char* key, const char* value) {
            edit(study, [&](Content& content) { content.setSetting(allAnalytes, key, value); });
        };
        set("selectivity.difference", "5 %");
        QVERIFY(!reservations(study).contains("after data"));
        set("uncertainty.target", "25 %");
        set("uncertainty.target", "30 %");
        set("trueness.bias", "9 %");
        CHECK_CONTAINS(reservations(study), "“Target U” was changed after data were entered, from 20 % to 30 %.");
        CHECK_CONTAINS(reservations(study), "“Largest bias” was set only after data were entered, to 9 %.");
        set("uncertainty.target", "20 %");
        QVERIFY(!reservations(study).contains("Target U"));
        edit(study,
             [](Content& content) { content = contentWith("criteria", {"trueness.bias|1|5|4 %"}, {}, content); });
        CHECK_CONTAINS(reservations(study), "Criteria by level were added after");
        editTable(study, "criteria", [](Table& table) { table.setCell(0, 3, {"8 %"}); });
        CHECK_CONTAINS(reservations(study), "They had: Limit 4 %.");
    }

    void anyAnalysisRaisesThem() {
        Study study = good();
        editTable(study, "trueness", [](Table& table) { table.rows[0].cells[3].exclusion = "Spilt"; });
        edit(study, [](Content& content) {
            content = contentWith("top-down", {"duplicate|S|||20|20.01"},
                                  {{"aoac", "no"},
                                   {"precision.repeatability", "9 %"},
                                   {"include.limits", "no"},
                                   {"top-down.loq", "0.3"}},
                                  content);
        });
        for (const char* words : {"Level M1.5: Results excluded or below a limit: 1 of 10.",
                                  "Precision: Only 4 results, where the plan asks for 10.",
                                  "Intermediate precision has no criterion.", "Only 1 pair of duplicates",
                                  "P is raised", "LOD and LOQ: The plan leaves it out, though it has data."})
            CHECK_CONTAINS(reservations(study), words);
        const Run run = runMiara({"report", writeScratch("reserved.miara", studyToJson(study)), "--json"});
        const QJsonObject report = QJsonDocument::fromJson(run.out.toUtf8())["results"].toArray().last().toObject();
        QCOMPARE(report["analysis"], "report");
        QCOMPARE(report["reservations"].toArray().size(), reservations(study).count(u'\n') + 1);
    }

    void form29GivesTheKeyFiguresAndWhatIsMissing() {
        const Report report = buildProtocol(good(), {"29"});
        const QString english = plainText(report.sections[0].blocks, Language::English);
        for (const char* words : {"5 % if a bend is significant, else 20 %", " r = 0.",
                                  "s_I = ", "CV_I = ", "(factor 1)", "Not determined: Accuracy profile;"})
            CHECK_CONTAINS(english, words);
        QVERIFY(english.indexOf("fit for its intended use") < english.indexOf("Reservations") &&
                english.indexOf("Reservations") < english.indexOf("Characteristic"));
        CHECK_CONTAINS(plainText(report.sections[0].blocks, Language::Polish), "Zastrzeżenia");
    }

    void aJustificationIsASentenceAndNeverPlainGreen() {
        Study study = good();
        edit(study, [](Content& content) { content.setSetting(allAnalytes, "limits.loq", "0.01"); });
        Driver driver;
        open(driver, study);
        driver.goTo("report");
        for (const char* text : {".", "ok", "aaaa aaaa aaaa", "1 2 3 4 5 6"}) {
            driver.setField("justification.limits", text);
            CHECK_CONTAINS(driver.verdict(), "is not fit");
            CHECK_CONTAINS(driver.results(), "Give the reason in a sentence");
        }
        driver.setField("justification.limits", "The customer needs only 1 µg/L.");
        CHECK_CONTAINS(driver.verdict(), "fit, with an accepted deviation");
        QVERIFY(!driver.verdict().contains("✓"));
        CHECK_CONTAINS(plainText(buildProtocol(driver.study(), {"29"}).sections[0].blocks, Language::English),
                       "! The method is fit, with an accepted deviation");
        QString shown;
        driver.command("save");
        driver.expectDialog([&](QWidget* dialog) {
            shown = dialog->findChild<QTextBrowser*>("signedVerdict")->toPlainText();
            dialog->close();
        });
        driver.command("sign.prepared");
        CHECK_CONTAINS(shown, "fit, with an accepted deviation");
        CHECK_CONTAINS(shown, "“Largest LOQ” was set only after data were entered");
    }

    void theWindowGivesTheWholeStudysVerdict() {
        Study study = good();
        edit(study, [](Content& content) {
            content.analytes << content.analytes[0];
            content.analytes[0].name = "Cd";
            content.analytes[1].name = "Pb";
            content.setSetting(1, "limits.loq", "0.01");
        });
        Driver driver;
        open(driver, study);
        driver.goTo("report");
        CHECK_CONTAINS(driver.verdict(), "Cd: The method is fit");
        const QString printed = "For some of its analytes, the method is not fit for its intended use.";
        CHECK_CONTAINS(driver.find<QLabel>("studyVerdict")->text(), printed);
        CHECK_CONTAINS(driver.find<QLabel>("studyVerdict")->text(), "Not met: Pb.");
        const QString paper = plainText(buildProtocol(study, {"29"}).sections[0].blocks, Language::English);
        CHECK_CONTAINS(paper, printed);
        CHECK_CONTAINS(paper.left(paper.indexOf("Prepared by")), "All analytes – Precision: Only 4 results");
    }

    void weightsThatMendAreOneClickAway() {
        Driver driver;
        open(driver, newStudy(testStamp(), contentWith("calibration", {"1|1.01", "5|4.95", "20|20.3", "100|98.5",
                                                                       "500|507", "1000|985"})));
        driver.goTo("linearity");
        CHECK_CONTAINS(driver.verdict(), "does not meet");
        CHECK_CONTAINS(driver.verdict(), "Use these weights");
        CHECK_CONTAINS(driver.results(), "With other weights (1/x)");
        emit driver.find<QLabel>("verdict")->linkActivated("remedy");
        driver.settle();
        CHECK_CONTAINS(driver.verdict(), "The calibration is linear");
    }
};

const Register<ReservationsTest> reservationsTest;

} // namespace miara::test

#include "reservations_test.moc"
