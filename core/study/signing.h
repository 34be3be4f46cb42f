#pragma once

#include "core/study/editing.h"
#include "core/study/laboratory.h"

namespace miara {

struct Signing {
    QString meaning{}; ///< prepared, checked, approved or returned
    QString comment{};
    QString when{};
    const Laboratory* laboratory = nullptr; ///< without one, no roles are known
};

/// Why a study in that state cannot be signed with that meaning, or nothing.
Text orderObjection(State state, const QString& meaning);

/// Adds a signature over the study and its `results`, which must be those of its present content. Throws Refusal.
void signStudy(Study& study, const Signer& signer, const Signing& signing, const QList<Result>& results);

/// Every way in which the seal, the chain, the signatures or their order show that the study was changed.
QList<Text> integrityFaults(const Study& study);

/// Signers and roles against the staff list, for the signatures in force and those of superseded revisions.
QList<Text> staffFaults(const Study& study, const Laboratory& laboratory);

struct ResultDifference {
    QString analyte{};
    QString analysis{};
    QString level{};
    QString key{}; ///< of a value or a check, or "verdict"
    Text before{};
    Text after{};

    [[nodiscard]] Text place() const { return Text::join({analyte, analysis, level, key}, ", "); }
};

/// Keys that only the later results have make no difference.
QList<ResultDifference> resultDifferences(const QList<Result>& earlier, const QList<Result>& later);

/// How results calculated now differ from the signed ones.
QList<Text> resultFaults(const QList<Result>& signedResults, const QList<Result>& recalculated);

/// As printed on every page: of the last signature in force, or of the draft as it stands.
QString fingerprintOf(const Study& study);

} // namespace miara
