#pragma once

#include "core/text/text.h"

#include <optional>

// Times of storage, as laboratories write them in English and Polish.
namespace miara {

/// From the shortest. Cycles of freezing and thawing convert to no other.
enum class TimeUnit { None, Minute, Hour, Day, Week, Month, Year, Cycle };

struct Duration {
    double amount = 0;
    TimeUnit unit = TimeUnit::None;

    /// NaN where the units do not convert. Zero, and a number without a unit, stay as they are.
    [[nodiscard]] double in(TimeUnit other) const;
    [[nodiscard]] Text text() const;
};

/// "7", "0,5 h", "Day 7", "po 7 dniach"; "T0" and "initial" are zero.
std::optional<Duration> parseDuration(const QString& text);

/// A time as it was entered, in the reader's language and in its own unit. Any other text stays as it is.
Text typedDuration(const QString& text);

/// A bare number with the unit that its heading names: 7 under "Czas [dni]" is "7 dni", and under "Week" "Week 7".
QString withTimeUnit(const QString& number, const QString& heading);

/// For a heading or an axis.
Text timeUnitName(TimeUnit unit);

} // namespace miara
