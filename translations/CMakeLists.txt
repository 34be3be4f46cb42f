set(compiled)
foreach(language en pl)
    set(qm ${CMAKE_CURRENT_BINARY_DIR}/miara_${language}.qm)
    add_custom_command(OUTPUT ${qm} DEPENDS miara_${language}.ts
        COMMAND Qt6::lrelease -silent ${CMAKE_CURRENT_SOURCE_DIR}/miara_${language}.ts -qm ${qm})
    list(APPEND compiled ${qm})
endforeach()

add_library(miara_translations STATIC ${compiled})
set_target_properties(miara_translations PROPERTIES LINKER_LANGUAGE CXX)
target_link_libraries(miara_translations PRIVATE Qt6::Core)
# Every command reads one, and would first have to unpack it.
qt_add_resources(miara_translations translations OPTIONS --no-compress PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})

# Brings the .ts files up to date with the source. English needs only its plural forms.
set(update Qt6::lupdate -silent -no-obsolete -locations none -I . app core ui)
add_custom_target(update_translations WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
    COMMAND ${update} -ts translations/miara_pl.ts
    COMMAND ${update} -pluralonly -ts translations/miara_en.ts)
