#include "core/files/files.h"
#include "tests/support/sheets.h"
#include "tests/support/zipped.h"

#include <QStringEncoder>
#include <QtEndian>

#include <bit>

namespace miara::test {
namespace {

QByteArray fixtureBook(const QString& name) {
    return readFile(sourcePath("tests/fixtures/workbooks/" + name));
}

/// Its parts have none of the usual names. Style 0 has the given format, and style 1 the built-in 0.00%.
QByteArray xlsxWith(const QByteArray& sheet, const QString& format = "General",
                    const QByteArray& state = "visible") {
    return zipped(
        {{"_rels/.rels", R"(<r><r Type="x/officeDocument" Target="book/main.xml"/></r>)"},
         {"book/main.xml", R"(<workbook><sheet name="A" id="1" state=")" + state + R"("/></workbook>)"},
         {"book/_rels/main.xml.rels",
          R"(<r><r Id="1" Type="x/worksheet" Target="/a.xml"/><r Type="x/styles" Target="../s.xml"/></r>)"},
         {"s.xml", R"(<s><numFmt numFmtId="164" formatCode=")" + format.toHtmlEscaped().toUtf8() +
                       R"("/><cellXfs><xf numFmtId="164"/><xf numFmtId="10"/></cellXfs></s>)"},
         {"a.xml", R"(<worksheet><dimension ref="A1:XFD1048576"/>)" + sheet + "</worksheet>"}});
}

QByteArray xlsxRow(const QList<int>& numbers, const QByteArray& attributes = {}) {
    QByteArray row = "<row " + attributes + ">";
    for (const int number : numbers)
        row += "<c><v>" + QByteArray::number(number) + "</v></c>";
    return row + "</row>";
}

QByteArray odsWith(const QByteArray& rows, const QByteArray& styles = {}) {
    return zipped(
        {{"content.xml", R"(<d xmlns="urn:oasis:names:tc:opendocument:xmlns:text:1.0" xmlns:draw="draw">)" +
                             styles + "<table>" + rows + "</table></d>"}});
}

/// Little-endian, of two bytes each.
QByteArray biffWords(const QList<int>& words) {
    QByteArray bytes;
    for (const int word : words)
        bytes.append(static_cast<char>(word)).append(static_cast<char>(word >> 8));
    return bytes;
}

QByteArray biffDouble(double value) {
    QByteArray bytes(8, 0);
    qToLittleEndian(std::bit_cast<quint64>(value), bytes.data());
    return bytes;
}

QByteArray biffRecord(int type, const QByteArray& body = {}) {
    return biffWords({type, static_cast<int>(body.size())}) + body;
}

QByteArray biffSheet(int begin, int version, const QByteArray& records) {
    return biffRecord(begin, biffWords({version, 0x10})) + records + biffRecord(0x0A);
}

} // namespace

class WorkbookReaderTest : public QObject {
    Q_OBJECT

private slots:
    // Written by LibreOffice; see tests/oracle/make_workbooks.py.
    void readsWhatASpreadsheetShows() {
        const QString shown =
            "1: Próbka|old|Result|< / 2: a|=1|=0.52%|=-7.12345678901% / 3: b|=2|=3|=4 / "
            "4: c|=5|=0.52%|2026-05-01 / 5: d|=6|block|< / 6: =0.123456789012|=7|^|< [row 3] [column B]";
        for (const QString suffix : {"xlsx", "ods", "xls"})
            QCOMPARE(suffix + drawn(fixtureBook("shown." + suffix)),
                     suffix + shown +
                         " Row 6, column C: “8” is hidden under a merged cell, and is left out. // 1: =9 [hidden]");
        // In XML 2003 it saves no quoted per cent sign, no value under a merged cell and no sheet as hidden.
        QCOMPARE(drawn(fixtureBook("shown.xml")), QString(shown).replace("=5|=0.52%", "=5|=0.52") + " // 1: =9");
    }

    void readsFormulasSavedValues() {
        for (const QString suffix : {"xlsx", "ods", "xls"}) {
            const QByteArray bytes = fixtureBook("calibration." + suffix);
            CHECK_CONTAINS(drawn(bytes), "4: =1|=0.123456789012345|=0.125|");
            CHECK_CONTAINS(drawn(bytes), "6: =3|#DIV/0!|<LOQ / 7: =4|=0.5 / 8: ^|=-0.75 //");
            QCOMPARE(drawn(bytes.left(bytes.size() / 2)), "refused: The workbook is damaged.");
        }
        QCOMPARE(drawn(xlsxWith("<row><c><v>2</v></c><c><f>B1*2</f></c></row>")), "1: =2|=B1*2");
    }

