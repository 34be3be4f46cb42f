#include "core/io/reading/column_names.h"

#include "core/study/units.h"

#include <QRegularExpression>

namespace miara {
namespace {

/// Lower case, without accents or punctuation.
QString folded(const QString& text) {
    QString plain;
    for (const QChar c : text.normalized(QString::NormalizationForm_KD).toLower())
        if (!c.isMark())
            plain += c == u'ł' ? u'l' : c.isLetterOrNumber() ? c : u' ';
    return plain.simplified();
}

struct Aliases {
    const char* role;
    const char* strong; ///< between bars, surest first
    const char* weak;
};

constexpr std::array<Aliases, 35> aliases{{
    {"concentration",
     "concentration|stezenie|exp conc|expected conc|expected concentration|nominal concentration|nominal "
     "conc|standard concentration|std conc|stezenie wzorca|stezenie nominalne|calibrator "
     "conc|conc|stez|konz|konzentration|x|c",
     "nominal|amount|zawartosc|ilosc|dose|content|standard|std|wzorzec|level|poziom"},
    {"response",
     "response|sygnal|signal|odpowiedz|area ratio|response ratio|peak area|pole powierzchni|pole piku|pole "
     "powierzchni "
     "piku|area|pole|powierzchnia|absorbance|absorbancja|abs|intensity|intensywnosc|natezenie|counts|cps|zliczenia|"
     "resp|y|peak height|height|wysokosc piku|wysokosc",
     "result|wynik|reading|odczyt|value|wartosc|measurement|pomiar|wskazanie|a"},
    {"internal_standard",
     "internal standard|wzorzec wewnetrzny|istd area|is area|istd resp|istd response|internal standard area|area "
     "istd|area is|pole is|istd|is",
     ""},
    {"order", "run order|order|kolejnosc|kolejnosc pomiaru|kolejnosc pomiarow|injection order", ""},
    {"result",
     "result|wynik|results|wyniki|measured|found|measured value|wynik pomiaru|wartosc zmierzona|oznaczono|test "
     "method|metoda badana|candidate",
     "value|wartosc|measurement|pomiar|reading|odczyt|y|x|blank|blanks|proba slepa|probka "
     "slepa|slepa|concentration|stezenie|conc|amount|zawartosc"},
    {"signal", "signal|sygnal", "height|peak height|wysokosc|response"},
    {"noise", "noise|szum|szumy", ""},
    {"series", "series|seria|serie|nr serii|numer serii",
     "day|dzien|analyst|analityk|operator|laboratory|lab|laboratorium|batch|partia|group|grupa|run|date|data"},
    {"subseries", "subseries|podseria|sub series", "run|przebieg"},
    {"level", "level|poziom", "material|matrix|matryca"},
    {"reference",
     "reference|reference value|wartosc odniesienia|odniesienie|certified|certified value|wartosc "
     "certyfikowana|wartosc referencyjna|assigned value|assigned|wartosc przypisana|reference method|metoda "
     "odniesienia|metoda referencyjna|ref|added|amount added|spike|dodatek|dodano",
     "nominal|expected|true value|x"},
    {"u_reference",
     "u reference|u ref|uref|u odniesienia|niepewnosc odniesienia|niepewnosc wartosci odniesienia|reference "
     "uncertainty|standard uncertainty|niepewnosc standardowa",
     "u|uncertainty|niepewnosc"},
    {"expanded_reference", "expanded uncertainty|niepewnosc rozszerzona", ""},
    {"k_reference", "k|k ref|coverage factor|wspolczynnik rozszerzenia", ""},
    {"native", "native|unspiked|background|tlo|bez dodatku|niewzbogacona|probka niewzbogacona|natywna", ""},
    {"name", "name|nazwa|symbol|input|wielkosc|wielkosc wejsciowa|quantity|variable|zmienna", ""},
    {"value", "value|wartosc|estimate|estymata", "x"},
    {"distribution", "distribution|rozklad|dist|rozklad prawdopodobienstwa", "type|typ"},
    {"uncertainty", "uncertainty|niepewnosc|standard uncertainty|niepewnosc standardowa|u", "half width"},
    {"k", "k|coverage factor|wspolczynnik rozszerzenia", ""},
    {"dof", "dof|df|degrees of freedom|stopnie swobody|liczba stopni swobody|nu|ν", "v"},
    {"readings", "readings|odczyty", ""},
    {"description", "description|opis", "comment|uwagi"},
    {"role", "role|rola", "type|typ|rodzaj"},
    {"group", "group|grupa", "sample|probka|material"},
    {"sigma", "sigma|sigma pt|σ pt|σpt", ""},
    {"u_result", "u result|u wyniku|u lab", ""},
    // From here on: roles that any table may have.
    {"analyte",
     "analyte|analit|compound|compound name|zwiazek|element|pierwiastek|component|skladnik|test "
     "name|analysis|analyte name|nazwa analitu|substance|substancja",
     "parameter|parametr"},
    {"unit", "unit|units|jednostka|result unit|jedn", ""},
    {"excluded", "excluded|wykluczony|odrzucony", ""},
    {"type", "type|sample type|typ|typ probki|rodzaj probki", ""},
    {"sample", "sample name|injection name|nazwa probki|name|nazwa|sample|probka|sample id|sample ctrl id", ""},
    {"index",
     "lp|l p|nr|no|numer|number|index|id|row|wiersz|nr pomiaru|numer pomiaru|nr probki|sample "
     "no|replicate|rep|repetition|powtorzenie|nr powtorzenia|inj|injection|i|n|unnamed",
     ""},
    {"retention", "ret time|retention time|rt|czas retencji", ""},
    {"remark",
     "comment|comments|note|notes|remarks|uwagi|komentarz|temperature|temp|temperatura|time|czas|dilution|"
     "rozcienczenie|volume|objetosc|mass|masa",
     ""},
}};
constexpr std::size_t firstCommonAlias = 27;

/// The roles that a heading may stand for, with their ranks.
const QMultiHash<QString, std::pair<std::size_t, int>>& aliasIndex() {
    static const auto index = [] {
        QMultiHash<QString, std::pair<std::size_t, int>> all;
        for (std::size_t i = 0; i < aliases.size(); ++i) {
            int rank = 1;
            for (const QString& name : QString(aliases[i].strong).split(u'|'))
                all.insert(name, {i, rank++});
            rank = NameMatch::weakRank;
            for (const QString& name : QString(aliases[i].weak).split(u'|', Qt::SkipEmptyParts))
                all.insert(name, {i, rank++});
        }
        return all;
    }();
    return index;
}

NameMatch matchWords(const QString& words, const TableKind& kind) {
    NameMatch best{{}, std::numeric_limits<int>::max()};
    for (const auto& [entry, rank] : aliasIndex().values(words)) {
        const bool own = kind.find(aliases[entry].role) != nullptr;
        // The table's own roles come before the common ones, and "run" is a series before it is a subseries.
        const int order =
            own ? rank + (aliases[entry].role == std::string_view("subseries") && rank >= NameMatch::weakRank ? 100
                                                                                                              : 0)
                : rank + 2 * NameMatch::weakRank;
        if ((own || entry >= firstCommonAlias) && order < best.rank)
            best = {aliases[entry].role, order};
    }
    best.rank = best.role.isEmpty() ? 0 : best.rank % (2 * NameMatch::weakRank);
    return best;
}

} // namespace

ParsedHeading parseHeading(const QString& text) {
    static const QRegularExpression bracketed(R"(\s*[\[(]([^\])]*)[\])])");
    static const QRegularExpression trailing(R"(^(.*?)(?:\s*,\s*|\s+/\s+|\s+(?:in|w)\s+|\s+|_)(\S+)$)");
    static const QRegularExpression numbered(R"(^(.*?)[\s_.#-]*(?:nr\.? ?|no\.? ?)?(?<!\d)(\d{1,3})$)");
    ParsedHeading heading{.stem = text.left(200).simplified()};
    if (looksLikeUnit(heading.stem) && !heading.stem.contains(u' ') && !heading.stem.contains(bracketed) &&
        heading.stem.contains(u'/'))
        return {.unit = heading.stem};
    if (const auto match = bracketed.match(heading.stem); match.hasMatch()) {
        heading.unit = match.captured(1).trimmed();
        heading.stem = heading.stem.remove(bracketed).trimmed();
    } else if (const auto tail = trailing.match(heading.stem); tail.hasMatch() && looksLikeUnit(tail.captured(2))) {
        heading = {.unit = tail.captured(2), .stem = tail.captured(1)};
    } else if (looksLikeUnit(heading.stem) && massFractionUnit(heading.stem).factor > 0) {
        return {.unit = heading.stem};
    }
    if (const auto match = numbered.match(heading.stem); match.hasMatch()) {
        heading.number = match.captured(2).toInt();
        heading.stem = match.captured(1);
    }
    heading.words = folded(heading.stem);
    return heading;
}

NameMatch matchHeading(const QString& text, const TableKind& kind) {
    const QString whole = folded(text.left(200));
    const ParsedHeading heading = parseHeading(text);
    // An upper-case U is an expanded uncertainty, which must not pass for a standard one.
    for (const ColumnKind& column : kind.columns)
        if (column.role.startsWith("expanded_") &&
            (text == column.label.plain(Language::English) || text == column.label.plain(Language::Polish)))
            return {column.role};
    if (kind.find("expanded_reference") != nullptr && heading.stem == "U" && !heading.unit.contains(u'%'))
        return {kind.find("expanded_result") == nullptr ? "expanded_reference" : ""};
    for (const ColumnKind& column : kind.columns)
        for (const QString& name :
             {column.role, column.label.plain(Language::English), column.label.plain(Language::Polish)})
            if (const QString bare = folded(name);
                !column.is(ColumnKind::Summary) && (bare == whole || (bare == heading.words && heading.number < 0)))
                return {column.role};
    if (kind.find("u_reference") != nullptr && heading.stem == "U")
        return {};
    if (text.trimmed() == "#")
        return {"index"};
    NameMatch match = matchWords(whole, kind);
    if (match.role.isEmpty())
        match = matchWords(heading.words, kind);
    if (heading.number >= 0 && match.role != "index" && !match.role.isEmpty() &&
        (kind.find(match.role) == nullptr || kind.find(match.role)->type != ColumnKind::Measured))
        return {};
    if (heading.number >= 0 && match.role == "index" && heading.words != "unnamed")
        return {};
    if (isSummaryLabel(text, true) && (match.role.isEmpty() || text.contains(QChar(0x0304))))
        return {"summary"};
    // "Stężenie Fe", "Absorbance at 510 nm".
    for (qsizetype end = heading.words.lastIndexOf(u' '); match.role.isEmpty() && end > 2;
         end = heading.words.lastIndexOf(u' ', end - 1))
        if (const NameMatch start = matchWords(heading.words.left(end), kind);
            QStringList{"concentration", "response", "result"}.contains(start.role) && !start.isWeak())
            match = {start.role, start.rank + 100};
    return match;
}

bool isReplicateHeading(const QString& text) {
    static const QRegularExpression stems(
        "^(?:|run|rep|repl|replicate|repetition|repeat|r|powt|powtorzenie|pomiar|measurement|reading|odczyt|inj|"
        "injection|nastrzyk|trial|proba|probka|sample|seria|series|day|dzien|x|y|a|s|p|n|nr|no|value|wartosc|"
        "result|wynik)$");
    static const QRegularExpression lettered(
        R"(^(?:(?:run|rep|replicate|pomiar|powtorzenie|seria|series) )?(?:i{1,3}|iv|vi{0,3}|ix|[a-f])$)");
    const ParsedHeading heading = parseHeading(text);
    return heading.number >= 0 ? stems.match(heading.words).hasMatch() : lettered.match(heading.words).hasMatch();
}

bool isSummaryLabel(const QString& text, bool lenient) {
    static const QRegularExpression anywhere(
        R"(\b(?:mean|average|avg|sredni[aeo]\b|median|mediana|std ?dev\w*|st ?dev\w*|standard deviation|odch\w*|rsd|cv|sd|wariancja|variance|wsp\w* zmiennosci|coefficient of variation)\b)");
    static const QRegularExpression whole(
        "^(?:maximum|minimum|maksimum|slope|intercept|nachylenie|wyraz wolny|wspolczynnik "
        "(?:kierunkowy|korelacji)|r2|rsq|rozstep|count|x ?sr|y ?sr|suma|sum|total|razem|ogolem)$");
    static const QRegularExpression brief("^(?:max|min|range|sem|lod|loq|liczba "
                                          "wynikow|residuals?|reszta|reszty|recovery|odzysk|accuracy|rf)$");
    if (text.size() > 60)
        return false;
    const ParsedHeading heading = parseHeading(text);
    // These differ only in case or accent from sulfur, nitrogen and strontium.
    const QString stem = QString(heading.stem).remove(u'.').remove(u':').remove(u'=').trimmed();
    if (stem.compare(u"śr", Qt::CaseInsensitive) == 0 || text.contains(QChar(0x0304)) || stem == u"ȳ")
        return true;
    if (anywhere.match(heading.words).hasMatch() || whole.match(folded(text)).hasMatch() ||
        whole.match(heading.words).hasMatch())
        return true;
    return lenient && heading.number < 0 &&
           (stem == "s" || stem == "n" || stem == "r" || stem == "std" || stem == "σ" ||
            brief.match(heading.words).hasMatch());
}

bool namesAnotherTable(const QString& sheetName, const TableKind& kind) {
    static const QMap<QString, QRegularExpression> names{
        {"calibration", QRegularExpression(R"(\b(calibrat|kalibrac|linearity|liniowos|krzyw))")},
        {"blanks", QRegularExpression(R"(\b(blank|slep|lod\b|loq\b))")},
        {"precision", QRegularExpression(R"(\b(precision|precyzj|repeatab|powtarzaln))")},
        {"trueness", QRegularExpression(R"(\b(trueness|poprawnos|recovery|odzysk))")}};
    const auto matches = [name = folded(sheetName)](const QRegularExpression& words) {
        return name.contains(words);
    };
    return names.contains(kind.id) && !matches(names[kind.id]) && std::ranges::any_of(names, matches);
}

QString choiceFromAlias(const ColumnKind& column, const QString& text) {
    static const QHash<QString, QString> others{{"gaussian", "normal"},
                                                {"gauss", "normal"},
                                                {"norm", "normal"},
                                                {"normalny", "normal"},
                                                {"student", "t"},
                                                {"t studenta", "t"},
                                                {"studenta", "t"},
                                                {"uniform", "rectangular"},
                                                {"rect", "rectangular"},
                                                {"prostokatny", "rectangular"},
                                                {"jednostajny", "rectangular"},
                                                {"triangle", "triangular"},
                                                {"trojkatny", "triangular"},
                                                {"u shaped", "arcsine"},
                                                {"duplicates", "duplicate"},
                                                {"duplikat", "duplicate"},
                                                {"posrednia", "intermediate"},
                                                {"tlo", "native"}};
    const QString id = matchChoice(column.choices, text);
    const QString plain = matchChoice(column.choices, folded(text));
    return !id.isNull() ? id : !plain.isNull() ? plain : others.value(folded(text), text);
}

} // namespace miara
