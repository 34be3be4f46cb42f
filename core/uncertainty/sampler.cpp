#include "core/uncertainty/sampler.h"

#include "core/stats/distributions.h"
#include "core/stats/vectorised.h"

#include <boost/random/gamma_distribution.hpp>
#include <boost/random/normal_distribution.hpp>

#include <algorithm>
#include <bit>
#include <cmath>
#include <numbers>
#include <utility>

namespace miara::uncertainty {
namespace {

/// xoshiro256++ (Blackman and Vigna), seeded through SplitMix64. Boost 1.74 has no engine that is cheap to seed per
/// block.
class Engine {
public:
    using result_type = std::uint64_t; // NOLINT(readability-identifier-naming): the standard's name

    Engine(std::uint64_t seed, std::uint64_t block) {
        std::uint64_t counter = mix(seed) + 4 * block * golden;
        for (std::uint64_t& word : m_state)
            word = mix(counter += golden);
    }

    static constexpr result_type min() { return 0; }
    static constexpr result_type max() { return UINT64_MAX; }

    result_type operator()() {
        auto& [a, b, c, d] = m_state;
        const std::uint64_t result = std::rotl(a + d, 23) + a;
        const std::uint64_t shifted = b << 17U;
        c ^= a;
        d ^= b;
        b ^= c;
        a ^= d;
        c ^= shifted;
        d = std::rotl(d, 45);
        return result;
    }

    /// Strictly between 0 and 1.
    double uniform() { return (static_cast<double>(static_cast<std::int64_t>((*this)() >> 12U)) + 0.5) * 0x1p-52; }

private:
    static constexpr std::uint64_t golden = 0x9E3779B97F4A7C15;

    static std::uint64_t mix(std::uint64_t z) {
        z = (z ^ (z >> 30U)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27U)) * 0x94D049BB133111EB;
        return z ^ (z >> 31U);
    }

    std::array<std::uint64_t, 4> m_state{};
};

/// Boost's normal distribution, draw for draw, with a short cut for the 97 % of draws that fall in the core of a
/// layer of its ziggurat (Marsaglia and Tsang 2000).
class Ziggurat {
public:
    Ziggurat() {
        const auto& edges = boost::random::detail::normal_table<double>::table_x;
        for (std::size_t layer = 0; layer < layers; ++layer) {
            const double edge = edges[layer / 2];
            m_scale[layer] = (layer % 2 == 1 ? edge : -edge) * 0x1p-56;
            // A little inside the core, so that Boost decides wherever rounding could matter.
            m_core[layer] = static_cast<std::int64_t>(edges[layer / 2 + 1] / edge * (1 - 1e-9) * 0x1p56);
        }
    }

    double operator()(Engine& engine) const {
        const std::uint64_t word = engine();
        const std::size_t layer = word % layers;
        // Boost clears this one bit, and so must we.
        const auto position = static_cast<std::int64_t>((word & ~std::uint64_t{0x800}) / layers);
        if (position < m_core[layer]) [[likely]]
            return static_cast<double>(position) * m_scale[layer];
        Replay replay{engine, word};
        const double z = boost::random::normal_distribution<double>()(replay);
        engine = replay.engine;
        return z;
    }

private:
    /// An engine with its last word put back.
    struct Replay {
        using result_type = Engine::result_type; // NOLINT(readability-identifier-naming): the standard's name
        static constexpr result_type min() { return Engine::min(); }
        static constexpr result_type max() { return Engine::max(); }
        result_type operator()() { return std::exchange(pending, false) ? word : engine(); }

        Engine engine;
        result_type word;
        bool pending = true;
    };

    static constexpr std::size_t layers = 256; ///< 128 of each sign
    std::array<double, layers> m_scale{};
    std::array<std::int64_t, layers> m_core{};
};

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

[[gnu::flatten]] void addDraws(const Component& component, Engine& shared, std::span<double> values) {
    static const Ziggurat normal;
    Engine engine = shared; // A local copy stays in registers.
    const double u = component.u;
    if (isGaussian(component)) {
        for (double& value : values)
            value += u * normal(engine);
    } else if (component.distribution == Distribution::Student) {
        boost::random::gamma_distribution<double> chiSquaredOverDof(component.dof / 2, 2 / component.dof);
        for (double& value : values) {
            const double z = normal(engine);
            value += u * z / std::sqrt(chiSquaredOverDof(engine));
        }
    } else {
        for (double& value : values)
            value += quantileOf(component, engine.uniform());
    }
    shared = engine;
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

MIARA_VECTORISED void fillBlock(double* values, double value) {
    std::fill_n(values, Sampler::blockSize, value);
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
            fillBlock(arrayOf(i), node.number);
    }
}

std::span<const double> Sampler::drawBlock(std::uint64_t block) {
    Engine engine(m_seed, block);
    std::ranges::fill(m_normals, 0.0);
    addDraws({.u = 1}, engine, m_normals);
    for (std::size_t i = 0; i < m_model.inputs.size(); ++i) {
        const Input& input = m_model.inputs[i];
        const std::span<double> values(arrayOf(m_nodeOfInput[i]), blockSize);
        fillBlock(values.data(), input.value);
        if (const auto slot = std::ranges::find(m_model.correlated, i); slot != m_model.correlated.end()) {
            addCorrelatedDraws(input, m_model.factor[slot - m_model.correlated.begin()], m_normals, values);
            continue;
        }
        for (const Component& component : input.components)
            if (component.u > 0)
                addDraws(component, engine, values);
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
