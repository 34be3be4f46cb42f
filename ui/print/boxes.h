#pragma once

#include "core/report/report.h"
#include "ui/print/text_box.h"

#include <QHash>
#include <QRectF>

#include <functional>
#include <memory>

class QPainter;

// Blocks as a column of boxes that are never split. The unit is a tenth of a point.
namespace miara {

inline constexpr double paperWidth = 5953;
inline constexpr double paperHeight = 8419;
inline constexpr double leftMargin = 620;
inline constexpr double bodyWidth = 4870;

struct Link {
    QRectF area{};
    QString anchor{};
};

struct Box {
    double height = 0;
    double spaceAbove = 0; ///< dropped at the top of a page
    bool keepWithNext = false;
    std::function<void(QPainter&)> paint{}; ///< with its top left corner at the origin
    std::shared_ptr<const Box> header{};    ///< repeated above it at the top of a page
    bool minor = false;                     ///< too little to have a last page to itself
    bool keepWithPrevious = false;
    QList<Link> links{};
};

/// Where a section begins.
struct Place {
    qsizetype page = 0; ///< from 0
    double top = 0;
};

using Places = QHash<QString, Place>;

/// The language and the room that blocks are laid out for.
struct PageSetup {
    Language language = Language::English;
    double width = bodyWidth;
    bool dense = false;                     ///< for a page that must hold much
    std::shared_ptr<const Places> places{}; ///< by anchor; known only by the time that the boxes are painted
    std::shared_ptr<TextMeasurer> measurer = std::make_shared<TextMeasurer>();
};

double heightOf(const QList<Box>& boxes);

QList<Box> boxesOf(const QList<Block>& blocks, const PageSetup& setup);
QList<Box> tableBoxes(TableBlock block, const PageSetup& setup);
QList<Box> plotBoxes(const QList<Plot>& plots, const PageSetup& setup);

/// Of each plot of a row, without its caption, when each has that width.
double plotHeight(const QList<Plot>& row, double width, Language language, bool small);
void paintPaperPlot(QPainter& painter, const QSizeF& size, const Plot& plot, Language language, bool small);

void drawRule(QPainter& painter, double y, double width, double thickness, int grey = 0);

} // namespace miara
