#include "ui/study/settings_form.h"

#include "core/study/inputs.h"
#include "core/study/legal_limit.h"
#include "core/study/scale.h"
#include "core/text/written_count.h"
#include "ui/common/block_view.h"
#include "ui/common/dialogs.h"
#include "ui/common/preferences.h"
#include "ui/study/limit_field.h"

#include <QCheckBox>
#include <QComboBox>
#include <QEvent>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace miara {
namespace {

QString fallbackOf(const SettingKind& kind, const Content& content, qsizetype analyte) {
    try {
        return shown(kind.shown(kind.fallback(Inputs(content, std::max<qsizetype>(analyte, 0)))));
    } catch (const Problem&) {
        return {}; // The setting at fault says so itself.
    }
}

/// What describes the method is plainly for all its analytes, and needs the room of the label that would say so.
bool describesMethod(const SettingKind& kind) {
    return kind.role == SettingKind::Common && kind.step == plan::step;
}

/// A check box does not wrap its text by itself.
QString inLinesOf(qsizetype length, QString text) {
    for (qsizetype start = 0; text.size() - start > length;) {
        const qsizetype space = text.lastIndexOf(u' ', start + length);
        if (space < start)
            break;
        text[space] = u'\n';
        start = space + 1;
    }
    return text;
}

} // namespace

SettingsForm::SettingsForm(QWidget* parent) : QScrollArea(parent) {
    auto* inside = new QWidget;
    auto* outer = new QVBoxLayout(inside);
    m_layout = new QGridLayout;
    outer->setContentsMargins(4, 6, 8, 6);
    outer->addLayout(m_layout);
    outer->addStretch(1);
    inside->setMaximumWidth(125 * fontMetrics().horizontalAdvance(u'0'));
    m_layout->setColumnStretch(1, 1);
    m_layout->setVerticalSpacing(4);
    setWidget(inside);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
}

QSize SettingsForm::sizeHint() const {
    return {widget()->sizeHint().width(), std::min(widget()->sizeHint().height(), 15 * fontMetrics().height())};
}

bool SettingsForm::showsAny() const {
    return std::ranges::any_of(m_fields, [](const Field& field) { return !field.editor->isHidden(); });
}

int SettingsForm::heightNeeded() const {
    // Before the page is laid out its width is not known, and half a small screen is the least that it gets.
    const int least = isSmallScreen() ? 44 : 60;
    return widget()->layout()->totalHeightForWidth(
        std::max(width(), least * fontMetrics().horizontalAdvance(u'0')));
}

bool SettingsForm::hasFault() const {
    return std::ranges::any_of(m_fields, [](const Field& field) {
        return !field.editor->isHidden() && !field.kind->fault(field.value).isEmpty();
    });
}

void SettingsForm::addHeading(const QString& text) {
    auto* label = new QLabel("<b>" + text.toHtmlEscaped() + "</b>");
    label->setForegroundRole(QPalette::Link);
    label->setContentsMargins(0, m_fields.isEmpty() ? 0 : 8, 0, 0);
    addWidget(label);
    m_heading = label;
}

SettingsForm::Field& SettingsForm::fieldOf(const QString& key) {
    return *std::ranges::find(m_fields, key, [](const Field& each) { return each.kind->key; });
}

QWidget* SettingsForm::makeScope(const SettingKind& kind) {
    if (kind.role == SettingKind::Common || kind.role == SettingKind::Own || kind.is(SettingKind::PerAnalyte)) {
        QLabel* label = quietLabel({});
        label->setWordWrap(false);
        return label;
    }
    auto* list = new QComboBox;
    list->setObjectName(kind.key + ".scope");
    list->setAccessibleName(tr("For which analytes"));
    list->addItems({{}, {}});
    list->setFocusPolicy(Qt::StrongFocus);
    list->setFixedWidth(17 * fontMetrics().horizontalAdvance(u'0'));
    list->installEventFilter(this);
    connect(list, &QComboBox::activated, this, [this, &kind](int index) {
        fieldOf(kind.key).scopeChosen = true;
        if (std::exchange(fieldOf(kind.key).own, index == 1) && index == 0)
            emit sharingWanted(kind.key);
    });
    return list;
}

