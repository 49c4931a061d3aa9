#include "ui/edit/bank_tool.h"

#include "core/edit/shape/roll.h"
#include "core/project/track_edits.h"
#include "ui/edit/track_commands.h"
#include "ui/tools/marks.h"
#include "ui/tools/picking.h"

#include <QAction>
#include <QCheckBox>
#include <QMouseEvent>

namespace camelback {

namespace {

constexpr double ringPixels = 52.0;
constexpr double tickPixels = 13.0;
constexpr int ringSides = 48;
constexpr double rollSnap = radians(5.0);
/// A ring that faces the camera less than this is too thin to drag round.
constexpr double thinnestRing = 0.35;
constexpr double rollPerPixel = radians(0.5);
/// The length over which a held bank blends in when no falloff is set.
constexpr double usualBankBlend = 30.0;

} // namespace

BankTool::BankTool(EditSession& session, const TrackCommands& commands)
    : PointTool(session, "Click a point, then drag a knob round its ring, or type the angle. The "
                         "track rolls about the heartline.") {
    ToolForm* form = addForm("Selected point");
    addPointRow(*form, "bank");
    m_bank = form->addNumber(
        {"bankAngle", "Bank",
         "Positive to the right. Neighbouring selected points hold it all the way between them."},
        {Unit::Degrees, {-90.0, 90.0}, {-180.0, 180.0}},
        [this](double bankDeg) { setBank(bankDeg); });
    addFalloffRows(*addForm("Dragging"), "bank");

    form = addForm("Bank automatically");
    form->addButtons(
        {{"Selection", commands.actions().bankSpan}, {"Whole Ride", commands.actions().bankRide}});
    addForm("Barrel roll over the selection")
        ->addButtons(
            {{"Left", commands.actions().rollLeft}, {"Right", commands.actions().rollRight}});
    QAction* hang = commands.actions().hang;
    m_hung = addForm("Train")->addSwitch({"bankHung", "Hang below the rails", hang->statusTip()},
                                         [hang](bool) { hang->trigger(); });
}

std::optional<ToolDrag> BankTool::dragFrom(const QMouseEvent& press) {
    if (const std::optional<std::size_t> knob = knobUnder(press.position())) {
        return dragRoll(press, knobs()[*knob]);
    }
    return PointTool::dragFrom(press);
}

ToolDrag BankTool::dragPoint(const QMouseEvent& press) {
    return dragRoll(press, std::nullopt);
}

std::function<double(const QPointF&)> BankTool::rollGauge(const std::optional<Vec3>& grip) const {
    const TrackPoint place = activePlace().value();
    const Frame camera = viewport().eye().frame;
    if (grip && std::abs(dot(camera.front, place.frame.front)) > thinnestRing) {
        return [this, place](const QPointF& pixel) {
            const Vec3 arm =
                hitPlane(viewport().rayThrough(pixel), place.position, place.frame.front)
                    .value_or(place.position) -
                place.position;
            return std::atan2(dot(arm, place.frame.right()), dot(arm, place.frame.up));
        };
    }
    // Along the way that the grip sets off on the screen, or sideways if it sets off out of it.
    const Vec3 way =
        cross(place.frame.front, grip ? normalize(*grip - place.position) : place.frame.up);
    Vec2 seen(dot(way, camera.right()), -dot(way, camera.up));
    seen = length(seen) > thinnestRing ? normalize(seen) : Vec2(1.0, 0.0);
    return [seen](const QPointF& pixel) {
        return rollPerPixel * dot(seen, Vec2(pixel.x(), pixel.y()));
    };
}

ToolDrag BankTool::dragRoll(const QMouseEvent& press, const std::optional<Vec3>& grip) {
    const auto gauge = rollGauge(grip);
    const TrackPath path = *session().path();
    const Influence influence = influenceOfPoints(
        path, session().points(), session().selectedPoints(), session().options().falloff);
    const double bank = bankOf(activePlace()->frame);
    // The roll is summed move by move, so that it can pass half a turn.
    return {"Bank Points", [this, gauge, path, influence, bank, start = gauge(press.position()),
                            roll = 0.0](const QMouseEvent& event) mutable {
                roll += wrapAngle(gauge(event.position()) - start - roll);
                const double angle = snaps(event) ? snapped(bank + roll, rollSnap) - bank : roll;
                if (session().preview([&](Project& project) {
                        project.track = rollTrack(path, influence, angle);
                    })) {
                    session().hint(QString("Bank %1°. Ctrl snaps; Escape cancels.")
                                       .arg(degrees(wrapAngle(bank + angle)), 0, 'f', 1));
                }
            }};
}

void BankTool::setBank(double bankDeg) {
    const double falloff = session().options().falloff;
    session().edit("Bank Points", [&](Project& project) {
        const TrackPath path = pathOf(project);
        const std::optional<Range> span = session().span();
        project.track =
            span ? bankSpan(path, *span, radians(bankDeg), falloff > 0.0 ? falloff : usualBankBlend)
                 : bankPoints(path, session().points(), session().selectedPoints(),
                              radians(bankDeg), falloff);
    });
}

std::vector<Vec3> BankTool::knobs() const {
    const std::optional<TrackPoint> place = activePlace();
    if (!place) {
        return {};
    }
    const Vec3& centre = place->position;
    const double radius = ringPixels * viewport().metresPerPixel(centre);
    return {centre + radius * place->frame.up, centre + radius * place->frame.right(),
            centre - radius * place->frame.right()};
}

std::optional<std::size_t> BankTool::knobUnder(const QPointF& pixel) const {
    const std::vector<Vec3> all = knobs();
    const auto pixels = [&](const Vec3& knob) { return pixelsTo(viewport(), pixel, knob); };
    const auto nearest = std::ranges::min_element(all, {}, pixels);
    if (nearest == all.end() || pixels(*nearest) > grabPixels) {
        return std::nullopt;
    }
    return nearest - all.begin();
}

ToolHover BankTool::hoverAt(const QMouseEvent& move) {
    const ToolHover hover = PointTool::hoverAt(move);
    m_hoveredKnob = knobUnder(move.position());
    if (!m_hoveredKnob) {
        return hover;
    }
    unhoverPoint();
    return {"Drag round the ring to roll the track.", Qt::OpenHandCursor};
}

void BankTool::mark(Overlay& overlay) const {
    for (const double distance : session().points()) {
        const TrackPoint place = session().path()->at(distance);
        const Vec3 arm =
            tickPixels * viewport().metresPerPixel(place.position) * place.frame.right();
        markLine(overlay, {place.position - arm, place.position + arm}, plainMark, 1.5F);
    }
    PointTool::mark(overlay);
    const std::vector<Vec3> all = knobs();
    if (all.empty()) {
        return;
    }
    const Vec3 centre = activePlace()->position;
    std::vector<Vec3> ring;
    for (int side = 0; side <= ringSides; ++side) {
        const double angle = 2.0 * pi * side / ringSides;
        ring.push_back(centre + std::cos(angle) * (all[0] - centre) +
                       std::sin(angle) * (all[1] - centre));
    }
    markLine(overlay, std::move(ring), designedMark, 1.5F);
    markLine(overlay, {all[1], all[2], centre, all[0]}, designedMark, 2.5F);
    for (std::size_t knob = 0; knob < all.size(); ++knob) {
        markHandle(overlay, all[knob], knob == m_hoveredKnob ? Emphasis::Hovered : Emphasis::Plain,
                   designedMark);
    }
}

void BankTool::showValues() {
    PointTool::showValues();
    std::optional<TrackPoint> place = activePlace();
    if (const std::optional<Range> span = session().span(); span && !place) {
        place = session().path()->at(span->middle());
    }
    showNumber(*m_bank, place ? std::optional(degrees(bankOf(place->frame))) : std::nullopt);
    m_hung->setChecked(session().project().settings.train.hung);
}

} // namespace camelback
