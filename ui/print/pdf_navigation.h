#pragma once

#include <QList>
#include <QRectF>
#include <QString>

// Links and bookmarks, which QPdfWriter cannot write. Places are in points from a page's top left corner.
namespace miara {

struct PdfTarget {
    qsizetype page = 0; ///< from 0
    double top = 0;
};

struct PdfLink {
    qsizetype page = 0;
    QRectF area{};
    PdfTarget target{};
};

struct PdfBookmark {
    QString title{};
    PdfTarget target{};
    QList<PdfBookmark> children{};
};

/// The same pages, and PDF/A-1 if they were.
QByteArray withNavigation(const QByteArray& pdf, const QList<PdfLink>& links, const QList<PdfBookmark>& bookmarks);

} // namespace miara
