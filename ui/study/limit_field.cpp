#include "ui/study/limit_field.h"

#include "ui/common/preferences.h"
#include "ui/study/limit_question.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>

namespace miara {

LimitField::LimitField(const QString& name, bool perCent, QWidget* parent)
    : QWidget(parent), m_number(new QLineEdit), m_switch(new QComboBox), m_unit(new QLabel),
      m_usuallyPerCent(perCent) {
    m_unit->setTextFormat(Qt::PlainText);
    m_unit->setIndent(4);
    m_number->setObjectName(name);
    m_switch->setObjectName(name + ".switch");
    m_switch->setAccessibleName(tr("Per cent, or the result's unit"));
    m_switch->setFocusPolicy(Qt::StrongFocus);
    m_switch->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_switch->addItems({"%", {}});
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(2);
    layout->addWidget(m_number, 1);
    layout->addWidget(m_switch);
    layout->addWidget(m_unit);
    m_switch->hide();
    setFocusProxy(m_number);
    connect(m_number, &QLineEdit::editingFinished, this, [this] {
        if (m_number->isModified())
            report();
    });
    connect(m_switch, &QComboBox::activated, this, &LimitField::report);
}

void LimitField::display(const QString& limit, const QString& unit, bool offersPerCent) {
    const SplitLimit parts = splitLimit(limit, unit);
    m_suffix = parts.suffix;
    m_number->setText(shown(Text::typed(parts.number)));
    m_switch->setItemText(1, unit.isEmpty() && m_suffix == absoluteSuffix({}) ? tr("unit") : m_suffix);
    m_unit->setText(m_switch->itemText(1));
    const bool isNumber = parseCell(parts.number).kind == CellKind::Number;
    // A percentage that is stored stays in sight, also where it has lost its meaning.
    const bool switches = isNumber ? offersPerCent || parts.perCent : offersPerCent && limit.isEmpty();
    if (isNumber || !switches)
        m_switch->setCurrentIndex(isNumber && parts.perCent ? 0 : 1);
    else if (m_switch->isHidden())
        m_switch->setCurrentIndex(m_usuallyPerCent ? 0 : 1);
    m_switch->setVisible(switches);
    m_unit->setVisible(!switches);
}

void LimitField::setPlaceholder(const QString& text) {
    m_number->setPlaceholderText(text);
}

void LimitField::report() {
    emit edited(joinLimit({m_number->text().trimmed(), m_switch->currentIndex() == 0, m_suffix}));
}

} // namespace miara
