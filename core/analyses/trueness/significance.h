#pragma once

#include "core/analyses/common/further_work.h"
#include "core/analyses/trueness/materials.h"

// The t test of one material, and the work that would give it power.
namespace miara {

struct BiasTest {
    double u = stats::missing; ///< of the recovery; with no true zero, of the bias
    double dof = stats::missing;
    double uOfDays = stats::missing; ///< missing where the study tells no error of a day
    double days = stats::missing;

    [[nodiscard]] double halfWidth(double alpha) const;
    /// With k in place of t, as U has it.
    [[nodiscard]] double expanded() const;
};

/// With the study's precision where it has one, else with the material's own s.
BiasTest biasTestOf(Evaluator& evaluator, const uncertainty::RecoveryMaterial& material,
                    const FurtherWork& work = {});

/// What would bring t·u down to `allowed`, which is in the unit of u.
Text adviceOnPower(Evaluator& evaluator, const uncertainty::RecoveryMaterial& material, double allowed);

} // namespace miara
