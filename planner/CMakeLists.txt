# Data goes one way: tables, rules, solve, refine, report.
shiftclass_layer(rota FOLDERS rota USES certificate io)
shiftclass_layer(reduce_rota FOLDERS rules duties/check USES rota reduce)
if(SHIFTCLASS_SOLVERS)
  shiftclass_layer(duties FOLDERS duties duties/heuristics duties/bounds duties/tree
    USES reduce_rota runtime NEEDS PkgConfig::shiftclass_clp)
  # At -O2 GCC leaves the loops of the completion bounds scalar.
  set_source_files_properties(duties/bounds/completion.cpp PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O3>)
  shiftclass_layer(solve_rota FOLDERS solve USES duties solve export LIGHTLY_OPTIMISED)
endif()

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

# These are apart from shiftclass::shiftclass, which so needs none of their packages.
if(SHIFTCLASS_TOOLS)
  pkg_check_modules(shiftclass_expat REQUIRED IMPORTED_TARGET GLOBAL expat)
  shiftclass_layer(archive FOLDERS archive USES rota NEEDS PkgConfig::shiftclass_expat LIGHTLY_OPTIMISED)
  shiftclass_load_lazily(shiftclass_archive libzip zip)

  add_subdirectory(tables)

  shiftclass_layer(refine FOLDERS refine USES solve_rota)

  find_package(Boost REQUIRED)
  shiftclass_layer(report FOLDERS report report/explain report/files report/page
    USES refine archive NEEDS $<BUILD_INTERFACE:Boost::headers> LIGHTLY_OPTIMISED)
  shiftclass_load_lazily(shiftclass_report xlsxwriter xlsxwriter)
  shiftclass_load_lazily(shiftclass_report libical ical)
  include(report/page/embed.cmake)

  shiftclass_layer(planning FOLDERS planning USES tables report solve_any LIGHTLY_OPTIMISED)
  # At -O1, GCC 12 takes an empty std::optional that is compared or moved for uninitialised.
  foreach(layer cells reading formats read guess tables report planning)
    target_compile_options(shiftclass_${layer} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
  endforeach()
endif()
