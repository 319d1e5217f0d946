// Code points as numbers, and their composed form.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace deltahat {

struct Decoded {
  std::uint32_t point;
  std::size_t length;  // in bytes
};

// Nothing if the bytes at `at` are not valid UTF-8.
std::optional<Decoded> decode_utf8(std::string_view bytes, std::size_t at);
// A number that is no character becomes U+FFFD.
void append_utf8(std::string& text, std::uint32_t point);

// Valid UTF-8 in normal form C, so that é is one code point however it was typed.
std::string compose_unicode(std::string_view text);

}  // namespace deltahat
