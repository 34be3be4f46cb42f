#include "core/stats/summary.h"

#include <algorithm>
#include <cmath>

namespace miara::stats {

Summary summarise(Values values) {
    if (values.empty())
        return {};
    // Measured from the first value, so that equal values give exactly zero spread.
    const double n = count(values);
    Sum shift;
    for (const double value : values)
        shift.add(value - values.front());
    const double meanShift = shift.value() / n;
    Sum squares;
    for (const double value : values)
        squares.add(square(value - values.front() - meanShift));
    return {n, values.front() + meanShift, squares.value(), n > 1 ? std::sqrt(squares.value() / (n - 1)) : missing};
}

double median(std::vector<double> values) {
    if (values.empty())
        return missing;
    std::ranges::sort(values);
    return (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

double rootMeanSquare(Values values) {
    Sum squares;
    for (const double value : values)
        squares.add(square(value));
    return std::sqrt(squares.value() / count(values));
}

double coefficientOfVariation(double sd, double mean) {
    return mean > 0 ? 100 * sd / mean : missing;
}

OneWayAnova oneWayAnova(std::span<const Summary> groups) {
    if (groups.empty())
        return {};
    double n = 0;
    Sum shift;
    Sum within;
    for (const Summary& group : groups) {
        n += group.n;
        shift.add(group.n * (group.mean - groups.front().mean));
        within.add(group.sumOfSquares);
    }
    const double mean = groups.front().mean + shift.value() / n;
    Sum between;
    for (const Summary& group : groups)
        between.add(group.n * square(group.mean - mean));
    return {{between.value(), count(groups) - 1}, {within.value(), n - count(groups)}, n, mean};
}

} // namespace miara::stats
