// Filling the templates in assets/, be they HTML, LaTeX or shell.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace deltahat {

using Slots = std::map<std::string, std::string, std::less<>>;

// A file of assets/ with each {{slot}} replaced. What is put in is never searched for slots.
std::string fill_asset(std::string_view name, const Slots& slots = {});

// The lines of each paragraph of a prompt. Only an indented or listed line keeps its break.
std::vector<std::vector<std::string>> paragraphs_of(std::string_view text);
// Escaped text, with `open` and `close` around what `backticks` mark.
std::string render_prose(std::string_view text, std::string (*escape)(std::string_view),
                         std::string_view open, std::string_view close);

}  // namespace deltahat
