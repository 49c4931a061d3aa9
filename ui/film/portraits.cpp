#include "ui/film/portraits.h"

#include "core/project/pipeline.h"
#include "render/viewport.h"
#include "ui/film/subjects.h"

namespace camelback {
namespace {

/// About 200 dots an inch on an A4 sheet.
constexpr QSize overviewPortrait(1500, 1000);
constexpr QSize smallPortrait(740, 556);
/// After the train tips over the top, by when it is well into the drop.
constexpr double secondsIntoDrop = 1.2;

} // namespace

std::optional<RidePortraits> portraitsOf(const Derived& derived) {
    const std::unique_ptr<Viewport> viewport(Viewport::create());
    if (!viewport->canDraw()) {
        return std::nullopt;
    }
    RidePortraits portraits;
    viewport->present(derived);
    viewport->setTime(firstDropTime(*derived.ride) + secondsIntoDrop);
    viewport->frameAll();
    portraits.overview = viewport->capture(overviewPortrait);
    viewport->setCameraMode(CameraMode::Trackside);
    portraits.trackside = viewport->capture(smallPortrait);
    viewport->setSeat(seatIn(derived.ride->train, RowChoice::Front));
    viewport->setCameraMode(CameraMode::Seat);
    portraits.seat = viewport->capture(smallPortrait);
    return portraits;
}

} // namespace camelback
