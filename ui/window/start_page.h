#pragma once

#include <QWidget>

namespace miara {

class StartPage : public QWidget {
    Q_OBJECT

public:
    explicit StartPage(QWidget* parent = nullptr);

signals:
    void newWanted(const QString& preset);
    void planWanted();
    /// A built-in set's id; empty to ask for a file.
    void rulesWanted(const QString& id);
    /// Empty to ask for the file.
    void openWanted(const QString& path);
    void registerWanted();
    void controlWanted();
};

} // namespace miara
