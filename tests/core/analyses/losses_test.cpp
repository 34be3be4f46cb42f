#include "core/analyses/matrix/matrix.h"
#include "core/analyses/report/validated_method.h"
#include "core/analyses/stability/stability.h"
#include "tests/support/rules.h"
#include "tests/support/simulated.h"

namespace miara::test {

// Losses in storage and to the matrix, in the reported U.
class LossesTest : public QObject {
    Q_OBJECT

    /// From 1 to 100, with s_I = 2 % and no day's error.
    static Content method(double recovery = 100, const QString& material = {}) {
        return contentWith("trueness",
                           spikeRows(1, recovery, 2, 10, material) + spikeRows(100, recovery, 2, 10, material),
                           {{"range.low", "1"},
                            {"range.high", "100"},
                            {"include.range", "no"},
                            {"include.linearity", "no"},
                            {"include.limits", "no"},
                            {"unit", "mg/L"},
                            {"uncertainty.target", "50 %"},
                            {"include.stability", "yes"},
                            {"include.matrix", "yes"}},
                           contentWith("precision", seriesRows(1, 2) + seriesRows(100, 2)));
    }

    static QString row(const QString& names, double mean) {
        return names + u'|' + valuesWith(3, mean, 0.5).join(u'|');
    }

    static Content stored(double percent, const QMap<QString, QString>& settings = {},
                          const Content& content = method()) {
        return contentWith("stability", {row("fridge|0", 100), row("fridge|10 d", percent)}, settings, content);
    }

    static Content suppressed(double percent, const Content& content = method()) {
        QStringList rows;
        for (const double x : {1, 10, 50, 100}) {
            const double error = rows.size() % 4 == 0 ? 1.002 : 0.998;
            rows << QString("solvent|%1|%2").arg(x).arg(100 * x)
                 << QString("milk|%1|%2").arg(x).arg(percent * x * error);
        }
        return contentWith("matrix_slopes", rows, {}, content);
    }

    /// At 100, so in per cent.
    static double expanded(const Content& content, ErratumSet withheld = {}) {
        Evaluator evaluator(Inputs(content, 0, withheld));
        const Approach approach = ValidatedMethod(evaluator).uncertainty();
        return approach.at ? approach.at(100).expanded : stats::missing;
    }

    static double covering(double remaining) { return 100 * (1 / remaining - 1) + 1.645 * 2; }

    /// In how many of 400 studies with no real change one is found. Each row gets three results about its mean.
    static int foundByChance(const QString& table, const QList<std::pair<QString, double>>& design,
                             QList<Loss> (*losses)(Evaluator&)) {
        simulated::Noise noise(27);
        const Content plan = contentWith(table, {}, {{"include.stability", "yes"}, {"include.matrix", "yes"}});
        int found = 0;
        for (int study = 0; study < 400; ++study) {
            QStringList rows;
            for (const auto& [names, mean] : design)
                rows << QStringList{names, noise.text(mean, 0.02 * mean, 4), noise.text(mean, 0.02 * mean, 4),
                                    noise.text(mean, 0.02 * mean, 4)}
                            .join(u'|');
            Evaluator evaluator(Inputs(contentWith(table, rows, {}, plan), 0));
            found +=
                std::ranges::any_of(losses(evaluator), [](const Loss& loss) { return loss.change != 0; }) ? 1 : 0;
        }
        return found;
    }

private slots:
    // At α = 5 %, 20 are expected, and more than 30 come once in a hundred seeds.
    void chanceRaisesUNoMoreOftenThanAlpha() {
        QList<std::pair<QString, double>> standards;
        for (const char* medium : {"solvent", "milk", "egg", "fat"})
            for (const double x : {1, 2, 5, 10, 50, 100})
                standards.emplace_back(QString("%1|%2").arg(medium).arg(x), 100 * x);
        QList<std::pair<QString, double>> samples;
        for (const char* names : {"fresh|3 d", "fresh|7 d", "fridge|3 d", "fridge|7 d"})
            samples.emplace_back(names, 100);
        for (const int found : {foundByChance("matrix_slopes", standards, lossesToMatrix),
                                foundByChance("stability", samples, lossesInStorage)}) {
            QCOMPARE_LE(found, 30);
            QCOMPARE_GT(found, 0);
        }
    }
    void aLossWithinTheShelfLifeRaisesU() {
        QCOMPARE_LT(expanded(method()), 7);
        CHECK_NEAR(expanded(stored(88)), covering(0.88), 1e-6);
        CHECK_NEAR(expanded(stored(112)), 12 + 1.645 * 2, 1e-6);
        QCOMPARE(expanded(stored(99.5)), expanded(method()));
        CHECK_NEAR(expanded(stored(88, {{"stability.shelf_life", "5 d"}})), covering(0.94), 1e-6);
        CHECK_CONTAINS(wordsOf(stored(88), "uncertainty"), "storage, fridge (−12.0");
        QCOMPARE(expanded(stored(88), errataAfter("0.2.0")), expanded(method(), errataAfter("0.2.0")));
    }

