#pragma once

#include "ui/plot/chart.h"

#include <QChartView>

namespace miara {

/// One plot in the window: tooltips, zoom, selection of a point's cell, and export.
class PlotView : public QChartView {
    Q_OBJECT

public:
    explicit PlotView(QWidget* parent = nullptr);

    void setPlot(const Plot& plot);
    void highlight(const CellRef& cell);
    /// PNG, or SVG where the name ends so. Throws Problem.
    void exportTo(const QString& path) const;

signals:
    void cellChosen(const miara::CellRef& cell);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    [[nodiscard]] PlotStyle screenStyle() const;
    [[nodiscard]] const PlotPoint* pointAt(const QPoint& place) const;
    [[nodiscard]] QSize exportSize() const;
    [[nodiscard]] QImage picture() const;
    void paintForExport(QPainter& painter) const;
    void zoomBy(double factor, const QPointF& centre);

    Plot m_plot;
    Chart* m_chart = nullptr;
    QPoint m_pressed;
};

} // namespace miara
