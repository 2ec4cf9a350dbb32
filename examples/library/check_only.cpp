// Checks a stored result against its instance or rota. It links no solver, and needs no CLP.
#include <exception>
#include <fstream>
#include <iostream>
#include <sstream>

#include <shiftclass/rota.hpp>

namespace {

std::string contents_of(const char* path) {
  std::ifstream file(path);
  if (!file) throw std::runtime_error(std::string(path) + ": cannot be read");
  std::ostringstream text;
  text << file.rdbuf();
  return text.str();
}

}  // namespace

int main(int count, char** arguments) try {
  if (count != 3) throw std::runtime_error("usage: check_only INSTANCE.json RESULT.json");
  const shiftclass::Rota rota = shiftclass::parse_rota(contents_of(arguments[1]), arguments[1]);
  const shiftclass::Result result =
      shiftclass::parse_rota_result(contents_of(arguments[2]), rota, arguments[2]);
  const shiftclass::Verdict verdict = shiftclass::check_rota(rota, result);
  std::cout << (verdict.valid ? "valid: " : "not valid: ") << verdict.reason << '\n';
  return verdict.valid ? 0 : 1;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
