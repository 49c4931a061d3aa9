#pragma once

#include "core/math/frame.h"
#include "core/scene/scene.h"

#include <span>

namespace camelback {

class Random;

/// The copy of a mesh at `pose`: its X goes to the front, its Y up and its Z to the right.
Instance instanceAt(const Pose& pose, const Vec3& scale = Vec3(1.0), Colour tint = {});

/// Upright at `position`, facing along `heading`.
Pose standingAt(const Vec3& position, double heading);

/// Where a point of a mesh lies in one of its copies.
Vec3 placed(const Instance& instance, const glm::vec3& point);

/// `colour` made darker or, with a `factor` above 1, lighter.
Colour shaded(Colour colour, double factor);

/// One of `palette`, at random.
Colour anyColourOf(std::span<const Colour> palette, Random& random);

/// Adds `model` with `mesh` as its mesh, unless there would be nothing to draw.
void addModel(Scene& scene, Model model, Mesh mesh);

/// Adds matt decoration for the park, coloured by its vertices and tints.
void addParkModel(Scene& scene, const std::string& name, std::vector<Instance> copies, Mesh mesh);

void append(Scene& scene, const Scene& more);

/// Of all copies together.
std::size_t triangleCount(const Model& model);

} // namespace camelback
