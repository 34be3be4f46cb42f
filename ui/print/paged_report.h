#pragma once

#include "ui/print/boxes.h"

#include <QImage>

class QPagedPaintDevice;

namespace miara {

/// A report broken into A4 pages.
class PagedReport {
public:
    /// Called with the pages done and their number; it may throw Cancelled.
    using Watcher = std::function<void(qsizetype, qsizetype)>;

    PagedReport(Report report, Language language, const Watcher& watcher = {});

    [[nodiscard]] qsizetype pageCount() const { return m_pages.size(); }
    /// `first` and `last` count from 1; 0 for the ends. Throws Problem.
    void print(QPagedPaintDevice& device, const Watcher& watcher = {}, int first = 0, int last = 0) const;
    /// PDF/A-1b, written whole or not at all. Throws Problem.
    void writePdf(const QString& path, const Watcher& watcher = {}) const;

private:
    struct PlacedBox {
        double top;
        Box box;
    };
    struct Sheet {
        qsizetype section;
        QList<PlacedBox> boxes;
    };

    [[nodiscard]] QList<Sheet> paginate(qsizetype section) const;
    void paintPage(QPainter& painter, qsizetype page) const;
    void paintHeader(QPainter& painter, qsizetype page) const;

    Report m_report;
    Language m_language;
    QImage m_logo;
    QList<Sheet> m_pages;
};

} // namespace miara
