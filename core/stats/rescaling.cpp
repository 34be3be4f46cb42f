#include "core/stats/rescaling.h"

#include <boost/multiprecision/cpp_dec_float.hpp>

#include <algorithm>

namespace miara::stats {

std::string rescaled(const std::string& number, const Rescaling& rescaling, int least, int most) {
    using Exact =
        boost::multiprecision::number<boost::multiprecision::cpp_dec_float<50>, boost::multiprecision::et_off>;
    const Exact hundredth("0.01");
    Exact value = (Exact(number) + rescaling.before * hundredth) * rescaling.numerator / rescaling.denominator;
    value = value * Exact("1e" + std::to_string(rescaling.exponent)) + rescaling.after * hundredth;
    // Boost takes no places to mean all of them.
    std::string text = value.str(std::max(1, most), std::ios_base::fixed);
    const std::size_t point = text.find('.');
    text.resize(std::max(text.find_last_not_of('0'), point + static_cast<std::size_t>(std::max(0, least))) + 1);
    if (text.back() == '.')
        text.pop_back();
    return text.front() == '-' && text.find_first_of("123456789") == std::string::npos ? text.substr(1) : text;
}

} // namespace miara::stats
