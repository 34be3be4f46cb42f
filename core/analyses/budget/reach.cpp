#include "core/analyses/budget/budget.h"
#include "core/analyses/common/evidence.h"
#include "core/analyses/linearity/linearity.h"
#include "core/analyses/range/range.h"
#include "core/analyses/trueness/correction.h"

#include <cmath>

// How far a budget's U reaches beyond its own value, and whether the study bears it out.
namespace miara {
namespace {

/// The link that carries most of the result: the sample's, where a blank is read from the calibration too.
const CalibrationLink* leadingLink(const Findings& found, const BudgetDetail& detail) {
    const CalibrationLink* leading = nullptr;
    double largest = -1;
    for (const CalibrationLink& link : detail.links) {
        const QString key = "input." + link.input;
        const double sensitivity = found.value(key + ".sensitivity");
        if (const double part = std::abs(sensitivity * found.value(key + ".value"));
            sensitivity != 0 && part > largest)
            std::tie(leading, largest) = std::pair(&link, part);
    }
    return leading;
}

struct BudgetOfSample {
    UncertaintyAt at{};
    uncertainty::Budget budget{};
    stats::Prediction reading{};
    double dilution = 1; ///< by which the budget is multiplied
};

double highestJudgedStandard(const stats::Calibration& calibration) {
    double highest = stats::missing;
    for (const stats::Level& level : calibration.levels)
        if (calibration.judges(level.concentration))
            highest = level.concentration;
    return highest;
}

bool isOutside(const stats::Calibration& calibration, const stats::Prediction& sample, double x) {
    const double margin = 1e-6 * calibration.levels.back().concentration;
    return stats::isInLogX(calibration.fit.curve) ? sample.outsideRange
                                                  : x < calibration.levels.front().concentration - margin ||
                                                        x > calibration.levels.back().concentration + margin;
}

/// The budget for the sample whose readings would give that result, found by Newton's method.
BudgetOfSample evaluatedAgain(const Inputs& inputs, const budget::Names& own, const BudgetDetail& detail,
                              const CalibrationLink& link, const stats::Calibration& calibration, double level) {
    uncertainty::Model model = detail.model;
    const auto input = std::ranges::find(model.inputs, link.input.toStdString(), &uncertainty::Input::name);
    const uncertainty::Input original = *input;
    const auto propagated = [&] { return propagateAsStated(inputs, own, detail, model); };
    try {
        for (int round = 0; round < 50; ++round) {
            const uncertainty::Budget budget = propagated();
            if (std::abs(budget.value - level) > 1e-10 * std::max(std::abs(level), budget.u)) {
                input->value -=
                    (budget.value - level) /
                    budget.contributions[static_cast<std::size_t>(input - model.inputs.begin())].sensitivity;
                continue;
            }
            // A sample above the standards is diluted into them, where the method allows that, and never read
            // there.
            const double most = hasTrueZero(inputs) ? inputs.number(range::dilution) : stats::missing;
            const double top = highestJudgedStandard(calibration);
            const bool isDiluted = most > 1 && input->value > top * (1 + 1e-6);
            if (isDiluted)
                input->value = top;
            const stats::Prediction sample =
                calibration.predict(std::vector(link.readings, calibration.fit.at(input->value)), inputs.alpha());
            if (sample.reason != stats::Reason::None)
                return {};
            input->components[static_cast<std::size_t>(link.component)].u = sample.u;
            for (const qsizetype relative : link.relativeComponents)
                input->components[static_cast<std::size_t>(relative)].u *= std::abs(input->value / original.value);
            const uncertainty::Budget again = propagated();
            const double dilution = isDiluted ? std::abs(level / again.value) : 1;
            const bool outside =
                isDiluted ? dilution > most * sameLevelFactor : isOutside(calibration, sample, input->value);
            return {{dilution * again.expanded, again.k, outside}, again, sample, dilution};
        }
    } catch (const uncertainty::ModelError&) { // The model has no value there.
    }
    return {};
}

QString workingsOfSample(const BudgetOfSample& sample, const uncertainty::Model& model) {
    constexpr qsizetype mostTerms = 30;
    const uncertainty::Budget& budget = sample.budget;
    QStringList terms;
    QStringList places;
    for (std::size_t i = 0; i < budget.contributions.size(); ++i)
        if (const double term = budget.contributions[i].contribution; term != 0) {
            terms << numberInFormula(std::abs(term), 3) + "²";
            places << QString::number(i + 1);
        }
    if (budget.covariance != 0)
        terms << numberInFormula(budget.covariance, 3);
    return "x_0 = " + numberInFormula(sample.reading.x, 4) + "; u(x_0) = " + numberInFormula(sample.reading.u, 3) +
           (std::isfinite(budget.dof) ? "; ν_eff = " + numberInFormula(budget.dof, 3) : QString()) +
           (places.size() < std::ssize(model.inputs) && terms.size() <= mostTerms ? "; i = " + places.join(", ")
                                                                                  : QString()) +
           (sample.dilution == 1 ? ";\nU = k·√(Σ(c_i·u_i)²) = "
                                 : ";\nU = (q/y)·k·√(Σ(c_i·u_i)²) = " + numberInFormula(sample.dilution, 4) + "·") +
           numberInFormula(budget.k, 4) + "·" +
           (terms.size() > mostTerms ? numberInFormula(budget.u) : "√(" + terms.join(" + ") + ")");
}

/// See Approach::workings.
QString budgetWorkings(const Inputs& inputs, const budget::Names& own, const Findings& found,
                       const BudgetDetail& detail, const stats::Calibration* calibration, double level) {
    const CalibrationLink* link = leadingLink(found, detail);
    if (level != found.value("value") && link != nullptr && calibration != nullptr &&
        budget::options(inputs).limitedReach)
        return workingsOfSample(evaluatedAgain(inputs, own, detail, *link, *calibration, level), detail.model);
    const bool scaled =
        budgetAt(inputs, own, found, detail, calibration, level).expanded != found.value("expanded");
    return withNumbers(scaled ? "U = k·u_c·q/y = {k:4}·{u}·" + numberInFormula(level) + "/{value}"
                              : "U = k·u_c = {k:4}·{u}",
                       found.values);
}

/// With no true zero a bias is added, so the model must subtract the input that is linked to it.
void confrontWithOffset(Evaluator& evaluator, Findings& found, const BudgetDetail& detail) {
    bool linked = false;
    for (const auto& [name, source] : detail.sources.asKeyValueRange()) {
        const double sensitivity = found.value("input." + name + ".sensitivity");
        if (std::ranges::count(source.components, "recovery", &ComponentSource::distribution) == 0 ||
            std::isnan(sensitivity))
            continue;
        linked = true;
        if (std::abs(correctionOf(evaluator).bias != 0 ? sensitivity + 1 : std::abs(sensitivity) - 1) > 0.2)
            found.gaps
                << Text::tr("The quantity has no true zero, so the model must subtract the bias “%1”.").arg(name);
    }
    if (!linked && (biasLeftAt(evaluator, 0) > 0 || correctionOf(evaluator).bias != 0))
        found.gaps << Text::tr("The study finds a significant bias, but no input of this budget is linked to it.");
}

void confrontWithRecovery(Evaluator& evaluator, Findings& found, const BudgetDetail& detail) {
    bool linked = false;
    for (const auto& [name, source] : detail.sources.asKeyValueRange()) {
        const double sensitivity = found.value("input." + name + ".sensitivity");
        if (std::ranges::count(source.components, "recovery", &ComponentSource::distribution) == 0 ||
            !(std::abs(sensitivity) > 0))
            continue;
        linked = true;
        if (std::abs(sensitivity * found.value("input." + name + ".value")) <
                0.8 * std::abs(found.value("value")) &&
            biasIsSignificant(evaluator))
            found.gaps << Text::tr("The recovery “%1” acts on only a part of the model, but the bias is that of "
                                   "the whole result.")
                              .arg(name);
        else if (resultsAreCorrected(evaluator) && sensitivity * found.value("value") > 0)
            found.gaps
                << Text::tr(
                       "Results are corrected, so the model must divide by the recovery “%1”, not multiply by it.")
                       .arg(name);
    }
    const uncertainty::MeanRecovery* mean = meanRecoveryOf(evaluator);
    if (!linked && biasIsSignificant(evaluator))
        found.gaps << Text::tr(
            "The study finds a significant bias, but no input of this budget is linked to recovery.");
    else if (!linked && mean != nullptr && mean->differ)
        found.gaps << Text::tr(
            "The study finds that recoveries differ, but no input of this budget is linked to recovery.");
}

} // namespace

UncertaintyAt budgetAt(const Inputs& inputs, const budget::Names& own, const Findings& found,
                       const BudgetDetail& detail, const stats::Calibration* calibration, double level) {
    const double value = found.value("value");
    const UncertaintyAt atValue{found.value("expanded"), found.value("k")};
    if (level == value)
        return atValue;
    const UncertaintyAt scaled{atValue.expanded * (hasTrueZero(inputs) ? std::abs(level / value) : 1), atValue.k};
    if (!budget::options(inputs).limitedReach)
        return scaled;
    if (const CalibrationLink* link = leadingLink(found, detail); link != nullptr && calibration != nullptr)
        return evaluatedAgain(inputs, own, detail, *link, *calibration, level).at;
    const double reach = hasTrueZero(inputs) ? inputs.number(budget::reach) * std::abs(value) / 100
                                             : std::max(reachOnScale(inputs), atValue.expanded);
    const bool near = stats::atMost(std::abs(level - value), reach);
    const BudgetScope scope = inputs.choice(own.scope);
    if (scope == BudgetScope::Near)
        return near ? scaled : UncertaintyAt();
    return {scope == BudgetScope::Constant ? atValue.expanded : scaled.expanded, atValue.k, !near};
}

void confrontWithStudy(Evaluator& evaluator, const budget::Names& own, Findings& found,
                       const BudgetDetail& detail) {
    const Inputs& inputs = evaluator.inputs();
    const stats::Linearity* linearity = detail.links.isEmpty() ? nullptr : linearityOf(evaluator);
    std::vector<double> levels{found.value("value")};
    // It is held against the study at every level of the range for which it claims to speak.
    if (const std::vector<double> ends = rangeEnds(evaluator);
        !ends.empty() && budget::options(inputs).limitedReach) {
        levels.insert(levels.end(), ends.begin(), ends.end());
        for (const MeasuredLevel& level : precisionLevels(evaluator))
            if (level.isNear(ends[0], ends[1], 1) || (level.level >= ends[0] && level.level <= ends[1]))
                levels.push_back(level.level);
    }
    for (const double level : levels) {
        const double least = leastSpreadAt(evaluator, level);
        const UncertaintyAt at = least > 0
                                     ? budgetAt(inputs, own, found, detail,
                                                linearity != nullptr ? &linearity->calibration : nullptr, level)
                                     : UncertaintyAt();
        if (!(at.expanded / at.k < least))
            continue;
        const auto amount = [&](double value) { return Text::digits(value, 3).withUnit(inputs.unit()); };
        found.gaps << Text::tr("At %1 the budget's u_c is %2, but the study has measured a standard deviation of "
                               "at least %3 there. Link an input to precision.")
                          .arg(amount(level), amount(at.expanded / at.k), amount(least));
        break;
    }
    (hasTrueZero(inputs) ? confrontWithRecovery : confrontWithOffset)(evaluator, found, detail);
    if (!found.gaps.isEmpty())
        found.gaps.prepend(
            Text::tr("The study contradicts this budget, so it cannot be the reported uncertainty."));
}

Approach budgetApproach(Evaluator& evaluator, const QString& step) {
    const budget::Names& own = budget::namesOf(step);
    const Inputs& inputs = evaluator.inputs();
    const Findings& found = evaluator.of(own.step).first();
    const BudgetDetail& detail = *evaluator.of(own.step).detail(own.step);
    const stats::Linearity* linearity = detail.links.isEmpty() ? nullptr : linearityOf(evaluator);
    const stats::Calibration* calibration = linearity != nullptr ? &linearity->calibration : nullptr;
    Approach approach{.levels = {found.value("value")}, .kIsChosen = !takesUsualCoverage(inputs, own)};
    approach.at = [&inputs, &own, &found, &detail, calibration](double level) {
        return budgetAt(inputs, own, found, detail, calibration, level);
    };
    approach.workings = [&inputs, &own, &found, &detail, calibration](double level) {
        return budgetWorkings(inputs, own, found, detail, calibration, level);
    };
    approach.guide = Text::notation("GUM (JCGM 100)");
    if (calibration != nullptr)
        approach.notes << Text::tr("At other levels the budget is evaluated again, for the x_0 that would be read "
                                   "from the calibration there.");
    if (calibration != nullptr && inputs.number(range::dilution) > 1)
        approach.notes << Text::tr(
            "A result q above the standards is that of a sample diluted to the highest one, where the "
            "model gives y. Its U is q/y times the U there.");
    return approach;
}

} // namespace miara
