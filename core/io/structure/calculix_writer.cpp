#include "core/io/structure/calculix_writer.h"

#include "core/structure/still_loads.h"

#include <fmt/core.h>

#include <map>
#include <set>

namespace camelback {
namespace {

constexpr std::string_view calculixPreamble =
    R"(** Track and supports as a space frame. Newtons and metres; Y is up.
** {}
** U1 beams are made Euler-Bernoulli beams by a very large shear coefficient.
** Each member is two of them, one for each plane of bending, as CalculiX 2.20 gets a U1 beam's
** second plane wrong.
** A U1 beam takes I11 + I22 as its torsion constant, which is true of tubes only.
** Beside each track beam lies a TWIST beam that takes the excess off and does nothing else.
** U1 beams report no true reactions, so each footer stands on three stiff springs.
** Loads have no factors.
)";

constexpr double noShearCoefficient = 1e6;
/// Gives a shear modulus 5,000 times Young's, so that a beam can be all twist and no bending.
constexpr double twistPoisson = -0.9999;
constexpr double twistArea = 1e-9;
constexpr double footerSpring = 1e14;

class CalculixDeck {
public:
    explicit CalculixDeck(const SteelFrame& frame) : m_frame(frame), m_model(frame.model) {
        m_text = fmt::format(calculixPreamble, conceptEstimateNotice);
        addNodes();
        addLine("*USER ELEMENT, TYPE=U1, NODES=2, INTEGRATION POINTS=2, MAXDOF=6");
        addLine("*MATERIAL, NAME=STEEL\n*ELASTIC\n{:.6e}, {}", m_model.youngsModulus, steelPoisson);
        addLine("*MATERIAL, NAME=TWIST\n*ELASTIC\n{:.6e}, {}", m_model.youngsModulus, twistPoisson);
        for (const Beam& beam : m_model.beams) {
            addBeam(beam);
        }
        addFooters();
    }

    void addStep(std::string_view title, const LoadCase& loads) {
        std::map<std::pair<std::size_t, int>, double> sums;
        for (const auto& [node, wrench] : loads) {
            for (int axis = 0; axis < 3; ++axis) {
                sums[{node + 1, axis + 1}] += wrench.force[axis];
                sums[{node + 1, axis + 4}] += wrench.moment[axis];
            }
        }
        addLine("** {}\n*STEP\n*STATIC\n*CLOAD, OP=NEW", title);
        for (const auto& [place, load] : sums) {
            if (load != 0.0) {
                addLine("{}, {}, {:.8e}", place.first, place.second, load);
            }
        }
        addLine("*NODE PRINT, NSET=TRACK\nU\n*NODE PRINT, NSET=FOOTERS\nRF\n*END STEP");
    }

    std::string take() && { return std::move(m_text); }

private:
    template <typename... Args>
    void addLine(fmt::format_string<Args...> format, Args&&... args) {
        m_text.append(fmt::format(format, std::forward<Args>(args)...)) += '\n';
    }

    std::size_t groundNode(std::size_t anchor) const { return m_model.nodes.size() + anchor + 1; }

    void addNodes() {
        const auto addNode = [&](std::size_t number, const Vec3& place) {
            addLine("{}, {:.10f}, {:.10f}, {:.10f}", number, place.x, place.y, place.z);
        };
        addLine("*NODE, NSET=FRAME");
        for (std::size_t node = 0; node < m_model.nodes.size(); ++node) {
            addNode(node + 1, m_model.nodes[node]);
        }
        addLine("*NODE, NSET=FOOTERS");
        for (std::size_t anchor = 0; anchor < m_model.anchors.size(); ++anchor) {
            addNode(groundNode(anchor), m_model.nodes[m_model.anchors[anchor]]);
        }
        std::set<std::size_t> track;
        for (const TrackNode& each : m_frame.track) {
            track.insert(each.node + 1);
        }
        addLine("*NSET, NSET=TRACK");
        for (const std::size_t node : track) {
            addLine("{},", node);
        }
    }

    /// One that bends towards `normal` only. Each has its own normal, and so its own set.
    void addElement(const Beam& beam, std::string_view material, double area, double inertia,
                    const Vec3& normal) {
        ++m_elements;
        addLine("*ELEMENT, TYPE=U1, ELSET=E{0}\n{0}, {1}, {2}", m_elements, beam.from + 1,
                beam.to + 1);
        addLine("*BEAM SECTION, ELSET=E{}, MATERIAL={}, SECTION=GENERAL", m_elements, material);
        addLine("{:.8e}, {:.8e}, 0., 0., {:.1e}", area, inertia, noShearCoefficient);
        addLine("{:.12f}, {:.12f}, {:.12f}", normal.x, normal.y, normal.z);
    }

    void addBeam(const Beam& beam) {
        const BeamSection& section = m_model.sections[beam.section];
        const Vec3 right =
            normalize(cross(m_model.nodes[beam.to] - m_model.nodes[beam.from], beam.up));
        addElement(beam, "STEEL", 0.5 * section.area, section.inertia.y, beam.up);
        addElement(beam, "STEEL", 0.5 * section.area, section.inertia.x, right);
        if (!m_frame.parts[beam.section].place) {
            const double lacking = section.torsionConstant - section.inertia.x - section.inertia.y;
            addElement(beam, "TWIST", twistArea,
                       lacking * (1.0 + twistPoisson) / (1.0 + steelPoisson), beam.up);
        }
    }

    void addFooters() {
        for (int axis = 1; axis <= 3; ++axis) {
            addLine("*ELEMENT, TYPE=SPRING2, ELSET=SPRINGS{}", axis);
            for (std::size_t anchor = 0; anchor < m_model.anchors.size(); ++anchor) {
                addLine("{}, {}, {}", ++m_elements, m_model.anchors[anchor] + 1,
                        groundNode(anchor));
            }
            addLine("*SPRING, ELSET=SPRINGS{0}\n{0}, {0}\n{1:.1e}", axis, footerSpring);
        }
        addLine("*BOUNDARY\nFOOTERS, 1, 3");
        for (const std::size_t node : m_model.anchors) {
            addLine("{}, 4, 6", node + 1);
        }
    }

    const SteelFrame& m_frame;
    const FrameModel& m_model;
    std::string m_text;
    std::size_t m_elements = 0;
};

} // namespace

std::string calculixText(const FrameAnalysis& analysis, const StructureSettings& settings) {
    const FrameLoads loads = stillLoadsOf(analysis.frame, settings);
    CalculixDeck deck(analysis.frame);
    deck.addStep("Own weight", loads.dead);
    deck.addStep("The full train, where it deflects the track most",
                 loadCaseOf(analysis.frame, analysis.deflectingTrain));
    deck.addStep("A storm along X", loads.storm[0]);
    deck.addStep("A storm along Z", loads.storm[1]);
    return std::move(deck).take();
}

} // namespace camelback
