// Archives in memory, by libarchive. Nothing here touches the disk under an entry's name.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

struct archive;

namespace deltahat::classroom {

struct ArchiveEntry {
  enum class Type : std::uint8_t { file, folder, special };

  std::string name;  // UTF-8
  Type type = Type::file;
  std::int64_t modified = 0;  // seconds since 1970
  bool encrypted = false;
  // Outside a zip, even passing over an entry unpacks it: this many bytes.
  std::uint64_t cost_to_skip = 0;
  bool is_bare = false;  // it is all that a compressed file holds
};

// Reads zip, 7z, rar and tar, compressed or not. Damage is an InputError.
class ArchiveReader {
 public:
  // With `bare_name`, a compressed file that holds no archive is one entry of that name.
  static ArchiveReader of_file(const std::string& path, std::string bare_name = "");
  // `bytes` must outlive the reader.
  static ArchiveReader of_bytes(std::string_view bytes, std::string bare_name = "");

  std::optional<ArchiveEntry> next();
  // Up to `size` more bytes of the current entry; 0 at its end.
  std::size_t read(char* buffer, std::size_t size);

 private:
  explicit ArchiveReader(std::string bare_name);

  std::string bare_name_;
  std::unique_ptr<archive, int (*)(archive*)> handle_;
};

bool has_archive_extension(std::string_view name);
// "q1.yaml" for "q1.yaml.gz". Empty for other names, and for that of a compressed tar.
std::string uncompressed_name(std::string_view name);

struct NamedFile {
  std::string name;
  std::string bytes;
  bool executable = false;
};
// The same files always give the same bytes.
std::string write_zip(const std::vector<NamedFile>& files);

}  // namespace deltahat::classroom
