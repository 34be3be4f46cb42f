#pragma once

#include "core/text/text.h"

#include <QLockFile>

#include <chrono>

namespace miara {

/// Keeps other writers from a file for as long as it lives.
class FileLock {
public:
    /// Waits up to `patience` for another writer to finish.
    FileLock(const QString& path, const QString& who, std::chrono::milliseconds patience = {});
    ~FileLock();
    Q_DISABLE_COPY_MOVE(FileLock)

    [[nodiscard]] bool isOurs() const { return m_lock.isLocked(); }
    [[nodiscard]] bool isAnothers() const { return m_lock.error() == QLockFile::LockFailedError; }
    /// The person and the computer that have it.
    [[nodiscard]] std::pair<QString, QString> holder() const;
    /// Call about every minute: a lock that another computer left behind clears after a quarter of an hour.
    void keep() const;

private:
    void tryToTake();
    [[nodiscard]] bool isAbandoned() const;

    QLockFile m_lock;
    /// Names the person, which QLockFile does not, and takes the heartbeat: Windows lets nobody write to a held
    /// lock.
    QString m_personPath;
    QString m_who;
};

} // namespace miara
