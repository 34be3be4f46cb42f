#include "core/io/reading/table_import.h"

#include "core/io/reading/row_selection.h"
#include "core/study/cell_number.h"
#include "core/study/units.h"

namespace miara {
namespace {

constexpr qsizetype mostListedFaults = 20;

/// The columns that make one row of one analyte's table out of each row of the sheet.
struct Strand {
    ColumnUse owner;
    QList<qsizetype> sources; ///< for each of the table's columns; −1 where the sheet has none
    QStringList roles;
};

class Importer {
public:
    Importer(const Sheet& sheet, const Layout& layout, const Mapping& mapping, const TableKind& kind,
             Language language)
        : m_sheet(sheet), m_layout(layout), m_mapping(mapping), m_kind(kind), m_language(language),
          m_selected(selectRows(sheet, layout, mapping, kind)),
          m_marks(sheet, m_selected.rows, numericColumns(), mapping.decimal),
          m_analyteColumn(commonColumn("analyte")), m_unitColumn(commonColumn("unit")),
          m_excludedColumn(commonColumn("excluded")), m_sampleColumn(commonColumn("sample")) {}

    Import run() {
        m_import = {m_kind.id, {}, m_sheet.notes + m_mapping.notes + m_selected.notes + m_marks.notes()};
        checkRowLengths();
        for (const Strand& strand : strands()) {
            m_above = QStringList(strand.sources.size());
            m_analyteAbove.clear();
            for (qsizetype i = 0; i < m_selected.rows.size(); ++i)
                readRow(strand, *m_selected.rows[i], i);
        }
        if (m_import.analytes.isEmpty())
            throw Problem(Text::tr("No table of numbers was found: the data are empty."));
        if (m_carried)
            m_import.notes << Text::tr("Empty cells take the name or value from the row above.");
        for (ImportedAnalyte& analyte : m_import.analytes)
            analyte.table.trim();
        return m_import;
    }

private:
    [[nodiscard]] qsizetype commonColumn(const QString& role) const {
        return m_kind.find(role) == nullptr ? m_mapping.columnOf(role) : -1;
    }

    [[nodiscard]] QList<qsizetype> numericColumns() const {
        QList<qsizetype> columns;
        for (qsizetype column = 0; column < m_mapping.columns.size(); ++column)
            if (const ColumnKind* kind = m_kind.find(m_mapping.columns[column].role);
                kind != nullptr && kind->isNumeric())
                columns << column;
        return columns;
    }

    /// Unquoted decimal commas between commas split every number in two.
    void checkRowLengths() const {
        if (m_sheet.delimiter != u',')
            return;
        for (const RawRow* row : m_selected.rows) {
            const qsizetype named =
                m_layout.hasHeader() ? m_sheet.rows[m_layout.headerRow].cells.size() : row->cells.size();
            for (qsizetype column = 1; column < row->cells.size(); ++column) {
                const QString& text = row->text(column);
                const bool digitsOnly =
                    !text.isEmpty() && std::ranges::all_of(text, [](QChar c) { return c.isDigit(); });
                const bool leadingZero = !m_layout.hasHeader() && text.size() > 1 && text[0] == u'0';
                if (digitsOnly && (column == named || leadingZero) && holdsValue(row->text(column - 1)) &&
                    m_layout.headings[column].name.isEmpty() &&
                    (leadingZero || m_mapping.columns[column].role.isEmpty() || named == 2))
                    throw Problem(Text::join(
                        {m_sheet.place(*row, column), Text::tr("“%1” stands in no column. If the comma is also the "
                                                               "decimal mark, save the file with semicolons.")
                                                          .arg(text)},
                        ": "));
            }
        }
    }

    [[nodiscard]] QList<qsizetype> sourcesFor(const ColumnUse& owner, const ColumnKind& kind) const {
        QList<qsizetype> own;
        QList<qsizetype> common;
        for (qsizetype column = 0; column < m_mapping.columns.size(); ++column) {
            const ColumnUse& use = m_mapping.columns[column];
            if (use.role != kind.role)
                continue;
            if (use.analyte == owner.analyte && use.series == owner.series && use.level == owner.level)
                own << column;
            else if ((use.analyte + use.series + use.level).isEmpty())
                common << column;
        }
        return own.isEmpty() ? common : own;
    }

