#include "ui/common/notice.h"

#include "ui/common/preferences.h"
#include "ui/common/theme.h"

#include <QPainter>

namespace miara {

Notice::Notice(const QString& name, QWidget* parent) : QLabel(parent) {
    setObjectName(name);
    setWordWrap(true);
    setTextFormat(Qt::RichText);
    setTextInteractionFlags(Qt::TextBrowserInteraction);
    setContentsMargins(14, 7, 10, 7);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
}

void Notice::setNotice(const QString& html, Outcome tone) {
    m_tone = tone;
    setText(html);
    update();
}

void Notice::setVerdict(const Paragraph& verdict, const QString& moreHtml) {
    setNotice("<b><span style='color:" + outcomeColour(verdict.tone(), palette()).name() + "'>" +
                  markup(verdict.sign()) + "</span>&nbsp; " + markup(verdict.text) + "</b>" + moreHtml,
              verdict.tone());
}

QString Notice::link(const QString& target, const Text& text) {
    return " <a href='" + target + "'>" + markup(text) + "</a>";
}

void Notice::paintEvent(QPaintEvent* event) {
    {
        QPainter painter(this);
        painter.fillRect(rect(), outcomeTint(m_tone, palette()));
        painter.fillRect(0, 0, 4, height(), outcomeColour(m_tone, palette()));
        painter.setPen(QPen(accentColour(palette()), 2));
        if (hasFocus())
            painter.drawRect(rect().adjusted(1, 1, -1, -1));
    }
    QLabel::paintEvent(event);
}

} // namespace miara
