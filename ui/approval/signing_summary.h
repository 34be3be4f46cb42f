#pragma once

#include "core/dossier/study_verdict.h"
#include "core/study/study.h"

// What a person reads before signing a study's results.
namespace miara {

/// Of one analyte, or of one of its matrices.
struct SignedPart {
    MatrixVerdict outcome{};
    Text range{};
    Text uncertainty{};
    QList<Paragraph> failures{}; ///< of the characteristics that fail or are incomplete
};

/// One for each of the verdict's parts.
QList<SignedPart> signedParts(Evaluator& evaluator, const AnalyteVerdict& verdict);

/// Which study it is and its verdict; what fails; the last return and what changed since; then all that weakens
/// the verdict. `parts` are by analyte. `notices` are about the approval as a whole.
QList<Block> signingSummary(const Study& study, const QList<AnalyteVerdict>& verdicts,
                            const QList<QList<SignedPart>>& parts, const QList<Text>& notices);

} // namespace miara
