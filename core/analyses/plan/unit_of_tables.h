#pragma once

#include "core/study/content.h"
#include "core/study/unit_conversion.h"

namespace miara {

/// The tables' part of a change of unit, once `next` has its settings. Throws Problem.
void convertTables(Content& next, const Content& before, const QList<qsizetype>& analytes,
                   const UnitConversion& conversion);

} // namespace miara
