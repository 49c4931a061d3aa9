#include "core/structure/frame/frame_solver.h"

#include "core/math/error.h"
#include "core/structure/frame/natural_beam.h"

#include <Eigen/SparseCholesky>

namespace camelback {
namespace {

/// Load cases that are solved side by side, which shares the cost of reading the factor.
constexpr int lanes = 8;

using SparseMatrix = Eigen::SparseMatrix<double>;
using Cholesky = Eigen::SimplicialLDLT<SparseMatrix>;
/// A row for each freedom, and a column for each load case.
using CaseBatch = Eigen::Matrix<double, Eigen::Dynamic, lanes, Eigen::RowMajor>;
template <int Rows>
using CaseRows = Eigen::Matrix<double, Rows, lanes, Eigen::RowMajor>;

bool isStable(const Cholesky& factor) {
    return factor.info() == Eigen::Success && (factor.vectorD().array() > 0.0).all();
}

template <typename Rows>
Vec3 vectorIn(const Rows& rows, Eigen::Index first, int lane) {
    return {rows(first, lane), rows(first + 1, lane), rows(first + 2, lane)};
}

} // namespace

class FrameSolver::Factored {
public:
    explicit Factored(const FrameModel& model)
        : m_model(model), m_anchorAt(model.nodes.size(), -1) {
        for (std::size_t anchor = 0; anchor < model.anchors.size(); ++anchor) {
            m_anchorAt[model.anchors[anchor]] = static_cast<int>(anchor);
        }
        m_beams.reserve(model.beams.size());
        for (const Beam& beam : model.beams) {
            m_beams.push_back(naturalBeam(model, beam));
        }
        m_stiffness = assembled(
            [&](std::size_t beam) -> BeamMatrix {
                return m_beams[beam].deformations.transpose().lazyProduct(m_beams[beam].forces);
            },
            1.0);
        m_factor.compute(m_stiffness);
        if (model.anchors.empty() || !isStable(m_factor)) {
            throw Error("part of the structure is held by nothing");
        }
    }

    /// `responses` has room for as many as there are cases, at most `lanes`.
    void solve(std::span<const LoadCase> cases, std::span<FrameResponse> responses) const {
        CaseBatch batch = CaseBatch::Zero(m_stiffness.rows(), lanes);
        for (std::size_t lane = 0; lane < cases.size(); ++lane) {
            responses[lane].movements.resize(m_model.nodes.size());
            responses[lane].turns.resize(m_model.nodes.size());
            responses[lane].beams.resize(m_beams.size());
            responses[lane].anchorLoads.assign(m_model.anchors.size(), {});
            apply(cases[lane], batch, static_cast<int>(lane), responses[lane]);
        }
        substitute(batch);
        for (std::size_t node = 0; node < m_model.nodes.size(); ++node) {
            for (std::size_t lane = 0; lane < cases.size(); ++lane) {
                for (int axis = 0; axis < 3; ++axis) {
                    responses[lane].movements[node][axis] =
                        batch(rowFor(node, axis), static_cast<int>(lane));
                    responses[lane].turns[node][axis] =
                        batch(rowFor(node, axis + 3), static_cast<int>(lane));
                }
            }
        }
        for (std::size_t beam = 0; beam < m_beams.size(); ++beam) {
            recover(beam, batch, responses.first(cases.size()));
        }
    }

    /// Halves the range of factors until it has the least that takes the stiffness away.
    double bucklingFactor(const FrameResponse& response, double most) const {
        constexpr double precision = 1.002;
        constexpr double least = 1e-3;
        const SparseMatrix geometric = assembled(
            [&](std::size_t beam) -> BeamMatrix {
                return response.beams[beam].axial *
                       geometricStiffness(m_model, m_model.beams[beam], m_beams[beam]);
            },
            0.0);
        Cholesky factor;
        factor.analyzePattern(m_stiffness);
        const auto standsAt = [&](double multiple) {
            factor.factorize(m_stiffness + multiple * geometric);
            return isStable(factor);
        };
        double stands = standsAt(most) ? most : least;
        for (double falls = most; falls > precision * stands;) {
            const double trial = std::sqrt(stands * falls);
            (standsAt(trial) ? stands : falls) = trial;
        }
        return stands;
    }

private:
    /// The lower triangle. An anchor's freedoms are cut off from the rest, with `held` on the
    /// diagonal.
    template <typename MatrixOf>
    SparseMatrix assembled(MatrixOf matrixOf, double held) const {
        std::vector<Eigen::Triplet<double>> entries;
        entries.reserve(m_beams.size() * freedoms * (2 * freedoms + 1));
        for (std::size_t index = 0; index < m_beams.size(); ++index) {
            addEntries(entries, m_model.beams[index], matrixOf(index));
        }
        for (const std::size_t anchor : m_model.anchors) {
            for (int freedom = 0; freedom < freedoms; ++freedom) {
                const int row = static_cast<int>(anchor) * freedoms + freedom;
                entries.emplace_back(row, row, held);
            }
        }
        const auto size = static_cast<Eigen::Index>(m_model.nodes.size()) * freedoms;
        SparseMatrix matrix(size, size);
        matrix.setFromTriplets(entries.begin(), entries.end());
        return matrix;
    }

