#pragma once

#include "core/scene/theming/rock/rock_field.h"

namespace camelback {

/// Moves the field's faces in and out by noise, from coarse to fine, by at most the roughness.
/// Floors move little and brick not at all; a thin wall stays whole and a narrow way open.
void addCrags(RockField& field, const ThemingSettings& settings);

/// The band that `addCrags` needs, with cells of that size.
double bandForCrags(const ThemingSettings& settings, double cell);

} // namespace camelback
