# `cmake --build build --target book` writes both editions into build/book/.
file(GLOB chapter_programs CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/chapters
     ${PROJECT_SOURCE_DIR}/chapters/*/chapter.cpp)
list(TRANSFORM chapter_programs REPLACE "(.*)/chapter.cpp" "chapter_\\1")

add_custom_target(book
  COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/make-book.sh ${PROJECT_BINARY_DIR} --no-build
  USES_TERMINAL VERBATIM)
add_dependencies(book deltahat ${chapter_programs})
