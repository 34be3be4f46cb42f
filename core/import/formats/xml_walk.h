#pragma once

#include <QXmlStreamReader>

#include <functional>

namespace miara {

/// No workbook nests its elements this deep.
inline constexpr int deepestElement = 200;

/// Calls `visit` at the start of each element that an earlier call has not read past. Returns whether the XML is
/// sound.
[[nodiscard]] bool walkXml(QXmlStreamReader& xml, const std::function<void()>& visit);

/// By its local name: the same attribute has other namespaces in strict and in transitional files.
QString attributeOf(const QXmlStreamReader& xml, QStringView name);
bool isSet(const QXmlStreamReader& xml, QStringView attribute);
/// Whether a size is given, and is nothing: "0" or "0.000cm".
bool isZero(const QXmlStreamReader& xml, QStringView attribute);

} // namespace miara
