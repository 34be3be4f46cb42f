#pragma once

#include "core/study/content.h"
#include "core/study/setting_kinds.h"

// The plan's table of analytes: their names, then the settings that each has for itself.
namespace miara {

/// Those after the name.
const QList<const SettingKind*>& analyteColumns();

/// A rule set's legal limit is a maximum, so a study that has one needs no column for a minimum.
bool hasColumn(const Content& content, const SettingKind& kind);

/// Also in the tables that name it.
Content withAnalyteRenamed(Content content, qsizetype analyte, const QString& name);
/// A new study's one nameless analyte takes the name instead. Returns its index.
qsizetype addAnalyte(Content& content, const QString& name);

/// For that analyte alone. A study's only analyte sets what later ones start with, but for a rule set's legal
/// limit.
void setForAnalyte(Content& content, qsizetype analyte, const QString& key, const QString& value);

struct AnalyteCell {
    qsizetype analyte = 0;
    const SettingKind* setting = nullptr;
    QString text{};
};

/// The key of the limit that a bare number is, under a heading that names no side. May throw.
using SideQuestion = std::function<QString(const QString& heading)>;

/// Where the cells of a block go that is pasted at that row and column. Rows with names go to the analytes of those
/// names, which are added where they are new, so that no data end up under another name. Throws Problem.
QList<AnalyteCell> placeAnalyteCells(Content& content, QList<QStringList> rows, qsizetype row, qsizetype column,
                                     const SideQuestion& askSide);

} // namespace miara
