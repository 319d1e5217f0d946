# fuzz.sh turns this on, in a build of its own with Clang.
option(DELTAHAT_FUZZ "Build the libFuzzer program" OFF)

if(DELTAHAT_FUZZ)
  add_executable(fuzzer fuzzer.cpp targets.cpp)
  target_link_libraries(fuzzer PRIVATE deltahat_classroom)
  target_include_directories(fuzzer PRIVATE ${PROJECT_SOURCE_DIR})
  target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
  set_target_properties(fuzzer PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
else()
  deltahat_test(fuzz_tests SOURCES replay_test.cpp targets.cpp
                LINK deltahat_classroom deltahat_test_support)
endif()
