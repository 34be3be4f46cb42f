#pragma once

#include <QHash>
#include <QStringList>

namespace miara::test {

/// Ways to say a thing, between bars: in English, in Polish, and as few others would. Kept apart from the
/// importer's own lists.
struct LayoutWords {
    const char* english;
    const char* polish;
    const char* rare = "";
};

inline const QHash<QString, LayoutWords>& layoutWords() {
    static const QHash<QString, LayoutWords> words{
        {"x",
         {"Concentration|Conc.|Nominal conc.|Standard concentration|Std. Conc|c|Expected concentration",
          "Stężenie|Stężenie wzorca|Stęż.|c|Stężenie nominalne|Stężenie roztworu", "Strength|Gehalt|cc|Miano"}},
        {"y",
         {"Area|Peak area|Absorbance|Signal|Response|Intensity|Detector response",
          "Pole piku|Absorbancja|Sygnał|Powierzchnia piku|Intensywność|Odpowiedź detektora",
          "Output|Emisja|RFU|Wychylenie"}},
        {"result",
         {"Result|Found|Measured value|Measured concentration|Test result",
          "Wynik|Wynik oznaczenia|Oznaczono|Stężenie oznaczone|Wartość zmierzona", "Assay|Rezultat|Outcome"}},
        {"reference",
         {"Certified value|Reference value|Added|Amount added|Spike added",
          "Wartość certyfikowana|Wartość odniesienia|Dodatek|Dodano|Ilość dodana", "Label claim|Deklaracja"}},
        {"expanded",
         {"U (k=2)|Expanded uncertainty|Uncertainty, k = 2", "U (k=2)|Niepewność rozszerzona|Niepewność (k=2)"}},
        {"native",
         {"Unspiked|Unspiked sample|Before spiking|Background", "Próbka bez dodatku|Tło|Przed dodatkiem",
          "Base|Surowa"}},
        {"analyte",
         {"Analyte|Compound|Component|Element", "Analit|Związek|Składnik|Pierwiastek",
          "Determinand|Wskaźnik|Species"}},
        {"level", {"Level|Material|QC level", "Poziom|Materiał|Poziom stężenia", "Tier|Zakres"}},
        {"series", {"Day|Series|Analyst|Batch|Date", "Dzień|Seria|Analityk|Data", "Occasion|Zmiana"}},
        {"index", {"No.|#|Nr|Replicate", "Lp.|Nr|L.p.|Nr pomiaru", "Pos|Kolejny"}},
        {"replicate",
         {"Rep %|Replicate %|Inj %|R%|Reading %|Result %", "Pomiar %|Powt. %|Wynik %|Odczyt %|Oznaczenie %",
          "Shot %|Kolba %"}},
        {"mean", {"Mean|Average|Avg.", "Średnia|śr.|Wartość średnia"}},
        {"sd", {"SD|Std. dev.|s|Standard deviation", "SD|Odch. std.|s|Odchylenie standardowe"}},
        {"limit", {"Limit|Horwitz CV|Criterion|RSD, %", "Kryterium|Granica|CV [%]|Horwitz"}},
        {"extra",
         {"Temperature|Vial|Comment|Dilution|Sample ID", "Temperatura|Uwagi|Rozcieńczenie|Nazwa próbki",
          "Humidity|Ciśnienie"}},
        {"title",
         {"Simulated validation data|Method validation, simulated|Worksheet 12",
          "Dane symulowane|Walidacja metody, dane symulowane|Karta pracy nr 7"}},
        {"fact", {"Temperature|Room|Page", "Temperatura|Pokój|Strona"}},
        {"footer", {"Checked by Analyst A|End of report", "Sprawdził Analityk A|Koniec raportu"}},
        {"analyte names",
         {"Cd,Pb,Zn|Cu,Ni,Fe|Caffeine,Theobromine,Theophylline|Nitrate,Chloride,Sulfate",
          "Cd,Pb,Zn|Kadm,Ołów,Cynk|Kofeina,Teobromina,Teofilina|Azotany,Chlorki,Siarczany",
          "Alfa,Beta,Gamma|AFB1,OTA,DON"}},
        {"level names",
         {"Low,Mid,High|Level 1,Level 2,Level 3|LQC,MQC,HQC", "Niski,Średni,Wysoki|Poziom 1,Poziom 2,Poziom 3",
          "River,Well,Effluent"}},
        {"series names",
         {"Day 1,Day 2,Day 3,Day 4|Analyst A,Analyst B,Analyst C,Analyst "
          "D|2026-03-02,2026-03-03,2026-03-04,2026-03-05",
          "Dzień 1,Dzień 2,Dzień 3,Dzień 4|Seria 1,Seria 2,Seria 3,Seria "
          "4|02.03.2026,03.03.2026,04.03.2026,05.03.2026",
          "Morning,Noon,Evening,Night"}},
    };
    return words;
}

} // namespace miara::test
