#pragma once

#include "core/study/choice.h"
#include "core/study/content.h"

namespace miara {

const QList<Choice>& presets();

/// What a new study starts with, under the laboratory's own settings. The defaults of stored studies cannot change.
Content startingContent(const QMap<QString, QString>& laboratorySettings = {});

Content withPreset(Content content, const QString& preset);

/// Another study's method data, analytes, criteria and models, without its measurements.
Content planOf(const Content& other);

const QList<Choice>& budgetTemplates();

/// Sets the budget's model and lists its inputs, described in `language`. `dilutions` counts for the multipoint
/// one.
Content withBudgetTemplate(Content content, qsizetype analyte, const QString& budget, const QString& name,
                           int dilutions, Language language);

/// Sets the model, gives each new name a row, and drops the untouched rows of names that are gone.
Content withModel(Content content, qsizetype analyte, const QString& budget, const QString& model);

} // namespace miara
