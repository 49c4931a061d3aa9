#pragma once

#include "core/math/frame.h"
#include "core/math/scalar.h"
#include "core/safety/envelope.h"

#include <optional>
#include <vector>

namespace camelback {

/// How the track lies where a support meets it.
enum class Attitude {
    Upright,  ///< The spine is underneath.
    Steep,    ///< It climbs or dives so steeply that a column must stand off from it.
    Sideways, ///< The spine is to one side.
    Overhead, ///< The spine is on top: in an inversion, or all along under a hung train.
};

enum class MemberRole {
    Connector, ///< Fixed to the track.
    Column,    ///< A leg, or the arm that reaches from it to a connector.
    Brace,
};

/// The flanges that join a member's lengths are this much wider than it.
constexpr double flangeWidening = 1.35;

/// The sides of a timber, as multiples of its radius: of a post or a ledger, and of a board.
constexpr Vec2 postSides{1.4, 1.4};
constexpr Vec2 boardSides{0.9, 1.75};

/// A steel tube, or a timber whose corners lie within the radius.
struct Member {
    Capsule shape;
    MemberRole role = MemberRole::Column;
    double wall = 0.0; ///< Of a tube, once it has been sized.
};

/// A concrete pier, sunk into the ground. A leg starts at its top; supports that share a footer
/// each list it.
struct Footer {
    Vec2 centre;
    double radius = 0.0;
    Range heights;

    Vec3 top() const { return atHeight(centre, heights.to); }
    Box box() const {
        return {atHeight(centre, heights.middle()), {radius, 0.5 * heights.size(), radius}};
    }
};

struct Support {
    double distance = 0.0; ///< Along the heartline, within the lap.
    Attitude attitude = Attitude::Upright;
    std::vector<Member> members;
    std::vector<Footer> footers;
    /// Of a timber bent: its left and right post, from foot to head, to tie to its neighbours'.
    std::vector<Capsule> posts;
    /// The distance of the support, under other track, whose frame this one is joined to.
    std::optional<double> host;
    bool passesThroughRock = false;
};

} // namespace camelback
