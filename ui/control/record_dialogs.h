#pragma once

#include "ui/document.h"

// What a control record keeps besides its runs: proficiency rounds, issued results, and nonconforming work.
namespace miara {

/// The scores over time, and the way to add a round.
void showRounds(QWidget* parent, Document& record);

/// Many results at a time: typed, pasted or from a file.
void askResultsToLog(QWidget* parent, Document& record);
void showLoggedResults(QWidget* parent, const Document& record);

/// Opens on that event, if one is named.
void showAffected(QWidget* parent, Document& record, const QString& eventId = {});

} // namespace miara
