# The Python package, as the folder python/shiftclass of the build. setup.py packs it into a wheel.
find_package(Python3 3.11 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 2.10 CONFIG REQUIRED)

set(package ${CMAKE_CURRENT_BINARY_DIR}/shiftclass)
pybind11_add_module(shiftclass_python NO_EXTRAS core.cpp)
shiftclass_target(shiftclass_python)
# It sees the installed headers alone. Its time is spent in the libraries.
set_target_properties(shiftclass_python PROPERTIES
  INCLUDE_DIRECTORIES "" UNITY_BUILD OFF OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY ${package})
target_compile_options(shiftclass_python PRIVATE $<$<CONFIG:Release>:-O1>)
target_compile_definitions(shiftclass_python PRIVATE SHIFTCLASS_VERSION="${PROJECT_VERSION}")
target_link_libraries(shiftclass_python PRIVATE shiftclass::planning shiftclass::verify)
target_link_options(shiftclass_python PRIVATE LINKER:--exclude-libs,ALL)

file(GLOB files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/shiftclass shiftclass/*.py* shiftclass/py.typed)
file(MAKE_DIRECTORY ${package})
foreach(file IN LISTS files)
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/shiftclass/${file} ${package}/${file} SYMBOLIC)
endforeach()
