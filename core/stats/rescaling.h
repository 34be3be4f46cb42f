#pragma once

#include <string>

namespace miara::stats {

/// y = (x + before)·(numerator/denominator)·10^exponent + after, in whole numbers so that it can be exact.
struct Rescaling {
    int exponent = 0;
    int numerator = 1;
    int denominator = 1;
    int before = 0; ///< in hundredths
    int after = 0;

    [[nodiscard]] bool shifts() const { return before != 0 || after != 0; }
    /// What it does to a difference of two values.
    [[nodiscard]] Rescaling ofDifferences() const { return {exponent, numerator, denominator}; }
    [[nodiscard]] Rescaling inverse() const { return {-exponent, denominator, numerator, -after, -before}; }
    bool operator==(const Rescaling&) const = default;
};

/// In decimal arithmetic and C notation, rounded to `most` places. Zeros at the end are dropped, down to `least`.
std::string rescaled(const std::string& number, const Rescaling& rescaling, int least, int most);

} // namespace miara::stats
