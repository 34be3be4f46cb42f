#pragma once

#include "ui/plot/scale.h"

#include <QChart>
#include <QFont>

class QScatterSeries;

namespace miara {

struct PlotStyle {
    Language language = Language::English;
    QFont font{};
    QColor ink = Qt::black;
    QColor accent = Qt::black;
    QColor grid{225, 225, 225};
    QColor fill{190, 190, 190};
    QColor background = Qt::white;
};

/// Any Plot but a cause-and-effect diagram.
class Chart : public QChart {
public:
    Chart(const Plot& plot, PlotStyle style);

    /// The point within reach of that place in the chart, or null.
    [[nodiscard]] const PlotPoint* pointNear(const QPointF& place);
    /// Rings the cell's points.
    void highlight(const CellRef& cell);

private:
    void addAxis(const PlotAxis& axis, const Scale& scale, Qt::Alignment side);
    void attach(QAbstractSeries* series, const Text& name);
    void addPoints(const PlotSeries& series, bool hollow);
    void addLine(const QList<QPointF>& points, const QPen& pen, const Text& name);
    void addBars(const PlotSeries& series);
    [[nodiscard]] QPointF positionOf(double x, double y) const { return {m_x.position(x), m_y.position(y)}; }

    Plot m_plot;
    PlotStyle m_style;
    Scale m_x;
    Scale m_y;
    QScatterSeries* m_ring = nullptr;
};

/// As vectors, for paper, SVG and pictures. `area` is in the units of the style's font.
void paintPlot(QPainter& painter, const QRectF& area, const Plot& plot, const PlotStyle& style);

/// The height that a plot of that width needs, where rows of labels decide it; else 0.
double neededPlotHeight(const Plot& plot, const QFont& font);

} // namespace miara
