#include "core/analyses/plan/plan.h"
#include "core/analyses/report/validated_method.h"
#include "core/control/routine_result.h"
#include "core/study/layout.h"
#include "tests/support/rules.h"

namespace miara::test {

// What the rule sets ask of the design, of lots and of storage, each just inside and just outside.
class SectorDesignTest : public QObject {
    Q_OBJECT

    using enum stats::Outcome;

    static Content residues(const char* limit = "100", const char* group = "authorised") {
        return underRules("veterinary-residues",
                          {{"unit", "µg/kg"}, {"conformity.upper", limit}, {"rules.group", group}});
    }

    static Content bioanalysis() {
        return underRules("ich-m10", {{"unit", "ng/mL"}, {"range.low", "1"}, {"range.high", "1000"}});
    }

    static Content withLevels(const Content& plan, const QList<double>& levels, double cv = 5) {
        QStringList rows;
        for (const double level : levels)
            rows += seriesRows(level, cv);
        return contentWith("precision", rows, {}, plan);
    }

    /// Spiked extracts whose factors have that mean and CV.
    static Content withLots(const Content& plan, int lots, double mean, double cv, const QString& before = {}) {
        QStringList rows;
        for (const QString& response : valuesWith(lots, 10 * mean, mean * cv / 10))
            rows << QStringList{QString::number(rows.size()), rows.size() % 2 == 0 ? "999" : "1001", response,
                                before}
                        .join(u'|');
        return contentWith("matrix_extracts", rows, {}, plan);
    }

    /// The first lot has that error and CV, and the others none to speak of.
    static QStringList controls(double nominal, double error, double cv = 1, int lots = 6) {
        QStringList rows;
        while (rows.size() < lots) {
            const double mean = nominal * (rows.isEmpty() ? 1 + error / 100 : 1);
            rows << (QStringList{asCell(nominal), QString::number(rows.size())} +
                     valuesWith(3, mean, mean * (rows.isEmpty() ? cv : 1) / 100))
                        .join(u'|');
        }
        return rows;
    }

    static Content stored(Content content, double percent, const char* in = "matrix", int n = 5) {
        Table table{QStringList{"stored_in", "time"} + QStringList(n, "result")};
        for (const auto& [time, mean] : {std::pair("0", 100.0), {"7 d", percent}}) {
            table.rows << Row{{{in}, {time}}};
            for (const QString& value : valuesWith(n, mean, 5))
                table.rows.last().cells << Cell{value};
        }
        content.setTable(0, "stability", table);
        return content;
    }

    static QString ownSet(const QString& members) {
        return QString(
                   "{'format': 'miara-rules', 'version': 1, 'name': 'Own', 'source': 'PB-1', 'legal_limit': 'L', " +
                   members + "}")
            .replace(u'\'', u'\x22');
    }

private slots:
    void residuesAreMeasuredAtSharesOfTheirLimit() {
        const auto verdicts = [](const Content& plan, const QList<double>& levels, Outcome expected) {
            for (const char* step : {"precision", "trueness"})
                QCOMPARE(findingsOf(withLevels(plan, levels), step).verdict, expected);
        };
        verdicts(residues(), {10, 100, 150}, Pass);
        verdicts(residues(), {12, 100, 180}, Pass);
        verdicts(residues(), {12.1, 100, 150}, Inconclusive);
        verdicts(residues(), {10, 83, 150}, Inconclusive);
        verdicts(residues(), {10, 100, 181}, Inconclusive);
        verdicts(residues(), {100, 400, 1000}, Inconclusive);
        CHECK_CONTAINS(wordsOf(withLevels(residues(), {100, 400, 1000}), "precision"), "asks for a level at 150");
        verdicts(residues("1", "banned"), {0.5, 1, 1.5}, Pass);
        // Any level under a reference point for action may stand for its half, but a higher one needs a cause.
        verdicts(residues("1", "banned"), {0.1, 1, 1.5}, Pass);
        verdicts(residues("1", "banned"), {0.75, 1, 1.5}, Pass);
        verdicts(residues("1", "banned"), {1, 1.5, 3}, Inconclusive);
        CHECK_CONTAINS(wordsOf(withLevels(residues("1", "banned"), {0.75, 1, 1.5}), "report"),
                       "cannot reasonably be reached");
        CHECK_LACKS(wordsOf(withLevels(residues("1", "banned"), {0.1, 1, 1.5}), "report"),
                    "cannot reasonably be reached");
        Content unlimited = residues("", "banned");
        unlimited.setSetting(0, "range.low", "2");
        verdicts(unlimited, {2, 4, 6}, Pass);
        verdicts(unlimited, {2, 4, 7.3}, Inconclusive);
        CHECK_CONTAINS(wordsOf(withLevels(residues(""), {10, 100, 150}), "precision"),
                       "Still to fill in: MRL or RPA");
    }

