#include "core/io/sites/height_grid.h"
#include "core/math/error.h"

#include <png.h>

#include <cmath>
#include <cstring>

namespace camelback {
namespace {

constexpr std::string_view pngSignature = "\x89PNG";

float shareOfWhite(unsigned char high, unsigned char low) {
    return static_cast<float>(high * 256 + low) / 65535.0F;
}

/// Gives the stored values, where libpng's simple interface would correct them for gamma.
class PngReader {
public:
    explicit PngReader(std::string_view bytes)
        : m_rest(bytes),
          m_png(png_create_read_struct(PNG_LIBPNG_VER_STRING, nullptr, fail, ignore)),
          m_info(png_create_info_struct(m_png)) {
        png_set_read_fn(m_png, this, feed);
        // Only the pixels matter, and compressed text or profiles can unpack to gigabytes.
        png_set_keep_unknown_chunks(m_png, PNG_HANDLE_CHUNK_NEVER, nullptr, -1);
    }
    ~PngReader() { png_destroy_read_struct(&m_png, &m_info, nullptr); }
    PngReader(const PngReader&) = delete;
    PngReader& operator=(const PngReader&) = delete;

    HeightGrid read() {
        png_read_info(m_png, m_info);
        HeightGrid grid;
        grid.setSize(png_get_image_width(m_png, m_info), png_get_image_height(m_png, m_info));
        png_set_expand_16(m_png);
        png_set_strip_alpha(m_png);
        png_set_interlace_handling(m_png);
        png_read_update_info(m_png, m_info);

        const std::size_t rowBytes = png_get_rowbytes(m_png, m_info);
        std::vector<png_bytep> rows(static_cast<std::size_t>(grid.rows));
        std::vector<png_byte> pixels(rowBytes * rows.size());
        for (std::size_t row = 0; row < rows.size(); ++row) {
            rows[row] = &pixels[row * rowBytes];
        }
        png_read_image(m_png, rows.data());

        // Of a colour image, the first channel.
        const std::size_t pixelBytes = rowBytes / static_cast<std::size_t>(grid.columns);
        for (std::size_t i = 0; i < pixels.size(); i += pixelBytes) {
            grid.heights.push_back(shareOfWhite(pixels[i], pixels[i + 1]));
        }
        return grid;
    }

private:
    // libpng asks only that this never returns; what it has allocated belongs to `m_png`.
    [[noreturn]] static void fail(png_structp /*png*/, png_const_charp message) {
        throw Error("it is a damaged PNG image ({})", message);
    }
    static void ignore(png_structp /*png*/, png_const_charp /*message*/) {}

    static void feed(png_structp png, png_bytep buffer, std::size_t count) {
        std::string_view& rest = static_cast<PngReader*>(png_get_io_ptr(png))->m_rest;
        if (count > rest.size()) {
            fail(png, "cut short");
        }
        std::memcpy(buffer, rest.data(), count);
        rest.remove_prefix(count);
    }

    std::string_view m_rest;
    png_structp m_png;
    png_infop m_info;
};

HeightGrid parseRawHeights(std::string_view bytes) {
    const double side = std::sqrt(0.5 * static_cast<double>(bytes.size()));
    if (side != std::floor(side)) {
        throw Error("it is neither a PNG image nor a square of 16-bit heights");
    }
    HeightGrid grid;
    grid.setSize(side, side);
    for (std::size_t i = 0; i < bytes.size(); i += 2) {
        grid.heights.push_back(shareOfWhite(static_cast<unsigned char>(bytes[i + 1]),
                                            static_cast<unsigned char>(bytes[i])));
    }
    return grid;
}

} // namespace

HeightGrid parseHeightMap(std::string_view bytes) {
    return bytes.starts_with(pngSignature) ? PngReader(bytes).read() : parseRawHeights(bytes);
}

} // namespace camelback
