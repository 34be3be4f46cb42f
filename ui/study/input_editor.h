#pragma once

#include "core/report/analysis.h"
#include "ui/document.h"

#include <QWidget>

class QComboBox;
class QVBoxLayout;
class QLabel;
class QLineEdit;
class QListWidget;

namespace miara {

/// A model's inputs in a list, and for the chosen one the fields that its kind needs.
class InputEditor : public QWidget {
    Q_OBJECT

public:
    InputEditor(Document& document, QString step, QWidget* parent = nullptr);

    void selectCell(const CellRef& cell);

private:
    void refresh();
    void refreshList(const Table& table, const QList<Problem>& faults);
    void refreshFields();
    void change(const std::function<void(Table&, qsizetype row)>& edit);
    void chooseKind(const QString& kind);
    void chooseEquipment();

    Document& m_document;
    QString m_step;
    const ModelStep& m_model;
    const TableKind& m_table;
    QListWidget* m_list;
    QVBoxLayout* m_form;
    QComboBox* m_kind;
    QMap<QString, QLineEdit*> m_fields;
    QMap<QString, QLabel*> m_labels; ///< by role
    QLabel* m_faults;
};

} // namespace miara
