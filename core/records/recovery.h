#pragma once

#include "core/records/study_file.h"

#include <QFile>
#include <QLockFile>

#include <memory>

namespace miara {

/// Keeps unsaved work on disk: the study as it was, then a line for each edit with only what changed.
/// Its files go when it is destroyed, so whatever is found later was left by a crash.
class RecoveryJournal {
public:
    explicit RecoveryJournal(const QString& folder);
    ~RecoveryJournal();
    Q_DISABLE_COPY_MOVE(RecoveryJournal)

    /// `beforeAsFile` saves writing out `before` where the caller has it already. Throws Problem.
    void record(const Study& before, const Study& after, const QString& studyPath,
                const QByteArray& beforeAsFile = {});
    /// Keeps a large file's bytes ahead of the first edit, which then need not wait for that. Throws Problem.
    void prepare(const QByteArray& file);
    void clear();

private:
    QString m_stem;
    QLockFile m_lock;
    QFile m_journal;
    bool m_prepared = false;
};

struct RecoveredWork {
    QString stem{};
    QString studyPath{}; ///< empty for a study that was never saved
    Study study{};
};

/// Journals whose program is no longer running, each replayed to its last whole line.
QList<RecoveredWork> findRecoveredWork(const QString& folder);
void discardRecoveredWork(const QString& stem);

/// The work's own file, if it is free and holds nothing that the work lacks; else null.
std::unique_ptr<StudyFile> reopenFor(const RecoveredWork& work, const QString& who);

} // namespace miara
