#include "core/import/formats/html_tokens.h"

#include <QHash>
#include <QStringList>

namespace miara {
namespace {

/// Latin-1 and Greek whole, with Polish letters and the signs that laboratories use. Others stay as written.
const QHash<QString, QChar>& htmlEntities() {
    static const QHash<QString, QChar> entities = [] {
        QHash<QString, QChar> all;
        const auto addRun = [&](char16_t code, const QString& names) {
            for (const QString& name : names.split(u' '))
                all.insert(name, QChar(code++));
        };
        addRun(0xA0,
               "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn "
               "sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave "
               "Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml "
               "ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN "
               "szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave "
               "iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute "
               "ucirc uuml yacute thorn yuml");
        addRun(0x391, "Alpha Beta Gamma Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi Rho");
        addRun(0x3A3, "Sigma Tau Upsilon Phi Chi Psi Omega");
        addRun(0x3B1, "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho "
                      "sigmaf sigma tau upsilon phi chi psi omega");
        const QStringView signs = u"&<>\"'%−–—≤≥≠≈‰‘’‚“”„…•€™\u2002\u2003\u2009ĄąĆćĘęŁłŃńŚśŹźŻżŠš";
        const QStringList names =
            QString(
                "amp lt gt quot apos percnt minus ndash mdash le ge ne asymp permil lsquo rsquo sbquo ldquo rdquo "
                "bdquo hellip bull euro trade ensp emsp thinsp Aogon aogon Cacute cacute Eogon eogon Lstrok "
                "lstrok Nacute nacute Sacute sacute Zacute zacute Zdot zdot Scaron scaron")
                .split(u' ');
        for (qsizetype i = 0; i < names.size(); ++i)
            all.insert(names[i], signs[i]);
        return all;
    }();
    return entities;
}

/// Empty where the name is unknown.
QString htmlEntity(QStringView name) {
    if (!name.startsWith(u'#')) {
        const QChar known = htmlEntities().value(name.toString());
        return known.isNull() ? QString() : known;
    }
    const bool hex = name.startsWith(u"#x", Qt::CaseInsensitive);
    const char32_t code = name.sliced(hex ? 2 : 1).toUInt(nullptr, hex ? 16 : 10);
    // Browsers take these control codes for windows-1252.
    if (code >= 0x80 && code < 0xA0)
        return QStringView(u"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ")[code - 0x80];
    return code == 0 || code > QChar::LastValidCodePoint ? QString() : QString::fromUcs4(&code, 1);
}

QString withoutEntities(QStringView html) {
    QString text("");
    for (qsizetype at = html.indexOf(u'&'); at >= 0; at = html.indexOf(u'&')) {
        qsizetype end = at + 1;
        while (end < html.size() && (html[end].isLetterOrNumber() || (end == at + 1 && html[end] == u'#')))
            ++end;
        const QString character = htmlEntity(html.sliced(at + 1, end - at - 1));
        text.append(html.first(character.isEmpty() ? end : at)).append(character);
        html = html.sliced(end + (!character.isEmpty() && html.sliced(end).startsWith(u';') ? 1 : 0));
    }
    return text.append(html);
}

} // namespace

QString HtmlToken::attribute(QStringView wanted) const {
    for (const auto& [key, value] : attributes)
        if (key.compare(wanted, Qt::CaseInsensitive) == 0)
            return withoutEntities(value);
    return {};
}

QStringView HtmlTokens::takeUntil(QStringView end) {
    const QStringView rest = m_html.sliced(m_at);
    const qsizetype length = rest.indexOf(end, 0, Qt::CaseInsensitive);
    m_at = length < 0 ? m_html.size() : m_at + length + end.size();
    return length < 0 ? rest : rest.first(length);
}

bool HtmlTokens::readTag(HtmlToken& token) {
    qsizetype at = m_at + 1;
    const auto peek = [&] { return at < m_html.size() ? m_html[at] : QChar(u'<'); };
    const auto word = [&](QStringView stops) {
        const qsizetype start = at;
        while (!peek().isSpace() && !stops.contains(peek()))
            ++at;
        return m_html.sliced(start, at - start);
    };
    const auto skipSpaces = [&] {
        while (peek().isSpace())
            ++at;
    };
    token.kind = peek() == u'/' ? HtmlToken::End : HtmlToken::Start;
    at += token.kind == HtmlToken::End ? 1 : 0;
    if (!peek().isLetter())
        return false;
    token.name = word(u"<>/").toString().toLower();
    for (skipSpaces(); peek() != u'>'; skipSpaces()) {
        // Programs write <LOQ unescaped, and it must not vanish as a tag.
        if (peek() == u'<')
            return false;
        const QStringView key = word(u"<>=");
        QStringView value;
        if (skipSpaces(); peek() == u'=') {
            ++at;
            skipSpaces();
            const qsizetype closing = peek() == u'"' || peek() == u'\'' ? m_html.indexOf(peek(), at + 1) : -1;
            value = closing < 0 ? word(u"<>") : m_html.sliced(at + 1, closing - at - 1);
            at = std::max(at, closing + 1);
        }
        if (token.attributes.size() < 64)
            token.attributes.emplace_back(key, value);
    }
    m_at = at + 1;
    return true;
}

bool HtmlTokens::next(HtmlToken& token) {
    // LibreOffice puts a cell's comment in an element of that name.
    static const QStringList opaque{"script", "style", "title", "xml", "comment", "svg", "template"};
    while (m_at < m_html.size()) {
        token.attributes.clear();
        token.text.clear();
        const QStringView rest = m_html.sliced(m_at);
        if (rest.startsWith(u"<!--")) {
            m_at += 2;
            takeUntil(u"-->");
        } else if (rest.startsWith(u"<![if !supportAnnotations]>")) {
            takeUntil(u"<![endif]>"); // Excel's mark of a comment, such as [1].
        } else if (rest.startsWith(u"<!") || rest.startsWith(u"<?")) {
            takeUntil(u">");
        } else if (rest.startsWith(u'<') && readTag(token)) {
            if (token.kind == HtmlToken::Start && m_html[m_at - 2] != u'/' && opaque.contains(token.name)) {
                token.text = takeUntil(QString("</" + token.name)).toString();
                takeUntil(u">");
            }
            return true;
        } else {
            const qsizetype end = rest.indexOf(u'<', 1);
            token.kind = HtmlToken::Characters;
            token.text = withoutEntities(end < 0 ? rest : rest.first(end));
            m_at += end < 0 ? rest.size() : end;
            return true;
        }
    }
    return false;
}

} // namespace miara
