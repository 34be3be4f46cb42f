#include "ui/print/pagination.h"

#include "core/report/block_layout.h"
#include "ui/print/text_box.h"

#include <QPainter>

#include <numeric>

namespace miara {
namespace {

constexpr double bodyHeight = footerTop - 80 - bodyTop;
/// Dense type of 7.4 points comes down to about 6.
constexpr double smallestScale = 0.78;

struct QueuedBox {
    Box box;
    qsizetype section = 0;
    double scale = 1;
    bool opens = false; ///< it stands for its section's start, and at the top of a page the header says it all
};

/// Names a form that begins below the top of a page.
Box formBand(const Section& section, Language language) {
    const TextBox title(section.title.marked(language).left(300), paperFont(112, true), bodyWidth - 1400);
    const TextBox number(numberAndVersion(section).marked(language).left(100), paperFont(84), 1300, Qt::AlignRight);
    const double height = std::max(title.height(), number.height()) + 70;
    return {height, 280, true, [=](QPainter& painter) {
                painter.fillRect(QRectF(0, 0, bodyWidth, height), QColor(232, 232, 232));
                drawRule(painter, 0, bodyWidth, 12);
                title.draw(painter, {45, (height - title.height()) / 2});
                number.draw(painter, {bodyWidth - 1345, (height - number.height()) / 2});
            }};
}

double heightOf(const QList<Box>& boxes) {
    return std::accumulate(boxes.begin(), boxes.end(), 0.0,
                           [](double sum, const Box& box) { return sum + box.spaceAbove + box.height; });
}

/// With the scale at which they are painted. What does not fit a page even at the smallest is fitted to two, if
/// it can be, or keeps its size.
std::pair<QList<Box>, double> fittedBoxes(const Section& section, PageSetup setup) {
    setup.dense = section.onePage;
    const QList<Box> boxes = boxesOf(section.blocks, setup);
    if (!section.onePage || heightOf(boxes) <= bodyHeight)
        return {boxes, 1};
    // A break between pages wastes some room.
    for (const double pages : {1.0, 1.85}) {
        // Lines hold more as the type shrinks, so this is small enough unless it is the smallest.
        const double scale = std::clamp(0.99 * pages * bodyHeight / heightOf(boxes), smallestScale, 1.0);
        PageSetup wider = setup;
        wider.width /= scale;
        if (QList<Box> smaller = scale < 1 ? boxesOf(section.blocks, wider) : boxes;
            scale * heightOf(smaller) <= pages * bodyHeight)
            return {std::move(smaller), scale};
    }
    return {boxes, 1};
}

/// Notes and signatures at the very end, and signatures anywhere, take something of substance with them to a new
/// page.
void tieMinorBoxes(QList<QueuedBox>& run) {
    bool tying = true;
    for (qsizetype i = run.size() - 1; i > 0; --i) {
        tying = run[i].box.keepWithPrevious || (tying && (run[i].box.minor || run[i].opens));
        run[i - 1].box.keepWithNext |= tying;
    }
}

/// Of the boxes from `first` on that go on one page. Of a very long chain, only the end holds together.
double chainHeight(const QList<QueuedBox>& run, qsizetype first) {
    double needed = 0;
    for (qsizetype i = first; i < run.size(); ++i) {
        needed += run[i].scale * (run[i].box.spaceAbove + run[i].box.height);
        if (!run[i].box.keepWithNext)
            break;
        if (needed > bodyHeight / 2)
            return run[first].scale * (run[first].box.spaceAbove + run[first].box.height) +
                   (run[first].box.minor ? 300 : 0);
    }
    return needed;
}

void placeRun(const QList<QueuedBox>& run, Pagination& made) {
    made.pages << PaperPage{run.front().section};
    double y = 0;
    for (qsizetype i = 0; i < run.size(); ++i) {
        const auto& [box, section, scale, opens] = run[i];
        if (y > 0 && y + chainHeight(run, i) > bodyHeight) {
            made.pages << PaperPage{section};
            y = box.header ? scale * box.header->height : 0;
            if (box.header)
                made.pages.last().boxes << PlacedBox{0, scale, *box.header};
        } else if (y > 0) {
            y += scale * box.spaceAbove;
        }
        made.pages.last().lastSection = section;
        if (opens)
            made.starts << Place{made.pages.size() - 1, y};
        if (opens && (y == 0 || !box.paint))
            continue;
        made.pages.last().boxes << PlacedBox{y, scale, box};
        y += scale * box.height;
    }
}

} // namespace

Pagination paginate(const QList<Section>& sections, Language language,
                    const std::function<void(qsizetype)>& watcher) {
    const auto places = std::make_shared<Places>();
    const PageSetup setup{.language = language, .places = places};
    Pagination made{.places = places};
    QList<QueuedBox> run;
    for (qsizetype i = 0; i < sections.size(); ++i) {
        watcher(i);
        const Section& section = sections[i];
        const bool anotherForm = !run.isEmpty() && section.form != sections[i - 1].form;
        run << QueuedBox{anotherForm ? formBand(section, language) : Box{.keepWithNext = true}, i, 1, true};
        const auto [boxes, scale] = fittedBoxes(section, setup);
        for (const Box& box : boxes)
            run << QueuedBox{box, i, scale};
        if (i + 1 < sections.size() && sections[i + 1].runsOn)
            continue;
        tieMinorBoxes(run);
        placeRun(std::exchange(run, {}), made);
    }
    for (qsizetype i = 0; i < sections.size(); ++i)
        if (!sections[i].anchor.isEmpty())
            places->insert(sections[i].anchor, made.starts[i]);
    return made;
}

} // namespace miara
