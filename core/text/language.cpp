#include "core/text/language.h"

#include <QLocale>
#include <QTranslator>

namespace miara {
namespace {

/// Not installed in the application, so that both languages can be in use at once.
class Catalogue : public QTranslator {
public:
    explicit Catalogue(Language language) {
        if (!load(translationFile(language)))
            qWarning("No translations for '%s'", qPrintable(languageCode(language)));
    }
};

} // namespace

Language systemLanguage() {
    for (const QString& name : QLocale::system().uiLanguages()) {
        if (name.startsWith("pl"))
            return Language::Polish;
        if (name.startsWith("en"))
            return Language::English;
    }
    return Language::English;
}

QString languageCode(Language language) {
    return language == Language::Polish ? "pl" : "en";
}

Language languageOf(const QString& code, Language otherwise) {
    return code == "pl" ? Language::Polish : code == "en" ? Language::English : otherwise;
}

QString translationFile(Language language) {
    return ":/translations/miara_" + languageCode(language) + ".qm";
}

QString translate(Language language, const char* source, const char* disambiguation, int count) {
    static const Catalogue english(Language::English);
    static const Catalogue polish(Language::Polish);
    QString text =
        (language == Language::Polish ? polish : english).translate("miara::Text", source, disambiguation, count);
    if (text.isEmpty())
        text = QString::fromUtf8(source);
    return count < 0 ? text : text.replace("%n", QString::number(count));
}

} // namespace miara
