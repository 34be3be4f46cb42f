#pragma once

#include <QList>
#include <QString>

namespace miara {

/// A tag, or the text between two.
struct HtmlToken {
    enum Kind { Characters, Start, End };
    Kind kind = Characters;
    QString name{}; ///< in lower case
    QString text{}; ///< also of an element that holds no HTML, such as style
    QList<std::pair<QStringView, QStringView>> attributes{};

    /// Null where the tag lacks it, and empty where it has no value.
    [[nodiscard]] QString attribute(QStringView wanted) const;
};

/// Splits HTML as sloppy as programs write it. QtCore has only an XML parser, which stops at the first <br>.
class HtmlTokens {
public:
    explicit HtmlTokens(QStringView html) : m_html(html) {}

    /// Returns false at the end.
    bool next(HtmlToken& token);
    [[nodiscard]] qsizetype position() const { return m_at; }

private:
    QStringView takeUntil(QStringView end);
    bool readTag(HtmlToken& token);

    QStringView m_html;
    qsizetype m_at = 0;
};

} // namespace miara
