#pragma once

#include "ui/common/list_view.h"
#include "ui/document.h"

class QCheckBox;

namespace miara {

/// Analytes against characteristics.
class Overview : public ListView {
    Q_OBJECT

public:
    explicit Overview(Document& document, QWidget* parent = nullptr);

    /// Calculates only the analytes that have changed since the last time.
    void refresh();

signals:
    void stepChosen(qsizetype analyte, const QString& step);

private:
    struct Known {
        Inputs inputs;
        QMap<QString, Text> outcomes;
        bool met = false;
    };

    Document& m_document;
    QCheckBox* m_onlyOpen;
    std::map<QString, Known> m_known;
    QList<qsizetype> m_analytes;
    QStringList m_steps;
};

} // namespace miara
