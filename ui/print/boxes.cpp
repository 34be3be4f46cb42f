#include "ui/print/boxes.h"

#include "core/export/exports.h"
#include "ui/plot/chart.h"
#include "ui/print/text_box.h"

#include <QPainter>

namespace miara {
namespace {

/// Charts are laid out in pixels; this many page units make one.
constexpr double chartUnit = 7;

QList<Box> headingBoxes(const Heading& heading, Language language) {
    const TextBox text(heading.text.marked(language).left(400),
                       paperFont(heading.level == 0   ? 130
                                 : heading.level == 1 ? 115
                                                      : 98,
                                 true),
                       bodyWidth);
    const bool ruled = heading.level < 2;
    return {{text.height() + (ruled ? 30 : 0), ruled ? 240.0 : 150.0, true, [=](QPainter& painter) {
                 text.draw(painter, {});
                 if (ruled)
                     drawRule(painter, text.height() + 15, heading.level == 0 ? 12 : 6);
             }}};
}

QList<Box> paragraphBoxes(const Paragraph& paragraph, Language language) {
    const Paragraph::Style style = paragraph.style;
    const bool verdict = style == Paragraph::Verdict;
    const double indent = verdict ? 290 : style == Paragraph::Warning ? 130 : style == Paragraph::Formula ? 200 : 0;
    const int size = verdict || style == Paragraph::Formula ? 100 : style == Paragraph::Note ? 78 : 88;
    const TextBox text(paragraph.text.marked(language), paperFont(size, verdict),
                       bodyWidth - indent - (verdict ? 80 : 0));
    if (verdict && text.lines() < 20) {
        const TextBox sign(paragraph.sign().marked(language), paperFont(130, true), indent, Qt::AlignHCenter);
        return {{text.height() + 130, 110, true, [=](QPainter& painter) {
                     text.draw(painter, {indent, 65});
                     sign.draw(painter, {0, 65 + (text.height() - sign.height()) / 2});
                     painter.setPen(QPen(Qt::black, 10, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
                     painter.drawRect(QRectF(5, 0, bodyWidth - 10, text.height() + 130));
                 }}};
    }
    QList<Box> boxes;
    for (int line = 0; line < text.lines(); ++line) {
        const bool wouldBeAlone = line + 1 < text.lines() && (line == 0 || line + 2 == text.lines());
        boxes << Box{text.lineHeight(), line == 0 ? 55.0 : 0.0, wouldBeAlone, [=](QPainter& painter) {
                         text.draw(painter, {indent, 0}, line, 1);
                         if (style == Paragraph::Warning)
                             painter.fillRect(QRectF(20, 0, 25, text.lineHeight()), Qt::black);
                     }};
    }
    return boxes;
}

PlotStyle paperPlotStyle(Language language) {
    return {language, paperFont(11)};
}

Box plotBox(const QList<Plot>& plots, Language language) {
    const double width = (bodyWidth - 150 * (stats::count(plots) - 1)) / stats::count(plots);
    const double needed = chartUnit * neededPlotHeight(plots.front(), paperPlotStyle(language).font);
    const double height = needed > 0 ? std::min(needed, 5600.0) : plots.size() == 1 ? 1700 : 1550;
    QList<TextBox> captions;
    double captionHeight = 0;
    for (const Plot& plot : plots)
        captionHeight = std::max(
            captionHeight,
            captions.emplace_back(plot.title.marked(language).left(200), paperFont(84, true), width).height());
    return {captionHeight + height, 140, false, [=](QPainter& painter) {
                for (qsizetype i = 0; i < plots.size(); ++i) {
                    painter.save();
                    painter.translate(static_cast<double>(i) * (width + 150), 0);
                    captions[i].draw(painter, {});
                    painter.translate(0, captionHeight);
                    painter.scale(chartUnit, chartUnit);
                    paintPlot(painter, {0, 0, width / chartUnit, height / chartUnit}, plots[i],
                              paperPlotStyle(language));
                    painter.restore();
                }
            }};
}

/// Two to a row; of an odd number the first has a row to itself.
QList<Box> plotBoxes(QList<Plot> plots, Language language) {
    const auto isWide = [](const Plot& plot) { return !plot.causes.isEmpty() || !plot.y.categories.isEmpty(); };
    QList<Box> boxes;
    while (!plots.isEmpty()) {
        const qsizetype across = plots.size() % 2 == 1 || isWide(plots[0]) || isWide(plots[1]) ? 1 : 2;
        boxes << plotBox(plots.first(across), language);
        plots.remove(0, across);
    }
    return boxes;
}

} // namespace

void drawRule(QPainter& painter, double y, double thickness, int grey) {
    painter.fillRect(QRectF(0, y - thickness / 2, bodyWidth, thickness), QColor(grey, grey, grey));
}

QList<Box> boxesOf(const QList<Block>& blocks, Language language) {
    QList<Box> boxes;
    QList<Plot> plots;
    for (const Block& block : blocks) {
        if (const auto* plot = std::get_if<Plot>(&block)) {
            plots << *plot;
            continue;
        }
        boxes += plotBoxes(std::exchange(plots, {}), language);
        if (const auto* heading = std::get_if<Heading>(&block)) {
            boxes += headingBoxes(*heading, language);
        } else if (const auto* paragraph = std::get_if<Paragraph>(&block)) {
            boxes += paragraphBoxes(*paragraph, language);
        } else {
            const TableBlock table = tableOf(block);
            // Signatures never stand alone on a page, where they could be put under anything.
            if (table.style == TableBlock::Signatures && !boxes.isEmpty())
                boxes.last().keepWithNext = true;
            boxes += tableBoxes(table, language);
        }
    }
    return boxes + plotBoxes(plots, language);
}

} // namespace miara
