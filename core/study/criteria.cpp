#include "core/study/criteria.h"

#include "core/stats/outcome.h"
#include "core/study/rows.h"

#include <cmath>

namespace miara {
namespace {

/// With no band that holds the level, the general limit. It reads only the rows that it needs, as revisions signed
/// by Miara 0.1.0 did: a fault in another row did not stop them.
Tolerance withoutNearestBand(const Inputs& inputs, LimitSetting key, double level) {
    Tolerance forAll;
    for (RowReader rows(inputs, plan::criteria); rows.next();) {
        if (rows.label(plan::criterion) != key || level < rows.number(plan::from) || level > rows.number(plan::to))
            continue;
        const Tolerance limit = inputs.inResultUnit(parseLimit(settingKind(key), rows.label(plan::limit)));
        if (rows.label(column::analyte) == inputs.analyte() && !inputs.analyte().isEmpty())
            return limit;
        if (rows.label(column::analyte).isEmpty() && !forAll.isSet())
            forAll = limit;
    }
    return forAll.isSet() && !inputs.content().analytes.front().settings.contains(key) ? forAll
                                                                                       : inputs.tolerance(key);
}

} // namespace

QList<Band> bandsOf(const Inputs& inputs, LimitSetting key) {
    QList<Band> own;
    QList<Band> forAll;
    for (RowReader rows(inputs, plan::criteria); rows.next();) {
        const QString analyte = rows.label(column::analyte);
        if (rows.label(plan::criterion) != key || (!analyte.isEmpty() && analyte != inputs.analyte()))
            continue;
        Band band{rows.number(plan::from), rows.number(plan::to)};
        try {
            band.limit = inputs.inResultUnit(parseLimit(settingKind(key), rows.label(plan::limit)));
        } catch (const Problem& problem) {
            throw problem.cell.isValid() ? problem : rows.problem(plan::limit, problem.message);
        }
        if (band.limit.isSet())
            (analyte.isEmpty() ? forAll : own) << band;
    }
    return inputs.content().analytes.front().settings.contains(key) ? own : own + forAll;
}

Criterion criterionAt(const Inputs& inputs, LimitSetting key, double level, LevelKind kind) {
    if (!inputs.hasRows(plan::criteria) || !settingKind(key).is(SettingKind::ByLevel))
        return {inputs.tolerance(key)};
    if (!inputs.options().nearestBand)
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
    // A standard states its r and R only for the levels that its collaborative trial covered.
    const bool onlyInBands = inputs.onIntervalScale() || (settingKind(key).is(SettingKind::TakesFormula) &&
                                                          inputs.options().standardKeepsToBands);
    if (!onlyInBands && (kind == LevelKind::Mean || !general.isSet()) &&
        stats::atMost(100 * distance(nearest), inputs.number(plan::reachOfBands)))
        return {nearest.limit, Criterion::NearestBand};
    return {general, general.isSet() ? Criterion::BeyondBands : Criterion::Uncovered};
}

bool mayMeanPerCent(const QString& key, const Tolerance& limit) {

    return !limit.relative && limit.unit.isEmpty() && limit.amount >= 1 && limit.amount <= 100 &&
           !settingKind(key).is(SettingKind::UsuallyInUnit);
}

} // namespace miara
