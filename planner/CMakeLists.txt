# Data goes one way: tables, rules, solve, report. The first two targets cannot link a solver.
shiftclass_library(rota rota)
target_link_libraries(shiftclass_rota PUBLIC shiftclass_io)

if(SHIFTCLASS_TOOLS)
  shiftclass_library(tables tables)
  target_link_libraries(shiftclass_tables PUBLIC shiftclass_rota)

  shiftclass_library(report report)
  target_link_libraries(shiftclass_report PUBLIC shiftclass_rota shiftclass_core)
endif()
