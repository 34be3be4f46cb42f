#include "core/study/table_kinds.h"

// Ids and roles are part of the study file's format.
namespace miara {
// Named, to keep these short names from the settings' own in the one-file builds.
namespace table_catalogue {
namespace {

using enum ColumnKind::Type;
using enum ColumnKind::Flag;

ColumnKind resultColumn(int flags = 0) {
    return {"result", Text::tr("Result"), Measured, Required | flags};
}
ColumnKind levelColumn() {
    return {"level", Text::tr("Level"), Label, Carried};
}
ColumnKind referenceColumn(int flags) {
    return {"reference", Text::tr("Reference value"), Number, flags};
}
/// Standard, or expanded with its k as a certificate gives it.
QList<ColumnKind> referenceUncertaintyColumns() {
    return {{"u_reference", Text::tr("u(reference)"), Number, Carried | PerCent},
            {"expanded_reference", Text::tr("U(reference)"), Number, Carried | PerCent | Optional},
            {"k_reference", Text::tr("k(reference)"), Number, Carried | Optional}};
}
QList<ColumnKind> summaryColumns() {
    return {{"mean", Text::tr("Mean"), Number, Optional | Summary},
            {"sd", Text::notation("s"), Number, Optional | Summary | PerCent},
            {"n", Text::notation("n"), Number, Optional | Summary}};
}
using Columns = QList<ColumnKind>;
ColumnKind dateColumn() {
    return {"date", Text::tr("Date"), Label, Optional};
}
ColumnKind analystColumn() {
    return {"analyst", Text::tr("Analyst"), Label, Optional};
}

QList<TableKind> recordTables() {
    return {
        {"materials",
         "trueness",
         Text::tr("Lots and certificates"),
         Text::tr("List the reference materials and standards. Name the level that a material serves, unless it "
                  "serves all. Write the expiry as 2027-06-30 or 30.06.2027."),
         {{"material", Text::tr("Material"), Label, Required},
          {"use",
           Text::tr("Used for"),
           Choose,
           0,
           {{"trueness", Text::tr("trueness")}, {"calibration", Text::tr("calibration")}}},
          {"level", Text::tr("Level")},
          {"analyte", Text::tr("Analyte")},
          {"lot", Text::tr("Lot")},
          {"certificate", Text::tr("Certificate")},
          {"expiry", Text::tr("Expiry")}},
         true},
        {"attachments",
         "plan",
         Text::tr("Attachments"),
         Text::tr("File > Attach files lists certificates and chromatograms here. The study keeps each one's name "
                  "and SHA-256 under the signature; keep the files in its folder."),
         {{"file", Text::tr("File"), Label, Required},
          {"description", Text::tr("Description")},
          {"sha256", Text::notation("SHA-256"), Label, Required}},
         true}};
}

QList<TableKind> validationTables() {
    const ColumnKind concentration{"concentration", Text::tr("Concentration"), Number, Required};
    return {
        {"criteria",
         "plan",
         Text::tr("Criteria by level"),
         Text::tr("Only for limits that differ by level. A limit is a number in the result's unit, or a percentage "
                  "such as 5 %. An empty analyte means all."),
         {{"criterion",
           Text::tr("Criterion"),
           Choose,
           Required,
           {{"precision.repeatability", Text::tr("Largest s_r")},
            {"precision.intermediate", Text::tr("Largest s_I")},
            {"precision.standard_r", Text::tr("The standard's r")},
            {"precision.standard_reproducibility", Text::tr("The standard's R")},
            {"trueness.bias", Text::tr("Largest bias")},
            {"uncertainty.target", Text::tr("Target U")}}},
          {"from", Text::tr("From"), Number},
          {"to", Text::tr("Up to"), Number},
          {"limit", Text::tr("Limit"), Limit, Required},
          {"analyte", Text::tr("Analyte")}},
         true},
        {"calibration",
         "linearity",
         Text::tr("Calibration"),
         Text::tr("Enter or paste one row per standard: its concentration, then its responses. The procedure asks "
                  "for 5 levels with 6 replicates each."),
         {dateColumn(),
          analystColumn(),
          {"order", Text::tr("Run order"), Number, Optional},
          concentration,
          {"internal_standard", Text::tr("Internal standard"), Number, Optional},
          {"response", Text::tr("Response"), Measured, Required | Repeating}}},
        {"blanks",
         "limits",
         Text::tr("Blanks or low sample"),
         Text::tr("Enter 10 results of blanks, or of a sample with very little analyte, in the result's unit. "
                  "Limits from the calibration need nothing here."),
         {dateColumn(), analystColumn(), resultColumn()}},
        {"noise",
         "limits",
         Text::tr("Signal and noise"),
         Text::tr("Enter the concentration, signal and noise of 10 injections of a low standard."),
         {concentration,
          {"signal", Text::tr("Signal"), Measured, Required},
          {"noise", Text::tr("Noise"), Measured, Required}}},
        {"precision",
         "precision",
         Text::tr("Results"),
         Text::tr("Enter one row per series, or paste one column per series with its heading. The procedure asks "
                  "for 10 results in a series, and at least two series at each level."),
         {levelColumn(),
          {"series", Text::tr("Series"), Label, Carried},
          {"subseries", Text::tr("Subseries"), Label, Carried | Optional},
          resultColumn(Repeating)}},
        {"conditions",
         "precision",
         Text::tr("What changed"),
         Text::tr("For each series, record who measured it, when, on what and with which reagents."),
         {{"series", Text::tr("Series"), Label, Required},
          {"analyst", Text::tr("Analyst")},
          {"date", Text::tr("Date")},
          {"equipment", Text::tr("Equipment")},
          {"lot", Text::tr("Reagent lot")}},
         true},
        {"trueness", "trueness", Text::tr("Reference materials and spikes"),
         Text::tr(
             "For each material, enter the reference value or the amount added, its standard uncertainty, and 10 "
             "results, one to a row. Results of the background or the unspiked sample go in the last column. "
             "Right-click to add columns for a certificate's U and k, or for a mean, s and n."),
         Columns{levelColumn(), referenceColumn(Required | Carried)} + referenceUncertaintyColumns() +
             summaryColumns() +
             Columns{{"native_mean", Text::tr("Unspiked: mean"), Number, Optional | Summary},
                     {"native_sd", Text::tr("Unspiked: s"), Number, Optional | Summary | PerCent},
                     {"native_n", Text::tr("Unspiked: n"), Number, Optional | Summary},
                     dateColumn(),
                     analystColumn(),
                     resultColumn(),
                     {"native", Text::tr("Unspiked"), Measured}}},
    };
}

QList<TableKind> comparisonTables() {
    return {
        {"comparison",
         "compare",
         Text::tr("Paired results"),
         Text::tr("Enter one row per sample: the reference method's result and this method's. Use at least 10 "
                  "samples across the range."),
         {{"reference", Text::tr("Reference method"), Measured, Required}, resultColumn()}},
        {"interlaboratory",
         "interlaboratory",
         Text::tr("Rounds"),
         Text::tr("Enter one row per round. z needs σ_pt; ζ and E_n need both uncertainties. Right-click to add "
                  "columns for each party's U and k."),
         {{"round", Text::tr("Round")},
          resultColumn(),
          {"reference", Text::tr("Assigned value"), Number, Required},
          {"sigma", Text::notation("σ_pt"), Number, PerCent},
          {"u_result", Text::tr("u(result)"), Number, PerCent},
          {"expanded_result", Text::tr("U(result)"), Number, PerCent | Optional},
          {"k_result", Text::tr("k(result)"), Number, Optional},
          {"u_reference", Text::tr("u(assigned)"), Number, PerCent},
          {"expanded_reference", Text::tr("U(assigned)"), Number, PerCent | Optional},
          {"k_reference", Text::tr("k(assigned)"), Number, Optional}}},
        {"selectivity",
         "selectivity",
         Text::tr("Interferents"),
         Text::tr("For each interferent, enter at least 3 results without it and 3 with it. Or write a statement "
                  "under Settings."),
         {{"interferent", Text::tr("Interferent"), Label, Carried},
          {"without", Text::tr("Without"), Measured, Required},
          {"with", Text::tr("With"), Measured, Required}}},
        {"robustness",
         "robustness",
         Text::tr("Runs"),
         Text::tr("Name up to 7 factors, then enter the results of the 8 runs of Youden's design, in order. Or "
                  "write a statement under Settings."),
         {resultColumn()}},
        {"factors",
         "robustness",
         Text::tr("Factors"),
         Text::tr("Up to 7 factors, A to G, each with its nominal and its altered value."),
         {{"factor", Text::tr("Factor"), Label, Required},
          {"nominal", Text::tr("Nominal")},
          {"altered", Text::tr("Altered")}},
         true},
    };
}

QList<TableKind> budgetTables(const QString& step) {
    const QList<Choice> distributions{{"normal", Text::tr("normal")},
                                      {"t", Text::tr("Student's t")},
                                      {"rectangular", Text::tr("rectangular")},
                                      {"triangular", Text::tr("triangular")},
                                      {"arcsine", Text::tr("arcsine")},
                                      {"readings", Text::tr("mean of readings")},
                                      {"factor", Text::tr("factor from readings")},
                                      {"calibration", Text::tr("link: calibration")},
                                      {"precision", Text::tr("link: precision")},
                                      {"recovery", Text::tr("link: recovery")}};
    return {
        {step + ".inputs",
         step,
         Text::tr("Inputs"),
         Text::tr("Type the model above, or choose a template. Give each input its value and uncertainty: U and k "
                  "of a certificate, the half-width of a tolerance, or readings between semicolons. Repeat a name "
                  "to add a component."),
         {{"name", Text::tr("Name"), Label, Required | Carried},
          {"value", Text::tr("Value"), Number, Required},
          {"unit", Text::tr("Unit")},
          {"distribution", Text::tr("Distribution"), Choose, 0, distributions},
          {"uncertainty", Text::tr("Uncertainty"), Number, Required},
          {"k", Text::notation("k"), Number},
          {"dof", Text::notation("ν"), Number},
          {"readings", Text::tr("Readings"), List},
          {"description", Text::tr("Description")}}},
        {step + ".correlations",
         step,
         Text::tr("Correlations"),
         Text::tr("Name two inputs and their correlation coefficient, from −1 to 1."),
         {{"first", Text::tr("First input"), Label, Required},
          {"second", Text::tr("Second input"), Label, Required},
          {"r", Text::notation("r"), Number, Required}}},
    };
}

QList<TableKind> topDownTables() {
    const QList<Choice> roles{{"duplicate", Text::tr("duplicate")},
                              {"repeatability", Text::tr("repeatability")},
                              {"intermediate", Text::tr("intermediate precision")},
                              {"recovery", Text::tr("recovery")},
                              {"native", Text::tr("unspiked")}};
    return {
        {"top-down", "top-down", Text::tr("Duplicates and further data"),
         Text::tr(
             "Enter duplicates of real samples, one group per sample. Precision comes from this study's own step, "
             "unless rows of that role are entered here; recoveries entered here join those of the trueness "
             "step. Right-click to add columns for a mean, s and n."),
         Columns{{"role", Text::tr("Role"), Choose, Required | Carried, roles},
                 {"group", Text::tr("Group"), Label, Required | Carried},
                 referenceColumn(Carried)} +
             referenceUncertaintyColumns() + summaryColumns() + Columns{resultColumn(Repeating)}},
        {"nordtest", "nordtest", Text::tr("References"),
         Text::tr("Enter one row per proficiency test (at least 6), or several results of one reference material. "
                  "For equal spikes in different matrices, right-click to add the column “Matrix”. "
                  "While this is empty, the trueness step's data are used."),
         Columns{{"level", Text::tr("Matrix"), Label, Carried | Optional}, referenceColumn(Required | Carried)} +
             referenceUncertaintyColumns() + Columns{resultColumn()}},
        {"sources",
         "uncertainty",
         Text::tr("Sources of uncertainty"),
         Text::tr("Calculated uncertainties come from the steps above. Where no calculation is possible, list each "
                  "source here with an estimate and how it is controlled."),
         {{"source", Text::tr("Source"), Label, Required},
          {"estimate", Text::tr("Estimate")},
          {"control", Text::tr("How it is controlled")}}},
    };
}

} // namespace
} // namespace table_catalogue

const QList<TableKind>& tableKinds() {
    using namespace table_catalogue;
    static const QList<TableKind> kinds = validationTables() + comparisonTables() + budgetTables("budget") +
                                          budgetTables("budget2") + topDownTables() + recordTables();
    return kinds;
}

} // namespace miara
