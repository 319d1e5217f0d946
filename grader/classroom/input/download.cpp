#include "grader/classroom/input/download.hpp"

#include <algorithm>
#include <array>
#include <filesystem>
#include <functional>
#include <map>
#include <utility>

#include "grader/base/text.hpp"
#include "grader/classroom/input/archive.hpp"
#include "grader/classroom/names/spelling.hpp"
#include "grader/platform/system.hpp"

namespace deltahat::classroom {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t chunk_bytes = 16'384;
constexpr std::size_t small_file_bytes = 65'536;
constexpr std::size_t least_entry_cost = 2'048;  // so that a million empty entries count too
constexpr std::size_t deepest_folder = 40;
constexpr int deepest_archive = 5;
constexpr std::uint64_t inner_share = 20;

bool is_system_clutter(std::string_view name) {
  return is_among(name, {"__MACOSX", ".DS_Store", "Thumbs.db", "desktop.ini", ".git", ".github",
                         ".gitignore", ".gitkeep", ".svn", ".hg", ".idea", ".gitattributes",
                         ".vscode"}) ||
         name.starts_with("._") || name.starts_with(".deltahat") ||
         name.starts_with("deltahat-progress.") ||
         (name.starts_with('.') && name.ends_with(".swp"));
}

// The answer reader names these from their first bytes, so the rest need not fill memory.
bool is_binary(std::string_view head) {
  constexpr std::array signatures{"%PDF", "\x89PNG", "\xFF\xD8\xFF", "PK\x03\x04", "GIF8"};
  return any_of(signatures, [&](const char* s) { return head.starts_with(s); }) ||
         head.find(std::string_view("\0\0\0\0\0\0\0\0", 8)) != std::string_view::npos;
}

void fail(Item& item, Code code, std::string message) {
  item.fault = std::make_shared<InputError>(code, std::move(message));
}

// A fault in one file or inner archive stays with it.
void keep_fault(Item& item, const std::function<void()>& work) {
  try {
    work();
  } catch (const InputError& error) {
    item.fault = std::make_shared<InputError>(error);
  } catch (const LimitReached& error) {
    item.fault = std::make_shared<LimitReached>(error);
  }
}

void fail_as_special(Item& item) {
  fail(item, Code::not_a_file,
       "This is a link or a special file, which is never read. Hand in the file itself.");
}

// What may still be unpacked. Small files have a share of their own, so that large ones cannot
// crowd out the answers beside them.
class Allowance {
 public:
  Allowance(std::uint64_t bytes, Allowance* outer) : left_{bytes, bytes}, outer_(outer) {}

  bool take(std::uint64_t bytes) {
    std::uint64_t& left = left_[bytes > small_file_bytes ? 1 : 0];
    if (bytes > left || (outer_ != nullptr && !outer_->take(bytes))) return false;
    left -= bytes;
    return true;
  }
  // The most that one more file may hold.
  std::uint64_t room() const {
    const std::uint64_t own = left_[1] > small_file_bytes
                                  ? left_[1]
                                  : std::min<std::uint64_t>(left_[0], small_file_bytes);
    return outer_ == nullptr ? own : std::min(own, outer_->room());
  }

 private:
  std::array<std::uint64_t, 2> left_;
  Allowance* outer_;
};

struct Unpacked {
  std::vector<std::string> parts;  // of its name in the archive
  Item item;
  bool only_a_folder = false;  // its files are entries of their own, unlike an inner archive's
};

// Nothing is written by these names, so ".." is as harmless as any other.
std::vector<std::string> parts_of(const std::string& name) {
  std::vector<std::string> parts;
  const std::string slashed = replace_all(name, "\\", "/");
  for (const std::string_view part : split(slashed, '/')) {
    if (part.empty() || part == ".") continue;
    if (parts.size() < deepest_folder) {
      parts.emplace_back(part);
    } else {
      parts.back().append("/").append(part);
    }
  }
  return parts;
}

Item child_of(const Item& folder, const std::string& name, bool is_folder) {
  return {composed(name), folder.path.empty() ? name : folder.path + "/" + name, is_folder};
}

void build_tree(Item& root, std::vector<Unpacked> entries) {
  std::ranges::stable_sort(entries, {}, &Unpacked::parts);
  for (Unpacked& entry : entries) {
    Item* folder = &root;
    for (std::size_t i = 0; i < entry.parts.size() - (entry.only_a_folder ? 0 : 1); ++i) {
      Item next = child_of(*folder, entry.parts[i], true);
      auto& children = folder->children;
      if (children.empty() || !children.back().is_folder || children.back().path != next.path) {
        children.push_back(std::move(next));
      }
      folder = &children.back();
    }
    if (!entry.only_a_folder) folder->children.push_back(std::move(entry.item));
  }
}

class DownloadReader {
 public:
  explicit DownloadReader(const DownloadOptions& options) : options_(options) {}

