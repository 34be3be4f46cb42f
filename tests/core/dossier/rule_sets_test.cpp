#include "core/dossier/protocol.h"
#include "core/dossier/study_verdict.h"
#include "core/export/exports.h"
#include "core/files/files.h"
#include "core/records/study_json.h"
#include "core/records/verification.h"
#include "core/study/catalogue.h"
#include "tests/support/rules.h"
#include "tests/support/simulated.h"
#include "tests/support/staff.h"

namespace miara::test {

class RuleSetsTest : public QObject {
    Q_OBJECT

    /// With ' for ", since a raw string would hide this class from moc.
    static QByteArray fileWith(const QByteArray& members) {
        return QByteArray("{'format': 'miara-rules', 'version': 1, 'name': 'Own', 'source': 'PB-1',\n" + members +
                          "}")
            .replace('\'', '\x22');
    }

    static QByteArray criterion(const QByteArray& members) {
        return fileWith("'criteria': [{'criterion': 'trueness.bias', 'limit': '5 %'}, {" + members + "}]");
    }

    static QString printed(const Study& study, const QString& form, Language language = Language::English) {
        QString text;
        for (const Section& section : buildProtocol(study, {.form = form, .analyte = 0}).sections)
            text += plainText(section.blocks, language);
        return text.simplified().replace(QChar::Nbsp, u' ');
    }

    static Study onePesticide(const QString& rules = loadRules("pesticides")) {
        Content content = withRules(simulated::pesticides().content, rules);
        content.analytes.resize(1);
        return newStudy(testStamp(), content);
    }

private slots:
    void everyBuiltInSetIsReadAndWordedInBothLanguages() {
        QCOMPARE(builtInRules().size(), 6);
        for (const BuiltInRules& each : builtInRules()) {
            const RuleSet& rules = parseRuleSet(each.text);
            QVERIFY(rules.name.plain(Language::Polish) != rules.name.plain(Language::English));
            QVERIFY(rules.remark.plain(Language::Polish) != rules.remark.plain(Language::English));
            QCOMPARE(withRules(withRules(startingContent(), each.text), {}), startingContent());
        }
    }

    void aBadSetIsRefusedWithPlaceAndCause_data() {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QString>("message");
        const auto row = [](const QByteArray& file, const char* message) {
            QTest::newRow(message) << file << message;
        };
        row({}, "The file is empty");
        row("name;limit\n", "line 1");
        row(fileWith("'criteria': [,]"), "line 2");
        row(fileWith("'criteria': []"), "neither criteria nor settings");
        row(fileWith("'criterias': []"), "criterias: There is no such key");
        row(fileWith("'criteria': {}"), "criteria: A list");
        row(fileWith("'name': 'Other'"), "Line 2: the key “name” stands twice");
        row(fileWith("'remark': '\xb3\xf3'"), "UTF-8");
        row(fileWith("'settings': {'alfa': '0.05'}"), "settings/alfa: There is no setting");
        row(fileWith("'settings': {'alpha': 0.9}"), "settings/alpha: “0.9” is no significance level");
        row(fileWith("'settings': {'trueness.bias': 15}"), "settings/trueness.bias: Write it as a percentage");
        row(fileWith("'settings': {'justification.trueness': 'It is always accepted here'}"),
            "a rule set cannot set it");
        row(fileWith("'groups': [{'id': 'a', 'name': 'A'}, {'id': 'a', 'name': 'B'}]"),
            "groups[2]/id: Another group");
        row(criterion("'criterion': 'bias', 'limit': '5 %'"), "criteria[2]/criterion:");
        row(criterion("'criterion': 'trueness.bias'"), "criteria[2]/limit: A value is needed");
        row(criterion("'criterion': 'trueness.bias', 'limit': 15"), "criteria[2]/limit: Write it as a percentage");
        row(criterion("'criterion': 'trueness.bias', 'limit': '-5 %'"), "is not a limit");
        row(criterion("'criterion': 'trueness.bias', 'limit': '0 %'"), "must be above zero");
        row(criterion("'criterion': 'trueness.bias', 'limit': '5 %', 'from': 10"),
            "criteria[2]/from: A border needs its unit");
        row(criterion("'criterion': 'trueness.bias', 'limit': '5 %', 'from': '1,000 µg/kg'"), "without commas");
        row(criterion("'criterion': 'trueness.bias', 'limit': '5 %', 'from': '1 mg/kg', 'below': '10 µg/kg'"),
            "ends before it begins");
        row(criterion("'criterion': 'trueness.bias', 'limit': '5 %', 'group': 'lead'"), "has no group “lead”");
        row(criterion("'criterion': 'limits.loq', 'limit': '30 %'"), "legal_limit");
        row(criterion("'criterion': 'precision.series', 'limit': 2.5"), "A whole number");
    }
    void aBadSetIsRefusedWithPlaceAndCause() {
        QFETCH(QByteArray, file);
        QFETCH(QString, message);
        const QString problem = problemOf([&] { loadRules(writeScratch("own.json", file)); });
        CHECK_CONTAINS(problem, message);
        CHECK_CONTAINS(problem, "own.json");
    }

