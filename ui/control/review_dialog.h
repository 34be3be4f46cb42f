#pragma once

#include "ui/document.h"

namespace miara {

/// Reviews any span of days, to print and to sign. Returns the study's file if a new revision was opened in it.
QString showReview(QWidget* parent, Document& record);

} // namespace miara
