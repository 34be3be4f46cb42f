#pragma once

#include "core/study/method_kinds.h"

namespace miara {

class Inputs;

/// A part of the procedure. Ids are part of the study file's format and of `miara report --json`.
struct Step {
    QString id{};
    Text title{};
    QString form{};
    QString parent{};     ///< the characteristic that this step only serves
    QStringList judged{}; ///< other steps whose data it judges
    bool plannedByDefault = false;
    QString repeatOf{};   ///< the step that it repeats with other data
    QString namedBy{};    ///< the setting in which the user may give it a name
    Text purpose{};       ///< one line on what it is for
    bool routine = false; ///< it belongs to control records, and to no study
    /// Whether it means anything for this method; always, if not given.
    bool (*applies)(const Inputs&) = nullptr;
    MethodKinds methods{}; ///< a characteristic that declares none is of methods for amounts

    /// The plan and the report, which every study has.
    [[nodiscard]] bool isPlanOrReport() const;
    [[nodiscard]] bool isCharacteristic() const { return parent.isEmpty() && !isPlanOrReport(); }
    /// The keys of the settings that put it in the plan, and that accept its failure.
    [[nodiscard]] QString inclusion() const { return "include." + id; }
    [[nodiscard]] QString justification() const { return "justification." + id; }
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
    Text number{};         ///< "Form 38" unless it is given
    QString step{};        ///< that declares it; empty for an annex
    MethodKinds methods{}; ///< of an annex that not all have

    /// The keys of the settings that hold the laboratory's own.
    [[nodiscard]] QString ownNumber() const { return "laboratory.form." + id + ".number"; }
    [[nodiscard]] QString ownVersion() const { return "laboratory.form." + id + ".version"; }
};

/// In the dossier's order.
const QList<Form>& forms();

} // namespace miara
