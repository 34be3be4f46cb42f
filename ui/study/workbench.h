#pragma once

#include "ui/study/analyte_verdicts.h"
#include "ui/study/step_editor.h"

class QComboBox;
class QLabel;
class QListWidget;
class QSplitter;
class QStackedWidget;

namespace miara {

class ListView;
class Overview;
class ResultsPane;

/// An open study: the steps on the left, the chosen one's data in the middle, its results on the right.
class Workbench : public QWidget {
    Q_OBJECT

public:
    explicit Workbench(Document& document, QWidget* parent = nullptr);

    /// A step's id, "overview" or "history".
    [[nodiscard]] const QString& page() const { return m_page; }
    void showPage(const QString& page);
    /// The form that prints what is on view.
    [[nodiscard]] QString form() const;
    [[nodiscard]] TableView* currentTable() const;
    void selectCell(const CellRef& cell);

    void focusNextPane();

    void addAnalyte();
    void renameAnalyte();
    void removeAnalyte();

signals:
    void pageChanged();
    void importWanted();

private:
    QWidget* makeNavigation();
    void refresh();
    void refreshAnalytes();
    void refreshSteps();
    void refreshBanner();
    void refreshList();

    Document& m_document;
    AnalyteVerdicts m_verdicts;
    QString m_page;
    QList<int> m_usualSizes;
    QLabel* m_banner;
    QComboBox* m_analytes;
    QListWidget* m_steps;
    QStackedWidget* m_pages;
    QSplitter* m_stepPage;
    StepEditor* m_editor = nullptr;
    ResultsPane* m_results;
    Overview* m_overview;
    ListView* m_history;
};

} // namespace miara
