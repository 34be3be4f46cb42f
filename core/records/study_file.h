#pragma once

#include "core/files/file_lock.h"
#include "core/study/study.h"
#include "core/text/problem.h"

#include <memory>

namespace miara {

inline constexpr qint64 largestStudy = 500'000'000;

/// Reads without locking. Throws Problem.
Study loadStudy(const QString& path);

/// The file in that folder that holds the study, under whatever name; the newest of several. Empty where none does.
QString findStudyFile(const QString& folder, const QString& id);

/// Somebody else wrote the file after it was read.
class ChangedOnDisk : public Problem {
public:
    using Problem::Problem;
};

/// A study's file, locked against other writers for as long as this lives.
class StudyFile {
public:
    /// Waits up to `patience` for another writer to finish.
    StudyFile(QString path, const QString& who, std::chrono::milliseconds patience = {});

    [[nodiscard]] const QString& path() const { return m_path; }
    /// Why the file is read-only: who else has it, or that it cannot be written. Empty when it is ours to write.
    [[nodiscard]] const Text& heldBy() const { return m_heldBy; }
    [[nodiscard]] bool isLockedByAnother() const { return m_lock.isAnothers(); }
    /// The hashes of the history's entries that the file holds now; none where it cannot be trusted.
    [[nodiscard]] QStringList entriesOnDisk() const;
    /// Throws Problem where writing the study here would drop a signature that is on disk.
    void requireKeepsSignatures(const Study& study) const;
    /// As last read or written.
    [[nodiscard]] const QByteArray& bytes() const { return m_bytes; }

    Study load();
    /// Throws Problem, or ChangedOnDisk unless `overwrite`. Even then, no signature that is on disk is dropped.
    void save(const Study& study, bool overwrite = false);
    /// Call about every minute.
    void keepLock() const { m_lock.keep(); }

private:
    QString m_path;
    FileLock m_lock;
    Text m_heldBy;
    QByteArray m_bytes;
};

} // namespace miara
