#include "core/analyses/common/further_work.h"

#include <algorithm>

namespace miara {

Text FurtherWork::text() const {
    const Text ofPrecision = Text::tr("%n more day(s) of precision", nullptr, precisionDays);
    const Text ofTrueness = Text::tr("%n more day(s) of trueness", nullptr, truenessDays);
    if (precisionDays > 0 && truenessDays > 0)
        return Text::tr("%1 and %2").arg(ofPrecision, ofTrueness);
    return precisionDays > 0 ? ofPrecision : ofTrueness;
}

std::optional<FurtherWork> cheapestWork(const std::function<bool(const FurtherWork&)>& settles) {
    if (!settles(mostFurtherWork))
        return {};
    // A day more never unsettles, so the border between enough and too little is walked once.
    FurtherWork cheapest = mostFurtherWork;
    int truenessDays = mostFurtherWork.truenessDays + 1;
    for (int precisionDays = 0; precisionDays <= mostFurtherWork.precisionDays; ++precisionDays) {
        const int total = cheapest.precisionDays + cheapest.truenessDays;
        truenessDays = std::min(truenessDays, total - precisionDays);
        while (truenessDays > 0 && (precisionDays > 0 || truenessDays > 1) &&
               settles({precisionDays, truenessDays - 1}))
            cheapest = {precisionDays, --truenessDays};
    }
    return cheapest;
}

} // namespace miara
