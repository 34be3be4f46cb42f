#include "core/analyses/trueness/materials.h"

#include "core/analyses/chart/dates.h"
#include "core/analyses/common/replicates.h"
#include "core/analyses/common/stated_data.h"
#include "core/analyses/precision/precision.h"
#include "core/analyses/trueness/trueness.h"

#include "core/stats/precision.h"

#include <QHash>
#include <cmath>

namespace miara {
namespace {

constexpr SummaryColumns nativeSummary{trueness::nativeMean, trueness::nativeSd, trueness::nativeN};

struct MaterialRows : Material {
    double uReference = stats::missing;
    MeasuredValues native;
    QString day; ///< of its last row
};

/// A row with no date is of the day above it.
void countDay(const RowReader& rows, MaterialRows& material, double added) {
    if (const QString date = rows.label(column::date); !date.isEmpty() && !dayKey(date).isEmpty()) {
        material.day = dayKey(date);
        material.dated = true;
    }
    if (added > 0)
        material.summary.days[material.day.toStdString()] += added;
}

/// Undated materials are taken to have been measured side by side, on the days that the plan states.
uncertainty::Days statedDays(const Inputs& inputs, double results) {
    const double count = std::fmin(std::fmax(1, inputs.number(trueness::days)), std::min(results, 1000.0));
    uncertainty::Days days;
    for (int day = 1; day <= count; ++day)
        days["\t" + std::to_string(day)] = results / count;
    return days;
}

uncertainty::Days daysOfPrecision(Evaluator& evaluator, const QString& level) {
    const Evaluation& evaluation = evaluator.of(precision::step);
    const auto index = std::ranges::find(evaluation.levels, level, &Findings::level) - evaluation.levels.begin();
    uncertainty::Days days;
    if (const PrecisionDetail* detail = evaluation.detail(precision::step))
        for (const PrecisionSeries& series : detail->at(index).series)
            days[dayKey(series.name).toStdString()] += stats::count(series.readings);
    return days;
}

/// Results that were entered in both places count once. Beside other materials, a level may be of a real sample.
QList<Material> withLevelsOfPrecision(QList<Material> materials, Evaluator& evaluator) {
    const bool alone = materials.isEmpty();
    for (const PrecisionAt& level : everyPrecisionOf(evaluator)) {
        const bool known = std::ranges::any_of(materials, [&](const Material& each) {
            return each.summary.results.n == level.n &&
                   stats::factorApart(each.summary.results.mean, level.mean) < 1 + 1e-9;
        });
        if (std::isnan(level.mean) || known || (!alone && std::isnan(level.nominal)))
            continue;
        const bool taken = std::ranges::count(materials, level.name, &Material::name) > 0;
        if (std::isnan(level.nominal))
            throw Problem(
                Text::tr("The level “%1” of precision gives no reference value: its name must be a number "
                         "near its mean. Rename it, or enter the results here.")
                    .arg(level.name));
        Material& material = materials.emplaceBack();
        material.name = taken ? level.name + " *" : level.name;
        material.summary.results = {.n = level.n, .mean = level.mean, .sd = level.sOverall};
        material.summary.reference = level.nominal;
        material.summary.days = daysOfPrecision(evaluator, level.name);
        material.ofPrecision = true;
        material.dated = true;
        material.notes << Text::tr("The results are those of precision, from all its series.");
    }
    return materials;
}

QList<Material> readMaterials(Evaluator& evaluator) {
    RowReader rows(evaluator.inputs(), trueness::results);
    Grouped<MaterialRows> grouped;
    while (rows.next()) {
        const double reference = rows.required(column::reference);
        if (std::isnan(reference))
            throw rows.problem(column::reference, Text::tr("A value is needed here."));
        const double u = readReferenceUncertainty(rows, reference);
        MaterialRows& material = grouped[rows.label(column::level) + u'\n' + cellText(reference)];
        if (!std::isnan(material.uReference + u) && material.uReference != u)
            throw rows.problem(column::uReference,
                               Text::tr("It differs from the one given above for the same material."));
        material.name = rows.label(column::level);
        material.summary.reference = reference;
        material.uReference = std::fmax(material.uReference, u);
        const double before = stats::count(material.results) + material.summary.results.n;
        rows.collect(column::result, material.results);
        rows.collect(column::native, material.native);
        readSummary(rows, resultSummary, material.summary.results);
        readSummary(rows, nativeSummary, material.summary.native);
        refuseBoth(rows, resultSummary, material.summary.results, material.results);
        refuseBoth(rows, nativeSummary, material.summary.native, material.native);
        countDay(rows, material, stats::count(material.results) + material.summary.results.n - before);
        material.tally += rows.tally(column::result);
        material.notes += rows.takeNotes();
    }
    QHash<QString, int> filesWithSameId;
    for (const auto& [key, material] : grouped.items)
        ++filesWithSameId[material.name];
    QList<Material> materials;
    for (auto& [key, material] : grouped.items) {
        if (filesWithSameId[material.name] > 1)
            material.name = (material.name + " " + cellText(material.summary.reference)).trimmed();
        if (!material.results.empty())
            material.summary.results = summariseValues(rows.table(), material.results);
        if (!material.native.empty())
            material.summary.native = summariseValues(rows.table(), material.native);
        stats::Summary& results = material.summary.results;
        results.sd = stats::withRounding(results.sd, evaluator.inputs().number(plan::resolution));
        if (!material.dated)
            material.summary.days = statedDays(evaluator.inputs(), results.n);
        material.hasUncertainty = !std::isnan(material.uReference);
        material.summary.uReference = std::fmax(0, material.uReference);
        materials << material;
    }
    return evaluator.inputs().flag(trueness::fromPrecision) ? withLevelsOfPrecision(materials, evaluator)
                                                            : materials;
}

} // namespace

const QList<Material>& materialsOf(Evaluator& evaluator) {
    return evaluator.once(readMaterials);
}

QList<Material> materialsWithRecovery(Evaluator& evaluator) {
    try {
        QList<Material> materials =
            evaluator.inputs().plans(trueness::step) ? materialsOf(evaluator) : QList<Material>();
        for (qsizetype i = materials.size() - 1; i >= 0; --i)
            if (const uncertainty::RecoveryMaterial& each = materials[i].summary;
                each.results.n == 0 || (!(each.reference > 0) && hasTrueZero(evaluator.inputs())) ||
                isSetAside(evaluator, i))
                materials.removeAt(i);
        return materials;
    } catch (const Problem&) {
        return {}; // The trueness step reports it.
    }
}

} // namespace miara
