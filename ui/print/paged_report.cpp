#include "ui/print/paged_report.h"

#include "core/files/files.h"
#include "ui/print/text_box.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace miara {
namespace {

constexpr double headerTop = 380;
constexpr double headerHeight = 520;
constexpr double bodyTop = headerTop + headerHeight + 130;
constexpr double footerTop = paperHeight - 500;
constexpr double bodyHeight = footerTop - 90 - bodyTop;

/// The largest type, from `size` down, at which the text fits.
TextBox fitted(const QString& marked, int size, bool bold, const QSizeF& room, Qt::Alignment alignment) {
    for (;; size -= 4) {
        TextBox text(marked, paperFont(size, bold), room.width(), alignment);
        if (text.height() <= room.height() || size <= 40)
            return text;
    }
}

/// PDF/A-1 allows no transparency.
QImage opaqueLogo(const QByteArray& png) {
    const QImage logo = QImage::fromData(png, "PNG");
    if (logo.isNull())
        return {};
    QImage flat(logo.size(), QImage::Format_RGB32);
    flat.fill(Qt::white);
    QPainter(&flat).drawImage(0, 0, logo);
    return flat;
}

} // namespace

PagedReport::PagedReport(Report report, Language language, const Watcher& watcher)
    : m_report(std::move(report)), m_language(language), m_logo(opaqueLogo(m_report.logo)) {
    QList<QList<Sheet>> bySection;
    for (qsizetype section = 0; section < m_report.sections.size(); ++section) {
        if (watcher)
            watcher(section, m_report.sections.size());
        bySection << paginate(section);
    }
    // Only now are the page numbers known. Filling them in cannot change the length of the contents.
    for (Block& block : m_report.sections.front().blocks) {
        auto* contents = std::get_if<TableBlock>(&block);
        if (contents == nullptr || contents->style != TableBlock::Contents)
            continue;
        for (qsizetype row = 0, page = 1; row < contents->rows.size(); ++row)
            contents->rows[row].last() = Text(page += bySection[row].size());
        bySection.front() = paginate(0);
    }
    for (const QList<Sheet>& sheets : bySection)
        m_pages += sheets;
}

QList<PagedReport::Sheet> PagedReport::paginate(qsizetype section) const {
    const QList<Box> boxes = boxesOf(m_report.sections[section].blocks, m_language);
    QList<Sheet> sheets{{section, {}}};
    double y = 0;
    for (qsizetype i = 0; i < boxes.size(); ++i) {
        const Box& box = boxes[i];
        double needed = box.spaceAbove + box.height;
        if (i == 0 || !boxes[i - 1].keepWithNext)
            for (qsizetype next = i + 1;
                 next < boxes.size() && boxes[next - 1].keepWithNext && needed < bodyHeight / 2; ++next)
                needed += boxes[next].spaceAbove + boxes[next].height;
        if (y > 0 && y + needed > bodyHeight) {
            sheets << Sheet{section, {}};
            y = box.header ? box.header->height : 0;
            if (box.header)
                sheets.last().boxes << PlacedBox{0, *box.header};
        } else if (y > 0) {
            y += box.spaceAbove;
        }
        sheets.last().boxes << PlacedBox{y, box};
        y += box.height;
    }
    return sheets;
}

