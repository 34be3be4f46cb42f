#pragma once

#include "ui/document.h"

namespace miara {

/// Turns results as measured into lines for the test report, by an approved study or by its control record.
void showRoutineResult(QWidget* parent, const Document& document);

} // namespace miara
