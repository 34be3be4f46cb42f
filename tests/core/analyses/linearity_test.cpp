#include "core/stats/linearity.h"
#include "core/stats/normality.h"
#include "tests/support/simulated.h"
#include "tests/support/suite.h"

namespace miara::test {

// Agreement with R on whole data sets is the self-test's job; see tests/oracle.
class LinearityTest : public QObject {
    Q_OBJECT

    struct Points {
        std::vector<double> x;
        std::vector<double> y;
    };

    static Points randomPoints(unsigned seed, int replicates = 4) {
        simulated::Noise noise(seed);
        Points points;
        for (const double x : {1, 2, 4, 7, 11, 16})
            for (int i = 0; i < replicates; ++i) {
                points.x.push_back(x);
                points.y.push_back(noise.normal(0.3 + 2 * x, 0.2));
            }
        return points;
    }

    static stats::Linearity assess(const Points& points, const stats::LinearityRules& rules = {}) {
        return stats::assessLinearity(points.x, points.y, std::vector<double>(points.x.size()), rules);
    }

    static void compareTests(const stats::Linearity& first, const stats::Linearity& second,
                             stats::LinearityCheck last) {
        for (std::size_t i = 0; i <= static_cast<std::size_t>(last); ++i) {
            CHECK_NEAR(second.tests[i].statistic, first.tests[i].statistic, 1e-6 * first.tests[i].statistic);
            QCOMPARE(second.tests[i].outcome, first.tests[i].outcome);
        }
    }

private slots:
    void matchesPublishedCriticalValues() {
        // ISO 5725-2, tables 4 and 5; Durbin and Watson's table for n = 15.
        CHECK_NEAR(stats::grubbsCritical(10, {}), 2.290, 5e-4);
        CHECK_NEAR(stats::grubbsCritical(10, {0.05, true}), 2.176, 5e-4);
        CHECK_NEAR(stats::cochran(std::vector<double>{1, 1, 1, 1, 1}, 3, 0.05).critical, 0.684, 5e-4);
        Points points = randomPoints(1);
        points.x.resize(15);
        points.y.resize(15);
        CHECK_NEAR(assess(points).durbinWatson.lower, 1.077, 5e-4);
        CHECK_NEAR(assess(points).durbinWatson.upper, 1.361, 5e-4);
    }

    void shapiroWilkForSmallSamples() {
        // R: shapiro.test(c(1, 2, 4)) and shapiro.test(c(148, 154, 158, 160, 161, 162, 166, 170, 182, 195, 236))
        CHECK_NEAR(stats::shapiroWilk(std::vector<double>{1, 2, 4}, 0.05).p, 0.6369, 5e-5);
        const stats::Test test =
            stats::shapiroWilk(std::vector<double>{148, 154, 158, 160, 161, 162, 166, 170, 182, 195, 236}, 0.05);
        CHECK_NEAR(test.statistic, 0.78881, 5e-6);
        CHECK_NEAR(test.p, 0.006704, 5e-7);
    }

    void theApproximationJoinsTheExactDurbinWatson() {
        Points points = randomPoints(5, 84);
        points.x.resize(501);
        points.y.resize(501);
        points.y.back() = assess(points).calibration.fit.at(points.x.back());
        const stats::DurbinWatson approximate = assess(points).durbinWatson;
        points.x.pop_back();
        points.y.pop_back();
        const stats::DurbinWatson exact = assess(points).durbinWatson;
        QVERIFY(approximate.approximate);
        QVERIFY(!exact.approximate);
        CHECK_NEAR(approximate.lower, exact.lower, 5e-4);
        CHECK_NEAR(approximate.test.p, exact.test.p, 0.03);
    }

    void rescalingAndShiftingChangeOnlyTheCoefficients() {
        for (unsigned seed = 0; seed < 40; ++seed) {
            simulated::Noise noise(seed + 1000);
            const double xScale = std::pow(10.0, noise.uniform(-9, 9));
            const double yScale = std::pow(10.0, noise.uniform(-9, 9)) * (seed % 2 == 0 ? 1 : -1);
            const double xShift = noise.uniform(0, 1000);
            const double yShift = noise.uniform(-1000, 1000);
            const stats::Linearity plain = assess(randomPoints(seed));
            Points moved = randomPoints(seed);
            for (double& x : moved.x)
                x = (x + xShift) * xScale;
            for (double& y : moved.y)
                y = (y + yShift) * yScale;
            const stats::Linearity result = assess(moved);
            const double slope = plain.coefficients[1].value;
            CHECK_NEAR(result.coefficients[1].value * xScale / yScale, slope, 1e-9);
            CHECK_NEAR(result.coefficients[0].value / yScale, plain.coefficients[0].value + yShift - slope * xShift,
                       1e-6);
            CHECK_NEAR(result.r.value * std::copysign(1, yScale), plain.r.value, 1e-12);
            CHECK_NEAR(result.calibration.predict(std::vector<double>{(10 + yShift) * yScale}, 0.05).u / xScale,
                       plain.calibration.predict(std::vector<double>{10}, 0.05).u, 1e-9);
            compareTests(plain, result, stats::LinearityCheck::Outliers);
        }
    }

    void reorderingChangesOnlyIndependence() {
        for (unsigned seed = 0; seed < 20; ++seed) {
            const stats::LinearityRules rules{.weights = static_cast<stats::Weights>(seed % 4)};
            const Points points = randomPoints(seed);
            Points shuffled;
            for (std::size_t i = 0; i < points.x.size(); ++i) {
                shuffled.x.push_back(points.x[i * 7 % 24]);
                shuffled.y.push_back(points.y[i * 7 % 24]);
            }
            CHECK_NEAR(assess(shuffled, rules).coefficients[1].value, assess(points, rules).coefficients[1].value,
                       1e-13);
            compareTests(assess(points, rules), assess(shuffled, rules), stats::LinearityCheck::Normality);
            QVERIFY(std::abs(assess(shuffled, rules).durbinWatson.test.statistic -
                             assess(points, rules).durbinWatson.test.statistic) > 1e-4);
        }
    }

