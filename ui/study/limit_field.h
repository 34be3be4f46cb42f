#pragma once

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;

namespace miara {

/// A limit: its number or formula, and a switch between per cent and the result's unit where both have a meaning.
class LimitField : public QWidget {
    Q_OBJECT

public:
    /// `perCent` is where the switch stands while there is no limit.
    LimitField(const QString& name, bool perCent, QWidget* parent = nullptr);

    void display(const QString& limit, const QString& unit, bool offersPerCent);
    void setPlaceholder(const QString& text);

signals:
    void edited(const QString& limit);

private:
    void report();

    QLineEdit* m_number;
    QComboBox* m_switch;
    QLabel* m_unit; ///< in place of the switch
    bool m_usuallyPerCent;
    QString m_suffix; ///< that says "in the unit"
};

} // namespace miara
