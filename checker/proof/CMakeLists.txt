# The script checks the proof with Coq, and compiles the extracted program with OCaml.
find_program(HALIN_COQ coq_makefile REQUIRED)
find_program(HALIN_OCAML ocamlopt REQUIRED)
file(GLOB sources CONFIGURE_DEPENDS *.v driver/*.ml)

add_custom_command(OUTPUT ${PROJECT_BINARY_DIR}/bin/halin-check-proved
  COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/build.sh ${PROJECT_BINARY_DIR}
  COMMAND ${CMAKE_COMMAND} -E copy ${PROJECT_BINARY_DIR}/halin-check-proved
          ${PROJECT_BINARY_DIR}/bin/halin-check-proved
  DEPENDS ${sources} _CoqProject build.sh ../version.hpp
  COMMENT "Checking the proof, and building halin-check-proved" VERBATIM)
add_custom_target(proved-checker ALL DEPENDS ${PROJECT_BINARY_DIR}/bin/halin-check-proved)
