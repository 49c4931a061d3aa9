#pragma once

#include "core/project/parameters.h"
#include "core/project/settings.h"

#include <utility>

namespace camelback {

using ParameterTable = std::vector<Parameter>;

/// Declares the rows under one heading. `Owner` is a generic lambda that finds, in `Settings`, the
/// struct whose fields they are.
template <typename Owner>
class Section {
public:
    Section(ParameterTable& table, Panel panel, std::string_view heading, Owner owner)
        : m_table(table), m_panel(panel), m_heading(heading), m_owner(owner) {}

    /// A field of one of `ParameterValue`'s types.
    template <typename Struct, typename Field>
    void add(Field Struct::*field, ParameterInfo info) {
        m_table.push_back(
            {std::move(info), m_panel, m_heading,
             [owner = m_owner, field](const Settings& settings) {
                 return ParameterValue(owner(settings).*field);
             },
             [owner = m_owner, field](Settings& settings, const ParameterValue& value) {
                 owner(settings).*field = std::get<Field>(value);
             }});
    }

    /// An enum field; `names` lists its values in their own order.
    template <typename Struct, typename Enum, std::size_t Count>
    void add(Enum Struct::*field, const std::array<Named<Enum>, Count>& names, ParameterInfo info) {
        for (const Named<Enum>& row : names) {
            info.choices.push_back(row.name);
        }
        m_table.push_back(
            {std::move(info), m_panel, m_heading,
             [owner = m_owner, field](const Settings& settings) {
                 return ParameterValue(Choice{static_cast<std::size_t>(owner(settings).*field)});
             },
             [owner = m_owner, field](Settings& settings, const ParameterValue& value) {
                 owner(settings).*field = static_cast<Enum>(std::get<Choice>(value).index);
             }});
    }

private:
    ParameterTable& m_table;
    Panel m_panel;
    std::string_view m_heading;
    Owner m_owner;
};

/// The parts of the table, a file each.
void addLayoutParameters(ParameterTable& table);
void addElementParameters(ParameterTable& table);
void addPreferenceParameters(ParameterTable& table);
void addSiteParameters(ParameterTable& table);
void addTrainParameters(ParameterTable& table);
void addBankingParameters(ParameterTable& table);
void addCheckParameters(ParameterTable& table);
void addStyleParameters(ParameterTable& table);
void addStructureParameters(ParameterTable& table);
void addLandscapeParameters(ParameterTable& table);
void addThemingParameters(ParameterTable& table);
void addParkParameters(ParameterTable& table);

} // namespace camelback
