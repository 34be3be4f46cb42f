<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pl_PL">
<context>
    <name>miara::AnalytesTable</name>
    <message>
        <source>Analytes</source>
        <translation>Anality</translation>
    </message>
    <message>
        <source>% or unit</source>
        <translation>% lub jednostka</translation>
    </message>
</context>
<context>
    <name>miara::BlockView</name>
    <message>
        <source>The rest is in the protocol.</source>
        <translation>Dalszy ciąg znajduje się w protokole.</translation>
    </message>
    <message>
        <source>copy</source>
        <translation>kopiuj</translation>
    </message>
</context>
<context>
    <name>miara::ChartPane</name>
    <message>
        <source>Search</source>
        <translation>Szukaj</translation>
    </message>
    <message>
        <source>The last three months</source>
        <translation>Ostatnie trzy miesiące</translation>
    </message>
    <message>
        <source>The last year</source>
        <translation>Ostatni rok</translation>
    </message>
    <message>
        <source>All runs</source>
        <translation>Wszystkie serie</translation>
    </message>
    <message>
        <source>Cause, action or note…</source>
        <translation>Przyczyna, działanie lub uwaga…</translation>
    </message>
    <message>
        <source>Colour of the runs</source>
        <translation>Kolor serii</translation>
    </message>
    <message>
        <source>By verdict</source>
        <translation>Według oceny</translation>
    </message>
</context>
<context>
    <name>miara::ControlView</name>
    <message>
        <source>Search</source>
        <translation>Szukaj</translation>
    </message>
    <message>
        <source>All charts</source>
        <translation>Wszystkie karty</translation>
    </message>
</context>
<context>
    <name>miara::Credentials</name>
    <message>
        <source>Key file:</source>
        <translation>Plik klucza:</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wybierz…</translation>
    </message>
    <message>
        <source>New key…</source>
        <translation>Nowy klucz…</translation>
    </message>
    <message>
        <source>&amp;Password:</source>
        <translation>&amp;Hasło:</translation>
    </message>
    <message>
        <source>Choose a key</source>
        <translation>Wybierz klucz</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Klucze</translation>
    </message>
    <message>
        <source>New key</source>
        <translation>Nowy klucz</translation>
    </message>
    <message>
        <source>&amp;Name, as printed:</source>
        <translation>&amp;Imię i nazwisko na wydruku:</translation>
    </message>
    <message>
        <source>Password &amp;again:</source>
        <translation>&amp;Powtórz hasło:</translation>
    </message>
    <message>
        <source>Save the key</source>
        <translation>Zapisz klucz</translation>
    </message>
</context>
<context>
    <name>miara::DailyPanel</name>
    <message>
        <source>Today&apos;s run</source>
        <translation>Dzisiejsza seria</translation>
    </message>
    <message>
        <source>A note on this run, if any</source>
        <translation>Ewentualna uwaga do tej serii</translation>
    </message>
    <message>
        <source>Add the run</source>
        <translation>Dodaj serię</translation>
    </message>
    <message>
        <source>Import a file…</source>
        <translation>Importuj plik…</translation>
    </message>
    <message>
        <source>All materials</source>
        <translation>Wszystkie materiały</translation>
    </message>
</context>
<context>
    <name>miara::ImportDialog</name>
    <message>
        <source>Import</source>
        <translation>Import</translation>
    </message>
    <message>
        <source>Import</source>
        <comment>button</comment>
        <translation>Importuj</translation>
    </message>
    <message>
        <source>Fill empty concentrations down</source>
        <translation>Uzupełnij puste stężenia z wiersza wyżej</translation>
    </message>
    <message>
        <source>detect</source>
        <translation>wykryj</translation>
    </message>
    <message>
        <source>comma</source>
        <translation>przecinek</translation>
    </message>
    <message>
        <source>point</source>
        <translation>kropka</translation>
    </message>
    <message>
        <source>values between semicolons; * for anything</source>
        <translation>wartości oddzielone średnikami; * to dowolny tekst</translation>
    </message>
    <message>
        <source>&amp;Into:</source>
        <translation>&amp;Do tabeli:</translation>
    </message>
    <message>
        <source>&amp;Sheet:</source>
        <translation>&amp;Arkusz:</translation>
    </message>
    <message>
        <source>&amp;Encoding:</source>
        <translation>&amp;Kodowanie:</translation>
    </message>
    <message>
        <source>Only &amp;rows where:</source>
        <translation>Tylko &amp;wiersze, w których:</translation>
    </message>
    <message>
        <source>e&amp;quals:</source>
        <translation>&amp;jest:</translation>
    </message>
    <message>
        <source>&amp;Decimal mark:</source>
        <translation>&amp;Separator dziesiętny:</translation>
    </message>
    <message>
        <source>Load a mapping…</source>
        <translation>Wczytaj mapowanie…</translation>
    </message>
    <message>
        <source>Load a mapping</source>
        <translation>Wczytaj mapowanie</translation>
    </message>
    <message>
        <source>Mappings</source>
        <translation>Mapowania</translation>
    </message>
    <message>
        <source>Save the mapping…</source>
        <translation>Zapisz mapowanie…</translation>
    </message>
    <message>
        <source>Reading the file…</source>
        <translation>Wczytywanie pliku…</translation>
    </message>
    <message>
        <source>(all rows)</source>
        <translation>(wszystkie wiersze)</translation>
    </message>
    <message>
        <source>Save the mapping</source>
        <translation>Zapisz mapowanie</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Wklejanie</translation>
    </message>
    <message>
        <source>All sheets</source>
        <translation>Wszystkie arkusze</translation>
    </message>
    <message>
        <source>&amp;Transpose</source>
        <translation>&amp;Transponuj</translation>
    </message>
    <message>
        <source>Add as a new &amp;level</source>
        <translation>Dodaj jako nowy &amp;poziom</translation>
    </message>
    <message>
        <source>%1 (hidden)</source>
        <translation>%1 (ukryty)</translation>
    </message>
    <message>
        <source>(not imported)</source>
        <translation>(nie importuj)</translation>
    </message>
    <message>
        <source>no name</source>
        <translation>bez nazwy</translation>
    </message>
    <message>
        <source>&amp;Analyte:</source>
        <translation>Ana&amp;lit:</translation>
    </message>
    <message>
        <source>its name</source>
        <translation>nazwa analitu</translation>
    </message>
    <message>
        <source>Name of the new level</source>
        <translation>Nazwa nowego poziomu</translation>
    </message>
    <message>
        <source>Paste cell by cell</source>
        <translation>Wklej komórka po komórce</translation>
    </message>
    <message>
        <source>Read as a run…</source>
        <translation>Czytaj jako sekwencję…</translation>
    </message>
</context>
<context>
    <name>miara::InputEditor</name>
    <message>
        <source>Add a component</source>
        <translation>Dodaj składową</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Usuń</translation>
    </message>
    <message>
        <source>Take from equipment…</source>
        <translation>Weź z wyposażenia…</translation>
    </message>
</context>
<context>
    <name>miara::LaboratoryDialog</name>
    <message>
        <source>Laboratory files</source>
        <translation>Pliki laboratorium</translation>
    </message>
    <message>
        <source>Sign and save</source>
        <translation>Podpisz i zapisz</translation>
    </message>
    <message>
        <source>A manager may approve a study that they prepared</source>
        <translation>Kierownik może zatwierdzić własne opracowanie</translation>
    </message>
    <message>
        <source>Name and staff</source>
        <translation>Nazwa i personel</translation>
    </message>
    <message>
        <source>Forms</source>
        <translation>Formularze</translation>
    </message>
    <message>
        <source>Default criteria</source>
        <translation>Kryteria domyślne</translation>
    </message>
    <message>
        <source>A manager from the list signs the file:</source>
        <translation>Plik podpisuje kierownik z listy:</translation>
    </message>
    <message>
        <source>Choose a logo…</source>
        <translation>Wybierz logo…</translation>
    </message>
    <message>
        <source>No logo</source>
        <translation>Bez logo</translation>
    </message>
    <message>
        <source>Person</source>
        <translation>Osoba</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Klucz</translation>
    </message>
    <message>
        <source>In use until</source>
        <translation>Aktywny do</translation>
    </message>
    <message>
        <source>Add with a new key…</source>
        <translation>Dodaj z nowym kluczem…</translation>
    </message>
    <message>
        <source>Add from a key file…</source>
        <translation>Dodaj z pliku klucza…</translation>
    </message>
    <message>
        <source>Retire the key</source>
        <translation>Wycofaj klucz</translation>
    </message>
    <message>
        <source>Choose a logo</source>
        <translation>Wybierz logo</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Obrazy</translation>
    </message>
    <message>
        <source>Save the laboratory file</source>
        <translation>Zapisz plik laboratorium</translation>
    </message>
</context>
<context>
    <name>miara::LimitField</name>
    <message>
        <source>Per cent, or the result&apos;s unit</source>
        <translation>Procenty albo jednostka wyniku</translation>
    </message>
    <message>
        <source>unit</source>
        <translation>jednostka</translation>
    </message>
</context>
<context>
    <name>miara::ListView</name>
    <message>
        <source>Copy the table</source>
        <translation>Kopiuj tabelę</translation>
    </message>
</context>
<context>
    <name>miara::MainWindow</name>
    <message>
        <source>Take the plan of a study</source>
        <translation>Użyj planu innego opracowania</translation>
    </message>
    <message>
        <source>Studies</source>
        <translation>Opracowania</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Otwórz</translation>
    </message>
    <message>
        <source>Studies and tables</source>
        <translation>Opracowania i tabele</translation>
    </message>
    <message>
        <source>Import a table</source>
        <translation>Importuj tabelę</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tabele</translation>
    </message>
    <message>
        <source>Save the study</source>
        <translation>Zapisz opracowanie</translation>
    </message>
    <message>
        <source>Untitled study</source>
        <translation>Opracowanie bez nazwy</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Plik</translation>
    </message>
    <message>
        <source>New from another study&apos;s plan…</source>
        <translation>Nowe według planu innego opracowania…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Otwórz…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Zapisz</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Zapisz &amp;jako…</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Importuj…</translation>
    </message>
    <message>
        <source>Export results and data to Excel…</source>
        <translation>Eksportuj wyniki i dane do Excela…</translation>
    </message>
    <message>
        <source>Export this table as CSV…</source>
        <translation>Eksportuj tę tabelę jako CSV…</translation>
    </message>
    <message>
        <source>Print pre&amp;view…</source>
        <translation>Podgląd &amp;wydruku…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Drukuj…</translation>
    </message>
    <message>
        <source>Save as P&amp;DF…</source>
        <translation>Zapisz jako PD&amp;F…</translation>
    </message>
    <message>
        <source>Protocols and dossier…</source>
        <translation>Protokoły i dokumentacja…</translation>
    </message>
    <message>
        <source>&amp;Close the study</source>
        <translation>Za&amp;mknij opracowanie</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>Za&amp;kończ</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Edycja</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Cofnij</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Ponów</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Wy&amp;tnij</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopiuj</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Wklej</translation>
    </message>
    <message>
        <source>&amp;Fill down</source>
        <translation>Wypełnij w &amp;dół</translation>
    </message>
    <message>
        <source>&amp;Insert rows</source>
        <translation>W&amp;staw wiersze</translation>
    </message>
    <message>
        <source>&amp;Delete rows</source>
        <translation>&amp;Usuń wiersze</translation>
    </message>
    <message>
        <source>E&amp;xclude or take back…</source>
        <translation>Wyk&amp;lucz lub przywróć…</translation>
    </message>
    <message>
        <source>&amp;History of this cell…</source>
        <translation>&amp;Historia tej komórki…</translation>
    </message>
    <message>
        <source>Add an analyte…</source>
        <translation>Dodaj analit…</translation>
    </message>
    <message>
        <source>Rename the analyte…</source>
        <translation>Zmień nazwę analitu…</translation>
    </message>
    <message>
        <source>Remove the analyte…</source>
        <translation>Usuń analit…</translation>
    </message>
    <message>
        <source>Go to the next pane</source>
        <translation>Przejdź do następnego panelu</translation>
    </message>
    <message>
        <source>&amp;Approval</source>
        <translation>&amp;Zatwierdzanie</translation>
    </message>
    <message>
        <source>Sign as &amp;prepared…</source>
        <translation>Podpisz jako &amp;opracowane…</translation>
    </message>
    <message>
        <source>Sign as &amp;checked…</source>
        <translation>Podpisz jako &amp;sprawdzone…</translation>
    </message>
    <message>
        <source>&amp;Approve…</source>
        <translation>&amp;Zatwierdź…</translation>
    </message>
    <message>
        <source>&amp;Return for correction…</source>
        <translation>Zwróć do &amp;poprawy…</translation>
    </message>
    <message>
        <source>Open a &amp;new revision…</source>
        <translation>Otwórz &amp;nową rewizję…</translation>
    </message>
    <message>
        <source>Revisions and their differences…</source>
        <translation>Rewizje i różnice między nimi…</translation>
    </message>
    <message>
        <source>&amp;Verify…</source>
        <translation>Z&amp;weryfikuj…</translation>
    </message>
    <message>
        <source>&amp;Settings</source>
        <translation>&amp;Ustawienia</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Język</translation>
    </message>
    <message>
        <source>Language of the &amp;protocols</source>
        <translation>Język &amp;protokołów</translation>
    </message>
    <message>
        <source>As the window</source>
        <translation>Taki jak język programu</translation>
    </message>
    <message>
        <source>My &amp;name…</source>
        <translation>Moje &amp;imię i nazwisko…</translation>
    </message>
    <message>
        <source>New &amp;key…</source>
        <translation>Nowy &amp;klucz…</translation>
    </message>
    <message>
        <source>Use another laboratory file…</source>
        <translation>Użyj innego pliku laboratorium…</translation>
    </message>
    <message>
        <source>La&amp;boratory…</source>
        <translation>&amp;Laboratorium…</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Pomo&amp;c</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Podręcznik</translation>
    </message>
    <message>
        <source>&amp;Self-test…</source>
        <translation>&amp;Autotest…</translation>
    </message>
    <message>
        <source>&amp;About Miara</source>
        <translation>&amp;O programie Miara</translation>
    </message>
    <message>
        <source>Attach files</source>
        <translation>Dołącz pliki</translation>
    </message>
    <message>
        <source>Attach files…</source>
        <translation>Dołącz pliki…</translation>
    </message>
    <message>
        <source>Approve the p&amp;lan…</source>
        <translation>Zatwierdź p&amp;lan…</translation>
    </message>
    <message>
        <source>Abandon the draft revision…</source>
        <translation>Porzuć roboczą rewizję…</translation>
    </message>
    <message>
        <source>Confirm the revalidation…</source>
        <translation>Potwierdź rewalidację…</translation>
    </message>
    <message>
        <source>&amp;Withdraw the method…</source>
        <translation>W&amp;ycofaj metodę…</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Zapisz</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Cofnij</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Ponów</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Import</translation>
    </message>
    <message>
        <source>Exclude</source>
        <translation>Wyklucz</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Podgląd</translation>
    </message>
    <message>
        <source>Dossier</source>
        <translation>Dokumentacja</translation>
    </message>
    <message>
        <source>Sign</source>
        <translation>Podpisz</translation>
    </message>
    <message>
        <source>Approve</source>
        <translation>Zatwierdź</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>Pomoc</translation>
    </message>
    <message>
        <source>&amp;Appearance</source>
        <translation>&amp;Wygląd</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Systemowy</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Jasny</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Ciemny</translation>
    </message>
    <message>
        <source>Export the dossier to Word…</source>
        <translation>Eksportuj dokumentację do programu Word…</translation>
    </message>
    <message>
        <source>&amp;Control</source>
        <translation>&amp;Kontrola</translation>
    </message>
    <message>
        <source>&amp;Start control charts from this study…</source>
        <translation>&amp;Załóż karty kontrolne dla tego opracowania…</translation>
    </message>
    <message>
        <source>New control record on its &amp;own…</source>
        <translation>Nowy &amp;samodzielny dziennik kontroli…</translation>
    </message>
    <message>
        <source>Cause, action or note…</source>
        <translation>Przyczyna, działanie lub uwaga…</translation>
    </message>
    <message>
        <source>New &amp;limits or a new lot…</source>
        <translation>Nowe &amp;granice lub nowa partia…</translation>
    </message>
    <message>
        <source>&amp;Review…</source>
        <translation>&amp;Przegląd…</translation>
    </message>
    <message>
        <source>Routine r&amp;esult…</source>
        <translation>&amp;Wynik rutynowy…</translation>
    </message>
    <message>
        <source>&amp;Add a chart…</source>
        <translation>&amp;Dodaj kartę…</translation>
    </message>
    <message>
        <source>Remove this chart</source>
        <translation>Usuń tę kartę</translation>
    </message>
    <message>
        <source>&amp;Follow the study&apos;s revision in force</source>
        <translation>Powiąż z &amp;obowiązującą rewizją opracowania</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Wynik</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Karta</translation>
    </message>
    <message>
        <source>New limits</source>
        <translation>Nowe granice</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Przegląd</translation>
    </message>
    <message>
        <source>Control charts</source>
        <translation>Karty kontrolne</translation>
    </message>
    <message>
        <source>&amp;New study…</source>
        <translation>&amp;Nowe opracowanie…</translation>
    </message>
    <message>
        <source>Take over calibration and limits…</source>
        <translation>Przejmij kalibrację oraz GW i GO…</translation>
    </message>
    <message>
        <source>&amp;Manager&apos;s statement…</source>
        <translation>Oświadczenie kierow&amp;nika…</translation>
    </message>
    <message>
        <source>Lo&amp;g results…</source>
        <translation>Zapisz wyniki w dzienni&amp;ku…</translation>
    </message>
    <message>
        <source>Logged results…</source>
        <translation>Zapisane wyniki…</translation>
    </message>
    <message>
        <source>&amp;Which results are affected?…</source>
        <translation>Których wyników &amp;to dotyczy?…</translation>
    </message>
    <message>
        <source>&amp;Proficiency rounds…</source>
        <translation>&amp;Rundy badań biegłości…</translation>
    </message>
    <message>
        <source>Most days without a run…</source>
        <translation>Najdłuższa przerwa między seriami…</translation>
    </message>
    <message>
        <source>The laborator&amp;y</source>
        <translation>&amp;Laboratorium</translation>
    </message>
    <message>
        <source>The laboratory&apos;s folder…</source>
        <translation>Folder laboratorium…</translation>
    </message>
</context>
<context>
    <name>miara::ModelEditor</name>
    <message>
        <source>Template</source>
        <translation>Szablon</translation>
    </message>
    <message>
        <source>Number of gravimetric dilutions:</source>
        <translation>Liczba rozcieńczeń wagowych:</translation>
    </message>
    <message>
        <source>Copy to…</source>
        <translation>Kopiuj do…</translation>
    </message>
    <message>
        <source>Copy the budget</source>
        <translation>Kopiowanie budżetu</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopiuj</translation>
    </message>
</context>
<context>
    <name>miara::Overview</name>
    <message>
        <source>Search for an analyte</source>
        <translation>Szukaj analitu</translation>
    </message>
    <message>
        <source>Only those that fail or are incomplete</source>
        <translation>Tylko niespełniające kryteriów lub niekompletne</translation>
    </message>
</context>
<context>
    <name>miara::PlotGrid</name>
    <message>
        <source>Calibrations</source>
        <translation>Krzywe kalibracyjne</translation>
    </message>
</context>
<context>
    <name>miara::PlotPanel</name>
    <message>
        <source>Plots together</source>
        <translation>Wykresy razem</translation>
    </message>
    <message>
        <source>Enlarge</source>
        <translation>Powiększ</translation>
    </message>
    <message>
        <source>Take this point back</source>
        <translation>Przywróć ten punkt</translation>
    </message>
    <message>
        <source>Exclude this point…</source>
        <translation>Wyklucz ten punkt…</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Wykresy</translation>
    </message>
</context>
<context>
    <name>miara::PlotView</name>
    <message>
        <source>Show the whole plot</source>
        <translation>Pokaż cały wykres</translation>
    </message>
    <message>
        <source>Copy as a picture</source>
        <translation>Kopiuj jako obraz</translation>
    </message>
    <message>
        <source>Save as %1…</source>
        <translation>Zapisz jako %1…</translation>
    </message>
    <message>
        <source>Save the plot</source>
        <translation>Zapisz wykres</translation>
    </message>
</context>
<context>
    <name>miara::RunDialog</name>
    <message>
        <source>Import a run</source>
        <translation>Import sekwencji</translation>
    </message>
    <message>
        <source>Import</source>
        <comment>button</comment>
        <translation>Importuj</translation>
    </message>
    <message>
        <source>Set levels for &amp;it alone</source>
        <translation>Poziomy &amp;tylko dla niego</translation>
    </message>
    <message>
        <source>&amp;Fill levels down</source>
        <translation>Wypełnij poziomy w dó&amp;ł</translation>
    </message>
    <message>
        <source>Reading the file…</source>
        <translation>Trwa czytanie pliku…</translation>
    </message>
    <message>
        <source>Add days</source>
        <translation>Dodaj dni</translation>
    </message>
    <message>
        <source>Load a mapping</source>
        <translation>Wczytaj mapowanie</translation>
    </message>
    <message>
        <source>Mappings</source>
        <translation>Mapowania</translation>
    </message>
    <message>
        <source>Save the mapping</source>
        <translation>Zapisz mapowanie</translation>
    </message>
    <message>
        <source>&amp;More</source>
        <translation>&amp;Więcej</translation>
    </message>
    <message>
        <source>Point at the columns…</source>
        <translation>Wskaż kolumny…</translation>
    </message>
    <message>
        <source>Read as a plain table</source>
        <translation>Czytaj jako zwykłą tabelę</translation>
    </message>
    <message>
        <source>Load a mapping…</source>
        <translation>Wczytaj mapowanie…</translation>
    </message>
    <message>
        <source>Save the mapping…</source>
        <translation>Zapisz mapowanie…</translation>
    </message>
    <message>
        <source>Forget what was said of this export</source>
        <translation>Zapomnij ustalenia dla takich plików</translation>
    </message>
    <message>
        <source>Add &amp;days…</source>
        <translation>Dodaj &amp;dni…</translation>
    </message>
    <message>
        <source>part of a name or a type</source>
        <translation>część nazwy lub typu</translation>
    </message>
    <message>
        <source>such as 0.5 mg/L</source>
        <translation>np. 0,5 mg/l</translation>
    </message>
    <message>
        <source>&amp;Select rows:</source>
        <translation>&amp;Zaznacz wiersze:</translation>
    </message>
    <message>
        <source>Their &amp;kind:</source>
        <translation>Ich &amp;rodzaj:</translation>
    </message>
    <message>
        <source>Their &amp;level:</source>
        <translation>Ich &amp;poziom:</translation>
    </message>
    <message>
        <source>&amp;Analyte shown:</source>
        <translation>&amp;Analit:</translation>
    </message>
    <message>
        <source>Injections</source>
        <translation>Nastrzyki</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Uwagi</translation>
    </message>
    <message>
        <source>Analytes</source>
        <translation>Anality</translation>
    </message>
</context>
<context>
    <name>miara::SettingsForm</name>
    <message>
        <source>For which analytes</source>
        <translation>Dla których analitów</translation>
    </message>
    <message>
        <source>only %1</source>
        <translation>tylko %1</translation>
    </message>
    <message>
        <source>all analytes</source>
        <translation>wszystkie anality</translation>
    </message>
    <message>
        <source>all but %1</source>
        <translation>reszta (bez %1)</translation>
    </message>
    <message>
        <source>a number, or a formula such as 0.029*x</source>
        <translation>liczba albo wzór, np. 0,029*x</translation>
    </message>
</context>
<context>
    <name>miara::StartPage</name>
    <message>
        <source>From another study&apos;s plan…</source>
        <translation>Według planu innego opracowania…</translation>
    </message>
    <message>
        <source>Examples, on simulated data</source>
        <translation>Przykłady na danych symulowanych</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Otwórz</translation>
    </message>
    <message>
        <source>A study or a table of data…</source>
        <translation>Opracowanie lub tabelę z danymi…</translation>
    </message>
    <message>
        <source>Recent studies</source>
        <translation>Ostatnie opracowania</translation>
    </message>
    <message>
        <source>Method validation for ISO/IEC 17025 laboratories.</source>
        <translation>Walidacja metod dla laboratoriów ISO/IEC 17025.</translation>
    </message>
    <message>
        <source>For a quick look at a calibration, paste it here (Ctrl+V), or drop its file on this window.</source>
        <translation>Aby szybko ocenić kalibrację, wklej ją tutaj (Ctrl+V) lub upuść jej plik na to okno.</translation>
    </message>
    <message>
        <source>Its analytes, criteria and models, without its data.</source>
        <translation>Te same anality, kryteria i modele, bez danych.</translation>
    </message>
    <message>
        <source>Sulfur in diesel</source>
        <translation>Siarka w oleju napędowym</translation>
    </message>
    <message>
        <source>A whole validation of one analyte.</source>
        <translation>Pełna walidacja dla jednego analitu.</translation>
    </message>
    <message>
        <source>Selenomethionine in yeast</source>
        <translation>Selenometionina w drożdżach</translation>
    </message>
    <message>
        <source>Two uncertainty budgets, with Monte Carlo.</source>
        <translation>Dwa budżety niepewności, z metodą Monte Carlo.</translation>
    </message>
    <message>
        <source>Metals in water</source>
        <translation>Metale w wodzie</translation>
    </message>
    <message>
        <source>Ten analytes, two of which fail.</source>
        <translation>Dziesięć analitów; dwa nie spełniają kryteriów.</translation>
    </message>
    <message>
        <source>A .miara file, a workbook or an instrument&apos;s export.</source>
        <translation>Plik .miara, skoroszyt albo eksport z aparatu.</translation>
    </message>
    <message>
        <source>Control charts</source>
        <translation>Karty kontrolne</translation>
    </message>
    <message>
        <source>A new control record…</source>
        <translation>Nowy dziennik kontroli…</translation>
    </message>
    <message>
        <source>On its own. An approved study starts one in a step.</source>
        <translation>Samodzielny. Zwykle zakłada się go z opracowania.</translation>
    </message>
    <message>
        <source>Six charts of simulated runs, a new lot and one drift.</source>
        <translation>Sześć kart z danymi symulowanymi, nowa partia i dryf.</translation>
    </message>
    <message>
        <source>Pesticides under SANTE</source>
        <translation>Pestycydy według SANTE</translation>
    </message>
    <message>
        <source>Thirty in two matrices, two of which fail.</source>
        <translation>Trzydzieści w dwóch matrycach; dwa nie spełniają.</translation>
    </message>
    <message>
        <source>Flash point of diesel</source>
        <translation>Temperatura zapłonu oleju napędowego</translation>
    </message>
    <message>
        <source>Verified against r and R, with a minimum of 55 °C.</source>
        <translation>Weryfikacja względem r i R; minimum 55 °C.</translation>
    </message>
    <message>
        <source>pH of water</source>
        <translation>pH wody</translation>
    </message>
    <message>
        <source>No calibration curve, and a limit on either side.</source>
        <translation>Bez krzywej kalibracyjnej, z dolną i górną granicą.</translation>
    </message>
    <message>
        <source>A year of control</source>
        <translation>Rok kart kontrolnych</translation>
    </message>
    <message>
        <source>The laboratory&apos;s folder…</source>
        <translation>Folder laboratorium…</translation>
    </message>
    <message>
        <source>Choose it, and Miara opens on the state of every method.</source>
        <translation>Wskaż go, a Miara pokaże na starcie stan każdej metody.</translation>
    </message>
    <message>
        <source>Colony count in meat</source>
        <translation>Liczba drobnoustrojów w mięsie</translation>
    </message>
    <message>
        <source>A plate count, with the U of each result.</source>
        <translation>Metoda płytkowa, z U każdego wyniku.</translation>
    </message>
    <message>
        <source>Salmonella in two foods</source>
        <translation>Salmonella w dwóch produktach</translation>
    </message>
    <message>
        <source>Detected or not: LOD₅₀, sensitivity and specificity.</source>
        <translation>Wykryto lub nie: LOD₅₀, czułość i specyficzność.</translation>
    </message>
</context>
<context>
    <name>miara::StepEditor</name>
    <message>
        <source>One by one</source>
        <translation>Edycja wielkości</translation>
    </message>
    <message>
        <source>Justifications and remarks</source>
        <translation>Uzasadnienia i uwagi</translation>
    </message>
    <message>
        <source>Settings and criteria</source>
        <translation>Ustawienia i kryteria</translation>
    </message>
    <message>
        <source>set: %1</source>
        <translation>ustawione: %1</translation>
    </message>
</context>
<context>
    <name>miara::StepList</name>
    <message>
        <source>Steps</source>
        <translation>Etapy</translation>
    </message>
</context>
<context>
    <name>miara::TablePage</name>
    <message>
        <source>Level…</source>
        <translation>Poziom…</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importuj…</translation>
    </message>
</context>
<context>
    <name>miara::TableView</name>
    <message>
        <source>History of the cell</source>
        <translation>Historia komórki</translation>
    </message>
    <message>
        <source>Export the table</source>
        <translation>Eksportuj tabelę</translation>
    </message>
    <message>
        <source>Add the column “%1”</source>
        <translation>Dodaj kolumnę „%1”</translation>
    </message>
</context>
<context>
    <name>miara::Text</name>
    <message>
        <source>Print the results as JSON</source>
        <translation>Wypisz wyniki jako JSON</translation>
    </message>
    <message>
        <source>Write the protocol</source>
        <translation>Zapisz protokół</translation>
    </message>
    <message>
        <source>Save the data as a study</source>
        <translation>Zapisz dane jako opracowanie</translation>
    </message>
    <message>
        <source>Name exactly one file. See %1.</source>
        <translation>Podaj dokładnie jeden plik. Zobacz %1.</translation>
    </message>
    <message>
        <source>A value is needed here.</source>
        <translation>Trzeba tu podać wartość.</translation>
    </message>
    <message>
        <source>%1 would overwrite a file that this command uses.</source>
        <translation>Opcja %1 nadpisałaby plik, którego używa to polecenie.</translation>
    </message>
    <message>
        <source>Standard output cannot be written.</source>
        <translation>Nie można zapisać danych na standardowe wyjście.</translation>
    </message>
    <message>
        <source>Give the password on standard input, with --password-stdin.</source>
        <translation>Podaj hasło na standardowym wejściu, z opcją --password-stdin.</translation>
    </message>
    <message>
        <source>Key of %1: %2</source>
        <translation>Klucz osoby %1: %2</translation>
    </message>
    <message>
        <source>Make a signing key</source>
        <translation>Utwórz klucz do podpisu</translation>
    </message>
    <message>
        <source>Its owner, as printed</source>
        <translation>Imię i nazwisko właściciela klucza na wydruku</translation>
    </message>
    <message>
        <source>The key file</source>
        <translation>Plik klucza</translation>
    </message>
    <message>
        <source>Read the password from standard input</source>
        <translation>Czytaj hasło ze standardowego wejścia</translation>
    </message>
    <message>
        <source>Language; the system&apos;s if not given</source>
        <translation>Język; domyślnie język systemu</translation>
    </message>
    <message>
        <source>Show this help</source>
        <translation>Pokaż tę pomoc</translation>
    </message>
    <message>
        <source>There is no display for the window. The commands work without one; see %1.</source>
        <translation>Brak ekranu, na którym można otworzyć okno. Polecenia działają bez niego; zobacz %1.</translation>
    </message>
    <message>
        <source>Opens the window. The commands below need no display; each has its own --help.</source>
        <translation>Otwiera okno. Poniższe polecenia nie wymagają ekranu; każde ma własną opcję --help.</translation>
    </message>
    <message>
        <source>Show the version</source>
        <translation>Pokaż wersję</translation>
    </message>
    <message>
        <source>“%1” is neither a command nor a file. See %2.</source>
        <translation>„%1” nie jest ani poleceniem, ani plikiem. Zobacz %2.</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Za mało pamięci.</translation>
    </message>
    <message>
        <source>Internal error: %1</source>
        <translation>Błąd wewnętrzny: %1</translation>
    </message>
    <message>
        <source>The study has no analyte “%1”.</source>
        <translation>W opracowaniu nie ma analitu „%1”.</translation>
    </message>
    <message>
        <source>The study has no revision %1.</source>
        <translation>Opracowanie nie ma rewizji %1.</translation>
    </message>
    <message>
        <source>Fingerprint %1</source>
        <translation>Suma kontrolna %1</translation>
    </message>
    <message>
        <source>A study&apos;s protocols</source>
        <translation>Protokoły opracowania</translation>
    </message>
    <message>
        <source>The form; 29 if not given</source>
        <translation>Formularz; domyślnie 29</translation>
    </message>
    <message>
        <source>Export results and data</source>
        <translation>Eksportuj wyniki i dane</translation>
    </message>
    <message>
        <source>Only this analyte</source>
        <translation>Tylko ten analit</translation>
    </message>
    <message>
        <source>Unknown option “%1”. See %2.</source>
        <translation>Nieznana opcja „%1”. Zobacz %2.</translation>
    </message>
    <message>
        <source>%1, %2: expected %3, found %4.</source>
        <translation>%1, %2: oczekiwano %3, otrzymano %4.</translation>
    </message>
    <message>
        <source>Check the calculations against independent answers</source>
        <translation>Porównaj obliczenia z niezależnie uzyskanymi wynikami</translation>
    </message>
    <message>
        <source>Further cases; may be repeated</source>
        <translation>Dodatkowe przypadki; można powtarzać</translation>
    </message>
    <message>
        <source>Revision %1: %2 by %3 on %4.</source>
        <translation>Rewizja %1: %2 – %3, %4.</translation>
    </message>
    <message>
        <source>Sign a study</source>
        <translation>Podpisz opracowanie</translation>
    </message>
    <message>
        <source>What the signature means</source>
        <translation>Znaczenie podpisu</translation>
    </message>
    <message>
        <source>The laboratory file, with the staff and their roles</source>
        <translation>Plik laboratorium z personelem i rolami</translation>
    </message>
    <message>
        <source>Check a study&apos;s history, signatures and figures</source>
        <translation>Sprawdź historię, podpisy i wyniki opracowania</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>Wagi</translation>
    </message>
    <message>
        <source>2 fits a quadratic</source>
        <translation>2 oznacza krzywą kwadratową</translation>
    </message>
    <message>
        <source>line through the origin</source>
        <translation>prosta przez początek układu</translation>
    </message>
    <message>
        <source>Readings of a sample</source>
        <translation>Odczyty próbki</translation>
    </message>
    <message>
        <source>Method for the limits</source>
        <translation>Metoda wyznaczania granic</translation>
    </message>
    <message>
        <source>LOQ as a multiple of LOD</source>
        <translation>GO jako wielokrotność GW</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Model</translation>
    </message>
    <message>
        <source>Coverage probability</source>
        <translation>Prawdopodobieństwo rozszerzenia</translation>
    </message>
    <message>
        <source>Fixed coverage factor k</source>
        <translation>Stały współczynnik rozszerzenia k</translation>
    </message>
    <message>
        <source>A correlation; may be repeated</source>
        <translation>Korelacja; można powtarzać</translation>
    </message>
    <message>
        <source>Monte Carlo trials</source>
        <translation>Liczba losowań Monte Carlo</translation>
    </message>
    <message>
        <source>Monte Carlo seed</source>
        <translation>Ziarno generatora Monte Carlo</translation>
    </message>
    <message>
        <source>LOQ</source>
        <translation>GO</translation>
    </message>
    <message>
        <source>A routine result</source>
        <translation>Wynik rutynowy</translation>
    </message>
    <message>
        <source>Within-laboratory CV, %</source>
        <translation>CV wewnątrzlaboratoryjny, %</translation>
    </message>
    <message>
        <source>There is no setting “%1”.</source>
        <translation>Nie ma ustawienia „%1”.</translation>
    </message>
    <message>
        <source>“%1” must have the form NAME=VALUE.</source>
        <translation>„%1” musi mieć postać NAZWA=WARTOŚĆ.</translation>
    </message>
    <message>
        <source>%1 and %2 cannot be used together.</source>
        <translation>Nie można użyć jednocześnie %1 i %2.</translation>
    </message>
    <message>
        <source>“%1” must be two names and a number, between semicolons.</source>
        <translation>„%1” musi zawierać dwie nazwy i liczbę, oddzielone średnikami.</translation>
    </message>
    <message>
        <source>The sheet “%1” was read.</source>
        <translation>Wczytano arkusz „%1”.</translation>
    </message>
    <message>
        <source>Sheet “%1”</source>
        <translation>Arkusz „%1”</translation>
    </message>
    <message>
        <source>Significance level α</source>
        <translation>Poziom istotności α</translation>
    </message>
    <message>
        <source>Unit of the result</source>
        <translation>Jednostka wyniku</translation>
    </message>
    <message>
        <source>Exclude the outliers that Grubbs&apos; test proposes</source>
        <translation>Wyklucz wyniki odstające wskazane testem Grubbsa</translation>
    </message>
    <message>
        <source>Any setting or criterion of a study; may be repeated</source>
        <translation>Dowolne ustawienie lub kryterium opracowania; można powtarzać</translation>
    </message>
    <message>
        <source>The workbook&apos;s sheet</source>
        <translation>Arkusz skoroszytu</translation>
    </message>
    <message>
        <source>The decimal mark, where it is ambiguous</source>
        <translation>Separator dziesiętny, gdy jest niejednoznaczny</translation>
    </message>
    <message>
        <source>The text&apos;s encoding</source>
        <translation>Kodowanie tekstu</translation>
    </message>
    <message>
        <source>An empty concentration is that of the row above</source>
        <translation>Puste stężenie oznacza stężenie z wiersza powyżej</translation>
    </message>
    <message>
        <source>The role of a column; may be repeated</source>
        <translation>Rola kolumny; można powtarzać</translation>
    </message>
    <message>
        <source>A mapping saved by the import dialog</source>
        <translation>Mapowanie zapisane w oknie importu</translation>
    </message>
    <message>
        <source>excluded: %1</source>
        <translation>wykluczono: %1</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Nie ma takiego pliku.</translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>To jest folder, a nie plik.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1</source>
        <translation>Nie można odczytać pliku: %1</translation>
    </message>
    <message>
        <source>The file is too large: the limit is %1 MB.</source>
        <translation>Plik jest za duży: limit wynosi %1 MB.</translation>
    </message>
    <message>
        <source>The file cannot be written, and is left as it was: %1</source>
        <translation>Nie można zapisać pliku, więc pozostał bez zmian: %1</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Plik jest pusty.</translation>
    </message>
    <message>
        <source>The file is damaged, or is not Miara&apos;s: line %1 is not valid JSON in UTF-8.</source>
        <translation>Plik jest uszkodzony lub nie pochodzi z programu Miara: wiersz %1 nie jest poprawnym zapisem JSON w UTF-8.</translation>
    </message>
    <message>
        <source>This is not a file of the kind “%1”.</source>
        <translation>To nie jest plik typu „%1”.</translation>
    </message>
    <message>
        <source>The file has format version %1, from a newer Miara; this one reads up to version %2. Update Miara to open it.</source>
        <translation>Plik zapisano w nowszym programie Miara (wersja formatu %1); ten program odczytuje format do wersji %2. Zaktualizuj program, aby otworzyć plik.</translation>
    </message>
    <message>
        <source>The file is damaged: %1 is not as its format requires.</source>
        <translation>Plik jest uszkodzony: element %1 jest niezgodny z formatem.</translation>
    </message>
    <message>
        <source>The file exists already, and a key never replaces one.</source>
        <translation>Plik już istnieje; nowy klucz nigdy nie nadpisuje istniejącego pliku.</translation>
    </message>
    <message>
        <source>The workbook is too large when unpacked: the limit is 100 MB.</source>
        <translation>Skoroszyt jest za duży po rozpakowaniu: limit wynosi 100 MB.</translation>
    </message>
    <message>
        <source>The workbook is damaged.</source>
        <translation>Skoroszyt jest uszkodzony.</translation>
    </message>
    <message>
        <source>Row %1 has a cell that is too long: the limit is 32767 characters.</source>
        <translation>W wierszu %1 jest za długa komórka: limit wynosi 32767 znaków.</translation>
    </message>
    <message>
        <source>Row %1 opens a quotation mark that is never closed.</source>
        <translation>W wierszu %1 otwarto cudzysłów, którego nie zamknięto.</translation>
    </message>
    <message>
        <source>No table of numbers was found: the data are empty.</source>
        <translation>Nie znaleziono tabeli z liczbami: brak danych.</translation>
    </message>
    <message>
        <source>Analyte</source>
        <translation>Analit</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Jednostka</translation>
    </message>
    <message>
        <source>Excluded (1 or yes)</source>
        <translation>Wykluczony (1 lub tak)</translation>
    </message>
    <message>
        <source>Sample name</source>
        <translation>Nazwa próbki</translation>
    </message>
    <message>
        <source>The table has no column “%1”.</source>
        <translation>W tabeli nie ma kolumny „%1”.</translation>
    </message>
    <message>
        <source>Read as a MassHunter table: a response is the area over its internal standard&apos;s area.</source>
        <translation>Wczytano jako tabelę MassHunter: sygnałem jest pole piku podzielone przez pole wzorca wewnętrznego.</translation>
    </message>
    <message>
        <source>Row %1, column %2</source>
        <translation>Wiersz %1, kolumna %2</translation>
    </message>
    <message>
        <source>The file has too many columns: the limit is 16384.</source>
        <translation>Plik ma za dużo kolumn: limit wynosi 16384.</translation>
    </message>
    <message>
        <source>Each row was taken as one series.</source>
        <translation>Każdy wiersz uznano za jedną serię.</translation>
    </message>
    <message>
        <source>The names run down the first column, so rows were read as columns.</source>
        <translation>Nazwy znajdują się w pierwszej kolumnie, więc wiersze odczytano jako kolumny.</translation>
    </message>
    <message>
        <source>There is no sheet “%1”. The sheets are: %2.</source>
        <translation>Nie ma arkusza „%1”. Dostępne arkusze: %2.</translation>
    </message>
    <message>
        <source>Empty cells take the name or value from the row above.</source>
        <translation>Puste komórki przejmują nazwę lub wartość z wiersza powyżej.</translation>
    </message>
    <message>
        <source>“%1” stands in no column. If the comma is also the decimal mark, save the file with semicolons.</source>
        <translation>„%1” nie należy do żadnej kolumny. Jeśli przecinek jest też separatorem dziesiętnym, zapisz plik ze średnikami.</translation>
    </message>
    <message>
        <source>The file has too many analytes: the limit is 5000.</source>
        <translation>Plik ma za dużo analitów: limit wynosi 5000.</translation>
    </message>
    <message>
        <source>The unit “%1” differs from “%2” above.</source>
        <translation>Jednostka „%1” różni się od podanej wyżej „%2”.</translation>
    </message>
    <message>
        <source>Marked as excluded in the source file</source>
        <translation>Oznaczony jako wykluczony w pliku źródłowym</translation>
    </message>
    <message>
        <source>Unknown encoding “%1”. Use one of: %2.</source>
        <translation>Nieznane kodowanie „%1”. Użyj jednego z: %2.</translation>
    </message>
    <message>
        <source>The file is not UTF-8, and was read as %1.</source>
        <translation>Plik nie jest w UTF-8; odczytano go jako %1.</translation>
    </message>
    <message>
        <source>The file is neither text nor a workbook (xlsx, ods, xls).</source>
        <translation>Plik nie jest ani tekstem, ani skoroszytem (xlsx, ods, xls).</translation>
    </message>
    <message>
        <source>This is not a JSON list of cases.</source>
        <translation>To nie jest lista przypadków w formacie JSON.</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Program</translation>
    </message>
    <message>
        <source>System</source>
        <translation>System</translation>
    </message>
    <message>
        <source>Computer</source>
        <translation>Komputer</translation>
    </message>
    <message>
        <source>Every case agrees with its independent answer (%1 cases).</source>
        <translation>Każdy przypadek zgadza się z niezależnie uzyskanym wynikiem (liczba przypadków: %1).</translation>
    </message>
    <message>
        <source>THE SELF-TEST FAILED: %1 of %2 cases disagree.</source>
        <translation>AUTOTEST NIE POWIÓDŁ SIĘ. Niezgodne przypadki: %1 z %2.</translation>
    </message>
    <message>
        <source>Evidence that the software calculates correctly (ISO/IEC 17025, 7.11.2). Each case is read from a file and calculated as a user&apos;s data are. The built-in data are simulated. Digits of agreement are −log of the relative error, up to 15.</source>
        <translation>Dowód, że oprogramowanie liczy poprawnie (ISO/IEC 17025, p. 7.11.2). Każdy przypadek jest wczytywany z pliku i obliczany tak jak dane użytkownika. Dane wbudowane są symulowane. Liczba zgodnych cyfr to −log błędu względnego, najwyżej 15.</translation>
    </message>
    <message>
        <source>Case</source>
        <translation>Przypadek</translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation>Analiza</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Źródło</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Ocena</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Wielkość</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>Oczekiwane</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>Stwierdzone</translation>
    </message>
    <message>
        <source>Digits</source>
        <translation>Cyfry</translation>
    </message>
    <message>
        <source>Self-test</source>
        <translation>Autotest</translation>
    </message>
    <message>
        <source>Self-test protocol</source>
        <translation>Protokół autotestu</translation>
    </message>
    <message>
        <source>%1 has this study open on the computer %2.</source>
        <translation>Opracowanie jest otwarte na komputerze %2 (użytkownik: %1).</translation>
    </message>
    <message>
        <source>The file was changed on disk after it was opened here.</source>
        <translation>Plik zmieniono na dysku po tym, jak został tu otwarty.</translation>
    </message>
    <message>
        <source>This file holds signatures, and is not replaced. Choose another name.</source>
        <translation>Ten plik zawiera podpisy i nie zostanie zastąpiony. Wybierz inną nazwę.</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Wartości</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Poziom</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wartość</translation>
    </message>
    <message>
        <source>No data have been entered for this step.</source>
        <translation>Dla tego etapu nie wprowadzono danych.</translation>
    </message>
    <message>
        <source>Cannot be calculated. %1</source>
        <translation>Nie można obliczyć. %1</translation>
    </message>
    <message>
        <source>The criteria are met.</source>
        <translation>Kryteria są spełnione.</translation>
    </message>
    <message>
        <source>A criterion is not met.</source>
        <translation>Kryterium nie jest spełnione.</translation>
    </message>
    <message>
        <source>The data are not enough to decide.</source>
        <translation>Dane nie wystarczają do oceny.</translation>
    </message>
    <message>
        <source>%1: %2 is an outlier by Grubbs&apos; test (%3), and still counts.</source>
        <translation>%1: %2 to wynik odstający według testu Grubbsa (%3); nadal jest uwzględniany.</translation>
    </message>
    <message>
        <source>Outlier by Grubbs&apos; test, %1</source>
        <translation>Wynik odstający według testu Grubbsa, %1</translation>
    </message>
    <message>
        <source>no data</source>
        <translation>brak danych</translation>
    </message>
    <message>
        <source>incomplete</source>
        <translation>niekompletne</translation>
    </message>
    <message>
        <source>calculated</source>
        <translation>obliczono</translation>
    </message>
    <message>
        <source>meets</source>
        <translation>spełnia</translation>
    </message>
    <message>
        <source>does not meet</source>
        <translation>nie spełnia</translation>
    </message>
    <message>
        <source>study created</source>
        <translation>utworzenie opracowania</translation>
    </message>
    <message>
        <source>edit</source>
        <translation>edycja</translation>
    </message>
    <message>
        <source>import</source>
        <translation>import</translation>
    </message>
    <message>
        <source>undo</source>
        <translation>cofnięcie</translation>
    </message>
    <message>
        <source>redo</source>
        <translation>ponowienie</translation>
    </message>
    <message>
        <source>laboratory header set</source>
        <translation>ustawienie nagłówka laboratorium</translation>
    </message>
    <message>
        <source>found changed outside Miara</source>
        <translation>wykryto zmianę poza programem Miara</translation>
    </message>
    <message>
        <source>signed as prepared</source>
        <translation>podpisano jako opracowane</translation>
    </message>
    <message>
        <source>signed as checked</source>
        <translation>podpisano jako sprawdzone</translation>
    </message>
    <message>
        <source>signed as approved</source>
        <translation>podpisano jako zatwierdzone</translation>
    </message>
    <message>
        <source>returned for correction</source>
        <translation>zwrócono do poprawy</translation>
    </message>
    <message>
        <source>new revision opened</source>
        <translation>otwarcie nowej rewizji</translation>
    </message>
    <message>
        <source>change of method or equipment</source>
        <translation>zmiana metody lub wyposażenia</translation>
    </message>
    <message>
        <source>Analyte added</source>
        <translation>Dodano analit</translation>
    </message>
    <message>
        <source>Analyte removed</source>
        <translation>Usunięto analit</translation>
    </message>
    <message>
        <source>Analyte renamed</source>
        <translation>Zmieniono nazwę analitu</translation>
    </message>
    <message>
        <source>In the plan: %1</source>
        <translation>W planie: %1</translation>
    </message>
    <message>
        <source>row %1, column %2</source>
        <translation>wiersz %1, kolumna %2</translation>
    </message>
    <message>
        <source>%1: exclusion</source>
        <translation>%1: wykluczenie</translation>
    </message>
    <message>
        <source>rows added from row %1</source>
        <translation>dodano wiersze od wiersza %1</translation>
    </message>
    <message>
        <source>rows removed from row %1</source>
        <translation>usunięto wiersze od wiersza %1</translation>
    </message>
    <message>
        <source>source file</source>
        <translation>plik źródłowy</translation>
    </message>
    <message>
        <source>columns</source>
        <translation>kolumny</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr</translation>
    </message>
    <message>
        <source>When and who</source>
        <translation>Kiedy i kto</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Zmiana</translation>
    </message>
    <message>
        <source>Old value</source>
        <translation>Poprzednia wartość</translation>
    </message>
    <message>
        <source>New value</source>
        <translation>Nowa wartość</translation>
    </message>
    <message>
        <source>cannot be calculated</source>
        <translation>nie można obliczyć</translation>
    </message>
    <message>
        <source>Level %1</source>
        <translation>Poziom %1</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Objaśnienia</translation>
    </message>
    <message>
        <source>two-sided</source>
        <translation>dwustronny</translation>
    </message>
    <message>
        <source>one-sided</source>
        <translation>jednostronny</translation>
    </message>
    <message>
        <source>There is no form “%1”.</source>
        <translation>Nie ma formularza „%1”.</translation>
    </message>
    <message>
        <source>These are the figures as signed, calculated by Miara %1. Miara %2 calculates some of them differently; plots and notes follow the new calculation.</source>
        <translation>To są podpisane wyniki, obliczone w programie Miara %1. Miara %2 oblicza niektóre z nich inaczej; wykresy i objaśnienia odpowiadają nowym obliczeniom.</translation>
    </message>
    <message>
        <source>changed outside Miara</source>
        <translation>zmienione poza programem</translation>
    </message>
    <message>
        <source>superseded</source>
        <translation>zastąpione</translation>
    </message>
    <message>
        <source>DRAFT. NOT VALID: THE FILE WAS CHANGED OUTSIDE MIARA</source>
        <translation>WERSJA ROBOCZA. NIEWAŻNE: PLIK ZMIENIONO POZA PROGRAMEM MIARA</translation>
    </message>
    <message>
        <source>SUPERSEDED</source>
        <translation>ZASTĄPIONY</translation>
    </message>
    <message>
        <source>DRAFT</source>
        <translation>WERSJA ROBOCZA</translation>
    </message>
    <message>
        <source>Study %1, revision %2, %3</source>
        <translation>Opracowanie %1, rewizja %2, %3</translation>
    </message>
    <message>
        <source>Test method</source>
        <translation>Metoda badawcza</translation>
    </message>
    <message>
        <source>Product or matrix</source>
        <translation>Wyrób lub matryca</translation>
    </message>
    <message numerus="yes">
        <source>%n analyte(s)</source>
        <translation>
            <numerusform>%n analit</numerusform>
            <numerusform>%n anality</numerusform>
            <numerusform>%n analitów</numerusform>
        </translation>
    </message>
    <message>
        <source>The data in this study are simulated. They are not measurements.</source>
        <translation>Dane w tym opracowaniu są symulowane. Nie są wynikami pomiarów.</translation>
    </message>
    <message>
        <source>The plan leaves this step out.</source>
        <translation>Plan nie obejmuje tego etapu.</translation>
    </message>
    <message>
        <source>Analytes that meet the criteria: %1; that do not: %2; incomplete: %3.</source>
        <translation>Anality spełniające kryteria: %1; niespełniające: %2; niekompletne: %3.</translation>
    </message>
    <message>
        <source>✓ meets; ✗ does not meet; ? incomplete; – no data. Required and found values follow for each analyte.</source>
        <translation>✓ spełnia; ✗ nie spełnia; ? niekompletne; – brak danych. Wartości wymagane i stwierdzone podano dalej dla każdego analitu.</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Uwagi</translation>
    </message>
    <message>
        <source>What differs from revision %1</source>
        <translation>Różnice względem rewizji %1</translation>
    </message>
    <message>
        <source>Annex 4</source>
        <translation>Załącznik 4</translation>
    </message>
    <message>
        <source>Annex</source>
        <translation>Załącznik</translation>
    </message>
    <message>
        <source>Form %1</source>
        <translation>Formularz %1</translation>
    </message>
    <message>
        <source>G = ((n − 1)/√n)·√(t²/(n − 2 + t²)), with Student&apos;s t for n − 2 degrees of freedom at 1 − α/(2n) (two-sided) or 1 − α/n (one-sided). The values are computed.</source>
        <translation>G = ((n − 1)/√n)·√(t²/(n − 2 + t²)), gdzie t to kwantyl rzędu 1 − α/(2n) (test dwustronny) lub 1 − α/n (jednostronny) rozkładu t-Studenta o n − 2 stopniach swobody. Wartości obliczono z tego wzoru.</translation>
    </message>
    <message>
        <source>Kind of study</source>
        <translation>Rodzaj opracowania</translation>
    </message>
    <message>
        <source>Intended use</source>
        <translation>Zamierzone zastosowanie</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>Formularz</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Tytuł</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Strona</translation>
    </message>
    <message>
        <source>Validation dossier</source>
        <translation>Dokumentacja walidacji</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Spis treści</translation>
    </message>
    <message>
        <source>Prepared by</source>
        <translation>Opracował(a)</translation>
    </message>
    <message>
        <source>Checked by</source>
        <translation>Sprawdził(a)</translation>
    </message>
    <message>
        <source>Approved by</source>
        <translation>Zatwierdził(a)</translation>
    </message>
    <message>
        <source>Approved by the person who prepared it, as this laboratory allows.</source>
        <translation>Opracowanie zatwierdził jego autor; laboratorium to dopuszcza.</translation>
    </message>
    <message>
        <source>signed electronically: %1</source>
        <translation>podpisano elektronicznie: %1</translation>
    </message>
    <message>
        <source>Returned by %1 on %2: %3</source>
        <translation>Zwrócił(a) %1, %2: %3</translation>
    </message>
    <message>
        <source>The signature of %1 from %2 is void: the study was changed or returned after it.</source>
        <translation>Podpis (%1, %2) jest nieważny: po jego złożeniu opracowanie zmieniono lub zwrócono.</translation>
    </message>
    <message>
        <source>Due for revalidation and a new uncertainty, recorded by %1 on %2: %3</source>
        <translation>Wymaga rewalidacji i ponownego oszacowania niepewności; odnotował(a) %1, %2: %3</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Wiersz</translation>
    </message>
    <message>
        <source>Data: %1</source>
        <translation>Dane: %1</translation>
    </message>
    <message>
        <source>Imported from %1, SHA-256 %2</source>
        <translation>Zaimportowano z pliku %1, SHA-256 %2</translation>
    </message>
    <message>
        <source>The model is empty.</source>
        <translation>Model jest pusty.</translation>
    </message>
    <message>
        <source>The formula is too long: the limit is 10000 characters.</source>
        <translation>Wzór jest za długi: limit wynosi 10000 znaków.</translation>
    </message>
    <message>
        <source>The formula&apos;s nesting is too deep: the limit is 200 levels.</source>
        <translation>Wzór jest za głęboko zagnieżdżony: limit wynosi 200 poziomów.</translation>
    </message>
    <message>
        <source>“%1” is not expected here. Is an operator or a value missing?</source>
        <translation>„%1” nie może tu wystąpić. Czy brakuje operatora lub wartości?</translation>
    </message>
    <message>
        <source>The formula ends too early.</source>
        <translation>Wzór jest niedokończony.</translation>
    </message>
    <message>
        <source>This bracket is never closed.</source>
        <translation>Ten nawias nie został zamknięty.</translation>
    </message>
    <message>
        <source>Unknown function “%1”. The functions are sqrt, exp, ln, log10, abs, sin, cos and tan.</source>
        <translation>Nieznana funkcja „%1”. Dostępne funkcje to sqrt, exp, ln, log10, abs, sin, cos i tan.</translation>
    </message>
    <message>
        <source>Unknown name “%1”: the model has no such input.</source>
        <translation>Nieznana nazwa „%1”: model nie ma takiej wielkości wejściowej.</translation>
    </message>
    <message>
        <source>“%1” is the name of a function or a constant, and cannot name a quantity.</source>
        <translation>„%1” to nazwa funkcji lub stałej i nie może oznaczać wielkości.</translation>
    </message>
    <message>
        <source>“%1” is defined twice.</source>
        <translation>Wielkość „%1” zdefiniowano dwukrotnie.</translation>
    </message>
    <message>
        <source>The definition of “%1” is circular.</source>
        <translation>Definicja „%1” odwołuje się do samej siebie.</translation>
    </message>
    <message>
        <source>The model has more than one result: nothing uses “%1”.</source>
        <translation>Model ma więcej niż jeden wynik: wielkość „%1” nie jest nigdzie użyta.</translation>
    </message>
    <message>
        <source>Division by zero: %1 is 0.</source>
        <translation>Dzielenie przez zero: %1 wynosi 0.</translation>
    </message>
    <message>
        <source>%1 has no finite value for these inputs.</source>
        <translation>%1 nie ma skończonej wartości dla tych wielkości wejściowych.</translation>
    </message>
    <message>
        <source>The model has no finite derivative by “%1” at these values.</source>
        <translation>Przy tych wartościach model nie ma skończonej pochodnej względem „%1”.</translation>
    </message>
    <message>
        <source>The uncertainty of “%1” is negative.</source>
        <translation>Niepewność wielkości „%1” jest ujemna.</translation>
    </message>
    <message>
        <source>The correlation matrix of %1 is impossible: coefficients lie from −1 to 1, and must agree with each other.</source>
        <translation>Macierz korelacji wielkości %1 jest nieprawidłowa: współczynniki muszą mieścić się w przedziale od −1 do 1 i nie mogą być ze sobą sprzeczne.</translation>
    </message>
    <message>
        <source>Too many Monte Carlo trials: the limit is 100000000.</source>
        <translation>Za dużo losowań Monte Carlo: limit wynosi 100000000.</translation>
    </message>
    <message>
        <source>Too few Monte Carlo trials for this coverage probability; 1000000 is usual.</source>
        <translation>Za mało losowań Monte Carlo dla tego prawdopodobieństwa rozszerzenia; zwykle stosuje się 1000000.</translation>
    </message>
    <message>
        <source>There are no values to calculate from.</source>
        <translation>Brak wartości do obliczeń.</translation>
    </message>
    <message>
        <source>All standards are at one level; a calibration needs at least two.</source>
        <translation>Wszystkie wzorce są na jednym poziomie; kalibracja wymaga co najmniej dwóch.</translation>
    </message>
    <message>
        <source>There are too few concentration levels.</source>
        <translation>Za mało poziomów stężenia.</translation>
    </message>
    <message>
        <source>There are too few values.</source>
        <translation>Za mało wartości.</translation>
    </message>
    <message>
        <source>The method holds for up to 5000 values.</source>
        <translation>Metoda ma zastosowanie do najwyżej 5000 wartości.</translation>
    </message>
    <message>
        <source>There are too few replicates.</source>
        <translation>Za mało powtórzeń.</translation>
    </message>
    <message>
        <source>The values show zero spread.</source>
        <translation>Wartości mają zerowy rozrzut.</translation>
    </message>
    <message>
        <source>The points lie exactly on the curve, so there are no residuals to examine.</source>
        <translation>Punkty leżą dokładnie na krzywej, więc nie ma reszt do zbadania.</translation>
    </message>
    <message>
        <source>The response is constant: it does not change with the concentration.</source>
        <translation>Sygnał jest stały: nie zmienia się ze stężeniem.</translation>
    </message>
    <message>
        <source>The slope is zero.</source>
        <translation>Współczynnik kierunkowy wynosi zero.</translation>
    </message>
    <message>
        <source>Weights of 1/x and 1/x² are undefined at a concentration of zero or below.</source>
        <translation>Wagi 1/x i 1/x² są nieokreślone przy stężeniu równym zero lub ujemnym.</translation>
    </message>
    <message>
        <source>Weights of 1/s² need replicates with a standard deviation above zero at every level.</source>
        <translation>Wagi 1/s² wymagają na każdym poziomie powtórzeń o odchyleniu standardowym większym od zera.</translation>
    </message>
    <message>
        <source>The curve is already quadratic.</source>
        <translation>Krzywa jest już kwadratowa.</translation>
    </message>
    <message>
        <source>The line is forced through the origin.</source>
        <translation>Prostą poprowadzono przez początek układu.</translation>
    </message>
    <message>
        <source>The equation has no solution for these data.</source>
        <translation>Dla tych danych równanie nie ma rozwiązania.</translation>
    </message>
    <message>
        <source>The curve turns among the standards, so two concentrations give this response.</source>
        <translation>Krzywa ma ekstremum w zakresie wzorców, więc temu sygnałowi odpowiadają dwa stężenia.</translation>
    </message>
    <message>
        <source>The values are too large or too small to calculate with.</source>
        <translation>Wartości są za duże lub za małe do obliczeń.</translation>
    </message>
    <message>
        <source>There is a single series; at least two are needed.</source>
        <translation>Jest tylko jedna seria; potrzebne są co najmniej dwie.</translation>
    </message>
    <message>
        <source>The mean is zero or negative.</source>
        <translation>Średnia jest równa zero lub ujemna.</translation>
    </message>
    <message>
        <source>The reference value is zero or negative, so there is no recovery.</source>
        <translation>Wartość odniesienia jest równa zero lub ujemna, więc odzysku nie można wyznaczyć.</translation>
    </message>
    <message>
        <source>The unit is not a mass fraction, so the AOAC and Horwitz limits do not apply.</source>
        <translation>Jednostka nie jest ułamkiem masowym, więc granice AOAC i Horwitza nie mają zastosowania.</translation>
    </message>
    <message>
        <source>At least two responses at concentration 0 are needed.</source>
        <translation>Potrzebne są co najmniej dwa sygnały przy stężeniu 0.</translation>
    </message>
    <message>
        <source>Concentrations and signals must be above zero.</source>
        <translation>Stężenia i sygnały muszą być większe od zera.</translation>
    </message>
    <message>
        <source>The other values are equal and this one differs only in its last digit; record one more digit.</source>
        <translation>Pozostałe wartości są równe, a ta różni się tylko ostatnią cyfrą; zapisuj o jedną cyfrę więcej.</translation>
    </message>
    <message>
        <source>There are no data on intermediate precision.</source>
        <translation>Brak danych o precyzji pośredniej.</translation>
    </message>
    <message>
        <source>There are no data on recovery.</source>
        <translation>Brak danych o odzysku.</translation>
    </message>
    <message>
        <source>Model, position %1: %2</source>
        <translation>Model, pozycja %1: %2</translation>
    </message>
    <message>
        <source>inconclusive</source>
        <translation>nie rozstrzygnięto</translation>
    </message>
    <message>
        <source>not applicable</source>
        <translation>nie dotyczy</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Wzór</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Sprawdzenie</translation>
    </message>
    <message>
        <source>Required</source>
        <translation>Wymagane</translation>
    </message>
    <message>
        <source>Welch-Satterthwaite does not hold for correlated inputs with finite degrees of freedom, so k = %1 is used.</source>
        <translation>Wzór Welcha-Satterthwaite&apos;a nie obowiązuje dla skorelowanych wielkości o skończonej liczbie stopni swobody, więc przyjęto k = %1.</translation>
    </message>
    <message>
        <source>The effective degrees of freedom are infinite.</source>
        <translation>Wypadkowa liczba stopni swobody jest nieskończona.</translation>
    </message>
    <message>
        <source>The first-order uncertainty is zero. If any input has an uncertainty, use Monte Carlo.</source>
        <translation>Niepewność w przybliżeniu pierwszego rzędu wynosi zero. Jeśli któraś wielkość ma niepewność, użyj metody Monte Carlo.</translation>
    </message>
    <message>
        <source>The model does not use the input “%1”.</source>
        <translation>Model nie korzysta z wielkości „%1”.</translation>
    </message>
    <message>
        <source>f_rep may overlap the repeatability that is already in the uncertainty of the reading; it can be switched off.</source>
        <translation>Czynnik f_rep może powielać powtarzalność zawartą już w niepewności odczytu; można go wyłączyć.</translation>
    </message>
    <message>
        <source>The study finds a significant bias, but no input of this budget is linked to recovery.</source>
        <translation>Opracowanie wykazuje istotne obciążenie, ale żadna wielkość tego budżetu nie jest powiązana z odzyskiem.</translation>
    </message>
    <message>
        <source>The Monte Carlo check is not stable with this number of trials; use more.</source>
        <translation>Przy tej liczbie losowań wynik sprawdzenia Monte Carlo nie jest stabilny; zwiększ ją.</translation>
    </message>
    <message numerus="yes">
        <source>%n trial(s) left the formula&apos;s domain, and are not counted.</source>
        <translation>
            <numerusform>%n losowanie wypadło poza dziedzinę wzoru i nie zostało uwzględnione.</numerusform>
            <numerusform>%n losowania wypadły poza dziedzinę wzoru i nie zostały uwzględnione.</numerusform>
            <numerusform>%n losowań wypadło poza dziedzinę wzoru i nie zostało uwzględnionych.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is drawn from Student&apos;s t with at most 2 degrees of freedom, which has no finite variance; Monte Carlo gives the intervals only.</source>
        <translation>Wielkość „%1” jest losowana z rozkładu t-Studenta o najwyżej 2 stopniach swobody, który nie ma skończonej wariancji; Monte Carlo podaje tylko przedziały.</translation>
    </message>
    <message>
        <source>“%1” is correlated and has several components, so Monte Carlo draws it as normal.</source>
        <translation>Wielkość „%1” jest skorelowana i ma kilka składowych, więc w Monte Carlo jest losowana z rozkładu normalnego.</translation>
    </message>
    <message>
        <source>Cause-and-effect diagram</source>
        <translation>Diagram przyczynowo-skutkowy</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Wielkość</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Opis</translation>
    </message>
    <message>
        <source>Distribution</source>
        <translation>Rozkład</translation>
    </message>
    <message>
        <source>Sensitivity c</source>
        <translation>Wsp. wrażliwości c</translation>
    </message>
    <message>
        <source>Share, %</source>
        <translation>Udział, %</translation>
    </message>
    <message>
        <source>(too long to print)</source>
        <translation>(za długi, aby go wydrukować)</translation>
    </message>
    <message>
        <source>Correlations</source>
        <translation>Korelacje</translation>
    </message>
    <message>
        <source>Contributions</source>
        <translation>Udziały</translation>
    </message>
    <message>
        <source>Contributions to the combined uncertainty</source>
        <translation>Udziały w niepewności złożonej</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Wynik</translation>
    </message>
    <message>
        <source>Combined uncertainty, u_c</source>
        <translation>Niepewność złożona, u_c</translation>
    </message>
    <message>
        <source>Effective degrees of freedom</source>
        <translation>Wypadkowa liczba stopni swobody</translation>
    </message>
    <message>
        <source>Coverage factor, k</source>
        <translation>Współczynnik rozszerzenia, k</translation>
    </message>
    <message>
        <source>Expanded uncertainty, U</source>
        <translation>Niepewność rozszerzona, U</translation>
    </message>
    <message>
        <source>Relative U</source>
        <translation>U względna</translation>
    </message>
    <message>
        <source>Monte Carlo (JCGM 101)</source>
        <translation>Monte Carlo (JCGM 101)</translation>
    </message>
    <message>
        <source>Trials: %1. Seed: %2. Coverage probability: %3 %.</source>
        <translation>Liczba losowań: %1. Ziarno generatora: %2. Prawdopodobieństwo rozszerzenia: %3 %.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Metoda</translation>
    </message>
    <message>
        <source>Lower limit</source>
        <translation>Granica dolna</translation>
    </message>
    <message>
        <source>Upper limit</source>
        <translation>Granica górna</translation>
    </message>
    <message>
        <source>First order</source>
        <translation>Przybliżenie I rzędu</translation>
    </message>
    <message>
        <source>Monte Carlo, symmetric</source>
        <translation>Monte Carlo, symetryczny</translation>
    </message>
    <message>
        <source>Monte Carlo, shortest</source>
        <translation>Monte Carlo, najkrótszy</translation>
    </message>
    <message>
        <source>The ends of y ± U differ from Monte Carlo&apos;s by more than half a unit in the second digit of u; where that matters, report the Monte Carlo interval.</source>
        <translation>Granice przedziału y ± U różnią się od granic z metody Monte Carlo o więcej niż pół jednostki drugiej cyfry znaczącej u; jeśli ma to znaczenie, podawaj przedział Monte Carlo.</translation>
    </message>
    <message>
        <source>Monte Carlo over the first-order curve</source>
        <translation>Monte Carlo na tle przybliżenia pierwszego rzędu</translation>
    </message>
    <message>
        <source>Probability density</source>
        <translation>Gęstość prawdopodobieństwa</translation>
    </message>
    <message>
        <source>%1 = %2 (k = %3, about %4 %)</source>
        <translation>%1 = %2 (k = %3, około %4 %)</translation>
    </message>
    <message>
        <source>This kind of input calculates its own uncertainty; leave the cell empty.</source>
        <translation>Niepewność wielkości tego rodzaju jest obliczana automatycznie; pozostaw komórkę pustą.</translation>
    </message>
    <message>
        <source>This distribution takes no readings; choose “mean of readings”.</source>
        <translation>Ten rozkład nie korzysta z odczytów; wybierz „średnia z odczytów”.</translation>
    </message>
    <message>
        <source>Input “%1”. %2</source>
        <translation>Wielkość „%1”. %2</translation>
    </message>
    <message>
        <source>An uncertainty cannot be negative.</source>
        <translation>Niepewność nie może być ujemna.</translation>
    </message>
    <message>
        <source>The coverage factor must be above zero.</source>
        <translation>Współczynnik rozszerzenia musi być większy od zera.</translation>
    </message>
    <message>
        <source>The degrees of freedom (dof) must be at least 1.</source>
        <translation>Liczba stopni swobody (dof) musi wynosić co najmniej 1.</translation>
    </message>
    <message>
        <source>k does not apply to a half-width, and is not used.</source>
        <translation>k nie dotyczy połowy szerokości przedziału i nie zostało użyte.</translation>
    </message>
    <message>
        <source>as given</source>
        <translation>jak podano</translation>
    </message>
    <message>
        <source>Enter at least two readings, between semicolons.</source>
        <translation>Wpisz co najmniej dwa odczyty, oddzielone średnikami.</translation>
    </message>
    <message>
        <source>The calibration has no result to link to.</source>
        <translation>Kalibracja nie ma wyniku, z którym można powiązać tę wielkość.</translation>
    </message>
    <message>
        <source>Enter the sample&apos;s responses, between semicolons.</source>
        <translation>Wpisz sygnały próbki, oddzielone średnikami.</translation>
    </message>
    <message>
        <source>The sample lies outside the calibrated range, so its concentration is an extrapolation.</source>
        <translation>Próbka leży poza zakresem kalibracji, więc jej stężenie jest ekstrapolacją.</translation>
    </message>
    <message>
        <source>%1, with the uncorrected bias in quadrature</source>
        <translation>%1, z nieskorygowanym obciążeniem w sumie kwadratów</translation>
    </message>
    <message>
        <source>Input “%1” needs a value.</source>
        <translation>Wielkość „%1” wymaga podania wartości.</translation>
    </message>
    <message>
        <source>It is listed twice, with different values.</source>
        <translation>Występuje dwukrotnie, z różnymi wartościami.</translation>
    </message>
    <message>
        <source>“%1” is listed more than once; its rows are components of one input.</source>
        <translation>„%1” występuje więcej niż raz; te wiersze są składowymi jednej wielkości.</translation>
    </message>
    <message>
        <source>switched off</source>
        <translation>wyłączony</translation>
    </message>
    <message>
        <source>The typed value is not used; the readings or the link give it.</source>
        <translation>Wpisana wartość nie jest używana; zastępuje ją wartość z odczytów lub z powiązania.</translation>
    </message>
    <message>
        <source>The row is not complete, and is left out.</source>
        <translation>Wiersz jest niepełny i został pominięty.</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>Różnice</translation>
    </message>
    <message>
        <source>Difference against the mean of both methods</source>
        <translation>Różnica w zależności od średniej z obu metod</translation>
    </message>
    <message>
        <source>Mean of both methods</source>
        <translation>Średnia z obu metod</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Różnica</translation>
    </message>
    <message>
        <source>mean</source>
        <translation>średnia</translation>
    </message>
    <message>
        <source>Regression</source>
        <translation>Regresja</translation>
    </message>
    <message>
        <source>This method against the reference method</source>
        <translation>Metoda badana względem metody odniesienia</translation>
    </message>
    <message>
        <source>Reference method</source>
        <translation>Metoda odniesienia</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Wyniki</translation>
    </message>
    <message>
        <source>Mean difference, d̄</source>
        <translation>Średnia różnica, d̄</translation>
    </message>
    <message>
        <source>Standard deviation, s</source>
        <translation>Odchylenie standardowe, s</translation>
    </message>
    <message>
        <source>%1: slope</source>
        <translation>%1: współczynnik kierunkowy</translation>
    </message>
    <message>
        <source>%1: intercept</source>
        <translation>%1: wyraz wolny</translation>
    </message>
    <message>
        <source>Required and found</source>
        <translation>Wymagane i stwierdzone</translation>
    </message>
    <message>
        <source>The methods differ by more than is allowed; look for a bias in this one.</source>
        <translation>Różnica między metodami przekracza dopuszczalną; sprawdź obciążenie badanej metody.</translation>
    </message>
    <message>
        <source>Paired t test</source>
        <translation>Test t dla par</translation>
    </message>
    <message>
        <source>The methods differ systematically; look for a bias in this one.</source>
        <translation>Metody różnią się systematycznie; sprawdź obciążenie badanej metody.</translation>
    </message>
    <message>
        <source>the intervals hold b = 1 and a = 0</source>
        <translation>przedziały obejmują b = 1 i a = 0</translation>
    </message>
    <message>
        <source>There is a constant or a proportional difference between the methods; see the plots.</source>
        <translation>Między metodami występuje różnica stała lub proporcjonalna; zobacz wykresy.</translation>
    </message>
    <message>
        <source>Comparison of methods</source>
        <translation>Porównanie metod</translation>
    </message>
    <message>
        <source>No score can be calculated without σ_pt or both uncertainties.</source>
        <translation>Bez σ_pt lub obu niepewności nie można obliczyć żadnego wskaźnika.</translation>
    </message>
    <message>
        <source>Round</source>
        <translation>Runda</translation>
    </message>
    <message>
        <source>Scores</source>
        <translation>Wskaźniki</translation>
    </message>
    <message>
        <source>Scores by round</source>
        <translation>Wskaźniki w kolejnych rundach</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Wskaźnik</translation>
    </message>
    <message>
        <source>? questionable</source>
        <translation>? wątpliwy</translation>
    </message>
    <message>
        <source>Interlaboratory comparisons</source>
        <translation>Porównania międzylaboratoryjne</translation>
    </message>
    <message>
        <source>satisfactory: %1 of %2</source>
        <translation>zadowalające: %1 z %2</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Kalibracja</translation>
    </message>
    <message>
        <source>Limits from the calibration use an unweighted straight line with an intercept, as their formulas assume.</source>
        <translation>Granice z kalibracji wyznaczono z regresji liniowej nieważonej z wyrazem wolnym, zgodnie z założeniami ich wzorów.</translation>
    </message>
    <message>
        <source>These values give no limit. Measure a low sample, with a little of the analyte in it.</source>
        <translation>Z tych wartości nie można wyznaczyć granicy. Zmierz próbkę o małej zawartości analitu.</translation>
    </message>
    <message>
        <source>Method for the limits: %1.</source>
        <translation>Metoda wyznaczania granic: %1.</translation>
    </message>
    <message>
        <source>The method “%1” has no data of the kind that it needs.</source>
        <translation>Brak danych, których wymaga metoda „%1”.</translation>
    </message>
    <message>
        <source>Every method that the data allow</source>
        <translation>Wszystkie metody, na które pozwalają dane</translation>
    </message>
    <message>
        <source>LOD</source>
        <translation>GW</translation>
    </message>
    <message>
        <source>Formula of the LOD</source>
        <translation>Wzór na GW</translation>
    </message>
    <message>
        <source>LOQ by each method</source>
        <translation>GO według każdej z metod</translation>
    </message>
    <message>
        <source>%1 (chosen)</source>
        <translation>%1 (wybrana)</translation>
    </message>
    <message>
        <source>LOD %1; LOQ %2</source>
        <translation>GW %1; GO %2</translation>
    </message>
    <message>
        <source>LOD and LOQ</source>
        <translation>Granice wykrywalności i oznaczalności</translation>
    </message>
    <message>
        <source>Mean, x̄</source>
        <translation>Średnia, x̄</translation>
    </message>
    <message>
        <source>Critical value</source>
        <translation>Wartość krytyczna</translation>
    </message>
    <message>
        <source>Limit of detection, LOD</source>
        <translation>Granica wykrywalności, GW</translation>
    </message>
    <message>
        <source>Limit of quantification, LOQ</source>
        <translation>Granica oznaczalności, GO</translation>
    </message>
    <message>
        <source>not detected</source>
        <translation>nie wykryto</translation>
    </message>
    <message>
        <source>detected, below the LOQ</source>
        <translation>wykryto, poniżej GO</translation>
    </message>
    <message>
        <source>quantified</source>
        <translation>oznaczono</translation>
    </message>
    <message>
        <source>A result under the LOD is reported as “not detected”, and one between the limits as “detected, below the LOQ”.</source>
        <translation>Wynik poniżej GW podaje się jako „nie wykryto”, a wynik między granicami jako „wykryto, poniżej GO”.</translation>
    </message>
    <message>
        <source>The limit is higher than allowed; lower the blank&apos;s scatter, take more sample, or raise the lower end of the range.</source>
        <translation>Granica jest wyższa od dopuszczalnej; zmniejsz rozrzut próbek ślepych, zwiększ ilość próbki lub podnieś dolną granicę zakresu.</translation>
    </message>
    <message>
        <source>Blanks</source>
        <translation>Próbki ślepe</translation>
    </message>
    <message>
        <source>Blanks or low sample</source>
        <translation>Próbki ślepe lub o małej zawartości</translation>
    </message>
    <message>
        <source>Replicate</source>
        <translation>Powtórzenie</translation>
    </message>
    <message>
        <source>The limits cannot be calculated. %1</source>
        <translation>Nie można obliczyć granic. %1</translation>
    </message>
    <message>
        <source>Above 500 points, Durbin-Watson&apos;s limits and p come from the normal approximation with exact mean and variance.</source>
        <translation>Powyżej 500 punktów granice i p testu Durbina-Watsona pochodzą z przybliżenia normalnego o dokładnej średniej i wariancji.</translation>
    </message>
    <message>
        <source>There are more than 200 levels, so figures per level are not listed.</source>
        <translation>Poziomów jest ponad 200, więc nie podano wyników dla każdego z nich.</translation>
    </message>
    <message>
        <source>Weights of 1/s² from a few replicates make the intervals too narrow.</source>
        <translation>Wagi 1/s² obliczone z niewielu powtórzeń dają zbyt wąskie przedziały ufności.</translation>
    </message>
    <message>
        <source>The quadratic turns among the standards. Narrow the range.</source>
        <translation>Krzywa kwadratowa ma ekstremum w zakresie wzorców. Zawęź zakres.</translation>
    </message>
    <message>
        <source>The points lie exactly on the curve. Check that these are measured responses.</source>
        <translation>Punkty leżą dokładnie na krzywej. Sprawdź, czy są to zmierzone sygnały.</translation>
    </message>
    <message>
        <source>Weights chosen automatically: %1.</source>
        <translation>Wagi dobrane automatycznie: %1.</translation>
    </message>
    <message>
        <source>There is no response, so the row is left out.</source>
        <translation>Brak sygnału, więc wiersz pominięto.</translation>
    </message>
    <message>
        <source>The internal standard&apos;s response must be above zero.</source>
        <translation>Sygnał wzorca wewnętrznego musi być większy od zera.</translation>
    </message>
    <message>
        <source>Also decisive: %1.</source>
        <translation>O ocenie decydują także: %1.</translation>
    </message>
    <message>
        <source>The other checks only advise.</source>
        <translation>Pozostałe testy mają charakter pomocniczy.</translation>
    </message>
    <message>
        <source>Grubbs&apos; test is %1.</source>
        <translation>Test Grubbsa: %1.</translation>
    </message>
    <message>
        <source>Sample read from the calibration</source>
        <translation>Stężenie próbki odczytane z krzywej kalibracyjnej</translation>
    </message>
    <message>
        <source>Readings: %1</source>
        <translation>Odczyty: %1</translation>
    </message>
    <message>
        <source>Concentration, x_0</source>
        <translation>Stężenie, x_0</translation>
    </message>
    <message>
        <source>Standard uncertainty, u(x_0)</source>
        <translation>Niepewność standardowa, u(x_0)</translation>
    </message>
    <message>
        <source>Half-width of the interval</source>
        <translation>Połowa szerokości przedziału</translation>
    </message>
    <message>
        <source>Calibration curve</source>
        <translation>Krzywa kalibracyjna</translation>
    </message>
    <message>
        <source>Least squares through all %1 points at %2 levels. Weights: %3.</source>
        <translation>Metoda najmniejszych kwadratów; liczba punktów: %1, poziomów: %2. Wagi: %3.</translation>
    </message>
    <message>
        <source>Slope (sensitivity), b</source>
        <translation>Współczynnik kierunkowy (czułość), b</translation>
    </message>
    <message>
        <source>Intercept, a</source>
        <translation>Wyraz wolny, a</translation>
    </message>
    <message>
        <source>Quadratic coefficient, c</source>
        <translation>Współczynnik kwadratowy, c</translation>
    </message>
    <message>
        <source>Residual standard deviation, s</source>
        <translation>Resztkowe odchylenie standardowe, s</translation>
    </message>
    <message>
        <source>Correlation coefficient, r</source>
        <translation>Współczynnik korelacji, r</translation>
    </message>
    <message>
        <source>R², uncentred</source>
        <translation>R², niecentrowany</translation>
    </message>
    <message>
        <source>Coefficient</source>
        <translation>Współczynnik</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>Odchylenie standardowe</translation>
    </message>
    <message>
        <source>Limits at %1 % confidence: the value ± t·s for a coefficient, whose s comes from s²(XᵀWX)⁻¹, and r ± t(1 − r²)/√n.</source>
        <translation>Granice przy poziomie ufności %1 %: wartość ± t·s dla współczynnika, którego s wynika z s²(XᵀWX)⁻¹, oraz r ± t(1 − r²)/√n.</translation>
    </message>
    <message>
        <source>Analysis of variance</source>
        <translation>Analiza wariancji</translation>
    </message>
    <message>
        <source>F_crit</source>
        <translation>F_kr</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>Reszta</translation>
    </message>
    <message>
        <source>Lack of fit</source>
        <translation>Brak dopasowania</translation>
    </message>
    <message>
        <source>Pure error</source>
        <translation>Błąd czysty</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Ogółem</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Poziomy</translation>
    </message>
    <message>
        <source>Back-calculated</source>
        <translation>Odczyt z krzywej</translation>
    </message>
    <message>
        <source>Error, %</source>
        <translation>Błąd, %</translation>
    </message>
    <message>
        <source>G_crit</source>
        <translation>G_kr</translation>
    </message>
    <message>
        <source>Linear range: %1 to %2.</source>
        <translation>Zakres liniowości: od %1 do %2.</translation>
    </message>
    <message>
        <source>|r| ≥ %1 or t_r &gt; %2</source>
        <translation>|r| ≥ %1 lub t_r &gt; %2</translation>
    </message>
    <message>
        <source>The response does not follow the concentration; check the standards and the instrument.</source>
        <translation>Sygnał nie jest skorelowany ze stężeniem; sprawdź wzorce i aparat.</translation>
    </message>
    <message>
        <source>The curve explains no more than noise would; widen the range or check the standards.</source>
        <translation>Zależności od stężenia nie da się odróżnić od szumu; poszerz zakres lub sprawdź wzorce.</translation>
    </message>
    <message>
        <source>The level means miss the curve by more than the replicates scatter; check how the standards were prepared, or narrow the range.</source>
        <translation>Średnie poziomów odbiegają od krzywej bardziej, niż wynika z rozrzutu powtórzeń; sprawdź przygotowanie wzorców lub zawęź zakres.</translation>
    </message>
    <message>
        <source>A parabola fits significantly better than a line; narrow the range or use a quadratic curve.</source>
        <translation>Parabola jest dopasowana istotnie lepiej niż prosta; zawęź zakres lub użyj krzywej kwadratowej.</translation>
    </message>
    <message>
        <source>The scatter differs between levels, which distorts the low end; weight the fit.</source>
        <translation>Rozrzut różni się między poziomami, co zniekształca dolną część zakresu; zastosuj wagi.</translation>
    </message>
    <message>
        <source>The scatter still differs between levels after weighting; try other weights.</source>
        <translation>Mimo wag rozrzut nadal różni się między poziomami; spróbuj innych wag.</translation>
    </message>
    <message>
        <source>The residuals are not normally distributed; look in the plots for an outlier, a bend or a fan.</source>
        <translation>Reszty nie mają rozkładu normalnego; poszukaj na wykresach wyniku odstającego, krzywizny lub rosnącego rozrzutu.</translation>
    </message>
    <message>
        <source>Neighbouring residuals are related, as with drift or a bend; measure the standards in random order.</source>
        <translation>Sąsiednie reszty są skorelowane, jak przy dryfie lub krzywiźnie; mierz wzorce w losowej kolejności.</translation>
    </message>
    <message>
        <source>d lies between its two limits, where the test cannot decide; more points would settle it.</source>
        <translation>Statystyka d leży między wartościami krytycznymi, gdzie test nie rozstrzyga; potrzeba więcej punktów.</translation>
    </message>
    <message>
        <source>A response lies far from the others at its level; look for the cause, and exclude it only with a reason.</source>
        <translation>Jeden sygnał znacznie odbiega od innych na swoim poziomie; znajdź przyczynę i wyklucz go tylko z podaniem powodu.</translation>
    </message>
    <message>
        <source>y/x is not constant, as must be with an intercept that is not zero; judge by the residuals.</source>
        <translation>Stosunek y/x nie jest stały, co jest nieuniknione przy niezerowym wyrazie wolnym; oceniaj na podstawie reszt.</translation>
    </message>
    <message>
        <source>y/x leaves its band at some level; keep to the range in which it stays inside.</source>
        <translation>Na co najmniej jednym poziomie y/x wychodzi poza pasmo; pracuj w zakresie, w którym y/x mieści się w paśmie.</translation>
    </message>
    <message>
        <source>The intercept differs from zero; check the blank, and do not calibrate with a single point.</source>
        <translation>Wyraz wolny różni się od zera; sprawdź próbkę ślepą i nie stosuj kalibracji jednopunktowej.</translation>
    </message>
    <message>
        <source>r = %1; the rule in use asks for correlation alone.</source>
        <translation>r = %1; zastosowana reguła wymaga tylko korelacji.</translation>
    </message>
    <message>
        <source>r = %1. The points depart from the curve significantly, but no level by more than %2.</source>
        <translation>r = %1. Punkty istotnie odbiegają od krzywej, ale na żadnym poziomie błąd nie przekracza %2.</translation>
    </message>
    <message>
        <source>r = %1, and no test finds a bend or a lack of fit.</source>
        <translation>r = %1; żaden test nie wykazuje krzywizny ani braku dopasowania.</translation>
    </message>
    <message>
        <source>The correlation is too weak: r = %1.</source>
        <translation>Korelacja jest za słaba: r = %1.</translation>
    </message>
    <message>
        <source>The regression is not significant.</source>
        <translation>Regresja nie jest istotna.</translation>
    </message>
    <message>
        <source>The points depart from the curve significantly, and a level is off by %1 (limit %2 %).</source>
        <translation>Punkty istotnie odbiegają od krzywej, a na jednym z poziomów błąd wynosi %1 (dopuszczalny %2 %).</translation>
    </message>
    <message>
        <source>A decisive check fails.</source>
        <translation>Kryterium jednego z testów decydujących nie jest spełnione.</translation>
    </message>
    <message>
        <source>A decisive check gives no answer.</source>
        <translation>Jeden z testów decydujących nie dał rozstrzygnięcia.</translation>
    </message>
    <message>
        <source>The method has no calibration. Its sensitivity is the smallest detectable difference: %1.</source>
        <translation>Metoda nie wymaga kalibracji. Jej czułością jest najmniejsza wykrywalna różnica: %1.</translation>
    </message>
    <message>
        <source>The quadratic calibration meets the criteria.</source>
        <translation>Kalibracja kwadratowa spełnia kryteria.</translation>
    </message>
    <message>
        <source>The calibration is linear.</source>
        <translation>Kalibracja jest liniowa.</translation>
    </message>
    <message>
        <source>The quadratic calibration does not meet the criteria.</source>
        <translation>Kalibracja kwadratowa nie spełnia kryteriów.</translation>
    </message>
    <message>
        <source>The calibration does not meet the criteria of linearity.</source>
        <translation>Kalibracja nie spełnia kryteriów liniowości.</translation>
    </message>
    <message>
        <source>Linearity cannot be judged.</source>
        <translation>Nie można ocenić liniowości.</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Czułość</translation>
    </message>
    <message>
        <source>stated</source>
        <translation>podanie wartości</translation>
    </message>
    <message>
        <source>significant correlation</source>
        <translation>istotna korelacja</translation>
    </message>
    <message>
        <source>|r| ≥ %1; no significant bend above %2 %</source>
        <translation>|r| ≥ %1; brak istotnej krzywizny powyżej %2 %</translation>
    </message>
    <message>
        <source>Linearity and sensitivity</source>
        <translation>Liniowość i czułość</translation>
    </message>
    <message>
        <source>Concentration</source>
        <translation>Stężenie</translation>
    </message>
    <message>
        <source>Weighted residual</source>
        <translation>Reszta ważona</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Krzywa</translation>
    </message>
    <message>
        <source>Responses with the fitted curve</source>
        <translation>Sygnały i dopasowana krzywa</translation>
    </message>
    <message>
        <source>Response</source>
        <translation>Sygnał</translation>
    </message>
    <message>
        <source>confidence</source>
        <translation>przedział ufności</translation>
    </message>
    <message>
        <source>prediction</source>
        <translation>przedział predykcji</translation>
    </message>
    <message>
        <source>excluded</source>
        <translation>wykluczone</translation>
    </message>
    <message>
        <source>Residuals</source>
        <translation>Reszty</translation>
    </message>
    <message>
        <source>Residuals against concentration</source>
        <translation>Reszty w zależności od stężenia</translation>
    </message>
    <message>
        <source>Each residual against the one before it</source>
        <translation>Każda reszta względem poprzedniej</translation>
    </message>
    <message>
        <source>Residual e_i</source>
        <translation>Reszta e_i</translation>
    </message>
    <message>
        <source>Previous residual</source>
        <translation>Poprzednia reszta</translation>
    </message>
    <message>
        <source>Normal probability plot of the residuals</source>
        <translation>Wykres normalności reszt</translation>
    </message>
    <message>
        <source>Normal score</source>
        <translation>Kwantyl rozkładu normalnego</translation>
    </message>
    <message>
        <source>Response factor y/x with its band</source>
        <translation>Współczynnik odpowiedzi y/x i jego pasmo</translation>
    </message>
    <message>
        <source>Reference value</source>
        <translation>Wartość odniesienia</translation>
    </message>
    <message>
        <source>Bias</source>
        <translation>Obciążenie</translation>
    </message>
    <message>
        <source>Within-laboratory reproducibility, u(R_w)</source>
        <translation>Odtwarzalność wewnątrzlaboratoryjna, u(R_w)</translation>
    </message>
    <message>
        <source>Root mean square of the biases</source>
        <translation>Średnia kwadratowa obciążeń</translation>
    </message>
    <message>
        <source>Uncertainty of the references, u(C_ref)</source>
        <translation>Niepewność wartości odniesienia, u(C_ref)</translation>
    </message>
    <message>
        <source>Uncertainty of the bias, u(b)</source>
        <translation>Niepewność obciążenia, u(b)</translation>
    </message>
    <message>
        <source>Still to fill in: %1.</source>
        <translation>Pozostało do wypełnienia: %1.</translation>
    </message>
    <message>
        <source>Verification is enough only for a standard method used as written. This method needs validation.</source>
        <translation>Weryfikacja wystarcza tylko dla metody znormalizowanej stosowanej bez zmian. Ta metoda wymaga walidacji.</translation>
    </message>
    <message>
        <source>For a standard method used as written, verification would be enough.</source>
        <translation>Dla metody znormalizowanej stosowanej bez zmian wystarczyłaby weryfikacja.</translation>
    </message>
    <message>
        <source>The range of levels ends before it begins.</source>
        <translation>Górna granica zakresu poziomów jest mniejsza od dolnej.</translation>
    </message>
    <message>
        <source>Where no limit is set: CV_r within the AOAC limit, and HorRat.</source>
        <translation>Gdy nie ustalono kryterium: CV_r w granicach AOAC oraz HorRat.</translation>
    </message>
    <message>
        <source>Where no limit is set: the AOAC limits, then the t test.</source>
        <translation>Gdy nie ustalono kryterium: granice AOAC, a następnie test t.</translation>
    </message>
    <message>
        <source>Where no limit is set: the t test.</source>
        <translation>Gdy nie ustalono kryterium: test t.</translation>
    </message>
    <message>
        <source>Method data</source>
        <translation>Dane dotyczące metody badawczej</translation>
    </message>
    <message>
        <source>Characteristic</source>
        <translation>Cecha charakterystyczna</translation>
    </message>
    <message>
        <source>Criteria</source>
        <translation>Kryteria oceny</translation>
    </message>
    <message>
        <source>LOQ at or below the lower end of the declared range.</source>
        <translation>GO nie wyższa niż dolna granica deklarowanego zakresu.</translation>
    </message>
    <message>
        <source>Characteristics to be determined</source>
        <translation>Cechy charakterystyczne do wyznaczenia</translation>
    </message>
    <message>
        <source>The plan is complete.</source>
        <translation>Plan jest kompletny.</translation>
    </message>
    <message>
        <source>The plan is not complete yet.</source>
        <translation>Plan nie jest jeszcze kompletny.</translation>
    </message>
    <message>
        <source>The variance between series came out negative, and was set to zero.</source>
        <translation>Oszacowanie wariancji między seriami jest ujemne; przyjęto zero.</translation>
    </message>
    <message>
        <source>The variance between subseries came out negative, and was set to zero.</source>
        <translation>Oszacowanie wariancji między podseriami jest ujemne; przyjęto zero.</translation>
    </message>
    <message>
        <source>The series differ in size; Cochran&apos;s critical value is that of the commonest size (ISO 5725-2).</source>
        <translation>Serie mają różną liczność; wartość krytyczną testu Cochrana przyjęto dla najczęstszej liczności (ISO 5725-2).</translation>
    </message>
    <message>
        <source>The replicates show zero spread, which hides the real repeatability. Record more digits.</source>
        <translation>Powtórzenia mają zerowy rozrzut, co ukrywa rzeczywistą powtarzalność. Zapisuj więcej cyfr.</translation>
    </message>
    <message>
        <source>Repeatability</source>
        <translation>Powtarzalność</translation>
    </message>
    <message>
        <source>Intermediate precision</source>
        <translation>Precyzja pośrednia</translation>
    </message>
    <message>
        <source>Replicates scatter more than allowed; look at the sample&apos;s homogeneity and its preparation.</source>
        <translation>Rozrzut powtórzeń jest większy od dopuszczalnego; sprawdź jednorodność i przygotowanie próbki.</translation>
    </message>
    <message>
        <source>Results vary more than allowed; look at what changed between the series.</source>
        <translation>Rozrzut wyników jest większy od dopuszczalnego; sprawdź, co zmieniło się między seriami.</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Seria</translation>
    </message>
    <message>
        <source>Between series, MS_b</source>
        <translation>Między seriami, MS_b</translation>
    </message>
    <message>
        <source>Between subseries, MS_s</source>
        <translation>Między podseriami, MS_s</translation>
    </message>
    <message>
        <source>Within, MS_w</source>
        <translation>Wewnątrz serii, MS_w</translation>
    </message>
    <message>
        <source>Repeatability, s_r</source>
        <translation>Powtarzalność, s_r</translation>
    </message>
    <message>
        <source>Repeatability limit, r</source>
        <translation>Granica powtarzalności, r</translation>
    </message>
    <message>
        <source>Between subseries, s_s</source>
        <translation>Między podseriami, s_s</translation>
    </message>
    <message>
        <source>Between series, s_L</source>
        <translation>Między seriami, s_L</translation>
    </message>
    <message>
        <source>Intermediate precision, s_I</source>
        <translation>Precyzja pośrednia, s_I</translation>
    </message>
    <message>
        <source>Limit of intermediate precision</source>
        <translation>Granica precyzji pośredniej</translation>
    </message>
    <message>
        <source>Intervals at %1 % confidence, by χ² with Satterthwaite&apos;s ν: %2.</source>
        <translation>Przedziały przy poziomie ufności %1 %, z rozkładu χ² z ν według Satterthwaite&apos;a: %2.</translation>
    </message>
    <message>
        <source>Results by series, level %1</source>
        <translation>Wyniki w seriach, poziom %1</translation>
    </message>
    <message>
        <source>Levels side by side</source>
        <translation>Zestawienie poziomów</translation>
    </message>
    <message>
        <source>Horwitz CV, %</source>
        <translation>CV Horwitza, %</translation>
    </message>
    <message>
        <source>Horwitz CV = 2^(1 − 0.5·log C), with C the mean as a mass fraction; HorRat = CV_I over that.</source>
        <translation>CV Horwitza = 2^(1 − 0,5·log C), gdzie C to średnia jako ułamek masowy; HorRat to CV_I podzielony przez tę wartość.</translation>
    </message>
    <message>
        <source>CV against level</source>
        <translation>CV w zależności od poziomu</translation>
    </message>
    <message>
        <source>One series scatters more than the others; find out why before pooling them.</source>
        <translation>Jedna seria ma większy rozrzut niż pozostałe; ustal przyczynę przed połączeniem serii.</translation>
    </message>
    <message>
        <source>Two results obtained under repeatability conditions should differ by more than r in only one case out of twenty. The same holds for 2.8·s_I when the analyst, day or equipment differs.</source>
        <translation>Dwa wyniki uzyskane w warunkach powtarzalności powinny różnić się o więcej niż r tylko w jednym przypadku na dwadzieścia. To samo dotyczy 2,8·s_I, gdy zmienia się analityk, dzień lub wyposażenie.</translation>
    </message>
    <message>
        <source>Precision at %1</source>
        <translation>Precyzja przy %1</translation>
    </message>
    <message>
        <source>The declared range must end above its beginning.</source>
        <translation>Górna granica deklarowanego zakresu musi być większa od dolnej.</translation>
    </message>
    <message>
        <source>There is no LOQ yet, so the lower end is provisional.</source>
        <translation>Nie wyznaczono jeszcze GO, więc dolna granica zakresu jest wstępna.</translation>
    </message>
    <message>
        <source>Precision and recovery count at the nearest standard, if that is within a factor of 2.</source>
        <translation>Precyzję i odzysk przypisuje się najbliższemu wzorcowi, jeśli jego stężenie różni się od ich poziomu najwyżej dwukrotnie.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>brak</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>od %1 do %2</translation>
    </message>
    <message>
        <source>There is no measuring range: no two neighbouring levels above the LOQ meet the criteria.</source>
        <translation>Brak zakresu pomiarowego: żadne dwa sąsiednie poziomy powyżej GO nie spełniają kryteriów.</translation>
    </message>
    <message>
        <source>The measuring range is %1.</source>
        <translation>Zakres pomiarowy: %1.</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Granica zakresu</translation>
    </message>
    <message>
        <source>What sets it</source>
        <translation>Co ją wyznacza</translation>
    </message>
    <message>
        <source>Lower</source>
        <translation>Dolna</translation>
    </message>
    <message>
        <source>the lowest level that meets the criteria</source>
        <translation>najniższy poziom spełniający kryteria</translation>
    </message>
    <message>
        <source>Upper</source>
        <translation>Górna</translation>
    </message>
    <message>
        <source>the highest level that was measured</source>
        <translation>najwyższy zmierzony poziom</translation>
    </message>
    <message>
        <source>the next level does not meet the criteria</source>
        <translation>następny poziom nie spełnia kryteriów</translation>
    </message>
    <message>
        <source>Allowed, %</source>
        <translation>Dopuszczalny, %</translation>
    </message>
    <message>
        <source>Precision</source>
        <translation>Precyzja</translation>
    </message>
    <message>
        <source>Recovery</source>
        <translation>Odzysk</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Błędy</translation>
    </message>
    <message>
        <source>Back-calculation error of each standard</source>
        <translation>Błąd stężenia odczytanego z krzywej dla każdego wzorca</translation>
    </message>
    <message>
        <source>limits</source>
        <translation>granice</translation>
    </message>
    <message>
        <source>The measuring range covers the declared one</source>
        <translation>Zakres pomiarowy obejmuje zakres deklarowany</translation>
    </message>
    <message>
        <source>The data do not support the whole declared range; add standards at its ends, or declare a narrower one.</source>
        <translation>Dane nie potwierdzają całego deklarowanego zakresu; dodaj wzorce przy jego granicach lub zadeklaruj węższy zakres.</translation>
    </message>
    <message>
        <source>The linear range covers the declared one</source>
        <translation>Zakres liniowości obejmuje zakres deklarowany</translation>
    </message>
    <message>
        <source>Measuring range</source>
        <translation>Zakres pomiarowy</translation>
    </message>
    <message>
        <source>A result lies far from the others; look for the cause, and exclude it only with a reason.</source>
        <translation>Jeden wynik znacznie odbiega od pozostałych; znajdź przyczynę i wyklucz go tylko z podaniem powodu.</translation>
    </message>
    <message>
        <source>Choose the statement&apos;s conclusion under Settings.</source>
        <translation>Wybierz w ustawieniach wniosek z oświadczenia.</translation>
    </message>
    <message>
        <source>Written statement</source>
        <translation>Pisemne oświadczenie</translation>
    </message>
    <message>
        <source>Effects</source>
        <translation>Efekty</translation>
    </message>
    <message>
        <source>Effect of each interferent, with its interval</source>
        <translation>Wpływ każdego interferentu z przedziałem ufności</translation>
    </message>
    <message>
        <source>Interferent</source>
        <translation>Interferent</translation>
    </message>
    <message>
        <source>This substance changes the result; remove it, correct for it, or exclude such samples from the scope.</source>
        <translation>Ta substancja wpływa na wynik; usuń ją, skoryguj jej wpływ lub wyłącz takie próbki z zakresu stosowania metody.</translation>
    </message>
    <message>
        <source>Youden&apos;s design has room for 7 factors.</source>
        <translation>Plan Youdena obejmuje najwyżej 7 czynników.</translation>
    </message>
    <message>
        <source>Youden&apos;s design needs the results of exactly 8 runs, with none left out.</source>
        <translation>Plan Youdena wymaga wyników dokładnie 8 doświadczeń, bez pominięcia żadnego.</translation>
    </message>
    <message>
        <source>Enter the standard deviation of a result and its degrees of freedom under Settings, or complete the precision step.</source>
        <translation>Wpisz w ustawieniach odchylenie standardowe wyniku i liczbę stopni swobody albo uzupełnij etap precyzji.</translation>
    </message>
    <message>
        <source>Smallest significant effect</source>
        <translation>Najmniejszy istotny efekt</translation>
    </message>
    <message>
        <source>Size of each factor&apos;s effect</source>
        <translation>Wielkość efektu każdego czynnika</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>Efekt</translation>
    </message>
    <message>
        <source>This factor changes the result; the method must control it more tightly.</source>
        <translation>Ten czynnik wpływa na wynik; w metodzie trzeba go ściślej kontrolować.</translation>
    </message>
    <message>
        <source>In each formula, the first four runs have the factor at its nominal value, and the other four at its altered one.</source>
        <translation>W każdym wzorze pierwsze cztery wyniki pochodzą z doświadczeń przy nominalnej wartości czynnika, a pozostałe cztery – przy zmienionej.</translation>
    </message>
    <message>
        <source>significant</source>
        <translation>próg istotności</translation>
    </message>
    <message>
        <source>written statement</source>
        <translation>pisemne oświadczenie</translation>
    </message>
    <message>
        <source>none of the %1 studied</source>
        <translation>żaden ze zbadanych (%1)</translation>
    </message>
    <message>
        <source>Selectivity</source>
        <translation>Selektywność</translation>
    </message>
    <message>
        <source>Robustness</source>
        <translation>Odporność</translation>
    </message>
    <message>
        <source>no significant effect</source>
        <translation>brak istotnego wpływu</translation>
    </message>
    <message>
        <source>no effect above %1</source>
        <translation>brak wpływu powyżej %1</translation>
    </message>
    <message>
        <source>It differs from the one given above for the same material.</source>
        <translation>Wartość różni się od podanej wyżej dla tego samego materiału.</translation>
    </message>
    <message>
        <source>The duplicate group “%1” has more than two results.</source>
        <translation>Grupa duplikatów „%1” ma więcej niż dwa wyniki.</translation>
    </message>
    <message>
        <source>The group “%1” has fewer than two results, and is left out.</source>
        <translation>Grupa „%1” ma mniej niż dwa wyniki i została pominięta.</translation>
    </message>
    <message>
        <source>The unspiked group “%1” has no recovery group of the same name.</source>
        <translation>Dla grupy próbek niewzbogaconych „%1” brak grupy odzysku o tej samej nazwie.</translation>
    </message>
    <message>
        <source>Interval %1 has no data for %2; the other interval&apos;s is carried over at 2·LOQ.</source>
        <translation>W przedziale %1 brak danych dla %2; przyjęto wartość z drugiego przedziału, przeliczoną na poziomie 2·GO.</translation>
    </message>
    <message>
        <source>In interval %1, s_I² − s_r² is negative, and counts as zero.</source>
        <translation>W przedziale %1 różnica s_I² − s_r² jest ujemna; przyjęto zero.</translation>
    </message>
    <message>
        <source>There are no duplicates of real samples, so P is s_I alone and their heterogeneity is not covered.</source>
        <translation>Brak duplikatów próbek rzeczywistych, więc P jest równa s_I i nie obejmuje niejednorodności próbek.</translation>
    </message>
    <message>
        <source>There are no data on repeatability, so nothing is taken off s_I².</source>
        <translation>Brak danych o powtarzalności, więc od s_I² niczego nie odjęto.</translation>
    </message>
    <message>
        <source>Results are corrected: divided by the mean recovery.</source>
        <translation>Wyniki są korygowane: dzielone przez średni odzysk.</translation>
    </message>
    <message>
        <source>The result lies outside the range that the data cover, so its U is an extrapolation.</source>
        <translation>Wynik leży poza zakresem objętym danymi, więc jego U jest ekstrapolacją.</translation>
    </message>
    <message>
        <source>Interval I</source>
        <translation>Przedział I</translation>
    </message>
    <message>
        <source>Interval II</source>
        <translation>Przedział II</translation>
    </message>
    <message>
        <source>Mean range of duplicates, Ā</source>
        <translation>Średni rozstęp duplikatów, Ā</translation>
    </message>
    <message>
        <source>Interval I runs from the LOQ, %1, to twice that; interval II runs on to %2.</source>
        <translation>Przedział I: od GO (%1) do jej dwukrotności; przedział II: od dwukrotności GO do %2.</translation>
    </message>
    <message>
        <source>Precision in interval I, P</source>
        <translation>Precyzja w przedziale I, P</translation>
    </message>
    <message>
        <source>Precision in interval II, P′</source>
        <translation>Precyzja w przedziale II, P′</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Materiał</translation>
    </message>
    <message>
        <source>Mean recovery, R</source>
        <translation>Średni odzysk, R</translation>
    </message>
    <message>
        <source>Relative uncertainty of trueness, u′</source>
        <translation>Względna niepewność poprawności, u′</translation>
    </message>
    <message>
        <source>The mean recovery differs from 100 %, so results are divided by it.</source>
        <translation>Średni odzysk różni się od 100 %, więc wyniki są przez niego dzielone.</translation>
    </message>
    <message>
        <source>The mean recovery differs from 100 % and results are not corrected, so the bias joins u′.</source>
        <translation>Średni odzysk różni się od 100 %, a wyniki nie są korygowane, więc obciążenie uwzględniono w u′.</translation>
    </message>
    <message>
        <source>Expanded uncertainty</source>
        <translation>Niepewność rozszerzona</translation>
    </message>
    <message>
        <source>U at %1</source>
        <translation>U przy %1</translation>
    </message>
    <message>
        <source>U by level</source>
        <translation>U wg poziomu</translation>
    </message>
    <message>
        <source>Expanded uncertainty against level</source>
        <translation>Niepewność rozszerzona w zależności od poziomu</translation>
    </message>
    <message>
        <source>U is %1 at the LOQ, and %2 % from twice the LOQ upwards (k = 2).</source>
        <translation>U wynosi %1 na poziomie GO oraz %2 % od dwukrotności GO wzwyż (k = 2).</translation>
    </message>
    <message>
        <source>Result: %1.</source>
        <translation>Wynik: %1.</translation>
    </message>
    <message>
        <source>The reference value has no uncertainty given; it is taken as zero.</source>
        <translation>Nie podano niepewności wartości odniesienia; przyjęto zero.</translation>
    </message>
    <message>
        <source>The background is a single value, so its scatter is not counted.</source>
        <translation>Tło jest pojedynczą wartością, więc nie uwzględniono jego rozrzutu.</translation>
    </message>
    <message>
        <source>Unspiked or background, x̄_0</source>
        <translation>Próbka niewzbogacona lub tło, x̄_0</translation>
    </message>
    <message>
        <source>Recovery, RR</source>
        <translation>Odzysk, RR</translation>
    </message>
    <message>
        <source>Relative bias</source>
        <translation>Obciążenie względne</translation>
    </message>
    <message>
        <source>Recovery at %1 % confidence: %2 to %3.</source>
        <translation>Odzysk przy poziomie ufności %1 %: od %2 do %3.</translation>
    </message>
    <message>
        <source>The bias is larger than allowed; look for losses, contamination or a calibration error.</source>
        <translation>Obciążenie jest większe od dopuszczalnego; poszukaj strat, zanieczyszczenia lub błędu kalibracji.</translation>
    </message>
    <message>
        <source>AOAC limits</source>
        <translation>Granice AOAC</translation>
    </message>
    <message>
        <source>Recovery or CV is outside the AOAC limits, so the t test decides.</source>
        <translation>Odzysk lub CV leży poza granicami AOAC, więc decyduje test t.</translation>
    </message>
    <message>
        <source>Recovery differs from 100 %, but is within the AOAC limits and counts as 100 %; the bias enters the uncertainty.</source>
        <translation>Odzysk różni się od 100 %, ale mieści się w granicach AOAC, więc przyjmuje się 100 %; obciążenie uwzględnia się w niepewności.</translation>
    </message>
    <message>
        <source>Recovery differs from 100 %; correct the results, or find the cause.</source>
        <translation>Odzysk różni się od 100 %; koryguj wyniki lub znajdź przyczynę.</translation>
    </message>
    <message>
        <source>A correction is needed at this level: multiply results by %1.</source>
        <translation>Na tym poziomie potrzebna jest korekta: pomnóż wyniki przez %1.</translation>
    </message>
    <message>
        <source>Recoveries</source>
        <translation>Odzyski</translation>
    </message>
    <message>
        <source>Recoveries with their intervals and limits</source>
        <translation>Odzyski z przedziałami ufności i granicami</translation>
    </message>
    <message>
        <source>Trueness at %1</source>
        <translation>Poprawność przy %1</translation>
    </message>
    <message>
        <source>bias within ± %1</source>
        <translation>obciążenie w granicach ± %1</translation>
    </message>
    <message>
        <source>%1, or %2</source>
        <translation>%1 lub %2</translation>
    </message>
    <message>
        <source>The bias calls for a correction.</source>
        <translation>Obciążenie wymaga korekty.</translation>
    </message>
    <message>
        <source>The bias calls for no correction.</source>
        <translation>Obciążenie nie wymaga korekty.</translation>
    </message>
    <message>
        <source>Results are corrected for recovery, because the bias is significant.</source>
        <translation>Wyniki są korygowane o odzysk, ponieważ obciążenie jest istotne.</translation>
    </message>
    <message>
        <source>Results are not corrected for recovery; the significant bias is part of the uncertainty.</source>
        <translation>Wyniki nie są korygowane o odzysk; istotne obciążenie uwzględniono w niepewności.</translation>
    </message>
    <message>
        <source>Results are not corrected for recovery; no bias calls for it.</source>
        <translation>Wyniki nie są korygowane o odzysk; obciążenie tego nie wymaga.</translation>
    </message>
    <message>
        <source>The standard&apos;s precision data may be used only once this laboratory&apos;s repeatability is shown to meet the standard&apos;s r.</source>
        <translation>Z podanych w normie danych o precyzji można skorzystać dopiero po wykazaniu, że powtarzalność w laboratorium spełnia wymaganie normy (r).</translation>
    </message>
    <message>
        <source>Enter the standard&apos;s R in the plan.</source>
        <translation>Wpisz w planie R z normy.</translation>
    </message>
    <message>
        <source>U = 2·s_R = 2·R/2.8, from the standard method&apos;s reproducibility limit.</source>
        <translation>U = 2·s_R = 2·R/2,8, z granicy odtwarzalności metody znormalizowanej.</translation>
    </message>
    <message>
        <source>Enter the prescribed U, the regulation that prescribes it, and the declared range.</source>
        <translation>Wpisz U określoną w przepisie, podstawę prawną oraz deklarowany zakres.</translation>
    </message>
    <message>
        <source>U is prescribed by: %1</source>
        <translation>Podstawa prawna U: %1</translation>
    </message>
    <message>
        <source>Each source needs an estimate and a way in which it is controlled.</source>
        <translation>Każde źródło wymaga oszacowania i sposobu nadzoru.</translation>
    </message>
    <message>
        <source>A statement of conformity needs the result&apos;s U and at least one limit, the lower below the upper.</source>
        <translation>Stwierdzenie zgodności wymaga U wyniku i co najmniej jednej granicy, przy czym dolna musi być niższa od górnej.</translation>
    </message>
    <message>
        <source>Measurement uncertainty</source>
        <translation>Niepewność pomiaru</translation>
    </message>
    <message>
        <source>sources estimated and controlled</source>
        <translation>źródła oszacowane i nadzorowane</translation>
    </message>
    <message>
        <source>Uncertainty at %1</source>
        <translation>Niepewność przy %1</translation>
    </message>
    <message>
        <source>Both budgets side by side</source>
        <translation>Porównanie obu budżetów</translation>
    </message>
    <message>
        <source>Budgets</source>
        <translation>Budżety</translation>
    </message>
    <message>
        <source>Both results with their U</source>
        <translation>Oba wyniki wraz z U</translation>
    </message>
    <message>
        <source>%1 conforms.</source>
        <translation>Wynik %1 jest zgodny.</translation>
    </message>
    <message>
        <source>%1 conforms conditionally: it is within the limits, but inside the guard band.</source>
        <translation>Wynik %1 jest warunkowo zgodny: mieści się w granicach, ale leży w paśmie ochronnym.</translation>
    </message>
    <message>
        <source>%1 fails conditionally: it is outside the limits, but inside the guard band.</source>
        <translation>Wynik %1 jest warunkowo niezgodny: przekracza granicę, ale leży w paśmie ochronnym.</translation>
    </message>
    <message>
        <source>%1 does not conform.</source>
        <translation>Wynik %1 jest niezgodny.</translation>
    </message>
    <message>
        <source>Statement of conformity (ILAC G8)</source>
        <translation>Stwierdzenie zgodności (ILAC G8)</translation>
    </message>
    <message>
        <source>Guard band w</source>
        <translation>Pasmo ochronne w</translation>
    </message>
    <message>
        <source>Measurand</source>
        <translation>Wielkość mierzona</translation>
    </message>
    <message>
        <source>Uncertainty to report</source>
        <translation>Podawana niepewność</translation>
    </message>
    <message>
        <source>Guide followed</source>
        <translation>Stosowany przewodnik</translation>
    </message>
    <message>
        <source>U is reported with a result when the customer asks for it, when the result is near a limit, or when it bears on the result&apos;s validity.</source>
        <translation>U podaje się wraz z wynikiem na życzenie klienta, gdy wynik leży blisko wartości granicznej lub gdy ma to znaczenie dla ważności wyniku.</translation>
    </message>
    <message>
        <source>U is above its target; reduce the largest contribution.</source>
        <translation>U przekracza wartość docelową; zmniejsz największą składową.</translation>
    </message>
    <message>
        <source>%1 at %2.</source>
        <translation>%1 przy %2.</translation>
    </message>
    <message>
        <source>A criterion that was not met is accepted, with the justification below.</source>
        <translation>Niespełnienie kryterium zaakceptowano z poniższym uzasadnieniem.</translation>
    </message>
    <message>
        <source>Justification: %1</source>
        <translation>Uzasadnienie: %1</translation>
    </message>
    <message>
        <source>%1: to accept this failure, write a justification.</source>
        <translation>%1: aby zaakceptować niespełnienie kryterium, wpisz uzasadnienie.</translation>
    </message>
    <message>
        <source>The method is fit for its intended use.</source>
        <translation>Metoda jest właściwa do zamierzonego zastosowania.</translation>
    </message>
    <message>
        <source>The method is not fit for its intended use.</source>
        <translation>Metoda nie jest właściwa do zamierzonego zastosowania.</translation>
    </message>
    <message>
        <source>The study is incomplete: data or criteria are missing, so the method&apos;s fitness cannot be stated.</source>
        <translation>Opracowanie jest niekompletne: brakuje danych lub kryteriów, więc nie można stwierdzić przydatności metody.</translation>
    </message>
    <message>
        <source>accepted</source>
        <translation>zaakceptowano</translation>
    </message>
    <message>
        <source>Verified. State: %1.</source>
        <translation>Zweryfikowano. Stan: %1.</translation>
    </message>
    <message>
        <source>VERIFICATION FAILED.</source>
        <translation>WERYFIKACJA NIE POWIODŁA SIĘ.</translation>
    </message>
    <message>
        <source>Compare it with the one at the foot of each printed page.</source>
        <translation>Porównaj ją z sumą kontrolną w stopce każdej wydrukowanej strony.</translation>
    </message>
    <message>
        <source>Study %1, revision %2.</source>
        <translation>Opracowanie %1, rewizja %2.</translation>
    </message>
    <message numerus="yes">
        <source>The history&apos;s chain of %n entry(s) is intact.</source>
        <translation>
            <numerusform>Łańcuch historii (%n wpis) jest nienaruszony.</numerusform>
            <numerusform>Łańcuch historii (%n wpisy) jest nienaruszony.</numerusform>
            <numerusform>Łańcuch historii (%n wpisów) jest nienaruszony.</numerusform>
        </translation>
    </message>
    <message>
        <source>The current revision is a draft: it carries no signature to verify.</source>
        <translation>Bieżąca rewizja jest wersją roboczą: nie ma podpisu do zweryfikowania.</translation>
    </message>
    <message>
        <source>Revision %1: %2 by %3 on %4, key %5.</source>
        <translation>Rewizja %1: %2 – %3, %4, klucz %5.</translation>
    </message>
    <message numerus="yes">
        <source>Revision %1: %n signed figure(s) recalculated, with no difference.</source>
        <translation>
            <numerusform>Rewizja %1: przeliczono %n podpisaną wartość, bez różnic.</numerusform>
            <numerusform>Rewizja %1: przeliczono %n podpisane wartości, bez różnic.</numerusform>
            <numerusform>Rewizja %1: przeliczono %n podpisanych wartości, bez różnic.</numerusform>
        </translation>
    </message>
    <message>
        <source>Revision %1: the signatures are valid, but Miara %2 calculates other figures than Miara %3 signed.</source>
        <translation>Rewizja %1: podpisy są ważne, ale Miara %2 oblicza inne wartości niż podpisane w programie Miara %3.</translation>
    </message>
    <message>
        <source>Revision %1 is superseded; its fingerprint is %2.</source>
        <translation>Rewizja %1 została zastąpiona; jej suma kontrolna to %2.</translation>
    </message>
    <message>
        <source>Signers and roles agree with the staff list signed by %1, key %2.</source>
        <translation>Osoby podpisujące i ich role zgadzają się z listą personelu, którą podpisał(a) %1, klucz %2.</translation>
    </message>
    <message>
        <source>The study was approved by the person who prepared it.</source>
        <translation>Opracowanie zatwierdził jego autor.</translation>
    </message>
    <message>
        <source>“%1” is a date. A spreadsheet has probably turned a number into it; enter the number again.</source>
        <translation>„%1” to data. Prawdopodobnie arkusz kalkulacyjny zamienił liczbę na datę; wpisz liczbę ponownie.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>„%1” nie jest liczbą.</translation>
    </message>
    <message>
        <source>“%1” is not a number. Separate the values with semicolons.</source>
        <translation>„%1” nie jest liczbą. Oddziel wartości średnikami.</translation>
    </message>
    <message>
        <source>“%1” is not a limit. Enter a number that is not negative, or a percentage such as 5 %.</source>
        <translation>„%1” nie jest poprawną wartością dopuszczalną. Wpisz liczbę nieujemną lub wartość procentową, np. 5 %.</translation>
    </message>
    <message>
        <source>“%1” is none of: %2.</source>
        <translation>„%1” nie jest żadną z wartości: %2.</translation>
    </message>
    <message>
        <source>A study holds from 1 to %1 analytes.</source>
        <translation>Opracowanie może zawierać od 1 do %1 analitów.</translation>
    </message>
    <message>
        <source>The study already has an analyte named “%1”.</source>
        <translation>W opracowaniu jest już analit o nazwie „%1”.</translation>
    </message>
    <message>
        <source>prepared</source>
        <translation>opracowane</translation>
    </message>
    <message>
        <source>checked</source>
        <translation>sprawdzone</translation>
    </message>
    <message>
        <source>approved</source>
        <translation>zatwierdzone</translation>
    </message>
    <message>
        <source>draft</source>
        <translation>wersja robocza</translation>
    </message>
    <message>
        <source>An approved revision cannot be changed. Open a new revision first.</source>
        <translation>Zatwierdzonej rewizji nie można zmieniać. Najpierw otwórz nową rewizję.</translation>
    </message>
    <message>
        <source>Changing a criterion that has data to judge takes a reason.</source>
        <translation>Zmiana kryterium po wprowadzeniu ocenianych danych wymaga podania powodu.</translation>
    </message>
    <message>
        <source>Only an approved study can get a new revision.</source>
        <translation>Nową rewizję można otworzyć tylko w zatwierdzonym opracowaniu.</translation>
    </message>
    <message>
        <source>A new revision takes a reason.</source>
        <translation>Nowa rewizja wymaga podania powodu.</translation>
    </message>
    <message>
        <source>Only an approved study can become due for revalidation.</source>
        <translation>Tylko zatwierdzone opracowanie można oznaczyć jako wymagające rewalidacji.</translation>
    </message>
    <message>
        <source>Say what changed in the method or the equipment.</source>
        <translation>Opisz, co zmieniło się w metodzie lub wyposażeniu.</translation>
    </message>
    <message>
        <source>A density of 1 kg/L is assumed to turn %1 into a mass fraction.</source>
        <translation>Do przeliczenia %1 na ułamek masowy przyjęto gęstość 1 kg/L.</translation>
    </message>
    <message>
        <source>The cryptographic library could not start.</source>
        <translation>Nie udało się uruchomić biblioteki kryptograficznej.</translation>
    </message>
    <message>
        <source>The key file is damaged.</source>
        <translation>Plik klucza jest uszkodzony.</translation>
    </message>
    <message>
        <source>A key needs its owner&apos;s name.</source>
        <translation>Klucz wymaga imienia i nazwiska właściciela.</translation>
    </message>
    <message>
        <source>The password must have at least 8 characters.</source>
        <translation>Hasło musi mieć co najmniej 8 znaków.</translation>
    </message>
    <message>
        <source>Wrong password for the key of %1.</source>
        <translation>Błędne hasło do klucza osoby %1.</translation>
    </message>
    <message>
        <source>The key of %1 is not on the laboratory&apos;s staff list.</source>
        <translation>Klucza osoby %1 nie ma na liście personelu laboratorium.</translation>
    </message>
    <message>
        <source>The key of %1 was not in use on %2.</source>
        <translation>Klucz osoby %1 nie był wtedy aktywny (%2).</translation>
    </message>
    <message>
        <source>The key that signed as %1 belongs to %2.</source>
        <translation>Klucz, którym podpisano jako %1, należy do osoby %2.</translation>
    </message>
    <message>
        <source>%1 is an analyst, and only a manager may approve.</source>
        <translation>%1 ma rolę analityka, a zatwierdzać może tylko kierownik.</translation>
    </message>
    <message>
        <source>Only a manager on the staff list may sign the laboratory file.</source>
        <translation>Plik laboratorium może podpisać tylko kierownik z listy personelu.</translation>
    </message>
    <message>
        <source>The laboratory file was changed after its manager signed it.</source>
        <translation>Plik laboratorium zmieniono po podpisaniu go przez kierownika.</translation>
    </message>
    <message>
        <source>Read from the calibration</source>
        <translation>Odczyt z krzywej kalibracyjnej</translation>
    </message>
    <message>
        <source>Mass of the sample</source>
        <translation>Masa próbki</translation>
    </message>
    <message>
        <source>Extraction</source>
        <translation>Ekstrakcja</translation>
    </message>
    <message>
        <source>Purity</source>
        <translation>Czystość</translation>
    </message>
    <message>
        <source>Volume: tolerance of the glassware</source>
        <translation>Objętość: tolerancja szkła</translation>
    </message>
    <message>
        <source>Volume: temperature</source>
        <translation>Objętość: temperatura</translation>
    </message>
    <message>
        <source>Mass of the substance</source>
        <translation>Masa substancji</translation>
    </message>
    <message>
        <source>Volume: filling</source>
        <translation>Objętość: napełnianie</translation>
    </message>
    <message>
        <source>Molar mass</source>
        <translation>Masa molowa</translation>
    </message>
    <message>
        <source>Validation by ICH Q2</source>
        <translation>Walidacja według ICH Q2</translation>
    </message>
    <message>
        <source>Multipoint calibration</source>
        <translation>Kalibracja wielopunktowa</translation>
    </message>
    <message>
        <source>Single-point calibration</source>
        <translation>Kalibracja jednopunktowa</translation>
    </message>
    <message>
        <source>Standard solution</source>
        <translation>Roztwór wzorcowy</translation>
    </message>
    <message>
        <source>%1: “%2” is not a measured value, and is left out.</source>
        <translation>%1: „%2” nie jest wartością zmierzoną; pominięto.</translation>
    </message>
    <message>
        <source>%1: %2 is excluded. Reason: %3</source>
        <translation>%1: wykluczono %2. Powód: %3</translation>
    </message>
    <message>
        <source>Row %1</source>
        <translation>Wiersz %1</translation>
    </message>
    <message>
        <source>Row %1, %2</source>
        <translation>Wiersz %1, %2</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>tak</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nie</translation>
    </message>
    <message>
        <source>Laboratory</source>
        <translation>Laboratorium</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adres</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>Form number: %1</source>
        <translation>Numer formularza: %1</translation>
    </message>
    <message>
        <source>Form version: %1</source>
        <translation>Wersja formularza: %1</translation>
    </message>
    <message>
        <source>Method&apos;s document</source>
        <translation>Dokument opisujący metodę</translation>
    </message>
    <message>
        <source>Kind of method</source>
        <translation>Rodzaj metody</translation>
    </message>
    <message>
        <source>developed in-house</source>
        <translation>opracowana w laboratorium</translation>
    </message>
    <message>
        <source>non-standard</source>
        <translation>nieznormalizowana</translation>
    </message>
    <message>
        <source>standard, modified</source>
        <translation>znormalizowana, zmodyfikowana</translation>
    </message>
    <message>
        <source>standard, used outside its scope</source>
        <translation>znormalizowana, poza zakresem stosowania</translation>
    </message>
    <message>
        <source>standard, as written</source>
        <translation>znormalizowana, bez zmian</translation>
    </message>
    <message>
        <source>validation</source>
        <translation>walidacja</translation>
    </message>
    <message>
        <source>verification</source>
        <translation>weryfikacja</translation>
    </message>
    <message>
        <source>Verify a standard method that is used as written. Validate any other.</source>
        <translation>Metoda znormalizowana stosowana bez zmian wymaga weryfikacji, a każda inna – walidacji.</translation>
    </message>
    <message>
        <source>Density, kg/L</source>
        <translation>Gęstość, kg/L</translation>
    </message>
    <message>
        <source>Equipment</source>
        <translation>Wyposażenie</translation>
    </message>
    <message>
        <source>Reference materials</source>
        <translation>Materiały odniesienia</translation>
    </message>
    <message>
        <source>People assigned</source>
        <translation>Wyznaczone osoby</translation>
    </message>
    <message>
        <source>The data are simulated</source>
        <translation>Dane są symulowane</translation>
    </message>
    <message>
        <source>Design of the experiments</source>
        <translation>Plan doświadczeń</translation>
    </message>
    <message>
        <source>Grubbs&apos; test</source>
        <translation>Test Grubbsa</translation>
    </message>
    <message>
        <source>AOAC and Horwitz limits where no other is set</source>
        <translation>Granice AOAC i Horwitza, gdy nie ustalono innych</translation>
    </message>
    <message>
        <source>Responses of one sample, between semicolons, to read its concentration.</source>
        <translation>Sygnały jednej próbki oddzielone średnikami, do odczytania jej stężenia.</translation>
    </message>
    <message>
        <source>straight line</source>
        <translation>prosta</translation>
    </message>
    <message>
        <source>quadratic</source>
        <translation>kwadratowa</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatyczne</translation>
    </message>
    <message>
        <source>Unit of the standards</source>
        <translation>Jednostka wzorców</translation>
    </message>
    <message>
        <source>The result&apos;s unit if empty.</source>
        <translation>Puste pole oznacza jednostkę wyniku.</translation>
    </message>
    <message>
        <source>Unit of the response</source>
        <translation>Jednostka sygnału</translation>
    </message>
    <message>
        <source>Factor from standard to sample</source>
        <translation>Przelicznik z wzorca na próbkę</translation>
    </message>
    <message>
        <source>Smallest detectable difference</source>
        <translation>Najmniejsza wykrywalna różnica</translation>
    </message>
    <message>
        <source>The sensitivity of a method with no calibration, such as a titration.</source>
        <translation>Czułość metody bez kalibracji, np. miareczkowania.</translation>
    </message>
    <message>
        <source>Rule for linearity</source>
        <translation>Reguła oceny liniowości</translation>
    </message>
    <message>
        <source>correlation, regression and shape</source>
        <translation>korelacja, regresja i kształt</translation>
    </message>
    <message>
        <source>correlation alone</source>
        <translation>tylko korelacja</translation>
    </message>
    <message>
        <source>|r| that needs no t test</source>
        <translation>|r|, od którego test t jest zbędny</translation>
    </message>
    <message>
        <source>Smallest |r|</source>
        <translation>Minimalne |r|</translation>
    </message>
    <message>
        <source>Largest back-calculation error, %</source>
        <translation>Maksymalny błąd stężenia odczytanego z krzywej, %</translation>
    </message>
    <message>
        <source>Band of y/x, %</source>
        <translation>Pasmo y/x, %</translation>
    </message>
    <message>
        <source>Decisive: %1</source>
        <translation>%1 (decydujący)</translation>
    </message>
    <message>
        <source>as the data suggest</source>
        <translation>automatycznie</translation>
    </message>
    <message>
        <source>blanks</source>
        <translation>próbki ślepe</translation>
    </message>
    <message>
        <source>low sample</source>
        <translation>próbka o małej zawartości</translation>
    </message>
    <message>
        <source>signal to noise</source>
        <translation>stosunek sygnału do szumu</translation>
    </message>
    <message>
        <source>residual s of the calibration</source>
        <translation>resztkowe s kalibracji</translation>
    </message>
    <message>
        <source>s of the intercept</source>
        <translation>s wyrazu wolnego</translation>
    </message>
    <message>
        <source>blank responses and slope</source>
        <translation>sygnały próbek ślepych i czułość</translation>
    </message>
    <message>
        <source>3 if empty; under ICH Q2, 10/3.3 for limits from a slope.</source>
        <translation>Puste pole oznacza 3; według ICH Q2 10/3,3 dla granic wyznaczanych z czułości.</translation>
    </message>
    <message>
        <source>Readings in a routine result</source>
        <translation>Liczba odczytów w wyniku rutynowym</translation>
    </message>
    <message>
        <source>For the Eurachem method.</source>
        <translation>Dla metody Eurachem.</translation>
    </message>
    <message>
        <source>Blanks in its correction</source>
        <translation>Liczba próbek ślepych do korekty wyniku</translation>
    </message>
    <message>
        <source>A result to compare with the limits</source>
        <translation>Wynik do porównania z granicami</translation>
    </message>
    <message>
        <source>Largest LOD</source>
        <translation>Maksymalna GW</translation>
    </message>
    <message>
        <source>Largest LOQ</source>
        <translation>Maksymalna GO</translation>
    </message>
    <message>
        <source>The lower end of the declared range if empty.</source>
        <translation>Puste pole oznacza dolną granicę deklarowanego zakresu.</translation>
    </message>
    <message>
        <source>Declared range from</source>
        <translation>Deklarowany zakres od</translation>
    </message>
    <message>
        <source>Declared range up to</source>
        <translation>Deklarowany zakres do</translation>
    </message>
    <message>
        <source>Largest error of a standard, %</source>
        <translation>Maksymalny błąd wzorca, %</translation>
    </message>
    <message>
        <source>Largest error of the lowest standard, %</source>
        <translation>Maksymalny błąd najniższego wzorca, %</translation>
    </message>
    <message>
        <source>Largest s_r</source>
        <translation>Maksymalne s_r</translation>
    </message>
    <message>
        <source>Largest s_I</source>
        <translation>Maksymalne s_I</translation>
    </message>
    <message>
        <source>The standard&apos;s r</source>
        <translation>r z normy</translation>
    </message>
    <message>
        <source>The standard&apos;s R</source>
        <translation>R z normy</translation>
    </message>
    <message>
        <source>Largest HorRat of s_I</source>
        <translation>Maksymalny HorRat dla s_I</translation>
    </message>
    <message>
        <source>Results with a significant bias</source>
        <translation>Wyniki z istotnym obciążeniem</translation>
    </message>
    <message>
        <source>are not corrected</source>
        <translation>nie są korygowane</translation>
    </message>
    <message>
        <source>Largest bias</source>
        <translation>Maksymalne obciążenie</translation>
    </message>
    <message>
        <source>Largest mean difference</source>
        <translation>Maksymalna średnia różnica</translation>
    </message>
    <message>
        <source>Allowed effect of an interferent</source>
        <translation>Dopuszczalny wpływ interferentu</translation>
    </message>
    <message>
        <source>Standard deviation of a result</source>
        <translation>Odchylenie standardowe wyniku</translation>
    </message>
    <message>
        <source>Its degrees of freedom</source>
        <translation>Liczba stopni swobody odchylenia</translation>
    </message>
    <message>
        <source>The statement&apos;s conclusion</source>
        <translation>Wniosek z oświadczenia</translation>
    </message>
    <message>
        <source>none yet</source>
        <translation>jeszcze brak</translation>
    </message>
    <message>
        <source>Name of the budget</source>
        <translation>Nazwa budżetu</translation>
    </message>
    <message>
        <source>If empty, from Student&apos;s t and the effective degrees of freedom.</source>
        <translation>Puste pole oznacza wartość z rozkładu t-Studenta dla wypadkowej liczby stopni swobody.</translation>
    </message>
    <message>
        <source>0 for none; 1000000 is usual.</source>
        <translation>0 wyłącza losowanie; zwykle stosuje się 1000000.</translation>
    </message>
    <message>
        <source>Count the factor f_rep</source>
        <translation>Uwzględniaj czynnik f_rep</translation>
    </message>
    <message>
        <source>Precision data of the standard method</source>
        <translation>Dane o precyzji z normy</translation>
    </message>
    <message>
        <source>Prescribed by a regulation</source>
        <translation>Określona w przepisie</translation>
    </message>
    <message>
        <source>Reasoned list of sources</source>
        <translation>Wykaz źródeł z uzasadnieniem</translation>
    </message>
    <message>
        <source>Enter a result as measured, to get its uncertainty.</source>
        <translation>Wpisz zmierzony wynik, aby otrzymać jego niepewność.</translation>
    </message>
    <message>
        <source>This study&apos;s own if empty.</source>
        <translation>Puste pole oznacza wartość z tego opracowania.</translation>
    </message>
    <message>
        <source>Further relative components, %</source>
        <translation>Dodatkowe składowe względne, %</translation>
    </message>
    <message>
        <source>Standard uncertainties, between semicolons.</source>
        <translation>Niepewności standardowe oddzielone średnikami.</translation>
    </message>
    <message>
        <source>If empty, the largest CV_I of this study.</source>
        <translation>Puste pole oznacza największy CV_I z tego opracowania.</translation>
    </message>
    <message>
        <source>U prescribed by a regulation</source>
        <translation>U określona w przepisie</translation>
    </message>
    <message>
        <source>That regulation</source>
        <translation>Podstawa prawna</translation>
    </message>
    <message>
        <source>Conformity: result</source>
        <translation>Wynik do oceny zgodności</translation>
    </message>
    <message>
        <source>Conformity: its U</source>
        <translation>Niepewność ocenianego wyniku</translation>
    </message>
    <message>
        <source>Decision rule</source>
        <translation>Zasada podejmowania decyzji</translation>
    </message>
    <message>
        <source>simple acceptance</source>
        <translation>prosta akceptacja</translation>
    </message>
    <message>
        <source>guard band</source>
        <translation>pasmo ochronne</translation>
    </message>
    <message>
        <source>guard band, four outcomes</source>
        <translation>pasmo ochronne, cztery rozstrzygnięcia</translation>
    </message>
    <message>
        <source>U if empty.</source>
        <translation>Puste pole oznacza U.</translation>
    </message>
    <message>
        <source>Target U</source>
        <translation>Docelowa U</translation>
    </message>
    <message>
        <source>Accepts a criterion that was not met. It is printed in the report.</source>
        <translation>Oznacza akceptację niespełnionego kryterium. Uzasadnienie jest drukowane w raporcie.</translation>
    </message>
    <message>
        <source>Correlation</source>
        <translation>Korelacja</translation>
    </message>
    <message>
        <source>Significance of the regression</source>
        <translation>Istotność regresji</translation>
    </message>
    <message>
        <source>Response factor y/x</source>
        <translation>Współczynnik odpowiedzi y/x</translation>
    </message>
    <message>
        <source>“%1” must be above zero.</source>
        <translation>Wartość „%1” musi być większa od zera.</translation>
    </message>
    <message>
        <source>“%1” must be a whole number that is not negative.</source>
        <translation>Wartość „%1” musi być nieujemną liczbą całkowitą.</translation>
    </message>
    <message>
        <source>“%1” must lie between 0 and 1.</source>
        <translation>Wartość „%1” musi leżeć między 0 a 1.</translation>
    </message>
    <message>
        <source>“%1” is no significance level. Use a value such as 0.05, and at most 0.3.</source>
        <translation>„%1” nie jest poziomem istotności. Użyj wartości takiej jak 0,05, najwyżej 0,3.</translation>
    </message>
    <message>
        <source>(a picture)</source>
        <translation>(obraz)</translation>
    </message>
    <message>
        <source>%1 prepared this study, and may not approve their own work.</source>
        <translation>%1 jest autorem tego opracowania i nie może zatwierdzić własnej pracy.</translation>
    </message>
    <message>
        <source>The signature of %1 was made for another study (%2).</source>
        <translation>Podpis osoby %1 złożono pod innym opracowaniem (%2).</translation>
    </message>
    <message>
        <source>The signature of %1 in entry %2 is not valid.</source>
        <translation>Podpis osoby %1 we wpisie %2 jest nieważny.</translation>
    </message>
    <message>
        <source>The history does not begin with the study&apos;s creation.</source>
        <translation>Historia nie zaczyna się od utworzenia opracowania.</translation>
    </message>
    <message>
        <source>The history&apos;s chain is broken at entry %1: an entry was changed, removed or moved.</source>
        <translation>Łańcuch historii jest przerwany przy wpisie %1: wpis zmieniono, usunięto lub przestawiono.</translation>
    </message>
    <message>
        <source>Entry %1 of the history is out of order.</source>
        <translation>Wpis %1 w historii jest w niewłaściwej kolejności.</translation>
    </message>
    <message>
        <source>The file does not hold the revisions that its history names.</source>
        <translation>Plik nie zawiera rewizji, które wymienia jego historia.</translation>
    </message>
    <message>
        <source>%1: signed as %2, calculated now as %3.</source>
        <translation>%1: wartość podpisana %2, obliczona teraz %3.</translation>
    </message>
    <message>
        <source>This revision is already approved. Changing it takes a new revision, with a reason.</source>
        <translation>Ta rewizja jest już zatwierdzona. Zmiana wymaga nowej rewizji z podaniem powodu.</translation>
    </message>
    <message>
        <source>The study is already prepared.</source>
        <translation>Opracowanie ma już podpis autora.</translation>
    </message>
    <message>
        <source>The study must be signed as prepared first.</source>
        <translation>Opracowanie musi najpierw podpisać jego autor.</translation>
    </message>
    <message>
        <source>The study is already checked.</source>
        <translation>Opracowanie jest już sprawdzone.</translation>
    </message>
    <message>
        <source>A study that was changed outside Miara cannot be signed. %1</source>
        <translation>Opracowania zmienionego poza programem Miara nie można podpisać. %1</translation>
    </message>
    <message>
        <source>Returning a study takes a comment.</source>
        <translation>Zwrot opracowania wymaga komentarza.</translation>
    </message>
    <message>
        <source>This Miara calculates other results than were prepared. Return the study, and prepare it again. %1</source>
        <translation>Ta wersja programu oblicza inne wyniki niż podpisane przez autora. Zwróć opracowanie i podpisz je ponownie. %1</translation>
    </message>
    <message>
        <source>The data, criteria or results of revision %1 are not those that were signed.</source>
        <translation>Dane, kryteria lub wyniki rewizji %1 różnią się od podpisanych.</translation>
    </message>
    <message>
        <source>The file was changed outside Miara: its checksum does not match its content.</source>
        <translation>Plik zmieniono poza programem Miara: suma kontrolna nie zgadza się z zawartością.</translation>
    </message>
    <message>
        <source>Plan and method data</source>
        <translation>Plan i dane metody</translation>
    </message>
    <message>
        <source>Trueness and bias</source>
        <translation>Poprawność i obciążenie</translation>
    </message>
    <message>
        <source>Uncertainty budget</source>
        <translation>Budżet niepewności</translation>
    </message>
    <message>
        <source>Second budget</source>
        <translation>Drugi budżet</translation>
    </message>
    <message>
        <source>Nordtest TR 537</source>
        <translation>Nordtest TR 537</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Raport</translation>
    </message>
    <message>
        <source>Validation or verification report</source>
        <translation>Raport z walidacji / weryfikacji metody badawczej</translation>
    </message>
    <message>
        <source>Linearity and sensitivity</source>
        <comment>form</comment>
        <translation>Sprawdzanie liniowości i określanie czułości</translation>
    </message>
    <message>
        <source>Limits of detection and quantification</source>
        <translation>Granica wykrywalności i granica oznaczalności</translation>
    </message>
    <message>
        <source>Measuring range</source>
        <comment>form</comment>
        <translation>Określanie zakresu pomiarowego</translation>
    </message>
    <message>
        <source>Repeatability limit and intermediate precision</source>
        <translation>Granica powtarzalności i precyzja pośrednia</translation>
    </message>
    <message>
        <source>Summary and interpretation of precision</source>
        <translation>Zestawienie i interpretacja wyników precyzji</translation>
    </message>
    <message>
        <source>Trueness and bias</source>
        <comment>form</comment>
        <translation>Sprawdzanie poprawności i obciążenia</translation>
    </message>
    <message>
        <source>Measurement uncertainty protocol</source>
        <translation>Protokół szacowania niepewności pomiaru</translation>
    </message>
    <message>
        <source>Critical values for Grubbs&apos; test</source>
        <translation>Wartości krytyczne dla testu Grubbsa</translation>
    </message>
    <message>
        <source>History of changes</source>
        <translation>Historia zmian</translation>
    </message>
    <message>
        <source>u(reference)</source>
        <translation>u(odniesienia)</translation>
    </message>
    <message>
        <source>Criteria by level</source>
        <translation>Kryteria wg poziomu</translation>
    </message>
    <message>
        <source>Criterion</source>
        <translation>Kryterium</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Od</translation>
    </message>
    <message>
        <source>Up to</source>
        <translation>Do</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Granica</translation>
    </message>
    <message>
        <source>Run order</source>
        <translation>Kolejność pomiaru</translation>
    </message>
    <message>
        <source>Internal standard</source>
        <translation>Wzorzec wewnętrzny</translation>
    </message>
    <message>
        <source>Signal and noise</source>
        <translation>Sygnał i szum</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Sygnał</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Szum</translation>
    </message>
    <message>
        <source>Subseries</source>
        <translation>Podseria</translation>
    </message>
    <message>
        <source>What changed</source>
        <translation>Warunki serii</translation>
    </message>
    <message>
        <source>For each series, record who measured it, when, on what and with which reagents.</source>
        <translation>Dla każdej serii zapisz, kto i kiedy wykonał pomiary, na jakim wyposażeniu i z jakimi odczynnikami.</translation>
    </message>
    <message>
        <source>Analyst</source>
        <translation>Analityk</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Data</translation>
    </message>
    <message>
        <source>Reagent lot</source>
        <translation>Partia odczynników</translation>
    </message>
    <message>
        <source>Reference materials and spikes</source>
        <translation>Materiały odniesienia i próbki wzbogacone</translation>
    </message>
    <message>
        <source>Unspiked</source>
        <translation>Bez dodatku</translation>
    </message>
    <message>
        <source>Paired results</source>
        <translation>Pary wyników</translation>
    </message>
    <message>
        <source>Enter one row per sample: the reference method&apos;s result and this method&apos;s. Use at least 10 samples across the range.</source>
        <translation>Wpisz po jednym wierszu na próbkę: wynik metody odniesienia i metody badanej. Użyj co najmniej 10 próbek z całego zakresu.</translation>
    </message>
    <message>
        <source>Rounds</source>
        <translation>Rundy</translation>
    </message>
    <message>
        <source>Assigned value</source>
        <translation>Wartość przypisana</translation>
    </message>
    <message>
        <source>u(result)</source>
        <translation>u(wyniku)</translation>
    </message>
    <message>
        <source>u(assigned)</source>
        <translation>u(przypisanej)</translation>
    </message>
    <message>
        <source>Interferents</source>
        <translation>Interferenty</translation>
    </message>
    <message>
        <source>For each interferent, enter at least 3 results without it and 3 with it. Or write a statement under Settings.</source>
        <translation>Dla każdego interferentu wpisz co najmniej 3 wyniki bez niego i 3 z nim. Można też wpisać oświadczenie w ustawieniach.</translation>
    </message>
    <message>
        <source>Without</source>
        <translation>Bez interferentu</translation>
    </message>
    <message>
        <source>With</source>
        <translation>Z interferentem</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Doświadczenia</translation>
    </message>
    <message>
        <source>Factors</source>
        <translation>Czynniki</translation>
    </message>
    <message>
        <source>Up to 7 factors, A to G, each with its nominal and its altered value.</source>
        <translation>Do 7 czynników, od A do G, każdy z wartością nominalną i zmienioną.</translation>
    </message>
    <message>
        <source>Factor</source>
        <translation>Czynnik</translation>
    </message>
    <message>
        <source>Nominal</source>
        <translation>Nominalna</translation>
    </message>
    <message>
        <source>Altered</source>
        <translation>Zmieniona</translation>
    </message>
    <message>
        <source>normal</source>
        <translation>normalny</translation>
    </message>
    <message>
        <source>Student&apos;s t</source>
        <translation>t-Studenta</translation>
    </message>
    <message>
        <source>rectangular</source>
        <translation>prostokątny</translation>
    </message>
    <message>
        <source>triangular</source>
        <translation>trójkątny</translation>
    </message>
    <message>
        <source>arcsine</source>
        <translation>arcus sinus</translation>
    </message>
    <message>
        <source>mean of readings</source>
        <translation>średnia z odczytów</translation>
    </message>
    <message>
        <source>factor from readings</source>
        <translation>czynnik z odczytów</translation>
    </message>
    <message>
        <source>link: calibration</source>
        <translation>z kalibracji</translation>
    </message>
    <message>
        <source>link: precision</source>
        <translation>z precyzji</translation>
    </message>
    <message>
        <source>link: recovery</source>
        <translation>z odzysku</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Wielkości wejściowe</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nazwa</translation>
    </message>
    <message>
        <source>Uncertainty</source>
        <translation>Niepewność</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>Odczyty</translation>
    </message>
    <message>
        <source>Name two inputs and their correlation coefficient, from −1 to 1.</source>
        <translation>Podaj dwie wielkości i ich współczynnik korelacji, od −1 do 1.</translation>
    </message>
    <message>
        <source>First input</source>
        <translation>Pierwsza wielkość</translation>
    </message>
    <message>
        <source>Second input</source>
        <translation>Druga wielkość</translation>
    </message>
    <message>
        <source>duplicate</source>
        <translation>duplikat</translation>
    </message>
    <message>
        <source>repeatability</source>
        <translation>powtarzalność</translation>
    </message>
    <message>
        <source>intermediate precision</source>
        <translation>precyzja pośrednia</translation>
    </message>
    <message>
        <source>recovery</source>
        <translation>odzysk</translation>
    </message>
    <message>
        <source>unspiked</source>
        <translation>bez dodatku</translation>
    </message>
    <message>
        <source>Duplicates and further data</source>
        <translation>Duplikaty i dodatkowe dane</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Rola</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Grupa</translation>
    </message>
    <message>
        <source>References</source>
        <translation>Wartości odniesienia</translation>
    </message>
    <message>
        <source>Sources of uncertainty</source>
        <translation>Źródła niepewności</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>Oszacowanie</translation>
    </message>
    <message>
        <source>How it is controlled</source>
        <translation>Sposób nadzoru</translation>
    </message>
    <message>
        <source>By signing I state that I prepared this study.</source>
        <translation>Podpisem potwierdzam, że jestem autorem tego opracowania.</translation>
    </message>
    <message>
        <source>By signing I state that I checked this study.</source>
        <translation>Podpisem potwierdzam sprawdzenie tego opracowania.</translation>
    </message>
    <message>
        <source>By signing I approve this study and its report.</source>
        <translation>Podpisem zatwierdzam to opracowanie i jego raport.</translation>
    </message>
    <message>
        <source>I return this study for correction. Its signatures become void.</source>
        <translation>Zwracam to opracowanie do poprawy. Jego podpisy tracą ważność.</translation>
    </message>
    <message>
        <source>Calculating…</source>
        <translation>Obliczanie…</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Podpis</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Zwróć</translation>
    </message>
    <message>
        <source>Sign</source>
        <translation>Podpisz</translation>
    </message>
    <message>
        <source>Comment:</source>
        <translation>Komentarz:</translation>
    </message>
    <message>
        <source>Verification</source>
        <translation>Weryfikacja</translation>
    </message>
    <message>
        <source>Revisions</source>
        <translation>Rewizje</translation>
    </message>
    <message>
        <source>Print a revision…</source>
        <translation>Drukuj rewizję…</translation>
    </message>
    <message>
        <source>The laboratory file holds the name and logo for the protocols, default criteria, and who may sign. Keep it in a shared folder.</source>
        <translation>Plik laboratorium zawiera nazwę i logo do protokołów, kryteria domyślne oraz listę osób uprawnionych do podpisu. Przechowuj go we wspólnym folderze.</translation>
    </message>
    <message>
        <source>Make a new one…</source>
        <translation>Utwórz nowy…</translation>
    </message>
    <message>
        <source>Use an existing one…</source>
        <translation>Użyj istniejącego…</translation>
    </message>
    <message>
        <source>Use none</source>
        <translation>Nie używaj żadnego</translation>
    </message>
    <message>
        <source>Choose your key file, or make a new key.</source>
        <translation>Wybierz swój plik klucza lub utwórz nowy klucz.</translation>
    </message>
    <message>
        <source>A key signs in your name. Its password cannot be recovered: if you forget it, you make a new key, and your old signatures stay valid.</source>
        <translation>Klucz służy do składania podpisu w Twoim imieniu. Hasła nie da się odzyskać: jeśli je zapomnisz, utwórz nowy klucz; wcześniejsze podpisy pozostaną ważne.</translation>
    </message>
    <message>
        <source>The two passwords differ.</source>
        <translation>Hasła różnią się od siebie.</translation>
    </message>
    <message>
        <source>The laboratory file is now signed by %1 (key %2), who was not among its managers on this computer. Accept it only if you know of this change.</source>
        <translation>Plik laboratorium podpisał(a) teraz %1 (klucz %2). Na tym komputerze ta osoba nie figurowała dotąd wśród kierowników. Zaakceptuj plik tylko wtedy, gdy wiesz o tej zmianie.</translation>
    </message>
    <message>
        <source>Accept it</source>
        <translation>Zaakceptuj</translation>
    </message>
    <message>
        <source>Manager</source>
        <translation>Kierownik</translation>
    </message>
    <message>
        <source>This is not a picture that Miara can read.</source>
        <translation>Program Miara nie może odczytać tego obrazu.</translation>
    </message>
    <message>
        <source>What is the role of %1?</source>
        <translation>Jaką rolę ma %1?</translation>
    </message>
    <message>
        <source>cannot be read</source>
        <translation>nie można odczytać</translation>
    </message>
    <message>
        <source>awaits approval</source>
        <translation>czeka na zatwierdzenie</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Plik</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Stan</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Rewizja</translation>
    </message>
    <message>
        <source>Search: a method, an instrument, a state</source>
        <translation>Szukaj: metody, aparatu, stanu</translation>
    </message>
    <message>
        <source>Reading the studies…</source>
        <translation>Wczytywanie opracowań…</translation>
    </message>
    <message>
        <source>Another folder…</source>
        <translation>Inny folder…</translation>
    </message>
    <message>
        <source>Record a change of method or equipment…</source>
        <translation>Odnotuj zmianę metody lub wyposażenia…</translation>
    </message>
    <message>
        <source>Select a study first.</source>
        <translation>Najpierw zaznacz opracowanie.</translation>
    </message>
    <message>
        <source>found: %1; required: %2</source>
        <translation>stwierdzone: %1; wymagane: %2</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Wszystkie pliki</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Anuluj</translation>
    </message>
    <message>
        <source>Unsaved work cannot be kept for recovery; save often. %1</source>
        <translation>Nie można utworzyć kopii awaryjnej niezapisanych zmian; często zapisuj opracowanie. %1</translation>
    </message>
    <message>
        <source>The study is signed. Changing it voids the signature.</source>
        <translation>Opracowanie jest podpisane. Zmiana unieważni podpis.</translation>
    </message>
    <message>
        <source>Change it</source>
        <translation>Zmień</translation>
    </message>
    <message>
        <source>This criterion already has data to judge. Why is it being changed?</source>
        <translation>Wprowadzono już dane oceniane według tego kryterium. Podaj powód zmiany.</translation>
    </message>
    <message>
        <source>If the file has no concentrations, give a column the role “Sample name”, and type them in.</source>
        <translation>Jeśli w pliku nie ma stężeń, nadaj jednej z kolumn rolę „Nazwa próbki” i wpisz je.</translation>
    </message>
    <message>
        <source>The saved mapping %1 is in use.</source>
        <translation>Użyto zapisanego mapowania %1.</translation>
    </message>
    <message>
        <source>The table already has data.</source>
        <translation>Tabela zawiera już dane.</translation>
    </message>
    <message>
        <source>Add below them</source>
        <translation>Dodaj poniżej</translation>
    </message>
    <message>
        <source>Replace them</source>
        <translation>Zastąp je</translation>
    </message>
    <message>
        <source>not read</source>
        <translation>pomiń</translation>
    </message>
    <message>
        <source>Laying out the pages…</source>
        <translation>Przygotowywanie stron…</translation>
    </message>
    <message>
        <source>Save as PDF</source>
        <translation>Zapisz jako PDF</translation>
    </message>
    <message>
        <source>Protocols</source>
        <translation>Protokoły</translation>
    </message>
    <message>
        <source>The whole dossier</source>
        <translation>Cała dokumentacja</translation>
    </message>
    <message>
        <source>All analytes</source>
        <translation>Wszystkie anality</translation>
    </message>
    <message>
        <source>the current one</source>
        <translation>bieżąca</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Język</translation>
    </message>
    <message>
        <source>Preview…</source>
        <translation>Podgląd…</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Drukuj…</translation>
    </message>
    <message>
        <source>version %1</source>
        <translation>wersja %1</translation>
    </message>
    <message>
        <source>page %1 of %2</source>
        <translation>strona %1 z %2</translation>
    </message>
    <message>
        <source>The printer could not be started.</source>
        <translation>Nie udało się uruchomić drukarki.</translation>
    </message>
    <message>
        <source>date and signature</source>
        <translation>data i podpis</translation>
    </message>
    <message>
        <source>Inputs: %1</source>
        <translation>Wielkości wejściowe: %1</translation>
    </message>
    <message>
        <source>Define intermediate quantities on further lines (Shift+Enter).</source>
        <translation>Wielkości pośrednie definiuj w kolejnych wierszach (Shift+Enter).</translation>
    </message>
    <message>
        <source>The template replaces this budget&apos;s model and inputs.</source>
        <translation>Szablon zastąpi model i wielkości wejściowe tego budżetu.</translation>
    </message>
    <message>
        <source>These are the figures as signed. This Miara calculates some of them differently.</source>
        <translation>To są podpisane wyniki. Ta wersja programu oblicza niektóre z nich inaczej.</translation>
    </message>
    <message>
        <source>THIS FILE WAS CHANGED OUTSIDE MIARA. Its signatures do not count, and it will not print as approved.</source>
        <translation>TEN PLIK ZMIENIONO POZA PROGRAMEM MIARA. Podpisy są nieważne, a opracowanie nie zostanie wydrukowane jako zatwierdzone.</translation>
    </message>
    <message>
        <source>Read-only.</source>
        <translation>Tylko do odczytu.</translation>
    </message>
    <message>
        <source>Name of the new analyte:</source>
        <translation>Nazwa nowego analitu:</translation>
    </message>
    <message>
        <source>Name of the analyte:</source>
        <translation>Nazwa analitu:</translation>
    </message>
    <message>
        <source>The analyte “%1” and its data will be removed; the history keeps them. Why?</source>
        <translation>Analit „%1” i jego dane zostaną usunięte, ale pozostaną w historii. Podaj powód.</translation>
    </message>
    <message>
        <source>The block is wider than the table from this cell on. Paste it further left, or with its headings.</source>
        <translation>Wklejany blok nie mieści się w tabeli od tej komórki. Wklej go bardziej na lewo lub razem z nagłówkami.</translation>
    </message>
    <message>
        <source>The comma is decimal</source>
        <translation>Przecinek to separator dziesiętny</translation>
    </message>
    <message>
        <source>The point is decimal</source>
        <translation>Kropka to separator dziesiętny</translation>
    </message>
    <message>
        <source>The value stays in the study and is printed struck through. Why is it excluded?</source>
        <translation>Wartość pozostanie w opracowaniu i będzie drukowana jako przekreślona. Podaj powód wykluczenia.</translation>
    </message>
    <message>
        <source>Excluded: %1</source>
        <translation>Wykluczono: %1</translation>
    </message>
    <message>
        <source>Grubbs&apos; test proposes this value as an outlier.</source>
        <translation>Test Grubbsa wskazuje tę wartość jako odstającą.</translation>
    </message>
    <message>
        <source>Not a measured value: it is listed, and left out of the calculation.</source>
        <translation>To nie jest wartość zmierzona: pozostaje w tabeli, ale jest pomijana w obliczeniach.</translation>
    </message>
    <message>
        <source>Select the measured values to exclude.</source>
        <translation>Zaznacz wartości zmierzone, które mają zostać wykluczone.</translation>
    </message>
    <message>
        <source>This cell has never been changed.</source>
        <translation>Tej komórki nigdy nie zmieniano.</translation>
    </message>
    <message>
        <source>Save elsewhere…</source>
        <translation>Zapisz gdzie indziej…</translation>
    </message>
    <message>
        <source>Overwrite it</source>
        <translation>Nadpisz</translation>
    </message>
    <message>
        <source>Your work is still here.</source>
        <translation>Wprowadzone zmiany nie zostały utracone.</translation>
    </message>
    <message>
        <source>The study has changes that are not saved.</source>
        <translation>Opracowanie ma niezapisane zmiany.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Zapisz</translation>
    </message>
    <message>
        <source>Discard them</source>
        <translation>Odrzuć zmiany</translation>
    </message>
    <message>
        <source>Miara was stopped with unsaved work in “%1”, last changed on %2.</source>
        <translation>Program został nieoczekiwanie zamknięty; są niezapisane zmiany w „%1” (ostatnia: %2).</translation>
    </message>
    <message>
        <source>Recover it</source>
        <translation>Odzyskaj</translation>
    </message>
    <message>
        <source>Discard it</source>
        <translation>Odrzuć</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Podręcznik</translation>
    </message>
    <message>
        <source>Your name, as the history records it:</source>
        <translation>Twoje imię i nazwisko, zapisywane w historii:</translation>
    </message>
    <message>
        <source>r = %1; these data allow no test for a bend.</source>
        <translation>r = %1; te dane nie pozwalają wykonać testu krzywizny.</translation>
    </message>
    <message>
        <source>“%1” was taken as another spelling of “%2”.</source>
        <translation>Zapis „%1” uznano za inną pisownię nazwy „%2”.</translation>
    </message>
    <message>
        <source>Row %1 has a byte that is not UTF-8, as the rest of the file is.</source>
        <translation>W wierszu %1 jest bajt niezgodny z UTF-8, w którym zapisano resztę pliku.</translation>
    </message>
    <message>
        <source>For some of its analytes, the method is not fit for its intended use.</source>
        <translation>Dla części analitów metoda nie jest właściwa do zamierzonego zastosowania.</translation>
    </message>
    <message>
        <source>Deming&apos;s error ratio</source>
        <translation>Stosunek wariancji w regresji Deminga</translation>
    </message>
    <message>
        <source>This revision is shown as it was signed with Miara %1. Errata that affect it: %2.</source>
        <translation>Rewizję pokazano w postaci podpisanej w programie Miara %1. Dotyczą jej erraty: %2.</translation>
    </message>
    <message>
        <source>Some figures would move; its verdict would stand.</source>
        <translation>Niektóre wartości by się zmieniły; ocena końcowa pozostałaby ta sama.</translation>
    </message>
    <message>
        <source>Its verdict would change.</source>
        <translation>Jej ocena końcowa by się zmieniła.</translation>
    </message>
    <message>
        <source>Verification lists the differences.</source>
        <translation>Listę różnic pokazuje weryfikacja.</translation>
    </message>
    <message>
        <source>Checks that only advise, and failed: %1.</source>
        <translation>Testy pomocnicze z wynikiem negatywnym: %1.</translation>
    </message>
    <message>
        <source>accepted deviation</source>
        <translation>zaakceptowane odstępstwo</translation>
    </message>
    <message>
        <source>The criteria by level were changed after data were entered. They had: %1.</source>
        <translation>Kryteria wg poziomu zmieniono po wprowadzeniu danych. Wcześniej zawierały: %1.</translation>
    </message>
    <message>
        <source>Criteria by level were added after data were entered.</source>
        <translation>Kryteria wg poziomu dodano po wprowadzeniu danych.</translation>
    </message>
    <message>
        <source>not set</source>
        <translation>nie ustalono</translation>
    </message>
    <message>
        <source>“%1” was set only after data were entered, to %2.</source>
        <translation>Kryterium „%1” ustalono dopiero po wprowadzeniu danych: %2.</translation>
    </message>
    <message>
        <source>“%1” was changed after data were entered, from %2 to %3.</source>
        <translation>Kryterium „%1” zmieniono po wprowadzeniu danych; było: %2, jest: %3.</translation>
    </message>
    <message>
        <source>Reservations</source>
        <translation>Zastrzeżenia</translation>
    </message>
    <message>
        <source>The factor from standard to sample is needed.</source>
        <translation>Potrzebny jest przelicznik z wzorca na próbkę.</translation>
    </message>
    <message>
        <source>The results do not rise with those of the reference method.</source>
        <translation>Wyniki nie rosną wraz z wynikami metody odniesienia.</translation>
    </message>
    <message>
        <source>U is not known at this level.</source>
        <translation>Na tym poziomie U nie jest znana.</translation>
    </message>
    <message>
        <source>At %1 this U is %2, but the scatter and bias that the study has measured call for at least %3. It cannot be reported.</source>
        <translation>Przy %1 ta U wynosi %2, a z rozrzutu i obciążenia wyznaczonych w opracowaniu wynika co najmniej %3. Nie można jej podawać.</translation>
    </message>
    <message>
        <source>At %1 the blanks scatter more than u(R_w) allows. Their s_0 takes its place in U.</source>
        <translation>Przy %1 rozrzut próbek ślepych jest większy, niż wynika z u(R_w). W obliczeniu U zamiast u(R_w) użyto s_0 próbek ślepych.</translation>
    </message>
    <message>
        <source>Monte Carlo does not confirm the budget&apos;s first-order interval.</source>
        <translation>Metoda Monte Carlo nie potwierdza przedziału z budżetu (przybliżenia pierwszego rzędu).</translation>
    </message>
    <message>
        <source>The level is not used: one mean recovery serves every level.</source>
        <translation>Poziom nie jest używany: na każdym poziomie obowiązuje ten sam średni odzysk.</translation>
    </message>
    <message>
        <source>%1, with s(R_i) = %2 in quadrature</source>
        <translation>%1, z s(R_i) = %2 w sumie kwadratów</translation>
    </message>
    <message>
        <source>Results are corrected, so the model must divide by the recovery “%1”, not multiply by it.</source>
        <translation>Wyniki są korygowane, więc model musi dzielić przez odzysk „%1”, a nie przez niego mnożyć.</translation>
    </message>
    <message>
        <source>The study finds that recoveries differ, but no input of this budget is linked to recovery.</source>
        <translation>Opracowanie wykazuje, że odzyski się różnią, a żadna wielkość w tym budżecie nie jest powiązana z odzyskiem.</translation>
    </message>
    <message>
        <source>At %1 the budget&apos;s u_c is %2, but the study has measured a standard deviation of at least %3 there. Link an input to precision.</source>
        <translation>Przy %1 u_c z budżetu wynosi %2, a odchylenie standardowe wyznaczone w opracowaniu – co najmniej %3. Powiąż jedną z wielkości z precyzją.</translation>
    </message>
    <message>
        <source>The study contradicts this budget, so it cannot be the reported uncertainty.</source>
        <translation>Budżet jest sprzeczny z wynikami opracowania, więc nie można podawać obliczonej z niego niepewności.</translation>
    </message>
    <message>
        <source>The difference is not significant, but its interval reaches beyond ± %1. Measure more samples, or set the largest mean difference.</source>
        <translation>Różnica nie jest istotna, ale jej przedział ufności wykracza poza ± %1. Zmierz więcej próbek albo ustal maksymalną średnią różnicę.</translation>
    </message>
    <message>
        <source>Deming&apos;s interval holds b = 1, or both ends differ by at most %1</source>
        <translation>przedział ufności z regresji Deminga obejmuje b = 1 albo różnica na obu granicach zakresu nie przekracza %1</translation>
    </message>
    <message>
        <source>Deming&apos;s interval holds b = 1</source>
        <translation>przedział ufności z regresji Deminga obejmuje b = 1</translation>
    </message>
    <message>
        <source>Deming&apos;s regression has an error ratio of %1, and jackknife intervals.</source>
        <translation>Regresja Deminga: stosunek wariancji %1, przedziały ufności metodą jackknife.</translation>
    </message>
    <message>
        <source>b from %1 to %2; fitted differences at the ends: %3 and %4</source>
        <translation>b od %1 do %2; różnice z regresji na granicach zakresu: %3 i %4</translation>
    </message>
    <message>
        <source>The methods agree at one level at most; look for a calibration error in this one.</source>
        <translation>Metody są zgodne najwyżej na jednym poziomie; sprawdź kalibrację badanej metody.</translation>
    </message>
    <message>
        <source>The U entered for the statement of conformity is below the study&apos;s own at that level, %1.</source>
        <translation>U wpisana do stwierdzenia zgodności jest mniejsza niż wyznaczona w opracowaniu na tym poziomie (%1).</translation>
    </message>
    <message>
        <source>U is extrapolated to the result whose conformity is stated, %1.</source>
        <translation>U ekstrapolowano do poziomu wyniku, którego zgodność jest oceniana (%1).</translation>
    </message>
    <message>
        <source>Conformity is not stated: U is not known at %1.</source>
        <translation>Nie oceniono zgodności: U przy %1 nie jest znana.</translation>
    </message>
    <message>
        <source>Corrected for recovery</source>
        <translation>Po korekcie o odzysk</translation>
    </message>
    <message>
        <source>Results are corrected for recovery, by the factor %2: the mean recovery, %1, differs significantly from 100 %.</source>
        <translation>Wyniki są korygowane o odzysk współczynnikiem %2: średni odzysk, %1, różni się istotnie od 100 %.</translation>
    </message>
    <message>
        <source>Results are not corrected for recovery (factor 1): the mean recovery, %1, differs significantly from 100 %, and the bias is part of U.</source>
        <translation>Wyniki nie są korygowane o odzysk (współczynnik 1): średni odzysk, %1, różni się istotnie od 100 %, a obciążenie uwzględniono w U.</translation>
    </message>
    <message>
        <source>Results are not corrected for recovery (factor 1): the recovery, %1, rests on too few results to be tested.</source>
        <translation>Wyniki nie są korygowane o odzysk (współczynnik 1): odzysk, %1, wyznaczono ze zbyt małej liczby wyników, aby wykonać test istotności.</translation>
    </message>
    <message>
        <source>Results are not corrected for recovery (factor 1): the mean recovery, %1, does not differ significantly from 100 %.</source>
        <translation>Wyniki nie są korygowane o odzysk (współczynnik 1): średni odzysk, %1, nie różni się istotnie od 100 %.</translation>
    </message>
    <message>
        <source>Recovery differs between levels or matrices, from %1 to %2, and that spread is part of U. More materials, or a narrower scope, would lower U.</source>
        <translation>Odzysk zależy od poziomu lub matrycy i wynosi od %1 do %2; ten rozrzut uwzględniono w U. Zbadanie większej liczby materiałów albo zawężenie zakresu stosowania zmniejszyłoby U.</translation>
    </message>
    <message>
        <source>Precision has not been measured within a factor of %1 of the range&apos;s end at %2.</source>
        <translation>Nie wyznaczono precyzji na poziomie różniącym się najwyżej %1-krotnie od granicy zakresu (%2).</translation>
    </message>
    <message>
        <source>Trueness has not been measured between %1 and %2, or within a factor of %3 of them.</source>
        <translation>Nie wyznaczono poprawności między %1 a %2 ani na poziomie różniącym się od tych wartości najwyżej %3-krotnie.</translation>
    </message>
    <message>
        <source>Round %1 is judged by z′, since u(assigned) is above 0.3·σ_pt.</source>
        <translation>Rundę %1 ocenia się wskaźnikiem z′, ponieważ u(przypisanej) przekracza 0,3·σ_pt.</translation>
    </message>
    <message>
        <source>z = (x − X)/σ_pt; z′ = (x − X)/√(σ_pt² + u_X²); ζ = (x − X)/√(u_x² + u_X²); E_n = (x − X)/√(U_x² + U_X²), with each party&apos;s own k, or 2. Satisfactory: |z| ≤ 2 and |E_n| ≤ 1. Unsatisfactory: |z| ≥ 3 or |E_n| &gt; 1.</source>
        <translation>z = (x − X)/σ_pt; z′ = (x − X)/√(σ_pt² + u_X²); ζ = (x − X)/√(u_x² + u_X²); E_n = (x − X)/√(U_x² + U_X²), z własnym k każdej ze stron albo k = 2. Wynik zadowalający: |z| ≤ 2 i |E_n| ≤ 1. Niezadowalający: |z| ≥ 3 lub |E_n| &gt; 1.</translation>
    </message>
    <message>
        <source>The mean of the blanks is negative, and counts as zero in the LOD.</source>
        <translation>Średnia próbek ślepych jest ujemna; w GW przyjęto zero.</translation>
    </message>
    <message>
        <source>The LOQ is below the LOD. Its multiple must be at least 1.</source>
        <translation>GO jest mniejsza od GW. Mnożnik GO/GW musi wynosić co najmniej 1.</translation>
    </message>
    <message>
        <source>The chosen method gives an LOD below three standard deviations of the blanks, %1.</source>
        <translation>Wybrana metoda daje GW mniejszą niż trzykrotność odchylenia standardowego próbek ślepych (%1).</translation>
    </message>
    <message>
        <source>The LOQ is extrapolated: the lowest standard, %1, is more than ten times as high.</source>
        <translation>GO jest ekstrapolowana: stężenie najniższego wzorca (%1) jest od niej ponad dziesięć razy większe.</translation>
    </message>
    <message>
        <source>The standard at zero takes the weight of the lowest other one.</source>
        <translation>Wzorcowi zerowemu przypisano wagę najniższego z pozostałych wzorców.</translation>
    </message>
    <message>
        <source>Use these weights</source>
        <translation>Zastosuj te wagi</translation>
    </message>
    <message>
        <source>With other weights (%1) this calibration would meet the criteria.</source>
        <translation>Z innymi wagami (%1) ta kalibracja spełniłaby kryteria.</translation>
    </message>
    <message>
        <source>A standard of 1 %1 stands for a result of %2.</source>
        <translation>Wzorcowi 1 %1 odpowiada wynik %2.</translation>
    </message>
    <message>
        <source>A standard that is off by more than %1 % fails the calibration, whatever the tests say.</source>
        <translation>Jeśli stężenie wzorca odczytane z krzywej ma błąd ponad %1 %, kalibracja nie spełnia kryteriów bez względu na wyniki testów.</translation>
    </message>
    <message>
        <source>Centred r, which decides</source>
        <translation>r względem średnich (decydujący)</translation>
    </message>
    <message>
        <source>The response does not follow the line through the origin: the centred r is %1.</source>
        <translation>Sygnał nie układa się wzdłuż prostej przez początek układu: r względem średnich wynosi %1.</translation>
    </message>
    <message>
        <source>The curve never gives the response of the standard at %1.</source>
        <translation>Krzywa nigdzie nie osiąga sygnału wzorca %1.</translation>
    </message>
    <message numerus="yes">
        <source>Only %n reference(s) with a single result each, where TR 537 asks for 6.</source>
        <translation>
            <numerusform>Jest tylko %n wartość odniesienia z pojedynczym wynikiem, a TR 537 wymaga 6.</numerusform>
            <numerusform>Są tylko %n wartości odniesienia z pojedynczymi wynikami, a TR 537 wymaga 6.</numerusform>
            <numerusform>Jest tylko %n wartości odniesienia z pojedynczymi wynikami, a TR 537 wymaga 6.</numerusform>
        </translation>
    </message>
    <message>
        <source>Results are corrected, so the biases are those left after dividing by the mean recovery.</source>
        <translation>Wyniki są korygowane, więc podano obciążenia pozostałe po podzieleniu przez średni odzysk.</translation>
    </message>
    <message>
        <source>Uncertainty of the correction, u(f)</source>
        <translation>Niepewność korekty, u(f)</translation>
    </message>
    <message>
        <source>Intermediate precision has no criterion.</source>
        <translation>Dla precyzji pośredniej nie ustalono kryterium.</translation>
    </message>
    <message>
        <source>Below 120 µg/kg it is 22 % (Thompson).</source>
        <translation>Poniżej 120 µg/kg wynosi 22 % (Thompson).</translation>
    </message>
    <message>
        <source>No level in or beside the range has met the criteria of precision and trueness yet.</source>
        <translation>Na żadnym poziomie w zakresie ani w jego pobliżu nie spełniono jeszcze kryteriów precyzji i poprawności.</translation>
    </message>
    <message>
        <source>There is no measuring range: the standards that pass have no passing precision and trueness beside them.</source>
        <translation>Brak zakresu pomiarowego: w pobliżu wzorców spełniających kryteria nie ma poziomów, na których spełniono kryteria precyzji i poprawności.</translation>
    </message>
    <message>
        <source>The range so far, %1, is provisional.</source>
        <translation>Wyznaczony dotąd zakres (%1) jest wstępny.</translation>
    </message>
    <message>
        <source>as far as the precision that was measured speaks for</source>
        <translation>granica stosowalności wyznaczonej precyzji</translation>
    </message>
    <message>
        <source>Results excluded or below a limit: %1 of %2.</source>
        <translation>Wyniki wykluczone lub poniżej granicy: %1 z %2.</translation>
    </message>
    <message>
        <source>That is more than %1, so the rest cannot be judged. Measure again.</source>
        <translation>To więcej niż %1, więc pozostałych nie można ocenić. Powtórz pomiary.</translation>
    </message>
    <message>
        <source>%1 is in no band, and takes the limit of the nearest, %2.</source>
        <translation>Poziom %1 nie należy do żadnego przedziału; przyjęto kryterium z najbliższego przedziału: %2.</translation>
    </message>
    <message>
        <source>%1 is in no band, and takes the general limit, %2.</source>
        <translation>Poziom %1 nie należy do żadnego przedziału; przyjęto kryterium ogólne: %2.</translation>
    </message>
    <message>
        <source>%1: is “%2” a percentage, or in the result&apos;s unit? Write “%2 %”, or “%3”.</source>
        <translation>%1: czy „%2” to procent, czy wartość w jednostce wyniku? Wpisz „%2 %” albo „%3”.</translation>
    </message>
    <message>
        <source>The conclusion rests on a written statement, with no experiment.</source>
        <translation>Wniosek opiera się na pisemnym oświadczeniu; nie wykonano doświadczeń.</translation>
    </message>
    <message>
        <source>%1: there are fewer than 3 results with it, or without it.</source>
        <translation>%1: liczba wyników z interferentem lub bez niego jest mniejsza niż 3.</translation>
    </message>
    <message>
        <source>%1, and the interval of Δ within ± %2 %</source>
        <translation>%1, a przedział ufności Δ w granicach ± %2 %</translation>
    </message>
    <message>
        <source>s is CV_r at %1, %2 %, of the runs&apos; mean, %3.</source>
        <translation>s obliczono z CV_r przy %1 (%2 %) i średniej wyników doświadczeń (%3).</translation>
    </message>
    <message>
        <source>Precision was not measured near the level of the runs.</source>
        <translation>Nie wyznaczono precyzji w pobliżu poziomu tych doświadczeń.</translation>
    </message>
    <message>
        <source>%1: the effect is significant, though within the allowed one.</source>
        <translation>%1: efekt jest istotny, ale nie przekracza dopuszczalnego.</translation>
    </message>
    <message>
        <source>allowed</source>
        <translation>wartość dopuszczalna</translation>
    </message>
    <message>
        <source>A coverage factor is at least 1.</source>
        <translation>Współczynnik rozszerzenia musi wynosić co najmniej 1.</translation>
    </message>
    <message>
        <source>Give either the standard uncertainty u or the expanded U, not both.</source>
        <translation>Podaj niepewność standardową u albo rozszerzoną U, nie obie.</translation>
    </message>
    <message>
        <source>U needs its coverage factor, in the column “k(reference)”.</source>
        <translation>Do U potrzebny jest współczynnik rozszerzenia, w kolumnie „k(odniesienia)”.</translation>
    </message>
    <message>
        <source>k is not used, since u is a standard uncertainty already.</source>
        <translation>k nie jest używany, ponieważ u jest już niepewnością standardową.</translation>
    </message>
    <message>
        <source>A mean, its s and its n are needed together.</source>
        <translation>Średnią, jej s i n trzeba podać razem.</translation>
    </message>
    <message>
        <source>n must be a whole number, and at least 1.</source>
        <translation>n musi być liczbą całkowitą, co najmniej 1.</translation>
    </message>
    <message>
        <source>This material has a mean already. Give each its own name.</source>
        <translation>Ten materiał ma już średnią. Nadaj każdemu materiałowi inną nazwę.</translation>
    </message>
    <message>
        <source>Give either the results or their mean, s and n, not both.</source>
        <translation>Podaj wyniki albo ich średnią, s i n, nie jedno i drugie.</translation>
    </message>
    <message>
        <source>In interval %1 the formula gives a P below %2, which the study has seen. P is raised to that.</source>
        <translation>W przedziale %1 wzór daje P mniejszą od wartości stwierdzonej w opracowaniu (%2). P zwiększono do tej wartości.</translation>
    </message>
    <message numerus="yes">
        <source>Only %n pair(s) of duplicates, where %1 are asked for.</source>
        <translation>
            <numerusform>Tylko %n para duplikatów, a wymagana liczba to %1.</numerusform>
            <numerusform>Tylko %n pary duplikatów, a wymagana liczba to %1.</numerusform>
            <numerusform>Tylko %n par duplikatów, a wymagana liczba to %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Results at %1 scatter more than the pooled P allows. Near that level, P is raised to their s, %2.</source>
        <translation>Rozrzut wyników na poziomie %1 jest większy, niż wynika z łącznej P. W pobliżu tego poziomu P zwiększono do s tych wyników (%2).</translation>
    </message>
    <message>
        <source>Interval I has no s_I of its own, so the blanks&apos; s_0 joins P at every level: P = √(s_0² + (q·P′)²) (QUAM, appendix E).</source>
        <translation>Dla przedziału I nie wyznaczono s_I, więc s_0 próbek ślepych uwzględniono w P na każdym poziomie: P = √(s_0² + (q·P′)²) (QUAM, dodatek E).</translation>
    </message>
    <message>
        <source>Blanks or low sample, s_0</source>
        <translation>Próbki ślepe lub o małej zawartości, s_0</translation>
    </message>
    <message>
        <source>The recoveries differ more than their uncertainties explain, so their spread joins u′, and k is Student&apos;s t.</source>
        <translation>Odzyski różnią się bardziej, niż wynika z ich niepewności, więc ich rozrzut uwzględniono w u′, a k przyjęto z rozkładu t-Studenta.</translation>
    </message>
    <message>
        <source>U is %1 at the LOQ (k = %2), and %3 % at %4 (k = %5).</source>
        <translation>U wynosi %1 na poziomie GO (k = %2) oraz %3 % na poziomie %4 (k = %5).</translation>
    </message>
    <message>
        <source>The t test finds no bias, but could not show one of %1 %: t·u(RR) is %2 %. Measure more, or set the largest bias.</source>
        <translation>Test t nie wykazuje obciążenia, ale nie wykryłby obciążenia równego %1 %: t·u(RR) wynosi %2 %. Wykonaj więcej pomiarów albo ustal maksymalne obciążenie.</translation>
    </message>
    <message>
        <source>The t test finds no bias, but t·u(RR) is %1 %, wider than the ± %2 % that the AOAC limits allow. Measure more, or set the largest bias.</source>
        <translation>Test t nie wykazuje obciążenia, ale t·u(RR) wynosi %1 %, czyli więcej niż ± %2 % według granic AOAC. Wykonaj więcej pomiarów albo ustal maksymalne obciążenie.</translation>
    </message>
    <message>
        <source>Recovery and CV are both outside the AOAC limits, so the t test cannot pass this level. Measure again, or set the largest bias.</source>
        <translation>Zarówno odzysk, jak i CV są poza granicami AOAC, więc test t nie wystarcza do uznania kryteriów na tym poziomie za spełnione. Powtórz pomiary albo ustal maksymalne obciążenie.</translation>
    </message>
    <message>
        <source>The interval of the bias is wider than its limit.</source>
        <translation>Przedział ufności obciążenia jest szerszy niż dopuszczalne granice obciążenia.</translation>
    </message>
    <message>
        <source>The interval of the recovery is wider than the AOAC limits.</source>
        <translation>Przedział ufności odzysku jest szerszy niż granice AOAC.</translation>
    </message>
    <message>
        <source>Recovery or CV is outside the AOAC limits, and passes on the t test alone.</source>
        <translation>Odzysk lub CV jest poza granicami AOAC; kryteria uznano za spełnione tylko na podstawie testu t.</translation>
    </message>
    <message>
        <source>Only the mean, s and n were given, so no outlier can be looked for.</source>
        <translation>Podano tylko średnią, s i n, więc nie można wykonać testu na wyniki odstające.</translation>
    </message>
    <message>
        <source>Recovery differs from 100 % at this level. The mean of all levels decides on a correction.</source>
        <translation>Na tym poziomie odzysk różni się od 100 %. O korekcie decyduje średnia ze wszystkich poziomów.</translation>
    </message>
    <message>
        <source>Mean recovery and correction</source>
        <translation>Średni odzysk i korekta</translation>
    </message>
    <message>
        <source>t_crit</source>
        <translation>t_kr</translation>
    </message>
    <message>
        <source>Correction factor</source>
        <translation>Współczynnik korekcyjny</translation>
    </message>
    <message>
        <source>U is extrapolated to %1.</source>
        <translation>U ekstrapolowano do poziomu %1.</translation>
    </message>
    <message>
        <source>The budget does not tell U at %1. Link it to the calibration, or say in its settings whether its U is relative or constant.</source>
        <translation>Budżet nie określa U przy %1. Powiąż go z kalibracją albo wskaż w jego ustawieniach, czy U jest względna, czy stała.</translation>
    </message>
    <message>
        <source>U is not known at %1: nothing was measured near it.</source>
        <translation>U na poziomie %1 nie jest znana: w jego pobliżu nie wykonano pomiarów.</translation>
    </message>
    <message>
        <source>U is not calculated: its sources are only listed, so it is not compared with its target.</source>
        <translation>U nie obliczono: jej źródła są tylko wymienione, więc nie porównano jej z wartością docelową.</translation>
    </message>
    <message>
        <source>“%1” is contradicted by the study, and is not reported.</source>
        <translation>„%1”: to oszacowanie jest sprzeczne z wynikami opracowania i nie jest podawane.</translation>
    </message>
    <message>
        <source>U is not known</source>
        <translation>U nie jest znana</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>nieznana</translation>
    </message>
    <message>
        <source>Approach</source>
        <translation>Podejście</translation>
    </message>
    <message>
        <source>At its own level</source>
        <translation>Na poziomie wyznaczenia</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 przy %2</translation>
    </message>
    <message>
        <source>reported</source>
        <translation>podawana</translation>
    </message>
    <message>
        <source>cannot be reported</source>
        <translation>nie można podawać</translation>
    </message>
    <message>
        <source>does not cover the range</source>
        <translation>nie obejmuje zakresu</translation>
    </message>
    <message>
        <source>The approaches side by side</source>
        <translation>Zestawienie podejść</translation>
    </message>
    <message>
        <source>The plan leaves it out, though it has data.</source>
        <translation>Plan pomija tę cechę, choć są dla niej dane.</translation>
    </message>
    <message>
        <source>Left out of the plan: %1.</source>
        <translation>Pominięte w planie: %1.</translation>
    </message>
    <message>
        <source>A safeguard is switched off: “%1”.</source>
        <translation>Wyłączono zabezpieczenie: „%1”.</translation>
    </message>
    <message>
        <source>A safeguard is changed: “%1” is %2.</source>
        <translation>Zmieniono zabezpieczenie: „%1” wynosi %2.</translation>
    </message>
    <message>
        <source>A criterion is not met, and the deviation is accepted by a justification.</source>
        <translation>Kryterium nie jest spełnione; odstępstwo zaakceptowano na podstawie uzasadnienia.</translation>
    </message>
    <message>
        <source>There are none.</source>
        <translation>Brak.</translation>
    </message>
    <message>
        <source>Not determined: %1.</source>
        <translation>Nie wyznaczono: %1.</translation>
    </message>
    <message>
        <source>The method is fit, with an accepted deviation, for its intended use.</source>
        <translation>Metoda jest właściwa – z zaakceptowanym odstępstwem – do zamierzonego zastosowania.</translation>
    </message>
    <message>
        <source>Not met: %1.</source>
        <translation>Nie spełnia: %1.</translation>
    </message>
    <message>
        <source>Incomplete: %1.</source>
        <translation>Niekompletne: %1.</translation>
    </message>
    <message>
        <source>fit</source>
        <translation>właściwa</translation>
    </message>
    <message>
        <source>not fit</source>
        <translation>niewłaściwa</translation>
    </message>
    <message>
        <source>Errata that affect revision %1, signed with Miara %2</source>
        <translation>Erraty dotyczące rewizji %1, podpisanej w programie Miara %2</translation>
    </message>
    <message>
        <source>Erratum %1 (Miara %2): %3</source>
        <translation>Errata %1 (Miara %2): %3</translation>
    </message>
    <message>
        <source>The verdict would change, from “%1” to “%2”.</source>
        <translation>Ocena końcowa zmieniłaby się z „%1” na „%2”.</translation>
    </message>
    <message>
        <source>The verdict would stand.</source>
        <translation>Ocena końcowa pozostałaby ta sama.</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Wartość</translation>
    </message>
    <message>
        <source>As signed</source>
        <translation>Podpisano</translation>
    </message>
    <message numerus="yes">
        <source>%n more figure(s) would move.</source>
        <translation>
            <numerusform>Zmieniłaby się jeszcze %n wartość.</numerusform>
            <numerusform>Zmieniłyby się jeszcze %n wartości.</numerusform>
            <numerusform>Zmieniłoby się jeszcze %n wartości.</numerusform>
        </translation>
    </message>
    <message>
        <source>The record is whole. ISO/IEC 17025 7.10 has the laboratory review what was reported with it; a new revision is calculated by today&apos;s rules.</source>
        <translation>Zapis jest nienaruszony. Zgodnie z ISO/IEC 17025, p. 7.10, laboratorium powinno dokonać przeglądu wyników wydanych na jego podstawie; nowa rewizja jest obliczana według obecnych zasad.</translation>
    </message>
    <message>
        <source>Errata affect this study; see below.</source>
        <translation>Tego opracowania dotyczą erraty; szczegóły poniżej.</translation>
    </message>
    <message numerus="yes">
        <source>Revision %1: %n signed figure(s) recalculated by the rules of Miara %2, with no difference.</source>
        <translation>
            <numerusform>Rewizja %1: przeliczono %n podpisaną wartość według zasad programu Miara %2, bez różnic.</numerusform>
            <numerusform>Rewizja %1: przeliczono %n podpisane wartości według zasad programu Miara %2, bez różnic.</numerusform>
            <numerusform>Rewizja %1: przeliczono %n podpisanych wartości według zasad programu Miara %2, bez różnic.</numerusform>
        </translation>
    </message>
    <message>
        <source>The unit “%1” cannot be converted to the result&apos;s, “%2”.</source>
        <translation>Jednostki „%1” nie można przeliczyć na jednostkę wyniku, „%2”.</translation>
    </message>
    <message>
        <source>%1 may be of air or of water, so it is a mass fraction only with a density given.</source>
        <translation>%1 może dotyczyć powietrza albo wody, więc jest ułamkiem masowym tylko po podaniu gęstości.</translation>
    </message>
    <message>
        <source>A calibration could pass with a standard far off its curve.</source>
        <translation>Kalibracja mogła spełnić kryteria, choć wzorzec leżał daleko od krzywej.</translation>
    </message>
    <message>
        <source>A standard far off the curve fails the calibration</source>
        <translation>Wzorzec leżący daleko od krzywej dyskwalifikuje kalibrację</translation>
    </message>
    <message>
        <source>A line through the origin was judged by the uncentred r, which a flat response passes.</source>
        <translation>Prostą przez początek układu oceniano według r liczonego względem zera, które jest wysokie także dla stałego sygnału.</translation>
    </message>
    <message>
        <source>A line through the origin is judged by the centred r</source>
        <translation>Prostą przez początek układu ocenia się według r względem średnich</translation>
    </message>
    <message>
        <source>A quadratic that turns among the standards could pass.</source>
        <translation>Krzywa kwadratowa z ekstremum między wzorcami mogła spełnić kryteria.</translation>
    </message>
    <message>
        <source>A quadratic that turns among the standards fails</source>
        <translation>Ekstremum między wzorcami dyskwalifikuje krzywą kwadratową</translation>
    </message>
    <message>
        <source>A calibration with too few levels to show a bend could pass.</source>
        <translation>Kalibracja mogła spełnić kryteria, choć miała za mało poziomów, aby wykryć krzywiznę.</translation>
    </message>
    <message>
        <source>A calibration needs enough levels to show a bend</source>
        <translation>Liczba poziomów kalibracji musi pozwalać wykryć krzywiznę</translation>
    </message>
    <message>
        <source>Automatic weights left a wide calibration unweighted where it had too few replicates to show unequal scatter.</source>
        <translation>Przy automatycznym doborze wag kalibracja w szerokim zakresie pozostawała nieważona, jeśli powtórzeń było za mało, aby wykazać niejednorodność wariancji.</translation>
    </message>
    <message>
        <source>A negative mean of the blanks lowered the LOD and the LOQ.</source>
        <translation>Ujemna średnia próbek ślepych zaniżała GW i GO.</translation>
    </message>
    <message>
        <source>A negative mean of the blanks counts as zero</source>
        <translation>Zamiast ujemnej średniej próbek ślepych przyjmuje się zero</translation>
    </message>
    <message>
        <source>Standards in another unit than the result were taken as if they were in the result&apos;s.</source>
        <translation>Wzorce w innej jednostce niż wynik traktowano tak, jakby były w jednostce wyniku.</translation>
    </message>
    <message>
        <source>A mass per cubic metre was taken as a mass fraction of water, which gave air the wrong AOAC and Horwitz limits.</source>
        <translation>Masę na metr sześcienny traktowano jak ułamek masowy w wodzie, co dawało dla powietrza błędne granice AOAC i Horwitza.</translation>
    </message>
    <message>
        <source>The measuring range was the first stretch of passing standards, even where another covered the declared range.</source>
        <translation>Za zakres pomiarowy przyjmowano pierwszy ciąg wzorców spełniających kryteria, nawet gdy to inny ciąg obejmował zakres deklarowany.</translation>
    </message>
    <message>
        <source>A range was stated where neither precision nor trueness had been measured.</source>
        <translation>Podawano zakres, w którym nie wyznaczono ani precyzji, ani poprawności.</translation>
    </message>
    <message>
        <source>A range needs precision and trueness measured near it</source>
        <translation>Zakres wymaga precyzji i poprawności wyznaczonych w jego pobliżu</translation>
    </message>
    <message>
        <source>A level just outside its criterion&apos;s band fell to a looser default.</source>
        <translation>Poziom tuż poza przedziałem swojego kryterium podlegał łagodniejszemu kryterium domyślnemu.</translation>
    </message>
    <message>
        <source>A level outside every band takes the nearest, or is incomplete</source>
        <translation>Poziom poza przedziałami: kryterium z najbliższego albo ocena niekompletna</translation>
    </message>
    <message>
        <source>The target U is checked in every band, and at limits of conformity</source>
        <translation>Docelową U sprawdza się w każdym przedziale i przy granicach zgodności</translation>
    </message>
    <message>
        <source>A limit typed without its per-cent sign was taken in the result&apos;s unit, with no question.</source>
        <translation>Kryterium wpisane bez znaku procentu przyjmowano bez pytania w jednostce wyniku.</translation>
    </message>
    <message>
        <source>A bare number that may be a percentage is asked about</source>
        <translation>Program pyta o liczbę bez jednostki, która może być procentem</translation>
    </message>
    <message>
        <source>A level could pass with most of its results excluded.</source>
        <translation>Poziom mógł spełnić kryteria po wykluczeniu większości jego wyników.</translation>
    </message>
    <message>
        <source>Too many excluded results make a level incomplete</source>
        <translation>Przy zbyt wielu wykluczonych wynikach poziom jest niekompletny</translation>
    </message>
    <message>
        <source>A method could be called fit on an incomplete or contradictory plan.</source>
        <translation>Metodę można było uznać za właściwą przy niekompletnym lub sprzecznym planie.</translation>
    </message>
    <message>
        <source>An incomplete or contradictory plan makes the report incomplete</source>
        <translation>Przy niekompletnym lub sprzecznym planie raport jest niekompletny</translation>
    </message>
    <message>
        <source>A t test on results too scattered to show a bias passed the recovery.</source>
        <translation>Odzysk akceptowano na podstawie testu t, choć rozrzut był zbyt duży, aby wykryć obciążenie.</translation>
    </message>
    <message>
        <source>A t test on results too scattered to show an interference passed selectivity.</source>
        <translation>Selektywność akceptowano na podstawie testu t, choć rozrzut był zbyt duży, aby wykryć interferencję.</translation>
    </message>
    <message>
        <source>The t test passes an interferent only if it could have shown its effect</source>
        <translation>Test t wyklucza wpływ interferentu tylko wtedy, gdy mógł go wykryć</translation>
    </message>
    <message>
        <source>Robustness was judged by the s of another level, and each of its seven effects at the full α.</source>
        <translation>Odporność oceniano według s z innego poziomu, a każdy z siedmiu efektów testowano przy pełnym α.</translation>
    </message>
    <message>
        <source>Robustness takes s as a CV, tests at α/7, and must be able to show an effect</source>
        <translation>Odporność: s z CV, test przy α/7, o mocy pozwalającej wykryć efekt</translation>
    </message>
    <message>
        <source>A comparison of methods was judged by the mean difference alone, whatever its slope and scatter.</source>
        <translation>Porównanie metod oceniano tylko według średniej różnicy, bez względu na współczynnik kierunkowy i rozrzut.</translation>
    </message>
    <message>
        <source>A comparison of methods is also judged by its slope and its scatter</source>
        <translation>W porównaniu metod ocenia się też współczynnik kierunkowy i rozrzut</translation>
    </message>
    <message>
        <source>A large enough uncertainty made any difference pass on E_n.</source>
        <translation>Przy dostatecznie dużej niepewności każda różnica spełniała kryterium E_n.</translation>
    </message>
    <message>
        <source>A large uncertainty cannot pass a large difference on E_n alone</source>
        <translation>Samo E_n przy dużej niepewności nie wystarcza do akceptacji dużej różnicy</translation>
    </message>
    <message>
        <source>Forms 52, 27 and 29 could disagree on the correction for recovery, and a corrected bias stayed in Nordtest&apos;s U.</source>
        <translation>Formularze 52, 27 i 29 mogły się różnić co do korekty o odzysk, a skorygowane obciążenie pozostawało w U według Nordtest.</translation>
    </message>
    <message>
        <source>Recoveries that differ were averaged, and their spread was left out of U.</source>
        <translation>Różniące się odzyski uśredniano, a ich rozrzut pomijano w U.</translation>
    </message>
    <message>
        <source>The spread of recoveries that differ counts in U</source>
        <translation>Rozrzut różniących się odzysków uwzględnia się w U</translation>
    </message>
    <message>
        <source>In Nordtest, equal spikes in different matrices were taken as one reference.</source>
        <translation>W podejściu Nordtest jednakowe dodatki do różnych matryc traktowano jako jedną wartość odniesienia.</translation>
    </message>
    <message>
        <source>The precision in U could be smaller than the study&apos;s own s_I or s_r, as after one lucky duplicate.</source>
        <translation>Składowa precyzji w U mogła być mniejsza niż s_I lub s_r z opracowania, np. z powodu jednej przypadkowo zgodnej pary duplikatów.</translation>
    </message>
    <message>
        <source>The precision in U is at least what the study has seen</source>
        <translation>Składowa precyzji w U nie jest mniejsza niż stwierdzona w opracowaniu</translation>
    </message>
    <message>
        <source>U near the LOQ could be smaller than the scatter of the blanks.</source>
        <translation>U w pobliżu GO mogła być mniejsza niż rozrzut próbek ślepych.</translation>
    </message>
    <message>
        <source>The scatter of the blanks counts in U</source>
        <translation>Rozrzut próbek ślepych uwzględnia się w U</translation>
    </message>
    <message>
        <source>An uncertainty could be reported that the study&apos;s own precision or bias contradicted.</source>
        <translation>Można było podawać niepewność sprzeczną z precyzją lub obciążeniem z tego samego opracowania.</translation>
    </message>
    <message>
        <source>An uncertainty that the study contradicts cannot be reported</source>
        <translation>Nie można podawać niepewności sprzecznej z wynikami opracowania</translation>
    </message>
    <message>
        <source>U was scaled to levels far from those at which it was found.</source>
        <translation>U przeliczano na poziomy odległe od tych, na których ją wyznaczono.</translation>
    </message>
    <message>
        <source>U is stated only near levels at which it was found</source>
        <translation>U podaje się tylko w pobliżu poziomów, na których ją wyznaczono</translation>
    </message>
    <message>
        <source>Conformity was decided on the result as measured, though results are corrected for recovery.</source>
        <translation>Zgodność oceniano dla wyniku zmierzonego, choć wyniki są korygowane o odzysk.</translation>
    </message>
    <message>
        <source>Any text, even a full stop, counted as a justification or a written statement.</source>
        <translation>Dowolny tekst, nawet kropkę, uznawano za uzasadnienie lub pisemne oświadczenie.</translation>
    </message>
    <message>
        <source>Form 29 did not list what weakens its verdict, and showed an accepted deviation as plain fitness.</source>
        <translation>Formularz 29 nie wymieniał zastrzeżeń do oceny, a zaakceptowane odstępstwo przedstawiał jak zwykłe spełnienie kryteriów.</translation>
    </message>
    <message>
        <source>Largest error of any standard, %</source>
        <translation>Maksymalny błąd dowolnego wzorca, %</translation>
    </message>
    <message>
        <source>Precision speaks for levels within a factor of</source>
        <translation>Zasięg precyzji: maksymalny iloraz poziomów</translation>
    </message>
    <message>
        <source>A level is beside a range within a factor of</source>
        <translation>Poziom w pobliżu zakresu: maksymalny iloraz</translation>
    </message>
    <message>
        <source>Largest distance to the nearest band, %</source>
        <translation>Maksymalna odległość od najbliższego przedziału, %</translation>
    </message>
    <message>
        <source>Largest share of excluded results, %</source>
        <translation>Maksymalny udział wykluczonych wyników, %</translation>
    </message>
    <message>
        <source>2/9 if empty, as in IUPAC&apos;s harmonised protocol.</source>
        <translation>Puste pole oznacza 2/9, jak w zharmonizowanym protokole IUPAC.</translation>
    </message>
    <message>
        <source>Bias that matters where no limit is set, %</source>
        <translation>Znaczące obciążenie, gdy brak kryterium, %</translation>
    </message>
    <message>
        <source>Interference that matters where no limit is set, %</source>
        <translation>Znacząca interferencja, gdy brak kryterium, %</translation>
    </message>
    <message>
        <source>Effect that matters where no limit is set, %</source>
        <translation>Znaczący efekt, gdy brak kryterium, %</translation>
    </message>
    <message>
        <source>Difference that matters where no limit is set, %</source>
        <translation>Znacząca różnica, gdy brak kryterium, %</translation>
    </message>
    <message>
        <source>Duplicate pairs asked for</source>
        <translation>Wymagana liczba par duplikatów</translation>
    </message>
    <message>
        <source>A budget serves this far from its value, %</source>
        <translation>Zasięg budżetu wokół jego wyniku, %</translation>
    </message>
    <message>
        <source>Turns a unit such as mg/L into a mass fraction. 1 if empty, except per m³.</source>
        <translation>Przelicza jednostkę taką jak mg/L na ułamek masowy. Puste pole oznacza 1 (nie dotyczy jednostek na m³).</translation>
    </message>
    <message>
        <source>Turns a standard&apos;s concentration into the result, change of unit included. If empty, the units give it where they can.</source>
        <translation>Przelicza stężenie wzorca na wynik, łącznie ze zmianą jednostki. Puste pole oznacza przelicznik wynikający z jednostek, o ile da się go ustalić.</translation>
    </message>
    <message>
        <source>Horwitz&apos;s CV</source>
        <translation>CV Horwitza</translation>
    </message>
    <message>
        <source>as Horwitz gave it</source>
        <translation>według wzoru Horwitza</translation>
    </message>
    <message>
        <source>at most 22 % (Thompson)</source>
        <translation>najwyżej 22 % (Thompson)</translation>
    </message>
    <message>
        <source>The reference method&apos;s variance over this method&apos;s.</source>
        <translation>Wariancja metody odniesienia podzielona przez wariancję badanej metody.</translation>
    </message>
    <message>
        <source>Score that decides</source>
        <translation>Wskaźnik decydujący</translation>
    </message>
    <message>
        <source>z′ where u(assigned) is above 0.3·σ_pt</source>
        <translation>z′, gdy u(przypisanej) przekracza 0,3·σ_pt</translation>
    </message>
    <message>
        <source>Allowed effect of a factor</source>
        <translation>Dopuszczalny efekt czynnika</translation>
    </message>
    <message>
        <source>At other levels, its U is</source>
        <translation>Na innych poziomach U jest</translation>
    </message>
    <message>
        <source>relative: the same percentage</source>
        <translation>względna: ten sam procent</translation>
    </message>
    <message>
        <source>constant</source>
        <translation>stała</translation>
    </message>
    <message>
        <source>A budget that is linked to the calibration is evaluated again at each level instead.</source>
        <translation>Budżet powiązany z kalibracją jest zamiast tego obliczany od nowa na każdym poziomie.</translation>
    </message>
    <message>
        <source>Add the spread of the recoveries even if they agree</source>
        <translation>Dodaj rozrzut odzysków, nawet gdy są zgodne</translation>
    </message>
    <message>
        <source>“%1” is not accepted. Give the reason in a sentence.</source>
        <translation>Tekst „%1” nie został przyjęty. Podaj powód pełnym zdaniem.</translation>
    </message>
    <message>
        <source>U(reference)</source>
        <translation>U(odniesienia)</translation>
    </message>
    <message>
        <source>k(reference)</source>
        <translation>k(odniesienia)</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Średnia</translation>
    </message>
    <message>
        <source>Unspiked: mean</source>
        <translation>Bez dodatku: średnia</translation>
    </message>
    <message>
        <source>Unspiked: s</source>
        <translation>Bez dodatku: s</translation>
    </message>
    <message>
        <source>Unspiked: n</source>
        <translation>Bez dodatku: n</translation>
    </message>
    <message>
        <source>Enter one row per round. z needs σ_pt; ζ and E_n need both uncertainties. Right-click to add columns for each party&apos;s U and k.</source>
        <translation>Wpisz jeden wiersz na rundę. Wskaźnik z wymaga σ_pt, a ζ i E_n – obu niepewności. Prawym przyciskiem myszy dodasz kolumny U i k każdej ze stron.</translation>
    </message>
    <message>
        <source>U(result)</source>
        <translation>U(wyniku)</translation>
    </message>
    <message>
        <source>k(result)</source>
        <translation>k(wyniku)</translation>
    </message>
    <message>
        <source>U(assigned)</source>
        <translation>U(przypisanej)</translation>
    </message>
    <message>
        <source>k(assigned)</source>
        <translation>k(przypisanej)</translation>
    </message>
    <message>
        <source>Enter one row per proficiency test (at least 6), or several results of one reference material. For equal spikes in different matrices, right-click to add the column “Matrix”. While this is empty, the trueness step&apos;s data are used.</source>
        <translation>Wpisz jeden wiersz na badanie biegłości (co najmniej 6) albo kilka wyników jednego materiału odniesienia. Dla jednakowych dodatków do różnych matryc dodaj prawym przyciskiem myszy kolumnę „Matryca”. Dopóki tabela jest pusta, używane są dane z etapu poprawności.</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>Matryca</translation>
    </message>
    <message>
        <source>Calculating every analyte…</source>
        <translation>Obliczanie wszystkich analitów…</translation>
    </message>
    <message>
        <source>%1: is %2 a percentage of the level, or in the result&apos;s unit?</source>
        <translation>%1: czy %2 to procent poziomu, czy wartość w jednostce wyniku?</translation>
    </message>
    <message>
        <source>The verdict on the whole study was not calculated.</source>
        <translation>Nie obliczono oceny całego opracowania.</translation>
    </message>
    <message>
        <source>These floors and guards keep a verdict from resting on too little. Any change to them is a reservation in the report.</source>
        <translation>Te zabezpieczenia nie pozwalają oprzeć oceny na zbyt słabych podstawach. Każda ich zmiana trafia do raportu jako zastrzeżenie.</translation>
    </message>
    <message>
        <source>The results scatter too much to show an effect that would matter. Measure more, or allow a larger one.</source>
        <translation>Rozrzut wyników jest zbyt duży, aby wykryć znaczący efekt. Wykonaj więcej pomiarów albo dopuść większy efekt.</translation>
    </message>
    <message>
        <source>A material&apos;s recovery is farther from the mean than Nordtest&apos;s U allows. U is raised to %1 % to cover it.</source>
        <translation>Odzysk dla jednego z materiałów odbiega od średniego bardziej, niż wynika z U według Nordtest. U zwiększono do %1 %, aby obejmowała tę różnicę.</translation>
    </message>
    <message>
        <source>The recovery “%1” acts on only a part of the model, but the bias is that of the whole result.</source>
        <translation>Odzysk „%1” koryguje tylko część modelu, a obciążenie dotyczy całego wyniku.</translation>
    </message>
    <message>
        <source>Interlaboratory rounds that differ from the assigned value by more than this U explains: %1 of %2.</source>
        <translation>Rundy porównań międzylaboratoryjnych, w których wynik odbiega od wartości przypisanej bardziej, niż wynika z tej U: %1 z %2.</translation>
    </message>
    <message>
        <source>Add that bias to U, or find its cause.</source>
        <translation>Dodaj to obciążenie do U albo znajdź jego przyczynę.</translation>
    </message>
    <message>
        <source>At %1 the results differ from the reference method&apos;s by %2, which U does not cover.</source>
        <translation>Przy %1 wyniki różnią się od wyników metody odniesienia o %2; U nie obejmuje tej różnicy.</translation>
    </message>
    <message>
        <source>The blanks or the low sample average %1, above the LOQ. It holds only if results are corrected for such a blank, or if this was a sample and scatters as one at the LOQ would.</source>
        <translation>Średnia próbek ślepych lub próbki o małej zawartości wynosi %1 i przekracza GO. Ta GO obowiązuje tylko wtedy, gdy wyniki koryguje się o taką próbkę ślepą albo gdy mierzono próbkę o takim rozrzucie jak na poziomie GO.</translation>
    </message>
    <message>
        <source>Trueness was not measured within a factor of %1 of the range&apos;s end at %2.</source>
        <translation>Nie wyznaczono poprawności na poziomie różniącym się najwyżej %1-krotnie od granicy zakresu (%2).</translation>
    </message>
    <message>
        <source>Corrected for recovery, the LOQ is %1.</source>
        <translation>Po korekcie o odzysk GO wynosi %1.</translation>
    </message>
    <message>
        <source>That is above the largest LOQ allowed.</source>
        <translation>To więcej niż maksymalna dopuszczalna GO.</translation>
    </message>
    <message>
        <source>%1: the interval of its effect reaches beyond the allowed one.</source>
        <translation>%1: przedział ufności wpływu wykracza poza wartość dopuszczalną.</translation>
    </message>
    <message>
        <source>Outside the declared range, at %1, U is above its target.</source>
        <translation>Poza deklarowanym zakresem, przy %1, U przekracza wartość docelową.</translation>
    </message>
    <message>
        <source>U has a coverage factor of only %1, where its target is meant for about 95 %.</source>
        <translation>Współczynnik rozszerzenia U wynosi tylko %1, a wartość docelowa dotyczy poziomu ufności około 95 %.</translation>
    </message>
    <message>
        <source>The plan leaves it out, and its data do not meet the criteria.</source>
        <translation>Plan pomija tę cechę, a jej dane nie spełniają kryteriów.</translation>
    </message>
    <message>
        <source>The target U was checked outside the declared range, and not at the ends of its bands or at limits of conformity.</source>
        <translation>Docelową U sprawdzano poza deklarowanym zakresem, a nie sprawdzano jej na granicach jej przedziałów ani przy granicach zgodności.</translation>
    </message>
    <message>
        <source>A limit written with its unit, or an uncertainty in per cent, stopped the step that read it.</source>
        <translation>Kryterium wpisane z jednostką albo niepewność w procentach powodowały przerwanie obliczeń danego etapu.</translation>
    </message>
    <message>
        <source>U was not held against the study&apos;s interlaboratory rounds and comparison of methods.</source>
        <translation>U nie konfrontowano z porównaniami międzylaboratoryjnymi ani z porównaniem metod z tego samego opracowania.</translation>
    </message>
    <message>
        <source>U must cover the differences seen in comparisons</source>
        <translation>U musi obejmować różnice stwierdzone w porównaniach</translation>
    </message>
    <message>
        <source>A standard&apos;s concentration, by its name; may be repeated</source>
        <translation>Stężenie wzorca według jego nazwy; można powtarzać</translation>
    </message>
    <message>
        <source>Read rows as columns</source>
        <translation>Czytaj wiersze jako kolumny</translation>
    </message>
    <message>
        <source>The answer to a question about the file; may be repeated</source>
        <translation>Odpowiedź na pytanie o plik; można powtarzać</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>wiersz %1</translation>
    </message>
    <message numerus="yes">
        <source>and %n more</source>
        <translation>
            <numerusform>i jeszcze %n</numerusform>
            <numerusform>i jeszcze %n</numerusform>
            <numerusform>i jeszcze %n</numerusform>
        </translation>
    </message>
    <message>
        <source>Miara cannot tell what “%1” is there for. Move or delete it.</source>
        <translation>Nie można ustalić, co oznacza „%1”. Przenieś lub usuń tę komórkę.</translation>
    </message>
    <message>
        <source>“%1” is not shown in per cent, though the cell next to it is.</source>
        <translation>Wartość „%1” nie ma formatu procentowego, choć ma go sąsiednia komórka.</translation>
    </message>
    <message>
        <source>There is a response but no concentration.</source>
        <translation>Jest sygnał, ale nie ma stężenia.</translation>
    </message>
    <message>
        <source>Leave such rows out</source>
        <translation>Pomiń takie wiersze</translation>
    </message>
    <message>
        <source>It is that of the row above, %1</source>
        <translation>Stężenie jest takie jak w wierszu wyżej: %1</translation>
    </message>
    <message>
        <source>It is a blank, at concentration 0</source>
        <translation>To próbka ślepa o stężeniu 0</translation>
    </message>
    <message>
        <source>The unit “%1” differs from “%2”, and cannot be converted by itself.</source>
        <translation>Jednostka „%1” różni się od „%2” i nie da się jej przeliczyć bez dodatkowych danych.</translation>
    </message>
    <message>
        <source>Take the numbers as they are, in %1</source>
        <translation>Przyjmij liczby bez zmian, w %1</translation>
    </message>
    <message>
        <source>Convert them, with 1 L weighing 1 kg</source>
        <translation>Przelicz je, przyjmując gęstość 1 kg/L</translation>
    </message>
    <message>
        <source>Values in %1 were converted to %2.</source>
        <translation>Wartości w %1 przeliczono na %2.</translation>
    </message>
    <message>
        <source>%1 was read from %2.</source>
        <translation>%1 – źródło: %2.</translation>
    </message>
    <message>
        <source>Several columns could be “%1”. Which is it?</source>
        <translation>Kilka kolumn pasuje do roli „%1”. Która jest właściwa?</translation>
    </message>
    <message>
        <source>In %1 there is only %2. Are these concentrations, or the standards&apos; numbers?</source>
        <translation>Są tu tylko kolejne liczby – %1: %2. Czy to stężenia, czy numery wzorców?</translation>
    </message>
    <message>
        <source>Concentrations</source>
        <translation>Stężenia</translation>
    </message>
    <message>
        <source>Numbers: the concentrations will be typed in</source>
        <translation>Numery: stężenia zostaną wpisane</translation>
    </message>
    <message>
        <source>Or give each standard&apos;s concentration (--standard NAME=NUMBER).</source>
        <translation>Można też podać stężenie każdego wzorca (--standard NAZWA=LICZBA).</translation>
    </message>
    <message>
        <source>The values in %1 may be what the instrument calculated. Which column has the concentrations that the standards were made up to?</source>
        <translation>Te wartości mógł obliczyć aparat: %1. Która kolumna zawiera stężenia, w jakich sporządzono wzorce?</translation>
    </message>
    <message>
        <source>In %1, “%2” was taken to group digits.</source>
        <translation>Znak „%2” uznano za separator tysięcy: %1.</translation>
    </message>
    <message>
        <source>In %1, the comma was taken as the decimal mark, as is usual between semicolons.</source>
        <translation>Przecinek uznano za separator dziesiętny, jak zwykle w danych rozdzielanych średnikami: %1.</translation>
    </message>
    <message>
        <source>“%1” is ambiguous: it may be a decimal number, or %2.</source>
        <translation>Zapis „%1” jest niejednoznaczny: może to być liczba dziesiętna albo %2.</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>kolumna %1</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>Odczytano</translation>
    </message>
    <message>
        <source>Heading</source>
        <translation>Nagłówek</translation>
    </message>
    <message>
        <source>Left out, since hidden</source>
        <translation>Pominięto jako ukryte</translation>
    </message>
    <message>
        <source>Left out as titles or remarks</source>
        <translation>Pominięto jako tytuły lub uwagi</translation>
    </message>
    <message>
        <source>Left out as another table</source>
        <translation>Pominięto jako inną tabelę</translation>
    </message>
    <message>
        <source>Left out as summaries or limits</source>
        <translation>Pominięto jako podsumowania lub kryteria</translation>
    </message>
    <message>
        <source>Left out as numbering</source>
        <translation>Pominięto jako numerację</translation>
    </message>
    <message>
        <source>Left out, since this table has no use for them</source>
        <translation>Pominięto jako niepotrzebne w tej tabeli</translation>
    </message>
    <message>
        <source>Left out as samples of another kind</source>
        <translation>Pominięto jako próbki innego rodzaju</translation>
    </message>
    <message>
        <source>Left out for want of a concentration</source>
        <translation>Pominięto z braku stężenia</translation>
    </message>
    <message>
        <source>The rows fall into groups by %1: %2. What are they?</source>
        <translation>Wiersze dzielą się na grupy – %1: %2. Co oznaczają te grupy?</translation>
    </message>
    <message>
        <source>The sheet has several tables with the same headings. What are they?</source>
        <translation>Arkusz zawiera kilka tabel o tych samych nagłówkach. Co zawierają te tabele?</translation>
    </message>
    <message>
        <source>The tables have the titles: %1. What are they?</source>
        <translation>Tabele mają tytuły: %1. Co zawierają te tabele?</translation>
    </message>
    <message>
        <source>The results stand in the columns: %1. What are they?</source>
        <translation>Wyniki znajdują się w kolumnach: %1. Co oznaczają te kolumny?</translation>
    </message>
    <message>
        <source>Only “%1” holds the results</source>
        <translation>Wyniki są tylko w kolumnie „%1”</translation>
    </message>
    <message>
        <source>Several tables</source>
        <translation>Kilka tabel</translation>
    </message>
    <message>
        <source>Different analytes, each with its own results</source>
        <translation>Różne anality, każdy z własnymi wynikami</translation>
    </message>
    <message>
        <source>Different levels or materials of one analyte</source>
        <translation>Różne poziomy lub materiały jednego analitu</translation>
    </message>
    <message>
        <source>Different series of one level, such as days or analysts</source>
        <translation>Różne serie jednego poziomu, np. dni lub analitycy</translation>
    </message>
    <message>
        <source>Replicates of one thing, to be taken together</source>
        <translation>Powtórzenia tego samego pomiaru, do połączenia</translation>
    </message>
    <message>
        <source>Or name another column (--column concentration=HEADER), or give each standard&apos;s concentration (--standard NAME=NUMBER).</source>
        <translation>Można też wskazać inną kolumnę (--column concentration=NAGŁÓWEK) albo podać stężenie każdego wzorca (--standard NAZWA=LICZBA).</translation>
    </message>
    <message>
        <source>Or name another column (--column %1=HEADER).</source>
        <translation>Można też wskazać inną kolumnę (--column %1=NAGŁÓWEK).</translation>
    </message>
    <message>
        <source>The responses in %1 are far smaller than the internal standard&apos;s. Are they already divided by it?</source>
        <translation>Sygnały są dużo mniejsze niż sygnał wzorca wewnętrznego: %1. Czy już je przez niego podzielono?</translation>
    </message>
    <message>
        <source>Yes: take them as they are</source>
        <translation>Tak: przyjmij je bez zmian</translation>
    </message>
    <message>
        <source>No: divide them by it</source>
        <translation>Nie: podziel je</translation>
    </message>
    <message>
        <source>Each response is divided by the internal standard&apos;s, in %1.</source>
        <translation>Każdy sygnał jest dzielony przez sygnał wzorca wewnętrznego: %1.</translation>
    </message>
    <message>
        <source>The response in %1 is already a ratio, and was not divided again.</source>
        <translation>Sygnał jest już stosunkiem i nie został podzielony ponownie: %1.</translation>
    </message>
    <message>
        <source>Further results</source>
        <translation>Kolejne wyniki</translation>
    </message>
    <message>
        <source>Something else: leave it out</source>
        <translation>Coś innego: pomiń</translation>
    </message>
    <message>
        <source>What is in %1: %2?</source>
        <translation>Co zawiera %1: %2?</translation>
    </message>
    <message>
        <source>No column was recognised as “%1”.</source>
        <translation>Żadnej kolumny nie rozpoznano jako „%1”.</translation>
    </message>
    <message>
        <source>Only “%1”</source>
        <translation>Tylko „%1”</translation>
    </message>
    <message>
        <source>All of them</source>
        <translation>Wszystkie</translation>
    </message>
    <message>
        <source>By %1, the rows are samples of several kinds. Which are wanted here?</source>
        <translation>Wiersze zawierają próbki kilku rodzajów (%1). Które z nich odczytać?</translation>
    </message>
    <message>
        <source>Some rows look like repeated injections of the standard above them. Fill the concentrations down to use them.</source>
        <translation>Niektóre wiersze wyglądają na powtórne nastrzyki wzorca z wiersza wyżej. Aby ich użyć, uzupełnij puste stężenia z wiersza wyżej.</translation>
    </message>
    <message>
        <source>Only rows where “%1” is “%2” were read.</source>
        <translation>Odczytano tylko wiersze, w których „%1” to „%2”.</translation>
    </message>
    <message>
        <source>A summary or a limit: leave it out</source>
        <translation>Podsumowanie lub kryterium: pomiń</translation>
    </message>
    <message>
        <source>A result: read it</source>
        <translation>Wynik: odczytaj</translation>
    </message>
    <message>
        <source>Is %1 (%2) a result, or does it sum up the others?</source>
        <translation>Czy %1 (%2) to wynik, czy podsumowanie pozostałych?</translation>
    </message>
    <message>
        <source>Sheets that were not read: %1.</source>
        <translation>Nieodczytane arkusze: %1.</translation>
    </message>
    <message>
        <source>The workbook has hidden sheets: %1.</source>
        <translation>Skoroszyt ma ukryte arkusze: %1.</translation>
    </message>
    <message>
        <source>“%1” was taken as an expanded uncertainty with k = 2.</source>
        <translation>„%1” przyjęto jako niepewność rozszerzoną przy k = 2.</translation>
    </message>
    <message>
        <source>%1 was read from the headings or titles.</source>
        <translation>%1 – źródło: nagłówki lub tytuły.</translation>
    </message>
    <message>
        <source>“%1” stands both in %2 and in %3. Only one of them can have that role.</source>
        <translation>Rolę „%1” przypisano dwukrotnie: %2 oraz %3. Można ją przypisać tylko raz.</translation>
    </message>
    <message>
        <source>The sheet has hidden rows or columns.</source>
        <translation>Arkusz ma ukryte wiersze lub kolumny.</translation>
    </message>
    <message>
        <source>Leave them out, as they are not seen</source>
        <translation>Pomiń je, ponieważ są ukryte</translation>
    </message>
    <message>
        <source>Read them too</source>
        <translation>Odczytaj również ukryte</translation>
    </message>
    <message>
        <source>The hidden rows and columns were read too.</source>
        <translation>Odczytano także ukryte wiersze i kolumny.</translation>
    </message>
    <message>
        <source>from %1 (%2)</source>
        <translation>od komórki %1 (%2)</translation>
    </message>
    <message>
        <source>The sheet has several tables that would do. Which is wanted?</source>
        <translation>Arkusz zawiera kilka pasujących tabel. Którą odczytać?</translation>
    </message>
    <message>
        <source>The one %1</source>
        <translation>Tabela %1</translation>
    </message>
    <message>
        <source>They are as measured, and belong together</source>
        <translation>Tak zmierzono; to jeden zbiór danych</translation>
    </message>
    <message>
        <source>Or say what to read, with --column ROLE=HEADER or --rows HEADER=VALUE.</source>
        <translation>Można też wskazać, co odczytać: --column ROLA=NAGŁÓWEK lub --rows NAGŁÓWEK=WARTOŚĆ.</translation>
    </message>
    <message>
        <source>They are different levels: keep them apart</source>
        <translation>To różne poziomy: rozdziel je</translation>
    </message>
    <message>
        <source>%1 is hidden, and is left out. Hidden cells in all: %2.</source>
        <translation>%1: komórka jest ukryta i została pominięta. Łączna liczba ukrytych komórek: %2.</translation>
    </message>
    <message>
        <source>The file is a web page with no table in it. If a spreadsheet opens it, save it there as xlsx.</source>
        <translation>Plik jest stroną internetową bez tabeli. Jeśli otwiera się w arkuszu kalkulacyjnym, zapisz go tam jako xlsx.</translation>
    </message>
    <message>
        <source>The file ends inside a table, so it may have been cut short.</source>
        <translation>Plik kończy się wewnątrz tabeli, więc może być niekompletny.</translation>
    </message>
    <message>
        <source>The workbook is protected by a password. Open it in a spreadsheet, and save a copy without the password.</source>
        <translation>Skoroszyt jest chroniony hasłem. Otwórz go w arkuszu kalkulacyjnym i zapisz kopię bez hasła.</translation>
    </message>
    <message>
        <source>This is an %1 workbook, which Miara does not read. Open it in a spreadsheet, and save it as xlsx.</source>
        <translation>To skoroszyt w formacie %1, którego Miara nie odczytuje. Otwórz go w arkuszu kalkulacyjnym i zapisz jako xlsx.</translation>
    </message>
    <message>
        <source>The file has too many cells: the limit is 5000000.</source>
        <translation>Plik ma za dużo komórek: limit wynosi 5000000.</translation>
    </message>
    <message>
        <source>%1: “%2” is hidden under a merged cell, and is left out.</source>
        <translation>%1: wartość „%2” jest ukryta pod scaloną komórką i została pominięta.</translation>
    </message>
    <message>
        <source>Further values left out from under merged cells: %1.</source>
        <translation>Liczba pozostałych wartości pominiętych pod scalonymi komórkami: %1.</translation>
    </message>
    <message>
        <source>The workbook is damaged at line %1 of its XML.</source>
        <translation>Skoroszyt jest uszkodzony w wierszu %1 kodu XML.</translation>
    </message>
    <message>
        <source>They were confirmed as measured.</source>
        <translation>Potwierdzono, że dane są zgodne z pomiarami.</translation>
    </message>
    <message>
        <source>Check the table.</source>
        <translation>Sprawdź tabelę.</translation>
    </message>
    <message>
        <source>They are as measured</source>
        <translation>Tak zmierzono</translation>
    </message>
    <message>
        <source>The results fall into groups, near %1 and near %2, as those of different levels or analytes do.</source>
        <translation>Wyniki dzielą się na grupy, około %1 i około %2, jak wyniki różnych poziomów lub analitów.</translation>
    </message>
    <message>
        <source>At concentration %1 the responses are %2 and %3, and other levels differ as much, as two analytes or two quantities do.</source>
        <translation>Przy stężeniu %1 sygnały wynoszą %2 i %3, a na innych poziomach różnią się podobnie, jak dla dwóch analitów lub dwóch wielkości.</translation>
    </message>
    <message>
        <source>A result of %1 stands against a reference value of %2, as if they were in different units.</source>
        <translation>Wynikowi %1 odpowiada wartość odniesienia %2, jakby podano je w różnych jednostkach.</translation>
    </message>
    <message>
        <source>The data are as measured, though they look mixed up</source>
        <translation>Dane są zgodne z pomiarami, choć wyglądają na pomieszane</translation>
    </message>
    <message>
        <source>The concentrations follow the responses to the last digit, as those do that an instrument has calculated. A calibration needs the nominal ones.</source>
        <translation>Stężenia odpowiadają sygnałom co do ostatniej cyfry, jakby obliczył je aparat. Kalibracja wymaga stężeń nominalnych.</translation>
    </message>
    <message>
        <source>The results rise in steps from %1 to %2, as standards do and blanks do not.</source>
        <translation>Wyniki rosną skokowo od %1 do %2, co jest typowe dla wzorców, a nie dla próbek ślepych.</translation>
    </message>
    <message>
        <source>Results of two levels or analytes in one series, blanks that rise in steps, and concentrations calculated from the responses were judged like any others.</source>
        <translation>Wyniki dwóch poziomów lub analitów w jednej serii, skokowo rosnące wyniki próbek ślepych i stężenia obliczone z sygnałów oceniano jak każde inne.</translation>
    </message>
    <message>
        <source>read: %1</source>
        <translation>odczytane: %1</translation>
    </message>
    <message>
        <source>headings: %1</source>
        <translation>nagłówki: %1</translation>
    </message>
    <message>
        <source>left out: %1</source>
        <translation>pominięte: %1</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Komórki</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s)</source>
        <translation>
            <numerusform>%n wiersz</numerusform>
            <numerusform>%n wiersze</numerusform>
            <numerusform>%n wierszy</numerusform>
        </translation>
    </message>
    <message>
        <source>The sheet “%1” needs attention: choose it above.</source>
        <translation>Arkusz „%1” wymaga uwagi: wybierz go powyżej.</translation>
    </message>
    <message>
        <source>A column that the table needs is missing. Choose it in the first row above.</source>
        <translation>Brakuje wymaganej kolumny. Wskaż ją w pierwszym wierszu powyżej.</translation>
    </message>
    <message>
        <source>Or type the standards&apos; concentrations in the list.</source>
        <translation>Można też wpisać stężenia wzorców na liście.</translation>
    </message>
    <message>
        <source>Name the new level.</source>
        <translation>Nazwij nowy poziom.</translation>
    </message>
    <message>
        <source>This is only the likeliest reading. Answer the question to go on.</source>
        <translation>To tylko najbardziej prawdopodobna interpretacja danych. Odpowiedz na pytanie, aby kontynuować.</translation>
    </message>
    <message>
        <source>The password is neither UTF-8 nor in the console&apos;s encoding. Give it as UTF-8.</source>
        <translation>Hasło nie jest zapisane ani w UTF-8, ani w kodowaniu konsoli. Podaj je w UTF-8.</translation>
    </message>
    <message>
        <source>This key was made with a password that lost some letters, so others open it too. Make a new key.</source>
        <translation>Przy tworzeniu tego klucza z hasła zniknęła część liter, więc pasują do niego także inne hasła. Utwórz nowy klucz.</translation>
    </message>
    <message>
        <source>“%1” has no key in use on the staff list.</source>
        <translation>„%1” nie ma aktywnego klucza na liście personelu.</translation>
    </message>
    <message>
        <source>A manager may approve a study that they prepared</source>
        <translation>Kierownik może zatwierdzić własne opracowanie</translation>
    </message>
    <message>
        <source>Person</source>
        <translation>Osoba</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Klucz</translation>
    </message>
    <message>
        <source>In use until</source>
        <translation>Aktywny do</translation>
    </message>
    <message>
        <source>The file exists already, and a new laboratory file never replaces one.</source>
        <translation>Plik już istnieje; nowy plik laboratorium nigdy nie nadpisuje istniejącego pliku.</translation>
    </message>
    <message>
        <source>Make, change or show a laboratory file</source>
        <translation>Utwórz, zmień lub pokaż plik laboratorium</translation>
    </message>
    <message>
        <source>The key of the manager who signs it</source>
        <translation>Klucz kierownika, który go podpisuje</translation>
    </message>
    <message>
        <source>Add an analyst by their key file; may be repeated</source>
        <translation>Dodaj analityka według pliku klucza; można powtarzać</translation>
    </message>
    <message>
        <source>Add a manager by their key file; may be repeated</source>
        <translation>Dodaj kierownika według pliku klucza; można powtarzać</translation>
    </message>
    <message>
        <source>End the use of a key; may be repeated</source>
        <translation>Wycofaj klucz z użycia; można powtarzać</translation>
    </message>
    <message>
        <source>A form&apos;s number, or a default criterion; may be repeated</source>
        <translation>Numer formularza lub kryterium domyślne; można powtarzać</translation>
    </message>
    <message>
        <source>An earlier revision</source>
        <translation>Wcześniejsza rewizja</translation>
    </message>
    <message>
        <source>No laboratory file is in use, so the signer is not checked against a staff list. The protocols will say so.</source>
        <translation>Nie jest używany plik laboratorium, więc osoba podpisująca nie zostanie sprawdzona na liście personelu. Protokoły będą o tym informować.</translation>
    </message>
    <message>
        <source>Valid from</source>
        <translation>Obowiązuje od</translation>
    </message>
    <message>
        <source>Next review</source>
        <translation>Następny przegląd</translation>
    </message>
    <message>
        <source>What was done about a recorded change of method or equipment</source>
        <translation>Co zrobiono po odnotowanej zmianie metody lub wyposażenia</translation>
    </message>
    <message>
        <source>A comment or a reason; with --as prepared on an approved study, it opens a new revision</source>
        <translation>Komentarz lub powód; z --as prepared w zatwierdzonym opracowaniu otwiera nową rewizję</translation>
    </message>
    <message>
        <source>The file cannot be attached, since it cannot be read.</source>
        <translation>Nie można dołączyć pliku, bo nie da się go odczytać.</translation>
    </message>
    <message>
        <source>The attachment %1 is not in the study&apos;s folder, and was not checked.</source>
        <translation>Załącznika %1 nie ma w folderze opracowania, więc go nie sprawdzono.</translation>
    </message>
    <message>
        <source>The attachment %1 is the file that was signed for.</source>
        <translation>Załącznik %1 jest plikiem objętym podpisem.</translation>
    </message>
    <message>
        <source>The file %1 in the study&apos;s folder is not the one that was attached.</source>
        <translation>Plik %1 w folderze opracowania nie jest tym, który dołączono.</translation>
    </message>
    <message>
        <source>This file is a study, and is not replaced. Choose another name.</source>
        <translation>Ten plik jest opracowaniem i nie zostanie zastąpiony. Wybierz inną nazwę.</translation>
    </message>
    <message>
        <source>This file is a signing key, and is not replaced. Choose another name.</source>
        <translation>Ten plik jest kluczem do podpisu i nie zostanie zastąpiony. Wybierz inną nazwę.</translation>
    </message>
    <message>
        <source>This is a laboratory file, and is not replaced. Choose another name.</source>
        <translation>Ten plik jest plikiem laboratorium i nie zostanie zastąpiony. Wybierz inną nazwę.</translation>
    </message>
    <message>
        <source>This file is a saved mapping, and is not replaced. Choose another name.</source>
        <translation>Ten plik jest zapisanym mapowaniem i nie zostanie zastąpiony. Wybierz inną nazwę.</translation>
    </message>
    <message>
        <source>The results with nothing added were taken as the unspiked sample.</source>
        <translation>Wyniki bez dodatku przyjęto jako próbkę niewzbogaconą.</translation>
    </message>
    <message>
        <source>What does “%1” give for a rectangular, triangular or arcsine input?</source>
        <translation>Co oznacza „%1” dla wielkości o rozkładzie prostokątnym, trójkątnym lub arcus sinus?</translation>
    </message>
    <message>
        <source>Its standard uncertainty</source>
        <translation>Niepewność standardową</translation>
    </message>
    <message>
        <source>Its half-width</source>
        <translation>Połowę szerokości przedziału</translation>
    </message>
    <message>
        <source>The standard uncertainties of bounded inputs were turned into their half-widths.</source>
        <translation>Niepewności standardowe wielkości o rozkładach ograniczonych przeliczono na połowy szerokości przedziałów.</translation>
    </message>
    <message>
        <source>The row is marked “%1”.</source>
        <translation>Wiersz jest oznaczony jako „%1”.</translation>
    </message>
    <message>
        <source>Exclude such rows</source>
        <translation>Wyklucz takie wiersze</translation>
    </message>
    <message>
        <source>They count like the others</source>
        <translation>Uwzględnij je jak pozostałe</translation>
    </message>
    <message>
        <source>Is “%1” given as a fraction or in per cent?</source>
        <translation>Czy „%1” podano jako ułamek, czy w procentach?</translation>
    </message>
    <message>
        <source>In per cent: 0.5 is 0.5 %</source>
        <translation>W procentach: 0,5 to 0,5 %</translation>
    </message>
    <message>
        <source>As a fraction: 0.5 is 50 %</source>
        <translation>Jako ułamek: 0,5 to 50 %</translation>
    </message>
    <message>
        <source>“%1” was taken as a fraction: 0.01 is 1 %.</source>
        <translation>„%1” przyjęto jako ułamek: 0,01 to 1 %.</translation>
    </message>
    <message>
        <source>returned</source>
        <translation>zwrócone</translation>
    </message>
    <message>
        <source>signers not checked</source>
        <translation>podpisujący niesprawdzeni</translation>
    </message>
    <message>
        <source>same identifier as %1</source>
        <translation>ten sam identyfikator co %1</translation>
    </message>
    <message>
        <source>revision %1: %2</source>
        <translation>rewizja %1: %2</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Opracowanie</translation>
    </message>
    <message>
        <source>Its folder cannot be written to. To work on the study, save it elsewhere.</source>
        <translation>Nie można zapisywać w folderze opracowania. Aby pracować nad opracowaniem, zapisz je gdzie indziej.</translation>
    </message>
    <message>
        <source>The file is write-protected. To work on the study, save it elsewhere.</source>
        <translation>Plik jest chroniony przed zapisem. Aby pracować nad opracowaniem, zapisz je gdzie indziej.</translation>
    </message>
    <message>
        <source>Changed after the plan was approved: %1, from %2 to %3.</source>
        <translation>Zmieniono po zatwierdzeniu planu: %1; było: %2, jest: %3.</translation>
    </message>
    <message>
        <source>draft revision abandoned</source>
        <translation>porzucenie roboczej rewizji</translation>
    </message>
    <message>
        <source>plan approved</source>
        <translation>zatwierdzenie planu</translation>
    </message>
    <message>
        <source>method withdrawn</source>
        <translation>wycofanie metody</translation>
    </message>
    <message>
        <source>revalidation confirmed</source>
        <translation>potwierdzenie rewalidacji</translation>
    </message>
    <message>
        <source>NOT VERIFIED: THE SIGNED FIGURES DO NOT RECALCULATE</source>
        <translation>NIEZWERYFIKOWANY: PODPISANYCH WYNIKÓW NIE DA SIĘ ODTWORZYĆ</translation>
    </message>
    <message>
        <source>OUTSIDE THE SCOPE OF THE APPROVAL</source>
        <translation>POZA ZAKRESEM ZATWIERDZENIA</translation>
    </message>
    <message>
        <source>This analyte is outside the scope of the approval.</source>
        <translation>Ten analit jest poza zakresem zatwierdzenia.</translation>
    </message>
    <message>
        <source>%1 (not checked against a staff list)</source>
        <translation>%1 (bez sprawdzenia na liście personelu)</translation>
    </message>
    <message>
        <source>%1 both prepared and checked this study.</source>
        <translation>To opracowanie sporządziła i sprawdziła ta sama osoba: %1.</translation>
    </message>
    <message>
        <source>%1 both checked and approved this study.</source>
        <translation>To opracowanie sprawdziła i zatwierdziła ta sama osoba: %1.</translation>
    </message>
    <message>
        <source>It is not recorded that the signers were checked against a staff list.</source>
        <translation>Nie odnotowano, aby osoby podpisujące sprawdzono na liście personelu.</translation>
    </message>
    <message>
        <source>The signers were not checked against a staff list: anybody can make a key in any name.</source>
        <translation>Osób podpisujących nie sprawdzono na liście personelu: każdy może utworzyć klucz na dowolne nazwisko.</translation>
    </message>
    <message>
        <source>The study was prepared in the laboratory “%1”, but approved without its laboratory file.</source>
        <translation>Opracowanie sporządzono w laboratorium „%1”, ale zatwierdzono bez pliku tego laboratorium.</translation>
    </message>
    <message>
        <source>Signers</source>
        <translation>Osoby podpisujące</translation>
    </message>
    <message>
        <source>checked against the staff list</source>
        <translation>sprawdzone na liście personelu</translation>
    </message>
    <message>
        <source>checked against the staff list of %1</source>
        <translation>sprawdzone na liście personelu: %1</translation>
    </message>
    <message>
        <source>Replaces</source>
        <translation>Zastępuje</translation>
    </message>
    <message>
        <source>Once approved, replaces</source>
        <translation>Po zatwierdzeniu zastąpi</translation>
    </message>
    <message>
        <source>revision %1, approved on %2, fingerprint %3</source>
        <translation>rewizję %1, zatwierdzoną %2, suma kontrolna %3</translation>
    </message>
    <message>
        <source>Reason for the revision</source>
        <translation>Powód rewizji</translation>
    </message>
    <message>
        <source>Plan approved</source>
        <translation>Plan zatwierdzono</translation>
    </message>
    <message>
        <source>Scope of the method</source>
        <translation>Zakres stosowania metody</translation>
    </message>
    <message>
        <source>The approval does not cover: %1.</source>
        <translation>Zatwierdzenie nie obejmuje: %1.</translation>
    </message>
    <message>
        <source>Revalidation</source>
        <translation>Rewalidacja</translation>
    </message>
    <message>
        <source>The method was withdrawn by %1 on %2: %3</source>
        <translation>Metodę wycofano (%1, %2): %3</translation>
    </message>
    <message>
        <source>The study&apos;s file does not hold this approval, or has changed since it was opened. Save the study, or open it again.</source>
        <translation>Plik opracowania nie zawiera tego zatwierdzenia albo zmienił się od otwarcia. Zapisz opracowanie lub otwórz je ponownie.</translation>
    </message>
    <message>
        <source>Revision %1 stays in force until this one is approved.</source>
        <translation>Rewizja %1 obowiązuje do czasu zatwierdzenia niniejszej rewizji.</translation>
    </message>
    <message>
        <source>The approval is valid only from %1.</source>
        <translation>Zatwierdzenie obowiązuje dopiero od %1.</translation>
    </message>
    <message>
        <source>The method&apos;s review was due on %1.</source>
        <translation>Termin przeglądu metody minął %1.</translation>
    </message>
    <message>
        <source>approval not saved</source>
        <translation>zatwierdzenie niezapisane</translation>
    </message>
    <message>
        <source>approval not valid</source>
        <translation>zatwierdzenie nieważne</translation>
    </message>
    <message>
        <source>withdrawn</source>
        <translation>wycofane</translation>
    </message>
    <message>
        <source>DRAFT. THE APPROVAL IS NOT SAVED</source>
        <translation>WERSJA ROBOCZA. ZATWIERDZENIE NIE JEST ZAPISANE</translation>
    </message>
    <message>
        <source>NOT VALID: THE SIGNERS DO NOT AGREE WITH THE STAFF LIST</source>
        <translation>NIEWAŻNY: PODPISY NIEZGODNE Z LISTĄ PERSONELU</translation>
    </message>
    <message>
        <source>WITHDRAWN</source>
        <translation>WYCOFANY</translation>
    </message>
    <message>
        <source>APPROVED</source>
        <translation>ZATWIERDZONY</translation>
    </message>
    <message>
        <source>APPROVED FOR SOME ANALYTES</source>
        <translation>ZATWIERDZONY DLA CZĘŚCI ANALITÓW</translation>
    </message>
    <message>
        <source>SIGNERS NOT CHECKED</source>
        <translation>PODPISUJĄCY NIESPRAWDZENI</translation>
    </message>
    <message>
        <source>role not checked</source>
        <translation>rola niesprawdzona</translation>
    </message>
    <message>
        <source>key %1</source>
        <translation>klucz %1</translation>
    </message>
    <message>
        <source>The expiry of %1 cannot be read: “%2”.</source>
        <translation>Nie można odczytać terminu ważności materiału %1: „%2”.</translation>
    </message>
    <message>
        <source>%1 was used on %2, after its expiry on %3.</source>
        <translation>Materiału %1 użyto %2, po upływie terminu ważności (%3).</translation>
    </message>
    <message>
        <source>%1 expired on %2, and its results have no date to show that they are older.</source>
        <translation>Termin ważności materiału %1 minął %2, a wyniki nie mają daty, która wskazywałaby, że są wcześniejsze.</translation>
    </message>
    <message>
        <source>approved; revision %1 is in force</source>
        <translation>zatwierdzone; obowiązuje rewizja %1</translation>
    </message>
    <message>
        <source>Revision %1 is open and not approved (%2): %3</source>
        <translation>Rewizja %1 jest otwarta i niezatwierdzona (%2): %3</translation>
    </message>
    <message>
        <source>The password has a character that was not decoded. Type it again.</source>
        <translation>Hasło zawiera znak, którego nie udało się zdekodować. Wpisz je ponownie.</translation>
    </message>
    <message>
        <source>%1 is an analyst, and only a manager may sign this.</source>
        <translation>%1 ma rolę analityka, a ten podpis może złożyć tylko kierownik.</translation>
    </message>
    <message>
        <source>Say in a sentence what was done to revalidate the method.</source>
        <translation>Napisz pełnym zdaniem, co zrobiono w ramach rewalidacji metody.</translation>
    </message>
    <message>
        <source>This signature takes a reason.</source>
        <translation>Ten podpis wymaga podania powodu.</translation>
    </message>
    <message>
        <source>The study was signed in the laboratory “%1”. This laboratory file is another&apos;s: none of that laboratory&apos;s managers signed it, or appointed its signer.</source>
        <translation>Opracowanie podpisano w laboratorium „%1”. Używany plik laboratorium pochodzi z innego: żaden kierownik tamtego laboratorium nie podpisał go ani nie powołał osoby, która go podpisała.</translation>
    </message>
    <message>
        <source>The study was signed in the laboratory “%1”, and this takes its laboratory file.</source>
        <translation>Opracowanie podpisano w laboratorium „%1”, więc ta czynność wymaga pliku tego laboratorium.</translation>
    </message>
    <message>
        <source>Return the study, and have it signed again.</source>
        <translation>Zwróć opracowanie, aby podpisano je ponownie.</translation>
    </message>
    <message>
        <source>“%1” is not a date of the form 2027-01-31.</source>
        <translation>„%1” nie jest datą w postaci 2027-01-31.</translation>
    </message>
    <message>
        <source>An approval cannot be valid from before the day on which it is signed.</source>
        <translation>Zatwierdzenie nie może obowiązywać od dnia wcześniejszego niż dzień podpisu.</translation>
    </message>
    <message>
        <source>The next review must come after the day from which the approval is valid.</source>
        <translation>Następny przegląd musi przypadać po dniu, od którego obowiązuje zatwierdzenie.</translation>
    </message>
    <message>
        <source>No analyte meets the criteria, so the method would have no scope.</source>
        <translation>Żaden analit nie spełnia kryteriów, więc metoda nie miałaby zakresu stosowania.</translation>
    </message>
    <message>
        <source>Lots and certificates</source>
        <translation>Numery serii i certyfikaty</translation>
    </message>
    <message>
        <source>List the reference materials and standards. Name the level that a material serves, unless it serves all. Write the expiry as 2027-06-30 or 30.06.2027.</source>
        <translation>Wymień materiały odniesienia i wzorce. Podaj poziom, do którego służy materiał, chyba że służy do wszystkich. Termin ważności zapisz jako 2027-06-30 lub 30.06.2027.</translation>
    </message>
    <message>
        <source>Used for</source>
        <translation>Zastosowanie</translation>
    </message>
    <message>
        <source>trueness</source>
        <translation>poprawność</translation>
    </message>
    <message>
        <source>calibration</source>
        <translation>kalibracja</translation>
    </message>
    <message>
        <source>Lot</source>
        <translation>Nr serii</translation>
    </message>
    <message>
        <source>Certificate</source>
        <translation>Certyfikat</translation>
    </message>
    <message>
        <source>Expiry</source>
        <translation>Termin ważności</translation>
    </message>
    <message>
        <source>Attachments</source>
        <translation>Załączniki</translation>
    </message>
    <message>
        <source>File &gt; Attach files lists certificates and chromatograms here. The study keeps each one&apos;s name and SHA-256 under the signature; keep the files in its folder.</source>
        <translation>Polecenie Plik &gt; Dołącz pliki dodaje do tej listy certyfikaty i chromatogramy. Podpis opracowania obejmuje nazwę i sumę SHA-256 każdego pliku; same pliki przechowuj w folderze opracowania.</translation>
    </message>
    <message>
        <source>The study is not due for revalidation.</source>
        <translation>Opracowanie nie wymaga rewalidacji.</translation>
    </message>
    <message>
        <source>Only an approved method can be withdrawn.</source>
        <translation>Wycofać można tylko metodę zatwierdzoną.</translation>
    </message>
    <message>
        <source>There is no draft revision to abandon.</source>
        <translation>Nie ma roboczej rewizji do porzucenia.</translation>
    </message>
    <message>
        <source>Justifications</source>
        <translation>Uzasadnienia</translation>
    </message>
    <message>
        <source>This is the study in the window, which has changes that are not saved.</source>
        <translation>To opracowanie jest otwarte w oknie programu i ma niezapisane zmiany.</translation>
    </message>
    <message>
        <source>By signing I approve this plan. Later changes to it will stand out in the report.</source>
        <translation>Podpisem zatwierdzam ten plan. Późniejsze zmiany planu będą wyróżnione w raporcie.</translation>
    </message>
    <message>
        <source>This revision is approved, and read-only. I open a new one; the approved one stays in force until that is approved.</source>
        <translation>Ta rewizja jest zatwierdzona i tylko do odczytu. Otwieram nową; zatwierdzona obowiązuje do czasu zatwierdzenia nowej.</translation>
    </message>
    <message>
        <source>I abandon this draft revision. The study goes back to the approved one, and the history keeps the changes.</source>
        <translation>Porzucam tę roboczą rewizję. Opracowanie wraca do rewizji zatwierdzonej, a historia zachowuje zmiany.</translation>
    </message>
    <message>
        <source>I record a change of method or equipment. The approval stays, and the study is due for revalidation and a new uncertainty.</source>
        <translation>Odnotowuję zmianę metody lub wyposażenia. Zatwierdzenie pozostaje w mocy, a opracowanie wymaga rewalidacji i ponownego oszacowania niepewności.</translation>
    </message>
    <message>
        <source>I confirm that the method was revalidated after the recorded change.</source>
        <translation>Potwierdzam, że po odnotowanej zmianie przeprowadzono rewalidację metody.</translation>
    </message>
    <message>
        <source>I withdraw this method. Its protocols will print as withdrawn, and only a new revision brings it back.</source>
        <translation>Wycofuję tę metodę. Jej protokoły będą drukowane jako wycofane, a przywrócić ją może tylko nowa rewizja.</translation>
    </message>
    <message>
        <source>What changed:</source>
        <translation>Co się zmieniło:</translation>
    </message>
    <message>
        <source>What was done:</source>
        <translation>Co zrobiono:</translation>
    </message>
    <message>
        <source>Reason:</source>
        <translation>Powód:</translation>
    </message>
    <message>
        <source>If empty, the study stays due for revalidation</source>
        <translation>Jeśli pole jest puste, opracowanie nadal wymaga rewalidacji</translation>
    </message>
    <message>
        <source>Is “%1” in the unit of the values, or in per cent of them?</source>
        <translation>Czy „%1” podano w jednostce wartości, czy w procentach tych wartości?</translation>
    </message>
    <message>
        <source>In their unit</source>
        <translation>W jednostce wartości</translation>
    </message>
    <message>
        <source>In per cent of them</source>
        <translation>W procentach tych wartości</translation>
    </message>
    <message>
        <source>The study was signed earlier under the file of another laboratory, named “%1”.</source>
        <translation>Opracowanie podpisano wcześniej z użyciem pliku innego laboratorium: „%1”.</translation>
    </message>
    <message>
        <source>at signing, checked against the staff list of %1</source>
        <translation>przy podpisywaniu sprawdzone na liście personelu: %1</translation>
    </message>
    <message>
        <source>An entry does not count (%1, %2). %3</source>
        <translation>Wpis nie jest uwzględniany (%1, %2). %3</translation>
    </message>
    <message>
        <source>The approval of revision %1, which replaces this one, does not agree with the staff list.</source>
        <translation>Zatwierdzenie rewizji %1, która zastępuje niniejszą, jest niezgodne z listą personelu.</translation>
    </message>
    <message>
        <source>Revision %1 replaces this one from %2.</source>
        <translation>Rewizja %1 zastępuje niniejszą od %2.</translation>
    </message>
    <message>
        <source>The method had been withdrawn before this approval.</source>
        <translation>Przed tym zatwierdzeniem metoda była wycofana.</translation>
    </message>
    <message>
        <source>VALID FROM %1</source>
        <translation>OBOWIĄZUJE OD %1</translation>
    </message>
    <message>
        <source>Revision %1: %2</source>
        <translation>Rewizja %1: %2</translation>
    </message>
    <message>
        <source>That is too short. Say in a sentence what was done to revalidate the method.</source>
        <translation>Opis jest za krótki. Napisz pełnym zdaniem, co zrobiono w ramach rewalidacji metody.</translation>
    </message>
    <message>
        <source>The window and PDFs need this program, and it cannot be started. Install Miara again.</source>
        <translation>Nie można uruchomić tego programu, a jest on potrzebny do otwarcia okna i tworzenia plików PDF. Zainstaluj program Miara ponownie.</translation>
    </message>
    <message>
        <source>Monte Carlo gave wrong intervals for a negative result with a tiny uncertainty near a round number, such as −2 ± 0.00005.</source>
        <translation>Metoda Monte Carlo dawała błędne przedziały dla wyniku ujemnego o bardzo małej niepewności, bliskiego okrągłej liczby, np. −2 ± 0,00005.</translation>
    </message>
    <message>
        <source>Monte Carlo check of the interval</source>
        <translation>Sprawdzenie przedziału metodą Monte Carlo</translation>
    </message>
    <message>
        <source>Grubbs&apos; test for outliers</source>
        <translation>Test Grubbsa na wyniki odstające</translation>
    </message>
    <message>
        <source>Test of Deming&apos;s slope</source>
        <translation>Test współczynnika kierunkowego (regresja Deminga)</translation>
    </message>
    <message>
        <source>Mandel&apos;s test for a bend</source>
        <translation>Test krzywizny Mandla</translation>
    </message>
    <message>
        <source>Test of the variances</source>
        <translation>Test jednorodności wariancji</translation>
    </message>
    <message>
        <source>Shapiro-Wilk test of normality</source>
        <translation>Test normalności Shapiro-Wilka</translation>
    </message>
    <message>
        <source>Durbin-Watson test of independence</source>
        <translation>Test niezależności Durbina-Watsona</translation>
    </message>
    <message>
        <source>t test of the intercept</source>
        <translation>Test t wyrazu wolnego</translation>
    </message>
    <message>
        <source>Largest error of a standard</source>
        <translation>Największy błąd wzorca</translation>
    </message>
    <message>
        <source>Cochran&apos;s test of the variances</source>
        <translation>Test jednorodności wariancji Cochrana</translation>
    </message>
    <message>
        <source>covers %1</source>
        <translation>obejmuje %1</translation>
    </message>
    <message>
        <source>χ² test of the recoveries</source>
        <translation>Test χ² zgodności odzysków</translation>
    </message>
    <message>
        <source>t test of the recovery</source>
        <translation>Test t odzysku</translation>
    </message>
    <message>
        <source>at %1</source>
        <translation>przy %1</translation>
    </message>
    <message>
        <source>proposed outlier</source>
        <translation>możliwy wynik odstający</translation>
    </message>
    <message>
        <source>Standard uncertainty, u</source>
        <translation>Niepewność standardowa, u</translation>
    </message>
    <message>
        <source>Degrees of freedom, ν</source>
        <translation>Liczba stopni swobody, ν</translation>
    </message>
    <message>
        <source>Half-width, ±</source>
        <translation>Połowa szerokości przedziału, ±</translation>
    </message>
    <message>
        <source>Readings, between semicolons</source>
        <translation>Odczyty, oddzielone średnikami</translation>
    </message>
    <message>
        <source>The sample&apos;s responses, between semicolons</source>
        <translation>Sygnały próbki, oddzielone średnikami</translation>
    </message>
    <message>
        <source>Level to take it from; the poorest if empty</source>
        <translation>Poziom (puste pole: najgorszy)</translation>
    </message>
    <message>
        <source>Uncertainty, U or u</source>
        <translation>Niepewność, U lub u</translation>
    </message>
    <message>
        <source>Its k; empty for u</source>
        <translation>k (puste pole dla u)</translation>
    </message>
    <message>
        <source>All inputs at once, to paste or import. Repeat a name to add a component.</source>
        <translation>Wszystkie wielkości wejściowe naraz, do wklejenia lub importu. Powtórz nazwę, aby dodać składową.</translation>
    </message>
    <message>
        <source>Uncertainty from a formula and the uncertainty of each of its inputs.</source>
        <translation>Niepewność obliczona ze wzoru i z niepewności każdej wielkości wejściowej.</translation>
    </message>
    <message>
        <source>Pipette: tolerance</source>
        <translation>Pipeta: tolerancja</translation>
    </message>
    <message>
        <source>Pipette: temperature</source>
        <translation>Pipeta: temperatura</translation>
    </message>
    <message>
        <source>Instrumental method, diluted by volume</source>
        <translation>Metoda instrumentalna, rozcieńczanie objętościowe</translation>
    </message>
    <message>
        <source>%1: tables are laid out for a number from 1 to 100.</source>
        <translation>%1: aby przygotować tabele, podaj liczbę od 1 do 100.</translation>
    </message>
    <message>
        <source>%1: enter them, or declare the range.</source>
        <translation>%1: wpisz je albo zadeklaruj zakres.</translation>
    </message>
    <message>
        <source>In per cent of the level, or in the result&apos;s unit.</source>
        <translation>W procentach poziomu albo w jednostce wyniku.</translation>
    </message>
    <message numerus="yes">
        <source>Only %n result(s), where the plan asks for %1.</source>
        <translation>
            <numerusform>Jest tylko %n wynik, a plan wymaga %1.</numerusform>
            <numerusform>Są tylko %n wyniki, a plan wymaga %1.</numerusform>
            <numerusform>Jest tylko %n wyników, a plan wymaga %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Whether this method gives the same results as a reference method.</source>
        <translation>Czy ta metoda daje takie same wyniki jak metoda odniesienia.</translation>
    </message>
    <message>
        <source>How this laboratory scores in proficiency tests.</source>
        <translation>Jak laboratorium wypada w badaniach biegłości.</translation>
    </message>
    <message>
        <source>Results of blanks, or of a sample with very little analyte, in the result&apos;s unit. Limits from the calibration need nothing here.</source>
        <translation>Wyniki próbek ślepych albo próbki o bardzo małej zawartości analitu, w jednostce wyniku. Granice liczone z krzywej nie wymagają tu danych.</translation>
    </message>
    <message>
        <source>The concentration, signal and noise of each injection of a low standard.</source>
        <translation>Stężenie, sygnał i szum dla każdego nastrzyku wzorca o niskim stężeniu.</translation>
    </message>
    <message>
        <source>The least that can be detected, and the least that can be reported as a number.</source>
        <translation>Najmniejsza zawartość, którą można wykryć, i najmniejsza, którą można podać jako liczbę.</translation>
    </message>
    <message>
        <source>Levels of the calibration</source>
        <translation>Liczba poziomów kalibracji</translation>
    </message>
    <message>
        <source>Replicates of a standard</source>
        <translation>Liczba powtórzeń wzorca</translation>
    </message>
    <message>
        <source>Concentrations of the standards</source>
        <translation>Stężenia wzorców</translation>
    </message>
    <message>
        <source>Between semicolons.</source>
        <translation>Oddzielone średnikami.</translation>
    </message>
    <message>
        <source>Whether the response follows the concentration over the whole range.</source>
        <translation>Czy sygnał zależy liniowo od stężenia w całym zakresie.</translation>
    </message>
    <message numerus="yes">
        <source>The calibration has %n level(s); the plan asks for at least %1.</source>
        <translation>
            <numerusform>Kalibracja ma %n poziom, a plan wymaga co najmniej %1.</numerusform>
            <numerusform>Kalibracja ma %n poziomy, a plan wymaga co najmniej %1.</numerusform>
            <numerusform>Kalibracja ma %n poziomów, a plan wymaga co najmniej %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A level has only %n replicate(s); the plan asks for %1.</source>
        <translation>
            <numerusform>Jeden z poziomów ma tylko %n powtórzenie, a plan wymaga %1.</numerusform>
            <numerusform>Jeden z poziomów ma tylko %n powtórzenia, a plan wymaga %1.</numerusform>
            <numerusform>Jeden z poziomów ma tylko %n powtórzeń, a plan wymaga %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Rule in use: correlation alone decides.</source>
        <translation>Przyjęta reguła: decyduje tylko korelacja.</translation>
    </message>
    <message>
        <source>Rule in use: correlation and regression pass and |r| ≥ %1, unless lack of fit or curvature fails and a level&apos;s back-calculated mean is off by more than %2 %.</source>
        <translation>Przyjęta reguła: korelacja i regresja są istotne oraz |r| ≥ %1, chyba że test wykazuje brak dopasowania lub krzywiznę, a błąd średniego stężenia odczytanego z krzywej przekracza na którymś poziomie %2 %.</translation>
    </message>
    <message>
        <source>Uncertainty from intermediate precision and the bias against references.</source>
        <translation>Niepewność obliczona z precyzji pośredniej i obciążenia względem wartości odniesienia.</translation>
    </message>
    <message>
        <source>usual</source>
        <translation>standardowy</translation>
    </message>
    <message>
        <source>A table with nothing measured yet, a budget with no inputs, and an input that the model did not use stopped their step with an error.</source>
        <translation>Tabela bez pomiarów, budżet bez wielkości wejściowych i wielkość nieużywana w modelu powodowały przerwanie etapu z błędem.</translation>
    </message>
    <message>
        <source>What is measured, what will be determined, and the criteria that it must meet.</source>
        <translation>Co jest mierzone, które cechy będą wyznaczone i jakie kryteria mają spełnić.</translation>
    </message>
    <message>
        <source>A block for each level, with a row for each day or other series. Or paste one column per series, with its heading.</source>
        <translation>Blok dla każdego poziomu, a w nim wiersz dla każdego dnia lub innej serii. Można też wkleić serie w kolumnach, z nagłówkami.</translation>
    </message>
    <message>
        <source>Levels of precision</source>
        <translation>Poziomy oceny precyzji</translation>
    </message>
    <message>
        <source>Days, or other series</source>
        <translation>Liczba dni lub innych serii</translation>
    </message>
    <message>
        <source>How much results scatter within a series, and from day to day.</source>
        <translation>Jak duży jest rozrzut wyników w serii i między dniami.</translation>
    </message>
    <message>
        <source>Range from</source>
        <translation>Zakres od</translation>
    </message>
    <message>
        <source>Range up to</source>
        <translation>Zakres do</translation>
    </message>
    <message>
        <source>Between which levels the other steps show the method to work.</source>
        <translation>W jakim zakresie pozostałe etapy potwierdzają działanie metody.</translation>
    </message>
    <message>
        <source>Whether the method is fit for its intended use, and what is left to do.</source>
        <translation>Czy metoda jest właściwa do zamierzonego zastosowania i co zostało do zrobienia.</translation>
    </message>
    <message>
        <source>The plan asks for less than is usual: “%1” is %2, not %3.</source>
        <translation>Wymagania planu są niższe niż zwykle: „%1” wynosi %2 zamiast %3.</translation>
    </message>
    <message>
        <source>Whether small changes to the method change the result.</source>
        <translation>Czy drobne zmiany w metodzie wpływają na wynik.</translation>
    </message>
    <message>
        <source>Whether other substances in the sample change the result.</source>
        <translation>Czy inne składniki próbki wpływają na wynik.</translation>
    </message>
    <message>
        <source>For each material: the reference value or the amount added, its standard uncertainty, and one result to a row. Right-click to add columns for U and k, or for a mean, s and n.</source>
        <translation>Dla każdego materiału: wartość odniesienia lub dodatek, niepewność standardowa i po jednym wyniku w wierszu. Prawym przyciskiem myszy dodasz kolumny U i k albo średniej, s i n.</translation>
    </message>
    <message>
        <source>Reference values or amounts added</source>
        <translation>Wartości odniesienia lub dodatki</translation>
    </message>
    <message>
        <source>Whether results agree with a reference value, and whether to correct them.</source>
        <translation>Czy wyniki zgadzają się z wartością odniesienia i czy trzeba je korygować.</translation>
    </message>
    <message>
        <source>Where no calculation is possible, list each source with an estimate and how it is controlled.</source>
        <translation>Gdy obliczenia nie są możliwe, wymień źródła niepewności, oszacuj każde i podaj sposób nadzoru.</translation>
    </message>
    <message>
        <source>Limit in the product</source>
        <translation>Wartość dopuszczalna</translation>
    </message>
    <message>
        <source>Which uncertainty is reported, and whether it meets its target.</source>
        <translation>Którą niepewność się podaje i czy nie przekracza ona wartości docelowej.</translation>
    </message>
    <message>
        <source>Bench sheet</source>
        <translation>Karta pomiarów</translation>
    </message>
    <message>
        <source>Enter or import the data.</source>
        <translation>Wpisz lub zaimportuj dane.</translation>
    </message>
    <message>
        <source>It follows from the other steps, once they have data.</source>
        <translation>Wynik pojawi się po wprowadzeniu danych w pozostałych etapach.</translation>
    </message>
    <message>
        <source>A criterion is not met. Find the cause and measure again, or accept the deviation with a justification.</source>
        <translation>Kryterium nie jest spełnione. Znajdź przyczynę i powtórz pomiary albo zaakceptuj odstępstwo z uzasadnieniem.</translation>
    </message>
    <message>
        <source>Set a criterion to judge by.</source>
        <translation>Ustal kryterium oceny.</translation>
    </message>
    <message>
        <source>Choose the characteristics to determine.</source>
        <translation>Wybierz cechy do wyznaczenia.</translation>
    </message>
    <message>
        <source>For medicines: fewer replicates, with selectivity and robustness.</source>
        <translation>Dla leków: mniej powtórzeń, z selektywnością i odpornością.</translation>
    </message>
    <message>
        <source>tables laid out</source>
        <translation>przygotowano tabele</translation>
    </message>
    <message>
        <source>The heading “%1” is none of this table&apos;s, or stands twice. Paste the block without its headings, in the table&apos;s order.</source>
        <translation>Nagłówka „%1” nie ma w tej tabeli albo występuje on dwa razy. Wklej blok bez nagłówków, w kolejności kolumn tabeli.</translation>
    </message>
    <message>
        <source>Row %1 of the block has no analyte&apos;s name, or repeats one.</source>
        <translation>W wierszu %1 bloku brakuje nazwy analitu albo nazwa się powtarza.</translation>
    </message>
    <message>
        <source>The block has more rows than there are analytes. Paste it with their names.</source>
        <translation>Blok ma więcej wierszy, niż jest analitów. Wklej go razem z ich nazwami.</translation>
    </message>
    <message>
        <source>advice: none</source>
        <translation>bez uwag</translation>
    </message>
    <message>
        <source>advice: look into it</source>
        <translation>warto sprawdzić</translation>
    </message>
    <message>
        <source>advice: undecided</source>
        <translation>nie rozstrzygnięto</translation>
    </message>
    <message>
        <source>Advice, which does not decide</source>
        <translation>Testy pomocnicze (nie decydują o ocenie)</translation>
    </message>
    <message>
        <source>Not met</source>
        <translation>Nie spełnia</translation>
    </message>
    <message>
        <source>Written: %1</source>
        <translation>Zapisano: %1</translation>
    </message>
    <message numerus="yes">
        <source>Imported for %n analyte(s). %1.</source>
        <translation>
            <numerusform>Zaimportowano dane dla %n analitu. %1.</numerusform>
            <numerusform>Zaimportowano dane dla %n analitów. %1.</numerusform>
            <numerusform>Zaimportowano dane dla %n analitów. %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>This sheet has no results yet, and is left out.</source>
        <translation>W tym arkuszu nie ma jeszcze wyników, więc zostaje pominięty.</translation>
    </message>
    <message>
        <source>The block has an empty row. Paste it with the analytes&apos; names.</source>
        <translation>Blok zawiera pusty wiersz. Wklej go razem z nazwami analitów.</translation>
    </message>
    <message>
        <source>Tick what will be determined. Set its criteria before you measure: later, a change takes a reason.</source>
        <translation>Zaznacz cechy do wyznaczenia. Ustal kryteria przed pomiarami: późniejsza zmiana wymaga podania powodu.</translation>
    </message>
    <message>
        <source>The tables are laid out. Those that have data stay as they are.</source>
        <translation>Tabele są przygotowane. Te, w których były dane, pozostały bez zmian.</translation>
    </message>
    <message>
        <source>The tables are laid out already, or have data.</source>
        <translation>Tabele są już przygotowane albo zawierają dane.</translation>
    </message>
    <message>
        <source>Workbook to fill in</source>
        <translation>Skoroszyt do wypełnienia</translation>
    </message>
    <message>
        <source>Written: %1. Fill it in, then import it.</source>
        <translation>Zapisano: %1. Wypełnij ten plik, a potem go zaimportuj.</translation>
    </message>
    <message>
        <source>Make the empty tables</source>
        <translation>Przygotuj puste tabele</translation>
    </message>
    <message>
        <source>Bench sheet…</source>
        <translation>Karta pomiarów…</translation>
    </message>
    <message>
        <source>Workbook to fill in…</source>
        <translation>Skoroszyt do wypełnienia…</translation>
    </message>
    <message>
        <source>One row for each analyte. Type a name in the last row to add one, or paste a block from a spreadsheet.</source>
        <translation>Jeden wiersz na analit. Aby dodać analit, wpisz nazwę w ostatnim wierszu albo wklej blok z arkusza.</translation>
    </message>
    <message>
        <source>Analytes</source>
        <translation>Anality</translation>
    </message>
    <message>
        <source>Design of the work</source>
        <translation>Układ pomiarów</translation>
    </message>
    <message>
        <source>Safeguards</source>
        <translation>Zabezpieczenia</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Pokaż</translation>
    </message>
    <message>
        <source>not in the model</source>
        <translation>poza modelem</translation>
    </message>
    <message>
        <source>The model, inputs and settings replace the budget of each analyte that is ticked. Readings were measured for this analyte, and are not copied.</source>
        <translation>Model, wielkości wejściowe i ustawienia zastąpią budżet każdego zaznaczonego analitu. Odczyty dotyczą tylko tego analitu, więc nie są kopiowane.</translation>
    </message>
    <message numerus="yes">
        <source>The budget was copied to %n analyte(s).</source>
        <translation>
            <numerusform>Skopiowano budżet do %n analitu.</numerusform>
            <numerusform>Skopiowano budżet do %n analitów.</numerusform>
            <numerusform>Skopiowano budżet do %n analitów.</numerusform>
        </translation>
    </message>
    <message>
        <source>Go to the cell</source>
        <translation>Przejdź do komórki</translation>
    </message>
    <message numerus="yes">
        <source>The figures below are provisional: they leave out %n bad cell(s).</source>
        <translation>
            <numerusform>Poniższe wyniki są wstępne: pominięto %n błędną komórkę.</numerusform>
            <numerusform>Poniższe wyniki są wstępne: pominięto %n błędne komórki.</numerusform>
            <numerusform>Poniższe wyniki są wstępne: pominięto %n błędnych komórek.</numerusform>
        </translation>
    </message>
    <message>
        <source>Exclude…</source>
        <translation>Wyklucz…</translation>
    </message>
    <message>
        <source>Needed</source>
        <translation>Wymagane</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Opcje</translation>
    </message>
    <message>
        <source>Further criteria</source>
        <translation>Pozostałe kryteria</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Conclusion</source>
        <translation>Podsumowanie</translation>
    </message>
    <message>
        <source>Characteristics</source>
        <translation>Cechy metody</translation>
    </message>
    <message>
        <source>%1: this analyte has %2, and the common value is %3.</source>
        <translation>%1: dla tego analitu ustawiono %2, a wartość wspólna to %3.</translation>
    </message>
    <message>
        <source>Take the common value</source>
        <translation>Przyjmij wartość wspólną</translation>
    </message>
    <message>
        <source>Give this one to all</source>
        <translation>Ustaw tę wartość dla wszystkich</translation>
    </message>
    <message>
        <source>Read the reservations, then sign the study.</source>
        <translation>Przeczytaj zastrzeżenia, a potem podpisz opracowanie.</translation>
    </message>
    <message>
        <source>Sign as prepared…</source>
        <translation>Podpisz jako opracowane…</translation>
    </message>
    <message>
        <source>The study is approved. Print its dossier for the records.</source>
        <translation>Opracowanie jest zatwierdzone. Wydrukuj dokumentację do akt.</translation>
    </message>
    <message>
        <source>Dossier…</source>
        <translation>Dokumentacja…</translation>
    </message>
    <message>
        <source>The study waits for a manager.</source>
        <translation>Opracowanie czeka na decyzję kierownika.</translation>
    </message>
    <message>
        <source>Approve…</source>
        <translation>Zatwierdź…</translation>
    </message>
    <message>
        <source>Justify…</source>
        <translation>Uzasadnij…</translation>
    </message>
    <message>
        <source>This analyte is done, but others are not.</source>
        <translation>Ten analit jest gotowy, ale inne jeszcze nie.</translation>
    </message>
    <message>
        <source>What to do next</source>
        <translation>Co dalej</translation>
    </message>
    <message>
        <source>The key figures of each analyte, from its poorest level. Double-click one to see its data.</source>
        <translation>Najważniejsze wyniki każdego analitu, z jego najgorszego poziomu. Kliknij wynik dwukrotnie, aby zobaczyć dane.</translation>
    </message>
    <message>
        <source>Who changed what, and when.</source>
        <translation>Kto, co i kiedy zmienił.</translation>
    </message>
    <message>
        <source>Record this in the history, and go on as a draft</source>
        <translation>Odnotuj to w historii i pracuj dalej na wersji roboczej</translation>
    </message>
    <message>
        <source>With that cell empty, its results would belong to “%1” above.</source>
        <translation>Po wyczyszczeniu tej komórki jej wyniki trafiłyby do grupy „%1” powyżej.</translation>
    </message>
    <message>
        <source>Join them to it</source>
        <translation>Dołącz je do tej grupy</translation>
    </message>
    <message numerus="yes">
        <source>This deletes %n measured value(s). If they were really measured, exclude them instead: they then stay on record with your reason.</source>
        <translation>
            <numerusform>Zostanie usunięta %n zmierzona wartość. Wyniki rzeczywistych pomiarów lepiej wykluczyć: pozostaną wtedy w zapisach wraz z powodem.</numerusform>
            <numerusform>Zostaną usunięte %n zmierzone wartości. Wyniki rzeczywistych pomiarów lepiej wykluczyć: pozostaną wtedy w zapisach wraz z powodem.</numerusform>
            <numerusform>Zostanie usuniętych %n zmierzonych wartości. Wyniki rzeczywistych pomiarów lepiej wykluczyć: pozostaną wtedy w zapisach wraz z powodem.</numerusform>
        </translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Usuń</translation>
    </message>
    <message>
        <source>The new level, as its concentration or a name:</source>
        <translation>Nowy poziom (stężenie lub nazwa):</translation>
    </message>
    <message>
        <source>Miara %1
Method validation for ISO/IEC 17025 laboratories.

Free software under the GNU General Public License, version 3 or later, with no warranty. Built with Qt %2. The icons are Bootstrap Icons, under the MIT licence.</source>
        <translation>Miara %1
Walidacja metod dla laboratoriów pracujących według ISO/IEC 17025.

Wolne oprogramowanie na licencji GNU General Public License w wersji 3 lub nowszej, bez gwarancji. Korzysta z Qt %2. Ikony pochodzą z zestawu Bootstrap Icons, na licencji MIT.</translation>
    </message>
    <message>
        <source>Lack-of-fit test</source>
        <translation>Test braku dopasowania</translation>
    </message>
    <message>
        <source>Standard uncertainties</source>
        <translation>Niepewności standardowe</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Składowe niepewności</translation>
    </message>
    <message>
        <source>Combined uncertainty</source>
        <translation>Niepewność złożona</translation>
    </message>
    <message>
        <source>The table already has data. Results of this file that are there already, and would count twice: %1.</source>
        <translation>Tabela zawiera już dane. Liczba wyników z tego pliku, które już w niej są i liczyłyby się podwójnie: %1.</translation>
    </message>
    <message>
        <source>Each block needs its name. Type another, or delete the block&apos;s rows.</source>
        <translation>Każdy blok musi mieć nazwę. Wpisz inną albo usuń wiersze tego bloku.</translation>
    </message>
    <message>
        <source>limit</source>
        <translation>granica</translation>
    </message>
    <message>
        <source>The compact dossier: one table of figures, and a page for each analyte</source>
        <translation>Dokumentacja skrócona: jedna tabela wyników i po stronie na analit</translation>
    </message>
    <message>
        <source>Write an editable copy for Word</source>
        <translation>Zapisz kopię do edycji w programie Word</translation>
    </message>
    <message>
        <source>from the calibration (%3): ȳ_0 = %1, m = %2</source>
        <translation>z kalibracji (%3): ȳ_0 = %1, m = %2</translation>
    </message>
    <message>
        <source>from precision (%3): s_I/x̄ = %1/%2</source>
        <translation>z precyzji (%3): s_I/x̄ = %1/%2</translation>
    </message>
    <message>
        <source>from trueness (%3): R = %1, u(R) = %2</source>
        <translation>z poprawności (%3): R = %1, u(R) = %2</translation>
    </message>
    <message>
        <source>%1 is in no band of the criteria by level.</source>
        <translation>%1 nie należy do żadnego przedziału kryteriów wg poziomu.</translation>
    </message>
    <message>
        <source>Add one, or set a general limit.</source>
        <translation>Dodaj przedział albo ustal kryterium ogólne.</translation>
    </message>
    <message>
        <source>The statement has no conclusion.</source>
        <translation>Oświadczenie nie ma wniosku.</translation>
    </message>
    <message>
        <source>Round %1 passes on E_n alone, yet differs from the assigned value by more than %2.</source>
        <translation>Runda %1 spełnia tylko kryterium E_n, a wynik różni się od wartości przypisanej o więcej niż %2.</translation>
    </message>
    <message>
        <source>Give σ_pt.</source>
        <translation>Podaj σ_pt.</translation>
    </message>
    <message>
        <source>chosen</source>
        <translation>wybrana</translation>
    </message>
    <message>
        <source>So few levels cannot show a bend.</source>
        <translation>Tak mała liczba poziomów nie może ujawnić krzywizny.</translation>
    </message>
    <message>
        <source>Add standards.</source>
        <translation>Dodaj wzorce.</translation>
    </message>
    <message>
        <source>The standards are in %1 and the results in %2.</source>
        <translation>Wzorce są w %1, a wyniki w %2.</translation>
    </message>
    <message>
        <source>Enter the factor from standard to sample, under linearity.</source>
        <translation>W etapie liniowości wpisz przelicznik z wzorca na próbkę.</translation>
    </message>
    <message>
        <source>Intermediate precision is taken from this study&apos;s precision (%1).</source>
        <translation>Precyzja pośrednia pochodzi z oceny precyzji w tym opracowaniu (%1).</translation>
    </message>
    <message>
        <source>Recoveries are taken from this study&apos;s trueness (%1).</source>
        <translation>Odzyski pochodzą z oceny poprawności w tym opracowaniu (%1).</translation>
    </message>
    <message>
        <source>limits: CV_r on the left, CV_I on the right</source>
        <translation>granice: CV_r z lewej, CV_I z prawej</translation>
    </message>
    <message>
        <source>the LOQ (%1)</source>
        <translation>GO (%1)</translation>
    </message>
    <message>
        <source>The response is not proportional over the whole declared range; see %1. This only advises.</source>
        <translation>Sygnał nie jest proporcjonalny w całym deklarowanym zakresie; zobacz %1. To tylko wskazówka.</translation>
    </message>
    <message>
        <source>The standard deviation of a result is not known.</source>
        <translation>Odchylenie standardowe wyniku nie jest znane.</translation>
    </message>
    <message>
        <source>Repeatability is taken from this study&apos;s precision (%1).</source>
        <translation>Powtarzalność pochodzi z oceny precyzji w tym opracowaniu (%1).</translation>
    </message>
    <message>
        <source>The recoveries of this study&apos;s trueness (%1) join those entered here.</source>
        <translation>Do wpisanych tu odzysków dołączono odzyski z badania poprawności (%1).</translation>
    </message>
    <message>
        <source>The recoveries differ more than their uncertainties explain.</source>
        <translation>Odzyski różnią się bardziej, niż wynika z ich niepewności.</translation>
    </message>
    <message>
        <source>Add their spread under Settings.</source>
        <translation>Dodaj ich rozrzut w Ustawieniach.</translation>
    </message>
    <message>
        <source>u(R) is that of the top-down evaluation (%1), which takes s from the study&apos;s precision.</source>
        <translation>u(R) pochodzi z szacowania niepewności z walidacji (%1), które bierze s z badania precyzji.</translation>
    </message>
    <message>
        <source>The standard&apos;s R is not given.</source>
        <translation>Nie podano R z normy.</translation>
    </message>
    <message>
        <source>The prescribed U is not fully stated.</source>
        <translation>Dane o narzuconej U są niepełne.</translation>
    </message>
    <message>
        <source>Evidence for the report</source>
        <translation>Dowody do raportu</translation>
    </message>
    <message>
        <source>These hold for every analyte that has the step, unless its own pages say otherwise.</source>
        <translation>Poniższe zapisy dotyczą każdego analitu objętego danym etapem, o ile na jego stronach nie podano inaczej.</translation>
    </message>
    <message>
        <source>What the analytes share</source>
        <translation>Informacje wspólne dla analitów</translation>
    </message>
    <message>
        <source>In place of the above</source>
        <translation>Zamiast powyższych ustaleń</translation>
    </message>
    <message>
        <source>Exceptions by analyte</source>
        <translation>Wyjątki dla poszczególnych analitów</translation>
    </message>
    <message>
        <source>Only the dossier and the report have a compact form; “%1” has none.</source>
        <translation>Wersję skróconą mają tylko dokumentacja i raport; formularz „%1” jej nie ma.</translation>
    </message>
    <message>
        <source>The signatures below are for the whole dossier.</source>
        <translation>Poniższe podpisy dotyczą całej dokumentacji.</translation>
    </message>
    <message>
        <source>Reserv.</source>
        <comment>short for the number of reservations</comment>
        <translation>Zastrz.</translation>
    </message>
    <message>
        <source>Each figure is that of the analyte&apos;s poorest level. ✗ marks a characteristic that does not meet its criteria, ? one that is incomplete, and – one without data. The criteria and data are on each analyte&apos;s page. Analytes that fail or have reservations of their own come first.</source>
        <translation>Każda wartość pochodzi z najsłabszego poziomu danego analitu. ✗ oznacza cechę, która nie spełnia kryteriów, ? cechę niekompletną, a – brak danych. Kryteria i dane są na stronie każdego analitu. Najpierw podano anality, które nie spełniają kryteriów lub mają własne zastrzeżenia.</translation>
    </message>
    <message>
        <source>below</source>
        <translation>poniżej</translation>
    </message>
    <message>
        <source>Evidence, a page for each analyte</source>
        <translation>Dowody, po stronie na analit</translation>
    </message>
    <message>
        <source>A figure is rounded as its uncertainty allows. The numbers put into formulas keep more digits, so that each result can be recalculated.</source>
        <translation>Wyniki zaokrąglono stosownie do ich niepewności. Liczby podstawione do wzorów mają więcej cyfr, aby każdy wynik można było przeliczyć.</translation>
    </message>
    <message>
        <source>Pages by analyte</source>
        <translation>Strony według analitów</translation>
    </message>
    <message>
        <source>Editable copy: this is not the record. The record&apos;s fingerprint is %1.</source>
        <translation>Kopia do edycji: nie stanowi zapisu. Suma kontrolna zapisu: %1.</translation>
    </message>
    <message>
        <source>printed %1</source>
        <translation>wydrukowano %1</translation>
    </message>
    <message>
        <source>Calculated, but there is no criterion to judge by.</source>
        <translation>Obliczono, ale brak kryterium oceny.</translation>
    </message>
    <message>
        <source>Set one in the plan.</source>
        <translation>Ustal je w planie.</translation>
    </message>
    <message>
        <source>row removed</source>
        <translation>wiersz usunięto</translation>
    </message>
    <message>
        <source>Analytes added</source>
        <translation>Dodano anality</translation>
    </message>
    <message>
        <source>Data entered</source>
        <translation>Wprowadzono dane</translation>
    </message>
    <message numerus="yes">
        <source>%n cell(s)</source>
        <translation>
            <numerusform>%n komórka</numerusform>
            <numerusform>%n komórki</numerusform>
            <numerusform>%n komórek</numerusform>
        </translation>
    </message>
    <message>
        <source>Data: %1; see %2.</source>
        <translation>Dane: %1; zobacz %2.</translation>
    </message>
    <message>
        <source>No criterion is set.</source>
        <translation>Brak kryterium.</translation>
    </message>
    <message>
        <source>required: %1</source>
        <translation>wymagane: %1</translation>
    </message>
    <message>
        <source>Results by level</source>
        <translation>Wyniki według poziomów</translation>
    </message>
    <message>
        <source>Form %2</source>
        <comment>within a sentence; %1 is its title</comment>
        <translation>formularz %2</translation>
    </message>
    <message>
        <source>The compact dossier: a page for each analyte</source>
        <translation>Dokumentacja skrócona: po stronie na analit</translation>
    </message>
    <message>
        <source>Export to Word</source>
        <translation>Eksport do programu Word</translation>
    </message>
    <message>
        <source>Start a control record, add a chart, or show how it stands</source>
        <translation>Załóż dziennik kontroli, dodaj kartę lub pokaż jego stan</translation>
    </message>
    <message>
        <source>Start from this approved study, or follow its revision in force</source>
        <translation>Załóż dla tego zatwierdzonego opracowania lub powiąż z jego obowiązującą rewizją</translation>
    </message>
    <message>
        <source>A reason or a comment</source>
        <translation>Powód lub komentarz</translation>
    </message>
    <message>
        <source>Add a chart; its limits come from the validation unless --sd is given</source>
        <translation>Dodaj kartę; bez --sd jej granice pochodzą z walidacji</translation>
    </message>
    <message>
        <source>Kind of chart</source>
        <translation>Rodzaj karty</translation>
    </message>
    <message>
        <source>Control material</source>
        <translation>Materiał kontrolny</translation>
    </message>
    <message>
        <source>Level of the spike</source>
        <translation>Poziom wzbogacenia</translation>
    </message>
    <message>
        <source>The control sample skips part of the method</source>
        <translation>Próbka kontrolna nie przechodzi przez całą metodę</translation>
    </message>
    <message>
        <source>“%1” must be a whole number above zero.</source>
        <translation>„%1” musi być liczbą całkowitą większą od zera.</translation>
    </message>
    <message>
        <source>Central line</source>
        <translation>Linia centralna</translation>
    </message>
    <message>
        <source>Target for s, or a percentage of the central line</source>
        <translation>Docelowe s lub procent linii centralnej</translation>
    </message>
    <message>
        <source>What --sd gives: s, U for s = U/4, or r for s = r/2.8</source>
        <translation>Co podaje --sd: s, U (s = U/4) lub r (s = r/2,8)</translation>
    </message>
    <message>
        <source>Results in a run</source>
        <translation>Liczba wyników w serii</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Reguły</translation>
    </message>
    <message>
        <source>Lot of the control material</source>
        <translation>Partia materiału kontrolnego</translation>
    </message>
    <message>
        <source>This goes with %1.</source>
        <translation>Ta opcja wymaga %1.</translation>
    </message>
    <message numerus="yes">
        <source>New limits for %n chart(s), signed by %1.</source>
        <translation>
            <numerusform>Nowe granice dla %n karty; podpis: %1.</numerusform>
            <numerusform>Nowe granice dla %n kart; podpis: %1.</numerusform>
            <numerusform>Nowe granice dla %n kart; podpis: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Sign new limits, or a new lot of the control material</source>
        <translation>Podpisz nowe granice lub nową partię materiału kontrolnego</translation>
    </message>
    <message>
        <source>Only this chart; may be repeated</source>
        <translation>Tylko ta karta; można powtórzyć</translation>
    </message>
    <message>
        <source>Take the limits that the present period&apos;s runs call for</source>
        <translation>Przyjmij granice wynikające z serii bieżącego okresu</translation>
    </message>
    <message>
        <source>This is a control record. See %1.</source>
        <translation>To jest dziennik kontroli. Zobacz %1.</translation>
    </message>
    <message>
        <source>Name the study or its control record, and either a table or --value. See %1.</source>
        <translation>Podaj opracowanie lub jego dziennik kontroli oraz tabelę albo --value. Zobacz %1.</translation>
    </message>
    <message>
        <source>One limit cannot serve several analytes. Pick one&apos;s rows with --rows, or use the study&apos;s own limits.</source>
        <translation>Jedna granica nie może dotyczyć kilku analitów. Wybierz wiersze jednego z nich opcją --rows lub użyj granic z opracowania.</translation>
    </message>
    <message>
        <source>Routine results as the test report states them</source>
        <translation>Wyniki rutynowe w postaci do sprawozdania z badań</translation>
    </message>
    <message>
        <source>A result as measured; may be repeated</source>
        <translation>Wynik zmierzony; można powtórzyć</translation>
    </message>
    <message>
        <source>Write a table for a LIMS</source>
        <translation>Zapisz tabelę dla systemu LIMS</translation>
    </message>
    <message>
        <source>Revision %1 is open.</source>
        <translation>Otwarto rewizję %1.</translation>
    </message>
    <message numerus="yes">
        <source>The record has %n signed review(s).</source>
        <translation>
            <numerusform>Dziennik ma %n podpisany przegląd.</numerusform>
            <numerusform>Dziennik ma %n podpisane przeglądy.</numerusform>
            <numerusform>Dziennik ma %n podpisanych przeglądów.</numerusform>
        </translation>
    </message>
    <message>
        <source>Review a control record&apos;s runs, and whether the signed U holds</source>
        <translation>Przegląd serii kontrolnych i aktualności podpisanej U</translation>
    </message>
    <message>
        <source>The first day; that after the last signed review if not given</source>
        <translation>Pierwszy dzień; domyślnie następny po ostatnim podpisanym przeglądzie</translation>
    </message>
    <message>
        <source>The last day</source>
        <translation>Ostatni dzień</translation>
    </message>
    <message>
        <source>Sign the review</source>
        <translation>Podpisz przegląd</translation>
    </message>
    <message>
        <source>Open a new revision of the study with these runs.</source>
        <translation>Otwórz nową rewizję opracowania z tymi seriami.</translation>
    </message>
    <message>
        <source>Print a signed review as it was signed</source>
        <translation>Wydrukuj przegląd w postaci, w jakiej go podpisano</translation>
    </message>
    <message>
        <source>Say in words both what the cause was and what was done.</source>
        <translation>Opisz słowami zarówno przyczynę, jak i podjęte działanie.</translation>
    </message>
    <message>
        <source>No such run is open.</source>
        <translation>Nie ma takiego otwartego sygnału.</translation>
    </message>
    <message>
        <source>There are no results to add.</source>
        <translation>Nie ma wyników do dodania.</translation>
    </message>
    <message>
        <source>Name the record, and at most one table. See %1.</source>
        <translation>Podaj dziennik i najwyżej jedną tabelę. Zobacz %1.</translation>
    </message>
    <message>
        <source>If it is a new run all the same, give --again.</source>
        <translation>Jeśli mimo to jest to nowa seria, podaj --again.</translation>
    </message>
    <message>
        <source>Add runs to a control record, or close an open one</source>
        <translation>Dodaj serie do dziennika kontroli lub zamknij otwarty sygnał</translation>
    </message>
    <message>
        <source>A run&apos;s results, between semicolons; may be repeated</source>
        <translation>Wyniki serii rozdzielone średnikami; można powtórzyć</translation>
    </message>
    <message>
        <source>The run&apos;s date; today if not given</source>
        <translation>Data serii; domyślnie dzisiejsza</translation>
    </message>
    <message>
        <source>The run&apos;s name</source>
        <translation>Oznaczenie serii</translation>
    </message>
    <message>
        <source>The chart, where the table or the remark names none</source>
        <translation>Karta, jeśli tabela lub uwaga jej nie wskazuje</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Uwaga</translation>
    </message>
    <message>
        <source>The cause of the open runs; --chart, --date and --run pick among them</source>
        <translation>Przyczyna otwartych sygnałów; --chart, --date i --run zawężają wybór</translation>
    </message>
    <message>
        <source>Action taken</source>
        <translation>Podjęte działanie</translation>
    </message>
    <message>
        <source>Why a remark that is on record is changed</source>
        <translation>Powód zmiany zapisanej już uwagi</translation>
    </message>
    <message>
        <source>Add a run or a file that equals one on record</source>
        <translation>Dodaj serię lub plik identyczne z już zapisanymi</translation>
    </message>
    <message>
        <source>The order in dates such as 01/02/2027</source>
        <translation>Kolejność w datach takich jak 01/02/2027</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Seria</translation>
    </message>
    <message>
        <source>Control runs</source>
        <translation>Serie kontrolne</translation>
    </message>
    <message>
        <source>One row per run, from the oldest, with its replicates side by side.</source>
        <translation>Jeden wiersz na serię, od najstarszej, z powtórzeniami obok siebie.</translation>
    </message>
    <message>
        <source>Limits and periods</source>
        <translation>Granice i okresy</translation>
    </message>
    <message>
        <source>Earlier runs of that day</source>
        <translation>Wcześniejsze serie z tego dnia</translation>
    </message>
    <message>
        <source>Basis</source>
        <translation>Podstawa</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Powód</translation>
    </message>
    <message>
        <source>Cause, action and notes</source>
        <translation>Przyczyna, działanie i uwagi</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Przyczyna</translation>
    </message>
    <message>
        <source>Figures of the validation</source>
        <translation>Wartości z walidacji</translation>
    </message>
    <message>
        <source>Imported files</source>
        <translation>Zaimportowane pliki</translation>
    </message>
    <message>
        <source>Control record</source>
        <translation>Dziennik kontroli</translation>
    </message>
    <message>
        <source>The study&apos;s fingerprint</source>
        <translation>Suma kontrolna opracowania</translation>
    </message>
    <message>
        <source>The study&apos;s file</source>
        <translation>Plik opracowania</translation>
    </message>
    <message>
        <source>U found in a review may exceed the signed U by, %</source>
        <translation>U z przeglądu może przekraczać podpisaną U o, %</translation>
    </message>
    <message>
        <source>X chart</source>
        <translation>Karta X</translation>
    </message>
    <message>
        <source>Blank chart</source>
        <translation>Karta próbek ślepych</translation>
    </message>
    <message>
        <source>Recovery chart</source>
        <translation>Karta odzysku</translation>
    </message>
    <message>
        <source>Range chart</source>
        <translation>Karta rozstępów</translation>
    </message>
    <message>
        <source>Relative range chart</source>
        <translation>Karta rozstępów względnych</translation>
    </message>
    <message>
        <source>Runs that set the limits; all if not given</source>
        <translation>Liczba serii wyznaczających granice; domyślnie wszystkie</translation>
    </message>
    <message>
        <source>Target for s</source>
        <translation>Docelowe s</translation>
    </message>
    <message>
        <source>The target is given as</source>
        <translation>Wartość docelową podano jako</translation>
    </message>
    <message>
        <source>Nordtest&apos;s rules</source>
        <translation>reguły Nordtest</translation>
    </message>
    <message>
        <source>Nelson&apos;s rules</source>
        <translation>reguły Nelsona</translation>
    </message>
    <message>
        <source>detect</source>
        <translation>wykryj</translation>
    </message>
    <message>
        <source>The day is first</source>
        <translation>Najpierw dzień</translation>
    </message>
    <message>
        <source>The month is first</source>
        <translation>Najpierw miesiąc</translation>
    </message>
    <message>
        <source>Control chart</source>
        <translation>Karta kontrolna</translation>
    </message>
    <message>
        <source>Review of control charts</source>
        <translation>Przegląd kart kontrolnych</translation>
    </message>
    <message numerus="yes">
        <source>%n more run(s) with a result missing or left out.</source>
        <translation>
            <numerusform>Jeszcze %n seria z brakującym lub pominiętym wynikiem.</numerusform>
            <numerusform>Jeszcze %n serie z brakującym lub pominiętym wynikiem.</numerusform>
            <numerusform>Jeszcze %n serii z brakującym lub pominiętym wynikiem.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The limits rest on only %n run(s), where at least %1 are needed. Until then, use a target for s.</source>
        <translation>
            <numerusform>Granice opierają się tylko na %n serii, a potrzeba co najmniej %1. Do tego czasu stosuj docelowe s.</numerusform>
            <numerusform>Granice opierają się tylko na %n seriach, a potrzeba co najmniej %1. Do tego czasu stosuj docelowe s.</numerusform>
            <numerusform>Granice opierają się tylko na %n seriach, a potrzeba co najmniej %1. Do tego czasu stosuj docelowe s.</numerusform>
        </translation>
    </message>
    <message>
        <source>The limits are provisional until they rest on %1 runs.</source>
        <translation>Granice są tymczasowe, dopóki nie opierają się na %1 seriach.</translation>
    </message>
    <message>
        <source>A result is excluded, so the run counts in no statistic.</source>
        <translation>Wynik wykluczono, więc seria nie wchodzi do statystyk.</translation>
    </message>
    <message>
        <source>There is no measured value, so the run is not judged. Enter blanks as read, also when negative.</source>
        <translation>Brak wartości zmierzonej, więc serii nie oceniono. Wyniki próbek ślepych wpisuj tak, jak je odczytano, także ujemne.</translation>
    </message>
    <message>
        <source>The mean is not above zero, so there is no relative range.</source>
        <translation>Średnia nie jest dodatnia, więc nie ma rozstępu względnego.</translation>
    </message>
    <message>
        <source>A replicate is missing: %1 of %2 results.</source>
        <translation>Brakuje powtórzenia: jest %1 z %2 wyników.</translation>
    </message>
    <message>
        <source>There are %1 results, where the other runs have %2.</source>
        <translation>Liczba wyników to %1, a w pozostałych seriach %2.</translation>
    </message>
    <message>
        <source>The run is kept, but its range is not judged.</source>
        <translation>Serię zachowano, ale jej rozstępu nie oceniono.</translation>
    </message>
    <message>
        <source>The run is judged by the results that it has.</source>
        <translation>Serię oceniono na podstawie dostępnych wyników.</translation>
    </message>
    <message>
        <source>A range needs at least two results in a run. Give the replicates the same run or date.</source>
        <translation>Rozstęp wymaga co najmniej dwóch wyników w serii. Nadaj powtórzeniom tę samą serię lub datę.</translation>
    </message>
    <message>
        <source>The baseline must be from 2 runs to all %1 of them.</source>
        <translation>Liczba serii wyznaczających granice musi wynosić od 2 do %1.</translation>
    </message>
    <message>
        <source>Limits need at least two runs, and should have %1. Until then, give a target for s.</source>
        <translation>Granice wymagają co najmniej dwóch serii, a zaleca się %1. Do tego czasu podaj docelowe s.</translation>
    </message>
    <message>
        <source>The limits of period %1 cannot be read.</source>
        <translation>Nie można odczytać granic okresu %1.</translation>
    </message>
    <message>
        <source>A run has at least one result, and on a range chart from 2 to %1.</source>
        <translation>Seria ma co najmniej jeden wynik, a na karcie rozstępów od 2 do %1.</translation>
    </message>
    <message>
        <source>A range chart&apos;s centre is d_2·s. Give either the centre or s.</source>
        <translation>Linia centralna karty rozstępów to d_2·s. Podaj albo linię centralną, albo s.</translation>
    </message>
    <message>
        <source>A percentage suits a chart of relative ranges. Here, give s in the result&apos;s unit.</source>
        <translation>Procent pasuje do karty rozstępów względnych. Tutaj podaj s w jednostce wyniku.</translation>
    </message>
    <message>
        <source>Limits need a central line and s.</source>
        <translation>Do wyznaczenia granic potrzebne są linia centralna i s.</translation>
    </message>
    <message>
        <source>s = 0 gives no limits. It must be above zero.</source>
        <translation>s = 0 nie wyznacza granic. Musi być większe od zera.</translation>
    </message>
    <message>
        <source>central line</source>
        <translation>linia centralna</translation>
    </message>
    <message>
        <source>warning limit</source>
        <translation>granica ostrzegawcza</translation>
    </message>
    <message>
        <source>action limit</source>
        <translation>granica działania</translation>
    </message>
    <message>
        <source>Range of a run</source>
        <translation>Rozstęp serii</translation>
    </message>
    <message>
        <source>note or action</source>
        <translation>uwaga lub działanie</translation>
    </message>
    <message>
        <source>new period</source>
        <translation>nowy okres</translation>
    </message>
    <message>
        <source>Two runs of one day need different names.</source>
        <translation>Dwie serie z jednego dnia muszą mieć różne oznaczenia.</translation>
    </message>
    <message>
        <source>Rows that stand apart but name the same run were taken as its replicates.</source>
        <translation>Niesąsiadujące wiersze z tym samym oznaczeniem serii przyjęto jako jej powtórzenia.</translation>
    </message>
    <message>
        <source>The runs were not in order, and were sorted by their numbers.</source>
        <translation>Serie nie były uporządkowane, więc posortowano je według numerów.</translation>
    </message>
    <message>
        <source>The date %1 is out of order: it follows %2. Correct it, or sort the runs from the oldest.</source>
        <translation>Data %1 jest poza kolejnością: następuje po %2. Popraw ją lub posortuj serie od najstarszej.</translation>
    </message>
    <message>
        <source>Run %1</source>
        <translation>Seria %1</translation>
    </message>
    <message>
        <source>Fewer than %1 runs cannot show whether the limits should change. They stay.</source>
        <translation>Mniej niż %1 serii nie wystarcza, by ocenić potrzebę zmiany granic. Granice pozostają.</translation>
    </message>
    <message>
        <source>Proposed limits: central line %1, s = %2.</source>
        <translation>Proponowane granice: linia centralna %1, s = %2.</translation>
    </message>
    <message>
        <source>The limits should stay as they are.</source>
        <translation>Granice powinny pozostać bez zmian.</translation>
    </message>
    <message>
        <source>Move the central line only if the cause of the shift is known.</source>
        <translation>Linię centralną zmieniaj tylko wtedy, gdy przyczyna przesunięcia jest znana.</translation>
    </message>
    <message>
        <source>A shift under %1·s needs no action.</source>
        <translation>Przesunięcie mniejsze niż %1·s nie wymaga działania.</translation>
    </message>
    <message>
        <source>These limits come from a target, which may stay whatever the runs show.</source>
        <translation>Te granice wynikają z wartości docelowej, która może pozostać niezależnie od wyników serii.</translation>
    </message>
    <message>
        <source>beyond an action limit</source>
        <translation>poza granicą działania</translation>
    </message>
    <message>
        <source>two of three runs beyond a warning limit, on one side</source>
        <translation>dwie z trzech serii poza granicą ostrzegawczą, po tej samej stronie</translation>
    </message>
    <message>
        <source>beyond a warning limit</source>
        <translation>poza granicą ostrzegawczą</translation>
    </message>
    <message>
        <source>seven runs that all rise or all fall</source>
        <translation>siedem kolejnych serii rosnących lub malejących</translation>
    </message>
    <message>
        <source>ten of eleven runs on one side of the central line</source>
        <translation>dziesięć z jedenastu serii po jednej stronie linii centralnej</translation>
    </message>
    <message>
        <source>Nelson 1: beyond 3s</source>
        <translation>Nelson 1: poza 3s</translation>
    </message>
    <message>
        <source>Nelson 2: nine runs on one side</source>
        <translation>Nelson 2: dziewięć serii po jednej stronie</translation>
    </message>
    <message>
        <source>Nelson 3: six runs that rise or fall</source>
        <translation>Nelson 3: sześć serii rosnących lub malejących</translation>
    </message>
    <message>
        <source>Nelson 4: fourteen runs that alternate</source>
        <translation>Nelson 4: czternaście serii na przemian rosnących i malejących</translation>
    </message>
    <message>
        <source>Nelson 5: two of three beyond 2s, on one side</source>
        <translation>Nelson 5: dwie z trzech poza 2s, po tej samej stronie</translation>
    </message>
    <message>
        <source>Nelson 6: four of five beyond 1s, on one side</source>
        <translation>Nelson 6: cztery z pięciu poza 1s, po tej samej stronie</translation>
    </message>
    <message>
        <source>Nelson 7: fifteen runs within 1s</source>
        <translation>Nelson 7: piętnaście serii w granicach 1s</translation>
    </message>
    <message>
        <source>Nelson 8: eight runs beyond 1s, on both sides</source>
        <translation>Nelson 8: osiem serii poza 1s, po obu stronach</translation>
    </message>
    <message>
        <source>in control</source>
        <translation>pod kontrolą</translation>
    </message>
    <message>
        <source>look into it</source>
        <translation>do wyjaśnienia</translation>
    </message>
    <message>
        <source>do not report</source>
        <translation>nie wydawać wyników</translation>
    </message>
    <message>
        <source>not judged</source>
        <translation>bez oceny</translation>
    </message>
    <message>
        <source>Out of control, do not report</source>
        <translation>Poza kontrolą, nie wydawać wyników</translation>
    </message>
    <message>
        <source>Report, and look into it</source>
        <translation>Wyniki można wydać, ale trzeba to wyjaśnić</translation>
    </message>
    <message>
        <source>In control</source>
        <translation>Pod kontrolą</translation>
    </message>
    <message>
        <source>Not judged</source>
        <translation>Bez oceny</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Ocena</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Reguła</translation>
    </message>
    <message>
        <source>OPEN: cause and action are not recorded.</source>
        <translation>OTWARTY: nie zapisano przyczyny i działania.</translation>
    </message>
    <message>
        <source>Cause: %1</source>
        <translation>Przyczyna: %1</translation>
    </message>
    <message>
        <source>Action: %1</source>
        <translation>Działanie: %1</translation>
    </message>
    <message>
        <source>Warning limits</source>
        <translation>Granice ostrzegawcze</translation>
    </message>
    <message>
        <source>Action limits</source>
        <translation>Granice działania</translation>
    </message>
    <message numerus="yes">
        <source>%n run(s)</source>
        <translation>
            <numerusform>%n seria</numerusform>
            <numerusform>%n serie</numerusform>
            <numerusform>%n serii</numerusform>
        </translation>
    </message>
    <message>
        <source>a target</source>
        <translation>wartość docelowa</translation>
    </message>
    <message>
        <source>reference value %1</source>
        <translation>wartość odniesienia %1</translation>
    </message>
    <message numerus="yes">
        <source>%n replicate(s)</source>
        <translation>
            <numerusform>%n powtórzenie</numerusform>
            <numerusform>%n powtórzenia</numerusform>
            <numerusform>%n powtórzeń</numerusform>
        </translation>
    </message>
    <message>
        <source>lot %1</source>
        <translation>partia %1</translation>
    </message>
    <message>
        <source>Behind the limits</source>
        <translation>Podstawa granic</translation>
    </message>
    <message>
        <source>Runs under review</source>
        <translation>Serie objęte przeglądem</translation>
    </message>
    <message>
        <source>Spread unchanged (F test)</source>
        <translation>Rozrzut bez zmian (test F)</translation>
    </message>
    <message>
        <source>The spread has grown.</source>
        <translation>Rozrzut wzrósł.</translation>
    </message>
    <message>
        <source>The spread has fallen.</source>
        <translation>Rozrzut zmalał.</translation>
    </message>
    <message>
        <source>Mean unchanged (t test)</source>
        <translation>Średnia bez zmian (test t)</translation>
    </message>
    <message>
        <source>The mean has moved by %1·s.</source>
        <translation>Średnia przesunęła się o %1·s.</translation>
    </message>
    <message numerus="yes">
        <source>%n run(s) beyond 4s left out of these tests.</source>
        <translation>
            <numerusform>W tych testach pominięto %n serię poza 4s.</numerusform>
            <numerusform>W tych testach pominięto %n serie poza 4s.</numerusform>
            <numerusform>W tych testach pominięto %n serii poza 4s.</numerusform>
        </translation>
    </message>
    <message>
        <source>No run is out of control.</source>
        <translation>Żadna seria nie jest poza kontrolą.</translation>
    </message>
    <message>
        <source>Runs out of control: %1 of %2.</source>
        <translation>Serie poza kontrolą: %1 z %2.</translation>
    </message>
    <message>
        <source>The last run: %1.</source>
        <translation>Ostatnia seria: %1.</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Sygnały</translation>
    </message>
    <message>
        <source>Review of the limits</source>
        <translation>Przegląd granic</translation>
    </message>
    <message>
        <source>The date %1 is out of order: the chart already has a run of %2.</source>
        <translation>Data %1 jest poza kolejnością: karta ma już serię z dnia %2.</translation>
    </message>
    <message>
        <source>Run %1 of %2 is already on record, with other results.</source>
        <translation>Seria %1 z dnia %2 jest już zapisana, z innymi wynikami.</translation>
    </message>
    <message>
        <source>The date %1 is in the future.</source>
        <translation>Data %1 jest w przyszłości.</translation>
    </message>
    <message>
        <source>The run of %1 has %2 results, but the limits are for %3.</source>
        <translation>Liczba wyników w serii z dnia %1 to %2, a granice wyznaczono dla %3.</translation>
    </message>
    <message>
        <source>This file was already imported on %1, as “%2”.</source>
        <translation>Ten plik zaimportowano już %1, jako „%2”.</translation>
    </message>
    <message numerus="yes">
        <source>%n run(s) already on record, with the same date and results, and not added again.</source>
        <translation>
            <numerusform>%n seria jest już zapisana, z tą samą datą i wynikami; nie dodano jej ponownie.</numerusform>
            <numerusform>%n serie są już zapisane, z tą samą datą i wynikami; nie dodano ich ponownie.</numerusform>
            <numerusform>%n serii jest już zapisanych, z tą samą datą i wynikami; nie dodano ich ponownie.</numerusform>
        </translation>
    </message>
    <message>
        <source>The record has no chart for: %1.</source>
        <translation>Dziennik nie ma karty dla: %1.</translation>
    </message>
    <message>
        <source>The last control run, %1, is out of control.</source>
        <translation>Ostatnia seria kontrolna, %1, jest poza kontrolą.</translation>
    </message>
    <message>
        <source>The last control run, %1, gave no measured value.</source>
        <translation>Ostatnia seria kontrolna, %1, nie dała wartości zmierzonej.</translation>
    </message>
    <message>
        <source>The run of %1 is out of control, and its cause and the action taken are not recorded.</source>
        <translation>Seria z dnia %1 jest poza kontrolą, a nie zapisano przyczyny i podjętego działania.</translation>
    </message>
    <message numerus="yes">
        <source>%n open signal(s)</source>
        <translation>
            <numerusform>%n otwarty sygnał</numerusform>
            <numerusform>%n otwarte sygnały</numerusform>
            <numerusform>%n otwartych sygnałów</numerusform>
        </translation>
    </message>
    <message>
        <source>no runs yet</source>
        <translation>brak serii</translation>
    </message>
    <message>
        <source>Do not report: %1. Find the cause, record the action taken, and run the control again.</source>
        <translation>Nie wydawać wyników: %1. Ustal przyczynę, zapisz podjęte działanie i powtórz próbkę kontrolną.</translation>
    </message>
    <message>
        <source>Look into it: %1.</source>
        <translation>Do wyjaśnienia: %1.</translation>
    </message>
    <message>
        <source>There are no runs yet.</source>
        <translation>Nie ma jeszcze żadnych serii.</translation>
    </message>
    <message>
        <source>In control, with no open signals.</source>
        <translation>Pod kontrolą, bez otwartych sygnałów.</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Karta</translation>
    </message>
    <message>
        <source>Last run</source>
        <translation>Ostatnia seria</translation>
    </message>
    <message numerus="yes">
        <source>%n more run(s) with a signal.</source>
        <translation>
            <numerusform>Jeszcze %n seria z sygnałem.</numerusform>
            <numerusform>Jeszcze %n serie z sygnałem.</numerusform>
            <numerusform>Jeszcze %n serii z sygnałem.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n new run(s) in control.</source>
        <translation>
            <numerusform>%n nowa seria pod kontrolą.</numerusform>
            <numerusform>%n nowe serie pod kontrolą.</numerusform>
            <numerusform>%n nowych serii pod kontrolą.</numerusform>
        </translation>
    </message>
    <message>
        <source>A new chart needs a name, and one set of limits.</source>
        <translation>Nowa karta musi mieć nazwę i jeden zestaw granic.</translation>
    </message>
    <message>
        <source>The record already has a chart named “%1”.</source>
        <translation>Dziennik ma już kartę o nazwie „%1”.</translation>
    </message>
    <message>
        <source>The study has no intermediate precision to set limits by.</source>
        <translation>W opracowaniu nie ma precyzji pośredniej, z której można wyznaczyć granice.</translation>
    </message>
    <message>
        <source>%1 gets no chart. %2</source>
        <translation>Nie założono karty dla: %1. %2</translation>
    </message>
    <message>
        <source>A control record needs the date of each run, and the table has none.</source>
        <translation>Dziennik kontroli wymaga daty każdej serii, a w tabeli nie ma dat.</translation>
    </message>
    <message>
        <source>This record watches study %1, not %2.</source>
        <translation>Ten dziennik dotyczy opracowania %1, a nie %2.</translation>
    </message>
    <message>
        <source>The chart “%1” is in “%2”, and the study in “%3”.</source>
        <translation>Karta „%1” ma jednostkę „%2”, a opracowanie „%3”.</translation>
    </message>
    <message>
        <source>This is a validation study, not a control record.</source>
        <translation>To jest opracowanie walidacji, a nie dziennik kontroli.</translation>
    </message>
    <message>
        <source>No chart gets new limits.</source>
        <translation>Żadna karta nie otrzymuje nowych granic.</translation>
    </message>
    <message>
        <source>%1: new limits cannot begin before %2, because earlier runs keep the limits of their day.</source>
        <translation>%1: nowe granice nie mogą obowiązywać przed %2, bo wcześniejsze serie zachowują granice ze swojego dnia.</translation>
    </message>
    <message>
        <source>The review of %1 to %2</source>
        <translation>Przegląd za okres od %1 do %2</translation>
    </message>
    <message>
        <source>%1 was calculated again, with no difference. Its fingerprint is %2.</source>
        <translation>%1 przeliczono ponownie, bez różnic. Jego suma kontrolna to %2.</translation>
    </message>
    <message>
        <source>The record&apos;s data are not those that its history gives.</source>
        <translation>Dane dziennika nie zgadzają się z jego historią.</translation>
    </message>
    <message>
        <source>Entry %1 of the history changes limits without a signature.</source>
        <translation>Wpis %1 w historii zmienia granice bez podpisu.</translation>
    </message>
    <message>
        <source>Control record %1</source>
        <translation>Dziennik kontroli %1</translation>
    </message>
    <message>
        <source>control record</source>
        <translation>dziennik kontroli</translation>
    </message>
    <message>
        <source>Entry %1: %2 by %3 on %4, key %5.</source>
        <translation>Wpis %1: %2; %3, %4, klucz %5.</translation>
    </message>
    <message numerus="yes">
        <source>No signature covers the last %n entry(s) of the history yet.</source>
        <translation>
            <numerusform>Ostatniego wpisu w historii (%n) nie obejmuje jeszcze żaden podpis.</numerusform>
            <numerusform>Ostatnich %n wpisów w historii nie obejmuje jeszcze żaden podpis.</numerusform>
            <numerusform>Ostatnich %n wpisów w historii nie obejmuje jeszcze żaden podpis.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n out-of-control run(s) with no cause and action on record.</source>
        <translation>
            <numerusform>%n seria poza kontrolą bez zapisanej przyczyny i działania.</numerusform>
            <numerusform>%n serie poza kontrolą bez zapisanej przyczyny i działania.</numerusform>
            <numerusform>%n serii poza kontrolą bez zapisanej przyczyny i działania.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n run(s) with an excluded result left out of the statistics.</source>
        <translation>
            <numerusform>W statystykach pominięto %n serię z wykluczonym wynikiem.</numerusform>
            <numerusform>W statystykach pominięto %n serie z wykluczonym wynikiem.</numerusform>
            <numerusform>W statystykach pominięto %n serii z wykluczonym wynikiem.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Only %n run(s) from %1 to %2, where a review needs %3.</source>
        <translation>
            <numerusform>Tylko %n seria od %1 do %2, a przegląd wymaga %3.</numerusform>
            <numerusform>Tylko %n serie od %1 do %2, a przegląd wymaga %3.</numerusform>
            <numerusform>Tylko %n serii od %1 do %2, a przegląd wymaga %3.</numerusform>
        </translation>
    </message>
    <message>
        <source>There is no run from %1 to %2.</source>
        <translation>Od %1 do %2 nie ma żadnej serii.</translation>
    </message>
    <message>
        <source>holds</source>
        <translation>potwierdzona</translation>
    </message>
    <message>
        <source>does not hold</source>
        <translation>przekroczona</translation>
    </message>
    <message>
        <source>cannot be told</source>
        <translation>nierozstrzygnięte</translation>
    </message>
    <message>
        <source>The signed U still holds.</source>
        <translation>Podpisana niepewność U jest nadal aktualna.</translation>
    </message>
    <message>
        <source>The signed U no longer holds for: %1. Revise the study.</source>
        <translation>Podpisana niepewność U nie jest już aktualna dla: %1. Otwórz nową rewizję opracowania.</translation>
    </message>
    <message>
        <source>The runs cannot tell whether the signed U holds for: %1.</source>
        <translation>Serie nie rozstrzygają, czy podpisana niepewność U jest aktualna dla: %1.</translation>
    </message>
    <message>
        <source>The target U is met.</source>
        <translation>Niepewność docelowa jest dotrzymana.</translation>
    </message>
    <message>
        <source>The target U is not met for: %1.</source>
        <translation>Niepewność docelowa nie jest dotrzymana dla: %1.</translation>
    </message>
    <message>
        <source>The runs cannot tell whether the target U is met for: %1.</source>
        <translation>Serie nie rozstrzygają, czy niepewność docelowa jest dotrzymana dla: %1.</translation>
    </message>
    <message>
        <source>There is no signed U to set these runs against.</source>
        <translation>Nie ma podpisanej niepewności U, z którą można porównać te serie.</translation>
    </message>
    <message>
        <source>Out of control</source>
        <translation>Poza kontrolą</translation>
    </message>
    <message>
        <source>Limits of the chart</source>
        <translation>Granice karty</translation>
    </message>
    <message>
        <source>U found</source>
        <translation>Stwierdzona U</translation>
    </message>
    <message>
        <source>Signed U</source>
        <translation>Podpisana U</translation>
    </message>
    <message>
        <source>new ones proposed</source>
        <translation>proponowane nowe</translation>
    </message>
    <message>
        <source>stay</source>
        <translation>bez zmian</translation>
    </message>
    <message>
        <source>Nothing tells the bias: the control material has no reference value.</source>
        <translation>Nie można ocenić obciążenia: materiał kontrolny nie ma wartości odniesienia.</translation>
    </message>
    <message>
        <source>What the signed U holds besides precision, u_0</source>
        <translation>Składowe podpisanej U inne niż precyzja, u_0</translation>
    </message>
    <message>
        <source>Chance, or what the control sample leaves out, may explain the difference.</source>
        <translation>Różnica może wynikać z przypadku lub z etapów, które próbka kontrolna pomija.</translation>
    </message>
    <message>
        <source>The signed U, with its allowance</source>
        <translation>Podpisana U z dopuszczalnym zapasem</translation>
    </message>
    <message>
        <source>In these runs</source>
        <translation>W tych seriach</translation>
    </message>
    <message>
        <source>There are no runs in these days.</source>
        <translation>W tym okresie nie ma serii.</translation>
    </message>
    <message>
        <source>Signals and actions</source>
        <translation>Sygnały i działania</translation>
    </message>
    <message>
        <source>Precision, bias and uncertainty</source>
        <translation>Precyzja, obciążenie i niepewność</translation>
    </message>
    <message>
        <source>%1, revision %2, fingerprint %3</source>
        <translation>%1, rewizja %2, suma kontrolna %3</translation>
    </message>
    <message>
        <source>The data in this record are simulated. They are not measurements.</source>
        <translation>Dane w tym dzienniku są symulowane. Nie są wynikami pomiarów.</translation>
    </message>
    <message>
        <source>Reviewed by</source>
        <translation>Przeglądu dokonał(a)</translation>
    </message>
    <message>
        <source>Signed limits</source>
        <translation>Podpisane granice</translation>
    </message>
    <message numerus="yes">
        <source>%n correction(s) to what was on record; the protocol lists them.</source>
        <translation>
            <numerusform>%n poprawka zapisanych danych; wymienia ją protokół.</numerusform>
            <numerusform>%n poprawki zapisanych danych; wymienia je protokół.</numerusform>
            <numerusform>%n poprawek zapisanych danych; wymienia je protokół.</numerusform>
        </translation>
    </message>
    <message>
        <source>Corrections</source>
        <translation>Poprawki</translation>
    </message>
    <message>
        <source>REVIEWED</source>
        <translation>PRZEGLĄD PODPISANY</translation>
    </message>
    <message numerus="yes">
        <source>Precision has the new level “%1”, with %n run(s).</source>
        <translation>
            <numerusform>Precyzja ma nowy poziom „%1” z %n serią.</numerusform>
            <numerusform>Precyzja ma nowy poziom „%1” z %n seriami.</numerusform>
            <numerusform>Precyzja ma nowy poziom „%1” z %n seriami.</numerusform>
        </translation>
    </message>
    <message>
        <source>No X chart has %1 runs under one set of limits in these days that the study does not hold already.</source>
        <translation>Żadna karta X nie ma w tym okresie %1 serii o tych samych granicach, których opracowanie jeszcze nie zawiera.</translation>
    </message>
    <message>
        <source>&lt; %1 (LOQ)</source>
        <translation>&lt; %1 (GO)</translation>
    </message>
    <message>
        <source>&lt; %1 (lower end of the range)</source>
        <translation>&lt; %1 (dolna granica zakresu)</translation>
    </message>
    <message>
        <source>&gt; %1 (upper end of the range)</source>
        <translation>&gt; %1 (górna granica zakresu)</translation>
    </message>
    <message>
        <source>Dilute the sample, and measure it again.</source>
        <translation>Rozcieńcz próbkę i powtórz pomiar.</translation>
    </message>
    <message>
        <source>The study states no LOQ.</source>
        <translation>Opracowanie nie podaje granicy oznaczalności.</translation>
    </message>
    <message>
        <source>Conformity cannot be stated: the limit lies where the method does not measure.</source>
        <translation>Nie można stwierdzić zgodności: wartość graniczna leży poza zakresem metody.</translation>
    </message>
    <message>
        <source>Conforms to %1 (%2).</source>
        <translation>Spełnia wymaganie %1 (%2).</translation>
    </message>
    <message>
        <source>Conforms conditionally to %1 (%2).</source>
        <translation>Warunkowo spełnia wymaganie %1 (%2).</translation>
    </message>
    <message>
        <source>Fails conditionally to conform to %1 (%2).</source>
        <translation>Warunkowo nie spełnia wymagania %1 (%2).</translation>
    </message>
    <message>
        <source>Does not conform to %1 (%2).</source>
        <translation>Nie spełnia wymagania %1 (%2).</translation>
    </message>
    <message>
        <source>The study states no U at this level.</source>
        <translation>Opracowanie nie podaje niepewności U na tym poziomie.</translation>
    </message>
    <message>
        <source>Corrected for recovery: %1 × %2.</source>
        <translation>Wynik skorygowany o odzysk: %1 × %2.</translation>
    </message>
    <message>
        <source>As measured</source>
        <translation>Wynik zmierzony</translation>
    </message>
    <message>
        <source>For the test report</source>
        <translation>Do sprawozdania z badań</translation>
    </message>
    <message>
        <source>Conformity</source>
        <translation>Zgodność</translation>
    </message>
    <message>
        <source>Routine results</source>
        <translation>Wyniki rutynowe</translation>
    </message>
    <message>
        <source>The reference value has no uncertainty on record, and is taken as exact.</source>
        <translation>Nie zapisano niepewności wartości odniesienia, więc przyjęto ją jako dokładną.</translation>
    </message>
    <message>
        <source>s = 0: the results do not vary. They have too few digits to show the precision.</source>
        <translation>s = 0: wyniki się nie różnią. Mają za mało cyfr, by ocenić precyzję.</translation>
    </message>
    <message>
        <source>The control sample skips part of the method, and no range chart of real samples makes up for it. U may be too small.</source>
        <translation>Próbka kontrolna nie przechodzi przez całą metodę, a nie uzupełnia tego karta rozstępów próbek rzeczywistych. U może być zaniżona.</translation>
    </message>
    <message>
        <source>The study did not find the method fit for this analyte.</source>
        <translation>Opracowanie nie wykazało przydatności metody dla tego analitu.</translation>
    </message>
    <message>
        <source>This takes an approved study. The state of study %1 is: %2.</source>
        <translation>Potrzebne jest zatwierdzone opracowanie. Stan opracowania %1: %2.</translation>
    </message>
    <message>
        <source>This control record was not started from a study.</source>
        <translation>Tego dziennika kontroli nie założono dla żadnego opracowania.</translation>
    </message>
    <message>
        <source>Study %1 is not there. Put its file beside the control record.</source>
        <translation>Nie ma tam opracowania %1. Umieść jego plik obok dziennika kontroli.</translation>
    </message>
    <message>
        <source>The study&apos;s revision in force is now %1, with the fingerprint %2. This record still compares its runs with revision %3.</source>
        <translation>Obowiązuje teraz rewizja %1 opracowania, z sumą kontrolną %2. Ten dziennik nadal porównuje serie z rewizją %3.</translation>
    </message>
    <message>
        <source>The validation has no precision for such a chart near this level. Give a central line and a target for s.</source>
        <translation>Walidacja nie podaje precyzji dla takiej karty blisko tego poziomu. Podaj linię centralną i docelowe s.</translation>
    </message>
    <message>
        <source>Only new limits and reviews are signed in a control record, and only there.</source>
        <translation>W dzienniku kontroli, i tylko w nim, podpisuje się wyłącznie nowe granice i przeglądy.</translation>
    </message>
    <message>
        <source>This file is a control record, and is not replaced. Choose another name.</source>
        <translation>Ten plik jest dziennikiem kontroli i nie zostanie zastąpiony. Wybierz inną nazwę.</translation>
    </message>
    <message>
        <source>new limits signed</source>
        <translation>podpisano nowe granice</translation>
    </message>
    <message>
        <source>review signed</source>
        <translation>podpisano przegląd</translation>
    </message>
    <message>
        <source>A control record and a validation study cannot be turned into each other.</source>
        <translation>Dziennika kontroli nie można zmienić w opracowanie walidacji ani odwrotnie.</translation>
    </message>
    <message>
        <source>The chart “%1” has runs or signed limits, so it stays on record under that name.</source>
        <translation>Karta „%1” ma serie lub podpisane granice, więc pozostaje w dzienniku pod tą nazwą.</translation>
    </message>
    <message>
        <source>The limits of “%1” are frozen. New ones start a new period, with a reason and a manager&apos;s signature.</source>
        <translation>Granice karty „%1” są ustalone. Nowe granice otwierają nowy okres i wymagają podania powodu oraz podpisu kierownika.</translation>
    </message>
    <message>
        <source>Changing what is on record takes a reason.</source>
        <translation>Zmiana zapisanych danych wymaga podania powodu.</translation>
    </message>
    <message>
        <source>By signing I put these limits in force. Earlier runs keep theirs.</source>
        <translation>Podpisując, wprowadzam te granice. Wcześniejsze serie zachowują dotychczasowe.</translation>
    </message>
    <message>
        <source>By signing I state that I reviewed these control charts.</source>
        <translation>Podpisując, potwierdzam dokonanie przeglądu tych kart kontrolnych.</translation>
    </message>
    <message>
        <source>From the validation, if empty</source>
        <translation>Z walidacji, jeśli puste</translation>
    </message>
    <message>
        <source>Name of the chart</source>
        <translation>Nazwa karty</translation>
    </message>
    <message>
        <source>control charts</source>
        <translation>karty kontrolne</translation>
    </message>
    <message>
        <source>Save the study first: its control record must be able to find it.</source>
        <translation>Najpierw zapisz opracowanie: dziennik kontroli musi móc je odnaleźć.</translation>
    </message>
    <message>
        <source>New chart</source>
        <translation>Nowa karta</translation>
    </message>
    <message numerus="yes">
        <source>The same for the %n other open run(s) of that day</source>
        <translation>
            <numerusform>To samo dla %n innego otwartego sygnału z tego dnia</numerusform>
            <numerusform>To samo dla %n innych otwartych sygnałów z tego dnia</numerusform>
            <numerusform>To samo dla %n innych otwartych sygnałów z tego dnia</numerusform>
        </translation>
    </message>
    <message>
        <source>Reviews now compare the runs with revision %1, fingerprint %2. The limits stay.</source>
        <translation>Przeglądy porównują teraz serie z rewizją %1, suma kontrolna %2. Granice pozostają bez zmian.</translation>
    </message>
    <message>
        <source>simulated data</source>
        <translation>dane symulowane</translation>
    </message>
    <message>
        <source>Type or paste today&apos;s results beside their charts, with replicates between semicolons. Enter moves on, and after the last chart adds the run.</source>
        <translation>Wpisz lub wklej dzisiejsze wyniki obok kart, rozdzielając powtórzenia średnikami. Enter przechodzi dalej, a po ostatniej karcie dodaje serię.</translation>
    </message>
    <message>
        <source>Add as a new run all the same</source>
        <translation>Mimo to dodaj jako nową serię</translation>
    </message>
    <message numerus="yes">
        <source>%n result(s), between semicolons</source>
        <translation>
            <numerusform>%n wynik</numerusform>
            <numerusform>%n wyniki, rozdzielone średnikami</numerusform>
            <numerusform>%n wyników, rozdzielonych średnikami</numerusform>
        </translation>
    </message>
    <message>
        <source>There are %1 results, but only %2 charts from this one on.</source>
        <translation>Wyników jest więcej (%1) niż kart od bieżącej do końca (%2).</translation>
    </message>
    <message>
        <source>New limits or a new lot</source>
        <translation>Nowe granice lub nowa partia</translation>
    </message>
    <message>
        <source>Sign…</source>
        <translation>Podpisz…</translation>
    </message>
    <message>
        <source>Each chart that is ticked starts a new period. Earlier runs keep the limits and the verdicts of their day.</source>
        <translation>Każda zaznaczona karta rozpoczyna nowy okres. Wcześniejsze serie zachowują granice i oceny ze swojego dnia.</translation>
    </message>
    <message>
        <source>As before</source>
        <translation>Bez zmian</translation>
    </message>
    <message>
        <source>The mean of another number of results has another s. Give that too.</source>
        <translation>Średnia z innej liczby wyników ma inne s. Podaj również je.</translation>
    </message>
    <message>
        <source>Routine result</source>
        <translation>Wynik rutynowy</translation>
    </message>
    <message>
        <source>Copy the line</source>
        <translation>Kopiuj zapis</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Zamknij</translation>
    </message>
    <message>
        <source>Revise the study with these runs…</source>
        <translation>Nowa rewizja opracowania z tymi seriami…</translation>
    </message>
    <message>
        <source>The first day</source>
        <translation>Pierwszy dzień</translation>
    </message>
    <message>
        <source>A new review</source>
        <translation>Nowy przegląd</translation>
    </message>
    <message>
        <source>Signed by %1 on %2</source>
        <translation>Podpisany: %1, %2</translation>
    </message>
    <message>
        <source>This is already on record. Why is it being changed?</source>
        <translation>Te dane są już zapisane. Jaki jest powód zmiany?</translation>
    </message>
    <message>
        <source>This is a control record, which has no plan.</source>
        <translation>To jest dziennik kontroli, który nie ma planu.</translation>
    </message>
    <message>
        <source>(by another check)</source>
        <translation>(z innego powodu)</translation>
    </message>
    <message>
        <source>%1 (advises only)</source>
        <translation>%1 (test pomocniczy)</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ustawienia</translation>
    </message>
    <message>
        <source>The last control run, %1, has the result “%2”.</source>
        <translation>Ostatnia seria kontrolna, %1, ma wynik „%2”.</translation>
    </message>
    <message>
        <source>* This figure meets its limit; the mark is for another check of the same step.</source>
        <translation>* Ta wartość spełnia wymaganie; znak dotyczy innego sprawdzenia w tym samym etapie.</translation>
    </message>
    <message>
        <source>limits of agreement</source>
        <translation>granice zgodności</translation>
    </message>
    <message>
        <source>their intervals</source>
        <translation>ich przedziały ufności</translation>
    </message>
    <message>
        <source>limit for the mean only</source>
        <translation>granica tylko dla średniej</translation>
    </message>
    <message>
        <source>Lower limit of agreement</source>
        <translation>Dolna granica zgodności</translation>
    </message>
    <message>
        <source>Upper limit of agreement</source>
        <translation>Górna granica zgodności</translation>
    </message>
    <message>
        <source>About 95 % of single differences lie between the limits of agreement (Bland and Altman). They describe the methods, and do not decide.</source>
        <translation>Między granicami zgodności (Blanda i Altmana) leży około 95 % pojedynczych różnic. Granice te opisują metody i nie rozstrzygają o ocenie.</translation>
    </message>
    <message>
        <source>A: in solvent</source>
        <translation>A: w rozpuszczalniku</translation>
    </message>
    <message>
        <source>B: after extraction</source>
        <translation>B: po ekstrakcji</translation>
    </message>
    <message>
        <source>C: before extraction</source>
        <translation>C: przed ekstrakcją</translation>
    </message>
    <message>
        <source>IS in A</source>
        <translation>IS w A</translation>
    </message>
    <message>
        <source>IS in B</source>
        <translation>IS w B</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Ośrodek</translation>
    </message>
    <message>
        <source>Slopes</source>
        <translation>Nachylenia</translation>
    </message>
    <message>
        <source>Enter the same standards in solvent and in each matrix. Name the medium: “solvent”, or the matrix.</source>
        <translation>Wpisz te same wzorce w rozpuszczalniku i w każdej matrycy. Jako ośrodek podaj „rozpuszczalnik” albo nazwę matrycy.</translation>
    </message>
    <message>
        <source>Spiked extracts</source>
        <translation>Wzbogacone ekstrakty</translation>
    </message>
    <message>
        <source>The matrix effect is measured</source>
        <translation>Efekt matrycy wyznacza się</translation>
    </message>
    <message>
        <source>by slopes</source>
        <translation>z nachyleń krzywych</translation>
    </message>
    <message>
        <source>by spiked extracts</source>
        <translation>ze wzbogaconych ekstraktów</translation>
    </message>
    <message>
        <source>Chooses the table that is laid out. Any that has data is judged.</source>
        <translation>Wskazuje tabelę do przygotowania. Oceniana jest każda, która zawiera dane.</translation>
    </message>
    <message>
        <source>Allowed matrix effect</source>
        <translation>Dopuszczalny efekt matrycy</translation>
    </message>
    <message>
        <source>In per cent.</source>
        <translation>W procentach.</translation>
    </message>
    <message>
        <source>Largest CV over lots</source>
        <translation>Maksymalny CV między partiami</translation>
    </message>
    <message>
        <source>Routine calibration is</source>
        <translation>Kalibracja rutynowa</translation>
    </message>
    <message>
        <source>in solvent</source>
        <translation>w rozpuszczalniku</translation>
    </message>
    <message>
        <source>in matrix</source>
        <translation>w matrycy</translation>
    </message>
    <message>
        <source>by standard addition</source>
        <translation>metodą dodatku wzorca</translation>
    </message>
    <message>
        <source>The last two compensate for the effect, whose size then only advises. The report says so.</source>
        <translation>Dwa ostatnie sposoby kompensują efekt, więc jego wielkość jest wtedy tylko wskazówką. Raport o tym informuje.</translation>
    </message>
    <message>
        <source>The medium that is the solvent</source>
        <translation>Ośrodek będący rozpuszczalnikiem</translation>
    </message>
    <message>
        <source>Its name in the table, where Miara cannot tell it.</source>
        <translation>Jego nazwa w tabeli, jeśli Miara jej nie rozpoznaje.</translation>
    </message>
    <message>
        <source>Matrix effect</source>
        <translation>Efekt matrycy</translation>
    </message>
    <message>
        <source>Whether the sample&apos;s matrix weakens or strengthens the signal.</source>
        <translation>Czy matryca próbki osłabia lub wzmacnia sygnał.</translation>
    </message>
    <message>
        <source>Enter a percentage, such as 20 %.</source>
        <translation>Wpisz wartość w procentach, np. 20 %.</translation>
    </message>
    <message>
        <source>The interval of the matrix effect reaches beyond the allowed one.</source>
        <translation>Przedział ufności efektu matrycy wykracza poza wartość dopuszczalną.</translation>
    </message>
    <message>
        <source>The matrix effect is %1. Results hold only with standards made in this matrix.</source>
        <translation>Efekt matrycy wynosi %1. Wyniki są ważne tylko przy wzorcach sporządzonych w tej matrycy.</translation>
    </message>
    <message>
        <source>The matrix effect is %1. Results hold only with standard addition to each sample.</source>
        <translation>Efekt matrycy wynosi %1. Wyniki są ważne tylko przy dodatku wzorca do każdej próbki.</translation>
    </message>
    <message>
        <source>Whether the effect is the same in other lots of the matrix was not measured.</source>
        <translation>Nie zbadano, czy efekt jest taki sam w innych partiach matrycy.</translation>
    </message>
    <message>
        <source>There is one lot of the matrix, or none is named, so there is no CV over lots.</source>
        <translation>Jest tylko jedna partia matrycy albo partii nie nazwano, więc nie ma CV między partiami.</translation>
    </message>
    <message numerus="yes">
        <source>There are only %n lot(s) of the matrix, where 6 are usual.</source>
        <translation>
            <numerusform>Zbadano tylko %n partię matrycy, a zwykle bada się 6.</numerusform>
            <numerusform>Zbadano tylko %n partie matrycy, a zwykle bada się 6.</numerusform>
            <numerusform>Zbadano tylko %n partii matrycy, a zwykle bada się 6.</numerusform>
        </translation>
    </message>
    <message>
        <source>The mean effect is allowed, but that of these lots is larger: %1.</source>
        <translation>Średni efekt jest dopuszczalny, ale w tych partiach przekracza granicę: %1.</translation>
    </message>
    <message>
        <source>CV over lots</source>
        <translation>CV między partiami</translation>
    </message>
    <message>
        <source>Responses are needed both in solvent (A) and spiked after extraction (B).</source>
        <translation>Potrzebne są sygnały zarówno w rozpuszczalniku (A), jak i w próbkach wzbogaconych po ekstrakcji (B).</translation>
    </message>
    <message>
        <source>The mean response of A or of B is zero or negative, so they have no ratio.</source>
        <translation>Średni sygnał A lub B jest zerowy albo ujemny, więc nie można obliczyć ich stosunku.</translation>
    </message>
    <message>
        <source>Without the internal standard the matrix effect is %1. Results hold only with it.</source>
        <translation>Bez wzorca wewnętrznego efekt matrycy wynosi %1. Wyniki są ważne tylko z tym wzorcem.</translation>
    </message>
    <message>
        <source>A spiked response is below a limit. The matrix may have suppressed it, so the rest cannot be judged.</source>
        <translation>Sygnał próbki wzbogaconej jest poniżej granicy. Mogła go stłumić matryca, więc pozostałych nie można ocenić.</translation>
    </message>
    <message>
        <source>Matrix effect, with the internal standard</source>
        <translation>Efekt matrycy z wzorcem wewnętrznym</translation>
    </message>
    <message>
        <source>calibration %1</source>
        <translation>przy kalibracji %1</translation>
    </message>
    <message>
        <source>The routine calibration compensates for it.</source>
        <translation>Kompensuje go kalibracja rutynowa.</translation>
    </message>
    <message>
        <source>Standards in solvent give biased results. Calibrate in matrix or by standard addition, or clean up or dilute the extract.</source>
        <translation>Wzorce w rozpuszczalniku dają obciążone wyniki. Kalibruj w matrycy lub metodą dodatku wzorca albo oczyść lub rozcieńcz ekstrakt.</translation>
    </message>
    <message>
        <source>If the method already does so, set the routine calibration.</source>
        <translation>Jeśli metoda już to przewiduje, ustaw kalibrację rutynową.</translation>
    </message>
    <message>
        <source>Slope in solvent, b_s</source>
        <translation>Nachylenie w rozpuszczalniku, b_s</translation>
    </message>
    <message>
        <source>Slope in matrix, b_m</source>
        <translation>Nachylenie w matrycy, b_m</translation>
    </message>
    <message>
        <source>Test of equal slopes</source>
        <translation>Test równości nachyleń</translation>
    </message>
    <message>
        <source>The slopes differ significantly; the size of the effect decides whether that matters.</source>
        <translation>Nachylenia różnią się istotnie; o znaczeniu tej różnicy rozstrzyga wielkość efektu.</translation>
    </message>
    <message>
        <source>Calibration in solvent and in matrix</source>
        <translation>Kalibracja w rozpuszczalniku i w matrycy</translation>
    </message>
    <message>
        <source>B/A with the internal standard</source>
        <translation>B/A z wzorcem wewnętrznym</translation>
    </message>
    <message>
        <source>Lots</source>
        <translation>Partie</translation>
    </message>
    <message>
        <source>Matrix factor of each lot</source>
        <translation>Współczynnik matrycowy każdej partii</translation>
    </message>
    <message>
        <source>Matrix factor; 100 % is no effect</source>
        <translation>Współczynnik matrycowy; 100 % to brak efektu</translation>
    </message>
    <message>
        <source>Matrix factor, with the internal standard</source>
        <translation>Współczynnik matrycowy z wzorcem wewnętrznym</translation>
    </message>
    <message>
        <source>Extraction recovery</source>
        <translation>Odzysk ekstrakcji</translation>
    </message>
    <message>
        <source>Process efficiency</source>
        <translation>Wydajność procesu</translation>
    </message>
    <message>
        <source>The effect differs from lot to lot, which standards in one lot cannot compensate for. Use a labelled internal standard, or standard addition.</source>
        <translation>Efekt różni się między partiami, czego wzorce w jednej partii nie skompensują. Zastosuj znakowany wzorzec wewnętrzny albo metodę dodatku wzorca.</translation>
    </message>
    <message>
        <source>The criteria are met only with %1, which compensates for the matrix effect.</source>
        <translation>Kryteria są spełnione tylko %1, która kompensuje efekt matrycy.</translation>
    </message>
    <message>
        <source>A negative effect is suppression of the signal, and a positive one enhancement. It passes if it is within the limit, and its interval is no wider than the allowed band.</source>
        <translation>Efekt ujemny oznacza tłumienie sygnału, a dodatni jego wzmocnienie. Kryterium jest spełnione, gdy efekt mieści się w granicach, a jego przedział ufności nie jest szerszy niż dopuszczalne pasmo.</translation>
    </message>
    <message>
        <source>any, with %1</source>
        <translation>dowolny %1</translation>
    </message>
    <message>
        <source>Name the medium: “solvent”, or the matrix.</source>
        <translation>Podaj ośrodek: „rozpuszczalnik” albo nazwę matrycy.</translation>
    </message>
    <message>
        <source>The slope in solvent cannot be told from zero, so the effect is not known.</source>
        <translation>Nachylenie w rozpuszczalniku nie różni się istotnie od zera, więc efekt nie jest znany.</translation>
    </message>
    <message>
        <source>The response in matrix was not shown to follow the concentration.</source>
        <translation>Nie wykazano, że sygnał w matrycy zależy od stężenia.</translation>
    </message>
    <message>
        <source>A line rests on 2 concentrations, so a bend would not show.</source>
        <translation>Prosta opiera się na 2 stężeniach, więc krzywizna byłaby niewidoczna.</translation>
    </message>
    <message>
        <source>The standards in solvent and in matrix cover different ranges, so a bend could look like an effect.</source>
        <translation>Wzorce w rozpuszczalniku i w matrycy obejmują różne zakresy, więc krzywizna może wyglądać jak efekt matrycy.</translation>
    </message>
    <message>
        <source>In solvent</source>
        <translation>W rozpuszczalniku</translation>
    </message>
    <message>
        <source>Standards are needed both in solvent and in at least one matrix.</source>
        <translation>Potrzebne są wzorce zarówno w rozpuszczalniku, jak i w co najmniej jednej matrycy.</translation>
    </message>
    <message>
        <source>“%1” is taken as the solvent.</source>
        <translation>Za rozpuszczalnik przyjęto „%1”.</translation>
    </message>
    <message>
        <source>“%1” has fewer than 2 concentrations, so it has no slope.</source>
        <translation>Ośrodek „%1” ma mniej niż 2 stężenia, więc nie można wyznaczyć nachylenia.</translation>
    </message>
    <message>
        <source>The slope in solvent is zero, so there is nothing to compare with.</source>
        <translation>Nachylenie w rozpuszczalniku wynosi zero, więc nie ma z czym porównywać.</translation>
    </message>
    <message>
        <source>Stored samples</source>
        <translation>Przechowywane próbki</translation>
    </message>
    <message>
        <source>One row for each time, such as “0”, “24 h”, “7 days” or a date, with at least 3 results side by side. Name the condition where there are several; they can share time zero.</source>
        <translation>Jeden wiersz na każdy czas, np. „0”, „24 h”, „7 dni” lub datę, z co najmniej 3 wynikami obok siebie. Jeśli warunków jest kilka, nazwij je; mogą mieć wspólny czas zero.</translation>
    </message>
    <message>
        <source>Nominal value</source>
        <translation>Wartość nominalna</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Warunki</translation>
    </message>
    <message>
        <source>Required shelf life</source>
        <translation>Wymagana trwałość</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Czas</translation>
    </message>
    <message>
        <source>as in the table</source>
        <translation>jak w tabeli</translation>
    </message>
    <message>
        <source>Times of storage</source>
        <translation>Czasy przechowywania</translation>
    </message>
    <message>
        <source>Allowed change in storage</source>
        <translation>Dopuszczalna zmiana podczas przechowywania</translation>
    </message>
    <message>
        <source>The change is measured from</source>
        <translation>Zmianę liczy się od</translation>
    </message>
    <message>
        <source>the mean at the first time</source>
        <translation>średniej z pierwszego terminu</translation>
    </message>
    <message>
        <source>the nominal value</source>
        <translation>wartości nominalnej</translation>
    </message>
    <message>
        <source>Such as “14 days”. If empty, every time that was measured must pass.</source>
        <translation>Np. „14 dni”. Jeśli pole jest puste, kryterium musi być spełnione w każdym zbadanym terminie.</translation>
    </message>
    <message>
        <source>Where there is one level. Several have theirs in the table.</source>
        <translation>Gdy jest jeden poziom. Dla kilku wpisz ją w tabeli.</translation>
    </message>
    <message>
        <source>Unit of time</source>
        <translation>Jednostka czasu</translation>
    </message>
    <message>
        <source>Of the times that are bare numbers, and of the results.</source>
        <translation>Dla czasów podanych samą liczbą oraz dla wyników.</translation>
    </message>
    <message>
        <source>Stability</source>
        <translation>Stabilność</translation>
    </message>
    <message>
        <source>How long a sample keeps, under each condition of storage.</source>
        <translation>Jak długo próbka zachowuje trwałość w danych warunkach przechowywania.</translation>
    </message>
    <message>
        <source>Stability in storage</source>
        <translation>Stabilność podczas przechowywania</translation>
    </message>
    <message>
        <source>The change is measured from the nominal value, so one above zero is needed.</source>
        <translation>Zmianę liczy się od wartości nominalnej, więc trzeba podać wartość większą od zera.</translation>
    </message>
    <message>
        <source>There are results of one time only; stability needs the start and at least one later time.</source>
        <translation>Są wyniki tylko z jednego terminu; ocena stabilności wymaga początku i co najmniej jednego późniejszego terminu.</translation>
    </message>
    <message>
        <source>Results at the first time are excluded or below a limit, so there is no mean to compare with.</source>
        <translation>Wyniki z pierwszego terminu są wykluczone lub poniżej granicy, więc nie ma średniej do porównań.</translation>
    </message>
    <message>
        <source>The mean at the first time is zero or negative, so a change in per cent has no meaning.</source>
        <translation>Średnia z pierwszego terminu jest zerowa lub ujemna, więc zmiana w procentach nie ma sensu.</translation>
    </message>
    <message>
        <source>The required shelf life, %1, is longer than the storage that was measured.</source>
        <translation>Wymagana trwałość, %1, jest dłuższa niż zbadany czas przechowywania.</translation>
    </message>
    <message>
        <source>The sample had changed by %1, and was not measured at the required %2.</source>
        <translation>Próbka zmieniła się, zanim upłynął czas %1, a dla wymaganego czasu %2 nie ma pomiaru.</translation>
    </message>
    <message>
        <source>Time %1</source>
        <translation>Czas %1</translation>
    </message>
    <message>
        <source>Results are below a limit, so the change is not known. The analyte may be lost.</source>
        <translation>Wyniki są poniżej granicy, więc zmiana nie jest znana. Mogło dojść do utraty analitu.</translation>
    </message>
    <message>
        <source>Every result at %1 is excluded, so that time is not judged.</source>
        <translation>Wszystkie wyniki dla czasu %1 są wykluczone, więc tego terminu nie oceniono.</translation>
    </message>
    <message>
        <source>Results after the required shelf life are excluded or below a limit.</source>
        <translation>Po upływie wymaganej trwałości są wyniki wykluczone lub poniżej granicy.</translation>
    </message>
    <message>
        <source>There are fewer than 3 results at: %1.</source>
        <translation>Terminy z mniej niż 3 wynikami: %1.</translation>
    </message>
    <message>
        <source>The interval of the change reaches beyond the allowed one at: %1.</source>
        <translation>Terminy, w których przedział ufności zmiany wykracza poza wartość dopuszczalną: %1.</translation>
    </message>
    <message>
        <source>The first results are from %1. Storage is counted from then, and any earlier change is unknown.</source>
        <translation>Pierwsze wyniki uzyskano dla czasu %1. Przechowywanie liczy się od tej chwili, a wcześniejsza zmiana nie jest znana.</translation>
    </message>
    <message>
        <source>Test for a trend</source>
        <translation>Test trendu</translation>
    </message>
    <message>
        <source>not shown</source>
        <translation>nie wykazano</translation>
    </message>
    <message>
        <source>within %1 of the first mean</source>
        <translation>%1 względem pierwszej średniej</translation>
    </message>
    <message>
        <source>within %1 of the nominal value</source>
        <translation>%1 względem wartości nominalnej</translation>
    </message>
    <message>
        <source>for at least %1</source>
        <translation>przez co najmniej %1</translation>
    </message>
    <message>
        <source>at every time</source>
        <translation>w każdym terminie</translation>
    </message>
    <message>
        <source>Change</source>
        <comment>in storage</comment>
        <translation>Zmiana</translation>
    </message>
    <message>
        <source>Its interval</source>
        <translation>Przedział ufności</translation>
    </message>
    <message>
        <source>below a limit</source>
        <translation>poniżej granicy</translation>
    </message>
    <message>
        <source>starting point</source>
        <translation>punkt wyjścia</translation>
    </message>
    <message>
        <source>results</source>
        <translation>wyniki</translation>
    </message>
    <message>
        <source>Results against the time of storage</source>
        <translation>Wyniki w zależności od czasu przechowywania</translation>
    </message>
    <message>
        <source>required shelf life</source>
        <translation>wymagana trwałość</translation>
    </message>
    <message>
        <source>Scatter of the means about their line, s</source>
        <translation>Rozrzut średnich wokół prostej, s</translation>
    </message>
    <message>
        <source>Scatter of replicates, s</source>
        <translation>Rozrzut powtórzeń, s</translation>
    </message>
    <message>
        <source>Slope of the means, b, over %1</source>
        <translation>Nachylenie prostej średnich, b, na %1</translation>
    </message>
    <message>
        <source>one unit of time</source>
        <translation>jednostkę czasu</translation>
    </message>
    <message>
        <source>Uncertainty from storage for %1, u</source>
        <translation>Niepewność z przechowywania przez %1, u</translation>
    </message>
    <message>
        <source>The sample keeps for</source>
        <translation>Trwałość próbki</translation>
    </message>
    <message>
        <source>The sample changes by more than is allowed; analyse it sooner, or store it otherwise.</source>
        <translation>Próbka zmienia się bardziej, niż to dopuszczalne; analizuj ją wcześniej albo przechowuj inaczej.</translation>
    </message>
    <message>
        <source>If a shorter time is enough, set it as the required shelf life.</source>
        <translation>Jeśli wystarcza krótszy czas, wpisz go jako wymaganą trwałość.</translation>
    </message>
    <message>
        <source>The results drift with time, and u does not cover that drift.</source>
        <translation>Wyniki zmieniają się z czasem, a u nie obejmuje tego dryfu.</translation>
    </message>
    <message>
        <source>The sample was shown to keep for %1.</source>
        <translation>Wykazano, że próbka jest trwała przez %1.</translation>
    </message>
    <message>
        <source>The sample was not shown to keep.</source>
        <translation>Nie wykazano trwałości próbki.</translation>
    </message>
    <message>
        <source>A sample keeps up to the last time before the first that does not pass, and never beyond the last that was measured. A time passes if its mean is within the allowed change, and the interval of that change is no wider than the allowed band.</source>
        <translation>Próbka jest trwała do ostatniego terminu przed pierwszym, który nie spełnia kryterium, i nigdy dłużej niż do ostatniego zbadanego. Termin spełnia kryterium, gdy zmiana jego średniej jest dopuszczalna, a przedział ufności tej zmiany nie jest szerszy niż dopuszczalne pasmo.</translation>
    </message>
    <message>
        <source>Largest change</source>
        <translation>Największa zmiana</translation>
    </message>
    <message>
        <source>A time of storage cannot be negative.</source>
        <translation>Czas przechowywania nie może być ujemny.</translation>
    </message>
    <message>
        <source>“%1” is not a time. Write it as 7, “24 h”, “7 days” or 2027-01-31.</source>
        <translation>„%1” nie jest czasem. Wpisz np. 7, „24 h”, „7 dni” albo 2027-01-31.</translation>
    </message>
    <message>
        <source>This level already has another nominal value.</source>
        <translation>Ten poziom ma już inną wartość nominalną.</translation>
    </message>
    <message>
        <source>Dates and times of storage are mixed. Use one or the other.</source>
        <translation>Daty są pomieszane z czasami przechowywania. Użyj jednych albo drugich.</translation>
    </message>
    <message>
        <source>This time lacks a unit that agrees with the others.</source>
        <translation>Ten czas nie ma jednostki zgodnej z pozostałymi.</translation>
    </message>
    <message>
        <source>The results at time zero are shared between the conditions.</source>
        <translation>Wyniki dla czasu zero są wspólne dla różnych warunków.</translation>
    </message>
    <message>
        <source>Its first date is later than that of another condition, and was taken as its own time zero.</source>
        <translation>Pierwsza data jest tu późniejsza niż w innych warunkach; przyjęto ją za osobny czas zero.</translation>
    </message>
    <message>
        <source>“%1” is not a time above zero, such as 14 or “14 days”.</source>
        <translation>„%1” nie jest czasem większym od zera, takim jak 14 lub „14 dni”.</translation>
    </message>
    <message>
        <source>The table has several units of time, so “%1” needs its own.</source>
        <translation>W tabeli jest kilka jednostek czasu, więc przy „%1” trzeba podać jednostkę.</translation>
    </message>
    <message>
        <source>Different conditions of storage</source>
        <translation>Różne warunki przechowywania</translation>
    </message>
    <message numerus="yes">
        <source>%n day(s)</source>
        <translation>
            <numerusform>%n dzień</numerusform>
            <numerusform>%n dni</numerusform>
            <numerusform>%n dni</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation>%1 dnia</translation>
    </message>
    <message numerus="yes">
        <source>%n week(s)</source>
        <translation>
            <numerusform>%n tydzień</numerusform>
            <numerusform>%n tygodnie</numerusform>
            <numerusform>%n tygodni</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 weeks</source>
        <translation>%1 tygodnia</translation>
    </message>
    <message numerus="yes">
        <source>%n month(s)</source>
        <translation>
            <numerusform>%n miesiąc</numerusform>
            <numerusform>%n miesiące</numerusform>
            <numerusform>%n miesięcy</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 months</source>
        <translation>%1 miesiąca</translation>
    </message>
    <message numerus="yes">
        <source>%n year(s)</source>
        <translation>
            <numerusform>%n rok</numerusform>
            <numerusform>%n lata</numerusform>
            <numerusform>%n lat</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 years</source>
        <translation>%1 roku</translation>
    </message>
    <message numerus="yes">
        <source>%n cycle(s)</source>
        <translation>
            <numerusform>%n cykl</numerusform>
            <numerusform>%n cykle</numerusform>
            <numerusform>%n cykli</numerusform>
        </translation>
    </message>
    <message>
        <source>days</source>
        <translation>dni</translation>
    </message>
    <message>
        <source>weeks</source>
        <translation>tygodnie</translation>
    </message>
    <message>
        <source>months</source>
        <translation>miesiące</translation>
    </message>
    <message>
        <source>years</source>
        <translation>lata</translation>
    </message>
    <message>
        <source>cycles</source>
        <translation>cykle</translation>
    </message>
    <message>
        <source>solvent</source>
        <translation>rozpuszczalnik</translation>
    </message>
    <message>
        <source>matrix</source>
        <translation>matryca</translation>
    </message>
    <message>
        <source>At %1, after the required shelf life, the sample was not shown to keep.</source>
        <translation>Dla czasu %1, dłuższego niż wymagany, nie wykazano stabilności próbki.</translation>
    </message>
    <message>
        <source>Matrix lot</source>
        <translation>Partia matrycy</translation>
    </message>
    <message>
        <source>Different media, such as the solvent and each matrix</source>
        <translation>Różne ośrodki, np. rozpuszczalnik i poszczególne matryce</translation>
    </message>
    <message>
        <source>U with sampling</source>
        <translation>U z pobieraniem próbek</translation>
    </message>
    <message>
        <source>Level %1: the reference values differ, so each result is moved by its own distance from their mean.</source>
        <translation>Poziom %1: wartości odniesienia się różnią, więc każdy wynik przesunięto o różnicę między jego wartością odniesienia a ich średnią.</translation>
    </message>
    <message>
        <source>Results at a reference value of zero or below have no relative error, and are left out.</source>
        <translation>Wyniki o zerowej lub ujemnej wartości odniesienia nie mają błędu względnego, więc je pominięto.</translation>
    </message>
    <message>
        <source>Series %1</source>
        <translation>Seria %1</translation>
    </message>
    <message>
        <source>The quadratic turns among the standards. Choose another curve, or a shorter range.</source>
        <translation>Parabola ma wierzchołek w zakresie wzorców. Wybierz inną krzywą lub węższy zakres.</translation>
    </message>
    <message>
        <source>The response lies beyond the turn of the quadratic, and gives no concentration.</source>
        <translation>Sygnał leży poza wierzchołkiem paraboli i nie odpowiada mu żadne stężenie.</translation>
    </message>
    <message>
        <source>This series has no calibration standards, so its responses cannot be read.</source>
        <translation>Ta seria nie ma wzorców kalibracyjnych, więc jej sygnałów nie można przeliczyć na stężenia.</translation>
    </message>
    <message>
        <source>There are calibration standards only; a profile needs validation standards.</source>
        <translation>Są tylko wzorce kalibracyjne; profil wymaga wzorców walidacyjnych.</translation>
    </message>
    <message>
        <source>Results at %1 are read outside the calibration&apos;s range.</source>
        <translation>Wyniki przy %1 odczytano poza zakresem kalibracji.</translation>
    </message>
    <message>
        <source>The mean of the unspiked sample is taken from each result of its spike.</source>
        <translation>Od każdego wyniku próbki wzbogaconej odjęto średnią próbki niewzbogaconej.</translation>
    </message>
    <message>
        <source>The profile leaves it out: its name is not a reference value near its results.</source>
        <translation>Profil go pomija: jego nazwa nie jest wartością odniesienia bliską jego wynikom.</translation>
    </message>
    <message>
        <source>The table “%1” has data that the profile does not use.</source>
        <translation>Tabela „%1” zawiera dane, z których profil nie korzysta.</translation>
    </message>
    <message>
        <source>The names of the precision levels are taken as reference values.</source>
        <translation>Nazwy poziomów precyzji przyjęto za wartości odniesienia.</translation>
    </message>
    <message>
        <source>If they are, choose those data in the settings.</source>
        <translation>Jeśli nimi są, wybierz te dane w ustawieniach.</translation>
    </message>
    <message>
        <source>The data are results, so the curve and its weights play no part.</source>
        <translation>Danymi są gotowe wyniki, więc krzywa i jej wagi nie mają znaczenia.</translation>
    </message>
    <message>
        <source>For each reference value, a row for each day or other series, with its results. While this is empty, the data of trueness or precision are used.</source>
        <translation>Dla każdej wartości odniesienia po jednym wierszu na dzień lub inną serię, z wynikami. Dopóki tabela jest pusta, używane są dane o poprawności lub precyzji.</translation>
    </message>
    <message>
        <source>Responses</source>
        <translation>Sygnały</translation>
    </message>
    <message>
        <source>Where each series is read from its own curve: a row for each of its calibration and validation standards, with the responses.</source>
        <translation>Gdy każda seria ma własną krzywą: po jednym wierszu na każdy jej wzorzec kalibracyjny i walidacyjny, z sygnałami.</translation>
    </message>
    <message>
        <source>Acceptance limit, %</source>
        <translation>Granica akceptacji, %</translation>
    </message>
    <message>
        <source>How far a result may lie from the true value.</source>
        <translation>O ile wynik może się różnić od wartości prawdziwej.</translation>
    </message>
    <message>
        <source>Share of results within it, β</source>
        <translation>Udział wyników w tej granicy, β</translation>
    </message>
    <message>
        <source>Data of the profile</source>
        <translation>Dane do profilu</translation>
    </message>
    <message>
        <source>its own results</source>
        <translation>własne wyniki</translation>
    </message>
    <message>
        <source>its own responses, each series by its curve</source>
        <translation>własne sygnały, każda seria ze swoją krzywą</translation>
    </message>
    <message>
        <source>the results of trueness</source>
        <translation>wyniki badania poprawności</translation>
    </message>
    <message>
        <source>the results of precision</source>
        <translation>wyniki badania precyzji</translation>
    </message>
    <message>
        <source>Curve of each series</source>
        <translation>Krzywa każdej serii</translation>
    </message>
    <message>
        <source>Weights of those curves</source>
        <translation>Wagi tych krzywych</translation>
    </message>
    <message>
        <source>Levels of the profile</source>
        <translation>Poziomy profilu</translation>
    </message>
    <message>
        <source>Series of the profile</source>
        <translation>Serie profilu</translation>
    </message>
    <message>
        <source>Replicates in a series of the profile</source>
        <translation>Powtórzenia w serii profilu</translation>
    </message>
    <message>
        <source>Accuracy profile</source>
        <translation>Profil dokładności</translation>
    </message>
    <message>
        <source>Where in the range single results will lie close enough to the truth.</source>
        <translation>W jakiej części zakresu pojedyncze wyniki będą dość bliskie wartości prawdziwej.</translation>
    </message>
    <message>
        <source>At %1 there are only two series; a profile asks for three.</source>
        <translation>Dla %1 są tylko dwie serie; profil wymaga trzech.</translation>
    </message>
    <message>
        <source>At %1 each series has one result, so s_r is not known.</source>
        <translation>Dla %1 każda seria ma jeden wynik, więc s_r nie jest znane.</translation>
    </message>
    <message>
        <source>At %1 the replicates show zero spread. Record more digits.</source>
        <translation>Dla %1 powtórzenia mają zerowy rozrzut. Zapisuj więcej cyfr.</translation>
    </message>
    <message>
        <source>At %1 the design is unbalanced: the series differ in size, and J is their effective size n₀.</source>
        <translation>Dla %1 układ jest niezrównoważony: serie różnią się licznością, a J to ich liczność efektywna n₀.</translation>
    </message>
    <message>
        <source>At %1 the variance between series came out negative, so s_B = 0 and s_r is the s of all results.</source>
        <translation>Dla %1 wariancja między seriami wyszła ujemna, więc s_B = 0, a s_r to s wszystkich wyników.</translation>
    </message>
    <message>
        <source>There is one level only. A profile needs two to show a range, and asks for three.</source>
        <translation>Jest tylko jeden poziom. Do wyznaczenia zakresu potrzeba dwóch, a profil wymaga trzech.</translation>
    </message>
    <message>
        <source>There are only two levels; a profile asks for three.</source>
        <translation>Są tylko dwa poziomy; profil wymaga trzech.</translation>
    </message>
    <message>
        <source>β is below the usual 0.8, so more than one result in five may miss the limit.</source>
        <translation>β jest mniejsze od zwykle przyjmowanego 0,8, więc poza granicą może leżeć więcej niż co piąty wynik.</translation>
    </message>
    <message>
        <source>The end at %1 is interpolated between levels more than a factor of 10 apart.</source>
        <translation>Granicę zakresu %1 interpolowano między poziomami, które różnią się ponad 10-krotnie.</translation>
    </message>
    <message>
        <source>No range is declared, and the method is valid over only a part of the levels.</source>
        <translation>Nie zadeklarowano zakresu, a metoda spełnia kryterium tylko dla części poziomów.</translation>
    </message>
    <message>
        <source>The declared range reaches beyond the levels measured, %1 to %2. A profile is never extrapolated.</source>
        <translation>Deklarowany zakres wykracza poza zbadane poziomy, od %1 do %2. Profilu się nie ekstrapoluje.</translation>
    </message>
    <message>
        <source>There are no results with a reference value above zero.</source>
        <translation>Nie ma wyników o dodatniej wartości odniesienia.</translation>
    </message>
    <message>
        <source>no valid stretch</source>
        <translation>brak zakresu ważności</translation>
    </message>
    <message>
        <source>%1 % of results within ± %2 %</source>
        <translation>%1 % wyników w granicach ± %2 %</translation>
    </message>
    <message>
        <source>The profile uses the results of the step “%1”.</source>
        <translation>Profil korzysta z wyników etapu „%1”.</translation>
    </message>
    <message>
        <source>It shows the results as measured, before their correction for recovery.</source>
        <translation>Profil pokazuje wyniki takie, jak je zmierzono, przed korektą o odzysk.</translation>
    </message>
    <message>
        <source>The curve of each series</source>
        <translation>Krzywe poszczególnych serii</translation>
    </message>
    <message>
        <source>Relative error</source>
        <translation>Błąd względny</translation>
    </message>
    <message>
        <source>Trueness and precision at each level</source>
        <translation>Poprawność i precyzja na każdym poziomie</translation>
    </message>
    <message>
        <source>Tolerance intervals</source>
        <translation>Przedziały tolerancji</translation>
    </message>
    <message>
        <source>Each interval is expected to hold the share β of future results (SFSTP). I is the number of series, and J that of their replicates. Neighbouring limits are joined by straight lines in the result&apos;s unit.</source>
        <translation>Oczekuje się, że każdy przedział obejmie część β przyszłych wyników (SFSTP). I to liczba serii, a J liczba powtórzeń w serii. Sąsiednie granice łączy się odcinkami w jednostce wyniku.</translation>
    </message>
    <message>
        <source>tolerance limits</source>
        <translation>granice tolerancji</translation>
    </message>
    <message>
        <source>bias</source>
        <translation>obciążenie</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>valid</source>
        <translation>zakres ważności</translation>
    </message>
    <message>
        <source>The profile lies within ± %1 % from %2.</source>
        <translation>Profil mieści się w granicach ± %1 % w zakresie %2.</translation>
    </message>
    <message>
        <source>No stretch of the profile is shown to lie within ± %1 %.</source>
        <translation>Nie wykazano, by jakikolwiek odcinek profilu mieścił się w granicach ± %1 %.</translation>
    </message>
    <message>
        <source>It does not cover the declared range, %1.</source>
        <translation>Nie pokrywa deklarowanego zakresu: %1.</translation>
    </message>
    <message>
        <source>Declared range</source>
        <translation>Deklarowany zakres</translation>
    </message>
    <message>
        <source>Valid range</source>
        <translation>Zakres ważności</translation>
    </message>
    <message>
        <source>LOQ of the profile</source>
        <translation>GO z profilu</translation>
    </message>
    <message>
        <source>The LOQ is the lowest level measured; nothing is claimed below it.</source>
        <translation>GO to najniższy zbadany poziom; poniżej niego niczego się nie stwierdza.</translation>
    </message>
    <message>
        <source>Largest expected error</source>
        <translation>Największy oczekiwany błąd</translation>
    </message>
    <message>
        <source>Where no limit is set: the target U, which holds for U with sampling.</source>
        <translation>Gdy nie ustalono granicy: docelowa U, która dotyczy U z pobieraniem próbek.</translation>
    </message>
    <message>
        <source>Duplicate samples</source>
        <translation>Próbki podwójne</translation>
    </message>
    <message>
        <source>Take two samples from each of at least 8 targets, and analyse each sample twice. Enter a row for each sample, or import a row for each target: S1A1, S1A2, S2A1, S2A2.</source>
        <translation>Pobierz po dwie próbki z co najmniej 8 obiektów i każdą zbadaj dwukrotnie. Wpisz po jednym wierszu na próbkę albo zaimportuj po jednym na obiekt: S1A1, S1A2, S2A1, S2A2.</translation>
    </message>
    <message>
        <source>Sampling target</source>
        <translation>Obiekt</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Próbka</translation>
    </message>
    <message>
        <source>Largest U′ of sampling and analysis, %</source>
        <translation>Maksymalna U′ pobierania i analizy, %</translation>
    </message>
    <message>
        <source>classical</source>
        <translation>klasyczna</translation>
    </message>
    <message>
        <source>robust</source>
        <translation>odporna</translation>
    </message>
    <message>
        <source>The robust one gives less weight to up to a tenth of outlying values.</source>
        <translation>Odporna zmniejsza wagę wartości odstających, o ile jest ich najwyżej jedna dziesiąta.</translation>
    </message>
    <message>
        <source>Sampling targets</source>
        <translation>Obiekty do pobrania próbek</translation>
    </message>
    <message>
        <source>Uncertainty from sampling</source>
        <translation>Niepewność pobierania próbek</translation>
    </message>
    <message>
        <source>How much taking the sample adds to the uncertainty of a result.</source>
        <translation>O ile pobranie próbki zwiększa niepewność wyniku.</translation>
    </message>
    <message>
        <source>Target %1</source>
        <translation>Obiekt %1</translation>
    </message>
    <message>
        <source>Complete that target, or exclude its results.</source>
        <translation>Uzupełnij ten obiekt albo wyklucz jego wyniki.</translation>
    </message>
    <message>
        <source>The design is unbalanced: the analyses of its samples number %1, and those of target %2 number %3.</source>
        <translation>Układ jest niezrównoważony: liczba analiz jego próbek to %1, a próbek obiektu %2 to %3.</translation>
    </message>
    <message>
        <source>It is not said which sample these results are of. Name it in a column “Sample”, or head the results S1A1, S1A2, S2A1, S2A2.</source>
        <translation>Nie podano, której próbki dotyczą te wyniki. Wpisz ją w kolumnie „Próbka” albo nazwij kolumny wyników S1A1, S1A2, S2A1, S2A2.</translation>
    </message>
    <message>
        <source>A result is excluded or below a limit, so the whole target is left out.</source>
        <translation>Jeden z wyników wykluczono lub leży on poniżej granicy, więc pominięto cały obiekt.</translation>
    </message>
    <message>
        <source>Targets with all their results: %1. At least two are needed, and the guide asks for 8.</source>
        <translation>Obiekty z kompletem wyników: %1. Potrzebne są co najmniej dwa, a przewodnik zaleca 8.</translation>
    </message>
    <message numerus="yes">
        <source>Only %n target(s), which is too few to judge by; the guide asks for 8.</source>
        <translation>
            <numerusform>Tylko %n obiekt, czyli za mało do oceny; przewodnik zaleca 8.</numerusform>
            <numerusform>Tylko %n obiekty, czyli za mało do oceny; przewodnik zaleca 8.</numerusform>
            <numerusform>Tylko %n obiektów, czyli za mało do oceny; przewodnik zaleca 8.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Only %n target(s), where the guide asks for 8.</source>
        <translation>
            <numerusform>Tylko %n obiekt, a przewodnik zaleca 8.</numerusform>
            <numerusform>Tylko %n obiekty, a przewodnik zaleca 8.</numerusform>
            <numerusform>Tylko %n obiektów, a przewodnik zaleca 8.</numerusform>
        </translation>
    </message>
    <message>
        <source>The duplicates show zero spread, which hides the real uncertainty. Record more digits.</source>
        <translation>Próbki podwójne mają zerowy rozrzut, co ukrywa rzeczywistą niepewność. Zapisuj więcej cyfr.</translation>
    </message>
    <message>
        <source>The variance of sampling came out negative, and was set to zero: the scatter of the analyses hides it.</source>
        <translation>Wariancja pobierania wyszła ujemna i przyjęto zero: zasłania ją rozrzut analiz.</translation>
    </message>
    <message>
        <source>The variance between targets came out negative, and was set to zero.</source>
        <translation>Wariancja między obiektami wyszła ujemna i przyjęto zero.</translation>
    </message>
    <message>
        <source>The targets&apos; levels are more than a factor of 10 apart, so one U′ may not suit them all.</source>
        <translation>Poziomy obiektów różnią się ponad 10-krotnie, więc jedna U′ może nie pasować do wszystkich.</translation>
    </message>
    <message>
        <source>U′ is above 40 %. Such data are mostly skewed, and the uncertainty factor describes them better than ± U.</source>
        <translation>U′ przekracza 40 %. Takie dane mają zwykle rozkład skośny i czynnik niepewności opisuje je lepiej niż ± U.</translation>
    </message>
    <message>
        <source>Share of measurement in the total variance</source>
        <translation>Udział pomiaru w wariancji całkowitej</translation>
    </message>
    <message>
        <source>The robust s falls to zero, since too many values are equal. The classical result is given instead.</source>
        <translation>Odporne s spada do zera, bo zbyt wiele wartości jest równych. Podano wynik analizy klasycznej.</translation>
    </message>
    <message>
        <source>Each target has %1 analyses, not the usual 2 + 2.</source>
        <translation>Liczba analiz każdego obiektu to %1, a nie jak zwykle 2 + 2.</translation>
    </message>
    <message>
        <source>known, and judged as a part of U</source>
        <translation>wyznaczona i oceniana jako część U</translation>
    </message>
    <message>
        <source>Between targets</source>
        <translation>Między obiektami</translation>
    </message>
    <message>
        <source>Sampling</source>
        <translation>Pobieranie próbek</translation>
    </message>
    <message>
        <source>Sampling and analysis</source>
        <translation>Pobieranie i analiza</translation>
    </message>
    <message>
        <source>s of analysis</source>
        <translation>s analizy</translation>
    </message>
    <message>
        <source>s of sampling</source>
        <translation>s pobierania</translation>
    </message>
    <message>
        <source>s between targets</source>
        <translation>s między obiektami</translation>
    </message>
    <message>
        <source>Uncertainty factor, classical</source>
        <translation>Czynnik niepewności, klasyczny</translation>
    </message>
    <message>
        <source>Share of the variance</source>
        <translation>Udział w wariancji</translation>
    </message>
    <message>
        <source>Classical s</source>
        <translation>s klasyczne</translation>
    </message>
    <message>
        <source>Robust s</source>
        <translation>s odporne</translation>
    </message>
    <message>
        <source>Duplicates</source>
        <translation>Próbki podwójne</translation>
    </message>
    <message>
        <source>The samples of each target, side by side</source>
        <translation>Próbki każdego obiektu obok siebie</translation>
    </message>
    <message>
        <source>means of the samples</source>
        <translation>średnie próbek</translation>
    </message>
    <message>
        <source>Shares</source>
        <translation>Udziały</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Udział</translation>
    </message>
    <message>
        <source>Sampling is the larger part; take more increments, or a larger sample.</source>
        <translation>Większy udział ma pobieranie; pobieraj więcej próbek pierwotnych albo większą próbkę.</translation>
    </message>
    <message>
        <source>Analysis is the larger part; improve its repeatability.</source>
        <translation>Większy udział ma analiza; popraw jej powtarzalność.</translation>
    </message>
    <message>
        <source>The uncertainty is large beside the differences between these targets, so they are hard to tell apart.</source>
        <translation>Niepewność jest duża wobec różnic między tymi obiektami, więc trudno je rozróżnić.</translation>
    </message>
    <message>
        <source>The sampling part joins the reported U; see %1.</source>
        <translation>Składowa pobierania wchodzi do podawanej U; zob. %1.</translation>
    </message>
    <message>
        <source>The reported U does not include sampling.</source>
        <translation>Podawana U nie obejmuje pobierania próbek.</translation>
    </message>
    <message>
        <source>The plan can add it, under measurement uncertainty.</source>
        <translation>Można je dołączyć w planie, przy niepewności pomiaru.</translation>
    </message>
    <message>
        <source>U is to include sampling, but no U of the analysis is calculated to add it to.</source>
        <translation>U ma obejmować pobieranie próbek, ale nie obliczono U analizy, do której można by je dodać.</translation>
    </message>
    <message>
        <source>U is to include sampling, but the step “%1” is not in the plan, or not complete.</source>
        <translation>U ma obejmować pobieranie próbek, ale etapu „%1” nie ma w planie albo nie jest ukończony.</translation>
    </message>
    <message>
        <source>with sampling</source>
        <translation>z pobieraniem próbek</translation>
    </message>
    <message>
        <source>without sampling</source>
        <translation>bez pobierania próbek</translation>
    </message>
    <message>
        <source>Sampling in the reported U</source>
        <translation>Pobieranie próbek w podawanej U</translation>
    </message>
    <message>
        <source>not included</source>
        <translation>nieuwzględnione</translation>
    </message>
    <message>
        <source>included; the target holds for the whole U</source>
        <translation>uwzględnione; wartość docelowa dotyczy całej U</translation>
    </message>
    <message>
        <source>included; the target holds for the analysis alone</source>
        <translation>uwzględnione; wartość docelowa dotyczy samej analizy</translation>
    </message>
    <message>
        <source>From the step “Uncertainty from sampling”. Leave it out if a budget has sampling already.</source>
        <translation>Z etapu „Niepewność pobierania próbek”. Nie uwzględniaj, jeśli budżet już zawiera pobieranie.</translation>
    </message>
    <message>
        <source>These are of the analysis alone, before sampling is added.</source>
        <translation>Są to niepewności samej analizy, przed dodaniem pobierania próbek.</translation>
    </message>
    <message>
        <source>Control runs show nothing of sampling, so U and its target are here those of the analysis alone. The reported U, with sampling, is %1.</source>
        <translation>Serie kontrolne nic nie mówią o pobieraniu próbek, więc U i jej wartość docelowa dotyczą tu samej analizy. Podawana U, z pobieraniem próbek, wynosi %1.</translation>
    </message>
    <message>
        <source>The headings say which sample each result is of.</source>
        <translation>Z nagłówków odczytano, której próbki dotyczy każdy wynik.</translation>
    </message>
    <message>
        <source>Name each row&apos;s series; and its level, where the standards of one level differ in concentration.</source>
        <translation>Podaj serię każdego wiersza, a także jego poziom, jeśli wzorce jednego poziomu różnią się stężeniem.</translation>
    </message>
    <message>
        <source>List the rule sets, or check and show one</source>
        <translation>Wypisz zestawy wymagań albo sprawdź i pokaż jeden</translation>
    </message>
    <message>
        <source>Write a copy, to make a set of your own</source>
        <translation>Zapisz kopię jako podstawę własnego zestawu</translation>
    </message>
    <message>
        <source>List the keys of the criteria and the settings</source>
        <translation>Wypisz klucze kryteriów i ustawień</translation>
    </message>
    <message>
        <source>I have checked the rule set against the text in force</source>
        <translation>Potwierdzam zgodność zestawu wymagań z obowiązującym tekstem</translation>
    </message>
    <message>
        <source>The rule set&apos;s unit “%1” cannot be converted to the result&apos;s, “%2”.</source>
        <translation>Jednostki „%1” z zestawu wymagań nie da się przeliczyć na jednostkę wyniku „%2”.</translation>
    </message>
    <message>
        <source>The analyte&apos;s group in the rule set is not chosen.</source>
        <translation>Nie wybrano grupy analitu w zestawie wymagań.</translation>
    </message>
    <message>
        <source>%1: the rule set has no band for %2.</source>
        <translation>%1: zestaw wymagań nie ma przedziału dla %2.</translation>
    </message>
    <message>
        <source>%1: %2, where the rule set asks for at least %3 (%4).</source>
        <translation>%1: %2, a zestaw wymagań przewiduje co najmniej %3 (%4).</translation>
    </message>
    <message>
        <source>the laboratory&apos;s plan</source>
        <translation>plan laboratorium</translation>
    </message>
    <message>
        <source>LOQ to report</source>
        <translation>Podawana GO</translation>
    </message>
    <message>
        <source>by the method for the limits</source>
        <translation>według metody wyznaczania granic</translation>
    </message>
    <message>
        <source>the lowest spike that passes</source>
        <translation>najniższe wzbogacenie spełniające kryteria</translation>
    </message>
    <message>
        <source>from the accuracy profile</source>
        <translation>z profilu dokładności</translation>
    </message>
    <message>
        <source>LOQ to report: %1.</source>
        <translation>Podawana GO: %1.</translation>
    </message>
    <message>
        <source>The declared range begins above the rule set&apos;s largest LOQ, %1, so lower results are not reported.</source>
        <translation>Deklarowany zakres zaczyna się powyżej maksymalnej GO z zestawu wymagań (%1), więc niższych wyników się nie podaje.</translation>
    </message>
    <message>
        <source>The LOQ that was shown is below the LOD, so one of the two is wrong.</source>
        <translation>Wykazana GO jest niższa od GW, więc jedna z nich jest błędna.</translation>
    </message>
    <message>
        <source>below the LOQ</source>
        <translation>poniżej GO</translation>
    </message>
    <message>
        <source>There is no LOQ yet. %1</source>
        <translation>Nie ma jeszcze GO. %1</translation>
    </message>
    <message>
        <source>The LOQ is to come from the accuracy profile, which the plan leaves out.</source>
        <translation>GO ma pochodzić z profilu dokładności, który plan pomija.</translation>
    </message>
    <message>
        <source>This level does not meet the criteria. It lies below the declared range, so it only raises the LOQ.</source>
        <translation>Ten poziom nie spełnia kryteriów. Leży poniżej deklarowanego zakresu, więc jedynie podwyższa GO.</translation>
    </message>
    <message>
        <source>back-calculated standards</source>
        <translation>stężenia wzorców odczytane z krzywej</translation>
    </message>
    <message>
        <source>Error allowed to a single standard, %</source>
        <translation>Dopuszczalny błąd pojedynczego wzorca, %</translation>
    </message>
    <message>
        <source>The same at the lowest level, %</source>
        <translation>To samo na najniższym poziomie, %</translation>
    </message>
    <message>
        <source>Standards that must be within, %</source>
        <translation>Wymagany udział wzorców w granicach, %</translation>
    </message>
    <message>
        <source>Largest relative standard error, %</source>
        <translation>Maksymalny względny błąd standardowy, %</translation>
    </message>
    <message>
        <source>Standards that are outside their limit and still count in the curve: %1.</source>
        <translation>Liczba wzorców poza granicami, które nadal wchodzą do krzywej: %1.</translation>
    </message>
    <message>
        <source>Exclude them, so that it is fitted again.</source>
        <translation>Wyklucz je, aby dopasować krzywą ponownie.</translation>
    </message>
    <message>
        <source>Standards that were left out, and count as failed: %1.</source>
        <translation>Liczba wzorców pominiętych, liczonych jako niespełniające: %1.</translation>
    </message>
    <message>
        <source>Rule in use: %1.</source>
        <translation>Stosowana reguła: %1.</translation>
    </message>
    <message>
        <source>Required: %1. Found: %2.</source>
        <translation>Wymagane: %1. Stwierdzone: %2.</translation>
    </message>
    <message>
        <source>%1; no level&apos;s mean off by more than %2 %</source>
        <translation>%1; błąd średniej żadnego poziomu nie większy niż %2 %</translation>
    </message>
    <message>
        <source>sensitivity %1</source>
        <translation>czułość %1</translation>
    </message>
    <message>
        <source>± %1 % (the lowest: ± %2 %)</source>
        <translation>± %1 % (najniższy: ± %2 %)</translation>
    </message>
    <message>
        <source>every standard within %1; levels: at least %2</source>
        <translation>każdy wzorzec w granicach %1; poziomy: co najmniej %2</translation>
    </message>
    <message>
        <source>%1 % of the standards within %2; levels: at least %3</source>
        <translation>%1 % wzorców w granicach %2; poziomy: co najmniej %3</translation>
    </message>
    <message>
        <source>Relative standard error, RSE</source>
        <translation>Względny błąd standardowy, RSE</translation>
    </message>
    <message>
        <source>Standards do not read back from the curve; weight the fit, narrow the range, or prepare them again.</source>
        <translation>Stężenia odczytane z krzywej odbiegają od nominalnych; zastosuj wagi, zawęź zakres albo sporządź wzorce ponownie.</translation>
    </message>
    <message>
        <source>Back-calculated standards</source>
        <translation>Stężenia wzorców odczytane z krzywej</translation>
    </message>
    <message>
        <source>Rule set</source>
        <translation>Zestaw wymagań</translation>
    </message>
    <message>
        <source>Group in the rule set</source>
        <translation>Grupa w zestawie wymagań</translation>
    </message>
    <message>
        <source>Those of the rule set, below.</source>
        <translation>Według zestawu wymagań, poniżej.</translation>
    </message>
    <message>
        <source>%1 is %2, below the declared range, so the method cannot check it.</source>
        <translation>%1 wynosi %2, czyli leży poniżej deklarowanego zakresu; metoda nie pozwala sprawdzić tej wartości.</translation>
    </message>
    <message>
        <source>The rule set asks for “%1”, which the plan leaves out.</source>
        <translation>Zestaw wymagań obejmuje cechę „%1”, którą plan pomija.</translation>
    </message>
    <message>
        <source>The plan departs from its rule set: “%1” is %2, not %3.</source>
        <translation>Plan odbiega od zestawu wymagań. „%1”: %2 zamiast %3.</translation>
    </message>
    <message>
        <source>%1 is %2, above the declared range.</source>
        <translation>%1 wynosi %2, czyli leży powyżej deklarowanego zakresu.</translation>
    </message>
    <message>
        <source>Largest s of all results together</source>
        <translation>Maksymalne s wszystkich wyników łącznie</translation>
    </message>
    <message>
        <source>HorRat of s_I</source>
        <translation>HorRat dla s_I</translation>
    </message>
    <message>
        <source>HorRat of s_r</source>
        <translation>HorRat dla s_r</translation>
    </message>
    <message>
        <source>Results in a series</source>
        <translation>Liczba wyników w serii</translation>
    </message>
    <message>
        <source>CV of all results</source>
        <translation>CV wszystkich wyników</translation>
    </message>
    <message>
        <source>below the declared range</source>
        <translation>poniżej deklarowanego zakresu</translation>
    </message>
    <message>
        <source>Each level&apos;s name there is then its reference value.</source>
        <translation>Nazwa każdego poziomu jest wtedy jego wartością odniesienia.</translation>
    </message>
    <message>
        <source>Largest negative bias</source>
        <translation>Maksymalne obciążenie ujemne</translation>
    </message>
    <message>
        <source>Largest positive bias</source>
        <translation>Maksymalne obciążenie dodatnie</translation>
    </message>
    <message>
        <source>Largest s of a material&apos;s results</source>
        <translation>Maksymalne s wyników dla materiału</translation>
    </message>
    <message>
        <source>Levels of trueness</source>
        <translation>Poziomy poprawności</translation>
    </message>
    <message>
        <source>Results of a material</source>
        <translation>Liczba wyników dla materiału</translation>
    </message>
    <message>
        <source>The rule set limits the bias on one side only. Set the largest bias.</source>
        <translation>Zestaw wymagań ogranicza obciążenie tylko z jednej strony. Ustaw maksymalne obciążenie.</translation>
    </message>
    <message>
        <source>Scatter of the results</source>
        <translation>Rozrzut wyników</translation>
    </message>
    <message>
        <source>The results are those of precision, from all its series.</source>
        <translation>Użyto wyników precyzji ze wszystkich serii.</translation>
    </message>
    <message>
        <source>Decision limit, CCα</source>
        <translation>Decyzyjna wartość graniczna, CCα</translation>
    </message>
    <message>
        <source>Detection capability, CCβ</source>
        <translation>Zdolność wykrywania, CCβ</translation>
    </message>
    <message>
        <source>CCα of this substance starts from the lowest calibrated level, and there is no calibration.</source>
        <translation>CCα tej substancji liczy się od najniższego poziomu kalibracji, a kalibracji nie ma.</translation>
    </message>
    <message>
        <source>CCα starts from the legal limit, and none is entered.</source>
        <translation>CCα liczy się od wartości dopuszczalnej, której nie wpisano.</translation>
    </message>
    <message>
        <source>Decision limit and detection capability</source>
        <translation>Decyzyjna wartość graniczna i zdolność wykrywania</translation>
    </message>
    <message>
        <source>It is above the legal limit; start from a lower level, or reduce the uncertainty there.</source>
        <translation>Wartość przekracza wartość dopuszczalną; przyjmij niższy poziom albo zmniejsz niepewność na tym poziomie.</translation>
    </message>
    <message>
        <source>c is the legal limit, or the lowest calibrated level of a banned substance, or for CCβ the screening target; u is the standard uncertainty of the analysis there. A result at or above CCα does not comply, with no further guard band.</source>
        <translation>c to wartość dopuszczalna albo, dla substancji zakazanej, najniższy poziom kalibracji, a dla CCβ docelowe stężenie przesiewowe; u to niepewność standardowa analizy na tym poziomie. Wynik równy CCα lub wyższy jest niezgodny, bez dodatkowego pasma ochronnego.</translation>
    </message>
    <message>
        <source>The prescribed U serves only if the top-down U is no larger</source>
        <translation>U z przepisu tylko wtedy, gdy U z walidacji nie jest większa</translation>
    </message>
    <message>
        <source>A target U is needed</source>
        <translation>Docelowa U jest wymagana</translation>
    </message>
    <message>
        <source>across the range</source>
        <translation>w całym zakresie</translation>
    </message>
    <message>
        <source>at the legal limit</source>
        <translation>na poziomie wartości dopuszczalnej</translation>
    </message>
    <message>
        <source>only where one is set</source>
        <translation>tylko tam, gdzie ją podano</translation>
    </message>
    <message>
        <source>Screening target, for CCβ</source>
        <translation>Docelowe stężenie przesiewowe, dla CCβ</translation>
    </message>
    <message>
        <source>rejection only beyond the uncertainty</source>
        <translation>odrzucenie dopiero poza niepewnością</translation>
    </message>
    <message>
        <source>decision limit CCα</source>
        <translation>decyzyjna wartość graniczna CCα</translation>
    </message>
    <message>
        <source>k in CCα = legal limit + k·u</source>
        <translation>k w CCα = wartość dopuszczalna + k·u</translation>
    </message>
    <message>
        <source>k in CCα = lowest calibrated level + k·u</source>
        <translation>k w CCα = najniższy poziom kalibracji + k·u</translation>
    </message>
    <message>
        <source>k in CCβ = screening target + k·u</source>
        <translation>k w CCβ = stężenie przesiewowe + k·u</translation>
    </message>
    <message>
        <source>A rule set needs a calculated U; a list of sources is not enough.</source>
        <translation>Zestaw wymagań wymaga obliczonej U; wykaz źródeł nie wystarcza.</translation>
    </message>
    <message>
        <source>The target U is for the legal limit, and none is entered.</source>
        <translation>Docelowa U dotyczy wartości dopuszczalnej, której nie wpisano.</translation>
    </message>
    <message>
        <source>results are held back</source>
        <translation>wyniki wstrzymane</translation>
    </message>
    <message>
        <source>Conformity cannot be stated: CCα is not known.</source>
        <translation>Nie można stwierdzić zgodności: CCα nie jest znana.</translation>
    </message>
    <message>
        <source>Judge by a rule set</source>
        <translation>Oceniaj według zestawu wymagań</translation>
    </message>
    <message>
        <source>In %1, the point was taken as the decimal mark, though it might group thousands.</source>
        <translation>%1: kropkę przyjęto za znak dziesiętny, choć mogłaby oddzielać tysiące.</translation>
    </message>
    <message>
        <source>Such rules are often amended. Check the rule set “%1” against the text in force, and confirm that you have.</source>
        <translation>Takie przepisy często się zmieniają. Porównaj zestaw wymagań „%1” z obowiązującym tekstem i potwierdź to.</translation>
    </message>
    <message>
        <source>Checked against the text in force</source>
        <translation>Zgodność z obowiązującym tekstem potwierdził(a)</translation>
    </message>
    <message>
        <source>No level has met the criteria yet.</source>
        <translation>Żaden poziom nie spełnił jeszcze kryteriów.</translation>
    </message>
    <message>
        <source>It was not determined.</source>
        <translation>Nie wyznaczono.</translation>
    </message>
    <message>
        <source>the range&apos;s lower end</source>
        <translation>dolna granica zakresu</translation>
    </message>
    <message>
        <source>Holds for</source>
        <translation>Dotyczy</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Etap</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Ustawienie</translation>
    </message>
    <message>
        <source>In the plan</source>
        <translation>W planie</translation>
    </message>
    <message>
        <source>A limit of the laboratory&apos;s own holds where it is stricter. The study keeps its own copy of the set. Such rules are often amended, so the manager confirms it against the text in force when approving.</source>
        <translation>Własne kryterium laboratorium obowiązuje tam, gdzie jest ostrzejsze. Opracowanie przechowuje własną kopię zestawu. Takie przepisy często się zmieniają, dlatego kierownik przy zatwierdzaniu potwierdza zgodność zestawu z obowiązującym tekstem.</translation>
    </message>
    <message>
        <source>Keys and values between { and } are expected here.</source>
        <translation>Oczekiwano tu kluczy i wartości między { i }.</translation>
    </message>
    <message>
        <source>There is no such key. Use one of: %1.</source>
        <translation>Nie ma takiego klucza. Dostępne są: %1.</translation>
    </message>
    <message>
        <source>A list between [ and ] is expected here.</source>
        <translation>Oczekiwano tu listy między [ i ].</translation>
    </message>
    <message>
        <source>A text or a number is expected here.</source>
        <translation>Oczekiwano tu tekstu lub liczby.</translation>
    </message>
    <message>
        <source>Line %1: the key “%2” stands twice.</source>
        <translation>Wiersz %1: klucz „%2” występuje dwa razy.</translation>
    </message>
    <message>
        <source>Write numbers with a decimal point, and without commas.</source>
        <translation>Zapisuj liczby z kropką dziesiętną, bez przecinków.</translation>
    </message>
    <message>
        <source>Write it as a percentage, as a fraction such as 2/3, or with its unit.</source>
        <translation>Zapisz to w procentach, jako ułamek, np. 2/3, albo z jednostką.</translation>
    </message>
    <message>
        <source>A whole number is expected here.</source>
        <translation>Oczekiwano tu liczby całkowitej.</translation>
    </message>
    <message>
        <source>A number with no unit is expected here.</source>
        <translation>Oczekiwano tu liczby bez jednostki.</translation>
    </message>
    <message>
        <source>The set has no group “%1”.</source>
        <translation>Zestaw nie ma grupy „%1”.</translation>
    </message>
    <message>
        <source>This criterion cannot have bands.</source>
        <translation>To kryterium nie może mieć przedziałów.</translation>
    </message>
    <message>
        <source>This follows from the legal limit, so the set must name one under “%1”.</source>
        <translation>To kryterium wynika z wartości dopuszczalnej, więc zestaw musi ją nazwać w kluczu „%1”.</translation>
    </message>
    <message>
        <source>The band ends before it begins, or its borders&apos; units do not go together.</source>
        <translation>Przedział kończy się przed swoim początkiem albo jednostki jego granic do siebie nie pasują.</translation>
    </message>
    <message>
        <source>Another group has this id.</source>
        <translation>Inna grupa ma ten sam identyfikator.</translation>
    </message>
    <message>
        <source>This is entered in each study, and a rule set cannot set it.</source>
        <translation>To wpisuje się w każdym opracowaniu; zestaw wymagań nie może tego ustawić.</translation>
    </message>
    <message>
        <source>Write it as a percentage, or with its unit.</source>
        <translation>Zapisz to w procentach albo z jednostką.</translation>
    </message>
    <message>
        <source>The rule set has neither criteria nor settings.</source>
        <translation>Zestaw wymagań nie zawiera ani kryteriów, ani ustawień.</translation>
    </message>
    <message>
        <source>The file is too large for a rule set.</source>
        <translation>Plik jest za duży jak na zestaw wymagań.</translation>
    </message>
    <message>
        <source>A rule set is a text file in UTF-8, and this is not.</source>
        <translation>Zestaw wymagań to plik tekstowy w kodowaniu UTF-8, a ten plik taki nie jest.</translation>
    </message>
    <message>
        <source>Apply a preset or a rule set</source>
        <translation>Zastosuj gotowe kryteria lub zestaw wymagań</translation>
    </message>
    <message>
        <source>The laboratory&apos;s own set…</source>
        <translation>Własny zestaw laboratorium…</translation>
    </message>
    <message>
        <source>Write this study&apos;s rule set to a file…</source>
        <translation>Zapisz zestaw wymagań tego opracowania do pliku…</translation>
    </message>
    <message>
        <source>The LOQ is needed.</source>
        <translation>Potrzebna jest GO.</translation>
    </message>
    <message>
        <source>The results with nothing added average %1. That is taken as the sample&apos;s own content, and subtracted from every result.</source>
        <translation>Średnia wyników bez dodatku wynosi %1. Przyjęto ją za zawartość własną próbki i odjęto od każdego wyniku.</translation>
    </message>
    <message>
        <source>The sample&apos;s own content is taken from each result.</source>
        <translation>Od każdego wyniku odjęto zawartość własną próbki.</translation>
    </message>
    <message>
        <source>Own content</source>
        <translation>Zawartość własna</translation>
    </message>
    <message>
        <source>The times have no unit.</source>
        <translation>Czasy nie mają jednostki.</translation>
    </message>
    <message>
        <source>Set the unit of time.</source>
        <translation>Ustaw jednostkę czasu.</translation>
    </message>
    <message>
        <source>The mean is near a border of the rule set&apos;s bands. Name the level by its nominal value.</source>
        <translation>Średnia leży blisko granicy przedziałów zestawu wymagań. Nazwij poziom jego wartością nominalną.</translation>
    </message>
    <message>
        <source>Fewer materials were measured at the LOQ than at another level, so it is not shown for all.</source>
        <translation>Na poziomie GO zbadano mniej materiałów niż na innym poziomie, więc nie wykazano jej dla wszystkich.</translation>
    </message>
    <message>
        <source>A rule set&apos;s limit is for an LOQ of at least three times the LOD.</source>
        <translation>Granica z zestawu wymagań dotyczy GO równej co najmniej trzykrotności GW.</translation>
    </message>
    <message>
        <source>The plan asks for less than its rule set: “%1” is %2, not %3.</source>
        <translation>Plan wymaga mniej niż zestaw wymagań. „%1”: %2 zamiast %3.</translation>
    </message>
    <message>
        <source>The analyte is judged in the group “%1”, though its name speaks of “%2”.</source>
        <translation>Analit jest oceniany w grupie „%1”, choć jego nazwa wskazuje na grupę „%2”.</translation>
    </message>
    <message>
        <source>Least highest level, of the range&apos;s upper end</source>
        <translation>Najwyższy poziom, względem górnej granicy zakresu, co najmniej</translation>
    </message>
    <message>
        <source>Series whose own CV or bias is outside the rule set&apos;s limit, in the table&apos;s order: %1.</source>
        <translation>Serie, których CV lub obciążenie przekracza granicę z zestawu wymagań, według kolejności w tabeli: %1.</translation>
    </message>
    <message>
        <source>The rule set asks for a level of at least %1.</source>
        <translation>Zestaw wymagań przewiduje poziom nie niższy niż %1.</translation>
    </message>
    <message>
        <source>LOQ, corrected for recovery</source>
        <translation>GO skorygowana o odzysk</translation>
    </message>
    <message>
        <source>The results of precision count here too</source>
        <translation>Uwzględniaj tu także wyniki precyzji</translation>
    </message>
    <message>
        <source>results of precision</source>
        <translation>wyniki precyzji</translation>
    </message>
    <message>
        <source>The level “%1” of precision gives no reference value: its name must be a number near its mean. Rename it, or enter the results here.</source>
        <translation>Poziom precyzji „%1” nie daje wartości odniesienia: jego nazwa musi być liczbą bliską średniej. Zmień nazwę albo wpisz wyniki tutaj.</translation>
    </message>
    <message>
        <source>%1 needs a u that the study has measured at %2.</source>
        <translation>%1 wymaga u zmierzonej w opracowaniu przy %2.</translation>
    </message>
    <message>
        <source>The step in which results are read</source>
        <translation>Rozdzielczość odczytu wyników</translation>
    </message>
    <message>
        <source>The sample&apos;s matrix, where the study judges several</source>
        <translation>Matryca próbki, jeśli opracowanie ocenia ich kilka</translation>
    </message>
    <message>
        <source>Approve only for the analytes and matrices that meet the criteria</source>
        <translation>Zatwierdź tylko dla analitów i matryc spełniających kryteria</translation>
    </message>
    <message>
        <source>The study is signed. Return it for correction first.</source>
        <translation>Opracowanie jest podpisane. Najpierw zwróć je do poprawy.</translation>
    </message>
    <message>
        <source>What was taken over is given up, with its data.</source>
        <translation>Zrezygnowano z przejętych danych i usunięto je z opracowania.</translation>
    </message>
    <message>
        <source>Take over the calibration and limits of an approved study</source>
        <translation>Przejmij kalibrację oraz GW i GO z zatwierdzonego opracowania</translation>
    </message>
    <message>
        <source>The approved study</source>
        <translation>Zatwierdzone opracowanie</translation>
    </message>
    <message>
        <source>Only this analyte; may be repeated</source>
        <translation>Tylko ten analit; można powtórzyć</translation>
    </message>
    <message>
        <source>Give up what was taken over, with its data</source>
        <translation>Zrezygnuj z przejętych danych i usuń je</translation>
    </message>
    <message>
        <source>A study from which data were taken over, if it is in another folder</source>
        <translation>Opracowanie, z którego przejęto dane, jeśli jest w innym folderze</translation>
    </message>
    <message>
        <source>Student&apos;s t is %1, because the study&apos;s precision or recovery rests on few days or materials. k is held at %2.</source>
        <translation>t Studenta wynosi %1, ponieważ precyzja lub odzysk opierają się na niewielu dniach lub materiałach. Przyjęto k = %2.</translation>
    </message>
    <message numerus="yes">
        <source>The calibration has %n curve(s). The sample is read from their mean, with the uncertainty of a reading from one of them. Slopes that differ between days add nothing, since a sample is read from the curve of its own day.</source>
        <translation>
            <numerusform>Kalibracja ma %n krzywą. Próbkę odczytano z krzywej średniej, z niepewnością odczytu z pojedynczej krzywej. Różnice czułości między dniami jej nie zwiększają, bo próbkę odczytuje się z krzywej z tego samego dnia.</numerusform>
            <numerusform>Kalibracja ma %n krzywe. Próbkę odczytano z krzywej średniej, z niepewnością odczytu z pojedynczej krzywej. Różnice czułości między dniami jej nie zwiększają, bo próbkę odczytuje się z krzywej z tego samego dnia.</numerusform>
            <numerusform>Kalibracja ma %n krzywych. Próbkę odczytano z krzywej średniej, z niepewnością odczytu z pojedynczej krzywej. Różnice czułości między dniami jej nie zwiększają, bo próbkę odczytuje się z krzywej z tego samego dnia.</numerusform>
        </translation>
    </message>
    <message>
        <source>from precision (%2): s_I = %1</source>
        <translation>z precyzji (%2): s_I = %1</translation>
    </message>
    <message>
        <source>There are no results of a reference material.</source>
        <translation>Brak wyników materiału odniesienia.</translation>
    </message>
    <message>
        <source>from trueness (%3): mean bias %1, u(b) = %2</source>
        <translation>z poprawności (%3): średnie obciążenie %1, u(b) = %2</translation>
    </message>
    <message>
        <source>The quantity has no true zero, so the model must subtract the bias “%1”.</source>
        <translation>Wielkość nie ma naturalnego zera, więc model musi odejmować obciążenie „%1”.</translation>
    </message>
    <message>
        <source>The study finds a significant bias, but no input of this budget is linked to it.</source>
        <translation>Stwierdzono istotne obciążenie, ale żadna wielkość wejściowa tego budżetu nie jest z nim powiązana.</translation>
    </message>
    <message>
        <source>Reach of the level</source>
        <translation>Zasięg poziomu</translation>
    </message>
    <message>
        <source>Corrected for bias</source>
        <translation>Poprawka na obciążenie</translation>
    </message>
    <message>
        <source>Runs of one day share its error, so the %1 runs count as %2 in the tests of the limits.</source>
        <translation>Serie z jednego dnia mają wspólny błąd, dlatego w testach granic liczbę serii zmniejszono z %1 do %2.</translation>
    </message>
    <message>
        <source>s = 0: the results do not vary, so they give no limits. Record more digits, or give a target for s or the resolution.</source>
        <translation>s = 0: wyniki są jednakowe, więc nie wyznaczają granic. Zapisuj więcej cyfr albo podaj docelowe s lub rozdzielczość.</translation>
    </message>
    <message>
        <source>The quantity has no true zero, so it has no recovery and no relative range. Use an X chart or a range chart.</source>
        <translation>Ta wielkość nie ma naturalnego zera, więc nie ma też odzysku ani rozstępu względnego. Użyj karty X lub karty rozstępów.</translation>
    </message>
    <message>
        <source>The quantity has no true zero, so s cannot be a percentage. Give it in the result&apos;s unit.</source>
        <translation>Ta wielkość nie ma naturalnego zera, więc s nie może być w procentach. Podaj je w jednostce wyniku.</translation>
    </message>
    <message>
        <source>At %1 k is %2 and not 2, because u rests on only %3 degrees of freedom.</source>
        <translation>Przy %1 k wynosi %2, a nie 2, ponieważ liczba stopni swobody u to tylko %3.</translation>
    </message>
    <message numerus="yes">
        <source>%n more day(s) of precision would bring it to 2.</source>
        <translation>
            <numerusform>Aby k spadło do 2, potrzeba jeszcze %n dnia badania precyzji.</numerusform>
            <numerusform>Aby k spadło do 2, potrzeba jeszcze %n dni badania precyzji.</numerusform>
            <numerusform>Aby k spadło do 2, potrzeba jeszcze %n dni badania precyzji.</numerusform>
        </translation>
    </message>
    <message>
        <source>More days of precision would not bring it to 2; that takes more reference materials or blanks.</source>
        <translation>Kolejne dni badania precyzji nie obniżą k do 2; potrzeba do tego więcej materiałów odniesienia lub próbek ślepych.</translation>
    </message>
    <message>
        <source>The quantity has no true zero, so this needs a limit in the result&apos;s unit, such as “%1”.</source>
        <translation>Ta wielkość nie ma naturalnego zera, więc kryterium trzeba podać w jednostce wyniku, np. „%1”.</translation>
    </message>
    <message>
        <source>Precision has not been measured within %1 of the range&apos;s end at %2.</source>
        <translation>Nie wyznaczono precyzji w odległości do %1 od granicy zakresu (%2).</translation>
    </message>
    <message>
        <source>Trueness has not been measured between %1 and %2.</source>
        <translation>Nie wyznaczono poprawności między %1 a %2.</translation>
    </message>
    <message numerus="yes">
        <source>%n more day(s) of precision</source>
        <translation>
            <numerusform>%n dzień badania precyzji</numerusform>
            <numerusform>%n dni badania precyzji</numerusform>
            <numerusform>%n dni badania precyzji</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more day(s) of trueness</source>
        <translation>
            <numerusform>%n dzień badania poprawności</numerusform>
            <numerusform>%n dni badania poprawności</numerusform>
            <numerusform>%n dni badania poprawności</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 i %2</translation>
    </message>
    <message>
        <source>The method has no calibration</source>
        <translation>Metoda nie ma krzywej kalibracyjnej</translation>
    </message>
    <message>
        <source>The method has no detection limit</source>
        <translation>Metoda nie ma granicy wykrywalności</translation>
    </message>
    <message>
        <source>The replicates show zero spread, which hides the real repeatability. Record more digits, or give the resolution in the plan.</source>
        <translation>Powtórzenia nie wykazują rozrzutu, co ukrywa rzeczywistą powtarzalność. Zapisuj więcej cyfr albo podaj w planie rozdzielczość.</translation>
    </message>
    <message>
        <source>at %1 the formula %2 gives nothing above zero.</source>
        <translation>przy %1 wzór %2 nie daje wartości dodatniej.</translation>
    </message>
    <message>
        <source>The quantity has no true zero, so a per cent of it means nothing. Write the value in the result&apos;s unit.</source>
        <translation>Wielkość nie ma naturalnego zera, więc jej procent nic nie znaczy. Wpisz wartość w jednostce wyniku.</translation>
    </message>
    <message>
        <source>A budget&apos;s model cannot follow a unit that has another zero.</source>
        <translation>Modelu budżetu nie da się przeliczyć na jednostkę o innym zerze.</translation>
    </message>
    <message>
        <source>A budget&apos;s model has an error. Mend it first.</source>
        <translation>W modelu budżetu jest błąd. Najpierw go popraw.</translation>
    </message>
    <message>
        <source>A budget&apos;s model must name its result, as in “c = m/V”.</source>
        <translation>Model budżetu musi nazywać swój wynik, np. „c = m/V”.</translation>
    </message>
    <message>
        <source>A factor from standard to sample cannot follow a unit that has another zero.</source>
        <translation>Przelicznika z wzorca na próbkę nie da się przeliczyć na jednostkę o innym zerze.</translation>
    </message>
    <message>
        <source>Numbers in %1 cannot be converted to no unit.</source>
        <translation>Liczb w jednostce %1 nie da się przeliczyć na liczby bez jednostki.</translation>
    </message>
    <message>
        <source>Miara cannot convert %1 to %2: the units alone do not give the factor.</source>
        <translation>Nie da się przeliczyć %1 na %2: z samych jednostek nie wynika przelicznik.</translation>
    </message>
    <message>
        <source>“%1” needs a row for each analyte, and one has no name. Name it first.</source>
        <translation>Tabela „%1” potrzebuje osobnego wiersza dla każdego analitu, a jeden z nich nie ma nazwy. Najpierw go nazwij.</translation>
    </message>
    <message>
        <source>The pairs have no dates, and are taken as independent.</source>
        <translation>Pary wyników nie mają dat, więc przyjęto, że są niezależne.</translation>
    </message>
    <message>
        <source>If several are of one day, add a column of dates.</source>
        <translation>Jeśli kilka pochodzi z jednego dnia, dodaj kolumnę dat.</translation>
    </message>
    <message>
        <source>The interval of Deming&apos;s slope allows for the scatter between days.</source>
        <translation>Przedział ufności współczynnika kierunkowego w regresji Deminga uwzględnia rozrzut między dniami.</translation>
    </message>
    <message>
        <source>All pairs are of one day, whose error cannot be told from a difference between the methods.</source>
        <translation>Wszystkie pary pochodzą z jednego dnia, a błędu tego dnia nie da się odróżnić od różnicy między metodami.</translation>
    </message>
    <message numerus="yes">
        <source>Compare samples on %n more day(s), about %1 a day.</source>
        <translation>
            <numerusform>Porównuj próbki jeszcze przez %n dzień, po około %1 dziennie.</numerusform>
            <numerusform>Porównuj próbki jeszcze przez %n dni, po około %1 dziennie.</numerusform>
            <numerusform>Porównuj próbki jeszcze przez %n dni, po około %1 dziennie.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Compare %n more sample(s), across the range.</source>
        <translation>
            <numerusform>Porównaj jeszcze %n próbkę z zakresu metody.</numerusform>
            <numerusform>Porównaj jeszcze %n próbki z całego zakresu.</numerusform>
            <numerusform>Porównaj jeszcze %n próbek z całego zakresu.</numerusform>
        </translation>
    </message>
    <message>
        <source>Uncertainty of the mean, with a day&apos;s error shared</source>
        <translation>Niepewność średniej, z błędem wspólnym dla dnia</translation>
    </message>
    <message>
        <source>Round %1 passes on E_n alone. With no true zero, that takes σ_pt, or a target U in the result&apos;s unit.</source>
        <translation>Runda %1 spełnia kryterium tylko według E_n. Dla wielkości bez naturalnego zera potrzeba wtedy σ_pt albo docelowej U w jednostce wyniku.</translation>
    </message>
    <message>
        <source>Limits from the calibration hold for any one of its curves. They take the mean slope, and s pooled within the curves.</source>
        <translation>Granice wyznaczone z kalibracji dotyczą każdej z jej krzywych. Obliczono je ze średniego współczynnika kierunkowego i połączonego s wewnątrz krzywych.</translation>
    </message>
    <message numerus="yes">
        <source>Measure %n more blank(s), best on different days.</source>
        <translation>
            <numerusform>Zbadaj jeszcze %n próbkę ślepą, najlepiej innego dnia.</numerusform>
            <numerusform>Zbadaj jeszcze %n próbki ślepe, najlepiej w różnych dniach.</numerusform>
            <numerusform>Zbadaj jeszcze %n próbek ślepych, najlepiej w różnych dniach.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Measure a sample of about %1 in place of the blanks: %n result(s).</source>
        <translation>
            <numerusform>Zamiast próbek ślepych zbadaj próbkę o zawartości około %1: %n wynik.</numerusform>
            <numerusform>Zamiast próbek ślepych zbadaj próbkę o zawartości około %1: %n wyniki.</numerusform>
            <numerusform>Zamiast próbek ślepych zbadaj próbkę o zawartości około %1: %n wyników.</numerusform>
        </translation>
    </message>
    <message>
        <source>The quantity has no true zero, so it has no limit of detection or quantification.</source>
        <translation>Ta wielkość nie ma naturalnego zera, więc nie ma granicy wykrywalności ani oznaczalności.</translation>
    </message>
    <message>
        <source>no date or series</source>
        <translation>bez daty i serii</translation>
    </message>
    <message>
        <source>A sample&apos;s concentration is the one from the curve that it was measured with.</source>
        <translation>Stężenie próbki należy odczytać z tej krzywej, z którą ją zmierzono.</translation>
    </message>
    <message>
        <source>Calibration curves</source>
        <translation>Krzywe kalibracyjne</translation>
    </message>
    <message>
        <source>Each date or series is a curve of its own, fitted by least squares. Weights: %1.</source>
        <translation>Każda data lub seria to osobna krzywa, dopasowana metodą najmniejszych kwadratów. Wagi: %1.</translation>
    </message>
    <message>
        <source>Mean slope (sensitivity), b̄</source>
        <translation>Średni współczynnik kierunkowy (czułość), b̄</translation>
    </message>
    <message>
        <source>CV of the slopes</source>
        <translation>CV współczynników kierunkowych</translation>
    </message>
    <message>
        <source>s pooled within the curves</source>
        <translation>Połączone s wewnątrz krzywych</translation>
    </message>
    <message>
        <source>Slopes that differ are no fault of linearity, provided that samples are read from the curve of their own day. Each curve must meet the rule, with α shared among their tests for a bend. So must all points together: for the tables below, each is moved to where the mean curve reads it back as its own does.</source>
        <translation>Różne współczynniki kierunkowe nie świadczą o braku liniowości, o ile próbki odczytuje się z krzywej z tego samego dnia. Kryterium musi spełnić każda krzywa, przy czym α dzieli się między ich testy krzywizny. Muszą je też spełnić wszystkie punkty łącznie: w poniższych tabelach każdy przeliczono tak, aby średnia krzywa dawała dla niego to samo stężenie, co jego własna.</translation>
    </message>
    <message>
        <source>One row per standard: its concentration, then its responses. For a curve each day, right-click to add a column of dates or series.</source>
        <translation>Jeden wiersz na wzorzec: stężenie, a po nim sygnały. Jeśli każdy dzień ma swoją krzywą, dodaj prawym przyciskiem kolumnę dat lub serii.</translation>
    </message>
    <message>
        <source>In the unit of the standards. Half the target U if empty.</source>
        <translation>W jednostce wzorców. Puste pole oznacza połowę docelowej U.</translation>
    </message>
    <message>
        <source>Curves from several days were pooled into one line.</source>
        <translation>Krzywe z kilku dni były łączone w jedną prostą.</translation>
    </message>
    <message numerus="yes">
        <source>A curve has %n level(s); the plan asks for at least %1.</source>
        <translation>
            <numerusform>Jedna z krzywych ma %n poziom; plan wymaga co najmniej %1.</numerusform>
            <numerusform>Jedna z krzywych ma %n poziomy; plan wymaga co najmniej %1.</numerusform>
            <numerusform>Jedna z krzywych ma %n poziomów; plan wymaga co najmniej %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The dates or series do not repeat the standards as whole curves, so all points make one curve.</source>
        <translation>Daty lub serie nie obejmują pełnych zestawów wzorców, więc wszystkie punkty tworzą jedną krzywą.</translation>
    </message>
    <message>
        <source>There is no date or series. The standard counts in the curve that lacks it, or that it stands in.</source>
        <translation>Brak daty lub serii. Wzorzec zaliczono do krzywej, w której go brakuje albo wśród której wierszy stoi.</translation>
    </message>
    <message>
        <source>There is no date or series, so it is not known which curve the standard belongs to.</source>
        <translation>Brak daty lub serii, więc nie wiadomo, do której krzywej należy wzorzec.</translation>
    </message>
    <message>
        <source>These dates or series have too few of the levels to be curves, and their standards are not judged: %1.</source>
        <translation>Te daty lub serie mają za mało poziomów, aby utworzyć krzywe, i ich wzorców nie oceniono: %1.</translation>
    </message>
    <message>
        <source>Curve %1</source>
        <translation>Krzywa %1</translation>
    </message>
    <message numerus="yes">
        <source>Measure standards at %n more level(s), such as %1.</source>
        <translation>
            <numerusform>Zmierz wzorce na jeszcze %n poziomie, np. %1.</numerusform>
            <numerusform>Zmierz wzorce na jeszcze %n poziomach, np. %1.</numerusform>
            <numerusform>Zmierz wzorce na jeszcze %n poziomach, np. %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Each date or series is a curve of its own.</source>
        <translation>Każda data lub seria to osobna krzywa.</translation>
    </message>
    <message>
        <source>Rule in use: correlation and regression pass and |r| ≥ %1.</source>
        <translation>Przyjęta zasada: korelacja i regresja są istotne, a |r| ≥ %1.</translation>
    </message>
    <message>
        <source>No level&apos;s back-calculated mean may be off by more than %1.</source>
        <translation>Na żadnym poziomie błąd średniej odczytanej z krzywej nie może przekraczać %1.</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Błąd</translation>
    </message>
    <message>
        <source>Responses with the fitted curves</source>
        <translation>Sygnały i dopasowane krzywe</translation>
    </message>
    <message>
        <source>The standard at %1 is off by %2 (limit %3).</source>
        <translation>Błąd odczytu wzorca %1 wynosi %2 (dopuszczalny %3).</translation>
    </message>
    <message numerus="yes">
        <source>The poorest of %n curve(s)</source>
        <translation>
            <numerusform>Najsłabsza z %n krzywej</numerusform>
            <numerusform>Najsłabsza z %n krzywych</numerusform>
            <numerusform>Najsłabsza z %n krzywych</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n curve(s); CV of the slopes %1</source>
        <translation>
            <numerusform>%n krzywa; CV współczynników kierunkowych %1</numerusform>
            <numerusform>%n krzywe; CV współczynników kierunkowych %1</numerusform>
            <numerusform>%n krzywych; CV współczynników kierunkowych %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Measure %1 times as many responses, in solvent and in matrix, all in one run. The interval would then be about ± %2.</source>
        <translation>Zmierz %1 razy więcej sygnałów, w rozpuszczalniku i w matrycy, w jednej serii. Przedział wyniósłby wtedy około ± %2.</translation>
    </message>
    <message>
        <source>Have at least 3 responses in solvent and 3 in matrix, all of one run.</source>
        <translation>Potrzeba co najmniej 3 sygnałów w rozpuszczalniku i 3 w matrycy, z jednej serii.</translation>
    </message>
    <message>
        <source>The quantity has no true zero, so a matrix effect in per cent means nothing. Judge it under selectivity, in the result&apos;s unit.</source>
        <translation>Ta wielkość nie ma naturalnego zera, więc efekt matrycy w procentach nie ma sensu. Oceń go w etapie selektywności, w jednostce wyniku.</translation>
    </message>
    <message>
        <source>Measure one more lot of the matrix; 6 in all are usual.</source>
        <translation>Zbadaj jeszcze jedną partię matrycy; zwykle bada się łącznie 6.</translation>
    </message>
    <message>
        <source>Within-laboratory s</source>
        <translation>s wewnątrzlaboratoryjne</translation>
    </message>
    <message>
        <source>In the result&apos;s unit. If empty, the largest s_I of this study.</source>
        <translation>W jednostce wyniku. Gdy puste: największe s_I z tej walidacji.</translation>
    </message>
    <message>
        <source>The quantity has no true zero, so it has no CV. Give the within-laboratory s in its place.</source>
        <translation>Wielkość nie ma naturalnego zera, więc nie ma CV. Podaj zamiast niego s wewnątrzlaboratoryjne.</translation>
    </message>
    <message>
        <source>Results at %1 scatter more than u(R_w) allows. It is raised to %2.</source>
        <translation>Wyniki przy %1 mają większy rozrzut, niż dopuszcza u(R_w). Podniesiono ją do %2.</translation>
    </message>
    <message>
        <source>The within-laboratory s is needed: complete the precision step, or give it.</source>
        <translation>Potrzebne jest s wewnątrzlaboratoryjne: uzupełnij etap precyzji albo je podaj.</translation>
    </message>
    <message>
        <source>The references are those of this study&apos;s trueness (%1).</source>
        <translation>Wartości odniesienia pochodzą z badania poprawności (%1).</translation>
    </message>
    <message>
        <source>The study&apos;s trueness shows more bias than these references do. u(b) is raised to %1.</source>
        <translation>Badanie poprawności wykazuje większe obciążenie niż te wartości odniesienia. u(b) podniesiono do %1.</translation>
    </message>
    <message>
        <source>Results are corrected, so the biases are those left after subtracting the mean one.</source>
        <translation>Wyniki są korygowane, więc podano obciążenia pozostałe po odjęciu średniego.</translation>
    </message>
    <message>
        <source>k is above 2, because u(R_w) rests on only %1 degrees of freedom. More days of precision, or the s of a control chart, would bring it to 2.</source>
        <translation>k przekracza 2, ponieważ liczba stopni swobody u(R_w) to tylko %1. Do 2 obniżyłyby je kolejne dni badania precyzji albo s z karty kontrolnej.</translation>
    </message>
    <message>
        <source>Only for limits that differ by level. Write each limit with its unit; a standard&apos;s r and R may be formulas in the level, x. An empty analyte means all.</source>
        <translation>Tylko dla kryteriów zależnych od poziomu. Każdą granicę wpisz z jednostką; r i R z normy mogą być wzorami, w których x to poziom. Pusty analit oznacza wszystkie.</translation>
    </message>
    <message>
        <source>Scale of the result</source>
        <translation>Skala wyniku</translation>
    </message>
    <message>
        <source>with a true zero, as a concentration</source>
        <translation>z naturalnym zerem, jak stężenie</translation>
    </message>
    <message>
        <source>with no true zero, as °C or pH</source>
        <translation>z umownym zerem, jak °C lub pH</translation>
    </message>
    <message>
        <source>°C, °F, pH and negative levels have no true zero.</source>
        <translation>Umowne zero mają °C, °F, pH i poziomy ujemne.</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Rozdzielczość</translation>
    </message>
    <message>
        <source>The step in which results are read, such as 1 for whole degrees.</source>
        <translation>Krok odczytu wyników, np. 1 dla pełnych stopni.</translation>
    </message>
    <message>
        <source>Results in a series, or of one sample</source>
        <translation>Liczba wyników w serii lub dla jednej próbki</translation>
    </message>
    <message>
        <source>A quantity with no true zero, such as °C or pH, was judged in per cent, and its offset became a factor.</source>
        <translation>Wielkość bez naturalnego zera, np. temperaturę w °C lub pH, oceniano w procentach, a jej stałe przesunięcie zamieniano na mnożnik.</translation>
    </message>
    <message>
        <source>Legal limit</source>
        <translation>Wartość dopuszczalna</translation>
    </message>
    <message>
        <source>The laboratory&apos;s r is above the standard&apos;s, by no more than chance explains.</source>
        <translation>r laboratorium przekracza r z normy, ale nie bardziej, niż tłumaczy to przypadek.</translation>
    </message>
    <message>
        <source>2.8·s_I is above the standard&apos;s R, by no more than chance explains.</source>
        <translation>2,8·s_I przekracza R z normy, ale nie bardziej, niż tłumaczy to przypadek.</translation>
    </message>
    <message>
        <source>With %1 degrees of freedom that shows little; %2 are needed.</source>
        <translation>Przy liczbie stopni swobody %1 niewiele to dowodzi; potrzeba %2.</translation>
    </message>
    <message numerus="yes">
        <source>%n more result(s), within the series so far, would decide whether r is met.</source>
        <translation>
            <numerusform>Jeszcze %n wynik w dotychczasowych seriach rozstrzygnąłby, czy r jest spełnione.</numerusform>
            <numerusform>Jeszcze %n wyniki w dotychczasowych seriach rozstrzygnęłyby, czy r jest spełnione.</numerusform>
            <numerusform>Jeszcze %n wyników w dotychczasowych seriach rozstrzygnęłoby, czy r jest spełnione.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more day(s) would decide whether R is met.</source>
        <translation>
            <numerusform>Jeszcze %n dzień rozstrzygnąłby, czy R jest spełnione.</numerusform>
            <numerusform>Jeszcze %n dni rozstrzygnęłyby, czy R jest spełnione.</numerusform>
            <numerusform>Jeszcze %n dni rozstrzygnęłoby, czy R jest spełnione.</numerusform>
        </translation>
    </message>
    <message>
        <source>In the result&apos;s unit, or a formula in x, the level, such as 0.029*x.</source>
        <translation>W jednostce wyniku albo jako wzór ze zmienną x (poziom), np. 0,029*x.</translation>
    </message>
    <message>
        <source>s_r will have %1 degrees of freedom. If it comes out a little above the standard&apos;s, %2 are needed to decide.</source>
        <translation>Liczba stopni swobody s_r wyniesie %1. Jeśli s_r nieco przekroczy wartość z normy, do rozstrzygnięcia potrzeba %2.</translation>
    </message>
    <message>
        <source>Test against the standard&apos;s r and R</source>
        <translation>Porównanie z r i R z normy</translation>
    </message>
    <message>
        <source>2.8·s must not exceed them</source>
        <translation>2,8·s nie może ich przekroczyć</translation>
    </message>
    <message>
        <source>χ², which allows for chance</source>
        <translation>test χ², który uwzględnia przypadek</translation>
    </message>
    <message>
        <source>A standard method&apos;s r and R were used outside the bands of levels for which they were given.</source>
        <translation>r i R metody znormalizowanej stosowano poza przedziałami poziomów, dla których je podano.</translation>
    </message>
    <message>
        <source>The results scatter by less than half the resolution, d = %1, so the error of rounding, d²/12, is added to their variance.</source>
        <translation>Rozrzut wyników jest mniejszy niż połowa rozdzielczości d = %1, więc do ich wariancji dodano błąd zaokrąglenia d²/12.</translation>
    </message>
    <message>
        <source>A single series gives repeatability only.</source>
        <translation>Jedna seria daje tylko powtarzalność.</translation>
    </message>
    <message numerus="yes">
        <source>A series of %n result(s) on another day, or by another analyst, would give the intermediate precision.</source>
        <translation>
            <numerusform>Seria licząca %n wynik, wykonana innego dnia lub przez innego analityka, dałaby precyzję pośrednią.</numerusform>
            <numerusform>Seria licząca %n wyniki, wykonana innego dnia lub przez innego analityka, dałaby precyzję pośrednią.</numerusform>
            <numerusform>Seria licząca %n wyników, wykonana innego dnia lub przez innego analityka, dałaby precyzję pośrednią.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is %2, where x is the level&apos;s mean.</source>
        <translation>%1 wynosi %2, gdzie x to średnia na danym poziomie.</translation>
    </message>
    <message>
        <source>σ is the standard&apos;s limit over 2.8. A level above it fails only if χ² shows that, at α over the number of levels.</source>
        <translation>σ to granica z normy podzielona przez 2,8. Poziom, który ją przekracza, nie spełnia kryterium tylko wtedy, gdy wykaże to test χ² przy α podzielonym przez liczbę poziomów.</translation>
    </message>
    <message>
        <source>r and R</source>
        <translation>r i R</translation>
    </message>
    <message>
        <source>Precision limits against level</source>
        <translation>Granice precyzji w zależności od poziomu</translation>
    </message>
    <message>
        <source>the standard&apos;s r</source>
        <translation>r z normy</translation>
    </message>
    <message>
        <source>the standard&apos;s R</source>
        <translation>R z normy</translation>
    </message>
    <message numerus="yes">
        <source>Measure %1 in %n more series.</source>
        <translation>
            <numerusform>Zbadaj poziom %1 w jeszcze %n serii.</numerusform>
            <numerusform>Zbadaj poziom %1 w jeszcze %n seriach.</numerusform>
            <numerusform>Zbadaj poziom %1 w jeszcze %n seriach.</numerusform>
        </translation>
    </message>
    <message>
        <source>Measure a level at %1: 3 series of 3 results.</source>
        <translation>Zbadaj poziom %1: 3 serie po 3 wyniki.</translation>
    </message>
    <message>
        <source>The quantity has no true zero, so limits in per cent mean nothing. Precision, trueness and U judge it in its unit.</source>
        <translation>Ta wielkość nie ma naturalnego zera, więc granice w procentach nie mają sensu. Ocenia się ją przez precyzję, poprawność i U, w jej jednostce.</translation>
    </message>
    <message>
        <source>Largest dilution factor</source>
        <translation>Maksymalna krotność rozcieńczenia</translation>
    </message>
    <message>
        <source>Where samples above the top standard are diluted. Precision and trueness must be measured there too.</source>
        <translation>Gdy próbki powyżej najwyższego wzorca są rozcieńczane. Tam również trzeba wyznaczyć precyzję i poprawność.</translation>
    </message>
    <message>
        <source>%1: it is at least 1. For 1 mL made up to 50 mL, enter 50.</source>
        <translation>%1: wynosi co najmniej 1. Dla 1 ml uzupełnionego do 50 ml wpisz 50.</translation>
    </message>
    <message>
        <source>Measure precision on a diluted sample of at least %1.</source>
        <translation>Wyznacz precyzję na rozcieńczanej próbce o zawartości co najmniej %1.</translation>
    </message>
    <message>
        <source>Measure trueness on a diluted material between %1 and %2.</source>
        <translation>Wyznacz poprawność na rozcieńczanym materiale o zawartości od %1 do %2.</translation>
    </message>
    <message>
        <source>Measure precision at one more level, between %1 and %2.</source>
        <translation>Wyznacz precyzję na jeszcze jednym poziomie, między %1 a %2.</translation>
    </message>
    <message>
        <source>Dilution has not been shown to work up to %1.</source>
        <translation>Nie wykazano, że rozcieńczanie sprawdza się do %1.</translation>
    </message>
    <message>
        <source>dilution by up to %1 from %2, as far as precision and trueness were shown</source>
        <translation>rozcieńczenie najwyżej %1-krotne od %2, w granicach wykazanej precyzji i poprawności</translation>
    </message>
    <message>
        <source>There is no measuring range: no two neighbouring levels meet the criteria.</source>
        <translation>Brak zakresu pomiarowego: żadne dwa sąsiednie poziomy nie spełniają kryteriów.</translation>
    </message>
    <message>
        <source>Trueness</source>
        <translation>Poprawność</translation>
    </message>
    <message>
        <source>The data do not support the whole declared range; measure near its ends, or declare a narrower one.</source>
        <translation>Dane nie potwierdzają całego deklarowanego zakresu; wykonaj pomiary blisko jego granic albo zadeklaruj węższy.</translation>
    </message>
    <message>
        <source>No level of precision that passes lies near the range&apos;s end at %1.</source>
        <translation>W pobliżu granicy zakresu (%1) nie ma poziomu precyzji, który spełnia kryteria.</translation>
    </message>
    <message>
        <source>Cited study</source>
        <translation>Przywołane opracowanie</translation>
    </message>
    <message>
        <source>Cited revision</source>
        <translation>Przywołana rewizja</translation>
    </message>
    <message>
        <source>Cited fingerprint</source>
        <translation>Suma kontrolna przywołanego opracowania</translation>
    </message>
    <message>
        <source>Taken over</source>
        <translation>Przejęto</translation>
    </message>
    <message>
        <source>Nearly every study had reservations, most of which weakened nothing.</source>
        <translation>Niemal każde opracowanie miało zastrzeżenia, z których większość nie osłabiała oceny.</translation>
    </message>
    <message>
        <source>Matrices that the plan lists were judged together, so that one could pass on the results of another.</source>
        <translation>Matryce wymienione w planie oceniano łącznie, więc jedna mogła spełnić kryteria dzięki wynikom innej.</translation>
    </message>
    <message>
        <source>Nothing was measured in this matrix.</source>
        <translation>W tej matrycy nie wykonano pomiarów.</translation>
    </message>
    <message>
        <source>Name the matrix in each level, as in “%1 10”.</source>
        <translation>Podaj matrycę w nazwie każdego poziomu, np. „%1 10”.</translation>
    </message>
    <message>
        <source>The method has no detection limit.</source>
        <translation>Dla tej metody nie wyznacza się granicy wykrywalności.</translation>
    </message>
    <message>
        <source>The method has no calibration curve.</source>
        <translation>Metoda nie ma krzywej kalibracyjnej.</translation>
    </message>
    <message>
        <source>The method has no calibration curve and no detection limit.</source>
        <translation>Metoda nie ma krzywej kalibracyjnej ani granicy wykrywalności.</translation>
    </message>
    <message>
        <source>The method is fit for its intended use in: %1.</source>
        <translation>Metoda jest właściwa do zamierzonego zastosowania dla matryc: %1.</translation>
    </message>
    <message>
        <source>The method is fit, with an accepted deviation, in: %1.</source>
        <translation>Metoda jest właściwa – z zaakceptowanym odstępstwem – dla matryc: %1.</translation>
    </message>
    <message>
        <source>The method is not fit in: %1.</source>
        <translation>Metoda nie jest właściwa dla matryc: %1.</translation>
    </message>
    <message>
        <source>The study is incomplete for: %1.</source>
        <translation>Opracowanie jest niekompletne dla matryc: %1.</translation>
    </message>
    <message>
        <source>The plan lists several matrices, but the data name none of them. They are judged together, and nothing shows that each was measured.</source>
        <translation>Plan wymienia kilka matryc, ale w danych nie wskazano żadnej z nich. Są oceniane łącznie i nic nie dowodzi, że zbadano każdą.</translation>
    </message>
    <message>
        <source>Not all that was measured counts.</source>
        <translation>Nie wszystkie wyniki pomiarów uwzględniono.</translation>
    </message>
    <message>
        <source>Outliers that chance can hardly explain are still included.</source>
        <translation>Uwzględniono wyniki odstające, które trudno wytłumaczyć przypadkiem.</translation>
    </message>
    <message>
        <source>There are fewer data than are asked for.</source>
        <translation>Danych jest mniej, niż wymagano.</translation>
    </message>
    <message>
        <source>Study %1 does not verify. %2</source>
        <translation>Opracowanie %1 nie przechodzi weryfikacji. %2</translation>
    </message>
    <message>
        <source>The approved study has no analyte of this name.</source>
        <translation>W zatwierdzonym opracowaniu nie ma analitu o tej nazwie.</translation>
    </message>
    <message>
        <source>The approved study has neither a calibration nor limits for it.</source>
        <translation>Zatwierdzone opracowanie nie ma dla niego ani kalibracji, ani GW i GO.</translation>
    </message>
    <message>
        <source>“%1” has data of its own here. Delete them first.</source>
        <translation>Etap „%1” ma tu własne dane. Najpierw je usuń.</translation>
    </message>
    <message>
        <source>The file at hand does not hold %1, or was changed outside Miara. What was taken over from it could not be checked.</source>
        <translation>Dostępny plik nie zawiera przywołanej rewizji (%1) albo zmieniono go poza programem Miara. Przejętych danych nie można było sprawdzić.</translation>
    </message>
    <message>
        <source>The data that are cited from %1 are not those of that study.</source>
        <translation>Przejęte dane różnią się od danych w źródle (%1).</translation>
    </message>
    <message>
        <source>What was taken over from %1 is as that study has it.</source>
        <translation>Przejęte dane są zgodne ze źródłem (%1).</translation>
    </message>
    <message>
        <source>The cited revision %1 of study %2 is not in force today: %3.</source>
        <translation>Przywołana rewizja %1 opracowania %2 dziś nie obowiązuje: %3.</translation>
    </message>
    <message>
        <source>A control record has no calibration to give or to take.</source>
        <translation>Dziennik kontroli nie ma kalibracji i nie może jej przejąć.</translation>
    </message>
    <message>
        <source>A study cannot take data over from itself. Its new revision has them already.</source>
        <translation>Opracowanie nie może przejąć danych od samego siebie. Jego nowa rewizja już je zawiera.</translation>
    </message>
    <message>
        <source>Nothing is taken over.</source>
        <translation>Niczego nie przejęto.</translation>
    </message>
    <message>
        <source>Of the approved study: %1</source>
        <translation>Dotyczy zatwierdzonego opracowania: %1</translation>
    </message>
    <message>
        <source>Nothing was taken over from another study.</source>
        <translation>Nie przejęto danych z innego opracowania.</translation>
    </message>
    <message>
        <source>This is study %1, which is not cited.</source>
        <translation>To jest opracowanie %1, którego nie przywołano.</translation>
    </message>
    <message>
        <source>Data were taken over from %1. Its file is not in the study&apos;s folder, so they were not compared with it.</source>
        <translation>Część danych przejęto (%1). Pliku źródłowego nie ma w folderze opracowania, więc ich z nim nie porównano.</translation>
    </message>
    <message>
        <source>Name up to 7 factors, then enter the result of each run beside its conditions. Make all eight on one day. Or write a statement under Settings.</source>
        <translation>Wpisz do 7 czynników, a potem wynik każdego doświadczenia obok jego warunków. Wszystkie osiem wykonaj jednego dnia. Możesz też napisać oświadczenie w ustawieniach.</translation>
    </message>
    <message>
        <source>If empty, from the repeatability of the nearest precision level.</source>
        <translation>Puste pole oznacza powtarzalność z najbliższego poziomu precyzji.</translation>
    </message>
    <message>
        <source>s is s_r at %1.</source>
        <translation>Jako s przyjęto s_r dla %1.</translation>
    </message>
    <message numerus="yes">
        <source>Make each run %n time(s) and enter the means, with %1 as the standard deviation of a result.</source>
        <translation>
            <numerusform>Wykonaj każde doświadczenie %n raz i wpisz średnie, a jako odchylenie standardowe wyniku podaj %1.</numerusform>
            <numerusform>Wykonaj każde doświadczenie %n razy i wpisz średnie, a jako odchylenie standardowe wyniku podaj %1.</numerusform>
            <numerusform>Wykonaj każde doświadczenie %n razy i wpisz średnie, a jako odchylenie standardowe wyniku podaj %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Largest U of sampling and analysis</source>
        <translation>Maksymalna U pobierania i analizy</translation>
    </message>
    <message numerus="yes">
        <source>Sample %n more target(s) in duplicate; 8 in all are usual.</source>
        <translation>
            <numerusform>Pobierz po dwie próbki z jeszcze %n obiektu; zwykle bada się łącznie 8.</numerusform>
            <numerusform>Pobierz po dwie próbki z jeszcze %n obiektów; zwykle bada się łącznie 8.</numerusform>
            <numerusform>Pobierz po dwie próbki z jeszcze %n obiektów; zwykle bada się łącznie 8.</numerusform>
        </translation>
    </message>
    <message>
        <source>The robust uncertainty gives little weight to outlying values; with their full weight it is %1.</source>
        <translation>Niepewność z analizy odpornej nadaje wartościom odstającym małą wagę; z pełną wagą wynosi %1.</translation>
    </message>
    <message>
        <source>%1 of sampling and analysis</source>
        <translation>%1 pobierania i analizy</translation>
    </message>
    <message>
        <source>s_1 is the spread within the n analyses of a sample, s_2 that among the m samples of a target, and s_3 that among targets (Eurachem&apos;s duplicate method). %1 holds no bias of sampling or of analysis.</source>
        <translation>s_1 to rozrzut n analiz jednej próbki, s_2 rozrzut m próbek jednego obiektu, a s_3 rozrzut między obiektami (metoda próbek podwójnych Eurachem). %1 nie obejmuje obciążenia pobierania ani analizy.</translation>
    </message>
    <message>
        <source>Sampling and analysis together have %1 = %2; sampling alone has %3.</source>
        <translation>Dla pobierania i analizy łącznie %1 = %2, a dla samego pobierania %3.</translation>
    </message>
    <message>
        <source>%1 = %2; of sampling alone %3</source>
        <translation>%1 = %2; samego pobierania %3</translation>
    </message>
    <message>
        <source>%1 of sampling</source>
        <translation>%1 pobierania</translation>
    </message>
    <message>
        <source>%1 of analysis</source>
        <translation>%1 analizy</translation>
    </message>
    <message>
        <source>U includes sampling: U = k·√(u_a² + %1²), where u_a is that of the analysis. The sampling targets lay between %2 and %3.</source>
        <translation>U obejmuje pobieranie próbek: U = k·√(u_a² + %1²), gdzie u_a dotyczy analizy. Wyniki dla obiektów mieściły się między %2 a %3.</translation>
    </message>
    <message>
        <source>The duplicate samples scatter more than this U would allow, so it is raised to their own, %1.</source>
        <translation>Rozrzut próbek podwójnych jest większy, niż wynikałoby z tej U, więc podniesiono ją do ich niepewności, %1.</translation>
    </message>
    <message numerus="yes">
        <source>Have %n result(s) with it, and as many without, all of one run.</source>
        <translation>
            <numerusform>Potrzebny jest %n wynik z interferentem i tyle samo bez niego, z jednej serii.</numerusform>
            <numerusform>Potrzebne są %n wyniki z interferentem i tyle samo bez niego, z jednej serii.</numerusform>
            <numerusform>Potrzeba %n wyników z interferentem i tyle samo bez niego, z jednej serii.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, and the interval of Δ within ± %2</source>
        <translation>%1, a przedział ufności Δ w granicach ± %2</translation>
    </message>
    <message>
        <source>All times were analysed in one run</source>
        <translation>Próbki ze wszystkich terminów zbadano w jednej serii</translation>
    </message>
    <message>
        <source>As when stored samples are frozen until the end. Else each time has its own day&apos;s error.</source>
        <translation>Np. gdy przechowywane próbki zamraża się do końca badania. W przeciwnym razie każdy termin ma błąd swojego dnia.</translation>
    </message>
    <message>
        <source>The change is measured from the nominal value, so one is needed.</source>
        <translation>Zmianę liczy się od wartości nominalnej, więc trzeba ją podać.</translation>
    </message>
    <message numerus="yes">
        <source>Measure %n result(s) at %1.</source>
        <translation>
            <numerusform>Wykonaj %n oznaczenie w terminie: %1.</numerusform>
            <numerusform>Wykonaj %n oznaczenia w terminie: %1.</numerusform>
            <numerusform>Wykonaj %n oznaczeń w terminie: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Repeat the storage with %n result(s) at each time.</source>
        <translation>
            <numerusform>Powtórz przechowywanie, z %n wynikiem w każdym terminie.</numerusform>
            <numerusform>Powtórz przechowywanie, z %n wynikami w każdym terminie.</numerusform>
            <numerusform>Powtórz przechowywanie, z %n wynikami w każdym terminie.</numerusform>
        </translation>
    </message>
    <message>
        <source>Days of analysis differ by s = %1, which no replicates make up for. Analyse all times in one run.</source>
        <translation>Rozrzut między dniami analizy wynosi s = %1 i powtórzenia go nie zmniejszą. Zbadaj próbki ze wszystkich terminów w jednej serii.</translation>
    </message>
    <message>
        <source>Scatter between days, from precision, which widens the intervals</source>
        <translation>Rozrzut między dniami (z precyzji), który poszerza przedziały</translation>
    </message>
    <message>
        <source>k follows the degrees of freedom, and is not held at 2</source>
        <translation>k zależy od liczby stopni swobody i nie jest ustalone na 2</translation>
    </message>
    <message>
        <source>k was 2 however few days were measured, and had no upper limit where recoveries differ.</source>
        <translation>k wynosiło 2 bez względu na liczbę dni, a przy różniących się odzyskach nie miało górnej granicy.</translation>
    </message>
    <message>
        <source>The CVs of levels that differ were pooled, and U could be under twice a level&apos;s own s_I.</source>
        <translation>Łączono CV poziomów, które się różnią, a U mogła być mniejsza niż podwojone s_I danego poziomu.</translation>
    </message>
    <message>
        <source>The recoveries that are entered here keep the author&apos;s formula, in which each result has a day of its own.</source>
        <translation>Dla wpisanych tutaj odzysków obowiązuje wzór autora, w którym każdy wynik pochodzi z innego dnia.</translation>
    </message>
    <message>
        <source>Precision changes with the level and no bias was found. So u′ is that of the materials on either side of a result, where they show the recovery better than the mean of all does.</source>
        <translation>Precyzja zmienia się z poziomem, a obciążenia nie stwierdzono. Dlatego u′ pochodzi z materiałów leżących po obu stronach wyniku, o ile określają one odzysk lepiej niż średnia ze wszystkich.</translation>
    </message>
    <message>
        <source>One day gives no intermediate precision, and so no U of the laboratory&apos;s own.</source>
        <translation>Jeden dzień nie daje precyzji pośredniej, a więc i własnej U laboratorium.</translation>
    </message>
    <message>
        <source>If days differ as much as replicates do, this design gives a k of about %1, and a U of about %2·s_I. An endless study would give 2·s_I.</source>
        <translation>Jeśli dni różnią się tak samo jak powtórzenia, ten plan da k około %1 i U około %2·s_I. Przy nieograniczonej liczbie pomiarów byłoby to 2·s_I.</translation>
    </message>
    <message>
        <source>With %1, U would be about %2·s_I.</source>
        <translation>Dodatkowo %1: U wyniosłaby około %2·s_I.</translation>
    </message>
    <message>
        <source>Pooled</source>
        <translation>Łącznie</translation>
    </message>
    <message>
        <source>Bartlett&apos;s test finds that the levels&apos; CVs differ (%1), so each variance is interpolated between them, log against log.</source>
        <translation>Test Bartletta wykazuje, że CV poziomów się różnią (%1), więc każdą wariancję interpolowano między nimi w skali podwójnie logarytmicznej.</translation>
    </message>
    <message>
        <source>Bartlett&apos;s test finds no difference between the levels&apos; CVs (%1), so they are pooled.</source>
        <translation>Test Bartletta nie wykazuje różnic między CV poziomów (%1), więc je połączono.</translation>
    </message>
    <message>
        <source>Relative precision, P′</source>
        <translation>Precyzja względna, P′</translation>
    </message>
    <message>
        <source>U is %1 at %2 (k = %3), and %4 at %5 (k = %6).</source>
        <translation>U wynosi %1 przy %2 (k = %3) oraz %4 przy %5 (k = %6).</translation>
    </message>
    <message>
        <source>Mean bias</source>
        <translation>Średnie obciążenie</translation>
    </message>
    <message>
        <source>Give the resolution in the plan.</source>
        <translation>Podaj w planie rozdzielczość.</translation>
    </message>
    <message>
        <source>Bartlett&apos;s test finds that the levels differ (%1), so each variance is interpolated between them.</source>
        <translation>Test Bartletta wykazuje, że poziomy się różnią (%1), więc każdą wariancję interpolowano między nimi.</translation>
    </message>
    <message>
        <source>Bartlett&apos;s test finds no difference between the levels (%1), so their variances are pooled.</source>
        <translation>Test Bartletta nie wykazuje różnic między poziomami (%1), więc ich wariancje połączono.</translation>
    </message>
    <message>
        <source>Duplicates of real samples, s_d</source>
        <translation>Próbki rzeczywiste w dwóch powtórzeniach, s_d</translation>
    </message>
    <message>
        <source>Mean bias, which is subtracted</source>
        <translation>Średnie obciążenie, odejmowane od wyników</translation>
    </message>
    <message>
        <source>Uncertainty of the references, u(μ)</source>
        <translation>Niepewność wartości odniesienia, u(μ)</translation>
    </message>
    <message>
        <source>Uncertainty of the mean, u_m</source>
        <translation>Niepewność średniej, u_m</translation>
    </message>
    <message>
        <source>The bias is larger than allowed; check the instrument&apos;s calibration.</source>
        <translation>Obciążenie przekracza dopuszczalne; sprawdź wzorcowanie przyrządu.</translation>
    </message>
    <message>
        <source>t test of the bias</source>
        <translation>Test t obciążenia</translation>
    </message>
    <message>
        <source>The bias differs from zero, and is part of U.</source>
        <translation>Obciążenie różni się od zera i jest uwzględnione w U.</translation>
    </message>
    <message>
        <source>The bias differs from zero. Find its cause, or set the largest bias that the use allows.</source>
        <translation>Obciążenie różni się od zera. Znajdź przyczynę albo ustal maksymalne obciążenie, jakie dopuszcza zastosowanie.</translation>
    </message>
    <message>
        <source>Biases</source>
        <translation>Obciążenia</translation>
    </message>
    <message>
        <source>Biases with their intervals and limits</source>
        <translation>Obciążenia z przedziałami i granicami</translation>
    </message>
    <message>
        <source>s_r and s_L are from the study&apos;s precision, and D is the number of days: the error of a day does not average out over its replicates.</source>
        <translation>s_r i s_L pochodzą z badania precyzji, a D to liczba dni: błąd dnia nie uśrednia się w jego powtórzeniach.</translation>
    </message>
    <message>
        <source>Results are corrected: the mean bias, %1, is subtracted.</source>
        <translation>Wyniki są korygowane: odejmuje się średnie obciążenie, %1.</translation>
    </message>
    <message>
        <source>Results are not corrected: the mean bias, %1, is part of U.</source>
        <translation>Wyniki nie są korygowane: średnie obciążenie, %1, jest uwzględnione w U.</translation>
    </message>
    <message>
        <source>Results are not corrected for recovery (factor 1): the mean recovery, %1, is within the AOAC limits, and the bias is part of U.</source>
        <translation>Wyniki nie są korygowane o odzysk (współczynnik 1): średni odzysk, %1, mieści się w granicach AOAC, a obciążenie jest uwzględnione w U.</translation>
    </message>
    <message>
        <source>Results are not corrected for recovery (factor 1): too few days were measured to tell the mean recovery, %1, from 100 %. The difference is part of U.</source>
        <translation>Wyniki nie są korygowane o odzysk (współczynnik 1): dni pomiarów było za mało, by odróżnić średni odzysk, %1, od 100 %. Różnica jest uwzględniona w U.</translation>
    </message>
    <message>
        <source>Days on which trueness is measured</source>
        <translation>Liczba dni badania poprawności</translation>
    </message>
    <message>
        <source>Where the results have no dates; 1 if empty. The error of one day does not average out.</source>
        <translation>Gdy wyniki nie mają dat; puste oznacza 1. Błąd jednego dnia się nie uśrednia.</translation>
    </message>
    <message>
        <source>are corrected if the quantity has a true zero</source>
        <translation>są korygowane, jeśli wielkość ma naturalne zero</translation>
    </message>
    <message>
        <source>are corrected</source>
        <translation>są korygowane</translation>
    </message>
    <message>
        <source>t divides by the relative u(RR), as in the procedure</source>
        <translation>W teście t dzielić przez względną u(RR), jak w procedurze</translation>
    </message>
    <message>
        <source>A recovery within the AOAC limits counts as 100 %, as in the procedure</source>
        <translation>Odzysk w granicach AOAC przyjmować za 100 %, jak w procedurze</translation>
    </message>
    <message>
        <source>The error of one day was taken for a bias, and was left out of the uncertainty of the recovery.</source>
        <translation>Błąd jednego dnia brano za obciążenie i pomijano w niepewności odzysku.</translation>
    </message>
    <message>
        <source>The t test finds no bias, but nothing says how large a one would matter. Set the largest bias.</source>
        <translation>Test t nie wykazuje obciążenia, ale nie wiadomo, jakie miałoby znaczenie. Ustal maksymalne obciążenie.</translation>
    </message>
    <message>
        <source>The t test finds no bias, but could not show one of %1: t·u is %2. Measure more, or set the largest bias.</source>
        <translation>Test t nie wykazuje obciążenia, ale nie wykryłby równego %1: t·u wynosi %2. Wykonaj więcej pomiarów albo ustal maksymalne obciążenie.</translation>
    </message>
    <message>
        <source>The results have no dates, so they count as those of one day.</source>
        <translation>Wyniki nie mają dat, więc liczą się jako wyniki z jednego dnia.</translation>
    </message>
    <message>
        <source>Add a column of dates, or give the number of days.</source>
        <translation>Dodaj kolumnę z datami albo podaj liczbę dni.</translation>
    </message>
    <message>
        <source>u(RR) takes s_r and s_L from the study&apos;s precision, since the error of each of the D days does not average out over its replicates</source>
        <translation>w u(RR) użyto s_r i s_L z badania precyzji, ponieważ błąd każdego z D dni nie uśrednia się w jego powtórzeniach</translation>
    </message>
    <message>
        <source>t divides by u(RR) itself, not by u(RR)/RR</source>
        <translation>w teście t dzieli się przez samą u(RR), a nie przez u(RR)/RR</translation>
    </message>
    <message>
        <source>a recovery within the AOAC limits is not taken as 100 % if its bias is significant</source>
        <translation>odzysku w granicach AOAC nie przyjmuje się za 100 %, jeśli obciążenie jest istotne</translation>
    </message>
    <message>
        <source>Departures from the procedure: %1.</source>
        <translation>Odstępstwa od procedury: %1.</translation>
    </message>
    <message>
        <source>With %1, t·u would be about %2 in place of %3, and the test could decide.</source>
        <translation>Dodatkowo %1: t·u wyniosłoby około %2 zamiast %3 i test mógłby rozstrzygnąć.</translation>
    </message>
    <message>
        <source>Even with %1, t·u would be about %2. Take a reference value with a smaller uncertainty, or set the largest bias.</source>
        <translation>Nawet dodatkowe pomiary (%1) dałyby t·u około %2. Użyj wartości odniesienia o mniejszej niepewności albo ustal maksymalne obciążenie.</translation>
    </message>
    <message>
        <source>More days will not bring U at %1 to its target: even with %2 it would be about %3. The method itself must scatter less, or be less biased.</source>
        <translation>Kolejne dni nie obniżą U przy %1 do wartości docelowej: nawet dodatkowe pomiary (%2) dałyby około %3. Sama metoda musi mieć mniejszy rozrzut lub obciążenie.</translation>
    </message>
    <message>
        <source>With %1, U of the analysis alone at %2 would be about %3 in place of %4.</source>
        <translation>Dodatkowo %1: U samej analizy przy %2 wyniosłaby około %3 zamiast %4.</translation>
    </message>
    <message>
        <source>With %1, U at %2 would be about %3 in place of %4.</source>
        <translation>Dodatkowo %1: U przy %2 wyniosłaby około %3 zamiast %4.</translation>
    </message>
    <message>
        <source>Near %1, U is raised to twice the s_I that was measured there.</source>
        <translation>W pobliżu %1 podniesiono U do podwojonego s_I, które tam wyznaczono.</translation>
    </message>
    <message>
        <source>At %1 the study&apos;s own U is %2, above the prescribed one, which therefore cannot be reported.</source>
        <translation>Przy %1 własna U wynosi %2 i przekracza narzuconą, której dlatego nie można podawać.</translation>
    </message>
    <message>
        <source>The study&apos;s own top-down U is at most %1, so the prescribed one may be used.</source>
        <translation>Własna U z walidacji wynosi najwyżej %1, więc można stosować narzuconą.</translation>
    </message>
    <message>
        <source>automatic: the laboratory&apos;s own first</source>
        <translation>automatycznie: najpierw własna U</translation>
    </message>
    <message>
        <source>As measured. Miara corrects it if the study does.</source>
        <translation>Tak, jak zmierzono. Miara skoryguje wynik, jeśli przewiduje to walidacja.</translation>
    </message>
    <message>
        <source>Legal minimum</source>
        <translation>Dopuszczalne minimum</translation>
    </message>
    <message>
        <source>The least that the product may have.</source>
        <translation>Najniższa wartość dozwolona dla wyrobu.</translation>
    </message>
    <message>
        <source>Legal maximum</source>
        <translation>Dopuszczalne maksimum</translation>
    </message>
    <message>
        <source>The most that the product may have.</source>
        <translation>Najwyższa wartość dozwolona dla wyrobu.</translation>
    </message>
    <message>
        <source>A study with a standard&apos;s R and no U of its own had no U until one was chosen.</source>
        <translation>Walidacja z R z normy, ale bez własnej U, nie miała U, dopóki jej nie wybrano.</translation>
    </message>
    <message>
        <source>A level of precision at %1 would give U there.</source>
        <translation>Badanie precyzji przy %1 pozwoliłoby podać tam U.</translation>
    </message>
    <message>
        <source>The validation has limits for each matrix. Name one in the control material: %1.</source>
        <translation>Walidacja podaje granice osobno dla każdej matrycy. Podaj jedną z nich w nazwie materiału kontrolnego: %1.</translation>
    </message>
    <message>
        <source>The method was not validated above that level.</source>
        <translation>Powyżej tego poziomu metody nie zwalidowano.</translation>
    </message>
    <message>
        <source>Corrected for bias: %1 %2 %3.</source>
        <translation>Skorygowano o obciążenie: %1 %2 %3.</translation>
    </message>
    <message>
        <source>Matrix: %1</source>
        <translation>Matryca: %1</translation>
    </message>
    <message>
        <source>k is %1: the runs give %2, with ν = %3, and what the signed U holds besides precision keeps at least its signed k.</source>
        <translation>k wynosi %1: z serii wynika %2, przy ν = %3, a składowe podpisanej U inne niż precyzja zachowują co najmniej podpisane k.</translation>
    </message>
    <message>
        <source>All runs are of one day, so they do not show how days differ.</source>
        <translation>Wszystkie serie pochodzą z jednego dnia, więc nie pokazują różnic między dniami.</translation>
    </message>
    <message>
        <source>A method with a calibration curve</source>
        <translation>Metoda z krzywą kalibracyjną</translation>
    </message>
    <message>
        <source>Validate a chromatographic or spectrometric method.</source>
        <translation>Walidacja metody chromatograficznej lub spektrometrycznej.</translation>
    </message>
    <message>
        <source>A method with no calibration</source>
        <translation>Metoda bez krzywej kalibracyjnej</translation>
    </message>
    <message>
        <source>Validate a titration, gravimetry or a physical property.</source>
        <translation>Walidacja: miareczkowanie, metoda wagowa, cecha fizyczna.</translation>
    </message>
    <message>
        <source>A standard method with a calibration curve</source>
        <translation>Metoda znormalizowana z krzywą kalibracyjną</translation>
    </message>
    <message>
        <source>Verify it against its r and R, as for sulfur in diesel.</source>
        <translation>Weryfikacja względem r i R, np. siarka w paliwie.</translation>
    </message>
    <message>
        <source>A standard method with no calibration</source>
        <translation>Metoda znormalizowana bez krzywej</translation>
    </message>
    <message>
        <source>Verify it against its r and R, as for a flash point.</source>
        <translation>Weryfikacja względem r i R, np. temperatura zapłonu.</translation>
    </message>
    <message>
        <source>The approval covers this analyte only in: %1.</source>
        <translation>Zatwierdzenie obejmuje ten analit tylko w matrycach: %1.</translation>
    </message>
    <message>
        <source>For some of its analytes or matrices, the method is not fit for its intended use.</source>
        <translation>Dla części analitów lub matryc metoda nie jest właściwa do zamierzonego zastosowania.</translation>
    </message>
    <message>
        <source>Different curves of one analyte, such as those of several days</source>
        <translation>Różne krzywe jednego analitu, np. z kilku dni</translation>
    </message>
    <message>
        <source>an error</source>
        <translation>błąd</translation>
    </message>
    <message>
        <source>no error</source>
        <translation>bez błędu</translation>
    </message>
    <message>
        <source>Its figures and its verdict would stand; routine results could differ.</source>
        <translation>Wartości i ocena pozostałyby bez zmian; wyniki rutynowe mogłyby być inne.</translation>
    </message>
    <message>
        <source>The study has no matrix “%1”. It covers: %2.</source>
        <translation>W opracowaniu nie ma matrycy „%1”. Obejmuje ono: %2.</translation>
    </message>
    <message>
        <source>Each matrix has its own uncertainty and range. Name the sample&apos;s: %1.</source>
        <translation>Każda matryca ma własną niepewność i własny zakres. Podaj matrycę próbki: %1.</translation>
    </message>
    <message>
        <source>The matrix “%1” is outside the scope of the approval.</source>
        <translation>Matryca „%1” jest poza zakresem zatwierdzenia.</translation>
    </message>
    <message>
        <source>The study did not find the method fit for the matrix “%1”.</source>
        <translation>W opracowaniu nie uznano metody za właściwą dla matrycy „%1”.</translation>
    </message>
    <message>
        <source>This Miara gives another conclusion or other reservations than were prepared. Return the study, and prepare it again.</source>
        <translation>Ta wersja programu podaje inny wniosek lub inne zastrzeżenia niż podpisane przez autora. Zwróć opracowanie i podpisz je ponownie.</translation>
    </message>
    <message>
        <source>APPROVED FOR SOME MATRICES</source>
        <translation>ZATWIERDZONY DLA CZĘŚCI MATRYC</translation>
    </message>
    <message>
        <source>APPROVED FOR SOME ANALYTES AND MATRICES</source>
        <translation>ZATWIERDZONY DLA CZĘŚCI ANALITÓW I MATRYC</translation>
    </message>
    <message>
        <source>These figures are of all matrices together. The report judges each on its own rows: %1.</source>
        <translation>Te wartości dotyczą wszystkich matryc łącznie. Raport ocenia każdą na podstawie jej wierszy: %1.</translation>
    </message>
    <message>
        <source>Results were then in %1.</source>
        <translation>Jednostką wyników było wtedy %1.</translation>
    </message>
    <message>
        <source>Data had been entered by then.</source>
        <translation>Dane były już wtedy wprowadzone.</translation>
    </message>
    <message numerus="yes">
        <source>%1: %n value(s) deleted or replaced after the study was saved: %2.</source>
        <translation>
            <numerusform>%1: po zapisaniu badania usunięto lub zastąpiono %n wartość: %2.</numerusform>
            <numerusform>%1: po zapisaniu badania usunięto lub zastąpiono %n wartości: %2.</numerusform>
            <numerusform>%1: po zapisaniu badania usunięto lub zastąpiono %n wartości: %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Data converted</source>
        <translation>Dane przeliczono</translation>
    </message>
    <message>
        <source>unit changed</source>
        <translation>zmiana jednostki</translation>
    </message>
    <message>
        <source>data of another study taken over or given up</source>
        <translation>przejęcie danych z innego opracowania lub rezygnacja z nich</translation>
    </message>
    <message>
        <source>What to measure next: %1</source>
        <translation>Co zmierzyć w następnej kolejności: %1</translation>
    </message>
    <message>
        <source>The quantity has no true zero, so a ratio of its values means nothing.</source>
        <translation>Ta wielkość nie ma naturalnego zera, więc stosunek jej wartości nic nie znaczy.</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Maksimum</translation>
    </message>
    <message>
        <source>What was taken over from %1 cannot be changed, nor can the analyte&apos;s name or unit. To enter your own data, first give up what was taken over.</source>
        <translation>Przejętych danych (%1) nie można zmieniać, podobnie jak nazwy analitu i jednostki. Aby wprowadzić własne dane, najpierw zrezygnuj z przejętych.</translation>
    </message>
    <message>
        <source>study %1, revision %2, fingerprint %3</source>
        <translation>opracowanie %1, rewizja %2, suma kontrolna %3</translation>
    </message>
    <message>
        <source>Taken over from %1: %2. Those data were not measured again; they are calculated here anew, and judged by this study&apos;s criteria.</source>
        <translation>Przejęto (%1): %2. Tych pomiarów nie powtarzano; dane przeliczono tu ponownie i oceniono według kryteriów niniejszego opracowania.</translation>
    </message>
    <message>
        <source>at least %1</source>
        <comment>a legal limit</comment>
        <translation>co najmniej %1</translation>
    </message>
    <message>
        <source>at most %1</source>
        <comment>a legal limit</comment>
        <translation>najwyżej %1</translation>
    </message>
    <message>
        <source>The legal minimum must lie below the legal maximum.</source>
        <translation>Dopuszczalne minimum musi być mniejsze od maksimum.</translation>
    </message>
    <message>
        <source>“%1” is a percentage of the level, and %2 has another zero than %3.</source>
        <translation>„%1” to procent poziomu, a %2 ma inne zero niż %3.</translation>
    </message>
    <message>
        <source>“%1” is not a formula in x, the level. Write it as 0.029*x or 0.11*(x+0.0268)^0.79, with no unit.</source>
        <translation>„%1” nie jest wzorem zależnym od poziomu x. Zapisz go jako 0,029*x lub 0,11*(x+0,0268)^0,79, bez jednostki.</translation>
    </message>
    <message>
        <source>Calibration and limits of an approved study</source>
        <translation>Kalibracja oraz GW i GO z zatwierdzonego opracowania</translation>
    </message>
    <message>
        <source>Take over</source>
        <translation>Przejmij</translation>
    </message>
    <message>
        <source>Take them over only if the instrument, the standards and the preparation of samples are the same. They cannot be edited here.</source>
        <translation>Przejmij je tylko wtedy, gdy przyrząd, wzorce i przygotowanie próbek są takie same. Nie będzie można ich tu edytować.</translation>
    </message>
    <message>
        <source>Take over from another…</source>
        <translation>Przejmij z innego…</translation>
    </message>
    <message>
        <source>Give them up</source>
        <translation>Zrezygnuj z nich</translation>
    </message>
    <message>
        <source>Studies</source>
        <translation>Opracowania</translation>
    </message>
    <message>
        <source>%1, as in the study</source>
        <translation>%1, jak w walidacji</translation>
    </message>
    <message>
        <source>Is “%1” the most that the product may have, or the least?</source>
        <translation>Czy „%1” to najwyższa, czy najniższa wartość dozwolona dla wyrobu?</translation>
    </message>
    <message>
        <source>%1 (maximum)</source>
        <translation>%1 (maksimum)</translation>
    </message>
    <message>
        <source>What the verdict needs</source>
        <translation>Potrzebne do oceny</translation>
    </message>
    <message>
        <source>How the method works</source>
        <translation>Jak działa metoda</translation>
    </message>
    <message>
        <source>For the record</source>
        <translation>Do dokumentacji</translation>
    </message>
    <message>
        <source>The report needs the fields marked with an asterisk. Set the criteria before you measure: later, a change takes a reason.</source>
        <translation>Raport wymaga pól oznaczonych gwiazdką. Kryteria ustal przed pomiarami: późniejsza zmiana wymaga podania powodu.</translation>
    </message>
    <message>
        <source>What to expect of this design</source>
        <translation>Czego oczekiwać po tym układzie pomiarów</translation>
    </message>
    <message>
        <source>Convert what has been entered (%1)? Keep the numbers only if the unit&apos;s name was wrong.</source>
        <translation>Przeliczyć wpisane wartości (%1)? Liczby zostaw bez zmian tylko wtedy, gdy błędna była sama nazwa jednostki.</translation>
    </message>
    <message>
        <source>Nothing can be converted. Keep the numbers only if the unit&apos;s name was wrong.</source>
        <translation>Nic nie zostanie przeliczone. Liczby zostaw bez zmian tylko wtedy, gdy błędna była sama nazwa jednostki.</translation>
    </message>
    <message numerus="yes">
        <source>Also the %n other analyte(s) in %1</source>
        <translation>
            <numerusform>Także %n inny analit w %1</numerusform>
            <numerusform>Także %n inne anality w %1</numerusform>
            <numerusform>Także %n innych analitów w %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Convert</source>
        <translation>Przelicz</translation>
    </message>
    <message>
        <source>Keep the numbers</source>
        <translation>Zostaw liczby</translation>
    </message>
    <message>
        <source>A file of criteria, with their sources.</source>
        <translation>Plik z kryteriami i ich źródłami.</translation>
    </message>
    <message>
        <source>New study</source>
        <translation>Nowe opracowanie</translation>
    </message>
    <message>
        <source>What kind of method is it?</source>
        <translation>Jaka to metoda?</translation>
    </message>
    <message>
        <source>Or under a rule set or a guideline</source>
        <translation>Albo według przepisów lub wytycznych</translation>
    </message>
    <message>
        <source>New study: what kind of method is it?</source>
        <translation>Nowa walidacja lub weryfikacja: jaka to metoda?</translation>
    </message>
    <message>
        <source>The bias differs between the materials. At each level, U is at least the bias there plus 1.645·s_I.</source>
        <translation>Obciążenie różni się między materiałami. Na każdym poziomie U wynosi co najmniej tyle, ile tamtejsze obciążenie plus 1,645·s_I.</translation>
    </message>
    <message>
        <source>A second result in each series would give the repeatability.</source>
        <translation>Drugi wynik w każdej serii pozwoliłby wyznaczyć powtarzalność.</translation>
    </message>
    <message>
        <source>All series are of one day, and nothing else is recorded to differ between them, so they show no intermediate precision.</source>
        <translation>Wszystkie serie pochodzą z jednego dnia i nie zapisano, by różniły się czymś innym, więc nie pokazują precyzji pośredniej.</translation>
    </message>
    <message>
        <source>If the analyst or the equipment differed, record that under “What changed”.</source>
        <translation>Jeśli zmieniał się analityk lub wyposażenie, zapisz to w karcie „Warunki serii”.</translation>
    </message>
    <message>
        <source>Only %1 of the %2 series differ in day, analyst, equipment or lot, so s_I may be too small.</source>
        <translation>Liczba serii różniących się dniem, analitykiem, wyposażeniem lub partią to tylko %1 z %2, więc s_I może być zaniżone.</translation>
    </message>
    <message>
        <source>The range&apos;s end at %1 waits for the precision at %2, which has not met its criteria yet.</source>
        <translation>Granica zakresu (%1) zależy od precyzji przy %2, która nie spełniła jeszcze kryteriów.</translation>
    </message>
    <message>
        <source>The range that the data support, %1 to %2, can be declared as it is.</source>
        <translation>Zakres, który dane potwierdzają, od %1 do %2, można zadeklarować już teraz.</translation>
    </message>
    <message>
        <source>The legal limit: %1.</source>
        <translation>Wartość dopuszczalna: %1.</translation>
    </message>
    <message>
        <source>Precision and trueness come from their own steps. You may add duplicates of real samples, one group per sample, or further materials; rows of precision take the step&apos;s place. Right-click to add columns for a mean, s and n.</source>
        <translation>Precyzja i poprawność pochodzą z własnych etapów. Możesz dodać duplikaty próbek rzeczywistych, po jednej grupie na próbkę, albo kolejne materiały; wiersze precyzji zastępują dane z jej etapu. Prawym przyciskiem myszy dodasz kolumny średniej, s i n.</translation>
    </message>
    <message>
        <source>Uncertainty from this study&apos;s own precision and trueness.</source>
        <translation>Niepewność obliczona z precyzji i poprawności wyznaczonych w tym opracowaniu.</translation>
    </message>
    <message>
        <source>The t test passes trueness only if it could have shown a bias</source>
        <translation>Test t potwierdza poprawność tylko wtedy, gdy mógł wykryć obciążenie</translation>
    </message>
    <message>
        <source>If the days go on to differ as they have, U at %1 would be about %3 even with %2. But they may have differed by chance; a few more days of precision would tell.</source>
        <translation>Jeśli dni będą się różnić tak jak dotąd, U przy %1 wyniesie około %3 nawet po dodatkowych pomiarach (%2). Mogły się jednak różnić przypadkiem; rozstrzygnie to kilka kolejnych dni badania precyzji.</translation>
    </message>
    <message>
        <source>That holds if new days differ as those so far, which two or three days tell only roughly.</source>
        <translation>Tak będzie, jeśli nowe dni będą się różnić jak dotychczasowe, a dwa lub trzy dni mówią o tym niewiele.</translation>
    </message>
    <message>
        <source>At %1 the results of precision differ from the level&apos;s name by more than U, and no reference material lies near.</source>
        <translation>Przy %1 wyniki badania precyzji różnią się od nazwy poziomu o więcej niż U, a w pobliżu nie ma materiału odniesienia.</translation>
    </message>
    <message>
        <source>Measure trueness there; or, if that number is only approximate, name the level by its sample.</source>
        <translation>Wyznacz tam poprawność, a jeśli ta liczba jest tylko przybliżona, nazwij poziom nazwą próbki.</translation>
    </message>
    <message>
        <source>Results are read in steps of %1. Where s is under half a step, a run must lie half a step past a limit to be beyond it</source>
        <translation>Rozdzielczość odczytu: %1. Gdy s jest mniejsze od jej połowy, seria przekracza granicę dopiero wtedy, gdy leży za nią o ponad pół działki</translation>
    </message>
    <message>
        <source>The range already allows for dilution.</source>
        <translation>Zakres uwzględnia już rozcieńczanie.</translation>
    </message>
    <message>
        <source>The study is ready to be signed.</source>
        <translation>Opracowanie jest gotowe do podpisu.</translation>
    </message>
    <message>
        <source>Precision has no criterion yet.</source>
        <translation>Precyzja nie ma jeszcze kryterium.</translation>
    </message>
    <message>
        <source>Fill in “%1” before you measure.</source>
        <translation>Przed pomiarami wypełnij pole „%1”.</translation>
    </message>
    <message>
        <source>Some results name none of the plan&apos;s matrices, and count in every one.</source>
        <translation>Część wyników nie wskazuje żadnej z matryc z planu i liczy się w każdej z nich.</translation>
    </message>
    <message>
        <source>The limits are not taken over: this study has another factor from standard to sample, so its blanks would differ.</source>
        <translation>Granic wykrywalności i oznaczalności nie przejęto: ta walidacja ma inny przelicznik z wzorca na próbkę, więc jej próbki ślepe byłyby inne.</translation>
    </message>
    <message>
        <source>The range took levels within 10 % of each other as one, even those of different materials, and top-down asked for an LOQ where the method has none.</source>
        <translation>W zakresie poziomy różniące się do 10 % liczono jako jeden, nawet dla różnych materiałów, a niepewność z walidacji wymagała GO także w metodzie, która jej nie ma.</translation>
    </message>
    <message>
        <source>Only this event</source>
        <translation>Tylko to zdarzenie</translation>
    </message>
    <message>
        <source>Sign its evaluation, as a manager</source>
        <translation>Podpisz jego ocenę jako kierownik</translation>
    </message>
    <message>
        <source>The logged results that a signal, a failed round, a grown U or an erratum affects</source>
        <translation>Zapisane wyniki, których dotyczy sygnał, niezadowalająca runda, wzrost U lub errata</translation>
    </message>
    <message>
        <source>Sign a manager&apos;s statement on what holds the method back</source>
        <translation>Podpisz oświadczenie kierownika w sprawie tego, co wstrzymuje metodę</translation>
    </message>
    <message>
        <source>Results that were issued may be affected. To list them, see %1.</source>
        <translation>Może to dotyczyć wydanych wyników. Ich listę podaje %1.</translation>
    </message>
    <message>
        <source>The laboratory has no equipment “%1”.</source>
        <translation>Laboratorium nie ma wyposażenia „%1”.</translation>
    </message>
    <message>
        <source>Give name, kind, capacity, unit, U, k, certificate, day of calibration and last valid day, between semicolons.</source>
        <translation>Podaj nazwę, rodzaj, pojemność, jednostkę, U, k, świadectwo, dzień wzorcowania i ostatni dzień ważności, oddzielone średnikami.</translation>
    </message>
    <message>
        <source>Add or replace equipment: NAME;KIND;CAPACITY;UNIT;U;K;CERTIFICATE;FROM;UNTIL</source>
        <translation>Dodaj lub zastąp wyposażenie: NAZWA;RODZAJ;POJEMNOŚĆ;JEDNOSTKA;U;K;ŚWIADECTWO;OD;DO</translation>
    </message>
    <message>
        <source>Take equipment off the list; may be repeated</source>
        <translation>Usuń wyposażenie z listy; można powtarzać</translation>
    </message>
    <message>
        <source>The dilution factor, where the table gives none</source>
        <translation>Krotność rozcieńczenia, jeśli tabela jej nie podaje</translation>
    </message>
    <message>
        <source>Under the LOD, say “not detected”</source>
        <translation>Poniżej GW podawaj „nie wykryto”</translation>
    </message>
    <message>
        <source>The sample of each --value, in the same order</source>
        <translation>Próbka dla każdego --value, w tej samej kolejności</translation>
    </message>
    <message>
        <source>Log the results in the control record</source>
        <translation>Zapisz wyniki w dzienniku kontroli</translation>
    </message>
    <message>
        <source>The day of results that have no date; today if not given</source>
        <translation>Dzień wyników bez daty; domyślnie dzisiejszy</translation>
    </message>
    <message>
        <source>Sign it as the method&apos;s periodic review, and set the next one</source>
        <translation>Podpisz jako okresowy przegląd metody i wyznacz następny</translation>
    </message>
    <message>
        <source>Name the control record, and at most a table or --value. See %1.</source>
        <translation>Podaj dziennik kontroli i najwyżej jedno z dwojga: tabelę albo --value. Zobacz %1.</translation>
    </message>
    <message>
        <source>No proficiency round is on record.</source>
        <translation>Nie zapisano żadnej rundy badania biegłości.</translation>
    </message>
    <message>
        <source>See %1.</source>
        <translation>Zobacz %1.</translation>
    </message>
    <message>
        <source>Add proficiency rounds to a control record, or list their scores</source>
        <translation>Dodaj rundy badań biegłości do dziennika kontroli lub wypisz ich wskaźniki</translation>
    </message>
    <message>
        <source>When its samples were measured</source>
        <translation>Data pomiaru próbek</translation>
    </message>
    <message>
        <source>The result that was sent to the organiser</source>
        <translation>Wynik przesłany organizatorowi</translation>
    </message>
    <message>
        <source>Why it replaces an earlier entry</source>
        <translation>Dlaczego zastępuje wcześniejszy wpis</translation>
    </message>
    <message>
        <source>Start it with “miara period --lot”, or give --same-limits if the lots are known to agree.</source>
        <translation>Rozpocznij go poleceniem „miara period --lot” albo podaj --same-limits, jeśli wiadomo, że partie są zgodne.</translation>
    </message>
    <message>
        <source>Who made the runs, where the table does not say</source>
        <translation>Kto wykonał serie, jeśli tabela tego nie podaje</translation>
    </message>
    <message>
        <source>The instrument, where the table does not say</source>
        <translation>Przyrząd, jeśli tabela go nie podaje</translation>
    </message>
    <message>
        <source>Judge a new lot by the limits in force</source>
        <translation>Oceń nową partię według obowiązujących granic</translation>
    </message>
    <message>
        <source>Who makes this entry; the user if not given</source>
        <translation>Kto dokonuje wpisu; domyślnie użytkownik</translation>
    </message>
    <message>
        <source>Which of the laboratory&apos;s methods may be reported today</source>
        <translation>Którymi metodami laboratorium można dziś wydawać wyniki</translation>
    </message>
    <message>
        <source>Check every file again, also those that have not changed</source>
        <translation>Sprawdź ponownie każdy plik, także niezmieniony</translation>
    </message>
    <message>
        <source>Calibration certificate</source>
        <translation>Świadectwo wzorcowania</translation>
    </message>
    <message>
        <source>Valid until</source>
        <translation>Ważne do</translation>
    </message>
    <message>
        <source>“%1” measures in %2, but this input is in %3.</source>
        <translation>„%1” mierzy w %2, a ta wielkość wejściowa jest w %3.</translation>
    </message>
    <message>
        <source>Temperature: water at 20 ± %1 °C</source>
        <translation>Temperatura: woda, 20 ± %1 °C</translation>
    </message>
    <message>
        <source>A calculation or a per cent in the cell of an input stopped its budget with an error.</source>
        <translation>Działanie lub procent w komórce wielkości wejściowej zatrzymywały budżet z błędem.</translation>
    </message>
    <message>
        <source>certificate %1</source>
        <translation>świadectwo %1</translation>
    </message>
    <message>
        <source>valid until %1</source>
        <translation>ważne do %1</translation>
    </message>
    <message>
        <source>Input “%1” is itself in per cent, so an uncertainty in per cent could mean two things. Write it in the input&apos;s unit, without the sign.</source>
        <translation>Wielkość „%1” sama jest w procentach, więc niepewność w procentach byłaby dwuznaczna. Wpisz ją w jednostce wielkości, bez znaku procentu.</translation>
    </message>
    <message>
        <source>Input “%1” is zero or has no true zero, so a per cent of it means nothing. Write its uncertainty in its unit.</source>
        <translation>Wielkość „%1” wynosi zero lub nie ma zera bezwzględnego, więc jej procent nic nie znaczy. Wpisz niepewność w jej jednostce.</translation>
    </message>
    <message>
        <source>Moles of analyte for one of titrant; its uncertainty is 0</source>
        <translation>Liczba moli analitu na mol titranta; niepewność wynosi 0</translation>
    </message>
    <message>
        <source>Concentration of the titrant</source>
        <translation>Stężenie titranta</translation>
    </message>
    <message>
        <source>Burette: tolerance</source>
        <translation>Biureta: tolerancja</translation>
    </message>
    <message>
        <source>Burette: temperature</source>
        <translation>Biureta: temperatura</translation>
    </message>
    <message>
        <source>End point</source>
        <translation>Punkt końcowy</translation>
    </message>
    <message>
        <source>Titrant for the blank</source>
        <translation>Titrant zużyty na próbkę ślepą</translation>
    </message>
    <message>
        <source>Gravimetric factor; 1 for ash or dry matter</source>
        <translation>Mnożnik analityczny; 1 dla popiołu i suchej masy</translation>
    </message>
    <message>
        <source>Vessel with the residue: balance</source>
        <translation>Naczynie z pozostałością: waga</translation>
    </message>
    <message>
        <source>Drying to constant mass</source>
        <translation>Suszenie do stałej masy</translation>
    </message>
    <message>
        <source>Empty vessel: balance</source>
        <translation>Puste naczynie: waga</translation>
    </message>
    <message>
        <source>flask</source>
        <comment>in a symbol</comment>
        <translation>kolby</translation>
    </message>
    <message>
        <source>aliquot</source>
        <comment>in a symbol</comment>
        <translation>porcji</translation>
    </message>
    <message>
        <source>total</source>
        <comment>in a symbol</comment>
        <translation>roztworu</translation>
    </message>
    <message>
        <source>sample</source>
        <comment>in a symbol</comment>
        <translation>próbki</translation>
    </message>
    <message>
        <source>titrant</source>
        <comment>in a symbol</comment>
        <translation>titranta</translation>
    </message>
    <message>
        <source>blank</source>
        <comment>in a symbol</comment>
        <translation>ślepej</translation>
    </message>
    <message>
        <source>gross</source>
        <comment>in a symbol</comment>
        <translation>brutto</translation>
    </message>
    <message>
        <source>tare</source>
        <comment>in a symbol</comment>
        <translation>tary</translation>
    </message>
    <message>
        <source>moist</source>
        <comment>in a symbol</comment>
        <translation>wilg</translation>
    </message>
    <message>
        <source>std</source>
        <comment>in a symbol</comment>
        <translation>wz</translation>
    </message>
    <message>
        <source>Stock standard: value 1, and U in per cent</source>
        <translation>Wzorzec podstawowy: wartość 1, a U w procentach</translation>
    </message>
    <message>
        <source>Standardising a titrant</source>
        <translation>Nastawianie miana titranta</translation>
    </message>
    <message>
        <source>Titration of a sample, mg/L</source>
        <translation>Miareczkowanie próbki, mg/L</translation>
    </message>
    <message>
        <source>Gravimetry, % by mass</source>
        <translation>Analiza wagowa, % masy</translation>
    </message>
    <message>
        <source>Proficiency rounds</source>
        <translation>Rundy badań biegłości</translation>
    </message>
    <message>
        <source>Logged results</source>
        <translation>Zapisane wyniki</translation>
    </message>
    <message>
        <source>Dilution</source>
        <translation>Rozcieńczenie</translation>
    </message>
    <message>
        <source>Control run</source>
        <translation>Seria kontrolna</translation>
    </message>
    <message>
        <source>Closed by</source>
        <translation>Zamknięte przez</translation>
    </message>
    <message>
        <source>Closed on</source>
        <translation>Data zamknięcia</translation>
    </message>
    <message>
        <source>Analysts and instruments</source>
        <translation>Analitycy i przyrządy</translation>
    </message>
    <message>
        <source>Instrument</source>
        <translation>Przyrząd</translation>
    </message>
    <message>
        <source>Most days without a control run</source>
        <translation>Najdłuższa przerwa między seriami kontrolnymi, w dniach</translation>
    </message>
    <message>
        <source>The order in the dates of imported files</source>
        <translation>Kolejność w datach importowanych plików</translation>
    </message>
    <message>
        <source>The year is first</source>
        <translation>Najpierw rok</translation>
    </message>
    <message>
        <source>A review of control runs took the signed U as exact, and found it to hold however many runs were left out.</source>
        <translation>Przegląd serii kontrolnych traktował podpisaną U jako dokładną i uznawał ją za aktualną bez względu na liczbę pominiętych serii.</translation>
    </message>
    <message>
        <source>not recorded</source>
        <translation>nie zapisano</translation>
    </message>
    <message>
        <source>The newest run stood first, so the runs were sorted from the oldest.</source>
        <translation>Najnowsza seria była pierwsza, więc serie uporządkowano od najstarszej.</translation>
    </message>
    <message>
        <source>Closed by %1 on %2</source>
        <translation>Zamknięcie: %1, %2</translation>
    </message>
    <message>
        <source>Largest error of level means</source>
        <translation>Największy błąd średnich z poziomów</translation>
    </message>
    <message>
        <source>r = %1; largest error of level means %2
sensitivity %3</source>
        <translation>r = %1; największy błąd średnich z poziomów %2
czułość %3</translation>
    </message>
    <message>
        <source>largest error of level means %1</source>
        <translation>największy błąd średnich z poziomów %1</translation>
    </message>
    <message>
        <source>significant correlation; largest error of level means %1 %</source>
        <translation>istotna korelacja; największy błąd średnich z poziomów %1 %</translation>
    </message>
    <message>
        <source>|r| ≥ %1; largest error of level means %2 % if a bend is significant, else %3 %</source>
        <translation>|r| ≥ %1; największy błąd średnich z poziomów %2 % przy istotnej krzywiźnie, inaczej %3 %</translation>
    </message>
    <message>
        <source>r = %1; largest error of level means %2; a significant bend
sensitivity %3</source>
        <translation>r = %1; największy błąd średnich z poziomów %2; istotna krzywizna
czułość %3</translation>
    </message>
    <message>
        <source>r = %1; largest error of level means %2; no significant bend
sensitivity %3</source>
        <translation>r = %1; największy błąd średnich z poziomów %2; brak istotnej krzywizny
czułość %3</translation>
    </message>
    <message>
        <source>trueness, with the uncertainty of the reference values</source>
        <translation>poprawność, z niepewnością wartości odniesienia</translation>
    </message>
    <message>
        <source>Control runs of one result give s_I and no s_r. The other levels show the repeatability.</source>
        <translation>Serie kontrolne po jednym wyniku dają s_I, ale nie s_r. Powtarzalność wykazują pozostałe poziomy.</translation>
    </message>
    <message>
        <source>Control runs of one result each left a new revision incomplete, for want of a repeatability.</source>
        <translation>Serie kontrolne po jednym wyniku czyniły nową rewizję niekompletną z braku powtarzalności.</translation>
    </message>
    <message>
        <source>A routine result could be reported outside the declared range, or as under an LOQ that was not corrected for recovery.</source>
        <translation>Wynik rutynowy mógł zostać podany poza deklarowanym zakresem albo jako niższy od GO nieskorygowanej o odzysk.</translation>
    </message>
    <message>
        <source>The budget rests on %1, whose calibration certificate expired on %2, before the study&apos;s last edit.</source>
        <translation>Budżet opiera się na wyposażeniu %1, którego świadectwo wzorcowania wygasło %2, przed ostatnią zmianą w opracowaniu.</translation>
    </message>
    <message>
        <source>A comparison of methods, stability over few times, and the review of control runs took results of one day as independent. Stability read a date such as 03-05-2026 with no question.</source>
        <translation>Porównanie metod, ocena stabilności z niewielu terminów i przegląd serii kontrolnych traktowały wyniki z jednego dnia jako niezależne. W ocenie stabilności datę taką jak 03-05-2026 odczytywano bez pytania.</translation>
    </message>
    <message>
        <source>Top-down uncertainty</source>
        <comment>of a verification too</comment>
        <translation>Niepewność top-down</translation>
    </message>
    <message>
        <source>Unspiked, q̄_0</source>
        <translation>Bez dodatku, q̄_0</translation>
    </message>
    <message>
        <source>the heterogeneity of real samples</source>
        <translation>niejednorodność próbek rzeczywistych</translation>
    </message>
    <message>
        <source>the scatter of blanks</source>
        <translation>rozrzut próbek ślepych</translation>
    </message>
    <message>
        <source>the further components that were entered</source>
        <translation>wpisane dalsze składowe</translation>
    </message>
    <message>
        <source>Calculated after</source>
        <translation>Obliczono według</translation>
    </message>
    <message>
        <source>Nordtest TR 537, in the unit of the result</source>
        <translation>Nordtest TR 537, w jednostce wyniku</translation>
    </message>
    <message>
        <source>Bettencourt da Silva, with lower bounds on the precision</source>
        <translation>Bettencourt da Silva, z dolnymi ograniczeniami składowej precyzji</translation>
    </message>
    <message>
        <source>about 95 %</source>
        <translation>około 95 %</translation>
    </message>
    <message>
        <source>as the budget states it, from its own k</source>
        <translation>jak podaje budżet, według jego k</translation>
    </message>
    <message>
        <source>Dilution factor</source>
        <translation>Krotność rozcieńczenia</translation>
    </message>
    <message>
        <source>The table holds results of %1, not of %2.</source>
        <translation>Tabela zawiera wyniki dla %1, a nie dla %2.</translation>
    </message>
    <message>
        <source>The runs were given the date that stands in the file, %1.</source>
        <translation>Seriom nadano datę podaną w pliku: %1.</translation>
    </message>
    <message>
        <source>This is not a folder that can be read.</source>
        <translation>To nie jest folder, który można odczytać.</translation>
    </message>
    <message>
        <source>No revision is in force. The state of the study is: %1.</source>
        <translation>Żadna rewizja nie obowiązuje. Stan opracowania: %1.</translation>
    </message>
    <message>
        <source>Revalidation is due since %1 (%2). A manager must state what was done about it.</source>
        <translation>Od %1 wymagana jest rewalidacja (%2). Kierownik musi oświadczyć, co w tej sprawie zrobiono.</translation>
    </message>
    <message>
        <source>%1 is an old copy of the study: it lacks what %2 holds (%3, %4). Use the right file.</source>
        <translation>%1 to stara kopia opracowania: brak w niej wpisu, który zawiera %2 (%3, %4). Użyj właściwego pliku.</translation>
    </message>
    <message>
        <source>%1 follows revision %2 of the study, which %3 does not hold as approved. Put the right file back.</source>
        <translation>Dziennik %1 jest powiązany z rewizją %2 opracowania, której plik %3 nie zawiera jako zatwierdzonej. Przywróć właściwy plik.</translation>
    </message>
    <message>
        <source>Errata %1 would move signed figures. Verification lists them; a new revision takes them in.</source>
        <translation>Erraty %1 zmieniłyby podpisane wartości. Wymienia je weryfikacja, a uwzględni nowa rewizja.</translation>
    </message>
    <message>
        <source>There has been no control run since %1.</source>
        <translation>Od %1 nie było serii kontrolnej.</translation>
    </message>
    <message>
        <source>There is no control run yet.</source>
        <translation>Nie ma jeszcze żadnej serii kontrolnej.</translation>
    </message>
    <message>
        <source>in use</source>
        <translation>stosowana</translation>
    </message>
    <message>
        <source>needs attention</source>
        <translation>wymaga uwagi</translation>
    </message>
    <message>
        <source>on hold</source>
        <translation>wstrzymana</translation>
    </message>
    <message>
        <source>not approved</source>
        <translation>niezatwierdzona</translation>
    </message>
    <message>
        <source>Do not report: no approval is in force.</source>
        <translation>Nie wydawać wyników: nie obowiązuje żadne zatwierdzenie.</translation>
    </message>
    <message>
        <source>Do not report: the method is on hold.</source>
        <translation>Nie wydawać wyników: metoda jest wstrzymana.</translation>
    </message>
    <message>
        <source>Do not report: %1. The method is on hold.</source>
        <translation>Nie wydawać wyników: %1. Metoda jest wstrzymana.</translation>
    </message>
    <message>
        <source>Results may be reported, but the method needs attention.</source>
        <translation>Wyniki można wydawać, ale metoda wymaga uwagi.</translation>
    </message>
    <message numerus="yes">
        <source>%n more reason(s).</source>
        <translation>
            <numerusform>Jeszcze %n powód.</numerusform>
            <numerusform>Jeszcze %n powody.</numerusform>
            <numerusform>Jeszcze %n powodów.</numerusform>
        </translation>
    </message>
    <message>
        <source>On hold on %1</source>
        <translation>Wyniki wstrzymane, stan na %1</translation>
    </message>
    <message>
        <source>The run of %1 is of lot %2, but the limits have so far been for lot %3. A new lot starts a new period, which a manager signs.</source>
        <translation>Seria z %1 dotyczy partii %2, a dotychczasowe granice są dla partii %3. Nowa partia rozpoczyna nowy okres, który podpisuje kierownik.</translation>
    </message>
    <message>
        <source>Nothing tells how far off the results were, so every statement of conformity is in doubt.</source>
        <translation>Nie wiadomo, jak duży był błąd wyników, więc każde stwierdzenie zgodności jest wątpliwe.</translation>
    </message>
    <message>
        <source>Each result x is worked out again as if it had the whole error that was seen: %1.</source>
        <translation>Każdy wynik x przeliczono tak, jakby był obarczony całym stwierdzonym błędem: %1.</translation>
    </message>
    <message>
        <source>The control run %1 of the chart “%2” is out of control: %3.</source>
        <translation>Seria kontrolna %1 na karcie „%2” jest poza kontrolą: %3.</translation>
    </message>
    <message>
        <source>The control run %1, which was in control.</source>
        <translation>Seria kontrolna %1, która była pod kontrolą.</translation>
    </message>
    <message>
        <source>Replaced by a later entry.</source>
        <translation>Zastąpiono późniejszym wpisem.</translation>
    </message>
    <message>
        <source>The satisfactory round %1 of %2.</source>
        <translation>Zadowalająca runda %1 z dnia %2.</translation>
    </message>
    <message>
        <source>The review of the runs up to %1, in which U held.</source>
        <translation>Przegląd serii do dnia %1, który potwierdził U.</translation>
    </message>
    <message>
        <source>The review signed on %1 found on the chart “%2” a U that is %3 times the signed one.</source>
        <translation>Przegląd podpisany dnia %1 wykazał na karcie „%2” U równą %3 × podpisana U.</translation>
    </message>
    <message>
        <source>Revision %1 gives %2 a larger U than revision %3 did.</source>
        <translation>Rewizja %1 podaje dla analitu %2 większą U niż rewizja %3.</translation>
    </message>
    <message>
        <source>Each result is worked out again by revision %1.</source>
        <translation>Każdy wynik przeliczono według rewizji %1.</translation>
    </message>
    <message>
        <source>Errata %1 affect revision %2 of the study.</source>
        <translation>Erraty %1 dotyczą rewizji %2 opracowania.</translation>
    </message>
    <message>
        <source>Each result is worked out again with the errata applied.</source>
        <translation>Każdy wynik przeliczono z uwzględnieniem errat.</translation>
    </message>
    <message>
        <source>Is the work acceptable?</source>
        <translation>Decyzja o akceptacji pracy</translation>
    </message>
    <message>
        <source>Customers told, and reports recalled</source>
        <translation>Powiadomieni klienci i wycofane sprawozdania</translation>
    </message>
    <message>
        <source>Could it recur? Corrective action</source>
        <translation>Czy może się powtórzyć? Działanie korygujące</translation>
    </message>
    <message>
        <source>“%1” needs an answer in words.</source>
        <translation>Pole „%1” wymaga odpowiedzi słownej.</translation>
    </message>
    <message>
        <source>the first result</source>
        <translation>pierwszy wynik</translation>
    </message>
    <message>
        <source>the last result</source>
        <translation>ostatni wynik</translation>
    </message>
    <message>
        <source>As issued</source>
        <translation>Wynik wydany</translation>
    </message>
    <message>
        <source>Worked out again</source>
        <translation>Po przeliczeniu</translation>
    </message>
    <message>
        <source>Statement of conformity</source>
        <translation>Stwierdzenie zgodności</translation>
    </message>
    <message>
        <source>Resumption of work authorised by</source>
        <translation>Zgoda na wznowienie pracy</translation>
    </message>
    <message>
        <source>%1, signed on %2 with the key %3</source>
        <translation>%1, podpis z dnia %2, klucz %3</translation>
    </message>
    <message>
        <source>Evaluation and decision</source>
        <translation>Ocena i decyzja</translation>
    </message>
    <message>
        <source>No manager has signed this evaluation yet.</source>
        <translation>Kierownik nie podpisał jeszcze tej oceny.</translation>
    </message>
    <message>
        <source>The list has changed since the signature. Results then: %1, with changed statements: %2.</source>
        <translation>Lista zmieniła się po złożeniu podpisu. Wyników było wtedy: %1, ze zmienionym stwierdzeniem: %2.</translation>
    </message>
    <message>
        <source>The signer was not checked against a staff list.</source>
        <translation>Osoby podpisującej nie sprawdzono na liście personelu.</translation>
    </message>
    <message>
        <source>The record shows no run out of control, no unsatisfactory round, no grown U and no erratum.</source>
        <translation>Dziennik nie wykazuje serii poza kontrolą, niezadowalającej rundy, wzrostu U ani erraty.</translation>
    </message>
    <message>
        <source>No result of those days is logged in this record. Results that were issued without being logged must be traced by other means.</source>
        <translation>W tym dzienniku nie zapisano wyników z tych dni. Wyniki wydane bez zapisu trzeba odszukać w inny sposób.</translation>
    </message>
    <message>
        <source>Logged results affected: %1. Statements of conformity that would change: %2.</source>
        <translation>Zapisane wyniki, których to dotyczy: %1. Stwierdzenia zgodności, które by się zmieniły: %2.</translation>
    </message>
    <message>
        <source>What happened</source>
        <translation>Opis zdarzenia</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Zdarzenie</translation>
    </message>
    <message>
        <source>Last good evidence</source>
        <translation>Ostatni dowód poprawności</translation>
    </message>
    <message>
        <source>Days affected</source>
        <translation>Okres, którego dotyczy</translation>
    </message>
    <message>
        <source>Impact on earlier results</source>
        <translation>Wpływ na wcześniejsze wyniki</translation>
    </message>
    <message>
        <source>These figures show what is at stake. They are not corrected results.</source>
        <translation>Te wartości pokazują możliwe skutki. Nie są wynikami poprawionymi.</translation>
    </message>
    <message>
        <source>Record of nonconforming work (ISO/IEC 17025, 7.10)</source>
        <translation>Zapis pracy niezgodnej z wymaganiami (ISO/IEC 17025, 7.10)</translation>
    </message>
    <message>
        <source>The run of %1 is dated in the future, or before the one that it follows. Correct its date.</source>
        <translation>Seria z %1 ma datę z przyszłości albo wcześniejszą niż seria poprzednia. Popraw jej datę.</translation>
    </message>
    <message>
        <source>Until the study is revised, U is that of the review of %1: %2 times the signed one. %3 signed this on %4.</source>
        <translation>Do czasu nowej rewizji obowiązuje U z przeglądu z %1, równa podpisanej pomnożonej przez %2. Podpis: %3, %4.</translation>
    </message>
    <message>
        <source>The review of %1 found that the signed U does not hold. Revise the study, or have a manager sign the review&apos;s U for use until then.</source>
        <translation>Przegląd z %1 wykazał, że podpisana U nie jest aktualna. Przygotuj nową rewizję; do tego czasu kierownik może dopuścić U z przeglądu.</translation>
    </message>
    <message>
        <source>The control record was changed outside Miara.</source>
        <translation>Dziennik kontroli zmieniono poza programem Miara.</translation>
    </message>
    <message>
        <source>Put a sound copy back or, if its history is whole, have a manager sign a statement.</source>
        <translation>Przywróć nienaruszoną kopię albo, jeśli historia jest cała, poproś kierownika o podpisanie oświadczenia.</translation>
    </message>
    <message>
        <source>A manager has not yet signed the cause and the action taken.</source>
        <translation>Kierownik nie podpisał jeszcze przyczyny i podjętego działania.</translation>
    </message>
    <message>
        <source>The signature of %1 from %2 is dated in the future, or before the one that it follows. Check the computer&apos;s clock.</source>
        <translation>Podpis (%1, %2) ma datę z przyszłości albo wcześniejszą niż podpis poprzedni. Sprawdź zegar komputera.</translation>
    </message>
    <message>
        <source>The result %1 has no sample name, so it cannot be logged.</source>
        <translation>Wynik %1 nie ma nazwy próbki, więc nie można go zapisać.</translation>
    </message>
    <message numerus="yes">
        <source>%n result(s) logged.</source>
        <translation>
            <numerusform>Zapisano %n wynik.</numerusform>
            <numerusform>Zapisano %n wyniki.</numerusform>
            <numerusform>Zapisano %n wyników.</numerusform>
        </translation>
    </message>
    <message>
        <source>Already in the log: %1.</source>
        <translation>Zapisane już wcześniej: %1.</translation>
    </message>
    <message>
        <source>Not logged, since they cannot be reported: %1.</source>
        <translation>Niezapisane, bo nie można ich wydać: %1.</translation>
    </message>
    <message>
        <source>conforms</source>
        <translation>spełnia</translation>
    </message>
    <message>
        <source>conforms conditionally</source>
        <translation>warunkowo spełnia</translation>
    </message>
    <message>
        <source>fails conditionally</source>
        <translation>warunkowo nie spełnia</translation>
    </message>
    <message>
        <source>does not conform</source>
        <translation>nie spełnia</translation>
    </message>
    <message>
        <source>no statement</source>
        <translation>bez stwierdzenia</translation>
    </message>
    <message>
        <source>The next review must come after today.</source>
        <translation>Termin następnego przeglądu musi być późniejszy niż dzisiejsza data.</translation>
    </message>
    <message>
        <source>By analyst</source>
        <translation>Według analityka</translation>
    </message>
    <message>
        <source>By instrument</source>
        <translation>Według przyrządu</translation>
    </message>
    <message>
        <source>This is the method&apos;s periodic review. The next one is due on %1.</source>
        <translation>Jest to okresowy przegląd metody. Termin następnego: %1.</translation>
    </message>
    <message>
        <source>Signals closed at once by %1 on %2: %3.</source>
        <translation>Sygnały zamknięte naraz (%1, %2): %3.</translation>
    </message>
    <message numerus="yes">
        <source>The signal of %1 was closed by %2 on %3, after %n day(s).</source>
        <translation>
            <numerusform>Sygnał z %1 zamknięto po %n dniu (%2, %3).</numerusform>
            <numerusform>Sygnał z %1 zamknięto po %n dniach (%2, %3).</numerusform>
            <numerusform>Sygnał z %1 zamknięto po %n dniach (%2, %3).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n run(s) withdrawn by %1 on %2</source>
        <translation>
            <numerusform>wycofano %n serię (%1, %2)</numerusform>
            <numerusform>wycofano %n serie (%1, %2)</numerusform>
            <numerusform>wycofano %n serii (%1, %2)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>No run for more than %n day(s): %1.</source>
        <translation>
            <numerusform>Brak serii przez ponad %n dzień: %1.</numerusform>
            <numerusform>Brak serii przez ponad %n dni: %1.</numerusform>
            <numerusform>Brak serii przez ponad %n dni: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The allowance on the signed U is %1 %, not %2 %. %3 set it on %4 (%5). Whoever signs this review signs that too.</source>
        <translation>Dopuszczalne przekroczenie podpisanej U wynosi %1 %, a nie %2 %. Zmiana: %3, %4 (%5). Podpis pod tym przeglądem obejmuje także tę zmianę.</translation>
    </message>
    <message>
        <source>A round needs its name, its date, the result and the assigned value.</source>
        <translation>Runda wymaga nazwy, daty, wyniku i wartości przypisanej.</translation>
    </message>
    <message>
        <source>σ_pt, U and k must be above zero.</source>
        <translation>σ_pt, U i k muszą być większe od zera.</translation>
    </message>
    <message>
        <source>This round is on record already. To correct it, enter it again with a reason.</source>
        <translation>Ta runda jest już zapisana. Aby ją poprawić, wpisz ją ponownie i podaj powód.</translation>
    </message>
    <message>
        <source>satisfactory</source>
        <translation>zadowalający</translation>
    </message>
    <message>
        <source>unsatisfactory</source>
        <translation>niezadowalający</translation>
    </message>
    <message>
        <source>questionable</source>
        <translation>wątpliwy</translation>
    </message>
    <message>
        <source>Cause: %1. Action taken: %2. Signed by %3 on %4.</source>
        <translation>Przyczyna: %1. Podjęte działanie: %2. Podpis: %3, %4.</translation>
    </message>
    <message>
        <source>Scores over time</source>
        <translation>Wskaźniki w czasie</translation>
    </message>
    <message>
        <source>z, or ζ where there is no σ_pt</source>
        <translation>z, a przy braku σ_pt: ζ</translation>
    </message>
    <message>
        <source>The proficiency round %1 of %2 is unsatisfactory for %3: %4.</source>
        <translation>Runda badania biegłości %1 z dnia %2 dała niezadowalający wynik dla analitu %3: %4.</translation>
    </message>
    <message>
        <source>Satisfactory: |z| ≤ 2 and |E_n| ≤ 1. Unsatisfactory: |z| ≥ 3 or |E_n| &gt; 1 (ISO 13528).</source>
        <translation>Wynik zadowalający: |z| ≤ 2 i |E_n| ≤ 1. Niezadowalający: |z| ≥ 3 lub |E_n| &gt; 1 (ISO 13528).</translation>
    </message>
    <message>
        <source>not detected (LOD %1)</source>
        <translation>nie wykryto (GW %1)</translation>
    </message>
    <message>
        <source>“%1” may lie within the method&apos;s range. Enter the number that was measured.</source>
        <translation>Wynik „%1” może leżeć w zakresie metody. Wpisz zmierzoną wartość.</translation>
    </message>
    <message>
        <source>“%1” is not a dilution factor. For 1 mL made up to 50 mL, enter 50.</source>
        <translation>„%1” nie jest krotnością rozcieńczenia. Dla 1 ml uzupełnionego do 50 ml wpisz 50.</translation>
    </message>
    <message>
        <source>The quantity has no true zero, so it cannot be diluted.</source>
        <translation>Wielkość nie ma naturalnego zera, więc nie można jej przeliczyć przez rozcieńczenie.</translation>
    </message>
    <message>
        <source>Multiplied by the dilution factor, %1.</source>
        <translation>Pomnożono przez krotność rozcieńczenia, %1.</translation>
    </message>
    <message>
        <source>I have checked what was changed outside Miara, and the record is now true.</source>
        <translation>Zmiany dokonane poza programem Miara zostały przeze mnie sprawdzone, a dziennik jest zgodny ze stanem faktycznym.</translation>
    </message>
    <message>
        <source>Results are to carry the U that the review found, until the study is revised.</source>
        <translation>Do czasu nowej rewizji wyniki należy podawać z U wyznaczoną w przeglądzie.</translation>
    </message>
    <message>
        <source>I have checked the signatures whose dates are wrong, and they stand.</source>
        <translation>Podpisy z błędnymi datami zostały przeze mnie sprawdzone i pozostają w mocy.</translation>
    </message>
    <message>
        <source>Nothing in this record calls for that statement.</source>
        <translation>Nic w tym dzienniku nie wymaga takiego oświadczenia.</translation>
    </message>
    <message>
        <source>Say in a sentence what you found, and why results may be reported.</source>
        <translation>Napisz pełnym zdaniem, co ustalono i dlaczego wyniki można wydawać.</translation>
    </message>
    <message>
        <source>On %1 the record was found changed outside Miara. A manager must check the change, and sign a statement.</source>
        <translation>W dniu %1 stwierdzono, że dziennik zmieniono poza programem Miara. Kierownik musi sprawdzić zmianę i podpisać oświadczenie.</translation>
    </message>
    <message>
        <source>Scope</source>
        <translation>Zakres</translation>
    </message>
    <message>
        <source>Last round</source>
        <translation>Ostatnia runda</translation>
    </message>
    <message>
        <source>There is no study in this folder yet.</source>
        <translation>W tym folderze nie ma jeszcze żadnego opracowania.</translation>
    </message>
    <message>
        <source>On hold: %1.</source>
        <translation>Wstrzymane: %1.</translation>
    </message>
    <message>
        <source>Files that cannot be read: %1.</source>
        <translation>Pliki, których nie można odczytać: %1.</translation>
    </message>
    <message>
        <source>Need attention: %1.</source>
        <translation>Wymagające uwagi: %1.</translation>
    </message>
    <message>
        <source>In use: %1.</source>
        <translation>W użyciu: %1.</translation>
    </message>
    <message>
        <source>Not approved: %1.</source>
        <translation>Niezatwierdzone: %1.</translation>
    </message>
    <message>
        <source>Waiting for a signature: %1.</source>
        <translation>Czekające na podpis: %1.</translation>
    </message>
    <message>
        <source>Reasons</source>
        <translation>Powody</translation>
    </message>
    <message>
        <source>Further reasons: %1.</source>
        <translation>Dalsze powody: %1.</translation>
    </message>
    <message>
        <source>%1, revision %2</source>
        <translation>%1, rewizja %2</translation>
    </message>
    <message>
        <source>State of the laboratory&apos;s methods</source>
        <translation>Stan metod laboratorium</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 i jeszcze %2</translation>
    </message>
    <message>
        <source>× %1 by the review</source>
        <translation>× %1 według przeglądu</translation>
    </message>
    <message>
        <source>Runs within the signed U of the control material&apos;s value: %1 of %2. About 95 % should be.</source>
        <translation>Serie odległe od wartości materiału kontrolnego najwyżej o podpisaną U: %1 z %2. Powinno ich być około 95 %.</translation>
    </message>
    <message>
        <source>Runs left out of the observed s, as excluded or as beyond 4s and closed: %1 of %2.</source>
        <translation>Serie pominięte w stwierdzonym s, jako wykluczone albo leżące poza 4s i zamknięte: %1 z %2.</translation>
    </message>
    <message>
        <source>That is over 5 %, so the rest cannot show that U holds.</source>
        <translation>To ponad 5 %, więc pozostałe nie mogą wykazać, że U jest aktualna.</translation>
    </message>
    <message>
        <source>Annex to the report</source>
        <translation>Załącznik do raportu</translation>
    </message>
    <message>
        <source>Verification dossier</source>
        <translation>Dokumentacja weryfikacji</translation>
    </message>
    <message>
        <source>Verification report</source>
        <translation>Raport z weryfikacji metody badawczej</translation>
    </message>
    <message>
        <source>refused</source>
        <translation>odmowa</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolerancja</translation>
    </message>
    <message>
        <source>analysis</source>
        <translation>analiza</translation>
    </message>
    <message>
        <source>analysis of variance</source>
        <translation>analiza wariancji</translation>
    </message>
    <message>
        <source>at the routine result</source>
        <translation>dla wyniku rutynowego</translation>
    </message>
    <message>
        <source>between series</source>
        <translation>między seriami</translation>
    </message>
    <message>
        <source>centred</source>
        <translation>centrowany</translation>
    </message>
    <message>
        <source>change</source>
        <translation>zmiana</translation>
    </message>
    <message>
        <source>Cochran&apos;s test</source>
        <translation>test Cochrana</translation>
    </message>
    <message>
        <source>Brown-Forsythe test</source>
        <translation>test Browna-Forsythe&apos;a</translation>
    </message>
    <message>
        <source>Durbin-Watson test</source>
        <translation>test Durbina-Watsona</translation>
    </message>
    <message>
        <source>Shapiro-Wilk test</source>
        <translation>test Shapiro-Wilka</translation>
    </message>
    <message>
        <source>Mandel&apos;s test</source>
        <translation>test Mandela</translation>
    </message>
    <message>
        <source>Deming regression</source>
        <translation>regresja Deminga</translation>
    </message>
    <message>
        <source>Passing-Bablok regression</source>
        <translation>regresja Passinga-Babloka</translation>
    </message>
    <message>
        <source>conformity</source>
        <translation>zgodność</translation>
    </message>
    <message>
        <source>probability</source>
        <translation>prawdopodobieństwo</translation>
    </message>
    <message>
        <source>critical value</source>
        <translation>wartość krytyczna</translation>
    </message>
    <message>
        <source>curvature</source>
        <translation>krzywizna</translation>
    </message>
    <message>
        <source>declared range</source>
        <translation>zakres deklarowany</translation>
    </message>
    <message>
        <source>difference</source>
        <translation>różnica</translation>
    </message>
    <message>
        <source>effect</source>
        <translation>efekt</translation>
    </message>
    <message>
        <source>process efficiency</source>
        <translation>wydajność procesu</translation>
    </message>
    <message>
        <source>error</source>
        <translation>błąd</translation>
    </message>
    <message>
        <source>expanded uncertainty</source>
        <translation>niepewność rozszerzona</translation>
    </message>
    <message>
        <source>factor</source>
        <translation>czynnik</translation>
    </message>
    <message>
        <source>half-width</source>
        <translation>półszerokość</translation>
    </message>
    <message>
        <source>upper value</source>
        <translation>wartość górna</translation>
    </message>
    <message>
        <source>lower value</source>
        <translation>wartość dolna</translation>
    </message>
    <message>
        <source>upper limit</source>
        <translation>granica górna</translation>
    </message>
    <message>
        <source>lower limit</source>
        <translation>granica dolna</translation>
    </message>
    <message>
        <source>input</source>
        <translation>wielkość wejściowa</translation>
    </message>
    <message>
        <source>intercept</source>
        <translation>wyraz wolny</translation>
    </message>
    <message>
        <source>interferent</source>
        <translation>interferent</translation>
    </message>
    <message>
        <source>storage time</source>
        <translation>czas przechowywania</translation>
    </message>
    <message>
        <source>lack of fit</source>
        <translation>brak dopasowania</translation>
    </message>
    <message>
        <source>level</source>
        <translation>poziom</translation>
    </message>
    <message>
        <source>lots</source>
        <translation>partie</translation>
    </message>
    <message>
        <source>normalised factor</source>
        <translation>współczynnik znormalizowany</translation>
    </message>
    <message>
        <source>normality</source>
        <translation>normalność</translation>
    </message>
    <message>
        <source>outside the warning limits</source>
        <translation>poza granicami ostrzegawczymi</translation>
    </message>
    <message>
        <source>sample read from the curve</source>
        <translation>próbka odczytana z krzywej</translation>
    </message>
    <message>
        <source>quadratic term</source>
        <translation>wyraz kwadratowy</translation>
    </message>
    <message>
        <source>ratio</source>
        <translation>stosunek</translation>
    </message>
    <message>
        <source>regression</source>
        <translation>regresja</translation>
    </message>
    <message>
        <source>residual standard deviation</source>
        <translation>resztkowe odchylenie standardowe</translation>
    </message>
    <message>
        <source>review</source>
        <translation>przegląd</translation>
    </message>
    <message>
        <source>round</source>
        <translation>runda</translation>
    </message>
    <message>
        <source>runs</source>
        <translation>serie</translation>
    </message>
    <message>
        <source>standard deviation</source>
        <translation>odchylenie standardowe</translation>
    </message>
    <message>
        <source>sensitivity coefficient</source>
        <translation>współczynnik wrażliwości</translation>
    </message>
    <message>
        <source>shortest interval</source>
        <translation>najkrótszy przedział</translation>
    </message>
    <message>
        <source>signals</source>
        <translation>sygnały</translation>
    </message>
    <message>
        <source>slope</source>
        <translation>współczynnik kierunkowy</translation>
    </message>
    <message>
        <source>between subseries</source>
        <translation>między podseriami</translation>
    </message>
    <message>
        <source>sampling target</source>
        <translation>obiekt pobierania</translation>
    </message>
    <message>
        <source>ten of eleven on one side</source>
        <translation>dziesięć z jedenastu po jednej stronie</translation>
    </message>
    <message>
        <source>time</source>
        <translation>czas</translation>
    </message>
    <message>
        <source>trend</source>
        <translation>trend</translation>
    </message>
    <message>
        <source>two of three beyond a warning limit</source>
        <translation>dwa z trzech poza granicą ostrzegawczą</translation>
    </message>
    <message>
        <source>standard uncertainty</source>
        <translation>niepewność standardowa</translation>
    </message>
    <message>
        <source>value</source>
        <translation>wartość</translation>
    </message>
    <message>
        <source>verdict</source>
        <translation>ocena</translation>
    </message>
    <message>
        <source>within the laboratory</source>
        <translation>wewnątrzlaboratoryjnie</translation>
    </message>
    <message>
        <source>degrees of freedom</source>
        <translation>liczba stopni swobody</translation>
    </message>
    <message>
        <source>Nelson&apos;s rule %1</source>
        <translation>reguła Nelsona %1</translation>
    </message>
    <message>
        <source>The disk is full.</source>
        <translation>Dysk jest pełny.</translation>
    </message>
    <message>
        <source>The runs are of several lots: %1. Each lot needs limits of its own, unless the lots are known to agree.</source>
        <translation>Serie pochodzą z kilku partii: %1. Każda partia wymaga własnych granic, chyba że wiadomo, że partie są zgodne.</translation>
    </message>
    <message>
        <source>One set of limits for all of them</source>
        <translation>Wspólne granice dla wszystkich</translation>
    </message>
    <message>
        <source>Are the results in %1 already multiplied by the dilution in %2?</source>
        <translation>Czy wyniki (%1) są już pomnożone przez krotność rozcieńczenia (%2)?</translation>
    </message>
    <message>
        <source>No: multiply them</source>
        <translation>Nie: pomnóż je</translation>
    </message>
    <message>
        <source>“%1” in %2 looks like a date with no year. Of which year is it?</source>
        <translation>„%1” (%2) wygląda na datę bez roku. Z którego jest roku?</translation>
    </message>
    <message>
        <source>It is no date</source>
        <translation>To nie jest data</translation>
    </message>
    <message>
        <source>manager&apos;s statement signed</source>
        <translation>podpisano oświadczenie kierownika</translation>
    </message>
    <message>
        <source>nonconforming work evaluated</source>
        <translation>oceniono pracę niezgodną z wymaganiami</translation>
    </message>
    <message>
        <source>Proficiency rounds and logged results stay on record as they were entered.</source>
        <translation>Rundy badań biegłości i zapisane wyniki pozostają w dzienniku w takiej postaci, w jakiej je wpisano.</translation>
    </message>
    <message>
        <source>“%1” must be a number above zero.</source>
        <translation>„%1” musi być liczbą większą od zera.</translation>
    </message>
    <message>
        <source>It is before the day of calibration.</source>
        <translation>Ta data poprzedza dzień wzorcowania.</translation>
    </message>
    <message>
        <source>balance</source>
        <translation>waga</translation>
    </message>
    <message>
        <source>pipette</source>
        <translation>pipeta</translation>
    </message>
    <message>
        <source>volumetric flask</source>
        <translation>kolba miarowa</translation>
    </message>
    <message>
        <source>burette</source>
        <translation>biureta</translation>
    </message>
    <message>
        <source>other equipment</source>
        <translation>inne wyposażenie</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Rodzaj</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Pojemność</translation>
    </message>
    <message>
        <source>Calibrated on</source>
        <translation>Data wzorcowania</translation>
    </message>
    <message>
        <source>Another item has this name.</source>
        <translation>Inna pozycja ma już tę nazwę.</translation>
    </message>
    <message>
        <source>Class A flask, %1 mL ± %2</source>
        <translation>Kolba miarowa klasy A, %1 mL ± %2</translation>
    </message>
    <message>
        <source>Class A one-mark pipette, %1 mL ± %2</source>
        <translation>Pipeta jednomiarowa klasy A, %1 mL ± %2</translation>
    </message>
    <message>
        <source>“%1” can be read in more than one way: %2. Say which, or write it as 2027-01-31.</source>
        <translation>Datę „%1” można odczytać na więcej niż jeden sposób: %2. Wskaż właściwy albo zapisz ją jako 2027-01-31.</translation>
    </message>
    <message>
        <source>Add equipment</source>
        <translation>Dodaj wyposażenie</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Usuń</translation>
    </message>
    <message>
        <source>By signing I make this statement as a manager.</source>
        <translation>Podpisując, składam to oświadczenie jako kierownik.</translation>
    </message>
    <message>
        <source>By signing I state that I evaluated this nonconforming work, and I allow work to resume.</source>
        <translation>Podpisem potwierdzam ocenę tej pracy niezgodnej z wymaganiami i zezwalam na wznowienie pracy.</translation>
    </message>
    <message>
        <source>This is the method&apos;s periodic review. The next one:</source>
        <translation>To okresowy przegląd metody. Następny:</translation>
    </message>
    <message>
        <source>Evaluate and sign…</source>
        <translation>Oceń i podpisz…</translation>
    </message>
    <message>
        <source>Which results are affected?</source>
        <translation>Których wyników to dotyczy?</translation>
    </message>
    <message>
        <source>Nonconforming work</source>
        <translation>Praca niezgodna z wymaganiami</translation>
    </message>
    <message>
        <source>Results that were issued may be affected. See Control, Which results are affected?</source>
        <translation>Może to dotyczyć wydanych wyników. Zobacz: Kontrola, Których wyników to dotyczy?</translation>
    </message>
    <message>
        <source>Sign a manager&apos;s statement…</source>
        <translation>Podpisz oświadczenie kierownika…</translation>
    </message>
    <message>
        <source>To start it, cancel and choose Control › New limits or a new lot.</source>
        <translation>Aby go rozpocząć, anuluj i wybierz Kontrola › Nowe granice lub nowa partia.</translation>
    </message>
    <message>
        <source>Which day is “%1”? The record will remember the order.</source>
        <translation>Który dzień oznacza „%1”? Dziennik zapamięta kolejność.</translation>
    </message>
    <message>
        <source>The runs have no dates, and the file names several. Which is theirs?</source>
        <translation>Serie nie mają dat, a w pliku jest ich kilka. Która jest właściwa?</translation>
    </message>
    <message>
        <source>Log results</source>
        <translation>Zapisz wyniki w dzienniku</translation>
    </message>
    <message>
        <source>Type one result in each row, or paste a table with its headings. Logged results stay on record.</source>
        <translation>Wpisz po jednym wyniku w wierszu albo wklej tabelę z nagłówkami. Zapisanych wyników nie można usunąć.</translation>
    </message>
    <message>
        <source>Date, where a row has none:</source>
        <translation>Data dla wierszy bez daty:</translation>
    </message>
    <message>
        <source>Paste a table</source>
        <translation>Wklej tabelę</translation>
    </message>
    <message>
        <source>From a file…</source>
        <translation>Z pliku…</translation>
    </message>
    <message>
        <source>Row %1 cannot be reported, so nothing was logged. Correct or empty it. %2</source>
        <translation>Wyniku z wiersza %1 nie można wydać, więc niczego nie zapisano. Popraw lub wyczyść ten wiersz. %2</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Szukaj</translation>
    </message>
    <message>
        <source>Add a round</source>
        <translation>Dodaj rundę</translation>
    </message>
    <message>
        <source>Only to correct a round that is on record</source>
        <translation>Tylko przy poprawianiu zapisanej rundy</translation>
    </message>
    <message>
        <source>Enter results as they were sent to the organiser. A score needs σ_pt or both U; k is 2 unless given.</source>
        <translation>Wpisz wyniki w postaci przesłanej organizatorowi. Wskaźnik wymaga σ_pt lub obu U; domyślnie k = 2.</translation>
    </message>
    <message>
        <source>Add a round…</source>
        <translation>Dodaj rundę…</translation>
    </message>
    <message>
        <source>Cause and action…</source>
        <translation>Przyczyna i działanie…</translation>
    </message>
    <message>
        <source>Nothing in this record calls for a statement.</source>
        <translation>Nic w tym dzienniku nie wymaga oświadczenia.</translation>
    </message>
    <message>
        <source>EXPIRED on %1</source>
        <translation>NIEWAŻNE po %1</translation>
    </message>
    <message>
        <source>The solution&apos;s temperature is 20 °C, give or take (°C)</source>
        <translation>Temperatura roztworu wynosi 20 °C, plus minus (°C)</translation>
    </message>
    <message>
        <source>A manager can list the laboratory&apos;s own balances and pipettes in the laboratory file.</source>
        <translation>Kierownik może wpisać własne wagi i pipety laboratorium do pliku laboratorium.</translation>
    </message>
    <message>
        <source>The span of the temperature must be a number, and not below zero.</source>
        <translation>Odchylenie temperatury musi być liczbą nieujemną.</translation>
    </message>
    <message>
        <source>New, recent and examples</source>
        <translation>Nowe, ostatnie i przykłady</translation>
    </message>
    <message>
        <source>The laboratory&apos;s folder</source>
        <translation>Folder laboratorium</translation>
    </message>
    <message>
        <source>Click a state or a reason to open the file that needs you. Double-click a method to open its study.</source>
        <translation>Kliknij stan lub powód, aby otworzyć plik, którym trzeba się zająć. Dwukrotne kliknięcie metody otwiera jej opracowanie.</translation>
    </message>
    <message>
        <source>New study…</source>
        <translation>Nowe opracowanie…</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Otwórz…</translation>
    </message>
    <message>
        <source>Check again</source>
        <translation>Sprawdź ponownie</translation>
    </message>
    <message>
        <source>The folder was not read.</source>
        <translation>Folder nie został odczytany.</translation>
    </message>
    <message>
        <source>Other causes</source>
        <translation>Inne przyczyny</translation>
    </message>
    <message>
        <source>Ishikawa diagram</source>
        <translation>Diagram Ishikawy</translation>
    </message>
    <message>
        <source>Partial derivatives</source>
        <translation>Pochodne cząstkowe</translation>
    </message>
    <message>
        <source>Dilution: total mass</source>
        <translation>Rozcieńczanie: masa całkowita</translation>
    </message>
    <message>
        <source>Dilution: mass of the aliquot</source>
        <translation>Rozcieńczanie: masa pobranej porcji</translation>
    </message>
    <message>
        <source>Sample: response</source>
        <translation>Próbka: sygnał</translation>
    </message>
    <message>
        <source>Sample: mass</source>
        <translation>Próbka: masa</translation>
    </message>
    <message>
        <source>Calibration: the reference material&apos;s certificate</source>
        <translation>Kalibracja: certyfikat materiału odniesienia</translation>
    </message>
    <message>
        <source>Calibration: weighing the reference material</source>
        <translation>Kalibracja: ważenie materiału odniesienia</translation>
    </message>
    <message>
        <source>Calibration: the reference material&apos;s response</source>
        <translation>Kalibracja: sygnał materiału odniesienia</translation>
    </message>
    <message>
        <source>Moisture: mass before drying</source>
        <translation>Wilgotność: masa przed suszeniem</translation>
    </message>
    <message>
        <source>Moisture: mass after drying</source>
        <translation>Wilgotność: masa po suszeniu</translation>
    </message>
    <message>
        <source>Moisture: readings are the ratios of the masses before and after</source>
        <translation>Wilgotność: odczyty to stosunki mas przed suszeniem i po nim</translation>
    </message>
    <message>
        <source>Dilution: the flask&apos;s tolerance</source>
        <translation>Rozcieńczanie: tolerancja kolby</translation>
    </message>
    <message>
        <source>Dilution: the flask&apos;s temperature</source>
        <translation>Rozcieńczanie: temperatura kolby</translation>
    </message>
    <message>
        <source>Dilution: the pipette&apos;s tolerance</source>
        <translation>Rozcieńczanie: tolerancja pipety</translation>
    </message>
    <message>
        <source>Dilution: the pipette&apos;s temperature</source>
        <translation>Rozcieńczanie: temperatura pipety</translation>
    </message>
    <message>
        <source>%1: the limits rest on an outlying run, %2. %3. If it has a cause, leave it out.</source>
        <translation>%1: granice wyznaczono z udziałem serii odstającej, %2. %3. Jeśli znasz przyczynę, wyklucz tę serię.</translation>
    </message>
    <message>
        <source>Limits by method</source>
        <translation>Granice według metod</translation>
    </message>
    <message>
        <source>all curves: %1</source>
        <translation>wszystkie krzywe: %1</translation>
    </message>
    <message>
        <source>Standards&apos; errors</source>
        <translation>Błędy wzorców</translation>
    </message>
    <message>
        <source>Normal plot</source>
        <translation>Normalność reszt</translation>
    </message>
    <message>
        <source>Which of the media is the solvent: %1? Call it “solvent”, or set its name.</source>
        <translation>Który z ośrodków jest rozpuszczalnikiem: %1? Nazwij go „rozpuszczalnik” albo podaj jego nazwę.</translation>
    </message>
    <message>
        <source>The within-laboratory CV is needed: complete the precision step, or give it.</source>
        <translation>Potrzebny jest CV wewnątrzlaboratoryjny: uzupełnij etap precyzji lub podaj go.</translation>
    </message>
    <message>
        <source>%1 (required: %2)</source>
        <translation>%1 (wymagane: %2)</translation>
    </message>
    <message>
        <source>The table&apos;s times have no unit to compare with “%1”. Set the unit of time.</source>
        <translation>Czasy w tabeli nie mają jednostki, więc nie można ich porównać z „%1”. Ustaw jednostkę czasu.</translation>
    </message>
    <message>
        <source>Complete that step, or enter it here.</source>
        <translation>Uzupełnij tamten etap albo wpisz ją tutaj.</translation>
    </message>
    <message>
        <source>The table does not say of which analyte its results are. Name it.</source>
        <translation>Tabela nie podaje, którego analitu dotyczą wyniki. Wskaż go.</translation>
    </message>
    <message>
        <source>Several charts would take these results. Name the chart or the control material.</source>
        <translation>Te wyniki pasują do kilku kart. Wskaż kartę lub materiał kontrolny.</translation>
    </message>
    <message>
        <source>“%1” looks like a blank, and “%2” is no chart of blanks. Name the chart or the control material.</source>
        <translation>„%1” wygląda na próbkę ślepą, a „%2” nie jest kartą próbek ślepych. Wskaż kartę lub materiał kontrolny.</translation>
    </message>
    <message>
        <source>The runs have no dates, and the file names several: %1. Say which is theirs.</source>
        <translation>Serie nie mają dat, a w pliku jest ich kilka: %1. Wskaż właściwą.</translation>
    </message>
    <message>
        <source>Signers and roles were not checked against a staff list just now, because no laboratory file was given.</source>
        <translation>Osób podpisujących i ich ról nie sprawdzono teraz na liście personelu, bo nie podano pliku laboratorium.</translation>
    </message>
    <message>
        <source>The file is not valid %1. Choose another encoding.</source>
        <translation>Plik nie jest poprawnym tekstem w kodowaniu %1. Wybierz inne kodowanie.</translation>
    </message>
    <message>
        <source>no name</source>
        <translation>bez nazwy</translation>
    </message>
    <message>
        <source>The rest is in the protocol.</source>
        <translation>Dalszy ciąg znajduje się w protokole.</translation>
    </message>
    <message>
        <source>Returned by %1 on %2</source>
        <translation>Zwrot do poprawy: %1, %2</translation>
    </message>
    <message>
        <source>What changed since</source>
        <translation>Zmiany od zwrotu</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Niczego nie zmieniono.</translation>
    </message>
    <message>
        <source>No column gives the day of the results, but the file names: %1. Say which day is theirs, or which column holds it.</source>
        <translation>Żadna kolumna nie podaje dnia wyników, ale w pliku są daty: %1. Wskaż dzień wyników albo kolumnę, która go zawiera.</translation>
    </message>
    <message>
        <source>A manager must sign its limits. %1</source>
        <translation>Granice tej karty musi podpisać kierownik. %1</translation>
    </message>
    <message>
        <source>%1 looks like a dilution. If it holds for all results of its row, head it “Dilution”. Otherwise give each result a row of its own.</source>
        <translation>%1 wygląda na rozcieńczenie. Jeśli dotyczy wszystkich wyników w wierszu, nadaj kolumnie nagłówek „Rozcieńczenie”. W przeciwnym razie wpisz każdy wynik w osobnym wierszu.</translation>
    </message>
    <message>
        <source>Name at least one file. See %1.</source>
        <translation>Podaj co najmniej jeden plik. Zob. %1.</translation>
    </message>
    <message>
        <source>It is the mapping of a plain table, which an analysis&apos;s own command takes.</source>
        <translation>To mapowanie zwykłej tabeli. Przyjmuje je polecenie danej analizy.</translation>
    </message>
    <message>
        <source>This is a control record. Add to it with “miara runs”.</source>
        <translation>To jest dziennik kontroli. Serie dodaje do niego „miara runs”.</translation>
    </message>
    <message>
        <source>The study has data from %1 already, and they would count twice.</source>
        <translation>Opracowanie zawiera już dane z pliku %1. Zostałyby policzone dwa razy.</translation>
    </message>
    <message>
        <source>Import an instrument&apos;s runs into a study</source>
        <translation>Importuj sekwencje z aparatu do opracowania</translation>
    </message>
    <message>
        <source>The study to make, or to add the runs to</source>
        <translation>Opracowanie, które ma powstać lub do którego mają trafić sekwencje</translation>
    </message>
    <message>
        <source>Replace what the study&apos;s tables hold, in place of adding to it</source>
        <translation>Zastąp dane w tabelach opracowania, zamiast do nich dopisywać</translation>
    </message>
    <message>
        <source>Only these steps</source>
        <translation>Tylko te etapy</translation>
    </message>
    <message>
        <source>Only this analyte, perhaps under a new name; may be repeated</source>
        <translation>Tylko ten analit, ewentualnie pod nową nazwą; można powtarzać</translation>
    </message>
    <message>
        <source>The date of a file that has none</source>
        <translation>Data pliku, który jej nie zawiera</translation>
    </message>
    <message>
        <source>Do not use what was said of the last such export</source>
        <translation>Nie używaj ustaleń z poprzedniego takiego pliku</translation>
    </message>
    <message>
        <source>Write what was said of this export, for --mapping</source>
        <translation>Zapisz ustalenia dla tego pliku, do użycia z --mapping</translation>
    </message>
    <message>
        <source>Why data that the study has are changed</source>
        <translation>Powód zmiany danych, które są już w opracowaniu</translation>
    </message>
    <message>
        <source>Is an uncertainty in %1 a share of its value?</source>
        <translation>Czy niepewność podana w %1 jest niepewnością względną?</translation>
    </message>
    <message>
        <source>Yes, it is relative</source>
        <translation>Tak, jest względna</translation>
    </message>
    <message>
        <source>No, the value is a content, and %1 is a unit of it</source>
        <translation>Nie, wartość jest zawartością, a %1 to jej jednostka</translation>
    </message>
    <message>
        <source>Relative uncertainties were taken as shares of their values.</source>
        <translation>Niepewności względne odniesiono do ich wartości.</translation>
    </message>
    <message>
        <source>The uncertainty of input “%1” is its value times a per cent, but a per cent is of the value already. Write only the per cent, or put a factor that is meant in brackets.</source>
        <translation>Niepewność wielkości „%1” zapisano jako jej wartość razy procent, a procent już odnosi się do wartości. Wpisz sam procent albo ujmij zamierzony mnożnik w nawias.</translation>
    </message>
    <message>
        <source>At other levels the budget is evaluated again, for the x_0 that would be read from the calibration there.</source>
        <translation>Na innych poziomach budżet jest liczony ponownie, dla x_0, które odczytano by tam z krzywej kalibracyjnej.</translation>
    </message>
    <message>
        <source>None: it was not measured in this run</source>
        <translation>Żadne: w tej sekwencji tego nie mierzono</translation>
    </message>
    <message>
        <source>Which injections are “%1”?</source>
        <translation>Które nastrzyki to „%1”?</translation>
    </message>
    <message>
        <source>Which injections are the blank of the charts?</source>
        <translation>Które nastrzyki to próbka ślepa z kart kontrolnych?</translation>
    </message>
    <message>
        <source>Which injections are the control material of the charts?</source>
        <translation>Które nastrzyki to materiał kontrolny z kart?</translation>
    </message>
    <message>
        <source>The run has no result of the control material.</source>
        <translation>W sekwencji nie ma wyniku materiału kontrolnego.</translation>
    </message>
    <message>
        <source>Left out, as in the instrument&apos;s software: %1.</source>
        <translation>Pominięto, tak jak w programie aparatu: %1.</translation>
    </message>
    <message>
        <source>“%1” among results near %2 looks like a slipped decimal mark. It would make the limits far too wide.</source>
        <translation>„%1” wśród wyników bliskich %2 wygląda na przesunięty przecinek. Granice byłyby przez to o wiele za szerokie.</translation>
    </message>
    <message>
        <source>Leave it out of the limits</source>
        <translation>Pomiń go przy wyznaczaniu granic</translation>
    </message>
    <message>
        <source>It is as measured, and counts</source>
        <translation>Tyle zmierzono; wynik się liczy</translation>
    </message>
    <message>
        <source>Or correct it in the file.</source>
        <translation>Można też poprawić go w pliku.</translation>
    </message>
    <message>
        <source>Taken for a slipped decimal mark</source>
        <translation>Uznano za przesunięty przecinek</translation>
    </message>
    <message>
        <source>the study</source>
        <translation>opracowanie</translation>
    </message>
    <message>
        <source>No injection is a blank, apart from any of the calibration.</source>
        <translation>Żaden nastrzyk nie jest próbką ślepą, nie licząc ślepej z kalibracji.</translation>
    </message>
    <message>
        <source>Too few of the blanks have an amount.</source>
        <translation>Za mało próbek ślepych ma wynik.</translation>
    </message>
    <message>
        <source>The rest would give a wrong limit. Export the negative amounts too, or take the limits from the calibration.</source>
        <translation>Pozostałe dałyby błędną granicę. Wyeksportuj także wyniki ujemne albo wyznacz granice z kalibracji.</translation>
    </message>
    <message>
        <source>The instrument wrote “&lt;” in place of the lowest blanks.</source>
        <translation>Aparat zapisał „&lt;” zamiast najniższych wyników próbek ślepych.</translation>
    </message>
    <message>
        <source>The instrument wrote “&lt;” in place of the lowest blanks of: %1.</source>
        <translation>Aparat zapisał „&lt;” zamiast najniższych wyników próbek ślepych dla: %1.</translation>
    </message>
    <message>
        <source>The calibration&apos;s own blank is not among the blanks, since it sets the zero: %1.</source>
        <translation>Ślepej z kalibracji nie zaliczono do próbek ślepych, bo wyznacza zero: %1.</translation>
    </message>
    <message>
        <source>Taken as blanks: %1.</source>
        <translation>Za próbki ślepe uznano: %1.</translation>
    </message>
    <message>
        <source>The standards were injected in different volumes. Which are wanted?</source>
        <translation>Wzorce nastrzykiwano w różnych objętościach. Które wczytać?</translation>
    </message>
    <message>
        <source>Those of volume %1</source>
        <translation>Te o objętości %1</translation>
    </message>
    <message>
        <source>All of them: they are one calibration</source>
        <translation>Wszystkie: to jedna kalibracja</translation>
    </message>
    <message>
        <source>There is no calibration in the file: no injection is a standard with a nominal concentration.</source>
        <translation>W pliku nie ma kalibracji: żaden nastrzyk nie jest wzorcem o podanym stężeniu nominalnym.</translation>
    </message>
    <message>
        <source>The standards have no nominal concentrations. Give them for: %1.</source>
        <translation>Wzorce nie mają stężeń nominalnych. Podaj je dla: %1.</translation>
    </message>
    <message>
        <source>The file has no signals of the standards, such as areas or counts. Amounts that were calculated from a calibration cannot test it.</source>
        <translation>W pliku nie ma sygnałów wzorców, np. pól pików lub zliczeń. Wyniki obliczone z krzywej nie nadają się do jej sprawdzenia.</translation>
    </message>
    <message>
        <source>It has no nominal concentrations either.</source>
        <translation>Nie ma też stężeń nominalnych.</translation>
    </message>
    <message>
        <source>Standards were left out where they have no nominal concentration: %1.</source>
        <translation>Pominięto wzorce bez stężenia nominalnego: %1.</translation>
    </message>
    <message>
        <source>Without the standards&apos; nominal concentrations, the file holds no calibration.</source>
        <translation>Bez stężeń nominalnych wzorców plik nie zawiera kalibracji.</translation>
    </message>
    <message>
        <source>The file holds no calibration, since it does not give any standards&apos; nominal concentrations. Those that an instrument has calculated cannot serve.</source>
        <translation>Plik nie zawiera kalibracji, bo nie podaje stężeń nominalnych wzorców. Stężenia obliczone przez aparat ich nie zastąpią.</translation>
    </message>
    <message>
        <source>“%1” was left out: its calculated concentrations are far from the levels in the standards&apos; names.</source>
        <translation>Pominięto „%1”: obliczone stężenia są dalekie od poziomów podanych w nazwach wzorców.</translation>
    </message>
    <message>
        <source>Are these standards too: %1?</source>
        <translation>Czy to także wzorce: %1?</translation>
    </message>
    <message>
        <source>No: leave them out</source>
        <translation>Nie: pomiń je</translation>
    </message>
    <message>
        <source>Yes: read them</source>
        <translation>Tak: wczytaj je</translation>
    </message>
    <message>
        <source>Or name several, between semicolons (--rows HEADER=VALUES).</source>
        <translation>Można też podać kilka, rozdzielając je średnikami (--rows NAGŁÓWEK=WARTOŚCI).</translation>
    </message>
    <message>
        <source>%1 of %2 standards within; levels: %3; largest error of a standard %4</source>
        <translation>Wzorce w granicach: %1 z %2; poziomy: %3; największy błąd wzorca %4</translation>
    </message>
    <message>
        <source>Measured only once, and so not taken for precision: %1.</source>
        <translation>Zmierzono tylko raz, więc nie użyto do oceny precyzji: %1.</translation>
    </message>
    <message>
        <source>There are no controls, so samples that were measured repeatedly were taken.</source>
        <translation>Nie ma próbek kontrolnych, więc użyto próbek mierzonych wielokrotnie.</translation>
    </message>
    <message>
        <source>The file has signals, but no amounts.</source>
        <translation>Plik zawiera sygnały, ale nie wyniki.</translation>
    </message>
    <message>
        <source>No control or spike was measured repeatedly. Different samples are not replicates of one another.</source>
        <translation>Żadnej próbki kontrolnej ani wzbogaconej nie mierzono wielokrotnie. Różne próbki nie są powtórzeniami.</translation>
    </message>
    <message>
        <source>ν is Satterthwaite&apos;s. Each w is the share of u² = P² + (q·u′)² that rests on one estimate of scatter. The reference values and an uncorrected bias count as exact.</source>
        <translation>ν obliczono według Satterthwaite&apos;a. Każde w to część u² = P² + (q·u′)² oparta na jednym oszacowaniu rozrzutu. Wartości odniesienia i nieskorygowane obciążenie przyjęto za dokładnie znane.</translation>
    </message>
    <message>
        <source>That of the series is w_B = ((P² − s_0²)·(s_L² + s_r²/n_0)/s_I² + q²·(s′_L² + s′_r²/n_0)/D)/u², with the materials&apos; mean s′, and with s_0 only where it is in P or q is below the lowest level. w_r is the rest of what the study&apos;s precision gives. The w_j are of the blanks, of s(R_i), and of results with an s of their own.</source>
        <translation>Udział serii to w_B = ((P² − s_0²)·(s_L² + s_r²/n_0)/s_I² + q²·(s′_L² + s′_r²/n_0)/D)/u², ze średnim s′ materiałów; s_0 występuje tylko wtedy, gdy wchodzi do P albo q leży poniżej najniższego poziomu. w_r to reszta udziału precyzji. Udziały w_j pochodzą od próbek ślepych, od s(R_i) i od wyników z własnym s.</translation>
    </message>
    <message>
        <source>U is %1 at %2 (k = %3).</source>
        <translation>U wynosi %1 przy %2 (k = %3).</translation>
    </message>
    <message>
        <source>ν is Satterthwaite&apos;s, from the shares of u² = s_I² + u(b)² that rest on the series and on the replicates: w_B = (s_L² + s_r²/n_0)/u² and w_r = s_I²/u² − w_B. u(b) counts as exact.</source>
        <translation>ν obliczono według Satterthwaite&apos;a, z części u² = s_I² + u(b)² opartych na seriach i na powtórzeniach: w_B = (s_L² + s_r²/n_0)/u² oraz w_r = s_I²/u² − w_B. u(b) przyjęto za dokładnie znaną.</translation>
    </message>
    <message>
        <source>Where no days are known, s is the pooled s_I at the material&apos;s level, and s_r for a spiked sample; or the material&apos;s own s where that is plainly larger.</source>
        <translation>Gdy dni nie są znane, s to połączone s_I na poziomie materiału, a dla próbki wzbogaconej s_r; albo własne s materiału, jeśli jest wyraźnie większe.</translation>
    </message>
    <message>
        <source>In the χ² test, u_χ takes the place of u_i. It adds the error of the days that a material does not share with the others.</source>
        <translation>W teście χ² zamiast u_i występuje u_χ. Obejmuje ona także błąd tych dni, których materiał nie dzieli z pozostałymi.</translation>
    </message>
    <message>
        <source>u′_i = √(u_i² + s′_L²/D_i), with R_i − 1 under the root too where that is more than twice as large. It is interpolated as s is, and serves where it is below u′.</source>
        <translation>u′_i = √(u_i² + s′_L²/D_i); pod pierwiastek wchodzi też R_i − 1, jeśli jest ponad dwa razy większe. Interpoluje się ją tak jak s i stosuje tam, gdzie jest mniejsza od u′.</translation>
    </message>
    <message>
        <source>Formulas</source>
        <translation>Wzory</translation>
    </message>
    <message>
        <source>Further components, u_f</source>
        <translation>Dalsze składowe, u_f</translation>
    </message>
    <message>
        <source>Pooled: %1. Series that several levels share count once in ν_B.</source>
        <translation>Po połączeniu: %1. Serie wspólne dla kilku poziomów liczą się w ν_B raz.</translation>
    </message>
    <message>
        <source>Between the levels q_1 and q_2, ln(s/s_1) = ln(s_2/s_1)·ln(q/q_1)/ln(q_2/q_1). Below the lowest level its s holds, and above the highest its CV. s_L² = s_I² − s_r².</source>
        <translation>Między poziomami q_1 i q_2: ln(s/s_1) = ln(s_2/s_1)·ln(q/q_1)/ln(q_2/q_1). Poniżej najniższego poziomu obowiązuje jego s, a powyżej najwyższego jego CV. s_L² = s_I² − s_r².</translation>
    </message>
    <message>
        <source>Between two levels, s² is linear in the level. Beyond them, the nearest level&apos;s s holds. s_L² = s_I² − s_r².</source>
        <translation>Między dwoma poziomami s² zmienia się liniowo. Poza nimi obowiązuje s najbliższego poziomu. s_L² = s_I² − s_r².</translation>
    </message>
    <message>
        <source>ν_r and ν_B are the degrees of freedom within and between series, and n_0 is the number of results in a series.</source>
        <translation>ν_r i ν_B to liczby stopni swobody wewnątrz serii i między seriami, a n_0 to liczba wyników w serii.</translation>
    </message>
    <message>
        <source>No unspiked sample with an amount was found for: %1. Enter it under trueness, unless it has none of the analyte.</source>
        <translation>Nie znaleziono wyniku próbki niewzbogaconej dla: %1. Wpisz go w etapie poprawności, chyba że próbka nie zawiera analitu.</translation>
    </message>
    <message>
        <source>No control or spike has both a nominal level and an amount.</source>
        <translation>Żadna próbka kontrolna ani wzbogacona nie ma zarazem poziomu nominalnego i wyniku.</translation>
    </message>
    <message>
        <source>With no nominal level, and so not taken for trueness: %1.</source>
        <translation>Bez poziomu nominalnego, więc nie użyto do oceny poprawności: %1.</translation>
    </message>
    <message>
        <source>the standard method</source>
        <translation>metoda znormalizowana</translation>
    </message>
    <message>
        <source>that of the approach</source>
        <translation>właściwy dla podejścia</translation>
    </message>
    <message>
        <source>%1 cannot be read, and may be this method&apos;s control record. Put a sound copy back, or move it out of the laboratory&apos;s folder.</source>
        <translation>Nie można odczytać pliku %1, a może to być dziennik kontroli tej metody. Przywróć nieuszkodzoną kopię albo przenieś plik poza folder laboratorium.</translation>
    </message>
    <message>
        <source>Revision %1 no longer finds the method fit for results of %2 that were issued under revision %3.</source>
        <translation>Rewizja %1 nie uznaje już metody za właściwą dla wyników (%2) wydanych według rewizji %3.</translation>
    </message>
    <message>
        <source>This event is on record in %1. Open that record to sign its evaluation.</source>
        <translation>To zdarzenie zapisano w dzienniku %1. Otwórz go, aby podpisać ocenę.</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Pytanie</translation>
    </message>
    <message>
        <source>Signal closed by</source>
        <translation>Sygnał zamknął(-ęła)</translation>
    </message>
    <message>
        <source>The review of %1 found %2 times the U that revision %3 gives. A review of later runs must show that it holds.</source>
        <translation>Przegląd z %1 wykazał U %2 raza większą niż w rewizji %3. Przegląd późniejszych serii musi ją potwierdzić.</translation>
    </message>
    <message>
        <source>It was measured on %1, when the chart “%2” was out of control (run of %3).</source>
        <translation>Zmierzono go %1, gdy karta „%2” była poza kontrolą (seria z %3).</translation>
    </message>
    <message>
        <source>%1 decided on that work: %2</source>
        <translation>Decyzja w sprawie tych prac (%1): %2</translation>
    </message>
    <message>
        <source>It was measured on %1, and the next run of the chart “%2”, %3, was out of control.</source>
        <translation>Zmierzono go %1, a następna seria na karcie „%2”, %3, była poza kontrolą.</translation>
    </message>
    <message>
        <source>It was measured on %1, before this revision came into force on %2.</source>
        <translation>Zmierzono go %1, zanim ta rewizja zaczęła obowiązywać (%2).</translation>
    </message>
    <message>
        <source>It was measured on %1, and no control run covers that day.</source>
        <translation>Zmierzono go %1, a tego dnia nie obejmuje żadna seria kontrolna.</translation>
    </message>
    <message>
        <source>s is no larger than in the study (F test)</source>
        <translation>s nie większe niż w opracowaniu (test F)</translation>
    </message>
    <message>
        <source>In the study</source>
        <translation>W opracowaniu</translation>
    </message>
    <message>
        <source>not scored</source>
        <translation>bez oceny</translation>
    </message>
    <message>
        <source>The bound does not show how far off the result was.</source>
        <translation>Z podanej granicy nie wynika, jak duży był błąd wyniku.</translation>
    </message>
    <message>
        <source>The scores are those of the bound. The result was at least that far off.</source>
        <translation>Wskaźniki obliczono dla podanej granicy. Błąd wyniku był co najmniej taki.</translation>
    </message>
    <message>
        <source>“%1” is not a number. Give a result under the LOQ with that limit, as in &lt;0.5.</source>
        <translation>„%1” nie jest liczbą. Wynik poniżej GO podaj z tą granicą, np. &lt;0,5.</translation>
    </message>
    <message>
        <source>Which of these is “%1”?</source>
        <translation>Który z nich to „%1”?</translation>
    </message>
    <message>
        <source>The run has nothing for these charts: %1.</source>
        <translation>W sekwencji nie ma wyników dla kart: %1.</translation>
    </message>
    <message>
        <source>issued results await a manager&apos;s evaluation</source>
        <translation>wydane wyniki czekają na ocenę kierownika</translation>
    </message>
    <message>
        <source>The control material has no reference value. Its bias is the study&apos;s, moved by as much as the mean has moved since.</source>
        <translation>Materiał kontrolny nie ma wartości odniesienia. Podano obciążenie z opracowania, zmienione o przesunięcie średniej od tamtego czasu.</translation>
    </message>
    <message>
        <source>The study&apos;s figures are those at its level %1.</source>
        <translation>Wartości z opracowania dotyczą poziomu %1.</translation>
    </message>
    <message>
        <source>The study&apos;s figures are those at its level %1, scaled in proportion.</source>
        <translation>Wartości z opracowania pochodzą z poziomu %1 i przeliczono je proporcjonalnie.</translation>
    </message>
    <message>
        <source>The level of the spike is not on record, so the runs cannot be set against the study.</source>
        <translation>Nie zapisano poziomu wzbogacenia, więc serii nie można porównać z opracowaniem.</translation>
    </message>
    <message>
        <source>The study measured nothing near this level, so the runs cannot be set against it.</source>
        <translation>W opracowaniu nie ma pomiarów blisko tego poziomu, więc serii nie można z nim porównać.</translation>
    </message>
    <message>
        <source>The formula was never calculated. Open the file in a spreadsheet, and save it again.</source>
        <translation>Formuła nie została obliczona. Otwórz plik w arkuszu kalkulacyjnym i zapisz go ponownie.</translation>
    </message>
    <message>
        <source>Or convert them in the file.</source>
        <translation>Można też przeliczyć je w pliku.</translation>
    </message>
    <message>
        <source>The days in %1 were taken as those of %2.</source>
        <translation>Numery dni (%1) odniesiono do miesiąca %2.</translation>
    </message>
    <message>
        <source>These are sample names: I will say which are wanted</source>
        <translation>To nazwy próbek: wskażę, które wczytać</translation>
    </message>
    <message>
        <source>Are the responses in %1 already divided by the internal standard&apos;s?</source>
        <translation>Czy sygnały (%1) są już podzielone przez sygnał wzorca wewnętrznego?</translation>
    </message>
    <message>
        <source>Which column is “%1”?</source>
        <translation>Która kolumna to „%1”?</translation>
    </message>
    <message>
        <source>Who says what each column holds?</source>
        <translation>Kto określa, co zawierają kolumny?</translation>
    </message>
    <message>
        <source>Miara, by the headings and the numbers</source>
        <translation>Miara, według nagłówków i liczb</translation>
    </message>
    <message>
        <source>I do: read only the columns that I give a role</source>
        <translation>Ja: wczytaj tylko kolumny, którym nadam rolę</translation>
    </message>
    <message>
        <source>None of these: I will point at the columns</source>
        <translation>Żadne z tych: wskażę kolumny</translation>
    </message>
    <message>
        <source>Every value in %1 is the same. Which column has the results?</source>
        <translation>Wszystkie wartości (%1) są takie same. Która kolumna zawiera wyniki?</translation>
    </message>
    <message>
        <source>The column “%1” was given two roles.</source>
        <translation>Kolumnie „%1” nadano dwie role.</translation>
    </message>
    <message>
        <source>No row has “%1” in %2.</source>
        <translation>Żaden wiersz nie zawiera „%1” (%2).</translation>
    </message>
    <message>
        <source>By %1, the rows are of several samples. Which are wanted here?</source>
        <translation>Wiersze dotyczą kilku próbek (%1). Które tu wczytać?</translation>
    </message>
    <message>
        <source>All of them, each as a level of its own</source>
        <translation>Wszystkie, każdą jako osobny poziom</translation>
    </message>
    <message>
        <source>All of them, taken together</source>
        <translation>Wszystkie łącznie</translation>
    </message>
    <message>
        <source>Only the table %1</source>
        <translation>Tylko tabela %1</translation>
    </message>
    <message>
        <source>All but the table %1</source>
        <translation>Wszystkie oprócz tabeli %1</translation>
    </message>
    <message>
        <source>The concentrations that you gave differ from those in %1. What about the rows to which you gave none?</source>
        <translation>Podane stężenia różnią się od tych w pliku (%1). Co zrobić z wierszami, dla których nie podano stężenia?</translation>
    </message>
    <message>
        <source>The file is right about them</source>
        <translation>Ich stężenia w pliku są poprawne</translation>
    </message>
    <message>
        <source>Only the rows that have one of these values in that column; may be repeated</source>
        <translation>Tylko wiersze, które mają w tej kolumnie jedną z tych wartości; można powtarzać</translation>
    </message>
    <message>
        <source>In an instrument&apos;s run: standard, blank, control, spike, sample or none</source>
        <translation>W sekwencji z aparatu: standard, blank, control, spike, sample lub none</translation>
    </message>
    <message>
        <source>In an instrument&apos;s run: these injections are replicates of that material</source>
        <translation>W sekwencji z aparatu: te nastrzyki są powtórzeniami podanego materiału</translation>
    </message>
    <message>
        <source>The answer %1 was not used: the file raises no such question.</source>
        <translation>Nie użyto odpowiedzi %1: ten plik nie budzi takiej wątpliwości.</translation>
    </message>
    <message>
        <source>With a column of analytes, only one column can hold signals, and one amounts.</source>
        <translation>Gdy jest kolumna analitów, sygnały mogą być tylko w jednej kolumnie, tak samo wyniki.</translation>
    </message>
    <message>
        <source>Two columns hold the same thing for “%1”.</source>
        <translation>Dwie kolumny zawierają tę samą wielkość dla „%1”.</translation>
    </message>
    <message>
        <source>Sample type</source>
        <translation>Typ próbki</translation>
    </message>
    <message>
        <source>Nominal level</source>
        <translation>Poziom nominalny</translation>
    </message>
    <message>
        <source>Amount found</source>
        <translation>Wynik</translation>
    </message>
    <message>
        <source>Only one column can be “%1”.</source>
        <translation>Rolę „%1” może mieć tylko jedna kolumna.</translation>
    </message>
    <message>
        <source>Point at the samples&apos; names, and at their signals or amounts.</source>
        <translation>Wskaż nazwy próbek oraz ich sygnały lub wyniki.</translation>
    </message>
    <message>
        <source>There are more than %1 analytes.</source>
        <translation>Liczba analitów przekracza %1.</translation>
    </message>
    <message>
        <source>Excluded in the instrument&apos;s software</source>
        <translation>Wykluczono w programie aparatu</translation>
    </message>
    <message>
        <source>The file has no amounts, so the signals were taken as the results.</source>
        <translation>Plik nie zawiera wyników, więc w ich miejsce przyjęto sygnały.</translation>
    </message>
    <message>
        <source>Which day is “%1”?</source>
        <translation>Który dzień oznacza „%1”?</translation>
    </message>
    <message>
        <source>Keep the dates as they are written</source>
        <translation>Zostaw daty tak, jak je zapisano</translation>
    </message>
    <message>
        <source>standard</source>
        <comment>injection</comment>
        <translation>wzorzec</translation>
    </message>
    <message>
        <source>blank</source>
        <comment>injection</comment>
        <translation>ślepa</translation>
    </message>
    <message>
        <source>control</source>
        <comment>injection</comment>
        <translation>kontrolna</translation>
    </message>
    <message>
        <source>spike</source>
        <comment>injection</comment>
        <translation>wzbogacona</translation>
    </message>
    <message>
        <source>sample</source>
        <comment>injection</comment>
        <translation>próbka</translation>
    </message>
    <message>
        <source>left out</source>
        <comment>injection</comment>
        <translation>pominięty</translation>
    </message>
    <message>
        <source>Nominal levels were read from the injections&apos; names.</source>
        <translation>Poziomy nominalne odczytano z nazw nastrzyków.</translation>
    </message>
    <message>
        <source>The amounts found are far from the level in the name, so it was not taken for: %1.</source>
        <translation>Wyniki są dalekie od poziomu podanego w nazwie, więc nie przyjęto go dla: %1.</translation>
    </message>
    <message>
        <source>The standards&apos; names form several series, and no amounts show which analytes each is for. Which is wanted?</source>
        <translation>Nazwy wzorców tworzą kilka serii, a brak wyników, które pokazałyby, jakich analitów dotyczy każda z nich. Którą wczytać?</translation>
    </message>
    <message>
        <source>Those like “%1”</source>
        <translation>Takie jak „%1”</translation>
    </message>
    <message>
        <source>Taken as replicates of one material: %1.</source>
        <translation>Za powtórzenia jednego materiału uznano: %1.</translation>
    </message>
    <message>
        <source>Taken as separate runs, though they are in one file: %1.</source>
        <translation>Za osobne sekwencje, choć są w jednym pliku, uznano: %1.</translation>
    </message>
    <message>
        <source>Internal standards and qualifiers are not taken as analytes: %1.</source>
        <translation>Wzorców wewnętrznych i jonów potwierdzających nie uznano za anality: %1.</translation>
    </message>
    <message>
        <source>A response is the signal over its internal standard&apos;s.</source>
        <translation>Sygnał analitu podzielono przez sygnał jego wzorca wewnętrznego.</translation>
    </message>
    <message>
        <source>The file does not say which internal standard serves which analyte, so no signal was divided by one.</source>
        <translation>Plik nie podaje, który wzorzec wewnętrzny dotyczy którego analitu, więc sygnałów nie dzielono.</translation>
    </message>
    <message>
        <source>Some injections have a dilution factor. Amounts and levels are taken as the file has them, and are not multiplied by it.</source>
        <translation>Część nastrzyków ma krotność rozcieńczenia. Wyniki i poziomy przyjęto tak, jak są w pliku, bez mnożenia przez nią.</translation>
    </message>
    <message>
        <source>No row has “%1” under “%2”.</source>
        <translation>Żaden wiersz nie zawiera „%1” w kolumnie „%2”.</translation>
    </message>
    <message>
        <source>The sheet&apos;s hidden rows were left out.</source>
        <translation>Pominięto ukryte wiersze arkusza.</translation>
    </message>
    <message>
        <source>This is no export that Miara knows. Point at its columns.</source>
        <translation>Miara nie zna tego rodzaju pliku. Wskaż jego kolumny.</translation>
    </message>
    <message>
        <source>It is the same as %1, and would count twice.</source>
        <translation>Jest taki sam jak %1 i zostałby policzony dwa razy.</translation>
    </message>
    <message>
        <source>“%1” and “%2” cannot both be “%3”.</source>
        <translation>„%1” i „%2” nie mogą mieć tej samej nazwy „%3”.</translation>
    </message>
    <message>
        <source>No analyte is chosen.</source>
        <translation>Nie wybrano żadnego analitu.</translation>
    </message>
    <message>
        <source>%1 has nothing for: %2.</source>
        <translation>%1: brak danych dla: %2.</translation>
    </message>
    <message>
        <source>No step takes anything from this run. Say which injections are standards, blanks, controls or spikes.</source>
        <translation>Z tej sekwencji nic nie trafi do żadnego etapu. Wskaż, które nastrzyki to wzorce, a które próbki ślepe, kontrolne lub wzbogacone.</translation>
    </message>
    <message numerus="yes">
        <source>%n injection(s)</source>
        <translation>
            <numerusform>%n nastrzyk</numerusform>
            <numerusform>%n nastrzyki</numerusform>
            <numerusform>%n nastrzyków</numerusform>
        </translation>
    </message>
    <message>
        <source>Read by the columns that were pointed at: %1.</source>
        <translation>Wczytano według wskazanych kolumn: %1.</translation>
    </message>
    <message>
        <source>Read as an export of %1: %2.</source>
        <translation>Wczytano jako plik z programu %1: %2.</translation>
    </message>
    <message>
        <source>Only the file&apos;s first run was read, and not: %1. “miara import” reads them all.</source>
        <translation>Wczytano tylko pierwszą sekwencję z pliku, a pominięto: %1. Wszystkie czyta „miara import”.</translation>
    </message>
    <message>
        <source>What was said of the last such export was used again.</source>
        <translation>Użyto ustaleń z poprzedniego takiego pliku.</translation>
    </message>
    <message>
        <source>No injection is named “%1”.</source>
        <translation>Żaden nastrzyk nie ma nazwy „%1”.</translation>
    </message>
    <message>
        <source>It is for an instrument&apos;s run, and this file is read as a plain table.</source>
        <translation>Dotyczy sekwencji z aparatu, a ten plik jest czytany jako zwykła tabela.</translation>
    </message>
    <message>
        <source>The mapping is for an instrument&apos;s run, and this file is none that Miara knows.</source>
        <translation>Mapowanie dotyczy sekwencji z aparatu, a Miara nie rozpoznaje sekwencji w tym pliku.</translation>
    </message>
    <message>
        <source>The table has no headings.</source>
        <translation>Tabela nie ma nagłówków.</translation>
    </message>
    <message>
        <source>The table has no standard named “%1”.</source>
        <translation>W tabeli nie ma wzorca o nazwie „%1”.</translation>
    </message>
    <message>
        <source>A control record that was changed outside Miara cannot be signed. %1</source>
        <translation>Nie można podpisać dziennika kontroli zmienionego poza programem Miara. %1</translation>
    </message>
    <message>
        <source>“%1” is no unit of volume. Write µL, mL or L.</source>
        <translation>„%1” nie jest jednostką objętości. Wpisz µl, ml lub l.</translation>
    </message>
    <message>
        <source>“%1” is no unit of mass. Write µg, mg, g or kg.</source>
        <translation>„%1” nie jest jednostką masy. Wpisz µg, mg, g lub kg.</translation>
    </message>
    <message>
        <source>“%1” must be a day, written as 2027-03-31 or 31.03.2027.</source>
        <translation>„%1” musi być datą w postaci 2027-03-31 lub 31.03.2027.</translation>
    </message>
    <message>
        <source>Class A burette, %1 mL ± %2, graduated in %3</source>
        <translation>Biureta klasy A, %1 mL ± %2, działka %3</translation>
    </message>
    <message>
        <source>A budget&apos;s input can take its uncertainty from this list. Copy U and k from the certificate; U may be in per cent. Write days as 2027-03-31 or 31.03.2027.</source>
        <translation>Wielkość wejściowa budżetu może wziąć niepewność z tej listy. Przepisz U i k ze świadectwa; U może być w procentach. Daty wpisuj w postaci 2027-03-31 lub 31.03.2027.</translation>
    </message>
    <message>
        <source>No column gives the day of the results, but the file names: %1.</source>
        <translation>Żadna kolumna nie podaje dnia pomiaru, ale w pliku występuje: %1.</translation>
    </message>
    <message>
        <source>They were measured on %1</source>
        <translation>Zmierzono je %1</translation>
    </message>
    <message>
        <source>The columns of a run</source>
        <translation>Kolumny sekwencji</translation>
    </message>
    <message>
        <source>The selected columns &amp;hold:</source>
        <translation>Zaznaczone kolumny &amp;zawierają:</translation>
    </message>
    <message>
        <source>Select a column and say what it holds. Several columns of signals or of amounts are several analytes, named by their headings.</source>
        <translation>Zaznacz kolumnę i wskaż, co zawiera. Kilka kolumn sygnałów lub wyników to kilka analitów, nazwanych według nagłówków.</translation>
    </message>
    <message>
        <source>It is the mapping of a run. Choose “Read as a run…”, and load it there.</source>
        <translation>To mapowanie sekwencji. Wybierz „Czytaj jako sekwencję…” i wczytaj je tam.</translation>
    </message>
    <message>
        <source>Add the run to them</source>
        <translation>Dopisz do nich sekwencję</translation>
    </message>
    <message>
        <source>The study&apos;s tables already have data.</source>
        <translation>W tabelach opracowania są już dane.</translation>
    </message>
    <message>
        <source>Imported. %1.</source>
        <translation>Zaimportowano. %1.</translation>
    </message>
    <message>
        <source>Untick those that are not wanted. Double-click one to rename it.</source>
        <translation>Odznacz niepotrzebne. Aby zmienić nazwę, kliknij ją dwukrotnie.</translation>
    </message>
    <message>
        <source>Name</source>
        <comment>injection</comment>
        <translation>Nazwa</translation>
    </message>
    <message>
        <source>Type in the file</source>
        <translation>Typ w pliku</translation>
    </message>
    <message>
        <source>Kind</source>
        <comment>injection</comment>
        <translation>Rodzaj</translation>
    </message>
    <message>
        <source>Goes to</source>
        <translation>Trafi do</translation>
    </message>
    <message>
        <source>The file does not say which internal standard serves which analyte. What are the signals divided by?</source>
        <translation>Plik nie podaje, który wzorzec wewnętrzny dotyczy którego analitu. Przez co podzielić sygnały?</translation>
    </message>
    <message>
        <source>Nothing: take the signals as they are</source>
        <translation>Przez nic: przyjmij sygnały bez zmian</translation>
    </message>
    <message>
        <source>Divided by an internal standard&apos;s signal: %1.</source>
        <translation>Podzielono przez sygnał wzorca wewnętrznego: %1.</translation>
    </message>
    <message>
        <source>With no internal standard in their mode, and so not divided: %1.</source>
        <translation>Brak wzorca wewnętrznego w tym samym trybie, więc nie podzielono: %1.</translation>
    </message>
    <message>
        <source>The uncertainty of input “%1” adds a number and a per cent. Give each as a component of its own.</source>
        <translation>W niepewności wielkości „%1” dodano liczbę do procentu. Podaj każdą z nich jako osobną składową.</translation>
    </message>
    <message>
        <source>The nearest in mass, in each mode</source>
        <translation>Najbliższy masą, w każdym trybie</translation>
    </message>
    <message>
        <source>The level in “%1” can be read in two ways. Give its concentration.</source>
        <translation>Poziom w nazwie „%1” można odczytać na dwa sposoby. Podaj stężenie.</translation>
    </message>
    <message>
        <source>Back-calculation error of each level&apos;s mean</source>
        <translation>Błąd średniego stężenia odczytanego z krzywej na każdym poziomie</translation>
    </message>
    <message>
        <source>U is raised to cover the bias of a material nearby, at: %1.</source>
        <translation>U zwiększono, aby objęła obciążenie pobliskiego materiału, przy: %1.</translation>
    </message>
    <message>
        <source>s(q) is the s of a nearby level that scatters more than the pooled P allows. In interval II it is scaled in proportion to q.</source>
        <translation>s(q) to s pobliskiego poziomu, którego rozrzut jest większy, niż dopuszcza połączone P. W przedziale II przelicza się je proporcjonalnie do q.</translation>
    </message>
    <message>
        <source>With no blanks, P below the lowest level of precision, q_1, is at least its s_I there.</source>
        <translation>Gdy nie ma próbek ślepych, poniżej najniższego poziomu precyzji, q_1, P jest nie mniejsze niż s_I na tym poziomie.</translation>
    </message>
    <message>
        <source>s is the study&apos;s s_r at the material&apos;s level, or the material&apos;s own s where that is plainly larger. s′_r and s′_L are the study&apos;s s_r and s_L there, over Q; for a spiked sample, times R_i/q̄ instead. D is the number of days; where they hold unequal shares of the results, it is 1 over the sum of those shares&apos; squares.</source>
        <translation>s to s_r z badania precyzji na poziomie materiału albo własne s materiału, jeśli jest wyraźnie większe. s′_r i s′_L to s_r i s_L na tym poziomie podzielone przez Q, a dla próbki wzbogaconej pomnożone przez R_i/q̄. D to liczba dni; gdy ich udziały w wynikach są nierówne, D jest odwrotnością sumy kwadratów tych udziałów.</translation>
    </message>
    <message>
        <source>Probability of conformity, by the normal distribution</source>
        <translation>Prawdopodobieństwo zgodności, z rozkładu normalnego</translation>
    </message>
    <message>
        <source>The results were given the date that stands in the file, %1.</source>
        <translation>Wynikom nadano datę podaną w pliku: %1.</translation>
    </message>
    <message>
        <source>Results that have a date in the table keep it. %1 is only for the others.</source>
        <translation>Wyniki, które mają datę w tabeli, zachowują ją. %1 dotyczy tylko pozostałych.</translation>
    </message>
    <message>
        <source>%1 signed its limits without the laboratory file. A manager should sign them with it.</source>
        <translation>Granice podpisano bez pliku laboratorium (%1). Kierownik powinien podpisać je z tym plikiem.</translation>
    </message>
    <message>
        <source>The record&apos;s name does not end in .miara, so its study and the home page do not see it. Rename it.</source>
        <translation>Nazwa dziennika nie kończy się na .miara, więc nie widzi go ani opracowanie, ani strona główna. Zmień nazwę pliku.</translation>
    </message>
    <message>
        <source>It was measured on %1, when the control of the chart “%2” gave no measured value. Measure it again.</source>
        <translation>Zmierzono go %1, gdy próbka kontrolna z karty „%2” nie dała wyniku liczbowego. Powtórz pomiar.</translation>
    </message>
    <message>
        <source>Measure it again, or have a manager accept that work, in a signed decision that begins with “Yes”.</source>
        <translation>Powtórz pomiar albo poproś kierownika o zaakceptowanie tych prac w podpisanej decyzji, która zaczyna się od „Tak”.</translation>
    </message>
    <message>
        <source>A dilution must have a column of its own, headed “Dilution”.</source>
        <translation>Rozcieńczenie musi mieć własną kolumnę z nagłówkiem „Rozcieńczenie”.</translation>
    </message>
    <message>
        <source>Give it once, or once for each --value.</source>
        <translation>Podaj tę opcję raz albo po jednej dla każdej opcji --value.</translation>
    </message>
    <message>
        <source>The analyte; for a sum, one for each --value</source>
        <translation>Analit; dla sumy po jednym dla każdej opcji --value</translation>
    </message>
    <message>
        <source>The rule set asks for a level at %1.</source>
        <translation>Zestaw wymagań przewiduje poziom %1.</translation>
    </message>
    <message>
        <source>The rule set asks for a level of at most %1.</source>
        <translation>Zestaw wymagań przewiduje poziom nie wyższy niż %1.</translation>
    </message>
    <message>
        <source>The rule set asks for a further level between %1 and %2.</source>
        <translation>Zestaw wymagań przewiduje jeszcze poziom między %1 a %2.</translation>
    </message>
    <message>
        <source>%1: the rule set ties it to the figure under “%2”, which is not known here.</source>
        <translation>%1: zestaw wymagań wiąże to kryterium z wartością w pozycji „%2”, która nie jest tu znana.</translation>
    </message>
    <message>
        <source>blank responses through the curve</source>
        <translation>sygnały próbek ślepych odczytane z krzywej</translation>
    </message>
    <message>
        <source>The blanks&apos; mean response stands for less than no analyte, so the curve&apos;s own response at zero takes its place.</source>
        <translation>Średni sygnał próbek ślepych odpowiada stężeniu ujemnemu, więc zastępuje go sygnał krzywej przy stężeniu zerowym.</translation>
    </message>
    <message>
        <source>Each curve is read with its own blanks and the s of all. The LOD is the mean of theirs.</source>
        <translation>Dla każdej krzywej przyjęto jej własne próbki ślepe i wspólne s. GW jest średnią z tak otrzymanych granic.</translation>
    </message>
    <message>
        <source>The method “%1” needs a straight line. With this curve, choose “%2”.</source>
        <translation>Metoda „%1” wymaga prostej. Dla tej krzywej wybierz „%2”.</translation>
    </message>
    <message>
        <source>Measure blanks, and enter their responses in the calibration at concentration 0.</source>
        <translation>Zmierz próbki ślepe i wpisz ich sygnały do kalibracji przy stężeniu 0.</translation>
    </message>
    <message>
        <source>The smallest slope allowed is above the largest.</source>
        <translation>Minimalne nachylenie jest większe od maksymalnego.</translation>
    </message>
    <message>
        <source>logarithmic line</source>
        <translation>prosta logarytmiczna</translation>
    </message>
    <message>
        <source>four-parameter logistic (4PL)</source>
        <translation>logistyczna czteroparametrowa (4PL)</translation>
    </message>
    <message>
        <source>five-parameter logistic (5PL)</source>
        <translation>logistyczna pięcioparametrowa (5PL)</translation>
    </message>
    <message>
        <source>A straight or logarithmic line, or a logistic with four or five parameters</source>
        <translation>Prosta, prosta logarytmiczna albo krzywa logistyczna o czterech lub pięciu parametrach</translation>
    </message>
    <message>
        <source>The response turns back between the standards at %1 and %2.</source>
        <translation>Sygnał zawraca między wzorcami %1 i %2.</translation>
    </message>
    <message>
        <source>No logistic follows that, and two concentrations give the same response.</source>
        <translation>Żadna krzywa logistyczna tego nie opisze, a dwa stężenia dają ten sam sygnał.</translation>
    </message>
    <message>
        <source>Check those standards. If this is a hook, exclude the standards beyond it, and end the declared range below them.</source>
        <translation>Sprawdź te wzorce. Jeśli to efekt haka, wyklucz wzorce leżące za nim i zakończ deklarowany zakres poniżej nich.</translation>
    </message>
    <message>
        <source>Mean slope per decade, b̄</source>
        <translation>Średnie nachylenie na dekadę, b̄</translation>
    </message>
    <message>
        <source>Mean concentration at half response</source>
        <translation>Średnie stężenie w połowie zmiany sygnału</translation>
    </message>
    <message>
        <source>CV of those concentrations</source>
        <translation>CV tych stężeń</translation>
    </message>
    <message>
        <source>Curves that differ are no fault, provided that samples are read from the curve of their own plate or day. Each curve must meet the rule. In the tables below, each standard is read back from its own curve, and its residual is moved to the mean curve.</source>
        <translation>Różnice między krzywymi nie są wadą, o ile próbki odczytuje się z krzywej tej samej płytki lub tego samego dnia. Każda krzywa musi spełniać regułę. W poniższych tabelach stężenie każdego wzorca odczytano z jego własnej krzywej, a jego resztę przeniesiono na krzywą średnią.</translation>
    </message>
    <message>
        <source>The logarithmic line is for electrodes and qPCR, and the logistic curves for immunoassays.</source>
        <translation>Prosta logarytmiczna służy do elektrod i qPCR, a krzywe logistyczne do testów immunologicznych.</translation>
    </message>
    <message>
        <source>On a logistic curve, also at the highest.</source>
        <translation>Dla krzywej logistycznej także na najwyższym.</translation>
    </message>
    <message>
        <source>Highest standard that is judged</source>
        <translation>Najwyższy oceniany wzorzec</translation>
    </message>
    <message>
        <source>Standards outside the declared range are anchor points. Enter this where that range ends higher, because samples are diluted.</source>
        <translation>Wzorce spoza deklarowanego zakresu są punktami kotwiczącymi. Wpisz tę wartość, jeśli zakres sięga wyżej, bo próbki się rozcieńcza.</translation>
    </message>
    <message>
        <source>Smallest |slope| per decade</source>
        <translation>Minimalne |nachylenie| na dekadę</translation>
    </message>
    <message>
        <source>Largest |slope| per decade</source>
        <translation>Maksymalne |nachylenie| na dekadę</translation>
    </message>
    <message>
        <source>The standards do not come near a plateau, so the asymptote there and the midpoint C mean little. Concentrations that are read among the standards still hold.</source>
        <translation>Wzorce nie zbliżają się do plateau, więc asymptota po tej stronie i punkt środkowy C niewiele znaczą. Stężenia odczytane w zakresie wzorców pozostają wiarygodne.</translation>
    </message>
    <message>
        <source>The standards do not determine every parameter, and a simpler curve may do. Concentrations that are read among the standards still hold.</source>
        <translation>Wzorce nie wyznaczają wszystkich parametrów; być może wystarczy prostsza krzywa. Stężenia odczytane w zakresie wzorców pozostają wiarygodne.</translation>
    </message>
    <message>
        <source>That may be scatter, or the beginning of a hook.</source>
        <translation>Może to być rozrzut albo początek efektu haka.</translation>
    </message>
    <message>
        <source>Anchor points, which lie outside the range and are fitted but not judged: %1.</source>
        <translation>Punkty kotwiczące, które leżą poza zakresem i biorą udział w dopasowaniu, ale nie są oceniane: %1.</translation>
    </message>
    <message>
        <source>The standard at zero has no logarithm, and is left out of the line.</source>
        <translation>Stężenie zerowe nie ma logarytmu, więc ten wzorzec pominięto przy wyznaczaniu prostej.</translation>
    </message>
    <message>
        <source>Slope per decade, b</source>
        <translation>Nachylenie na dekadę, b</translation>
    </message>
    <message>
        <source>Efficiency, if the responses are cycles of a qPCR</source>
        <translation>Wydajność reakcji, jeśli sygnałem są cykle qPCR</translation>
    </message>
    <message>
        <source>%1 (anchor point)</source>
        <translation>%1 (punkt kotwiczący)</translation>
    </message>
    <message>
        <source>Calibrated range: %1 to %2.</source>
        <translation>Zakres kalibracji: od %1 do %2.</translation>
    </message>
    <message>
        <source>The line bends, as an electrode&apos;s does near its limit of detection; narrow the range.</source>
        <translation>Zależność zakrzywia się, jak dla elektrody w pobliżu granicy wykrywalności; zawęź zakres.</translation>
    </message>
    <message>
        <source>Other values would fit equally well, so these have no limits. They serve to draw the curve and to read it.</source>
        <translation>Inne wartości pasowałyby równie dobrze, więc dla tych nie podano przedziałów ufności. Służą one do wykreślenia krzywej i odczytu stężeń.</translation>
    </message>
    <message>
        <source>Response at zero, A</source>
        <translation>Sygnał przy stężeniu zerowym, A</translation>
    </message>
    <message>
        <source>Response at infinity, D</source>
        <translation>Sygnał przy stężeniu nieskończonym, D</translation>
    </message>
    <message>
        <source>Midpoint, C</source>
        <translation>Punkt środkowy, C</translation>
    </message>
    <message>
        <source>Steepness, B</source>
        <translation>Stromość, B</translation>
    </message>
    <message>
        <source>Asymmetry, G</source>
        <translation>Asymetria, G</translation>
    </message>
    <message>
        <source>Concentration at half response, x_50</source>
        <translation>Stężenie w połowie zmiany sygnału, x_50</translation>
    </message>
    <message>
        <source>%1 (zero is drawn at %2)</source>
        <translation>%1 (zero narysowano przy %2)</translation>
    </message>
    <message>
        <source>mean curve</source>
        <translation>krzywa średnia</translation>
    </message>
    <message>
        <source>end of the judged standards</source>
        <translation>granica ocenianych wzorców</translation>
    </message>
    <message>
        <source>With another curve, the %1, this calibration would meet the criteria.</source>
        <translation>Z inną krzywą ta kalibracja spełniłaby kryteria: %1.</translation>
    </message>
    <message>
        <source>Another curve, the %1, follows these standards far better.</source>
        <translation>Te wzorce znacznie lepiej opisuje inna krzywa: %1.</translation>
    </message>
    <message>
        <source>A quadratic is simpler, and meets the criteria.</source>
        <translation>Krzywa kwadratowa jest prostsza i spełnia kryteria.</translation>
    </message>
    <message>
        <source>Use this curve</source>
        <translation>Zastosuj tę krzywą</translation>
    </message>
    <message>
        <source>The standards from %1 to %2 read back well enough. If the declared range holds only those, the others are anchor points, which are fitted and not judged.</source>
        <translation>Wzorce od %1 do %2 mają dopuszczalne błędy. Jeśli deklarowany zakres obejmie tylko je, pozostałe będą punktami kotwiczącymi, które biorą udział w dopasowaniu, ale nie są oceniane.</translation>
    </message>
    <message>
        <source>The standards have no true zero, so they have no logarithm. Choose a straight line or a quadratic.</source>
        <translation>Skala wzorców nie ma naturalnego zera, więc nie można ich logarytmować. Wybierz prostą lub krzywą kwadratową.</translation>
    </message>
    <message>
        <source>± %1 % (the lowest and the highest: ± %2 %)</source>
        <translation>± %1 % (najniższy i najwyższy: ± %2 %)</translation>
    </message>
    <message>
        <source>The slope is outside its limits; check the standards, and the electrode or the reaction.</source>
        <translation>Nachylenie wykracza poza granice; sprawdź wzorce oraz elektrodę lub reakcję.</translation>
    </message>
    <message>
        <source>%1 per decade</source>
        <translation>%1 na dekadę</translation>
    </message>
    <message>
        <source>half response at %1</source>
        <translation>połowa zmiany sygnału przy %1</translation>
    </message>
    <message numerus="yes">
        <source>%n curve(s)</source>
        <translation>
            <numerusform>%n krzywa</numerusform>
            <numerusform>%n krzywe</numerusform>
            <numerusform>%n krzywych</numerusform>
        </translation>
    </message>
    <message>
        <source>The calibration cannot be judged.</source>
        <translation>Nie można ocenić kalibracji.</translation>
    </message>
    <message>
        <source>The logistic calibration meets the criteria.</source>
        <translation>Kalibracja logistyczna spełnia kryteria.</translation>
    </message>
    <message>
        <source>The logistic calibration does not meet the criteria.</source>
        <translation>Kalibracja logistyczna nie spełnia kryteriów.</translation>
    </message>
    <message>
        <source>The calibration is linear in the logarithm of the concentration.</source>
        <translation>Kalibracja jest liniowa względem logarytmu stężenia.</translation>
    </message>
    <message>
        <source>The logarithmic calibration does not meet the criteria.</source>
        <translation>Kalibracja logarytmiczna nie spełnia kryteriów.</translation>
    </message>
    <message>
        <source>Half response at</source>
        <translation>Połowa zmiany sygnału przy</translation>
    </message>
    <message>
        <source>Lot %1 has no result that counts. The matrix may have suppressed it.</source>
        <translation>Partia %1 nie ma żadnego uwzględnianego wyniku. Matryca mogła stłumić sygnał.</translation>
    </message>
    <message>
        <source>The lots have no mean above zero, so they cannot be compared.</source>
        <translation>Średnia z partii nie jest dodatnia, więc nie można ich porównać.</translation>
    </message>
    <message>
        <source>There is no nominal value, so each lot is compared with the lots&apos; mean.</source>
        <translation>Brak wartości nominalnej, więc każdą partię porównano ze średnią z partii.</translation>
    </message>
    <message>
        <source>Controls in lots</source>
        <translation>Próbki kontrolne w partiach</translation>
    </message>
    <message>
        <source>Or, where standards are made in matrix, enter 3 results of a low and of a high control sample in each of 6 lots.</source>
        <translation>Jeśli wzorce sporządza się w matrycy, możesz też wpisać po 3 wyniki niskiej i wysokiej próbki kontrolnej w każdej z 6 partii.</translation>
    </message>
    <message>
        <source>by control samples in lots</source>
        <translation>próbkami kontrolnymi w partiach</translation>
    </message>
    <message>
        <source>Largest error of a single lot</source>
        <translation>Maksymalny błąd pojedynczej partii</translation>
    </message>
    <message>
        <source>Largest CV within a lot</source>
        <translation>Maksymalny CV w partii</translation>
    </message>
    <message>
        <source>Lots of the matrix</source>
        <translation>Partie matrycy</translation>
    </message>
    <message>
        <source>Levels measured in the lots</source>
        <translation>Poziomy zbadane w partiach</translation>
    </message>
    <message>
        <source>Lots with an absolute recovery</source>
        <translation>Partie z wyznaczonym odzyskiem bezwzględnym</translation>
    </message>
    <message>
        <source>The matrix effect was judged by unweighted slopes, which see little but the top standard.</source>
        <translation>Efekt matrycy oceniano według nieważonych nachyleń, o których decyduje głównie najwyższy wzorzec.</translation>
    </message>
    <message>
        <source>Error of the farthest lot</source>
        <translation>Największy błąd partii</translation>
    </message>
    <message>
        <source>CV within a lot, at most</source>
        <translation>Największy CV w partii</translation>
    </message>
    <message>
        <source>Its scatter explains</source>
        <translation>Margines z rozrzutu</translation>
    </message>
    <message>
        <source>Matrix effect, mean of the levels</source>
        <translation>Efekt matrycy, średnia z poziomów</translation>
    </message>
    <message>
        <source>Matrix effect, by the slopes</source>
        <translation>Efekt matrycy według nachyleń</translation>
    </message>
    <message>
        <source>limit for each lot</source>
        <translation>granica dla każdej partii</translation>
    </message>
    <message>
        <source>Of the nominal value</source>
        <translation>Względem wartości nominalnej</translation>
    </message>
    <message>
        <source>Of the lots&apos; mean</source>
        <translation>Względem średniej z partii</translation>
    </message>
    <message>
        <source>From the lots&apos; mean</source>
        <translation>Odchylenie od średniej z partii</translation>
    </message>
    <message>
        <source>Mean of the lots</source>
        <translation>Średnia z partii</translation>
    </message>
    <message>
        <source>The effect that is judged is the mean over the concentrations, each medium less its own blank. No single one may lie beyond the limit by more than its scatter explains.</source>
        <translation>Ocenia się średni efekt ze wszystkich stężeń, po odjęciu próbki ślepej każdego ośrodka. Przy żadnym stężeniu efekt nie może przekraczać granicy o więcej, niż wynika z rozrzutu.</translation>
    </message>
    <message>
        <source>%1 says which set each response is in.</source>
        <translation>%1 wskazuje, do którego zestawu należy każdy sygnał.</translation>
    </message>
    <message>
        <source>Set: A, B or C</source>
        <translation>Zestaw: A, B lub C</translation>
    </message>
    <message>
        <source>matrix effect</source>
        <translation>efekt matrycy</translation>
    </message>
    <message>
        <source>The rule set&apos;s limit depends on the level. Name the level by its value, or enter the legal limit.</source>
        <translation>Granica z zestawu wymagań zależy od poziomu. Nazwij poziom jego wartością albo wpisz wartość dopuszczalną.</translation>
    </message>
    <message>
        <source>The level has no value, and is taken as %1.</source>
        <translation>Nie podano wartości poziomu; przyjęto %1.</translation>
    </message>
    <message>
        <source>Some lots have fewer than 3 results.</source>
        <translation>Niektóre partie mają mniej niż 3 wyniki.</translation>
    </message>
    <message>
        <source>It is not needed with an internal standard, or with standards that go through the extraction.</source>
        <translation>Nie jest on wymagany przy wzorcu wewnętrznym ani przy wzorcach poddawanych ekstrakcji.</translation>
    </message>
    <message>
        <source>The rule set judges how lots of the matrix differ, which slopes do not show.</source>
        <translation>Zestaw wymagań ocenia różnice między partiami matrycy, a nachylenia ich nie pokazują.</translation>
    </message>
    <message>
        <source>Solvent and matrix share fewer than 3 concentrations, so the slopes are judged, which see little but the top standard.</source>
        <translation>Rozpuszczalnik i matryca mają mniej niż 3 wspólne stężenia, więc oceniono nachylenia, o których decyduje głównie najwyższy wzorzec.</translation>
    </message>
    <message>
        <source>At these concentrations the effect is beyond the allowed one, by no more than its scatter explains: %1.</source>
        <translation>Przy tych stężeniach efekt przekracza dopuszczalny, ale nie bardziej, niż wynika z rozrzutu: %1.</translation>
    </message>
    <message>
        <source>If the matrix holds some of the analyte, enter its blank at concentration 0.</source>
        <translation>Jeśli matryca zawiera analit, wpisz jej próbkę ślepą jako stężenie 0.</translation>
    </message>
    <message>
        <source>For this legal limit, a range from %1 to %2 would suit the rule set.</source>
        <translation>Przy tej wartości dopuszczalnej zestawowi wymagań odpowiada zakres od %1 do %2.</translation>
    </message>
    <message>
        <source>2·C^−0.15, and 22 % below 120 µg/kg</source>
        <translation>2·C^−0,15, a poniżej 120 µg/kg 22 %</translation>
    </message>
    <message>
        <source>Precision is measured at</source>
        <translation>Poziomy badania precyzji</translation>
    </message>
    <message>
        <source>The rule set leaves out %1.</source>
        <translation>Zestaw wymagań pomija %1.</translation>
    </message>
    <message>
        <source>Members that do not meet their criteria: %1.</source>
        <translation>Składniki, które nie spełniają swoich kryteriów: %1.</translation>
    </message>
    <message>
        <source>Members that are incomplete: %1.</source>
        <translation>Składniki z niekompletną oceną: %1.</translation>
    </message>
    <message>
        <source>Members that are too low to be quantified can add up to %1, which is above the limit.</source>
        <translation>Składniki o zawartości zbyt małej do oznaczenia mogą dać łącznie %1, czyli więcej niż wartość dopuszczalna.</translation>
    </message>
    <message>
        <source>Members that can exceed the limit alone before they are quantified: %1.</source>
        <translation>Składniki, które same mogą przekroczyć wartość dopuszczalną, zanim da się je oznaczyć: %1.</translation>
    </message>
    <message>
        <source>Members that have no U at their share of the limit: %1.</source>
        <translation>Składniki, dla których U przy ich udziale w wartości dopuszczalnej nie jest znana: %1.</translation>
    </message>
    <message>
        <source>U at the limit is extrapolated for: %1.</source>
        <translation>U przy wartości dopuszczalnej jest ekstrapolowana dla: %1.</translation>
    </message>
    <message>
        <source>The members&apos; ranges add up to only %1. U at the limit is that of a sample that is diluted into them.</source>
        <translation>Zakresy składników sięgają łącznie tylko %1. U przy wartości dopuszczalnej dotyczy próbki rozcieńczonej do tych zakresów.</translation>
    </message>
    <message>
        <source>The members have different decision rules, and the sum needs one.</source>
        <translation>Składniki mają różne zasady podejmowania decyzji, a suma wymaga jednej.</translation>
    </message>
    <message>
        <source>%1 has no CCα at the sum&apos;s limit.</source>
        <translation>%1: brak CCα przy wartości dopuszczalnej sumy.</translation>
    </message>
    <message>
        <source>Not every member has an LOQ or a range.</source>
        <translation>Nie każdy składnik ma GO lub zakres.</translation>
    </message>
    <message>
        <source>by the members&apos; ranges: %1</source>
        <translation>według zakresów składników: %1</translation>
    </message>
    <message>
        <source>Reported from</source>
        <translation>Wyniki podawane od</translation>
    </message>
    <message>
        <source>Share of the limit</source>
        <translation>Udział w wartości dopuszczalnej</translation>
    </message>
    <message>
        <source>U of that share</source>
        <translation>U tego udziału</translation>
    </message>
    <message>
        <source>Factor, with the change of unit</source>
        <translation>Mnożnik z przeliczeniem jednostki</translation>
    </message>
    <message>
        <source>Sum</source>
        <comment>of analytes</comment>
        <translation>Suma</translation>
    </message>
    <message>
        <source>How the sums are calculated</source>
        <translation>Sposób obliczania sum</translation>
    </message>
    <message>
        <source>U at the limit</source>
        <translation>U przy wartości dopuszczalnej</translation>
    </message>
    <message>
        <source>Sums</source>
        <translation>Sumy</translation>
    </message>
    <message>
        <source>Independent: U = √(ΣU_i²) = %1.</source>
        <translation>Niepewności niezależne: U = √(ΣU_i²) = %1.</translation>
    </message>
    <message>
        <source>Correlated: U = ΣU_i = %1.</source>
        <translation>Niepewności skorelowane: U = ΣU_i = %1.</translation>
    </message>
    <message>
        <source>Each figure is the member&apos;s own times its factor. U depends on what a sum is made of. It is stated for a sample at the limit whose members add equal shares, as far as their ranges allow. A routine result gets the U of its own members.</source>
        <translation>Każda liczba to wartość dla składnika pomnożona przez jego mnożnik. U zależy od składu sumy. Podano ją dla próbki na poziomie wartości dopuszczalnej, w której składniki mają równe udziały, na ile pozwalają ich zakresy. Dla wyniku rutynowego U oblicza się z jego własnych składników.</translation>
    </message>
    <message>
        <source>The sampling design with 2 + 1 analyses stopped its step with an error.</source>
        <translation>Układ pobierania próbek z analizami 2 + 1 przerywał obliczenia błędem.</translation>
    </message>
    <message>
        <source>The design is unbalanced or incomplete: the analyses of its samples number %1. The duplicate method needs two samples, each analysed twice; or at every target one twice and the other once.</source>
        <translation>Układ jest niezrównoważony lub niepełny: liczby analiz próbek to %1. Metoda próbek podwójnych wymaga dwóch próbek, każdej zbadanej dwukrotnie, albo w każdym obiekcie jednej zbadanej dwukrotnie, a drugiej raz.</translation>
    </message>
    <message>
        <source>Each target has 2 + 1 analyses, so n is their harmonic mean, 4/3.</source>
        <translation>Każdy obiekt ma 2 + 1 analiz, więc n jest ich średnią harmoniczną, 4/3.</translation>
    </message>
    <message>
        <source>Blank samples found free of interference</source>
        <translation>Próbki ślepe bez interferencji</translation>
    </message>
    <message>
        <source>Of different lots. If empty, the blanks of the detection limit count.</source>
        <translation>Z różnych partii. Jeśli pole jest puste, liczą się próbki ślepe z wyznaczania GW.</translation>
    </message>
    <message>
        <source>Blank samples checked for interference</source>
        <translation>Próbki ślepe sprawdzone pod kątem interferencji</translation>
    </message>
    <message>
        <source>The blanks of the detection limit count as those checked for interference: %1.</source>
        <translation>Za sprawdzone pod kątem interferencji uznano próbki ślepe z wyznaczania GW: %1.</translation>
    </message>
    <message>
        <source>Blank samples found free of interference: %1.</source>
        <translation>Próbki ślepe bez interferencji: %1.</translation>
    </message>
    <message>
        <source>Stored in</source>
        <translation>Ośrodek przechowywania</translation>
    </message>
    <message>
        <source>solution</source>
        <translation>roztwór</translation>
    </message>
    <message>
        <source>Conditions used in routine work</source>
        <translation>Warunki stosowane rutynowo</translation>
    </message>
    <message>
        <source>As the table names them, between semicolons. All, if empty. The others decide nothing.</source>
        <translation>Nazwy z tabeli, oddzielone średnikami. Puste pole oznacza wszystkie. Pozostałe nie wpływają na ocenę.</translation>
    </message>
    <message>
        <source>Allowed change in matrix</source>
        <translation>Dopuszczalna zmiana w matrycy</translation>
    </message>
    <message>
        <source>Allowed change in solution</source>
        <translation>Dopuszczalna zmiana w roztworze</translation>
    </message>
    <message>
        <source>Results at each time</source>
        <translation>Wyniki w każdym terminie</translation>
    </message>
    <message>
        <source>Stability passed on times with no unit, and took fresh samples of later days for a condition of storage. Times such as 1M and 0:30 stopped it with an error.</source>
        <translation>Stabilność uznawano mimo czasów bez jednostki, a świeże próbki z późniejszych dni brano za warunki przechowywania. Czasy takie jak 1M i 0:30 przerywały obliczenia błędem.</translation>
    </message>
    <message>
        <source>The allowed change follows from the precision that the study found at the nearest level.</source>
        <translation>Dopuszczalna zmiana wynika z precyzji wyznaczonej na najbliższym poziomie.</translation>
    </message>
    <message>
        <source>How long were the samples stored? Write that time in place of “stored”.</source>
        <translation>Jak długo przechowywano próbki? Wpisz ten czas zamiast słowa „przechowywana”.</translation>
    </message>
    <message>
        <source>The times have no unit. Are they hours, days, weeks or months?</source>
        <translation>Czasy nie mają jednostki. Czy są to godziny, dni, tygodnie czy miesiące?</translation>
    </message>
    <message>
        <source>The mean of the fresh samples is zero or negative, so there is nothing to compare with.</source>
        <translation>Średnia świeżych próbek nie jest dodatnia, więc nie ma z czym porównywać.</translation>
    </message>
    <message>
        <source>This condition is not used in routine work, and decides nothing.</source>
        <translation>Tych warunków nie stosuje się rutynowo, więc nie wpływają na ocenę.</translation>
    </message>
    <message>
        <source>not used in routine work</source>
        <translation>niestosowane rutynowo</translation>
    </message>
    <message>
        <source>Use only: %1</source>
        <translation>Stosuj tylko: %1</translation>
    </message>
    <message>
        <source>stored</source>
        <translation>po przechowywaniu</translation>
    </message>
    <message>
        <source>within %1 of the fresh samples</source>
        <translation>w granicach %1 od świeżych próbek</translation>
    </message>
    <message>
        <source>Fresh</source>
        <translation>Świeże</translation>
    </message>
    <message>
        <source>fresh samples</source>
        <translation>świeże próbki</translation>
    </message>
    <message>
        <source>storage</source>
        <translation>przechowywanie</translation>
    </message>
    <message>
        <source>Each time is compared with the fresh samples that were analysed beside it.</source>
        <translation>Każdy termin porównano ze świeżymi próbkami zbadanymi w tej samej serii.</translation>
    </message>
    <message>
        <source>No fresh sample has a result at %1, as at the other times.</source>
        <translation>Dla czasu %1 brak wyniku świeżej próbki, choć są w innych terminach.</translation>
    </message>
    <message>
        <source>Other results are only called “stored”. Give those their time too.</source>
        <translation>Inne wyniki opisano tylko jako „przechowywane”. Podaj czas także dla nich.</translation>
    </message>
    <message>
        <source>The fresh and the stored samples are taken as analysed in one run.</source>
        <translation>Przyjęto, że próbki świeże i przechowywane zbadano w jednej serii.</translation>
    </message>
    <message>
        <source>The table does not say how long the samples were stored. That is taken as the required shelf life.</source>
        <translation>Tabela nie podaje czasu przechowywania próbek. Przyjęto, że jest równy wymaganej trwałości.</translation>
    </message>
    <message>
        <source>The table has no condition “%1”.</source>
        <translation>W tabeli nie ma warunków „%1”.</translation>
    </message>
    <message>
        <source>Results are not corrected for recovery (factor 1): the recoveries differ, from %3 to %4, so their mean, %1, does not stand for them. Their spread is part of U.</source>
        <translation>Wyników nie koryguje się o odzysk (współczynnik 1): odzyski różnią się, od %3 do %4, więc ich średnia, %1, nie jest miarodajna. Ich rozrzut wchodzi do U.</translation>
    </message>
    <message>
        <source>Results are not corrected for recovery (factor 1): the mean recovery, %1, is known too roughly to be told from 100 %.</source>
        <translation>Wyników nie koryguje się o odzysk (współczynnik 1): średni odzysk, %1, jest znany zbyt niedokładnie, aby odróżnić go od 100 %.</translation>
    </message>
    <message>
        <source>Trueness is measured at</source>
        <translation>Poziomy badania poprawności</translation>
    </message>
    <message>
        <source>Routine results are rounded</source>
        <translation>Zaokrąglanie wyników rutynowych</translation>
    </message>
    <message>
        <source>to the second digit of U</source>
        <translation>do drugiej cyfry U</translation>
    </message>
    <message>
        <source>to the significant figures of the legal maximum</source>
        <translation>do liczby cyfr znaczących dopuszczalnego maksimum</translation>
    </message>
    <message>
        <source>U covers losses in storage, and matrix effects that nothing takes up</source>
        <translation>U obejmuje ubytki przy przechowywaniu i nieuwzględnione efekty matrycy</translation>
    </message>
    <message>
        <source>CCβ divided by the legal limit</source>
        <translation>Stosunek CCβ do wartości dopuszczalnej</translation>
    </message>
    <message>
        <source>A significant loss in storage, or a matrix effect that nothing takes up, was left out of U.</source>
        <translation>W U pomijano istotny ubytek przy przechowywaniu oraz nieuwzględniony efekt matrycy.</translation>
    </message>
    <message>
        <source>the laboratory&apos;s own U: %1</source>
        <translation>własna U laboratorium: %1</translation>
    </message>
    <message>
        <source>These significant changes are kept out of U: %1.</source>
        <translation>W U nie uwzględniono tych istotnych zmian: %1.</translation>
    </message>
    <message>
        <source>U is raised to the error that these significant changes cause, Δ, plus 1.645 times the precision, P: %1. More days of measurement would not lower it.</source>
        <translation>U zwiększono do sumy błędu Δ i 1,645-krotności precyzji P. Błąd ten powodują istotne zmiany: %1. Kolejne dni pomiarów jej nie zmniejszą.</translation>
    </message>
    <message>
        <source>At %1 the prescribed U cannot be reported: these significant changes call for at least %2: %3.</source>
        <translation>Przy %1 nie można podawać U z przepisu, ponieważ te istotne zmiany wymagają co najmniej %2: %3.</translation>
    </message>
    <message>
        <source>“%1” is a sum. Enter its members&apos; results, and Miara adds them.</source>
        <translation>„%1” to suma. Wpisz wyniki jej składników, a program je doda.</translation>
    </message>
    <message>
        <source>Members whose results are held back: %1.</source>
        <translation>Składniki, których wyniki są wstrzymane: %1.</translation>
    </message>
    <message>
        <source>Members with more than one result for this sample: %1.</source>
        <translation>Składniki z więcej niż jednym wynikiem dla tej próbki: %1.</translation>
    </message>
    <message>
        <source>Members with no result for this sample: %1.</source>
        <translation>Składniki bez wyniku dla tej próbki: %1.</translation>
    </message>
    <message>
        <source>Members outside the scope of the approval: %1.</source>
        <translation>Składniki poza zakresem zatwierdzenia: %1.</translation>
    </message>
    <message>
        <source>Members whose results cannot be read: %1.</source>
        <translation>Składniki, których wyników nie można odczytać: %1.</translation>
    </message>
    <message>
        <source>Members above their range: %1.</source>
        <translation>Składniki powyżej swojego zakresu: %1.</translation>
    </message>
    <message>
        <source>Members with no U at their level: %1.</source>
        <translation>Składniki, dla których U na tym poziomie nie jest znana: %1.</translation>
    </message>
    <message>
        <source>upper bound</source>
        <translation>granica górna</translation>
    </message>
    <message>
        <source>lower bound</source>
        <translation>granica dolna</translation>
    </message>
    <message>
        <source>%1, lower bound: no member is quantified</source>
        <translation>%1, granica dolna: nie oznaczono żadnego składnika</translation>
    </message>
    <message>
        <source>The members&apos; uncertainties are taken as independent.</source>
        <translation>Niepewności składników przyjęto za niezależne.</translation>
    </message>
    <message>
        <source>The members&apos; uncertainties are taken as correlated.</source>
        <translation>Niepewności składników przyjęto za skorelowane.</translation>
    </message>
    <message>
        <source>Not quantified, and counted at their limits: %1. The lower bound is %2.</source>
        <translation>Nie oznaczono i wliczono na poziomie granicy: %1. Granica dolna sumy wynosi %2.</translation>
    </message>
    <message>
        <source>Not quantified, and counted as zero: %1. The upper bound is %2.</source>
        <translation>Nie oznaczono i wliczono jako zero: %1. Granica górna sumy wynosi %2.</translation>
    </message>
    <message>
        <source>That bound would lead to another decision.</source>
        <translation>Dla tej granicy decyzja byłaby inna.</translation>
    </message>
    <message>
        <source>Corrected for recovery before adding: %1.</source>
        <translation>Przed zsumowaniem skorygowano o odzysk: %1.</translation>
    </message>
    <message>
        <source>The members were measured on different days.</source>
        <translation>Składniki oznaczano w różnych dniach.</translation>
    </message>
    <message>
        <source>The study did not find the method fit for this sum.</source>
        <translation>W opracowaniu nie uznano metody za właściwą dla tej sumy.</translation>
    </message>
    <message>
        <source>asymmetry</source>
        <translation>asymetria</translation>
    </message>
    <message>
        <source>asymptote</source>
        <translation>asymptota</translation>
    </message>
    <message>
        <source>at zero</source>
        <translation>w zerze</translation>
    </message>
    <message>
        <source>at infinity</source>
        <translation>w nieskończoności</translation>
    </message>
    <message>
        <source>midpoint</source>
        <translation>punkt środkowy</translation>
    </message>
    <message>
        <source>steepness</source>
        <translation>stromość</translation>
    </message>
    <message>
        <source>For some of its sums, the method is not fit for its intended use.</source>
        <translation>Dla niektórych sum metoda nie jest właściwa do zamierzonego zastosowania.</translation>
    </message>
    <message>
        <source>Sums that meet the criteria: %1; that do not: %2; incomplete: %3.</source>
        <translation>Sumy spełniające kryteria: %1; niespełniające: %2; niekompletne: %3.</translation>
    </message>
    <message>
        <source>It does not apply to this kind of curve.</source>
        <translation>Nie dotyczy krzywej tego rodzaju.</translation>
    </message>
    <message>
        <source>This curve has no value at a concentration below zero.</source>
        <translation>Ta krzywa nie jest określona dla stężeń ujemnych.</translation>
    </message>
    <message>
        <source>The four-parameter logistic needs standards at 4 levels or more, and the five-parameter one at 7.</source>
        <translation>Krzywa logistyczna czteroparametrowa wymaga wzorców na co najmniej 4 poziomach, a pięcioparametrowa na 7.</translation>
    </message>
    <message>
        <source>The fit does not converge, because these standards do not determine the curve. It needs more levels where the response changes.</source>
        <translation>Dopasowanie nie jest zbieżne, bo te wzorce nie wyznaczają krzywej. Potrzeba więcej poziomów tam, gdzie sygnał się zmienia.</translation>
    </message>
    <message>
        <source>The response turns back, so two concentrations give the same one.</source>
        <translation>Sygnał zawraca, więc dwa stężenia dają tę samą wartość.</translation>
    </message>
    <message>
        <source>A response at or beyond an asymptote of the curve has no concentration.</source>
        <translation>Sygnałowi na asymptocie krzywej lub poza nią nie odpowiada żadne stężenie.</translation>
    </message>
    <message>
        <source>The standards do not determine it.</source>
        <translation>Wzorce nie wyznaczają tej wartości.</translation>
    </message>
    <message>
        <source>Weights of 1/ŷ and 1/ŷ² need responses above zero.</source>
        <translation>Wagi 1/ŷ i 1/ŷ² wymagają sygnałów dodatnich.</translation>
    </message>
    <message>
        <source>the range&apos;s upper end</source>
        <translation>górna granica zakresu</translation>
    </message>
    <message>
        <source>with a legal limit</source>
        <translation>z wartością dopuszczalną</translation>
    </message>
    <message>
        <source>with no legal limit</source>
        <translation>bez wartości dopuszczalnej</translation>
    </message>
    <message>
        <source>the figure found under “%1”</source>
        <translation>wartość stwierdzona w pozycji „%1”</translation>
    </message>
    <message>
        <source>the limit under “%1”</source>
        <translation>granica z pozycji „%1”</translation>
    </message>
    <message>
        <source>Miara does not check these demands of the text: %1.</source>
        <translation>Miara nie sprawdza tych wymagań dokumentu: %1.</translation>
    </message>
    <message>
        <source>A border needs its unit, as in “10 µg/kg”, or is a multiple of lowest, highest or limit, as in “1.5 × limit”.</source>
        <translation>Granica wymaga jednostki, np. „10 µg/kg”, albo jest wielokrotnością lowest, highest lub limit, np. „1.5 × limit”.</translation>
    </message>
    <message>
        <source>Only two different limits on the scatter or the error of results can be tied to each other.</source>
        <translation>Powiązać można tylko dwie różne granice rozrzutu lub błędu wyników.</translation>
    </message>
    <message>
        <source>The set has no criterion “%1” above this one.</source>
        <translation>Powyżej tego kryterium nie ma w zestawie kryterium „%1”.</translation>
    </message>
    <message>
        <source>Here it is a share of the other figure, such as 2/3 or 50 %.</source>
        <translation>Tutaj jest to część drugiej wartości, np. 2/3 albo 50 %.</translation>
    </message>
    <message>
        <source>A level that must be measured has no limit.</source>
        <translation>Wymagany poziom badania nie ma granicy.</translation>
    </message>
    <message>
        <source>This is only for a level that must be measured.</source>
        <translation>To pole dotyczy tylko wymaganego poziomu badania.</translation>
    </message>
    <message>
        <source>“%1” is tied to “%2”, which is itself tied to another.</source>
        <translation>Kryterium „%1” powiązano z „%2”, które samo jest powiązane z innym.</translation>
    </message>
    <message>
        <source>A number above zero is needed here.</source>
        <translation>Potrzebna jest tu liczba większa od zera.</translation>
    </message>
    <message>
        <source>An earlier row of this sum says otherwise.</source>
        <translation>We wcześniejszym wierszu tej sumy podano co innego.</translation>
    </message>
    <message>
        <source>“%1” is in this sum already.</source>
        <translation>„%1” jest już w tej sumie.</translation>
    </message>
    <message>
        <source>“%1” has no true zero, so it cannot be added.</source>
        <translation>„%1” nie ma naturalnego zera, więc nie może być składnikiem sumy.</translation>
    </message>
    <message>
        <source>The members have different units. Give that of the sum.</source>
        <translation>Składniki mają różne jednostki. Podaj jednostkę sumy.</translation>
    </message>
    <message>
        <source>“%1” is in %2, which does not convert to the sum&apos;s unit. Give the factor that does.</source>
        <translation>„%1” ma jednostkę %2, której nie da się przeliczyć na jednostkę sumy. Podaj mnożnik, który ją przelicza.</translation>
    </message>
    <message>
        <source>“%1” is in %2, and “%3” in %4. Add the column “%5”, and say there which unit each factor is for.</source>
        <translation>„%1” ma jednostkę %2, a „%3” – %4. Dodaj kolumnę „%5” i podaj w niej, której jednostki dotyczy każdy mnożnik.</translation>
    </message>
    <message>
        <source>A sum needs at least two members.</source>
        <translation>Suma musi mieć co najmniej dwa składniki.</translation>
    </message>
    <message>
        <source>One row for each member. What holds for the whole sum goes in its first row. Empty cells mean: factor 1, the members&apos; unit, zero under the LOQ, and correlated uncertainties. For nitrate/50 + nitrite/3, type the factors 1/50 and 1/3, and the maximum 1.</source>
        <translation>Każdy składnik w osobnym wierszu. To, co dotyczy całej sumy, wpisz w jej pierwszym wierszu. Puste komórki oznaczają: mnożnik 1, jednostkę składników, zero poniżej GO i niepewności skorelowane. Dla warunku azotany/50 + azotyny/3 wpisz mnożniki 1/50 i 1/3 oraz maksimum 1.</translation>
    </message>
    <message>
        <source>Factor</source>
        <comment>in a sum</comment>
        <translation>Mnożnik</translation>
    </message>
    <message>
        <source>Unit of the sum</source>
        <translation>Jednostka sumy</translation>
    </message>
    <message>
        <source>Under the LOQ</source>
        <translation>Poniżej GO</translation>
    </message>
    <message>
        <source>as zero</source>
        <translation>jako zero</translation>
    </message>
    <message>
        <source>as the LOQ</source>
        <translation>jako GO</translation>
    </message>
    <message>
        <source>Uncertainties</source>
        <translation>Niepewności</translation>
    </message>
    <message>
        <source>correlated</source>
        <comment>uncertainties</comment>
        <translation>skorelowane</translation>
    </message>
    <message>
        <source>independent</source>
        <comment>uncertainties</comment>
        <translation>niezależne</translation>
    </message>
    <message>
        <source>Factor is for</source>
        <translation>Mnożnik dla jednostki</translation>
    </message>
    <message>
        <source>A sample&apos;s sums appear here, and are logged with their members.</source>
        <translation>Tu pojawią się sumy dla każdej próbki. Zostaną zapisane w dzienniku razem ze składnikami.</translation>
    </message>
    <message>
        <source>A sum…</source>
        <translation>Suma…</translation>
    </message>
    <message>
        <source>Routine result of a sum</source>
        <translation>Wynik rutynowy sumy</translation>
    </message>
    <message>
        <source>Enter each member as measured, or as &lt;LOQ.</source>
        <translation>Wpisz zmierzony wynik każdego składnika albo &lt;GO.</translation>
    </message>
    <message>
        <source>New sum</source>
        <translation>Nowa suma</translation>
    </message>
    <message>
        <source>Members</source>
        <translation>Składniki</translation>
    </message>
    <message>
        <source>Tick all</source>
        <translation>Zaznacz wszystkie</translation>
    </message>
    <message>
        <source>Give the sum a name that no analyte and no other sum has.</source>
        <translation>Nadaj sumie nazwę, której nie ma żaden analit ani inna suma.</translation>
    </message>
    <message>
        <source>New sum…</source>
        <translation>Nowa suma…</translation>
    </message>
    <message>
        <source>The analytes are done, but a sum is not. See “Sums” in the plan.</source>
        <translation>Anality są gotowe, ale jedna z sum nie. Zobacz kartę „Sumy” w planie.</translation>
    </message>
    <message>
        <source>The sum “%1” will lack a member, and be incomplete.</source>
        <translation>W sumie „%1” zabraknie składnika i będzie ona niekompletna.</translation>
    </message>
    <message>
        <source>The heading speaks of minutes. Write “%1” as a number of minutes.</source>
        <translation>Nagłówek wskazuje minuty. Zapisz „%1” jako liczbę minut.</translation>
    </message>
    <message>
        <source>“%1” may be minutes or months. Write the unit out.</source>
        <translation>„%1” może oznaczać minuty albo miesiące. Wpisz pełną nazwę jednostki.</translation>
    </message>
    <message>
        <source>The stored samples are compared with the nominal value. The fresh samples are not judged.</source>
        <translation>Próbki przechowywane porównano z wartością nominalną. Próbek świeżych nie oceniano.</translation>
    </message>
    <message>
        <source>A result q above the standards is that of a sample diluted to the highest one, where the model gives y. Its U is q/y times the U there.</source>
        <translation>Wynik q powyżej wzorców to wynik próbki rozcieńczonej do najwyższego wzorca, dla którego model daje y. Jego U jest q/y razy większa niż U w tym punkcie.</translation>
    </message>
    <message>
        <source>“%1” is not a count.</source>
        <translation>„%1” nie jest liczbą drobnoustrojów.</translation>
    </message>
    <message>
        <source>“%1” looks like a logarithm. Enter the count itself, or write 10^%1.</source>
        <translation>„%1” wygląda na logarytm. Wpisz samą liczbę albo 10^%1.</translation>
    </message>
    <message>
        <source>In “%1” the mark may group digits, or be the decimal one. Write it without the mark, or with a power of ten.</source>
        <translation>W „%1” znak może oddzielać tysiące albo część dziesiętną. Zapisz liczbę bez niego lub z potęgą dziesięciu.</translation>
    </message>
    <message>
        <source>“%1” is no result of such a control. Write + or −.</source>
        <translation>„%1” nie jest wynikiem takiej kontroli. Wpisz + albo −.</translation>
    </message>
    <message>
        <source>Chart of counts, as logarithms</source>
        <translation>Karta liczby drobnoustrojów, w logarytmach</translation>
    </message>
    <message>
        <source>Chart of duplicate counts</source>
        <translation>Karta podwójnych oznaczeń liczby</translation>
    </message>
    <message>
        <source>Positive control</source>
        <translation>Kontrola dodatnia</translation>
    </message>
    <message>
        <source>Negative control</source>
        <translation>Kontrola ujemna</translation>
    </message>
    <message>
        <source>The positive control is not positive.</source>
        <translation>Kontrola dodatnia nie dała wyniku dodatniego.</translation>
    </message>
    <message>
        <source>The negative control is not negative.</source>
        <translation>Kontrola ujemna nie dała wyniku ujemnego.</translation>
    </message>
    <message>
        <source>Zero and limits such as &gt;300 have no logarithm, so the run is not judged.</source>
        <translation>Zero i granice takie jak &gt;300 nie mają logarytmu, więc seria nie jest oceniana.</translation>
    </message>
    <message>
        <source>A positive or a negative control has no central line and no s.</source>
        <translation>Kontrola dodatnia ani ujemna nie ma linii centralnej ani s.</translation>
    </message>
    <message>
        <source>On a chart of counts, the central line and s are decimal logarithms: 4.2 and 0.15.</source>
        <translation>Na karcie liczby drobnoustrojów linia centralna i s to logarytmy dziesiętne: 4,2 i 0,15.</translation>
    </message>
    <message>
        <source>required</source>
        <translation>wymagany</translation>
    </message>
    <message>
        <source>The level %1 stands for %2. The rule set allows that only where the lower one cannot reasonably be reached.</source>
        <translation>Poziom %1 zastępuje %2. Zestaw wymagań dopuszcza to tylko wtedy, gdy niższego nie można racjonalnie osiągnąć.</translation>
    </message>
    <message>
        <source>“%1” is not clear as a dilution. Write it as 10^-3, 1:1000 or 0.001.</source>
        <translation>„%1” nie jest jednoznacznym rozcieńczeniem. Zapisz je jako 10^-3, 1:1000 albo 0,001.</translation>
    </message>
    <message>
        <source>“%1” is not a volume or a mass above zero.</source>
        <translation>„%1” nie jest objętością ani masą większą od zera.</translation>
    </message>
    <message>
        <source>“%1” is not a number of colonies. Give each plate a row of its own.</source>
        <translation>„%1” nie jest liczbą kolonii. Każdą płytkę wpisz w osobnym wierszu.</translation>
    </message>
    <message>
        <source>a plate has “%1” colonies, and no more than %2 can be counted.</source>
        <translation>liczba kolonii na płytce to „%1”, a policzyć można najwyżej %2.</translation>
    </message>
    <message>
        <source>If the result rests on its other plates, leave that one out.</source>
        <translation>Jeśli wynik opiera się na pozostałych płytkach, wyklucz tę płytkę.</translation>
    </message>
    <message>
        <source>it has no colonies, and zero has no logarithm.</source>
        <translation>nie wyrosła żadna kolonia, a zero nie ma logarytmu.</translation>
    </message>
    <message>
        <source>its plates have %1 colonies in all, where %2 are needed.</source>
        <translation>suma kolonii na płytkach to %1, a potrzeba %2.</translation>
    </message>
    <message>
        <source>under half of the tested colonies were confirmed.</source>
        <translation>potwierdzono mniej niż połowę badanych kolonii.</translation>
    </message>
    <message>
        <source>it has no result that counts.</source>
        <translation>nie ma wyniku, który można uwzględnić.</translation>
    </message>
    <message>
        <source>The plates are not in proportion to their dilutions. Check them.</source>
        <translation>Liczby kolonii nie są proporcjonalne do rozcieńczeń. Sprawdź je.</translation>
    </message>
    <message>
        <source>%1 confirmed of %2 tested cannot be, with %3 colonies on the plate.</source>
        <translation>To niemożliwe: potwierdzone %1, badane %2, kolonie na płytce %3.</translation>
    </message>
    <message>
        <source>%1 positive of %2 cannot be.</source>
        <translation>To niemożliwe: dodatnie %1 z %2.</translation>
    </message>
    <message>
        <source>No volume is given, so each plate is taken to have had %1 mL.</source>
        <translation>Nie podano objętości, więc przyjęto %1 ml na każdą płytkę.</translation>
    </message>
    <message>
        <source>Uncertainty is found as for</source>
        <translation>Niepewność wyznacza się jak dla</translation>
    </message>
    <message>
        <source>food and feed (ISO 19036)</source>
        <translation>żywności i pasz (ISO 19036)</translation>
    </message>
    <message>
        <source>water (ISO 29201)</source>
        <translation>wody (ISO 29201)</translation>
    </message>
    <message>
        <source>The method&apos;s own s_R, log₁₀</source>
        <translation>s_R z walidacji metody, log₁₀</translation>
    </message>
    <message>
        <source>The lowest in the validation of the standard method or of the kit.</source>
        <translation>Najniższe z walidacji metody znormalizowanej lub zestawu.</translation>
    </message>
    <message>
        <source>s_IR may exceed it by a factor of</source>
        <translation>Dopuszczalna krotność s_R dla s_IR</translation>
    </message>
    <message>
        <source>Largest s_IR, or u_o for water, log₁₀</source>
        <translation>Największe s_IR (dla wody u_o), log₁₀</translation>
    </message>
    <message>
        <source>The laboratory&apos;s own limit.</source>
        <translation>Własna granica laboratorium.</translation>
    </message>
    <message>
        <source>Matrix uncertainty, log₁₀</source>
        <translation>Niepewność matrycy, log₁₀</translation>
    </message>
    <message>
        <source>0.1 for a homogeneous sample. To measure it, add its step to the plan.</source>
        <translation>0,1 dla próbki jednorodnej. Aby ją zmierzyć, dodaj ten etap do planu.</translation>
    </message>
    <message>
        <source>Most colonies that are counted on a plate</source>
        <translation>Największa liczba kolonii liczonych na płytce</translation>
    </message>
    <message>
        <source>Samples, each in two portions</source>
        <translation>Próbki, każda w dwóch porcjach</translation>
    </message>
    <message>
        <source>Finished results are written as</source>
        <translation>Gotowe wyniki zapisano jako</translation>
    </message>
    <message>
        <source>counts</source>
        <translation>liczby drobnoustrojów</translation>
    </message>
    <message>
        <source>logarithms</source>
        <translation>logarytmy</translation>
    </message>
    <message>
        <source>Also show U for this many colonies</source>
        <translation>Pokaż też U dla tej liczby kolonii</translation>
    </message>
    <message>
        <source>counts of colonies</source>
        <translation>liczby kolonii</translation>
    </message>
    <message>
        <source>A colony count</source>
        <translation>Liczenie kolonii</translation>
    </message>
    <message>
        <source>Verify a plate count or a membrane filtration.</source>
        <translation>Zweryfikuj metodę płytkową lub filtrację membranową.</translation>
    </message>
    <message>
        <source>most probable numbers</source>
        <translation>najbardziej prawdopodobne liczby</translation>
    </message>
    <message>
        <source>A most probable number</source>
        <translation>Metoda NPL</translation>
    </message>
    <message>
        <source>Verify a count from tubes or wells.</source>
        <translation>Zweryfikuj oznaczanie liczby w probówkach lub studzienkach.</translation>
    </message>
    <message>
        <source>Uncertainty of counts</source>
        <translation>Niepewność oznaczania liczby</translation>
    </message>
    <message>
        <source>How well two portions of a sample agree, and the U of each count.</source>
        <translation>Jak zgodne są dwie porcje próbki i jaka jest U każdego wyniku.</translation>
    </message>
    <message>
        <source>Reproducibility and uncertainty of counts</source>
        <translation>Odtwarzalność i niepewność oznaczania liczby drobnoustrojów</translation>
    </message>
    <message>
        <source>Operational uncertainty</source>
        <translation>Niepewność operacyjna</translation>
    </message>
    <message>
        <source>Samples that count</source>
        <translation>Uwzględnione próbki</translation>
    </message>
    <message>
        <source>Portion</source>
        <translation>Porcja</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Próbka</translation>
    </message>
    <message>
        <source>Rarity</source>
        <translation>Wskaźnik rzadkości</translation>
    </message>
    <message>
        <source>Most probable number</source>
        <translation>Najbardziej prawdopodobna liczba</translation>
    </message>
    <message>
        <source>The count that each pattern of positive tubes gives.</source>
        <translation>Liczba, którą daje każdy układ dodatnich probówek.</translation>
    </message>
    <message>
        <source>Amounts of the sample in a tube, g or mL</source>
        <translation>Ilości próbki w probówce, g lub ml</translation>
    </message>
    <message>
        <source>Tubes of each amount</source>
        <translation>Probówki dla każdej ilości</translation>
    </message>
    <message>
        <source>rarity ≥ %1</source>
        <translation>wskaźnik rzadkości ≥ %1</translation>
    </message>
    <message>
        <source>Estimated bias</source>
        <translation>Szacowane obciążenie</translation>
    </message>
    <message>
        <source>Whether what is put into a product is counted in it.</source>
        <translation>Czy to, co wprowadzono do produktu, zostaje w nim policzone.</translation>
    </message>
    <message>
        <source>Largest bias, log₁₀</source>
        <translation>Największe obciążenie, log₁₀</translation>
    </message>
    <message>
        <source>Levels of inoculum</source>
        <translation>Poziomy inokulum</translation>
    </message>
    <message>
        <source>Matrix uncertainty</source>
        <translation>Niepewność matrycy</translation>
    </message>
    <message>
        <source>How unevenly the organisms lie in a sample that is not made homogeneous.</source>
        <translation>Jak nierówno rozmieszczone są drobnoustroje w próbce, której się nie ujednorodnia.</translation>
    </message>
    <message>
        <source>The portions of each sample have the very same result, which counts do not give.</source>
        <translation>Porcje każdej próbki mają dokładnie ten sam wynik, co przy liczeniu drobnoustrojów się nie zdarza.</translation>
    </message>
    <message>
        <source>The portions agree far better than chance allows counts to. Were they tested independently?</source>
        <translation>Porcje są o wiele zgodniejsze, niż pozwala na to losowy rozkład drobnoustrojów. Czy badano je niezależnie?</translation>
    </message>
    <message>
        <source>The portions of sample %1 differ far more than the others (Cochran&apos;s test). Check its dilutions.</source>
        <translation>Porcje próbki %1 różnią się znacznie bardziej niż pozostałe (test Cochrana). Sprawdź jej rozcieńczenia.</translation>
    </message>
    <message numerus="yes">
        <source>Only %n sample(s) can be used, where at least %1 are needed.</source>
        <translation>
            <numerusform>Można użyć tylko %n próbki, a potrzeba co najmniej %1.</numerusform>
            <numerusform>Można użyć tylko %n próbek, a potrzeba co najmniej %1.</numerusform>
            <numerusform>Można użyć tylko %n próbek, a potrzeba co najmniej %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Test %n more sample(s), each in two portions.</source>
        <translation>
            <numerusform>Zbadaj jeszcze %n próbkę, w dwóch porcjach.</numerusform>
            <numerusform>Zbadaj jeszcze %n próbki, każdą w dwóch porcjach.</numerusform>
            <numerusform>Zbadaj jeszcze %n próbek, każdą w dwóch porcjach.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Only %n sample(s), where the plan asks for %1.</source>
        <translation>
            <numerusform>Tylko %n próbka, a plan wymaga %1.</numerusform>
            <numerusform>Tylko %n próbki, a plan wymaga %1.</numerusform>
            <numerusform>Tylko %n próbek, a plan wymaga %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The portions differ no more than chance alone makes counts differ, so u_o is 0.</source>
        <translation>Porcje nie różnią się bardziej, niż wynika z samego losowego rozkładu drobnoustrojów, więc u_o wynosi 0.</translation>
    </message>
    <message>
        <source>Finished results do not tell their share of chance, so it stays in u_o.</source>
        <translation>Z gotowych wyników nie można wyznaczyć udziału rozkładu losowego, więc pozostaje on w u_o.</translation>
    </message>
    <message>
        <source>U needs the matrix uncertainty, which the plan says is measured.</source>
        <translation>Do U potrzebna jest niepewność matrycy, którą według planu należy zmierzyć.</translation>
    </message>
    <message>
        <source>The matrix uncertainty is set below that of a homogeneous sample, %1, and was not measured.</source>
        <translation>Niepewność matrycy przyjęto niższą niż dla próbki jednorodnej, %1, i jej nie zmierzono.</translation>
    </message>
    <message>
        <source>No colonies is reported as less than the result of one, and has the U of one.</source>
        <translation>Brak kolonii podaje się jako mniej niż wynik dla jednej kolonii, z U dla jednej kolonii.</translation>
    </message>
    <message>
        <source>Intralaboratory reproducibility</source>
        <translation>Odtwarzalność wewnątrzlaboratoryjna</translation>
    </message>
    <message>
        <source>U = %1 at 10 colonies, and %2 at 100</source>
        <translation>U = %1 przy 10 koloniach i %2 przy 100</translation>
    </message>
    <message>
        <source>U from %1 to %2, by the pattern of the tubes</source>
        <translation>U od %1 do %2, zależnie od układu probówek</translation>
    </message>
    <message>
        <source>Reproducibility within the laboratory</source>
        <translation>Odtwarzalność w laboratorium</translation>
    </message>
    <message>
        <source>The samples range from %1 to %2.</source>
        <translation>Próbki obejmują zakres od %1 do %2.</translation>
    </message>
    <message>
        <source>With two portions of each of n samples, s_IR = √(Σ(y_A − y_B)²/2n). The portions must be tested under conditions that differ: another analyst, another lot of the medium.</source>
        <translation>Dla dwóch porcji każdej z n próbek s_IR = √(Σ(y_A − y_B)²/2n). Porcje należy badać w różnych warunkach: inny analityk, inna partia pożywki.</translation>
    </message>
    <message>
        <source>The matrix uncertainty was not measured. It holds for liquids, and for samples that are made homogeneous.</source>
        <translation>Niepewności matrycy nie zmierzono. Przyjęta wartość dotyczy cieczy i próbek ujednorodnionych.</translation>
    </message>
    <message>
        <source>Colonies</source>
        <translation>Kolonie</translation>
    </message>
    <message>
        <source>Interval of a result x</source>
        <translation>Przedział dla wyniku x</translation>
    </message>
    <message>
        <source>Uncertainty of a result</source>
        <translation>Niepewność wyniku</translation>
    </message>
    <message>
        <source>U at %1 colonies</source>
        <translation>U przy %1 kol.</translation>
    </message>
    <message>
        <source>U belongs to a result, and not to the method: u_Poisson = 0.4343/√ΣC, for the ΣC colonies that were counted. Where some are confirmed, u_conf joins it; the table is without that.</source>
        <translation>Niepewność U dotyczy wyniku, a nie metody: u_Poisson = 0,4343/√ΣC, gdzie ΣC to suma policzonych kolonii. Gdy część kolonii się potwierdza, dochodzi u_conf; tabela jej nie uwzględnia.</translation>
    </message>
    <message>
        <source>U belongs to a result, and not to the method: u_MPN follows from its pattern of positive tubes.</source>
        <translation>Niepewność U dotyczy wyniku, a nie metody: u_MPN wynika z jego układu dodatnich probówek.</translation>
    </message>
    <message>
        <source>u_o is a difference of variances (ISO 29201), so k is t for its degrees of freedom, between 2 and 3.</source>
        <translation>u_o wynika z różnicy wariancji (ISO 29201), więc k to t dla jej stopni swobody, w granicach od 2 do 3.</translation>
    </message>
    <message>
        <source>This U holds no bias, and nothing of sampling.</source>
        <translation>Ta niepewność nie obejmuje obciążenia ani pobierania próbek.</translation>
    </message>
    <message>
        <source>Portions</source>
        <translation>Porcje</translation>
    </message>
    <message>
        <source>Each portion against its sample&apos;s mean</source>
        <translation>Każda porcja wobec średniej swojej próbki</translation>
    </message>
    <message>
        <source>Mean of the sample</source>
        <translation>Średnia próbki</translation>
    </message>
    <message>
        <source>Portion less the mean</source>
        <translation>Porcja minus średnia</translation>
    </message>
    <message>
        <source>from chance alone</source>
        <translation>z samego rozkładu losowego</translation>
    </message>
    <message>
        <source>U against the number of colonies</source>
        <translation>U w zależności od liczby kolonii</translation>
    </message>
    <message>
        <source>The portions differ too much. Look at the mixing, the diluting and the reading of plates.</source>
        <translation>Porcje różnią się za bardzo. Sprawdź mieszanie, rozcieńczanie i odczyt płytek.</translation>
    </message>
    <message numerus="yes">
        <source>%1, from %n sample(s)</source>
        <translation>
            <numerusform>%1, z %n próbki</numerusform>
            <numerusform>%1, z %n próbek</numerusform>
            <numerusform>%1, z %n próbek</numerusform>
        </translation>
    </message>
    <message>
        <source>U of a usual result</source>
        <translation>U typowego wyniku</translation>
    </message>
    <message>
        <source>The portions give %1 degrees of freedom, where %2 are needed.</source>
        <translation>Liczba stopni swobody z porcji to %1, a potrzeba %2.</translation>
    </message>
    <message numerus="yes">
        <source>Test %n more portion(s) of these samples.</source>
        <translation>
            <numerusform>Zbadaj jeszcze %n porcję tych próbek.</numerusform>
            <numerusform>Zbadaj jeszcze %n porcje tych próbek.</numerusform>
            <numerusform>Zbadaj jeszcze %n porcji tych próbek.</numerusform>
        </translation>
    </message>
    <message>
        <source>It joins the U of every result.</source>
        <translation>Wchodzi do U każdego wyniku.</translation>
    </message>
    <message>
        <source>It is the repeatability of portions of naturally contaminated samples (ISO 19036). It also holds their technical and Poisson scatter, so it errs on the large side.</source>
        <translation>Jest to powtarzalność dla porcji próbek naturalnie zanieczyszczonych (ISO 19036). Obejmuje też ich rozrzut techniczny i poissonowski, więc jest raczej zawyżona.</translation>
    </message>
    <message>
        <source>The portions of each sample</source>
        <translation>Porcje każdej próbki</translation>
    </message>
    <message>
        <source>%1 holds dilutions, so these are plates or tubes, and not finished results.</source>
        <translation>%1 zawiera rozcieńczenia, więc są to płytki lub probówki, a nie gotowe wyniki.</translation>
    </message>
    <message>
        <source>The inoculum must be a count above zero.</source>
        <translation>Inokulum musi być liczbą drobnoustrojów większą od zera.</translation>
    </message>
    <message>
        <source>Item %1 has a result that is zero or only a limit, so its bias cannot be calculated.</source>
        <translation>Próbka %1 ma wynik równy zeru lub podany jako granica, więc nie można obliczyć jej obciążenia.</translation>
    </message>
    <message numerus="yes">
        <source>Only %n level(s) of inoculum, where the plan asks for %1.</source>
        <translation>
            <numerusform>Tylko %n poziom inokulum, a plan wymaga %1.</numerusform>
            <numerusform>Tylko %n poziomy inokulum, a plan wymaga %1.</numerusform>
            <numerusform>Tylko %n poziomów inokulum, a plan wymaga %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Inoculum</source>
        <translation>Inokulum</translation>
    </message>
    <message>
        <source>Results against the inoculum</source>
        <translation>Wyniki wobec inokulum</translation>
    </message>
    <message>
        <source>The bias b is the mean logarithm of an item&apos;s results, less the logarithm of its inoculum (ISO 16140-3). Results are not corrected for it.</source>
        <translation>Obciążenie b to średni logarytm wyników próbki minus logarytm jej inokulum (ISO 16140-3). Wyników nie koryguje się o obciążenie.</translation>
    </message>
    <message numerus="yes">
        <source>the largest is %1, of %n item(s)</source>
        <translation>
            <numerusform>największe to %1, z %n próbki</numerusform>
            <numerusform>największe to %1, z %n próbek</numerusform>
            <numerusform>największe to %1, z %n próbek</numerusform>
        </translation>
    </message>
    <message>
        <source>an item could not be counted</source>
        <translation>dla jednej z próbek nie oznaczono liczby</translation>
    </message>
    <message>
        <source>No tube is positive, so there is no MPN. The count is below %1 (one-sided, 97.5 %).</source>
        <translation>Żadna probówka nie jest dodatnia, więc nie ma NPL. Liczba jest mniejsza niż %1 (jednostronnie, 97,5 %).</translation>
    </message>
    <message>
        <source>All tubes are positive, so there is no MPN. The count is above %1 (one-sided, 97.5 %).</source>
        <translation>Wszystkie probówki są dodatnie, więc nie ma NPL. Liczba jest większa niż %1 (jednostronnie, 97,5 %).</translation>
    </message>
    <message>
        <source>its tubes are all alike.</source>
        <translation>wszystkie jej probówki dały ten sam wynik.</translation>
    </message>
    <message>
        <source>The pattern %1 is too improbable to be used. Repeat the test.</source>
        <translation>Układ %1 jest zbyt mało prawdopodobny, aby go użyć. Powtórz badanie.</translation>
    </message>
    <message>
        <source>its pattern of tubes is improbable.</source>
        <translation>jej układ probówek jest nieprawdopodobny.</translation>
    </message>
    <message numerus="yes">
        <source>it has %n positive tube(s), where %1 are needed.</source>
        <translation>
            <numerusform>ma %n dodatnią probówkę, a potrzeba %1.</numerusform>
            <numerusform>ma %n dodatnie probówki, a potrzeba %1.</numerusform>
            <numerusform>ma %n dodatnich probówek, a potrzeba %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>repeat the test</source>
        <translation>powtórz badanie</translation>
    </message>
    <message>
        <source>A pattern of tubes is improbable, and its test must be repeated.</source>
        <translation>Jeden z układów probówek jest nieprawdopodobny i badanie trzeba powtórzyć.</translation>
    </message>
    <message>
        <source>The patterns of all %1 portions are probable.</source>
        <translation>Układy dla wszystkich porcji (%1) są prawdopodobne.</translation>
    </message>
    <message>
        <source>The most probable number is %1, with the 95 % interval %2.</source>
        <translation>Najbardziej prawdopodobna liczba wynosi %1, a jej przedział 95 % to %2.</translation>
    </message>
    <message>
        <source>Positive tubes</source>
        <translation>Dodatnie probówki</translation>
    </message>
    <message>
        <source>MPN</source>
        <translation>NPL</translation>
    </message>
    <message>
        <source>95 % interval</source>
        <translation>Przedział 95 %</translation>
    </message>
    <message>
        <source>Most probable numbers, with their 95 % intervals</source>
        <translation>Najbardziej prawdopodobne liczby z przedziałami 95 %</translation>
    </message>
    <message>
        <source>The MPN is μ, where x of n tubes with the amount m are positive. Its interval is μ·exp(±2/(μ·√I)), and u_MPN = 0.4343/(μ·√I), with the information I (Jarvis, Wilrich and Wilrich, 2010). The rarity is the pattern&apos;s likelihood over the likeliest one&apos;s.</source>
        <translation>NPL to μ, gdy x z n probówek z ilością m jest dodatnich. Jej przedział to μ·exp(±2/(μ·√I)), a u_MPN = 0,4343/(μ·√I), gdzie I to informacja (Jarvis, Wilrich i Wilrich, 2010). Wskaźnik rzadkości to prawdopodobieństwo układu podzielone przez prawdopodobieństwo układu najczęstszego.</translation>
    </message>
    <message>
        <source>Patterns of tubes</source>
        <translation>Układy probówek</translation>
    </message>
    <message>
        <source>%1, from %2 to %3; (%4 ± %5) log₁₀, k = %6</source>
        <translation>%1, od %2 do %3; (%4 ± %5) log₁₀, k = %6</translation>
    </message>
    <message>
        <source>The U of a count depends on what was counted.</source>
        <translation>Niepewność wyniku zależy od tego, co policzono.</translation>
    </message>
    <message>
        <source>That is the result of one colony. With its uncertainty, the count may be up to %1.</source>
        <translation>To wynik dla jednej kolonii. Z uwzględnieniem niepewności liczba może sięgać %1.</translation>
    </message>
    <message>
        <source>“%1” cannot be read.</source>
        <translation>Nie można odczytać „%1”.</translation>
    </message>
    <message>
        <source>“%1” is not clear. Write a dilution as 10^-3 or 1:1000, and a volume with its unit, as 100 mL.</source>
        <translation>Zapis „%1” nie jest jednoznaczny. Rozcieńczenie zapisz jako 10^-3 lub 1:1000, a objętość z jednostką, jako 100 ml.</translation>
    </message>
    <message>
        <source>Give the volume of the dilution that was tested, as in “12 @ 1:10 × 100 mL”.</source>
        <translation>Podaj zbadaną objętość rozcieńczenia, np. „12 @ 1:10 × 100 ml”.</translation>
    </message>
    <message>
        <source>Colonies counted: %1, in %2 g or mL of the sample.</source>
        <translation>Policzone kolonie: %1, w %2 g lub ml próbki.</translation>
    </message>
    <message>
        <source>Confirmed: %1 of %2.</source>
        <translation>Potwierdzone: %1 z %2.</translation>
    </message>
    <message>
        <source>With so few colonies the count is only an estimate.</source>
        <translation>Przy tak małej liczbie kolonii wynik jest tylko szacunkowy.</translation>
    </message>
    <message>
        <source>With no colonies, give the result of one as a limit, as in “&lt;10”.</source>
        <translation>Przy braku kolonii podaj wynik dla jednej kolonii jako granicę, np. „&lt;10”.</translation>
    </message>
    <message>
        <source>Give each plate&apos;s colonies with its dilution or volume, as in “102 @ 10^-3; 8 @ 10^-4” or “12 @ 100 mL”, or the result with its colonies, as in “100000 (110)”.</source>
        <translation>Podaj kolonie z każdej płytki z jej rozcieńczeniem lub objętością, np. „102 @ 10^-3; 8 @ 10^-4” lub „12 @ 100 ml”, albo wynik z liczbą kolonii, np. „100000 (110)”.</translation>
    </message>
    <message>
        <source>Give the positive tubes at each amount, as in “3/3 @ 0.1; 1/3 @ 0.01; 0/3 @ 0.001”, or the result with its 95 % interval, as in “43 (9–180)”.</source>
        <translation>Podaj dodatnie probówki dla każdej ilości, np. „3/3 @ 0,1; 1/3 @ 0,01; 0/3 @ 0,001”, albo wynik z przedziałem 95 %, np. „43 (9–180)”.</translation>
    </message>
    <message>
        <source>Every plate has too many colonies to count. A count takes a further dilution.</source>
        <translation>Na każdej płytce jest za dużo kolonii, aby je policzyć. Potrzebne jest dalsze rozcieńczenie.</translation>
    </message>
    <message>
        <source>A plate with too many colonies to count is left out.</source>
        <translation>Pominięto płytkę, na której jest za dużo kolonii, aby je policzyć.</translation>
    </message>
    <message>
        <source>All tubes are positive. The limit is one-sided, at 97.5 %.</source>
        <translation>Wszystkie probówki są dodatnie. Granica jest jednostronna, na poziomie 97,5 %.</translation>
    </message>
    <message>
        <source>Sample %1 is not used: %2</source>
        <translation>Nie użyto próbki %1: %2</translation>
    </message>
    <message>
        <source>Sample %1 has only one usable portion, and is left out.</source>
        <translation>Próbka %1 ma tylko jedną przydatną porcję, więc ją pominięto.</translation>
    </message>
    <message>
        <source>No sample has two usable portions.</source>
        <translation>Żadna próbka nie ma dwóch przydatnych porcji.</translation>
    </message>
    <message>
        <source>Volume, mL</source>
        <translation>Objętość, ml</translation>
    </message>
    <message>
        <source>Tested</source>
        <comment>colonies</comment>
        <translation>Badane</translation>
    </message>
    <message>
        <source>Confirmed</source>
        <comment>colonies</comment>
        <translation>Potwierdzone</translation>
    </message>
    <message>
        <source>Sample in a tube, g or mL</source>
        <translation>Ilość próbki, g lub ml</translation>
    </message>
    <message>
        <source>Tubes</source>
        <translation>Probówki</translation>
    </message>
    <message>
        <source>Positive</source>
        <comment>tubes or portions</comment>
        <translation>Dodatnie</translation>
    </message>
    <message>
        <source>Plates</source>
        <translation>Płytki</translation>
    </message>
    <message>
        <source>Finished results</source>
        <translation>Gotowe wyniki</translation>
    </message>
    <message>
        <source>Only where the plates or tubes are not on record. Enter a row for each sample, with the results of its two portions: as 12000, 1.2×10^4, or their logarithms.</source>
        <translation>Tylko gdy nie ma zapisów z płytek ani probówek. Wpisz wiersz dla każdej próbki, z wynikami jej dwóch porcji: jako 12000, 1,2×10^4 albo ich logarytmy.</translation>
    </message>
    <message>
        <source>Inoculated items</source>
        <translation>Próbki zaszczepione</translation>
    </message>
    <message>
        <source>Inoculate the product at three levels. Enter a row for each, with the count that the inoculum alone would give in the result&apos;s unit, and the results of the item.</source>
        <translation>Zaszczep produkt na trzech poziomach. Wpisz wiersz dla każdego, z liczbą, jaką dałoby samo inokulum w jednostce wyniku, oraz z wynikami dla produktu.</translation>
    </message>
    <message>
        <source>Portions of a sample</source>
        <translation>Porcje próbki</translation>
    </message>
    <message>
        <source>Test 11 portions of one naturally contaminated sample, or two each of 10, under the same conditions and without mixing the sample first.</source>
        <translation>Zbadaj 11 porcji jednej naturalnie zanieczyszczonej próbki albo po dwie z 10 próbek, w tych samych warunkach i bez wcześniejszego mieszania próbki.</translation>
    </message>
    <message>
        <source>“%1” is a limit, and not a count.</source>
        <translation>„%1” to granica, a nie liczba drobnoustrojów.</translation>
    </message>
    <message>
        <source>These results may be counts or their logarithms. Say which, under “%1” in “%2”.</source>
        <translation>Te wyniki mogą być liczbami drobnoustrojów albo ich logarytmami. Wskaż to w polu „%1” na stronie „%2”.</translation>
    </message>
    <message>
        <source>“%1” is too large for the logarithm of a count.</source>
        <translation>„%1” to za dużo jak na logarytm liczby drobnoustrojów.</translation>
    </message>
    <message>
        <source>The sample&apos;s readings differ far more than the standards scatter, and u does not cover that. Check them.</source>
        <translation>Odczyty próbki różnią się znacznie bardziej, niż wynika z rozrzutu wzorców, a u tego nie obejmuje. Sprawdź je.</translation>
    </message>
    <message numerus="yes">
        <source>Each level has only %n replicate(s); the plan asks for %1.</source>
        <translation>
            <numerusform>Każdy poziom ma tylko %n powtórzenie, a plan wymaga %1.</numerusform>
            <numerusform>Każdy poziom ma tylko %n powtórzenia, a plan wymaga %1.</numerusform>
            <numerusform>Każdy poziom ma tylko %n powtórzeń, a plan wymaga %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Several levels have too few replicates, down to %2; the plan asks for %1.</source>
        <translation>Kilka poziomów ma za mało powtórzeń (najmniej: %2), a plan wymaga %1.</translation>
    </message>
    <message>
        <source>Limits at %1 % confidence: the value ± t·s, whose s comes from s²(JᵀWJ)⁻¹, with J the gradient in the parameters. Those of %2 are taken on their logarithms.</source>
        <translation>Granice na poziomie ufności %1 %: wartość ± t·s, gdzie s wynika z s²(JᵀWJ)⁻¹, a J to gradient względem parametrów. Dla %2 wyznaczono je na logarytmach.</translation>
    </message>
    <message>
        <source>C, B and G</source>
        <translation>C, B i G</translation>
    </message>
    <message>
        <source>C and B</source>
        <translation>C i B</translation>
    </message>
    <message>
        <source>The level is named %1, but its results average %2, so they are taken as responses. If that name is their nominal value, enter it as such.</source>
        <translation>Poziom nazwano %1, ale średnia jego wyników wynosi %2, więc uznano je za sygnały. Jeśli ta nazwa jest ich wartością nominalną, wpisz ją w kolumnie Wartość nominalna.</translation>
    </message>
    <message>
        <source>Or, at one level, enter the responses in solvent (A), and in each lot of the matrix (at least 6) spiked after (B) and before (C) extraction. C and the internal standard (IS) may be left out.</source>
        <translation>Możesz też wpisać sygnały dla jednego poziomu: w rozpuszczalniku (A) oraz w każdej partii matrycy (co najmniej 6) wzbogaconej po ekstrakcji (B) i przed nią (C). Kolumnę C i wzorzec wewnętrzny (IS) można pominąć.</translation>
    </message>
    <message>
        <source>The lots share a bias of %1, which no difference between them explains. Check how the controls were spiked, and the calibration and its matrix.</source>
        <translation>Partie mają wspólne obciążenie %1, którego nie tłumaczą różnice między nimi. Sprawdź wzbogacenie próbek kontrolnych oraz kalibrację i jej matrycę.</translation>
    </message>
    <message>
        <source>Results of the method</source>
        <translation>Wyniki metody</translation>
    </message>
    <message>
        <source>measured amounts</source>
        <translation>zmierzone ilości</translation>
    </message>
    <message>
        <source>A rule set is only for methods that measure amounts.</source>
        <translation>Zestaw reguł jest tylko dla metod, które mierzą ilości.</translation>
    </message>
    <message>
        <source>Published LOD₅₀</source>
        <translation>Opublikowana LOD₅₀</translation>
    </message>
    <message>
        <source>Of the standard method or the kit, in the unit of the levels.</source>
        <translation>Dla metody znormalizowanej lub zestawu, w jednostce poziomów.</translation>
    </message>
    <message>
        <source>LOD₅₀ may exceed it by a factor of</source>
        <translation>Dopuszczalna krotność opublikowanej LOD₅₀</translation>
    </message>
    <message>
        <source>Largest LOD₉₅</source>
        <translation>Największa LOD₉₅</translation>
    </message>
    <message>
        <source>Claimed sensitivity, %</source>
        <translation>Deklarowana czułość, %</translation>
    </message>
    <message>
        <source>Such as 90.</source>
        <translation>Na przykład 90.</translation>
    </message>
    <message>
        <source>Claimed specificity, %</source>
        <translation>Deklarowana specyficzność, %</translation>
    </message>
    <message>
        <source>Screening target</source>
        <translation>Docelowe stężenie przesiewowe</translation>
    </message>
    <message>
        <source>For residues: the level of the spiked samples.</source>
        <translation>Dla pozostałości: poziom próbek wzbogaconych.</translation>
    </message>
    <message>
        <source>The test detects</source>
        <translation>Test wykrywa</translation>
    </message>
    <message>
        <source>organisms or DNA copies</source>
        <translation>drobnoustroje lub kopie DNA</translation>
    </message>
    <message>
        <source>a chemical substance (logit)</source>
        <translation>substancję chemiczną (logit)</translation>
    </message>
    <message>
        <source>Cut-off</source>
        <translation>Wartość odcięcia</translation>
    </message>
    <message>
        <source>Where the results are signals.</source>
        <translation>Gdy wyniki są sygnałami.</translation>
    </message>
    <message>
        <source>A positive signal is</source>
        <translation>Sygnał dodatni jest</translation>
    </message>
    <message>
        <source>at or above</source>
        <translation>nie mniejszy niż</translation>
    </message>
    <message>
        <source>at or below</source>
        <translation>nie większy niż</translation>
    </message>
    <message>
        <source>Spiked levels</source>
        <translation>Poziomy dodatku</translation>
    </message>
    <message>
        <source>Portions at each level</source>
        <translation>Porcje na każdym poziomie</translation>
    </message>
    <message>
        <source>detected or not detected</source>
        <translation>wykryto lub nie wykryto</translation>
    </message>
    <message>
        <source>A qualitative or screening method</source>
        <translation>Metoda jakościowa lub przesiewowa</translation>
    </message>
    <message>
        <source>Verify a test whose result is “detected” or not.</source>
        <translation>Zweryfikuj test, którego wynik to „wykryto” lub „nie wykryto”.</translation>
    </message>
    <message>
        <source>Type + or −, or the signal where the study has a cut-off.</source>
        <translation>Wpisz + lub −, albo sygnał, jeśli opracowanie ma wartość odcięcia.</translation>
    </message>
    <message>
        <source>Qualitative performance</source>
        <translation>Charakterystyka jakościowa</translation>
    </message>
    <message>
        <source>How often the test is right, and how little it can detect.</source>
        <translation>Jak często test daje prawidłowy wynik i jak mało potrafi wykryć.</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <comment>of a qualitative test</comment>
        <translation>Czułość</translation>
    </message>
    <message>
        <source>Specificity</source>
        <translation>Specyficzność</translation>
    </message>
    <message>
        <source>bracket</source>
        <translation>przedział</translation>
    </message>
    <message>
        <source>screening</source>
        <translation>badanie przesiewowe</translation>
    </message>
    <message>
        <source>chance of passing</source>
        <translation>prawdopodobieństwo spełnienia</translation>
    </message>
    <message>
        <source>The positive results do not rise with the level, so they give no limit of detection.</source>
        <translation>Udział wyników dodatnich nie rośnie z poziomem, więc nie dają one granicy wykrywalności.</translation>
    </message>
    <message>
        <source>Only one level is partly positive, so the slope is not known and the limit of detection can only be bracketed.</source>
        <translation>Tylko jeden poziom jest częściowo dodatni, więc nachylenie nie jest znane i granicę wykrywalności można podać tylko jako przedział.</translation>
    </message>
    <message>
        <source>No level is partly positive, so the limit of detection can only be bracketed.</source>
        <translation>Żaden poziom nie jest częściowo dodatni, więc granicę wykrywalności można podać tylko jako przedział.</translation>
    </message>
    <message>
        <source>Test further levels, at which some portions are positive and some are not.</source>
        <translation>Zbadaj dalsze poziomy, na których część porcji jest dodatnia, a część nie.</translation>
    </message>
    <message>
        <source>The results do not follow the curve, so its limits of detection do not hold.</source>
        <translation>Wyniki nie układają się wzdłuż krzywej, więc wyznaczone z niej granice wykrywalności nie są miarodajne.</translation>
    </message>
    <message>
        <source>For a chemical test, choose the logit.</source>
        <translation>Dla testu chemicznego wybierz logit.</translation>
    </message>
    <message>
        <source>%1 takes at least %2 spiked portions, and there are %3.</source>
        <translation>%1 wymaga co najmniej %2 porcji z dodatkiem, a zbadano ich %3.</translation>
    </message>
    <message>
        <source>The samples are too few to show it, or to refute it.</source>
        <translation>Próbek jest za mało, aby to wykazać lub temu zaprzeczyć.</translation>
    </message>
    <message>
        <source>%1 lies far above the levels that were tested.</source>
        <translation>%1 leży daleko powyżej zbadanych poziomów.</translation>
    </message>
    <message>
        <source>A blank is positive, so the experiment is void and gives no limit of detection. Find the cause, and repeat it.</source>
        <translation>Próbka ślepa jest dodatnia, więc doświadczenie jest nieważne i nie daje granicy wykrywalności. Znajdź przyczynę i je powtórz.</translation>
    </message>
    <message>
        <source>Inconclusive results, which count apart: %1 of %2.</source>
        <translation>Wyniki niejednoznaczne, liczone osobno: %1 z %2.</translation>
    </message>
    <message>
        <source>So many leave the rest no fair sample.</source>
        <translation>Jest ich tyle, że pozostałe nie są reprezentatywne.</translation>
    </message>
    <message>
        <source>The signals of the positive samples lie on the other side than “%1” says.</source>
        <translation>Sygnały próbek dodatnich leżą po innej stronie, niż podano w polu „%1”.</translation>
    </message>
    <message>
        <source>No criterion says how well the method must find what is there.</source>
        <translation>Żadne kryterium nie mówi, jak dobrze metoda ma wykrywać to, co jest w próbce.</translation>
    </message>
    <message>
        <source>No blank or negative sample was tested.</source>
        <translation>Nie zbadano żadnej próbki ślepej ani ujemnej.</translation>
    </message>
    <message>
        <source>These results name none of the plan&apos;s matrices, and matrices are not pooled.</source>
        <translation>Te wyniki nie wskazują żadnej z matryc planu, a matryc się nie łączy.</translation>
    </message>
    <message>
        <source>Right-click the table to add the column “Matrix”.</source>
        <translation>Kliknij tabelę prawym przyciskiem, aby dodać kolumnę „Matryca”.</translation>
    </message>
    <message>
        <source>Screening at %1</source>
        <translation>Badanie przesiewowe przy %1</translation>
    </message>
    <message>
        <source>misses ≤ %1, in %2 spiked samples or more</source>
        <translation>niewykryte ≤ %1, w co najmniej %2 próbkach wzbogaconych</translation>
    </message>
    <message>
        <source>missed: %1 of %2</source>
        <translation>niewykryte: %1 z %2</translation>
    </message>
    <message>
        <source>at least %1, by its one-sided 95 % limit</source>
        <translation>co najmniej %1, według jednostronnej granicy 95 %</translation>
    </message>
    <message>
        <source>%1; limit %2</source>
        <translation>%1; granica %2</translation>
    </message>
    <message>
        <source>Limit of detection, %1</source>
        <translation>Granica wykrywalności, %1</translation>
    </message>
    <message>
        <source>%1, with its interval</source>
        <translation>%1, wraz z przedziałem</translation>
    </message>
    <message>
        <source>Samples of known state</source>
        <translation>Próbki o znanym statusie</translation>
    </message>
    <message>
        <source>Found positive</source>
        <translation>Wynik dodatni</translation>
    </message>
    <message>
        <source>Found negative</source>
        <translation>Wynik ujemny</translation>
    </message>
    <message>
        <source>Inconclusive</source>
        <comment>results</comment>
        <translation>Niejednoznaczny</translation>
    </message>
    <message>
        <source>Known to be positive</source>
        <translation>Próbki dodatnie</translation>
    </message>
    <message>
        <source>Known to be negative</source>
        <translation>Próbki ujemne</translation>
    </message>
    <message>
        <source>False negative rate</source>
        <translation>Odsetek wyników fałszywie ujemnych</translation>
    </message>
    <message>
        <source>False positive rate</source>
        <translation>Odsetek wyników fałszywie dodatnich</translation>
    </message>
    <message>
        <source>The intervals are Wilson&apos;s. Even 20 right results of 20 show a rate of only 84 %.</source>
        <translation>Są to przedziały Wilsona. Nawet 20 prawidłowych wyników z 20 dowodzi odsetka tylko 84 %.</translation>
    </message>
    <message>
        <source>With their 95 % intervals: %1; %2.</source>
        <translation>Z przedziałami 95 %: %1; %2.</translation>
    </message>
    <message>
        <source>The results follow the curve</source>
        <translation>Wyniki są zgodne z krzywą</translation>
    </message>
    <message>
        <source>Probability of detection</source>
        <translation>Prawdopodobieństwo wykrycia</translation>
    </message>
    <message>
        <source>Tested</source>
        <comment>portions</comment>
        <translation>Badane</translation>
    </message>
    <message>
        <source>POD found</source>
        <translation>POD z wyników</translation>
    </message>
    <message>
        <source>POD on the curve</source>
        <translation>POD z krzywej</translation>
    </message>
    <message>
        <source>The target is %1 of the legal maximum. This rule is lenient: it passes a method that misses 10 % of such samples in %2 of studies.</source>
        <translation>Stężenie docelowe to %1 dopuszczalnego maksimum. Ta reguła jest łagodna: metoda, która nie wykrywa 10 % takich próbek, spełnia ją w %2 walidacji.</translation>
    </message>
    <message>
        <source>%1 (%2 of %3)</source>
        <translation>%1 (%2 z %3)</translation>
    </message>
    <message>
        <source>none detected up to %1</source>
        <translation>nic nie wykryto do %1</translation>
    </message>
    <message>
        <source>all detected from %1</source>
        <translation>wszystko wykryto od %1</translation>
    </message>
    <message>
        <source>A signal is positive if it is %1 the cut-off, %2.</source>
        <translation>Sygnał jest dodatni, gdy jest %1 wartość odcięcia, %2.</translation>
    </message>
    <message>
        <source>Blank portions</source>
        <translation>Porcje ślepe</translation>
    </message>
    <message>
        <source>none positive</source>
        <translation>żadnej dodatniej</translation>
    </message>
    <message>
        <source>positive: %1 of %2</source>
        <translation>dodatnie: %1 z %2</translation>
    </message>
    <message>
        <source>Rates</source>
        <translation>Odsetki</translation>
    </message>
    <message>
        <source>claimed</source>
        <translation>deklarowane</translation>
    </message>
    <message>
        <source>Signals</source>
        <comment>of a test</comment>
        <translation>Sygnały</translation>
    </message>
    <message>
        <source>Signals against the cut-off</source>
        <translation>Sygnały wobec wartości odcięcia</translation>
    </message>
    <message>
        <source>cut-off</source>
        <translation>wartość odcięcia</translation>
    </message>
    <message numerus="yes">
        <source>%n more sample(s) would show it, if all are found as they are.</source>
        <translation>
            <numerusform>Wykaże to jeszcze %n próbka, jeśli da prawidłowy wynik.</numerusform>
            <numerusform>Wykażą to jeszcze %n próbki, jeśli wszystkie dadzą prawidłowy wynik.</numerusform>
            <numerusform>Wykaże to jeszcze %n próbek, jeśli wszystkie dadzą prawidłowy wynik.</numerusform>
        </translation>
    </message>
    <message>
        <source>Give it in per cent, from 50 to under 100. No number of samples shows 100 %.</source>
        <translation>Podaj w procentach, od 50 do poniżej 100. Żadna liczba próbek nie dowodzi 100 %.</translation>
    </message>
    <message>
        <source>No sample that is known to be positive was tested.</source>
        <translation>Nie zbadano żadnej próbki, o której wiadomo, że jest dodatnia.</translation>
    </message>
    <message>
        <source>False negatives: %1 of %2, with no claimed sensitivity to judge them by.</source>
        <translation>Wyniki fałszywie ujemne: %1 z %2, a nie zadeklarowano czułości, według której można je ocenić.</translation>
    </message>
    <message>
        <source>No sample that is known to be negative was tested.</source>
        <translation>Nie zbadano żadnej próbki, o której wiadomo, że jest ujemna.</translation>
    </message>
    <message>
        <source>False positives: %1 of %2, with no claimed specificity to judge them by.</source>
        <translation>Wyniki fałszywie dodatnie: %1 z %2, a nie zadeklarowano specyficzności, według której można je ocenić.</translation>
    </message>
    <message numerus="yes">
        <source>Only %n negative sample(s), where %1 are usual.</source>
        <translation>
            <numerusform>Tylko %n próbka ujemna, a zwykle bada się %1.</numerusform>
            <numerusform>Tylko %n próbki ujemne, a zwykle bada się %1.</numerusform>
            <numerusform>Tylko %n próbek ujemnych, a zwykle bada się %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Screening is judged against a legal maximum above zero, and the plan has none.</source>
        <translation>Badanie przesiewowe ocenia się wobec dopuszczalnego maksimum większego od zera, a plan go nie podaje.</translation>
    </message>
    <message>
        <source>The screening target lies above the legal maximum.</source>
        <translation>Docelowe stężenie przesiewowe leży powyżej dopuszczalnego maksimum.</translation>
    </message>
    <message>
        <source>Screening at this target takes %1 spiked samples, and there are %2.</source>
        <translation>Badanie przesiewowe przy tym stężeniu wymaga %1 próbek wzbogaconych, a zbadano ich %2.</translation>
    </message>
    <message>
        <source>Say whether the sample is positive or negative.</source>
        <translation>Podaj, czy próbka jest dodatnia, czy ujemna.</translation>
    </message>
    <message>
        <source>A level is a number that is not negative.</source>
        <translation>Poziom jest liczbą nieujemną.</translation>
    </message>
    <message>
        <source>“%1” is a signal, and takes a cut-off.</source>
        <translation>„%1” to sygnał, który wymaga wartości odcięcia.</translation>
    </message>
    <message>
        <source>In the study: %1.</source>
        <translation>W opracowaniu: %1.</translation>
    </message>
    <message>
        <source>A positive screening result is only suspect. Confirm it by another method.</source>
        <translation>Dodatni wynik przesiewowy to tylko podejrzenie. Potwierdź go inną metodą.</translation>
    </message>
    <message>
        <source>screening at %1</source>
        <translation>badanie przesiewowe przy %1</translation>
    </message>
    <message>
        <source>A qualitative result has no dilution factor.</source>
        <translation>Wynik jakościowy nie ma współczynnika rozcieńczenia.</translation>
    </message>
    <message>
        <source>The result is inconclusive. Repeat the test.</source>
        <translation>Wynik jest niejednoznaczny. Powtórz badanie.</translation>
    </message>
    <message>
        <source>positive</source>
        <comment>a sample</comment>
        <translation>dodatnia</translation>
    </message>
    <message>
        <source>negative</source>
        <comment>a sample</comment>
        <translation>ujemna</translation>
    </message>
    <message>
        <source>“%1” is no result. Write +, − or ?, or the signal.</source>
        <translation>„%1” nie jest wynikiem. Wpisz +, − lub ?, albo sygnał.</translation>
    </message>
    <message>
        <source>Enter a row for each sample: whether it is positive or negative, and its result as +, − or ?, or as a signal. A count makes one row stand for several samples.</source>
        <translation>Wpisz wiersz dla każdej próbki: czy jest dodatnia, czy ujemna, oraz jej wynik jako +, − lub ?, albo jako sygnał. Dzięki kolumnie „Liczba” jeden wiersz może oznaczać kilka próbek.</translation>
    </message>
    <message>
        <source>Known state</source>
        <translation>Znany status</translation>
    </message>
    <message>
        <source>“%1” is neither positive nor negative.</source>
        <translation>„%1” nie oznacza próbki dodatniej ani ujemnej.</translation>
    </message>
    <message>
        <source>Count</source>
        <comment>of samples</comment>
        <translation>Liczba</translation>
    </message>
    <message>
        <source>Spike portions at several levels around the limit of detection, and leave one blank. Enter a row for each level, with the portions tested and those that were positive.</source>
        <translation>Wzbogać porcje na kilku poziomach wokół granicy wykrywalności, a jedną pozostaw ślepą. Wpisz wiersz dla każdego poziomu, z liczbą porcji badanych i dodatnich.</translation>
    </message>
    <message>
        <source>To show %1 % takes %2 samples if none is wrong, and %3 if one is.</source>
        <translation>Liczba próbek potrzebna do wykazania %1 %: %2, jeśli żaden wynik nie jest błędny, a %3, jeśli jeden.</translation>
    </message>
    <message>
        <source>Screening at this target takes %1 spiked samples, and 20 blank ones.</source>
        <translation>Badanie przesiewowe przy tym stężeniu wymaga %1 próbek wzbogaconych i 20 ślepych.</translation>
    </message>
    <message>
        <source>At %1, single standards read back too far off, or not at all. The error shown is that of the poorest.</source>
        <translation>Przy %1 stężenia pojedynczych wzorców odczytane z krzywej mają zbyt duży błąd albo nie dają się odczytać. Podano błąd najgorszego z nich.</translation>
    </message>
    <message>
        <source>The sample is outside the limit before any storage, so look at its preparation first.</source>
        <translation>Próbka jest poza granicą jeszcze przed przechowywaniem, więc najpierw sprawdź jej przygotowanie.</translation>
    </message>
    <message>
        <source>The trend is taken without each day&apos;s error: a mean, x̄, is moved as far as the fresh samples of its day, x̄_f, lie from the mean of all fresh ones, F.</source>
        <translation>Trend wyznaczono bez błędu dnia: średnią x̄ skorygowano o tyle, o ile próbki świeże z jej dnia, x̄_f, odbiegają od średniej wszystkich świeżych, F.</translation>
    </message>
    <message>
        <source>Are the samples “%1” fresh ones, analysed beside the stored “%2”? If so, call them just “fresh”. If they are another matrix, name them under Level.</source>
        <translation>Czy „%1” to próbki świeże, badane obok przechowywanych „%2”? Jeśli tak, nazwij je po prostu „świeże”. Jeśli to inna matryca, wpisz jej nazwę w kolumnie Poziom.</translation>
    </message>
    <message>
        <source>Both “%1” and “%2” are named as fresh samples. Tell under Level which stored ones each belongs to.</source>
        <translation>Zarówno „%1”, jak i „%2” nazwano próbkami świeżymi. W kolumnie Poziom wskaż, do których przechowywanych należą.</translation>
    </message>
    <message>
        <source>“%1” and “%2” would count as the same samples. Tell them apart under Level or Condition.</source>
        <translation>„%1” i „%2” zostałyby uznane za te same próbki. Rozróżnij je w kolumnie Poziom lub Warunki.</translation>
    </message>
    <message>
        <source>Time zero has no fresh samples beside it. Nothing was stored yet, so it is the starting point.</source>
        <translation>Dla czasu zerowego nie ma próbek świeżych. Niczego jeszcze wtedy nie przechowywano, więc jest on punktem wyjścia.</translation>
    </message>
    <message>
        <source>At time zero the stored samples already differ from the fresh ones, which no storage explains. Check that both were prepared alike.</source>
        <translation>Już w czasie zerowym próbki przechowywane różnią się od świeżych, czego nie tłumaczy przechowywanie. Sprawdź, czy przygotowano je tak samo.</translation>
    </message>
    <message>
        <source>“%1” is taken as a condition of storage, and not as fresh samples.</source>
        <translation>„%1” uznano za warunki przechowywania, a nie za próbki świeże.</translation>
    </message>
    <message>
        <source>Row %1 has no sample name, so it is not known which rows make one result.</source>
        <translation>Wiersz %1 nie ma nazwy próbki, więc nie wiadomo, które wiersze tworzą jeden wynik.</translation>
    </message>
    <message>
        <source>On a chart of counts, the reference value is a decimal logarithm too.</source>
        <translation>Na karcie liczby drobnoustrojów wartość odniesienia też jest logarytmem dziesiętnym.</translation>
    </message>
    <message>
        <source>Dilute the sample further, and measure it again.</source>
        <translation>Rozcieńcz próbkę bardziej i powtórz pomiar.</translation>
    </message>
    <message>
        <source>Only a review in which the signed U and the controls hold for every chart, with no target missed and no signal open, can be the method&apos;s periodic review.</source>
        <translation>Przeglądem okresowym metody może być tylko taki przegląd, w którym podpisana U i kontrole są potwierdzone dla każdej karty, żaden cel nie jest przekroczony i żaden sygnał nie jest otwarty.</translation>
    </message>
    <message>
        <source>The positive and negative controls hold.</source>
        <translation>Kontrole dodatnie i ujemne dają prawidłowe wyniki.</translation>
    </message>
    <message>
        <source>Too many controls were wrong for: %1.</source>
        <translation>Zbyt wiele kontroli dało błędny wynik dla: %1.</translation>
    </message>
    <message>
        <source>The runs cannot tell whether the controls hold for: %1.</source>
        <translation>Serie nie rozstrzygają, czy kontrole dają prawidłowe wyniki dla: %1.</translation>
    </message>
    <message>
        <source>Right results</source>
        <translation>Prawidłowe wyniki</translation>
    </message>
    <message>
        <source>at least 95 %, in %1 runs or more</source>
        <translation>co najmniej 95 %, w co najmniej %1 seriach</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 z %2</translation>
    </message>
    <message>
        <source>What is known of the members already adds up to %1, which is above the limit of %2.</source>
        <translation>To, co wiadomo o składnikach, daje już łącznie %1, czyli więcej niż wartość dopuszczalna %2.</translation>
    </message>
    <message>
        <source>Some members have no sample name, so it is not known which belong together.</source>
        <translation>Niektóre składniki nie mają nazwy próbki, więc nie wiadomo, które należą do tej samej.</translation>
    </message>
    <message>
        <source>%1 (or else %2)</source>
        <translation>%1 (albo %2)</translation>
    </message>
    <message>
        <source>“%1” is in %2, and the sum in %3. Add the column “%4”, and say there which unit each factor is for.</source>
        <translation>„%1” ma jednostkę %2, a suma – %3. Dodaj kolumnę „%4” i podaj w niej, której jednostki dotyczy każdy mnożnik.</translation>
    </message>
    <message>
        <source>detected</source>
        <translation>wykryto</translation>
    </message>
    <message>
        <source>inconclusive</source>
        <comment>the result of a qualitative test</comment>
        <translation>wynik niejednoznaczny</translation>
    </message>
    <message>
        <source>The material&apos;s count, as log₁₀</source>
        <translation>Liczba drobnoustrojów w materiale, jako log₁₀</translation>
    </message>
    <message>
        <source>A replicate is missing, or has no logarithm: %1 of %2 results count.</source>
        <translation>Brakuje powtórzenia albo nie ma ono logarytmu: uwzględniono %1 z %2 wyników.</translation>
    </message>
    <message>
        <source>That is the result of one organism in all that was tested.</source>
        <translation>To wynik dla jednego drobnoustroju w całej zbadanej ilości.</translation>
    </message>
    <message>
        <source>Right results, with their one-sided 95 % limits</source>
        <translation>Prawidłowe wyniki i jednostronne granice 95 %</translation>
    </message>
    <message>
        <source>%1 holds the results of a control. Head it with the name of its chart: %2.</source>
        <translation>%1 zawiera wyniki kontroli. W nagłówku wpisz nazwę jej karty: %2.</translation>
    </message>
    <message>
        <source>This portion already has that amount. Give another sample or portion a name of its own.</source>
        <translation>Ta porcja ma już taką ilość. Innej próbce lub porcji nadaj własną nazwę.</translation>
    </message>
    <message>
        <source>Give it in decimal logarithms, such as 0.25.</source>
        <translation>Podaj w logarytmach dziesiętnych, np. 0,25.</translation>
    </message>
    <message>
        <source>stated for each result; it holds no bias</source>
        <translation>podawana dla każdego wyniku; nie obejmuje obciążenia</translation>
    </message>
    <message>
        <source>The confirmation is pooled. Taken plate by plate, it would give %1.</source>
        <translation>Potwierdzenie policzono łącznie. Liczone osobno dla każdej płytki dałoby %1.</translation>
    </message>
    <message>
        <source>A portion that is not used differs many times over from the other, in these samples: %1. The spread does not show it.</source>
        <translation>Nieużyta porcja różni się wielokrotnie od drugiej w próbkach: %1. Rozrzut tego nie pokazuje.</translation>
    </message>
    <message>
        <source>Rows that have no result: %1.</source>
        <translation>Wiersze bez wyniku: %1.</translation>
    </message>
    <message>
        <source>Enter − where there was no signal, and delete the rows that were not tested.</source>
        <translation>Wpisz −, gdy nie było sygnału, a wiersze niezbadane usuń.</translation>
    </message>
    <message>
        <source>A sample at %1 says nothing of the screening target. Enter it under “%2”.</source>
        <translation>Próbka na poziomie %1 nic nie mówi o docelowym stężeniu przesiewowym. Wpisz ją w tabeli „%2”.</translation>
    </message>
    <message>
        <source>%1 holds per cents or logarithms. Give the numbers themselves.</source>
        <translation>%1 zawiera procenty lub logarytmy. Podaj same liczby.</translation>
    </message>
    <message>
        <source>The table has results of %1 and of %2, and the study does not name its organism. Take only that one&apos;s rows.</source>
        <translation>Tabela ma wyniki dla: %1 i %2, a opracowanie nie podaje nazwy drobnoustroju. Wybierz tylko jego wiersze.</translation>
    </message>
    <message>
        <source>The matrix, chance in the study&apos;s usual count, and any shift of the mean</source>
        <translation>Matryca, rozkład losowy w typowym wyniku z opracowania i przesunięcie średniej</translation>
    </message>
    <message>
        <source>For a verdict on each of several: Water; Sludge. Name them in the data too.</source>
        <translation>Aby ocenić kilka osobno: Woda; Osad. Podaj je też w danych.</translation>
    </message>
    <message>
        <source>Samples known to be positive</source>
        <translation>Próbki dodatnie</translation>
    </message>
    <message>
        <source>Samples known to be negative</source>
        <translation>Próbki ujemne</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <comment>detected in 25 g</comment>
        <translation>%1 w %2</translation>
    </message>
    <message>
        <source>“not detected”</source>
        <translation>„nie wykryto”</translation>
    </message>
    <message>
        <source>A positive or a negative control takes + or −.</source>
        <translation>Dla kontroli dodatniej i ujemnej wpisz + lub −.</translation>
    </message>
    <message>
        <source>How much will be measured. Grey numbers follow from the plan, and hold until you type your own.</source>
        <translation>Ile pomiarów trzeba wykonać. Wartości wyszarzone wynikają z planu i obowiązują, dopóki nie wpiszesz własnych.</translation>
    </message>
    <message>
        <source>Unit of the levels</source>
        <translation>Jednostka poziomów</translation>
    </message>
    <message>
        <source>“%1” has no criterion yet.</source>
        <translation>Etap „%1” nie ma jeszcze kryterium.</translation>
    </message>
    <message>
        <source>Fill in at least one before you measure.</source>
        <translation>Przed pomiarami wpisz co najmniej jedno.</translation>
    </message>
    <message numerus="yes">
        <source>the lowest rarity is %1, of %n portion(s)</source>
        <translation>
            <numerusform>najniższy wskaźnik rzadkości to %1, z %n porcji</numerusform>
            <numerusform>najniższy wskaźnik rzadkości to %1, z %n porcji</numerusform>
            <numerusform>najniższy wskaźnik rzadkości to %1, z %n porcji</numerusform>
        </translation>
    </message>
    <message>
        <source>Test at least 10 samples, or 30 of water, each in two portions under conditions that differ. Enter a row for each plate that is counted, with its dilution as 10^-3. Right-click to add columns for confirmation.</source>
        <translation>Zbadaj co najmniej 10 próbek (wody 30), każdą w dwóch porcjach w różnych warunkach. Wpisz wiersz dla każdej policzonej płytki, z rozcieńczeniem w postaci 10^-3. Prawym przyciskiem dodasz kolumny potwierdzenia.</translation>
    </message>
    <message>
        <source>Test at least 10 samples, or 30 of water, each in two portions under conditions that differ. Enter a row for each amount of the sample, with its tubes and how many were positive.</source>
        <translation>Zbadaj co najmniej 10 próbek (wody 30), każdą w dwóch porcjach w różnych warunkach. Wpisz wiersz dla każdej ilości próbki, z liczbą probówek i liczbą dodatnich.</translation>
    </message>
</context>
<context>
    <name>miara::Workbench</name>
    <message>
        <source>Search the history: a name, a date, a value</source>
        <translation>Szukaj w historii: osoby, daty, wartości</translation>
    </message>
    <message>
        <source>Name the analyte</source>
        <translation>Nazwij analit</translation>
    </message>
    <message>
        <source>Add an analyte</source>
        <translation>Dodaj analit</translation>
    </message>
    <message>
        <source>(analyte)</source>
        <translation>(analit)</translation>
    </message>
</context>
</TS>
