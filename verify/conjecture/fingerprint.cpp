#include "verify/conjecture/fingerprint.hpp"

#include <algorithm>
#include <array>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <vector>

#include <boost/crc.hpp>
#include <fmt/core.h>

namespace shiftclass::verify {
namespace {

// As the shell splits them, less those that output is sent to.
std::vector<std::string> words_of(const std::string& command) {
  std::vector<std::string> words;
  std::string word;
  char quote = 0;
  bool is_written = false;
  for (const char c : command + " ") {
    if (quote != 0 ? c == quote : c == '"' || c == '\'') {
      quote = quote != 0 ? '\0' : c;
    } else if (quote != 0 || std::string_view(" \t\n;|&<>()").find(c) == std::string_view::npos) {
      word += c;
    } else {
      if (!word.empty() && !std::exchange(is_written, false)) words.push_back(word);
      word.clear();
      is_written = is_written || c == '>';
    }
  }
  return words;
}

// Other files may be the program's own logs, which change as it runs.
bool is_a_program(const std::filesystem::path& path) {
  namespace fs = std::filesystem;
  constexpr std::array scripts = {".py", ".sh",   ".bash", ".js", ".mjs", ".ts",   ".rb",
                                  ".pl", ".jl",   ".lua",  ".R",  ".jar", ".java", ".hs",
                                  ".ml", ".sage", ".awk",  ".jq", ".php", ".go"};
  std::error_code unreadable;
  const fs::file_status status = fs::status(path, unreadable);
  if (!fs::is_regular_file(status) || path.string().starts_with("/usr/") ||
      path.string().starts_with("/bin/"))
    return false;
  return (status.permissions() & fs::perms::owner_exec) != fs::perms::none ||
         std::ranges::find(scripts, path.extension().string()) != scripts.end();
}

}  // namespace

Fingerprint fingerprint_of(const std::string& command) {
  Fingerprint files;
  for (const std::string& word : words_of(command)) {
    if (!is_a_program(word)) continue;
    std::ifstream file(word, std::ios::binary);
    const auto digest =
        std::for_each(std::istreambuf_iterator<char>(file), {}, boost::crc_32_type());
    files[word] = fmt::format("{:08x}", digest.checksum());
  }
  return files;
}

std::optional<std::string> changed_file(const Fingerprint& before, const Fingerprint& now) {
  for (const auto& [file, digest] : before) {
    if (const auto found = now.find(file); found != now.end() && found->second != digest)
      return file;
  }
  return std::nullopt;
}

}  // namespace shiftclass::verify
