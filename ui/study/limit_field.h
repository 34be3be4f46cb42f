#pragma once

#include <QWidget>

class QComboBox;
class QLineEdit;

namespace miara {

/// A limit: its number, and a switch between per cent and the result's unit.
class LimitField : public QWidget {
    Q_OBJECT

public:
    /// `perCent` is where the switch stands while there is no limit.
    LimitField(const QString& name, bool perCent, QWidget* parent = nullptr);

    void display(const QString& limit, const QString& unit);

signals:
    void edited(const QString& limit);

private:
    void report();

    QLineEdit* m_number;
    QComboBox* m_switch;
    QString m_suffix; ///< that says "in the unit"
};

} // namespace miara
