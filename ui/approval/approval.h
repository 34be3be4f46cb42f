#pragma once

#include "ui/document.h"

// What the Approval menu does.
namespace miara {

/// Asks for the password and signs. `meaning` is prepared, checked, approved or returned.
bool signDocument(QWidget* parent, Document& document, const QString& meaning);

void showVerification(QWidget* parent, const Study& study);

/// Each revision with its reason and what differs from the one before.
void showRevisions(QWidget* parent, const Study& study);

std::optional<QString> askMethodChange(QWidget* parent);

/// Opens the laboratory file in use, or offers to make or choose one.
void setUpLaboratory(QWidget* parent, const Document::Clock& clock, bool another);

/// The studies in a folder. Returns the one to open, if any.
QString showRegister(QWidget* parent, const Document::Clock& clock);

} // namespace miara
