#pragma once

#include <QWidget>

class QToolButton;

namespace miara {

/// A heading that opens and closes what is under it.
class CollapsibleSection : public QWidget {
    Q_OBJECT

public:
    CollapsibleSection(const QString& title, QWidget* body, QWidget* parent = nullptr);

    void setOpen(bool open);
    /// Stands after the title, for what is worth knowing while it is closed.
    void setSummary(const QString& summary);

signals:
    void clicked(bool open);

private:
    QString m_title;
    QToolButton* m_button;
    QWidget* m_body;
};

} // namespace miara
