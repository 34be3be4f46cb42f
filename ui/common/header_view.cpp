#include "ui/common/header_view.h"

#include "ui/common/preferences.h"
#include "ui/plot/label.h"

#include <QPainter>
#include <QtMath>

namespace miara {

HeaderView::HeaderView(std::function<Text(int)> heading, QWidget* parent)
    : QHeaderView(Qt::Horizontal, parent), m_heading(std::move(heading)) {
    setSectionsClickable(true);
}

void HeaderView::paintSection(QPainter* painter, const QRect& rect, int section) const {
    QStyleOptionHeader option;
    option.initFrom(this);
    option.rect = rect;
    style()->drawControl(QStyle::CE_HeaderSection, &option, painter, this);
    const bool sorted = isSortIndicatorShown() && sortIndicatorSection() == section;
    const Text heading =
        Text::join({m_heading(section), QString(!sorted                                      ? ""
                                                : sortIndicatorOrder() == Qt::AscendingOrder ? "▴"
                                                                                             : "▾")});
    const PlotLabel label(heading, windowLanguage(), font(), rect.width() - 2);
    painter->setPen(palette().color(QPalette::WindowText));
    label.draw(*painter, QRectF(rect).center() - QPointF(label.width() / 2, 0));
}

QSize HeaderView::sectionSizeFromContents(int section) const {
    return {qCeil(PlotLabel(m_heading(section), windowLanguage(), font()).width()) +
                (isSortIndicatorShown() ? 26 : 12),
            fontMetrics().height() + 10};
}

} // namespace miara
