#pragma once

#include "core/import/formats/sheet.h"

#include <QStringList>

#include <vector>

namespace miara {

struct HtmlCell {
    RawCell content{};
    int rows = 1;
    int columns = 1;
    bool merged = true; ///< Excel also spans columns where a text only runs over them
    bool hidden = false;
};

struct HtmlTable;

struct HtmlRow {
    std::vector<HtmlCell> cells{};
    std::vector<HtmlTable> inner; ///< tables inside its cells
    int group = 0;                ///< its thead, tbody or tfoot, which no span leaves
    bool hidden = false;
};

struct HtmlTable {
    QStringList titles{}; ///< the lines of text before it, and its caption
    std::vector<HtmlRow> rows{};
    QList<bool> hiddenColumns{};
};

/// The page's tables in order. The last has no rows, and holds the text after the others. Throws Problem.
std::vector<HtmlTable> parseHtmlPage(QStringView html, const SheetBuilder& progress);

} // namespace miara
