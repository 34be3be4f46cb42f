#pragma once

#include "core/stats/in_order.h"
#include "core/text/problem.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QMap>

#include <string>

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
    /// The array under `longList` is left unparsed for `longList()`.
    static JsonReader ofFile(const QByteArray& bytes, const QString& format, int newestVersion,
                             QByteArrayView longList = {});

    // A key that is absent gives the empty value.
    QString text(const QString& key) { return take(key, QJsonValue::String).toString(); }
    bool flag(const QString& key) { return take(key, QJsonValue::Bool).toBool(); }
    int whole(const QString& key, int ifAbsent = 0);
    QJsonArray array(const QString& key) { return take(key, QJsonValue::Array).toArray(); }
    QJsonObject object(const QString& key) { return take(key, QJsonValue::Object).toObject(); }
    QMap<QString, QString> texts(const QString& key);
    JsonReader child(const QString& key) { return {object(key), m_place + "/" + key}; }

    template <class Read>
    auto list(const QString& key, Read read) {
        QList<decltype(read(*this))> items;
        for (const QJsonValue value : array(key)) {
            JsonReader item(value, m_place + "/" + key + "/" + QString::number(items.size()));
            items << read(item);
            item.finish();
        }
        return items;
    }

    /// As `list`, for the array that `ofFile` left: item by item and on all cores, since a parsed document takes
    /// several times the room of what is read from it.
    template <class Read>
    auto longList(const QString& key, Read read) {
        auto items = list(key, read);
        const auto readItem = [&](qsizetype index) {
            JsonReader item(unparsedItem(index), m_place + "/" + key + "/" + QString::number(index));
            auto made = read(item);
            item.finish();
            return made;
        };
        inOrder(items.isEmpty() ? m_unparsed.size() : 0, readItem, [&](auto item) { items << std::move(item); });
        return items;
    }

    void finish() const;
    [[nodiscard]] Refusal damaged(const QString& key) const;

private:
    QJsonValue take(const QString& key, QJsonValue::Type type);

    [[nodiscard]] QJsonValue unparsedItem(qsizetype index) const;

    QByteArray m_file;
    QList<QByteArrayView> m_unparsed; ///< in m_file
    QJsonObject m_object;
    QString m_place;
    QStringList m_taken;
};

} // namespace miara
