#pragma once

#include "core/text/text.h"

#include <QFont>
#include <QPointF>

class QPainter;

namespace miara {

/// One line of a plot's lettering, with its subscripts.
class PlotLabel {
public:
    /// It ends in an ellipsis where it would be wider than `room`.
    PlotLabel(const Text& text, Language language, const QFont& font, double room = 1e9);

    [[nodiscard]] double width() const { return m_width; }
    [[nodiscard]] QString html() const;
    /// From `left`, in the middle of its height, with the painter's pen.
    void draw(QPainter& painter, const QPointF& left) const;

private:
    struct Run {
        QString text;
        double start;
        double rise; ///< in parts of the font's height
    };

    QFont m_font;
    QFont m_small;
    QList<Run> m_runs;
    double m_width = 0;
};

} // namespace miara
