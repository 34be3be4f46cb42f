#include "tests/support/importing.h"
#include "tests/support/simulated.h"

#include <QStringEncoder>

namespace miara::test {

class ImportTest : public QObject {
    Q_OBJECT

    static void row(const char* name, const char* command, const QByteArray& bytes, const QString& expected) {
        QTest::newRow(name) << QString(command) << bytes << expected;
    }

    static void addColumns() {
        QTest::addColumn<QString>("command");
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("expected");
    }

private slots:
    void reads_data() {
        addColumns();
        const QString line = "1=0.5 2=0.75";
        row("any order and case", "linearity", "RESPONSE,Comment,Concentration\n0.5,a,1\n0.75,b,2", line);
        row("quoted decimal commas", "linearity", "x,y\n1,\"0,5\"\n2,\"0,75\"", line);
        row("sep line", "linearity", "sep=;\r\nx;y\r\n1;0,5\r\n2;0,75", line);
        row("Unicode's line ends", "linearity", "x,y\u20281,0.5\u20282,0.75\n", line);
        row("Unicode's line end in a name", "linearity", "analyte,x,y\nu\u2028v,1,0.5\nu\u2028v,2,0.75\nCd,1,2",
            "u\u2028v: " + line + " Cd: 1=2");
        row("title and notes", "linearity",
            "Krzywa, żelazo\nData;2026-05-01\nTemperatura;21,5\n\nstężenie;sygnał\n1;0,5\n\n2;0,75\n\nUwagi: "
            "brak\nR2;0,999",
            line);
        row("units under the header", "linearity", "conc\tarea\nmg/L\tmAU\n1\t0.5\n2\t0.75", line);
        row("empty columns", "linearity", ";;x;;y;\n;;1;;0,5;\n;;2;;0,75;", line);
        row("aligned", "linearity",
            "Conc. (mg/L)   Peak area\n------------   ---------\n           1         0.5\n           2        "
            "0.75\n",
            line);
        row("single spaces", "linearity", "x y\n1 0,5\n2 0,75\n", line);
        row("unknown names", "linearity", "Fe;Ext\n1;0,5\n2;0,75", line);
        row("repeated header", "linearity", "x,y\n1,0.5\nx,y\n2,0.75", line);
        row("replicate number column", "linearity", "concentration,replicate,response\n1,1,0.5\n2,1,0.75", line);
        row("standards among samples", "linearity",
            "Name,Type,Conc,Area\nb,Blank,,0.01\nS1,Standard,1,0.5\nS2,Standard,2,0.75\nq,Sample,1.7,0.6", line);
        row("across", "linearity", "Stężenie;1;2\nSygnał;0,5;0,75", line);
        const QString wide = "1=0.5 1=0.6 2=0.7 2=0.9";
        row("numbered columns", "linearity", "conc,1,2\n1,0.5,0.6\n2,0.7,0.9", wide);
        row("two header rows", "linearity",
            "Stężenie;Absorbancja;;\n[mg/l];I;II;średnia\n1;0,5;0,6;0,55\n2;0,7;0,9;0,8", wide);
        row("summaries beside", "linearity",
            "No.,Conc,Rep 1,Rep 2,Mean,SD,CV (%)\n1,1,0.5,0.6,0.55,0.07,13\n2,2,0.7,0.9,0.8,0.14,18", wide);
        row("lettered", "linearity", "c,A,B\n1,0.5,0.6\n2,0.7,0.9", wide);
        row("an unnamed mean", "linearity", "1,10.1,10.9,10.5\n2,20.0,21.0,20.5\n4,39.2,40.6,39.9",
            "1=10.1 1=10.9 2=20 2=21 4=39.2 4=40.6");
        row("row numbers and no header", "linearity", "1;10;0,5\n2;20;0,75\n3;30;0,9", "10=0.5 20=0.75 30=0.9");
        row("a column per analyte", "linearity", "conc,Cd,Pb\n1,0.5,5\n2,0.75,9", "Cd: " + line + " Pb: 1=5 2=9");
        row("analytes over replicates", "linearity",
            ";Cd;;Pb;\nconc;rep 1;rep 2;rep 1;rep 2\n1;0,5;0,6;5;6\n2;0,7;0,9;7;9",
            "Cd: " + wide + " Pb: 1=5 1=6 2=7 2=9");
        row("elements that look like summaries", "linearity", "analyte,x,y\nSr,1,2\nS,1,3\nN,1,4",
            "Sr: 1=2 S: 1=3 N: 1=4");
        row("sodium is no marker", "linearity", "conc,Na,Nd\n1,0.5,5\n2,0.75,9", "Na: " + line + " Nd: 1=5 2=9");
        row("a level called LOQ", "precision", "level;series;result\nLOQ;A;1\nhigh;A;9", "LOQ=A=1 high=A=9");
        row("markers", "linearity", "x;y\n1;<LOQ\n2;#DIV/0!\n3;-----", "1=<LOQ 2=#DIV/0! 3=-----");
        row("a mark per column", "linearity", "x;y\n0.5;0,435\n1.5;1,234", "0.5=0.435 1.5=1.234");
        row("grouped by commas", "linearity", "x,y\n0.5,987\n1.5,\"1,234\"", "0.5=987 1.5=1234");
        row("grouped by points", "linearity", "x;y\n1;1.234\n2;2.468,5", "1=1234 2=2468.5");
        row("one column", "limits", "0,012\n0,435\n−0,004", "0.012 0.435 -0.004");
        row("one column with a unit", "limits", "wynik, mg/l\n1,25\n1,31", "1.25 1.31");
        row("one column and its summary", "limits", "Lp.;Wynik\n1;0,5\n2;0,7\nŚrednia;0,6\ns;0,14", "0.5 0.7");
        row("an unlabelled summary", "limits", "result\n1.0\n2.0\n3.0\n\n2.0\n1.0", "1 2 3");
        row("a column per series", "precision", "Analyst A;Analyst B\n1,5;2,5\n1,6;",
            "Analyst A=1.5 Analyst A=1.6 Analyst B=2.5");
        row("a row per series", "precision", "Dzień;Pomiar 1;Pomiar 2\npon;1,5;1,6\nwt;2,5;2,6",
            "pon=1.5 pon=1.6 wt=2.5 wt=2.6");
        row("whole numbers in series", "precision", "series,result\n1,12\n1,13\n2,15", "1=12 1=13 2=15");
        row("a series named once", "precision", "seria;wynik\nA;1\n;2\nB;3", "A=1 A=2 B=3");
        row("a level called medium", "precision", "poziom;wynik\nniska;1\nniska;2\nśrednia;5\nśrednia;6",
            "niska=1 niska=2 średnia=5 średnia=6");
        row("a total", "precision", "series,result\nA,1\nB,2\nTotal,3", "A=1 B=2");
        row("a first value missing", "precision", "series,result\nA,\nA,1\nB,2", "A=1 B=2");
        row("names spelled two ways", "precision", "analyte,series,result\nCd,A,1\nCD,a,2\nCd.,B,3",
            "Cd: A=1 A=2 B=3");
        row("day and run", "precision", "day,run,result\n1,1,5\n1,2,6", "1=1=5 1=2=6");
        row("a Polish budget", "budget",
            "Nazwa;Wartość;Rozkład;Niepewność\nm;1,5;Prostokątny;0,1\nsd;2;normalny;0,2",
            "m=1.5=rectangular=0.1= sd=2=normal=0.2=");
    }

