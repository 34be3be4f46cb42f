#include "core/analyses/budget/budget.h"
#include "core/dossier/presets.h"
#include "core/records/study_file.h"
#include "core/threads/in_order.h"
#include "core/uncertainty/conformity.h"
#include "core/uncertainty/monte_carlo.h"
#include "tests/support/simulated.h"
#include "tests/support/suite.h"

#include <numbers>

namespace miara::test {

class UncertaintyTest : public QObject {
    Q_OBJECT

    static std::string randomFormula(simulated::Noise& noise, int depth) {
        const auto pick = [&](std::size_t count) {
            return static_cast<std::size_t>(noise.uniform(0, static_cast<double>(count)));
        };
        if (depth == 0)
            return std::array{"a", "b", "c", "a", "2", "0,5", "pi"}[pick(7)];
        const std::string left = randomFormula(noise, depth - 1);
        const std::size_t shape = pick(10);
        if (shape < 2)
            return std::string(uncertainty::functions[pick(8)].name) + "(" + left + ")";
        if (shape < 3)
            return "-" + left;
        const std::string both =
            left + "+-*/^"[pick(5)] + randomFormula(noise, static_cast<int>(pick(static_cast<std::size_t>(depth))));
        return shape < 7 ? "(" + both + ")" : both;
    }

    static double valueAt(const uncertainty::Formula& formula, std::map<std::string, double> point) {
        std::vector<double> values;
        values.reserve(formula.inputs.size());
        for (const std::string& name : formula.inputs)
            values.push_back(point[name]);
        try {
            return formula.evaluate(values);
        } catch (const uncertainty::ModelError&) {
            return stats::missing;
        }
    }

    static Content budget(const QString& model, const QStringList& inputs, QMap<QString, QString> settings = {}) {
        settings.insert("budget.model", model);
        return contentWith("budget.inputs", inputs, settings);
    }

private slots:
    void followsTheRulesOfPrecedence() {
        const auto value = [](const char* text) { return valueAt(uncertainty::parseFormula(text), {{"a", 3}}); };
        QCOMPARE(value("-a^2"), -9);
        QCOMPARE(value("2^a^2"), 512);
        QCOMPARE(value("2^-1 + 12/a/2 - 1,5"), 1);
        QCOMPARE(value("y = 2·z\nz = a −\n 1"), 4);
    }

    void derivativesAgreeWithFiniteDifferences() {
        simulated::Noise noise(11);
        int compared = 0;
        for (int trial = 0; trial < 3000; ++trial) {
            const uncertainty::Formula formula = uncertainty::parseFormula(randomFormula(noise, 4));
            const std::map<std::string, double> point{
                {"a", noise.uniform(0.5, 2)}, {"b", noise.uniform(0.5, 2)}, {"c", noise.uniform(-2, 2)}};
            for (std::size_t i = 0; i < formula.inputs.size(); ++i) {
                const auto difference = [&](double step) {
                    auto above = point;
                    auto below = point;
                    above[formula.inputs[i]] += step;
                    below[formula.inputs[i]] -= step;
                    return (valueAt(formula, above) - valueAt(formula, below)) / (2 * step);
                };
                const double scale = 1 + std::abs(difference(1e-5)) + std::abs(valueAt(formula, point));
                // Near a pole the differences themselves disagree; and abs or sqrt at zero has no derivative.
                const double exact = valueAt(formula.derivative(static_cast<int>(i)), point);
                if (!(std::abs(difference(1e-4) - difference(1e-5)) < 1e-6 * scale) || std::isnan(exact))
                    continue;
                QVERIFY2(std::abs(exact - difference(1e-5)) < 1e-6 * scale, formula.print(formula.root).c_str());
                ++compared;
            }
        }
        QVERIFY2(compared > 3000, qPrintable(QString::number(compared)));
    }

    void printingAndReparsingKeepsTheValue() {
        simulated::Noise noise(12);
        const std::map<std::string, double> point{{"a", 1.3}, {"b", 0.7}, {"c", 2.1}};
        for (int trial = 0; trial < 3000; ++trial) {
            const uncertainty::Formula formula = uncertainty::parseFormula(randomFormula(noise, 5));
            for (const uncertainty::Formula& each : {formula, formula.derivative(0)})
                QCOMPARE(valueAt(uncertainty::parseFormula(each.print(each.root)), point), valueAt(each, point));
        }
    }

