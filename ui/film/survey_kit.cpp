#include "ui/film/survey_kit.h"

#include "core/io/audience/questions.h"
#include "core/io/files.h"
#include "core/io/project_file.h"
#include "core/io/text/csv_writer.h"
#include "core/io/utf8_paths.h"
#include "core/math/error.h"
#include "core/math/random.h"
#include "core/project/pipeline.h"
#include "render/viewport.h"
#include "ui/film/draft.h"
#include "ui/film/film.h"
#include "ui/widgets/conversions.h"

#include <numeric>

namespace camelback {
namespace {

constexpr double secondsAfterBrakes = 1.5;

/// Each ride keeps its own ground and train, which its layout depends on.
Project inKitsLook(Project ride, const SurveyKit& kit) {
    ride.settings.style = kit.style;
    ride.settings.park = kit.park;
    ride.settings.light = kit.light;
    ride.settings.park.queueHouse = {};
    ride.theming = {};
    ride.survey.obstacles.clear();
    return ride;
}

/// As the Compare dock numbers them, since answers are joined to rides by name.
std::vector<std::string> distinctNames(const std::vector<Project>& rides) {
    std::vector<std::string> names;
    for (const Project& ride : rides) {
        std::string name = ride.name;
        for (int copy = 2; std::ranges::count(names, name) > 0; ++copy) {
            name = fmt::format("{} ({})", ride.name, copy);
        }
        names.push_back(std::move(name));
    }
    return names;
}

Progress shareOf(const Progress& whole, std::size_t part, std::size_t parts) {
    return {whole.isCancelled, [=](double share) {
                whole.advance((static_cast<double>(part) + share) / static_cast<double>(parts));
            }};
}

void addKeyRow(CsvWriter& key, std::initializer_list<std::string_view> cells) {
    for (const std::string_view cell : cells) {
        key.addText(cell);
    }
    key.endRow();
}

} // namespace

std::vector<Project> loadSurveyRides(const std::vector<std::filesystem::path>& files,
                                     std::vector<std::string>& problems) {
    std::vector<Project> rides;
    for (const std::filesystem::path& file : files) {
        try {
            Project ride = loadProject(file);
            if (!ride.track) {
                throw Error("{} has no track", utf8Of(file));
            }
            if (ride.name.empty()) {
                ride.name = rideNameOfFile(toQString(utf8Of(file))).toStdString();
            }
            rides.push_back(std::move(ride));
        } catch (const Error& error) {
            problems.emplace_back(error.what());
        }
    }
    return rides;
}

std::vector<std::size_t> showingOrder(std::size_t count, int seed) {
    std::vector<std::size_t> order(count);
    std::iota(order.begin(), order.end(), 0);
    Random random(static_cast<std::uint64_t>(seed));
    for (std::size_t left = count; left > 1; --left) {
        std::swap(order[left - 1],
                  order[static_cast<std::size_t>(random.below(static_cast<int>(left)))]);
    }
    return order;
}

Range surveyedSeconds(const Ride& ride) {
    const auto braking = std::find_if(ride.states.rbegin(), ride.states.rend(),
                                      [](const auto& at) { return at.drive == ZoneKind::Brake; });
    if (braking == ride.states.rend()) {
        return {0.0, ride.duration()};
    }
    const double released = static_cast<double>(ride.states.rend() - braking) * rideStep;
    return {0.0, std::min(released + secondsAfterBrakes, ride.duration())};
}

void exportSurveyKit(const SurveyKit& kit, const std::filesystem::path& folder,
                     const Progress& progress) {
    if (kit.rides.empty()) {
        throw Error("a survey kit needs at least one ride");
    }
    Draft draft(folder, Draft::Kind::Folder);
    const std::filesystem::path audience = draft.path() / "audience";
    Draft(audience, Draft::Kind::Folder).publish();
    const std::unique_ptr<Viewport> viewport(Viewport::create());
    viewport->setCameraMode(CameraMode::Seat);

    CsvWriter key;
    addKeyRow(key, {"shown_as", "video", "ride", "notes"});
    const std::vector<std::string> names = distinctNames(kit.rides);
    const std::vector<std::size_t> order = showingOrder(kit.rides.size(), kit.seed);
    // Filmed in the order of showing, so that not even the files' times tell which is which.
    for (std::size_t place = 0; place < order.size(); ++place) {
        const Project& ride = kit.rides[order[place]];
        const Derived derived = derive(inKitsLook(ride, kit), Stage::Scenery);
        viewport->present(derived);
        const std::filesystem::path video =
            film(*viewport, derived, surveyedSeconds(*derived.ride), kit.format,
                 audience / fmt::format("ride-{}.mp4", place + 1),
                 shareOf(progress, place, order.size()));
        addKeyRow(key,
                  {neutralTitle(place), utf8Of(video.filename()), names[order[place]], ride.notes});
    }
    writeFileAtomically(audience / "questions.txt", questionSheet(order.size()));
    writeFileAtomically(draft.path() / "key.csv", key.take());
    draft.publish();
}

} // namespace camelback
