#pragma once

#include "core/report/analysis.h"

// For the sections of Form 29 that may rest on an experiment, on a written statement, or on both.
namespace miara {

enum class StatedConclusion { Open, Met, NotMet };

struct StatementNames {
    SentenceSetting statement;
    ChoiceSetting<StatedConclusion> conclusion;
};

QList<SettingKind> statementSettings(const StatementNames& names);

/// Starts the findings, with the statement's conclusion among the outcomes. False where the step has nothing.
bool beginWithStatement(const Inputs& inputs, Evaluation& evaluation, const StatementNames& names,
                        TableName experiment);

void addStatement(Page& page, const StatementNames& names);

/// Of the effects that were `studied`, whose checks are `prefix` and a number.
Requirements effectRequirements(Page& page, const QList<Text>& studied, const QString& prefix, LimitSetting limit);

} // namespace miara