    void showsPerCentsAsExcelDoes() {
        const QList<std::tuple<QString, QByteArray, QString>> cases{
            {"0.00%", "5.1999999999999998E-3", "=0.52%"},
            {"0%", "0.07", "=7%"},
            {"0%", "0.0007000000000000001", "=0.07%"},
            {"0%", "0.123456789012345", "=12.3456789012345%"},
            {"0.0E+00%", "-2", "=-200%"},
            {"0.00\"%\"", "0.52", "=0.52%"},
            {"0.00\\ \\%", "0.52", "=0.52%"},
            {"General\" %\"", "0.52", "=0.52%"},
            {"0.00_%", "0.52", "=0.52"},
            {"0.0\" mg; dry\"", "0.52", "=0.52"},
            {"0.0%;[Red]-0.0%;\"-\"", "-0.5", "=-50%"},
            {"0.0%;[Red]-0.0%;\"-\"", "0", "=0%"},
            {"0.0;0.0%", "0.5", "=0.5"},
            {"[<1]0.0%;0.0", "0.5", "=50%"},
            {"[<1]0.0%;0.0", "5", "=5"},
            {"[$-415]d\\ mmm;@", "46143", "2026-05-01"}};
        for (const auto& [format, value, shown] : cases)
            QCOMPARE(format + drawn(xlsxWith("<row><c><v>" + value + "</v></c></row>", format)),
                     format + "1: " + shown);
        QCOMPARE(drawn(xlsxWith(R"(<row><c s="1"><v>0.29</v></c></row>)")), "1: =29%");
        QCOMPARE(
            drawn(odsWith(R"(<table-row><table-cell value-type="percentage" value="0.29"/>)"
                          R"(<table-cell value-type="float" value="0.29"><p>29,0%</p></table-cell></table-row>)")),
            "1: =29%|=29%");
    }

    void listsWhatIsHiddenInXlsx() {
        QCOMPARE(
            drawn(xlsxWith(R"(<col min="3" max="16384" hidden="true"/><col min="1" max="1" width="0"/>)"
                           R"(<col min="2" max="2" width="0.5"/>)" +
                               xlsxRow({1, 2, 3}, R"(ht="0")") + xlsxRow({}, R"(hidden="1")") +
                               xlsxRow({4}, R"(hidden="1")") + xlsxRow({5}, R"(collapsed="1" hidden="0" ht="10")"),
                           "0", "veryHidden")),
            "1: =1|=2|=3 / 3: =4 / 4: =5 [hidden] [row 1] [row 3] [column A] [column C]");
    }

    void listsWhatIsHiddenInOds() {
        const QByteArray cells = R"(><table-cell value="1" number-columns-repeated="2"/></table-row>)";
        QCOMPARE(
            drawn(odsWith(
                R"(<table-column/><table-column style-name="a" number-columns-repeated="9"/>)"
                R"(<table-row visibility="filter" number-rows-repeated="2")" +
                    cells + R"(<table-row-group display="false"><table-row)" + cells +
                    R"(</table-row-group><table-row style-name="a")" + cells + R"(<table-row style-name="b")" +
                    cells,
                R"(<style family="table-column" name="a"><table-column-properties column-width="0cm"/></style>)"
                R"(<style family="table-row" name="b"><table-row-properties row-height="0.00in"/></style>)")),
            "1: =1|=1 / 2: =1|=1 / 3: =1|=1 / 4: =1|=1 / 5: =1|=1 [row 1] [row 2] [row 3] [row 5] [column B]");
    }

    void shapesAreNoData() {
        QCOMPARE(drawn(odsWith(
                     "<shapes><draw:frame><table><table-row><table-cell value='7'/></table-row></table>"
                     "</draw:frame></shapes><table-row><table-cell><draw:rect><p>8</p></draw:rect></table-cell>"
                     "<table-cell><p>a<s/><span>b</span><draw:g><p>9</p></draw:g></p></table-cell></table-row>")),
                 "1: |a b");
    }

