#include "tests/support/importing.h"

namespace miara::test {

/// Tables as laboratories lay them out. The expected values are the files' own numbers.
class ImportLayoutTest : public QObject {
    Q_OBJECT

    static void row(const char* name, const char* command, const QByteArray& bytes, const QString& expected) {
        QTest::newRow(name) << QString(command) << QByteArray(bytes).replace('/', '\n').replace('\\', '/')
                            << expected;
    }

    static void addColumns() {
        QTest::addColumn<QString>("command");
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("expected");
    }

    static QStringList optionsFor(const QString& command) {
        return command == "budget" ? QStringList{"--model", "m"} : QStringList();
    }

    static QString notesOf(const QString& command, const QByteArray& bytes) {
        return Text::join(importPath(command, writeScratch("table", bytes)).notes).plain(Language::English);
    }

private slots:
    // A slash ends a line, and a backslash is a slash.
    void readsWithNoQuestion_data() {
        addColumns();
        const QString line = "1=0.11 2=0.2 5=0.52";
        row("nominal before calculated", "linearity", "Conc.,Area,Nominal/1.08,0.11,1/1.9,0.2,2/5.02,0.52,5", line);
        row("found and nominal under one heading", "linearity",
            "Concentration,,Signal/nominal,found,/1,1.08,0.11/2,1.9,0.2/5,5.02,0.52", line);
        row("a unit for a heading", "linearity", "Wzorzec;mg\\l;A/1;1;0,11/2;2;0,2/3;5;0,52", line);
        row("units in the cells", "linearity", "c;Abs/1 mg\\l;0,11/2000 µg\\l;0,2/5 mg\\l;0,52", line);
        row("levels in the names", "linearity", "Name,Area/Cal 1 (1 ppb),0.11/Cal 2 (2 ppb),0.2/Cal 3 (5 ppb),0.52",
            line);
        row("levels as headings", "linearity", "No,1,2,5/1,0.11,0.2,0.52/2,0.12,0.21,0.5",
            "1=0.11 1=0.12 2=0.2 2=0.21 5=0.52 5=0.5");
        row("levels as titles", "linearity", "Level 1 mg\\L/Area/0.11/0.12//Level 5 mg\\L/Area/0.52/0.5",
            "1=0.11 1=0.12 5=0.52 5=0.5");
        row("samples beside the standards", "linearity",
            "c,A,,Sample,A/1,0.11,,W1,0.3/2,0.2,,W2,0.4/5,0.52,,W3,0.1", line);
        row("figures beside the standards", "linearity",
            "c,A,,slope,0.1/1,0.11,,intercept,0.002/2,0.2,,,/5,0.52,,,", line);
        row("a response that is a ratio", "linearity",
            "Std. Conc,Area,IS Area,Response/1,1100,10000,0.11/2,1900,9500,0.2/5,5460,10500,0.52", line);
        row("an area over its internal standard", "linearity", "Conc,Area,IS Area/1,1100,10000/2,1900,9500",
            "1=10000=1100 2=9500=1900");
        row("R2 among replicates", "linearity", "c,R1,R2/1,0.11,0.12/2,0.2,0.21", "1=0.11 1=0.12 2=0.2 2=0.21");
        row("each analyte with its own standards", "linearity",
            "Conc Cd,Abs Cd,Conc Pb,Abs Pb/1,0.1,10,0.3/2,0.2,20,0.6", "Cd: 1=0.1 2=0.2 Pb: 10=0.3 20=0.6");
        row("LabSolutions", "linearity",
            "[Compound Results]/ID#\t1/Name\tCaffeine/\tData Filename\tSample Type\tLevel#\tRet. "
            "Time\tArea\tConc.\tStd. Conc./"
            "1\ta.lcd\tStandard(Calc.Point)\t1\t2.1\t110\t1.04\t1/"
            "2\tb.lcd\tStandard(Calc.Point)\t2\t2.1\t205\t1.97\t2/"
            "3\tc.lcd\tUnknown\t0\t2.1\t150\t1.44\t-----/Average\t\t\t\t2.1\t155\t1.5\t//ID#\t2/Name\tTheine/"
            "\tData Filename\tSample Type\tLevel#\tRet. Time\tArea\tConc.\tStd. Conc./"
            "1\ta.lcd\tStandard(Calc.Point)\t1\t3.4\t51\t1.01\t1/"
            "2\tb.lcd\tStandard(Calc.Point)\t2\t3.4\t99\t1.99\t2",
            "Caffeine: 1=110 2=205 Theine: 1=51 2=99");
        row("TargetLynx", "linearity",
            "Quantify Compound Summary Report//Printed Mon Mar 02 10:00:00 2026//Compound 1:  2,4-D, acid//"
            "\t#\tName\tType\tStd. Conc\tRT\tArea\tIS "
            "Area\tResponse\tConc.\t%Dev/1\t1\tb\tBlank\t\t2.5\t3\t1000\t0.003\t\t/"
            "2\t2\tc1\tStandard\t1\t2.5\t110\t1000\t0.110\t1.1\t10/"
            "3\t3\tc2\tStandard\t2\t2.5\t190\t950\t0.200\t1.9\t-5/"
            "4\t4\tc3\tStandard\t5\t2.5\t546\t1050\t0.520\t5.0\t0",
            "2,4-D, acid: " + line);
        row("day, analyst and instrument", "precision",
            "Day,Analyst,Instrument,Result/1,A,GC1,5.1/1,A,GC1,5.2/1,B,GC1,5.3/2,A,GC1,5.0/2,A,GC2,5.4",
            "1 / A / GC1=5.1 1 / A / GC1=5.2 1 / B / GC1=5.3 2 / A / GC1=5 2 / A / GC2=5.4");
        row("days under a compound", "precision", "Cd/Day 1/1.1/1.2/Day 2/1.3/1.2//Pb/Day 1/5.1/5.2/Day 2/5.3/5.2",
            "Cd: Day 1=1.1 Day 1=1.2 Day 2=1.3 Day 2=1.2 Pb: Day 1=5.1 Day 1=5.2 Day 2=5.3 Day 2=5.2");
        row("levels over days", "precision", "low,,high,/Day 1,Day 2,Day 1,Day 2/1.1,1.2,9.1,9.3",
            "low=Day 1=1.1 low=Day 2=1.2 high=Day 1=9.1 high=Day 2=9.3");
        row("a mean after each day", "precision", "Day,Result/1,5.1/1,5.3/Mean,5.2/2,5.4/2,5.6/Mean,5.5",
            "1=5.1 1=5.3 2=5.4 2=5.6");
        row("a last result that equals the mean", "limits", "result/0.1/0.3/0.2/0.2", "0.1 0.3 0.2 0.2");
        row("an unnumbered mean", "limits", "No,result/1,0.1/2,0.3/3,0.2/,0.2", "0.1 0.3 0.2");
        row("a certificate above the results", "trueness",
            "Certified value,50/U (k=2),1.6//No,Result/1,49.1/2,49.5", "50=1.6=2=49.1 50=1.6=2=49.5");
        row("an uncertainty in per cent", "trueness", "Found,Certified,u [%]/49.1,50,2", "50=2%=49.1");
        row("per cent throughout", "trueness", "Found [%],Certified [%],u [%]/4.9,5,0.1", "5=0.1=4.9");
        row("replicates across", "trueness", "Added,Result 1,Result 2/5,4.9,5.1/10,9.8,9.9",
            "5=4.9 10=9.8 5=5.1 10=9.9");
        row("a budget's k", "budget", "name,value,distribution,U (k=2)/m,250,normal,0.4/V,20,rectangular,0.3",
            "m=250=normal=0.4=2= V=20=rectangular=0.3=");
        row("a ratio that is no response", "linearity",
            "c,Area,Split ratio,S\\N ratio,Area %/1,0.11,10,4,98/2,0.2,10,9,97/5,0.52,10,21,99", line);
        row("a ratio under unknown headings", "linearity",
            "c,Area,d3,Quotient/1,1100,10000,0.11/2,1900,9500,0.2/5,5460,10500,0.52", line);
        row("an instrument's mean", "linearity", "Conc,%RSD,Mean Abs/1,0.9,0.11/2,1.2,0.2/5,0.4,0.52", line);
        row("a control under the standards", "linearity",
            "Name,c,A/Std 1,1,0.11/Std 2,2,0.2/Std 3,5,0.52/QC,3,0.33", line);
        row("bare levels in the names", "linearity", "Standard,Abs/Std 0.5,0.05/Std 1,0.11/Std 5,0.52",
            "0.5=0.05 1=0.11 5=0.52");
        row("fractions as headings", "linearity", "Replicate,0.5,1,2/1,0.05,0.11,0.2", "0.5=0.05 1=0.11 2=0.2");
        row("limits under named rows", "precision",
            "Sample,Result/Prep 1,5.1/Prep 2,5.3/Prep 3,5.2/Min,5.1/UCL,5.6", "5.1 5.3 5.2");
        row("a series that breaks the pattern", "precision", "Lab 1,Lab 2,Trainee/5.1,5.2,5.3",
            "Lab 1=5.1 Lab 2=5.2 Trainee=5.3");
        row("instruments over days", "precision", "HPLC 1,,HPLC 2,/Day 1,Day 2,Day 1,Day 2/5.1,5.2,5.3,5.4",
            "Day 1 / HPLC 1=5.1 Day 2 / HPLC 1=5.2 Day 1 / HPLC 2=5.3 Day 2 / HPLC 2=5.4");
        row("the new method first", "compare", "New,Old/1.1,1/2.1,2", "1 1.1 2 2.1");
        row("blanks with their signal", "limits",
            "Sample,Absorbance,Concentration/Blank 1,0.005,0.026/Blank 2,0.002,0.009", "0.026 0.009");
        row("unspiked rows", "trueness", "Added,Found/0,0.6/0,0.5/3,3.5/3,3.6", "3=3.5 3=0.6 3=3.6 3=0.5");
        row("a value with its U", "trueness", "Certified value,50.0 ± 1.6 (k=2)//No,Result/1,49.1",
            "50=1.6=2=49.1");
        row("a relative uncertainty", "budget", "name,value,u_rel/m,250,0.004", "m=250=1=");
        row("a standard uncertainty of a bounded input", "budget",
            "name,value,distribution,Standard uncertainty/m,250,arcsine,0.707106781186548", "m=250=arcsine=1=");
        row("a budget's per cent", "budget", "name,value,uncertainty/m,250 mg,0.4%", "m=250=mg=1=");
    }

