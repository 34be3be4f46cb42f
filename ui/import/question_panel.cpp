#include "ui/import/question_panel.h"

#include "ui/common/dialogs.h"
#include "ui/common/preferences.h"

#include <QApplication>
#include <QButtonGroup>
#include <QLabel>
#include <QRadioButton>
#include <QScrollBar>
#include <QVBoxLayout>

namespace miara {

QuestionPanel::QuestionPanel(QWidget* parent) : QScrollArea(parent) {
    setObjectName("questions");
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
}

void QuestionPanel::setQuestions(const QList<Question>& questions) {
    const QWidget* focused = QApplication::focusWidget();
    const QString focusedName = focused != nullptr && isAncestorOf(focused) ? focused->objectName() : QString();
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setSpacing(3);
    QWidget* firstOpen = nullptr;
    for (const Question& question : questions) {
        QLabel* label = wrappedLabel(question.text);
        QFont font = label->font();
        font.setBold(question.given.isEmpty());
        label->setFont(font);
        layout->addWidget(label);
        auto* group = new QButtonGroup(page);
        for (const Answer& answer : question.answers) {
            auto* button = new QRadioButton(shown(answer.label).replace("&", "&&"));
            button->setObjectName(question.id + u'=' + answer.id);
            button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
            button->setToolTip("<p>" + answer.label.html(windowLanguage()));
            button->setChecked(answer.id == question.given);
            group->addButton(button);
            layout->addWidget(button);
            connect(button, &QRadioButton::clicked, this,
                    [this, asked = question.id, id = answer.id] { emit answered(asked, id); });
        }
        if (question.given.isEmpty() && firstOpen == nullptr)
            firstOpen = label;
        layout->addSpacing(8);
    }
    layout->addStretch();
    const int position = verticalScrollBar()->value();
    setWidget(page);
    setVisible(!questions.isEmpty());
    verticalScrollBar()->setValue(firstOpen == nullptr ? position : firstOpen->y());
    if (auto* again = page->findChild<QRadioButton*>(focusedName); again != nullptr && !focusedName.isEmpty())
        again->setFocus();
}

} // namespace miara
