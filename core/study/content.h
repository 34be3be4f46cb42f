#pragma once

#include <QMap>
#include <QStringList>

namespace miara {

struct Cell {
    QString text{};      ///< as typed
    QString exclusion{}; ///< the reason; empty while the value counts

    bool operator==(const Cell&) const = default;
};

struct Row {
    QList<Cell> cells{}; ///< without trailing empty ones
    int line = 0;        ///< in the file that a command has just read; never stored

    bool operator==(const Row& other) const { return cells == other.cells; }
};

struct Source {
    QString file{};
    QString sha256{};

    bool operator==(const Source&) const = default;
};

struct Table {
    QStringList columns{}; ///< roles of the table's kind; the last may repeat
    QList<Row> rows{};
    QList<Source> sources{};

    [[nodiscard]] const Cell& cell(qsizetype row, qsizetype column) const;
    /// Grows as needed, also by repeating the last column.
    void setCell(qsizetype row, qsizetype column, const Cell& cell);
    void insertColumn(qsizetype column, const QString& role);
    /// Drops empty cells and rows from the ends.
    void trim();
    /// The number by which messages and protocols name the row.
    [[nodiscard]] int rowNumber(qsizetype row) const;
    bool operator==(const Table&) const = default;
};

struct ContentPart {
    QMap<QString, QString> settings{};
    QMap<QString, Table> tables{};

    bool operator==(const ContentPart&) const = default;
};

/// Its settings are exceptions to the shared ones.
struct Analyte : ContentPart {
    QString name{};

    bool operator==(const Analyte&) const = default;
};

/// Everything that people enter. Copies share their data, so that undo and comparison are cheap.
struct Content {
    ContentPart shared{};
    QList<Analyte> analytes{Analyte{}};

    /// The table as stored, or an empty one with its kind's usual columns.
    [[nodiscard]] Table table(qsizetype analyte, const QString& id) const;
    void setTable(qsizetype analyte, const QString& id, Table table);
    /// The analyte's own, else the shared one, else the default. −1 names no analyte.
    [[nodiscard]] QString setting(qsizetype analyte, const QString& key) const;
    /// −1 sets it for all. A value that would be inherited anyway is not stored.
    void setSetting(qsizetype analyte, const QString& key, const QString& value);
    [[nodiscard]] qsizetype indexOf(const QString& analyte) const;
    bool operator==(const Content&) const = default;
};

inline constexpr qsizetype allAnalytes = -1;
inline constexpr qsizetype mostAnalytes = 5000;

} // namespace miara
