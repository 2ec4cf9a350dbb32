shiftclass_layer(reduce FOLDERS . USES certificate io structure LIGHTLY_OPTIMISED)
if(SHIFTCLASS_SOLVERS)
  shiftclass_layer(solve_any FOLDERS solve USES reduce solve LIGHTLY_OPTIMISED)
endif()
