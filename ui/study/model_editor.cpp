#include "ui/study/model_editor.h"

#include "core/report/reasons.h"
#include "core/uncertainty/formula.h"
#include "ui/common/block_view.h"
#include "ui/common/dialogs.h"
#include "ui/common/preferences.h"

#include <QBoxLayout>
#include <QFontDatabase>
#include <QInputDialog>
#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPushButton>

namespace miara {

ModelEditor::ModelEditor(Document& document, QString step, QWidget* parent)
    : QWidget(parent), m_document(document), m_step(std::move(step)), m_model(*analysisOf(m_step).model),
      m_text(new QPlainTextEdit), m_status(wrappedLabel({})) {
    m_text->setObjectName(m_model.formula);
    m_text->setAccessibleName(shown(Text::tr("Model")));
    m_text->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    m_text->setPlaceholderText("c = 1000 * m * P / V");
    m_text->setTabChangesFocus(true);
    m_text->setFixedHeight(2 * m_text->fontMetrics().lineSpacing() + 14);
    m_text->installEventFilter(this);
    m_status->setObjectName("modelStatus");
    auto* templates = new QPushButton(tr("Template"));
    templates->setMenu(new QMenu(templates));
    for (const Choice& choice : m_model.templates)
        templates->menu()
            ->addAction(shown(choice.label), this, [this, id = choice.id] { useTemplate(id); })
            ->setObjectName("template." + choice.id);
    auto* top = new QHBoxLayout;
    top->addWidget(new QLabel("<b>" + shown(Text::tr("Model")) + "</b>"), 1);
    top->addWidget(templates);
    top->addWidget(m_copy = pushButton(tr("Copy to…"), "copyBudget", this, [this] { copyToOthers(); }));
    top->addWidget(pushButton("Monte Carlo", "monteCarlo", this, [this] {
        Content next = m_document.content();
        if (next.setting(m_document.analyte(), m_model.trials) == "0")
            next.setSetting(next.analytes.size() > 1 ? m_document.analyte() : allAnalytes, m_model.trials,
                            "1000000");
        if (requestEdit(this, m_document, next))
            emit m_document.changed();
    }));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addLayout(top);
    layout->addWidget(m_text);
    layout->addWidget(m_status);
    connect(m_text, &QPlainTextEdit::textChanged, this, &ModelEditor::check);
    connect(&document, &Document::changed, this, &ModelEditor::refresh);
    refresh();
    check();
}

void ModelEditor::copyToOthers() {
    FormDialog dialog(this, tr("Copy the budget"), tr("Copy"));
    dialog.body->addWidget(
        wrappedLabel(Text::tr("The model, inputs and settings replace the budget of each analyte that is ticked. "
                              "Readings were measured for this analyte, and are not copied.")));
    auto* list = new QListWidget;
    const Content content = m_document.content();
    for (qsizetype analyte = 0; analyte < content.analytes.size(); ++analyte) {
        auto* item = new QListWidgetItem(content.analytes[analyte].name, list);
        item->setCheckState(content.table(analyte, m_model.inputs).rows.isEmpty() ? Qt::Checked : Qt::Unchecked);
        item->setHidden(analyte == m_document.analyte());
    }
    dialog.body->addWidget(list);
    if (dialog.exec() != QDialog::Accepted)
        return;
    QList<qsizetype> chosen;
    for (int row = 0; row < list->count(); ++row)
        if (list->item(row)->checkState() == Qt::Checked && row != m_document.analyte())
            chosen << row;
    if (requestEdit(this, m_document, m_model.copiedTo(content, m_document.analyte(), chosen, m_step)))
        announce(this, Text::tr("The budget was copied to %n analyte(s).", nullptr, chosen.size()));
}

void ModelEditor::refresh() {
    m_copy->setVisible(m_document.content().analytes.size() > 1);
    m_copy->setEnabled(m_document.evaluator().inputs().hasRows(m_model.inputs));
    const QString model = m_document.content().setting(m_document.analyte(), m_model.formula);
    if (std::exchange(m_stored, model) != model)
        m_text->setPlainText(model);
}

void ModelEditor::check() {
    const QString model = m_text->toPlainText();
    QList<QTextEdit::ExtraSelection> marks;
    try {
        QStringList names;
        for (const std::string& name : uncertainty::parseFormula(model.toStdString()).inputs)
            names << QString::fromStdString(name);
        m_status->setText(rich(Text::tr("Inputs: %1").arg(names.join(", ").left(300))));
    } catch (const uncertainty::ModelError& error) {
        m_status->setText(rich(error.fault == uncertainty::Fault::Empty
                                   ? Text::tr("Define intermediate quantities on further lines (Shift+Enter).")
                                   : Text::join({outcomeSign(Outcome::Fail), faultText(error, model)})));
        if (const qsizetype position = faultPosition(error, model); position >= 0) {
            QTextEdit::ExtraSelection& mark =
                marks.emplace_back(QTextEdit::ExtraSelection{m_text->textCursor(), {}});
            mark.cursor.setPosition(static_cast<int>(std::min(position, model.size() - 1)));
            mark.cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor,
                                     std::max(1, static_cast<int>(QString::fromStdString(error.subject).size())));
            mark.format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
            mark.format.setUnderlineColor(outcomeColour(Outcome::Fail, palette()));
            mark.format.setBackground(outcomeTint(Outcome::Fail, palette()));
        }
    }
    m_text->setExtraSelections(marks);
}

void ModelEditor::commit() {
    const QString model = m_text->toPlainText();
    if (std::exchange(m_stored, model) == model)
        return;
    requestEditFromEditor(window(), m_document,
                          m_model.withModel(m_document.content(), m_document.analyte(), m_step, model),
                          [self = QPointer(this)] {
                              if (self)
                                  self->refresh();
                          });
}

bool ModelEditor::eventFilter(QObject* watched, QEvent* event) {
    const auto* key = event->type() == QEvent::KeyPress ? dynamic_cast<QKeyEvent*>(event) : nullptr;
    const bool enter = key != nullptr && (key->key() == Qt::Key_Return || key->key() == Qt::Key_Enter);
    if (enter && key->modifiers().testFlag(Qt::ShiftModifier))
        m_text->insertPlainText("\n");
    else if (enter || event->type() == QEvent::FocusOut)
        commit();
    return enter || QWidget::eventFilter(watched, event);
}

void ModelEditor::useTemplate(const QString& name) {
    const bool occupied = !m_document.content().table(m_document.analyte(), m_model.inputs).rows.isEmpty();
    if (occupied && askChoice(this, Text::tr("The template replaces this budget's model and inputs."),
                              {Text::tr("Replace them")}) != 0)
        return;
    bool accepted = true;
    const int dilutions =
        name == m_model.dilutedTemplate
            ? QInputDialog::getInt(this, "Miara", tr("Number of gravimetric dilutions:"), 1, 0, 100, 1, &accepted)
            : 0;
    if (accepted)
        requestEdit(this, m_document,
                    m_model.withTemplate(m_document.content(), m_document.analyte(), m_step, name, dilutions,
                                         protocolLanguage()));
}

} // namespace miara
