#include "core/dossier/self_test_names.h"

#include "core/report/analysis.h"

#include <QHash>

namespace miara {
namespace {

QHash<QString, Text> wordsOfKeys() {
    QHash<QString, Text> words{{"action", Text::tr("action limit")},
                               {"warning", Text::tr("warning limit")},
                               {"agreement", Text::tr("limits of agreement")},
                               {"allowed", Text::tr("allowed")},
                               {"analysis", Text::tr("analysis")},
                               {"anova", Text::tr("analysis of variance")},
                               {"asymmetry", Text::tr("asymmetry")},
                               {"asymptote", Text::tr("asymptote")},
                               {"zero", Text::tr("at zero")},
                               {"infinite", Text::tr("at infinity")},
                               {"midpoint", Text::tr("midpoint")},
                               {"steepness", Text::tr("steepness")},
                               {"at", Text::tr("at the routine result")},
                               {"between", Text::tr("between series")},
                               {"bias", Text::tr("bias")},
                               {"centre", Text::tr("central line")},
                               {"centred", Text::tr("centred")},
                               {"change", Text::tr("change")},
                               {"cochran", Text::tr("Cochran's test")},
                               {"brown_forsythe", Text::tr("Brown-Forsythe test")},
                               {"durbin_watson", Text::tr("Durbin-Watson test")},
                               {"shapiro_wilk", Text::tr("Shapiro-Wilk test")},
                               {"mandel", Text::tr("Mandel's test")},
                               {"grubbs", Text::tr("Grubbs' test")},
                               {"deming", Text::tr("Deming regression")},
                               {"passing_bablok", Text::tr("Passing-Bablok regression")},
                               {"compatibility", Text::tr("χ² test of the recoveries")},
                               {"conformity", Text::tr("conformity")},
                               {"probability", Text::tr("probability")},
                               {"critical", Text::tr("critical value")},
                               {"critical_value", Text::tr("critical value")},
                               {"curvature", Text::tr("curvature")},
                               {"declared_range", Text::tr("declared range")},
                               {"difference", Text::tr("difference")},
                               {"effect", Text::tr("effect")},
                               {"efficiency", Text::tr("process efficiency")},
                               {"error", Text::tr("error")},
                               {"expanded", Text::tr("expanded uncertainty")},
                               {"factor", Text::tr("factor")},
                               {"first_order", Text::tr("Monte Carlo check of the interval")},
                               {"half_width", Text::tr("half-width")},
                               {"high", Text::tr("upper value")},
                               {"low", Text::tr("lower value")},
                               {"upper", Text::tr("upper limit")},
                               {"lower", Text::tr("lower limit")},
                               {"input", Text::tr("input")},
                               {"intercept", Text::tr("intercept")},
                               {"interferent", Text::tr("interferent")},
                               {"intermediate", Text::tr("intermediate precision")},
                               {"interval2", Text::tr("Interval II")},
                               {"keeps", Text::tr("storage time")},
                               {"lack_of_fit", Text::tr("lack of fit")},
                               {"level", Text::tr("level")},
                               {"limit", Text::tr("limit")},
                               {"lod", Text::tr("LOD")},
                               {"loq", Text::tr("LOQ")},
                               {"lots", Text::tr("lots")},
                               {"matrix", Text::tr("matrix")},
                               {"mean", Text::tr("mean")},
                               {"normalised", Text::tr("normalised factor")},
                               {"normality", Text::tr("normality")},
                               {"notes", Text::tr("Notes")},
                               {"outside_warning", Text::tr("outside the warning limits")},
                               {"prediction", Text::tr("sample read from the curve")},
                               {"quadratic", Text::tr("quadratic term")},
                               {"ratio", Text::tr("ratio")},
                               {"recovery", Text::tr("recovery")},
                               {"recovery_t", Text::tr("t test of the recovery")},
                               {"refused", Text::tr("refused")},
                               {"regression", Text::tr("regression")},
                               {"repeatability", Text::tr("repeatability")},
                               {"residual_sd", Text::tr("residual standard deviation")},
                               {"review", Text::tr("review")},
                               {"round", Text::tr("round")},
                               {"runs", Text::tr("runs")},
                               {"sd", Text::tr("standard deviation")},
                               {"sensitivity", Text::tr("sensitivity coefficient")},
                               {"shortest", Text::tr("shortest interval")},
                               {"signals", Text::tr("signals")},
                               {"slope", Text::tr("slope")},
                               {"solvent", Text::tr("solvent")},
                               {"standard_r", Text::tr("the standard's r")},
                               {"subseries", Text::tr("between subseries")},
                               {"target", Text::tr("sampling target")},
                               {"ten_of_eleven", Text::tr("ten of eleven on one side")},
                               {"time", Text::tr("time")},
                               {"trend", Text::tr("trend")},
                               {"two_of_three", Text::tr("two of three beyond a warning limit")},
                               {"u", Text::tr("standard uncertainty")},
                               {"value", Text::tr("value")},
                               {"verdict", Text::tr("verdict")},
                               {"within_lab", Text::tr("within the laboratory")},
                               {"dof", Text::tr("degrees of freedom")}};
    for (const QString& pair : QString("aoac:AOAC|horwitz:Horwitz|monte_carlo:Monte "
                                       "Carlo|c:C|f:F|w:W|cv:CV|en:E_n|z_prime:z′|zeta:ζ|percent:%|r_squared:R²")
                                   .split(u'|'))
        words.insert(pair.section(u':', 0, 0), Text::notation(pair.section(u':', 1)));
    for (const Analysis& analysis : analyses())
        for (const auto& [key, word] : analysis.keyWords)
            if (!words.contains(key))
                words.insert(key, word);
    for (const Step& each : steps())
        if (!words.contains(each.id))
            words.insert(each.id, each.title);
    for (int rule = 1; rule <= 8; ++rule)
        words.insert("nelson" + QString::number(rule), Text::tr("Nelson's rule %1").arg(rule));
    return words;
}

} // namespace

Text nameOfKey(const QString& key) {
    static const QHash<QString, Text> words = wordsOfKeys();
    QList<Text> parts;
    QString before;
    for (const QString& part : key.split(u'.')) {
        const bool isOwnName = std::exchange(before, part) == u"input" || part.toInt() > 0;
        if (isOwnName && !parts.isEmpty())
            parts.last() = Text::join({parts.last(), part});
        else
            parts << words.value(part, part);
    }
    return Text::join(parts, ", ");
}

} // namespace miara
