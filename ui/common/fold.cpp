#include "ui/common/fold.h"

#include "ui/common/theme.h"

#include <QBoxLayout>
#include <QToolButton>

namespace miara {

CollapsibleSection::CollapsibleSection(const QString& title, QWidget* body, QWidget* parent)
    : QWidget(parent), m_title(title), m_button(new QToolButton), m_body(body) {
    m_button->setObjectName("fold");
    m_button->setText(title);
    m_button->setFont(boldFont(font()));
    m_button->setAutoRaise(true);
    m_button->setFocusPolicy(Qt::StrongFocus);
    m_button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_button->setIconSize({12, 12});
    m_button->setMinimumHeight(fontMetrics().height() + 12);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(m_button);
    layout->addWidget(body, 1);
    setFocusProxy(m_button);
    connect(m_button, &QToolButton::clicked, this, [this] {
        setOpen(m_body->isHidden());
        emit clicked(!m_body->isHidden());
    });
    setOpen(false);
}

void CollapsibleSection::setOpen(bool open) {
    m_body->setVisible(open);
    m_button->setIcon(icon(open ? "chevron-down" : "chevron-right"));
    setSizePolicy(QSizePolicy::Preferred, open ? QSizePolicy::Preferred : QSizePolicy::Fixed);
}

void CollapsibleSection::setSummary(const QString& summary) {
    m_button->setText(summary.isEmpty() ? m_title : m_title + " · " + summary);
}

} // namespace miara