    void namesEachFault() {
        const QStringList inputs{"a|2||normal|0.1", "b|0||normal|0"};
        const QList<std::pair<QString, QString>> faults{
            {"a*zeta", "position 3: Unknown name “zeta”"},
            {"y = p; p = q + a; q = p", "“p” is circular"},
            {"a/(b*2)", "Division by zero: b*2"},
            {"ln(b)", "ln(b) has no finite value"},
            {"a + * b", "position 5"},
            {"(a", "never closed"},
            {"log(a)", "Unknown function “log”"},
            {"x = a; y = b", "more than one result"},
            {QString(201, u'(') + "a" + QString(201, u')'), "200 levels"},
            {QString(300, u'-') + "a", "200 levels"},
            {QString("a+").repeated(5000) + "a", "10000 characters"}};
        for (const auto& [model, words] : faults)
            CHECK_CONTAINS(wordsOf(budget(model, inputs), "budget"), words);
        CHECK_CONTAINS(wordsOf(budget("a", {"a|2||normal|-0.1"}), "budget"),
                       "“a”. An uncertainty cannot be negative");
        CHECK_CONTAINS(wordsOf(budget("a", inputs, {{"budget.trials", "100000001"}}), "budget"),
                       "Too many Monte Carlo trials");
        const Content three = budget("a+b+c", {"a|1|||1", "b|1|||1", "c|1|||1"});
        CHECK_CONTAINS(
            wordsOf(contentWith("budget.correlations", {"a|b|0.9", "b|c|0.9", "a|c|-0.9"}, {}, three), "budget"),
            "correlation matrix of a, b, c is impossible");
        CHECK_NEAR(findingsOf(contentWith("budget.correlations", {"a|b|1"}, {}, three), "budget").value("u"),
                   std::sqrt(5.0), 1e-12);
        QCOMPARE(findingsOf(budget(QString(200, u'(') + "a + b" + QString(200, u')'), inputs), "budget").value("u"),
                 0.1);
        CHECK_NEAR(
            findingsOf(budget(QString("a+").repeated(4999) + "a", inputs), "budget").value("input.a.sensitivity"),
            5000, 0);
    }

    void combinesComponentsAndReadings() {
        // Readings 9, 10, 11: u = 1/√3 with ν = 2; with the tolerance's 1/√3, ν_eff = (2/3)²/((1/3)²/2) = 8.
        const Findings found = findingsOf(
            budget("a*f", {"a|||readings||||9; 10; 11", "|||rectangular|1", "f|||factor||||50;50"}), "budget");
        CHECK_NEAR(found.value("value"), 10, 1e-12);
        CHECK_NEAR(found.value("u"), std::sqrt(2.0 / 3), 1e-12);
        CHECK_NEAR(found.value("k"), 2.306004135, 1e-9);
        const Content correlated =
            contentWith("budget.correlations", {"a|b|0.5"}, {}, budget("a+b", {"a|1||t|1||4", "b|1|||1"}));
        QCOMPARE(findingsOf(correlated, "budget").value("k"), 2);
        CHECK_CONTAINS(wordsOf(correlated, "budget"), "Welch-Satterthwaite does not hold");
    }

