#pragma once

#include "core/import/formats/sheet.h"
#include "core/import/formats/xml_walk.h"

#include <QBuffer>
#include <QHash>

#include <functional>
#include <memory>

namespace miara {

/// The zip file around a workbook. It refuses to unpack more than the limit, whatever sizes the file claims.
class Archive {
public:
    explicit Archive(const QByteArray& bytes);

    [[nodiscard]] bool contains(const QString& name) const { return m_entries.contains(name.toLower()); }
    /// Calls `visit` at the start of each element that an earlier call has not read past.
    void readXml(const QString& name, const std::function<void(QXmlStreamReader&, qsizetype size)>& visit);

private:
    QByteArray unpack(const QString& name);

    QBuffer m_buffer;
    std::unique_ptr<void, int (*)(void*)> m_zip;
    QHash<QString, std::pair<quint64, quint64>> m_entries; ///< where each part is in the directory
    qint64 m_unpacked = 0;
};

} // namespace miara
