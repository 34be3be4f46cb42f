#include "ui/control/chart_wall.h"

#include "ui/common/preferences.h"
#include "ui/common/theme.h"
#include "ui/plot/plot_view.h"

#include <QPaintEvent>
#include <QPainter>

namespace miara {

ChartWall::ChartWall(const ChartStates& states, QWidget* parent) : QWidget(parent), m_states(states) {
    setObjectName("wall");
    setCursor(Qt::PointingHandCursor);
}

QRect ChartWall::tileOf(qsizetype chart) const {
    const int line = fontMetrics().height();
    const int across = std::clamp(width() / (18 * line), 1, m_states.size() > 6 ? 4 : 2);
    const auto index = static_cast<int>(chart);
    const QSize size(width() / across, (m_states.size() > 6 ? 9 : 11) * line);
    return QRect({index % across * size.width(), index / across * size.height()}, size).adjusted(4, 4, -4, -4);
}

void ChartWall::refresh() {
    setMinimumHeight(tileOf(m_states.size() - 1).bottom() + 4);
    update();
}

void ChartWall::resizeEvent(QResizeEvent* /*event*/) {
    refresh();
}

void ChartWall::paintEvent(QPaintEvent* event) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    PlotStyle style = screenPlotStyle(*this);
    style.bare = true;
    for (qsizetype i = 0; i < m_states.size(); ++i) {
        const ChartState& state = m_states[i];
        const QRect tile = tileOf(i);
        if (!tile.intersects(event->rect()))
            continue;
        const QRect head(tile.topLeft(), QSize(tile.width(), fontMetrics().height() + 6));
        const QRect words = head.adjusted(6, 0, -6, 0);
        const QString brief = shown(state.brief());
        painter.fillRect(tile, palette().base());
        painter.fillRect(head, outcomeTint(state.outcome(), palette()));
        painter.setFont(font());
        painter.setPen(palette().color(QPalette::Text));
        painter.drawText(words, Qt::AlignVCenter | Qt::AlignRight, brief);
        painter.drawText(words, Qt::AlignVCenter,
                         fontMetrics().elidedText(state.chart.name, Qt::ElideRight,
                                                  words.width() - fontMetrics().horizontalAdvance(brief) - 8));
        const std::span<const Run> runs = state.chart.runs;
        if (state.problem.isEmpty())
            paintPlot(painter, tile.adjusted(4, head.height(), -2, -2),
                      chartPlot(state.chart, runs.last(std::min<std::size_t>(runs.size(), chart::settledRuns))),
                      style);
    }
}

void ChartWall::mousePressEvent(QMouseEvent* event) {
    for (qsizetype i = 0; i < m_states.size(); ++i)
        if (tileOf(i).contains(event->pos()))
            emit chartChosen(i);
}

} // namespace miara
