#pragma once

#include "ui/document.h"

#include <QDate>

class QComboBox;
class QDateEdit;
class QFormLayout;
class QLineEdit;

// The fields of the control record's dialogs.
namespace miara {

QDate todayOf(const Document& document);

QDateEdit* dayField(const char* name, QDate day);

void addField(QFormLayout* form, const Text& label, QWidget* field);
QLineEdit* addLine(QFormLayout* form, const char* name, const Text& label, const QString& text = {},
                   const Text& hint = {});
/// With the setting's label and choices, in their order.
QComboBox* addChoices(QFormLayout* form, SettingName setting);

/// Missing where the text is empty. Throws Problem, which names the field.
double numberFrom(const QString& text, const Text& label);
double numberIn(const QLineEdit* field);

} // namespace miara
