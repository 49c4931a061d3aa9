#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <string_view>

namespace camelback {

/// What designers call a stretch of track, mostly from one valley to the next.
enum class ElementKind {
    FirstDrop,
    Camelback,
    SpeedHill,
    DoubleDown,
    Turn,
    OverbankedTurn,
    Hammerhead,
    WaveTurn,
    Helix,
    TopHat,
    Loop,
    Immelmann,
    DiveLoop,
    Corkscrew,
    ZeroGRoll,
    HeartlineRoll,
    Stall,
    CobraRoll,
    Batwing,
    BlockBrake,
    Launch,
    Lift,
    // Free-form track that fits no definition.
    Hill,
    Drop,
    Inversion,
};

struct ElementKindInfo {
    ElementKind value;
    std::string_view name; ///< In files, commands and reports.
    std::string_view title;
    int inversions = 0;
};

/// In the enum's order.
constexpr auto elementKinds = std::to_array<ElementKindInfo>({
    {ElementKind::FirstDrop, "first-drop", "First drop", 0},
    {ElementKind::Camelback, "camelback", "Camelback", 0},
    {ElementKind::SpeedHill, "speed-hill", "Speed hill", 0},
    {ElementKind::DoubleDown, "double-down", "Double-down", 0},
    {ElementKind::Turn, "turn", "Turn", 0},
    {ElementKind::OverbankedTurn, "overbanked-turn", "Overbanked turn", 0},
    {ElementKind::Hammerhead, "hammerhead", "Hammerhead", 0},
    {ElementKind::WaveTurn, "wave-turn", "Wave turn", 0},
    {ElementKind::Helix, "helix", "Helix", 0},
    {ElementKind::TopHat, "top-hat", "Top hat", 0},
    {ElementKind::Loop, "loop", "Loop", 1},
    {ElementKind::Immelmann, "immelmann", "Immelmann", 1},
    {ElementKind::DiveLoop, "dive-loop", "Dive loop", 1},
    {ElementKind::Corkscrew, "corkscrew", "Corkscrew", 1},
    {ElementKind::ZeroGRoll, "zero-g-roll", "Zero-g roll", 1},
    {ElementKind::HeartlineRoll, "heartline-roll", "Heartline roll", 1},
    {ElementKind::Stall, "stall", "Stall", 1},
    {ElementKind::CobraRoll, "cobra-roll", "Cobra roll", 2},
    {ElementKind::Batwing, "batwing", "Batwing", 2},
    {ElementKind::BlockBrake, "block-brake", "Block brake", 0},
    {ElementKind::Launch, "launch", "Launch", 0},
    {ElementKind::Lift, "lift", "Second lift", 0},
    {ElementKind::Hill, "hill", "Hill", 0},
    {ElementKind::Drop, "drop", "Drop", 0},
    {ElementKind::Inversion, "inversion", "Inversion", 1},
});

constexpr std::size_t indexOf(ElementKind kind) {
    return static_cast<std::size_t>(kind);
}

constexpr const ElementKindInfo& infoOf(ElementKind kind) {
    return elementKinds[indexOf(kind)];
}

/// The kinds that have a definition, and so can be asked for.
constexpr std::span<const ElementKindInfo> namedElementKinds =
    std::span(elementKinds).first(indexOf(ElementKind::Hill));

/// Whether the element is a drive in mid-course, rather than a shape of track.
constexpr bool isDrive(ElementKind kind) {
    return kind == ElementKind::BlockBrake || kind == ElementKind::Launch ||
           kind == ElementKind::Lift;
}

} // namespace camelback
