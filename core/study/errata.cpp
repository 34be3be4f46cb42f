#include "core/study/errata.h"

#include "core/study/catalogue.h"
#include "core/study/inputs.h"

#include <QVersionNumber>

namespace miara {

const QList<Erratum>& errata() {
    return catalogue().errata;
}

InputOptions inputOptions(const Inputs& inputs) {
    return {.writtenUnits = inputs.follows(ErratumId::WrittenUnits),
            .passesOverIdleRows = inputs.follows(ErratumId::IdleRows),
            .airNeedsDensity = inputs.follows(ErratumId::VolumeOfAir),
            .nearestBand = inputs.follows(ErratumId::CriterionBands) && inputs.keeps(plan::bandsGuard),
            .asksAboutBareLimits = inputs.follows(ErratumId::BareLimit) && inputs.keeps(plan::bareLimitGuard),
            .limitsExclusions = inputs.follows(ErratumId::ExcludedShare) && inputs.keeps(plan::excludedGuard),
            .doubtsData = inputs.follows(ErratumId::PlausibleData),
            .sentences = inputs.follows(ErratumId::Sentences),
            .knowsScales = inputs.follows(ErratumId::IntervalScale),
            .standardKeepsToBands = inputs.follows(ErratumId::StandardsBands),
            .judgesMatrices = inputs.follows(ErratumId::MatrixVerdicts),
            .calculatesCells = inputs.follows(ErratumId::CalculatedCells)};
}

ErratumSet errataAfter(const QString& version) {
    ErratumSet later;
    if (version.isEmpty())
        return later;
    const QVersionNumber then = QVersionNumber::fromString(version);
    for (const Erratum& erratum : errata())
        later[static_cast<std::size_t>(erratum.id)] = QVersionNumber::fromString(erratum.version) > then;
    return later;
}

} // namespace miara