    void reads() {
        QFETCH(QString, command);
        QFETCH(QByteArray, bytes);
        QTEST(readAs(command, bytes, command == "budget" ? QStringList{"--model", "m"} : QStringList()),
              "expected");
    }

    void refuses_data() {
        addColumns();
        row("a letter", "linearity", "x,y\n1,0.1\n2,O.2\n3,0.3", "Row 3, column B (y): “O.2” is not a number");
        row("in the first row", "linearity", "x,y\n1,abc\n2,0.2\n3,0.3", "“abc”");
        row("in the last row", "linearity", "x,y\n1,0.1\n2,0.2\n3,lost", "“lost”");
        row("in the last concentration", "linearity", "x,y\n1,0.1\n2,0.2\nthree,0.3", "“three”");
        row("first of one column", "limits", "result\nabc\n0.1\n0.2", "“abc”");
        row("last of one column", "limits", "result\n0.1\n0.2\nO.3", "“O.3”");
        row("amid one column with no header", "limits", "0.1\nabc\n0.2\n0.3\n0.4", "“abc”");
        row("a date", "linearity", "x;y\n1;0,1\n02.sty;0,2", "is a date");
        row("ambiguous", "linearity", "x\ty\n1\t1,234\n2\t2,468", "--decimal");
        row("mixed marks", "linearity", "x;y\n1;0,218\n2;2.181", "ambiguous");
        row("decimal commas between commas", "linearity", "x,y\n1,0,25\n2,0,51", "save the file with semicolons");
        row("no concentration", "linearity", "x;y\n1;0,1\n;0,2", "--fill-down");
        row("two concentrations", "linearity", "conc,conc,y\n1,2,3\n2,3,4", "Several columns could be");
        row("a calculated amount", "linearity", "Name,RT,Amount,Area\na,4.5,1.02,3\nb,4.5,1.97,4",
            "--column concentration=HEADER");
        row("two units", "precision", "result,unit\n1,mg/L\n2,mmol/L", "“mmol/L” differs");
        row("an open quote", "linearity", "x,y\n1,\"0.1\n2,0.2", "never closed");
        row("damaged UTF-8", "linearity", "stężenie;sygnał\n1;2\n\xFF;3", "Row 3 has a byte");
        row("only a header", "linearity", "x,y\n", "empty");
        row("binary", "linearity", QByteArray("\x89PNG\r\n\x1a\n\0\0\0\rIHDR", 16), "neither text nor a workbook");
    }

