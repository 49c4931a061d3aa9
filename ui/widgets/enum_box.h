#pragma once

#include "core/math/names.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/conversions.h"

#include <optional>
#include <span>

namespace camelback {

/// A list of an enum's values, from a table that outlives it.
template <typename Enum>
class EnumBox : public ChoiceBox {
public:
    EnumBox(const QString& name, std::span<const Named<Enum>> table) : m_table(table) {
        setObjectName(name);
        addItems(captionsOf(table));
    }

    Enum value() const { return m_table[static_cast<std::size_t>(currentIndex())].value; }
    void setValue(Enum value) { setCurrentText(captionOf(nameOf(m_table, value))); }

private:
    std::span<const Named<Enum>> m_table;
};

/// As `EnumBox`, after a first entry that leaves the choice to the importer and shows what it made.
template <typename Enum>
class AutomaticEnumBox : public ChoiceBox {
public:
    AutomaticEnumBox(const QString& name, std::span<const Named<Enum>> table) : m_table(table) {
        setObjectName(name);
        addItem("Automatic");
        addItems(captionsOf(table));
    }

    std::optional<Enum> value() const {
        const auto index = static_cast<std::size_t>(currentIndex());
        return index == 0 ? std::nullopt : std::optional(m_table[index - 1].value);
    }

    /// None means that the choice does not apply to this file.
    void showUsed(std::optional<Enum> used) {
        const bool automatic = currentIndex() == 0;
        setEnabled(used || !automatic);
        setItemText(0, automatic && used ? captionOf(nameOf(m_table, *used)) + "  (automatic)"
                                         : QString("Automatic"));
    }

private:
    std::span<const Named<Enum>> m_table;
};

} // namespace camelback
