include_directories(${PROJECT_SOURCE_DIR})

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
                        -Wold-style-cast -Wnon-virtual-dtor -Woverloaded-virtual)
    # -O3 doubles the build time; a file that gains from it asks for it by itself.
    string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
endif()

if(AURICLE_SANITIZERS)
    add_compile_options(-fsanitize=${AURICLE_SANITIZERS} -fno-sanitize-recover=all
                        -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${AURICLE_SANITIZERS})
endif()

# Marks a target that declares QObjects. The lint preset turns moc off, as its output is not ours.
function(auricle_uses_qt target)
    if(NOT DEFINED CMAKE_AUTOMOC)
        set_target_properties(${target} PROPERTIES AUTOMOC ON)
    endif()
endfunction()
