#pragma once

#include "core/study/content.h"
#include "core/study/text.h"

namespace miara {

/// A part of the procedure. Ids are part of the study file's format and of `miara report --json`.
struct Step {
    QString id{};
    Text title{};
    QString form{};
    QString parent{};     ///< the characteristic that this step only serves
    QStringList judged{}; ///< other steps whose data it judges
    bool plannedByDefault = false;

    [[nodiscard]] bool isCharacteristic() const { return parent.isEmpty() && id != "plan" && id != "report"; }
};

/// In the procedure's order, from the plan to the report.
const QList<Step>& steps();
const Step& step(const QString& id);

bool isPlanned(const Content& content, qsizetype analyte, const QString& stepId);

/// Whether the step has measurements to judge, for that analyte or for any.
bool hasData(const Content& content, qsizetype analyte, const QString& stepId);

struct Form {
    QString id{};
    Text title{};
};

/// In the dossier's order.
const QList<Form>& forms();

} // namespace miara
