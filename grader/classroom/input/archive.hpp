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
};

// Reads zip, 7z, rar and tar, compressed or not. Damage is an InputError.
class ArchiveReader {
 public:
  static ArchiveReader of_file(const std::string& path);
  // `bytes` must outlive the reader.
  static ArchiveReader of_bytes(std::string_view bytes);

  std::optional<ArchiveEntry> next();
  // Up to `size` more bytes of the current entry; 0 at its end.
  std::size_t read(char* buffer, std::size_t size);

 private:
  ArchiveReader();

  std::unique_ptr<archive, int (*)(archive*)> handle_;
};

bool has_archive_extension(std::string_view name);

struct NamedFile {
  std::string name;
  std::string bytes;
  bool executable = false;
};
// The same files always give the same bytes.
std::string write_zip(const std::vector<NamedFile>& files);

}  // namespace deltahat::classroom
