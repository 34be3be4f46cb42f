#include "core/analyses/common/evidence.h"
#include "core/analyses/common/replicates.h"
#include "core/analyses/common/shared_settings.h"
#include "core/analyses/precision/precision.h"

#include <QRegularExpression>

#include <cmath>

// A level's name is its nominal value where the results bear that out.
namespace miara {
namespace {

/// The number in a level's name, in the result's unit.
double statedLevel(const Inputs& inputs, const QString& name) {
    if (inputs.onIntervalScale()) {
        static const QRegularExpression unit(R"(^\s*pH|pH\s*$|[°º]\s*[CF]?\s*$)",
                                             QRegularExpression::CaseInsensitiveOption);
        const QString own = inputs.unit();
        return parseCell(QString(name.endsWith(own) ? name.chopped(own.size()) : name).remove(unit)).value;
    }
    try {
        const Tolerance stated = parseTolerance(name);
        return stated.relative && inputs.unit() != "%" ? stats::missing : inputs.inResultUnit(stated).amount;
    } catch (const Problem&) {
        return stats::missing;
    }
}

bool isBorneOut(const Inputs& inputs, double stated, const Findings& level) {
    // Where the names are reference values, a poor recovery must fail, not go unnamed.
    const bool areReferences = inputs.flag(trueness::fromPrecision);
    if (hasTrueZero(inputs))
        return stats::factorApart(stated, level.value("mean")) <= (areReferences ? 5 : 2);
    const double scatter = std::fmax(level.value("overall.sd"), inputs.number(plan::resolution));
    const double farthest = std::max(reachOnScale(inputs) / 4, 10 * scatter);
    return std::abs(stated - level.value("mean")) <= (areReferences ? 4 : 1) * farthest;
}

/// Levels named 1, 2, 3 are mostly just numbered.
bool areNumbered(const QList<Findings>& levels) {
    bool numbered = true;
    bool allClose = true;
    double number = 0;
    for (const Findings& level : levels) {
        numbered = numbered && parseCell(level.level).value == ++number;
        allClose = allClose && stats::factorApart(number, level.value("mean")) <= 1.25;
    }
    return numbered && !allClose;
}

} // namespace

void recordNominals(Evaluation& evaluation, const Inputs& inputs) {
    const bool numbered = areNumbered(evaluation.levels);
    for (Findings& level : evaluation.levels) {
        const double stated = numbered ? stats::missing : statedLevel(inputs, level.level);
        if (level.problem.isEmpty())
            level.set("nominal", isBorneOut(inputs, stated, level) ? stated : stats::missing);
        else
            setAsideBelowRange(level, inputs, stated);
    }
}

double nominalOf(const Findings& level) {
    return level.value("nominal");
}

double nominalOrMean(const Findings& level) {
    return level.value(level.has("nominal") ? "nominal" : "mean");
}

} // namespace miara
