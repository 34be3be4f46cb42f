#pragma once

#include "core/files/preference.h"
#include "core/text/text.h"

namespace miara {

Language windowLanguage();
/// Also for Qt's own dialogs.
void setWindowLanguage(Language language);
/// The window's, unless another was chosen.
Language protocolLanguage();

QStringList recentStudies();
void addRecentStudy(const QString& path);

QString recoveryFolder();

/// In the window's language, for widgets that show text as it is.
inline QString shown(const Text& text) {
    return text.plain(windowLanguage());
}
/// As HTML. Qt would make subscripts too small to read.
inline QString markup(const Text& text) {
    return text.html(windowLanguage()).replace("<sub>", "<sub style='font-size:large'>");
}
/// For labels and tooltips, which would otherwise guess whether users' text is markup.
inline QString rich(const Text& text) {
    return "<qt>" + markup(text) + "</qt>";
}

} // namespace miara
