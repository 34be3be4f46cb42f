#include "core/stats/decimal.h"

#include <boost/multiprecision/cpp_dec_float.hpp>

#include <algorithm>
#include <array>
#include <charconv>
#include <stdexcept>

namespace miara::stats {
namespace {

using Decimal =
    boost::multiprecision::number<boost::multiprecision::cpp_dec_float<50>, boost::multiprecision::et_off>;

/// Fifteen digits are those that survive the trip from decimal to binary and back.
constexpr int safeDigits = 15;

struct Digits {
    std::array<char, safeDigits> digits{};
    int exponent = 0; ///< of the first digit
};

Digits digitsOf(double value) {
    if (!std::isfinite(value))
        throw std::out_of_range("only a finite number has digits");
    std::array<char, 32> text{}; // d.dddddddddddddde±dd
    const char* end = std::to_chars(text.data(), text.data() + text.size(), std::abs(value),
                                    std::chars_format::scientific, safeDigits - 1)
                          .ptr;
    Digits number{{text[0]}};
    std::copy_n(&text[2], safeDigits - 1, &number.digits[1]);
    const char* sign = &text[safeDigits + 2];
    std::from_chars(*sign == '+' ? sign + 1 : sign, end, number.exponent);
    return number;
}

/// The first `kept` digits as a whole number, rounded; a carry makes it one digit longer.
std::string leadingDigits(const std::array<char, safeDigits>& digits, int kept) {
    if (kept < 0)
        return "0";
    const auto length = static_cast<std::size_t>(kept);
    if (length >= digits.size())
        return std::string(digits.data(), digits.size()).append(length - digits.size(), '0');
    long long whole = 0;
    for (std::size_t i = 0; i < length; ++i)
        whole = 10 * whole + (digits[i] - '0');
    return std::to_string(whole + (digits[length] >= '5' ? 1 : 0));
}

} // namespace

Centred centreExactly(const std::vector<std::string>& numbers) {
    Centred centred;
    if (numbers.empty())
        return centred;
    // Boost's own conversion goes through the locale.
    const auto toBinary = [](const Decimal& number) {
        const std::string text = number.str(25, std::ios_base::scientific);
        double value = 0;
        std::from_chars(text.data(), text.data() + text.size(), value);
        return value;
    };
    const Decimal offset(numbers.front());
    centred.offset = toBinary(offset);
    for (const std::string& number : numbers)
        centred.deviations.push_back(toBinary(Decimal(number) - offset));
    return centred;
}

std::string roundToPlaces(double value, int decimals) {
    const Digits number = digitsOf(value);
    std::string text = leadingDigits(number.digits, number.exponent + 1 + decimals);
    const bool isZero = text.find_first_not_of('0') == std::string::npos;
    if (isZero)
        text = "0";
    if (decimals > 0) {
        const auto places = static_cast<std::size_t>(decimals);
        if (text.size() <= places)
            text.insert(0, places + 1 - text.size(), '0');
        text.insert(text.size() - places, ".");
    } else if (!isZero) {
        text.append(static_cast<std::size_t>(-decimals), '0');
    }
    return value < 0 && !isZero ? "-" + text : text;
}

int placesForDigits(double value, int digits) {
    if (!std::isfinite(value))
        return 0;
    const Digits number = digitsOf(value);
    const bool carries = std::ssize(leadingDigits(number.digits, digits)) > digits;
    return digits - 1 - number.exponent - (carries ? 1 : 0);
}

} // namespace miara::stats
