#include "core/math/quintic_fit.h"

#include "core/math/error.h"

#include <Eigen/SparseCholesky>

namespace camelback {
namespace {

/// The banded normal equations for the change of a run of nodes.
class NodeEquations {
public:
    NodeEquations(std::span<const Vec3> nodes, NodeRun free)
        : m_nodes(nodes), m_free(free), m_band(free.count), m_pull(free.count) {}

    /// Asks, with that weight, for the weighted sum of the span's nodes to be `target`.
    void add(const QuinticSpan& span, const QuinticWeights& weights, const Vec3& target,
             double weight) {
        const Vec3 miss = target - weigh(m_nodes, span, weights);
        std::array<std::size_t, QuinticLayout::order> unknowns{};
        std::ranges::transform(span.nodes, unknowns.begin(),
                               [this](std::size_t node) { return unknownOf(node); });
        for (std::size_t j = 0; j < unknowns.size(); ++j) {
            if (unknowns[j] >= m_free.count) {
                continue;
            }
            m_pull[unknowns[j]] += miss * (weight * weights[j]);
            for (std::size_t k = j; k < unknowns.size(); ++k) {
                if (unknowns[k] < m_free.count) {
                    m_band[unknowns[j]][k - j] += weight * weights[j] * weights[k];
                }
            }
        }
    }

    /// The change of each free node.
    Eigen::MatrixX3d solve() const {
        const auto size = static_cast<Eigen::Index>(m_free.count);
        Eigen::MatrixX3d pull(size, 3);
        std::vector<Eigen::Triplet<double>> entries;
        entries.reserve(m_free.count * QuinticLayout::order);
        for (std::size_t i = 0; i < m_free.count; ++i) {
            pull.row(static_cast<Eigen::Index>(i)) << m_pull[i].x, m_pull[i].y, m_pull[i].z;
            for (std::size_t offset = 0; offset < QuinticLayout::order; ++offset) {
                const std::size_t j = (i + offset) % m_nodes.size();
                if (j < m_free.count) {
                    entries.emplace_back(std::min(i, j), std::max(i, j), m_band[i][offset]);
                }
            }
        }
        Eigen::SparseMatrix<double> matrix(size, size);
        matrix.setFromTriplets(entries.begin(), entries.end());
        // In their own order the nodes give a band, so no reordering can do better.
        const Eigen::SimplicialLLT<Eigen::SparseMatrix<double>, Eigen::Upper,
                                   Eigen::NaturalOrdering<int>>
            solver(matrix);
        if (solver.info() != Eigen::Success) {
            throw Error("there are too few distinct points to fit a curve to");
        }
        return solver.solve(pull);
    }

private:
    std::size_t unknownOf(std::size_t node) const {
        return node >= m_free.first ? node - m_free.first : node + m_nodes.size() - m_free.first;
    }

    std::span<const Vec3> m_nodes;
    NodeRun m_free;
    std::vector<QuinticWeights> m_band; ///< Each unknown against itself and the five after it.
    std::vector<Vec3> m_pull;
};

void penaliseRoughness(NodeEquations& equations, const QuinticLayout& layout, double smoothing) {
    constexpr QuinticWeights fourthDifference{1.0, -4.0, 6.0, -4.0, 1.0, 0.0};
    constexpr QuinticWeights lastFourthDifference{0.0, 1.0, -4.0, 6.0, -4.0, 1.0};
    for (std::size_t span = 0; span < layout.spanCount(); ++span) {
        equations.add(spanAt(layout, static_cast<double>(span)), fourthDifference, {}, smoothing);
    }
    if (!layout.closed) {
        equations.add(spanAt(layout, static_cast<double>(layout.spanCount())), lastFourthDifference,
                      {}, smoothing);
    }
}

} // namespace

NodeRun nodesWithin(const QuinticLayout& layout, Range parameters) {
    const auto count = static_cast<double>(layout.nodeCount);
    double first = std::ceil(parameters.from - layout.parameterOf(0));
    double last = std::floor(parameters.to - layout.parameterOf(0));
    if (!layout.closed) {
        first = std::max(first, 0.0);
        last = std::min(last, count - 1.0);
    }
    return {static_cast<std::size_t>(wrap(first, count)),
            static_cast<std::size_t>(std::clamp(last - first + 1.0, 0.0, count))};
}

double smoothingPenalty(double wavelength, double nodeSpacing) {
    // A fourth difference multiplies a wave by (2 sin(pi spacing / wavelength))^4.
    return std::pow(wavelength / (2.0 * pi * nodeSpacing), 8.0);
}

std::vector<Vec3> fitQuintic(const QuinticLayout& layout, std::span<const FitSample> samples,
                             double smoothing) {
    if (samples.empty()) {
        throw Error("there are no points to fit a curve to");
    }
    // Starting on the data keeps precision when it lies far from the origin.
    std::vector<Vec3> nodes(layout.nodeCount, samples.front().value);
    refitQuintic(nodes, layout.closed, {0, layout.nodeCount}, samples, smoothing);
    return nodes;
}

void refitQuintic(std::vector<Vec3>& nodes, bool closed, NodeRun free,
                  std::span<const FitSample> samples, double smoothing) {
    const QuinticLayout layout{nodes.size(), closed};
    NodeEquations equations(nodes, free);
    for (const FitSample& sample : samples) {
        const QuinticSpan span = spanAt(layout, sample.u);
        equations.add(span, valueWeights(span.t), sample.value, sample.weight);
    }
    penaliseRoughness(equations, layout, smoothing);

    const Eigen::MatrixX3d change = equations.solve();
    if (!change.allFinite()) {
        throw Error("the points to fit a curve to are not finite");
    }
    for (Eigen::Index i = 0; i < change.rows(); ++i) {
        nodes[(free.first + static_cast<std::size_t>(i)) % nodes.size()] +=
            Vec3{change(i, 0), change(i, 1), change(i, 2)};
    }
}

} // namespace camelback
