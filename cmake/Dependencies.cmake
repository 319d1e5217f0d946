# Finds the libraries. Those with compiled code get a deltahat::NAME target that is the static
# archive in a static build, because the packages' own CMake targets always name the shared one.

find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(CLI11 REQUIRED)
find_package(Threads REQUIRED)
if(BUILD_TESTING)
  find_package(doctest REQUIRED)
  find_package(rapidcheck REQUIRED)
endif()

add_library(deltahat_fmt STATIC cmake/fmt.cpp)
target_include_directories(deltahat_fmt SYSTEM PUBLIC
                           $<TARGET_PROPERTY:fmt::fmt-header-only,INTERFACE_INCLUDE_DIRECTORIES>)

function(deltahat_import name header)
  cmake_parse_arguments(PARSE_ARGV 2 arg "" "" "STATIC_NEEDS")
  find_path(${name}_HEADERS ${header} REQUIRED)
  add_library(deltahat::${name} INTERFACE IMPORTED)
  target_include_directories(deltahat::${name} INTERFACE ${${name}_HEADERS})
  set(files ${name})
  if(DELTAHAT_STATIC)
    list(APPEND files ${arg_STATIC_NEEDS})
    list(TRANSFORM files REPLACE "^.+$" "lib\\0.a")
  endif()
  foreach(file IN LISTS files)
    find_library(LIBRARY_${file} ${file} REQUIRED)
    target_link_libraries(deltahat::${name} INTERFACE ${LIBRARY_${file}})
  endforeach()
endfunction()

deltahat_import(yaml-cpp yaml-cpp/yaml.h)
deltahat_import(pugixml pugixml.hpp)
deltahat_import(utf8proc utf8proc.h)
deltahat_import(archive archive.h STATIC_NEEDS nettle lzma zstd bz2 z)
