// The names of files and people, which come in any encoding and spelling.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "grader/base/text.hpp"

namespace deltahat::classroom {

// What a name that is not UTF-8 is most likely to be: in a zip, code page 437; on a disk, Latin-1,
// unless it was unpacked from such a zip.
enum class NameSource { archive, disk };
std::string decode_name(std::string_view bytes, NameSource source);

// These take UTF-8.
std::string composed(std::string_view text);
std::string without_accents(std::string_view text);
std::string case_folded(std::string_view text);
// Its runs of letters and digits, in lower case and without accents.
std::vector<std::string> plain_words(std::string_view text);
// Those words, with a space between.
std::string plain_text(std::string_view text);
// The same, run together.
std::string squashed(std::string_view text);
// "hw", "1" and "old" for "HW1old".
std::vector<std::string> runs_of(std::string_view text);
// Equal for "Núñez, José" and "jose nunez".
std::string person_key(std::string_view name);
// Whether one name has all the words of the other, as "Jane Q. Doe" has those of "Doe, Jane". An
// LMS may have run the words together, or spelt them in ASCII.
bool names_agree(std::string_view one, std::string_view other);

// "jff" for "Q1.JFF"; empty for "ex1.2" and "q1.a".
std::string extension_of(std::string_view name);
std::string_view without_extension(std::string_view name);

}  // namespace deltahat::classroom
