#include "grader/judge/comparison.hpp"

#include <doctest/doctest.h>

#include "grader/base/sha256.hpp"

namespace deltahat::test {

TEST_CASE("SHA-256 gives the standard's digests") {
  CHECK(sha256("") == "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855");
  CHECK(sha256("abc") == "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
  CHECK(sha256("abcdbcdecdefdefgefghfghighijhijkijkljklmklmnlmnomnopnopq") ==
        "248d6a61d20638b8e5c026930c3e6039a33ce45964ff2167f6ecedd419db06c1");
  CHECK(sha256(std::string(1'000'000, 'a')) ==
        "cdc76e5c9914fb9281a1c7e284d73e67f1809a48a497200e046d39ccc7112cd0");
}

TEST_CASE("SHA-256 agrees with sha256sum where the padding just fits, on bytes above 127") {
  CHECK(sha256(std::string(55, '\xff')) ==
        "aadaed00a3c5fbb8072ae7f1984ba8199fbe5272de427d11eaf31583af37db51");
}

TEST_CASE("seals in handouts that are already out stay valid") {
  const Dfa no_two_ones{2, 0, {0, 1, 0, 2, 2, 2}, {1, 1, 0}};
  CHECK(seal_hash(no_two_ones, "salt") == sha256("salt\n1 0 1\n1 0 2\n0 2 2"));
}

}  // namespace deltahat::test
