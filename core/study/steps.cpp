#include "core/study/steps.h"

#include "core/study/catalogue.h"
#include "core/study/common_names.h"

#include <stdexcept>

namespace miara {

bool Step::isPlanOrReport() const {
    return id == plan::step || id == report::step;
}

const QList<Step>& steps() {
    return catalogue().steps;
}

const Step& step(const QString& id) {
    for (const QList<Step>* list : {&steps(), &catalogue().routineSteps})
        if (const auto found = std::ranges::find(*list, id, &Step::id); found != list->end())
            return *found;
    throw std::logic_error("unknown step " + id.toStdString());
}

bool isPlanned(const Content& content, qsizetype analyte, const QString& stepId) {
    const Step& asked = step(stepId);
    if (asked.isPlanOrReport() || asked.routine)
        return true;
    const QString& parent = asked.parent;
    return isOfKind(content, asked.methods) && content.setting(analyte, asked.inclusion()) == "yes" &&
           (parent.isEmpty() || isPlanned(content, analyte, parent));
}

bool hasData(const Content& content, qsizetype analyte, const QString& stepId) {
    const QStringList judged = step(stepId).judged + QStringList{stepId};
    const auto holdsData = [&](const Analyte& one) {
        return std::ranges::any_of(tableKinds(), [&](const TableKind& kind) {
            return (stepId == plan::step || judged.contains(kind.step)) &&
                   kind.holdsData(one.tables.value(kind.id));
        });
    };
    return analyte == allAnalytes ? std::ranges::any_of(content.analytes, holdsData)
                                  : holdsData(content.analytes[analyte]);
}

const QList<Form>& forms() {
    return catalogue().forms;
}

} // namespace miara
