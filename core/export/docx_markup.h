#pragma once

#include "core/report/report.h"

#include <QHash>

// WordprocessingML (ECMA-376 part 1). Word insists on the schema's order within each element of properties.
// Lengths are in twentieths of a point.
namespace miara::docx {

inline constexpr int bodyWidth = 9740;

/// As character data or an attribute's value, without the characters that XML forbids.
QByteArray escaped(const QString& text);

/// A whole part, with the namespaces.
QByteArray part(const QByteArray& root, const QByteArray& content);
QByteArray stylesPart(Language language);

QByteArray paragraph(const QByteArray& style, const QByteArray& runs, const QByteArray& properties = {});
/// `code` is never users' text.
QByteArray field(const QByteArray& code, const QByteArray& shown);
/// `id` is that of its relationship, without "rId". The size is in points.
QByteArray picture(qsizetype id, double width, double height, const QString& description);
/// `rows` are cells' contents; a row of one cell spans the table. `heads` of them repeat on each page.
QByteArray grid(const QByteArray& style, const QList<int>& widths, const QList<QByteArrayList>& rows,
                int heads = 0);

/// Words texts, in one language and with links to the report's sections.
class Markup {
public:
    Markup(const Report& report, Language language);

    [[nodiscard]] QByteArray runs(const Text& text, const QByteArray& properties = {}) const;
    [[nodiscard]] QByteArray table(const TableBlock& table, bool small) const;
    /// `runs` as the place that the anchor's links lead to.
    [[nodiscard]] QByteArray bookmarked(const QString& anchor, const QByteArray& runs) const;

private:
    [[nodiscard]] QByteArray cell(const TableCell& cell, const QByteArray& style,
                                  const QByteArray& properties) const;

    Language m_language;
    QHash<QString, QByteArray> m_bookmarks; ///< numbers, by anchor
};

} // namespace miara::docx
