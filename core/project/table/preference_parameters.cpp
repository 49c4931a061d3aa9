#include "core/project/table/section.h"

namespace camelback {
namespace {

constexpr Range zeroToOne{0.0, 1.0};

void addWeightRows(ParameterTable& table) {
    Section weights(table, Panel::Preferences, "Weights",
                    [](auto& settings) -> auto& { return settings.layout.preferences.weights; });
    const auto add = [&](double Weights::*field, std::string_view key, std::string_view label,
                         std::string_view help) {
        weights.add(field, {key, label, Unit::None, zeroToOne, zeroToOne, help});
    };
    add(&Weights::ejector, "weight.ejector", "Ejector airtime",
        "How much time lifted out of the seat counts.");
    add(&Weights::floater, "weight.floater", "Floater airtime", "How much weightless time counts.");
    add(&Weights::positive, "weight.positive", "Positive g",
        "How much time pressed into the seat counts.");
    add(&Weights::lateral, "weight.lateral", "Lateral g", "How much time pushed sideways counts.");
    add(&Weights::speed, "weight.speed", "Speed", "How much staying low and fast counts.");
    add(&Weights::homing, "weight.homing", "Homing",
        "How early the ride makes for the station as its length runs out; more folds it tighter.");
}

void addVarietyRows(ParameterTable& table) {
    Section variety(table, Panel::Preferences, "Variety and pacing",
                    [](auto& settings) -> auto& { return settings.layout.preferences; });
    variety.add(
        &Preferences::jitter,
        {"jitter", "Jitter", Unit::None, zeroToOne, zeroToOne,
         "How far the weights stray from segment to segment, so that the ride has variety."});
    variety.add(&Preferences::pacing,
                {"pacing", "Pacing", Unit::None, zeroToOne, zeroToOne,
                 "Intensity along the ride, from the first drop (left) to the brakes (right). It "
                 "scales the targets and the g range towards 1 g."});
}

struct TargetRows {
    ForceTarget Preferences::*target;
    std::string_view heading;
    std::string_view targetKey;
    std::string_view falloffKey;
    Range slider;
    Range hard;
};

void addTargetRows(ParameterTable& table, const TargetRows& rows) {
    Section section(table, Panel::Preferences, rows.heading,
                    [target = rows.target](auto& settings) -> auto& {
                        return settings.layout.preferences.*target;
                    });
    section.add(&ForceTarget::g, {rows.targetKey, "Target", Unit::G, rows.slider, rows.hard,
                                  "The force that scores in full."});
    section.add(&ForceTarget::falloff,
                {.key = rows.falloffKey,
                 .label = "Falloff",
                 .slider = {0.0, 2.0},
                 .hard = zeroToOne,
                 .help = "The score against how far the force misses its target.",
                 .rampXUnit = Unit::G});
}

} // namespace

void addPreferenceParameters(ParameterTable& table) {
    addWeightRows(table);
    addVarietyRows(table);
    addTargetRows(table, {&Preferences::ejector,
                          "Ejector airtime",
                          "ejector.target_g",
                          "ejector.falloff",
                          {-1.5, -0.3},
                          {-2.0, 0.0}});
    addTargetRows(table, {&Preferences::floater,
                          "Floater airtime",
                          "floater.target_g",
                          "floater.falloff",
                          {-0.3, 0.3},
                          {-0.5, 0.8}});
    addTargetRows(table, {&Preferences::positive,
                          "Positive g",
                          "positive.target_g",
                          "positive.falloff",
                          {2.0, 4.5},
                          {1.2, 6.0}});
    addTargetRows(table, {&Preferences::lateral,
                          "Lateral g",
                          "lateral.target_g",
                          "lateral.falloff",
                          {0.3, 1.5},
                          {0.1, 2.0}});
}

} // namespace camelback
