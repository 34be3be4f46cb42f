#include "core/control/laboratory_status.h"

#include "core/analyses/chart/dates.h"
#include "core/files/change_time.h"
#include "core/files/files.h"
#include "core/study/digest.h"
#include "core/threads/in_order.h"

#include <QCoreApplication>
#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QSaveFile>
#include <QSet>
#include <QStandardPaths>

namespace miara {
namespace {

/// By path. Empty for a file that is too fresh for its times to show one more change.
using FileStamps = QMap<QString, QString>;

QString stampOfFile(const QFileInfo& file) {
    constexpr qint64 coarsestClock = 2000; // ms, of FAT
    const qint64 written = file.lastModified().toMSecsSinceEpoch();
    const qint64 changed = changeTimeOf(file);
    return QDateTime::currentMSecsSinceEpoch() - std::max(written, changed) <= coarsestClock
               ? QString()
               : QString("%1 %2 %3").arg(file.size()).arg(written).arg(changed);
}

FileStamps stampsInFolder(const QString& folder, Progress* progress) {
    FileStamps stamps;
    for (const QString& path : studyFilesIn(folder, progress))
        stamps.insert(path, stampOfFile(QFileInfo(path)));
    return stamps;
}

/// The rows of the last look at a folder, by this program and under this staff list.
class RememberedRows {
public:
    RememberedRows(const QString& folder, const ApprovalContext& context)
        : m_path(QStandardPaths::writableLocation(QStandardPaths::CacheLocation) + "/status-" +
                 sha256((folder + u'\n' + QCoreApplication::applicationFilePath()).toUtf8()).left(24) + ".json"),
          m_basis(QStringList{
              programVersion(),
              QFileInfo(QCoreApplication::applicationFilePath()).lastModified().toString(Qt::ISODateWithMs),
              context.laboratory ? context.laboratory->signature : QString()}
                      .join(u' ')) {}

    [[nodiscard]] QJsonArray load() const {
        QFile file(m_path);
        const QJsonDocument stored =
            file.open(QIODevice::ReadOnly) ? QJsonDocument::fromJson(file.readAll()) : QJsonDocument();
        return stored["basis"] == m_basis ? stored["methods"].toArray() : QJsonArray();
    }

    /// Where it cannot be written, the next look only takes longer.
    void save(const QJsonArray& methods) const {
        QSaveFile file(m_path);
        if (!QDir().mkpath(QFileInfo(m_path).path()) || !file.open(QIODevice::WriteOnly))
            return;
        file.write(
            QJsonDocument(QJsonObject{{"basis", m_basis}, {"methods", methods}}).toJson(QJsonDocument::Compact));
        file.commit();
    }

private:
    QString m_path;
    QString m_basis;
};

bool stillHolds(const QJsonObject& method, const FileStamps& stamps, const QString& today) {
    const QJsonObject files = method["files"].toObject();
    for (auto file = files.begin(); file != files.end(); ++file)
        if (stamps.value(file.key()).isEmpty() || file.value() != stamps.value(file.key()))
            return false;
    return method["from"].toString() <= today && today <= method["to"].toString();
}

/// The last day, of a few that are tried, on which the same files give the same state. Each reason that rests on
/// the date comes or goes once, so the days between give it too.
QString lastDayOfState(const MethodFiles& files, const MethodState& state, ApprovalContext context) {
    const auto wordsOf = [](const MethodState& each) {
        QStringList words{QString::number(each.revision), each.approval.id(), isoDate(each.nextReview)};
        for (const StateReason& reason : each.reasons)
            words << reason.text.plain(Language::English);
        return words;
    };
    const QDate today = QDate::fromString(context.day(), Qt::ISODate);
    for (const int days : {14, 3}) {
        context.today = isoDate(today.addDays(days));
        if (wordsOf(methodState(files, context)) == wordsOf(state))
            return context.today;
    }
    return isoDate(today);
}

QList<KnownFile> knownFilesOf(const MethodFiles& method) {
    return (method.study.study.id.isEmpty() ? QList<KnownFile>() : QList{method.study}) + method.copies +
           method.records;
}

/// As they were before they were sorted into methods.
struct FilesRead {
    QList<KnownFile> known{};
    QList<UnreadableFile> unreadable{};

