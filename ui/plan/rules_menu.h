#pragma once

#include "ui/document.h"

class QPushButton;
class QTabWidget;

namespace miara {

/// The text of that built-in rule set, or, for an empty id, of a file that the user picks. Empty where that was
/// cancelled or refused.
QString chooseRules(QWidget* parent, const QString& id);

/// Applies a preset or a rule set, and writes the study's set to a file.
QPushButton* presetsButton(QWidget* parent, Document& document);

/// It shows only while the study has a rule set.
void addRulesPage(QTabWidget& tabs, Document& document);

} // namespace miara
