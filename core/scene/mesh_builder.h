#pragma once

#include "core/math/frame.h"
#include "core/scene/scene.h"

#include <span>

namespace camelback {

/// Whether a shape's sides meet in edges or run round without any.
enum class Shading { Flat, Smooth };
enum class Ends { Open, Capped };

/// A cross-section as seen from behind: x is to the right and y up, and the points run
/// anticlockwise. Its caps are fans, so all of it must be in sight from its first point.
struct Outline {
    std::vector<Vec2> points;
    Shading shading = Shading::Flat;
};

Outline circleOutline(double radius, int sides, const Vec2& centre = {});
Outline rectangleOutline(const Vec2& size, const Vec2& centre = {});

/// Where `local` (x front, y up, z right) lies in the space that `pose` is given in.
Vec3 placed(const Pose& pose, const Vec3& local);

/// Gathers shapes into one mesh, with outward normals.
class MeshBuilder {
public:
    /// For all that is added from now on.
    void setColour(Colour colour) { m_colour = colour; }
    /// Shapes are given in this pose's axes from now on.
    void setPlacement(const Pose& placement) { m_placement = placement; }
    /// Marks a track mesh's vertices from now on; set it before the first one or never.
    void setTrackDistance(double distance) { m_trackDistance = static_cast<float>(distance); }

    std::uint32_t addVertex(const Vec3& position, const Vec3& normal);
    void addTriangle(std::uint32_t first, std::uint32_t second, std::uint32_t third);

    /// A flat polygon, anticlockwise seen from outside, as a fan from its first corner.
    void addFace(std::span<const Vec3> corners);
    void addFace(std::initializer_list<Vec3> corners);

    /// With sides along the axes, between two opposite corners.
    void addBox(const Vec3& corner, const Vec3& opposite);
    /// `outline` drawn out along a line, with its up as near to `upHint` as it can be.
    void addPrism(const Vec3& from, const Vec3& to, const Outline& outline,
                  Ends ends = Ends::Capped, const Vec3& upHint = worldUp);
    void addTube(const Vec3& from, const Vec3& to, double radius, int sides,
                 Ends ends = Ends::Open);
    /// `outline` carried through `poses`. `trackDistances`, if given, has one for each pose.
    void addSweep(std::span<const Pose> poses, const Outline& outline, Ends ends = Ends::Open,
                  std::span<const double> trackDistances = {});
    /// A skin over rings of equally many points, each anticlockwise seen from the one before.
    void addLoft(std::span<const std::vector<Vec3>> rings, Shading shading, Ends ends);
    /// `profile` (radius, height; from the bottom up) turned about the upright through `base`.
    void addLathe(const Vec3& base, std::initializer_list<Vec2> profile, int sides,
                  Shading shading);

    /// Hands over the mesh and starts an empty one.
    Mesh take();

private:
    enum class CapSide { Front, Back };

    void addSmoothSkin(std::span<const std::vector<Vec3>> rings);
    void addCap(const Pose& pose, const Outline& outline, CapSide side);

    Mesh m_mesh;
    Colour m_colour;
    Pose m_placement;
    std::optional<float> m_trackDistance;
};

} // namespace camelback
