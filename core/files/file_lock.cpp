#include "core/files/file_lock.h"

#include "core/files/files.h"

#include <QDateTime>
#include <QFileInfo>

namespace miara {

FileLock::FileLock(const QString& path, const QString& who)
    : m_lock(identityOf(path) + ".lock"), m_personPath(m_lock.fileName() + ".user"), m_who(who) {
    // As QLockFile asks for a long-lived lock. It then clears only those of dead processes on this computer.
    m_lock.setStaleLockTime(0);
    if (!m_lock.tryLock() && isAnothers() && isAbandoned() && m_lock.removeStaleLockFile())
        m_lock.tryLock();
    keep();
}

FileLock::~FileLock() {
    if (isOurs())
        QFile::remove(m_personPath);
}

bool FileLock::isAbandoned() const {
    // Miara 0.1.0 touches the lock itself.
    const QDateTime last =
        std::max(QFileInfo(m_personPath).lastModified(), QFileInfo(m_lock.fileName()).lastModified());
    return last.secsTo(QDateTime::currentDateTime()) > 15 * 60;
}

std::pair<QString, QString> FileLock::holder() const {
    QString computer;
    m_lock.getLockInfo(nullptr, &computer, nullptr);
    QFile person(m_personPath);
    return {person.open(QIODevice::ReadOnly) ? QString::fromUtf8(person.read(200)) : "?", computer};
}

void FileLock::keep() const {
    if (QFile person(m_personPath); isOurs() && person.open(QIODevice::WriteOnly))
        person.write(m_who.toUtf8());
}

} // namespace miara