    [[nodiscard]] QList<Strand> strands() const {
        QList<Strand> all;
        QSet<QStringList> seen;
        const QString leading =
            m_kind.columns.last().type == ColumnKind::Measured && m_kind.columns.last().is(ColumnKind::Required)
                ? m_kind.columns.last().role
            : m_kind.find("result") != nullptr ? "result"
                                               : m_kind.columns.front().role;
        for (const ColumnUse& owner : m_mapping.columns) {
            if ((owner.role != leading && m_mapping.columnOf(leading) >= 0) ||
                seen.contains({owner.analyte, owner.series, owner.level}))
                continue;
            seen << QStringList{owner.analyte, owner.series, owner.level};
            Strand strand{owner, {}, {}};
            QList<qsizetype> further;
            for (const ColumnKind& kind : m_kind.columns) {
                QList<qsizetype> sources = sourcesFor(owner, kind);
                if (sources.size() > 1 && !kind.is(ColumnKind::Repeating)) {
                    if (m_kind.columns.size() > 1)
                        throw Problem(
                            Text::tr("Columns %1 and %2 both look like “%3”. Choose one (--column ROLE=HEADER).")
                                .arg(columnLetters(sources[0]), columnLetters(sources[1]), kind.label));
                    further = sources.mid(1);
                    sources.resize(1);
                }
                if (sources.isEmpty() && !kind.is(ColumnKind::Optional))
                    sources << -1;
                strand.sources += sources;
                strand.roles += QStringList(sources.size(), kind.role);
            }
            all << strand;
            for (const qsizetype column : further)
                all << Strand{owner, {column}, strand.roles};
        }
        return all;
    }

    void fault(const RawRow& row, qsizetype column, const Text& cause) {
        const QString& heading = m_layout.headings[column].name;
        if (m_import.faults.size() < mostListedFaults)
            m_import.faults << Text::join(
                {Text::join({m_sheet.place(row, column),
                             heading.isEmpty() ? Text() : Text::notation("(%1)").arg(heading)}),
                 cause},
                ": ");
    }

    /// "CD" and "Cd." under "Cd" are the same name, and must not split its data in two.
    QString firstSpelling(const QString& role, const QString& text) {
        QString& known = m_spellings[{role, text}];
        if (!known.isEmpty() || text.isEmpty())
            return known;
        QString plain = text.normalized(QString::NormalizationForm_KC).toCaseFolded().simplified();
        if (plain.endsWith(u'.'))
            plain.chop(1);
        QString& first = m_firstSpellings[{role, plain}];
        if (first.isEmpty())
            first = text;
        else
            m_import.notes << Text::tr("“%1” was taken as another spelling of “%2”.").arg(text, first);
        return known = first;
    }

    ImportedAnalyte& analyteFor(const Strand& strand, const RawRow& row) {
        QString name =
            m_analyteColumn < 0 ? strand.owner.analyte : firstSpelling("analyte", row.text(m_analyteColumn));
        if (m_analyteColumn >= 0 && name.isEmpty()) {
            name = m_analyteAbove;
            m_carried |= !name.isEmpty();
        }
        if (name != m_analyteAbove && m_mapping.columnOf("concentration") >= 0 && !m_index.contains(name))
            m_above.fill({});
        m_analyteAbove = name;
        if (!m_index.contains(name)) {
            if (m_index.size() == mostAnalytes)
                throw Problem(Text::tr("The file has too many analytes: the limit is 5000."));
            m_index.insert(name, m_import.analytes.size());
            const auto unitOf = [&](const char* role) {
                const QString unit =
                    m_layout.headings.value(strand.sources.value(strand.roles.indexOf(role), -1)).unit;
                return looksLikeUnit(unit) ? unit : QString();
            };
            const QString unit = m_unitColumn >= 0
                                     ? row.text(m_unitColumn)
                                     : unitOf(m_kind.find("concentration") != nullptr ? "concentration" : "result");
            m_import.analytes << ImportedAnalyte{name, unit, unitOf("response"), {strand.roles}};
        }
        ImportedAnalyte& analyte = m_import.analytes[m_index[name]];
        if (const QString& unit = row.text(m_unitColumn);
            !unit.isEmpty() && unit.compare(analyte.unit, Qt::CaseInsensitive) != 0) {
            if (analyte.unit.isEmpty())
                analyte.unit = unit;
            else
                fault(row, m_unitColumn,
                      Text::tr("The unit “%1” differs from “%2” above.").arg(unit, analyte.unit));
        }
        return analyte;
    }

