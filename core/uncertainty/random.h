#pragma once

#include <array>
#include <cstdint>
#include <span>

namespace miara::uncertainty {

/// Monte Carlo's random numbers. Signed studies are recalculated, so a seed must give the same draws in every
/// release: no step may change, not even the order of a sum.
class Random {
public:
    /// Each `stream` of a seed is a sequence of its own.
    Random(std::uint64_t seed, std::uint64_t stream);

    /// Strictly between 0 and 1.
    double probability();

    /// Adds `scale` times a standard normal draw to each value.
    void addNormal(std::span<double> values, double scale);

    /// Adds `scale` times a draw from Student's t to each value.
    void addStudent(std::span<double> values, double scale, double dof);

private:
    double uniform();
    double normalFrom(std::uint64_t word);
    bool isUnderNormal(std::size_t layer, double x);
    double normalTail();
    double exponential();
    bool isUnderExponential(std::size_t layer, double x);
    double gammaAboveOne(double shape);
    double gammaBelowOne(double shape);

    std::array<std::uint64_t, 4> m_state{};
};

} // namespace miara::uncertainty
