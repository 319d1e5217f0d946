# Each folder may include only the folders that it links, directly or through another.
deltahat_folder(base PUBLIC deltahat_fmt PRIVATE deltahat::utf8proc)
deltahat_folder(platform PUBLIC deltahat_base PRIVATE Threads::Threads)
deltahat_folder(engine PUBLIC deltahat_base)
deltahat_folder(exercise PUBLIC deltahat_engine)
deltahat_folder(judge PUBLIC deltahat_exercise deltahat_chapters)
deltahat_folder(kinds PUBLIC deltahat_judge)
deltahat_folder(formats PUBLIC deltahat_exercise
                PRIVATE deltahat_platform deltahat::yaml-cpp deltahat::pugixml)
deltahat_folder(views PUBLIC deltahat_formats deltahat_judge nlohmann_json::nlohmann_json)
deltahat_folder(catalogue PUBLIC deltahat_formats deltahat_kinds deltahat_platform)
deltahat_folder(classroom PUBLIC deltahat_catalogue deltahat_views
                PRIVATE deltahat::archive deltahat::utf8proc)
deltahat_folder(cli PUBLIC deltahat_classroom PRIVATE CLI11::CLI11)

deltahat_embed(deltahat_views page_assets ${CMAKE_CURRENT_SOURCE_DIR}/views/assets)
deltahat_embed(deltahat_catalogue workbook_files ${PROJECT_SOURCE_DIR}/exercises)
target_compile_definitions(deltahat_classroom PUBLIC DELTAHAT_VERSION="${PROJECT_VERSION}")

add_executable(deltahat main.cpp)
target_link_libraries(deltahat PRIVATE deltahat_cli)
set_target_properties(deltahat PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
install(TARGETS deltahat)

if(DELTAHAT_STATIC)
  target_link_options(deltahat PRIVATE -static)
  # For names in any locale: archive.cpp says how.
  target_compile_definitions(deltahat_classroom PRIVATE DELTAHAT_WRAP_LANGINFO)
  target_link_options(deltahat_classroom INTERFACE
    LINKER:--wrap=nl_langinfo LINKER:--undefined=__wrap_nl_langinfo)
  # The zip writer brings along libarchive's other writers, which would need libxml2 and ICU.
  target_link_options(deltahat_classroom INTERFACE LINKER:--gc-sections)
endif()

if(BUILD_TESTING)
  add_subdirectory(tests)
endif()
