#pragma once

#include "ui/plot/chart.h"

#include <QWidget>

class QMenu;
class QRubberBand;

namespace miara {

class Canvas;

/// In the widget's font and colours.
PlotStyle screenPlotStyle(const QWidget& widget);

/// One plot in the window: tooltips, zoom, selection of a point's cell, and export.
class PlotView : public QWidget {
    Q_OBJECT

public:
    explicit PlotView(QWidget* parent = nullptr);
    ~PlotView() override;
    Q_DISABLE_COPY_MOVE(PlotView)

    void setPlot(const Plot& plot);
    void highlight(const CellRef& cell);

    [[nodiscard]] const Chart& chart() const { return m_chart; }
    /// PNG, or SVG where the name ends so. Throws Problem.
    void exportTo(const QString& path) const;

signals:
    void cellChosen(const miara::CellRef& cell);
    /// For others to add to it. `cell` is that of the point which was clicked, if any.
    void menuOpening(QMenu* menu, const miara::CellRef& cell);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;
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
    void refresh();
    void zoomBy(double factor, const QPointF& centre);

    Plot m_plot;
    Chart m_chart{{}, {}};
    CellRef m_highlighted;
    Canvas* m_canvas = nullptr; ///< from when it is first shown
    QPoint m_pressed;
    QRubberBand* m_band;
};

} // namespace miara
