#include "core/analyses/linearity/linearity.h"
#include "core/stats/distributions.h"
#include "core/stats/normality.h"

#include <cmath>
#include <numeric>

namespace miara {
namespace {

class LinearityPlots {
public:
    LinearityPlots(Page& page, const stats::Linearity& result)
        : m_page(page), m_data(page.detail(linearity::step).data), m_result(result),
          m_calibration(result.calibration), m_residuals(m_calibration.fit.residuals),
          m_low(m_calibration.levels.front().concentration), m_high(m_calibration.levels.back().concentration),
          m_concentration(axisTitle(Text::tr("Concentration"), standardsUnit(page.inputs()))),
          m_residual(m_calibration.weights == stats::Weights::None ? Text::tr("Residual")
                                                                   : Text::tr("Weighted residual")) {}

    [[nodiscard]] Plot curve() const {
        const stats::Fit& fit = m_calibration.fit;
        Plot plot{Text::tr("Curve"),
                  Text::tr("Responses with the fitted curve"),
                  {m_concentration},
                  {axisTitle(Text::tr("Response"), m_page.inputs().text(linearity::responseUnit))}};
        const double t = stats::studentCritical(m_page.inputs().alpha(), fit.residual.dof);
        for (const double side : {1.0, -1.0}) {
            plot.series << sampled(PlotSeries::Dashed, side > 0 ? Text::tr("confidence") : Text(), m_low, m_high,
                                   [&](double x) { return fit.at(x) + side * t * std::sqrt(fit.varianceAt(x)); });
            plot.series << sampled(
                PlotSeries::Dotted, side > 0 ? Text::tr("prediction") : Text(), m_low, m_high, [&](double x) {
                    return fit.at(x) + side * t *
                                           std::sqrt(fit.varianceAt(x) +
                                                     stats::square(fit.residualSd) / m_calibration.weightAt(x));
                });
        }
        plot.series << sampled(PlotSeries::Line, {}, m_low, m_high, [&](double x) { return fit.at(x); });
        plot.series << points([&](std::size_t i) { return std::pair(m_data.x[i], m_calibration.y[i]); });
        if (!m_data.excluded.isEmpty())
            plot.series << PlotSeries{PlotSeries::Excluded, Text::tr("excluded"), m_data.excluded};
        plot.evidence = true;
        return plot;
    }

    [[nodiscard]] Plot errors() const {
        PlotSeries levels;
        for (std::size_t i = 0; i < m_result.levels.size(); ++i)
            if (const double error = m_result.levels[i].errorPercent; std::isfinite(error))
                levels.points << PlotPoint{m_calibration.levels[i].concentration, error};
        const double from = levels.points.isEmpty() ? m_low : levels.points.front().x;
        Plot plot{.name = Text::tr("Errors"),
                  .title = Text::tr("Back-calculation error of each standard"),
                  .x = {m_concentration, from > 0 && stats::atMost(100, m_high / from)},
                  .y = {Text::tr("Error, %")},
                  .series = {horizontalLine(PlotSeries::Line, 0, from, m_high), levels},
                  .evidence = true};
        if (isJudgedByStandards(m_page.inputs()))
            showEveryStandard(plot, from);
        addLimits(plot, 0, allowedStandardError(m_page), from, m_high);
        return plot;
    }

    /// That rule judges each replicate, and may allow more at the lowest level.
    void showEveryStandard(Plot& plot, double lowest) const {
        plot.series.last() = points([&](std::size_t i) {
            return std::pair(m_data.x[i], 100 * (m_calibration.fit.inverse(m_calibration.y[i]) / m_data.x[i] - 1));
        });
        plot.series.last().points.removeIf([](const PlotPoint& point) { return !std::isfinite(point.y); });
        const double allowed = m_page.inputs().number(linearity::lowestError);
        if (allowed != allowedStandardError(m_page))
            addLimits(plot, 0, allowed, lowest, 1.3 * lowest);
    }

    [[nodiscard]] Plot residuals() const {
        return {Text::tr("Residuals"),
                Text::tr("Residuals against concentration"),
                {m_concentration},
                {m_residual},
                {horizontalLine(PlotSeries::Line, 0, m_low, m_high),
                 points([&](std::size_t i) { return std::pair(m_data.x[i], m_residuals[i]); })}};
    }

