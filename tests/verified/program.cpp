#include "tests/verified/program.hpp"

#include <cstdio>
#include <filesystem>
#include <fstream>

#include <sys/wait.h>

namespace shiftclass::verify {

std::string in_quotes(const std::string& text) {
  std::string word = "'";
  for (const char c : text) word += c == '\'' ? std::string(R"('\'')") : std::string(1, c);
  return word + "'";
}

Reply run(const std::string& command) {
  Reply reply;
  FILE* pipe = ::popen(("exec " + command + " 2>&1").c_str(), "r");
  for (int c = std::fgetc(pipe); c != EOF; c = std::fgetc(pipe))
    reply.output += static_cast<char>(c);
  const int ending = ::pclose(pipe);
  reply.status = WIFEXITED(ending) ? WEXITSTATUS(ending) : -1;
  return reply;
}

Reply ask_verified(const std::string& arguments, const std::vector<std::string>& texts) {
  std::string command = in_quotes(SHIFTCLASS_VERIFIED) + " " + arguments;
  for (std::size_t k = 0; k < texts.size(); ++k) {
    const std::string path = SHIFTCLASS_VERIFIED "-input-" + std::to_string(k);
    std::filesystem::remove(path);  // Writing over a file would wait for the disk.
    std::ofstream(path) << texts[k];
    command += " " + in_quotes(path);
  }
  return run(command);
}

}  // namespace shiftclass::verify
