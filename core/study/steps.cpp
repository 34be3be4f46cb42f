#include "core/study/steps.h"

#include "core/study/table_kinds.h"

#include <stdexcept>

namespace miara {

const QList<Step>& steps() {
    static const QList<Step> all{
        {"plan", Text::tr("Plan and method data"), "3"},
        {"linearity", Text::tr("Linearity and sensitivity"), "38", {}, {}, true},
        {"limits", Text::tr("LOD and LOQ"), "18", {}, {"linearity"}, true},
        {"range", Text::tr("Measuring range"), "19", {}, {"linearity", "precision", "trueness"}, true},
        {"precision", Text::tr("Precision"), "45", {}, {}, true},
        {"trueness", Text::tr("Trueness and bias"), "52", {}, {}, true},
        {"compare", Text::tr("Comparison of methods"), "52"},
        {"interlaboratory", Text::tr("Interlaboratory comparisons"), "52"},
        {"selectivity", Text::tr("Selectivity"), "29"},
        {"robustness", Text::tr("Robustness"), "29"},
        {"budget", Text::tr("Uncertainty budget"), "27", "uncertainty", {}, true},
        {"budget2", Text::tr("Second budget"), "27", "uncertainty"},
        {"top-down", Text::tr("Top-down uncertainty"), "27", "uncertainty", {}, true},
        {"nordtest", Text::tr("Nordtest TR 537"), "27", "uncertainty"},
        {"uncertainty",
         Text::tr("Measurement uncertainty"),
         "27",
         {},
         {"budget", "budget2", "top-down", "nordtest", "precision"},
         true},
        {"report", Text::tr("Report"), "29"},
    };
    return all;
}

const Step& step(const QString& id) {
    const auto found = std::ranges::find(steps(), id, &Step::id);
    if (found == steps().end())
        throw std::logic_error("unknown step " + id.toStdString());
    return *found;
}

bool isPlanned(const Content& content, qsizetype analyte, const QString& stepId) {
    if (stepId == "plan" || stepId == "report")
        return true;
    const QString& parent = step(stepId).parent;
    return content.setting(analyte, "include." + stepId) == "yes" &&
           (parent.isEmpty() || isPlanned(content, analyte, parent));
}

bool hasData(const Content& content, qsizetype analyte, const QString& stepId) {
    const QStringList judged = step(stepId).judged + QStringList{stepId};
    const auto holdsData = [&](const Analyte& one) {
        return std::ranges::any_of(tableKinds(), [&](const TableKind& kind) {
            return (stepId == "plan" || judged.contains(kind.step)) && !one.tables.value(kind.id).rows.isEmpty();
        });
    };
    return analyte == allAnalytes ? std::ranges::any_of(content.analytes, holdsData)
                                  : holdsData(content.analytes[analyte]);
}

const QList<Form>& forms() {
    static const QList<Form> all{
        {"29", Text::tr("Validation or verification report")},
        {"3", Text::tr("Method data")},
        {"38", Text::tr("Linearity and sensitivity", "form")},
        {"18", Text::tr("Limits of detection and quantification")},
        {"19", Text::tr("Measuring range", "form")},
        {"45", Text::tr("Repeatability limit and intermediate precision")},
        {"47", Text::tr("Summary and interpretation of precision")},
        {"52", Text::tr("Trueness and bias", "form")},
        {"27", Text::tr("Measurement uncertainty protocol")},
        {"annex-4", Text::tr("Critical values for Grubbs' test")},
        {"history", Text::tr("History of changes")},
    };
    return all;
}

} // namespace miara
