#pragma once

#include "core/report/report.h"

#include <functional>
#include <memory>

class QPainter;

// Blocks as a column of boxes that are never split. The unit is a tenth of a point.
namespace miara {

inline constexpr double paperWidth = 5953;
inline constexpr double paperHeight = 8419;
inline constexpr double leftMargin = 620;
inline constexpr double bodyWidth = 4870;

struct Box {
    double height = 0;
    double spaceAbove = 0; ///< dropped at the top of a page
    bool keepWithNext = false;
    std::function<void(QPainter&)> paint{}; ///< with its top left corner at the origin
    std::shared_ptr<const Box> header{};    ///< repeated above it at the top of a page
};

QList<Box> boxesOf(const QList<Block>& blocks, Language language);
QList<Box> tableBoxes(const TableBlock& table, Language language);

void drawRule(QPainter& painter, double y, double thickness, int grey = 0);

} // namespace miara
