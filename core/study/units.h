#pragma once

#include <QString>

namespace miara {

struct MassFractionUnit {
    double factor = 0; ///< to kg/kg, or to kg/L; NaN where the unit is neither
    bool byVolume = false;
};

MassFractionUnit massFractionUnit(const QString& unit);

/// Whether `text` reads as the unit of a concentration or of a response.
bool looksLikeUnit(const QString& text);

} // namespace miara
