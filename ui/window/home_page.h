#pragma once

#include "core/control/laboratory_status.h"
#include "ui/document.h"

#include <QWidget>

namespace miara {

class ListView;
class Notice;
enum class Output;

/// Asks for the laboratory's folder, and remembers it. Returns whether one was chosen.
bool chooseLaboratoryFolder(QWidget* parent);

/// The laboratory: a row for each method in its folder.
class HomePage : public QWidget {
    Q_OBJECT

public:
    explicit HomePage(Document::Clock clock, QWidget* parent = nullptr);

    void read(Recheck recheck);

signals:
    void openWanted(const QString& path);
    /// By the name of the menu's action.
    void commandWanted(const QString& name);

private:
    QLayout* buildHead();
    void addTools();
    [[nodiscard]] ApprovalContext context() const;
    void showStatus(const LaboratoryStatus& status);
    void open(int row, int column);
    void markChanged();
    void print(Output output);

    Document::Clock m_clock;
    LaboratoryStatus m_status;
    Notice* m_summary;
    ListView* m_list;
    bool m_reading = false;
};

} // namespace miara