  Download read_folder(const fs::path& path, const Workers& workers) {
    Item root{.is_folder = true};
    list(root, path, 0);
    if (root.fault) throw InputError(root.fault->finding);
    workers.each("Reading", on_disk_.size(),
                 [&](std::size_t i) { read_from_disk(*on_disk_[i].first, on_disk_[i].second); });
    Allowance allowance(options_.unpacked, nullptr);
    for (const auto& [item, file] : on_disk_) {
      if (item->fault || !has_archive_extension(item->name)) continue;
      open_inner(*item, std::bind_front(ArchiveReader::of_file, file), allowance, 1);
    }
    return finish(std::move(root));
  }

  Download read_archive(const fs::path& path) {
    Item root{.is_folder = true};
    Allowance allowance(options_.unpacked, nullptr);
    unpack(root, ArchiveReader::of_file(path), allowance, 0);
    return finish(std::move(root));
  }

 private:
  Download finish(Item root) const {
    Download download{std::move(root)};
    for (const std::string& path : clutter_) {
      download.ignored.push_back({path, "It was left by an operating system or a tool."});
    }
    return download;
  }

  void list(Item& folder, const fs::path& path, std::size_t depth) {
    std::error_code error;
    std::map<std::string, fs::directory_entry> entries;
    for (fs::directory_iterator at(path, error), end; !error && at != end; at.increment(error)) {
      entries.emplace(at->path().filename(), *at);
    }
    if (error || depth > deepest_folder) {
      folder.is_folder = false;
      fail(folder, Code::cannot_read,
           "This folder cannot be read: " + (error ? error.message() : "it lies too deep") + ".");
      return;
    }
    folder.children.reserve(entries.size());  // `on_disk_` points into it
    for (const auto& [name, entry] : entries) {
      const bool link = entry.is_symlink(error);
      Item item =
          child_of(folder, decode_name(name, NameSource::disk), !link && entry.is_directory(error));
      if (item.is_folder && fs::equivalent(entry, options_.skipped_folder, error)) continue;
      if (is_system_clutter(name)) {
        clutter_.insert(item.path);
        continue;
      }
      Item& child = folder.children.emplace_back(std::move(item));
      if (child.is_folder) {
        list(child, entry.path(), depth + 1);
      } else if (!link && entry.is_regular_file(error)) {
        on_disk_.emplace_back(&child, entry.path());
      } else {
        fail_as_special(child);
      }
    }
  }

  void read_from_disk(Item& item, const std::string& path) const {
    keep_fault(item, [&] {
      const PlainFile file(path);
      item.modified = file.modified();
      if (has_archive_extension(item.name)) return;  // it is opened in its turn
      fill(item, UINT64_MAX, std::bind_front(&PlainFile::read, &file));
    });
  }

  template <class Read>
  void fill(Item& item, std::uint64_t room, Read read) const {
    const bool archive = has_archive_extension(item.name);
    const bool bulky = archive || options_.bulky_files.contains(item.name);
    const std::uint64_t most = bulky ? options_.unpacked / 4 : options_.limits.bytes;
    std::array<char, chunk_bytes> buffer;
    while (const std::size_t count = read(buffer.data(), buffer.size())) {
      const bool first = item.bytes.empty();
      item.bytes.append(buffer.data(), count);
      if (first && !archive && is_binary(item.bytes)) return;
      if (item.bytes.size() <= std::min(most, room)) continue;
      item.bytes = item.bytes.substr(0, least_entry_cost);
      item.bytes.shrink_to_fit();
      if (most > room || bulky) {
        throw LimitReached(
            Code::limit_unpacked,
            "The archive holds too much to unpack this. --max-unpacked raises the limit.");
      }
      throw LimitReached(Code::file_too_large,
                         "This file has more than {} bytes. --max-bytes raises the limit.", most);
    }
  }

