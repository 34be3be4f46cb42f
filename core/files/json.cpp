#include "core/files/json.h"

#include <QJsonDocument>
#include <QStringDecoder>

#include <array>
#include <charconv>
#include <cmath>

namespace miara {
namespace {

void appendJson(std::string& out, const QJsonValue& value, std::size_t depth, bool oneLine) {
    if (value.isString())
        return appendJsonString(out, value.toString());
    if (value.isBool())
        return void(out += value.toBool() ? "true" : "false");
    if (!value.isArray() && !value.isObject())
        return appendJsonNumber(out, value.toDouble(std::nan("")));
    const QJsonArray array = value.toArray();
    const QJsonObject object = value.toObject();
    oneLine = oneLine || (array.isEmpty() && object.isEmpty()) ||
              std::any_of(array.begin(), array.end(), [](const QJsonValue& item) { return item.isString(); });
    bool first = true;
    const auto separate = [&] {
        if (!std::exchange(first, false))
            out += oneLine ? ", " : ",";
        if (!oneLine)
            out.append("\n").append(depth + 1, ' ');
    };
    out += value.isArray() ? '[' : '{';
    for (const QJsonValue item : array) {
        separate();
        appendJson(out, item, depth + 1, oneLine);
    }
    for (auto member = object.begin(); member != object.end(); ++member) {
        separate();
        appendJsonString(out, member.key());
        out += ": ";
        appendJson(out, member.value(), depth + 1, oneLine);
    }
    if (!oneLine)
        out.append("\n").append(depth, ' ');
    out += value.isArray() ? ']' : '}';
}

/// Throws Problem.
QJsonDocument parsedJson(const QByteArray& utf8) {
    QJsonParseError error{};
    QJsonDocument document = QJsonDocument::fromJson(utf8, &error);
    if (error.error != QJsonParseError::NoError)
        throw Problem(Text::tr("The file is damaged, or is not Miara's: line %1 is not valid JSON in UTF-8.")
                          .arg(utf8.left(error.offset).count('\n') + 1));
    return document;
}

/// Keys are short and plain ASCII, and there are hundreds of thousands of them. False for any other text.
bool appendPlainKey(std::string& out, const QString& text) {
    std::array<char, 64> letters;
    const auto size = static_cast<std::size_t>(text.size());
    if (size > letters.size())
        return false;
    char* end = letters.data();
    for (const QChar c : text) {
        if (c.unicode() < 0x20 || c.unicode() >= 0x80 || c == u'"' || c == u'\\')
            return false;
        *end++ = static_cast<char>(c.unicode());
    }
    out += '"';
    out.append(letters.data(), size) += '"';
    return true;
}

} // namespace

void appendJsonString(std::string& out, const QString& text) {
    if (appendPlainKey(out, text))
        return;
    const auto plain = [](QChar c) { return c != u'"' && c != u'\\' && c.unicode() >= 0x20; };
    out += '"';
    for (const char c : text.toUtf8()) {
        if (plain(QChar::fromLatin1(c)))
            out += c;
        else if (c == '"' || c == '\\')
            out.append(1, '\\') += c;
        else
            out += c == '\n' ? "\\n" : c == '\t' ? "\\t" : "\\u00" + QByteArray(1, c).toHex().toStdString();
    }
    out += '"';
}

void appendJsonNumber(std::string& out, double value) {
    std::array<char, 32> buffer{};
    if (!std::isfinite(value))
        return void(out += "null");
    char* const last = buffer.data() + buffer.size();
    const bool whole = value == std::trunc(value) && std::abs(value) < 1e15;
    const char* end = whole ? std::to_chars(buffer.data(), last, static_cast<qint64>(value)).ptr
                            : std::to_chars(buffer.data(), last, value).ptr;
    out.append(buffer.data(), static_cast<std::size_t>(end - buffer.data()));
}

QByteArray readableJson(const QJsonObject& object) {
    std::string out;
    appendJson(out, object, 0, false);
    return QByteArray::fromStdString(out += '\n');
}

QJsonObject toJsonObject(const QMap<QString, QString>& map) {
    QJsonObject object;
    for (const auto& [key, value] : map.asKeyValueRange())
        object.insert(key, value);
    return object;
}

JsonReader::JsonReader(const QJsonValue& value, QString place)
    : m_object(value.toObject()), m_place(std::move(place)) {
    if (!value.isObject())
        throw damaged({});
}

JsonReader JsonReader::ofFile(const QByteArray& bytes, const QString& format, int newestVersion) {
    if (QByteArrayView(bytes).trimmed().isEmpty())
        throw Problem(Text::tr("The file is empty."));
    // A Windows editor may have saved it again as UTF-16.
    const auto encoding = QStringConverter::encodingForData(bytes, u'{').value_or(QStringConverter::Utf8);
    const QJsonDocument document =
        parsedJson(encoding == QStringConverter::Utf8 ? bytes : QString(QStringDecoder(encoding)(bytes)).toUtf8());
    if (document["format"] != format)
        throw Problem(Text::tr("This is not a file of the kind “%1”.").arg(format));
    JsonReader reader(document.object(), {});
    reader.text("format");
    const int version = reader.whole("version");
    if (version > newestVersion)
        throw Problem(Text::tr("The file has format version %1, from a newer Miara; this one reads up to version "
                               "%2. Update Miara to open it.")
                          .arg(version, newestVersion));
    if (version < 1)
        throw reader.damaged("version");
    return reader;
}

QJsonValue JsonReader::take(const QString& key, QJsonValue::Type type) {
    QJsonValue value = m_object.value(key);
    if (value.isUndefined())
        return value;
    if (value.type() != type)
        throw damaged(key);
    if (!m_taken.contains(key))
        m_taken << key;
    return value;
}

std::vector<QJsonValue> JsonReader::takeItems(const QString& key) {
    const QJsonArray items = array(key);
    if (!items.isEmpty())
        m_object.insert(key, QJsonValue::Null);
    return {items.begin(), items.end()};
}

int JsonReader::whole(const QString& key, int ifAbsent) {
    const QJsonValue value = take(key, QJsonValue::Double);
    if (value.isDouble() && value.toDouble() != value.toInt())
        throw damaged(key);
    return value.toInt(ifAbsent);
}

QMap<QString, QString> JsonReader::texts(const QString& key) {
    const QJsonObject source = object(key);
    QMap<QString, QString> map;
    for (auto member = source.begin(); member != source.end(); ++member) {
        if (!member.value().isString())
            throw damaged(key + "/" + member.key());
        map.insert(member.key(), member.value().toString());
    }
    return map;
}

void JsonReader::finish() const {
    if (m_taken.size() == m_object.size())
        return;
    for (const QString& key : m_object.keys())
        if (!m_taken.contains(key))
            throw damaged(key);
}

Refusal JsonReader::damaged(const QString& key) const {
    return Refusal(Text::tr("The file is damaged: %1 is not as its format requires.").arg(m_place + "/" + key));
}

} // namespace miara
