#include "core/io/lines/xml_text.h"

#include "core/io/lines/line_points.h"
#include "core/io/text/numbers.h"
#include "core/io/text/strings.h"
#include "core/math/error.h"

#include <algorithm>
#include <cstring>

namespace camelback {
namespace {

/// Each costs some 64 bytes once parsed.
constexpr std::size_t mostTagsAndAttributes = 6'000'000;
constexpr int deepestXml = 64;

class ElementCollector : public pugi::xml_tree_walker {
public:
    explicit ElementCollector(std::string_view name) : m_name(name) {}

    bool for_each(pugi::xml_node& node) override {
        if (node.type() == pugi::node_element && localName(node) == m_name) {
            m_found.push_back(node);
        }
        return depth() < deepestXml;
    }

    std::vector<pugi::xml_node> take() { return std::move(m_found); }

private:
    std::string_view m_name;
    std::vector<pugi::xml_node> m_found;
};

} // namespace

XmlText::XmlText(std::string_view text) : m_text(text) {
    if (countOf('<', text) + countOf('=', text) > mostTagsAndAttributes) {
        throw Error("its XML has more than {} tags and attributes", mostTagsAndAttributes);
    }
    const pugi::xml_parse_result result =
        m_document.load_buffer(text.data(), text.size(),
                               pugi::parse_default | pugi::parse_embed_pcdata, pugi::encoding_utf8);
    if (!result) {
        throw Error("line {}: it is not valid XML ({})",
                    lineAt(text, static_cast<std::size_t>(result.offset)),
                    lowered(result.description()));
    }
}

std::vector<pugi::xml_node> XmlText::elementsNamed(std::string_view name) const {
    ElementCollector collector(name);
    if (!root().traverse(collector)) {
        throw Error("its XML is nested more than {} levels deep", deepestXml);
    }
    return collector.take();
}

double XmlText::number(pugi::xml_node node, std::string_view text) const {
    text = trimmed(text);
    const std::optional<double> value = parseUngroupedNumber(text);
    if (!value) {
        fail(node, fmt::format("{} is not a number", excerpt(text)));
    }
    return *value;
}

double XmlText::childNumber(pugi::xml_node parent, std::string_view name) const {
    const pugi::xml_node child = childNamed(parent, name);
    if (child.empty()) {
        fail(parent, fmt::format("<{}> is missing", name));
    }
    return number(child, child.text().get());
}

void XmlText::fail(pugi::xml_node node, std::string_view problem) const {
    const auto offset = static_cast<std::size_t>(std::max<std::ptrdiff_t>(node.offset_debug(), 0));
    throw Error("line {}, in <{}>: {}", lineAt(m_text, offset), localName(node), problem);
}

std::string_view localName(pugi::xml_node node) {
    const std::string_view name = node.name();
    return name.substr(name.find(':') + 1);
}

pugi::xml_node childNamed(pugi::xml_node parent, std::string_view name) {
    return parent.find_child([name](pugi::xml_node child) { return localName(child) == name; });
}

std::string nameWithin(pugi::xml_node parent) {
    // It comes first or nearly so, and any number of points or lines may follow it.
    constexpr int childrenSearched = 8;
    pugi::xml_node child = parent.first_child();
    for (int i = 0; i < childrenSearched; ++i, child = child.next_sibling()) {
        if (localName(child) == "name") {
            const char* const text = child.text().get();
            std::size_t size = 0;
            while (size <= longestLineName && text[size] != '\0') {
                ++size;
            }
            return lineNameFrom({text, size});
        }
    }
    return {};
}

} // namespace camelback
