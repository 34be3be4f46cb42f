#pragma once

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
inline constexpr Preference appearance("appearance");
inline constexpr Preference folder("folder"); ///< of the last file that was read, other than a study
inline constexpr Preference studyFolder("studyFolder");
inline constexpr Preference outputFolder("outputFolder");
inline constexpr Preference registerFolder("registerFolder");
} // namespace preferences

} // namespace miara
