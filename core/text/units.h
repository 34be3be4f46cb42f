#pragma once

#include <QString>

namespace miara {

struct MassFractionUnit {
    double factor = 0; ///< to kg/kg, or to kg/L; NaN where the unit is neither
    bool byVolume = false;
    bool perCubicMetre = false;
    QString basis{}; ///< what is weighed, and on what basis: the N and the s.m. of "mg N/kg s.m."
};

MassFractionUnit massFractionUnit(const QString& unit);

/// What a value in `from` is multiplied by to be in `to`. NaN where that takes more than the units tell: a density,
/// a molar mass, or the volume of air that was sampled.
double conversionFactor(const QString& from, const QString& to);

/// Whether `text` reads as the unit of a concentration or of a response.
bool looksLikeUnit(const QString& text);

} // namespace miara
