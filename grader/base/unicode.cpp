// Supplied by utf8proc in the program, and by the browser on the site.
#include <utf8proc.h>

#include <cstdlib>
#include <memory>
#include <new>

#include "grader/base/utf8.hpp"

namespace deltahat {

std::string compose_unicode(std::string_view text) {
  utf8proc_uint8_t* bytes = nullptr;
  const auto length =
      utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                   static_cast<utf8proc_ssize_t>(text.size()), &bytes,
                   static_cast<utf8proc_option_t>(UTF8PROC_STABLE | UTF8PROC_COMPOSE));
  const std::unique_ptr<utf8proc_uint8_t, decltype(&std::free)> owner(bytes, &std::free);
  if (length < 0) throw std::bad_alloc();  // the text is valid, so only memory can have failed
  return {reinterpret_cast<const char*>(bytes), static_cast<std::size_t>(length)};
}

}  // namespace deltahat
