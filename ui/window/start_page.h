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
    /// Empty to ask for the file.
    void openWanted(const QString& path);
    void registerWanted();
    void controlWanted();
};

} // namespace miara
