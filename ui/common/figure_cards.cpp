#include "ui/common/figure_cards.h"

#include "ui/common/preferences.h"
#include "ui/common/theme.h"
#include "ui/plot/label.h"
#include "ui/print/text_box.h"

#include <QPainter>
#include <QtMath>

namespace miara {
namespace {

constexpr double cardGap = 8;

QFont inPixels(QFont font) {
    font.setPixelSize(QFontInfo(font).pixelSize());
    return font;
}

} // namespace

FigureCards::FigureCards(QWidget* parent) : QWidget(parent) {
    setObjectName("keyFigures");
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
}

void FigureCards::setFigures(const KeyFigures& figures) {

    m_figures = figures.mid(0, 4);
    m_measuredWidth = -1;
    QStringList lines;
    for (const KeyFigure& figure : std::as_const(m_figures))
        lines << shown(Text::join({figure.label, figure.place, figure.shown, figure.limit,
                                   figure.outcome == Outcome::NotApplicable ? Text() : outcomeText(figure.outcome)},
                                  "; "));
    setAccessibleDescription(lines.join(u'\n'));
    setVisible(!m_figures.isEmpty());
    setFixedHeight(heightForWidth(width()));
    update();
}

bool FigureCards::isStacked(int width) const {
    return width < m_figures.size() * 20 * fontMetrics().horizontalAdvance(u'0');
}

const QList<QRectF>& FigureCards::areasAt(int width) const {
    if (std::exchange(m_measuredWidth, width) == width)
        return m_areas;
    m_areas.clear();
    const bool stacked = isStacked(width);
    const double pitch =
        std::min((width + cardGap) / stats::count(m_figures), 48.0 * fontMetrics().averageCharWidth());
    double tallest = 0;
    for (const KeyFigure& figure : m_figures) {
        QRectF area(stats::count(m_areas) * pitch, 0, pitch - cardGap, 0);
        if (stacked)
            area.setRect(0, m_areas.isEmpty() ? 0 : m_areas.last().bottom() + 2, width, 0);
        area.setHeight(std::ceil(layOut(nullptr, figure, area, stacked)));
        tallest = std::max(tallest, area.height());
        m_areas << area;
    }
    for (QRectF& area : m_areas)
        area.setHeight(stacked ? area.height() : tallest);
    return m_areas;
}

double FigureCards::layOut(QPainter* painter, const KeyFigure& figure, const QRectF& area, bool inLine) const {
    const Language language = windowLanguage();
    const QRectF inner = area.adjusted(12, inLine ? 2 : 6, -6, 0);
    double y = inner.top();
    const auto write = [&](const Text& text, const QFont& font, const QColor& colour) {
        if (text.isEmpty())
            return;
        QString words = text.marked(language);
        // A number too long to stay with its unit would be broken at its decimal comma.
        if (&text == &figure.shown && PlotLabel(text, language, font).width() > inner.width())
            words.replace(u'\u00a0', u' ');
        const TextBox box(words, inPixels(font), inner.width());
        if (painter != nullptr) {
            painter->setPen(colour);
            box.draw(*painter, {inner.left(), y});
        }
        y += box.height() + 1;
    };
    const bool judged = figure.outcome != Outcome::NotApplicable;
    if (inLine) {
        write(Text::join({Text::join({Text::join({figure.label, figure.place}, " · "), figure.shown}, ": "),
                          Text::join({judged ? outcomeSign(figure.outcome) : Text(), figure.limit}, "\u00a0")},
                         "   "),
              font(), palette().color(QPalette::Text));
        return y + 1 - area.top();
    }
    const bool fits = PlotLabel(figure.shown, language, largeFont(font())).width() < inner.width();
    write(Text::join({figure.label, figure.place}, " · "), font(), quietColour(palette()));
    write(figure.shown, fits ? largeFont(font()) : boldFont(font()), palette().color(QPalette::Text));
    write(Text::join({judged ? outcomeSign(figure.outcome) : Text(), figure.limit}, "\u00a0"), font(),
          outcomeColour(figure.outcome, palette()));
    return y + 6 - area.top();
}

int FigureCards::heightForWidth(int width) const {
    return m_figures.isEmpty() ? 0 : qCeil(areasAt(width).last().bottom());
}

void FigureCards::resizeEvent(QResizeEvent* /*event*/) {
    setFixedHeight(heightForWidth(width()));
}

void FigureCards::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    for (qsizetype i = 0; i < m_figures.size(); ++i) {
        const KeyFigure& figure = m_figures.at(i);
        const QRectF area = areasAt(width())[i];
        painter.setPen(borderColour(palette()));
        painter.setBrush(palette().base());
        painter.drawRoundedRect(area.adjusted(0.5, 0.5, -0.5, -0.5), 4, 4);
        if (figure.outcome != Outcome::NotApplicable)
            painter.fillRect(QRectF(area.left(), area.top() + 1, 4, area.height() - 2),
                             outcomeColour(figure.outcome, palette()));
        layOut(&painter, figure, area, isStacked(width()));
    }
}

} // namespace miara