    void readsWithNoQuestion() {
        QFETCH(QString, command);
        QFETCH(QByteArray, bytes);
        QTEST(readAs(command, bytes, optionsFor(command)), "expected");
    }

    void everyOptionThatIsPrintedWorks_data() {
        addColumns();
        row("two responses", "linearity", "c,Absorbance,Corrected absorbance/1,0.15,0.11/2,0.24,0.2/5,0.56,0.52",
            "Several columns could be");
        row("only 1, 2, 3", "linearity", "Standard,Area/1,11/2,20/3,31/4,40", "or the standards' numbers");
        row("calculated concentrations", "linearity", "Conc,Area/1.0831,110/1.9764,200/5.1526,520/9.7183,980",
            "to the last digit");
        row("two compounds in one column", "linearity", "c,Area/1,11/2,20/5,52/1,33/2,61/5,150",
            "other levels differ as much");
        row("an unknown column of groups", "linearity", "Peak,c,Area/P,1,11/P,2,20/Q,1,12/Q,2,21",
            "fall into groups by column A");
        row("no concentration", "linearity", "Name,RT,Amount,Area/a,4.5,1,3/b,4.5,2,6.1/c,4.5,5,15.2",
            "No column was recognised");
        row("a blank among the standards", "linearity", "c,A/Blank,0.001/1,0.11/2,0.2", "no concentration");
        row("two levels as one series", "precision", "result/1.01/1.03/0.99/10.2/10.1/9.9",
            "near 0.99 and near 10.2");
        row("unknown names far apart", "precision", "Alfa,Beta/1.01,5.2/1.03,5.1/0.99,5.3", "Alfa; Beta");
        row("untitled tables", "precision", "No,Result/1,5.1/2,5.2//No,Result/1,5.3/2,5.4", "several tables");
        row("a stranger among the numbers", "precision", "No,Result/1,5.1/2,5.2/3,5.0/Goal,5", "Is row 5");
        row("a sequence of samples", "precision", "Type,Result/Standard,1.0/Standard,2.0/Sample,5.1/Sample,5.2",
            "Which are wanted");
        row("two wavelengths", "linearity",
            "Wavelength,c,A/228.8,1,11/228.8,2,20/228.8,5,52/283.3,1,13/283.3,2,24/283.3,5,62", "fall into groups");
        row("methods of unknown names", "compare", "Kit,Norm/1.1,1/2.1,2", "Several columns could be");
        row("blanks in steps", "limits", "result/0.11/0.21/0.52/1.03/2.01", "rise in steps");
        row("units that need a density", "trueness", "Added (mg\\100 g),Found (mg\\L)/0.5,4.9/0.5,5.1",
            "cannot be converted");
        row("an unknown column beside a spike", "trueness", "Base,Added,Found/1.4,3,4.3/1.3,3,4.4",
            "What is in column A");
        row("a thousandfold slip", "trueness", "Added,Found/500,0.49/500,0.48", "different units");
    }

