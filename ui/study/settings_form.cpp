#include "ui/study/settings_form.h"

#include "ui/common/block_view.h"
#include "ui/common/dialogs.h"
#include "ui/common/preferences.h"

#include <QCheckBox>
#include <QComboBox>
#include <QEvent>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace miara {

SettingsForm::SettingsForm(QWidget* parent) : QScrollArea(parent) {
    auto* inside = new QWidget;
    auto* outer = new QVBoxLayout(inside);
    m_layout = new QGridLayout;
    outer->addLayout(m_layout);
    outer->addStretch(1);
    m_layout->setColumnStretch(1, 1);
    m_layout->setVerticalSpacing(4);
    setWidget(inside);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
}

void SettingsForm::addHeading(const QString& text) {
    addWidget(new QLabel("<b>" + text.toHtmlEscaped() + "</b>"));
}

void SettingsForm::addWidget(QWidget* widget) {
    m_layout->addWidget(widget, m_layout->rowCount(), 0, 1, 2);
}

QWidget* SettingsForm::makeEditor(const SettingKind& kind) {
    if (kind.type == SettingKind::Flag) {
        auto* box = new QCheckBox(shown(kind.label));
        connect(box, &QCheckBox::clicked, this, [this, &kind](bool on) { report(kind.key, on ? "yes" : "no"); });
        return box;
    }
    if (kind.type == SettingKind::Choose) {
        auto* list = new QComboBox;
        for (const Choice& choice : kind.choices)
            list->addItem(shown(choice.label), choice.id);
        list->setFocusPolicy(Qt::StrongFocus);
        list->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        connect(list, &QComboBox::activated, this,
                [this, &kind, list] { report(kind.key, list->currentData().toString()); });
        return list;
    }
    if (kind.isProse()) {
        auto* text = new QPlainTextEdit;
        text->setTabChangesFocus(true);
        text->setFixedHeight(3 * fontMetrics().lineSpacing() + 12);
        text->setPlaceholderText(shown(kind.help));
        return text;
    }
    auto* line = new QLineEdit;
    connect(line, &QLineEdit::editingFinished, this, [this, &kind, line] {
        if (line->isModified())
            report(kind.key, line->text().trimmed());
    });
    return line;
}

void SettingsForm::addField(const SettingKind& kind) {
    QWidget* editor = makeEditor(kind);
    editor->setObjectName(kind.key);
    editor->setAccessibleName(shown(kind.label));
    editor->installEventFilter(this);
    if (m_fields.isEmpty())
        setFocusProxy(editor);
    QLabel* remark = wrappedLabel({});
    m_fields << Field{&kind, nullptr, editor, remark, {}};
    if (kind.is(SettingKind::Inclusion))
        editor->setStyleSheet("font-weight: bold");
    if (kind.type == SettingKind::Flag) {
        addWidget(editor);
    } else {
        QLabel* label = m_fields.last().label = wrappedLabel(kind.label);
        label->setBuddy(editor);
        if (kind.step == report::step) { // Its pane is narrow.
            addWidget(label);
            addWidget(editor);
        } else {
            label->setFixedWidth(fontMetrics().horizontalAdvance(u'0') * 29);
            m_layout->addWidget(label, m_layout->rowCount(), 0);
            m_layout->addWidget(editor, m_layout->rowCount() - 1, 1);
        }
    }
    m_layout->addWidget(remark, m_layout->rowCount(), 1);
}

void SettingsForm::report(const QString& key, const QString& value) {
    Field& field = *std::ranges::find(m_fields, key, [](const Field& each) { return each.kind->key; });
    // A dialog about this very edit takes the focus, which would report it a second time.
    if (std::exchange(field.value, value) != value)
        emit edited(key, value.isEmpty() ? field.kind->standard : value);
}

bool SettingsForm::eventFilter(QObject* watched, QEvent* event) {
    if (const auto* text = qobject_cast<QPlainTextEdit*>(watched);
        text != nullptr && event->type() == QEvent::FocusOut)
        report(text->objectName(), text->toPlainText().trimmed());
    // Scrolling the form must not change a list that passes under the pointer.
    if (event->type() == QEvent::Wheel && qobject_cast<QComboBox*>(watched) != nullptr) {
        event->ignore();
        return true;
    }
    return QScrollArea::eventFilter(watched, event);
}

void SettingsForm::display(const Content& content, qsizetype analyte,
                           const std::function<bool(const SettingKind&)>& wanted) {
    for (Field& field : m_fields) {
        const SettingKind& kind = *field.kind;
        field.value = content.setting(analyte, kind.key);
        if (auto* box = qobject_cast<QCheckBox*>(field.editor))
            box->setChecked(field.value == "yes");
        if (auto* list = qobject_cast<QComboBox*>(field.editor))
            list->setCurrentIndex(list->findData(field.value));
        if (auto* text = qobject_cast<QPlainTextEdit*>(field.editor);
            text != nullptr && text->toPlainText() != field.value)
            text->setPlainText(field.value);
        if (auto* line = qobject_cast<QLineEdit*>(field.editor)) {
            line->setText(kind.type == SettingKind::Line ? field.value : shown(Text::typed(field.value)));
            if (!line->hasFocus())
                line->setCursorPosition(0);
        }
        const Text fault = kind.fault(field.value);
        const bool exception = analyte != allAnalytes && content.analytes.size() > 1 &&
                               kind.role != SettingKind::Own &&
                               content.analytes[analyte].settings.contains(kind.key);
        const Text remark = !fault.isEmpty()
                                ? Text::join({outcomeSign(Outcome::Fail), fault})
                                : Text::join({exception ? Text::tr("Set for this analyte only.") : Text(),
                                              kind.isProse() ? Text() : kind.help});
        const QColor colour = outcomeColour(fault.isEmpty() ? Outcome::NotApplicable : Outcome::Fail, palette());
        field.remark->setText("<small style='color:" + colour.name() + "'>" + remark.html(windowLanguage()) +
                              "</small>");
        const bool visible = !wanted || wanted(kind);
        field.editor->setVisible(visible);
        if (field.label != nullptr)
            field.label->setVisible(visible);
        field.remark->setVisible(visible && !remark.isEmpty());
    }
}

} // namespace miara