    void refuses() {
        QFETCH(QString, command);
        QFETCH(QByteArray, bytes);
        QFETCH(QString, expected);
        CHECK_CONTAINS(readAs(command, bytes),
                       QRegularExpression("(?s)^refused: .*" + QRegularExpression::escape(expected)));
    }

    void followsItsOptions() {
        const QByteArray ambiguous = "x\ty\n1\t1,234\n\t2,468";
        QCOMPARE(readAs("linearity", ambiguous, {"--decimal", ",", "--fill-down"}), "1=1.234 1=2.468");
        QCOMPARE(readAs("linearity", ambiguous, {"--decimal", "point", "--fill-down"}), "1=1234 1=2468");
        QCOMPARE(readAs("linearity", "x;y\n1;0,435", {"--decimal", "."}), "1=0.435");
        QCOMPARE(
            readAs("linearity", "p,q,r\n1,2,3\n4,5,6", {"--column", "response=p", "--column", "concentration=R"}),
            "3=1 6=4");
        QCOMPARE(readAs("linearity", "analyte,x,y\n\xE0,1,2", {"--encoding", "cp1252"}), "à: 1=2");
    }

    void anyDialectReadsBackTheSame() {
        simulated::Noise noise(5);
        const auto pick = [&](const QStringList& choices) {
            return choices[static_cast<qsizetype>(noise.uniform(0, stats::count(choices)))];
        };
        for (int trial = 0; trial < 600; ++trial) {
            const QString delimiter = pick({",", ";", "\t", "    "});
            const QString mark = pick({",", "."});
            const QString encoding = pick({"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1250", "ISO-8859-2"});
            const QString ending = pick({"\n", "\r\n", "\r"});
            const bool quoted = delimiter == mark || (delimiter != "    " && pick({"", "yes"}) == "yes");
            const bool indexed = pick({"", "yes"}) == "yes";
            QStringList lines = pick({"", "Krzywa wzorcowa|", "Raport|Analityk A|"}).split(u'|');
            const auto addLine = [&](QStringList cells, const QString& index) {
                if (indexed)
                    cells.prepend(index);
                lines << (quoted ? '"' + cells.join('"' + delimiter + '"') + '"' : cells.join(delimiter));
            };
            addLine({"Analit", pick({"Stężenie", "CONCENTRATION", "conc. [mg/l]"}),
                     pick({"Sygnał", "Response", "Pole piku"})},
                    "Lp.");
            QStringList expected{"Ołów śladowy:"};
            for (int i = 1; i <= 6; ++i) {
                const QString x = QString::number(i * 0.25);
                const QString y = QString::number(noise.normal(0, 1) * std::pow(10.0, trial % 7 - 2),
                                                  trial % 3 == 0 ? 'E' : 'f', 4);
                addLine({"Ołów śladowy", QString(x).replace(".", mark), QString(y).replace(".", mark)},
                        QString::number(i));
                expected << x + "=" + cellText(y.toDouble());
            }
            QStringEncoder encoder(qPrintable(encoding), encoding.startsWith("UTF") && trial % 2 == 0
                                                             ? QStringConverter::Flag::WriteBom
                                                             : QStringConverter::Flag::Default);
            const QString text = lines.join(ending) + pick({"", ending, ending + ending + "Koniec raportu"});
            QVERIFY2(readAs("linearity", encoder(text)) == expected.join(u' '),
                     qPrintable(encoding + "\n" + text + "\n" + readAs("linearity", encoder(text))));
        }
    }

    void refusesPastTheLimitsInAGigabyte() {
        QByteArray analytes = "analyte,x,y\n";
        for (int i = 0; i <= 5000; ++i)
            analytes += "A" + QByteArray::number(i) + ",1,2\n";
        QFile huge(scratch("huge.csv"));
        QVERIFY(huge.open(QIODevice::WriteOnly) && huge.resize(100'000'001));
        const QList<std::pair<QString, QString>> cases{
            {huge.fileName(), "100 MB"},
            {writeScratch("cells.csv", QByteArray("1,2,3,4,5,6,7,8,9,10\n").repeated(500'001)), "5000000"},
            {writeScratch("analytes.csv", analytes), "5000"}};
        for (const auto& [path, limit] : cases) {
#ifdef __SANITIZE_ADDRESS__
            const Run run = runMiara({"linearity", path});
#else
            const Run run = runProgram("sh", {"-c", R"(ulimit -v 1000000; exec "$@")", "sh", MIARA_PROGRAM,
                                              "linearity", path, "--lang", "en"});
#endif
            QCOMPARE(run.status, 2);
            CHECK_CONTAINS(run.error, "the limit is " + limit);
        }
    }
};

const Register<ImportTest> importTest;

} // namespace miara::test

#include "import_test.moc"
