#pragma once

#include "ui/study/analyte_verdicts.h"

#include <QSplitter>

class QCheckBox;

namespace miara {

class ListView;
class Notice;
class PlotGrid;

/// The study's verdict, then every analyte's key figures with those that fail on top, then their calibrations.
class Overview : public QSplitter {
    Q_OBJECT

public:
    Overview(Document& document, AnalyteVerdicts& verdicts, QWidget* parent = nullptr);
    void refresh();

signals:
    void stepChosen(qsizetype analyte, const QString& step);

private:
    void refreshPlots();

    AnalyteVerdicts& m_verdicts;
    Notice* m_verdict;
    ListView* m_list;
    PlotGrid* m_plots;
    QCheckBox* m_onlyOpen;
    QList<qsizetype> m_analytes; ///< by row
    QStringList m_steps;         ///< by column, after the name
};

} // namespace miara
