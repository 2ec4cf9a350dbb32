find_package(Boost REQUIRED)
find_package(rapidcheck REQUIRED)
pkg_check_modules(shiftclass_z3 REQUIRED IMPORTED_TARGET GLOBAL z3)

shiftclass_library(verify oracles generators claims mutants conjecture)
target_link_libraries(shiftclass_verify PUBLIC shiftclass_rules PRIVATE $<BUILD_INTERFACE:Boost::headers> rapidcheck PkgConfig::shiftclass_z3)
shiftclass_optimise_lightly(shiftclass_verify)
