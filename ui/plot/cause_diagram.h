#pragma once

#include "ui/plot/chart.h"

namespace miara {

/// An Ishikawa diagram. Up to six inputs have a bone each; more share the six bones, so that the text keeps its
/// size.
void paintCauses(QPainter& painter, const QRectF& area, const Plot& plot, const PlotStyle& style);

/// Its height, in lines of text.
double causeDiagramLines(const Plot& plot);

} // namespace miara
