#pragma once

#include "core/study/equipment.h"

#include <functional>

class QWidget;

namespace miara {

/// Offers the laboratory's equipment and class A glassware. `take` is also given how far the temperature strays
/// from 20 °C; a Problem that it throws keeps the dialog open.
void pickEquipment(QWidget* parent, const std::function<void(const Equipment&, double degrees)>& take);

} // namespace miara
