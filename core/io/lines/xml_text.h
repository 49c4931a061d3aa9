#pragma once

#include <pugixml.hpp>

#include <string>
#include <string_view>
#include <vector>

namespace camelback {

/// A parsed XML document whose errors name the line. Entities are never expanded.
class XmlText {
public:
    /// `text` is decoded, and must outlive this. Throws `Error` if it is malformed or absurd.
    explicit XmlText(std::string_view text);

    pugi::xml_node root() const { return m_document.document_element(); }
    /// In document order, whatever their namespace.
    std::vector<pugi::xml_node> elementsNamed(std::string_view name) const;

    /// `text`, which `node` holds, as a number.
    double number(pugi::xml_node node, std::string_view text) const;
    /// The number in the child element of that name.
    double childNumber(pugi::xml_node parent, std::string_view name) const;
    [[noreturn]] void fail(pugi::xml_node node, std::string_view problem) const;

private:
    std::string_view m_text;
    pugi::xml_document m_document;
};

/// Without its namespace prefix.
std::string_view localName(pugi::xml_node node);

/// The first child with that local name; empty if there is none.
pugi::xml_node childNamed(pugi::xml_node parent, std::string_view name);

/// What is kept of the text of the child <name>; empty if there is none.
std::string nameWithin(pugi::xml_node parent);

} // namespace camelback