void SettingsForm::displayScope(Field& field, const Content& content, qsizetype analyte) {
    const QString& key = field.kind->key;
    const auto only = [&] { return tr("only %1").arg(content.analytes[analyte].name); };
    if (auto* label = qobject_cast<QLabel*>(field.scope)) {
        field.own = field.kind->role != SettingKind::Common;
        return label->setText(rich(fontMetrics().elidedText(field.own ? only() : tr("all analytes"), Qt::ElideRight,
                                                            17 * fontMetrics().horizontalAdvance(u'0'))));
    }
    const qsizetype exceptions =
        std::ranges::count_if(content.analytes, [&](const Analyte& each) { return each.settings.contains(key); });
    field.own = content.analytes[analyte].settings.contains(key) ||
                (field.own && m_analyte == content.analytes[analyte].name) ||
                (listsLevels(*field.kind) && field.value.isEmpty() && !field.scopeChosen);
    auto* list = qobject_cast<QComboBox*>(field.scope);
    list->setItemText(0, exceptions > 0 && !field.own ? tr("all but %1").arg(exceptions) : tr("all analytes"));
    list->setItemText(1, only());
    list->setCurrentIndex(field.own ? 1 : 0);
}

void SettingsForm::addWidget(QWidget* widget) {
    m_layout->addWidget(widget, m_layout->rowCount(), 0, 1, 3);
}