    void aMergeReachesPastTheEndOfItsRow() {
        QCOMPARE(drawn(xlsxWith(xlsxRow({1, 2}) + xlsxRow({3}) + R"(<mergeCell ref="B1:B3"/>)")),
                 "1: =1|=2 / 2: =3|^");
    }

    void absurdMergesCostLittle() {
        QCOMPARE(
            drawn(xlsxWith(xlsxRow({1, 2, 3, 4}) + xlsxRow({5, 6, 7, 8}) + R"(<mergeCell ref="A1:XFD1048576"/>)"))
                .remove(QRegularExpression("Row [^.]*\\. ")),
            "1: =1|<|<|< Further values left out from under merged cells: 2.");
        QCOMPARE(drawn(xlsxWith(xlsxRow({1, 2}).repeated(5000) +
                                QByteArray(R"(<mergeCell ref="B1:B9999"/>)").repeated(5000))),
                 "refused: The workbook is damaged.");
    }

    void marksMergesBesideWhatIsHidden() {
        const Sheet sheet =
            readSheets(
                xlsxWith(R"(<col min="3" max="3" hidden="1"/><row><c><v>1</v></c><c r="C1"><v>2</v></c></row>)"
                         R"(<row><c r="C2"><v>3</v></c></row>)" +
                         xlsxRow({4, 5}, R"(hidden="1")") + R"(<mergeCell ref="A1:B2"/>)"),
                {})
                .front();
        QCOMPARE(drawn(sheet), "1: =1|<|=2 / 2: ^|<|=3 / 3: =4|=5 [row 3] [column C]");
    }

    void decodesEscapedCharacters() {
        QCOMPARE(drawn(xlsxWith(
                     R"(<row><c t="inlineStr"><is><t>_x00B5_g_x000D_&#10;a_x005F_x0041_b_x1_</t></is></c></row>)")),
                 "1: µg\na_x0041_b_x1_");
    }

    void anExponentThatIsOnlyFormattedStaysRaised() {
        QCOMPARE(
            drawn(xlsxWith("<row><c t='inlineStr'><is><r><t>10</t></r><r><rPr><vertAlign val='superscript'/></rPr>"
                           "<t>0</t></r></is></c></row>")),
            "1: 10⁰");
    }

    void readsBareBiffOfEachVersion() {
        const QByteArray central = biffRecord(0x42, biffWords({1250}));
        const QByteArray formats = biffRecord(0x1E, "\x07General") + biffRecord(0x1E, "\x02"
                                                                                      "0%");
        const auto oldCell = [](int column, char format) {
            return biffWords({0, column}).append('\0').append(format).append('\0');
        };
        QCOMPARE(drawn(biffSheet(0x009, 2,
                                 central + formats + biffRecord(0x04, oldCell(0, 0) + "\x02m\xB3") +
                                     biffRecord(0x02, oldCell(1, 0) + biffWords({40000})) +
                                     biffRecord(0x03, oldCell(2, 1) + biffDouble(0.29)) +
                                     biffRecord(0x06, oldCell(3, 0) + biffDouble(1.5) + biffWords({0})))),
                 "1: mł|=40000|=29%|=1.5");
        const QByteArray cells = biffRecord(0x204, biffWords({0, 0, 0, 2}) + "m\xB3") +
                                 biffRecord(0x203, biffWords({0, 1, 0}) + biffDouble(0.29));
        QCOMPARE(drawn(biffSheet(0x209, 3,
                                 central + formats + biffRecord(0x243, biffWords({0x100, 0, 0, 0, 0, 0})) + cells +
                                     biffRecord(0x206, biffWords({1, 0, 0}) + biffDouble(2) + biffWords({0, 0})))),
                 "1: mł|=29% / 2: =200%");
        QCOMPARE(drawn(biffSheet(0x409, 4,
                                 central +
                                     biffRecord(0x41E, biffWords({0}) + "\x02"
                                                                        "0%") +
                                     biffRecord(0x443, biffWords({0, 0, 0, 0, 0, 0})) + cells)),
                 "1: mł|=29%");
        QCOMPARE(drawn(biffSheet(0x809, 0x500, biffRecord(0x42, biffWords({1251})) + cells)), "1: mі|=0.29");
        QCOMPARE(drawn(biffSheet(0x809, 0x500, biffRecord(0x42, biffWords({852})) + cells)), "1: m│|=0.29");
        QCOMPARE(drawn(biffSheet(0x809, 0, cells)),
                 "1: m³|=0.29 The file is not UTF-8, and was read as windows-1252.");
        QCOMPARE(drawn(biffSheet(0x809, 0x600,
                                 biffRecord(0x7D, biffWords({0, 0, 0, 0, 0, 0})) +
                                     biffRecord(0x208, biffWords({0, 0, 1, 0, 0, 0, 0x140, 0})) +
                                     biffRecord(0x204, biffWords({0, 0, 0, 1}) + "\x01" + biffWords({0x142})))),
                 "1: ł [row 1] [column A]");
        QCOMPARE(drawn(biffSheet(0x809, 0, cells).chopped(4)), "refused: The workbook is damaged.");
        // UTF-16 that starts with tabs is no BIFF2.
        QCOMPARE(drawn(biffWords({'\t', '\t', '1', '\n', '2', '\t', '3', '\t', '4'})), "1: ||1 / 2: 2|3|4");
    }

