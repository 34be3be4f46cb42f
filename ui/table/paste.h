#pragma once

#include "ui/table/table_model.h"

#include <optional>

namespace miara {

/// `block` has columns along x and rows along y.
void copyCells(const TableModel& model, const QRect& block);

/// A block with headings, or a whole table, is previewed like an imported file; any other goes in cell by cell.
void pasteCells(QWidget* parent, Document& document, const TableModel& model, const QRect& block);

std::optional<QString> askExclusionReason(QWidget* parent, const QString& suggestion = {});

} // namespace miara
