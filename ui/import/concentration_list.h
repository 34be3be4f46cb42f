#pragma once

#include <QMap>
#include <QTableWidget>

namespace miara {

/// The standards' names, each with a cell in which to type its concentration. Enter moves down.
class ConcentrationList : public QTableWidget {
    Q_OBJECT

public:
    explicit ConcentrationList(QWidget* parent = nullptr);

    /// Keeps the cursor, and an open editor, where the names are the same as before.
    void setSamples(const QStringList& names, const QMap<QString, QString>& typed);

signals:
    void typed(const QString& sample, const QString& concentration);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void pasteDown();

    QStringList m_names;
};

} // namespace miara
