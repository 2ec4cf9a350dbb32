find_package(Boost REQUIRED)
find_package(rapidcheck REQUIRED)
pkg_check_modules(shiftclass_z3 REQUIRED IMPORTED_TARGET GLOBAL z3)

shiftclass_layer(verify FOLDERS oracles generators claims mutants conjecture USES solve_any solve_rota
  NEEDS $<BUILD_INTERFACE:Boost::headers> rapidcheck PkgConfig::shiftclass_z3 LIGHTLY_OPTIMISED)
