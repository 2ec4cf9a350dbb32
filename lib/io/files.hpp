// Reading and writing whole files. The path "-" is standard input or output.
#pragma once

#include <filesystem>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>

namespace shiftclass {

class OutputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// What messages call the file.
std::string origin_of(const std::string& path);

/// Throws InputError if the file cannot be read, or is past the limit on size.
std::string read_bytes(const std::string& path);

/// The file as UTF-8: see decode_text.
std::string read_text(const std::string& path);

/// The regular file that writing to this path makes or replaces, with all links followed. Nothing
/// for a device, a pipe, or a file that the process has open for its output.
std::optional<std::filesystem::path> file_replaced_by(const std::string& path);

/// A regular file is replaced in one step, once all of the new content is on the disk. After a
/// failure or a kill it is as it was. /dev/stdout and its like are written where they stand. Throws
/// OutputError.
void write_file(const std::string& path, std::string_view content);

}  // namespace shiftclass
