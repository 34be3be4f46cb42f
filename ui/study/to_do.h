#pragma once

#include "core/report/report.h"
#include "ui/document.h"

namespace miara {

/// What to do next, as HTML with links: "step:ID", "setting:KEY" and "command:NAME". `othersAreOpen` is whether
/// another analyte fails or is incomplete.
QString toDoHtml(Document& document, bool othersAreOpen);

/// Links to the plan's fields that are still empty.
QString emptyFieldsHtml(Document& document);

} // namespace miara
