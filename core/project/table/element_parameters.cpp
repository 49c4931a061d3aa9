#include "core/generate/element_plan.h"
#include "core/project/table/section.h"

#include <fmt/core.h>

namespace camelback {
namespace {

constexpr std::string_view elementsHeading = "Elements";
constexpr double mostElementsAsked = 40;

ParameterValue elementOrderOf(const Settings& settings) {
    ChoiceList list;
    for (const ElementKind kind : settings.layout.elements.order) {
        list.items.push_back({indexOf(kind)});
    }
    return list;
}

void storeElementOrder(Settings& settings, const ParameterValue& value) {
    std::vector<ElementKind>& order = settings.layout.elements.order;
    order.clear();
    for (const Choice item : std::get<ChoiceList>(value).items) {
        order.push_back(namedElementKinds[item.index].value);
    }
}

void raiseInversionsToOrder(Settings& settings, const Settings& /*before*/) {
    LayoutSettings& layout = settings.layout;
    const int needed = inversionsIn(layout.elements.order);
    const int most = static_cast<int>(parameterByKey("inversions").info.hard.to);
    layout.inversions = std::max(layout.inversions, std::min(needed, most));
}

void addElementOrderRow(ParameterTable& table) {
    ParameterInfo info{.key = "elements",
                       .label = "Element order",
                       .hard = {0, mostElementsAsked},
                       .help =
                           "Kinds of element that the ride must have, in this order. The "
                           "generator fills in between, and Inversions rises to what they need."};
    for (const ElementKindInfo& kind : namedElementKinds) {
        info.choices.push_back(kind.name);
    }
    table.push_back({std::move(info), Panel::Layout, elementsHeading, elementOrderOf,
                     storeElementOrder, raiseInversionsToOrder, Turn::Late});
}

/// The table's rows only view their text.
std::string_view likingKeyOf(ElementKind kind) {
    static const auto keys = [] {
        std::array<std::string, elementKinds.size()> all;
        for (const ElementKindInfo& each : elementKinds) {
            all[indexOf(each.value)] = fmt::format("element.{}", each.name);
        }
        return all;
    }();
    return keys[indexOf(kind)];
}

void addLikingRow(ParameterTable& table, ElementKind kind) {
    ParameterInfo info{.key = likingKeyOf(kind),
                       .label = infoOf(kind).title,
                       .help = "How readily the generator fills in with this kind of element."};
    for (const Named<Liking>& liking : likingNames) {
        info.choices.push_back(liking.name);
    }
    table.push_back({std::move(info), Panel::Layout, likingsHeading,
                     [kind](const Settings& settings) {
                         const Liking liking = settings.layout.elements.likingFor(kind);
                         return ParameterValue(Choice{static_cast<std::size_t>(liking)});
                     },
                     [kind](Settings& settings, const ParameterValue& value) {
                         settings.layout.elements.likingFor(kind) =
                             static_cast<Liking>(std::get<Choice>(value).index);
                     }});
}

} // namespace

void addElementParameters(ParameterTable& table) {
    addElementOrderRow(table);
    Section wishes(table, Panel::Layout, elementsHeading,
                   [](auto& settings) -> auto& { return settings.layout.elements; });
    wishes.add(
        &ElementWishes::hillRuns,
        {"hill_runs",
         "Runs of hills",
         Unit::None,
         {0, 1},
         {0, 1},
         "The liking for airtime hills one after another: 0 avoids them, and 1 seeks them."});
    for (const ElementKindInfo& kind : namedElementKinds) {
        if (kind.value != ElementKind::FirstDrop) {
            addLikingRow(table, kind.value);
        }
    }
}

} // namespace camelback
