#pragma once

#include "ui/plot/chart.h"

class QWidget;

namespace miara {

/// What shows a Chart in the window: Qt Charts, or in a build without it the painted picture.
class Canvas {
public:
    Canvas() = default;
    virtual ~Canvas() = default;
    Q_DISABLE_COPY_MOVE(Canvas)

    virtual QWidget& widget() = 0;
    /// Lays the chart out for the widget's size, and shows it.
    virtual void refresh() = 0;
};

/// `parent` owns it, and takes its mouse events. `chart` must outlive its painting.
Canvas* makeCanvas(Chart& chart, QWidget* parent);

} // namespace miara
