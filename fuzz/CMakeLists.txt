file(GLOB targets CONFIGURE_DEPENDS *.cpp)
foreach(source IN LISTS targets)
  get_filename_component(name ${source} NAME_WE)
  add_executable(fuzz_${name} ${source})
  shiftclass_target(fuzz_${name})
  target_compile_options(fuzz_${name} PRIVATE -fPIC)  # As the precompiled header has it.
  target_precompile_headers(fuzz_${name} REUSE_FROM shiftclass_precompiled)
  target_link_libraries(fuzz_${name} PRIVATE shiftclass_verify shiftclass_tables shiftclass_report)
  target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  # The corpus holds every input that ever found a fault.
  add_test(NAME corpus.${name} COMMAND fuzz_${name} -runs=0 ${CMAKE_CURRENT_SOURCE_DIR}/corpus/${name})
endforeach()
find_package(ZLIB REQUIRED)
target_link_libraries(fuzz_workbook PRIVATE ZLIB::ZLIB)
