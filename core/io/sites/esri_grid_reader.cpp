#include "core/io/coordinates.h"
#include "core/io/no_data.h"
#include "core/io/sites/height_grid.h"
#include "core/io/text/numbers.h"
#include "core/io/text/strings.h"
#include "core/math/error.h"

#include <algorithm>
#include <map>

namespace camelback {
namespace {

constexpr auto gridKeys = std::to_array<std::string_view>(
    {"ncols", "nrows", "xllcorner", "yllcorner", "xllcenter", "yllcenter", "xllcentre", "yllcentre",
     "cellsize", "dx", "dy", "nodata_value", "nodata"});

constexpr std::string_view gridGaps = " \t\n;";

bool isGridKey(std::string_view word) {
    constexpr std::size_t longerThanAnyKey = 16;
    return std::ranges::count(gridKeys, lowered(word.substr(0, longerThanAnyKey))) != 0;
}

void skipComments(std::string_view& text) {
    for (std::string_view ahead = text; takeWord(ahead).starts_with('#'); text = ahead) {
        takeLine(ahead);
    }
}

class EsriGridReader {
public:
    explicit EsriGridReader(std::string_view text) : m_text(text), m_rest(text) {}

    HeightGrid read() {
        readHeader();
        HeightGrid grid;
        grid.setSize(required("ncols"), required("nrows"));
        const Vec2 cell =
            find("dx") ? Vec2(required("dx"), required("dy")) : Vec2(required("cellsize"));
        if (!(std::min(cell.x, cell.y) > 0.0)) {
            throw Error("its cell size must be more than 0");
        }
        grid.frame = {{lowEdge('x', cell.x), lowEdge('y', cell.y) + cell.y * grid.rows},
                      {cell.x, 0.0},
                      {0.0, -cell.y}};
        checkCoordinates(Vec3(grid.frame.corner, 0.0));
        checkCoordinates(Vec3(grid.frame.placeOf({grid.columns, grid.rows}), 0.0));
        readHeights(grid);
        return grid;
    }

private:
    std::size_t lineOf(std::string_view word) const {
        return lineAt(m_text, static_cast<std::size_t>(word.data() - m_text.data()));
    }

    double number(std::string_view word) const {
        if (spellsNoData(word)) {
            return std::numeric_limits<double>::quiet_NaN();
        }
        if (const std::optional<double> value = parseUngroupedNumber(word)) {
            return *value;
        }
        throw Error("line {}: {} is not a number", lineOf(word), excerpt(word));
    }

    void readHeader() {
        skipComments(m_rest);
        std::string_view ahead = m_rest;
        for (auto key = takeWord(ahead, gridGaps); isGridKey(key);
             key = takeWord(ahead, gridGaps)) {
            if (!m_header.emplace(lowered(key), number(takeWord(ahead, gridGaps))).second) {
                throw Error("line {}: its header gives {} twice", lineOf(key), key);
            }
            m_rest = ahead;
        }
    }

    std::optional<double> find(const std::string& key) const {
        const auto found = m_header.find(key);
        return found == m_header.end() ? std::nullopt : std::optional(found->second);
    }

    double required(const std::string& key) const {
        if (const std::optional<double> value = find(key); value && !std::isnan(*value)) {
            return *value;
        }
        throw Error("its header lacks {}", key);
    }

    double lowEdge(char axis, double cell) const {
        const std::string prefix = axis + std::string("ll");
        const std::optional<double> centre =
            find(prefix + "center") ? find(prefix + "center") : find(prefix + "centre");
        return centre ? *centre - 0.5 * cell : required(prefix + "corner");
    }

    void readHeights(HeightGrid& grid) {
        const std::optional<double> noData =
            find("nodata_value") ? find("nodata_value") : find("nodata");
        const auto count =
            static_cast<std::size_t>(grid.columns) * static_cast<std::size_t>(grid.rows);
        grid.heights.reserve(count);
        for (auto word = takeWord(m_rest, gridGaps); !word.empty();
             word = takeWord(m_rest, gridGaps)) {
            const double height = number(word);
            if (grid.heights.size() == count) {
                throw Error("line {}: there are more heights than the {} by {} in its header",
                            lineOf(word), grid.columns, grid.rows);
            }
            const bool known = height != noData && !marksNoData(height);
            grid.heights.push_back(known ? static_cast<float>(height)
                                         : std::numeric_limits<float>::quiet_NaN());
        }
        if (grid.heights.size() < count) {
            throw Error("it is cut short: it has {} of the {} by {} heights in its header",
                        grid.heights.size(), grid.columns, grid.rows);
        }
    }

    std::string_view m_text;
    std::string_view m_rest;
    std::map<std::string, double> m_header;
};

} // namespace

bool opensLikeEsriGrid(std::string_view text) {
    skipComments(text);
    return isGridKey(takeWord(text, gridGaps));
}

HeightGrid parseEsriGrid(std::string_view text) {
    return EsriGridReader(text).read();
}

} // namespace camelback
