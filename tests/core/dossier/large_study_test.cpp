#include "core/dossier/protocol_basis.h"
#include "core/export/exports.h"
#include "core/files/files.h"
#include "core/records/study_json.h"
#include "core/study/editing.h"
#include "tests/support/simulated.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace miara::test {

// Sixty analytes are enough to be shared among threads.
class LargeStudyTest : public QObject {
    Q_OBJECT

    static QByteArray jsonOf(Evaluator evaluator) {
        ResultsJson json(Language::English);
        json.add(evaluator.of(report::step).first(), true);
        return json.lines().join();
    }

private slots:
    void anAnalytesOwnHistoryGivesTheSameReservations() {
        Study study = simulated::manyAnalytes(4);
        const auto edit = [&](const std::function<void(Content&)>& change) {
            Content content = study.content;
            change(content);
            applyEdit(study, content, testStamp(), "edit", "To see what the history shows.");
        };
        edit([](Content& content) { content.analytes[1].tables["blanks"].setCell(2, 0, {"0.031"}); });
        edit([](Content& content) { content.analytes[1].name = "Renamed"; });
        edit([](Content& content) { content.analytes[2].name = "Compound 2"; });
        edit([](Content& content) { content.setSetting(2, "limits.loq", "0.4"); });
        edit([](Content& content) { content.setSetting(allAnalytes, "trueness.bias", "12 %"); });
        const Evaluators evaluators(study);
        for (qsizetype analyte = 0; analyte < 4; ++analyte) {
            const QByteArray json = jsonOf(evaluators.at(analyte));
            QCOMPARE(json, jsonOf(evaluatorFor(study, analyte)));
            QCOMPARE(json.contains("deleted or replaced"), analyte == 1);
            CHECK_CONTAINS(json, "after data were entered");
        }
    }

    void theJsonKeepsTheAnalytesOrder() {
        const Study study = simulated::manyAnalytes(60);
        const Run run = runMiara({"report", writeScratch("sixty.miara", studyToJson(study)), "--json"});
        const QJsonArray results = QJsonDocument::fromJson(run.out.toUtf8())["results"].toArray();
        const QList<Result> expected = calculateAll(study.content);
        QCOMPARE(results.size(), expected.size());
        for (qsizetype i = 0; i < results.size(); ++i) {
            QCOMPARE(results[i]["analyte"].toString(), expected[i].analyte);
            QCOMPARE(results[i]["values"]["mean"].toDouble(-1), expected[i].values.value("mean", -1));
        }
    }

    void damageAmongTheAnalytesIsFoundOnItsLine() {
        const QByteArray whole = studyToJson(simulated::manyAnalytes(60));
        QVERIFY(studyFromJson(whole).sealIntact);
        const QByteArray stranger = QByteArray("'x': ']}\\'', ").replace('\'', '"');
        const qsizetype name = whole.lastIndexOf("name", whole.indexOf("Compound 40")) - 1;
        for (const qsizetype at : {name, whole.lastIndexOf('{', name), whole.indexOf("seal") - 1})
            CHECK_CONTAINS(problemOf([&] { studyFromJson(QByteArray(whole).insert(at, "?")); }),
                           QString("line %1 is not valid").arg(whole.left(at).count('\n') + 1));
        CHECK_CONTAINS(problemOf([&] { studyFromJson(QByteArray(whole).insert(name, stranger)); }),
                       "/analytes/39/x");
        CHECK_CONTAINS(problemOf([&] { studyFromJson(whole.left(name)); }), "is not valid JSON");
    }

    void aFullSheetGoesOnInAnother() {
        Findings findings;
        for (int i = 0; i < 1024; ++i)
            findings.values.insert(QString::number(i), i);
        const auto source = [&](ReportSink& sink) {
            sink.begin({});
            sink.add(QList<Findings>(1024, findings));
        };
        writeXlsx(scratch("long.xlsx"), source, Language::English);
        const char* script =
            "import re, sys, zipfile; book = zipfile.ZipFile(sys.argv[1]); "
            "print(re.findall('sheet name=.(.*?). sheetId', book.read('xl/workbook.xml').decode()), "
            "re.findall('<[tv]>(.*?)<', book.read('xl/worksheets/sheet2.xml').decode())[-3:])";
        // With its header, the first sheet has room for all but the last value.
        QCOMPARE(runProgram("python3", {"-c", script, scratch("long.xlsx")}).out.trimmed(),
                 "['Values', 'Values (2)'] ['Value', '999', '999']");
    }
};

const Register<LargeStudyTest> largeStudyTest;

} // namespace miara::test

#include "large_study_test.moc"
