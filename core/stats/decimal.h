#pragma once

#include <string>
#include <vector>

namespace miara::stats {

struct Centred {
    double offset = 0;
    std::vector<double> deviations{};
};

/// Takes the first number off each in decimal arithmetic, before the digits are lost to binary.
/// 1000000000000.4 has only four binary-safe digits after its offset. Numbers are in C notation.
Centred centreExactly(const std::vector<std::string>& numbers);

/// `value` to `decimals` places (negative for tens, hundreds), halves away from zero, in C notation.
/// Rounds the decimal digits that a person would see: 2.675 gives 2.68.
std::string roundToPlaces(double value, int decimals);

/// The decimal places that leave `digits` significant digits after rounding: 0.996 to two digits has one.
int placesForDigits(double value, int digits);

} // namespace miara::stats
