#pragma once

#include <QString>

namespace miara {

/// The window and a protocol each have their own.
enum class Language { English, Polish };

Language systemLanguage();
QString languageCode(Language language);
Language languageOf(const QString& code, Language otherwise);
inline QChar decimalMark(Language language) {
    return language == Language::Polish ? u',' : u'.';
}

/// The compiled Qt Linguist file among the resources.
QString translationFile(Language language);

QString translate(Language language, const char* source, const char* disambiguation, int count);

} // namespace miara
