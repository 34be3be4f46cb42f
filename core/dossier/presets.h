#pragma once

#include "core/study/content.h"
#include "core/text/text.h"

namespace miara {

/// A method, as a new study asks for it. It only chooses settings, and is not stored.
struct Preset {
    QString id{};
    Text label{};
    Text purpose{}; ///< one line on when to choose it
    QString icon{};
    bool calibrated = true;
    bool verifies = false;
    bool ich = false;
};

const QList<Preset>& presets();

/// What a new study starts with, under the laboratory's own settings. The defaults of stored studies cannot change.
Content startingContent(const QMap<QString, QString>& laboratorySettings = {});

Content withPreset(Content content, const QString& id);

/// Another study's method data, analytes, criteria and models, without its measurements.
Content planOf(const Content& other);

} // namespace miara
