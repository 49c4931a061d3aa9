#pragma once

#include "core/math/colour.h"
#include "core/math/names.h"
#include "core/math/vec.h"

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace camelback {

enum class Part { Track, Supports, Train, Station, Terrain, Park, Theming };

constexpr std::array<Named<Part>, 7> partNames{{{Part::Track, "track"},
                                                {Part::Supports, "supports"},
                                                {Part::Train, "train"},
                                                {Part::Station, "station"},
                                                {Part::Terrain, "terrain"},
                                                {Part::Park, "park"},
                                                {Part::Theming, "theming"}}};

struct Vertex {
    glm::vec3 position;
    glm::vec3 normal;
    Colour colour;
};

/// Triangles, anticlockwise seen from outside.
struct Mesh {
    std::vector<Vertex> vertices;
    std::vector<std::uint32_t> indices;
    /// For track meshes, each vertex's distance along the heartline, to colour it by; else empty.
    std::vector<float> trackDistances;
};

/// The fine detail that the viewport adds to a surface, mapped from world position.
enum class Finish { Plain, Ground, Rock, Wood, Foliage, Concrete, Water };

/// A surface's colour is the product of its material's, its vertex's and its instance's.
struct Material {
    std::string name;
    Colour colour;
    float roughness = 0.7F;
    float metallic = 0.0F;
    Finish finish = Finish::Plain;
    bool doubleSided = false;
};

/// One copy of a mesh: where its origin goes, and where its X, Y and Z unit vectors go. The axes
/// are at right angles and right-handed, and may differ in length.
struct Instance {
    glm::vec3 position;
    glm::vec3 xAxis{1.0F, 0.0F, 0.0F};
    glm::vec3 yAxis{0.0F, 1.0F, 0.0F};
    glm::vec3 zAxis{0.0F, 0.0F, 1.0F};
    Colour tint;
};

/// Whether the viewport's performance mode draws a model.
enum class Detail { Essential, Decoration };

/// A named place and its axes, exported as an empty node.
struct Marker {
    std::string name; ///< Unique within a ride's scene.
    Instance place;
};

/// What swings a part of the train about its own Z axis.
enum class Swing { Never, WithRestraints, WithThrill };

/// How a part of the train is fixed to its car.
struct CarMount {
    int car = 0;     ///< 0 is the front one.
    glm::vec3 place; ///< In the car's axes.
    Colour tint;
    Swing swing = Swing::Never;
    float swingAngle = 0.0F; ///< At its fullest; positive lifts what lies ahead of the hinge.
};

/// A mesh and its copies: one draw call.
struct Model {
    std::string name; ///< Unique within a ride's scene.
    Part part = Part::Track;
    Detail detail = Detail::Essential;
    Material material;
    std::shared_ptr<const Mesh> mesh;
    std::vector<Instance> instances{Instance{}};
    bool castsShadow = true;
    std::vector<Marker> markers;
    /// For the overlapping rooms of a one-floor queue house: the viewport shows this model only
    /// while the walker is in that room.
    std::optional<int> room;
    std::vector<CarMount> mounts; ///< For a part of the train, one for each instance.
};

/// What the viewport draws and the exporters write. A model that has not changed keeps its address.
using Scene = std::vector<std::shared_ptr<const Model>>;

} // namespace camelback
