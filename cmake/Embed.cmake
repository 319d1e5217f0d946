# deltahat_embed(TARGET NAME FOLDER) builds the files below FOLDER into TARGET. Declare
#   std::span<const EmbeddedFile> NAME();
# in namespace deltahat to reach them (grader/base/embedded.hpp). Each is named by its path below
# FOLDER. This file is also the script that writes the source.

if(NOT CMAKE_SCRIPT_MODE_FILE)
  function(deltahat_embed target name folder)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS ${folder}/*)
    set(source ${CMAKE_CURRENT_BINARY_DIR}/embedded_${name}.cpp)
    add_custom_command(
      OUTPUT ${source}
      COMMAND ${CMAKE_COMMAND} -Dname=${name} -Dbase=${folder} "-Dfiles=${files}"
              -Dsource=${source} -P ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
      DEPENDS ${files} ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
      COMMENT "Embedding ${name}"
      VERBATIM)
    target_sources(${target} PRIVATE ${source})
    set_source_files_properties(${source} PROPERTIES
      SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS -Wno-overlength-strings)
  endfunction()
  return()
endif()

set(rows "")
list(LENGTH files count)
foreach(file IN LISTS files)
  file(RELATIVE_PATH path ${base} ${file})
  file(SIZE ${file} size)
  file(READ ${file} hex HEX)
  string(REGEX REPLACE ".." "\\\\x\\0" bytes "${hex}")
  string(APPEND rows "    {\"${path}\", {\"${bytes}\", ${size}}},\n")
endforeach()

file(WRITE ${source} "#include <array>

#include \"grader/base/embedded.hpp\"

namespace deltahat {
std::span<const EmbeddedFile> ${name}() {
  static constexpr std::array<EmbeddedFile, ${count}> files{{
${rows}  }};
  return files;
}
}  // namespace deltahat
")
