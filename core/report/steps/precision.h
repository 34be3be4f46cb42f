#pragma once

#include "core/report/analyses.h"
#include "core/study/choice.h"

namespace miara {

struct PrecisionSeries {
    QString name{};
    Readings readings{};
};

struct PrecisionLevel {
    QList<PrecisionSeries> series{};
    bool nested = false;
};

/// One for each of the evaluation's levels.
using PrecisionDetail = QList<PrecisionLevel>;

/// A check that decides precision, with the figure that it limits.
struct PrecisionCriterion {
    QString check;
    QString figure;
    Text symbol;
    bool inPercent = false;
};

const QList<PrecisionCriterion>& precisionCriteria();

/// The level whose mean is nearest to `at` and that has the figure; empty findings where none has.
const Findings& nearestPrecision(Evaluator& evaluator, double at, const QString& figure, bool byRatio = false);

/// In per cent, with Thompson's cap where the plan asks for it.
double horwitzCvAt(const Inputs& inputs, double level);

/// The level with the largest CV of intermediate precision; empty findings where none has one.
const Findings& poorestPrecision(Evaluator& evaluator);

void describePrecision(Page& page);
/// Form 47.
QList<Block> summarisePrecision(Evaluator& evaluator);
Requirements precisionRequirements(Page& page);

} // namespace miara