    void anEarlyDropIsNotTakenForScatter() {
        const Content content =
            contentWith("stability", {row("|0", 100), row("|3 d", 88), row("|7 d", 88)}, {}, method());
        CHECK_NEAR(expanded(content), covering(0.88), 1e-6);
    }

    void whatHappensLaterOrElsewhereStaysOut() {
        const QStringList rows{row("fridge|0", 100), row("fridge|10 d", 100), row("fridge|30 d", 88),
                               row("room|10 d", 60)};
        const Content content = contentWith(
            "stability", rows, {{"stability.shelf_life", "10 d"}, {"stability.conditions", "fridge"}}, method());
        QCOMPARE(expanded(content), expanded(method()));
    }

    void aManagerCanKeepItOutWithAReservation() {
        const Content content = stored(88, {{"safeguard.losses", "no"}});
        QCOMPARE(expanded(content), expanded(method()));
        CHECK_CONTAINS(wordsOf(content, "report"), "kept out of U: storage, fridge (−12.0");
    }

    void aMatrixEffectCountsUnlessSomethingTakesItUp() {
        CHECK_NEAR(expanded(suppressed(84)), covering(0.84), 1e-6);
        Content matched = suppressed(84);
        matched.setSetting(0, "matrix.calibration", "matrix");
        QCOMPARE(expanded(matched), expanded(method()));
        QCOMPARE(expanded(suppressed(84, method(84))), expanded(method(84)));
        QCOMPARE(expanded(suppressed(84, method(100, "Milk"))), expanded(method(100, "Milk")));
        CHECK_NEAR(expanded(stored(90, {}, suppressed(84))), covering(0.9 * 0.84), 1e-6);
    }

    void aPrescribedUStandsBesideTheLaboratorysOwn() {
        const auto prescribed = [](double percent, const char* limit) {
            return stored(percent, {{"uncertainty.approach", "regulation"},
                                    {"uncertainty.regulation", "Simulated"},
                                    {"uncertainty.prescribed", limit}});
        };
        CHECK_NEAR(findingsOf(prescribed(88, "17 %"), "uncertainty").value("point.2.own"), covering(0.88), 1e-6);
        CHECK_CONTAINS(wordsOf(prescribed(88, "17 %"), "report"), "the laboratory's own U: 17");
        QCOMPARE(findingsOf(prescribed(88, "16.9 %"), "uncertainty").verdict, Outcome::Inconclusive);
    }

    void recoveriesFarApartAreNotCalledComplete() {
        const QString words =
            wordsOf(contentWith("trueness", spikeRows(10, 56, 2) + spikeRows(100, 104, 2)), "trueness");
        CHECK_LACKS(words, "does not differ");
        CHECK_CONTAINS(words, "the recoveries differ, from 56.0");
    }
};

const Register<LossesTest> lossesTest;

} // namespace miara::test

#include "losses_test.moc"
