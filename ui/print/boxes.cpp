#include "ui/print/boxes.h"

#include "core/export/exports.h"
#include "ui/print/text_box.h"

#include <QPainter>

#include <numeric>

namespace miara {
namespace {

Box headingBox(const Heading& heading, const PageSetup& setup) {
    const int size = heading.level == 0 ? 130 : heading.level == 1 ? 108 : setup.dense ? smallestType : 96;
    const TextBox text(heading.text.marked(setup.language).left(400), paperFont(size, true), setup.width);
    const bool ruled = heading.level < 2;
    return {.height = text.height() + (ruled ? 30 : 0),
            .spaceAbove = ruled         ? 220.0
                          : setup.dense ? 50.0
                                        : 130.0,
            .keepWithNext = true,
            .paint =
                [=, width = setup.width, thickness = heading.level == 0 ? 12 : 4](QPainter& painter) {
                    text.draw(painter, {});
                    if (ruled)
                        drawRule(painter, text.height() + 15, width, thickness);
                },
            .minor = true};
}

int typeSizeOf(Paragraph::Style style, bool dense) {
    if (style == Paragraph::Verdict || style == Paragraph::Formula)
        return dense ? 88 : 98;
    if (dense)
        return smallestType;
    return style == Paragraph::Note ? 78 : 86;
}

QList<Box> paragraphBoxes(const Paragraph& paragraph, const PageSetup& setup) {
    const Paragraph::Style style = paragraph.style;
    const bool verdict = style == Paragraph::Verdict;
    const double indent = verdict ? 290 : style == Paragraph::Warning ? 130 : style == Paragraph::Formula ? 200 : 0;
    const int size = typeSizeOf(style, setup.dense);
    const double width = setup.width;
    const TextBox text(paragraph.text.marked(setup.language), paperFont(size, verdict),
                       width - indent - (verdict ? 80 : 0));
    if (verdict && text.lines() < 20) {
        const TextBox sign(paragraph.sign().marked(setup.language), paperFont(130, true), indent, Qt::AlignHCenter);
        return {{text.height() + 100, 90, true, [=](QPainter& painter) {
                     text.draw(painter, {indent, 50});
                     sign.draw(painter, {0, 50 + (text.height() - sign.height()) / 2});
                     painter.setPen(QPen(Qt::black, 10, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
                     painter.drawRect(QRectF(5, 0, width - 10, text.height() + 100));
                 }}};
    }
    QList<Box> boxes;
    for (int line = 0; line < text.lines(); ++line) {
        const bool wouldBeAlone = line + 1 < text.lines() && (line == 0 || line + 2 == text.lines());
        boxes << Box{.height = text.lineHeight(),
                     .spaceAbove = line > 0      ? 0.0
                                   : setup.dense ? 15.0
                                                 : 45.0,
                     .keepWithNext = wouldBeAlone,
                     .paint =
                         [=](QPainter& painter) {
                             text.draw(painter, {indent, 0}, line, 1);
                             if (style == Paragraph::Warning)
                                 painter.fillRect(QRectF(20, 0, 25, text.lineHeight()), Qt::black);
                         },
                     .minor = true};
    }
    return boxes;
}

} // namespace

void drawRule(QPainter& painter, double y, double width, double thickness, int grey) {
    painter.fillRect(QRectF(0, y - thickness / 2, width, thickness), QColor(grey, grey, grey));
}

double heightOf(const QList<Box>& boxes) {
    return std::accumulate(boxes.begin(), boxes.end(), 0.0,
                           [](double sum, const Box& box) { return sum + box.spaceAbove + box.height; });
}

QList<Box> boxesOf(const QList<Block>& blocks, const PageSetup& setup) {
    QList<Box> boxes;
    QList<Plot> plots;
    for (const Block& block : blocks) {
        if (const auto* plot = std::get_if<Plot>(&block)) {
            plots << *plot;
            continue;
        }
        boxes += plotBoxes(std::exchange(plots, {}), setup);
        if (const auto* heading = std::get_if<Heading>(&block))
            boxes << headingBox(*heading, setup);
        else if (const auto* paragraph = std::get_if<Paragraph>(&block))
            boxes += paragraphBoxes(*paragraph, setup);
        else
            boxes += tableBoxes(tableOf(block), setup);
    }
    return boxes + plotBoxes(plots, setup);
}

} // namespace miara
