#pragma once

#include "core/stats/outcome.h"
#include "core/uncertainty/formula.h"

namespace miara::uncertainty {

enum class Distribution { Normal, Student, Rectangular, Triangular, Arcsine };

/// What a half-width is divided by to give a standard uncertainty; 1 for the unbounded distributions.
double halfWidthDivisor(Distribution distribution);

struct Component {
    Distribution distribution = Distribution::Normal;
    double u = 0;
    double dof = stats::infinite;
};

struct Input {
    std::string name{};
    double value = 0;
    std::vector<Component> components{};

    [[nodiscard]] double u() const;
    [[nodiscard]] double dof() const;
};

struct Correlation {
    std::string first{};
    std::string second{};
    double r = 0;
};

/// A formula with its inputs in the formula's own order.
struct Model {
    Formula formula{};
    std::vector<Input> inputs{};
    std::vector<std::size_t> correlated{};           ///< inputs that have a correlation
    std::vector<std::vector<double>> correlations{}; ///< among those
    std::vector<std::vector<double>> factor{};       ///< L with LLᵀ = correlations
};

/// Checks names, uncertainties and correlations. Inputs that the formula does not use are left out. Throws
/// ModelError.
Model makeModel(Formula formula, const std::vector<Input>& inputs,
                const std::vector<Correlation>& correlations = {});

struct Contribution {
    double sensitivity = 0;
    double contribution = 0;       ///< cᵢuᵢ, with its sign
    double share = stats::missing; ///< of u_c², in per cent
};

struct Budget {
    double value = 0;
    std::vector<Contribution> contributions{};
    double covariance = 0; ///< what correlations add to u_c²
    double u = 0;
    double dof = stats::infinite; ///< missing where Welch-Satterthwaite does not hold
    double k = 2;
    double expanded = 0;
    double coverage = 0.95; ///< the probability that goes with k
};

/// The GUM's law of propagation. A `fixedK` that is not missing replaces `coverage`. Throws ModelError.
Budget propagate(const Model& model, double coverage, double fixedK = stats::missing);

} // namespace miara::uncertainty
