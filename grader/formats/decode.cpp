// Bytes to text: what an editor or an operating system did to a file is undone here, once.

#include <algorithm>
#include <cstdint>
#include <utility>

#include "grader/base/places.hpp"
#include "grader/base/text.hpp"
#include "grader/base/utf8.hpp"
#include "grader/formats/answer_file.hpp"

namespace deltahat {
namespace {

using namespace std::string_view_literals;

std::string_view kind_of_binary(std::string_view bytes) {
  if (bytes.starts_with("PK\3\4")) {
    const auto holds = [&](std::string_view name) { return bytes.find(name) != bytes.npos; };
    if (holds("word/")) return "a Word document";
    if (holds("xl/")) return "an Excel workbook";
    if (holds("ppt/")) return "a PowerPoint presentation";
    if (holds("opendocument")) return "an OpenDocument (LibreOffice) file";
    return holds("Index/Document.iwa") ? "a Pages or Numbers document" : "a zip archive";
  }
  if (bytes.size() > 12 && bytes[0] == 0 && bytes.substr(4, 4) == "ftyp") {
    return "a photo (HEIC image) or a video";
  }
  if (bytes.size() > 12 && bytes.starts_with("RIFF") && bytes.substr(8, 4) == "WEBP") {
    return "a photo or picture (WebP image)";
  }
  if (bytes.size() > 14 && bytes.starts_with("BM") && bytes.substr(6, 4) == "\0\0\0\0"sv) {
    return "a photo or picture (BMP image)";
  }
  static constexpr std::pair<std::string_view, std::string_view> signatures[] = {
      {"%PDF-", "a PDF document"},
      {"\xFF\xD8\xFF", "a photo (JPEG image)"},
      {"\x89PNG", "a photo or screenshot (PNG image)"},
      {"GIF87a", "a picture (GIF image)"},
      {"GIF89a", "a picture (GIF image)"},
      {"II*\0"sv, "a photo or scan (TIFF image)"},
      {"MM\0*"sv, "a photo or scan (TIFF image)"},
      {"\xD0\xCF\x11\xE0", "a Word or Excel document"},
      {"{\\rtf", "a rich text (RTF) document, as Word and TextEdit save"},
      {"\x1F\x8B", "a gzip archive"},
      {"Rar!\x1A", "a RAR archive"},
      {"7z\xBC\xAF", "a 7-Zip archive"},
      {"\177ELF", "a program"},
      {"\0\5\26\7"sv, "a macOS resource fork"},
      {"\xAC\xED\0\5"sv, "a JFLAP 3 or other Java object file"}};
  for (const auto& [signature, kind] : signatures) {
    if (bytes.starts_with(signature)) return kind;
  }
  return {};
}

struct WideEncoding {
  std::size_t unit = 1;  // bytes
  bool big_endian = false;
};

WideEncoding wide_encoding(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return {4, false};
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return {4, true};
  if (bytes.starts_with("\xFF\xFE")) return {2, false};
  if (bytes.starts_with("\xFE\xFF")) return {2, true};
  // Without a mark, UTF-16 shows in the zero that goes with each ASCII character.
  const std::size_t pairs = std::min<std::size_t>(bytes.size() / 2, 200);
  std::size_t zeros[2] = {0, 0};
  for (std::size_t i = 0; i < pairs * 2; ++i) zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
  if (zeros[1] > pairs / 2 && zeros[0] <= pairs / 10) return {2, false};
  if (zeros[0] > pairs / 2 && zeros[1] <= pairs / 10) return {2, true};
  return {};
}

std::string from_wide(std::string_view bytes, WideEncoding encoding) {
  const auto unit_at = [&](std::size_t at) {
    std::uint32_t unit = 0;
    for (std::size_t i = 0; i < encoding.unit && at + i < bytes.size(); ++i) {
      const std::size_t shift = 8 * (encoding.big_endian ? encoding.unit - 1 - i : i);
      unit |= std::uint32_t{static_cast<unsigned char>(bytes[at + i])} << shift;
    }
    return unit;
  };
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += encoding.unit) {
    std::uint32_t point = unit_at(at);
    if (encoding.unit == 2 && point >> 10U == 0x36 && unit_at(at + 2) >> 10U == 0x37) {
      at += 2;
      point = 0x10000 + ((point & 0x3FFU) << 10U) + (unit_at(at) & 0x3FFU);
    }
    append_utf8(text, point);
  }
  return text;
}

std::uint32_t from_windows_1252(unsigned char byte) {
  static constexpr std::u16string_view row_8_and_9 =
      u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
  return byte >= 0x80 && byte < 0xA0 ? row_8_and_9[byte - 0x80U] : byte;
}

// What stands in the text for a character that its author cannot see, or cannot tell from others.
std::optional<std::string_view> stand_in(std::uint32_t point) {
  switch (point) {
    case '\r':
    case '\v':
    case '\f':
    case 0x85:
    case 0x2028:
    case 0x2029: return "\n";
    case 0xAD:
    case 0x200B:
    case 0x200E:
    case 0x200F:
    case 0x2060:
    case 0xFEFF: return "";
    case 0xFB00: return "ff";
    case 0xFB01: return "fi";
    case 0xFB02: return "fl";
    default: return std::nullopt;
  }
}

// Text saved from a terminal may have its colours in it.
std::size_t colour_code_length(std::string_view bytes) {
  if (!bytes.starts_with("\x1B[")) return 0;
  const std::size_t end = bytes.find_first_not_of("0123456789;", 2);
  return end != bytes.npos && bytes[end] == 'm' ? end + 1 : 0;
}

Place place_at_end(const std::string& text) {
  Place place = PlaceFinder(text).span(text.size(), text.size());
  place.length = 1;
  return place;
}

// Bytes that are not UTF-8 are Windows-1252, one by one, since a file may have had two editors.
std::string clean_text(std::string_view bytes, std::vector<Finding>& findings) {
  std::string text;
  text.reserve(bytes.size());
  bool noted = false;
  for (std::size_t at = 0; at < bytes.size();) {
    if (bytes.substr(at, 3) == "\r\r\n" || bytes.substr(at, 2) == "\r\n") {
      ++at;
      continue;
    }
    if (const std::size_t length = colour_code_length(bytes.substr(at))) {
      at += length;
      continue;
    }
    const auto decoded = decode_utf8(bytes, at);
    const std::uint32_t point =
        decoded ? decoded->point : from_windows_1252(static_cast<unsigned char>(bytes[at]));
    at += decoded ? decoded->length : 1;
    if (!decoded && !std::exchange(noted, true)) {
      findings.push_back(Note(Code::assumed_encoding, place_at_end(text),
                              "This file is not UTF-8, so it is read as Windows-1252. If this "
                              "character looks wrong, save the file as UTF-8."));
    }
    if (const auto other = stand_in(point)) {
      text += *other;
    } else if (point < ' ' && point != '\n' && point != '\t') {
      throw InputError(Code::not_text, place_at_end(text),
                       "This is not a text file: it has the control character U+{:04X}."
                       " Save your work as plain text (UTF-8).",
                       point);
    } else {
      append_utf8(text, point);
    }
  }
  return text;
}

// Ordering a run of accents takes quadratic time, so long text is composed in pieces. Each ends
// before an ASCII character if there is one, since nothing composes across that.
std::string compose_in_pieces(std::string_view text) {
  constexpr std::size_t piece = 256;
  const auto byte = [&](std::size_t at) { return static_cast<unsigned char>(text[at]); };
  std::string composed;
  while (!text.empty()) {
    std::size_t end = std::min(piece, text.size());
    while (end < text.size() && byte(end) >= 0x80 && (end < 2 * piece || byte(end) < 0xC0)) ++end;
    const std::string_view part = text.substr(0, end);
    composed += count_code_points(part) == end ? std::string(part) : compose_unicode(part);
    text.remove_prefix(end);
  }
  return composed;
}

bool is_plain_ascii(std::string_view bytes) {
  return all_of(bytes, [](char c) { return (c >= ' ' && c <= '~') || c == '\n' || c == '\t'; });
}

}  // namespace

std::string decode_text(std::string bytes, const Limits& limits, std::vector<Finding>& findings) {
  if (const std::string_view kind = kind_of_binary(bytes); !kind.empty()) {
    throw InputError(Code::not_text,
                     "This is {}, which Deltahat cannot read. It needs plain text, "
                     "such as a YAML, CSV or JFLAP file.",
                     kind);
  }
  if (bytes.size() > limits.bytes) {
    throw LimitReached(Code::too_large,
                       "This file is larger than {} bytes. A larger "
                       "--max-bytes allows more.",
                       limits.bytes);
  }
  if (is_plain_ascii(bytes)) return bytes;
  if (const WideEncoding encoding = wide_encoding(bytes); encoding.unit > 1) {
    bytes = from_wide(bytes, encoding);
  }
  bytes.erase(bytes.find_last_not_of("\0\x1A"sv) + 1);  // padding, and DOS's end-of-file mark
  return compose_in_pieces(clean_text(bytes, findings));
}

}  // namespace deltahat
