#include "ui/edit/landmark_handles.h"

#include "core/physics/lap_start.h"
#include "core/physics/seat_forces.h"
#include "ui/edit/edit_session.h"
#include "ui/widgets/conversions.h"
#include "ui/workbench/live_tuning.h"
#include "ui/workbench/workbench.h"

namespace camelback {
namespace {

/// Each landmark has a handle on each of these, in this order.
constexpr std::array handleChannels{Channel::Height, Channel::Vertical};

std::vector<ShownLandmark> shownLandmarksOf(const Derived& derived) {
    std::vector<ShownLandmark> shown;
    if (!derived.ride || !derived.project.shapedBy) {
        return shown;
    }
    const Ride& ride = *derived.ride;
    const Seat seat = seatIn(ride.train, RowChoice::Middle);
    const double ground = groundAtStart(ride.path(), *derived.site.terrain);
    for (const Landmark& landmark : landmarksOf(ride.path())) {
        if (const std::optional<double> time = timeAtDistance(ride, seat, landmark.distance)) {
            const Vec3 position = ride.path().at(landmark.distance).position;
            shown.push_back({landmark, position, position.y - ground,
                             sampleSeat(ride, seat, ride.stateAt(*time)).force.vertical});
        }
    }
    return shown;
}

QString kindText(const ShownLandmark& shown) {
    return shown.landmark.kind == LandmarkKind::Crest ? "Crest" : "Valley";
}

} // namespace

LandmarkHandles::LandmarkHandles(EditSession& session)
    : QObject(&session), m_session(session), m_plots(session.workbench().plotEditing()) {
    connect(&session.document(), &Document::rideDerived, this, &LandmarkHandles::follow);
    connect(&session.workbench(), &Workbench::rideReplaced, this, [this] { m_selected.reset(); });
    m_plots.setUsualEditor(this);
}

LandmarkHandles::~LandmarkHandles() {
    m_plots.setUsualEditor(nullptr);
}

void LandmarkHandles::select(std::optional<std::size_t> index) {
    if (std::exchange(m_selected, index) != index) {
        emit changed();
        emit m_plots.changed();
    }
}

QString LandmarkHandles::titleOf(std::size_t index) const {
    const Landmark& own = m_landmarks.at(index).landmark;
    const auto number =
        std::ranges::count(std::span(m_landmarks).first(index + 1), own.kind,
                           [](const ShownLandmark& each) { return each.landmark.kind; });
    return QString("%1 %2, at %3")
        .arg(kindText(m_landmarks[index]))
        .arg(number)
        .arg(m_session.lengthText(own.distance, 0));
}

void LandmarkHandles::grab(std::size_t index, Channel channel) {
    m_grabbed = m_landmarks.at(index);
    m_grabbedChannel = channel;
    select(index);
}

void LandmarkHandles::set(std::size_t index, Channel channel, double value) {
    grab(index, channel);
    LiveTuning& tuning = m_session.workbench().tuning();
    tuning.begin(dragLabel());
    dragHandle(0.0, value);
    tuning.finish();
}

PlotMarks LandmarkHandles::plotMarks(const Derived& derived) const {
    PlotMarks marks;
    const std::vector<ShownLandmark> landmarks = shownLandmarksOf(derived);
    for (std::size_t index = 0; index < landmarks.size(); ++index) {
        const ShownLandmark& shown = landmarks[index];
        for (const Channel channel : handleChannels) {
            const bool isHeight = channel == Channel::Height;
            marks.handles.push_back(
                {channel,
                 {shown.landmark.distance},
                 isHeight ? shown.height : shown.verticalG,
                 index == m_selected,
                 QString("Drag this %1's %2 up or down, or double-click to type it.")
                     .arg(kindText(shown).toLower(), isHeight ? "height" : "vertical g")});
        }
    }
    return marks;
}

void LandmarkHandles::grabHandle(std::size_t handle) {
    grab(handle / handleChannels.size(), handleChannels[handle % handleChannels.size()]);
}

void LandmarkHandles::dragHandle(double /*secondsLater*/, double value) {
    const ChannelInfo& info = infoOf(m_grabbedChannel);
    m_session.hint(kindText(m_grabbed) + ": " +
                   quantityText(value, info.unit, m_session.workbench().units(), info.decimals));
    HandleChange change{m_grabbed.landmark.distance};
    if (m_grabbedChannel == Channel::Height) {
        change.raise = value - m_grabbed.height;
    } else if (value != m_grabbed.verticalG) {
        change.verticalG = value;
    }
    m_session.workbench().tuning().preview(change);
}

QString LandmarkHandles::dragLabel() const {
    return "Change " + kindText(m_grabbed) +
           (m_grabbedChannel == Channel::Height ? " Height" : " g");
}

void LandmarkHandles::follow() {
    const std::vector<ShownLandmark> before =
        std::exchange(m_landmarks, shownLandmarksOf(m_session.document().derived()));
    if (m_selected && m_landmarks.size() != before.size()) {
        // Bending may flatten a hill or raise one, so the selection goes by its place.
        const auto nearest =
            std::ranges::min_element(m_landmarks, {}, [&](const ShownLandmark& each) {
                return distance(each.position, before[*m_selected].position);
            });
        m_selected = nearest == m_landmarks.end()
                         ? std::nullopt
                         : std::optional<std::size_t>(nearest - m_landmarks.begin());
    }
    emit changed();
}

} // namespace camelback