    void add(const LaboratoryFolder& folder) {
        unreadable += folder.unreadable;
        for (const MethodFiles& method : folder.methods) {
            known += knownFilesOf(method);
            unreadable += method.unreadable;
        }
    }
};

QJsonObject methodToRemember(const MethodFiles& files, const FileStamps& stamps, const ApprovalContext& context) {
    const MethodState state = methodState(files, context);
    QJsonObject own;
    QString key;
    for (const KnownFile& file : knownFilesOf(files)) {
        own.insert(file.path, stamps.value(file.path));
        key = methodIdOf(file.study);
    }
    // What kept a file from being read may pass with no change to it.
    for (const UnreadableFile& file : files.unreadable + files.mayBeRecords)
        own.insert(file.path, QString());
    return {{"key", key},
            {"files", own},
            {"has_records", !files.records.isEmpty()},
            {"from", context.day()},
            {"to", lastDayOfState(files, state, context)},
            {"row", storedRow(statusRow(files, state, context))}};
}

/// Reads the files that no remembered method holds. Where one of them belongs to such a method, as a new record
/// does, that method is forgotten and read too.
FilesRead readWhatIsNew(const FileStamps& stamps, QList<QJsonObject>& remembered, Progress* progress) {
    FileStamps fresh = stamps;
    for (const QJsonObject& method : std::as_const(remembered))
        for (const QString& path : method["files"].toObject().keys())
            fresh.remove(path);
    FilesRead read;
    read.add(readPaths(fresh.keys(), {}, progress));
    QSet<QString> touched;
    for (const KnownFile& file : std::as_const(read.known))
        touched << methodIdOf(file.study);
    for (const UnreadableFile& file : std::as_const(read.unreadable))
        touched << file.study;
    QStringList others;
    remembered.removeIf([&](const QJsonObject& method) {
        const bool stale = touched.contains(method["key"].toString()) ||
                           (!method["has_records"].toBool() &&
                            std::ranges::any_of(read.unreadable, &UnreadableFile::mayBeAnyRecord));
        others += stale ? method["files"].toObject().keys() : QStringList();
        return stale;
    });
    read.add(readPaths(others, {}, progress));
    std::ranges::sort(read.known, {}, &KnownFile::path);
    return read;
}

} // namespace

LaboratoryStatus laboratoryStatus(const QString& folder, const ApprovalContext& context, Recheck recheck,
                                  Progress* progress) {
    if (!QFileInfo(folder).isDir() || !QFileInfo(folder).isReadable())
        throw Problem(aboutFile(folder, Text::tr("This is not a folder that can be read.")));
    LaboratoryStatus status{QDir::cleanPath(QFileInfo(folder).absoluteFilePath())};
    // A method's records may lie anywhere in the laboratory's folder, of which this may be a part.
    const QString whole = laboratoryFolderOf(status.folder);
    const auto isAsked = [&](const QString& path) {
        return whole == status.folder || isWithin(path, status.folder);
    };
    const FileStamps stamps = stampsInFolder(whole, progress);
    const RememberedRows cache(whole, context);
    QList<QJsonObject> methods;
    for (const QJsonValue method : recheck == Recheck::WhatChanged ? cache.load() : QJsonArray())
        if (stillHolds(method.toObject(), stamps, context.day()))
            methods << method.toObject();
    const FilesRead read = readWhatIsNew(stamps, methods, progress);
    const LaboratoryFolder sorted = folderOf(read.known, read.unreadable);
    inOrder(
        sorted.methods.size(), [&](qsizetype i) { return methodToRemember(sorted.methods[i], stamps, context); },
        [&](const QJsonObject& method) { methods << method; }, 4);
    QJsonArray all;
    for (const QJsonObject& method : std::as_const(methods)) {
        all << method;
        if (std::ranges::any_of(method["files"].toObject().keys(), isAsked))
            status.rows << rowFromStored(method["row"].toObject());
    }
    if (!sorted.methods.isEmpty())
        cache.save(all);
    std::ranges::sort(status.rows, {}, [](const StatusRow& row) {
        return std::tuple(row.urgency(), row.method.toCaseFolded(), row.path);
    });
    status.unreadable = sorted.unreadable;
    status.unreadable.removeIf([&](const UnreadableFile& file) { return !isAsked(file.path); });
    status.filesRead = read.known.size() + read.unreadable.size();
    return status;
}

} // namespace miara
