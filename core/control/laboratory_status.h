#pragma once

#include "core/control/status_row.h"

// Every method in the laboratory's folder: the home page, its printout, and `miara status`.
namespace miara {

struct LaboratoryStatus {
    QString folder{};
    QList<StatusRow> rows{}; ///< what needs a person first
    QList<UnreadableFile> unreadable{};
    qsizetype filesRead = 0; ///< the others are as they were at the last look

    /// How many methods stand how.
    [[nodiscard]] Paragraph summary() const;
};

/// Checking years of runs takes long, so a method's row is kept in the user's cache. It is used again while none of
/// the method's files has changed, and the day makes no difference to it.
enum class Recheck { WhatChanged, Everything };

/// Throws Problem where there is no such folder.
LaboratoryStatus laboratoryStatus(const QString& folder, const ApprovalContext& context, Recheck recheck,
                                  Progress* progress = nullptr);

enum StatusColumn { MethodColumn, StateColumn, ReasonsColumn };

/// The files that cannot be read, then the methods. The last column, with the study and its equipment, is to search
/// by.
TableBlock statusTable(const LaboratoryStatus& status);

/// With each method's reasons in full under its row.
QList<Block> statusBlocks(const LaboratoryStatus& status);
Report statusReport(const LaboratoryStatus& status, const ApprovalContext& context);

} // namespace miara
