// Plans from two tables that are in memory, and prints the roster.
#include <iostream>

#include <shiftclass/planning.hpp>

int main() try {
  const shiftclass::LoadedInstance visits(
      shiftclass::InputTables{
          .jobs = {"visits", "Visit,Start,End\nlift,9:00,9:45\nwash,9:50,10:30\n"},
          .people = {"carers", "Name,From,To\nAna,8:00,12:00\nBen,9:30,12:00\n"}},
      {{"--gap", "0:15"}});
  std::cout << shiftclass::Solved(visits).write(shiftclass::Output::text);
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
