#include "core/analyses/common/evidence.h"
#include "core/analyses/common/replicates.h"
#include "core/analyses/common/stated_data.h"
#include "core/analyses/limits/limits.h"
#include "core/analyses/nordtest/nordtest.h"
#include "core/analyses/precision/precision.h"
#include "core/analyses/trueness/correction.h"
#include "core/analyses/trueness/materials.h"
#include "core/analyses/trueness/trueness.h"
#include "core/study/form_names.h"
#include "core/study/steps.h"
#include "core/uncertainty/nordtest.h"

#include <cmath>

namespace miara {
namespace {

/// Rows with the same matrix, reference value and uncertainty are results of one material (TR 537, 6.3).
NordtestReferences readReferences(const Inputs& inputs, Findings& found) {
    Rows rows(inputs, nordtest::references);
    Grouped<std::pair<uncertainty::RecoveryMaterial, Readings>> groups;
    Tally tally;
    while (rows.next()) {
        const double reference = rows.required(column::reference);
        const double u = readReferenceUncertainty(rows, reference);
        if (std::isnan(u) && rows.label(column::uReference).isEmpty())
            throw rows.problem(column::uReference, Text::tr("A value is needed here."));
        if (std::isnan(reference + u))
            continue;
        tally += rows.tally(column::result);
        const QString matrix = nordtest::options(inputs).spikesByMatrix ? rows.label(column::level) : QString();
        auto& [material, results] = groups[matrix + u'\n' + cellText(reference) + u' ' + cellText(u)];
        material = {.reference = reference, .uReference = u};
        rows.collect(column::result, results);
    }
    found.notes = rows.takeNotes();
    judgeLeftOut(found, inputs, tally);
    NordtestReferences references;
    for (auto& [key, group] : groups.items) {
        group.first.results = stats::summarise(valuesOf(group.second));
        if (!group.second.empty())
            references.push_back(group.first);
    }
    return references;
}

void recordWithinLab(Findings& found, Evaluator& evaluator, const NordtestReferences& references) {
    const Inputs& inputs = evaluator.inputs();
    const double given = inputs.number(nordtest::withinLabCv);

    found.set("within_lab.u", std::isnan(given) ? poorestPrecision(evaluator).cvI : given);
    if (!found.has("within_lab.u"))
        throw Problem(Text::tr(
            "The within-laboratory CV is needed: complete the precision step, or give it (--within-lab-cv)."));
    if (std::isnan(given))
        found.notes << Text::tr("Intermediate precision is taken from this study's precision (%1).")
                           .arg(formMention(evaluator.inputs().content(), step(precision::step).form));
    const std::vector<uncertainty::SpreadAt> seen = everySpreadSeen(evaluator);
    for (const uncertainty::SpreadAt& level : seen) {
        if (!nordtest::options(inputs).floorsPrecision || !(level.mean > 0) ||
            !(100 * lowerLimit(level, inputs.alpha()) / level.mean > found.value("within_lab.u")))
            continue;
        found.set("within_lab.u", 100 * level.spread / level.mean);
        found.reserve(Text::tr("Results at %1 scatter more than u(R_w) allows. It is raised to their CV, %2 %.")
                          .arg(Text::digits(level.mean, 3).withUnit(inputs.unit()),
                               Text::digits(found.value("within_lab.u"), 3)));
    }
    std::vector<double> levels;
    for (const MeasuredLevel& level : precisionLevels(evaluator))
        levels.push_back(level.level);
    // A CV that was typed in comes from a control sample, most likely at the references' levels.
    if (!std::isnan(given))
        std::ranges::transform(references, std::back_inserter(levels), &uncertainty::RecoveryMaterial::reference);
    found.set("measured.low", levels.empty() ? stats::missing : std::ranges::min(levels));
    found.set("measured.high", levels.empty() ? stats::missing : std::ranges::max(levels));
    found.set("blanks.sd",
              nordtest::options(inputs).countsBlanks ? limitsOf(evaluator).blanks.spread : stats::missing);
}

} // namespace

void evaluateByNordtest(Evaluator& evaluator, Evaluation& evaluation) {
    const Inputs& inputs = evaluator.inputs();
    const bool own = inputs.hasRows(nordtest::references);
    if (!own && !evaluator.ifPlanned(trueness::step).isCalculated())
        return;
    Findings& found = evaluation.levels.emplace_back();
    NordtestReferences references = readReferences(inputs, found);
    const bool singleResults = std::ranges::all_of(references, [](const auto& each) { return each.results.n < 2; });
    if (own && singleResults && references.size() < 6)
        found.reserve(Text::tr("Only %n reference(s) with a single result each, where TR 537 asks for 6.", nullptr,
                               std::ssize(references)));
    if (!own) {
        for (const Material& material : materialsWithRecovery(evaluator))
            references.push_back(material.summary);
        found.notes << Text::tr("Recoveries are taken from this study's trueness (%1).")
                           .arg(formMention(evaluator.inputs().content(), step(trueness::step).form));
    }
    recordWithinLab(found, evaluator, references);
    const uncertainty::MeanRecovery* mean =
        nordtest::options(inputs).oneCorrection ? meanRecoveryOf(evaluator) : nullptr;
    uncertainty::Nordtest result = evaluateNordtest(references, found.value("within_lab.u"), mean);
    // References entered here must not hide a bias, or a spread of recoveries, that the trueness step has shown.
    if (own && mean != nullptr && (mean->differ || mean->uncorrectedBias > 0) &&
        100 * mean->relativeU() > result.uBias) {
        result.raiseBiasTo(100 * mean->relativeU(), found.value("within_lab.u"));
        found.set("bias.floor", result.uBias);
        found.reserve(
            Text::tr(
                "The study's recoveries show more bias than these references do. u(b) is raised to their u′, %1 %.")
                .arg(Text::digits(result.uBias, 3)));
    }
    if (mean != nullptr && mean->differ)
        found.reserve(recoveriesDiffer(evaluator));
    if (mean != nullptr && mean->corrected)
        found.notes << Text::tr(
            "Results are corrected, so the biases are those left after dividing by the mean recovery.");
    found.set("correction", mean != nullptr ? 1 / mean->divisor() : 1);
    found.set("correction.u", result.uCorrection);
    found.set("references", stats::count(references));
    for (std::size_t i = 0; i < references.size(); ++i) {
        const QString key = "material." + QString::number(i + 1);
        found.set(key + ".reference", references[i].reference);
        found.set(key + ".n", references[i].results.n);
        found.set(key + ".mean", references[i].results.mean);
        found.set(key + ".bias", result.biases[i]);
    }
    found.set("bias.rms", result.biasRms);
    found.set("bias.sd", result.biasSd);
    found.set("reference.u", result.uReference);
    found.set("bias.u", result.uBias);
    found.set("u", result.u);
    found.set("expanded", result.expanded);
    evaluation.keep(nordtest::step, references);
}

Approach nordtestApproach(Evaluator& evaluator) {
    const Findings& source = evaluator.of(nordtest::step).first();
    const Inputs& inputs = evaluator.inputs();
    const uncertainty::MeanRecovery* mean =
        nordtest::options(inputs).oneCorrection ? meanRecoveryOf(evaluator) : nullptr;
    const auto byFormula = [&source](double level) { return std::abs(level) * source.value("expanded") / 100; };
    const auto withBlanks = [&source](double level) {
        return 2 * std::hypot(source.value("blanks.sd") * source.value("correction"),
                              level * source.value("bias.u") / 100);
    };
    // One U serves every level, so it must cover the material that is farthest off.
    double covering = 0;
    for (std::size_t i = 0; mean != nullptr && mean->differ && i < mean->each.size(); ++i)
        covering = std::max(covering, coveringBias(1, source.value("within_lab.u") / 100, *mean, i));
    Approach approach{[=, &inputs, &source](double level) {
                          return withinReach(inputs, measuredSpanOf(source), level,
                                             {std::fmax(std::max(byFormula(level), covering * std::abs(level)),
                                                        withBlanks(level))});
                      },
                      rangeEndsOr(evaluator, {source.value("material.1.reference")})};
    if (covering > byFormula(1))
        approach.reservations << Reservation{Text::tr("A material's recovery is farther from the mean than "
                                                      "Nordtest's U allows. U is raised to %1 % to cover it.")
                                                 .arg(Text::digits(100 * covering, 2))};
    if (const double low = approach.levels.front(); withBlanks(low) > byFormula(low))
        approach.reservations << Reservation{
            Text::tr("At %1 the blanks scatter more than u(R_w) allows. Their s_0 takes its place in U.")
                .arg(Text::brief(low, 4).withUnit(inputs.unit()))};
    return approach;
}

} // namespace miara
