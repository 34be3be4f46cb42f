#include "core/uncertainty/sampler.h"

#include "core/stats/distributions.h"
#include "core/uncertainty/random.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace miara::uncertainty {
namespace {

/// The deviation from the input's value at cumulative probability `p`.
double quantileOf(const Component& component, double p) {
    const double halfWidth = component.u * halfWidthDivisor(component.distribution);
    switch (component.distribution) {
    case Distribution::Rectangular: return halfWidth * (2 * p - 1);
    case Distribution::Triangular: return halfWidth * (p < 0.5 ? std::sqrt(2 * p) - 1 : 1 - std::sqrt(2 - 2 * p));
    case Distribution::Arcsine: return -halfWidth * std::cos(std::numbers::pi * p);
    case Distribution::Student: return component.u * stats::studentQuantile(p, component.dof);
    default: return component.u * stats::normalQuantile(p);
    }
}

bool isGaussian(const Component& component) {
    return component.distribution == Distribution::Normal ||
           (component.distribution == Distribution::Student && std::isinf(component.dof));
}

void addDraws(const Component& component, Random& random, std::span<double> values) {
    if (isGaussian(component))
        return random.addNormal(values, component.u);
    if (component.distribution == Distribution::Student)
        return random.addStudent(values, component.u, component.dof);
    for (double& value : values)
        value += quantileOf(component, random.probability());
}

/// Gaussian copula. An input of several components has no one quantile function, and is drawn as Gaussian.
void addCorrelatedDraws(const Input& input, const std::vector<double>& loadings, const std::vector<double>& normals,
                        std::span<double> values) {
    const bool gaussian = input.components.size() != 1 || isGaussian(input.components.front());
    const double u = input.u();
    for (std::size_t i = 0; i < values.size(); ++i) {
        double z = 0;
        for (std::size_t k = 0; k < loadings.size(); ++k)
            z += loadings[k] * normals[k * Sampler::blockSize + i];
        values[i] += gaussian ? u * z : quantileOf(input.components.front(), stats::normalCdf(z));
    }
}

} // namespace

Sampler::Sampler(const Model& model, std::uint64_t seed)
    : m_model(model), m_seed(seed), m_arrays(model.formula.nodes.size() * blockSize),
      m_normals(model.correlated.size() * blockSize), m_nodeOfInput(model.inputs.size()) {
    for (int i = 0; i < std::ssize(model.formula.nodes); ++i) {
        const Node& node = model.formula.nodes[i];
        if (node.operation == Operation::Input)
            m_nodeOfInput[node.name] = i;
        if (node.operation == Operation::Number)
            std::fill_n(arrayOf(i), blockSize, node.number);
    }
}

std::span<const double> Sampler::drawBlock(std::uint64_t block) {
    Random random(m_seed, block);
    std::ranges::fill(m_normals, 0.0);
    random.addNormal(m_normals, 1);
    for (std::size_t i = 0; i < m_model.inputs.size(); ++i) {
        const Input& input = m_model.inputs[i];
        const std::span<double> values(arrayOf(m_nodeOfInput[i]), blockSize);
        std::ranges::fill(values, input.value);
        if (const auto slot = std::ranges::find(m_model.correlated, i); slot != m_model.correlated.end()) {
            addCorrelatedDraws(input, m_model.factor[slot - m_model.correlated.begin()], m_normals, values);
            continue;
        }
        for (const Component& component : input.components)
            if (component.u > 0)
                addDraws(component, random, values);
    }
    for (int i = 0; i < std::ssize(m_model.formula.nodes); ++i) {
        const Node& node = m_model.formula.nodes[i];
        if (node.left >= 0)
            applyOperation(node.operation, arrayOf(node.left), arrayOf(std::max(0, node.right)), arrayOf(i),
                           blockSize);
    }
    return {arrayOf(m_model.formula.root), blockSize};
}

} // namespace miara::uncertainty
