#include "core/study/matrices.h"

#include "core/study/common_names.h"
#include "core/study/steps.h"
#include "core/study/treatments.h"

#include <QHash>
#include <QRegularExpression>
#include <QSet>

namespace miara {
namespace {

struct MatrixLabel {
    QStringList matrices{};
    QString rest{}; ///< "10" of "Apple 10"
};

/// Reads labels, each distinct one once.
class MatrixNames {
public:
    explicit MatrixNames(QStringList names) : m_names(std::move(names)) {
        // "Apple juice 10" is not of "Apple".
        std::ranges::stable_sort(m_names, std::greater(), &QString::size);
    }

    const MatrixLabel& read(const QString& label) {
        if (!m_read.contains(label))
            m_read.insert(label, parse(label));
        return m_read[label];
    }

private:
    /// As a whole word, which a number may follow at once unless the name itself ends in a digit: B7 is not in B70.
    static qsizetype placeOfName(const QString& label, const QString& name) {
        const auto continues = [&](qsizetype outside, QChar edge) {
            return outside >= 0 && outside < label.size() &&
                   (label[outside].isLetter() || (label[outside].isDigit() && edge.isDigit()));
        };
        qsizetype at = label.indexOf(name, 0, Qt::CaseInsensitive);
        while (at >= 0 && (continues(at - 1, name.front()) || continues(at + name.size(), name.back())))
            at = label.indexOf(name, at + 1, Qt::CaseInsensitive);
        return at;
    }

    [[nodiscard]] MatrixLabel parse(const QString& label) const {
        // A dash joins, as in "Apple-10" and "Apple - 10", but in "Diesel -10" it is the level's sign.
        static const QRegularExpression after(R"(^(?:[-–_]|\s*[-–]\s|\s*[,:/)]+)?\s*)");
        static const QRegularExpression before(R"([-–_,:/(\s]*$)");
        MatrixLabel read{{}, label.simplified()};
        for (const QString& name : m_names)
            if (const qsizetype at = placeOfName(read.rest, name); at >= 0) {
                read.matrices << name;
                read.rest =
                    (read.rest.left(at).remove(before) + u' ' + read.rest.mid(at + name.size()).remove(after))
                        .trimmed();
            }
        return read;
    }

    QStringList m_names;
    QHash<QString, MatrixLabel> m_read;
};

bool mayNameMatrix(const QString& role) {
    return role == column::level || role == column::medium || role == column::group;
}

/// With each label written out in every row that it is carried into.
Table withLabelsWrittenOut(const TableKind& kind, const Table& table) {
    Table written = table;
    QStringList carried;
    for (qsizetype row = 0; row < table.rows.size(); ++row) {
        kind.carryInto(table, row, carried);
        for (qsizetype column = 0; column < carried.size() && !table.rows[row].cells.isEmpty(); ++column)
            if (table.cell(row, column).text.isEmpty())
                written.setCell(row, column, {carried[column]});
    }
    return written;
}

QStringList matricesOfRow(const Table& table, qsizetype row, MatrixNames& names) {
    QStringList matrices;
    for (qsizetype column = 0; column < table.columns.size(); ++column)
        if (mayNameMatrix(table.columns[column]))
            matrices += names.read(table.cell(row, column).text).matrices;
    return matrices;
}

/// A level's name is often its nominal value, which "Apple 10" would hide. The name stays whole where nothing would
/// be left of it, or where it would become another level's.
void takeMatrixOutOfLevels(Table& table, MatrixNames& names) {
    const qsizetype column = table.columns.indexOf(column::level);
    QHash<QString, QSet<QString>> labelsByRest;
    for (qsizetype row = 0; row < table.rows.size() && column >= 0; ++row)
        labelsByRest[names.read(table.cell(row, column).text).rest] << table.cell(row, column).text;
    for (qsizetype row = 0; row < table.rows.size() && column >= 0; ++row)
        if (const MatrixLabel label = names.read(table.cell(row, column).text);
            !label.matrices.isEmpty() && !label.rest.isEmpty() && labelsByRest[label.rest].size() == 1)
            table.setCell(row, column, {label.rest});
}

bool holdsMeasurement(const TableKind& kind, const Table& table, qsizetype row) {
    return kind.holdsData({table.columns, {table.rows[row]}});
}

} // namespace

QStringList listedMatrices(const Content& content) {
    QStringList names;
    for (const QString& item : content.shared.settings.value(plan::matrix).split(u';'))
        if (const QString name = item.simplified(); !name.isEmpty() && !names.contains(name, Qt::CaseInsensitive))
            names << name;
    return names.size() > 1 ? names : QStringList();
}

QStringList matricesWithRows(const Content& content) {
    QStringList listed = listedMatrices(content);
    if (listed.isEmpty())
        return {};
    MatrixNames names(listed);
    QSet<QString> named;
    for (const auto& [id, stored] : content.analytes.front().tables.asKeyValueRange()) {
        const TableKind& kind = tableKind(id);
        if (std::ranges::none_of(stored.columns, mayNameMatrix) || !isPlanned(content, 0, kind.step))
            continue;
        const Table table = withLabelsWrittenOut(kind, stored);
        for (qsizetype row = 0; row < table.rows.size(); ++row)
            for (const QString& matrix : matricesOfRow(table, row, names))
                if (!named.contains(matrix) && holdsMeasurement(kind, table, row))
                    named << matrix;
    }
    listed.removeIf([&](const QString& matrix) { return !named.contains(matrix); });
    return listed;
}

MatrixRows rowsOfMatrix(const Content& content, const QString& table, const QString& matrix) {
    MatrixNames names(listedMatrices(content));
    const TableKind& kind = tableKind(table);
    const Table written = withLabelsWrittenOut(kind, content.table(0, table));
    MatrixRows found;
    for (qsizetype row = 0; row < written.rows.size(); ++row)
        if (const QStringList matrices = matricesOfRow(written, row, names); holdsMeasurement(kind, written, row)) {
            found.ofMatrix |= matrices.contains(matrix);
            found.ofNone |= matrices.isEmpty();
        }
    return found;
}

QString matrixNamedIn(const QStringList& matrices, const QString& label) {
    const QStringList named = MatrixNames(matrices).read(label).matrices;
    return named.size() == 1 ? named.front() : QString();
}

Content contentOfMatrix(const Content& content, const QString& matrix) {
    MatrixNames names(listedMatrices(content));
    Content own = content;
    own.shared.settings.insert(plan::matrix, matrix);
    for (const auto& [id, stored] : content.analytes.front().tables.asKeyValueRange()) {
        if (std::ranges::none_of(stored.columns, mayNameMatrix))
            continue;
        Table table = withLabelsWrittenOut(tableKind(id), stored);
        for (qsizetype row = 0; row < table.rows.size(); ++row)
            if (const QStringList matrices = matricesOfRow(table, row, names);
                !matrices.isEmpty() && !matrices.contains(matrix))
                table.rows[row].cells.clear();
        takeMatrixOutOfLevels(table, names);
        own.setTable(0, id, table);
    }
    return own;
}

} // namespace miara
