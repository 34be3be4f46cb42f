#pragma once

#include "ui/study/settings_form.h"
#include "ui/table/table_view.h"

class QCheckBox;
class QTabWidget;

namespace miara {

/// The middle of the window: one step's tables and settings.
class StepEditor : public QWidget {
    Q_OBJECT

public:
    StepEditor(Document& document, QString step, QWidget* parent = nullptr);

    /// Null where the step shows no table.
    [[nodiscard]] TableView* currentTable() const;
    void selectCell(const CellRef& cell);

signals:
    void cellSelected(const miara::CellRef& cell);
    void importWanted();

private:
    void addTables();
    void addPlanForms();
    void addSafeguards();
    SettingsForm* newForm();
    SettingsForm* settingsOfStep();
    void refresh();
    void changeSetting(const QString& key, const QString& value);
    void storeSetting(const QString& key, const QString& value);

    Document& m_document;
    QString m_step;
    QTabWidget* m_tabs;
    QCheckBox* m_onlyThisAnalyte;
    QList<SettingsForm*> m_forms;
};

} // namespace miara
