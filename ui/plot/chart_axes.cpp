#include "ui/plot/chart.h"

#include <QPainter>

#include <algorithm>

// A chart's frame, ticks and titles.
namespace miara {

PlotLabel Chart::label(const Text& text, double room) const {
    return {text, m_style.language, m_style.font, room};
}

int Chart::ticksThatFit(double length, double lines, int most) const {
    return std::clamp(static_cast<int>(length / (lines * m_line)), 2, most);
}

void Chart::paintRule(QPainter& painter, const QLineF& line, bool grid) const {
    painter.setPen(QPen(grid ? m_style.grid : m_style.ink, 0.7));
    painter.drawLine(line);
    painter.setPen(m_style.ink);
}

void Chart::paintYTicks(QPainter& painter, const QRectF& area, double titleRoom) {
    const bool named = !m_plot.y.categories.isEmpty();
    QList<std::pair<double, PlotLabel>> upwards;
    double widest = 0;
    for (const Tick& tick :
         m_y.ticks(m_view.top(), m_view.bottom(),
                   named ? ticksThatFit(m_frame.height(), 1.8, 30) : ticksThatFit(m_frame.height(), 2, 5))) {
        upwards.emplace_back((tick.position - m_view.top()) / m_view.height(),
                             label(tick.label, 0.5 * area.width()));
        widest = std::max(widest, upwards.last().second.width());
    }
    m_frame.setLeft(area.left() + titleRoom + widest + 0.6 * m_line);
    for (const auto& [share, text] : std::as_const(upwards)) {
        const double y = m_frame.bottom() - share * m_frame.height();
        if (share < 0 || share > 1)
            continue;
        paintRule(painter, {m_frame.left() - 3, y, named ? m_frame.left() : m_frame.right(), y}, !named);
        text.draw(painter, {m_frame.left() - 0.4 * m_line - text.width(), y});
    }
}

void Chart::paintXTicks(QPainter& painter, const QRectF& area) const {
    const bool grid = m_plot.x.categories.isEmpty();
    const QList<Tick> across =
        m_x.ticks(m_view.left(), m_view.right(), ticksThatFit(m_frame.width(), m_plot.x.dates ? 6 : 3.2, 6));
    double written = area.left() - m_line;
    for (const Tick& tick : across) {
        const double x = m_frame.left() + m_frame.width() * (tick.position - m_view.left()) / m_view.width();
        if (x < m_frame.left() || x > m_frame.right())
            continue;
        paintRule(painter, {x, m_frame.bottom() + 3, x, grid ? m_frame.top() : m_frame.bottom()}, grid);
        const PlotLabel text =
            label(tick.label, grid ? area.width() : m_frame.width() / (stats::count(across) + 0.2) - 0.35 * m_line);
        const double left = std::min(x - text.width() / 2, area.right() - text.width());
        if (left < written + 0.3 * m_line)
            continue;
        text.draw(painter, {left, m_frame.bottom() + 0.8 * m_line});
        written = left + text.width();
    }
}

void Chart::paintAxes(QPainter& painter, const QRectF& area) {
    const auto titleRoom = [&](const PlotAxis& axis) {
        return axis.title.isEmpty() || m_style.bare ? 0 : 1.2 * m_line;
    };
    m_frame = area.adjusted(0, 0.6 * m_line, -0.8 * m_line, -1.4 * m_line - titleRoom(m_plot.x));
    paintYTicks(painter, area, titleRoom(m_plot.y));
    paintXTicks(painter, area);
    paintRule(painter, {m_frame.topLeft(), m_frame.bottomLeft()}, false);
    paintRule(painter, {m_frame.bottomLeft(), m_frame.bottomRight()}, false);
    if (m_style.bare)
        return;
    const PlotLabel under = label(m_plot.x.title, m_frame.width());
    under.draw(painter, {m_frame.center().x() - under.width() / 2, area.bottom() - 0.7 * m_line});
    const PlotLabel beside = label(m_plot.y.title, area.height());
    painter.save();
    painter.translate(area.left() + 0.6 * m_line, std::max(m_frame.center().y(), area.top() + beside.width() / 2));
    painter.rotate(-90);
    beside.draw(painter, {-beside.width() / 2, 0});
    painter.restore();
}

} // namespace miara
