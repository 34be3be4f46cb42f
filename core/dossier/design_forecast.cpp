#include "core/dossier/design_forecast.h"

namespace miara {

QList<Text> designForecast(const Inputs& inputs) {
    QList<Text> sentences;
    try {
        for (const Analysis& analysis : analyses())
            if (analysis.forecast != nullptr && inputs.plans(analysis.step.id))
                sentences += analysis.forecast(inputs);
    } catch (const Problem&) { // The field that is not valid says so itself.
    }
    return sentences;
}

} // namespace miara
