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

// Where standard output is a file, a write that fails half way is taken back.
bool write_standard_output(std::string_view content) {
  struct stat before{};
  const bool is_file = ::fstat(STDOUT_FILENO, &before) == 0 && S_ISREG(before.st_mode);
  if (write_all(STDOUT_FILENO, content)) return true;
  const int cause = errno;
  if (is_file && ::ftruncate(STDOUT_FILENO, before.st_size) == 0)
    ::lseek(STDOUT_FILENO, 0, SEEK_END);
  errno = cause;
  return false;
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
  if (drafted && ::rename(draft.c_str(), target.c_str()) == 0) return true;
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

void write_file(const std::string& path, std::string_view content) {
  struct stat earlier{};
  bool written = false;
  if (path == "-") {
    written = write_standard_output(content);
  } else if (::stat(path.c_str(), &earlier) != 0) {
    written = replace(path, content, nullptr);
  } else if (S_ISREG(earlier.st_mode)) {
    std::error_code unresolved;
    const std::filesystem::path real = std::filesystem::canonical(path, unresolved);
    written = ::access(path.c_str(), W_OK) == 0 &&
              replace(unresolved ? std::filesystem::path(path) : real, content, &earlier);
  } else {  // A device or a pipe cannot be replaced.
    const Descriptor file(::open(path.c_str(), O_WRONLY | O_CLOEXEC));
    written = file.get() >= 0 && write_all(file.get(), content);
  }
  if (!written) {
    const std::string cause = last_error();
    throw OutputError((path == "-" ? "standard output" : printable(path)) +
                      ": cannot be written: " + cause);
  }
}

}  // namespace shiftclass
