#pragma once

#include <cerrno>
#include <system_error>
#include <utility>

namespace camelback {

// This folder holds every call that only POSIX has. Its functions throw `std::system_error`.

/// Passes on the result of a system call, or throws its error.
template <typename Result>
Result checkedCall(Result result) {
    if (result < 0) {
        throw std::system_error(errno, std::generic_category());
    }
    return result;
}

/// Owns an open file or socket.
class Descriptor {
public:
    explicit Descriptor(int number) : m_number(number) {}
    ~Descriptor();
    Descriptor(Descriptor&& other) noexcept : m_number(std::exchange(other.m_number, -1)) {}
    Descriptor& operator=(Descriptor&&) = delete;

    int number() const { return m_number; }

private:
    int m_number;
};

} // namespace camelback
