#pragma once

#include "core/study/content.h"
#include "core/text/choice.h"

namespace miara {

const QList<Choice>& presets();
/// One line on when to choose it.
Text presetPurpose(const QString& preset);

/// What a new study starts with, under the laboratory's own settings. The defaults of stored studies cannot change.
Content startingContent(const QMap<QString, QString>& laboratorySettings = {});

Content withPreset(Content content, const QString& preset);

/// Another study's method data, analytes, criteria and models, without its measurements.
Content planOf(const Content& other);

} // namespace miara
