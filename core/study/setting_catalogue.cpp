#include "core/study/setting_kinds.h"
#include "core/study/steps.h"

// Keys, choice ids and defaults are part of the study file's format.
namespace miara {
namespace setting_catalogue {
namespace {

using enum SettingKind::Type;
using enum SettingKind::Role;
using Settings = QList<SettingKind>;

Settings laboratorySettings() {
    Settings all{
        {"laboratory.name", {}, Text::tr("Laboratory"), Line, Common},
        {"laboratory.address", {}, Text::tr("Address"), Line, Common},
        {"laboratory.logo", {}, Text::tr("Logo"), Line, Common},
    };
    for (const Form& form : forms()) {
        all << SettingKind{"laboratory.form." + form.id + ".number",
                           {},
                           Text::tr("Form number: %1").arg(form.title),
                           Line,
                           Common};
        all << SettingKind{"laboratory.form." + form.id + ".version",
                           {},
                           Text::tr("Form version: %1").arg(form.title),
                           Line,
                           Common,
                           "1"};
    }
    return all;
}

Settings planSettings() {
    Settings all{
        {"method", "plan", Text::tr("Test method"), Line, Common},
        {"method.document", "plan", Text::tr("Method's document"), Line, Common},
        {"method.origin",
         "plan",
         Text::tr("Kind of method"),
         Choose,
         Common,
         "in-house",
         {{"in-house", Text::tr("developed in-house")},
          {"non-standard", Text::tr("non-standard")},
          {"modified", Text::tr("standard, modified")},
          {"outside-scope", Text::tr("standard, used outside its scope")},
          {"standard", Text::tr("standard, as written")}}},
        {"purpose",
         "plan",
         Text::tr("Kind of study"),
         Choose,
         Common,
         "validation",
         {{"validation", Text::tr("validation")}, {"verification", Text::tr("verification")}},
         Text::tr("Verify a standard method that is used as written. Validate any other.")},
        {"matrix", "plan", Text::tr("Product or matrix"), Line, Common},
        {"intended_use", "plan", Text::tr("Intended use"), Line, Common},
        {"unit", "plan", Text::tr("Unit of the result")},
        {"density",
         "plan",
         Text::tr("Density, kg/L"),
         Positive,
         Ordinary,
         {},
         {},
         Text::tr("Turns a unit such as mg/L into a mass fraction. 1 if empty, except per m³.")},
        {"equipment", "plan", Text::tr("Equipment"), Paragraph, Common},
        {"materials", "plan", Text::tr("Reference materials"), Paragraph, Common},
        {"people", "plan", Text::tr("People assigned"), Paragraph, Common},
        {"simulated", "plan", Text::tr("The data are simulated"), Flag, Common, "no", yesOrNo()},
        {"design",
         "plan",
         Text::tr("Design of the experiments"),
         Choose,
         Common,
         "procedure",
         {{"procedure", Text::tr("the procedure")}, {"ich", Text::notation("ICH Q2")}}},
        {"alpha", "plan", Text::tr("Significance level α"), Fraction, Criterion, "0.05"},
        {"grubbs",
         "plan",
         Text::tr("Grubbs' test"),
         Choose,
         Criterion,
         "two-sided",
         {{"two-sided", Text::tr("two-sided")}, {"one-sided", Text::tr("one-sided")}}},
        {"aoac", "plan", Text::tr("AOAC and Horwitz limits where no other is set"), Flag, Criterion, "yes",
         yesOrNo()},
    };
    for (const Step& step : steps())
        if (step.id != "plan" && step.id != "report")
            all << SettingKind{"include." + step.id,
                               step.id,
                               step.title,
                               Flag,
                               Criterion,
                               step.plannedByDefault ? "yes" : "no",
                               yesOrNo()};
    return all;
}

Settings linearitySettings() {
    const QString step = "linearity";
    Settings all{
        {"linearity.readings",
         step,
         Text::tr("Readings of a sample"),
         List,
         Own,
         {},
         {},
         Text::tr("Responses of one sample, between semicolons, to read its concentration.")},
        {"linearity.curve",
         step,
         Text::tr("Curve"),
         Choose,
         Ordinary,
         "line",
         {{"line", Text::tr("straight line")},
          {"through-origin", Text::tr("line through the origin")},
          {"quadratic", Text::tr("quadratic")}}},
        {"linearity.weights",
         step,
         Text::tr("Weights"),
         Choose,
         Ordinary,
         "none",
         {{"none", Text::tr("none")},
          {"1/x", Text::notation("1/x")},
          {"1/x2", Text::notation("1/x²")},
          {"1/s2", Text::notation("1/s²")},
          {"auto", Text::tr("automatic")}}},
        {"linearity.unit",
         step,
         Text::tr("Unit of the standards"),
         Line,
         Ordinary,
         {},
         {},
         Text::tr("The result's unit if empty.")},
        {"linearity.response_unit", step, Text::tr("Unit of the response")},
        {"linearity.sample_factor",
         step,
         Text::tr("Factor from standard to sample"),
         Positive,
         Ordinary,
         {},
         {},
         Text::tr("Turns a standard's concentration into the result, change of unit included. If empty, the units "
                  "give it where they can.")},
        {"linearity.smallest_difference",
         step,
         Text::tr("Smallest detectable difference"),
         Positive,
         Ordinary,
         {},
         {},
         Text::tr("The sensitivity of a method with no calibration, such as a titration.")},
        {"linearity.rule",
         step,
         Text::tr("Rule for linearity"),
         Choose,
         Criterion,
         "full",
         {{"full", Text::tr("correlation, regression and shape")}, {"correlation", Text::tr("correlation alone")}}},
        {"linearity.sufficient_r", step, Text::tr("|r| that needs no t test"), Fraction, Criterion, "0.999"},
        {"linearity.least_r", step, Text::tr("Smallest |r|"), Fraction, Criterion, "0.99"},
        {"linearity.back_calculation", step, Text::tr("Largest back-calculation error, %"), Positive, Criterion,
         "5"},
        {"linearity.response_factor", step, Text::tr("Band of y/x, %"), Positive, Criterion, "5"},
    };
    for (const Choice& check : linearityChecks().mid(2))
        all << SettingKind{"linearity.decisive." + check.id,
                           step,
                           Text::tr("Decisive: %1").arg(check.label),
                           Flag,
                           Criterion,
                           "no",
                           yesOrNo()};
    return all;
}

Settings limitsAndRangeSettings() {
    return {
        {"limits.method",
         "limits",
         Text::tr("Method for the limits"),
         Choose,
         Ordinary,
         "auto",
         {{"auto", Text::tr("as the data suggest")},
          {"blank", Text::tr("blanks")},
          {"low-sample", Text::tr("low sample")},
          {"signal-to-noise", Text::tr("signal to noise")},
          {"residual", Text::tr("residual s of the calibration")},
          {"intercept", Text::tr("s of the intercept")},
          {"blank-slope", Text::tr("blank responses and slope")},
          {"eurachem", Text::notation("Eurachem")},
          {"iso11843", Text::notation("ISO 11843 / DIN 32645")}}},
        {"limits.loq_factor",
         "limits",
         Text::tr("LOQ as a multiple of LOD"),
         Positive,
         Ordinary,
         {},
         {},
         Text::tr("3 if empty; under ICH Q2, 10/3.3 for limits from a slope.")},
        {"limits.averaged",
         "limits",
         Text::tr("Readings in a routine result"),
         Positive,
         Ordinary,
         "1",
         {},
         Text::tr("For the Eurachem method.")},
        {"limits.blanks",
         "limits",
         Text::tr("Blanks in its correction"),
         Whole,
         Ordinary,
         "0",
         {},
         Text::tr("For the Eurachem method.")},
        {"limits.result", "limits", Text::tr("A result to compare with the limits"), Number, Own},
        {"limits.lod", "limits", Text::tr("Largest LOD"), Positive, Criterion},
        {"limits.loq",
         "limits",
         Text::tr("Largest LOQ"),
         Positive,
         Criterion,
         {},
         {},
         Text::tr("The lower end of the declared range if empty.")},
        {"range.low", "range", Text::tr("Declared range from"), Number, Criterion},
        {"range.high", "range", Text::tr("Declared range up to"), Number, Criterion},
        {"range.tolerance", "range", Text::tr("Largest error of a standard, %"), Positive, Criterion, "10"},
        {"range.tolerance_lowest", "range", Text::tr("Largest error of the lowest standard, %"), Positive,
         Criterion, "20"},
    };
}

Text limitHelp() {
    return Text::tr("In the result's unit, or a percentage such as 5 %.");
}

Settings accuracySettings() {
    Settings all{
        {"precision.repeatability", "precision", Text::tr("Largest s_r"), Limit, Criterion, {}, {}, limitHelp()},
        {"precision.intermediate", "precision", Text::tr("Largest s_I"), Limit, Criterion, {}, {}, limitHelp()},
        {"precision.standard_r", "precision", Text::tr("The standard's r"), Limit, Criterion, {}, {}, limitHelp()},
        {"precision.standard_reproducibility",
         "precision",
         Text::tr("The standard's R"),
         Limit,
         Criterion,
         {},
         {},
         limitHelp()},
        {"precision.horrat", "precision", Text::tr("Largest HorRat of s_I"), Positive, Criterion, "2"},
        {"precision.horwitz",
         "precision",
         Text::tr("Horwitz's CV"),
         Choose,
         Criterion,
         "horwitz",
         {{"horwitz", Text::tr("as Horwitz gave it")}, {"thompson", Text::tr("at most 22 % (Thompson)")}}},
        {"trueness.correction",
         "trueness",
         Text::tr("Results with a significant bias"),
         Choose,
         Ordinary,
         "corrected",
         {{"corrected", Text::tr("are corrected for recovery")}, {"uncorrected", Text::tr("are not corrected")}}},
        {"trueness.bias", "trueness", Text::tr("Largest bias"), Limit, Criterion, {}, {}, limitHelp()},
        {"compare.difference",
         "compare",
         Text::tr("Largest mean difference"),
         Limit,
         Criterion,
         {},
         {},
         limitHelp()},
        {"compare.error_ratio",
         "compare",
         Text::tr("Deming's error ratio"),
         Positive,
         Ordinary,
         "1",
         {},
         Text::tr("The reference method's variance over this method's.")},
        {"interlaboratory.score",
         "interlaboratory",
         Text::tr("Score that decides"),
         Choose,
         Criterion,
         "z",
         {{"z", Text::notation("z")}, {"z-prime", Text::tr("z′ where u(assigned) is above 0.3·σ_pt")}}},
        {"selectivity.difference",
         "selectivity",
         Text::tr("Allowed effect of an interferent"),
         Limit,
         Criterion,
         {},
         {},
         limitHelp()},
        {"robustness.sd",
         "robustness",
         Text::tr("Standard deviation of a result"),
         Positive,
         Ordinary,
         {},
         {},
         Text::tr("If empty, from CV_r of the nearest precision level.")},
        {"robustness.dof", "robustness", Text::tr("Its degrees of freedom"), Positive},
        {"robustness.effect",
         "robustness",
         Text::tr("Allowed effect of a factor"),
         Limit,
         Criterion,
         {},
         {},
         limitHelp()},
    };
    for (const QString step : {"selectivity", "robustness"}) {
        all << SettingKind{step + ".statement", step, Text::tr("Written statement"), Sentence};
        all << SettingKind{
            step + ".conclusion",
            step,
            Text::tr("The statement's conclusion"),
            Choose,
            Ordinary,
            "open",
            {{"open", Text::tr("none yet")}, {"met", Text::tr("meets")}, {"not-met", Text::tr("does not meet")}}};
    }
    return all;
}

Settings budgetSettings(const QString& step) {
    return {
        {step + ".model", step, Text::tr("Model"), Formula},
        {step + ".title", step, Text::tr("Name of the budget")},
        {step + ".scope",
         step,
         Text::tr("At other levels, its U is"),
         Choose,
         Ordinary,
         "near",
         {{"near", Text::tr("not known")},
          {"relative", Text::tr("relative: the same percentage")},
          {"constant", Text::tr("constant")}},
         Text::tr("A budget that is linked to the calibration is evaluated again at each level instead.")},
        {step + ".coverage", step, Text::tr("Coverage probability"), Fraction, Ordinary, "0.95"},
        {step + ".k",
         step,
         Text::tr("Fixed coverage factor k"),
         Positive,
         Ordinary,
         {},
         {},
         Text::tr("If empty, from Student's t and the effective degrees of freedom.")},
        {step + ".trials",
         step,
         Text::tr("Monte Carlo trials"),
         Whole,
         Ordinary,
         "0",
         {},
         Text::tr("0 for none; 1000000 is usual.")},
        {step + ".seed", step, Text::tr("Monte Carlo seed"), Whole, Ordinary, "1"},
        {step + ".repeatability", step, Text::tr("Count the factor f_rep"), Flag, Ordinary, "yes", yesOrNo()},
    };
}

Settings uncertaintySettings() {
    const QString own = "uncertainty";
    QList<Choice> approaches{{"auto", Text::tr("the one that covers the range")}};
    for (const Step& each : steps())
        if (each.parent == own)
            approaches << Choice{each.id, each.title};
    approaches += {{"standard", Text::tr("Precision data of the standard method")},
                   {"regulation", Text::tr("Prescribed by a regulation")},
                   {"sources", Text::tr("Reasoned list of sources")}};
    return {
        {"top-down.at",
         "top-down",
         Text::tr("A routine result"),
         Number,
         Own,
         {},
         {},
         Text::tr("Enter a result as measured, to get its uncertainty.")},
        {"top-down.loq",
         "top-down",
         Text::tr("LOQ"),
         Positive,
         Ordinary,
         {},
         {},
         Text::tr("This study's own if empty.")},
        {"top-down.add_spread", "top-down", Text::tr("Add the spread of the recoveries even if they agree"), Flag,
         Ordinary, "no", yesOrNo()},
        {"top-down.further",
         "top-down",
         Text::tr("Further relative components, %"),
         List,
         Ordinary,
         {},
         {},
         Text::tr("Standard uncertainties, between semicolons.")},
        {"nordtest.within_lab_cv",
         "nordtest",
         Text::tr("Within-laboratory CV, %"),
         Positive,
         Ordinary,
         {},
         {},
         Text::tr("If empty, the largest CV_I of this study.")},
        {"uncertainty.approach", own, Text::tr("Uncertainty to report"), Choose, Ordinary, "auto", approaches},
        {"uncertainty.measurand", own, Text::tr("Measurand")},
        {"uncertainty.guide",
         own,
         Text::tr("Guide followed"),
         Choose,
         Common,
         "gum",
         {{"gum", Text::notation("GUM (JCGM 100)")},
          {"ea", Text::notation("EA-4/16")},
          {"eurachem", Text::notation("Eurachem/CITAC QUAM")}}},
        {"uncertainty.prescribed",
         own,
         Text::tr("U prescribed by a regulation"),
         Limit,
         Ordinary,
         {},
         {},
         limitHelp()},
        {"uncertainty.regulation", own, Text::tr("That regulation")},
        {"conformity.result",
         own,
         Text::tr("Conformity: result"),
         Number,
         Own,
         {},
         {},
         Text::tr("As measured. Miara corrects it for recovery if the study does.")},
        {"conformity.expanded",
         own,
         Text::tr("Conformity: its U"),
         Positive,
         Own,
         {},
         {},
         Text::tr("This study's own if empty.")},
        {"conformity.lower", own, Text::tr("Lower limit"), Number},
        {"conformity.upper", own, Text::tr("Upper limit"), Number},
        {"conformity.rule",
         own,
         Text::tr("Decision rule"),
         Choose,
         Ordinary,
         "simple",
         {{"simple", Text::tr("simple acceptance")},
          {"guard-band", Text::tr("guard band")},
          {"four-outcomes", Text::tr("guard band, four outcomes")}}},
        {"conformity.guard_band",
         own,
         Text::tr("Guard band w"),
         Positive,
         Ordinary,
         {},
         {},
         Text::tr("U if empty.")},
        {"uncertainty.target", own, Text::tr("Target U"), Limit, Criterion, {}, {}, limitHelp()},
    };
}

Settings reportSettings() {
    Settings all{{"report.remarks", "report", Text::tr("Remarks"), Paragraph, Common}};
    for (const Step& step : steps())
        if (step.isCharacteristic())
            all << SettingKind{"justification." + step.id,
                               "report",
                               Text::tr("Justification: %1").arg(step.title),
                               Sentence,
                               Own,
                               {},
                               {},
                               Text::tr("Accepts a criterion that was not met. It is printed in the report.")};
    return all;
}

} // namespace
} // namespace setting_catalogue

const QList<Choice>& linearityChecks() {
    static const QList<Choice> checks{{"correlation", Text::tr("Correlation")},
                                      {"regression", Text::tr("Significance of the regression")},
                                      {"lack_of_fit", Text::tr("Lack of fit")},
                                      {"curvature", Text::tr("Curvature (Mandel)")},
                                      {"equal_variance", Text::tr("Equal variance")},
                                      {"normality", Text::tr("Normality (Shapiro-Wilk)")},
                                      {"independence", Text::tr("Independence (Durbin-Watson)")},
                                      {"outliers", Text::tr("Outliers (Grubbs)")},
                                      {"response_factor", Text::tr("Response factor y/x")},
                                      {"intercept", Text::tr("Intercept equal to zero")}};
    return checks;
}

const QList<SettingKind>& settingKinds() {
    using namespace setting_catalogue;
    static const Settings all = laboratorySettings() + planSettings() + linearitySettings() +
                                limitsAndRangeSettings() + accuracySettings() + budgetSettings("budget") +
                                budgetSettings("budget2") + uncertaintySettings() + reportSettings() +
                                safeguardSettings() + confirmationSettings();
    return all;
}

} // namespace miara