    void monteCarloIsTheSameWhenTheThreadsAreBusy() {
        const uncertainty::Model model =
            makeModel(uncertainty::parseFormula("a*b"), {{"a", 1, {{uncertainty::Distribution::Student, 0.1, 5}}},
                                                         {"b", 2, {{uncertainty::Distribution::Triangular, 0.1}}}});
        const uncertainty::MonteCarlo one = simulate(model, {100'001, 7});
        QList<uncertainty::MonteCarlo> together;
        inOrder(
            8,
            [&](qsizetype) {
                return simulate(model, {100'001, 7});
            },
            [&](const uncertainty::MonteCarlo& result) { together << result; }, 1);
        QCOMPARE(together.size(), 8);
        for (const uncertainty::MonteCarlo& each : std::as_const(together)) {
            // QCOMPARE would let the last digits differ.
            QVERIFY(each.mean == one.mean);
            QVERIFY(each.u == one.u);
            QVERIFY(each.symmetric.low == one.symmetric.low);
            QVERIFY(each.shortest.high == one.shortest.high);
            QVERIFY(each.density == one.density);
        }
        QVERIFY(simulate(model, {100'001, 8}).mean != one.mean);
        Progress stopped{0, true};
        QVERIFY_THROWS_EXCEPTION(Cancelled, simulate(model, {1e8}, &stopped));
    }

    void monteCarloDrawsEachDistribution() {
        // The 97.5 % points in closed form, and Student's from tables.
        const QList<std::tuple<QString, double, double>> cases{
            {"normal|1", 1.959964, 0.011},
            {"rectangular|1", 0.95, 0.002},
            {"triangular|1", 1 - std::sqrt(0.05), 0.003},
            {"arcsine|1", std::cos(0.025 * std::numbers::pi), 0.0002},
            {"t|1||4", 2.776445, 0.03},
            {"t|1||2", 4.302653, 0.06}};
        for (const auto& [input, high, tolerance] : cases) {
            const Content alone = budget("a + 0*b", {"a|0||" + input, "b|0|||1"}, {{"budget.trials", "1000000"}});
            CHECK_NEAR(findingsOf(alone, "budget").value("monte_carlo.high"), high, tolerance);
            QCOMPARE(findingsOf(alone, "budget").has("monte_carlo.u"), !input.endsWith("2"));
            // A copula keeps the marginal distribution.
            if (!input.startsWith("t|"))
                CHECK_NEAR(findingsOf(contentWith("budget.correlations", {"a|b|0.7"}, {}, alone), "budget")
                               .value("monte_carlo.high"),
                           high, tolerance);
        }
        const Findings halved =
            findingsOf(budget("sqrt(a)", {"a|0.5||rectangular|1"}, {{"budget.trials", "100000"}}), "budget");
        CHECK_NEAR(halved.value("monte_carlo.outside_domain"), 25000, 600);
        const Content sum = contentWith("budget.correlations", {"a|b|-0.5"}, {},
                                        budget("a+b", {"a|0|||1", "b|0|||1"}, {{"budget.trials", "1000000"}}));
        CHECK_NEAR(findingsOf(sum, "budget").value("monte_carlo.u"), 1, 0.003);
        QCOMPARE(findingsOf(sum, "budget").checks["first_order"], Outcome::Pass);
        CHECK_CONTAINS(wordsOf(budget("a", {"a|0|||1"}, {{"budget.trials", "200"}}), "budget"), "not stable");
    }

    void aReplicateReachesTheReport() {
        for (const auto& [example, table] :
             {std::pair("selenomethionine", "calibration"), std::pair("sulfur-in-diesel", "precision")}) {
            Content content = loadStudy(QString(":/examples/%1.miara").arg(example)).content;
            const double before = findingsOf(content, "uncertainty").value("point.1.expanded");
            const QString report = wordsOf(content, "report");
            Table data = content.table(0, table);
            data.setCell(0, 3, {cellText(1.5 * parseCell(data.cell(0, 3).text).value)});
            content.setTable(0, table, data);
            QVERIFY(std::abs(findingsOf(content, "uncertainty").value("point.1.expanded") / before - 1) > 0.01);
            QVERIFY(wordsOf(content, "report") != report);
        }
    }

    void linksFollowTheStatementOnCorrection() {
        // Recovery 0.5, with u = 0.1/√3/10.
        Content content = contentWith("trueness", {"|10|0|4.9", "|||5", "|||5.1"}, {},
                                      budget("x/R", {"x|4|||0", "R|||recovery"}));
        CHECK_NEAR(findingsOf(content, "budget").value("value"), 8, 1e-12);
        CHECK_CONTAINS(wordsOf(content, "report"), "Results are corrected for recovery");
        content.setSetting(allAnalytes, "trueness.correction", "uncorrected");
        CHECK_NEAR(findingsOf(content, "budget").value("value"), 4, 1e-12);
        CHECK_NEAR(findingsOf(content, "budget").value("u"), 4 * std::hypot(0.5, 0.01 / std::sqrt(3.0)), 1e-12);
    }

    void templatesListTheirOwnInputs() {
        for (const Choice& choice : budgetTemplates()) {
            const Content content = withBudgetTemplate({}, 0, "budget", choice.id, 3, Language::Polish);
            QVERIFY(withModel(content, 0, "budget", content.setting(0, "budget.model")) == content);
            QCOMPARE(content.setting(0, "budget.model").count("m_porcji"), choice.id == "multipoint" ? 3 : 0);
        }
        QCOMPARE(
            findingsOf(budget("a*f_rep", {"a|2|||0.1", "f_rep|||factor||||1;2"}, {{"budget.repeatability", "no"}}),
                       "budget")
                .value("u"),
            0.1);
    }

    void decidesConformity() {
        using enum uncertainty::Decision;
        using enum uncertainty::DecisionRule;
        const auto decide = [](double result, uncertainty::DecisionRule rule) {
            return uncertainty::decideConformity(result, 0.5, {stats::missing, 10, rule, 1}).decision;
        };
        QCOMPARE(decide(10, SimpleAcceptance), Pass);
        QCOMPARE(decide(10.01, SimpleAcceptance), Fail);
        QCOMPARE(decide(9, GuardBand), Pass);
        QCOMPARE(decide(9.5, GuardBand), Fail);
        QCOMPARE(decide(8.9, FourOutcomes), Pass);
        QCOMPARE(decide(9.5, FourOutcomes), ConditionalPass);
        QCOMPARE(decide(10.5, FourOutcomes), ConditionalFail);
        QCOMPARE(decide(11.1, FourOutcomes), Fail);
        CHECK_NEAR(uncertainty::decideConformity(0, 1, {-1, 1}).probability, 0.6826894921, 1e-10);
    }
};

const Register<UncertaintyTest> uncertaintyTest;

} // namespace miara::test

#include "uncertainty_test.moc"
