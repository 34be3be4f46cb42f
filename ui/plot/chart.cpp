#include "ui/plot/chart.h"

#include "ui/plot/cause_diagram.h"

#include <QFontMetricsF>
#include <QPainter>
#include <QSet>

#include <cmath>

namespace miara {
namespace {

bool hasBars(const PlotSeries& series) {
    return series.style == PlotSeries::Bars || series.style == PlotSeries::ChosenBars;
}

bool hasMarkers(const PlotSeries& series) {
    return series.style <= PlotSeries::Marked;
}

bool isFilled(const PlotSeries& series) {
    return series.style >= PlotSeries::Bars;
}

bool isFinite(const QPointF& point) {
    return std::isfinite(point.x()) && std::isfinite(point.y());
}

QList<double> valuesAlong(const Plot& plot, Qt::Orientation direction) {
    QList<double> values;
    for (const PlotSeries& series : plot.series) {
        if (direction == Qt::Horizontal ? hasBars(series) : series.style == PlotSeries::Histogram)
            values << 0;
        for (const PlotPoint& point : series.points) {
            if (!std::isfinite(point.x + point.y))
                continue;
            if (direction == Qt::Horizontal)
                values << point.x;
            else
                values << point.y << point.low << point.high;
        }
    }
    return values;
}

/// Circle, square, triangle and diamond, filled and open in turn, so that colour is never the only signal.
void paintGroupMarker(QPainter& painter, int group, const QPointF& place, double radius) {
    const QPointF across(1.25 * radius, 0);
    const QPointF down(0, 1.25 * radius);
    switch (group % 4) {
    case 0: return painter.drawEllipse(place, 0.9 * radius, 0.9 * radius);
    case 1: return painter.drawRect(QRectF(place - 0.65 * (across + down), place + 0.65 * (across + down)));
    case 2:
        return painter.drawPolygon(
            QPolygonF{place - down, place + 0.9 * across + 0.6 * down, place - 0.9 * across + 0.6 * down});
    default: return painter.drawPolygon(QPolygonF{place - across, place - down, place + across, place + down});
    }
}

} // namespace

Chart::Chart(const Plot& plot, PlotStyle style)
    : m_plot(plot), m_style(std::move(style)), m_x(plot.x, valuesAlong(plot, Qt::Horizontal)),
      m_y(plot.y, valuesAlong(plot, Qt::Vertical), true), m_line(QFontMetricsF(m_style.font).height()) {}

QPointF Chart::placeOf(double x, double y) const {
    return {m_frame.left() + m_frame.width() * (m_x.position(x) - m_view.left()) / m_view.width(),
            m_frame.bottom() - m_frame.height() * (m_y.position(y) - m_view.top()) / m_view.height()};
}

void Chart::zoomTo(const QRectF& part) {
    const double across = m_view.width() / m_frame.width();
    const double up = m_view.height() / m_frame.height();
    const QRectF view(m_view.left() + across * (part.left() - m_frame.left()),
                      m_view.top() + up * (m_frame.bottom() - part.bottom()), across * part.width(),
                      up * part.height());
    // Further in, the dashes of a line would number millions.
    if (std::min(view.width(), view.height()) > 1e-4 && std::max(view.width(), view.height()) < 100)
        m_view = view;
}

QColor Chart::colourOfGroup(int group) const {
    return group < 0 || m_style.groups.isEmpty() ? m_style.ink : m_style.groups[group % m_style.groups.size()];
}

void Chart::setPenAndBrush(QPainter& painter, const PlotSeries& series) const {
    const PlotSeries::Style style = series.style;
    QPen pen(colourOfGroup(series.group), 1, Qt::SolidLine, Qt::FlatCap);
    if (style == PlotSeries::Dashed || style == PlotSeries::Dotted) {
        pen = QPen(QColor(125, 125, 125), 0.9, Qt::CustomDashLine, Qt::FlatCap);
        pen.setDashPattern(style == PlotSeries::Dashed ? QList<qreal>{6, 3} : QList<qreal>{1.5, 2.5});
    } else if (style == PlotSeries::Limit) {
        pen = QPen(m_style.alert, 1.4, Qt::DashDotLine, Qt::FlatCap);
    } else if (style >= PlotSeries::Bars) {
        pen = style == PlotSeries::Zone ? QPen(Qt::NoPen) : QPen(m_style.accent, 0.5);
    }
    painter.setPen(pen);
    painter.setBrush(style == PlotSeries::ChosenBars ? m_style.accent
                     : style == PlotSeries::Zone     ? m_style.grid
                                                     : m_style.fill);
}

void Chart::paintMarker(QPainter& painter, qsizetype index, const QPointF& place) const {
    const PlotSeries::Style style = m_plot.series[index].style;
    const double radius = m_style.bare ? 2 : 3;
    const auto order = std::ranges::count(m_plot.series.first(index), PlotSeries::Points, &PlotSeries::style);
    if (style == PlotSeries::Marked) {
        painter.setPen(QPen(m_style.alert, 1.4));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(place, 2.1 * radius, 2.1 * radius);
    } else if (style == PlotSeries::Excluded) {
        painter.setPen(QPen(m_style.ink, 1));
        for (const double side : {-radius, radius})
            painter.drawLine(place - QPointF(radius, side), place + QPointF(radius, side));
    } else if (const int group = m_plot.series[index].group; group >= 0) {
        painter.setPen(QPen(colourOfGroup(group), 0.9));
        painter.setBrush((group + group / 4) % 2 == 0 ? QBrush(colourOfGroup(group)) : QBrush(Qt::NoBrush));
        paintGroupMarker(painter, group, place, radius);
    } else if (order == 0) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(m_style.accent);
        painter.drawEllipse(place, 0.92 * radius, 0.92 * radius);
    } else {
        painter.setPen(QPen(m_style.accent, 1));
        painter.setBrush(m_style.background);
        const QPointF across(1.3 * radius, 0);
        const QPointF down(0, 1.3 * radius);
        if (order % 2 == 1)
            painter.drawRect(QRectF(place - QPointF(radius, radius), place + QPointF(radius, radius)));
        else
            painter.drawPolygon(QPolygonF{place - across, place - down, place + across, place + down});
    }
}

