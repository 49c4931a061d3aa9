#pragma once

#include "core/io/analysis/operations_text.h"
#include "core/math/units.h"

namespace camelback {

struct Derived;

/// The structure's figures for people to read. `derived` must have a structure.
std::vector<LabelledText> structureLines(const Derived& derived, UnitSystem units);

/// A sum of money in no currency, to the nearest whole: "1 234 567".
std::string formatMoney(double sum);

} // namespace camelback
