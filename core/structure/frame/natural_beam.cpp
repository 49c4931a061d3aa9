#include "core/structure/frame/natural_beam.h"

namespace camelback {
namespace {

Eigen::RowVector3d rowOf(const Vec3& vector) {
    return {vector.x, vector.y, vector.z};
}

/// Over the turns of both ends: `own` on the diagonal, and `other` off it.
Eigen::Matrix2d endPair(double own, double other) {
    return (Eigen::Matrix2d() << own, other, other, own).finished();
}

} // namespace

NaturalBeam naturalBeam(const FrameModel& model, const Beam& beam) {
    const double span = model.lengthOf(beam);
    const Vec3 axis = (model.nodes[beam.to] - model.nodes[beam.from]) / span;
    const Eigen::RowVector3d x = rowOf(axis);
    const Eigen::RowVector3d y = rowOf(beam.up);
    const Eigen::RowVector3d z = rowOf(cross(axis, beam.up));
    const Eigen::RowVector3d none = Eigen::RowVector3d::Zero();
    NaturalBeam natural;
    natural.deformations.row(0) << -x, none, x, none;
    natural.deformations.row(1) << none, -x, none, x;
    natural.deformations.row(2) << -z / span, y, z / span, none;
    natural.deformations.row(3) << -z / span, none, z / span, y;
    natural.deformations.row(4) << y / span, z, -y / span, none;
    natural.deformations.row(5) << y / span, none, -y / span, z;

    const BeamSection& section = model.sections[beam.section];
    const double perLength = model.youngsModulus / span;
    Eigen::Matrix<double, freedoms, freedoms> stiffness = decltype(stiffness)::Zero();
    stiffness(0, 0) = perLength * section.area;
    stiffness(1, 1) = model.shearModulus() * section.torsionConstant / span;
    stiffness.block<2, 2>(2, 2) = perLength * section.inertia.x * endPair(4.0, 2.0);
    stiffness.block<2, 2>(4, 4) = perLength * section.inertia.y * endPair(4.0, 2.0);
    natural.forces = stiffness.lazyProduct(natural.deformations);
    return natural;
}

BeamMatrix geometricStiffness(const FrameModel& model, const Beam& beam,
                              const NaturalBeam& natural) {
    const double span = model.lengthOf(beam);
    BeamMatrix matrix = BeamMatrix::Zero();
    for (const int plane : {2, 4}) {
        const Eigen::Matrix<double, 2, 2 * freedoms> turns =
            natural.deformations.middleRows<2>(plane);
        Eigen::Matrix<double, 1, 2 * freedoms> chord = turns.row(0);
        chord.segment<3>(3).setZero();
        const Eigen::Matrix<double, 2, 2 * freedoms> bowing =
            endPair(4.0, -1.0).lazyProduct(turns) / 30.0;
        matrix +=
            span * (chord.transpose().lazyProduct(chord) + turns.transpose().lazyProduct(bowing));
    }
    return matrix;
}

} // namespace camelback