    void m10PlacesItsControls() {
        for (const auto& [levels, outcome] : {std::pair(QList<double>{1, 3, 300, 750}, Pass),
                                              {{1, 3, 500, 1000}, Pass},
                                              {{1, 3.01, 400, 800}, Inconclusive},
                                              {{1, 3, 299, 800}, Inconclusive},
                                              {{1, 3, 501, 800}, Inconclusive},
                                              {{1, 3, 400, 749}, Inconclusive},
                                              {{1.1, 100, 400, 800}, Inconclusive},
                                              {{1, 500, 700, 1000}, Inconclusive}})
            QCOMPARE(findingsOf(withLevels(bioanalysis(), levels), "precision").verdict, outcome);
        QCOMPARE(findingsOf(withLevels(underRules("ich-m10", {}), {1, 3, 400, 800}), "precision").verdict, Pass);
        QCOMPARE(findingsOf(withLevels(underRules("ich-m10", {}), {1, 500, 700, 1000}), "precision").verdict,
                 Inconclusive);
    }

    void residuesNeedTwentyLotsWithinTheLimitOfTheirLevel() {
        const auto verdict = [](const Content& content) { return findingsOf(content, "matrix").verdict; };
        QCOMPARE(verdict(withLots(residues(), 20, 100, 5)), Pass);
        QCOMPARE(verdict(withLots(residues(), 19, 100, 5)), Inconclusive);
        QCOMPARE(verdict(withLots(residues(), 20, 50, 5)), Pass);
        for (const auto& [limit, cv] : {std::pair("5", 30.0), {"100", 25.0}, {"500", 22.0}, {"2000", 16.0}}) {
            QCOMPARE(verdict(withLots(residues(limit), 20, 100, 0.999 * cv)), Pass);
            QCOMPARE(verdict(withLots(residues(limit), 20, 100, 1.001 * cv)), Fail);
        }
        QCOMPARE(verdict(withLots(residues(""), 20, 100, 5)), Inconclusive);
        QCOMPARE(verdict(contentWith("matrix_slopes",
                                     {"solvent|1|101", "|2|198", "|3|301", "milk|1|99", "|2|201", "|3|300"}, {},
                                     residues())),
                 Inconclusive);
        CHECK_CONTAINS(wordsOf(withLots(residues(), 20, 100, 5), "matrix"), "Lots with an absolute recovery: 0");
        CHECK_LACKS(wordsOf(withLots(residues(), 20, 100, 5, "900"), "matrix"), "Lots with an absolute recovery");
    }

    void m10HoldsEachLotToItsNominalValue() {
        const auto verdict = [](const QStringList& low, const QStringList& high = controls(750, 0)) {
            const Content content = contentWith("matrix_controls", low + high, {}, bioanalysis());
            Evaluator evaluator(Inputs(content, 0));
            return wordsOf(content, "matrix").isEmpty() || keyFiguresOf(evaluator, "matrix").isEmpty()
                       ? NotApplicable
                       : requirementsOf(evaluator, "matrix").front().outcome;
        };
        for (const double side : {-1, 1}) {
            QCOMPARE(verdict(controls(3, side * 14.99)), Pass);
            QCOMPARE(verdict(controls(3, side * 15.01)), Fail);
        }
        QCOMPARE(verdict(controls(3, 0, 14.99)), Pass);
        QCOMPARE(verdict(controls(3, 0, 15.01)), Fail);
        QCOMPARE(verdict(controls(3, 0, 1, 5)), Inconclusive);
        QCOMPARE(verdict(controls(3, 0), {}), Inconclusive);
    }

    void aBiasOfAllLotsIsNotBlamedOnTheirDifferences() {
        const auto words = [](const QStringList& rows) {
            return wordsOf(contentWith("matrix_controls", rows, {}, bioanalysis()), "matrix");
        };
        const QStringList biased = controls(2.4, 0).replaceInStrings(QRegularExpression("^2.4"), "3");
        CHECK_CONTAINS(words(biased), "The lots share a bias of −20.0");
        CHECK_LACKS(words(biased), "differs from lot to lot");
        CHECK_CONTAINS(words(controls(3, -20)), "differs from lot to lot");
        CHECK_LACKS(words(controls(3, -20)), "share a bias");
    }

