#pragma once

#include "core/study/analytes.h"
#include "ui/document.h"

// Several cells of the table of analytes at once, with the questions that they raise.
namespace miara {

/// The clipboard's block, from that cell of the table on.
void pasteAnalytes(QWidget* parent, Document& document, int row, int column);

/// `added` are the names of the analytes that the cells bring with them. A change of unit is an edit of its own,
/// and comes first, since the other cells are in the new unit.
void requestAnalyteCells(QWidget* parent, Document& document, const QList<AnalyteCell>& cells,
                         const QStringList& added = {});

} // namespace miara
