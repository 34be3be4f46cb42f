#include "ui/plot/cause_diagram.h"

#include <QFontMetricsF>
#include <QPainter>
#include <QTextLayout>

namespace miara {
namespace {

/// In heights of the font: between labels, and between the lines of one.
constexpr double labelSpacing = 1.2;
constexpr double wrapSpacing = 0.95;
/// How far a bone may lean, in parts of the distance between bones.
constexpr double greatestLean = 0.12;

QStringList wrappedLines(const QString& text, const QFont& font, double room) {
    QTextLayout layout(text.simplified(), font);
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    layout.setTextOption(option);
    QStringList lines;
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(room);
        lines << layout.text().mid(line.textStart(), line.textLength()).trimmed();
    }
    layout.endLayout();
    return lines;
}

double widestOf(const QStringList& lines, const QFont& font) {
    double widest = 0;
    for (const QString& each : lines)
        widest = std::max(widest, QFontMetricsF(font).horizontalAdvance(each));
    return widest;
}

struct Bone {
    QStringList name;
    QSizeF box; ///< around its name
    QList<QStringList> twigs;
    double length = 0; ///< from the spine to the box
};

/// The diagram laid out at one width. Even bones lie above the spine, odd ones below.
struct Fishbone {
    Fishbone(const Plot& plot, const PlotStyle& style, double width)
        : bold(style.font), line(QFontMetricsF(style.font).height()) {
        bold.setBold(true);
        effect = wrappedLines(plot.x.title.plain(style.language), bold, width / 6);
        const double widest = widestOf(effect, bold);
        head = {width - widest - 1.5 * line - 2, 0, widest + 1.5 * line, line * (stats::count(effect) + 1)};
        const qsizetype columns = (plot.causes.size() + 1) / 2;
        pitch = (head.left() - line) / static_cast<double>(columns);
        const double room = std::max(2 * line, (1 - greatestLean) * pitch - 1.3 * line);
        for (const Cause& cause : plot.causes) {
            Bone& bone = bones.emplace_back();
            bone.name = wrappedLines(cause.name.plain(style.language), bold, room);
            bone.box = {widestOf(bone.name, bold) + line, line * (stats::count(bone.name) + 0.5)};
            bone.length = 1.2 * line;
            for (const Text& part : cause.parts) {
                bone.twigs << wrappedLines(part.plain(style.language), style.font, room);
                bone.length += line * (labelSpacing + wrapSpacing * (stats::count(bone.twigs.last()) - 1));
            }
        }
        spine = reach(0);
        height = spine + reach(1);
        head.moveTop(spine - head.height() / 2);
    }

    [[nodiscard]] double reach(qsizetype side) const {
        double most = head.height() / 2;
        for (qsizetype i = side; i < bones.size(); i += 2)
            most = std::max(most, bones[i].length + bones[i].box.height());
        return most + 0.3 * line;
    }

    QFont bold;
    double line;
    QList<Bone> bones;
    QStringList effect;
    QRectF head;
    double pitch = 0;
    double spine = 0;
    double height = 0;
};

void paintBone(QPainter& painter, const Fishbone& diagram, qsizetype index, const PlotStyle& style) {
    const double line = diagram.line;
    const Bone& bone = diagram.bones[index];
    const bool above = index % 2 == 0;
    const qsizetype column = index / 2;
    // The names of one side stand in a row.
    const double length = diagram.reach(index % 2) - 0.3 * line - bone.box.height();
    const QPointF joint(diagram.pitch * static_cast<double>(column + 1), diagram.spine);
    const QPointF tip(joint.x() - std::min(0.3 * length, greatestLean * diagram.pitch),
                      joint.y() + (above ? -length : length));
    const QPen pen(style.accent, 1.2);
    painter.setPen(pen);
    painter.drawLine(joint, tip);
    const QRectF box(QPointF(tip.x() - std::max(bone.box.width() / 2, bone.box.width() - 0.7 * line),
                             above ? tip.y() - bone.box.height() : tip.y()),
                     bone.box);
    painter.drawRoundedRect(box, 3, 3);
    painter.setPen(style.ink);
    painter.setFont(diagram.bold);
    painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, bone.name.join(u'\n'));
    painter.setFont(style.font);
    double y = above ? tip.y() + line : tip.y() - bone.length + 1.4 * line;
    const auto boneAt = [&] { return std::lerp(joint.x(), tip.x(), (y - joint.y()) / (tip.y() - joint.y())); };
    for (const QStringList& twig : bone.twigs) {
        painter.setPen(pen);
        painter.drawLine(QPointF(boneAt() - 0.7 * line, y), QPointF(boneAt(), y));
        painter.setPen(style.ink);
        for (const QString& text : twig) {
            painter.drawText(QRectF(0, y - line, boneAt() - line, 2 * line),
                             Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip, text);
            y += wrapSpacing * line;
        }
        y += (labelSpacing - wrapSpacing) * line;
    }
}

} // namespace

double causeDiagramHeight(const Plot& plot, const PlotStyle& style, double width) {
    return Fishbone(plot, style, width).height;
}

void paintCauses(QPainter& painter, const QRectF& area, const Plot& plot, const PlotStyle& style) {
    // In smaller type the labels also take fewer lines.
    double scale = 1;
    Fishbone diagram(plot, style, area.width());
    while (scale * diagram.height > area.height() + 0.5 && scale > 0.02) {
        scale *= 0.94;
        diagram = Fishbone(plot, style, area.width() / scale);
    }
    const QRectF& head = diagram.head;
    const double line = diagram.line;
    painter.save();
    painter.translate(area.left(), area.center().y() - scale * diagram.height / 2);
    painter.scale(scale, scale);
    painter.setPen(QPen(style.ink, 1.5));
    painter.setBrush(Qt::NoBrush);
    painter.setFont(diagram.bold);
    painter.drawRect(head);
    painter.drawText(head, Qt::AlignCenter | Qt::TextDontClip, diagram.effect.join(u'\n'));
    const QPointF nose(head.left(), diagram.spine);
    painter.drawLine(QPointF(line, nose.y()), nose);
    for (const double side : {-1.0, 1.0})
        painter.drawLine(nose, nose + QPointF(-0.7 * line, 0.3 * side * line));
    for (qsizetype i = 0; i < diagram.bones.size(); ++i)
        paintBone(painter, diagram, i, style);
    painter.restore();
}

} // namespace miara
