#pragma once

#include "core/stats/regression.h"
#include "core/study/content.h"
#include "core/text/text.h"

// Which rows of the table of standards make which curve.
namespace miara {

struct CurveLayout {
    static constexpr int noCurve = -1;

    QList<Text> names{}; ///< of the curves: none where all standards make one, else at least two
    QList<int> curveOfRow{};
    QList<Text> tooShort{};     ///< the dates or series that make no curve
    QList<int> placedRows{};    ///< that name no date or series, and filled the only hole in a curve
    QList<int> unplacedRows{};  ///< that name none, and could be of several curves
    qsizetype rowsOutside = 0;  ///< measured, and in no curve
    bool severalLabels = false; ///< there are different dates or series, whether or not they make curves

    [[nodiscard]] bool hasCurves() const { return !names.isEmpty(); }
};

/// A date counts by its day. Where there are both dates and series, either may tell the curves apart.
CurveLayout curveLayoutOf(const Table& table, stats::Curve curve);

} // namespace miara
