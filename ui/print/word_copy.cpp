#include "ui/print/word_copy.h"

#include "core/export/docx_export.h"
#include "ui/print/boxes.h"

#include <QBuffer>
#include <QImage>
#include <QPainter>

namespace miara {

void writeWordCopy(const QString& path, const Report& report, Language language, Progress* progress) {
    const auto paint = [&](const QList<Plot>& row, qsizetype index, double points, bool small) {
        constexpr double dotsPerUnit = 240 / 720.0;
        const QSizeF size(10 * points, plotHeight(row, 10 * points, language, small));
        QImage image((size * dotsPerUnit).toSize(), QImage::Format_RGB32);
        image.fill(Qt::white);
        QPainter painter(&image);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.scale(dotsPerUnit, dotsPerUnit);
        paintPaperPlot(painter, size, row[index], language, small);
        painter.end();
        QBuffer png;
        image.convertToFormat(QImage::Format_Grayscale8).save(&png, "PNG");
        return Picture{png.data(), size.height() / 10};
    };
    writeDocx(path, report, language, paint, progress);
}

} // namespace miara