    void namesWhatItCannotOpen() {
        const QString password = "protected by a password. Open it in a spreadsheet, and save a copy without";
        CHECK_CONTAINS(drawn(biffSheet(0x809, 0x600, biffRecord(0x2F, biffWords({1, 1, 1})))), password);
        const auto streamName = [](const QString& name) {
            return QByteArray(QStringEncoder(QStringEncoder::Utf16LE)(name.leftJustified(17, QChar(0))));
        };
        CHECK_CONTAINS(
            drawn(fixtureBook("shown.xls").replace(streamName("Workbook"), streamName("EncryptedPackage"))),
            password);
        CHECK_CONTAINS(drawn(fixtureBook("shown.xls").replace(streamName("Workbook"), streamName("WordDocument"))),
                       "neither text nor a workbook");
        for (const char* part : {"content.xml", "encrypted-package"})
            CHECK_CONTAINS(
                drawn(zipped({{part, "\x8F\x01"}, {"META-INF/manifest.xml", "<m><encryption-data/></m>"}})),
                password);
        const auto package = [](const QByteArray& part) {
            return zipped({{"_rels/.rels", R"(<r><r Type="x/officeDocument" Target=")" + part + R"("/></r>)"},
                           {part, "<document/>"}});
        };
        CHECK_CONTAINS(drawn(package("xl/workbook.bin")), "an xlsb workbook, which Miara does not read");
        CHECK_CONTAINS(drawn(package("word/document.xml")), "neither text nor a workbook");
    }

    void aHugeEmptyRangeCostsNothing() {
        QCOMPARE(drawn(xlsxWith(xlsxRow({1}) + R"(<row r="1048576"><c r="XFD1048576" s="1"/></row>)")), "1: =1");
        QCOMPARE(drawn(odsWith(R"(<table-row><table-cell value="1"/></table-row>)"
                               R"(<table-row number-rows-repeated="1048575" visibility="collapse">)"
                               R"(<table-cell number-columns-repeated="16384"/></table-row>)")),
                 "1: =1");
    }

    void readsAMillionRowsOfFourColumns() {
        const Sheet sheet = readSheets("a,b,c,d\n" + QByteArray("Cd,1,2,0.5\n").repeated(1'000'000), {}).front();
        QCOMPARE(sheet.rows.size(), 1'000'001);
        QCOMPARE(sheet.rows.last().text(3), "0.5");
    }

    void refusesWhatWouldNotFit() {
        CHECK_CONTAINS(drawn(odsWith(R"(<table-row number-rows-repeated="1048575">)"
                                     R"(<table-cell value="1" number-columns-repeated="16384"/></table-row>)")),
                       "too many cells: the limit is 5000000");
        CHECK_CONTAINS(drawn(xlsxWith(QByteArray(100'000'000, ' '))), "too large when unpacked");
        CHECK_CONTAINS(drawn(zipped({{"content.xml", R"(<!DOCTYPE d [<!ENTITY a "aaaa">]><d>&a;</d>)"}})),
                       "damaged");
    }
};

const Register<WorkbookReaderTest> workbookReaderTest;

} // namespace miara::test

#include "workbook_reader_test.moc"
