add_subdirectory(support)
add_subdirectory(fuzz)

# One test program for each folder, linked to the library that it is named after.
foreach(folder engine exercise formats judge classroom cli)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  if(sources)
    deltahat_test(${folder}_tests SOURCES ${sources} LINK deltahat_${folder} deltahat_test_support)
  endif()
endforeach()

# These build their exercises and answers from text.
foreach(program exercise_tests formats_tests judge_tests)
  target_link_libraries(${program} PRIVATE deltahat_catalogue deltahat_views)
endforeach()

deltahat_test(release_tests SOURCES release/release_1_test.cpp cli/program.cpp
              LINK deltahat_platform deltahat_test_support)

foreach(program cli_tests release_tests)
  add_dependencies(${program} deltahat)
  target_compile_definitions(${program} PRIVATE DELTAHAT_PROGRAM="$<TARGET_FILE:deltahat>")
endforeach()
