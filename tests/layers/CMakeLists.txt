# Each layer is linked, whole, into a program that has only the layers that it uses. So a call to any
# other fails to link. test_layers.py does the same for #include.
get_property(layers GLOBAL PROPERTY SHIFTCLASS_LAYERS)
add_library(layer_main OBJECT main.cpp)
shiftclass_target(layer_main)
foreach(layer IN LISTS layers)
  get_target_property(folders shiftclass_${layer} SHIFTCLASS_FOLDERS)
  get_target_property(uses shiftclass_${layer} SHIFTCLASS_USES)
  string(APPEND table "${layer}\t${folders}\t${uses}\n")
  if(NOT layer STREQUAL "cli")  # It has the real main().
    add_executable(layer_${layer} $<TARGET_OBJECTS:layer_main> $<TARGET_OBJECTS:shiftclass_${layer}>)
    target_link_libraries(layer_${layer} PRIVATE shiftclass_${layer})
  endif()
endforeach()
file(CONFIGURE OUTPUT layers.tsv CONTENT "${table}")

add_test(NAME layers COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/test_layers.py)
set_tests_properties(layers PROPERTIES LABELS slow ENVIRONMENT LAYERS=${CMAKE_CURRENT_BINARY_DIR}/layers.tsv)
