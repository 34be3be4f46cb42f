#include "ui/common/preferences.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QLibraryInfo>
#include <QLocale>
#include <QStandardPaths>
#include <QTranslator>

namespace miara {
namespace {

constexpr const char* languageProperty = "miaraLanguage";

} // namespace

Language windowLanguage() {
    return static_cast<Language>(QCoreApplication::instance()->property(languageProperty).toInt());
}

void setWindowLanguage(Language language) {
    QCoreApplication* application = QCoreApplication::instance();
    application->setProperty(languageProperty, static_cast<int>(language));
    QLocale::setDefault(QLocale(language == Language::Polish ? "pl_PL" : "en_GB"));
    qDeleteAll(application->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly));
    for (const QString& file : {translationFile(language), QLibraryInfo::path(QLibraryInfo::TranslationsPath) +
                                                               "/qtbase_" + languageCode(language)}) {
        auto* translator = new QTranslator(application);
        if (translator->load(file))
            QCoreApplication::installTranslator(translator);
    }
}

Language protocolLanguage() {
    return languageOf(preferences::protocolLanguage.get(), windowLanguage());
}

QStringList recentStudies() {
    return QSettings().value("recent").toStringList();
}

void addRecentStudy(const QString& path) {
    QStringList recent = QStringList{QFileInfo(path).absoluteFilePath()} + recentStudies();
    recent.removeDuplicates();
    QSettings().setValue("recent", recent.mid(0, 8));
}

QString recoveryFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
}

} // namespace miara
