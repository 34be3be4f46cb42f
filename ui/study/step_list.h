#pragma once

#include "ui/document.h"

#include <QListWidget>

namespace miara {

/// The pages of a study in groups, each step with its state.
class StepList : public QListWidget {
    Q_OBJECT

public:
    explicit StepList(Document& document, QWidget* parent = nullptr);

    void refresh(const QString& page);

signals:
    void pageChosen(const QString& page);

private:
    Document& m_document;
};

/// Any page but "overview" and "history".
inline bool isStep(const QString& page) {
    return page != "overview" && page != "history";
}

} // namespace miara
