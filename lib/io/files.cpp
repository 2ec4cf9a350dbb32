#include "lib/io/files.hpp"

#include <array>
#include <cerrno>
#include <filesystem>
#include <system_error>
#include <utility>

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lib/io/descriptor.hpp"
#include "lib/io/encoding.hpp"
#include "lib/model/limits.hpp"
#include "lib/model/text.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass {
namespace {

std::string last_error() { return std::generic_category().message(errno); }

bool write_all(int descriptor, std::string_view content) {
  while (!content.empty()) {
    const ssize_t written = ::write(descriptor, content.data(), content.size());
    if (written < 0 && errno != EINTR) return false;
    if (written > 0) content.remove_prefix(static_cast<std::size_t>(written));
  }
  return true;
}

// Where it is a file, a write that fails half way is taken back.
bool write_descriptor(int descriptor, std::string_view content) {
  struct stat before{};
  const bool is_file = ::fstat(descriptor, &before) == 0 && S_ISREG(before.st_mode);
  if (write_all(descriptor, content)) return true;
  const int cause = errno;
  if (is_file && ::ftruncate(descriptor, before.st_size) == 0) ::lseek(descriptor, 0, SEEK_END);
  errno = cause;
  return false;
}

// Where a path leads, also through a link to a file that is not there yet.
struct Destination {
  std::filesystem::path file;
  int descriptor = -1;  // If the process has it open already, as the shell's redirection.
};

Destination destination_of(const std::string& path) {
  namespace fs = std::filesystem;
  if (path == "-") return {{}, STDOUT_FILENO};
  std::error_code reported_later;
  const fs::path own = fs::weakly_canonical("/proc/self/fd", reported_later);
  fs::path file = fs::absolute(path, reported_later);
  for (int links = 0; links < 40; ++links) {
    if (const fs::path folder = fs::canonical(file.parent_path(), reported_later); !folder.empty())
      file = folder / file.filename();
    if (!fs::is_symlink(file, reported_later)) break;
    if (file.parent_path() == own) return {file, std::stoi(file.filename())};
    file = file.parent_path() / fs::read_symlink(file, reported_later);
  }
  for (const int descriptor : {STDOUT_FILENO, STDERR_FILENO}) {
    if (fs::equivalent(file, own / std::to_string(descriptor), reported_later))
      return {file, descriptor};
  }
  return {file};
}

// The content goes into a file without a name, which a kill leaves no trace of, and that is named
// only when it is whole. Where the file system has no such files, it has its name from the start.
bool replace(const std::filesystem::path& target, std::string_view content,
             const struct stat* earlier) {
  const std::filesystem::path folder = target.has_parent_path() ? target.parent_path() : ".";
  const std::filesystem::path draft =
      folder / fmt::format(".shiftclass-{}-{}.tmp", ::getpid(), ::gettid());
  const auto fill = [&](const Descriptor& file) {
    if (file.get() < 0) return false;
    if (earlier != nullptr) ::fchmod(file.get(), earlier->st_mode & 0777);
    return write_all(file.get(), content) && ::fsync(file.get()) == 0;
  };
  ::unlink(draft.c_str());
  const Descriptor unnamed(::open(folder.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666));
  if (unnamed.get() >= 0 && !fill(unnamed)) return false;
  const std::string link = fmt::format("/proc/self/fd/{}", unnamed.get());
  const bool drafted =
      ::linkat(AT_FDCWD, link.c_str(), AT_FDCWD, draft.c_str(), AT_SYMLINK_FOLLOW) == 0 ||
      fill(Descriptor(::open(draft.c_str(), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, 0666)));
  if (drafted && ::rename(draft.c_str(), target.c_str()) == 0) {
    // The new name is on the disk only once its folder is. Not every folder can be read or synced.
    const Descriptor names(::open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
    return names.get() < 0 || ::fsync(names.get()) == 0 || errno == EINVAL;
  }
  const int cause = errno;
  ::unlink(draft.c_str());
  errno = cause;
  return false;
}

}  // namespace

std::string origin_of(const std::string& path) {
  return path == "-" ? "standard input" : printable(path);
}

std::string read_bytes(const std::string& path) {
  const Descriptor file(path == "-" ? ::dup(STDIN_FILENO)
                                    : ::open(path.c_str(), O_RDONLY | O_CLOEXEC));
  const auto unreadable = [&] {
    return InputError(origin_of(path), "cannot be read: " + last_error());
  };
  const auto require_within_limit = [&](std::size_t size) {
    if (size > limits::file_bytes) {
      throw InputError(origin_of(path),
                       fmt::format("is past the limit of {} MiB", limits::file_bytes >> 20));
    }
  };
  struct stat status{};
  if (file.get() < 0 || ::fstat(file.get(), &status) != 0) throw unreadable();
  require_within_limit(static_cast<std::size_t>(status.st_size));
  std::string bytes;
  bytes.reserve(static_cast<std::size_t>(status.st_size));
  std::array<char, 65536> block{};
  for (ssize_t got = 0; (got = ::read(file.get(), block.data(), block.size())) != 0;) {
    if (got < 0 && errno != EINTR) throw unreadable();
    if (got < 0) continue;
    require_within_limit(bytes.size() + static_cast<std::size_t>(got));
    bytes.append(block.data(), static_cast<std::size_t>(got));
  }
  return bytes;
}

std::string read_text(const std::string& path) {
  return decode_text(read_bytes(path), origin_of(path));
}

std::optional<std::filesystem::path> file_replaced_by(const std::string& path) {
  const auto [file, descriptor] = destination_of(path);
  struct stat status{};
  if (descriptor >= 0 || (::stat(file.c_str(), &status) == 0 && !S_ISREG(status.st_mode)))
    return std::nullopt;
  return file;
}

void write_file(const std::string& path, std::string_view content) {
  const auto [file, descriptor] = destination_of(path);
  struct stat earlier{};
  bool written = false;
  if (descriptor >= 0) {
    written = write_descriptor(descriptor, content);
  } else if (::stat(file.c_str(), &earlier) != 0) {
    written = errno == ENOENT && replace(file, content, nullptr);
  } else if (S_ISREG(earlier.st_mode)) {
    written = ::access(file.c_str(), W_OK) == 0 && replace(file, content, &earlier);
  } else {  // A device or a pipe cannot be replaced.
    const Descriptor device(::open(file.c_str(), O_WRONLY | O_CLOEXEC));
    written = device.get() >= 0 && write_all(device.get(), content);
  }
  if (!written) {
    const std::string cause = last_error();
    throw OutputError((path == "-" ? "standard output" : printable(path)) +
                      ": cannot be written: " + cause);
  }
}

}  // namespace shiftclass
