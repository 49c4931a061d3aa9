#include "core/io/omissions.h"

#include "core/io/text/strings.h"

#include <algorithm>

namespace camelback {

void Omissions::add(std::string_view noun, std::size_t count) {
    add(Omission{std::string(noun), count});
}

void Omissions::addHarmless(std::string_view noun, std::size_t count) {
    add(Omission{std::string(noun), count, false});
}

void Omissions::add(const Omission& omission) {
    // Some nouns come from the file, which may have any number of them.
    constexpr std::size_t mostKinds = 30;
    if (omission.count == 0) {
        return;
    }
    auto kind = std::ranges::find(m_kinds, omission.noun, &Omission::noun);
    if (kind == m_kinds.end() && m_kinds.size() > mostKinds) {
        kind = m_kinds.end() - 1;
        *kind = {"other thing", kind->count};
    }
    if (kind == m_kinds.end()) {
        m_kinds.push_back(omission);
    } else {
        kind->count += omission.count;
    }
}

void Omissions::add(const std::vector<Omission>& omissions) {
    for (const Omission& omission : omissions) {
        add(omission);
    }
}

std::string Omissions::list(bool mayMatter) const {
    std::string text;
    for (const Omission& kind : m_kinds) {
        if (kind.mayMatter == mayMatter) {
            // The noun leads a longer description: "2 points without a height".
            const std::size_t end = std::min(kind.noun.find(" with"), kind.noun.size());
            text += (text.empty() ? "" : ", ") + counted(kind.count, kind.noun.substr(0, end)) +
                    kind.noun.substr(end);
        }
    }
    return text;
}

} // namespace camelback
