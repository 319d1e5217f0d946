#include "grader/classroom/input/archive.hpp"

#include <archive.h>
#include <archive_entry.h>
#include <langinfo.h>

#include <cerrno>
#include <clocale>
#include <ctime>
#include <system_error>

#include "grader/base/finding.hpp"
#include "grader/classroom/names/spelling.hpp"

// libarchive converts names to the locale's character set, and drops those that do not fit. A
// static program may find no locale files, so there the linker sends libarchive's question here.
#ifdef DELTAHAT_WRAP_LANGINFO
extern "C" const char* __real_nl_langinfo(nl_item item);
extern "C" const char* __wrap_nl_langinfo(nl_item item) {
  return item == CODESET ? "UTF-8" : __real_nl_langinfo(item);
}
#endif

namespace deltahat::classroom {
namespace {

// Gives this thread a UTF-8 locale for a while, which is how a shared libarchive is told.
class Utf8Locale {
 public:
  Utf8Locale() : previous_(uselocale(utf8())) {}
  ~Utf8Locale() { uselocale(previous_); }
  Utf8Locale(const Utf8Locale&) = delete;
  Utf8Locale& operator=(const Utf8Locale&) = delete;

 private:
  static locale_t utf8() {
    static const locale_t locale = [] {
      for (const char* name : {"C.UTF-8", "en_US.UTF-8"}) {
        if (const locale_t found = newlocale(LC_CTYPE_MASK, name, nullptr)) return found;
      }
      return locale_t{};
    }();
    return locale;
  }

