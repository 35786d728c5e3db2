# Each sample, run on Scoria with no display, must draw its picture in docs/images.
add_executable(compare_pictures compare_pictures.c)
target_link_libraries(compare_pictures PRIVATE m)

get_property(samples GLOBAL PROPERTY SCORIA_SAMPLES)
foreach(sample ${samples})
    set(check ${CMAKE_CURRENT_SOURCE_DIR}/check-sample $<TARGET_FILE:compare_pictures>
        ${PROJECT_SOURCE_DIR}/docs/images/${sample}.png ${PROJECT_BINARY_DIR}/bin/scoria $<TARGET_FILE:${sample}>)
    # The bare device has no core profile.
    if(sample MATCHES "^core-")
        add_probe_test(sample.${sample}.full ${check})
    else()
        add_device_tests(sample.${sample} ${check})
    endif()
endforeach()

add_device_tests(sample.paths_agree ${CMAKE_CURRENT_SOURCE_DIR}/check-paths $<TARGET_FILE:compare_pictures>
    "arb ati combiners" ${PROJECT_BINARY_DIR}/bin/scoria $<TARGET_FILE:bumped-shadows>)
