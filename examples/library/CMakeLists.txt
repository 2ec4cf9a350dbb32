# A project outside shiftclass. It finds an installed copy or, given -DSHIFTCLASS_GIT=URL, fetches one.
cmake_minimum_required(VERSION 3.25)
project(shiftclass_example LANGUAGES CXX)

option(WITH_VERIFY "Build the example that needs Z3 and RapidCheck" OFF)

if(SHIFTCLASS_GIT)
  include(FetchContent)
  set(SHIFTCLASS_TOOLS ${WITH_VERIFY})
  FetchContent_Declare(shiftclass GIT_REPOSITORY ${SHIFTCLASS_GIT} GIT_TAG main)
  FetchContent_MakeAvailable(shiftclass)
elseif(WITH_VERIFY)
  find_package(shiftclass REQUIRED COMPONENTS verify)
else()
  find_package(shiftclass REQUIRED)
endif()

foreach(name solve_and_check named_people)
  add_executable(${name} ${name}.cpp)
  target_link_libraries(${name} PRIVATE shiftclass::shiftclass)
endforeach()

if(WITH_VERIFY)
  add_executable(own_reduction own_reduction.cpp)
  target_link_libraries(own_reduction PRIVATE shiftclass::verify)
endif()
