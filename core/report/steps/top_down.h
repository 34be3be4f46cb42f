#pragma once

#include "core/report/analyses.h"
#include "core/uncertainty/top_down.h"

namespace miara {

struct TopDownSources {
    uncertainty::TopDownData data{};
    QList<Text> materials{}; ///< their names
    Findings remarks{};      ///< the notes, reservations and gaps that reading them raised
};

bool hasTopDownData(Evaluator& evaluator);

/// From the step's own table, and from the study's other steps. Throws Problem.
const TopDownSources& topDownDataOf(Evaluator& evaluator);

struct TopDownDetail {
    uncertainty::TopDown result{};
    QList<Text> materials{};
};

QString floorSymbol(uncertainty::Floor floor);
Text topDownConclusion(Page& page);
void describeTopDown(Page& page);

} // namespace miara