void Chart::paintPoints(QPainter& painter, qsizetype index) const {
    const QList<PlotPoint>& points = m_plot.series[index].points;
    // Of very many, those that another's marker would hide are not drawn.
    QSet<std::pair<int, int>> taken;
    for (const PlotPoint& point : points) {
        const QPointF place = placeOf(point.x, point.y);
        if (!isFinite(place) || !m_frame.adjusted(-5, -5, 5, 5).contains(place))
            continue;
        if (const qsizetype before = taken.size();
            points.size() > 500 &&
            (taken << std::pair(qRound(place.x() / 3), qRound(place.y() / 3))).size() == before)
            continue;
        const QPointF low = placeOf(point.x, point.low);
        const QPointF high = placeOf(point.x, point.high);
        const QPointF cap(4, 0);
        if (isFinite(low + high)) {
            painter.setPen(QPen(m_style.accent, 1));
            painter.drawLines(QList<QPointF>{low - cap, low + cap, low, high, high - cap, high + cap});
        }
        paintMarker(painter, index, place);
    }
}

void Chart::paintSeries(QPainter& painter, qsizetype index) const {
    const PlotSeries& series = m_plot.series[index];
    if (series.points.isEmpty() || hasMarkers(series))
        return paintPoints(painter, index);
    setPenAndBrush(painter, series);
    const double half = (series.points.last().x - series.points.first().x) / (stats::count(series.points) - 1) / 2;
    QPolygonF outline;
    for (const PlotPoint& point : series.points) {
        if (hasBars(series) && isFinite(placeOf(point.x, point.y)))
            painter.drawRect(QRectF(placeOf(0, point.y - 0.32), placeOf(point.x, point.y + 0.32)));
        else if (series.style == PlotSeries::Histogram)
            outline << placeOf(point.x - half, 0) << placeOf(point.x - half, point.y)
                    << placeOf(point.x + half, point.y) << placeOf(point.x + half, 0);
        else if (series.style == PlotSeries::Zone)
            (outline << placeOf(point.x, point.low)).prepend(placeOf(point.x, point.high));
        else
            outline << placeOf(point.x, point.y);
    }
    outline.removeIf(std::not_fn(isFinite));
    if (isFilled(series))
        painter.drawPolygon(outline);
    else
        painter.drawPolyline(outline);
}

