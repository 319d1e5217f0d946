# The grader for the browser: `emcmake cmake` on this folder builds grader.js, with the WebAssembly
# inside it.
cmake_minimum_required(VERSION 3.22)
project(deltahat_wasm LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
get_filename_component(root ../../.. ABSOLUTE)

# Only these two header libraries are taken from the host: its other headers are for its own CPU.
foreach(header fmt/core.h nlohmann/json.hpp)
  get_filename_component(library ${header} DIRECTORY)
  find_path(${library}_HEADERS ${header} PATHS /usr/include /usr/local/include /opt/homebrew/include
            NO_CMAKE_FIND_ROOT_PATH REQUIRED)
  file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/include)
  file(CREATE_LINK ${${library}_HEADERS}/${library} ${PROJECT_BINARY_DIR}/include/${library}
       SYMBOLIC)
endforeach()

add_executable(grader ${root}/cmake/fmt.cpp)
set_target_properties(grader PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
foreach(folder base engine exercise judge kinds formats views web/wasm)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${root}/grader/${folder}/*.cpp)
  # These call compiled libraries, which host.cpp stands in for, or need the program's own files.
  list(FILTER sources EXCLUDE REGEX "/(unicode|yaml/parser|xml|html|templates)[.]cpp$")
  string(MAKE_C_IDENTIFIER ${folder} group)
  set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${group})
  target_sources(grader PRIVATE ${sources})
endforeach()

target_include_directories(grader PRIVATE ${root})
target_include_directories(grader SYSTEM PRIVATE ${PROJECT_BINARY_DIR}/include)
target_compile_options(grader PRIVATE -Os -DNDEBUG -fexceptions -ffp-contract=off
                       -Wall -Wextra -Wshadow -Wno-missing-field-initializers)
target_link_options(grader PRIVATE -O1 -fexceptions --no-entry --strip-debug
  -sSINGLE_FILE -sMODULARIZE -sENVIRONMENT=worker -sFILESYSTEM=0 -sASSERTIONS=0
  -sTOTAL_STACK=5242880 # newer versions default to 64 KB, too little for the parsers
  -sALLOW_MEMORY_GROWTH -sEXPORTED_FUNCTIONS=_deltahat_call,_malloc,_free)
