#include "core/project/table/section.h"

namespace camelback {
namespace {

void addForceChecks(ParameterTable& table) {
    Section forces(table, Panel::Checks, "Forces", [](auto& all) -> auto& { return all.safety; });
    forces.add(&SafetySettings::restraint, restraintNames,
               {.key = "checks.restraint",
                .label = "Restraint",
                .help = "Over-the-shoulder restraints allow harder braking than lap bars."});
    forces.add(&SafetySettings::onsetAdvisedGps,
               {"checks.onset_advised_gps",
                "Onset, advised",
                Unit::GPerSecond,
                {3, 15},
                {0.5, 100},
                "A force that changes faster than this over 0.1 s is a warning."});
    forces.add(&SafetySettings::onsetLimitGps,
               {"checks.onset_limit_gps",
                "Onset, limit",
                Unit::GPerSecond,
                {5, 25},
                {0.5, 100},
                "A force that changes faster than this over 0.1 s is an error."});
    forces.add(&SafetySettings::rollRateAdvisedDps, {"checks.roll_advised_dps",
                                                     "Roll rate, advised",
                                                     Unit::DegreesPerSecond,
                                                     {40, 200},
                                                     {10, 720},
                                                     "A faster roll in any row is a warning."});
    forces.add(&SafetySettings::rollRateLimitDps, {"checks.roll_limit_dps",
                                                   "Roll rate, limit",
                                                   Unit::DegreesPerSecond,
                                                   {60, 250},
                                                   {10, 720},
                                                   "A faster roll in any row is an error."});
    forces.add(&SafetySettings::rollAccelerationAdvisedDps2,
               {"checks.roll_acceleration_dps2",
                "Roll acceleration, advised",
                Unit::DegreesPerSecondSquared,
                {0, 1200},
                {0, 10000},
                "A roll rate that changes faster than this over 0.1 s is a warning.",
                "Unchecked"});
}

void addShapeChecks(ParameterTable& table) {
    Section track(table, Panel::Checks, "Track", [](auto& all) -> auto& { return all.safety; });
    track.add(&SafetySettings::tightestRadius, {"checks.radius_m",
                                                "Tightest radius",
                                                Unit::Metres,
                                                {1, 10},
                                                {0.5, 100},
                                                "A tighter bend in the heartline is an error."});
    track.add(&SafetySettings::crestSpeedAdvised,
              {"checks.crest_speed_mps",
               "Crest speed, advised",
               Unit::MetresPerSecond,
               {0, 8},
               {0, 30},
               "An empty train that tops a hill more slowly on a cold day is a warning."});

    track.add(&SafetySettings::cuttingAdvised,
              {"checks.cutting_m",
               "Cutting, advised",
               Unit::Metres,
               {0, 10},
               {0, 200},
               "Ground that is dug out deeper than this for the track is a warning."});

    Section envelope(table, Panel::Checks, "Rider envelope",
                     [](auto& all) -> auto& { return all.safety.envelope; });
    envelope.add(&EnvelopeSize::halfWidth,
                 {"envelope.half_width_m",
                  "To each side",
                  Unit::Metres,
                  {1, 3.5},
                  {0.5, 5},
                  "The room that riders need on each side of the centre line."});
    envelope.add(&EnvelopeSize::height,
                 {"envelope.height_m",
                  "From the rails",
                  Unit::Metres,
                  {1.4, 3.5},
                  {1, 6},
                  "The room that riders need above the rails, or below them on a hung train."});
}

void addRoughnessParameters(ParameterTable& table) {
    Section roughness(table, Panel::Checks, "Roughness",
                      [](auto& all) -> auto& { return all.safety.roughness; });
    roughness.add(&Roughness::g,
                  {"roughness.g",
                   "Vibration",
                   Unit::G,
                   {0, 0.3},
                   {0, 1},
                   "Vertical vibration (root mean square at 20 m/s) added to the forces in plots, "
                   "checks and force tables.",
                   "Smooth"});
    roughness.add(&Roughness::seed, {"roughness.seed",
                                     "Seed",
                                     Unit::None,
                                     {1, 100},
                                     {0, 1'000'000'000},
                                     "Picks where the bumps lie."});
}

} // namespace

void addCheckParameters(ParameterTable& table) {
    addForceChecks(table);
    addShapeChecks(table);
    addRoughnessParameters(table);
}

} // namespace camelback
