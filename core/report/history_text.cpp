#include "core/report/history_text.h"

#include "core/study/citation.h"
#include "core/study/setting_kinds.h"
#include "core/study/table_kinds.h"

namespace miara {
namespace {

Text nameOfChangedSetting(const QString& key) {
    const SettingKind* setting = findSettingKind(key);
    if (setting == nullptr)
        return key;
    return setting->is(SettingKind::Inclusion) ? Text::tr("In the plan: %1").arg(setting->label) : setting->label;
}

/// `table` is null where this Miara does not know its kind.
Text placeInTable(const Change& change, const TableKind* table) {
    if (change.kind == "rows-added")
        return Text::tr("rows added from row %1").arg(change.row + 1);
    if (change.kind == "rows-removed")
        return Text::tr("rows removed from row %1").arg(change.row + 1);
    if (change.kind == "source")
        return Text::tr("source file");
    if (change.kind != "cell" && change.kind != "exclusion")
        return Text::tr("columns");
    const ColumnKind* column = table == nullptr ? nullptr : table->find(change.role);
    const Text cell = Text::join({Text::tr("row %1, column %2").arg(change.row + 1, change.column + 1),
                                  column == nullptr ? Text() : Text::notation("(%1)").arg(column->label)});
    return change.kind == "cell" ? cell : Text::tr("%1: exclusion").arg(cell);
}

} // namespace

Text actionName(const QString& action) {
    static const QList<Choice> actions{
        {"created", Text::tr("study created")},
        {"edit", Text::tr("edit")},
        {"import", Text::tr("import")},
        {"layout", Text::tr("tables laid out")},
        {"convert", Text::tr("unit changed")},
        {takenOver::action, Text::tr("data of another study taken over or given up")},
        {"undo", Text::tr("undo")},
        {"redo", Text::tr("redo")},
        {"laboratory", Text::tr("laboratory header set")},
        {"altered", Text::tr("found changed outside Miara")},
        {"prepared", Text::tr("signed as prepared")},
        {"checked", Text::tr("signed as checked")},
        {"approved", Text::tr("signed as approved")},
        {"returned", Text::tr("returned for correction")},
        {"revision", Text::tr("new revision opened")},
        {"abandoned", Text::tr("draft revision abandoned")},
        {"plan", Text::tr("plan approved")},
        {"withdrawn", Text::tr("method withdrawn")},
        {"revalidation", Text::tr("change of method or equipment")},
        {"revalidated", Text::tr("revalidation confirmed")},
        {"statement", Text::tr("manager's statement signed")},
        {"evaluated", Text::tr("nonconforming work evaluated")},
        {"period", Text::tr("new limits signed")},
        {"reviewed", Text::tr("review signed")}};
    return labelOf(actions, action);
}

Text changePlace(const Change& change) {
    if (change.kind == "analyte")
        return change.subject == "added"     ? Text::tr("Analyte added")
               : change.subject == "removed" ? Text::tr("Analyte removed")
                                             : Text::tr("Analyte renamed");
    if (change.kind == "setting")
        return Text::join({change.analyte, nameOfChangedSetting(change.subject)}, ", ");
    const TableKind* table = findTableKind(change.subject);
    return Text::join(
        {change.analyte, table == nullptr ? Text(change.subject) : table->title, placeInTable(change, table)},
        ", ");
}

Text changeValue(const Change& change, const QString& value) {
    const SettingKind* setting = change.kind == "setting" ? findSettingKind(change.subject) : nullptr;
    if (setting != nullptr)
        return setting->key == takenOver::steps ? Citation{.steps = value.split(u';')}.subject()
                                                : setting->shown(value);
    if (change.kind == "cell")
        return Text::typed(value);
    if (change.kind == "columns") {
        QStringList roles = value.split(u',');
        roles.removeDuplicates();
        QList<Text> labels;
        const TableKind* table = findTableKind(change.subject);
        for (const QString& role : roles)
            labels << (table != nullptr && table->find(role) != nullptr ? table->find(role)->label : Text(role));
        return Text::join(labels, ", ");
    }
    if (!change.kind.startsWith("rows-"))
        return value;
    QList<Text> rows;
    for (const QString& line : value.split(u'\n', Qt::SkipEmptyParts))
        rows << line.split(u'\t', Qt::SkipEmptyParts).join("; ");
    return Text::join(rows, " | ");
}

QList<TableCell> changeCells(const Change& change) {
    return {changePlace(change), changeValue(change, change.before), changeValue(change, change.after)};
}

} // namespace miara
