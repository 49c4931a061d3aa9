#include "core/scene/supports/support_models.h"

#include "core/scene/coaster/track_design.h"
#include "core/scene/materials.h"
#include "core/scene/models.h"

#include <set>

namespace camelback {
namespace {

/// Steel columns are bolted together from lengths that fit on a lorry.
constexpr double columnLength = 11.0;

constexpr double flangeThickness = 0.12;

/// From the origin to x = 1, within a radius of 1.
Mesh unitBar(const Outline& outline, Ends ends) {
    MeshBuilder mesh;
    mesh.addPrism({}, {1.0, 0.0, 0.0}, outline, ends);
    return mesh.take();
}

Mesh unitFooter(int sides) {
    MeshBuilder mesh;
    mesh.addLathe({}, {{1.0, 0.0}, {1.0, 1.0}, {0.0, 1.0}}, sides, Shading::Flat);
    return mesh.take();
}

Instance barAlong(const Capsule& bar, const Vec3& upHint) {
    return instanceAt({bar.from, frameFacing(bar.to - bar.from, upHint)},
                      {distance(bar.from, bar.to), bar.radius, bar.radius});
}

struct SupportInstances {
    std::vector<Instance> columns;
    std::vector<Instance> braces;
    std::vector<Instance> flanges;
    std::vector<Instance> footers;
    std::set<std::pair<double, double>> footerPlaces; ///< To draw a shared footer once.
};

void addFlanges(std::vector<Instance>& flanges, const Member& member) {
    const Capsule& tube = member.shape;
    const double span = distance(tube.from, tube.to);
    const Vec3 direction = (tube.to - tube.from) / span;
    const auto flangeAt = [&](double along) {
        const Vec3 start = tube.from + along * direction;
        flanges.push_back(barAlong(
            {start, start + flangeThickness * direction, flangeWidening * tube.radius}, worldUp));
    };
    if (member.role == MemberRole::Connector) {
        flangeAt(0.55 * span);
    } else if (member.role == MemberRole::Column && span > 1.0) {
        const int lengths = static_cast<int>(std::ceil(span / columnLength));
        for (int joint = 0; joint < lengths; ++joint) {
            flangeAt(0.5 * tube.radius + span * joint / lengths);
        }
    }
}

void addInstances(SupportInstances& instances, const Support& support, Construction construction) {
    // Upright timbers are turned to face along their ledger.
    const Capsule& connector = support.members.front().shape;
    const Vec3 facing =
        1e-3 * unitOr(atHeight(inPlan(connector.to - connector.from), 0.0), {1.0, 0.0, 0.0});
    for (const Member& member : support.members) {
        Capsule bar = member.shape;
        if (member.role == MemberRole::Column) {
            // Running on a little closes the joint with whatever it meets at an angle.
            const Vec3 runOn = 0.5 * bar.radius * normalize(bar.to - bar.from);
            bar = {bar.from - runOn, bar.to + runOn, bar.radius};
        }
        (member.role == MemberRole::Brace ? instances.braces : instances.columns)
            .push_back(barAlong(bar, worldUp + facing));
        if (construction == Construction::Steel) {
            addFlanges(instances.flanges, member);
        }
    }
    for (const Footer& footer : support.footers) {
        if (!instances.footerPlaces.emplace(footer.centre.x, footer.centre.y).second) {
            continue;
        }
        instances.footers.push_back(
            instanceAt(standingAt(atHeight(footer.centre, footer.heights.from), headingOf(facing)),
                       {footer.radius, footer.heights.size(), footer.radius}));
    }
}

} // namespace

Scene buildSupportModels(std::span<const Support> supports, const StyleSettings& style) {
    const TrackDesign design = designOf(style);
    const bool wooden = design.isTimber();
    SupportInstances instances;
    for (const Support& support : supports) {
        addInstances(instances, support, design.construction);
    }
    const Material material = wooden ? timber("supports", style.timberColour)
                                     : paintedSteel("supports", style.supportColour);
    // A wooden coaster has too many boards for performance mode.
    const Detail smallParts = wooden ? Detail::Decoration : Detail::Essential;

    Scene scene;
    const auto add = [&](std::string name, Detail detail, const Material& finish,
                         std::vector<Instance>& copies, Mesh mesh) {
        addModel(scene,
                 {.name = std::move(name),
                  .part = Part::Supports,
                  .detail = detail,
                  .material = finish,
                  .instances = std::move(copies)},
                 std::move(mesh));
    };
    add("columns", Detail::Essential, material, instances.columns,
        wooden ? unitBar(rectangleOutline(postSides), Ends::Open)
               : unitBar(circleOutline(1.0, 8), Ends::Capped));
    add("bracing", smallParts, material, instances.braces,
        unitBar(wooden ? rectangleOutline(boardSides) : circleOutline(1.0, 6), Ends::Open));
    add("flanges", Detail::Decoration, material, instances.flanges,
        unitBar(circleOutline(1.0, 8), Ends::Capped));
    add("footers", Detail::Decoration, matt("concrete", concreteGrey), instances.footers,
        unitFooter(wooden ? 4 : 8));
    return scene;
}

} // namespace camelback