    void aLevelsNameThatIsFarFromItsResultsIsToldOf() {
        Content content =
            contentWith("matrix_controls", controls(1.2, 0).replaceInStrings(QRegularExpression("^1.2"), "3"), {},
                        bioanalysis());
        Table table = content.table(0, "matrix_controls");
        table.columns.front() = "level";
        content.setTable(0, "matrix_controls", table);
        CHECK_CONTAINS(wordsOf(content, "report"), "The level is named 3, but its results average 1.20");
    }

    void m10HoldsResponsesToTheLotsMean() {
        // Two of six lots lie √2.5·CV from the mean.
        const auto verdict = [](double mean, double error) {
            return findingsOf(withLots(underRules("ich-m10", {}), 6, mean, error / std::sqrt(2.5)), "matrix")
                .verdict;
        };
        QCOMPARE(verdict(70, 14.99), Pass);
        QCOMPARE(verdict(100, 15.01), Fail);
        QCOMPARE(verdict(100, 18), Fail);
    }

    void residuesMayChangeInMatrixOnlyByTheirPrecision() {
        const Content plan = withLevels(residues(), {10, 100, 150}, 8);
        const auto verdict = [](const Content& content) { return findingsOf(content, "stability").verdict; };
        QCOMPARE(verdict(stored(plan, 92.01)), Pass);
        QCOMPARE(verdict(stored(plan, 91.99)), Fail);
        QCOMPARE(verdict(stored(plan, 85.01, "solution")), Pass);
        QCOMPARE(verdict(stored(plan, 84.99, "solution")), Fail);
        QCOMPARE(verdict(stored(plan, 99, "matrix", 4)), Inconclusive);
        QCOMPARE(verdict(stored(residues(), 99)), Inconclusive);
        CHECK_CONTAINS(wordsOf(stored(residues(), 99), "stability"), "not known here");
    }

    void residuesNeedTwentyBlanksAndRuggedness() {
        const Content plan = contentWith("selectivity", {"X|10|10.1", "|10.1|10", "|9.9|9.9"}, {}, residues());
        for (const auto& [blanks, outcome] : {std::pair(20, Pass), {19, Inconclusive}}) {
            QCOMPARE(findingsOf(contentWith("blanks", valuesWith(blanks, 0, 1), {}, plan), "selectivity").verdict,
                     outcome);
            Content stated = plan;
            stated.setSetting(0, "selectivity.blanks_checked", QString::number(blanks));
            QCOMPARE(findingsOf(stated, "selectivity").verdict, outcome);
        }
        Content without = plan;
        without.setSetting(allAnalytes, "include.robustness", "no");
        CHECK_CONTAINS(wordsOf(without, "plan"), "The rule set asks for “Robustness”");
    }

    void ccBetaMustLieBelowTheLimit() {
        // u is a tenth of the level, so CCβ = 50·1.164.
        for (const auto& [limit, outcome] : {std::pair("58.21", Pass), {"58.2", Fail}}) {
            const Content content = contentWith("budget.inputs", {"x|100||normal|10"},
                                                {{"budget.model", "x"},
                                                 {"budget.scope", "relative"},
                                                 {"budget.trials", "0"},
                                                 {"budget.repeatability", "no"},
                                                 {"conformity.screening_target", "50"}},
                                                residues(limit));
            QCOMPARE(findingsOf(content, "uncertainty").checks.value("cc_beta"), outcome);
        }
    }

    void metalsHaveTheirOwnKAndRounding() {
        Content content =
            withLevels(underRules("metals-in-food", {{"unit", "mg/kg"}, {"conformity.upper", "0.10"}}, "Ni"), {1});
        CHECK_NEAR(findingsOf(content, "precision").value("horwitz.cv"), 2 * std::pow(10, 0.9), 1e-9);
        CHECK_CONTAINS(wordsOf(content, "report"), "2024/1045 added for nickel");
        CHECK_LACKS(wordsOf(content, "report"), "A safeguard is switched off");
        CHECK_CONTAINS(wordsOf(content, "plan"), "Miara does not check these demands");
        for (const auto& [limit, digits] : {std::pair("0.10", 2), {"0.1", 1}, {"200", 3}, {"0,020", 2}}) {
            content.setSetting(allAnalytes, "conformity.upper", limit);
            Evaluator evaluator(Inputs(content, 0));
            QCOMPARE(ValidatedMethod(evaluator).digitsOfResults(), digits);
        }
        const auto line = [](double value, double expanded) {
            const auto [shown, u] =
                RoutineResult{.value = value, .expanded = expanded, .digitsOfLimit = 2}.rounded();
            return Text::join({shown, u}).plain(Language::English);
        };
        QCOMPARE(line(0.1234, 0.0251), "0.12 0.03");
        QCOMPARE(line(0.1234, 0.0031), "0.12 0.003");
    }

