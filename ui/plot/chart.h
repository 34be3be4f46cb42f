#pragma once

#include "ui/plot/label.h"
#include "ui/plot/scale.h"

#include <QColor>
#include <QFont>
#include <QRectF>

class QPainter;

namespace miara {

/// As it stands, for black on white.
struct PlotStyle {
    Language language = Language::English;
    QFont font{};
    QColor ink = Qt::black;
    QColor accent = Qt::black;
    QColor grid{225, 225, 225};
    QColor fill{200, 200, 200};
    QColor background = Qt::white;
    QColor alert = Qt::black; ///< of limits and marked points
    QList<QColor> groups{};   ///< of the data sets of one plot, in turn; with none, only their markers differ
    bool bare = false;        ///< with no titles and no legend, as one of many small ones
};

/// Any Plot but a cause-and-effect diagram. It paints on any thread.
class Chart {
public:
    Chart(const Plot& plot, PlotStyle style);

    void paint(QPainter& painter, const QRectF& area);

    // Places are those of the last painting.
    [[nodiscard]] QPointF placeOf(double x, double y) const;
    [[nodiscard]] const QRectF& frame() const { return m_frame; }
    /// The point within reach of that place, or null.
    [[nodiscard]] const PlotPoint* pointNear(const QPointF& place) const;
    /// Lets that part fill the frame.
    void zoomTo(const QRectF& part);
    void showAll() { m_view = {0, 0, 1, 1}; }
    [[nodiscard]] bool isZoomed() const { return m_view != QRectF(0, 0, 1, 1); }

    /// Rings the cell's points.
    void highlight(const CellRef& cell) { m_highlighted = cell; }
    [[nodiscard]] QList<QPointF> highlightedPlaces() const;

private:
    /// Returns its height.
    double paintLegend(QPainter& painter, const QRectF& area) const;
    [[nodiscard]] PlotLabel label(const Text& text, double room) const;
    /// Where each takes that many lines of text.
    [[nodiscard]] int ticksThatFit(double length, double lines, int most) const;
    void paintRule(QPainter& painter, const QLineF& line, bool grid) const;
    /// Moves the frame's left edge past their labels.
    void paintYTicks(QPainter& painter, const QRectF& area, double titleRoom);
    void paintXTicks(QPainter& painter, const QRectF& area) const;
    void paintAxes(QPainter& painter, const QRectF& area);
    void paintSeries(QPainter& painter, qsizetype index) const;
    void paintPoints(QPainter& painter, qsizetype index) const;
    void paintMarker(QPainter& painter, qsizetype index, const QPointF& place) const;
    void setPenAndBrush(QPainter& painter, const PlotSeries& series) const;
    [[nodiscard]] QColor colourOfGroup(int group) const;

    Plot m_plot;
    PlotStyle m_style;
    Scale m_x;
    Scale m_y;
    double m_line;             ///< the font's height
    QRectF m_view{0, 0, 1, 1}; ///< the scales' positions that are shown
    QRectF m_frame;
    CellRef m_highlighted;
};

/// As vectors. `area` is in the units of the style's font.
void paintPlot(QPainter& painter, const QRectF& area, const Plot& plot, const PlotStyle& style);

/// The height that a plot of that width needs, where rows of labels decide it; else 0.
double neededPlotHeight(const Plot& plot, const QFont& font, double width = 720,
                        Language language = Language::English);

} // namespace miara