    QString textFor(const Strand& strand, const RawRow& row, qsizetype index, qsizetype target,
                    const ColumnKind& kind) {
        const qsizetype column = strand.sources[target];
        if (column < 0) {
            if (kind.role == "series")
                return m_mapping.rowsAreSeries ? QString::number(index + 1) : strand.owner.series;
            return kind.role == "level"           ? strand.owner.level
                   : kind.role == "concentration" ? m_mapping.concentrations.value(row.text(m_sampleColumn))
                                                  : QString();
        }
        QString text = kind.isNumeric() ? m_marks.text(row, column)
                       : kind.type == ColumnKind::Choose && !row.text(column).isEmpty()
                           ? choiceFromAlias(kind, row.text(column))
                           : row.text(column);
        // In a formula, m and M are two quantities.
        if (kind.type == ColumnKind::Label && kind.is(ColumnKind::Carried) && kind.role != "name")
            text = firstSpelling(kind.role, text);
        if (kind.role == "dof" && QStringList{"inf", "infinity", "∞"}.contains(text, Qt::CaseInsensitive))
            return {};
        const bool merged = column < row.cells.size() && row.cells[column].kind == RawCell::Merged;
        if (text.isEmpty() && kind.type != ColumnKind::Measured &&
            (merged || (m_mapping.fillDown && kind.role == "concentration")))
            text = m_above[target];
        m_carried |= row.text(column).isEmpty() && !m_above[target].isEmpty() &&
                     (!text.isEmpty() || (kind.is(ColumnKind::Carried) && kind.type == ColumnKind::Label));
        if (!text.isEmpty())
            m_above[target] = text;
        if (const Text cause = kind.fault(text); !cause.isEmpty())
            fault(row, column, cause);
        return text;
    }

    void readRow(const Strand& strand, const RawRow& row, qsizetype index) {
        const auto filled = [&](qsizetype column) { return !row.text(column).isEmpty(); };
        if (std::ranges::none_of(strand.sources, filled)) {
            if (filled(m_analyteColumn))
                m_analyteAbove = firstSpelling("analyte", row.text(m_analyteColumn));
            return;
        }
        ImportedAnalyte& analyte = analyteFor(strand, row);
        static const QStringList affirmatives{"1", "true", "yes", "y", "x", "tak", "prawda"};
        const bool excluded = affirmatives.contains(row.text(m_excludedColumn), Qt::CaseInsensitive);
        Row made{{}, m_sheet.transposed ? 0 : row.line};
        made.cells.reserve(strand.roles.size());
        bool measured = false;
        for (qsizetype target = 0; target < strand.roles.size(); ++target) {
            const ColumnKind& kind = *m_kind.find(strand.roles[target]);
            Cell& cell = made.cells.emplace_back(Cell{textFor(strand, row, index, target, kind)});
            measured |= kind.type == ColumnKind::Measured && !cell.text.isEmpty();
            if (excluded && kind.type == ColumnKind::Measured && !cell.text.isEmpty())
                cell.exclusion = Text::tr("Marked as excluded in the source file").plain(m_language);
        }
        if (const qsizetype at = strand.roles.indexOf("concentration");
            measured && at >= 0 && made.cells[at].text.isEmpty() && strand.sources[at] >= 0)
            fault(row, strand.sources[at],
                  Text::tr("The concentration is empty. If it is that of the row above, fill down (--fill-down)."));
        // A shorter series simply ends.
        if (measured || strand.owner.series.isEmpty())
            analyte.table.rows << made;
        while (analyte.table.columns.size() < made.cells.size())
            analyte.table.columns << strand.roles.last();
    }

