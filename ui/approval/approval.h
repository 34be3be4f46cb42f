#pragma once

#include "ui/document.h"

// What the Approval menu does.
namespace miara {

/// Shows what is being signed, asks for the password and signs. `meaning` is one of `signingMeanings`.
bool signDocument(QWidget* parent, Document& document, const QString& meaning);

void showVerification(QWidget* parent, const Document& document);

/// Each revision with its reason and what differs from the one before.
void showRevisions(QWidget* parent, const Document& document);

/// Asks for an approved study and takes over its calibration and limits, or gives up those that were taken.
void takeOverCalibration(QWidget* parent, Document& document);

/// Opens the laboratory file in use, or offers to make or choose one.
void setUpLaboratory(QWidget* parent, const Document::Clock& clock, bool another);

/// Records a change of method or equipment in each of those studies, under one password.
void recordChange(QWidget* parent, const QStringList& paths, const Document::Clock& clock);

} // namespace miara
