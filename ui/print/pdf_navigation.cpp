#include "ui/print/pdf_navigation.h"

// Qpdf 11 otherwise warns about a class that it has retired.
#define POINTERHOLDER_TRANSITION 4
#include <qpdf/Buffer.hh>
#include <qpdf/QPDF.hh>
#include <qpdf/QPDFWriter.hh>

namespace miara {
namespace {

using PdfObject = QPDFObjectHandle;

class Navigation {
public:
    explicit Navigation(QPDF& document)
        : m_document(document), m_pages(document.getAllPages()),
          m_height(m_pages.front().getKey("/MediaBox").getArrayAsRectangle().ury) {}

    void addLink(const PdfLink& link) {
        // PDF/A-1 wants every annotation flagged for printing (ISO 19005-1, 6.5.3); without a border nothing
        // prints.
        PdfObject annotation = PdfObject::parse("<< /Type /Annot /Subtype /Link /F 4 /Border [0 0 0] >>");
        annotation.replaceKey(
            "/Rect", PdfObject::newArray(std::vector{real(link.area.left()), real(m_height - link.area.bottom()),
                                                     real(link.area.right()), real(m_height - link.area.top())}));
        annotation.replaceKey("/Dest", destination(link.target));
        PdfObject& page = m_pages.at(static_cast<std::size_t>(link.page));
        if (!page.getKey("/Annots").isArray())
            page.replaceKey("/Annots", PdfObject::newArray());
        page.getKey("/Annots").appendItem(m_document.makeIndirectObject(annotation));
    }

    void addOutline(const QList<PdfBookmark>& bookmarks) {
        PdfObject outline = m_document.makeIndirectObject(PdfObject::parse("<< /Type /Outlines >>"));
        addChildren(outline, bookmarks, true);
        m_document.getRoot().replaceKey("/Outlines", outline);
        if (bookmarks.size() > 1)
            m_document.getRoot().replaceKey("/PageMode", PdfObject::newName("/UseOutlines"));
    }

private:
    /// Through text, so that no locale has a say in the decimal mark.
    static PdfObject real(double value) {
        return PdfObject::newReal(QByteArray::number(value, 'f', 1).toStdString());
    }

    [[nodiscard]] PdfObject destination(const PdfTarget& target) const {
        return PdfObject::newArray(std::vector{m_pages.at(static_cast<std::size_t>(target.page)),
                                               PdfObject::newName("/XYZ"), PdfObject::newNull(),
                                               real(m_height - target.top), PdfObject::newNull()});
    }

    void addChildren(PdfObject& parent, const QList<PdfBookmark>& bookmarks, bool open) {
        PdfObject previous;
        for (const PdfBookmark& bookmark : bookmarks) {
            PdfObject item = m_document.makeIndirectObject(PdfObject::newDictionary());
            item.replaceKey("/Title", PdfObject::newUnicodeString(bookmark.title.toStdString()));
            item.replaceKey("/Parent", parent);
            item.replaceKey("/Dest", destination(bookmark.target));
            if (parent.hasKey("/First")) {
                item.replaceKey("/Prev", previous);
                previous.replaceKey("/Next", item);
            } else {
                parent.replaceKey("/First", item);
            }
            parent.replaceKey("/Last", item);
            parent.replaceKey("/Count", PdfObject::newInteger(open ? bookmarks.size() : -bookmarks.size()));
            addChildren(item, bookmark.children, false);
            previous = item;
        }
    }

    QPDF& m_document;
    std::vector<PdfObject> m_pages;
    double m_height;
};

} // namespace

QByteArray withNavigation(const QByteArray& pdf, const QList<PdfLink>& links, const QList<PdfBookmark>& bookmarks) {
    QPDF document;
    document.processMemoryFile("protocol", pdf.constData(), static_cast<std::size_t>(pdf.size()));
    Navigation navigation(document);
    for (const PdfLink& link : links)
        navigation.addLink(link);
    navigation.addOutline(bookmarks);
    QPDFWriter writer(document);
    writer.setOutputMemory();
    // PDF/A-1 knows no object streams, wants its metadata unfiltered, and a line's end before each "endstream".
    writer.setObjectStreamMode(qpdf_o_disable);
    writer.setStreamDataMode(qpdf_s_preserve);
    writer.setNewlineBeforeEndstream(true);
    writer.write();
    const std::shared_ptr<Buffer> written = writer.getBufferSharedPointer();
    return {static_cast<const char*>(static_cast<const void*>(written->getBuffer())),
            static_cast<qsizetype>(written->getSize())};
}

} // namespace miara
