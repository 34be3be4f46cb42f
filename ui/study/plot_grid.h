#pragma once

#include "ui/document.h"

#include <QListWidget>

namespace miara {

/// A small calibration plot for each analyte. Only those in view are calculated.
class PlotGrid : public QListWidget {
    Q_OBJECT

public:
    explicit PlotGrid(Document& document, QWidget* parent = nullptr);

    void setAnalytes(const QList<qsizetype>& analytes);

signals:
    void analyteChosen(qsizetype analyte);

private:
    Document& m_document;
};

} // namespace miara