  static void pay(Allowance& allowance, std::uint64_t bytes) {
    if (allowance.take(bytes)) return;
    throw LimitReached(Code::limit_unpacked,
                       "This archive holds too much to unpack. --max-unpacked raises the limit.");
  }

  void read_entry(ArchiveReader& reader, const ArchiveEntry& entry, Item& item,
                  Allowance& allowance, int depth) const {
    item.modified = entry.modified;
    if (entry.type == ArchiveEntry::Type::special) return fail_as_special(item);
    if (item.is_folder) return;
    if (entry.encrypted) {
      return fail(item, Code::encrypted,
                  "This file is locked with a password. Pack it again without one.");
    }
    const std::uint64_t room = allowance.room();
    std::uint64_t unpacked = 0;
    const auto read = [&](char* buffer, std::size_t size) {
      const std::size_t count = reader.read(buffer, size);
      unpacked += count;
      return count;
    };
    keep_fault(item, [&] { fill(item, room, read); });
    // Students' own zips are not kept, and a class's may be large with photographs.
    if (depth == 0 && has_archive_extension(item.name)) return;
    // Once the large files' share is spent, trying one more must not use up the small files'.
    if (entry.cost_to_skip != 0 || (item.fault && room <= small_file_bytes)) return;
    pay(allowance, std::min(unpacked, room));
  }

  void unpack(Item& archive, ArchiveReader reader, Allowance& allowance, int depth) {
    std::vector<Unpacked> entries;
    while (const auto entry = reader.next()) {
      pay(allowance, least_entry_cost + entry->name.size());
      pay(allowance, entry->cost_to_skip);
      std::vector<std::string> parts = parts_of(entry->name);
      if (parts.empty()) continue;
      bool folder = entry->type == ArchiveEntry::Type::folder || entry->name.ends_with('\\');
      if (const auto at = find_if(parts, is_system_clutter); at != parts.end()) {
        clutter_.insert(child_of(archive, join({parts.begin(), at + 1}, "/"), false).path);
        // The folder around it stays: it may be all that a student handed in.
        parts.erase(at, parts.end());
        if (parts.empty()) continue;
        folder = true;
      }
      Item item = child_of(archive, join(parts, "/"), folder);
      item.name = composed(parts.back());
      read_entry(reader, *entry, item, allowance, depth);
      if (!folder && !item.fault && has_archive_extension(item.name)) {
        const std::string bytes = std::exchange(item.bytes, {});
        open_inner(item, std::bind_front(ArchiveReader::of_bytes, std::string_view(bytes)),
                   allowance, depth + 1);
      }
      if (entry->is_bare) {
        item.path = archive.path;
        item.modified = archive.modified;
        archive = std::move(item);
        return;
      }
      entries.push_back({std::move(parts), std::move(item), folder});
    }
    build_tree(archive, std::move(entries));
    archive.is_folder = true;
  }

  void open_inner(Item& item, const std::function<ArchiveReader(std::string)>& open_reader,
                  Allowance& outer, int depth) {
    keep_fault(item, [&] {
      if (depth > deepest_archive) {
        throw LimitReached(Code::limit_unpacked, "This archive lies inside {} others.", depth - 1);
      }
      Allowance allowance(options_.unpacked / inner_share, &outer);
      unpack(item, open_reader(uncompressed_name(item.name)), allowance, depth);
    });
  }

  const DownloadOptions& options_;
  std::vector<std::pair<Item*, std::string>> on_disk_;
  std::set<std::string> clutter_;
};

}  // namespace

Download read_download(const std::string& path, const DownloadOptions& options,
                       const Workers& workers) {
  try {
    std::error_code error;
    if (fs::is_directory(path, error)) return DownloadReader(options).read_folder(path, workers);
    if (!fs::is_regular_file(path, error)) {
      if (error && error != std::errc::no_such_file_or_directory) {
        throw InputError(Code::cannot_read, "The submissions cannot be read: {}.", error.message());
      }
      throw InputError(Code::no_such_file, "There is no such folder or archive of submissions.");
    }
    return DownloadReader(options).read_archive(path);
  } catch (Failure& failure) {
    failure.finding.file = path;
    if (failure.finding.code == Code::damaged_archive) {
      failure.finding.message +=
          " SUBMISSIONS is a folder or a zip: if this is the zip, download it again.";
    }
    throw;
  }
}

}  // namespace deltahat::classroom