    const Sheet& m_sheet;
    const Layout& m_layout;
    const Mapping& m_mapping;
    const TableKind& m_kind;
    Language m_language;
    SelectedRows m_selected;
    DecimalMarks m_marks;
    qsizetype m_analyteColumn;
    qsizetype m_unitColumn;
    qsizetype m_excludedColumn;
    qsizetype m_sampleColumn;
    Import m_import;
    QHash<QString, qsizetype> m_index;
    QHash<std::pair<QString, QString>, QString> m_spellings;
    QHash<std::pair<QString, QString>, QString> m_firstSpellings;
    QStringList m_above;
    QString m_analyteAbove;
    bool m_carried = false;
};

Table appended(Table existing, Table added, const TableKind& kind) {
    for (const ColumnKind& column : kind.columns)
        if (existing.columns.contains(column.role) != added.columns.contains(column.role))
            kind.addColumn(existing.columns.contains(column.role) ? added : existing, column.role);
    if (added.columns.size() > existing.columns.size())
        existing.columns = added.columns;
    existing.rows += added.rows;
    return existing;
}

void adoptUnits(Content& content, qsizetype analyte, const ImportedAnalyte& imported, const QString& table) {
    const qsizetype owner = content.analytes.size() > 1 ? analyte : allAnalytes;
    const QString unit = content.setting(analyte, "unit");
    if (!imported.unit.isEmpty() && unit.isEmpty())
        content.setSetting(owner, "unit", imported.unit);
    else if (!imported.unit.isEmpty() && table == "calibration" &&
             imported.unit.compare(unit, Qt::CaseInsensitive) != 0)
        content.setSetting(owner, "linearity.unit", imported.unit);
    if (!imported.responseUnit.isEmpty() && !imported.table.columns.contains("internal_standard"))
        content.setSetting(owner, "linearity.response_unit", imported.responseUnit);
}

} // namespace

Import importTable(const Sheet& sheet, const Layout& layout, const Mapping& mapping, const TableKind& kind,
                   Language language) {
    if (const QStringList lacking = mapping.lacking(kind); !lacking.isEmpty()) {
        QStringList headings;
        for (const ColumnHeading& heading : layout.headings.mid(0, 30))
            if (!heading.name.isEmpty())
                headings << heading.name.left(60);
        const Text found = headings.isEmpty() ? Text() : Text::tr("The headings are: %1.").arg(headings.join(", "));
        throw Problem(
            Text::join({Text::tr("No column was recognised as “%1”. Say which it is (--column %2=HEADER).")
                            .arg(kind.find(lacking.front())->label, lacking.front()),
                        found}));
    }
    return Importer(sheet, layout, mapping, kind, language).run();
}

Content withImport(Content content, const Import& import, const Placement& placement) {
    const TableKind& kind = tableKind(import.table);
    QHash<QString, qsizetype> indices;
    for (qsizetype i = 0; i < content.analytes.size(); ++i)
        indices.insert(content.analytes[i].name, i);
    // A new study's one nameless analyte becomes the first that is imported.
    const bool adopts =
        content.analytes.size() == 1 && content.analytes.front().name.isEmpty() &&
        content.table(0, kind.id).rows.isEmpty() &&
        std::ranges::none_of(import.analytes, [](const ImportedAnalyte& one) { return one.name.isEmpty(); });
    if (adopts)
        indices.insert(content.analytes.front().name = import.analytes.front().name, 0);
    for (const ImportedAnalyte& imported : import.analytes) {
        if (imported.name.isEmpty() || indices.contains(imported.name))
            continue;
        indices.insert(imported.name, content.analytes.size());
        content.analytes << Analyte{{}, imported.name};
    }
    for (const ImportedAnalyte& imported : import.analytes) {
        const qsizetype analyte = imported.name.isEmpty() ? placement.analyte : indices[imported.name];
        Table table = imported.table;
        if (!placement.keepLines)
            for (Row& row : table.rows)
                row.line = 0;
        if (placement.append)
            table = appended(content.table(analyte, kind.id), table, kind);
        if (!placement.source.file.isEmpty() && !table.sources.contains(placement.source))
            table.sources << placement.source;
        content.setTable(analyte, kind.id, table);
        adoptUnits(content, analyte, imported, kind.id);
    }
    return content;
}

} // namespace miara
