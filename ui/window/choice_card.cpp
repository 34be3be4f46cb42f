#include "ui/window/choice_card.h"

#include "ui/common/theme.h"

#include <QKeyEvent>
#include <QPainter>

namespace miara {

ChoiceCard::ChoiceCard(QString iconName, const QString& title, const QString& line, QWidget* parent)
    : QAbstractButton(parent), m_icon(std::move(iconName)) {
    setAccessibleName(title);
    setAccessibleDescription(line);
    setToolTip("<b>" + title.toHtmlEscaped() + "</b><br>" + line.toHtmlEscaped());
    setAttribute(Qt::WA_Hover);
    setFocusPolicy(Qt::StrongFocus);
    setCursor(Qt::PointingHandCursor);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
}

QSize ChoiceCard::sizeHint() const {
    return {62 * fontMetrics().horizontalAdvance(u'0') + 62, 2 * fontMetrics().height() + 18};
}

void ChoiceCard::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QColor accent = accentColour(palette());
    painter.setPen(hasFocus() ? QPen(accent, 2) : QPen(borderColour(palette())));
    painter.setBrush(mixed(palette().color(QPalette::Base), accent, isDown() ? 0.18F : underMouse() ? 0.08F : 0));
    painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), 5, 5);
    miara::icon(m_icon, accent).paint(&painter, 16, height() / 2 - 11, 22, 22);
    const QRect area = rect().adjusted(54, 8, -8, -8);
    painter.setFont(boldFont(font()));
    painter.setPen(palette().color(QPalette::Text));
    painter.drawText(area, Qt::AlignTop,
                     painter.fontMetrics().elidedText(accessibleName(), Qt::ElideMiddle, area.width()));
    painter.setFont(font());
    painter.setPen(quietColour(palette()));
    painter.drawText(area, Qt::AlignBottom,
                     fontMetrics().elidedText(accessibleDescription(), Qt::ElideMiddle, area.width()));
}

void ChoiceCard::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        return click();
    QAbstractButton::keyPressEvent(event);
}

} // namespace miara
