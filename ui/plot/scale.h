#pragma once

#include "core/report/report.h"

namespace miara {

struct Tick {
    double position = 0;
    Text label{};
};

/// Maps an axis's values onto 0 to 1.
class Scale {
public:
    /// `downwards` puts the first category at the top.
    Scale(const PlotAxis& axis, const QList<double>& values, bool downwards = false);

    /// Not finite for a value that the axis cannot show.
    [[nodiscard]] double position(double value) const;
    /// Round values between two positions, about `wanted` of them.
    [[nodiscard]] QList<Tick> ticks(double from, double to, int wanted) const;

private:
    [[nodiscard]] QList<Tick> linearTicks(double low, double high, int wanted) const;
    [[nodiscard]] QList<Tick> dateTicks(double low, double high, int wanted) const;

    PlotAxis m_axis;
    double m_low = 0; ///< the logarithm, on a logarithmic axis
    double m_high = 1;
};

} // namespace miara
