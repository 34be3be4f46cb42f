#pragma once

#include "ui/common/list_view.h"
#include "ui/study/analyte_verdicts.h"

class QCheckBox;

namespace miara {

/// Analytes against characteristics.
class Overview : public ListView {
    Q_OBJECT

public:
    explicit Overview(AnalyteVerdicts& verdicts, QWidget* parent = nullptr);
    void refresh();

signals:
    void stepChosen(qsizetype analyte, const QString& step);

private:
    AnalyteVerdicts& m_verdicts;
    QCheckBox* m_onlyOpen;
    QList<qsizetype> m_analytes;
    QStringList m_steps;
};

} // namespace miara
