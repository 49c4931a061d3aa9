#include "core/io/exports/mesh/colour_split.h"

#include "core/io/exports/mesh/tint_palette.h"

#include <fmt/core.h>

namespace camelback {
namespace {

/// Out of 255. Shading within this is evened out.
constexpr int likeColours = 14;
/// Each piece costs a node for every copy, so models with many copies get fewer.
constexpr std::size_t nodesForPieces = 4000;
constexpr std::size_t fewestPieces = 2;
constexpr std::size_t mostPieces = 16;

Mesh pieceOf(const Mesh& whole, const TintPalette& palette, std::size_t tint) {
    constexpr std::uint32_t unused = ~0U;
    Mesh piece;
    std::vector<std::uint32_t> indexInPiece(whole.vertices.size(), unused);
    for (std::size_t corner = 0; corner < whole.indices.size(); ++corner) {
        if (palette.tintOfInstance[corner / 3] != tint) {
            continue;
        }
        std::uint32_t& index = indexInPiece[whole.indices[corner]];
        if (index == unused) {
            index = static_cast<std::uint32_t>(piece.vertices.size());
            piece.vertices.push_back(whole.vertices[whole.indices[corner]]);
        }
        piece.indices.push_back(index);
    }
    return piece;
}

} // namespace

std::vector<Model> splitByColour(const Model& model) {
    const Mesh& mesh = *model.mesh;
    std::vector<Colour> colours;
    for (std::size_t first = 0; first < mesh.indices.size(); first += 3) {
        const auto colourAt = [&](std::size_t corner) {
            return mesh.vertices[mesh.indices[first + corner]].colour;
        };
        colours.push_back(blend(blend(colourAt(0), colourAt(1), 0.5), colourAt(2), 1.0 / 3.0));
    }
    const TintPalette palette = choosePalette(
        colours, std::clamp(nodesForPieces / model.instances.size(), fewestPieces, mostPieces),
        likeColours);
    std::vector<Model> pieces(palette.tints.size(), model);
    for (std::size_t tint = 0; pieces.size() > 1 && tint < pieces.size(); ++tint) {
        pieces[tint].mesh = std::make_shared<const Mesh>(pieceOf(mesh, palette, tint));
        if (tint > 0) {
            pieces[tint].name += fmt::format(" c{}", tint + 1);
            pieces[tint].markers.clear();
        }
    }
    return pieces;
}

} // namespace camelback
