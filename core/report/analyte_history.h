#pragma once

#include "core/study/study.h"
#include "core/study/table_kinds.h"

namespace miara {

/// A study's history as it bears on one analyte, through every name that it has had.
class AnalyteHistory {
public:
    AnalyteHistory(QList<Entry> entries, QString analyte);

    [[nodiscard]] qsizetype size() const { return m_entries.size(); }
    [[nodiscard]] const Entry& at(qsizetype entry) const { return m_entries.at(entry); }
    /// Once that entry was made.
    [[nodiscard]] const QString& nameAt(qsizetype entry) const { return m_names.at(entry); }

    /// Whether the change is the analyte's own, or holds for all.
    [[nodiscard]] bool concerns(qsizetype entry, const Change& change) const;
    /// Whether it is in the analyte's table of that kind.
    [[nodiscard]] bool isInTable(qsizetype entry, const Change& change, const TableKind& kind) const;
    /// A change of unit, or its undo or redo: its changes only spell the same things anew.
    [[nodiscard]] bool convertsUnit(qsizetype entry) const { return m_converts.at(entry); }
    /// Whether the study's file held the study as it was just before that entry. Yes, where that is not known.
    [[nodiscard]] bool followsSave(qsizetype entry) const;

    /// Turns the table as that entry left it into the table as the entry found it. Returns whether they differ.
    bool rewind(qsizetype entry, const TableKind& kind, Table& table) const;

private:
    void followUndo();

    QList<Entry> m_entries;
    QStringList m_names;
    QList<bool> m_converts;
    QList<bool> m_takenBack; ///< the state before the entry was undone, in a history that records no saves
};

} // namespace miara
