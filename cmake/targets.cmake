# How the project's targets are compiled. docs/architecture.md says why.

# Huge pages make the compiler faster. ccache can reuse a compilation with a precompiled header only
# with that sloppiness, and without clang's time stamps.
find_program(SHIFTCLASS_CCACHE ccache DOC "Used if it is found; OFF does without")
if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  set(CMAKE_CXX_COMPILER_LAUNCHER env GLIBC_TUNABLES=glibc.malloc.hugetlb=1)
  if(SHIFTCLASS_CCACHE)
    list(APPEND CMAKE_CXX_COMPILER_LAUNCHER CCACHE_SLOPPINESS=pch_defines,time_macros ${SHIFTCLASS_CCACHE})
    add_compile_options("$<$<CXX_COMPILER_ID:Clang>:SHELL:-Xclang -fno-pch-timestamp>")
  endif()
endif()

# What every target of the project has. GCC 12 sees an overlap in each "text" + std::string, and
# takes the files of a unity build for headers. Clang sees a deprecated call inside std::stable_sort.
function(shiftclass_target name)
  target_compile_features(${name} PUBLIC cxx_std_20)
  target_include_directories(${name} PRIVATE ${PROJECT_SOURCE_DIR})
  target_compile_options(${name} PRIVATE
    -Wall -Wextra -Wpedantic -Wconversion -Wno-sign-conversion -fno-semantic-interposition
    "$<$<CXX_COMPILER_ID:GNU>:-Wno-restrict;-Wno-subobject-linkage>"
    $<$<CXX_COMPILER_ID:Clang>:-Wno-deprecated-declarations>
    $<$<BOOL:${SHIFTCLASS_WERROR}>:-Werror>)
  # GCC then collects no garbage below 1 GB, which is about what the largest layer needs.
  target_compile_options(${name} PRIVATE $<$<CXX_COMPILER_ID:GNU>:--param=ggc-min-heapsize=1048576>)
  target_compile_definitions(${name} PRIVATE $<$<BOOL:${SHIFTCLASS_INVARIANTS}>:SHIFTCLASS_INVARIANTS>)
  target_link_libraries(${name} PRIVATE fmt::fmt)
  set_target_properties(${name} PROPERTIES UNITY_BUILD ${SHIFTCLASS_UNITY} UNITY_BUILD_BATCH_SIZE 0)
endfunction()

# The one precompiled header, which every layer reuses.
file(CONFIGURE OUTPUT empty.cpp CONTENT "")
add_library(shiftclass_precompiled OBJECT ${PROJECT_BINARY_DIR}/empty.cpp)
shiftclass_target(shiftclass_precompiled)
target_precompile_headers(shiftclass_precompiled PRIVATE
  <algorithm> <array> <atomic> <chrono> <cmath> <filesystem> <functional> <map> <memory> <mutex> <numeric>
  <optional> <queue> <random> <set> <span> <string> <unordered_map> <variant> <vector> <fmt/core.h>
  <shiftclass/error.hpp> <shiftclass/instance.hpp> <shiftclass/result.hpp> <shiftclass/shift_set.hpp>)
target_include_directories(shiftclass_precompiled PRIVATE ${PROJECT_SOURCE_DIR}/lib/include)

# shiftclass_layer(NAME FOLDERS folder... [USES layer...] [NEEDS library...] [LIGHTLY_OPTIMISED])
#
# A library of all the sources in the folders, which others know as shiftclass::NAME. It may include and
# call the layers that it USES, and what those use, and no others: tests/layers/ holds it to that.
# LIGHTLY_OPTIMISED is for code that spends its time in Z3 or in other layers. It compiles in half the time.
function(shiftclass_layer name)
  cmake_parse_arguments(PARSE_ARGV 1 layer LIGHTLY_OPTIMISED "" "FOLDERS;USES;NEEDS")
  set(target shiftclass_${name})
  list(TRANSFORM layer_FOLDERS PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/)
  list(TRANSFORM layer_FOLDERS APPEND /*.cpp OUTPUT_VARIABLE patterns)
  list(TRANSFORM layer_USES PREPEND shiftclass_ OUTPUT_VARIABLE used)
  file(GLOB sources CONFIGURE_DEPENDS ${patterns})
  add_library(${target} STATIC ${sources})
  add_library(shiftclass::${name} ALIAS ${target})
  shiftclass_target(${target})
  target_precompile_headers(${target} REUSE_FROM shiftclass_precompiled)
  target_link_libraries(${target} PUBLIC ${used} PRIVATE ${layer_NEEDS})
  if(layer_LIGHTLY_OPTIMISED)
    target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>)
  endif()
  if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/include)
    target_include_directories(${target} PUBLIC
      $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
      $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  endif()
  set_target_properties(${target} PROPERTIES
    EXPORT_NAME ${name} SHIFTCLASS_FOLDERS "${layer_FOLDERS}" SHIFTCLASS_USES "${layer_USES}")
  set_property(GLOBAL APPEND PROPERTY SHIFTCLASS_LAYERS ${name})
endfunction()

# Some layers under one name, shiftclass::NAME, for programs outside the project to link.
function(shiftclass_group target name)
  list(TRANSFORM ARGN PREPEND shiftclass_ OUTPUT_VARIABLE members)
  add_library(${target} INTERFACE)
  add_library(shiftclass::${name} ALIAS ${target})
  set_target_properties(${target} PROPERTIES EXPORT_NAME ${name})
  target_link_libraries(${target} INTERFACE ${members})
endfunction()
