#pragma once

#include "ui/plot/chart.h"

namespace miara {

/// An Ishikawa diagram. Up to six inputs have a bone each; more share the six bones, so that the text keeps its
/// size.
void paintCauses(QPainter& painter, const QRectF& area, const Plot& plot, const PlotStyle& style);

/// At that width. Labels are never cut: they take more lines.
double causeDiagramHeight(const Plot& plot, const PlotStyle& style, double width);

} // namespace miara
