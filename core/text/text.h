#pragma once

#include "core/text/language.h"

#include <QList>

#include <concepts>

namespace miara {

/// Words and numbers whose language is chosen only when they are shown.
/// In our own wording `s_r` sets a subscript. Users' text is never interpreted.
class Text {
#ifdef SEEN_ONLY_BY_LUPDATE
    Q_DECLARE_TR_FUNCTIONS(miara::Text)
#endif
public:
    /// Unicode noncharacters, which users' text cannot carry through `marked`.
    enum Mark : char16_t { Subscript = 0xFDD0, Superscript, Baseline };

    Text() = default;
    // Not inline: a form holds hundreds of these, and would take twice as long to compile.
    Text(const Text& other);
    Text(Text&& other) noexcept;
    Text& operator=(const Text& other);
    Text& operator=(Text&& other) noexcept;
    ~Text();
    Text(QString usersText); // NOLINT(google-explicit-constructor): any string can stand in a sentence
    Text(const char*) = delete;
    template <std::integral Whole>
    Text(Whole number) : Text(exact(static_cast<double>(number))) {} // NOLINT(google-explicit-constructor)

    static Text tr(const char* source, const char* disambiguation = nullptr, qsizetype count = -1);
    /// Symbols and formulas: not translated, but with subscripts and the language's decimal mark.
    static Text notation(const QString& source);
    /// A cell as it was typed; a number in it gets the language's decimal mark.
    static Text typed(const QString& cell);
    /// Users' text that was written in both languages.
    static Text inLanguages(const QString& english, const QString& polish);
    /// Whole numbers print without decimals, and a value that is not finite as a dash.
    static Text digits(double value, int significant = 5);
    static Text places(double value, int decimals);
    /// As `digits`, without trailing zeros.
    static Text brief(double value, int significant);
    /// A setting or a concentration, with no digit added.
    static Text exact(double value);
    /// An ISO 8601 time stamp, to the minute and with its offset from UTC.
    static Text time(const QString& stamp);
    /// Empty parts are left out.
    static Text join(const QList<Text>& parts, const QString& separator = QStringLiteral(" "));

    /// Fills %1, %2 ... in one pass.
    template <class... Arguments>
    [[nodiscard]] Text arg(const Arguments&... arguments) const {
        return withArguments({Text(arguments)...});
    }
    [[nodiscard]] Text withArguments(QList<Text> arguments) const;
    [[nodiscard]] Text withUnit(const QString& unit) const;
    /// Marks a sentence that tells the user what to do in Miara, which means nothing to the reader of a protocol.
    [[nodiscard]] Text forScreen() const;
    /// Without the sentences that are marked so.
    [[nodiscard]] Text forPaper() const;
    /// With semicolons where it had line breaks.
    [[nodiscard]] Text onOneLine() const;

    [[nodiscard]] bool isEmpty() const {
        return m_kind == Kind::Plain && m_text.isEmpty();
    }
    [[nodiscard]] bool isNumber() const;
    [[nodiscard]] QString marked(Language language) const;
    [[nodiscard]] QString plain(Language language) const;
    [[nodiscard]] QString html(Language language) const;
    /// The unrounded number that this text shows, for spreadsheets.
    [[nodiscard]] double value() const;
    /// Every calculated number in it.
    [[nodiscard]] QList<Text> numbers() const;

private:
    enum class Kind : quint8 {
        Plain,
        Translated,
        Notation,
        Typed,
        Digits,
        Places,
        Exact,
        Time,
        Joined,
        InLanguages,
        OneLine
    };

    Text(Kind kind, QString text, double value = 0, int count = -1);
    [[nodiscard]] QString substituted(const QString& pattern, Language language) const;

    Kind m_kind = Kind::Plain;
    bool m_forScreen = false;
    int m_count = -1; ///< digits, places, or the count that picks a plural form
    double m_value = 0;
    const char* m_source = nullptr;
    const char* m_disambiguation = nullptr;
    QString m_text;
    QList<Text> m_parts;
};

} // namespace miara
