#pragma once

#include "core/text/text.h"

#include <QSettings>

namespace miara {

/// What this user chose on this computer. None of it is part of a study.
class Preference {
public:
    constexpr explicit Preference(const char* key) : m_key(key) {}

    [[nodiscard]] QString get() const { return QSettings().value(m_key).toString(); }
    void set(const QString& value) const { QSettings().setValue(m_key, value); }

private:
    const char* m_key;
};

namespace preferences {
inline constexpr Preference windowLanguage("language");
inline constexpr Preference protocolLanguage("protocolLanguage");
inline constexpr Preference userName("name");
inline constexpr Preference keyFile("keyFile");
inline constexpr Preference laboratoryFile("laboratoryFile");
inline constexpr Preference laboratoryManagers("laboratoryManagers");
inline constexpr Preference folder("folder");
inline constexpr Preference registerFolder("registerFolder");
} // namespace preferences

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
/// For labels and tooltips, which would otherwise guess whether users' text is markup.
inline QString rich(const Text& text) {
    return "<qt>" + text.html(windowLanguage()) + "</qt>";
}

} // namespace miara
