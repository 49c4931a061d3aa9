#include "core/structure/catalogue.h"

#include "core/math/error.h"
#include "core/math/scalar.h"

#include <charconv>
#include <optional>
#include <sstream>

namespace camelback {
namespace {

constexpr Range tubeDiametersMm{50.0, 3000.0};
constexpr Range catalogueWallsMm{2.0, 60.0};
/// Diameter over wall. A thinner wall would buckle on its own, which is not checked.
constexpr Range tubeSlenderness{4.0, 90.0};
constexpr Range standardSlenderness{10.0, 66.0};
constexpr std::size_t mostCatalogueSizes = 500;

std::optional<double> wholeNumberIn(const std::string& word) {
    double value = 0.0;
    const auto [end, fault] = std::from_chars(word.data(), word.data() + word.size(), value);
    return fault == std::errc() && end == word.data() + word.size() ? std::optional(value)
                                                                    : std::nullopt;
}

/// Returns whether the words made sense.
bool addSize(SteelCatalogue& catalogue, const std::vector<std::string>& words) {
    const std::optional<double> first = words.size() > 1 ? wholeNumberIn(words[1]) : std::nullopt;
    const std::optional<double> last = wholeNumberIn(words.back());
    if (first && words.size() == 2 && words[0] == "spine") {
        catalogue.spineWallsMm.push_back(*first);
        return true;
    }
    if (first && last && words.size() == 4 && words[0] == "tube" && words[2] == "x") {
        catalogue.tubes.push_back({*first, *last});
        return true;
    }
    return false;
}

} // namespace

const SteelCatalogue& standardCatalogue() {
    static const SteelCatalogue standard = [] {
        SteelCatalogue catalogue{
            .spineWallsMm = {8.0, 10.0, 12.0, 15.0, 20.0, 25.0, 30.0, 40.0, 50.0, 60.0}};
        for (const double diameter : {168.3, 219.1, 273.0, 323.9, 406.4, 508.0, 610.0, 711.0, 813.0,
                                      914.0, 1016.0, 1219.0, 1422.0}) {
            for (const double wall : {8.0, 10.0, 12.5, 16.0, 20.0, 25.0, 32.0, 40.0, 50.0}) {
                if (standardSlenderness.contains(diameter / wall)) {
                    catalogue.tubes.push_back({diameter, wall});
                }
            }
        }
        return catalogue;
    }();
    return standard;
}

void validate(const SteelCatalogue& catalogue) {
    for (const std::size_t count : {catalogue.tubes.size(), catalogue.spineWallsMm.size()}) {
        if (count == 0 || count > mostCatalogueSizes) {
            throw Error("the catalogue needs from 1 to {0} tubes, and from 1 to {0} spine walls",
                        mostCatalogueSizes);
        }
    }
    for (const TubeSize& tube : catalogue.tubes) {
        if (!tubeDiametersMm.contains(tube.diameterMm) ||
            !tubeSlenderness.contains(tube.diameterMm / tube.wallMm)) {
            throw Error(
                "the tube {} must be from {} to {} mm across, and from {} to {} times its wall",
                titleOf(tube), tubeDiametersMm.from, tubeDiametersMm.to, tubeSlenderness.from,
                tubeSlenderness.to);
        }
    }
    for (const double wall : catalogue.spineWallsMm) {
        if (!catalogueWallsMm.contains(wall)) {
            throw Error("the spine wall {} must be from {} to {} mm", wall, catalogueWallsMm.from,
                        catalogueWallsMm.to);
        }
    }
}

std::string catalogueText(const SteelCatalogue& catalogue) {
    std::string text;
    for (const double wall : catalogue.spineWallsMm) {
        text += fmt::format("spine {}\n", wall);
    }
    for (const TubeSize& tube : catalogue.tubes) {
        text += fmt::format("tube {} x {}\n", tube.diameterMm, tube.wallMm);
    }
    return text;
}

SteelCatalogue catalogueFromText(std::string_view text) {
    SteelCatalogue catalogue;
    std::istringstream lines{std::string(text)};
    std::string line;
    for (int number = 1; std::getline(lines, line); ++number) {
        std::istringstream stream(line);
        std::vector<std::string> words;
        for (std::string word; stream >> word;) {
            words.push_back(word);
        }
        if (!words.empty() && !addSize(catalogue, words)) {
            throw Error(R"(line {} must be like "tube 508 x 12.5" or "spine 16")", number);
        }
    }
    validate(catalogue);
    return catalogue;
}

std::string titleOf(const TubeSize& tube) {
    return fmt::format("{:g} × {:g}", tube.diameterMm, tube.wallMm);
}

} // namespace camelback
