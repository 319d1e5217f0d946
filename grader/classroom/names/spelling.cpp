#include "grader/classroom/names/spelling.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <cstdlib>
#include <memory>

#include "grader/base/utf8.hpp"

namespace deltahat::classroom {
namespace {

// The upper half of code page 437. Where it draws boxes, which no name does, these are the letters
// of code page 850, which Windows uses in western Europe.
constexpr std::u32string_view dos_characters =
    U"ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤ÁÂÀ╕╣║╗╝╜╛┐"
    U"└┴┬├─┼ãÃ╚╔╩╦╠═╬╧ðÐÊËÈıÍÎÏ┘┌█▄▌Ì▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00A0";
static_assert(dos_characters.size() == 128);

bool is_ascii(std::string_view text) {
  return all_of(text, [](unsigned char byte) { return byte < 0x80; });
}

bool is_utf8(std::string_view bytes) {
  for (std::size_t at = 0; at < bytes.size();) {
    const auto decoded = decode_utf8(bytes, at);
    if (!decoded) return false;
    at += decoded->length;
  }
  return true;
}

std::string transcribed(std::string_view text, int options) {
  if (is_ascii(text)) return std::string(text);
  utf8proc_uint8_t* result = nullptr;
  const auto length =
      utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(text.data()), std::ssize(text),
                   &result, static_cast<utf8proc_option_t>(options | UTF8PROC_COMPOSE));
  const std::unique_ptr<void, void (*)(void*)> owner(result, std::free);
  if (length < 0) return std::string(text);
  return {result, result + length};
}

bool is_letter_or_digit(std::string_view character) {
  const auto decoded = decode_utf8(character, 0);
  if (!decoded) return false;
  const auto category = utf8proc_category(static_cast<utf8proc_int32_t>(decoded->point));
  return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_NO;
}

// Whether `text` is some of the words, each at most once, in any order.
bool is_spelt_from(std::string_view text, const std::vector<std::string>& words) {
  for (auto word = words.begin(); word != words.end(); ++word) {
    if (!text.starts_with(*word) || std::find(words.begin(), word, *word) != word) continue;
    std::vector<std::string> rest(words.begin(), word);
    rest.insert(rest.end(), word + 1, words.end());
    if (is_spelt_from(text.substr(word->size()), rest)) return true;
  }
  return text.empty();
}

bool has_words_of(std::string_view longer, std::string_view shorter) {
  constexpr std::size_t most_words = 8;  // the search is exponential in them
  std::vector<std::string> words = plain_words(longer);
  if (words.size() > most_words) return person_key(longer) == person_key(shorter);
  const std::string text = squashed(shorter);
  return !text.empty() && is_spelt_from(text, words);
}

}  // namespace

std::string decode_name(std::string_view bytes, NameSource source) {
  if (is_utf8(bytes)) return std::string(bytes);
  const bool dos =
      source == NameSource::archive || any_of(bytes, [](unsigned char b) { return b >> 6U == 2; });
  std::string name;
  for (const unsigned char byte : bytes) {
    append_utf8(name, dos && byte >= 0x80 ? dos_characters[byte - 0x80] : byte);
  }
  return name;
}

std::string composed(std::string_view text) { return transcribed(text, UTF8PROC_STABLE); }

std::string without_accents(std::string_view text) {
  return transcribed(text, UTF8PROC_COMPAT | UTF8PROC_STRIPMARK);
}

std::string case_folded(std::string_view text) {
  return ascii_lower(transcribed(text, UTF8PROC_CASEFOLD));
}

std::vector<std::string> plain_words(std::string_view text) {
  const std::string plain = case_folded(without_accents(text));
  std::vector<std::string> words(1);
  for (const std::string_view character : code_points(plain)) {
    if (is_letter_or_digit(character)) {
      words.back() += character;
    } else if (!words.back().empty()) {
      words.emplace_back();
    }
  }
  if (words.back().empty()) words.pop_back();
  return words;
}

std::string plain_text(std::string_view text) { return join(plain_words(text), " "); }

std::string squashed(std::string_view text) { return join(plain_words(text), ""); }

std::vector<std::string> runs_of(std::string_view text) {
  std::vector<std::string> runs;
  for (const std::string& word : plain_words(text)) {
    for (std::size_t i = 0; i < word.size(); ++i) {
      if (i == 0 || is_digit(word[i]) != is_digit(word[i - 1])) runs.emplace_back();
      runs.back() += word[i];
    }
  }
  return runs;
}

std::string person_key(std::string_view name) {
  std::vector<std::string> words = plain_words(name);
  std::ranges::sort(words);
  return join(words, " ");
}

bool names_agree(std::string_view one, std::string_view other) {
  if (has_words_of(one, other) || has_words_of(other, one)) return true;
  if (is_ascii(one) && is_ascii(other)) return false;
  const auto in_german = [](std::string_view name) {
    std::string text = case_folded(name);
    for (const char* umlaut : {"ä", "ö", "ü"})
      text = replace_all(text, umlaut, without_accents(umlaut) + "e");
    return text;
  };
  const auto without_others = [](std::string name) {
    std::erase_if(name, [](unsigned char byte) { return byte >= 0x80; });
    return name;
  };
  return person_key(in_german(one)) == person_key(in_german(other)) ||
         has_words_of(without_others(std::string(one)), without_others(std::string(other)));
}

std::string extension_of(std::string_view name) {
  const auto dot = name.rfind('.');
  if (dot == std::string_view::npos || dot == 0) return "";
  std::string extension = ascii_lower(name.substr(dot + 1));
  const bool plausible =
      extension.size() >= 2 && extension.size() <= 5 &&
      extension.find_first_not_of("abcdefghijklmnopqrstuvwxyz~") == std::string::npos;
  return plausible || extension == "7z" || extension == "bz2" ? extension : "";
}

std::string_view without_extension(std::string_view name) {
  const std::size_t length = extension_of(name).size();
  return length == 0 ? name : name.substr(0, name.size() - length - 1);
}

}  // namespace deltahat::classroom
