#include "grader/base/utf8.hpp"

namespace deltahat {
namespace {

bool is_character(std::uint32_t point) {
  return point <= 0x10FFFF && (point < 0xD800 || point > 0xDFFF);
}

std::size_t utf8_length(std::uint32_t point) {
  if (point < 0x80) return 1;
  if (point < 0x800) return 2;
  return point < 0x10000 ? 3 : 4;
}

}  // namespace

std::optional<Decoded> decode_utf8(std::string_view bytes, std::size_t at) {
  const auto lead = static_cast<unsigned char>(bytes[at]);
  if (lead < 0x80) return Decoded{lead, 1};
  if (lead < 0xC0 || lead >= 0xF8) return std::nullopt;
  const std::size_t length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  if (at + length > bytes.size()) return std::nullopt;
  std::uint32_t point = lead & (0x7FU >> length);
  for (std::size_t i = 1; i < length; ++i) {
    const auto byte = static_cast<unsigned char>(bytes[at + i]);
    if ((byte & 0xC0U) != 0x80) return std::nullopt;
    point = point << 6U | (byte & 0x3FU);
  }
  if (!is_character(point) || utf8_length(point) != length) return std::nullopt;
  return Decoded{point, length};
}

void append_utf8(std::string& text, std::uint32_t point) {
  if (!is_character(point)) point = 0xFFFD;
  const std::size_t length = utf8_length(point);
  const std::uint32_t lead = length == 1 ? 0 : 0xFF00U >> length;
  text += static_cast<char>(lead | point >> (6 * (length - 1)));
  for (std::size_t i = length - 1; i-- > 0;) {
    text += static_cast<char>(0x80U | (point >> (6 * i) & 0x3FU));
  }
}

}  // namespace deltahat
