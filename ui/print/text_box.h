#pragma once

#include <QFont>
#include <QHash>
#include <QTextLayout>

#include <algorithm>
#include <memory>

namespace miara {

/// The protocols' typeface. Sizes are in the page's own units, so that layout does not depend on a screen or
/// printer.
QFont paperFont(int size, bool bold = false);

/// Nothing is printed under 7 points.
inline constexpr int smallestType = 70;

/// Of a note under text of that size.
inline int noteSize(int size) {
    return std::max(smallestType, size * 84 / 100);
}

/// The smallest type is for pages that must hold much, and is set closer.
inline double lineHeightOf(int size) {
    return (size > smallestType ? 1.28 : 1.18) * size;
}

/// Text::marked, broken into lines of even height. Nothing in it is read as markup.
class TextBox {
public:
    /// A `note` follows on lines of its own, in smaller type.
    TextBox(const QString& marked, const QFont& font, double width, Qt::Alignment alignment = Qt::AlignLeft,
            const QString& note = {});

    [[nodiscard]] int lines() const { return m_layout->lineCount(); }
    [[nodiscard]] double lineHeight() const { return m_lineHeight; }
    [[nodiscard]] double height() const { return lines() * m_lineHeight; }
    /// Line `first` goes at `topLeft`.
    void draw(QPainter& painter, const QPointF& topLeft, int first = 0,
              int count = std::numeric_limits<int>::max()) const;

private:
    std::shared_ptr<QTextLayout> m_layout;
    double m_lineHeight;
};

/// Measures text from the widths of its characters, which it keeps: shaping every cell of a long table twice over
/// would be slow. It belongs to one layout, and so to one thread at a time.
class TextMeasurer {
public:
    /// Of the longest word, and of the longest line unbroken, in a `paperFont`.
    std::pair<double, double> widthsOf(const QString& marked, const QFont& font);

private:
    double advanceOf(QChar character, const QFont& font);

    QHash<std::pair<int, char16_t>, double> m_advances; ///< by size and weight, and character
};

} // namespace miara
