#include "ui/plot/plot_view.h"

#include "core/files/files.h"
#include "ui/common/dialogs.h"
#include "ui/common/preferences.h"
#include "ui/print/text_box.h"

#include <QApplication>
#include <QBuffer>
#include <QClipboard>
#include <QMenu>
#include <QSvgGenerator>
#include <QToolTip>

namespace miara {

PlotView::PlotView(QWidget* parent) : QChartView(parent) {
    setObjectName("plot");
    setRenderHint(QPainter::Antialiasing);
    setRubberBand(QChartView::RectangleRubberBand);
    setFrameShape(QFrame::NoFrame);
    setMinimumHeight(170);
}

PlotStyle PlotView::screenStyle() const {
    const QColor base = palette().color(QPalette::Base);
    const bool dark = base.lightness() < 128;
    QFont small = font();
    small.setPointSizeF(std::max(7.0, font().pointSizeF() * 0.9));
    return {windowLanguage(),
            small,
            palette().color(QPalette::Text),
            dark ? QColor(120, 185, 245) : QColor(23, 86, 140),
            dark ? base.lighter(170) : base.darker(110),
            dark ? QColor(50, 95, 135) : QColor(175, 205, 232),
            base};
}

void PlotView::setPlot(const Plot& plot) {
    m_plot = plot;
    const std::unique_ptr<QChart> old(chart());
    m_chart = new Chart(plot, screenStyle());
    setChart(m_chart);
    setAccessibleName(shown(plot.title));
    viewport()->update();
}

void PlotView::highlight(const CellRef& cell) {
    if (m_chart != nullptr)
        m_chart->highlight(cell);
}

void PlotView::paintEvent(QPaintEvent* event) {
    if (m_plot.causes.isEmpty())
        return QChartView::paintEvent(event);
    QPainter painter(viewport());
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(viewport()->rect(), palette().base());
    paintPlot(painter, viewport()->rect().adjusted(4, 4, -4, -4), m_plot, screenStyle());
}

const PlotPoint* PlotView::pointAt(const QPoint& place) const {
    return m_chart == nullptr ? nullptr : m_chart->pointNear(m_chart->mapFromScene(mapToScene(place)));
}

void PlotView::mousePressEvent(QMouseEvent* event) {
    m_pressed = event->pos();
    QChartView::mousePressEvent(event);
}

void PlotView::mouseMoveEvent(QMouseEvent* event) {
    QChartView::mouseMoveEvent(event);
    const PlotPoint* point = pointAt(event->pos());
    if (point == nullptr)
        return QToolTip::hideText();
    const auto along = [](const PlotAxis& axis, double value) {
        return Text::join(
            {axis.title, axis.categories.isEmpty() ? Text::brief(value, 6) : axis.categories.value(qRound(value))},
            ": ");
    };
    const Text row = point->cell.isValid() ? Text::tr("Row %1").arg(point->cell.row + 1) : Text();
    QToolTip::showText(event->globalPosition().toPoint(),
                       rich(Text::join({row, along(m_plot.x, point->x), along(m_plot.y, point->y)}, "\n")), this);
}

void PlotView::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton)
        return; // The base class would zoom out under the context menu.
    const bool click = (event->pos() - m_pressed).manhattanLength() < QApplication::startDragDistance();
    if (!click)
        return QChartView::mouseReleaseEvent(event);
    setRubberBand(QChartView::NoRubberBand);
    setRubberBand(QChartView::RectangleRubberBand);
    if (const PlotPoint* point = pointAt(event->pos()); point != nullptr && point->cell.isValid())
        emit cellChosen(CellRef(point->cell));
}

void PlotView::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    chart()->zoomReset();
}

void PlotView::zoomBy(double factor, const QPointF& centre) {
    const QRectF area = chart()->plotArea();
    chart()->zoomIn(QRectF(centre + (area.topLeft() - centre) / factor, area.size() / factor));
}

void PlotView::wheelEvent(QWheelEvent* event) {
    zoomBy(event->angleDelta().y() > 0 ? 1.25 : 0.8, event->position());
}

void PlotView::keyPressEvent(QKeyEvent* event) {
    switch (event->key()) {
    case Qt::Key_Plus: return zoomBy(1.25, chart()->plotArea().center());
    case Qt::Key_Minus: return zoomBy(0.8, chart()->plotArea().center());
    case Qt::Key_0: return chart()->zoomReset();
    case Qt::Key_Left: return chart()->scroll(-30, 0);
    case Qt::Key_Right: return chart()->scroll(30, 0);
    case Qt::Key_Up: return chart()->scroll(0, 30);
    case Qt::Key_Down: return chart()->scroll(0, -30);
    default: return QChartView::keyPressEvent(event);
    }
}

void PlotView::contextMenuEvent(QContextMenuEvent* event) {
    QMenu menu;
    menu.addAction(tr("Show the whole plot"), this, [this] { chart()->zoomReset(); });
    menu.addAction(tr("Copy as a picture"), this, [this] { QApplication::clipboard()->setImage(picture()); });
    for (const QString suffix : {"png", "svg"})
        menu.addAction(tr("Save as %1…").arg(suffix.toUpper()), this, [this, suffix] {
            if (const QString path = askSavePath(this, tr("Save the plot"), suffix.toUpper(), suffix);
                !path.isEmpty())
                guarded(this, [&] { exportTo(path); });
        });
    menu.exec(event->globalPos());
}

QSize PlotView::exportSize() const {
    return {720, std::max(440, qRound(neededPlotHeight(m_plot, paperFont(13))))};
}

void PlotView::paintForExport(QPainter& painter) const {
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(QRect({}, exportSize()), Qt::white);
    paintPlot(painter, QRect({}, exportSize()), m_plot, {windowLanguage(), paperFont(13)});
}

QImage PlotView::picture() const {
    constexpr int sharpness = 3;
    QImage image(exportSize() * sharpness, QImage::Format_RGB32);
    QPainter painter(&image);
    painter.scale(sharpness, sharpness);
    paintForExport(painter);
    return image;
}

void PlotView::exportTo(const QString& path) const {
    QBuffer buffer;
    if (path.endsWith(".svg", Qt::CaseInsensitive)) {
        QSvgGenerator svg;
        svg.setOutputDevice(&buffer);
        svg.setSize(exportSize());
        svg.setViewBox(QRect({}, exportSize()));
        svg.setDescription("Miara");
        QPainter painter(&svg);
        paintForExport(painter);
    } else {
        picture().save(&buffer, "PNG");
    }
    writeFile(path, buffer.data());
}

} // namespace miara
