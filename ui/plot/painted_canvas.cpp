#include "ui/plot/canvas.h"

#ifndef MIARA_CHARTS

#include <QPainter>
#include <QWidget>

namespace miara {
namespace {

class PaintedCanvas : public QWidget, public Canvas {
public:
    PaintedCanvas(Chart& chart, QWidget* parent) : QWidget(parent), m_chart(chart) {}

    QWidget& widget() override { return *this; }

    void refresh() override {
        m_chart.layOut(rect().adjusted(4, 2, -2, -2));
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        m_chart.paint(painter);
    }

private:
    Chart& m_chart;
};

} // namespace

Canvas* makeCanvas(Chart& chart, QWidget* parent) {
    return new PaintedCanvas(chart, parent);
}

} // namespace miara

#endif
