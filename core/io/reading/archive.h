#pragma once

#include "core/study/problem.h"

#include <QBuffer>
#include <QXmlStreamReader>

#include <functional>
#include <memory>

class QuaZip;

namespace miara {

/// The zip file around a workbook. It refuses to unpack more than the limit, whatever sizes the file claims.
class Archive {
public:
    explicit Archive(const QByteArray& bytes);
    ~Archive();
    Q_DISABLE_COPY_MOVE(Archive)

    bool contains(const QString& name);
    /// Calls `visit` at the start of each element that an earlier call has not read past.
    void readXml(const QString& name, const std::function<void(QXmlStreamReader&, qsizetype size)>& visit);

private:
    QByteArray unpack(const QString& name);

    QBuffer m_buffer;
    std::unique_ptr<QuaZip> m_zip;
    qint64 m_unpacked = 0;
};

Problem damagedWorkbook();

/// By its local name: the same attribute has other namespaces in strict and in transitional files.
QString attributeOf(const QXmlStreamReader& xml, QStringView name);

} // namespace miara