    void addEntries(std::vector<Eigen::Triplet<double>>& entries, const Beam& beam,
                    const BeamMatrix& matrix) const {
        std::array<int, BeamMatrix::RowsAtCompileTime> places{};
        for (int freedom = 0; freedom < 2 * freedoms; ++freedom) {
            const std::size_t node = freedom < freedoms ? beam.from : beam.to;
            places[freedom] =
                m_anchorAt[node] >= 0 ? -1 : static_cast<int>(node) * freedoms + freedom % freedoms;
        }
        for (int row = 0; row < 2 * freedoms; ++row) {
            for (int column = 0; column < 2 * freedoms; ++column) {
                if (places[column] >= 0 && places[row] >= places[column]) {
                    entries.emplace_back(places[row], places[column], matrix(row, column));
                }
            }
        }
    }

    /// A batch's rows are in the factor's order.
    Eigen::Index rowFor(std::size_t node, int freedom) const {
        return m_factor.permutationP()
            .indices()[static_cast<Eigen::Index>(node) * freedoms + freedom];
    }

    void apply(const LoadCase& loads, CaseBatch& batch, int lane, FrameResponse& response) const {
        for (const auto& [node, wrench] : loads) {
            if (const int anchor = m_anchorAt[node]; anchor >= 0) {
                response.anchorLoads[anchor].force += wrench.force;
                response.anchorLoads[anchor].moment += wrench.moment;
                continue;
            }
            for (int axis = 0; axis < 3; ++axis) {
                batch(rowFor(node, axis), lane) += wrench.force[axis];
                batch(rowFor(node, axis + 3), lane) += wrench.moment[axis];
            }
        }
    }

    /// Eigen's own substitution goes through the factor once for every column.
    void substitute(CaseBatch& batch) const {
        const SparseMatrix& lower = m_factor.matrixL().nestedExpression();
        for (Eigen::Index column = 0; column < lower.cols(); ++column) {
            const CaseRows<1> known = batch.row(column);
            if ((known.array() != 0.0).any()) {
                for (SparseMatrix::InnerIterator entry(lower, column); entry; ++entry) {
                    batch.row(entry.row()) -= entry.value() * known;
                }
            }
        }
        const Eigen::VectorXd flexibility = m_factor.vectorD().cwiseInverse();
        for (Eigen::Index column = lower.cols() - 1; column >= 0; --column) {
            CaseRows<1> sum = flexibility[column] * batch.row(column);
            for (SparseMatrix::InnerIterator entry(lower, column); entry; ++entry) {
                sum -= entry.value() * batch.row(entry.row());
            }
            batch.row(column) = sum;
        }
    }

    void recover(std::size_t index, const CaseBatch& batch,
                 std::span<FrameResponse> responses) const {
        const Beam& beam = m_model.beams[index];
        CaseRows<2 * freedoms> ends;
        for (int freedom = 0; freedom < freedoms; ++freedom) {
            ends.row(freedom) = batch.row(rowFor(beam.from, freedom));
            ends.row(freedoms + freedom) = batch.row(rowFor(beam.to, freedom));
        }
        const CaseRows<freedoms> forces = m_beams[index].forces.lazyProduct(ends);
        for (int lane = 0; lane < std::ssize(responses); ++lane) {
            responses[lane].beams[index] = {
                forces(0, lane),
                forces(1, lane),
                {Vec2(forces(2, lane), forces(4, lane)), Vec2(forces(3, lane), forces(5, lane))}};
        }
        for (const auto& [node, first] : {std::pair(beam.from, 0), std::pair(beam.to, freedoms)}) {
            if (const int anchor = m_anchorAt[node]; anchor >= 0) {
                const CaseRows<freedoms> held =
                    m_beams[index].deformations.middleCols<freedoms>(first).transpose().lazyProduct(
                        forces);
                for (int lane = 0; lane < std::ssize(responses); ++lane) {
                    responses[lane].anchorLoads[anchor].force -= vectorIn(held, 0, lane);
                    responses[lane].anchorLoads[anchor].moment -= vectorIn(held, 3, lane);
                }
            }
        }
    }

    const FrameModel& m_model;
    std::vector<int> m_anchorAt; ///< For each node; -1 for a free one.
    std::vector<NaturalBeam> m_beams;
    SparseMatrix m_stiffness;
    Cholesky m_factor;
};

FrameSolver::FrameSolver(const FrameModel& model) : m_factored(std::make_unique<Factored>(model)) {}

FrameSolver::~FrameSolver() = default;

FrameResponse FrameSolver::solve(const LoadCase& loads) const {
    FrameResponse response;
    m_factored->solve({&loads, 1}, {&response, 1});
    return response;
}

void FrameSolver::solveEach(std::span<const LoadCase> cases,
                            const std::function<void(const FrameResponse&)>& visit) const {
    std::array<FrameResponse, lanes> responses;
    for (std::size_t first = 0; first < cases.size(); first += lanes) {
        const std::size_t count = std::min(cases.size() - first, responses.size());
        m_factored->solve(cases.subspan(first, count), responses);
        for (std::size_t lane = 0; lane < count; ++lane) {
            visit(responses[lane]);
        }
    }
}

double FrameSolver::bucklingFactor(const LoadCase& loads, double most) const {
    return m_factored->bucklingFactor(solve(loads), most);
}

} // namespace camelback
