#pragma once

#include "core/io/reading/sheet.h"

#include <QDate>
#include <QHash>

namespace miara {

/// Excel stores a date as a number, and only the cell's style tells them apart.
struct NumberStyles {
    QHash<int, QString> codes{}; ///< of the workbook's own number formats
    QList<bool> dates{};         ///< by style
    QDate epoch{1899, 12, 30};

    void addStyle(int format);
    void useEpochOf1904() { epoch = QDate(1904, 1, 1); }
    [[nodiscard]] RawCell cell(double value, qsizetype style) const;
};

} // namespace miara
