#pragma once

#include "ui/table/table_view.h"

class QTabWidget;

namespace miara {

class CollapsibleSection;
class StudySettings;

/// One step's tables and settings.
class StepEditor : public QWidget {
    Q_OBJECT

public:
    StepEditor(Document& document, QString step, QWidget* parent = nullptr);

    /// Whether it has more than settings to show.
    [[nodiscard]] bool needsRoom() const;
    /// Whether a model or open settings leave a low window no room for plots under it.
    [[nodiscard]] bool isTall() const;
    /// That shows every filled column of the table on view.
    [[nodiscard]] int widthForData() const;
    /// Null where the step shows no table.
    [[nodiscard]] TableView* currentTable() const;
    void selectCell(const CellRef& cell);
    /// Brings that setting's field into view, and gives it the focus.
    void showSetting(const QString& key);

signals:
    void cellSelected(const miara::CellRef& cell);
    void importWanted();
    void roomChanged();

private:
    void addTables();
    void addQuestions();
    void addSettings();
    void refresh();

    Document& m_document;
    QString m_step;
    QTabWidget* m_tabs;
    StudySettings* m_settings = nullptr;
    CollapsibleSection* m_fold = nullptr;
};

} // namespace miara
