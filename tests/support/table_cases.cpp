#include "tests/support/table_cases.h"

#include "core/files/files.h"
#include "tests/support/suite.h"

namespace miara::test {

void addTableCases(const QString& file) {
    QTest::addColumn<QByteArray>("table");
    QTest::addColumn<QStringList>("options");
    for (const char* column : {"command", "expected", "refusal"})
        QTest::addColumn<QString>(column);
    const QStringList cases =
        QString::fromUtf8(readFile(sourcePath("tests/fixtures/tables/" + file))).split("\n=== ").mid(1);
    if (cases.isEmpty())
        qFatal("%s has no cases", qPrintable(file));
    for (const QString& each : cases) {
        const QStringList head = each.section("\n\n", 0, 0).split(u'\n');
        QMap<QString, QString> keys;
        for (const QString& line : head.mid(1))
            keys.insert(line.section(": ", 0, 0), line.section(": ", 1));
        const auto addRow = [&](const QString& name, const QByteArray& table) {
            QTest::newRow(name.toUtf8().constData())
                << table << keys.value("options").split(u' ', Qt::SkipEmptyParts) << keys.value("command")
                << keys.value("expected") << keys.value("refusal");
        };
        const QByteArray table = each.section("\n\n", 1).toUtf8();
        addRow(head.front(), table);
        addRow(head.front() + ", with no last line end", table.chopped(1));
    }
}

void checkTableCase(const QString& found) {
    QFETCH(const QString, expected);
    QFETCH(const QString, refusal);
    if (refusal.isEmpty())
        QCOMPARE(found, expected);
    else
        CHECK_REFUSED(found, refusal);
}

} // namespace miara::test
