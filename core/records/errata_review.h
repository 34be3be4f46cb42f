#pragma once

#include "core/records/signing.h"
#include "core/report/evaluation.h"

// What the errata since a revision was signed would change in it (ISO/IEC 17025 7.10).
namespace miara {

struct ErrataReview {
    ErratumSet affecting{};
    QList<ResultDifference> moved{};

    QList<ResultDifference> verdicts{}; ///< of the analytes whose report would conclude otherwise

    [[nodiscard]] bool isAffected() const { return affecting.any(); }
    /// "21, 22".
    [[nodiscard]] Text numbers() const;
};

/// Of the study's current revision; empty where it is not signed, or no erratum is later. Monte Carlo is not run.
ErrataReview reviewErrata(const Study& study, qsizetype analyte = allAnalytes, Progress* progress = nullptr);

/// Those that move no signed figure, but would change this analyte's routine results. The range defines it.
ErratumSet errataOfRoutineResults(Evaluator& asSigned);

/// For the protocols and the window; empty where the revision is not affected.
Text errataNotice(const Study& study, const ErrataReview& review);

} // namespace miara
