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

# The target gets the library's headers, and the name that its file has at run time: see
# rota/lazy_library.hpp. Debian names a library's package after that file.
function(shiftclass_load_lazily target module library)
  pkg_check_modules(${module} REQUIRED ${module})
  find_library(SHIFTCLASS_${library} ${library} HINTS ${${module}_LIBRARY_DIRS} REQUIRED)
  execute_process(COMMAND objdump -p ${SHIFTCLASS_${library}} OUTPUT_VARIABLE header COMMAND_ERROR_IS_FATAL ANY)
  string(REGEX MATCH "SONAME +([^\n]+)" found "${header}")
  set(file ${CMAKE_MATCH_1})
  string(TOUPPER ${library} name)
  target_compile_definitions(${target} PRIVATE SHIFTCLASS_${name}_FILE="${file}")
  target_include_directories(${target} SYSTEM PRIVATE ${${module}_INCLUDE_DIRS})
  target_link_libraries(${target} PRIVATE ${CMAKE_DL_LIBS})
  string(REPLACE ".so." "" package ${file})
  set_property(GLOBAL APPEND PROPERTY SHIFTCLASS_LAZY_PACKAGES ${package})
endfunction()

# These are the command's, so that the library needs none of their packages.
if(SHIFTCLASS_TOOLS)
  pkg_check_modules(shiftclass_readers REQUIRED IMPORTED_TARGET expat libutf8proc)
  find_library(SHIFTCLASS_CCTZ cctz REQUIRED)
  shiftclass_library(tables tables tables/files tables/columns tables/times)
  target_link_libraries(shiftclass_tables
    PUBLIC shiftclass_rota PRIVATE PkgConfig::shiftclass_readers ${SHIFTCLASS_CCTZ})
  shiftclass_load_lazily(shiftclass_tables libzip zip)
  shiftclass_optimise_lightly(shiftclass_tables)

  shiftclass_library(refine refine)
  target_link_libraries(shiftclass_refine PUBLIC shiftclass_rules)

  find_package(Boost REQUIRED)
  shiftclass_library(report report report/explain report/files report/page)
  target_link_libraries(shiftclass_report PUBLIC shiftclass_refine PRIVATE Boost::headers)
  shiftclass_load_lazily(shiftclass_report xlsxwriter xlsxwriter)
  shiftclass_load_lazily(shiftclass_report libical ical)
  include(report/page/embed.cmake)
  shiftclass_optimise_lightly(shiftclass_report)
  # At -O1, GCC 12 takes an empty std::optional that is compared or moved for uninitialised.
  foreach(target shiftclass_tables shiftclass_report)
    target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
  endforeach()
endif()
