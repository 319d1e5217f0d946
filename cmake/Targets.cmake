# The flags that every target shares, and the shapes of target that the folders declare.

set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers)
# A fused multiply-add rounds differently, and a grade must not depend on the processor.
add_compile_options(-ffp-contract=off)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # GCC 12 and 13 report these inside the standard library, for correct code.
  add_compile_options(-Wno-restrict -Wno-maybe-uninitialized -Wno-dangling-reference)
endif()
if(DELTAHAT_WERROR)
  add_compile_options(-Werror)
endif()
if(DELTAHAT_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -g1)
  # Where the kernel randomises addresses widely, older runtimes crash now and then in a PIE.
  add_link_options(-fsanitize=address,undefined -no-pie)
endif()

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE})
endif()

# deltahat_headers(TARGET SCOPE FOLDER): whoever links TARGET may include "FOLDER/…". The include
# path is a folder with only a link to FOLDER in it, so no other part of the project is in reach.
function(deltahat_headers target scope folder)
  set(root ${PROJECT_BINARY_DIR}/include/${target})
  cmake_path(GET folder PARENT_PATH parent)
  file(MAKE_DIRECTORY ${root}/${parent})
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${root}/${folder} SYMBOLIC)
  target_include_directories(${target} ${scope} ${root})
endfunction()

# deltahat_folder(NAME [PUBLIC targets…] [PRIVATE targets…]): all below grader/NAME as a library.
function(deltahat_folder name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/grader/${name}/*.cpp)
  add_library(deltahat_${name} STATIC ${sources})
  deltahat_headers(deltahat_${name} PUBLIC grader/${name})
  target_link_libraries(deltahat_${name} ${ARGN})
endfunction()

# CTest runs this to give each case of the suite "optional" an entry of its own.
set(deltahat_optional_cases [=[
execute_process(COMMAND "$<TARGET_FILE:@name@>" --test-suite=optional --no-skip --list-test-cases
                OUTPUT_VARIABLE cases)
# What would upset a CMake list or doctest's filter becomes a wildcard.
string(REGEX REPLACE "[][;\\]" "?" cases "${cases}")
string(REGEX MATCHALL "[^\n]+" cases "${cases}")
list(FILTER cases EXCLUDE REGEX "^(.doctest. |=+$)")
foreach(case IN LISTS cases)
  string(REPLACE "," "?" filter "${case}")
  add_test("@name@: ${case}" "$<TARGET_FILE:@name@>" "--test-case=${filter}")
  set_tests_properties("@name@: ${case}" PROPERTIES WORKING_DIRECTORY "@PROJECT_SOURCE_DIR@"
    SKIP_REGULAR_EXPRESSION "MESSAGE: skipped: .*Status: SUCCESS;test cases: +0 ")
endforeach()
]=])

# deltahat_test(NAME SOURCES files… LINK targets…): a doctest program, run from the project's root.
# A case that may be unable to run is marked `* doctest::test_suite("optional")`, and gives up with
# MESSAGE("skipped: why"). Giving up without the mark fails, since it would count as passed.
function(deltahat_test name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LINK")
  add_executable(${name} ${arg_SOURCES})
  target_include_directories(${name} PRIVATE ${PROJECT_SOURCE_DIR})
  target_link_libraries(${name} PRIVATE deltahat_test_main ${arg_LINK})
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
  # Optimising assertion macros takes far longer than running them.
  target_compile_options(${name} PRIVATE -O0)
  add_test(NAME ${name} COMMAND ${name} --test-suite-exclude=optional
           WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  set_tests_properties(${name} PROPERTIES FAIL_REGULAR_EXPRESSION "MESSAGE: skipped: ")
  set(script ${CMAKE_CURRENT_BINARY_DIR}/${name}_optional.cmake)
  string(CONFIGURE "${deltahat_optional_cases}" content @ONLY)
  file(GENERATE OUTPUT ${script} CONTENT "${content}")
  set_property(DIRECTORY APPEND PROPERTY TEST_INCLUDE_FILES ${script})
endfunction()
