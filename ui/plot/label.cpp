#include "ui/plot/label.h"

#include <QFontMetricsF>
#include <QPainter>

namespace miara {

PlotLabel::PlotLabel(const Text& text, Language language, const QFont& font, double room)
    : m_font(font), m_small(font) {
    QString run;
    double rise = 0;
    const auto close = [&] {
        if (run.isEmpty() || m_width >= room)
            return run.clear();
        if (rise != 0 && font.pixelSize() > 0)
            m_small.setPixelSize(qRound(0.8 * font.pixelSize()));
        else if (rise != 0)
            m_small.setPointSizeF(0.8 * font.pointSizeF());
        const QFontMetricsF metrics(rise == 0 ? m_font : m_small);
        const double advance = metrics.horizontalAdvance(run);
        m_runs << Run{m_width + advance > room ? metrics.elidedText(run, Qt::ElideRight, room - m_width) : run,
                      m_width, rise};
        m_width = std::min(room, m_width + advance);
        run.clear();
    };
    for (const QChar c : text.marked(language)) {
        if (c < QChar(Text::Subscript) || c > QChar(Text::Baseline)) {
            run += c.category() == QChar::Other_Control ? u' ' : c;
            continue;
        }
        close();
        rise = c == QChar(Text::Subscript) ? -0.18 : c == QChar(Text::Superscript) ? 0.3 : 0;
    }
    close();
}

QString PlotLabel::html() const {
    QString html;
    for (const Run& run : m_runs)
        html += QString(run.rise < 0   ? "<sub>%1</sub>"
                        : run.rise > 0 ? "<sup>%1</sup>"
                                       : "%1")
                    .arg(run.text.toHtmlEscaped().replace(u' ', QChar::Nbsp));
    return html;
}

void PlotLabel::draw(QPainter& painter, const QPointF& left) const {
    const QFontMetricsF metrics(m_font);
    for (const Run& run : m_runs) {
        painter.setFont(run.rise == 0 ? m_font : m_small);
        painter.drawText(left + QPointF(run.start, metrics.capHeight() / 2 - run.rise * metrics.height()),
                         run.text);
    }
}

} // namespace miara
