#include "ui/print/paged_report.h"

#include "core/files/files.h"
#include "core/report/block_layout.h"
#include "ui/print/text_box.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace miara {
namespace {

constexpr double headerTop = 330;
constexpr double headerHeight = 440;

/// The largest type, from `size` down, at which the text fits. What is too long for the smallest loses its end.
TextBox fitted(QString marked, int size, bool bold, const QSizeF& room, Qt::Alignment alignment) {
    for (;; size = std::max(smallestType, size - 4)) {
        TextBox text(marked, paperFont(size, bold), room.width(), alignment);
        if (text.height() <= room.height() || marked.size() < 8)
            return text;
        if (size == smallestType)
            marked = marked.left(marked.size() * 9 / 10 - 1) + "…";
    }
}

/// The title, and the number with its version, of every form that the page has a part of.
std::pair<Text, Text> formsOnPage(const QList<Section>& sections, const PaperPage& page) {
    const Section& first = sections[page.firstSection];
    const Section& last = sections[page.lastSection];
    if (first.form == last.form)
        return {first.title, numberAndVersion(first, "\n")};
    return {Text::join({first.title, last.title}, ";\n"),
            Text::join({numberAndVersion(first), numberAndVersion(last)}, "\n")};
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

/// A section at the top of a page is shown with the page's header.
PdfTarget targetOf(const Place& place) {
    return {place.page, place.top > 0 ? (bodyTop + place.top - 60) / 10 : 0};
}

} // namespace

PagedReport::PagedReport(Report report, Language language, const Watcher& watcher)
    : m_report(std::move(report)), m_language(language), m_logo(opaqueLogo(m_report.logo)),
      m_layout(paginate(m_report.sections, language, [&](qsizetype section) {
          if (watcher)
              watcher(section, m_report.sections.size());
      })) {}

QList<PdfLink> PagedReport::links() const {
    QList<PdfLink> all;
    for (qsizetype page = 0; page < pageCount(); ++page)
        for (const auto& [top, box] : m_layout.pages[page].boxes)
            for (const Link& link : box.links)
                if (m_layout.places->contains(link.anchor))
                    all << PdfLink{
                        page,
                        {(QPointF(leftMargin, bodyTop + top) + link.area.topLeft()) / 10, link.area.size() / 10},
                        targetOf(m_layout.places->value(link.anchor))};
    return all;
}

QList<PdfBookmark> PagedReport::bookmarks() const {
    QList<PdfBookmark> all;
    bool inAnalyte = false;
    for (qsizetype i = 0; i < m_report.sections.size(); ++i) {
        const Section& section = m_report.sections[i];
        const auto named = [&](const Text& title) {
            return PdfBookmark{title.plain(m_language).simplified().left(200), targetOf(m_layout.starts[i])};
        };
        if (opensAnalyte(section))
            all << named(section.analyte);
        inAnalyte = opensAnalyte(section) || (inAnalyte && !section.analyte.isEmpty());
        if (i == 0 || !section.anchor.isEmpty())
            (inAnalyte ? all.last().children : all) << named(Text::join({section.number, section.title}, ": "));
    }
    for (PdfBookmark& each : all)
        if (each.children.size() == 1)
            each.children.clear();
    return all;
}

void PagedReport::paintRunningLine(QPainter& painter, qsizetype page) const {
    QStringList analytes;
    for (qsizetype i = m_layout.pages[page].firstSection; i <= m_layout.pages[page].lastSection; ++i)
        if (const QString name = m_report.sections[i].analyte.marked(m_language).simplified();
            !name.isEmpty() && !analytes.contains(name))
            analytes << name;
    const QString named = analytes.isEmpty()
                              ? QString()
                              : Text::tr("Analyte").marked(m_language) + ": " + analytes.join("; ").left(400);
    const double room =
        std::min(bodyWidth - 1200, TextMeasurer().widthsOf(named, paperFont(92, true)).second + 100);
    fitted(named, 92, true, {room, 170}, Qt::AlignLeft).draw(painter, {50, 22});
    fitted(Text(m_report.method.simplified().left(160)).marked(m_language), 74, false,
           {bodyWidth - room - 100, 170}, Qt::AlignRight)
        .draw(painter, {room + 50, 36});
}

void PagedReport::paintHeader(QPainter& painter, qsizetype page) const {
    const auto [title, number] = formsOnPage(m_report.sections, m_layout.pages[page]);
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
    constexpr double firstRule = 1500;
    constexpr double secondRule = bodyWidth - 1120;
    QRectF laboratory(50, 20, firstRule - 100, headerHeight - 40);
    if (!m_logo.isNull()) {
        const QSizeF size = QSizeF(m_logo.size()).scaled(480, 360, Qt::KeepAspectRatio);
        painter.drawImage(QRectF(QPointF(50, (headerHeight - size.height()) / 2), size), m_logo);
        laboratory.setLeft(size.width() + 100);
    }
    QList<TextBox> names{fitted(marked(m_report.laboratory), 84, true, {laboratory.width(), 230}, Qt::AlignLeft)};
    if (!m_report.address.isEmpty())
        names << fitted(marked(m_report.address), smallestType, false, {laboratory.width(), 170}, Qt::AlignLeft);
    if (m_report.laboratory.isEmpty())
        names.front() =
            TextBox(marked(Text::tr("Laboratory")) + ":\n\n", paperFont(smallestType), laboratory.width());
    centred(laboratory, names);

    const QRectF middle(firstRule + 50, 0, secondRule - firstRule - 100, headerHeight);
    QList<TextBox> titles{fitted(marked(title), 104, true, {middle.width(), 270}, Qt::AlignHCenter)};
    if (!m_report.banner.isEmpty())
        titles << fitted(marked(m_report.banner), 88, false, {middle.width(), 170}, Qt::AlignHCenter);
    centred(middle, titles);

    const Text facts = Text::join(
        {number, Text::tr("printed %1").arg(m_report.date), Text::tr("page %1 of %2").arg(page + 1, pageCount())},
        "\n");
    const QRectF right(secondRule + 60, 0, bodyWidth - secondRule - 100, headerHeight);
    centred(right, {fitted(marked(facts), 76, false, {right.width(), headerHeight - 10}, Qt::AlignLeft)});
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
    at(headerTop + headerHeight, [&](QPainter&) { paintRunningLine(painter, page); });
    for (const PlacedBox& placed : m_layout.pages[page].boxes)
        at(bodyTop + placed.top, placed.box.paint);
    at(footerTop, [&](QPainter&) {
        drawRule(painter, 0, bodyWidth, 4);
        const Text right = Text::join(
            {Text::tr("Fingerprint %1").arg(m_report.fingerprint), "Miara " + programVersion()}, "  ·  ");
        TextBox(m_report.identity.marked(m_language).left(200), paperFont(smallestType), bodyWidth * 0.53)
            .draw(painter, {0, 30});
        TextBox(right.marked(m_language), paperFont(smallestType), bodyWidth * 0.47, Qt::AlignRight)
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
    writeFile(path, withNavigation(buffer.data(), links(), bookmarks()));
}

} // namespace miara
