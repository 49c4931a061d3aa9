#pragma once

#include <any>
#include <memory>
#include <optional>
#include <tuple>

namespace camelback {

/// The result of one step of the pipeline, with the inputs that it was built from. Copies share it.
/// An input that is itself such a result is given as its pointer, and so compares by address.
template <typename Value>
class Memo {
public:
    /// The result for `inputs`; `build` is called only if they differ from the last call's. They
    /// must be all that it reads, and of the same types each time. It may return an optional, and
    /// then none gives null.
    template <typename Build, typename... Inputs>
    const std::shared_ptr<const Value>& update(const std::tuple<Inputs...>& inputs, Build build) {
        using Key = std::tuple<std::decay_t<Inputs>...>;
        if (!m_inputs || std::any_cast<const Key&>(*m_inputs) != inputs) {
            std::optional<Value> value = build();
            m_value = value ? std::make_shared<const Value>(std::move(*value)) : nullptr;
            m_inputs = std::make_shared<const std::any>(Key(inputs));
        }
        return m_value;
    }

    /// Null before the first update.
    const std::shared_ptr<const Value>& value() const { return m_value; }

private:
    std::shared_ptr<const std::any> m_inputs;
    std::shared_ptr<const Value> m_value;
};

} // namespace camelback
