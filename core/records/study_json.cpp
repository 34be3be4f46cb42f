#include "core/records/study_json.h"

#include "core/study/digest.h"
#include "core/study/setting_kinds.h"
#include "core/study/table_kinds.h"

#include <QSet>

#include <cmath>

namespace miara {
namespace {

template <class Items, class Convert>
QJsonArray arrayOf(const Items& items, Convert convert) {
    QJsonArray array;
    for (const auto& item : items)
        array << convert(item);
    return array;
}

/// Empty members are left out.
QJsonObject compactObject(std::initializer_list<std::pair<const char*, QJsonValue>> members) {
    QJsonObject object;
    for (const auto& [key, value] : members) {
        const bool empty = value.isString()   ? value.toString().isEmpty()
                           : value.isArray()  ? value.toArray().isEmpty()
                           : value.isObject() ? value.toObject().isEmpty()
                                              : value == -1;
        if (!empty)
            object.insert(QLatin1StringView(key), value);
    }
    return object;
}

QJsonObject tableToJson(const Table& table) {
    const auto cell = [](const Cell& one) {
        return one.exclusion.isEmpty() ? QJsonValue(one.text)
                                       : QJsonObject{{"text", one.text}, {"excluded", one.exclusion}};
    };
    return compactObject({{"columns", QJsonArray::fromStringList(table.columns)},
                          {"rows", arrayOf(table.rows, [&](const Row& row) { return arrayOf(row.cells, cell); })},
                          {"sources", arrayOf(table.sources, [](const Source& source) {
                               return QJsonObject{{"file", source.file}, {"sha256", source.sha256}};
                           })}});
}

bool columnsSuit(const QStringList& columns, const TableKind& kind) {
    Table expected{kind.usualColumns()};
    for (const ColumnKind& column : kind.columns)
        if (column.is(ColumnKind::Optional) && columns.contains(column.role))
            kind.addColumn(expected, column.role);
    while (kind.columns.last().is(ColumnKind::Repeating) && expected.columns.size() < columns.size())
        expected.columns << kind.columns.last().role;
    return columns == expected.columns;
}

Table readTable(JsonReader reader, const TableKind& kind) {
    Table table;
    for (const QJsonValue role : reader.array("columns"))
        table.columns << role.toString();
    if (!columnsSuit(table.columns, kind))
        throw reader.damaged("columns");
    const QJsonArray rows = reader.array("rows");
    table.rows.reserve(rows.size());
    for (const QJsonValue row : rows) {
        const auto damaged = [&] { return reader.damaged("rows/" + QString::number(table.rows.size())); };
        const QJsonArray cells = row.toArray();
        if (!row.isArray() || cells.size() > table.columns.size())
            throw damaged();
        Row read;
        read.cells.reserve(cells.size());
        for (const QJsonValue cell : cells) {
            read.cells << (cell.isString() ? Cell{cell.toString()}
                                           : Cell{cell["text"].toString(), cell["excluded"].toString()});
            if (!cell.isString() && (cell.toObject().size() != 2 || read.cells.last().text.isEmpty() ||
                                     read.cells.last().exclusion.isEmpty()))
                throw damaged();
        }
        table.rows << read;
    }
    table.sources = reader.list("sources", [](JsonReader& source) {
        return Source{source.text("file"), source.text("sha256")};
    });
    reader.finish();
    return table;
}

QJsonObject sentenceToJson(const SignedSentence& wording) {
    return compactObject({{"en", wording.english}, {"pl", wording.polish}});
}

SignedSentence readSentence(JsonReader& reader) {
    return {reader.text("en"), reader.text("pl")};
}

QJsonObject resultToJson(const Result& result) {
    QJsonObject values;
    QJsonObject checks;
    for (const auto& [key, value] : result.values.asKeyValueRange())
        values.insert(key, std::isfinite(value) ? QJsonValue(value) : QJsonValue());
    for (const auto& [key, outcome] : result.checks.asKeyValueRange())
        checks.insert(key, outcomeName(outcome));
    return compactObject({{"analyte", result.analyte},
                          {"analysis", result.analysis},
                          {"level", result.level},
                          {"verdict", outcomeName(result.verdict)},
                          {"values", values},
                          {"checks", checks},
                          {"matrix", result.matrix},
                          {"conclusion", sentenceToJson(result.words.conclusion)},
                          {"reservations", arrayOf(result.words.reservations, sentenceToJson)}});
}

Result readResult(JsonReader& reader) {
    const auto outcome = [&](const QString& name, const QString& key) {
        for (const Outcome each : {Outcome::Pass, Outcome::Fail, Outcome::Inconclusive, Outcome::NotApplicable})
            if (outcomeName(each) == name)
                return each;
        throw reader.damaged(key);
    };
    Result result{reader.text("analyte"), reader.text("analysis"), reader.text("level"),
                  outcome(reader.text("verdict"), "verdict")};
    const QJsonObject values = reader.object("values");
    for (auto member = values.begin(); member != values.end(); ++member) {
        if (!member.value().isDouble() && !member.value().isNull())
            throw reader.damaged("values/" + member.key());
        result.values.insert(result.values.cend(), member.key(), member.value().toDouble(stats::missing));
    }
    const QMap<QString, QString> checks = reader.texts("checks");
    for (const auto& [key, name] : checks.asKeyValueRange())
        result.checks.insert(key, outcome(name, "checks/" + key));
    result.matrix = reader.text("matrix");
    JsonReader conclusion = reader.child("conclusion");
    result.words = {readSentence(conclusion), reader.list("reservations", readSentence)};
    conclusion.finish();
    return result;
}

/// As strict as a JsonReader for each, and several times as fast: ten years of daily runs have over 100,000.
QList<Change> readChanges(JsonReader& entry) {
    const QJsonArray stored = entry.array("changes");
    QList<Change> changes;
    changes.reserve(stored.size());
    for (const QJsonValue item : stored) {
        const QJsonObject object = item.toObject();
        qsizetype understood = 0;
        const auto text = [&](const char* key, QString Change::*member) {
            const QJsonValue value = object.value(QLatin1StringView(key));
            understood += value.isString() ? 1 : 0;
            QString read = value.toString();
            return !changes.isEmpty() && changes.constLast().*member == read ? changes.constLast().*member : read;
        };
        const auto place = [&](const char* key) {
            const int number = object.value(QLatin1StringView(key)).toInt(-2);
            understood += number >= -1 && number <= 100'000'000 ? 1 : 0;
            return std::max(number, -1);
        };
        changes << Change{text("kind", &Change::kind),
                          text("analyte", &Change::analyte),
                          text("subject", &Change::subject),
                          place("row"),
                          place("column"),
                          text("role", &Change::role),
                          text("before", &Change::before),
                          text("after", &Change::after)};
        if (!item.isObject() || understood != object.size())
            throw entry.damaged("changes/" + QString::number(changes.size() - 1));
    }
    return changes;
}

QJsonObject revisionToJson(const Revision& revision) {
    return compactObject(
        {{"common", contentPartToJson(revision.content.shared)},
         {"analytes", arrayOf(revision.content.analytes, analyteToJson)},
         {"signed", compactObject({{"miara", revision.signedResults.version},
                                   {"results", arrayOf(revision.signedResults.results, resultToJson)}})}});
}

/// Measurements of a few digits repeat, and so do the names of levels and series: equal cells then share one text.
/// Every analyte has the same columns too.
class TextPool {
public:
    void share(ContentPart& scope) {
        for (Table& table : scope.tables) {
            table.columns = *m_columns.insert(table.columns);
            for (Row& row : table.rows)
                for (Cell& cell : row.cells) {
                    if (const auto known = m_texts.constFind(cell.text); known != m_texts.cend())
                        cell.text = *known;
                    else if (m_texts.size() < 100'000)
                        m_texts << cell.text;
                }
        }
    }

private:
    QSet<QString> m_texts;
    QSet<QStringList> m_columns;
};

Revision readRevision(JsonReader& reader) {
    TextPool pool;
    const auto readShared = [&](JsonReader& one) {
        Analyte analyte = readAnalyte(one);
        pool.share(analyte);
        return analyte;
    };
    JsonReader common = reader.child("common");
    JsonReader kept = reader.child("signed");
    Revision revision{{readContentPart(common, true), reader.list("analytes", readShared)},
                      {kept.text("miara"), kept.list("results", readResult)}};
    common.finish();
    kept.finish();
    QSet<QString> names;
    for (const Analyte& analyte : revision.content.analytes)
        names << analyte.name;
    if (names.isEmpty() || names.size() != revision.content.analytes.size() || names.size() > mostAnalytes)
        throw reader.damaged("analytes");
    return revision;
}

} // namespace

QJsonObject contentPartToJson(const ContentPart& scope) {
    QJsonObject tables;
    for (const auto& [id, table] : scope.tables.asKeyValueRange())
        tables.insert(id, tableToJson(table));
    return compactObject({{"settings", toJsonObject(scope.settings)}, {"tables", tables}});
}

ContentPart readContentPart(JsonReader& reader, bool shared) {
    ContentPart scope{reader.texts("settings")};
    for (const QString& key : scope.settings.keys())
        if (findSettingKind(key) == nullptr)
            throw reader.damaged("settings/" + key);
    JsonReader tables = reader.child("tables");
    for (const QString& id : reader.object("tables").keys()) {
        const TableKind* kind = findTableKind(id);
        if (kind == nullptr || kind->shared != shared)
            throw tables.damaged(id);
        scope.tables.insert(kind->id, readTable(tables.child(id), *kind));
    }
    return scope;
}

QJsonObject analyteToJson(const Analyte& analyte) {
    QJsonObject object = contentPartToJson(analyte);
    object.insert("name", analyte.name);
    return object;
}

Analyte readAnalyte(JsonReader& reader) {
    return {readContentPart(reader, false), reader.text("name")};
}

QJsonObject entryToJson(const Entry& entry) {
    const auto change = [](const Change& one) {
        return compactObject({{"kind", one.kind},
                              {"analyte", one.analyte},
                              {"subject", one.subject},
                              {"row", one.row},
                              {"column", one.column},
                              {"role", one.role},
                              {"before", one.before},
                              {"after", one.after}});
    };
    const Signature& signature = entry.signature;
    return compactObject({{"who", entry.who},
                          {"when", entry.when},
                          {"action", entry.action},
                          {"reason", entry.reason},
                          {"terms", toJsonObject(entry.terms)},
                          {"revision", entry.revision},
                          {"changes", arrayOf(entry.changes, change)},
                          {"signature", compactObject({{"study", signature.study},
                                                       {"covered", signature.covered},
                                                       {"public_key", signature.publicKey},
                                                       {"value", signature.value}})},
                          {"hash", entry.hash}});
}

Entry readEntry(JsonReader& reader) {

    JsonReader signature = reader.child("signature");
    Entry entry{
        reader.text("who"),
        reader.text("when"),
        reader.text("action"),
        reader.text("reason"),
        reader.whole("revision"),
        readChanges(reader),
        {signature.text("study"), signature.text("covered"), signature.text("public_key"), signature.text("value")},
        reader.text("hash"),
        reader.texts("terms")};
    signature.finish();
    return entry;
}

QByteArray studyToJson(const Study& study) {
    QJsonObject object = revisionToJson(study);
    object.insert("format", "miara-study");
    object.insert("version", studyFormatVersion);
    object.insert("id", study.id);
    object.insert("history", arrayOf(study.history, entryToJson));
    if (!study.superseded.isEmpty())
        object.insert("superseded", arrayOf(study.superseded, revisionToJson));
    // Saving a changed file again must not make it look whole.
    object.insert("seal", study.sealIntact ? sealOf(study) : "broken");
    return readableJson(object);
}

Study studyFromJson(const QByteArray& bytes) {
    JsonReader reader = JsonReader::ofFile(bytes, "miara-study", studyFormatVersion);
    Study study{readRevision(reader), reader.text("id"), reader.longList("history", readEntry),
                reader.list("superseded", readRevision)};
    study.sealIntact = reader.text("seal") == sealOf(study);
    reader.finish();
    return study;
}

} // namespace miara