    void everyOptionThatIsPrintedWorks() {
        QFETCH(QString, command);
        QFETCH(QByteArray, bytes);
        QFETCH(QString, expected);
        const QString refusal = readAs(command, bytes);
        CHECK_CONTAINS(refusal, expected);
        QSet<QString> readings;
        const QStringList lines = refusal.split(u'\n').filter(QRegularExpression("^  --"));
        QVERIFY(!lines.isEmpty());
        for (const QString& line : lines) {
            const QString read =
                readAs(command, bytes, QProcess::splitCommand(line.trimmed().section("   ", 0, 0)));
            QVERIFY2(!read.startsWith("refused"), qPrintable(line + "\n" + read));
            readings << read;
        }
        // Levels and series of the same names look alike here.
        QVERIFY(readings.size() >= std::max<qsizetype>(lines.size() - 1, std::min<qsizetype>(lines.size(), 2)));
    }

    void followsTheNewOptions() {
        QCOMPARE(
            readAs("linearity", "Standard,Area\n1,11\n2,20\n3,31", {"--standard", "1=0.5", "--standard", "3=1,5"}),
            "0.5=11 1.5=31");
        QCOMPARE(readAs("precision", "Sample,Result\nQC a,5.1\nriver,9\nQC b,5.2", {"--rows", "Sample=QC*"}),
                 "5.1 5.2");
        QCOMPARE(readAs("linearity", "1,2,5\n0.11,0.2,0.52", {"--transpose"}), "1=0.11 2=0.2 5=0.52");
        QCOMPARE(readAs("limits", "Alfa,Beta\n0.1,21\n0.2,22", {"--column", "none=Beta"}), "0.1 0.2");
        QCOMPARE(readAs("limits", "Result [µg/L]\n12.0\n<5", {"--unit", "mg/L"}), "0.012 <0.005");
        CHECK_CONTAINS(readAs("precision", "Alfa,Beta\n1,5\n1.1,5.1", {"--answer", "columns=maybe"}),
                       "“maybe” is none of: analyte");
    }

