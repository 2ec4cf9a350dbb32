find_package(CLI11 REQUIRED)

# main() is in the layer too, so that all of the command's code shares the precompiled header.
shiftclass_layer(cli FOLDERS . USES proofs planning NEEDS CLI11::CLI11 LIGHTLY_OPTIMISED)
target_compile_definitions(shiftclass_cli PRIVATE SHIFTCLASS_VERSION="${PROJECT_VERSION}")
add_executable(shiftclass ${PROJECT_BINARY_DIR}/empty.cpp)
target_link_libraries(shiftclass PRIVATE shiftclass_cli)
set_target_properties(shiftclass PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

set(manuals ${PROJECT_BINARY_DIR}/shiftclass.1 ${PROJECT_BINARY_DIR}/shiftclass.bash)
add_custom_command(OUTPUT ${manuals} DEPENDS shiftclass
  COMMAND shiftclass manual man > ${PROJECT_BINARY_DIR}/shiftclass.1
  COMMAND shiftclass manual bash > ${PROJECT_BINARY_DIR}/shiftclass.bash)
add_custom_target(shiftclass_manuals ALL DEPENDS ${manuals})
