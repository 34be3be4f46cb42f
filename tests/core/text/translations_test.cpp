#include "core/files/files.h"
#include "core/study/steps.h"
#include "tests/support/suite.h"

#include <QXmlStreamReader>

namespace miara::test {

class TranslationsTest : public QObject {
    Q_OBJECT

    static QStringList placeholders(const QString& text) {
        QStringList found;
        for (const QRegularExpressionMatch& match : QRegularExpression(R"(%(\d+|n)|--[a-z-]+)").globalMatch(text))
            found << match.captured();
        found.sort();
        return found;
    }

private slots:
    // Against the strings that lupdate finds in the source now, so that a stale .ts file fails too.
    void everyStringIsTranslated() {
        for (const auto& [code, forms] : {std::pair(QString("pl"), 3), std::pair(QString("en"), 2)}) {
            const QString path =
                writeScratch("miara_" + code + ".ts", readFile(sourcePath("translations/miara_" + code + ".ts")));
            const QStringList sources{"-silent",       "-I", sourcePath({}), sourcePath("app"), sourcePath("core"),
                                      sourcePath("ui")};
            QCOMPARE(runProgram(MIARA_LUPDATE, sources +
                                                   (code == "en" ? QStringList{"-pluralonly"} : QStringList()) +
                                                   QStringList{"-ts", path})
                         .status,
                     0);
            QXmlStreamReader xml(readFile(path));
            QString source;
            bool plural = false;
            int messages = 0;
            while (!xml.atEnd()) {
                if (xml.readNext() != QXmlStreamReader::StartElement)
                    continue;
                if (xml.name() == u"message")
                    plural = xml.attributes().value("numerus") == u"yes";
                if (xml.name() == u"source")
                    source = xml.readElementText();
                if (xml.name() != u"translation")
                    continue;
                QVERIFY2(!xml.attributes().hasAttribute("type"), qPrintable("unfinished or obsolete: " + source));
                QStringList translations = plural ? QStringList() : QStringList{xml.readElementText()};
                while (plural && xml.readNextStartElement())
                    translations << xml.readElementText();
                QCOMPARE(translations.size(), plural ? forms : 1);
                for (const QString& translation : translations) {
                    QVERIFY2(!translation.isEmpty(), qPrintable(source + " -> " + translation));
                    QVERIFY2(placeholders(translation) == placeholders(source),
                             qPrintable(source + " -> " + translation));
                }
                ++messages;
            }
            QVERIFY(!xml.hasError());
            QCOMPARE_GT(messages, (code == "pl" ? 1000 : 5));
        }
    }

    void polishHasThreePlurals() {
        QStringList forms;
        for (const int count : {1, 2, 5, 22})
            forms << Text::tr("%n analyte(s)", nullptr, count).plain(Language::Polish);
        QCOMPARE(forms.join(", "), "1 analit, 2 anality, 5 analitów, 22 anality");
    }

    void theManualHasAHeadingForEachStep() {
        for (const Language language : {Language::English, Language::Polish}) {
            for (const Step& step : steps()) {
                const auto own = std::ranges::find(methodKinds(), step.methods.value(0), &MethodKind::id);
                const QString page = own == methodKinds().end() ? "analyst" : own->manual;
                if (step.id != "budget2")
                    CHECK_CONTAINS(readFile(":/manual/" + languageCode(language) + "/" + page + ".md"),
                                   "## " + step.title.plain(language) + "\n");
            }
        }
    }
};

const Register<TranslationsTest> translationsTest;

} // namespace miara::test

#include "translations_test.moc"
