#include "core/dossier/protocol_basis.h"
#include "core/export/exports.h"
#include "core/study/editing.h"
#include "tests/support/suite.h"

#include <clocale>

namespace miara::test {

// These run under a Polish locale too; see tests/CMakeLists.txt.
class ExportTest : public QObject {
    Q_OBJECT

    /// The workbook's numbers, column widths and strings as Python reads them; it refuses a decimal comma.
    static Run readByPython(const QString& path) {
        return runProgram("python3", {"-c", R"(
import sys, zipfile, xml.etree.ElementTree as tree
book = zipfile.ZipFile(sys.argv[1])
for name in book.namelist():
    for element in tree.fromstring(book.read(name)).iter():
        tag = element.tag.split('}')[-1]
        if tag in ('v', 'col'):
            print('[%.12g]' % float(element.get('width', element.text)))
        if tag == 't':
            print(ascii(element.text))
)",
                                      path});
    }

private slots:
    void theCommandLineWritesNumbersWithAPoint() {
        const QString table = writeScratch("line.csv", unindented(R"(
            concentration,response
            1,2.1
            2,4
            3,6.1
            4,8
        )"));
        QCOMPARE(runMiara({"linearity", table, "--save", scratch("line.miara")}).status, 0);
        QCOMPARE(runMiara({"report", scratch("line.miara"), "--xlsx", scratch("line.xlsx"), "--lang", "pl"}).status,
                 0);
        const Run read = readByPython(scratch("line.xlsx"));
        QCOMPARE(read.error, "");
        // By hand, the slope is 9.9/5.
        for (const char* number : {"[1.98]", "[2.1]", "[6.1]"})
            CHECK_CONTAINS(read.out, number);
    }

    void theWindowsExportKeepsNumbersAndNames() {
        const QByteArray mark = std::localeconv()->decimal_point;
        const Study study = newStudy(testStamp(), contentWith("precision", {"L|run_x0041_|1.5|2.25"}));
        writeProtocolXlsx(scratch("book.xlsx"), ProtocolBasis(study, {"45"}), Language::Polish);
        const Run read = readByPython(scratch("book.xlsx"));
        QCOMPARE(read.error, "");
        CHECK_CONTAINS(read.out, "[2.25]");
        CHECK_CONTAINS(read.out, "'run_x005F_x0041_'");
        QCOMPARE(QByteArray(std::localeconv()->decimal_point), mark);
    }
};

const Register<ExportTest> exportTest;

} // namespace miara::test

#include "export_test.moc"
