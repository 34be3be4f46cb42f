#include "core/uncertainty/budget.h"

#include "core/stats/distributions.h"

#include <Eigen/Eigenvalues>

#include <algorithm>
#include <cmath>
#include <map>

namespace miara::uncertainty {
namespace {

using stats::square;

/// Welch-Satterthwaite, in ratios so that fourth powers neither overflow nor vanish.
double effectiveDof(double total, const std::vector<Component>& parts) {
    double sum = 0;
    for (const Component& part : parts)
        if (part.u != 0)
            sum += square(square(part.u / total)) / part.dof;
    return sum > 0 ? 1 / sum : stats::infinite;
}

void factorCorrelations(Model& model) {
    const auto size = static_cast<Eigen::Index>(model.correlated.size());
    Eigen::MatrixXd matrix(size, size);
    for (Eigen::Index i = 0; i < size; ++i)
        for (Eigen::Index j = 0; j < size; ++j)
            matrix(i, j) = model.correlations[i][j];
    // Eigenvalues rather than Cholesky, because r = ±1 is singular and yet possible.
    const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(matrix);
    if (solver.eigenvalues()[0] < -1e-10) {
        std::string names;
        for (const std::size_t input : model.correlated)
            names += (names.empty() ? "" : ", ") + model.inputs[input].name;
        throw ModelError(Fault::ImpossibleCorrelation, names);
    }
    model.factor = model.correlations;
    for (Eigen::Index i = 0; i < size; ++i)
        for (Eigen::Index j = 0; j < size; ++j)
            model.factor[i][j] = solver.eigenvectors()(i, j) * std::sqrt(std::max(0.0, solver.eigenvalues()[j]));
}

void setCorrelations(Model& model, const std::vector<Correlation>& correlations) {
    const auto indexOf = [&](const std::string& name) {
        const auto input = std::ranges::find(model.inputs, name, &Input::name);
        if (input == model.inputs.end())
            throw ModelError(Fault::UnknownName, name);
        return static_cast<std::size_t>(input - model.inputs.begin());
    };
    std::map<std::pair<std::size_t, std::size_t>, double> given;
    for (const Correlation& correlation : correlations) {
        const std::size_t a = indexOf(correlation.first);
        const std::size_t b = indexOf(correlation.second);
        const double r = given.try_emplace({std::min(a, b), std::max(a, b)}, correlation.r).first->second;
        if (a == b || !(std::abs(r) <= 1) || r != correlation.r)
            throw ModelError(Fault::ImpossibleCorrelation, correlation.first + ", " + correlation.second);
        for (const std::size_t input : {a, b})
            if (r != 0 && std::ranges::count(model.correlated, input) == 0)
                model.correlated.push_back(input);
    }
    if (model.correlated.empty())
        return;
    std::ranges::sort(model.correlated);
    for (const std::size_t a : model.correlated) {
        std::vector<double>& row = model.correlations.emplace_back();
        for (const std::size_t b : model.correlated)
            row.push_back(a == b ? 1 : given[{std::min(a, b), std::max(a, b)}]);
    }
    factorCorrelations(model);
}

double sensitivityOf(const Model& model, std::size_t input, const std::vector<double>& values) {
    try {
        return model.formula.derivative(static_cast<int>(input)).evaluate(values);
    } catch (const ModelError&) {
        if (model.inputs[input].u() == 0)
            return stats::missing;
        throw ModelError(Fault::NoDerivative, model.inputs[input].name);
    }
}

} // namespace

double halfWidthDivisor(Distribution distribution) {
    switch (distribution) {
    case Distribution::Rectangular: return std::sqrt(3.0);
    case Distribution::Triangular: return std::sqrt(6.0);
    case Distribution::Arcsine: return std::sqrt(2.0);
    default: return 1;
    }
}

double Input::u() const {
    double total = 0;
    for (const Component& component : components)
        total = std::hypot(total, component.u);
    return total;
}

double Input::dof() const {
    return components.size() == 1 ? components.front().dof : effectiveDof(u(), components);
}

Model makeModel(Formula formula, const std::vector<Input>& inputs, const std::vector<Correlation>& correlations) {
    Model model{std::move(formula)};
    for (const Input& input : inputs) {
        if (std::ranges::any_of(input.components, [](const Component& part) { return !(part.u >= 0); }))
            throw ModelError(Fault::NegativeUncertainty, input.name);
        if (input.name == "pi")
            throw ModelError(Fault::ReservedName, input.name);
        if (std::ranges::count(model.formula.quantities, input.name) > 0)
            throw ModelError(Fault::DefinedTwice, input.name);
    }
    for (const Node& node : model.formula.nodes) {
        if (node.operation != Operation::Input)
            continue;
        const auto input = std::ranges::find(inputs, model.formula.inputs[node.name], &Input::name);
        if (input == inputs.end())
            throw ModelError(Fault::UnknownName, model.formula.inputs[node.name], node.position);
        model.inputs.push_back(*input);
    }
    setCorrelations(model, correlations);
    return model;
}

Budget propagate(const Model& model, double coverage, double fixedK) {
    std::vector<double> values(model.inputs.size());
    std::ranges::transform(model.inputs, values.begin(), &Input::value);
    Budget budget{model.formula.evaluate(values)};
    std::vector<Component> parts;
    double variance = 0;
    for (std::size_t i = 0; i < values.size(); ++i) {
        const double sensitivity = sensitivityOf(model, i, values);
        const double contribution = model.inputs[i].u() == 0 ? 0 : sensitivity * model.inputs[i].u();
        budget.contributions.push_back({sensitivity, contribution});
        parts.push_back({.u = contribution, .dof = model.inputs[i].dof()});
        variance += square(contribution);
    }
    bool correlatedWithFiniteDof = false;
    for (std::size_t i = 0; i < model.correlated.size(); ++i) {
        const Component& part = parts[model.correlated[i]];
        for (std::size_t j = 0; j < model.correlated.size(); ++j) {
            const double term = i == j ? 0 : model.correlations[i][j] * part.u * parts[model.correlated[j]].u;
            budget.covariance += term;
            correlatedWithFiniteDof |= term != 0 && std::isfinite(part.dof);
        }
    }
    budget.u = std::sqrt(std::max(0.0, variance + budget.covariance));
    if (!std::isfinite(variance))
        throw ModelError(Fault::OutsideDomain, "u_c");
    for (Contribution& each : budget.contributions)
        if (budget.u > 0)
            each.share = 100 * square(each.contribution / budget.u);

    budget.dof = correlatedWithFiniteDof ? stats::missing : effectiveDof(budget.u, parts);
    // The margin keeps ν = 4 from becoming 3 through a last-digit error.
    const double wholeDof =
        correlatedWithFiniteDof ? stats::infinite : std::max(1.0, std::floor(budget.dof * (1 + 1e-10)));
    const bool fromCoverage = std::isnan(fixedK) && !correlatedWithFiniteDof;
    budget.k = fromCoverage ? stats::studentCritical(1 - coverage, wholeDof) : std::isnan(fixedK) ? 2 : fixedK;
    budget.coverage = fromCoverage ? coverage : 1 - 2 * stats::studentCdf(-budget.k, wholeDof);
    budget.expanded = budget.k * budget.u;
    return budget;
}

} // namespace miara::uncertainty
