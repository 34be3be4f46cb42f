#include "ui/control/fields.h"

#include "ui/common/preferences.h"

#include <QComboBox>
#include <QDateEdit>
#include <QFormLayout>
#include <QLineEdit>

#include <cmath>

namespace miara {

QDate todayOf(const Document& document) {
    return QDate::fromString(document.stamp().when.left(10), Qt::ISODate);
}

QDateEdit* dayField(const char* name, QDate day) {
    auto* field = new QDateEdit(day);
    field->setObjectName(name);
    field->setDisplayFormat("yyyy-MM-dd");
    field->setCalendarPopup(true);
    return field;
}

void addField(QFormLayout* form, const Text& label, QWidget* field) {
    field->setAccessibleName(shown(label));
    form->addRow(shown(label) + u':', field);
}

QLineEdit* addLine(QFormLayout* form, const char* name, const Text& label, const QString& text, const Text& hint) {
    auto* field = new QLineEdit(text);
    field->setObjectName(name);
    field->setPlaceholderText(shown(hint));
    addField(form, label, field);
    return field;
}

QComboBox* addChoices(QFormLayout* form, SettingName setting) {
    const SettingKind& kind = settingKind(setting);
    auto* field = new QComboBox;
    field->setObjectName(kind.key);
    for (const Choice& choice : kind.choices)
        field->addItem(shown(choice.label));
    addField(form, kind.label, field);
    return field;
}

double numberFrom(const QString& text, const Text& label) {
    const double value = parseCell(text).value;
    if (std::isnan(value) && !text.trimmed().isEmpty())
        throw Problem(Text::join({label, Text::tr("“%1” is not a number.").arg(text)}, ": "));
    return value;
}

double numberIn(const QLineEdit* field) {
    return numberFrom(field->text(), field->accessibleName());
}

} // namespace miara
