#include "core/uncertainty/nordtest.h"

#include <cmath>

namespace miara::uncertainty {

void Nordtest::raiseBiasTo(double least, double withinLabCv) {
    uBias = std::fmax(uBias, least);
    u = std::hypot(withinLabCv, uBias);
    expanded = 2 * u;
}

Nordtest evaluateNordtest(const std::vector<RecoveryMaterial>& references, double withinLabCv,
                          const MeanRecovery* correction) {
    if (references.empty())
        throw stats::NotCalculable(stats::Reason::NoRecovery);
    Nordtest result;
    const double divisor = correction != nullptr ? correction->divisor() : 1;
    std::vector<double> uncertainties;
    for (const RecoveryMaterial& material : references) {
        if (!(material.reference > 0))
            throw stats::NotCalculable(stats::Reason::ReferenceNotPositive);
        result.biases.push_back(100 * (material.net() / divisor / material.reference - 1));
        uncertainties.push_back(100 * material.uReference / material.reference);
    }
    result.biasRms = stats::rootMeanSquare(result.biases);
    result.uReference = stats::summarise(uncertainties).mean;
    double ofMean = 0;
    if (references.size() == 1) {
        const stats::Summary& results = references.front().results;
        if (results.n < 2)
            throw stats::NotCalculable(stats::Reason::TooFewPoints);
        result.biasSd = stats::coefficientOfVariation(results.sd, results.mean);
        ofMean = result.biasSd / std::sqrt(results.n);
    }
    // Where the one reference gave the correction and has no bias left, s²/n + u(C_ref)² is that uncertainty
    // already.
    if (correction != nullptr && correction->corrected && (references.size() > 1 || result.biasRms > 1e-9))
        result.uCorrection = 100 * correction->u / divisor;
    else if (correction != nullptr && correction->corrected) // But s²/n knows nothing of the day's error.
        result.uCorrection = 100 * std::fmax(0, correction->uOfDays) / divisor;
    result.raiseBiasTo(std::hypot(std::hypot(result.biasRms, ofMean, result.uReference), result.uCorrection),
                       withinLabCv);
    return result;
}

Nordtest evaluateNordtestOfOffsets(const std::vector<RecoveryMaterial>& references, double withinLabSd,
                                   const MeanBias* correction) {
    if (references.empty())
        throw stats::NotCalculable(stats::Reason::NoData);
    Nordtest result;
    const double subtracted = correction != nullptr ? correction->subtracted : 0;
    std::vector<double> uncertainties;
    for (const RecoveryMaterial& material : references) {
        result.biases.push_back(material.net() - subtracted - material.reference);
        uncertainties.push_back(material.uReference);
    }
    result.biasRms = stats::rootMeanSquare(result.biases);
    result.uReference = stats::summarise(uncertainties).mean;
    result.uCorrection = subtracted != 0 ? correction->uMean : 0;
    double ofMean = 0;
    if (const stats::Summary& results = references.front().results; references.size() == 1) {
        if (results.n < 2)
            throw stats::NotCalculable(stats::Reason::TooFewPoints);
        result.biasSd = results.sd;
        ofMean = results.sd / std::sqrt(results.n);
    }
    result.raiseBiasTo(std::hypot(std::hypot(result.biasRms, ofMean, result.uReference), result.uCorrection),
                       withinLabSd);
    return result;
}

} // namespace miara::uncertainty
