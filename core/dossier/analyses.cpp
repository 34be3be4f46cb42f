#include "core/analyses/budget/budget.h"
#include "core/analyses/chart/chart.h"
#include "core/analyses/compare/compare.h"
#include "core/analyses/counts/counts.h"
#include "core/analyses/interlaboratory/interlaboratory.h"
#include "core/analyses/limits/limits.h"
#include "core/analyses/linearity/linearity.h"
#include "core/analyses/matrix/matrix.h"
#include "core/analyses/nordtest/nordtest.h"
#include "core/analyses/plan/plan.h"
#include "core/analyses/precision/precision.h"
#include "core/analyses/profile/profile.h"
#include "core/analyses/qualitative/qualitative.h"
#include "core/analyses/range/range.h"
#include "core/analyses/report/report.h"
#include "core/analyses/robustness/robustness.h"
#include "core/analyses/sampling/sampling.h"
#include "core/analyses/selectivity/selectivity.h"
#include "core/analyses/stability/stability.h"
#include "core/analyses/top_down/top_down.h"
#include "core/analyses/trueness/trueness.h"
#include "core/analyses/uncertainty/uncertainty.h"
#include "core/dossier/protocol.h"

// The one list of analyses.
namespace miara {

const QList<Analysis>& analyses() {
    static const QList<Analysis> all{
        plan::analysis(),
        linearity::analysis(),
        limits::analysis(),
        range::analysis(),
        precision::analysis(),
        trueness::analysis(),
        profile::analysis(),
        compare::analysis(),
        interlaboratory::analysis(),
        selectivity::analysis(),
        robustness::analysis(),
        stability::analysis(),
        matrix::analysis(),
        mpn::analysis(),
        counts::analysis(),
        inoculum::analysis(),
        heterogeneity::analysis(),
        qualitative::analysis(),
        budget::analysis(budget::first),
        budget::analysis(budget::second),
        topDown::analysis(),
        nordtest::analysis(),
        sampling::analysis(),
        uncertainty::analysis(),
        report::analysis(),
        chart::analysis(),
    };
    return all;
}

const Catalogue& catalogue() {
    static const Catalogue made = catalogueOf(analyses(), annexes());
    return made;
}

} // namespace miara
