#include "core/io/lines/line_points.h"
#include "core/io/lines/line_readers.h"
#include "core/io/text/numbers.h"
#include "core/io/text/strings.h"
#include "core/math/error.h"

namespace camelback {
namespace {

class ObjLineReader {
public:
    void readStatement(std::string_view statement, std::size_t line) {
        m_line = line;
        statement = statement.substr(0, statement.find('#'));
        const std::string_view keyword = takeWord(statement);
        if (keyword == "v") {
            readVertex(statement);
        } else if (keyword == "l") {
            readPolyline(statement);
        } else if (keyword == "o" || keyword == "g") {
            m_name = lineNameFrom(trimmed(statement));
        }
        if (keyword == "curv" || keyword == "surf") {
            m_file.omissions.add(keyword == "curv" ? "free-form curve" : "free-form surface");
        }
        m_faceCount += keyword == "f" ? 1 : 0;
    }

    LineFile take() {
        // Bare vertices can only be meant in the order given.
        if (m_file.lines.empty() && m_faceCount == 0) {
            m_file.lines.push_back({.name = m_name, .points = std::move(m_vertices)});
        }
        m_file.omissions.addHarmless("face", m_faceCount);
        return std::move(m_file);
    }

private:
    double number(std::string_view word) const {
        const std::optional<double> value = parsePlainNumber(word);
        if (!value) {
            throw Error("line {}: {} is not a number", m_line, excerpt(word));
        }
        return *value;
    }

    void readVertex(std::string_view numbers) {
        Vec3& vertex = m_vertices.emplace_back();
        checkPointCount(m_vertices.size());
        for (int axis = 0; axis < 3; ++axis) {
            vertex[axis] = number(takeWord(numbers));
        }
    }

    /// Indices count from 1, or back from the latest vertex if negative.
    void readPolyline(std::string_view indices) {
        const auto count = static_cast<double>(m_vertices.size());
        constexpr std::string_view gaps = " \t\n\\"; // A backslash continues the line.
        Polyline line{.name = m_name};
        for (auto word = takeWord(indices, gaps); !word.empty(); word = takeWord(indices, gaps)) {
            const double index = number(word.substr(0, word.find('/')));
            const double offset = index < 0.0 ? count + index : index - 1.0;
            if (offset < 0.0 || offset >= count) {
                throw Error("line {}: there is no vertex {}", m_line, excerpt(word));
            }
            checkPointCount(++m_pointCount);
            line.points.push_back(m_vertices[static_cast<std::size_t>(offset)]);
        }
        if (!line.points.empty()) {
            m_file.lines.push_back(std::move(line));
        }
    }

    LineFile m_file{.format = LineFormat::Obj};
    std::vector<Vec3> m_vertices;
    std::string m_name;
    std::size_t m_line = 0;
    std::size_t m_pointCount = 0;
    std::size_t m_faceCount = 0;
};

} // namespace

LineFile parseObjLines(std::string_view text) {
    ObjLineReader reader;
    for (std::size_t line = 1; !text.empty(); ++line) {
        const std::string_view first = takeLine(text);
        std::string_view last = first;
        const std::size_t firstLine = line;
        for (; last.ends_with('\\') && !text.empty(); ++line) {
            last = takeLine(text);
        }
        reader.readStatement({first.begin(), last.end()}, firstLine);
    }
    return reader.take();
}

} // namespace camelback
