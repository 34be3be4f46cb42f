#pragma once

#include <QList>
#include <QString>

class QWidget;

// The ways to begin a study, which the start page and File > New both offer.
namespace miara {

struct NewStudyChoice {
    QString name{};   ///< of its card
    QString preset{}; ///< empty for a rule set
    QString rules{};  ///< a built-in set's id; empty to ask for a file
    QString icon{};
    QString title{};
    QString line{};
};

/// With a calibration curve or without, one's own or a standard's.
QList<NewStudyChoice> kindsOfMethod();
QList<NewStudyChoice> guidelinesAndRuleSets();

/// One with no name if cancelled.
NewStudyChoice askKindOfStudy(QWidget* parent);

} // namespace miara
