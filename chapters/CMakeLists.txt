# The definitions are headers, which the judge uses too.
add_library(deltahat_chapters INTERFACE)
deltahat_headers(deltahat_chapters INTERFACE chapters)

if(BUILD_TESTING)
  add_library(deltahat_test_main STATIC support/test_main.cpp support/property.cpp)
  target_link_libraries(deltahat_test_main PUBLIC deltahat_chapters doctest::doctest rapidcheck)
  target_compile_options(deltahat_test_main PRIVATE -O0)

  add_library(deltahat_chapter_support STATIC
              support/canvas.cpp support/figures.cpp support/graph.cpp support/random.cpp
              support/tex.cpp)
  target_link_libraries(deltahat_chapter_support
                        PUBLIC deltahat_test_main PRIVATE nlohmann_json::nlohmann_json)
  target_compile_options(deltahat_chapter_support PRIVATE -O0)
  deltahat_test(chapter_support_tests SOURCES support/support_test.cpp
                LINK deltahat_chapter_support)

  file(GLOB chapters CONFIGURE_DEPENDS */chapter.cpp)
  foreach(chapter IN LISTS chapters)
    cmake_path(GET chapter PARENT_PATH folder)
    cmake_path(GET folder FILENAME name)
    deltahat_test(chapter_${name} SOURCES ${chapter} LINK deltahat_chapter_support)
  endforeach()
  add_subdirectory(book)
endif()
