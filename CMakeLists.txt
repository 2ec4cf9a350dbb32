cmake_minimum_required(VERSION 3.25)
project(shiftclass VERSION 1.0.0 LANGUAGES CXX
  DESCRIPTION "Shift class scheduling: exact solvers, reductions and checkers")

option(SHIFTCLASS_TOOLS "Build the verifier and the command (Z3, RapidCheck, CLI11)" ${PROJECT_IS_TOP_LEVEL})
option(SHIFTCLASS_TESTS "Build the tests (GoogleTest)" OFF)
option(SHIFTCLASS_FUZZ "Build the fuzzers (clang)" OFF)
option(SHIFTCLASS_WERROR "Treat warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
include(GNUInstallDirs)

# What every target of the project has. GCC 12 sees an overlap in each "text" + std::string, and
# clang a deprecated call inside std::stable_sort.
function(shiftclass_target name)
  target_compile_features(${name} PUBLIC cxx_std_20)
  target_include_directories(${name} PRIVATE ${PROJECT_SOURCE_DIR})
  target_compile_options(${name} PRIVATE
    -Wall -Wextra -Wpedantic -Wconversion -Wno-sign-conversion -fno-semantic-interposition
    $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict> $<$<CXX_COMPILER_ID:Clang>:-Wno-deprecated-declarations>
    $<$<BOOL:${SHIFTCLASS_WERROR}>:-Werror>)
  target_link_libraries(${name} PRIVATE fmt::fmt)
  target_precompile_headers(${name} PRIVATE
    <algorithm> <chrono> <functional> <map> <memory> <optional> <string> <variant> <vector> <fmt/core.h>)
endfunction()

# For code that spends its time in Z3 or the library: it compiles in half the time.
function(shiftclass_optimise_lightly name)
  target_compile_options(${name} PRIVATE $<$<CONFIG:Release>:-O1>)
endfunction()

# A library of all the sources in the given folders. Others know it as shiftclass::NAME.
function(shiftclass_library name)
  list(TRANSFORM ARGN APPEND /*.cpp OUTPUT_VARIABLE patterns)
  file(GLOB sources CONFIGURE_DEPENDS ${patterns})
  add_library(shiftclass_${name} STATIC ${sources})
  add_library(shiftclass::${name} ALIAS shiftclass_${name})
  set_target_properties(shiftclass_${name} PROPERTIES EXPORT_NAME ${name})
  shiftclass_target(shiftclass_${name})
  if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/include)
    target_include_directories(shiftclass_${name} PUBLIC
      $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
      $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  endif()
endfunction()

find_package(fmt REQUIRED)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
add_subdirectory(lib)
add_subdirectory(reductions)
add_subdirectory(planner)
if(SHIFTCLASS_TOOLS)
  add_subdirectory(verify)
  add_subdirectory(proofs/bounded)
  add_subdirectory(cli)
  include(cmake/install.cmake)
endif()
if(SHIFTCLASS_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(SHIFTCLASS_FUZZ)
  add_subdirectory(fuzz)
endif()
