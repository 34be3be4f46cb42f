#pragma once

#include "core/study/study.h"

namespace miara {

QList<Change> differences(const Content& before, const Content& after);

struct ChangeInHistory {
    qsizetype entry = 0;
    Change change{};
};

/// The changes of one cell, oldest first, followed back through moved rows and columns and a renamed analyte.
QList<ChangeInHistory> historyOfCell(const Study& study, qsizetype analyte, const QString& table, int row,
                                     int column);

} // namespace miara
