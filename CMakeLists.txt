cmake_minimum_required(VERSION 3.22)
project(deltahat VERSION 1.1.0 LANGUAGES CXX
        DESCRIPTION "A workbook of finite automata with an exact auto-grader")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

option(BUILD_TESTING "Build the chapters and the tests" ON)
option(DELTAHAT_WERROR "Treat compiler warnings as errors" OFF)
option(DELTAHAT_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
string(COMPARE EQUAL "${CMAKE_SYSTEM_NAME}" Linux on_linux)
option(DELTAHAT_STATIC "Link the program statically, so that it runs on any Linux" ${on_linux})
# One translation unit for each folder builds several times faster from scratch.
option(CMAKE_UNITY_BUILD "Compile each folder as one translation unit" ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)

include(cmake/Targets.cmake)
include(cmake/Dependencies.cmake)
include(cmake/Embed.cmake)
enable_testing()

add_subdirectory(chapters)
add_subdirectory(grader)
include(cmake/Packaging.cmake)