    void followsARunOrderColumn() {
        Content content = contentWith("calibration", {"1|1.1", "2|1.9", "3|3.2", "4|3.9", "5|5.3"});
        Table table = content.table(0, "calibration");
        tableKind("calibration").addColumn(table, "order");
        for (int row = 0; row < 5; ++row)
            table.setCell(row, 0, {QString::number(1 + row * 2 % 5)});
        content.setTable(0, "calibration", table);
        const Content inRunOrder = contentWith("calibration", {"1|1.1", "4|3.9", "2|1.9", "5|5.3", "3|3.2"});
        CHECK_NEAR(findingsOf(content, "linearity").value("durbin_watson.d"),
                   findingsOf(inRunOrder, "linearity").value("durbin_watson.d"), 1e-12);
    }

    void degenerateDataGiveReasons() {
        const QList<std::pair<QStringList, QString>> cases{
            {{"1|0.1|0.2"}, "at one level"},
            {{"1|5|5", "2|5|5", "3|5|5"}, "response is constant"},
            {{"1|0.1|0.1", "2|0.2|0.2", "3|0.3|0.3"}, "exactly on the curve"},
            {{"1|0.1", "2|0.3"}, "too few values"},
            {{"1|n.d.", "2|n.d."}, "no values"},
            {{"1|0.1", "|0.3"}, "Row 2, Concentration"}};
        for (const auto& [rows, reason] : cases)
            for (const char* curve : {"line", "through-origin", "quadratic"}) {
                const QString words = wordsOf(
                    contentWith("calibration", rows, {{"linearity.curve", curve}, {"linearity.readings", "0.2"}}),
                    "linearity");
                QVERIFY2(!words.contains(
                             QRegularExpression(R"(\b(nan|inf)\b)", QRegularExpression::CaseInsensitiveOption)),
                         qPrintable(words));
                if (curve == QString("line"))
                    CHECK_CONTAINS(words, reason);
            }
        const Findings constant =
            findingsOf(contentWith("calibration", cases[1].first, {{"linearity.readings", "5"}}), "linearity");
        QCOMPARE(constant.verdict, Outcome::NotApplicable);
        QVERIFY(!constant.has("r"));
        QVERIFY(!constant.has("prediction.x"));
        const Findings two = findingsOf(contentWith("calibration", cases[3].first), "linearity");
        CHECK_NEAR(two.value("slope"), 0.2, 1e-15);
        QCOMPARE(two.verdict, Outcome::NotApplicable);
        QVERIFY(!two.has("slope.sd"));
    }

    void proposesOutliersOneByOne() {
        const stats::Grubbs found =
            stats::grubbs(std::vector<double>{10, 10.1, 9.9, 50, 10.05, 9.95, 12, 10.02}, 0.01, {});
        QCOMPARE(found.proposed.size(), 2U);
        QCOMPARE(found.proposed[0].index, 3U);
        QCOMPARE(found.proposed[1].index, 6U);
        QCOMPARE(stats::grubbs(std::vector<double>{0.028, 0.029, 0.029}, 0.001, {}).test.outcome,
                 Outcome::Inconclusive);
        QCOMPARE(stats::grubbs(std::vector<double>{0.028, 0.029, 0.029}, 0.0001, {}).test.outcome, Outcome::Fail);
    }

    void choosesWeightsAndFollowsTheManagersRule() {
        const QStringList fan{"1|0.99|1.01|1.00", "10|9.8|10.2|10.05", "100|97|103|101", "1000|960|1050|1010"};
        // R's sums of relative errors with 1/x and 1/x²: 0.2222 and 0.2224; with the higher top level, 0.47 and
        // 0.40.
        CHECK_CONTAINS(wordsOf(contentWith("calibration", fan, {{"linearity.weights", "auto"}}), "linearity"),
                       "automatically: 1/x.");
        const QStringList higher = fan.first(3) << "1000|1040|1130|1090";
        CHECK_CONTAINS(wordsOf(contentWith("calibration", higher, {{"linearity.weights", "auto"}}), "linearity"),
                       "automatically: 1/x²");
        CHECK_CONTAINS(wordsOf(contentWith("calibration", fan + QStringList{"0|0.001|-0.002|0"},
                                           {{"linearity.weights", "auto"}}),
                               "linearity"),
                       "automatically: 1/s²");
        QCOMPARE(findingsOf(contentWith("calibration", fan), "linearity").verdict, Outcome::Pass);
        QCOMPARE(
            findingsOf(contentWith("calibration", fan, {{"linearity.decisive.equal_variance", "yes"}}), "linearity")
                .verdict,
            Outcome::Fail);
        const QStringList bent{"1|0.99|1.00", "2|1.91|1.92", "4|3.67|3.69", "6|5.27|5.29", "8|6.71|6.73"};
        QCOMPARE(findingsOf(contentWith("calibration", bent), "linearity").verdict, Outcome::Fail);
        QCOMPARE(
            findingsOf(contentWith("calibration", bent, {{"linearity.rule", "correlation"}}), "linearity").verdict,
            Outcome::Pass);
    }
};

const Register<LinearityTest> linearityTest;

} // namespace miara::test

#include "linearity_test.moc"
