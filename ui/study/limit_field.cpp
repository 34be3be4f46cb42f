#include "ui/study/limit_field.h"

#include "ui/common/preferences.h"
#include "ui/study/limit_question.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLineEdit>

namespace miara {

LimitField::LimitField(const QString& name, bool perCent, QWidget* parent)
    : QWidget(parent), m_number(new QLineEdit), m_switch(new QComboBox) {
    m_number->setObjectName(name);
    m_switch->setObjectName(name + ".switch");
    m_switch->setAccessibleName(tr("Per cent, or the result's unit"));
    m_switch->setFocusPolicy(Qt::StrongFocus);
    m_switch->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_switch->addItems({"%", {}});
    m_switch->setCurrentIndex(perCent ? 0 : 1);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(2);
    layout->addWidget(m_number, 1);
    layout->addWidget(m_switch);
    setFocusProxy(m_number);
    connect(m_number, &QLineEdit::editingFinished, this, [this] {
        if (m_number->isModified())
            report();
    });
    connect(m_switch, &QComboBox::activated, this, &LimitField::report);
}

void LimitField::display(const QString& limit, const QString& unit) {
    const SplitLimit parts = splitLimit(limit, unit);
    m_suffix = parts.suffix;
    m_number->setText(shown(Text::typed(parts.number)));
    m_switch->setItemText(1, unit.isEmpty() && m_suffix == absoluteSuffix({}) ? tr("unit") : m_suffix);
    if (!limit.isEmpty())
        m_switch->setCurrentIndex(parts.perCent ? 0 : 1);
}

void LimitField::report() {
    emit edited(joinLimit({m_number->text().trimmed(), m_switch->currentIndex() == 0, m_suffix}));
}

} // namespace miara
