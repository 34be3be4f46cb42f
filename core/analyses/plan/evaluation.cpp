#include "core/analyses/plan/plan.h"
#include "core/analyses/plan/questions.h"
#include "core/analyses/range/range.h"
#include "core/analyses/uncertainty/uncertainty.h"
#include "core/study/legal_limit.h"
#include "core/study/relevance.h"

namespace miara {
namespace {

void noteAbsences(const Inputs& inputs, Findings& found) {
    for (const auto& [id, denial] : stepsAMethodMayLack())
        if (applies(step(id), inputs) && isAbsentFromMethod(inputs, id))
            found.notes << Text::notation("%1.").arg(denial);
}

/// The labels of the fields about the method and its range that are still empty.
QList<Text> lackingMethodData(const Inputs& inputs, bool strict) {
    QList<Text> lacking;
    for (const SettingName key : std::initializer_list<SettingName>{plan::method, plan::matrix, plan::intendedUse,
                                                                    plan::unit, range::low, range::high}) {
        const QString text = inputs.text(key);
        const SettingKind& kind = settingKind(key);
        const bool words = kind.role == SettingKind::Common;
        const bool empty = strict && words
                               ? std::ranges::none_of(text, [](QChar c) { return c.isLetterOrNumber(); })
                               : text.isEmpty();
        if (empty && (kind.isNeeded == nullptr || kind.isNeeded(inputs)) && inputs.plans(kind.step) &&
            (strict || kind.key != plan::intendedUse))
            lacking << kind.label;
    }
    return lacking;
}

void holdPurposeToOrigin(const Inputs& inputs, Findings& found) {
    if (inputs.choice(plan::purpose) == plan::Purpose::Verification &&
        inputs.choice(plan::origin) != plan::Origin::Standard)
        found.warnings << Text::tr(
            "Verification is enough only for a standard method used as written. This method needs validation.");
    if (inputs.choice(plan::purpose) == plan::Purpose::Validation &&
        inputs.choice(plan::origin) == plan::Origin::Standard)
        found.notes << Text::tr("For a standard method used as written, verification would be enough.");
}

/// Throws Problem for the first bad row.
void checkCriteriaByLevel(const Inputs& inputs) {
    for (RowReader rows(inputs, plan::criteria); rows.next();) {
        if (const QString name = rows.label(column::analyte);
            !name.isEmpty() && inputs.options().nearestBand && !inputs.studyHasAnalyte(name))
            throw rows.problem(column::analyte, Text::tr("The study has no analyte “%1”.").arg(name));
        if (rows.label(plan::criterion).isEmpty() || rows.label(plan::limit).isEmpty())
            throw rows.problem(rows.label(plan::limit).isEmpty() ? ColumnName(plan::limit)
                                                                 : ColumnName(plan::criterion),
                               Text::tr("A value is needed here."));
        if (rows.number(plan::from) > rows.number(plan::to))
            throw rows.problem(plan::to, Text::tr("The range of levels ends before it begins."));
    }
}

} // namespace

void evaluatePlan(Evaluator& evaluator, Evaluation& evaluation) {
    const Inputs& inputs = evaluator.inputs();
    Findings& found = evaluation.levels.emplace_back();
    const bool strict = plan::options(inputs).mustBeComplete;
    QList<Text> lacking = lackingMethodData(inputs, strict);
    if (inputs.text(plan::kind) == ofAmounts)
        holdPlanToRules(inputs, lacking, found);
    else if (!inputs.stored(plan::rules).isEmpty())
        found.warnings << Text::tr("A rule set is only for methods that measure amounts.");
    // No step of these methods reads the legal limits, but every later result does.
    for (const NumberSetting key : {plan::legalMinimum, plan::legalLimit})
        if (const Text fault = settingKind(key).fault(inputs.stored(key));
            inputs.text(plan::kind) != ofAmounts && !fault.isEmpty())
            found.warnings << Text::join({settingKind(key).label, fault}, ": ");
    if (inputs.plans(uncertainty::step) && lacksTarget(inputs))
        lacking << settingKind(uncertainty::target).label;
    if (!lacking.isEmpty())
        found.warnings.prepend(Text::tr("Still to fill in: %1.").arg(Text::join(lacking, "; ")));
    holdPurposeToOrigin(inputs, found);
    if (plan::options(inputs).absencesDescribeMethod)
        noteAbsences(inputs, found);
    if (const Text fault = faultOfLegalLimits(inputs.content(), 0); !fault.isEmpty())
        found.notes << fault;
    if (strict && inputs.number(range::low) >= inputs.number(range::high))
        found.warnings << Text::tr("The declared range must end above its beginning.");
    checkCriteriaByLevel(inputs);
    found.verdict = found.warnings.isEmpty() ? Outcome::Pass : Outcome::Inconclusive;
    evaluation.keep(plan::step);
}

} // namespace miara
