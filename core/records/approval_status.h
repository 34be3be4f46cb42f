#pragma once

#include "core/records/signing.h"
#include "core/report/report.h"

#include <optional>

// What a revision's approval is worth. The page, the window's banner, the home page and verification all say it in
// these words.
namespace miara {

/// What is known besides the study itself.
struct ApprovalContext {
    std::optional<Laboratory> laboratory{};
    /// The hashes of the entries that the study's file holds now; nothing where the study was just read from it.
    /// Where the file has gone further or another way, what is in hand may no longer be in force.
    std::optional<QStringList> onDisk{};
    QString today{}; ///< ISO 8601; the computer's if empty
    /// What the method's control records add: the day that a periodic review has set, and why results are held
    /// back.
    QString nextReview{};
    QList<Text> holds{};

    [[nodiscard]] QString day() const;
};

struct ApprovalStatus {
    enum Kind { Changed, Unapproved, Unsaved, Rejected, Superseded, Withdrawn, Approved };

    Kind kind = Unapproved;
    Workflow workflow{};       ///< as at the end of the revision; with no signatures where the file was changed
    bool staffChecked = false; ///< now, or when it was approved
    bool reviewDue = false;
    QString validOnlyFrom{};               ///< a day that is still to come
    QStringList scope{};                   ///< empty where all analytes are in it
    QMap<QString, QStringList> matrices{}; ///< to which it is limited, by analyte
    QMap<QString, QString> roles{};        ///< by meaning, where they are known
    QList<Text> notices{};                 ///< what a reader must know
    QList<std::pair<Text, Text>> terms{};  ///< of the approval, and what the revision replaces

    /// Whether the approval's scope holds that analyte: in that matrix, or with none in any.
    [[nodiscard]] bool covers(const QString& analyte, const QString& matrix = {}) const;
    /// For JSON: changed, draft, prepared, checked, approved, superseded, withdrawn or rejected.
    [[nodiscard]] QString id() const;
    [[nodiscard]] Text name() const;
    /// For the head of every page.
    [[nodiscard]] Text banner() const;
    /// Prepared, checked and approved, with room to sign by hand.
    [[nodiscard]] TableBlock signatureTable() const;
};

/// With no signed act that the staff list at hand does not allow: a stranger cannot withdraw a method.
Workflow workflowIn(const Study& study, const ApprovalContext& context);

/// `faults` are the study's integrity faults.
ApprovalStatus approvalStatusOf(const Study& study, int revision, const ApprovalContext& context,
                                const QList<Text>& faults);

} // namespace miara
