#include "core/study/criteria.h"

#include "core/stats/outcome.h"
#include "core/study/rows.h"

#include <cmath>

namespace miara {
namespace {

bool differsByLevel(const QString& key) {
    return std::ranges::count(tableKind("criteria").find("criterion")->choices, key, &Choice::id) > 0;
}

/// With no band that holds the level, the general limit. It reads only the rows that it needs, as revisions signed
/// before Rule::CriterionBands did: a fault in another row did not stop them.
Tolerance withoutNearestBand(const Inputs& inputs, const QString& key, double level) {
    Tolerance forAll;
    for (Rows rows(inputs, "criteria"); rows.next();) {
        if (rows.label("criterion") != key || level < rows.number("from") || level > rows.number("to"))
            continue;
        const Tolerance limit = inputs.inResultUnit(parseTolerance(rows.label("limit")));
        if (rows.label("analyte") == inputs.analyte() && !inputs.analyte().isEmpty())
            return limit;
        if (rows.label("analyte").isEmpty() && !forAll.isSet())
            forAll = limit;
    }
    return forAll.isSet() && !inputs.content().analytes.front().settings.contains(key) ? forAll
                                                                                       : inputs.tolerance(key);
}

} // namespace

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
    if (!inputs.hasRows("criteria") || !differsByLevel(key))
        return {inputs.tolerance(key)};
    if (!inputs.follows(Rule::CriterionBands))
        return {withoutNearestBand(inputs, key, level)};
    const QList<Band> bands = bandsOf(inputs, key);
    for (const Band& band : bands)
        if (band.holds(level))
            return {band.limit, Criterion::InBand};
    const Tolerance general = inputs.tolerance(key);
    if (bands.isEmpty())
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
