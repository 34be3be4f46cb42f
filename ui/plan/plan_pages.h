#pragma once

#include "ui/document.h"

class QTabWidget;

// The plan's pages that are no tables of a study.
namespace miara {

/// The method, the analytes, the criteria and the design of the work.
void addPlanPages(QTabWidget& tabs, Document& document);
void addSafeguardsPage(QTabWidget& tabs, Document& document);

} // namespace miara