    void aLaboratorysOwnSetJudgesFromTheCommandLine() {
        const QString set = writeScratch(
            "bands.json",
            fileWith("'criteria': [{'criterion': 'trueness.bias', 'up_to': '1 mg/kg', 'limit': '10 %'}]"));
        const QString table = writeScratch("spikes.csv", unindented(R"(
            reference,result
            500,444
            500,446
            900,850
            900,852
            2000,2000
            2000,2002
        )"));
        const Run run = runMiara({"trueness", table, "--rule-set", set, "--unit", "µg/kg", "--json"});
        QCOMPARE(run.result(0)["verdict"].toString(), "fail");
        QCOMPARE(run.result(1)["verdict"].toString(), "pass");
        QCOMPARE(run.result(2)["verdict"].toString(), "inconclusive");
        CHECK_CONTAINS(run.out, "the rule set has no band for 2000");
        CHECK_CONTAINS(runMiara({"rules"}).out, "SANTE/11312/2021");
        QCOMPARE(runMiara({"rules", "metals-in-food", "--out", scratch("copy.json")}).status, 0);
        CHECK_CONTAINS(runMiara({"rules", scratch("copy.json")}).out, "2/3");
        CHECK_EXIT(runMiara({"rules", table}), 2, "line 1 is not valid JSON");
    }

    void theDocumentedSetIsReadAndEveryCriterionIsDocumented() {
        const QString page = QString::fromUtf8(readFile(sourcePath("docs/rule-sets.md")));
        QCOMPARE(parseRuleSet(page.section("```json", 1).section("```", 0, 0)).criteria.size(), 4);
        const QString keys = runMiara({"rules", "--keys"}).out;
        for (const CriterionKind& kind : catalogue().criteria) {
            CHECK_CONTAINS(page, "." + kind.key.section(u'.', 1) + "`");
            CHECK_CONTAINS(keys, kind.key);
        }
    }

    void theExampleHasTwoPesticidesThatFail() {
        for (const char* folder : {"", "pl/"}) {
            const Study study = studyFromJson(readFile(QString(":/examples/%1pesticides.miara").arg(folder)));
            QCOMPARE(study.content.analytes.size(), 30);
            for (qsizetype i = 0; i < 30; ++i)
                QCOMPARE(findingsOf({study.content.shared, {study.content.analytes[i]}}, "report").verdict,
                         i == 21 || i == 24 ? Outcome::Fail : Outcome::Pass);
        }
    }

    /// Pymetrozine passes in apple and fails in wheat, at both levels; the standards between them are good.
    void noRangeIsClaimedBetweenLevelsThatFailInOneMatrix() {
        const Content all = studyFromJson(readFile(":/examples/pesticides.miara")).content;
        const Findings range = findingsOf({all.shared, {all.analytes[21]}}, "range");
        QVERIFY(!range.has("range.low"));
        QVERIFY(!range.has("range.high"));
        QCOMPARE(range.verdict, Outcome::Fail);
    }

    void form29CitesTheSourceOfEachCriterion() {
        Study study = onePesticide();
        for (const Section& section : buildProtocol(study, {.form = "29"}).sections)
            for (const Block& block : section.blocks)
                if (const auto* table = std::get_if<TableBlock>(&block);
                    table != nullptr && table->header.size() == 5 && table->style == TableBlock::Ruled)
                    for (const QList<TableCell>& row : table->rows)
                        CHECK_CONTAINS(row[1].note.plain(Language::English), "SANTE/11312/2021");
        CHECK_CONTAINS(printed(study, "29"), "RR 70–120 %; CV ≤ 20 %");
        CHECK_CONTAINS(printed(study, "3", Language::Polish), "Pozostałości pestycydów (SANTE/11312/2021)");
        study.content.setSetting(allAnalytes, "linearity.standards.error", "15");
        CHECK_CONTAINS(
            printed(study, "29"),
            "The plan departs from its rule set: “Error allowed to a single standard, %” is 15, not 20.");
        QCOMPARE(findingsOf(study.content, "report").verdict, Outcome::Pass);
        for (const auto& [key, value] : {std::pair("linearity.standards.error", "30"),
                                         {"linearity.standards.share", "75"},
                                         {"matrix.effect", "80 %"},
                                         {"linearity.rule", "correlation"},
                                         {"include.linearity", "no"}}) {
            Content looser = study.content;
            looser.setSetting(0, key, value);
            QCOMPARE(findingsOf(looser, "report").verdict, Outcome::Inconclusive);
        }
        study.content.setSetting(allAnalytes, "include.trueness", "no");
        study.content.setSetting(allAnalytes, "safeguard.plan", "no");
        QCOMPARE(findingsOf(study.content, "report").verdict, Outcome::Inconclusive);
        CHECK_CONTAINS(printed(study, "29"), "The rule set asks for “Trueness and bias”");
    }

    void changingTheSetOrTheLegalLimitTakesAReason() {
        Study study = onePesticide();
        QVERIFY(needsReason(study.content, withRules(study.content, loadRules("ich-m10"))));
        Content next = study.content;
        next.setSetting(0, "conformity.upper", "0.1");
        QVERIFY(needsReason(study.content, next));
        applyEdit(study, next, testStamp(), "edit", "The MRL was raised");
        CHECK_CONTAINS(printed(study, "29"), "was changed after data were entered, from 0.05 to 0.1");
    }

    void anApprovedStudyKeepsItsOwnCopy() {
        const Staff staff;
        const QString path = writeScratch("amended.json", loadRules("pesticides").toUtf8());
        Study study = onePesticide(loadRules(path));
        QCOMPARE(Staff::sign(study, *staff.analyst, {.meaning = "prepared"}), "");
        CHECK_CONTAINS(Staff::sign(study, *staff.manager, {.meaning = "approved"}), "against the text in force");
        QCOMPARE(Staff::sign(study, *staff.manager, {.meaning = "approved", .rulesConfirmed = true}), "");
        const QString amended = loadRules("pesticides").replace("30 %", "1 %");
        writeScratch("amended.json", amended.toUtf8());
        QCOMPARE(findingsOf(onePesticide(loadRules(path)).content, "report").verdict, Outcome::Fail);
        const Study stored = studyFromJson(studyToJson(study));
        QVERIFY(verifyStudy(stored, nullptr).faults.isEmpty());
        CHECK_CONTAINS(printed(stored, "29"), "The method is fit for its intended use.");
        CHECK_CONTAINS(printed(stored, "29"), "Checked against the text in force");
        study.content.shared.settings["rules"] = amended;
        CHECK_CONTAINS(linesOf(integrityFaults(study)), "are not those that were signed");
    }

    void theDesignMeetsTheLegalLimit() {
        const QMap<QString, QString> plan{
            {"unit", "µg/kg"}, {"range.low", "10"}, {"range.high", "150"}, {"conformity.upper", "100"}};
        const Inputs inputs(underRules("veterinary-residues", plan), 0);
        QCOMPARE(inputs.effective(settingKind("precision.design.levels")), "10; 100; 150");
        QCOMPARE(inputs.planned(plan::results), 6);
        QCOMPARE(
            Inputs(underRules("ich-m10", plan), 0).effective(settingKind("precision.design.levels")).count(u';'),
            3);
    }
};

const Register<RuleSetsTest> ruleSetsTest;

} // namespace miara::test

#include "rule_sets_test.moc"
