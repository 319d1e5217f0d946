// SHA-256 (FIPS 180-4). It is written out here because the WebAssembly build links no libraries.
#pragma once

#include <string>
#include <string_view>

namespace deltahat {

// 64 hexadecimal digits, in lower case.
std::string sha256(std::string_view bytes);

}  // namespace deltahat
