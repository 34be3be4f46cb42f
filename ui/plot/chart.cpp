#include "ui/plot/chart.h"

#include "ui/plot/cause_diagram.h"

#include <QAreaSeries>
#include <QCategoryAxis>
#include <QCoreApplication>
#include <QFontMetricsF>
#include <QGraphicsLayout>
#include <QGraphicsScene>
#include <QLegendMarker>
#include <QLineSeries>
#include <QPainter>
#include <QScatterSeries>

#include <cmath>

namespace miara {
namespace {

constexpr qsizetype mostMarkers = 1000;
constexpr qsizetype longestCategory = 34;

bool isFinite(const QPointF& point) {
    return std::isfinite(point.x()) && std::isfinite(point.y());
}

QList<double> valuesAlong(const Plot& plot, Qt::Orientation direction) {
    QList<double> values;
    for (const PlotSeries& series : plot.series) {
        if (series.style == (direction == Qt::Horizontal ? PlotSeries::Bars : PlotSeries::Histogram))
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

QPen penFor(PlotSeries::Style style, const QColor& ink) {
    if (style == PlotSeries::Line)
        return {ink, 1};
    QPen pen(QColor(125, 125, 125), 0.9, Qt::CustomDashLine, Qt::FlatCap);
    pen.setDashPattern(style == PlotSeries::Dashed ? QList<qreal>{6, 3} : QList<qreal>{1.5, 2.5});
    return pen;
}

/// Of very many points, those that would be hidden under another's marker are not drawn.
QList<QPointF> withoutHidden(QList<QPointF> points) {
    for (int cells = 200; points.size() > mostMarkers; cells = cells * 7 / 10) {
        QSet<std::pair<int, int>> taken;
        points.removeIf([&](const QPointF& point) {
            const qsizetype before = taken.size();
            taken.insert({qRound(point.x() * cells), qRound(point.y() * cells)});
            return taken.size() == before;
        });
    }
    return points;
}

} // namespace

Chart::Chart(const Plot& plot, PlotStyle style)
    : m_plot(plot), m_style(std::move(style)), m_x(plot.x, valuesAlong(plot, Qt::Horizontal)),
      m_y(plot.y, valuesAlong(plot, Qt::Vertical), true) {
    setBackgroundBrush(m_style.background);
    setBackgroundPen(Qt::NoPen);
    setBackgroundRoundness(0);
    setMargins({0, 4, 10, 0});
    layout()->setContentsMargins(0, 0, 0, 0);
    addAxis(plot.x, m_x, Qt::AlignBottom);
    addAxis(plot.y, m_y, Qt::AlignLeft);
    bool hollow = false;
    for (const PlotSeries& series : plot.series) {
        if (series.style == PlotSeries::Points || series.style == PlotSeries::Excluded) {
            addPoints(series, series.style == PlotSeries::Excluded || std::exchange(hollow, true));
        } else if (series.style == PlotSeries::Bars || series.style == PlotSeries::Histogram) {
            addBars(series);
        } else {
            QList<QPointF> points;
            for (const PlotPoint& point : series.points)
                points << positionOf(point.x, point.y);
            addLine(points, penFor(series.style, m_style.ink), series.name);
        }
    }
    legend()->setVisible(
        std::ranges::any_of(plot.series, [](const PlotSeries& series) { return !series.name.isEmpty(); }));
    legend()->setFont(m_style.font);
    legend()->setLabelColor(m_style.ink);
    legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);
    legend()->layout()->setContentsMargins(0, 0, 0, 0);
}

void Chart::addAxis(const PlotAxis& axis, const Scale& scale, Qt::Alignment side) {
    auto* made = new QCategoryAxis;
    made->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    made->setTruncateLabels(false);
    made->setTitleText(axis.title.html(m_style.language));
    made->setTitleFont(m_style.font);
    made->setTitleBrush(m_style.ink);
    made->setLabelsFont(m_style.font);
    made->setLabelsBrush(m_style.ink);
    made->setLinePen(QPen(m_style.ink, 0.7));
    made->setGridLinePen(QPen(m_style.grid, 0.7));
    made->setGridLineVisible(axis.categories.isEmpty());
    const auto setTicks = [made, &scale, language = m_style.language,
                           wanted = side == Qt::AlignBottom ? 6 : 5](double from, double to) {
        for (const QString& label : made->categoriesLabels())
            made->remove(label);
        made->setStartValue(-1e6);
        for (const Tick& tick : scale.ticks(from, to, wanted)) {
            if (!(tick.position >= from && tick.position <= to))
                continue;
            const QString plain = tick.label.plain(language);
            const QString label = plain.size() > longestCategory
                                      ? Text(plain.left(longestCategory) + "…").html(language)
                                      : tick.label.html(language);
            // The axis drops a label that it already has.
            made->append("<span id=\"" + QString::number(made->count()) + "\">" + label + "</span>", tick.position);
        }
    };
    made->setRange(0, 1);
    setTicks(0, 1);
    connect(made, &QValueAxis::rangeChanged, made, setTicks);
    QChart::addAxis(made, side);
}

void Chart::attach(QAbstractSeries* series, const Text& name) {
    series->setName(name.html(m_style.language));
    addSeries(series);
    for (QAbstractAxis* axis : axes())
        series->attachAxis(axis);
    for (QLegendMarker* marker : legend()->markers(series))
        marker->setVisible(!name.isEmpty());
}

void Chart::addLine(const QList<QPointF>& points, const QPen& pen, const Text& name) {
    QList<QPointF> finite;
    std::ranges::copy_if(points, std::back_inserter(finite), isFinite);
    if (finite.isEmpty())
        return;
    auto* line = new QLineSeries;
    line->replace(finite);
    line->setPen(pen);
    attach(line, name);
}

void Chart::addPoints(const PlotSeries& series, bool hollow) {
    QList<QPointF> points;
    for (const PlotPoint& point : series.points) {
        if (!isFinite(positionOf(point.x, point.y)))
            continue;
        points << positionOf(point.x, point.y);
        const QPointF low = positionOf(point.x, point.low);
        const QPointF high = positionOf(point.x, point.high);
        const QPointF cap(0.01, 0);
        if (isFinite(low + high))
            addLine({low - cap, low + cap, low, high, high - cap, high + cap}, QPen(m_style.accent, 1), {});
    }
    if (points.isEmpty())
        return;
    auto* scatter = new QScatterSeries;
    scatter->setMarkerSize(hollow ? 7 : 6);
    scatter->setMarkerShape(hollow ? QScatterSeries::MarkerShapeRectangle : QScatterSeries::MarkerShapeCircle);
    scatter->setBrush(hollow ? m_style.background : m_style.accent);
    scatter->setPen(hollow ? QPen(m_style.accent, 1) : QPen(m_style.background, 0.5));
    scatter->replace(withoutHidden(points));
    attach(scatter, series.name);
}

void Chart::addBars(const PlotSeries& series) {
    if (series.points.isEmpty())
        return;
    // One outline for all bars: a series for each would be slow.
    auto* area = new QAreaSeries;
    auto* outline = new QLineSeries(area);
    auto* base = new QLineSeries(area);
    const double half = series.style == PlotSeries::Bars ? 0.32
                                                         : (series.points.last().x - series.points.first().x) /
                                                               (stats::count(series.points) - 1) / 2;
    QList<QPointF> corners;
    for (const PlotPoint& bar : series.points) {
        if (series.style == PlotSeries::Bars)
            corners << positionOf(0, bar.y - half) << positionOf(bar.x, bar.y - half)
                    << positionOf(bar.x, bar.y + half) << positionOf(0, bar.y + half);
        else
            corners << positionOf(bar.x - half, 0) << positionOf(bar.x - half, bar.y)
                    << positionOf(bar.x + half, bar.y) << positionOf(bar.x + half, 0);
    }
    corners.removeIf(std::not_fn(isFinite));
    outline->replace(corners);
    base->replace({corners.value(0), corners.value(corners.size() - 1)});
    area->setUpperSeries(outline);
    area->setLowerSeries(base);
    area->setBrush(m_style.fill);
    area->setPen(QPen(m_style.accent, 0.5));
    attach(area, series.name);
}

const PlotPoint* Chart::pointNear(const QPointF& place) {
    if (series().isEmpty())
        return nullptr;
    const QPointF wanted = mapToValue(place);
    const QPointF reach = mapToValue(place + QPointF(10, -10)) - wanted;
    const PlotPoint* nearest = nullptr;
    double least = 1;
    for (const PlotSeries& each : std::as_const(m_plot.series)) {
        if (each.style != PlotSeries::Points && each.style != PlotSeries::Excluded &&
            each.style != PlotSeries::Bars)
            continue;
        for (const PlotPoint& point : each.points) {
            const QPointF away = positionOf(point.x, point.y) - wanted;
            const double distance = std::hypot(
                each.style == PlotSeries::Bars && away.x() > 0 ? 0 : away.x() / reach.x(), away.y() / reach.y());
            if (distance < least)
                std::tie(nearest, least) = std::pair(&point, distance);
        }
    }
    return nearest;
}

void Chart::highlight(const CellRef& cell) {
    QList<QPointF> points;
    for (const PlotSeries& each : std::as_const(m_plot.series))
        for (const PlotPoint& point : each.points)
            if (cell.isValid() && point.cell == cell && isFinite(positionOf(point.x, point.y)))
                points << positionOf(point.x, point.y);
    if (m_ring == nullptr && !points.isEmpty()) {
        m_ring = new QScatterSeries;
        m_ring->setObjectName("highlight");
        m_ring->setMarkerSize(15);
        m_ring->setBrush(QColor(Qt::transparent));
        m_ring->setPen(QPen(QColor(230, 120, 0), 2));
        attach(m_ring, {});
    }
    if (m_ring != nullptr)
        m_ring->replace(points);
}

void paintPlot(QPainter& painter, const QRectF& area, const Plot& plot, const PlotStyle& style) {
    if (!plot.causes.isEmpty())
        return paintCauses(painter, area, plot, style);
    QGraphicsScene scene;
    auto* chart = new Chart(plot, style);
    scene.addItem(chart);
    chart->resize(area.size());
    // The second pass places the labels that the first one measured.
    for (int pass = 0; pass < 2; ++pass) {
        chart->layout()->invalidate();
        chart->layout()->activate();
    }
    scene.render(&painter, area, QRectF(QPointF(), area.size()));
}

double neededPlotHeight(const Plot& plot, const QFont& font) {
    const double line = QFontMetricsF(font).height();
    if (!plot.causes.isEmpty())
        return line * causeDiagramLines(plot);
    return plot.y.categories.isEmpty() ? 0 : line * (7 + 1.35 * std::min(45.0, stats::count(plot.y.categories)));
}

} // namespace miara