double Chart::paintLegend(QPainter& painter, const QRectF& area) const {
    const double sample = 1.5 * m_line;
    QList<QList<std::pair<qsizetype, PlotLabel>>> rows;
    QList<double> widths;
    for (qsizetype i = 0; i < m_plot.series.size() && !m_style.bare; ++i) {
        if (m_plot.series[i].name.isEmpty() || m_plot.series[i].points.isEmpty())
            continue;
        const PlotLabel label(m_plot.series[i].name, m_style.language, m_style.font, area.width() - 2 * sample);
        if (rows.isEmpty() || widths.last() + label.width() + sample + 4 > area.width()) {
            rows.emplace_back();
            widths << 0;
        }
        rows.last().emplace_back(i, label);
        widths.last() += label.width() + sample + m_line;
    }
    for (qsizetype row = 0; row < rows.size(); ++row) {
        QPointF left(area.center().x() - (widths[row] - m_line + 4) / 2,
                     area.top() + m_line * (static_cast<double>(row) + 0.6));
        for (const auto& [index, label] : rows[row]) {
            const PlotSeries& series = m_plot.series[index];
            setPenAndBrush(painter, series);
            if (hasMarkers(series))
                paintMarker(painter, index, left + QPointF(0.7 * sample, 0));
            else if (isFilled(series))
                painter.drawRect(
                    QRectF(left + QPointF(0.4 * sample, -0.3 * m_line), QSizeF(0.6 * sample, 0.6 * m_line)));
            else
                painter.drawLine(left, left + QPointF(sample, 0));
            painter.setPen(m_style.ink);
            label.draw(painter, left + QPointF(sample + 4, 0));
            left.rx() += label.width() + sample + m_line;
        }
    }
    return m_line * stats::count(rows);
}

void Chart::paint(QPainter& painter, const QRectF& area) {
    painter.save();
    paintAxes(painter, area.adjusted(0, paintLegend(painter, area), 0, 0));
    painter.setClipRect(m_frame, Qt::IntersectClip);
    // Zones lie under everything, and points over it.
    for (const int layer : {0, 1, 2})
        for (qsizetype i = 0; i < m_plot.series.size(); ++i)
            if (const PlotSeries& series = m_plot.series.at(i); layer == (series.style == PlotSeries::Zone ? 0
                                                                          : hasMarkers(series)             ? 2
                                                                                                           : 1))
                paintSeries(painter, i);
    painter.setPen(QPen(QColor(230, 120, 0), 2));
    painter.setBrush(Qt::NoBrush);
    for (const QPointF& place : highlightedPlaces())
        painter.drawEllipse(place, 8, 8);
    painter.restore();
}

QList<QPointF> Chart::highlightedPlaces() const {
    QList<QPointF> places;
    for (const PlotSeries& series : m_highlighted.isValid() ? m_plot.series : QList<PlotSeries>())
        for (const PlotPoint& point : series.points)
            if (point.cell == m_highlighted && series.style != PlotSeries::Marked &&
                isFinite(placeOf(point.x, point.y)))
                places << placeOf(point.x, point.y);
    return places;
}

const PlotPoint* Chart::pointNear(const QPointF& place) const {
    const PlotPoint* nearest = nullptr;
    double least = 10;
    for (const PlotSeries& series : m_plot.series) {
        if (!hasMarkers(series) && !hasBars(series))
            continue;
        for (const PlotPoint& point : series.points) {
            const QPointF away = placeOf(point.x, point.y) - place;
            if (const double distance = std::hypot(hasBars(series) && away.x() > 0 ? 0 : away.x(), away.y());
                distance < least)
                std::tie(nearest, least) = std::pair(&point, distance);
        }
    }
    return nearest;
}

void paintPlot(QPainter& painter, const QRectF& area, const Plot& plot, const PlotStyle& style) {
    if (plot.causes.isEmpty())
        Chart(plot, style).paint(painter, area);
    else
        paintCauses(painter, area, plot, style);
}

double neededPlotHeight(const Plot& plot, const QFont& font, double width, Language language) {
    const double line = QFontMetricsF(font).height();
    if (!plot.causes.isEmpty())
        return causeDiagramHeight(plot, {language, font}, width);
    return plot.y.categories.isEmpty() ? 0 : line * (7 + 1.35 * std::min(45.0, stats::count(plot.y.categories)));
}

} // namespace miara
