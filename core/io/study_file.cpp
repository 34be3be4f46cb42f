#include "core/io/study_file.h"

#include "core/io/files.h"
#include "core/io/study_json.h"

#include <QDateTime>
#include <QFileInfo>

namespace miara {
namespace {

/// Signed results and superseded revisions make a study larger than any table.
constexpr qint64 largestStudy = 500'000'000;

} // namespace

Study loadStudy(const QString& path) {
    const QByteArray bytes = readFile(path, largestStudy);
    return withPathInProblems(path, [&] { return studyFromJson(bytes); });
}

StudyFile::StudyFile(QString path, const QString& who)
    : m_path(std::move(path)), m_lockPath(identityOf(m_path) + ".lock"), m_lock(m_lockPath) {
    m_lock.setStaleLockTime(std::chrono::minutes(15));
    // QLockFile records the computer but not the person.
    QFile person(m_lockPath + ".user");
    if (m_lock.tryLock()) {
        if (person.open(QIODevice::WriteOnly))
            person.write(who.toUtf8());
    } else if (m_lock.error() == QLockFile::LockFailedError) {
        QString computer;
        m_lock.getLockInfo(nullptr, &computer, nullptr);
        const QString name = person.open(QIODevice::ReadOnly) ? QString::fromUtf8(person.read(200)) : "?";
        m_heldBy = Text::tr("%1 has this study open on the computer %2.").arg(name, computer);
    }
}

StudyFile::~StudyFile() {
    if (m_lock.isLocked())
        QFile::remove(m_lockPath + ".user");
}

Study StudyFile::load() {
    m_bytes = readFile(m_path, largestStudy);
    return withPathInProblems(m_path, [&] { return studyFromJson(m_bytes); });
}

void StudyFile::save(const Study& study, bool overwrite) {
    if (!m_heldBy.isEmpty())
        throw Problem(aboutFile(m_path, m_heldBy));
    if (!overwrite && QFileInfo::exists(m_path) && readFile(m_path, largestStudy) != m_bytes)
        throw ChangedOnDisk(aboutFile(m_path, Text::tr("The file was changed on disk after it was opened here.")));
    const QByteArray bytes = studyToJson(study);
    writeFile(m_path, bytes);
    m_bytes = bytes;
}

void StudyFile::saveAsNew(const Study& study) {
    if (QFileInfo(m_path).isFile() && readFile(m_path, largestStudy).contains("\"public_key\""))
        throw Problem(
            aboutFile(m_path, Text::tr("This file holds signatures, and is not replaced. Choose another name.")));
    save(study, true);
}

void StudyFile::keepLock() const {
    QFile lock(m_lockPath);
    if (m_lock.isLocked() && lock.open(QIODevice::ReadWrite | QIODevice::ExistingOnly))
        lock.setFileTime(QDateTime::currentDateTime(), QFile::FileModificationTime);
}

} // namespace miara
