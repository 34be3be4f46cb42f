#pragma once

#include "core/report/evaluation.h"
#include "core/text/cell_number.h"

namespace miara {

/// As it is shown. Miara tells two materials of one name apart by their values, which follow the language.
inline Text nameOfLevel(const Findings& level) {
    const double reference = level.values.value("reference", stats::missing);
    const QString value = reference > 0 ? cellText(reference) : QString();
    if (value.isEmpty() || !level.level.endsWith(u' ' + value))
        return Text::typed(level.level);
    return Text::join({level.level.chopped(value.size() + 1), Text::typed(value)});
}

} // namespace miara
