#pragma once

#include "core/io/utf8_paths.h"
#include "core/math/error.h"

#include <filesystem>
#include <string>

namespace camelback {

/// Half a million rows of a NoLimits 2 spline, or a grid of 3,000 by 3,000 heights.
constexpr std::size_t largestTextFile = 64U << 20U;

/// Text as people save it, in UTF-8 with line feeds and without a byte-order mark. It may be UTF-8,
/// UTF-16 or marked UTF-32; anything else is read as Windows-1252, which gets the digits and ASCII
/// names of every code page right. Throws `Error` if it is not text.
std::string decodeText(std::string bytes);

/// As `decodeText`, and refusing more text or lines than a file of `maxBytes` may have.
std::string decodeTextFile(std::string bytes, std::size_t maxBytes = largestTextFile);

/// The decoded file. Throws `Error`, naming the path and the cause.
std::string readTextFile(const std::filesystem::path& path, std::size_t maxBytes = largestTextFile);

/// The file's name up to its first dot, as text that a project can store.
std::string nameOfFile(const std::filesystem::path& path);

/// With its dot, in lower case.
std::string extensionOf(const std::filesystem::path& path);

/// What `work` returns; an `Error` from it is thrown again with the path before its message.
template <typename Work>
auto namingFile(const std::filesystem::path& path, const Work& work) {
    try {
        return work();
    } catch (const Error& error) {
        throw Error("{}: {}", utf8Of(path), error.what());
    }
}

} // namespace camelback
