#pragma once

#include "core/stats/outcome.h"
#include "core/text/text.h"
#include "core/uncertainty/model_error.h"

namespace miara {

Text reasonText(stats::Reason reason);

/// The place of the fault among the characters of `formula`, or −1.
qsizetype faultPosition(const uncertainty::ModelError& error, const QString& formula);
Text faultText(const uncertainty::ModelError& error, const QString& formula);

} // namespace miara
