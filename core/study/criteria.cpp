#include "core/study/criteria.h"

#include "core/stats/outcome.h"
#include "core/study/rows.h"

#include <cmath>

namespace miara {

QList<Band> bandsOf(const Inputs& inputs, const QString& key) {
    QList<Band> own;
    QList<Band> forAll;
    for (Rows rows(inputs, "criteria"); rows.next();) {
        const QString analyte = rows.label("analyte");
        if (rows.label("criterion") != key || (!analyte.isEmpty() && analyte != inputs.analyte()))
            continue;
        Band band{rows.number("from"), rows.number("to")};
        try {
            band.limit = inputs.inResultUnit(parseTolerance(rows.label("limit")));
        } catch (const Problem& problem) {
            throw problem.cell.isValid() ? problem : rows.problem("limit", problem.message);
        }
        if (band.limit.isSet())
            (analyte.isEmpty() ? forAll : own) << band;
    }
    return inputs.content().analytes.front().settings.contains(key) ? own : own + forAll;
}

Criterion criterionAt(const Inputs& inputs, const QString& key, double level, LevelKind kind) {
    const QList<Band> bands = bandsOf(inputs, key);
    for (const Band& band : bands)
        if (band.holds(level))
            return {band.limit, Criterion::InBand};
    const Tolerance general = inputs.tolerance(key);
    if (bands.isEmpty() || !inputs.follows(Rule::CriterionBands))
        return {general};
    const auto distance = [level](const Band& band) {
        const double end = level < band.from ? band.from : band.to;
        return std::abs((level - end) / end);
    };
    const Band nearest = std::ranges::min(bands, {}, distance);
    if ((kind == LevelKind::Mean || !general.isSet()) &&
        stats::atMost(100 * distance(nearest), inputs.number("safeguard.bands.reach")))
        return {nearest.limit, Criterion::NearestBand};
    return {general, general.isSet() ? Criterion::BeyondBands : Criterion::Uncovered};
}

bool mayMeanPerCent(const QString& key, const Tolerance& limit) {
    // Standards print their r and R in the result's unit.
    return !limit.relative && limit.unit.isEmpty() && limit.amount >= 1 && limit.amount <= 100 &&
           !key.startsWith("precision.standard_");
}

} // namespace miara
