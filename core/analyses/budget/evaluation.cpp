#include "core/analyses/budget/budget.h"
#include "core/analyses/common/replicates.h"
#include "core/analyses/trueness/correction.h"
#include "core/report/reasons.h"

#include <cmath>

namespace miara {
namespace {

std::vector<uncertainty::Correlation> readCorrelations(const Inputs& inputs, const budget::Names& own,
                                                       const QStringList& idle) {
    RowReader rows(inputs, own.correlations);
    std::vector<uncertainty::Correlation> correlations;
    while (rows.next())
        if (!idle.contains(rows.label(budget::firstInput)) && !idle.contains(rows.label(budget::secondInput)))
            correlations.push_back({rows.label(budget::firstInput).toStdString(),
                                    rows.label(budget::secondInput).toStdString(), rows.required(budget::r)});
    return correlations;
}

void recordBudget(Findings& found, const Inputs& inputs, const uncertainty::Model& model,
                  const uncertainty::Budget& budget) {
    found.set("value", budget.value);
    found.set("u", budget.u);
    found.set("dof", budget.dof);
    found.set("k", budget.k);
    found.set("coverage", budget.coverage);
    found.set("expanded", budget.expanded);
    recordCv(found, inputs, "expanded.percent", budget.expanded, std::abs(budget.value));
    found.set("covariance", budget.covariance);
    for (std::size_t i = 0; i < model.inputs.size(); ++i) {
        const uncertainty::Input& input = model.inputs[i];
        const QString key = "input." + QString::fromStdString(input.name);
        found.set(key + ".value", input.value);
        found.set(key + ".u", input.u());
        found.set(key + ".dof", input.dof());
        found.set(key + ".sensitivity", budget.contributions[i].sensitivity);
        found.set(key + ".contribution", budget.contributions[i].contribution);
        found.set(key + ".share", budget.contributions[i].share);
        for (std::size_t part = 0; part < input.components.size(); ++part)
            found.set(key + ".component." + QString::number(part + 1), input.components[part].u);
    }
    if (std::isnan(budget.dof))
        found.warnings << Text::tr("Welch-Satterthwaite does not hold for correlated inputs with finite degrees of "
                                   "freedom, so k = %1 is used.")
                              .arg(Text::exact(budget.k));
    if (std::isinf(budget.dof))
        found.notes << Text::tr("The effective degrees of freedom are infinite.");
    if (budget.u == 0)
        found.warnings << Text::tr(
            "The first-order uncertainty is zero. If any input has an uncertainty, use Monte Carlo.");
}

void noteAboutInputs(Findings& found, Evaluator& evaluator, const BudgetDetail& detail) {
    bool linksRecovery = false;
    for (const auto& [name, source] : detail.sources.asKeyValueRange()) {
        if (!found.values.contains("input." + name + ".u"))
            found.warnings << Text::tr("The model does not use the input “%1”.").arg(name);
        linksRecovery |= std::ranges::count(source.components, "recovery", &ComponentSource::distribution) > 0;
    }
    if (found.value("input.f_rep.u") > 0)
        found.notes << Text::tr("f_rep may overlap the repeatability that is already in the uncertainty of the "
                                "reading; it can be switched off.");
    if (!linksRecovery && biasIsSignificant(evaluator) && !budget::options(evaluator.inputs()).confronted)
        found.warnWithReservation(
            Text::tr("The study finds a significant bias, but no input of this budget is linked to recovery."),
            Concern::Contradiction);
}

void runMonteCarlo(Evaluator& evaluator, const budget::Names& own, Findings& found, BudgetDetail& detail,
                   const uncertainty::Budget& budget) {
    const Inputs& inputs = evaluator.inputs();
    const uncertainty::Simulation simulation{.trials = inputs.number(own.trials),
                                             .seed = static_cast<std::uint64_t>(inputs.number(own.seed)),
                                             .coverage = budget.coverage,
                                             .ordersNegatives = budget::options(inputs).ordersNegatives};
    if (simulation.trials > uncertainty::mostTrials)
        throw uncertainty::ModelError(uncertainty::Fault::TooManyTrials);
    if (simulation.trials == 0 || !evaluator.options().monteCarlo)
        return;
    const uncertainty::MonteCarlo& result = detail.monteCarlo =
        simulate(detail.model, simulation, evaluator.options().progress);
    found.set("monte_carlo.trials", simulation.trials);
    found.set("monte_carlo.seed", static_cast<double>(simulation.seed));
    found.set("monte_carlo.outside_domain", result.outsideDomain);
    found.set("monte_carlo.mean", result.mean);
    found.set("monte_carlo.u", result.u);
    found.set("monte_carlo.low", result.symmetric.low);
    found.set("monte_carlo.high", result.symmetric.high);
    found.set("monte_carlo.shortest.low", result.shortest.low);
    found.set("monte_carlo.shortest.high", result.shortest.high);
    const uncertainty::FirstOrderCheck check = checkFirstOrder(budget, result);
    found.setCheck("first_order", check.test);
    found.set("first_order.distance", check.test.statistic);
    found.set("first_order.tolerance", check.test.critical);
    if (found.fails("first_order"))
        found.addReservationAlreadySaid(Text::tr("Monte Carlo does not confirm the budget's first-order interval."),
                                        Concern::Contradiction);
    if (!check.stable)
        found.warnings << Text::tr("The Monte Carlo check is not stable with this number of trials; use more.");
    if (result.outsideDomain > 0)
        found.warnings << Text::tr("%n trial(s) left the formula's domain, and are not counted.", nullptr,
                                   static_cast<qsizetype>(result.outsideDomain));
    for (const std::string& name : inputsWithoutVariance(detail.model))
        found.notes << Text::tr("“%1” is drawn from Student's t with at most 2 degrees of freedom, which has no "
                                "finite variance; Monte Carlo gives the intervals only.")
                           .arg(QString::fromStdString(name));
    for (const std::size_t input : detail.model.correlated)
        if (detail.model.inputs[input].components.size() > 1)
            found.notes << Text::tr(
                               "“%1” is correlated and has several components, so Monte Carlo draws it as normal.")
                               .arg(QString::fromStdString(detail.model.inputs[input].name));
}

} // namespace

bool takesUsualCoverage(const Inputs& inputs, const budget::Names& own) {
    return inputs.text(own.k).isEmpty() && std::abs(inputs.number(own.coverage) - 0.95) < 0.01;
}

uncertainty::Budget propagateAsStated(const Inputs& inputs, const budget::Names& own, const BudgetDetail& detail,
                                      const uncertainty::Model& model) {
    uncertainty::Budget budget = propagate(model, inputs.number(own.coverage), inputs.number(own.k));
    const bool linked = std::ranges::any_of(detail.sources, [](const InputSource& source) {
        return std::ranges::any_of(source.components, [](const ComponentSource& each) {
            return each.distribution == u"precision" || each.distribution == u"recovery";
        });
    });
    const budget::Options options = budget::options(inputs);
    if (const double cap = options.fixesCoverage ? 2 : uncertainty::largestCoverageFactor;
        linked && options.capsCoverage && takesUsualCoverage(inputs, own) && budget.k > cap) {
        budget.k = cap;
        budget.expanded = cap * budget.u;
    }
    return budget;
}

void evaluateBudget(Evaluator& evaluator, Evaluation& evaluation) {
    const Inputs& inputs = evaluator.inputs();
    const budget::Names& own = budget::namesOf(evaluation.step);
    const QString model = inputs.text(own.model);
    const QStringList used = namesInModel(model);
    // An analyte that was added takes the model of the others, but has not begun a budget.
    if (!inputs.hasRows(own.inputs) &&
        (model.trimmed().isEmpty() || (!used.isEmpty() && budget::options(inputs).passesOverIdleInputs &&
                                       !inputs.content().analytes.front().settings.contains(own.model))))
        return;
    Findings& found = evaluation.levels.emplace_back();
    BudgetDetail detail;
    try {
        uncertainty::Formula formula = uncertainty::parseFormula(model.toStdString());
        const std::vector<uncertainty::Input> given = readBudgetInputs(evaluator, own, found, detail, used);
        QStringList idle = budget::options(inputs).passesOverIdleInputs ? detail.sources.keys() : QStringList();
        idle.removeIf([&](const QString& name) { return used.contains(name); });
        detail.model = makeModel(std::move(formula), given, readCorrelations(inputs, own, idle));
        const uncertainty::Budget budget =
            propagate(detail.model, inputs.number(own.coverage), inputs.number(own.k));
        recordBudget(found, inputs, detail.model, propagateAsStated(inputs, own, detail, detail.model));
        if (found.value("k") < budget.k) {
            found.set("student_t", budget.k);
            found.notes << Text::tr("Student's t is %1, because the study's precision or recovery rests on few "
                                    "days or materials. k is held at %2.")
                               .arg(Text::digits(budget.k, 3), Text::exact(found.value("k")));
        }
        noteAboutInputs(found, evaluator, detail);
        if (budget::options(inputs).confronted)
            confrontWithStudy(evaluator, own, found, detail);
        runMonteCarlo(evaluator, own, found, detail, budget);
    } catch (const uncertainty::ModelError& error) {
        throw Problem(faultText(error, model));
    }
    evaluation.keep(own.step, std::move(detail));
}

} // namespace miara
