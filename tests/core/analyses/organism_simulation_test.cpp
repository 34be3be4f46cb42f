#include "core/report/own_results.h"
#include "tests/support/counted.h"

namespace miara::test {

/// Counts and detections whose truth is known. docs/methods quotes the rates that this suite prints.
class OrganismSimulationTest : public QObject {
    Q_OBJECT

    static constexpr int studies = 500;

    /// With a limit, the truth must not lie above what the remark on it allows.
    static bool holdsTruth(Evaluator& evaluator, int colonies, double truth) {
        const OwnResults& method = *ownResultsOf(evaluator.inputs().content());
        const StatedResult stated = method.state(evaluator, {QString("%1 @ 1 mL").arg(std::max(1, colonies))});
        const double error = std::log10(truth / stated.value);
        if (stated.status == StatedResult::Above)
            return error > 0;
        return (colonies == 0 ? error : std::abs(error)) <= stated.expanded;
    }

private slots:
    void aCountsUHoldsTheTruth_data() {
        QTest::addColumn<QString>("guide");
        QTest::addColumn<double>("technical");
        for (const char* guide : {"food", "water"})
            for (const double technical : {0.03, 0.08, 0.15})
                QTest::addRow("%s, s = %g", guide, technical) << guide << technical;
    }

    /// Food is as uneven as the plan assumes, and a plate is counted however full it is.
    void aCountsUHoldsTheTruth() {
        QFETCH(QString, guide);
        QFETCH(double, technical);
        constexpr int results = 8;
        const bool food = guide == u"food";
        const QList<double> truths{2, 5, 10, 30, 75, 150};
        QList<double> held(truths.size());
        simulated::Noise noise(19036);
        Content content = plannedAs("plates", {{"counts.guide", guide}, {"counts.most_colonies", "1000"}});
        for (int study = 0; study < studies; ++study) {
            simulated::setRows(content, 0, "plates", simulated::platedSamples(noise, food ? 10 : 30, technical));
            Evaluator evaluator(Inputs(content, 0));
            for (qsizetype i = 0; i < truths.size() * results; ++i) {
                const double truth = truths[i / results];
                const double error = noise.normal(0, std::hypot(technical, food ? 0.1 : 0));
                const int colonies = simulated::poisson(noise, std::fmin(700, truth * std::pow(10.0, error)));
                held[i / results] += holdsTruth(evaluator, colonies, truth) ? 100.0 / studies / results : 0;
            }
        }
        qInfo() << "U holds the truth, in %, at" << truths << "colonies:" << held;
        QCOMPARE_GE(std::ranges::min(held), 93);
    }

    void aMethodUnderItsClaimSeldomPasses_data() {
        QTest::addColumn<double>("rate");
        QTest::addColumn<QString>("claim");
        QTest::newRow("80 % for 90") << 0.8 << "90";
        QTest::newRow("85 % for 90") << 0.85 << "90";
        QTest::newRow("90 % for 95") << 0.9 << "95";
        QTest::newRow("70 % for 80") << 0.7 << "80";
    }

    void aMethodUnderItsClaimSeldomPasses() {
        QFETCH(double, rate);
        QFETCH(QString, claim);
        simulated::Noise noise(16140);
        QList<double> passed;
        for (const int samples : {12, 25, 52, 100}) {
            double& share = passed.emplace_back();
            for (int study = 0; study < studies; ++study) {
                const int found = simulated::positives(noise, samples, rate);
                const Content content =
                    knownSamples({found, samples - found, 0, 30}, {{"qualitative.sensitivity", claim}});
                share += findingsOf(content, "report").verdict == Outcome::Pass ? 100.0 / studies : 0;
            }
        }
        qInfo() << "Passed, in %, with 12, 25, 52 and 100 samples:" << passed;
        QCOMPARE_LE(std::ranges::max(passed), 5);
    }

    void aGoodMethodPasses() {
        simulated::Noise noise(6579);
        int passed = 0;
        for (int study = 0; study < studies; ++study) {
            const int found = simulated::positives(noise, 60, 0.99);
            const Content content = knownSamples({found, 60 - found, 0, 30}, {{"qualitative.sensitivity", "90"}});
            passed += findingsOf(content, "report").verdict == Outcome::Pass ? 1 : 0;
        }
        // Two misses of 60 still show 90 %, and the binomial law gives no more than that in 97.8 %.
        QCOMPARE_GE(passed, 0.95 * studies);
    }
};

const Register<OrganismSimulationTest> organismSimulationTest;

} // namespace miara::test

#include "organism_simulation_test.moc"
