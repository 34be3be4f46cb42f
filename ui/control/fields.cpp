#include "ui/control/fields.h"

#include "core/text/written_count.h"
#include "ui/common/preferences.h"

#include <QComboBox>
#include <QDateEdit>
#include <QFormLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QShortcut>
#include <QTableWidget>

#include <cmath>

namespace miara {

QDate todayOf(const Document& document) {
    return dayOf(document.stamp());
}

QDateEdit* dayField(const char* name, QDate day) {
    auto* field = new QDateEdit(day);
    field->setObjectName(name);
    field->setDisplayFormat("yyyy-MM-dd");
    field->setCalendarPopup(true);
    return field;
}

void addField(QFormLayout* form, const Text& label, QWidget* field) {
    field->setAccessibleName(shown(label));
    form->addRow(shown(label) + u':', field);
}

QLineEdit* addLine(QFormLayout* form, const char* name, const Text& label, const QString& text, const Text& hint) {
    auto* field = new QLineEdit(text);
    field->setObjectName(name);
    field->setPlaceholderText(shown(hint));
    addField(form, label, field);
    return field;
}

QComboBox* addChoices(QFormLayout* form, SettingName setting) {
    const SettingKind& kind = settingKind(setting);
    auto* field = new QComboBox;
    field->setObjectName(kind.key);
    for (const Choice& choice : kind.choices)
        field->addItem(shown(choice.label));
    addField(form, kind.label, field);
    return field;
}

double numberFrom(const QString& text, const Text& label) {
    const double value = parseCell(withPowerWrittenOut(text)).value;
    if (std::isnan(value) && !text.trimmed().isEmpty())
        throw Problem(Text::join({label, Text::tr("“%1” is not a number.").arg(text)}, ": "));
    return value;
}

double numberIn(const QLineEdit* field) {
    return numberFrom(field->text(), field->accessibleName());
}

QTableWidget* entryGrid(const char* name, const QList<Text>& headings, int rows) {
    auto* grid = new QTableWidget(rows, static_cast<int>(headings.size()));
    grid->setObjectName(name);
    QStringList labels;
    for (const Text& heading : headings)
        labels << shown(heading);
    grid->setHorizontalHeaderLabels(labels);
    grid->setEditTriggers(QAbstractItemView::AllEditTriggers ^ QAbstractItemView::CurrentChanged);
    QObject::connect(new QShortcut(QKeySequence::Delete, grid, nullptr, nullptr, Qt::WidgetShortcut),
                     &QShortcut::activated, grid, [grid] {
                         const QModelIndexList selected = grid->selectionModel()->selectedIndexes();
                         for (const QModelIndex& index : selected)
                             if (index.flags().testFlag(Qt::ItemIsEditable))
                                 grid->model()->setData(index, QString());
                     });
    return grid;
}

QString textIn(const QTableWidget* grid, int row, int column) {
    const QTableWidgetItem* item = grid->item(row, column);
    return item == nullptr ? QString() : item->text().trimmed();
}

void putOnRecord(Document& record, const Content& next, const QString& reason) {
    Study changed = record.study();
    if (!applyEdit(changed, next, record.stamp(), "edit", reason))
        return;
    record.applySigned(changed);
    if (!record.path().isEmpty())
        record.save();
}

} // namespace miara
