#include "core/uncertainty/sorting.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstdint>
#include <numeric>
#include <span>

namespace miara::uncertainty {
namespace {

/// Among negative values, these rise with the magnitude.
std::int64_t bitsOf(double value) {
    return std::bit_cast<std::int64_t>(value);
}

/// A whole number that rises with the value, and puts −0 before 0.
std::uint64_t sortKey(double value) {
    return static_cast<std::uint64_t>(bitsOf(value) ^ ((bitsOf(value) >> 63) | INT64_MIN));
}

int bitWidth(std::uint64_t number) {
    return 64 - std::countl_zero(number);
}

void sortByComparing(std::span<double> values) {
    std::ranges::sort(values, [](double left, double right) { return sortKey(left) < sortKey(right); });
}

/// Calls `use` with each run of two or more neighbours that are in the same bin.
template <class BinOf, class Use>
void forEachSharedBin(std::span<double> values, const BinOf& binOf, const Use& use) {
    for (std::size_t first = 0, end = 1; first < values.size(); first = end++) {
        while (end < values.size() && binOf(values[end]) == binOf(values[first]))
            ++end;
        if (end - first > 1)
            use(values.subspan(first, end - first));
    }
}

// Release 0.1.0 used the spreadsort of Boost 1.74, which deals values into bins by their leading bits. It counted
// the bins below zero in 32 bits. Where that count overflowed, it took the remaining bins for positive ones: it put
// them last, and by rising magnitude. The sizes below are that sort's.

/// How many trailing bits the values of one bin may differ in.
int bitsWithinBin(std::span<const double> byMagnitude) {
    const int range =
        bitWidth(static_cast<std::uint64_t>(bitsOf(byMagnitude.back()) - bitsOf(byMagnitude.front())));
    const int spare = range - bitWidth(byMagnitude.size());
    return spare <= 0 && range <= 12 ? 0 : std::max(spare + 2, range - 11);
}

/// A bin with fewer values was sorted by comparing them, and so rightly.
std::size_t fewestToDealAgain(int bits) {
    if (bits <= 10)
        return std::size_t{1} << std::max(bits, 4);
    return bits <= 19 ? 2048 : bits <= 29 ? 4096 : 8192;
}

void orderWithinBins(std::span<double> byMagnitude, int bits) {
    if (bits == 0)
        return;
    forEachSharedBin(
        byMagnitude, [&](double value) { return bitsOf(value) >> bits; },
        [&](std::span<double> bin) {
            if (bin.size() < fewestToDealAgain(bits))
                std::ranges::reverse(bin);
            else
                orderWithinBins(bin, bitsWithinBin(bin));
        });
}

} // namespace

/// Two counting passes order the values by the leading bits in which they differ, and leave few ties to sort.
void sortTrials(std::vector<double>& values) {
    // The passes need a second array, which is not worth its memory for the longest simulations.
    if (values.empty() || values.size() > 1'000'000)
        return sortByComparing(values);
    constexpr int digitBits = 11;
    constexpr std::size_t radix = 1U << digitBits;
    std::uint64_t least = UINT64_MAX;
    std::uint64_t most = 0;
    for (const double value : values) {
        least = std::min(least, sortKey(value));
        most = std::max(most, sortKey(value));
    }
    const int dropped = std::max(0, bitWidth(most - least) - 2 * digitBits);
    const auto leading = [=](double value) { return (sortKey(value) - least) >> dropped; };
    std::vector<double> spare(values.size());
    for (const int shift : {0, digitBits}) {
        std::array<std::uint32_t, radix> next{};
        for (const double value : values)
            ++next[(leading(value) >> shift) % radix];
        std::exclusive_scan(next.begin(), next.end(), next.begin(), 0U);
        for (const double value : values)
            spare[next[(leading(value) >> shift) % radix]++] = value;
        values.swap(spare);
    }
    forEachSharedBin(values, leading, sortByComparing);
}

void misorderAsFirstRelease(std::vector<double>& sorted) {
    const std::span<double> negatives(
        sorted.begin(), std::ranges::partition_point(sorted, [](double value) { return std::signbit(value); }));
    if (negatives.size() < 1000)
        return;
    std::ranges::reverse(negatives);
    const int bits = bitsWithinBin(negatives);
    const std::int64_t firstBin = bitsOf(negatives.front()) >> bits;
    const std::int64_t binsBelowZero = static_cast<std::uint32_t>(0 - static_cast<std::uint64_t>(firstBin));
    const auto takenForPositive = std::ranges::partition_point(
        negatives, [&](double value) { return (bitsOf(value) >> bits) - firstBin < binsBelowZero; });
    std::reverse(negatives.begin(), takenForPositive);
    orderWithinBins({takenForPositive, negatives.end()}, bits);
}

} // namespace miara::uncertainty
