#pragma once

#include "core/io/lines/line_file.h"

namespace camelback {

// One reader a format. Each takes decoded text and throws `Error`, naming the cause.

LineFile parsePointTable(std::string text, const std::optional<std::string>& columns);
LineFile parseDxf(std::string_view text);
LineFile parseObjLines(std::string_view text);
LineFile parseGeoJson(std::string_view text);

class XmlText;
LineFile parseNl2Element(const XmlText& xml);
LineFile parseGpx(const XmlText& xml);
LineFile parseKml(const XmlText& xml);
/// What the omissions of KML call a link to another document, which is never followed.
constexpr std::string_view networkLinkNoun = "network link";
LineFile parseLandXml(const XmlText& xml);

} // namespace camelback
