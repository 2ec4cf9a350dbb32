# Each stage uses only those above it. So read/ cannot reach the words of guess/.
pkg_check_modules(shiftclass_libutf8proc REQUIRED IMPORTED_TARGET GLOBAL libutf8proc)
find_library(SHIFTCLASS_CCTZ cctz REQUIRED)
shiftclass_layer(cells FOLDERS cells USES archive NEEDS PkgConfig::shiftclass_libutf8proc LIGHTLY_OPTIMISED)
shiftclass_layer(reading FOLDERS reading USES cells LIGHTLY_OPTIMISED)
shiftclass_layer(formats FOLDERS formats USES reading LIGHTLY_OPTIMISED)
shiftclass_layer(read FOLDERS read USES formats NEEDS ${SHIFTCLASS_CCTZ} LIGHTLY_OPTIMISED)
shiftclass_layer(guess FOLDERS guess USES read LIGHTLY_OPTIMISED)
shiftclass_layer(tables FOLDERS . USES guess LIGHTLY_OPTIMISED)

# CLDR's names of days and months are taken from ICU now, and built in.
set(generator ${PROJECT_SOURCE_DIR}/cmake/cldr_names.cpp)
set(cldr ${CMAKE_CURRENT_BINARY_DIR}/cldr_lines.cpp)
if(${generator} IS_NEWER_THAN ${cldr})
  find_package(ICU REQUIRED COMPONENTS uc i18n)
  try_run(status is_built ${CMAKE_CURRENT_BINARY_DIR}/cldr SOURCES ${generator} CXX_STANDARD 20
    LINK_LIBRARIES ICU::i18n ICU::uc COMPILE_OUTPUT_VARIABLE log ARGS ${cldr})
  if(NOT is_built OR NOT status EQUAL 0)
    file(REMOVE ${cldr})
    message(FATAL_ERROR "The names of days and months could not be taken from ICU:\n${log}")
  endif()
endif()
target_sources(shiftclass_formats PRIVATE ${cldr})

file(READ guess/words.txt WORDS)
file(CONFIGURE OUTPUT words_text.cpp @ONLY CONTENT [[
#include "planner/tables/guess/lists.hpp"
const std::string_view shiftclass::tables::words_text = R"words(@WORDS@)words";
]])
target_sources(shiftclass_guess PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/words_text.cpp)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${generator} guess/words.txt)
