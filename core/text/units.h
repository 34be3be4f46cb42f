#pragma once

#include "core/stats/rescaling.h"

#include <QString>

#include <optional>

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

/// How the same quantity is written in another unit; nothing where the units do not tell. Unlike conversionFactor
/// it relates no standard to a sample, so a cubic metre is a thousand litres.
std::optional<stats::Rescaling> rescalingBetween(const QString& from, const QString& to);

/// Whether `text` reads as the unit of a concentration or of a response.
bool looksLikeUnit(const QString& text);

} // namespace miara
