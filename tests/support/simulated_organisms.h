#pragma once

#include "tests/support/simulated.h"

// Simulated methods that count organisms, or detect them.
namespace miara::simulated {

/// By Knuth's product of uniform numbers, which is the same with any standard library. For means up to 700.
int poisson(Noise& noise, double mean);
int positives(Noise& noise, int tested, double probability);

/// Rows of the table of plates: each sample in two portions, on two successive dilutions.
QList<QStringList> platedSamples(Noise& noise, int samples, double technicalSd);
/// Rows of the table of tubes: each sample in two portions, with five tubes of three amounts.
QList<QStringList> tubedSamples(Noise& noise, int samples);

/// Verified for minced meat, with a maximum of 5×10⁵ CFU/g.
Study colonyCount(Language language = Language::English);
/// In milk powder and in spices, by LOD50, sensitivity and specificity.
Study salmonella(Language language = Language::English);

} // namespace miara::simulated
