#pragma once

#include "core/report/analysis.h"
#include "ui/document.h"

#include <QWidget>

class QLabel;
class QPlainTextEdit;

namespace miara {

/// A budget's formula: it lists the inputs as they are typed, and points at a mistake.
class ModelEditor : public QWidget {
    Q_OBJECT

public:
    ModelEditor(Document& document, QString step, QWidget* parent = nullptr);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void refresh();
    void check();
    void commit();
    void copyToOthers();
    void useTemplate(const QString& name);

    Document& m_document;
    QString m_step;
    const ModelStep& m_model;
    QString m_stored;
    QPlainTextEdit* m_text;
    QLabel* m_status;
    QWidget* m_copy = nullptr;
};

} // namespace miara
