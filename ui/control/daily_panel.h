#pragma once

#include "core/control/imported_runs.h"
#include "core/control/overview.h"
#include "ui/document.h"

#include <QWidget>

class QComboBox;
class QDateEdit;
class QLineEdit;
class QTableWidget;

namespace miara {

/// Every chart on one line, with its state and a cell for today's results.
class DailyPanel : public QWidget {
    Q_OBJECT

public:
    explicit DailyPanel(Document& document, QWidget* parent = nullptr);

    void setStates(const ChartStates& states);
    /// The date and the control material, for an import too.
    [[nodiscard]] RunImportChoices importChoices() const;
    /// The analyst and the instrument, for runs that name none.
    [[nodiscard]] RunMakers makers() const;
    /// Bare numbers go down the charts from the current one. Anything with names is previewed as an import.
    void paste();

signals:
    void importWanted();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void listCharts();
    void filterByMaterial();
    /// −1 after the last.
    [[nodiscard]] int rowAfter(int row) const;
    void moveOn();
    void addRun();

    Document& m_document;
    QDateEdit* m_date;
    QComboBox* m_material;
    QTableWidget* m_table;
    QLineEdit* m_note;
    QLineEdit* m_analyst;
    QLineEdit* m_instrument;
    QDate m_today;
    QList<int> m_replicates;
    QStringList m_listed; ///< the charts' names and materials
};

/// Adds the runs of an import that was previewed, asking what is open. Returns whether they were added.
bool addImportedRuns(QWidget* dialog, Document& document, const Import& import, const Source& source);

} // namespace miara
