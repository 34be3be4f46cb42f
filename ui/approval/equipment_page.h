#pragma once

#include "core/study/equipment.h"

#include <QWidget>

class QTableWidget;

namespace miara {

/// The laboratory's list of equipment, to be edited.
class EquipmentPage : public QWidget {
public:
    explicit EquipmentPage(const QList<Equipment>& list, QWidget* parent = nullptr);

    /// As typed, and not yet checked.
    [[nodiscard]] QList<Equipment> list() const;

private:
    void addRow(const Equipment& item);

    QTableWidget* m_table;
};

} // namespace miara
