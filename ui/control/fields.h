#pragma once

#include "ui/document.h"

#include <QDate>

class QComboBox;
class QDateEdit;
class QFormLayout;
class QLineEdit;
class QTableWidget;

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

/// A small table to type into.
QTableWidget* entryGrid(const char* name, const QList<Text>& headings, int rows);
QString textIn(const QTableWidget* grid, int row, int column);

/// For what stays on record for good: it cannot be undone, and is saved at once. Throws Problem.
void putOnRecord(Document& record, const Content& next, const QString& reason = {});

} // namespace miara
