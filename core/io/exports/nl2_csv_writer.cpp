#include "core/io/exports/line_writers.h"
#include "core/io/text/numbers.h"

namespace camelback {

std::string nl2CsvText(std::span<const Pose> poses) {
    constexpr int decimals = 6;
    std::string text = "\"No.\"";
    for (const char* vector : {"Pos", "Front", "Left", "Up"}) {
        for (const char* axis : {"X", "Y", "Z"}) {
            text.append("\t\"").append(vector).append(axis).append("\"");
        }
    }
    std::size_t number = 0;
    for (const auto& [position, frame] : poses) {
        text.append("\n").append(std::to_string(++number));
        for (const Vec3& vector : {position, frame.front, -frame.right(), frame.up}) {
            for (const double component : {vector.x, vector.y, vector.z}) {
                text += '\t';
                appendFixed(text, component, decimals);
            }
        }
    }
    return text + '\n';
}

} // namespace camelback
