#pragma once

#include "ui/study/analyte_verdicts.h"
#include "ui/study/step_editor.h"

class QComboBox;
class QLabel;

class QSplitter;
class QStackedWidget;

namespace miara {

class ListView;
class Notice;
class Overview;
class ResultsPane;
class StepList;

/// An open study: the steps on the left, the chosen one's data and plots in the middle, its results on the right.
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

    void showSetting(const QString& key);
    void focusNextPane();

    void addAnalyte();
    void renameAnalyte();
    void removeAnalyte();

signals:
    void pageChanged();
    /// By the name of its action in the menus.
    void commandWanted(const QString& name);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QWidget* makeNavigation();
    void refresh();
    void refreshAnalytes();
    void refreshTitle();
    void arrange();
    void placePlots();
    void fitWidthToData();
    void follow(const QString& link);
    void refreshBanner();
    void refreshList();

    Document& m_document;
    AnalyteVerdicts m_verdicts;
    QString m_page;
    bool m_dragged = false; ///< the user has divided the page's width
    QList<int> m_sideBySide{520, 560};
    QList<int> m_dataOverPlots; ///< once the user has divided its height
    Notice* m_banner;
    QLabel* m_title;
    QLabel* m_purpose;
    QComboBox* m_analytes;
    StepList* m_steps;
    QStackedWidget* m_pages;
    QSplitter* m_stepPage;
    QSplitter* m_data; ///< the editor, over the plots
    StepEditor* m_editor = nullptr;
    ResultsPane* m_results;
    Overview* m_overview;
    ListView* m_history;
};

} // namespace miara
