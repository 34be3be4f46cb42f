#include "core/analyses/linearity/linearity.h"
#include "core/analyses/matrix/matrix.h"
#include "core/analyses/precision/precision.h"
#include "core/analyses/trueness/correction.h"
#include "core/analyses/trueness/trueness.h"
#include "core/study/matrices.h"

#include <QSet>

#include <cmath>

// What the matrix does to results that are read against standards in solvent.
namespace miara {
namespace {

/// Whether a material of trueness is named for that matrix. Its recovery then holds the effect, with all else.
bool hasRecoveryIn(Evaluator& evaluator, const QString& medium) {
    const QList<TruenessAt> materials = truenessOf(evaluator);
    const QString& own = evaluator.options().matrix;
    if (own.isEmpty())
        return !medium.isEmpty() && std::ranges::any_of(materials, [&](const TruenessAt& material) {
            return !matrixNamedIn({medium}, material.name).isEmpty();
        });
    // One matrix's evaluator has that name taken out of its levels.
    const Content& all = evaluator.allRows().content();
    return !materials.isEmpty() && (rowsOfMatrix(all, trueness::results, own).ofMatrix ||
                                    (evaluator.inputs().flag(trueness::fromPrecision) &&
                                     rowsOfMatrix(all, precision::results, own).ofMatrix));
}

/// The part of an effect that the recovery does not show, as a share; zero where that is not significant. Both are
/// in per cent. A recovery on the other side of 100 % shows none of it.
double beyondRecovery(double effect, double margin, double shown) {
    const double taken = effect * shown > 0 ? shown : 0;
    return std::abs(effect) - std::abs(taken) > margin ? (100 + effect) / (100 + taken) - 1 : 0;
}

/// From the standards' unit to the result's; missing where that is not known.
double factorOfStandards(const Inputs& inputs) {
    const QString own = inputs.text(matrix::standardsUnit);
    if (own.isEmpty() || own == inputs.unit())
        return 1;
    return own == inputs.text(linearity::unit) ? sampleFactor(inputs) : stats::missing;
}

} // namespace

QList<Loss> lossesToMatrix(Evaluator& evaluator) {
    const Inputs& inputs = evaluator.inputs();
    const Evaluation& evaluation = evaluator.ifPlanned(matrix::step);
    const QList<MatrixEvidence>* all = evaluation.detail(matrix::step);
    if (all == nullptr || inputs.choice(matrix::calibration) != matrix::Calibration::Solvent)
        return {};
    QSet<QString> media;
    for (const MatrixEvidence& each : *all)
        media << each.medium;
    media.remove({});
    const uncertainty::MeanRecovery* recovery = meanRecoveryOf(evaluator);
    std::vector<const MatrixEvidence*> tested;
    for (qsizetype i = 0; i < all->size(); ++i)
        if (evaluation.levels[i].has("effect.percent") && !hasRecoveryIn(evaluator, all->at(i).medium))
            tested.push_back(&all->at(i));
    QList<Loss> losses;
    for (const MatrixEvidence* each : tested) {
        const MatrixEvidence& evidence = *each;
        // Materials that name no matrix are of the study's own, and take up as much as their recovery shows.
        const bool isOwn =
            media.size() < 2 || evidence.medium.compare(inputs.text(plan::matrix), Qt::CaseInsensitive) == 0;
        const bool shows = isOwn && recovery != nullptr && (recovery->significant || recovery->unconfirmed);
        for (const stats::EffectAtLevel& found : evidence.effectsAt(inputs.alpha() / stats::count(tested)))
            losses << Loss{Text::join({Text::tr("matrix effect"), evidence.medium}, ", "), evidence.medium,
                           evidence.bySlopes ? factorOfStandards(inputs) * found.concentration : evidence.level,
                           beyondRecovery(found.effect, found.margin, shows ? 100 * (recovery->value - 1) : 0)};
    }
    return losses;
}

} // namespace miara
