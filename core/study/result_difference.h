#pragma once

#include "core/study/study.h"
#include "core/text/text.h"

namespace miara {

struct ResultDifference {
    QString analyte{};
    QString analysis{};
    QString level{};
    QString key{}; ///< of a value or a check, or "verdict"
    Text before{};
    Text after{};
    QString matrix{};

    [[nodiscard]] Text place() const { return Text::join({analyte, matrix, analysis, level, key}, ", "); }
};

/// Keys that only the later results have make no difference.
QList<ResultDifference> resultDifferences(const QList<Result>& earlier, const QList<Result>& later);

/// How results calculated now differ from the signed ones.
QList<Text> resultFaults(const QList<Result>& signedResults, const QList<Result>& recalculated);

} // namespace miara
