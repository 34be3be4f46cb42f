#include "ui/study/plot_grid.h"

#include "core/report/analysis.h"
#include "ui/common/preferences.h"
#include "ui/common/theme.h"
#include "ui/plot/plot_view.h"

#include <QPainter>
#include <QStyledItemDelegate>

namespace miara {
namespace {

class SmallPlotDelegate : public QStyledItemDelegate {
public:
    SmallPlotDelegate(Document& document, QObject* parent) : QStyledItemDelegate(parent), m_document(document) {
        connect(&document, &Document::changed, this, [this] { m_known.clear(); });
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const override {
        return QSize(11, 7) * option.fontMetrics.height();
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const auto analyte = index.data(Qt::UserRole).value<qsizetype>();
        if (analyte >= m_document.content().analytes.size())
            return;
        const auto& [state, plot] = smallPlotOf(analyte);
        const QRect area = option.rect.adjusted(6, 4, -4, -2);
        painter->save();
        painter->setPen(QPen(accentColour(option.palette), 2));
        if (option.state.testFlag(QStyle::State_HasFocus))
            painter->drawRect(option.rect.adjusted(1, 1, -1, -1));
        stateIcon(state, option.palette).paint(painter, area.left(), area.top() + 2, 14, 14);
        painter->setPen(option.palette.color(QPalette::Text));
        painter->drawText(
            area.adjusted(20, 0, 0, 0), Qt::AlignTop,
            option.fontMetrics.elidedText(index.data().toString(), Qt::ElideRight, area.width() - 20));
        PlotStyle style = screenPlotStyle(*option.widget);
        style.bare = true;
        style.font.setPointSizeF(0.8 * QFontInfo(style.font).pointSizeF());
        painter->setRenderHint(QPainter::Antialiasing);
        if (!plot.series.isEmpty())
            paintPlot(*painter, area.adjusted(0, option.fontMetrics.height(), 0, 0), plot, style);
        painter->restore();
    }

private:
    const std::pair<StepState, Plot>& smallPlotOf(qsizetype analyte) const {
        if (const auto known = m_known.constFind(analyte); known != m_known.constEnd())
            return *known;
        const QString& step = tableOfShape(Shape::Standards).step;
        Evaluator evaluator = evaluatorFor(m_document.trustedStudy(), analyte, {.monteCarlo = false});
        std::pair found(evaluator.ifPlanned(step).state(), Plot());
        for (const Block& block :
             found.first == StepState::NoData ? QList<Block>() : describeStep(evaluator, step, Medium::Screen))
            if (std::holds_alternative<Plot>(block) && found.second.series.isEmpty())
                found.second = std::get<Plot>(block);
        found.second.series.removeIf([](const PlotSeries& series) {
            return series.style == PlotSeries::Dashed || series.style == PlotSeries::Dotted;
        });
        return *m_known.insert(analyte, found);
    }

    Document& m_document;
    mutable QHash<qsizetype, std::pair<StepState, Plot>> m_known;
};

} // namespace

PlotGrid::PlotGrid(Document& document, QWidget* parent) : QListWidget(parent), m_document(document) {
    setObjectName("plotGrid");
    setAccessibleName(tr("Calibrations"));
    setItemDelegate(new SmallPlotDelegate(document, this));
    setFlow(LeftToRight);
    setWrapping(true);
    setResizeMode(Adjust);
    setUniformItemSizes(true);
    setVerticalScrollMode(ScrollPerPixel);
    connect(this, &QListWidget::itemActivated, this, [this](const QListWidgetItem* item) {
        emit analyteChosen(item->data(Qt::UserRole).value<qsizetype>());
    });
}

void PlotGrid::setAnalytes(const QList<qsizetype>& analytes) {
    clear();
    for (const qsizetype analyte : analytes)
        (new QListWidgetItem(m_document.content().analytes[analyte].name, this))
            ->setData(Qt::UserRole, QVariant::fromValue(analyte));
}

} // namespace miara
