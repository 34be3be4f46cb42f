#pragma once

#include "core/uncertainty/budget.h"

#include <cstdint>

namespace miara::uncertainty {

/// Draws and evaluates trials a block at a time. Each job has its own.
class Sampler {
public:
    /// Small enough that every array of a typical model stays in the processor's cache.
    static constexpr std::size_t blockSize = 512;

    Sampler(const Model& model, std::uint64_t seed);

    /// The measurand's values in that block, which depend on the seed and the block's number alone.
    std::span<const double> drawBlock(std::uint64_t block);

private:
    double* arrayOf(int node) { return &m_arrays[static_cast<std::size_t>(node) * blockSize]; }

    const Model& m_model;
    std::uint64_t m_seed;
    std::vector<double> m_arrays;
    std::vector<double> m_normals;
    std::vector<int> m_nodeOfInput;
};

} // namespace miara::uncertainty
