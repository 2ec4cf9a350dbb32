find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(Boost REQUIRED)
find_package(Python3 REQUIRED COMPONENTS Interpreter)
include(GoogleTest)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/tests/(verified|layers)/")
set(layers shiftclass_proofs shiftclass_tables shiftclass_report)
option(SHIFTCLASS_PLANNER_TESTS "Test the tables and the reports too, which start no threads" ON)
if(NOT SHIFTCLASS_PLANNER_TESTS)
  list(FILTER sources EXCLUDE REGEX "/tests/planner/")
  set(layers shiftclass_proofs)
endif()
add_executable(shiftclass_tests ${sources})
shiftclass_target(shiftclass_tests)
target_compile_options(shiftclass_tests PRIVATE -O0)
if(NOT SHIFTCLASS_UNITY)
  target_precompile_headers(shiftclass_tests PRIVATE <gmock/gmock.h>)
endif()
target_compile_definitions(shiftclass_tests PRIVATE SHIFTCLASS_ROOT="${PROJECT_SOURCE_DIR}")
target_link_libraries(shiftclass_tests PRIVATE ${layers}
  GTest::gmock_main rapidcheck Boost::headers PkgConfig::shiftclass_gmp PkgConfig::shiftclass_z3)

# `./run coq` builds and runs this, since it needs the program that is extracted from the proofs.
add_executable(shiftclass_comparison EXCLUDE_FROM_ALL
  verified/comparison_test.cpp verified/networks_test.cpp verified/program.cpp)
shiftclass_target(shiftclass_comparison)
target_compile_options(shiftclass_comparison PRIVATE -O0)
target_compile_definitions(shiftclass_comparison PRIVATE
  SHIFTCLASS_ROOT="${PROJECT_SOURCE_DIR}" SHIFTCLASS_VERIFIED="${PROJECT_BINARY_DIR}/shiftclass-verified")
target_link_libraries(shiftclass_comparison PRIVATE shiftclass_verify GTest::gmock_main)

add_subdirectory(layers)

# A test with Slow in its name is left out under the sanitizers. One that begins with Long is left
# out there and in `./run test`, and CI runs it.
set(discovery NO_PRETTY_VALUES DISCOVERY_TIMEOUT 60 PROPERTIES ENVIRONMENT RC_PARAMS=seed=1 TIMEOUT 900)
gtest_discover_tests(shiftclass_tests TEST_FILTER "-*Slow*:Long*" ${discovery})
gtest_discover_tests(shiftclass_tests TEST_FILTER "*Slow*" ${discovery} LABELS slow)
gtest_discover_tests(shiftclass_tests TEST_FILTER "Long*" ${discovery} LABELS long)

# The command is tested from outside, as its users meet it. Status 77 means that all was skipped.
file(GLOB scripts CONFIGURE_DEPENDS cli/test_*.py)
foreach(script IN LISTS scripts)
  get_filename_component(name ${script} NAME_WE)
  add_test(NAME cli.${name} COMMAND Python3::Interpreter -B ${script})
  set_tests_properties(cli.${name} PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 900
    ENVIRONMENT "SHIFTCLASS=$<TARGET_FILE:shiftclass>;SHIFTCLASS_BUILD=${PROJECT_BINARY_DIR}")
  if(name MATCHES ^test_long_)
    set_tests_properties(cli.${name} PROPERTIES LABELS long COST 500)
  endif()
endforeach()
set_tests_properties(cli.test_docs cli.test_install cli.test_limits cli.test_browser cli.test_other_solvers
  cli.test_workbooks cli.test_conjecture cli.test_reducers cli.test_signals cli.test_duties PROPERTIES LABELS slow)
# The longest start first, so that none is left to run alone at the end.
set_tests_properties(cli.test_docs PROPERTIES COST 500)
set_tests_properties(cli.test_conjecture cli.test_commands cli.test_browser cli.test_limits cli.test_install
  cli.test_other_solvers PROPERTIES COST 100)

if(SHIFTCLASS_PYTHON)
  file(GLOB scripts CONFIGURE_DEPENDS python/test_*.py)
  foreach(script IN LISTS scripts)
    get_filename_component(name ${script} NAME_WE)
    add_test(NAME python.${name} COMMAND Python3::Interpreter -B ${script})
    set_tests_properties(python.${name} PROPERTIES TIMEOUT 900 ENVIRONMENT
      "SHIFTCLASS=$<TARGET_FILE:shiftclass>;PYTHONPATH=${PROJECT_BINARY_DIR}/python:${CMAKE_CURRENT_SOURCE_DIR}/cli")
  endforeach()
endif()
