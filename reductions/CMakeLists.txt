shiftclass_library(reductions .)
target_link_libraries(shiftclass_reductions PUBLIC shiftclass_core)
shiftclass_optimise_lightly(shiftclass_reductions)

# All that needs no Z3, under the one name that most users want.
add_library(shiftclass_all INTERFACE)
add_library(shiftclass::shiftclass ALIAS shiftclass_all)
set_target_properties(shiftclass_all PROPERTIES EXPORT_NAME shiftclass)
target_link_libraries(shiftclass_all INTERFACE shiftclass_reductions)
