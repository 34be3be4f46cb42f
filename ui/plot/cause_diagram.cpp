#include "ui/plot/cause_diagram.h"

#include <QFontMetricsF>
#include <QPainter>

namespace miara {
namespace {

constexpr qsizetype mostBones = 6;
constexpr double lineSpacing = 1.15;

struct Twig {
    Text text;
    bool isName = false;
};

using Bone = QList<Twig>;

QList<Bone> bonesOf(const Plot& plot) {
    QList<Bone> bones(std::min(mostBones, plot.causes.size()));
    for (qsizetype i = 0; i < plot.causes.size(); ++i) {
        Bone& bone = bones[i * bones.size() / plot.causes.size()];
        bone << Twig{plot.causes[i].name, true};
        for (const Text& part : plot.causes[i].parts)
            bone << Twig{part};
    }
    return bones;
}

/// Even bones lie above the spine, odd ones below.
double linesOnSide(const QList<Bone>& bones, qsizetype side) {
    qsizetype lines = 0;
    for (qsizetype i = side; i < bones.size(); i += 2)
        lines = std::max(lines, bones[i].size());
    return lineSpacing * static_cast<double>(lines) + 2;
}

} // namespace

double causeDiagramLines(const Plot& plot) {
    return linesOnSide(bonesOf(plot), 0) + linesOnSide(bonesOf(plot), 1) + 1;
}

void paintCauses(QPainter& painter, const QRectF& area, const Plot& plot, const PlotStyle& style) {
    const QList<Bone> bones = bonesOf(plot);
    QFont bold = style.font;
    bold.setBold(true);
    const double line = QFontMetricsF(style.font).height();
    const double height = line * causeDiagramLines(plot);
    const double scale = std::min(1.0, area.height() / height);
    const double width = area.width() / scale;
    painter.save();
    painter.translate(area.left(), area.center().y() - scale * height / 2);
    painter.scale(scale, scale);
    painter.setPen(QPen(style.ink, 1.5));
    painter.setBrush(Qt::NoBrush);
    painter.setFont(bold);

    const QString effect =
        QFontMetricsF(bold).elidedText(plot.x.title.plain(style.language), Qt::ElideRight, width / 6);
    const double spine = line * (linesOnSide(bones, 0) + 0.5);
    const double headWidth = QFontMetricsF(bold).horizontalAdvance(effect) + 1.5 * line;
    const QRectF head(width - headWidth - 2, spine - line, headWidth, 2 * line);
    painter.drawRect(head);
    painter.drawText(head, Qt::AlignCenter, effect);
    painter.drawLine(QPointF(line, spine), QPointF(head.left(), spine));
    for (const double side : {-1.0, 1.0})
        painter.drawLine(QPointF(head.left(), spine), QPointF(head.left() - 0.7 * line, spine + 0.3 * side * line));

    const qsizetype columns = (bones.size() + 1) / 2;
    const double pitch = (head.left() - line) / static_cast<double>(columns);
    for (qsizetype i = 0; i < bones.size(); ++i) {
        const bool above = i % 2 == 0;
        const qsizetype column = i / 2;
        const double length = line * (lineSpacing * stats::count(bones[i]) + 1.5);
        const QPointF joint(pitch * static_cast<double>(column + 1), spine);
        const QPointF tip(joint.x() - std::min(0.3 * length, 0.15 * pitch), spine + (above ? -length : length));
        painter.setPen(QPen(style.accent, 1.2));
        painter.drawLine(joint, tip);
        double y = above ? tip.y() + 0.7 * line : spine + 1.8 * line;
        for (const Twig& twig : bones[i]) {
            const double x = std::lerp(joint.x(), tip.x(), (y - spine) / (tip.y() - spine));
            const double room = pitch - 1.5 * line;
            if (twig.isName)
                painter.drawLine(QPointF(x - 0.7 * line, y), QPointF(x, y));
            painter.save();
            painter.setPen(style.ink);
            painter.setFont(twig.isName ? bold : style.font);
            const QString text = QFontMetricsF(twig.isName ? bold : style.font)
                                     .elidedText(twig.text.plain(style.language).simplified(), Qt::ElideRight,
                                                 std::min(room, x - line));
            painter.drawText(QRectF(x - line - room, y - line, room, 2 * line),
                             Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip, text);
            painter.restore();
            y += lineSpacing * line;
        }
    }
    painter.restore();
}

} // namespace miara