    void theRangeAndTheDesignFollowTheLegalLimit() {
        const auto ends = [](const Content& content) {
            return content.setting(0, "range.low") + " to " + content.setting(0, "range.high");
        };
        const Content proposed = withProposedRanges(residues(""), residues());
        QCOMPARE(ends(proposed), "10 to 150");
        QCOMPARE(Inputs(proposed, 0).effective(settingKind("precision.design.levels")), "10; 100; 150");
        QCOMPARE(Inputs(bioanalysis(), 0).effective(settingKind("precision.design.levels")), "1; 3; 500; 750");
        QCOMPARE(withLayout(proposed).table(0, "matrix_extracts").rows.size(), 20);
        QCOMPARE(withLayout(bioanalysis()).table(0, "matrix_controls").rows.size(), 12);
        Content next = proposed;
        next.setSetting(0, "conformity.upper", "30");
        QCOMPARE(ends(withProposedRanges(proposed, next)), "3 to 45");
        QCOMPARE(ends(withProposedRanges(proposed, withLevels(next, {10}))), "10 to 150");
        next.setSetting(0, "range.high", "200");
        QCOMPARE(ends(withProposedRanges(proposed, next)), "10 to 200");
        const Content lead = underRules("metals-in-food", {{"unit", "mg/kg"}, {"conformity.upper", "0.05"}}, "Pb");
        QCOMPARE(ends(withProposedRanges(startingContent(), lead)), "0.033 to 0.33");
        CHECK_CONTAINS(wordsOf(residues(), "plan"), "a range from 10 to 150");
    }

    void aSetOfOnesOwnHasBordersAndTies() {
        Content plan = withRules(
            startingContent(),
            ownSet("'criteria': [{'criterion': 'precision.intermediate', 'up_to': '0.5 x limit', 'limit': '30 %'},"
                   "{'criterion': 'precision.intermediate', 'above': '0.5 x limit', 'limit': '15 %'},"
                   "{'criterion': 'precision.repeatability', 'as': 'precision.intermediate', 'limit': '2/3'}]"));
        QCOMPARE(findingsOf(withLevels(plan, {50}), "precision").verdict, Inconclusive);
        plan.setSetting(0, "conformity.upper", "100");
        for (const auto& [level, cv] : {std::pair(50.0, 20.0), {50.1, 10.0}}) {
            QCOMPARE(findingsOf(withLevels(plan, {level}, 0.999 * cv), "precision").verdict, Pass);
            QCOMPARE(findingsOf(withLevels(plan, {level}, 1.001 * cv), "precision").verdict, Fail);
        }
    }

    void aBadDemandIsRefusedWithItsPlace() {
        for (const auto& [criteria, cause] :
             {std::pair("{'criterion': 'precision.level'}", "criteria[1]/at: A value is needed"),
              {"{'criterion': 'precision.level', 'at': '2 x MRL'}", "is a multiple of lowest"},
              {"{'criterion': 'precision.level', 'at': '0 x limit'}", "must be above zero"},
              {"{'criterion': 'precision.level', 'at': 'limit', 'limit': 3}", "has no limit"},
              {"{'criterion': 'precision.level', 'from': '3 x lowest', 'up_to': 'lowest'}",
               "ends before it begins"},
              {"{'criterion': 'trueness.bias', 'at': 'limit', 'limit': '5 %'}", "only for a level"},
              {"{'criterion': 'matrix.lot_cv', 'as': 'precision.intermediate'}",
               "no criterion “precision.intermediate” above"},
              {"{'criterion': 'matrix.lots', 'as_found': 'precision.intermediate'}", "can be tied"},
              {"{'criterion': 'trueness.bias', 'limit': '5 %'}, {'criterion': 'trueness.spread', 'as': "
               "'trueness.bias'},"
               "{'criterion': 'trueness.bias', 'as': 'trueness.spread'}",
               "itself tied"}})
            CHECK_CONTAINS(faultOfRules(ownSet(QString("'criteria': [%1]").arg(criteria))).plain(Language::English),
                           cause);
    }
};

const Register<SectorDesignTest> sectorDesignTest;

} // namespace miara::test

#include "sector_design_test.moc"
