#pragma once

#include "core/text/text.h"

#include <optional>

// Counts of organisms as microbiologists write them.
namespace miara {

struct WrittenCount {
    enum Side { Exact, Below, Above };

    double value = 0; ///< NaN for "too numerous to count"
    Side side = Exact;
    bool bare = false;      ///< a plain number, which may as well be a logarithm
    bool ambiguous = false; ///< as 12,000, whose mark may group digits
    QString unit{};
};

/// "12000", "1,2×10⁴", "1.2e4 CFU/g", "10^4.08", "<10", ">300" or "TNTC".
std::optional<WrittenCount> parseCount(const QString& text);
bool isCount(const QString& text);
/// Why a count that is `ambiguous` is refused.
Text ambiguityOf(const QString& text);
/// "50000" for "5×10⁴", as limits on counts are written. Any other text is returned as it is.
QString withPowerWrittenOut(const QString& text);

/// "⁻³" for "-3".
QString asExponent(QString text);
/// The power of ten that "10^-3", "10⁻³" or "10-3" stands for; NaN for any other text.
double powerOfTenIn(const QString& text);

/// No count of organisms has a logarithm above this.
inline constexpr double largestLogarithm = 12;

/// "1.2×10⁴" from 100 on (ISO 7218).
Text countText(double count, int digits = 2);

/// "CFU/g" for "log10 CFU/g".
QString withoutLogarithm(const QString& unit);

/// The grams or millilitres that the unit counts in: 100 for "CFU/100 mL".
double amountInUnit(const QString& unit);

/// The factor from that unit of volume or mass to mL or g; NaN where it is neither.
double inMillilitresOrGrams(const QString& unit);

} // namespace miara
