#pragma once

#include "core/control/overview.h"
#include "ui/document.h"

#include <optional>

// Starting a control record, and changing its charts.
namespace miara {

/// Each asks where to keep the new record, and returns its file; empty if cancelled.
QString startRecordFromStudy(QWidget* parent, const Document& study);
QString startRecordOnItsOwn(QWidget* parent, const Document::Clock& clock);

void askNewChart(QWidget* parent, Document& record);

/// For that row of the chart on view. `states` are a copy, since the edit replaces the window's.
void askRemark(QWidget* parent, Document& record, ChartStates states, int row);

/// New limits or a new lot for any of the charts, under one signature.
void askNewLimits(QWidget* parent, Document& record, const ChartStates& states);

/// Lets later reviews compare with the study's revision in force.
void followStudy(QWidget* parent, Document& record);

} // namespace miara
