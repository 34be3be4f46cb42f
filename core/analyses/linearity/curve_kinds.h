#pragma once

#include "core/stats/calibration.h"
#include "core/stats/hook.h"
#include "core/study/content.h"
#include "core/study/names.h"
#include "core/text/arguments.h"
#include "core/text/choice.h"

// The curves and weights that a calibration can have, in words and options. The accuracy profile shares them.
namespace miara {

/// In the order of stats::Curve.
QList<Choice> curveChoices();
/// In the order of stats::Weights, without the automatic ones.
QList<Choice> weightChoices();

Option curveOption(SettingName curve);
/// Sets the curve by --degree and --through-origin. Throws Problem.
void chooseCurveByDegree(Content& content, const ParsedArguments& arguments, SettingName curve);

/// Their keys and symbols, in the order of the fit.
QList<Choice> parametersOf(stats::Curve curve);

/// The curve in its symbols.
Text curveFormula(stats::Curve curve);
/// The curve in any five terms for A, D, C, B and G. The fifth is empty in the four-parameter one.
Text logisticFormula(const QList<Text>& terms);

/// "The response turns back between 100 and 300 ng/mL."
Text hookText(const stats::Hook& hook, const QString& unit);
Text whyNoCurve(const stats::NotCalculable& error, const QString& unit);
/// For a `Prediction` whose readings do.
Text disagreeingReadings();

} // namespace miara
