#include "core/import/formats/readers.h"
#include "core/import/sheet_choice.h"
#include "tests/support/random_layout.h"
#include "tests/support/suite.h"

namespace miara::test {

class RandomLayoutTest : public QObject {
    Q_OBJECT

    /// Whether some answers to the importer's questions lead to the true table.
    static bool canBeAnswered(const Sheet& sheet, const RandomLayout& layout, const ImportChoices& importChoices) {
        const Import import = importSheet(sheet, tableKind(layout.table), importChoices, Language::English);
        const auto open = std::ranges::find(import.questions, QString(), &Question::given);
        if (open == import.questions.end())
            return import.isReady() && import.faults.isEmpty() &&
                   contentsOf(import, layout.analytes) == layout.truth;
        return importChoices.answers.size() < 4 && std::ranges::any_of(open->answers, [&](const Answer& answer) {
                   ImportChoices further = importChoices;
                   further.answers.insert(open->id, answer.id);
                   return canBeAnswered(sheet, layout, further);
               });
    }

private slots:
    // MIARA_FIRST_SEED draws other layouts; MIARA_SHOW=stuck or asked prints those too.
    void neverReadsWrongly() {
        constexpr int layouts = 5000;
        const int first = qEnvironmentVariableIntValue("MIARA_FIRST_SEED");
        QMap<QString, int> outcomes;
        for (int seed = first; seed < first + layouts; ++seed) {
            const RandomLayout layout = drawLayout(seed);
            const TableKind& kind = tableKind(layout.table);
            const Sheet sheet = readSheets(layout.text, {.oneColumn = takesOneColumn(kind)}).front();
            const Import import = importSheet(sheet, kind, {}, Language::English);
            const QString read = contentsOf(import, layout.analytes);
            const QString outcome = import.isReady() && import.faults.isEmpty()
                                        ? (read == layout.truth ? "right" : "wrong")
                                    : canBeAnswered(sheet, layout, {}) ? "asked"
                                                                       : "stuck";
            qsizetype filled = 0;
            for (const RawRow& row : sheet.rows)
                filled += row.cells.size() - std::ranges::count(row.cells, QString(), &RawCell::text);
            if (outcome == "right")
                QCOMPARE(std::accumulate(import.cells.begin() + 1, import.cells.end(), qsizetype(0)), filled);
            if (++outcomes[outcome] <= 60 && outcome == qEnvironmentVariable("MIARA_SHOW", "wrong"))
                qInfo().noquote() << "seed" << seed << layout.table << "\n" + layout.text << "\n=>"
                                  << read.left(150) << problemOf([&] { requireReady(import); }).left(300);
        }
        qInfo() << outcomes;
        QCOMPARE(outcomes["wrong"], 0);
        QVERIFY(outcomes["right"] >= layouts * 9 / 10);
        // A refusal that no answer mends is no wrong number, but should be rare.
        QVERIFY(outcomes["stuck"] <= layouts / 100);
    }
};

const Register<RandomLayoutTest> randomLayoutTest;

} // namespace miara::test

#include "random_layout_test.moc"
