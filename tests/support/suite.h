#pragma once

#include "core/report/evaluation.h"

#include <QJsonObject>
#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>

#include <cmath>
#include <functional>

// Each *_test.cpp holds one QtTest class, which ctest runs by its name.
namespace miara::test {

QMap<QString, std::function<QObject*()>>& suites();

template <class Suite>
struct Register {
    Register() {
        suites().insert(QString(Suite::staticMetaObject.className()).section("::", -1), [] { return new Suite; });
    }
};

/// A file in this run's own temporary folder.
QString scratch(const QString& name);
QString writeScratch(const QString& name, const QByteArray& bytes);
QString sourcePath(const QString& relative);
/// Empty where the shared material is not beside the project.
QString sharedPath(const QString& relative);

struct Run {
    int status = -1;
    QString out{};
    QString error{};

    [[nodiscard]] QJsonObject result(qsizetype index = 0) const;
    [[nodiscard]] double value(const QString& key, qsizetype index = 0) const {
        return result(index)["values"].toObject()[key].toDouble(stats::missing);
    }
};

Run runProgram(const QString& program, const QStringList& arguments, const QByteArray& input = {});
/// In English unless the arguments say otherwise.
Run runMiara(const QStringList& arguments, const QByteArray& input = {});

/// Page by page, with runs of spaces as one.
QStringList pdfPages(const QString& path);

/// The numbers with a decimal point in `earlier` that `now` does not have, digit for digit.
QStringList numbersMissing(const QString& earlier, const QString& now);

/// The message of the problem that `work` throws, in English; empty if it throws none.
QString problemOf(const std::function<void()>& work);

/// Rows in the table's usual columns, with cells between bars.
Content contentWith(const QString& table, const QStringList& rows, const QMap<QString, QString>& settings = {},
                    Content content = {});
Findings findingsOf(const Content& content, const QString& step, qsizetype level = 0);
/// Everything that the step says, on screen and on paper.
QString wordsOf(const Content& content, const QString& step, Language language = Language::English);

Stamp testStamp(const QString& who = "Analyst A");

/// A table from a raw string that begins with a line end. Each line loses the first line's indentation.
QByteArray unindented(const char* raw);
/// The same with a tab for each bar, as a spreadsheet copies it.
QByteArray tabbed(const char* raw);

/// In English, one on each line.
QString linesOf(const QList<Text>& sentences);

} // namespace miara::test

namespace miara::stats {

/// QCOMPARE finds it by its argument, and prints an outcome's name in place of its number.
char* toString(Outcome outcome);

} // namespace miara::stats

#define CHECK_NEAR(found, expected, tolerance)                                                                     \
    QVERIFY2(                                                                                                      \
        std::abs((found) - (expected)) <= (tolerance),                                                             \
        qPrintable(QString("%1, expected %2").arg(double(found), 0, 'g', 16).arg(double(expected), 0, 'g', 16)))
#define CHECK_CONTAINS(text, part) QVERIFY2(QString(text).contains(part), qPrintable(QString(text).left(1500)))
#define CHECK_LACKS(text, part) QVERIFY2(!QString(text).contains(part), qPrintable(QString(text).left(1500)))
/// For a text that is either what was read, or "refused: " and a message.
#define CHECK_REFUSED(found, cause)                                                                                \
    CHECK_CONTAINS(found, QRegularExpression("(?s)^refused: .*" + QRegularExpression::escape(cause)))
/// The program ended with that status, and gave that cause on standard error.
#define CHECK_EXIT(run, expectedStatus, cause)                                                                     \
    do {                                                                                                           \
        const miara::test::Run checkedRun = (run);                                                                 \
        CHECK_CONTAINS(checkedRun.error, cause);                                                                   \
        QCOMPARE(checkedRun.status, expectedStatus);                                                               \
    } while (false)
