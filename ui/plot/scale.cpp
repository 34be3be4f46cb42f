#include "ui/plot/scale.h"

#include <QDate>
#include <QtMath>

#include <cmath>

namespace miara {

Scale::Scale(const PlotAxis& axis, const QList<double>& values, bool downwards) : m_axis(axis) {
    if (!axis.categories.isEmpty()) {
        m_low = -0.6;
        m_high = stats::count(axis.categories) - 0.4;
        if (downwards)
            std::swap(m_low, m_high);
        return;
    }
    double low = stats::missing;
    double high = stats::missing;
    for (const double value : values) {
        const double place = axis.logarithmic ? std::log10(value) : value;
        if (!std::isfinite(place))
            continue;
        low = std::fmin(low, place);
        high = std::fmax(high, place);
    }
    if (std::isnan(low))
        return;
    const double margin = high - low > 1e-14 * std::abs(high) ? 0.05 * (high - low)
                          : low == 0                          ? 1
                                                              : 0.1 * std::abs(low);
    m_low = low - margin;
    m_high = high + margin;
}

double Scale::position(double value) const {
    return ((m_axis.logarithmic ? std::log10(value) : value) - m_low) / (m_high - m_low);
}

QList<Tick> Scale::linearTicks(double low, double high, int wanted) const {
    const double rough = (high - low) / wanted;
    if (!(rough > 0) || !std::isfinite(rough))
        return {};
    const double decade = std::pow(10.0, std::floor(std::log10(rough)));
    const double step = decade * (rough > 7 * decade     ? 10
                                  : rough > 3.2 * decade ? 5
                                  : rough > 1.4 * decade ? 2
                                                         : 1);
    const int places = std::max(0, -static_cast<int>(std::floor(std::log10(step) + 1e-9)));
    QList<Tick> ticks;
    for (int i = 0; i < 4 * wanted; ++i) {
        const double value = (std::ceil(low / step) + i) * step;
        if (value > high)
            break;
        const bool extreme = std::max(std::abs(low), std::abs(high)) < 1e-5 || step >= 1e9;
        ticks << Tick{position(value), extreme ? Text::brief(value, 6) : Text::places(value, places)};
    }
    return ticks;
}

QList<Tick> Scale::dateTicks(double low, double high, int wanted) const {
    const double days = (high - low) / wanted;
    const int months = days < 20 ? 0 : days < 40 ? 1 : days < 100 ? 3 : 12 * qCeil(days / 365);
    QDate day = QDate::fromJulianDay(qCeil(low));
    if (months > 0)
        day = QDate(day.year(), 1, 1);
    QList<Tick> ticks;
    for (; day.isValid() && static_cast<double>(day.toJulianDay()) <= high;
         day = months > 0 ? day.addMonths(months) : day.addDays(std::max(1, qCeil(days))))
        if (const auto value = static_cast<double>(day.toJulianDay()); value >= low)
            ticks << Tick{position(value), day.toString(months > 0 ? "yyyy-MM" : "yyyy-MM-dd")};
    return ticks;
}

QList<Tick> Scale::ticks(double from, double to, int wanted) const {
    const auto [low, high] = std::minmax({std::lerp(m_low, m_high, from), std::lerp(m_low, m_high, to)});
    QList<Tick> ticks;
    if (!m_axis.categories.isEmpty()) {
        const qsizetype every = 1 + static_cast<qsizetype>((high - low) / (2 * wanted + 1));
        for (qsizetype i = 0; i < m_axis.categories.size(); i += every)
            ticks << Tick{position(static_cast<double>(i)), m_axis.categories[i]};
        std::ranges::sort(ticks, {}, &Tick::position);
        return ticks;
    }
    if (m_axis.dates)
        return dateTicks(low, high, wanted);
    if (!m_axis.logarithmic)
        return linearTicks(low, high, wanted);
    if (high - low < 1)
        return linearTicks(std::pow(10.0, low), std::pow(10.0, high), wanted);
    for (auto decade = static_cast<int>(std::floor(low)); decade <= high;
         decade += 1 + static_cast<int>((high - low) / 8))
        for (const double multiple : high - low < 2.6 ? QList<double>{1, 2, 5} : QList<double>{1})
            ticks << Tick{position(multiple * std::pow(10.0, decade)),
                          Text::brief(multiple * std::pow(10.0, decade), 3)};
    ticks.removeIf([&](const Tick& tick) { return tick.position < from || tick.position > to; });
    return ticks;
}

} // namespace miara
