#pragma once

#include "ui/print/pagination.h"
#include "ui/print/pdf_navigation.h"

#include <QImage>

class QPagedPaintDevice;

namespace miara {

/// A report broken into A4 pages.
class PagedReport {
public:
    /// Called with the pages done and their number; it may throw Cancelled.
    using Watcher = std::function<void(qsizetype, qsizetype)>;

    PagedReport(Report report, Language language, const Watcher& watcher = {});

    [[nodiscard]] qsizetype pageCount() const { return m_layout.pages.size(); }
    /// `first` and `last` count from 1; 0 for the ends. Throws Problem.
    void print(QPagedPaintDevice& device, const Watcher& watcher = {}, int first = 0, int last = 0) const;
    /// PDF/A-1b with links and bookmarks, written whole or not at all. Throws Problem.
    void writePdf(const QString& path, const Watcher& watcher = {}) const;

private:
    [[nodiscard]] QList<PdfLink> links() const;
    [[nodiscard]] QList<PdfBookmark> bookmarks() const;
    void paintRunningLine(QPainter& painter, qsizetype page) const;
    void paintPage(QPainter& painter, qsizetype page) const;
    void paintHeader(QPainter& painter, qsizetype page) const;

    Report m_report;
    Language m_language;
    QImage m_logo;
    Pagination m_layout;
};

} // namespace miara
