#include "core/math/error.h"
#include "core/math/frame.h"
#include "core/structure/frame/beam_sections.h"
#include "core/structure/frame/member_use.h"

#include <gtest/gtest.h>

namespace camelback {
namespace {

constexpr double steelModulus = 210e9;
constexpr double tipLoad = 1e4;

/// Straight members through `corners`, each of `pieces` beams, anchored at the first.
FrameModel chainThrough(const std::vector<Vec3>& corners, const BeamSection& section,
                        int pieces = 1) {
    FrameModel model{.nodes = {corners.front()},
                     .sections = {section},
                     .anchors = {0},
                     .youngsModulus = steelModulus};
    for (std::size_t end = 1; end < corners.size(); ++end) {
        for (int piece = 1; piece <= pieces; ++piece) {
            model.beams.push_back({model.nodes.size() - 1, model.nodes.size(), 0,
                                   frameFacing(corners[end] - corners[end - 1]).up});
            model.nodes.push_back(mix(corners[end - 1], corners[end], 1.0 * piece / pieces));
        }
    }
    return model;
}

TEST(BeamSections, MatchThePublishedTables) {
    const BeamSection tube = tubeSection({508.0, 12.5});
    EXPECT_NEAR(tube.area, 195e-4, 0.5e-4);
    EXPECT_NEAR(tube.inertia.y, 59755e-8, 1e-8);
    EXPECT_NEAR(tube.modulus, 2353e-6, 1e-6);
    const BeamSection box = boxSection({0.2, 0.4}, 0.01);
    EXPECT_NEAR(box.inertia.y, (0.2 * std::pow(0.4, 3) - 0.18 * std::pow(0.38, 3)) / 12.0, 1e-12);
    EXPECT_NEAR(box.torsionConstant, 4.0 * square(0.19 * 0.39) * 0.01 / 1.16, 1e-12);
}

TEST(FrameSolving, ASlantingCantileverBendsStretchesAndTwistsAsTheClosedFormsSay) {
    const BeamSection box = boxSection({0.2, 0.4}, 0.01);
    const Frame axes = frameFacing({1.0, 2.0, 2.0});
    const double span = 6.0;
    const FrameModel model = chainThrough({{}, span * axes.front}, box, 3);
    const FrameSolver solver(model);
    const auto tipMove = [&](const Vec3& direction) {
        return dot(solver.solve({{3, {tipLoad * direction}}}).movements[3], direction);
    };
    EXPECT_NEAR(tipMove(axes.up),
                tipLoad * std::pow(span, 3) / (3.0 * steelModulus * box.inertia.y), 1e-10);
    EXPECT_NEAR(tipMove(axes.right()),
                tipLoad * std::pow(span, 3) / (3.0 * steelModulus * box.inertia.x), 1e-10);
    EXPECT_NEAR(tipMove(axes.front), tipLoad * span / (steelModulus * box.area), 1e-12);

    const FrameResponse twisted = solver.solve({{3, {{}, tipLoad * axes.front}}});
    EXPECT_NEAR(dot(twisted.turns[3], axes.front),
                tipLoad * span / (model.shearModulus() * box.torsionConstant), 1e-10);
    EXPECT_NEAR(twisted.beams[0].torque, tipLoad, 1e-4);
    EXPECT_NEAR(std::abs(solver.solve({{3, {tipLoad * axes.up}}}).beams[0].bending[0].y),
                tipLoad * span, 1e-4);
}

TEST(FrameSolving, APortalSwaysAsTheClosedFormSays) {
    BeamSection section = tubeSection({300.0, 10.0});
    section.area *= 1e4; // The closed form leaves out stretching.
    const double height = 5.0;
    const double width = 8.0;
    FrameModel model =
        chainThrough({{}, {0.0, height, 0.0}, {width, height, 0.0}, {width, 0.0, 0.0}}, section);
    model.anchors.push_back(3);
    const FrameResponse response = FrameSolver(model).solve({{1, {{tipLoad, 0.0, 0.0}}}});
    const double k = height / width;
    const double sway = tipLoad * std::pow(height, 3) / (12.0 * steelModulus * section.inertia.y) *
                        (3.0 * k + 2.0) / (6.0 * k + 1.0);
    EXPECT_NEAR(response.movements[1].x, sway, 1e-4 * sway);
    EXPECT_NEAR(response.anchorLoads[0].force.y,
                3.0 * tipLoad * height * k / (width * (6.0 * k + 1.0)), 1.0);
    EXPECT_NEAR(length(response.anchorLoads[0].moment),
                0.5 * tipLoad * height * (3.0 * k + 1.0) / (6.0 * k + 1.0), 1.0);
}

TEST(FrameSolving, AMastBucklesAtEulersLoad) {
    const BeamSection tube = tubeSection({300.0, 10.0});
    const double height = 20.0;
    const FrameModel model = chainThrough({{}, height * worldUp}, tube, 4);
    const double euler = square(pi / (2.0 * height)) * steelModulus * tube.inertia.y;
    const FrameSolver solver(model);
    EXPECT_NEAR(solver.bucklingFactor({{4, {-tipLoad * worldUp}}}, 1000.0) * tipLoad, euler,
                0.003 * euler);
    EXPECT_EQ(solver.bucklingFactor({{4, {tipLoad * worldUp}}}, 1000.0), 1000.0);
}

TEST(FrameSolving, RefusesAFrameThatNothingHolds) {
    FrameModel model = chainThrough({{}, worldUp}, tubeSection({300.0, 10.0}));
    model.anchors.clear();
    EXPECT_THROW(FrameSolver{model}, Error);
}

TEST(MemberUses, OfAMastFollowFromItsLoadsAndTheFactors) {
    const BeamSection tube = tubeSection({508.0, 12.5});
    const FrameModel model = chainThrough({{}, 10.0 * worldUp}, tube);
    const StructureSettings settings;
    const Vec3 push{tipLoad, 0.0, 0.0};
    const FrameLoads loads{.storm = {{{{1, {4.0 * push}}}, {{1, {{0.0, 0.0, 4.0 * tipLoad}}}}}}};
    const FrameEnvelopes envelopes = envelopesOf(
        model, loads, std::vector<LoadCase>{{{1, {push}}}, {{1, {-0.5 * push}}}}, settings);
    const MemberUse use = useOf(tube, envelopes.beams, 20.0, settings);
    const double stress = 10.0 * tipLoad / tube.modulus;
    EXPECT_NEAR(use.fatigue, 1.5 * 1.2 * 1.2 * stress / (settings.fatigueRangeMpa * 1e6), 1e-6);
    // A wind from any side is rated at an octagon's corner, which is 8 % too much.
    EXPECT_NEAR(use.stress, 1.35 * 4.0 * stress / (355e6 / 1.1) / std::cos(pi / 8.0), 1e-6);
    EXPECT_NEAR(envelopes.anchors[0].mostShear, 4.0 * tipLoad, 1e-3);
}

TEST(MemberUses, OfAStrutFollowEurocodesCurveC) {
    const BeamSection tube = tubeSection({508.0, 12.5});
    const StructureSettings settings{.materialFactor = 1.0};
    const double squash = 355e6 * tube.area;
    const double slendernessOfOne = pi * std::sqrt(steelModulus * tube.inertia.y / squash);
    EXPECT_NEAR(useOf(tube, std::array{BeamDemand{.compression = 0.5399 * squash}},
                      slendernessOfOne, settings)
                    .buckling,
                1.0, 1e-3);
}

} // namespace
} // namespace camelback