void PagedReport::paintHeader(QPainter& painter, qsizetype page) const {
    const Section& section = m_report.sections[m_pages[page].section];
    const auto centred = [&](const QRectF& cell, const QList<TextBox>& texts) {
        double y = cell.center().y();
        for (const TextBox& text : texts)
            y -= text.height() / 2;
        for (const TextBox& text : texts) {
            text.draw(painter, {cell.left(), y});
            y += text.height();
        }
    };
    const auto marked = [&](const Text& text) { return text.marked(m_language).left(300); };
    constexpr double firstRule = 1600;
    constexpr double secondRule = bodyWidth - 1000;
    QRectF laboratory(50, 20, firstRule - 100, headerHeight - 40);
    if (!m_logo.isNull()) {
        const QSizeF size = QSizeF(m_logo.size()).scaled(480, 420, Qt::KeepAspectRatio);
        painter.drawImage(QRectF(QPointF(50, (headerHeight - size.height()) / 2), size), m_logo);
        laboratory.setLeft(size.width() + 100);
    }
    QList<TextBox> names{fitted(marked(m_report.laboratory), 84, true, {laboratory.width(), 300}, Qt::AlignLeft)};
    if (!m_report.address.isEmpty())
        names << fitted(marked(m_report.address), 68, false, {laboratory.width(), 180}, Qt::AlignLeft);
    if (m_report.laboratory.isEmpty())
        names.front() = TextBox(marked(Text::tr("Laboratory")) + ":\n\n", paperFont(68), laboratory.width());
    centred(laboratory, names);

    const QRectF middle(firstRule + 50, 0, secondRule - firstRule - 100, headerHeight);
    QList<TextBox> titles{fitted(marked(section.title), 108, true, {middle.width(), 290}, Qt::AlignHCenter)};
    if (!m_report.banner.isEmpty())
        titles << fitted(marked(m_report.banner), 92, false, {middle.width(), 200}, Qt::AlignHCenter);
    centred(middle, titles);

    const Text version = section.version.isEmpty() ? Text() : Text::tr("version %1").arg(section.version);
    const Text facts = Text::join(
        {section.number, version, m_report.date, Text::tr("page %1 of %2").arg(page + 1, pageCount())}, "\n");
    const QRectF right(secondRule + 60, 0, bodyWidth - secondRule - 100, headerHeight);
    centred(right, {fitted(marked(facts), 80, false, {right.width(), headerHeight - 40}, Qt::AlignLeft)});
    painter.setPen(QPen(Qt::black, 6, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
    painter.drawRect(QRectF(0, 0, bodyWidth, headerHeight));
    for (const double x : {firstRule, secondRule})
        painter.drawLine(QPointF(x, 0), QPointF(x, headerHeight));
}

void PagedReport::paintPage(QPainter& painter, qsizetype page) const {
    const auto at = [&](double top, const std::function<void(QPainter&)>& paint) {
        painter.save();
        painter.translate(leftMargin, top);
        paint(painter);
        painter.restore();
    };
    at(headerTop, [&](QPainter&) { paintHeader(painter, page); });
    for (const PlacedBox& placed : m_pages[page].boxes)
        at(bodyTop + placed.top, placed.box.paint);
    at(footerTop, [&](QPainter&) {
        drawRule(painter, 0, 4);
        const Text right = Text::join(
            {Text::tr("Fingerprint %1").arg(m_report.fingerprint), "Miara " + programVersion()}, "  ·  ");
        TextBox(m_report.identity.marked(m_language).left(200), paperFont(68), bodyWidth * 0.53)
            .draw(painter, {0, 30});
        TextBox(right.marked(m_language), paperFont(68), bodyWidth * 0.47, Qt::AlignRight)
            .draw(painter, {bodyWidth * 0.53, 30});
    });
}

void PagedReport::print(QPagedPaintDevice& device, const Watcher& watcher, int first, int last) const {
    QPainter painter;
    if (!painter.begin(&device))
        throw Problem(Text::tr("The printer could not be started."));
    const double scale = std::min(device.width() / paperWidth, device.height() / paperHeight);
    painter.scale(scale, scale);
    painter.setRenderHint(QPainter::Antialiasing);
    const qsizetype start = std::max(0, first - 1);
    for (qsizetype page = start; page < (last > 0 ? std::min<qsizetype>(last, pageCount()) : pageCount()); ++page) {
        if (watcher)
            watcher(page, pageCount());
        if (page > start)
            device.newPage();
        paintPage(painter, page);
    }
}

void PagedReport::writePdf(const QString& path, const Watcher& watcher) const {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setPdfVersion(QPagedPaintDevice::PdfVersion_A1b);
    writer.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Portrait, {}});
    writer.setResolution(720);
    writer.setTitle(
        Text::join({m_report.sections.front().title, m_report.method}, ": ").plain(m_language).simplified());
    writer.setCreator("Miara " + programVersion());
    print(writer, watcher);
    writeFile(path, buffer.data());
}

} // namespace miara
