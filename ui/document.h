#pragma once

#include "core/control/method_state.h"
#include "core/records/recovery.h"
#include "core/records/study_file.h"
#include "core/report/evaluation.h"
#include "core/study/editing.h"
#include "core/threads/job.h"

#include <QObject>
#include <QUndoStack>

namespace miara {

/// An open study: its file and lock, undo, the recovery journal, and the results of the analyte on view.
class Document : public QObject {
    Q_OBJECT

public:
    using Clock = std::function<Stamp()>;

    /// `file` is null for a study that has none yet.
    Document(Study study, std::unique_ptr<StudyFile> file, Clock clock);

    [[nodiscard]] const Study& study() const { return m_study; }
    [[nodiscard]] const Content& content() const { return m_study.content; }
    [[nodiscard]] const Workflow& workflow() const { return m_workflow; }
    /// Why the file, as it was opened, cannot be trusted.
    [[nodiscard]] const QList<Text>& faults() const { return m_faults; }
    [[nodiscard]] QString path() const { return m_file ? m_file->path() : QString(); }
    /// Why the study is read-only here.
    [[nodiscard]] Text heldBy() const { return m_file ? m_file->heldBy() : Text(); }
    [[nodiscard]] bool isModified() const { return m_modified; }
    /// What the errata since it was signed mean for the analyte on view; empty where they mean nothing.
    [[nodiscard]] Text errataNotice() const;
    /// With the laboratory file in use. With `fromDisk`, the study's file and its control records are read again.
    [[nodiscard]] ApprovalContext approvalContext(bool fromDisk = true) const;
    /// With what is in hand, and the method's other files as they were last read. `charts` are a record's own.
    [[nodiscard]] MethodState methodState(const ChartStates& charts = {}) const;
    /// Reads those files again, which others may have changed.
    void lookBeside();
    [[nodiscard]] Stamp stamp() const;
    QUndoStack& undoStack() { return m_undoStack; }

    [[nodiscard]] qsizetype analyte() const { return m_analyte; }
    void setAnalyte(qsizetype analyte);
    /// Of the analyte on view, without Monte Carlo until `adopt` brings it.
    Evaluator& evaluator();
    /// Without the signed results of a file that was changed, which prove nothing.
    [[nodiscard]] Study trustedStudy() const;
    /// Takes over a finished evaluation, if it is still that of the analyte on view.
    void useEvaluation(const std::shared_ptr<Evaluator>& finished);

    /// One undo step. Throws Refusal.
    void edit(const Content& next, const QString& action = "edit", const QString& reason = {});
    enum class Way { Undo, Redo };
    /// Whether that step would change what a control record has on record.
    [[nodiscard]] bool takesReason(Way way) const;
    void step(Way way, const QString& reason = {});
    /// Signing, returning or revising: not to be undone, and an end to undoing what came before.
    void applySigned(const Study& next);
    /// For recovered work, which is not on disk yet.
    void markModified();

    /// Lets the next edit of a large file show at once.
    void prepareRecovery();

    /// Throws Problem or ChangedOnDisk.
    void save(bool overwrite = false);
    void saveAs(const QString& path);
    /// For a file that is too large to wait for; returns false for any other. `saved` or `saveFailed` follows.
    bool saveInBackground();
    [[nodiscard]] bool isSaving() const { return m_saving != nullptr; }
    /// Waits for a save in the background, and takes its outcome.
    void finishSaving();

signals:
    void changed();
    void saved();
    /// Nothing was written. `save` tells why.
    void saveFailed();
    /// The method's other files were read again.
    void besideChanged();
    /// Worth a line in the status bar.
    void noticed(const miara::Text& notice);
    /// Data have gone there, so the window should show it.
    void filled(const miara::CellRef& cell);

private:
    class EditCommand;
    void replace(const Study& next);
    void markSaved(qsizetype entries);
    void finishPreparing();

    Study m_study;
    std::unique_ptr<StudyFile> m_file;
    Clock m_clock;
    Workflow m_workflow;
    QList<Text> m_faults;
    qsizetype m_savedEntries; ///< how much of the history was last read or written
    QUndoStack m_undoStack;
    RecoveryJournal m_journal;
    std::shared_ptr<Evaluator> m_evaluator;
    mutable std::optional<LaboratoryFolder> m_beside; ///< read when it is first needed
    QList<Text> m_recordFaults; ///< of a control record: with those that only its history shows
    QString m_stepReason;
    qsizetype m_analyte = 0;
    bool m_modified = false;
    qsizetype m_entriesBeingSaved = 0;
    // Last, so that their work ends before what it uses is destroyed.
    std::unique_ptr<Job> m_saving;    ///< has the file's bytes to itself
    std::unique_ptr<Job> m_preparing; ///< has the journal to itself
};

/// The way every widget edits: asks for what the edit needs (a reason, a new revision, consent to void a signature)
/// and shows any refusal. Returns whether the edit was made.
bool requestEdit(QWidget* parent, Document& document, const Content& next, const QString& action = "edit",
                 const QString& reason = {});

/// Undoes or redoes, and first asks why where that changes what is on record.
void requestStep(QWidget* parent, Document& document, Document::Way way);

/// As requestEdit, but any dialog waits until the editor that is committing has closed.
void requestEditFromEditor(QWidget* parent, Document& document, const Content& next,
                           const std::function<void()>& ifRefused = {});

} // namespace miara
