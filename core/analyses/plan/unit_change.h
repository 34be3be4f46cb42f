#pragma once

#include "core/study/content.h"
#include "core/text/text.h"

// Another unit for some analytes, which all have the same one now. The others keep their figures.
namespace miara {

struct UnitChange {
    QList<qsizetype> analytes{};
    QString unit{};
};

/// Whether anything has been entered that a conversion would change, and the new unit is more than a new spelling.
bool changesMeaning(const Content& content, const UnitChange& change);

/// For a unit that was mislabelled: the numbers stay, also in limits that name the unit.
Content withUnitRenamed(const Content& content, const UnitChange& change);

/// Results, references, levels, limits, formulas and the design in the new unit. Throws Problem with the reason
/// why that cannot be done.
Content withUnitConverted(const Content& content, const UnitChange& change);

/// "1 mg/L = 1000 µg/L". Throws Problem where the units do not tell.
Text conversionRule(const Content& content, const UnitChange& change);

} // namespace miara
