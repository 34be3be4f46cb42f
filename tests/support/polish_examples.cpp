#include "tests/support/simulated.h"

#include <QRegularExpression>

namespace miara::simulated {
namespace {

/// Longer phrases stand before the words that they contain.
const QList<std::pair<QString, QString>>& phrases() {
    static const QList<std::pair<QString, QString>> all{
        {"Analyst ", "Analityk "},
        {"Arsenic, cadmium and lead in drinking water by ICP-MS",
         "Arsen, kadm i ołów w wodzie do spożycia metodą ICP-MS"},
        {"Pb blank", "Pb, ślepa"},
        {"Flash point in a closed cup, by Pensky-Martens",
         "Temperatura zapłonu w tyglu zamkniętym Pensky'ego-Martensa"},
        {"Flash point reference materials CRM-4 and CRM-5",
         "Materiały odniesienia temperatury zapłonu CRM-4 i CRM-5"},
        {"Flash point tester", "Aparat do oznaczania temperatury zapłonu"},
        {"Flash point", "Temperatura zapłonu"},
        {", procedure A", ", procedura A"},
        {"Checking the minimum of 55 °C", "Kontrola wartości minimalnej 55 °C"},
        {"pH of water with a glass electrode", "pH wody, pomiar elektrodą szklaną"},
        {"Checking that the pH lies between 6.5 and 9.5", "Kontrola, czy pH mieści się w przedziale od 6.5 do 9.5"},
        {"pH meter", "Pehametr"},
        {"Certified buffers B-4, B-7 and B-9", "Certyfikowane bufory B-4, B-7 i B-9"},
        {"Pesticide residues by QuEChERS and LC-MS/MS", "Pozostałości pestycydów metodą QuEChERS i LC-MS/MS"},
        {"Checking residues against MRLs, which are invented here",
         "Kontrola pozostałości względem NDP, tu zmyślonych"},
        {"LC-MS/MS system", "Zestaw LC-MS/MS"},
        {"Apple and wheat", "Jabłka i pszenica"},
        {"Apple", "Jabłka"},
        {"Wheat", "Pszenica"},
        {"solvent", "rozpuszczalnik"},
        {"Cd spike", "Cd, odzysk"},
        {"As duplicates", "As, duplikaty"},
        {"New lot of the control solution", "Nowa partia roztworu kontrolnego"},
        {"The lead calibration stock had lost strength", "Spadło stężenie podstawowego roztworu wzorcowego ołowiu"},
        {"New stock made; the last two weeks' samples measured again",
         "Sporządzono nowy roztwór; powtórzono próbki z dwóch tygodni"},
        {"None found; chance is likely", "Nie znaleziono; prawdopodobnie przypadek"},
        {"Control and samples measured again, with no difference",
         "Powtórzono próbkę kontrolną i próbki badane; bez różnic"},
        {"Manager B", "Kierownik B"},
        {"Colony count at 30 °C by the pour plate technique",
         "Liczba drobnoustrojów w 30 °C metodą posiewu wgłębnego"},
        {"Aerobic colonies", "Drobnoustroje tlenowe"},
        {"Minced meat", "Mięso mielone"},
        {"Checking the hygiene of production", "Kontrola higieny procesu"},
        {"Incubator", "Cieplarka"},
        {"Plate count agar", "Agar PCA"},
        {"CFU/", "jtk/"},
        {"Detection of Salmonella in 25 g", "Wykrywanie Salmonella w 25 g"},
        {"Checking that Salmonella is not detected", "Kontrola, czy nie wykryto Salmonella"},
        {"Milk powder", "Mleko w proszku"},
        {"Spices", "Przyprawy"},
        {"Buffered peptone water", "Zbuforowana woda peptonowa"},
        {"positive", "dodatnia"},
        {"negative", "ujemna"},

        {"Example laboratory", "Laboratorium przykładowe"},
        {", issue ", ", wydanie "},
        {"Sulfur in diesel fuel by ultraviolet fluorescence",
         "Siarka w oleju napędowym metodą fluorescencji w nadfiolecie"},
        {"Checking the limit of 10 mg/kg", "Kontrola wartości dopuszczalnej 10 mg/kg"},
        {"Dibutyl sulfide in isooctane", "Siarczek dibutylu w izooktanie"},
        {"Diesel reference materials CRM-1 and CRM-2", "Materiały odniesienia oleju napędowego CRM-1 i CRM-2"},
        {"Diesel fuel", "Olej napędowy"},
        {"Spiked diesel", "Olej wzbogacony"},
        {"UV fluorescence analyser", "Analizator fluorescencji UV"},
        {"Analytical balance", "Waga analityczna"},
        {"Mass fraction of total sulfur in the fuel", "Ułamek masowy siarki całkowitej w paliwie"},
        {"Outlier by Grubbs' test; the syringe dripped during this injection",
         "Wynik odstający w teście Grubbsa; podczas tego nastrzyku ciekła strzykawka"},
        {"Furnace temperature", "Temperatura pieca"},
        {"Oxygen flow", "Przepływ tlenu"},
        {"Injection rate", "Szybkość nastrzyku"},
        {"Injected volume", "Objętość nastrzyku"},
        {"Nitrogen", "Azot"},
        {"Round ", "Runda "},
        {"Sample ", "Próbka "},
        {"Spike ", "Dodatek "},
        {"counts", "zliczenia"},
        {"Selenomethionine in yeast by HPLC-ICP-MS", "Selenometionina w drożdżach metodą HPLC-ICP-MS"},
        {"Selenised yeast reference material", "Materiał odniesienia drożdży selenowych"},
        {"Selenised yeast", "Drożdże selenowe"},
        {"Checking the content declared for feed additives",
         "Kontrola zawartości deklarowanej w dodatkach paszowych"},
        {"HPLC-ICP-MS system", "Zestaw HPLC-ICP-MS"},
        {"Mass fraction of selenomethionine, on a dry basis", "Ułamek masowy selenometioniny w suchej masie"},
        {"Intermediate precision", "Precyzja pośrednia"},
        {"Recovery", "Odzysk"},
        {"Metals in drinking water by ICP-MS", "Metale w wodzie do spożycia metodą ICP-MS"},
        {"Monitoring drinking water against its parametric values",
         "Kontrola wody do spożycia względem wartości parametrycznych"},
        {"Drinking water", "Woda do spożycia"},
        {"ICP-MS spectrometer", "Spektrometr ICP-MS"}};
    return all;
}

} // namespace

QString wordedIn(Language language, QString text) {
    if (language == Language::English)
        return text;
    for (const auto& [english, polish] : phrases())
        text.replace(english, polish);
    static const QRegularExpression point(R"((?<=\d)\.(?=\d))");
    return text.replace(point, ",");
}

Content wordedIn(Language language, Content content) {
    const auto reword = [language](auto& scope) {
        for (auto [key, value] : scope.settings.asKeyValueRange())
            if (key != u"rules")
                value = wordedIn(language, value);
        for (Table& table : scope.tables)
            for (Row& row : table.rows)
                for (Cell& cell : row.cells) {
                    cell.text = wordedIn(language, cell.text);
                    cell.exclusion = wordedIn(language, cell.exclusion);
                }
    };
    reword(content.shared);
    for (Analyte& analyte : content.analytes) {
        reword(analyte);
        if (analyte.name == u"Flash point" || analyte.name == u"Aerobic colonies")
            analyte.name = wordedIn(language, analyte.name);
    }
    return content;
}

} // namespace miara::simulated
