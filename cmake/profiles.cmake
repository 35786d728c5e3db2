# The bytes of the built-in profiles, as the initialiser of an array.
set(profiles ${PROJECT_SOURCE_DIR}/frontend/core/settings/profiles.ini)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${profiles})
file(READ ${profiles} profile_bytes HEX)
string(REGEX REPLACE "(..)" "0x\\1," profile_bytes ${profile_bytes})
file(CONFIGURE OUTPUT ${SCORIA_GENERATED}/profiles.inc CONTENT "${profile_bytes}\n")
