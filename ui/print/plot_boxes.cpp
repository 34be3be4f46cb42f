#include "core/report/block_layout.h"
#include "ui/plot/chart.h"
#include "ui/print/boxes.h"
#include "ui/print/text_box.h"

#include <QPainter>

namespace miara {
namespace {

/// Charts are laid out in pixels; this many page units make one.
double chartUnit(bool small) {
    return small ? 6.4 : 6.6;
}

Box plotRowBox(const QList<Plot>& row, const PageSetup& setup) {
    const double gap = setup.dense ? 60 : 150;
    const double width = (setup.width - gap * (stats::count(row) - 1)) / stats::count(row);
    const double height = plotHeight(row, width, setup.language, setup.dense);
    QList<TextBox> captions;
    double captionHeight = 0;
    for (const Plot& plot : row) {
        captions.emplace_back(plot.title.marked(setup.language).left(200),
                              paperFont(setup.dense ? smallestType : 84, true), width);
        captionHeight = std::max(captionHeight, captions.last().height());
    }
    return {captionHeight + height, setup.dense ? 50.0 : 120.0, false, [=](QPainter& painter) {
                for (qsizetype i = 0; i < row.size(); ++i) {
                    painter.save();
                    painter.translate(static_cast<double>(i) * (width + gap), 0);
                    captions[i].draw(painter, {});
                    painter.translate(0, captionHeight);
                    paintPaperPlot(painter, {width, height}, row[i], setup.language, setup.dense);
                    painter.restore();
                }
            }};
}

} // namespace

double plotHeight(const QList<Plot>& row, double width, Language language, bool small) {
    const double unit = chartUnit(small);
    double height = !row.front().causes.isEmpty() ? 0 : small ? 800 : row.size() == 1 ? 1180 : 1330;
    // A control chart is what its review is about.
    if (row.front().x.dates)
        height = paperHeight / 3 + 100;
    for (const Plot& plot : row)
        height = std::max(height, unit * neededPlotHeight(plot, paperFont(11), width / unit, language));
    return std::min(height, 5600.0);
}

void paintPaperPlot(QPainter& painter, const QSizeF& size, const Plot& plot, Language language, bool small) {
    painter.scale(chartUnit(small), chartUnit(small));
    Plot shown = plot;
    // A small plot has no room to say more of its limits.
    for (PlotSeries& series : shown.series)
        if (small && series.style == PlotSeries::Limit && series.name.plain(language).size() > 20)
            series.name = Text::tr("limit");
    paintPlot(painter, {{}, size / chartUnit(small)}, shown, {language, paperFont(11)});
}

QList<Box> plotBoxes(const QList<Plot>& plots, const PageSetup& setup) {
    QList<Box> boxes;
    for (const QList<Plot>& row : plotRows(plots, setup.dense, setup.language))
        boxes << plotRowBox(row, setup);
    return boxes;
}

} // namespace miara
