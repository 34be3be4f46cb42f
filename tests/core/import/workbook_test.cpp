#include "core/files/files.h"
#include "core/import/assembly/placement.h"
#include "core/import/formats/readers.h"
#include "core/import/sheet_choice.h"
#include "tests/support/importing.h"

#include <QCryptographicHash>

namespace miara::test {

class WorkbookTest : public QObject {
    Q_OBJECT

private slots:
    // Written by LibreOffice; see tests/oracle/make_workbooks.py.
    void readsWhatASpreadsheetSaved_data() {
        QTest::addColumn<QString>("path");
        for (const char* suffix : {"xlsx", "ods", "xls"})
            QTest::newRow(suffix) << sourcePath("tests/fixtures/workbooks/calibration.") + suffix;
    }

    void passesOverSheetsNamedForAnotherTable() {
        QList<Sheet> sheets;
        for (const char* name : {"Kalibracja", "Próbki ślepe", "Arkusz3"}) {
            const QByteArray calibration = unindented(R"(
                Stężenie;Pomiar 1;Pomiar 2
                1;0,11;0,12
                2;0,21;0,23
                3;0,3;0,32)");
            sheets << readSheets(calibration, {}).front();
            sheets.last().name = name;
        }
        QCOMPARE(firstUsableSheet(sheets, {&tableKind("calibration")}), 0);
        QCOMPARE(firstUsableSheet(sheets, {&tableKind("blanks")}), 1);
        QCOMPARE(firstUsableSheet(sheets, {&tableKind("precision")}), 2);
    }

    void readsWhatASpreadsheetSaved() {
        QFETCH(QString, path);
        const Content content =
            prepareAnalysis("linearity", path, {{{"save", {"study.miara"}}, {"answer", {"data=measured"}}}},
                            Language::English)
                .content;
        QCOMPARE(valuesIn(content), "1=0.123456789012345 1=0.125 2=1.234 2=0.25 3=#DIV/0! 3=<LOQ 4=0.5 4=-0.75");
        QCOMPARE(content.setting(0, "unit"), "µg/l");
        const QByteArray bytes = readFile(path);
        QCOMPARE(content.table(0, "calibration").sources[0].sha256,
                 QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex());
        CHECK_CONTAINS(readAs("linearity", bytes, {"--sheet", "data"}),
                       "Row 3, column A (x): “2026-05-01” is a date");
        CHECK_CONTAINS(readAs("linearity", bytes, {"--sheet", "4"}), "The sheets are: Okładka, Krzywa, Data");
    }

    void rowsAddedBelowDoNotTakeTheNameOfAnotherMaterial() {
        const Table present = contentWith("trueness", {"Standard 5|20|||20.1"}).table(0, "trueness");
        const auto lastLevel = [&](const QStringList& rows) {
            const Table all =
                appended(present, contentWith("trueness", rows).table(0, "trueness"), tableKind("trueness"));
            return tableKind("trueness").carriedText(all, all.rows.size() - 1, 0);
        };
        QCOMPARE(lastLevel({"|0.5|||0.52", "|20|||19.7", "||||19.9"}), "20");
        QCOMPARE(lastLevel({"|20|||19.7"}), "Standard 5");
    }

    void readsMassHuntersBlocks() {
        const QByteArray table = unindented(R"(
            Sample,,Drug Method,Drug Results,,Qualifier (1 -> 2) Results,Drug-D3 (ISTD) Method,Drug-D3 (ISTD) Results,Other Method,Other Results
            Name,Type,Exp. Conc.,RT,Resp.,Area,Exp. Conc.,Resp.,Exp. Conc.,Area
            K1_1,Cal,1,2.5,100,7,5,50,10,11
            K1_2,Sample,,2.5,110,7,,55,,12
            K2_1,Cal,2,2.5,200,7,5,50,20,21
            Urine 7,Sample,,2.5,900,7,,50,,99
        )");
        QCOMPARE(readAs("linearity", table), "Drug: 1=50=100 2=50=200 Other: 10=11 20=21");
        QCOMPARE(readAs("linearity", table, {"--fill-down"}),
                 "Drug: 1=50=100 1=55=110 2=50=200 Other: 10=11 10=12 20=21");
        CHECK_NEAR(
            findingsOf(importPath("linearity", writeScratch("table", table)).content, "linearity").value("slope"),
            2, 1e-14);
    }
};

const Register<WorkbookTest> workbookTest;

} // namespace miara::test

#include "workbook_test.moc"
