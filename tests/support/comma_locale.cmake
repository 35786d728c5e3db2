# Makes a locale named "comma" in FOLDER, whose numbers have a decimal comma. A new machine has no such locale.
#     cmake -DFOLDER=... -P comma_locale.cmake
file(WRITE ${FOLDER}/characters "<code_set_name> ANSI_X3.4-1968\n<escape_char> /\nCHARMAP\n<U0000>..<U007F> /x00\nEND CHARMAP\n")
file(WRITE ${FOLDER}/definition "LC_NUMERIC\ndecimal_point \",\"\nthousands_sep \"\"\ngrouping -1\nEND LC_NUMERIC\n")
# It warns of the categories that are missing, and its status says so.
execute_process(COMMAND localedef --force --quiet -f ${FOLDER}/characters -i ${FOLDER}/definition ${FOLDER}/comma)
if(NOT EXISTS ${FOLDER}/comma/LC_NUMERIC)
    message(FATAL_ERROR "localedef did not make the locale of the tests; install libc-bin")
endif()
