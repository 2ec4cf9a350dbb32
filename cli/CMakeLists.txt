find_package(CLI11 REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(shiftclass ${sources})
shiftclass_target(shiftclass)
target_compile_definitions(shiftclass PRIVATE SHIFTCLASS_VERSION="${PROJECT_VERSION}")
target_link_libraries(shiftclass PRIVATE shiftclass_proofs shiftclass_tables shiftclass_report CLI11::CLI11)
set_target_properties(shiftclass PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
shiftclass_optimise_lightly(shiftclass)

set(manuals ${PROJECT_BINARY_DIR}/shiftclass.1 ${PROJECT_BINARY_DIR}/shiftclass.bash)
add_custom_command(OUTPUT ${manuals} DEPENDS shiftclass
  COMMAND shiftclass manual man > ${PROJECT_BINARY_DIR}/shiftclass.1
  COMMAND shiftclass manual bash > ${PROJECT_BINARY_DIR}/shiftclass.bash)
add_custom_target(shiftclass_manuals ALL DEPENDS ${manuals})
