# Data goes one way: tables, rules, solve, refine, report. The rota and the tables cannot link a solver.
shiftclass_library(rota rota)
target_link_libraries(shiftclass_rota PUBLIC shiftclass_io)

shiftclass_library(rules rules)
target_link_libraries(shiftclass_rules PUBLIC shiftclass_rota shiftclass_reductions)

# All that needs no Z3, under the one name that most users want.
add_library(shiftclass_all INTERFACE)
add_library(shiftclass::shiftclass ALIAS shiftclass_all)
set_target_properties(shiftclass_all PROPERTIES EXPORT_NAME shiftclass)
target_link_libraries(shiftclass_all INTERFACE shiftclass_rules)

# These are the command's, so that the library needs none of their packages.
if(SHIFTCLASS_TOOLS)
  pkg_check_modules(shiftclass_readers REQUIRED IMPORTED_TARGET libzip expat libutf8proc)
  find_library(SHIFTCLASS_CCTZ cctz REQUIRED)
  shiftclass_library(tables tables tables/files tables/columns tables/times)
  target_link_libraries(shiftclass_tables
    PUBLIC shiftclass_rota PRIVATE PkgConfig::shiftclass_readers ${SHIFTCLASS_CCTZ})
  shiftclass_optimise_lightly(shiftclass_tables)

  shiftclass_library(refine refine)
  target_link_libraries(shiftclass_refine PUBLIC shiftclass_rules)

  find_package(Boost REQUIRED)
  pkg_check_modules(shiftclass_writers REQUIRED IMPORTED_TARGET xlsxwriter libical)
  shiftclass_library(report report report/explain report/files report/page)
  target_link_libraries(shiftclass_report PUBLIC shiftclass_refine PRIVATE PkgConfig::shiftclass_writers Boost::headers)
  include(report/page/embed.cmake)
  shiftclass_optimise_lightly(shiftclass_report)
  # At -O1, GCC 12 takes an empty std::optional that is compared or moved for uninitialised.
  foreach(target shiftclass_tables shiftclass_report)
    target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
  endforeach()
endif()