  locale_t previous_;
};

// Without a dot at its end.
std::string cause_in(archive* reader) {
  const char* words = archive_error_string(reader);
  const std::string cause = decode_name(trim(words != nullptr ? words : ""), NameSource::archive);
  return cause.empty() ? "" : " (" + cause.substr(0, cause.find_last_not_of('.') + 1) + ")";
}

// libarchive reports what is wrong with the bytes under these numbers, and the system's own under
// the others.
[[noreturn]] void throw_unopened(archive* reader) {
  if (const int cause = archive_errno(reader); cause > 0 && cause != EILSEQ && cause != EINVAL) {
    throw InputError(Code::cannot_read, "This archive cannot be read: {}.",
                     std::generic_category().message(cause));
  }
  if (cause_in(reader).find("encrypted") != std::string::npos) {
    throw InputError(Code::encrypted,
                     "This archive is locked with a password. Pack it again without one.");
  }
  throw InputError(Code::damaged_archive,
                   "This archive is damaged, incomplete or of an unknown kind{}.",
                   cause_in(reader));
}

ArchiveEntry::Type type_of(archive_entry* entry) {
  if (archive_entry_hardlink(entry) != nullptr) return ArchiveEntry::Type::special;
  switch (archive_entry_filetype(entry)) {
    case AE_IFREG: return ArchiveEntry::Type::file;
    case AE_IFDIR: return ArchiveEntry::Type::folder;
    default: return ArchiveEntry::Type::special;
  }
}

// A whole tar ends in blocks of zeros, but libarchive also takes the end of the bytes for its end.
bool is_tar_without_end(archive* reader) {
  return (archive_format(reader) & ARCHIVE_FORMAT_BASE_MASK) == ARCHIVE_FORMAT_TAR &&
         archive_filter_bytes(reader, 0) == archive_read_header_position(reader);
}

la_ssize_t append_to_string(archive* /*writer*/, void* text, const void* bytes, std::size_t size) {
  static_cast<std::string*>(text)->append(static_cast<const char*>(bytes), size);
  return static_cast<la_ssize_t>(size);
}

// Zips record local time, so only a local date is the same in every time zone.
std::time_t fixed_local_date() {
  std::tm date{};
  date.tm_year = 100;
  date.tm_mday = 1;
  date.tm_isdst = -1;
  return std::mktime(&date);
}

}  // namespace

ArchiveReader::ArchiveReader(std::string bare_name)
    : bare_name_(std::move(bare_name)), handle_(archive_read_new(), archive_read_free) {
  // Only the seekable zip reader insists on the directory at the end. The streaming one would take
  // half a download for a smaller class.
  for (const auto support : {archive_read_support_format_zip_seekable,
                             archive_read_support_format_7zip, archive_read_support_format_rar,
                             archive_read_support_format_rar5, archive_read_support_format_tar,
                             archive_read_support_filter_gzip, archive_read_support_filter_bzip2,
                             archive_read_support_filter_xz, archive_read_support_filter_zstd}) {
    support(handle_.get());
  }
  if (!bare_name_.empty()) archive_read_support_format_raw(handle_.get());
  archive_read_set_format_option(handle_.get(), "zip", "mac-ext", nullptr);
}

ArchiveReader ArchiveReader::of_file(const std::string& path, std::string bare_name) {
  ArchiveReader reader(std::move(bare_name));
  if (archive_read_open_filename(reader.handle_.get(), path.c_str(), 1U << 16U) != ARCHIVE_OK) {
    throw_unopened(reader.handle_.get());
  }
  return reader;
}

ArchiveReader ArchiveReader::of_bytes(std::string_view bytes, std::string bare_name) {
  ArchiveReader reader(std::move(bare_name));
  if (archive_read_open_memory(reader.handle_.get(), bytes.data(), bytes.size()) != ARCHIVE_OK) {
    throw_unopened(reader.handle_.get());
  }
  return reader;
}

std::optional<ArchiveEntry> ArchiveReader::next() {
  const Utf8Locale locale;
  archive_entry* entry = nullptr;
  const int status = archive_read_next_header(handle_.get(), &entry);
  if (status == ARCHIVE_EOF) {
    if (is_tar_without_end(handle_.get())) throw_unopened(handle_.get());
    return std::nullopt;
  }
  if (status != ARCHIVE_OK && status != ARCHIVE_WARN) throw_unopened(handle_.get());
  if (archive_format(handle_.get()) == ARCHIVE_FORMAT_RAW) {
    return ArchiveEntry{.name = bare_name_, .is_bare = true};
  }
  const char* name = archive_entry_pathname(entry);
  const bool zip = (archive_format(handle_.get()) & ARCHIVE_FORMAT_BASE_MASK) == ARCHIVE_FORMAT_ZIP;
  return ArchiveEntry{
      name != nullptr ? decode_name(name, NameSource::archive) : "(unreadable name)",
      type_of(entry), archive_entry_mtime(entry), archive_entry_is_encrypted(entry) != 0,
      zip ? 0 : static_cast<std::uint64_t>(archive_entry_size(entry))};
}

std::size_t ArchiveReader::read(char* buffer, std::size_t size) {
  const la_ssize_t count = archive_read_data(handle_.get(), buffer, size);
  if (count < 0) {
    throw InputError(Code::damaged_entry,
                     "This file is damaged inside its archive{}. Pack it again.",
                     cause_in(handle_.get()));
  }
  return static_cast<std::size_t>(count);
}

bool has_archive_extension(std::string_view name) {
  return is_among(extension_of(name), {"zip", "7z", "rar", "tar", "tgz", "gz", "bz2", "xz", "zst"});
}

std::string uncompressed_name(std::string_view name) {
  const std::string_view stem = without_extension(name);
  const bool compressed = is_among(extension_of(name), {"gz", "bz2", "xz", "zst"});
  return std::string(compressed && extension_of(stem) != "tar" ? stem : "");
}

std::string write_zip(const std::vector<NamedFile>& files) {
  const Utf8Locale locale;
  std::string bytes;
  const std::unique_ptr<archive, int (*)(archive*)> zip(archive_write_new(), archive_write_free);
  const auto check = [](la_ssize_t status) {
    if (status < 0) throw InputError(Code::cannot_write, "The zip could not be written.");
  };
  check(archive_write_set_format_zip(zip.get()));
  check(archive_write_set_bytes_in_last_block(zip.get(), 1));
  check(archive_write_open(zip.get(), &bytes, nullptr, append_to_string, nullptr));
  for (const NamedFile& file : files) {
    const std::unique_ptr<archive_entry, void (*)(archive_entry*)> entry(archive_entry_new(),
                                                                         archive_entry_free);
    archive_entry_copy_pathname(entry.get(), file.name.c_str());
    archive_entry_set_mode(entry.get(), AE_IFREG | (file.executable ? 0755 : 0644));
    archive_entry_set_size(entry.get(), std::ssize(file.bytes));
    archive_entry_set_mtime(entry.get(), fixed_local_date(), 0);
    check(archive_write_header(zip.get(), entry.get()));
    check(archive_write_data(zip.get(), file.bytes.data(), file.bytes.size()));
  }
  check(archive_write_close(zip.get()));
  return bytes;
}

}  // namespace deltahat::classroom
