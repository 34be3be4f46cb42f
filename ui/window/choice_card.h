#pragma once

#include <QAbstractButton>

namespace miara {

/// A choice on the start page: an icon, its name, and a line on what it is for.
class ChoiceCard : public QAbstractButton {
public:
    ChoiceCard(QString iconName, const QString& title, const QString& line, QWidget* parent = nullptr);

    [[nodiscard]] QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QString m_icon;
};

} // namespace miara
