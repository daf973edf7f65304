# The icons are drawn as SVG and built in as PNG, so that the program needs no SVG reader.
find_program(rsvg_convert rsvg-convert REQUIRED)

function(auricle_render_icon name image)
    set(drawing ${PROJECT_SOURCE_DIR}/resources/icons/${name}.svg)
    add_custom_command(OUTPUT ${image} DEPENDS ${drawing}
        COMMAND ${rsvg_convert} ${ARGN} --output ${image} ${drawing})
endfunction()

# Qt takes NAME@2x.png and NAME@3x.png for NAME.png on denser screens.
function(auricle_add_icons target)
    set(folder ${CMAKE_CURRENT_BINARY_DIR}/icons)
    file(MAKE_DIRECTORY ${folder})
    foreach(name IN LISTS ARGN)
        auricle_render_icon(${name} ${folder}/${name}.png)
        list(APPEND images ${folder}/${name}.png)
        foreach(zoom 2 3)
            auricle_render_icon(${name} ${folder}/${name}@${zoom}x.png --zoom ${zoom})
            list(APPEND images ${folder}/${name}@${zoom}x.png)
        endforeach()
    endforeach()
    qt_add_resources(${target} icons PREFIX /icons BASE ${folder} FILES ${images})
endfunction()
