// Supplied by utf8proc in the program, and by the browser on the site.
#pragma once

#include <string>
#include <string_view>

namespace deltahat {

// Valid UTF-8 in normal form C, so that é is one code point however it was typed.
std::string compose_unicode(std::string_view text);

}  // namespace deltahat
