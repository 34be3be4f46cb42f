#pragma once

#include "ui/window/new_study.h"

#include <QWidget>

namespace miara {

class StartPage : public QWidget {
    Q_OBJECT

public:
    explicit StartPage(QWidget* parent = nullptr);

signals:
    void newWanted(const miara::NewStudyChoice& choice);
    void planWanted();
    /// Empty to ask for the file.
    void openWanted(const QString& path);
    void folderWanted();
    void controlWanted();
};

} // namespace miara
