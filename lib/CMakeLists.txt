find_package(Boost 1.74 REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
pkg_check_modules(shiftclass_gmp REQUIRED IMPORTED_TARGET GLOBAL gmp)
pkg_check_modules(shiftclass_clp REQUIRED IMPORTED_TARGET GLOBAL clp)

# The checker is a library of its own, so that it cannot link a solver.
shiftclass_library(checker model certificate)
target_link_libraries(shiftclass_checker PRIVATE $<BUILD_INTERFACE:Boost::headers> PkgConfig::shiftclass_gmp)

shiftclass_library(io io)
target_link_libraries(shiftclass_io PUBLIC shiftclass_checker PRIVATE $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)

# The flows know nothing of jobs.
shiftclass_library(flow flow)
target_link_libraries(shiftclass_flow PUBLIC shiftclass_checker)

shiftclass_library(core structure export solve solve/polynomial solve/exhaustive
  search search/model search/bounds search/heuristics search/tree)
target_link_libraries(shiftclass_core
  PUBLIC shiftclass_io shiftclass_flow
  PRIVATE $<BUILD_INTERFACE:Boost::headers> PkgConfig::shiftclass_clp Threads::Threads)
# At -O2 GCC leaves these loops scalar. It reorders no sum, so that the results are the same.
set_source_files_properties(search/bounds/first_order.cpp search/bounds/class_blocks.cpp PROPERTIES
  COMPILE_OPTIONS $<$<CONFIG:Release>:-O3> SKIP_PRECOMPILE_HEADERS ON)
