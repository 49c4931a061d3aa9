#include "core/scene/coaster/drive_hardware.h"

#include "core/scene/materials.h"
#include "core/scene/mesh_builder.h"

namespace camelback {
namespace {

constexpr Colour chainGrey = rgb(0x232427);
constexpr Colour statorWhite = rgb(0xf2f2ee);
constexpr Colour brakeCopper = rgb(0xc27a3e);
constexpr Colour motorBlue = rgb(0x2c5f8f);

/// Calls `addUnit` about every `spacing` along `span`, with the mesh placed on the rail line there.
void repeatUnits(MeshBuilder& mesh, const RailLine& line, Range span, double spacing,
                 void (*addUnit)(MeshBuilder&)) {
    const int count = std::max(1, static_cast<int>(span.size() / spacing));
    for (int unit = 0; unit < count; ++unit) {
        mesh.setPlacement(line.at(span.from + span.size() * (unit + 0.5) / count));
        addUnit(mesh);
    }
    mesh.setPlacement({});
}

void addBed(MeshBuilder& mesh, const RailLine& line, Range span, double width) {
    mesh.setColour(galvanisedGrey);
    mesh.addSweep(line.smoothRun(span).poses, rectangleOutline({width, 0.1}, {0.0, -0.07}),
                  Ends::Capped);
}

/// One chain link, and beside it one tooth of the ratchet that stops a train rolling back.
void addLinkAndTooth(MeshBuilder& mesh) {
    mesh.setColour(chainGrey);
    mesh.addBox({-0.15, -0.02, -0.1}, {0.15, 0.07, 0.02});
    mesh.setColour(machineryGrey);
    mesh.addPrism({0.0, -0.02, 0.11}, {0.0, -0.02, 0.17}, {{{-0.2, 0.0}, {0.2, 0.0}, {-0.2, 0.1}}});
}

void addSprocket(MeshBuilder& mesh, const Pose& pose) {
    mesh.setPlacement(pose);
    mesh.setColour(chainGrey);
    mesh.addTube({0.0, -0.3, -0.1}, {0.0, -0.3, 0.02}, 0.38, 12, Ends::Capped);
    mesh.setColour(motorBlue);
    mesh.addTube({0.0, -0.38, -0.85}, {0.0, -0.38, -0.1}, 0.2, 8, Ends::Capped);
    mesh.setPlacement({});
}

void addLiftChain(MeshBuilder& mesh, const RailLine& line, Range span) {
    addBed(mesh, line, span, 0.4);
    mesh.setColour(chainGrey);
    mesh.addSweep(line.smoothRun(span).poses, rectangleOutline({0.05, 0.06}, {-0.04, 0.02}));
    repeatUnits(mesh, line, span, 0.45, addLinkAndTooth);
    addSprocket(mesh, line.at(span.from));
    addSprocket(mesh, line.at(span.to));
}

void addStatorPair(MeshBuilder& mesh) {
    mesh.setColour(statorWhite);
    for (const double side : {-0.17, 0.17}) {
        mesh.addBox({-0.48, -0.02, side - 0.03}, {0.48, 0.17, side + 0.03});
    }
}

void addCalliper(MeshBuilder& mesh) {
    for (const double side : {-1.0, 1.0}) {
        mesh.setColour(brakeCopper);
        mesh.addBox({-0.65, -0.02, side * 0.025}, {0.65, 0.15, side * 0.07});
        mesh.setColour(machineryGrey);
        mesh.addBox({-0.4, -0.1, side * 0.07}, {0.4, 0.1, side * 0.26});
    }
}

void addDriveTyres(MeshBuilder& mesh) {
    for (const double side : {-0.2, 0.2}) {
        mesh.setColour(chainGrey);
        mesh.addTube({0.0, 0.0, side}, {0.0, 0.12, side}, 0.18, 8, Ends::Capped);
        mesh.setColour(motorBlue);
        mesh.addTube({0.0, -0.3, side}, {0.0, 0.0, side}, 0.1, 6);
    }
}

} // namespace

Mesh driveHardware(const RailLine& line) {
    MeshBuilder mesh;
    for (const Zone& zone : line.path().track().zones) {
        switch (zone.kind) {
        case ZoneKind::Lift:
            addLiftChain(mesh, line, zone.span);
            break;
        case ZoneKind::Launch:
            addBed(mesh, line, zone.span, 0.5);
            repeatUnits(mesh, line, zone.span, 1.1, addStatorPair);
            break;
        case ZoneKind::Brake:
            addBed(mesh, line, zone.span, 0.3);
            repeatUnits(mesh, line, zone.span, 1.7, addCalliper);
            break;
        case ZoneKind::Station:
        case ZoneKind::Transport:
            addBed(mesh, line, zone.span, 0.2);
            repeatUnits(mesh, line, zone.span, 3.0, addDriveTyres);
            break;
        }
    }
    return mesh.take();
}

} // namespace camelback
