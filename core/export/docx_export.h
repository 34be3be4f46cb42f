#pragma once

#include "core/report/report.h"

namespace miara {

struct Picture {
    QByteArray png{};
    double height = 0; ///< in points
};

/// Paints one of a row of plots, at that width in points and as tall as the row needs. Core has no painter.
using PlotPainter = std::function<Picture(const QList<Plot>& row, qsizetype index, double width, bool small)>;

/// An editable copy, with Word's own headings, tables and links. Throws Problem and Cancelled.
void writeDocx(const QString& path, const Report& report, Language language, const PlotPainter& paint,
               Progress* progress = nullptr);

} // namespace miara