    void listsWhatWasLeftOut() {
        const QString notes =
            notesOf("precision", "Simulated\nNo,Result,Vial\n1,5.1,11\n2,5.3,12\nMean,5.2\n\nChecked by Analyst A");
        CHECK_CONTAINS(notes, "titles or remarks: row 1 (Simulated), row 7 (Checked by Analyst A).");
        CHECK_CONTAINS(notes, "summaries or limits: row 5 (Mean; 5.2).");
        CHECK_CONTAINS(notes, "numbering: column A (No).");
        CHECK_CONTAINS(notes, "no use for them: column C (Vial).");
    }

    void fillsWhatChanged() {
        const Table table =
            importPath("precision",
                       writeScratch("table", "Date,Analyst,Instrument,Result\n2026-03-02 09:00,A,GC1,5.1\n"
                                             "2026-03-02 09:30,A,GC1,5.2\n2026-03-03 09:00,B,GC1,5.3"))
                .content.table(0, "conditions");
        QCOMPARE(table.rows, (QList<Row>{{{{"2026-03-02"}, {"A"}, {"2026-03-02"}, {"GC1"}}},
                                         {{{"2026-03-03"}, {"B"}, {"2026-03-03"}, {"GC1"}}}}));
    }

    void typedDataMeetTheSameGuard() {
        Content content;
        Table table{{"level", "series", "result"}};
        for (const char* result : {"1.01", "1.03", "0.99", "10.2", "10.1", "9.9"})
            table.rows << Row{{{}, {}, {result}}};
        content.setTable(0, "precision", table);
        content.setSetting(0, "precision.repeatability", "200 %");
        QCOMPARE(findingsOf(content, "precision").verdict, Outcome::Inconclusive);
        CHECK_CONTAINS(wordsOf(content, "precision"), "fall into groups");
        content.setSetting(0, "precision.as_measured", "yes");
        QCOMPARE(findingsOf(content, "precision").verdict, Outcome::Pass);
        CHECK_CONTAINS(wordsOf(content, "precision"), "confirmed as measured");
    }

    void opensAMappingOfTheFirstVersion() {
        const QString mapping = writeScratch(
            "old.miara-map",
            R"({"format": "miara-mapping", "version": 1, "columns": [)"
            R"({"heading": "Name", "role": "sample"}, {"heading": "Area #2", "role": "response", "analyte": "Pb"}],)"
            R"("filter_heading": "Kind", "filter": "st*", "concentrations": {"S1": "10", "S2": "20"}})");
        QCOMPARE(readAs("linearity", "Name;Kind;Area;Area\nS1;std;1;3\nS2;std;2;6\nriver;sample;1;4",
                        {"--mapping", mapping}),
                 "Pb: 10=3 20=6");
    }
};

const Register<ImportLayoutTest> importLayoutTest;

} // namespace miara::test

#include "import_layout_test.moc"
