#include "core/report/history_text.h"

#include "core/study/citation.h"
#include "core/study/setting_kinds.h"
#include "core/study/table_kinds.h"

namespace miara {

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
        {"period", Text::tr("new limits signed")},
        {"reviewed", Text::tr("review signed")}};
    return labelOf(actions, action);
}

Text changePlace(const Change& change) {
    if (change.kind == "analyte")
        return change.subject == "added"     ? Text::tr("Analyte added")
               : change.subject == "removed" ? Text::tr("Analyte removed")
                                             : Text::tr("Analyte renamed");
    if (change.kind == "setting") {
        const SettingKind* setting = findSettingKind(change.subject);
        const Text label = setting == nullptr                    ? Text(change.subject)
                           : setting->is(SettingKind::Inclusion) ? Text::tr("In the plan: %1").arg(setting->label)
                                                                 : setting->label;
        return Text::join({change.analyte, label}, ", ");
    }
    const TableKind* table = findTableKind(change.subject);
    const ColumnKind* column = table == nullptr ? nullptr : table->find(change.role);
    const Text cell = Text::join({Text::tr("row %1, column %2").arg(change.row + 1, change.column + 1),
                                  column == nullptr ? Text() : Text::notation("(%1)").arg(column->label)});
    const Text what = change.kind == "cell"           ? cell
                      : change.kind == "exclusion"    ? Text::tr("%1: exclusion").arg(cell)
                      : change.kind == "rows-added"   ? Text::tr("rows added from row %1").arg(change.row + 1)
                      : change.kind == "rows-removed" ? Text::tr("rows removed from row %1").arg(change.row + 1)
                      : change.kind == "source"       ? Text::tr("source file")
                                                      : Text::tr("columns");
    return Text::join({change.analyte, table == nullptr ? Text(change.subject) : table->title, what}, ", ");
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
