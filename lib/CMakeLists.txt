find_package(Boost 1.74 REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
pkg_check_modules(shiftclass_gmp REQUIRED IMPORTED_TARGET GLOBAL gmp)
set(boost $<BUILD_INTERFACE:Boost::headers>)

shiftclass_layer(model FOLDERS model NEEDS ${boost} PkgConfig::shiftclass_gmp)
shiftclass_layer(certificate FOLDERS certificate USES model)
shiftclass_layer(io FOLDERS io USES model NEEDS $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
shiftclass_layer(structure FOLDERS structure USES model NEEDS ${boost})
# A program that links shiftclass::io or shiftclass::flow alone may call `check`.
target_link_libraries(shiftclass_io INTERFACE shiftclass_certificate)
if(NOT SHIFTCLASS_SOLVERS)
  return()
endif()

find_package(Threads REQUIRED)
pkg_check_modules(shiftclass_clp REQUIRED IMPORTED_TARGET GLOBAL clp)
shiftclass_layer(flow FOLDERS flow USES model)
target_link_libraries(shiftclass_flow INTERFACE shiftclass_certificate)
shiftclass_layer(runtime FOLDERS runtime USES model NEEDS Threads::Threads)
shiftclass_layer(ranked FOLDERS ranked USES structure)
shiftclass_layer(export FOLDERS export USES ranked LIGHTLY_OPTIMISED)
shiftclass_layer(polynomial FOLDERS polynomial USES ranked flow runtime)
shiftclass_layer(search FOLDERS search search/model search/bounds search/heuristics search/tree
  USES polynomial NEEDS PkgConfig::shiftclass_clp Threads::Threads)
shiftclass_layer(solve FOLDERS solve solve/exhaustive USES search certificate)

# At -O2 GCC leaves these loops scalar. It reorders no sum, so that the results are the same.
set_source_files_properties(search/bounds/pdhg.cpp search/bounds/pdhg_primal_step.cpp PROPERTIES
  COMPILE_OPTIONS $<$<CONFIG:Release>:-O3>)
