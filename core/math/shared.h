#pragma once

#include <memory>
#include <utility>

namespace camelback {

/// An immutable value, or none, that copies for the price of a pointer. Snapshots share their big
/// parts through it. Two are equal when their values are.
template <typename T>
class Shared {
public:
    Shared() = default;
    Shared(T value) : m_value(std::make_shared<const T>(std::move(value))) {}

    explicit operator bool() const { return m_value != nullptr; }
    const T& operator*() const { return *m_value; }
    const T* operator->() const { return m_value.get(); }
    const T* get() const { return m_value.get(); }

    bool operator==(const Shared& other) const {
        return m_value == other.m_value || (m_value && other.m_value && *m_value == *other.m_value);
    }

private:
    std::shared_ptr<const T> m_value;
};

} // namespace camelback
