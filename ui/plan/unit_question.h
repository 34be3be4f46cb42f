#pragma once

#include "core/analyses/plan/unit_change.h"
#include "ui/document.h"

namespace miara {

/// Where numbers have been entered, asks whether they are converted or kept. One edit; returns whether it was made.
/// With `offersOthers`, the other analytes in that unit may change too.
bool requestUnitChange(QWidget* parent, Document& document, UnitChange change, bool offersOthers = false);

/// As that, for one analyte, but any dialog waits until the editor that is committing has closed.
void requestUnitFromEditor(QWidget* parent, Document& document, qsizetype analyte, const QString& unit,
                           const std::function<void()>& ifRefused);

} // namespace miara
