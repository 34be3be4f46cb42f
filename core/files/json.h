#pragma once

#include "core/text/problem.h"
#include "core/threads/in_order.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QMap>

#include <string>
#include <utility>
#include <vector>

namespace miara {

void appendJsonString(std::string& out, const QString& text);
/// The shortest digits that read back the same, in any locale; null unless finite.
void appendJsonNumber(std::string& out, double value);

/// Indented, with a table's row on one line so that a person can read it.
QByteArray readableJson(const QJsonObject& object);

QJsonObject toJsonObject(const QMap<QString, QString>& map);

/// Reads an object strictly: a wrong type, or a key that nobody asked for, throws Refusal with its place.
/// What is not understood could be neither kept nor covered by a signature.
class JsonReader {
public:
    JsonReader(const QJsonValue& value, QString place);

    /// The top of a file of that `format`. Throws Problem where it is no such file, or one of a newer version.
    static JsonReader ofFile(const QByteArray& bytes, const QString& format, int newestVersion);

    // A key that is absent gives the empty value.
    QString text(const QString& key) { return take(key, QJsonValue::String).toString(); }
    bool flag(const QString& key) { return take(key, QJsonValue::Bool).toBool(); }
    int whole(const QString& key, int ifAbsent = 0);
    QJsonArray array(const QString& key) { return take(key, QJsonValue::Array).toArray(); }
    QJsonObject object(const QString& key) { return take(key, QJsonValue::Object).toObject(); }
    QMap<QString, QString> texts(const QString& key);
    JsonReader child(const QString& key) { return {object(key), m_place + "/" + key}; }

    /// A list can be read only once: each item is freed when it has been read, because parsed JSON takes several
    /// times the room of the file.
    template <class Read>
    auto list(const QString& key, Read read) {
        QList<decltype(read(*this))> items;
        for (QJsonValue& value : takeItems(key))
            items << readItem(std::exchange(value, {}), key, items.size(), read);
        return items;
    }

    /// As `list`, on all cores.
    template <class Read>
    auto longList(const QString& key, Read read) {
        std::vector<QJsonValue> values = takeItems(key);
        const auto readAt = [&](qsizetype index) {
            return readItem(std::exchange(values[static_cast<std::size_t>(index)], {}), key, index, read);
        };
        QList<decltype(read(*this))> items;
        inOrder(std::ssize(values), readAt, [&](auto item) { items << std::move(item); });
        return items;
    }

    void finish() const;
    [[nodiscard]] Refusal damaged(const QString& key) const;

private:
    QJsonValue take(const QString& key, QJsonValue::Type type);
    std::vector<QJsonValue> takeItems(const QString& key);

    template <class Read>
    auto readItem(const QJsonValue& value, const QString& key, qsizetype index, Read& read) const {
        JsonReader reader(value, m_place + "/" + key + "/" + QString::number(index));
        auto item = read(reader);
        reader.finish();
        return item;
    }

    QJsonObject m_object;
    QString m_place;
    QStringList m_taken;
};

} // namespace miara
