#pragma once

#include "ui/plot/chart.h"

namespace miara {

/// An Ishikawa diagram: each cause is a bone with its name at the tip, and its parts along it.
void paintCauses(QPainter& painter, const QRectF& area, const Plot& plot, const PlotStyle& style);

/// At that width. Labels are never cut: they take more lines.
double causeDiagramHeight(const Plot& plot, const PlotStyle& style, double width);

} // namespace miara
