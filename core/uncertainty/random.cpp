#include "core/uncertainty/random.h"

#include "core/uncertainty/ziggurat_tables.h"

#include <bit>
#include <cmath>
#include <numbers>

// The methods are those of Boost.Random 1.74, draw for draw, because Miara 0.1.0 and 0.2.0 signed results with it.
namespace miara::uncertainty {
namespace {

/// The output function of SplitMix64 (Steele, Lea and Flood 2014).
std::uint64_t splitMix(std::uint64_t z) {
    z = (z ^ (z >> 30U)) * 0xBF58476D1CE4E5B9;
    z = (z ^ (z >> 27U)) * 0x94D049BB133111EB;
    return z ^ (z >> 31U);
}

/// xoshiro256++ (Blackman and Vigna 2021).
inline std::uint64_t nextWord(std::array<std::uint64_t, 4>& state) {
    auto& [a, b, c, d] = state;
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

// A word is a point in a ziggurat: its last 8 bits are the layer, and the other 56 are steps along that layer.
constexpr std::size_t layerCount = 256;
constexpr double stepLength = 0x1p-56;

double stepsOf(std::uint64_t word) {
    // Bit 11 has always been cleared, and the last digit depends on that.
    const std::uint64_t steps = (word & ~std::uint64_t{0x800}) / layerCount;
    return static_cast<double>(steps);
}

struct NormalLayer {
    double step; ///< with the layer's sign
    double core; ///< the width of the layer above: a point within it is surely under the curve
};

/// Each of the 128 layers twice: to the left of zero, and to the right.
constexpr auto normalLayers = [] {
    std::array<NormalLayer, layerCount> layers{};
    for (std::size_t i = 0; i < layerCount; ++i)
        layers[i] = {(i % 2 == 0 ? -stepLength : stepLength) * ziggurat::normalWidths[i / 2],
                     ziggurat::normalWidths[i / 2 + 1]};
    return layers;
}();

/// The end of a ziggurat's layer, which the density's curve crosses from corner to corner.
struct Wedge {
    double outer;
    double inner;
    double floor;
    double ceiling;

    /// `share` is a point's height within the layer, from 0 to 1.
    [[nodiscard]] double heightAt(double share) const { return floor + share * (ceiling - floor); }
    [[nodiscard]] bool isUnderChord(double x, double share) const { return (outer - inner) * share < outer - x; }
};

Wedge wedgeOf(std::span<const double> widths, std::span<const double> floors, std::size_t layer) {
    return {widths[layer], widths[layer + 1], floors[layer], floors[layer + 1]};
}

} // namespace

Random::Random(std::uint64_t seed, std::uint64_t stream) {
    constexpr std::uint64_t golden = 0x9E3779B97F4A7C15;
    std::uint64_t counter = splitMix(seed) + 4 * stream * golden;
    for (std::uint64_t& part : m_state)
        part = splitMix(counter += golden);
}

double Random::probability() {
    return (static_cast<double>(nextWord(m_state) >> 12U) + 0.5) * 0x1p-52;
}

/// From 0, and below 1.
double Random::uniform() {
    for (;;)
        if (const double drawn = static_cast<double>(nextWord(m_state)) * 0x1p-64; drawn < 1)
            return drawn;
}

/// The ziggurat of Marsaglia and Tsang (2000), from a `word` that has been drawn.
double Random::normalFrom(std::uint64_t word) {
    for (;; word = nextWord(m_state)) {
        const std::size_t layer = word % layerCount;
        const double z = stepsOf(word) * normalLayers[layer].step;
        if (std::abs(z) < normalLayers[layer].core)
            return z;
        if (layer / 2 == 0)
            return std::copysign(normalTail(), z);
        if (isUnderNormal(layer / 2, std::abs(z)))
            return z;
    }
}

/// The curve lies between its chord and its tangent, so only a point between the two needs the exp.
bool Random::isUnderNormal(std::size_t layer, double x) {
    const Wedge wedge = wedgeOf(ziggurat::normalWidths, ziggurat::normalFloors, layer);
    const double share = uniform();
    const double y = wedge.heightAt(share);
    const bool underChord = wedge.isUnderChord(x, share);
    const bool underTangent = y < wedge.floor + (wedge.outer - x) * wedge.floor * wedge.outer;
    return underChord == underTangent ? underChord : y < std::exp(-(x * x / 2));
}

/// Marsaglia (1964).
double Random::normalTail() {
    constexpr double start = ziggurat::normalWidths[1];
    for (;;) {
        const double beyond = exponential() / start;
        if (2 * exponential() > beyond * beyond)
            return beyond + start;
    }
}

/// The same ziggurat method. The tail is the whole distribution again, moved along.
double Random::exponential() {
    double moved = 0;
    for (;;) {
        const std::uint64_t word = nextWord(m_state);
        const std::size_t layer = word % layerCount;
        const double x = stepsOf(word) * stepLength * ziggurat::exponentialWidths[layer];
        if (x < ziggurat::exponentialWidths[layer + 1])
            return moved + x;
        if (layer == 0)
            moved += ziggurat::exponentialWidths[1];
        else if (isUnderExponential(layer, x))
            return moved + x;
    }
}

bool Random::isUnderExponential(std::size_t layer, double x) {
    const Wedge wedge = wedgeOf(ziggurat::exponentialWidths, ziggurat::exponentialFloors, layer);
    const double share = uniform();
    const double y = wedge.heightAt(share);
    const bool underTangent = y < wedge.ceiling + (wedge.inner - x) * wedge.ceiling;
    return wedge.isUnderChord(x, share) && (underTangent || y < std::exp(-x));
}

/// Rejection from Cauchy's distribution (Knuth, The Art of Computer Programming 3.4.1, algorithm A).
double Random::gammaAboveOne(double shape) {
    const double spread = std::sqrt(2 * shape - 1);
    for (;;) {
        const double y = std::tan(std::numbers::pi * uniform());
        const double x = spread * y + shape - 1;
        if (x <= 0)
            continue;
        const double chance = (1 + y * y) * std::exp((shape - 1) * std::log(x / (shape - 1)) - spread * y);
        if (!(uniform() > chance))
            return x;
    }
}

/// After Ahrens and Dieter (1974): one envelope below x = 1, and another above.
double Random::gammaBelowOne(double shape) {
    const double lowerShare = std::numbers::e / (shape + std::numbers::e);
    for (;;) {
        const double u = uniform();
        const double y = exponential();
        const bool lower = u < lowerShare;
        const double x = lower ? std::exp(-y / shape) : 1 + y;
        if (u < (lower ? lowerShare * std::exp(-x) : lowerShare + (1 - lowerShare) * std::pow(x, shape - 1)))
            return x;
    }
}

void Random::addNormal(std::span<double> values, double scale) {
    // 97 % of the points are in a layer's core. They use a copy of the state, which can stay in registers.
    auto state = m_state;
    for (double& value : values) {
        const std::uint64_t word = nextWord(state);
        const NormalLayer& layer = normalLayers[word % layerCount];
        if (const double z = stepsOf(word) * layer.step; std::abs(z) < layer.core) [[likely]] {
            value += scale * z;
        } else {
            m_state = state;
            value += scale * normalFrom(word);
            state = m_state;
        }
    }
    m_state = state;
}

/// t = z/√(χ²/ν), and χ²/2 has the gamma distribution of shape ν/2.
void Random::addStudent(std::span<double> values, double scale, double dof) {
    const double shape = dof / 2;
    for (double& value : values) {
        const double z = normalFrom(nextWord(m_state));
        const double gamma = shape == 1 ? exponential() : shape > 1 ? gammaAboveOne(shape) : gammaBelowOne(shape);
        value += scale * z / std::sqrt(gamma * (2 / dof));
    }
}

} // namespace miara::uncertainty
