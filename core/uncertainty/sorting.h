#pragma once

#include <vector>

namespace miara::uncertainty {

/// Ascending, with −0 before 0. No value may be NaN.
void sortTrials(std::vector<double>& values);

/// Puts sorted values in the order in which Miara 0.1.0 left them. That is the same order, unless negative values
/// crowd about a round number (erratum 34).
void misorderAsFirstRelease(std::vector<double>& sorted);

} // namespace miara::uncertainty