    [[nodiscard]] Plot lag() const {
        const auto [lowest, highest] = std::ranges::minmax(m_residuals);
        return {Text::tr("Sequence"),
                Text::tr("Each residual against the one before it"),
                {Text::tr("Residual e_i")},
                {Text::tr("Previous residual")},
                {horizontalLine(PlotSeries::Dashed, 0, lowest, highest),
                 {PlotSeries::Dashed, {}, {{0, lowest}, {0, highest}}},
                 points([&](std::size_t i) {
                     return std::pair(m_residuals[i], i > 0 ? m_residuals[i - 1] : stats::missing);
                 })}};
    }

    [[nodiscard]] Plot probability() const {
        std::vector<std::size_t> order(m_residuals.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::sort(order, {}, [&](std::size_t i) { return m_residuals[i]; });
        const std::vector<double> scores = stats::normalScores(order.size());
        std::vector<double> scoreOf(order.size());
        for (std::size_t rank = 0; rank < order.size(); ++rank)
            scoreOf[order[rank]] = scores[rank];
        const stats::Summary spread = stats::summarise(m_residuals);
        return {Text::tr("Normality"),
                Text::tr("Normal probability plot of the residuals"),
                {Text::tr("Normal score")},
                {m_residual},
                {{PlotSeries::Line,
                  {},
                  {{scores.front(), spread.mean + spread.sd * scores.front()},
                   {scores.back(), spread.mean + spread.sd * scores.back()}}},
                 points([&](std::size_t i) { return std::pair(scoreOf[i], m_residuals[i]); })}};
    }

    [[nodiscard]] Plot responseFactors() const {
        const auto lowest = std::ranges::upper_bound(m_calibration.levels, 0.0, {}, &stats::Level::concentration);
        const double from = lowest == m_calibration.levels.end() ? stats::missing : lowest->concentration;
        const double mean = m_result.meanResponseFactor;
        const auto check = std::ranges::find(linearityChecks(), "response_factor", &Choice::id);
        const PlotSeries::Style style =
            isDecisive(m_page.inputs(), *check) ? PlotSeries::Limit : PlotSeries::Dashed;
        const double band = m_page.inputs().number(linearity::responseFactor) / 100;
        return {Text::notation("y/x"),
                Text::tr("Response factor y/x with its band"),
                {m_concentration, stats::atMost(1000, m_high / from)},
                {Text::notation("y/x")},
                {horizontalLine(PlotSeries::Line, mean, from, m_high, Text::tr("mean")),
                 horizontalLine(style, mean * (1 + band), from, m_high,
                                Text::notation("± %1 %").arg(m_page.inputs().shown(linearity::responseFactor))),
                 horizontalLine(style, mean * (1 - band), from, m_high), points([&](std::size_t i) {
                     return std::pair(m_data.x[i],
                                      m_data.x[i] > 0 ? m_calibration.y[i] / m_data.x[i] : stats::missing);
                 })}};
    }

private:
    [[nodiscard]] PlotSeries points(const std::function<std::pair<double, double>(std::size_t)>& place) const {
        PlotSeries series;
        const QString table = linearity::calibration;
        for (std::size_t i = 0; i < m_data.x.size(); ++i) {
            const auto [x, y] = place(i);
            series.points << PlotPoint{x, y, {table, m_data.responses[i].row, m_data.responses[i].column}};
        }
        return series;
    }

    Page& m_page;
    const CalibrationData& m_data;
    const stats::Linearity& m_result;
    const stats::Calibration& m_calibration;
    const std::vector<double>& m_residuals;
    double m_low;
    double m_high;
    Text m_concentration;
    Text m_residual;
};

} // namespace

void addLinearityPlots(Page& page) {
    const LinearityPlots plots(page, *linearityOf(page.evaluator()));
    for (const Plot& plot : {plots.curve(), plots.residuals(), plots.lag(), plots.probability(),
                             plots.responseFactors(), plots.errors()})
        page.add(plot);
}

} // namespace miara
