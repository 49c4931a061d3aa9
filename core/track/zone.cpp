#include "core/track/zone.h"

namespace camelback {

std::string_view titleOf(const Zone& zone) {
    if (zone.holds) {
        return zone.kind == ZoneKind::Brake ? "block brake" : "waiting block";
    }
    if (zone.pause > 0.0) {
        return zone.kind == ZoneKind::Brake ? "holding brake" : "holding section";
    }
    return nameOf(zoneKindNames, zone.kind);
}

Zone typicalZone(ZoneKind kind, Range span) {
    switch (kind) {
    case ZoneKind::Station:
        return {kind, span, 2.0, 0.5};
    case ZoneKind::Lift:
        return {kind, span, 4.0, 0.15};
    case ZoneKind::Launch:
        return {kind, span, 28.0, 0.9};
    case ZoneKind::Brake:
        return {kind, span, 3.0, 0.7};
    case ZoneKind::Transport:
        break;
    }
    return {kind, span, 3.0, 0.1};
}

} // namespace camelback
