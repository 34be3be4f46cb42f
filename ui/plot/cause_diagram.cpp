#include "ui/plot/cause_diagram.h"

#include <QFontMetricsF>
#include <QPainter>
#include <QTextLayout>

namespace miara {
namespace {

constexpr qsizetype mostBones = 6;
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

struct Twig {
    QStringList lines;
    bool isName = false;
};

struct Bone {
    QList<Twig> twigs;
    double height = 0; ///< of its labels
};

/// The diagram laid out at one width. Even bones lie above the spine, odd ones below.
struct Fishbone {
    Fishbone(const Plot& plot, const PlotStyle& style, double width)
        : bold(style.font), line(QFontMetricsF(style.font).height()),
          bones(std::min(mostBones, plot.causes.size())) {
        bold.setBold(true);
        effect = wrappedLines(plot.x.title.plain(style.language), bold, width / 6);
        double widest = 0;
        for (const QString& each : std::as_const(effect))
            widest = std::max(widest, QFontMetricsF(bold).horizontalAdvance(each));
        head = {width - widest - 1.5 * line - 2, 0, widest + 1.5 * line, line * (stats::count(effect) + 1)};
        const qsizetype columns = (bones.size() + 1) / 2;
        pitch = (head.left() - line) / static_cast<double>(columns);
        const double room = std::max(2 * line, (1 - greatestLean) * pitch - 1.3 * line);
        for (qsizetype i = 0; i < plot.causes.size(); ++i) {
            Bone& bone = bones[i * bones.size() / plot.causes.size()];
            const auto add = [&](const Text& text, bool isName) {
                bone.twigs << Twig{wrappedLines(text.plain(style.language), isName ? bold : style.font, room),
                                   isName};
                bone.height += line * (labelSpacing + wrapSpacing * (stats::count(bone.twigs.last().lines) - 1));
            };
            add(plot.causes[i].name, true);
            for (const Text& part : plot.causes[i].parts)
                add(part, false);
        }
        spine = reach(0);
        height = spine + reach(1);
        head.moveTop(spine - head.height() / 2);
    }

    [[nodiscard]] double reach(qsizetype side) const {
        double most = head.height() / 2 - 2 * line;
        for (qsizetype i = side; i < bones.size(); i += 2)
            most = std::max(most, bones[i].height);
        return most + 2.2 * line;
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
    const double length = bone.height + 1.5 * line;
    const QPointF joint(diagram.pitch * static_cast<double>(column + 1), diagram.spine);
    const QPointF tip(joint.x() - std::min(0.3 * length, greatestLean * diagram.pitch),
                      joint.y() + (above ? -length : length));
    const QPen pen(style.accent, 1.2);
    painter.setPen(pen);
    painter.drawLine(joint, tip);
    double y = above ? tip.y() + 0.7 * line : joint.y() + 1.8 * line;
    const auto boneAt = [&] { return std::lerp(joint.x(), tip.x(), (y - joint.y()) / (tip.y() - joint.y())); };
    for (const Twig& twig : bone.twigs) {
        painter.setPen(pen);
        if (twig.isName)
            painter.drawLine(QPointF(boneAt() - 0.7 * line, y), QPointF(boneAt(), y));
        painter.setPen(style.ink);
        painter.setFont(twig.isName ? diagram.bold : style.font);
        for (const QString& text : twig.lines) {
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