QWidget* SettingsForm::makeEditor(const SettingKind& kind) {
    if (kind.type == SettingKind::Flag) {
        auto* box = new QCheckBox(shown(kind.label));
        box->setToolTip(rich(kind.label));
        if (m_narrow && isSmallScreen())
            box->setText(inLinesOf(24, box->text()));
        connect(box, &QCheckBox::clicked, this,
                [this, &kind](bool on) { report(kind.key, on != fieldOf(kind.key).denies ? "yes" : "no"); });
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
    if (kind.type == SettingKind::Limit) {
        auto* limit = new LimitField(kind.key, !kind.is(SettingKind::UsuallyInUnit));
        connect(limit, &LimitField::edited, this, [this, &kind](const QString& value) { report(kind.key, value); });
        limit->findChild<QComboBox*>()->installEventFilter(this);
        return limit;
    }
    if (kind.isProse()) {
        auto* text = new QPlainTextEdit;
        text->setTabChangesFocus(true);
        text->setFixedHeight((kind.type == SettingKind::Paragraph ? 2 : 3) * fontMetrics().lineSpacing() + 14);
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
    QWidget* focused =
        editor->focusProxy() != nullptr && kind.type == SettingKind::Limit ? editor->focusProxy() : editor;
    focused->setObjectName(kind.key);
    focused->setAccessibleName(shown(kind.label));
    editor->installEventFilter(this);
    if (m_fields.isEmpty())
        setFocusProxy(editor);
    Field& field =
        m_fields.emplace_back(Field{&kind, nullptr, editor, wrappedLabel({}), makeScope(kind), false, {}});
    field.heading = m_heading;
    int row = m_layout->rowCount();
    if (kind.is(SettingKind::Inclusion))
        editor->setFont(boldFont(font()));
    if (kind.type == SettingKind::Flag) {
        m_layout->addWidget(editor, row, 0, 1, 2);
    } else {
        field.label = wrappedLabel(
            kind.is(SettingKind::Essential) ? Text::join({kind.label, QString("*")}, "\u00a0") : kind.label);
        field.label->setBuddy(editor);
        const int columns = describesMethod(kind) ? 2 : 1;
        if (describesMethod(kind) && kind.is(SettingKind::Essential)) {
            m_layout->addWidget(field.label, row, 0, 1, 3);
            m_layout->addWidget(editor, ++row, 0, 1, 3);
            m_layout->addWidget(field.remark, row + 1, 0, 1, 3);
            return field.scope->setParent(widget());
        }
        if (m_narrow &&
            (isSmallScreen() || kind.isProse() ||
             std::ranges::any_of(kind.choices, [](const Choice& each) { return shown(each.label).size() > 12; }))) {
            m_layout->addWidget(field.label, row, 0, 1, 3);
            m_layout->addWidget(editor, ++row, 0, 1, 2);
        } else {
            field.label->setFixedWidth(fontMetrics().horizontalAdvance(u'0') * (m_narrow ? 22 : 27));
            m_layout->addWidget(field.label, row, 0);
            m_layout->addWidget(editor, row, 1, 1, columns);
        }
    }
    m_layout->addWidget(field.scope, row, 2);
    m_layout->addWidget(field.remark, row + 1, m_narrow ? 0 : 1, 1, m_narrow ? 3 : 2);
}

void SettingsForm::addDenial(const SettingKind& flag, const Text& denial) {
    addField(flag);
    Field& field = m_fields.last();
    field.denies = true;
    field.editor->setObjectName("no." + flag.step);
    field.editor->setAccessibleName(shown(denial));
    field.editor->setToolTip({});
    field.editor->setFont(font());
    qobject_cast<QCheckBox*>(field.editor)->setText(shown(denial));
}

void SettingsForm::report(const QString& key, const QString& value) {
    Field& field = fieldOf(key);
    // A dialog about this very edit takes the focus, which would report it a second time.
    const QString plain = field.kind->inUnit == InUnit::No ? value : withPowerWrittenOut(value);
    if (std::exchange(field.value, plain) != plain)
        emit edited(key, plain.isEmpty() ? field.kind->defaultValue : plain, field.own);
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

void SettingsForm::displayValue(const Field& field, const Content& content, qsizetype analyte) {
    const SettingKind& kind = *field.kind;
    if (auto* box = qobject_cast<QCheckBox*>(field.editor))
        box->setChecked((field.value == "yes") != field.denies);
    if (auto* list = qobject_cast<QComboBox*>(field.editor)) {
        list->setCurrentIndex(list->findData(field.value));
        list->setToolTip(rich(list->currentText()));
    }
    if (auto* text = qobject_cast<QPlainTextEdit*>(field.editor);
        text != nullptr && text->toPlainText() != field.value)
        text->setPlainText(field.value);
    if (auto* limit = qobject_cast<LimitField*>(field.editor))
        limit->display(field.value, content.setting(analyte, plan::unit),
                       !isOnIntervalScale(content, std::max<qsizetype>(analyte, 0)));
    if (auto* limit = qobject_cast<LimitField*>(field.editor);
        limit != nullptr && kind.is(SettingKind::TakesFormula))
        limit->setPlaceholder(tr("a number, or a formula such as 0.029*x"));
    if (auto* line = qobject_cast<QLineEdit*>(field.editor)) {
        if (kind.fallback != nullptr)
            line->setPlaceholderText(fallbackOf(kind, content, analyte));
        else if (kind.is(SettingKind::PerAnalyte))
            line->setPlaceholderText(shown(kind.help));
        line->setText(kind.type == SettingKind::Line ? field.value : shown(Text::typed(field.value)));
        if (!line->hasFocus())
            line->setCursorPosition(0);
    }
}

namespace {

/// A result that is only "detected" has no unit, but the levels of its study may have one.
void labelUnit(QLabel* label, const SettingKind& kind, const Content& content) {
    if (kind.key != plan::unit || label == nullptr)
        return;
    const MethodKind* own = methodKindOf(content);
    label->setText(rich(own != nullptr && !own->needsUnit ? Text::tr("Unit of the levels")
                                                          : Text::join({kind.label, QString("*")}, "\u00a0")));
}

} // namespace

void SettingsForm::display(const Content& content, qsizetype analyte,
                           const std::function<bool(const SettingKind&)>& wanted) {
    QHash<QLabel*, bool> headed;
    for (Field& field : m_fields) {
        const SettingKind& kind = *field.kind;
        field.value = content.setting(analyte, kind.key);
        displayValue(field, content, analyte);
        Text fault = kind.fault(field.value);
        if (fault.isEmpty() && kind.key == plan::legalLimit)
            fault = faultOfLegalLimits(content, analyte);
        const Text remark = !fault.isEmpty() ? Text::join({outcomeSign(Outcome::Fail), fault})
                            : kind.isProse() || kind.type == SettingKind::Limit || kind.is(SettingKind::PerAnalyte)
                                ? Text()
                                : kind.help;
        const QColor colour = outcomeColour(fault.isEmpty() ? Outcome::NotApplicable : Outcome::Fail, palette());
        field.remark->setText("<span style='color:" + colour.name() + "'>" + markup(remark) + "</span>");
        const bool several = analyte != allAnalytes && content.analytes.size() > 1;
        if (several)
            displayScope(field, content, analyte);
        else
            field.own = false;
        labelUnit(field.label, kind, content);
        const bool visible = !wanted || wanted(kind);
        field.editor->setVisible(visible);
        if (field.label != nullptr)
            field.label->setVisible(visible);
        field.remark->setVisible(visible && !remark.isEmpty());
        field.scope->setVisible(visible && several && !describesMethod(kind));
        if (field.heading != nullptr)
            headed[field.heading] |= visible;
    }
    for (const auto [heading, visible] : headed.asKeyValueRange())
        heading->setVisible(visible);
    m_analyte = analyte == allAnalytes ? QString() : content.analytes[analyte].name;
}

} // namespace miara
