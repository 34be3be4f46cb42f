#pragma once

#include "ui/plot/chart.h"

#include <QWidget>

namespace miara {

/// In the widget's font and colours.
PlotStyle screenPlotStyle(const QWidget& widget);

/// One plot in the window: tooltips, zoom, selection of a point's cell, and export.
class PlotView : public QWidget {
    Q_OBJECT

public:
    explicit PlotView(QWidget* parent = nullptr);

    void setPlot(const Plot& plot);
    void highlight(const CellRef& cell);

    [[nodiscard]] const Chart& chart() const { return m_chart; }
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
    [[nodiscard]] QSize exportSize() const;
    [[nodiscard]] QImage picture() const;
    void paintForExport(QPainter& painter) const;
    void zoomTo(const QRectF& part);
    void showAll();
    void zoomBy(double factor, const QPointF& centre);

    Plot m_plot;
    Chart m_chart{{}, {}};
    QPoint m_pressed;
    QRect m_band; ///< being dragged out
};

} // namespace miara
